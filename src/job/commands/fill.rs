//! `fill`: how one sorting track fills.

use serde::{Deserialize, Serialize};

use crate::error::Error;
use crate::input::{Checked, Kind};
use crate::job::limits;
use crate::job::outcome::Outcome;
use crate::job::work::{Work, open};
use crate::report::pages;
use crate::yard::answers::fill::FillResult;

pub const USUAL_CUTS: u64 = 10_000;

/// How does one sorting track fill?
///
/// ```
/// use humpyard::job::{Context, Fill, Job};
///
/// let mut job = Fill::new("reference");
/// job.cuts = Some(500);
/// let outcome = job.perform(&Context::new())?;
/// assert!(outcome.result().metrics["safe_coupling_share"].mean > 0.0);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Fill {
    /// A path or a built-in name.
    pub scenario: String,
    /// Changes to its keys, each `key.path=value`.
    #[serde(default)]
    pub set: Vec<String>,
    /// The seed of the random streams, in place of the file's.
    pub seed: Option<u64>,
    /// Cuts in each replication. None: 10 000.
    pub cuts: Option<u64>,
}

impl Fill {
    /// With the defaults of the command.
    pub fn new(scenario: impl Into<String>) -> Self {
        Self { scenario: scenario.into(), set: Vec::new(), seed: None, cuts: None }
    }

    pub(in crate::job) fn compute(&self, work: &Work) -> Result<Outcome<FillResult>, Error> {
        let cuts = self.cuts.unwrap_or(USUAL_CUTS);
        limits::CUTS.require(cuts)?;
        let files = work.files();
        let tree = open(&files, Kind::Scenario, &self.scenario, &self.set, self.seed, Some("run.seed"))?;
        let Checked { value: yard, provenance } = files.scenario(tree, false)?;
        work.folder()?;
        let result = yard.fill(cuts, &|share| work.meter.add(share));
        Ok(work.reported(result, provenance, pages::fill::report))
    }
}
