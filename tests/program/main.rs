//! Tests of the whole program, through its command line and its library.

mod bad_input;
mod capacity;
mod checks;
mod decisions;
mod design;
mod economics;
mod event_log;
mod filling;
mod interruptions;
mod manual;
mod money;
mod options;
mod plan_checker;
mod queueing;
mod relations;
mod reports;
mod station;
mod study;
mod study_folders;
mod support;
mod table_kinds;
mod table_layouts;
mod tables;
mod unusual_yards;
mod whole_route;
mod yard;
