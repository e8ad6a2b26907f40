//! The short way for a Rust program to run, fill or roll: load a file once, and ask it. `job` has every command.

use std::path::Path;
use std::sync::Arc;

use crate::error::{Failure, InputError, Problem, Warning};
use crate::input::{Checked, Files, Kind};
use crate::job;
use crate::rolling::case::CaseModel;
use crate::rolling::rollout::RollResult;
use crate::yard::Yard;
use crate::yard::answers::fill::FillResult;
use crate::yard::answers::run::RunResult;

/// Why there is no result.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The input is wrong.
    #[error(transparent)]
    Input(#[from] InputError),
    /// The input was right, but the work could not be finished.
    #[error("{0}")]
    Failed(String),
}

impl From<std::io::Error> for Error {
    fn from(cause: std::io::Error) -> Self {
        Self::Failed(cause.to_string())
    }
}

impl From<Failure> for Error {
    fn from(failure: Failure) -> Self {
        Self::Failed(failure.to_string())
    }
}

impl From<job::Error> for Error {
    fn from(error: job::Error) -> Self {
        match error {
            job::Error::Input(error) => Self::Input(error),
            other => Self::Failed(other.to_string()),
        }
    }
}

/// A yard and its traffic, checked and ready to run.
#[derive(Clone, Debug)]
pub struct Scenario(Checked<Arc<Yard>>);

impl Scenario {
    /// Reads a file or a built-in name such as `reference`. Each of `set` is `key.path=value`, as with `--set`.
    pub fn load(file: impl AsRef<Path>, set: &[&str]) -> Result<Self, Error> {
        let files = Files::default();
        Ok(Self(files.scenario(files.open(Kind::Scenario, &file.as_ref().to_string_lossy(), set)?, true)?))
    }

    /// Doubts about the input, such as keys that have no effect, in English.
    pub fn warnings(&self) -> Vec<String> {
        self.0.provenance.warnings.iter().map(ToString::to_string).collect()
    }

    /// The code of each of those, such as `no_effect`.
    pub fn warning_codes(&self) -> Vec<&'static str> {
        self.0.provenance.warnings.iter().map(Warning::code).collect()
    }

    /// Simulates the yard. Replications run side by side on the current rayon pool.
    pub fn run(&self) -> Result<RunResult, Error> {
        Ok(self.0.value.run(None, Default::default(), &|_| ())?)
    }

    /// Fills one of its sorting tracks with `cuts` cuts in each replication.
    pub fn fill(&self, cuts: u64) -> Result<FillResult, Error> {
        let yard = &self.0.value;
        yard.keys
            .check_cut_fits(&yard.mix)
            .map_err(|fault| InputError::from(Problem::new("scenario", 0, "sorting_park.length_m", fault)))?;
        Ok(yard.fill(cuts, &|_| ()))
    }
}

/// A hump with its weather and runners, checked and ready to roll.
#[derive(Clone, Debug)]
pub struct Case(Arc<CaseModel>);

impl Case {
    /// Reads a file or a built-in name such as `medium`. Each of `set` is `key.path=value`, as with `--set`.
    pub fn load(file: impl AsRef<Path>, set: &[&str]) -> Result<Self, Error> {
        let files = Files::default();
        Ok(Self(files.case(files.open(Kind::Case, &file.as_ref().to_string_lossy(), set)?)?.value))
    }

    /// Rolls each runner, and gives its state at these distances from the crest; with none, at the route's landmarks.
    pub fn roll(&self, at_m: &[f64]) -> Result<RollResult, Error> {
        self.0.braked_for_roll().roll(at_m).map_err(|fault| Error::Input(Problem::new("case", 0, "at_m", fault).into()))
    }
}

impl RunResult {
    /// Doubts about the result, such as a short warm-up, in English.
    pub fn warnings(&self) -> Vec<String> {
        self.warnings.iter().map(ToString::to_string).collect()
    }

    /// The code of each of those, such as `short_warm_up`.
    pub fn warning_codes(&self) -> Vec<&'static str> {
        self.warnings.iter().map(Warning::code).collect()
    }
}
