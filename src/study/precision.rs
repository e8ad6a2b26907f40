//! Adds replications to the best variant and its ties, until their intervals are narrow enough.

use super::batch::Batch;
use super::growth::Growth;
use super::job::Task;
use super::journal::{Occasion, Record};
use super::plan::Plan;
use super::rows::StudyRow;
use crate::error::Error;
use crate::input::study_keys::Job;

impl Plan {
    /// The next round at the traffic whose baseline has this number. None once the precision is reached.
    fn further_replications(&self, baseline_number: usize, baseline: &Record, rows: &[StudyRow]) -> Vec<Task> {
        let Some(precision) = self.keys.precision.as_ref().filter(|_| self.keys.job != Job::Check) else {
            return Vec::new();
        };
        let objective = self.aims(baseline.overloaded).objective.column;
        let mut tasks = Vec::new();
        for row in self.contenders(rows).into_iter().filter(|&number| number > 0).map(|number| &rows[number]) {
            let is_vague = row.estimates[objective].ci95.is_none_or(|ci95| ci95 > precision.ci95);
            if is_vague && row.replications < precision.max_replications {
                tasks.push(Task {
                    first: row.replications,
                    end: Some((2 * row.replications).min(precision.max_replications)),
                    ..row.again(Occasion::Listed, baseline_number)
                });
            }
        }
        let most = tasks.iter().filter_map(|task| task.end).max();
        if most.is_some_and(|most| most > rows[0].replications) && baseline.error.is_none() {
            tasks.push(Task { variant: baseline_number, first: rows[0].replications, end: most, ..Task::default() });
        }
        tasks
    }
}

impl Batch<'_> {
    /// Each round depends only on the rounds before, so a resumed or merged study goes through the same ones.
    pub fn precise_rows(
        &mut self,
        baseline_number: usize,
        may_grow: bool,
    ) -> Result<(Record, Vec<StudyRow>, Option<Growth>), Error> {
        let plan = &self.study.plan;
        loop {
            let baseline = self.record(Occasion::Listed, baseline_number)?;
            let mut rows = self.rows(Occasion::Listed, baseline_number..baseline_number + plan.stride())?;
            let growth = if may_grow { self.grow(&mut rows)? } else { None };
            let tasks = plan.further_replications(baseline_number, &baseline, &rows);
            if tasks.is_empty() {
                return Ok((baseline, rows, growth));
            }
            for task in &tasks {
                self.later.entry(task.variant).or_default().extend(task.end.map(|end| task.first..end));
            }
            self.work(tasks)?;
        }
    }
}
