//! The yardmaster's decisions. Each kind is a trait, with a file for each rule. A rule sees the books and changes
//! nothing, and the constants of a rule that users choose are keys.

pub mod chosen;
pub mod day_plan;
pub mod demand;
pub mod forming;
pub mod humping;
mod pairing;
pub mod paths;
pub mod placing;
pub mod rehumping;
