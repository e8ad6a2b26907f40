//! Which ready train is humped next.

pub mod completes_train;
pub mod least_dwell;
pub mod longest_ready;
pub mod rule;
