//! When a train with no cut-off times is formed.

pub mod full_train;
pub mod outlook;
pub mod rule;
pub mod when_ready;
