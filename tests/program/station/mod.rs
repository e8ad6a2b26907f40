//! The whole station, whose trains have names, set times and paths.

mod advice;
mod capacity;
mod directions;
mod generator;
mod limits;
mod local_work;
mod more_equipment;
mod operations;
mod plan_checker;
mod random_stations;
mod samples;
mod timetable;
