//! One model for each real thing.
//!
//! The engine wants a model's struct to be serialisable, so that holds only the ports. The state
//! is the model's environment, which the engine passes to each input.

mod arrivals;
mod departure;
mod forming;
mod hump;
mod locomotives;
mod receiving;
mod sidings;
mod sorting;
mod stoppages;
pub mod turns;
pub mod wiring;
