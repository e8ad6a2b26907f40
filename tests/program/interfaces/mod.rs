//! What people and programs see: reports, languages, the library's jobs and the workbench.

mod jobs;
mod languages;
mod reports;
pub mod server;
mod workbench;
mod workbench_history;
mod workbench_runs;
mod workbench_station;
