//! `design`: a hump from a brief.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::design::{DesignResult, design};
use crate::error::{Error, Fault};
use crate::input::{Checked, Kind, to_yaml};
use crate::job::outcome::Outcome;
use crate::job::work::{Work, open};
use crate::report::{drawings, pages};

const HUMP_FILE: &str = "hump.yaml";

/// What plan, height, profile and retarders does a hump need?
///
/// The outcome's files are `hump.yaml`, `throat.dxf` for a new plan, and `hump-low.yaml` for a combined hump. A
/// surveyed hump that is kept has its levels in `hump-survey-N.csv`.
///
/// ```
/// use humpyard::job::{Check, Context, Design, Job};
///
/// let designed = Design::new("hump-brief").perform(&Context::new())?;
/// println!("{:.2} m high", designed.result().height_m);
/// let with_hump = Context::new().file("new.yaml", &designed.files()["hump.yaml"]);
/// assert!(Check::new("new.yaml").perform(&with_hump)?.result().passed);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Design {
    /// A path or a built-in name.
    pub brief: String,
    /// Changes to its keys, each `key.path=value`.
    #[serde(default)]
    pub set: Vec<String>,
    /// Nothing is drawn at random here, so a seed only gets a warning.
    pub seed: Option<u64>,
}

impl Design {
    /// With the defaults of the command.
    pub fn new(brief: impl Into<String>) -> Self {
        Self { brief: brief.into(), set: Vec::new(), seed: None }
    }

    pub(in crate::job) fn compute(&self, work: &Work) -> Result<Outcome<DesignResult>, Error> {
        let files = work.files();
        let Checked { value: brief, provenance } =
            files.brief(open(&files, Kind::Brief, &self.brief, &self.set, self.seed, None)?)?;
        work.folder()?;
        if work.would_replace_input(HUMP_FILE) {
            return Err(Error::refused("--out", Fault::WouldReplacePlan));
        }
        let mut outcome = work.reported(design(&brief).map_err(Error::failed)?, provenance, pages::design::report);
        outcome.delivery.files = files_of(outcome.result());
        Ok(outcome)
    }
}

fn files_of(result: &DesignResult) -> BTreeMap<String, String> {
    let yaml = |hump: &DesignResult| {
        to_yaml("Written by `humpyard design`. `check`, `roll` and `run` accept it.", &hump.file.keys)
    };
    let mut files = result.file.surveys.clone();
    files.insert(HUMP_FILE.to_owned(), yaml(result));
    if let Some(low) = &result.low_descent {
        files.insert("hump-low.yaml".into(), yaml(low));
    }
    if let Some(throat) = &result.throat {
        files.insert("throat.dxf".into(), drawings::throat::dxf(throat));
    }
    files
}
