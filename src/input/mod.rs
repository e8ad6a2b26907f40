//! From users' files to types that cannot be wrong.
//!
//! ```text
//! bytes ─ text ─┬─ yaml ─ layers (extends, --set) ─ conform (schema) ─ scenario, case, brief, study ...
//!               └─ table ─ cells ─ timetable, route rows, cost variants
//! ```

mod brief;
mod case;
mod catalogue;
mod cells;
mod conform;
mod costs;
mod document;
mod files;
mod layers;
mod layout;
pub mod manual;
mod node;
mod number;
mod parts;
mod period;
mod problem;
mod scenario;
mod scenario_rules;
pub mod study_keys;
mod table;
mod text;
mod timetable;
mod workbook;
mod yaml;

pub use catalogue::{Kind, builtin_text, catalogue};
pub use document::{Checked, Provenance, Review, Tree, digest};
pub use files::{Files, Location};
pub use layers::Override;
pub use node::{Node, Shape};
pub use problem::{InputError, Problem, suggest};
pub use yaml::to_yaml;

#[cfg(test)]
mod tests;
