//! When overflow and misrouted wagons are humped again.

pub mod in_batches;
pub mod rule;
