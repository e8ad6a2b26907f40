//! From users' files to types that cannot be wrong.
//!
//! ```text
//! bytes ─┬─ yaml:  text ─ tree ─ layers (extends, --set) ─ schema ─┬─ build: scenario, case, brief, timetable ...
//!        └─ table: grid ─ named columns with units ────────────────┘
//! ```

mod build;
mod calendar;
mod catalogue;
pub mod changes;
pub mod described;
mod document;
mod files;
pub mod labels;
mod listing;
mod location;
pub mod manual;
mod number;
mod provenance;
pub mod schema;
pub mod study_keys;
mod table;
mod text;
mod train_list;
mod used;
mod yaml;

pub use build::{MAX_LIST_BYTES, WagonToSort};
pub use catalogue::{Kind, builtin_text};
pub use document::Review;
pub use files::{Files, Tree};
pub use listing::{CatalogueEntry, catalogue};
pub use location::Location;
pub use provenance::{Checked, Provenance, digest, digest_of_bytes, is_calibrated, is_listed_as_assumed};
pub use table::{MAX_TABLE_BYTES, Reading, Source};
pub use yaml::conform::{UNBOUNDED, conform, forms, has_type, narrow};
pub use yaml::layers::Override;
pub use yaml::node::{Node, Shape};
pub use yaml::{MAX_YAML_BYTES, edit, flow, to_yaml};

#[cfg(test)]
mod tests;
