//! Studies: many variants of one scenario, compared pair by pair with a baseline.
//!
//! ```text
//! plan ─ variants ─► subject ─► tuning (search) ─► job (change) ─► batch (folder, journal) ─► rows
//! rows ─► conclusion: further runs (precision, growth, draws, crossings) ─► analysis (ties, pricing) ─► StudyResult
//! ```

mod analysis;
mod batch;
mod change;
mod conclusion;
mod crossings;
mod doubts;
mod draws;
mod earthworks;
mod folder;
mod growth;
mod hump_check;
mod inventory;
mod job;
mod journal;
mod levels;
mod outlook;
mod plan;
mod precision;
mod pricing;
mod request;
mod rows;
mod runner;
mod search;
mod shown;
mod subject;
mod surface;
mod ties;
mod traffic;
mod tuning;
mod variant_result;
mod variants;

pub use analysis::{Grid, StudyResult};
pub use draws::DrawnRun;
pub use folder::Folder;
pub use growth::Growth;
pub use levels::Level;
pub use plan::{Study, Target};
pub use request::{Request, Shard};
pub use rows::{StudyRow, VariantStatus};
pub use runner::merge;
pub use surface::pareto_set;
pub use traffic::{ByTraffic, Crossing};
pub use variant_result::VariantResult;
pub use variants::shown;

/// Told how many of how many jobs are done.
pub type Tracker<'a> = &'a (dyn Fn(usize, usize) + Sync);
