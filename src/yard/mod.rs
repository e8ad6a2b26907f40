//! The yard as a discrete-event simulation. `models/wiring.rs` has the wiring diagram.
//!
//! Each part imports only those before it:
//!
//! ```text
//! keys, domain ◄─ plan ◄─ traffic ◄─ books ◄─ rules ◄─ record ◄─ shared ◄─ park ◄─ models ◄─ measure ◄─ answers
//! ```

pub mod answers;
mod books;
mod domain;
pub mod keys;
mod measure;
mod models;
mod park;
mod plan;
pub mod record;
mod rules;
mod shared;
pub mod traffic;

pub use domain::{
    Activity, DailyBreaks, Destination, Direction, Entry, FirstDay, InOrder, LOAD_LIMIT, Layout, LocalWork, Progress,
    Resource, Service, Timetable, TimetableCut, TimetableTrain, TrainId, Trips, clock,
};

pub use plan::Yard;
pub use plan::cycle::{Cycle, Operation};
pub use plan::days::RunningDays;
pub use record::log::{Logs, Spool};
