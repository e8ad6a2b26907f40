//! What a run records, and the figures that follow from it.

pub mod capacity;
pub mod dwell;
pub mod entry;
pub mod flood;
pub mod handbook;
pub mod log;
pub mod metrics;
pub mod needs;
pub mod recorder;
mod tactics;
pub mod wagons;
pub mod warnings;
