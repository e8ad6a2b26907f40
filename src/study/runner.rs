//! Runs what a study's folder still lacks, and joins shards.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use super::job::Task;
use super::journal::{FIRST_TRIAL, Index, Journal, Record};
use super::plan::Subject;
use super::rows::StudyRow;
use super::search::Trial;
use super::traffic::ByTraffic;
use super::{Folder, Shard, Study, StudyResult, Tracker};
use crate::error::{Error, Fault, Warning};
use crate::input::study_keys::Job;
use crate::language::Text;
use crate::system::locks::lock;

/// A study at work in its folder.
struct Batch<'a> {
    study: &'a Study,
    folder: Folder<'a>,
    journal: Mutex<Journal>,
    index: Index,
    tracker: Tracker<'a>,
}

impl<'a> Batch<'a> {
    fn open(study: &'a Study, folder: &'a Path, shard: Shard, tracker: Tracker<'a>) -> Result<Self, Error> {
        let folder = Folder(folder);
        folder.claim(study)?;
        let mut batch = Self {
            journal: Mutex::new(folder.journal(study, shard)?),
            index: Index::default(),
            study,
            folder,
            tracker,
        };
        batch.rescan()?;
        Ok(batch)
    }

    fn rescan(&mut self) -> Result<(), Error> {
        lock(&self.journal).sync().map_err(|cause| self.folder.fault(cause))?;
        let paths = self.folder.journals(self.study)?.into_iter().map(|(_, path)| path).collect();
        self.index = Index::scan(paths).map_err(|cause| self.folder.fault(cause))?;
        Ok(())
    }

    fn save(&self, record: &Record) -> Result<(), Error> {
        lock(&self.journal).add(record).map_err(|cause| self.folder.fault(cause))
    }

    /// Does those of the tasks that are not yet in a journal.
    fn work(&mut self, mut tasks: Vec<Task>) -> Result<(), Error> {
        tasks.retain(|task| !self.index.has(task.variant, task.first));
        let study = self.study;
        let budget = |task: &Task| if task.first == 0 { study.budget(task.variant) } else { 0 };
        // The longest go first, so that none is left to run alone at the end.
        tasks.sort_by_key(|task| std::cmp::Reverse(budget(task)));
        let mut known = BTreeMap::new();
        for task in tasks.iter().filter(|task| budget(task) > 0) {
            let saved = (FIRST_TRIAL..).map_while(|number| self.index.read(task.variant, number).ok()?.trial);
            known.insert(task.variant, saved.collect::<Vec<_>>());
        }
        let (done, all) = (AtomicUsize::new(0), tasks.iter().map(|task| 1 + budget(task)).sum());
        let advance = |steps: usize| (self.tracker)(done.fetch_add(steps, Ordering::Relaxed) + steps, all);
        let spread = tasks.len() < 16 * rayon::current_num_threads();
        advance(0);
        tasks.iter().par_bridge().try_for_each(|task| {
            let mut saved = Ok(());
            let mut made = |number: usize, trial: &Trial, is_new: bool| {
                if is_new && saved.is_ok() {
                    let (variant, first_replication) = (task.variant, FIRST_TRIAL + number as u32);
                    saved = self.save(&Record {
                        variant,
                        first_replication,
                        trial: Some(trial.clone()),
                        ..Record::default()
                    });
                }
                advance(1);
            };
            let record = match known.get(&task.variant) {
                Some(trials) => study.tune(task, trials, &mut made),
                None => study.work(task, spread),
            };
            saved.and_then(|()| self.save(&record))?;
            advance(1 + budget(task) - record.trials);
            Ok::<(), Error>(())
        })?;
        if tasks.is_empty() { Ok(()) } else { self.rescan() }
    }

    /// A variant's record, with the later replications that begin at `later`.
    fn record(&mut self, variant: usize, later: &BTreeMap<usize, Vec<u32>>) -> Result<Record, Error> {
        let mut read = |first| self.index.read(variant, first).map_err(|cause| self.folder.fault(cause));
        let mut record = read(0)?;
        for &first in later.get(&variant).into_iter().flatten() {
            let more = read(first)?;
            if record.error.is_none() {
                record.error = more.error;
                record.error_code = more.error_code;
                record.error_in = more.error_in;
            }
            more.metrics.into_iter().for_each(|(name, values)| record.metrics.entry(name).or_default().extend(values));
        }
        if self.study.plan.keys.job != Job::Check && record.change.is_none() && record.error.is_none() {
            self.study.review(self.study.subject(variant, &record.tuned)?, &mut record)?;
        }
        Ok(record)
    }

    /// Each kind of warning that variants have, in the words of the first that has it.
    fn variants_warnings(
        &mut self,
        rows: &[StudyRow],
        later: &BTreeMap<usize, Vec<u32>>,
    ) -> Result<Vec<Warning>, Error> {
        let mut warnings = Vec::new();
        for kind in rows.iter().flat_map(|row| &row.warned).collect::<BTreeSet<_>>() {
            let mut having = rows.iter().filter(|row| row.warned.contains(kind));
            let (count, Some(first)) = (having.clone().count(), having.next()) else { continue };
            let record = self.record(first.number, later)?;
            let subject = self.study.subject(first.number, &record.tuned)?;
            let own = self.study.warnings(&subject.value, subject.provenance.warnings, &record);
            let placed = |warning: Warning| Warning::InVariants {
                count: count.into(),
                name: first.name.as_str().into(),
                warning: warning.into(),
            };
            warnings.extend(own.into_iter().filter(|warning| warning.stored_kind() == *kind).map(placed));
        }
        Ok(warnings)
    }

