//! From users' files to types that cannot be wrong.
//!
//! ```text
//! bytes ─┬─ yaml:  text ─ tree ─ layers (extends, --set) ─ schema ─┬─ build: scenario, case, brief, timetable ...
//!        └─ table: grid ─ named columns with units ────────────────┘
//! ```

mod build;
mod catalogue;
mod document;
mod files;
pub mod labels;
pub mod manual;
mod number;
mod problem;
pub mod schema;
pub mod study_keys;
mod table;
mod text;
mod train_list;
mod yaml;

pub use catalogue::{Kind, builtin_text, catalogue};
pub use document::{Checked, Provenance, Review, Tree, digest, digest_of_bytes, is_calibrated};
pub use files::{Files, Location};
pub use problem::{InputError, Problem, suggest};
pub use table::{MAX_TABLE_BYTES, Reading, Source};
pub use yaml::conform::{UNBOUNDED, conform, forms, has_type, narrow};
pub use yaml::layers::Override;
pub use yaml::node::{Node, Shape};
pub use yaml::{MAX_YAML_BYTES, edit, flow, to_yaml};

#[cfg(test)]
mod tests;
