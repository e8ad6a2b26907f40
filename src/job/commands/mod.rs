//! A file a command: its request, and how that is computed.

pub mod built_in;
pub mod calibrate;
mod calibrated_base;
mod calibrated_file;
pub mod capacity;
pub mod check;
pub mod cost;
pub mod design;
pub mod fill;
pub mod mix;
pub mod roll;
pub mod run;
pub mod sort;
pub mod study;
pub mod validate;
