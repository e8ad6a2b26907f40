//! Tests of the whole program, through its command line and its library.

#![allow(clippy::disallowed_methods)]

mod bad_input;
mod calibration;
mod capacity;
mod checks;
mod decisions;
mod design;
mod economics;
mod event_log;
mod filling;
mod imports;
mod interruptions;
mod languages;
mod made_log;
mod manual;
mod money;
mod options;
mod plan_checker;
mod platforms;
mod queueing;
mod random_stations;
mod redesign;
mod relations;
#[path = "../stored/0.1.0/program.rs"]
mod released_api;
mod reports;
mod sample_stations;
mod station;
mod station_advice;
mod station_capacity;
mod station_generator;
mod station_timetable;
mod study;
mod study_folders;
mod support;
mod table_kinds;
mod table_layouts;
mod tables;
mod traffic;
mod unusual_yards;
mod whole_route;
mod workbench;
mod yard;
