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
pub mod differences;
mod document;
mod earlier_example;
pub mod entered;
pub mod examples;
mod files;
pub mod labels;
mod listing;
mod location;
pub mod manual;
pub mod merging;
mod number;
pub mod place;
mod provenance;
pub mod schema;
pub mod study_keys;
mod table;
mod text;
mod train_list;
mod used;
mod yaml;

pub use build::{MAX_LIST_BYTES, WagonToSort, name_key};
pub use catalogue::{Kind, builtin_text};
pub use document::Review;
pub use files::{FILE_KEYS, Files, Tree};
pub use listing::{CatalogueEntry, catalogue};
pub use location::Location;
pub use provenance::{
    Checked, Provenance, digest, digest_of_bytes, digest_of_reader, is_calibrated, is_listed_as_assumed,
};
pub use table::{Cells, MAX_TABLE_BYTES, Reading, Source};
pub use yaml::conform::{UNBOUNDED, conform, forms, has_type, narrow};
pub use yaml::layers::Override;
pub use yaml::node::{Node, Shape};
pub use yaml::{MAX_YAML_BYTES, edit, flow, to_yaml};

#[cfg(test)]
mod tests;
