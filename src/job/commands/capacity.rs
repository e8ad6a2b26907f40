//! `capacity`: what a yard can take, and what it needs.

use serde::{Deserialize, Serialize};

use crate::error::Error;
use crate::input::{Checked, Kind};
use crate::job::limits;
use crate::job::outcome::Outcome;
use crate::job::work::{Work, open};
use crate::report::pages;
use crate::yard::answers::capacity::{CapacityPlan, CapacityResult};

/// How much can a yard take, and how many locomotives, crews and departure tracks does it need?
///
/// ```
/// use humpyard::job::{Capacity, Context, Job};
///
/// let mut job = Capacity::new("reference");
/// job.set = vec!["rolling=norms".into(), "run={days: 10, replications: 2, saturated_trains: 60}".into()];
/// job.locomotives = vec![1, 2];
/// let outcome = job.perform(&Context::new())?;
/// assert!(outcome.result().recommended_locomotives.is_some());
/// for (key, value) in outcome.result().recommended_settings() {
///     println!("{key}: {value}");
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Capacity {
    /// A path or a built-in name.
    pub scenario: String,
    /// Changes to its keys, each `key.path=value`.
    #[serde(default)]
    pub set: Vec<String>,
    /// The seed of the random streams, in place of the file's.
    pub seed: Option<u64>,
    /// Counts of hump locomotives to try. Empty: 1, 2 and 3.
    #[serde(default)]
    pub locomotives: Vec<usize>,
    /// Counts of tail locomotives to try. Empty: those around the one needed.
    #[serde(default)]
    pub tail_locomotives: Vec<usize>,
    /// Counts of inspection crews to try. Empty: those around the one needed.
    #[serde(default)]
    pub crews: Vec<usize>,
    /// Trains a day to try as well. Empty: 50% to 150% of the scenario's.
    #[serde(default)]
    pub traffic: Vec<f64>,
}

impl Capacity {
    /// With the defaults of the command.
    pub fn new(scenario: impl Into<String>) -> Self {
        Self {
            scenario: scenario.into(),
            set: Vec::new(),
            seed: None,
            locomotives: Vec::new(),
            tail_locomotives: Vec::new(),
            crews: Vec::new(),
            traffic: Vec::new(),
        }
    }

    pub(in crate::job) fn compute(&self, work: &Work) -> Result<Outcome<CapacityResult>, Error> {
        let plan = self.plan()?;
        let files = work.files();
        let tree = open(&files, Kind::Scenario, &self.scenario, &self.set, self.seed, Some("run.seed"))?;
        let Checked { value: yard, provenance } = files.scenario(tree, true)?;
        work.folder()?;
        let result = yard.capacity(&plan, &|share| work.meter.add(share))?;
        Ok(work.reported(result, provenance, pages::capacity::report))
    }

    fn plan(&self) -> Result<CapacityPlan, Error> {
        let checked = |limit: limits::Count, counts: &[usize]| {
            counts.iter().try_for_each(|count| limit.require(*count as u64)).map(|()| counts.to_vec())
        };
        for &trains in &self.traffic {
            limits::check_trains_per_day(trains).map_err(|cause| limits::invalid_value(trains, "--traffic", cause))?;
        }
        Ok(CapacityPlan {
            locomotives: checked(limits::LOCOMOTIVES, &self.locomotives)?,
            tail_locomotives: checked(limits::TAIL_LOCOMOTIVES, &self.tail_locomotives)?,
            crews: checked(limits::CREWS, &self.crews)?,
            trains_per_day: self.traffic.clone(),
        })
    }
}
