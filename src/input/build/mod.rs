//! Checked keys and named columns to the types that the simulation takes.

mod brief;
mod case;
mod costs;
mod layout;
mod parts;
mod period;
mod scenario;
mod scenario_rules;
mod timetable;
