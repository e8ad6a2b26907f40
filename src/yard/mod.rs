//! The yard as a discrete-event simulation. `bench` has the wiring diagram.

mod bench;
pub mod clock;
mod dispatch;
pub mod fill;
pub mod keys;
mod layout;
pub mod measure;
mod mode;
mod models;
mod norms;
mod park;
mod plan;
mod retrace;
pub mod run;
mod stoppages;
pub mod traffic;

pub use layout::{Destination, Layout, Service};
pub use measure::entry::{Activity, Entry, Resource, TrainId};
pub use measure::log::{Logs, Spool};
pub use plan::{Tactics, Timetable, TimetableCut, TimetableTrain, Yard};

/// A simulation that could not finish.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Failure(pub String);

/// Told of each share of a job's work as it is done; the shares sum to one.
pub type Progress<'a> = &'a (dyn Fn(f64) + Sync);
