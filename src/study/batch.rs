//! A study at work in its folder: it does the tasks that no journal has yet, and reads their records.

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::Path;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use super::change::Change;
use super::job::Task;
use super::journal::{FIRST_TRIAL, Index, Journal, Occasion, Record};
use super::rows::StudyRow;
use super::search::Trial;
use super::{Folder, Shard, Study, Tracker};
use crate::error::Error;
use crate::input::study_keys::Job;
use crate::system::locks::lock;

pub struct Batch<'a> {
    pub study: &'a Study,
    pub folder: Folder<'a>,
    journal: Mutex<Journal>,
    pub index: Index,
    /// For each variant that has them: its later replications, round by round.
    pub later: BTreeMap<usize, Vec<Range<u32>>>,
    tracker: Tracker<'a>,
}

impl<'a> Batch<'a> {
    pub fn open(study: &'a Study, folder: &'a Path, shard: Shard, tracker: Tracker<'a>) -> Result<Self, Error> {
        let folder = Folder(folder);
        folder.claim(study)?;
        let mut batch = Self {
            journal: Mutex::new(folder.journal(study, shard)?),
            index: Index::default(),
            later: BTreeMap::new(),
            study,
            folder,
            tracker,
        };
        batch.rescan()?;
        Ok(batch)
    }

    pub fn rescan(&mut self) -> Result<(), Error> {
        lock(&self.journal).sync().map_err(|cause| self.folder.fault(cause))?;
        let paths = self.folder.journals(self.study)?.into_iter().map(|(_, path)| path).collect();
        self.index =
            Index::scan(paths, |record| self.study.is_outdated(record)).map_err(|cause| self.folder.fault(cause))?;
        Ok(())
    }

    pub fn save(&self, record: &Record) -> Result<(), Error> {
        lock(&self.journal).add(record).map_err(|cause| self.folder.fault(cause))
    }

    /// Does those of the tasks that are not yet in a journal.
    pub fn work(&mut self, mut tasks: Vec<Task>) -> Result<(), Error> {
        tasks.retain(|task| !self.index.has((task.occasion, task.variant, task.first)));
        let study = self.study;
        let budget = |task: &Task| study.budget(task);
        // The longest go first, so that none is left to run alone at the end. Only the baseline goes before them, since
        // nothing can be said of the others without it.
        tasks.sort_by_key(|task| (task.variant > 0, std::cmp::Reverse(budget(task))));
        let mut known = BTreeMap::new();
        for task in tasks.iter().filter(|task| budget(task) > 0) {
            let saved =
                (FIRST_TRIAL..).map_while(|number| self.index.read((task.occasion, task.variant, number)).ok()?.trial);
            known.insert((task.occasion, task.variant), saved.collect::<Vec<_>>());
        }
        let (done, all) = (AtomicUsize::new(0), tasks.iter().map(|task| 1 + budget(task)).sum());
        let advance = |steps: usize| (self.tracker)(done.fetch_add(steps, Ordering::Relaxed) + steps, all);
        let spread = tasks.len() < 16 * rayon::current_num_threads();
        advance(0);
        tasks.iter().par_bridge().try_for_each(|task| {
            let mut saved = Ok(());
            let mut made = |number: usize, trial: &Trial, is_new: bool| {
                if is_new && saved.is_ok() {
                    saved = self.save(&Record {
                        occasion: task.occasion,
                        variant: task.variant,
                        first_replication: FIRST_TRIAL + number as u32,
                        trial: Some(trial.clone()),
                        change: Some(Change::default()),
                        ..Record::default()
                    });
                }
                advance(1);
            };
            let record = match known.get(&(task.occasion, task.variant)) {
                Some(trials) => study.tune(task, trials, &mut made),
                None => study.work(task, spread),
            };
            saved.and_then(|()| self.save(&record))?;
            advance(1 + budget(task) - record.trials);
            Ok::<(), Error>(())
        })?;
        if tasks.is_empty() { Ok(()) } else { self.rescan() }
    }

    /// `precision` adds replications to a variant in all its years, but not over the doubts or between levels.
    pub fn later_rounds(&self, occasion: Occasion, variant: usize) -> Vec<Range<u32>> {
        let is_refined = matches!(occasion, Occasion::Listed | Occasion::Year(_));
        self.later.get(&variant).filter(|_| is_refined).cloned().unwrap_or_default()
    }

    /// A variant's record, with its later replications.
    pub fn record(&mut self, occasion: Occasion, variant: usize) -> Result<Record, Error> {
        let rounds = self.later_rounds(occasion, variant);
        let mut read = |first| self.index.read((occasion, variant, first)).map_err(|cause| self.folder.fault(cause));
        let mut record = read(0)?;
        for round in rounds {
            let more = read(round.start)?;
            if record.error.is_none() {
                record.error = more.error;
                record.error_code = more.error_code;
                record.error_in = more.error_in;
            }
            more.metrics.into_iter().for_each(|(name, values)| record.metrics.entry(name).or_default().extend(values));
        }
        if self.study.plan.keys.job != Job::Check && record.change.is_none() && record.error.is_none() {
            self.study.review(self.study.subject(occasion, variant, &record.tuned)?, &mut record)?;
        }
        Ok(record)
    }

    pub fn row(&mut self, occasion: Occasion, variant: usize) -> Result<StudyRow, Error> {
        Ok(self.rows(occasion, variant..variant + 1)?.remove(0))
    }

    /// The rows of some variants of one traffic.
    pub fn rows(&mut self, occasion: Occasion, variants: Range<usize>) -> Result<Vec<StudyRow>, Error> {
        let plan = &self.study.plan;
        let baseline = self.record(occasion, plan.baseline_number(variants.start))?;
        variants.map(|variant| Ok(plan.row(&self.record(occasion, variant)?, &baseline))).collect()
    }
}
