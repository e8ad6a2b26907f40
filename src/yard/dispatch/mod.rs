//! The yardmaster's decisions, as plain functions of what can be seen. None of them changes anything.

pub mod forming;
pub mod humping;
pub mod paths;
pub mod placing;
pub mod rehumping;
pub mod trimming;
