//! `sort`: a plan for sorting one train into order.

use serde::{Deserialize, Serialize};

use crate::error::{Error, Fault};
use crate::input::digest;
use crate::job::limits;
use crate::job::outcome::Outcome;
use crate::job::table_options::TableOptions;
use crate::job::work::Work;
use crate::report::pages;
use crate::sorting::{LEAST_TRACKS, SortResult, SortingMethod};

/// Plans how a locomotive sorts a train into order on a few track ends, in the fewest minutes that it finds.
///
/// ```
/// use humpyard::job::{Context, Job, Sort};
///
/// let context = Context::new().file("train.csv", "destination\nC\nA\nB\nA\nC\nB\n");
/// let outcome = Sort::new("train.csv", ["A", "B", "C"], 3).perform(&context)?;
/// assert!(outcome.result().minutes <= outcome.result().plain_minutes);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Sort {
    /// A table with a row a wagon or a cut, or a train list. Its first wagon is the furthest from the locomotive.
    pub table: String,
    /// The destinations as they are to stand, from the same end.
    pub order: Vec<String>,
    /// The track ends that may be used, from 2 to 32.
    pub tracks: usize,
    /// How the wagons are set out.
    #[serde(default)]
    pub method: SortingMethod,
    /// For kicking: the lead's gradient. Left out, it is level.
    pub lead_permille: Option<f64>,
    /// For a train list: the table that gives each station code its destination.
    pub formation_plan: Option<String>,
    /// The train's number, where the file has several.
    pub train: Option<String>,
    /// How to read the table.
    #[serde(default)]
    pub reading: TableOptions,
}

impl Sort {
    /// With the defaults of the command.
    pub fn new(table: impl Into<String>, order: impl IntoIterator<Item = impl Into<String>>, tracks: usize) -> Self {
        Self {
            table: table.into(),
            order: order.into_iter().map(Into::into).collect(),
            tracks,
            method: SortingMethod::default(),
            lead_permille: None,
            formation_plan: None,
            train: None,
            reading: TableOptions::default(),
        }
    }

    fn check(&self) -> Result<(), Error> {
        if self.tracks < LEAST_TRACKS {
            return Err(Error::refused("--tracks", Fault::TooFewTracksToSort));
        }
        if self.lead_permille.is_some() && self.method != SortingMethod::Kicking {
            return Err(Error::refused("--lead-permille", Fault::LeadWithoutKicking));
        }
        limits::SORTING_TRACKS.require(self.tracks as u64)?;
        self.lead_permille.map_or(Ok(()), limits::require_lead_permille)
    }

    pub(in crate::job) fn compute(&self, work: &Work) -> Result<Outcome<SortResult>, Error> {
        self.check()?;
        let files = work.files();
        let source = self.reading.source(&files, &self.table)?;
        let plan = self.formation_plan.as_ref().map(|plan| TableOptions::default().source(&files, plan)).transpose()?;
        let mut consist = files.consist(&source, plan.as_ref(), self.train.as_deref())?;
        let order = Vec::from_iter(self.order.iter().map(|name| name.trim().to_owned()));
        let ranks = consist.ranks(&order)?;
        work.folder()?;
        let result = SortResult::new(ranks, order, self.tracks, self.method, self.lead_permille.unwrap_or(0.0));
        consist.provenance.hash = digest(&(&consist.provenance.hash, &result.order, self.tracks, result.norm));
        Ok(work.reported(result, consist, pages::sort::report))
    }
}
