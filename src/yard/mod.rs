//! The yard as a discrete-event simulation. `bench` has the wiring diagram.

mod bench;
pub mod capacity;
pub mod clock;
mod descend;
mod entry;
pub mod fill;
pub mod keys;
mod log;
mod metrics;
mod models;
mod norms;
pub mod observed;
mod plan;
mod recorder;
pub mod run;
mod stoppages;
mod traffic;
mod train;

pub use entry::{Activity, Entry, Resource, TrainId};
pub use log::EventLog;
pub use plan::{Destination, Timetable, TimetableCut, TimetableTrain, Yard};

/// A simulation that could not finish.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Failure(pub String);

/// Told of each share of a job's work as it is done; the shares sum to one.
pub type Progress<'a> = &'a (dyn Fn(f64) + Sync);
