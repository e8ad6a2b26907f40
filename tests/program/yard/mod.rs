//! The yard: its operations, options and invariants.

mod capacity;
mod event_log;
mod interruptions;
mod invariants;
mod options;
mod queueing;
pub mod relations;
mod traffic;
mod unusual;
mod whole_route;
