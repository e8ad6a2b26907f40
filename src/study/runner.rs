//! Runs a study or one of its shards, and joins shards.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::batch::Batch;
use super::job::Task;
use super::journal::{Index, Occasion};
use super::{Folder, Shard, Study, StudyResult, Tracker};
use crate::error::{Error, Fault, Warning};

impl Study {
    fn first_tasks(&self, shard: Shard) -> Vec<Task> {
        (0..self.job_count())
            .filter(|&variant| Shard::of(variant, shard.parts) == shard)
            .map(|variant| Task { variant, ..Task::default() })
            .collect()
    }

    /// Runs one part, and returns how many jobs it has.
    pub fn run_shard(&self, folder: &Path, shard: Shard, tracker: Tracker) -> Result<usize, Error> {
        let tasks = self.first_tasks(shard);
        let count = tasks.len();
        Batch::open(self, folder, shard, tracker)?.work(tasks).map(|()| count)
    }

    pub fn run(&self, folder: &Path, tracker: Tracker) -> Result<StudyResult, Error> {
        let mut batch = Batch::open(self, folder, Shard::WHOLE, tracker)?;
        batch.work(self.first_tasks(Shard::WHOLE))?;
        batch.conclude()
    }
}

/// Joins the folders of one study's shards in `out`.
pub fn merge(folders: &[PathBuf], out: &Path, tracker: Tracker) -> Result<(Study, StudyResult), Error> {
    let identities: Vec<String> = folders.iter().map(|folder| Folder(folder).identity()).collect::<Result<_, _>>()?;
    let votes = |index: &usize| identities.iter().filter(|identity| **identity == identities[*index]).count();
    let usual =
        (0..folders.len()).rev().max_by_key(votes).ok_or_else(|| Error::refused("study", Fault::NothingToMerge))?;
    let foreign: Vec<String> = folders
        .iter()
        .zip(&identities)
        .filter(|own| *own.1 != identities[usual])
        .map(|own| own.0.display().to_string())
        .collect();
    if !foreign.is_empty() {
        return Err(Error::refused(
            "study",
            Fault::ForeignShards { folder: folders[usual].display().to_string(), others: foreign.join(", ") },
        ));
    }
    let (study, mut journals) = (Folder(&folders[usual]).study()?, Vec::new());
    for folder in folders {
        journals.extend(Folder(folder).journals(&study)?);
    }
    let parts = journals.iter().map(|(shard, _)| shard.parts).max().unwrap_or(1);
    let mut index = Index::scan(journals.into_iter().map(|(_, path)| path).collect(), |_| false)
        .map_err(|cause| Folder(&folders[usual]).fault(cause))?;
    let missing: BTreeSet<Shard> = (0..study.job_count())
        .filter(|&variant| !index.has((Occasion::Listed, variant, 0)))
        .map(|variant| Shard::of(variant, parts))
        .collect();
    if !missing.is_empty() {
        let names: Vec<String> =
            missing.iter().take(100).map(|shard| format!("{}/{}", shard.part, shard.parts)).collect();
        return Err(Error::refused("study", Fault::MissingShards { shards: names.join(", ") }));
    }
    let mut batch = Batch::open(&study, out, Shard::WHOLE, tracker)?;
    for slot in index.keys().into_iter().filter(|&slot| !batch.index.has(slot)) {
        batch.save(&index.read(slot).map_err(|cause| batch.folder.fault(cause))?)?;
    }
    batch.rescan()?;
    batch.work(study.first_tasks(Shard::WHOLE))?;
    let mut result = batch.conclude()?;
    let versions: BTreeSet<String> = folders.iter().filter_map(|folder| Folder(folder).other_version()).collect();
    result.warnings.retain(|warning| !matches!(warning, Warning::OtherVersion { .. }));
    result.warnings.extend(versions.into_iter().map(|version| Warning::OtherVersion { version: version.into() }));
    drop(batch);
    Ok((study, result))
}
