//! When trains arrive, and what they carry.

pub mod arrivals;
mod consist;
mod listed;
mod local;
pub mod observed;
mod opening;
pub mod rhythm;
mod sharing;
mod sorting_times;
mod times;
mod train_rooms;
pub mod transit;
