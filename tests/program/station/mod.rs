//! The whole station, whose trains have names, set times and paths.

mod advice;
mod capacity;
mod generator;
mod operations;
mod plan_checker;
mod random_stations;
mod samples;
mod timetable;
