//! What a run writes down. The simulation never reads it back.

pub mod log;
pub mod recorder;
pub mod sums;
pub mod wagons;
