//! `roll`: runners on a route.

use serde::{Deserialize, Serialize};

use crate::error::Error;
use crate::input::Kind;
use crate::job::outcome::Outcome;
use crate::job::work::{Work, open};
use crate::report::pages;
use crate::rolling::rollout::RollResult;

/// How does each runner of a case roll down its route?
///
/// ```
/// use humpyard::job::{Context, Job, Roll};
///
/// let mut job = Roll::new("medium");
/// job.at_m = vec![20.0, 50.0];
/// let outcome = job.perform(&Context::new())?;
/// let points = &outcome.result().runs[0].points;
/// assert!(points[1].time_s > points[0].time_s);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Roll {
    /// A path or a built-in name.
    pub case: String,
    /// Changes to its keys, each `key.path=value`.
    #[serde(default)]
    pub set: Vec<String>,
    /// Nothing is drawn at random here, so a seed only gets a warning.
    pub seed: Option<u64>,
    /// Distances from the crest. Empty: the route's landmarks.
    #[serde(default)]
    pub at_m: Vec<f64>,
}

impl Roll {
    /// With the defaults of the command.
    pub fn new(case: impl Into<String>) -> Self {
        Self { case: case.into(), set: Vec::new(), seed: None, at_m: Vec::new() }
    }

    pub(in crate::job) fn compute(&self, work: &Work) -> Result<Outcome<RollResult>, Error> {
        let files = work.files();
        let mut input = files.case(open(&files, Kind::Case, &self.case, &self.set, self.seed, None)?)?;
        input.value = input.value.braked_for_roll().into();
        let result = input.value.roll(&self.at_m).map_err(|fault| Error::refused("--at", fault))?;
        work.folder()?;
        Ok(work.reported(result, input, |result, case| pages::roll::report(&case.value, result, &case.provenance)))
    }
}
