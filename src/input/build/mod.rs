//! Checked keys and named columns to the types that the simulation takes.

mod brief;
mod case;
mod consist;
mod costs;
mod directions;
mod formation_plan;
mod layout;
mod local_work;
mod names;
mod parts;
mod records;
mod redesign;
mod route_rows;
mod route_size;
mod scenario;
mod scenario_rules;
mod services;
mod survey;
mod times_of_day;
mod timetable;
mod train_lists;
mod usage;

pub use consist::WagonToSort;
pub use names::name_key;
pub use timetable::read_running_days;
pub use train_lists::MAX_LIST_BYTES;
