//! Which track a cut goes to.

pub mod fixed;
pub mod flexible;
pub mod rule;
pub mod spare;
