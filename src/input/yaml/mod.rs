//! YAML text to a tree that is checked against its schema, and back.

pub mod conform;
pub mod edit;
pub mod layers;
pub mod node;
mod parse;
mod write;

pub use parse::{MAX_YAML_BYTES, parse};
pub use write::{flow, to_yaml};
