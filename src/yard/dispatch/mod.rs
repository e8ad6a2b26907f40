//! The yardmaster's decisions, as plain functions of what can be seen. None of them changes anything.

pub mod humping;
pub mod placing;
pub mod rehumping;
pub mod trimming;
