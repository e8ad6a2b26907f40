//! Tunes one variant: a search on seeds of its own, and then the winner on the study's.

use std::ops::Range;

use super::job::Task;
use super::journal::Record;
use super::plan::{Study, Subject};
use super::rows::VariantStatus;
use super::search::{Trial, leader, search};
use super::variants::shown;
use crate::error::Fault;
use crate::language::Text;

/// The first replication of a search. No reported figure comes from so high a number.
const SEARCH_FIRST: u32 = 1 << 20;
/// Other seeds give other loads, so a search keeps this far under the limit.
const LOAD_MARGIN: f64 = 0.003;
/// A search round settings that are known gets this part of the budget, and at least so many trials.
const NEARBY_PART: usize = 8;
const LEAST_NEARBY_TRIALS: usize = 10;
/// How many winners are measured before a variant is left infeasible.
const MOST_WINNERS: usize = 4;

impl Study {
    /// The most trials of a task's search; none if it needs no search.
    pub(super) fn budget(&self, task: &Task) -> usize {
        let keys = self.plan.tuned_keys(task.variant).len();
        if task.tuned.len() == keys {
            return 0;
        }
        let whole = self.plan.keys.tuning.budget.unwrap_or(if keys == 1 { 20 } else { 30 * keys });
        if task.starts.is_empty() { whole } else { whole.min(LEAST_NEARBY_TRIALS.max(whole / NEARBY_PART)) }
    }

    pub(super) fn search_replications(&self) -> Range<u32> {
        let Subject::Yard(yard) = &self.plan.baseline else { return SEARCH_FIRST..SEARCH_FIRST + 1 };
        SEARCH_FIRST
            ..SEARCH_FIRST + self.plan.keys.tuning.replications.unwrap_or((yard.keys.run.replications / 2).max(2))
    }

    fn judge(&self, record: Record, baseline: &Record) -> Trial {
        let (row, objective) = (self.plan.row(&record, baseline), &self.plan.aims(baseline.overloaded).objective);
        let over = record.highest_load() - self.plan.keys.load_limit;
        let excess = match row.standing {
            VariantStatus::Feasible | VariantStatus::OverLoadLimit => over + LOAD_MARGIN,
            VariantStatus::Overloaded => over.clamp(0.1, 5.0),
            VariantStatus::FailedCheck => 1.0,
            VariantStatus::Failed => 10.0,
        };
        let score = Some(objective.score(row.estimates[objective.column].mean));
        let score = score.filter(|score| score.is_finite() && row.standing != VariantStatus::Overloaded);
        Trial { values: record.tuned, score, excess, cause: record.error, cause_in: record.error_in }
    }

    /// `known` are the trials of a search that was cut short. `made` is told each trial, and whether it is new.
    pub(super) fn tune(&self, task: &Task, known: &[Trial], made: &mut dyn FnMut(usize, &Trial, bool)) -> Record {
        let (numbers, keys) = (self.search_replications(), self.plan.tuned_keys(task.variant));
        let searched = |variant, tuned| {
            self.work(&Task { variant, first: numbers.start, end: Some(numbers.end), tuned, ..task.clone() }, true)
        };
        let baseline = searched(self.plan.baseline_number(task.variant), Vec::new());
        let spans: Vec<_> = keys.iter().map(|key| key.span).collect();
        let trials = search(&spans, &task.starts, self.budget(task), |number, values| {
            let saved = known.get(number).filter(|trial| trial.values == values).cloned();
            let is_new = saved.is_none();
            let trial = saved.unwrap_or_else(|| self.judge(searched(task.variant, values), &baseline));
            made(number, &trial, is_new);
            trial
        });

        let (mut most_excess, mut measured) = (0.0, None);
        for _ in 0..MOST_WINNERS {
            let Some(winner) = leader(trials.iter().filter(|own| own.score.is_some() && own.excess <= most_excess))
            else {
                break;
            };
            let record = self.work(&Task { tuned: winner.values.clone(), ..task.clone() }, true);
            let over = record.highest_load() - self.plan.keys.load_limit;
            let is_feasible = over <= 0.0 && !record.overloaded;
            (most_excess, measured) = (winner.excess - over.max(0.0) - LOAD_MARGIN, Some(record));
            if is_feasible {
                break;
            }
        }
        let record = measured.unwrap_or_else(|| {
            let nearest = leader(&trials).cloned().unwrap_or_default();
            // No setting mends a hump that fails its check. It gets the row that it would have if it were not tuned.
            let record = self.work(&Task { tuned: nearest.values.clone(), ..task.clone() }, true);
            if record.change.as_ref().is_some_and(|change| change.fails_check) {
                return record;
            }
            let setting =
                keys.iter().zip(&nearest.values).map(|(key, value)| format!("{}={}", key.key, shown(&(*value).into())));
            let load = nearest.excess + self.plan.keys.load_limit - LOAD_MARGIN;
            let stored = nearest.cause.map(|english| Text::Stored(english, nearest.cause_in));
            let cause = stored.unwrap_or_else(|| match &self.plan.baseline {
                Subject::Case(_) => text!("phrase-check-failed"),
                Subject::Yard(_) if nearest.excess <= 0.0 => text!("phrase-no-objective"),
                Subject::Yard(_) => text!("phrase-over-load-limit", load = format!("{load:.2}")),
            });
            let setting = setting.collect::<Vec<_>>().join(", ");
            let error = Fault::NoFeasibleSetting { setting, cause };
            Record { occasion: task.occasion, variant: task.variant, ..Record::default() }
                .failed(error.code(), &error.text())
        });
        Record { trials: trials.len(), ..record }
    }
}
