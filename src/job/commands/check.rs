//! `check`: a hump's dynamic checks.

use serde::{Deserialize, Serialize};

use crate::design::check::CheckResult;
use crate::error::Error;
use crate::input::Kind;
use crate::job::outcome::{Outcome, Verdict};
use crate::job::work::{Work, open};
use crate::report::pages;

/// Does a hump pass its dynamic checks, and at what humping speed? One that fails them is no error.
///
/// ```
/// use humpyard::job::{Check, Context, Job};
///
/// let mut job = Check::new("hump-case");
/// assert!(job.perform(&Context::new())?.result().passed);
/// job.set.push("humping_speed_m_s=3.5".into());
/// assert_eq!(job.perform(&Context::new())?.exit_status(), 1);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Check {
    /// A path or a built-in name.
    pub case: String,
    /// Changes to its keys, each `key.path=value`.
    #[serde(default)]
    pub set: Vec<String>,
    /// The seed of the random streams, in place of the file's.
    pub seed: Option<u64>,
}

impl Check {
    /// With the defaults of the command.
    pub fn new(case: impl Into<String>) -> Self {
        Self { case: case.into(), set: Vec::new(), seed: None }
    }

    pub(in crate::job) fn compute(&self, work: &Work) -> Result<Outcome<CheckResult>, Error> {
        let files = work.files();
        let input = files.case(open(&files, Kind::Case, &self.case, &self.set, self.seed, Some("check.seed"))?)?;
        work.folder()?;
        let result = input.value.check();
        let mut outcome =
            work.reported(result, input, |result, case| pages::check::report(&case.value, result, &case.provenance));
        if !outcome.result().passed {
            outcome.delivery.verdict = Verdict::FailedCheck;
        }
        Ok(outcome)
    }
}