    /// The baseline's record and every row, at the traffic whose baseline has the number `first`.
    fn rows(&mut self, first: usize, later: &BTreeMap<usize, Vec<u32>>) -> Result<(Record, Vec<StudyRow>), Error> {
        let (plan, baseline) = (&self.study.plan, self.record(first, later)?);
        let row = |variant| Ok(plan.row(&self.record(variant, later)?, &baseline));
        let rows = (first..first + plan.stride()).map(row).collect::<Result<_, Error>>()?;
        Ok((baseline, rows))
    }

    fn add_traffic(&mut self, result: &mut StudyResult) -> Result<(), Error> {
        let plan = &self.study.plan;
        let (Subject::Yard(yard), false) = (&plan.baseline, plan.traffic.is_empty()) else { return Ok(()) };
        let mut levels = vec![plan.level(yard.trains_per_day(), result)];
        for (level, &trains) in (1..).zip(&plan.traffic) {
            let (baseline, rows) = self.rows(level * plan.stride(), &BTreeMap::new())?;
            let own = plan.analyse(rows, &baseline);
            for best in own.contenders.iter().take(1).map(|&number| &own.table.rows[number]) {
                let warning = |(key, value): (&str, f64)| Warning::Edge {
                    name: best.name.as_str().into(),
                    key: key.into(),
                    value: Text::exact(value),
                };
                let edges = plan.edges(best, true).into_iter().map(warning);
                result.warnings.extend(
                    edges.map(|warning| Warning::AtTraffic { trains: Text::exact(trains), warning: warning.into() }),
                );
            }
            levels.push(plan.level(trains, &own));
        }
        result.by_traffic = Some(ByTraffic::of(levels));
        Ok(())
    }

    /// Reads the rows, and adds replications to the contenders in rounds. Each round depends only on
    /// the rounds before, so a resumed or merged study goes through the same ones.
    fn conclude(&mut self) -> Result<StudyResult, Error> {
        let (plan, mut later) = (&self.study.plan, BTreeMap::<usize, Vec<u32>>::new());
        loop {
            let (baseline, rows) = self.rows(0, &later)?;
            let mut tasks = Vec::new();
            if let Some(precision) = plan.keys.precision.as_ref().filter(|_| plan.keys.job != Job::Check) {
                let vague = |row: &&StudyRow| {
                    row.estimates[plan.aims(baseline.overloaded).objective.column]
                        .ci95
                        .is_none_or(|ci95| ci95 > precision.ci95)
                        && row.replications < precision.max_replications
                };
                let doubled = |row: &StudyRow| Task {
                    variant: row.number,
                    first: row.replications,
                    end: Some((2 * row.replications).min(precision.max_replications)),
                    tuned: plan
                        .tuned_keys(row.number)
                        .iter()
                        .filter_map(|own| row.setting(&own.key)?.as_f64())
                        .collect(),
                };
                tasks.extend(
                    plan.contenders(&rows)
                        .into_iter()
                        .filter(|&number| number > 0)
                        .map(|number| &rows[number])
                        .filter(vague)
                        .map(doubled),
                );
                let most = tasks
                    .iter()
                    .filter_map(|task| task.end)
                    .max()
                    .filter(|&most| most > rows[0].replications && baseline.error.is_none());
                tasks.extend(most.map(|most| Task {
                    variant: 0,
                    first: rows[0].replications,
                    end: Some(most),
                    tuned: Vec::new(),
                }));
            }
            if tasks.is_empty() {
                let warnings = self.variants_warnings(&rows, &later)?;
                let mut result = plan.analyse(rows, &baseline);
                result.warnings.extend(warnings);
                self.add_traffic(&mut result)?;
                result.warnings.extend(
                    self.folder.other_version().map(|version| Warning::OtherVersion { version: version.into() }),
                );
                return Ok(result);
            }
            tasks.iter().for_each(|task| later.entry(task.variant).or_default().push(task.first));
            self.work(tasks)?;
        }
    }
}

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
    let mut index = Index::scan(journals.into_iter().map(|(_, path)| path).collect())
        .map_err(|cause| Folder(&folders[usual]).fault(cause))?;
    let missing: BTreeSet<Shard> = (0..study.job_count())
        .filter(|&variant| !index.has(variant, 0))
        .map(|variant| Shard::of(variant, parts))
        .collect();
    if !missing.is_empty() {
        let names: Vec<String> =
            missing.iter().take(100).map(|shard| format!("{}/{}", shard.part, shard.parts)).collect();
        return Err(Error::refused("study", Fault::MissingShards { shards: names.join(", ") }));
    }
    let mut batch = Batch::open(&study, out, Shard::WHOLE, tracker)?;
    for (variant, first) in index.keys().into_iter().filter(|&(variant, first)| !batch.index.has(variant, first)) {
        batch.save(&index.read(variant, first).map_err(|cause| batch.folder.fault(cause))?)?;
    }
    batch.rescan()?;
    let mut result = batch.conclude()?;
    let versions: BTreeSet<String> = folders.iter().filter_map(|folder| Folder(folder).other_version()).collect();
    result.warnings.retain(|warning| !matches!(warning, Warning::OtherVersion { .. }));
    result.warnings.extend(versions.into_iter().map(|version| Warning::OtherVersion { version: version.into() }));
    drop(batch);
    Ok((study, result))
}
