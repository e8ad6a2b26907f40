//! How much a yard can take, what limits it, and how many locomotives and crews it needs.

use std::sync::Arc;

use rayon::prelude::*;
use serde::Serialize;

use super::flood::{Flood, Limit};
use super::needs::Needs;
use super::warnings::LOAD_LIMIT;
use crate::language::Text;
use crate::stats::{Estimate, Metrics, Samples, by_metric, summarise};
use crate::yard::keys::ScenarioKeys;
use crate::yard::{Failure, Progress, Resource, Yard};

/// What to try. An empty list is chosen from the scenario.
#[derive(Clone, Debug, Default)]
pub struct CapacityPlan {
    pub locomotives: Vec<usize>,
    pub tail_locomotives: Vec<usize>,
    pub crews: Vec<usize>,
    pub trains_per_day: Vec<f64>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Outcome {
    pub metrics: Metrics,
    pub overloaded: bool,
    #[serde(skip)]
    floods: Vec<Flood>,
    samples: Samples,
}

/// The highest traffic that the whole yard gets through.
#[derive(Clone, Debug, Serialize)]
pub struct Sustained {
    pub wagons_per_day: Estimate,
    pub trains_per_day: f64,
    pub limited_by: Limit,
}

#[derive(Clone, Debug, Serialize)]
pub struct LocomotiveRow {
    pub locomotives: usize,
    #[serde(flatten)]
    pub outcome: Outcome,
    pub sustained: Sustained,
    pub by_traffic: Vec<TrafficRow>,
}

#[derive(Clone, Debug, Serialize)]
pub struct TrafficRow {
    pub trains_per_day: f64,
    #[serde(flatten)]
    pub outcome: Outcome,
}

#[derive(Clone, Debug, Serialize)]
pub struct CountRow {
    pub count: usize,
    #[serde(flatten)]
    pub outcome: Outcome,
}

#[derive(Clone, Debug, Serialize)]
pub struct CapacityResult {
    pub demand_wagons_per_day: f64,
    pub recommended_locomotives: Option<usize>,
    pub recommended_tail_locomotives: Option<usize>,
    pub recommended_crews: Option<usize>,
    /// The hump locomotives behind `sustained` and the tail's and crews' rows: the recommended, or the most tried.
    pub studied_locomotives: usize,
    pub sustained: Sustained,
    /// The whole yard with all the recommended counts together.
    pub with_recommended: Needs,
    pub rows: Vec<LocomotiveRow>,
    pub tail_rows: Vec<CountRow>,
    pub crew_rows: Vec<CountRow>,
    #[serde(skip)]
    pub warnings: Vec<Text>,
}

impl Yard {
    fn outcome(self: &Arc<Self>) -> Result<Outcome, Failure> {
        let numbers = (0..self.keys.run.replications).into_par_iter();
        let replications: Vec<_> = numbers.map(|number| self.replicate(number)).collect::<Result<_, _>>()?;
        let metrics = summarise(replications.iter().map(|replication| &replication.sample));
        let samples = by_metric(replications.iter().map(|replication| &replication.sample));
        let floods = replications.iter().map(|replication| replication.flood).collect();
        Ok(Outcome { overloaded: self.is_overloaded(&replications, &metrics), metrics, floods, samples })
    }

    fn sustained(self: &Arc<Self>, outcome: &Outcome) -> Result<Sustained, Failure> {
        let (wagons_per_day, limited_by) =
            (outcome.metrics["yard_capacity_wagons_per_day"], self.limit(Some(outcome.floods.clone()))?);
        Ok(Sustained { wagons_per_day, trains_per_day: wagons_per_day.mean / self.wagons_per_train(), limited_by })
    }

    /// Rows for a resource whose load is `metric`. With no counts given, those around the one needed.
    fn count_rows(
        &self,
        given: &[usize],
        work: f64,
        set: fn(&mut ScenarioKeys, usize),
    ) -> Result<Vec<CountRow>, Failure> {
        let needed = ((work / LOAD_LIMIT).ceil() as usize).clamp(1, 511);
        let counts = if given.is_empty() { (needed.max(2) - 1..=needed + 1).collect() } else { given.to_vec() };
        counts
            .into_iter()
            .map(|count| Ok(CountRow { count, outcome: self.with(|keys| set(keys, count)).outcome()? }))
            .collect()
    }

