//! Fitting a scenario to a station's log.

mod fitting;
mod made_log;
