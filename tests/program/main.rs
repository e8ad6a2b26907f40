//! Tests of the whole program, through its command line and its library.

#![allow(clippy::disallowed_methods)]

mod calibration;
mod hump;
mod input;
mod interfaces;
mod project;
mod sorting;
mod station;
mod studies;
mod support;
mod working;
mod yard;
