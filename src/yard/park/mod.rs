//! The sorting park. `Tracks` keeps the books and `Ground` the physics; `Park` carries out the rules' decisions on
//! both, and nothing else changes them.

mod claims;
mod descend;
pub mod dispatching;
pub mod ground;
pub mod inbound;
mod outbound;
mod plainly;
pub mod state;
pub mod trimming;