    pub fn capacity(&self, plan: &CapacityPlan, progress: Progress) -> Result<CapacityResult, Failure> {
        let counts = if plan.locomotives.is_empty() { vec![1, 2, 3] } else { plan.locomotives.clone() };
        let mut traffic = plan.trains_per_day.clone();
        if traffic.is_empty() && self.timetable.is_none() {
            traffic =
                [0.5, 0.75, 1.0, 1.25, 1.5].map(|share| (10.0 * share * self.trains_per_day()).ceil() / 10.0).to_vec();
        }
        let step = 1.0 / (counts.len() + 1) as f64;
        let mut rows = Vec::new();
        for &locomotives in &counts {
            let yard = self.with(|keys| keys.hump.locomotives = locomotives);
            let at = |&trains_per_day: &f64| {
                Ok(TrafficRow {
                    trains_per_day,
                    outcome: yard.with(|keys| keys.traffic.trains_per_day = trains_per_day).outcome()?,
                })
            };
            let by_traffic = traffic.iter().map(at).collect::<Result<_, Failure>>()?;
            let outcome = yard.outcome()?;
            rows.push(LocomotiveRow { locomotives, sustained: yard.sustained(&outcome)?, outcome, by_traffic });
            progress(step);
        }
        let copes = |outcome: &Outcome, load: &str| outcome.metrics[load].mean <= LOAD_LIMIT;
        let recommended = rows.iter().filter(|row| copes(&row.outcome, "hump_load")).min_by_key(|row| row.locomotives);
        let studied = recommended.or(rows.iter().max_by_key(|row| row.locomotives)).unwrap_or(&rows[0]);
        let yard = self.with(|keys| keys.hump.locomotives = studied.locomotives);
        let work = |load: &str, resource| studied.outcome.metrics[load].mean * self.count_of(resource) as f64;
        let tail_rows =
            yard.count_rows(&plan.tail_locomotives, work("tail_load", Resource::TailLocomotive), |keys, count| {
                keys.forming.locomotives = count
            })?;
        let crew_rows = yard.count_rows(&plan.crews, work("crew_load", Resource::Crew), |keys, count| {
            keys.receiving_park.inspection_crews = count
        })?;
        progress(step);
        let fewest =
            |rows: &[CountRow], load| rows.iter().filter(|row| copes(&row.outcome, load)).map(|row| row.count).min();

        let (tail, crews) = (fewest(&tail_rows, "tail_load"), fewest(&crew_rows, "crew_load"));
        let together = yard.with(|keys| {
            keys.forming.locomotives = tail.unwrap_or(keys.forming.locomotives);
            keys.receiving_park.inspection_crews = crews.unwrap_or(keys.receiving_park.inspection_crews);
        });
        let with_recommended = together.needs()?;

        // What `run` would say of the loads is the answer here.
        let doubts = yard.warnings(&studied.outcome.metrics, studied.outcome.overloaded, None);
        let mut warnings: Vec<Text> =
            doubts.into_iter().filter(|warning| !["warn-load", "warn-overloaded"].contains(&warning.id())).collect();
        let overloaded: Vec<Text> =
            rows.iter().filter(|row| row.outcome.overloaded).map(|row| row.locomotives.into()).collect();
        if !overloaded.is_empty() {
            warnings.push(text!("warn-rows-overloaded", counts = Text::list(overloaded)));
        }
        if recommended.is_some() && self.demand_wagons_per_day() > LOAD_LIMIT * studied.sustained.wagons_per_day.mean {
            warnings.push(text!("warn-yard-tighter", limit = Text::choice("limit", studied.sustained.limited_by)));
        }
        Ok(CapacityResult {
            demand_wagons_per_day: self.demand_wagons_per_day(),
            recommended_locomotives: recommended.map(|row| row.locomotives),
            recommended_tail_locomotives: tail,
            recommended_crews: crews,
            with_recommended,
            studied_locomotives: studied.locomotives,
            sustained: studied.sustained.clone(),
            rows,
            tail_rows,
            crew_rows,
            warnings,
        })
    }
}
