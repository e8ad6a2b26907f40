//! The answers to users' questions, put together from runs.

pub mod bottleneck;
pub mod capacity;
pub mod counted;
mod counts;
pub mod directions;
pub mod fill;
pub mod flood;
pub mod limit;
mod near_tie;
pub mod needs;
mod other_counts;
pub mod outcome;
mod probe;
mod reliefs;
pub mod replication;
mod retrace;
pub mod run;
mod short_trains;
mod shown;
pub mod sustained;
mod tactics;
pub mod trains;
mod trial;
pub mod warnings;
