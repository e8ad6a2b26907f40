//! `study` and `merge`: variants compared, in one folder or in several.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::error::{Error, Failure, Fault};
use crate::job::outcome::{Outcome, Verdict};
use crate::job::work::Work;
use crate::job::{limits, paths};
use crate::report::pages;
use crate::report::pages::study::ShardDone;
use crate::study::{self, Folder, Request, Shard, StudyResult, VariantStatus};

/// Which variant is best?
///
/// The context needs a folder, where each result is kept as it ends. The same job in the same folder goes on from those.
///
/// ```
/// use humpyard::job::{Context, Job, Study};
///
/// # let folder = tempfile::tempdir()?;
/// # let folder = folder.path();
/// let study = "
/// format: 1
/// scenario: reference
/// set: {rolling: norms, run: {days: 10, replications: 2, saturated_trains: 60}}
/// vary: {hump.locomotives: [1, 2]}
/// ";
/// let context = Context::new().file("study.yaml", study);
/// let outcome = Study::new("study.yaml").perform(&context.out(folder))?;
/// assert_eq!(outcome.result().best.as_deref(), Some("locomotives=2"));
/// for variant in outcome.result().variants() {
///     println!("{}: {:.2} h", variant.name, variant.metrics["yard_dwell_h"].mean);
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Study {
    /// A path or a built-in name.
    pub study: String,
    /// Changes to its keys, each `key.path=value`.
    #[serde(default)]
    pub set: Vec<String>,
    /// The seed of the random streams, in place of the file's.
    pub seed: Option<u64>,
}

impl Study {
    /// With the defaults of the command.
    pub fn new(study: impl Into<String>) -> Self {
        Self { study: study.into(), set: Vec::new(), seed: None }
    }

    pub(in crate::job) fn compute(&self, work: &Work) -> Result<Outcome<StudyResult>, Error> {
        let study = self.load(work)?;
        let result = study.run(folder(work)?, &|done, all| work.meter.count(done, all))?;
        Ok(concluded(work, study, result))
    }

    fn load(&self, work: &Work) -> Result<study::Study, Error> {
        let begun_by = work.context.out.as_deref().and_then(|folder| Folder(folder).other_version());
        let request = Request { study: self.study.clone(), set: self.set.clone(), seed: self.seed };
        Ok(study::Study::load(work.files().of_version(begun_by), request)?)
    }
}

/// Does one part of a study, into the context's folder. [`Merge`] joins the parts, and has an example.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct StudyShard {
    /// The whole study.
    pub study: Study,
    /// Which part, from 1.
    pub part: usize,
    /// How many there are.
    pub parts: usize,
}

impl StudyShard {
    /// Part `part` of `parts`.
    pub fn new(study: Study, part: usize, parts: usize) -> Self {
        Self { study, part, parts }
    }

    pub(in crate::job) fn compute(&self, work: &Work) -> Result<Outcome<ShardDone>, Error> {
        let invalid = |cause| limits::invalid_value(format!("{}/{}", self.part, self.parts), "--shard", cause);
        let shard = Shard::new(self.part, self.parts).map_err(invalid)?;
        let study = self.study.load(work)?;
        let variants = study.run_shard(folder(work)?, shard, &|done, all| work.meter.count(done, all))?;
        let mut outcome = work.reported(ShardDone { shard, variants }, study.provenance, |done, provenance| {
            pages::study::shard_report(done, provenance)
        });
        // A part has no report of its own to save.
        outcome.delivery.folder = None;
        Ok(outcome)
    }
}

/// Joins the parts of a study, in the context's folder.
///
/// ```
/// use humpyard::job::{Context, Job, Merge, Study, StudyShard};
///
/// # let folder = tempfile::tempdir()?;
/// # let folder = folder.path();
/// let study = "
/// format: 1
/// scenario: reference
/// set: {rolling: norms, run: {days: 10, replications: 2, saturated_trains: 60}}
/// vary: {hump.locomotives: [1, 2]}
/// ";
/// let context = Context::new().file("study.yaml", study);
/// let parts = [folder.join("1"), folder.join("2")];
/// for (part, out) in (1..).zip(&parts) {
///     StudyShard::new(Study::new("study.yaml"), part, 2).perform(&context.clone().out(out))?;
/// }
/// let outcome = Merge::new(parts).perform(&Context::new().out(folder.join("whole")))?;
/// assert_eq!(outcome.result().variants().count(), 2);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Merge {
    /// The parts' folders.
    #[serde(deserialize_with = "paths::list")]
    pub folders: Vec<PathBuf>,
}

impl Merge {
    /// Of these folders.
    pub fn new(folders: impl IntoIterator<Item = impl Into<PathBuf>>) -> Self {
        Self { folders: folders.into_iter().map(Into::into).collect() }
    }

    pub(in crate::job) fn compute(&self, work: &Work) -> Result<Outcome<StudyResult>, Error> {
        limits::refuse_empty("<DIR>", &self.folders)?;
        let (study, result) = study::merge(&self.folders, folder(work)?, &|done, all| work.meter.count(done, all))?;
        Ok(concluded(work, study, result))
    }
}

fn folder<'a>(work: &'a Work) -> Result<&'a Path, Error> {
    work.folder()?.ok_or_else(|| Error::refused("--out", Fault::StudyNeedsFolder))
}

fn concluded(work: &Work, study: study::Study, result: StudyResult) -> Outcome<StudyResult> {
    let variants = &result.table.rows[1..];
    let verdict = match variants.first() {
        Some(first) if variants.iter().all(|row| row.standing == VariantStatus::Failed) => {
            let cause = first.error.clone().unwrap_or("".into());
            Verdict::Failed(Failure::of(Fault::EveryVariantFailed { name: first.name.clone(), cause }))
        }
        _ => Verdict::Passed,
    };
    let mut outcome = work.reported(result, study.provenance, pages::study::report);
    outcome.delivery.verdict = verdict;
    outcome
}
