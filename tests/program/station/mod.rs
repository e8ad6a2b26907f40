//! The whole station, whose trains have names, set times and paths.

mod advice;
mod capacity;
mod directions;
mod generator;
mod local_work;
mod operations;
mod plan_checker;
mod random_stations;
mod samples;
mod timetable;
