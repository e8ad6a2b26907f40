//! Fitting a scenario to a station's log.

mod fitting;
mod kept_logs;
mod made_log;
mod random_logs;
