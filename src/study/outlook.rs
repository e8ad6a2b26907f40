//! What can be said of a study before it ends: how long it will take, and which variants lead so far.

use std::time::Instant;

use super::job::Task;
use super::journal::{FIRST_TRIAL, Index, Occasion};
use super::plan::{Subject, Target};
use super::rows::VariantStatus;
use super::{Folder, Study};
use crate::error::Error;
use crate::stats::Estimate;

const TIMED_REPLICATIONS: u32 = 2;
/// Closing in on crossings, and the years of growth, take about so many times the listed runs.
const CROSSINGS_FACTOR: f64 = 2.0;
const GROWTH_RUNS: f64 = 5.0;
/// Of a larger study, only the first are looked at while it runs.
const MOST_WATCHED: usize = 2000;

/// A feasible variant at the study's own traffic.
pub struct Leader {
    pub name: String,
    pub objective: Estimate,
    /// It is still being tuned, and this is its best trial, which has the search's luck in it.
    pub is_provisional: bool,
}

pub struct Standings {
    pub study: Study,
    pub objective: Target,
    /// The best first.
    pub leaders: Vec<Leader>,
    /// The variants that are done, of all.
    pub done: [usize; 2],
}

impl Study {
    /// All the replications that it will run, roughly.
    fn planned_replications(&self) -> f64 {
        let plan = &self.plan;
        let each = match &plan.baseline {
            Subject::Yard(yard) => f64::from(yard.keys.run.replications),
            Subject::Case(_) => 1.0,
        };
        let trials: usize = (0..plan.stride()).map(|variant| self.budget(&Task { variant, ..Task::default() })).sum();
        let draws = plan.doubts.first().map_or(0, |doubt| doubt.values.len());
        let in_draws = draws * (plan.keys.doubt_sample.leaders + 1).min(plan.stride());
        let a_level = (plan.stride() + in_draws) as f64 * each + (trials * self.search_replications().len()) as f64;
        let levels = if plan.traffic.is_empty() { 1.0 } else { CROSSINGS_FACTOR * (1 + plan.traffic.len()) as f64 };
        let growth_runs = if plan.keys.growth_per_year == 0.0 { 0.0 } else { GROWTH_RUNS * plan.stride() as f64 };
        a_level * levels + growth_runs * each
    }

    /// The seconds that one core would need, from a few replications of its first and last variants.
    pub fn estimated_s(&self) -> f64 {
        let (started, variants) = (Instant::now(), [0, self.plan.stride() - 1]);
        for variant in variants {
            let middles = self.plan.tuned_keys(variant).iter().map(|key| key.span.least.midpoint(key.span.most));
            self.work(
                &Task { variant, end: Some(TIMED_REPLICATIONS), tuned: middles.collect(), ..Task::default() },
                false,
            );
        }
        let timed =
            variants.len() as u32 * if matches!(self.plan.baseline, Subject::Yard(_)) { TIMED_REPLICATIONS } else { 1 };
        started.elapsed().as_secs_f64() / f64::from(timed) * self.planned_replications()
    }

    pub fn currency(&self) -> Option<&str> {
        self.plan.rates.as_ref().map(|rates| rates.currency.as_str())
    }

    pub fn inputs(&self) -> Vec<&crate::input::Provenance> {
        std::iter::once(&self.provenance).chain(&self.plan.inputs).collect()
    }

    /// The keys that its variants set.
    pub fn varied_keys(&self) -> Vec<String> {
        let changes = self.plan.groups.iter().flat_map(|group| group.probes()).flatten();
        std::collections::BTreeSet::from_iter(changes.map(|change| change.path)).into_iter().collect()
    }
}

impl Folder<'_> {
    /// From what the journals have. None until the baseline is done.
    pub fn standings(&self) -> Result<Option<Standings>, Error> {
        let study = self.study()?;
        let paths = self.journals(&study)?.into_iter().map(|(_, path)| path).collect();
        let mut index = Index::scan(paths, |record| study.is_outdated(record)).map_err(|cause| self.fault(cause))?;
        let Ok(baseline) = index.read((Occasion::Listed, 0, 0)) else { return Ok(None) };
        let (plan, mut leaders) = (&study.plan, Vec::new());
        let objective = plan.aims(baseline.overloaded).objective.clone();
        for variant in 1..plan.stride().min(MOST_WATCHED) {
            if let Ok(record) = index.read((Occasion::Listed, variant, 0)) {
                let row = plan.row(&record, &baseline);
                let leader =
                    Leader { objective: row.estimates[objective.column], name: row.name, is_provisional: false };
                leaders.extend((row.standing == VariantStatus::Feasible).then_some(leader));
                continue;
            }
            let trials =
                (FIRST_TRIAL..).map_while(|number| index.read((Occasion::Listed, variant, number)).ok()?.trial);
            let best = trials.filter(|trial| trial.excess <= 0.0).filter_map(|trial| trial.score).reduce(f64::max);
            leaders.extend(best.map(|score| Leader {
                name: plan.variant(variant, &[]).name,
                objective: Estimate { mean: objective.score(score), ci95: None },
                is_provisional: true,
            }));
        }
        leaders.retain(|leader| leader.objective.mean.is_finite());
        leaders.sort_by(|a, b| objective.score(b.objective.mean).total_cmp(&objective.score(a.objective.mean)));
        let done = (1..plan.stride()).filter(|&variant| index.has((Occasion::Listed, variant, 0))).count();
        let done = [done, plan.stride() - 1];
        Ok(Some(Standings { study, objective, leaders, done }))
    }
}
