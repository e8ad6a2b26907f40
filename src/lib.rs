//! A discrete-event simulator of railway hump yards, with rolling physics in the loop.
//!
//! The library reads the same files as the `humpyard` command, and gives the same numbers. The module [`job`] has every
//! command, with its report, progress and cancelling. [`Scenario`] and [`Case`] are a short way to the figures of three:
//!
//! ```
//! let yard = humpyard::Scenario::load("reference", &["hump.locomotives=2", "run.days=30"])?;
//! let result = yard.run()?;
//! let dwell = result.metrics["yard_dwell_h"];
//! println!("A wagon stays {:.1} ± {:.1} h", dwell.mean, dwell.ci95.unwrap_or(f64::NAN));
//! assert_eq!(result.wagons.arrived, result.wagons.departed + result.wagons.in_yard);
//! # Ok::<(), humpyard::Error>(())
//! ```

#![forbid(unsafe_code)]
#![warn(missing_docs)]
#![cfg_attr(test, allow(clippy::disallowed_methods))]

#[macro_use]
mod settings;
#[macro_use]
mod language;
#[macro_use]
mod working;
#[macro_use]
mod error;

mod api;
mod app;
mod calibration;
mod cli;
mod design;
mod economics;
mod filling;
mod input;
pub mod job;
#[cfg(feature = "python")]
mod python;
mod report;
mod rolling;
mod sorting;
mod stats;
mod study;
mod system;
mod yard;

pub use api::{Case, Error, Scenario};
pub use cli::main as command_line;
pub use error::InputError;
#[cfg(any(fuzzing, test))]
#[doc(hidden)]
pub use job::fuzz;
pub use language::Language;
pub use rolling::rollout::{RollPoint, RollResult, RunnerRoll};
pub use stats::Estimate;
pub use yard::answers::fill::FillResult;
pub use yard::answers::run::{RunResult, WagonBalance};

/// The example in the manual runs as a test.
#[cfg(doctest)]
#[doc = include_str!("../docs/rust.md")]
struct Manual;

/// Property tests run the same cases every time.
#[cfg(test)]
fn seeded(cases: u32) -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(1520);
    proptest::test_runner::Config { cases, rng_seed, failure_persistence: None, ..Default::default() }
}
