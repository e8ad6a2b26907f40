//! How much a yard can take, what limits it, and how many locomotives and crews it needs.

use std::sync::Arc;

use rayon::prelude::*;
use serde::Serialize;

use crate::language::Text;
use crate::stats::{Estimate, Metrics, mean};
use crate::yard::bench::Bench;
use crate::yard::keys::ScenarioKeys;
use crate::yard::models::Mode;
use crate::yard::run::LOAD_LIMIT;
use crate::yard::{Activity, Failure, Progress, Resource, Yard};

/// A relief must add this share of traffic to count as the limit.
const NOTABLE_GAIN: f64 = 0.02;

choices! {
    enum Limit { HumpLocomotives, TailLocomotives, InspectionCrews, ReceivingTracks, PushTracks, SortingTracks, Hump }
}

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
    pub rows: Vec<LocomotiveRow>,
    pub tail_rows: Vec<CountRow>,
    pub crew_rows: Vec<CountRow>,
    #[serde(skip)]
    pub warnings: Vec<Text>,
}

impl Yard {
    /// The same yard with other counts or traffic, which nothing looked up depends on.
    fn with(&self, change: impl FnOnce(&mut ScenarioKeys)) -> Arc<Self> {
        let mut yard = self.clone();
        change(&mut yard.keys);
        Arc::new(yard)
    }

    fn outcome(self: &Arc<Self>) -> Result<Outcome, Failure> {
        let result = self.run(false, None, &|_| ())?;
        Ok(Outcome { metrics: result.metrics, overloaded: result.overloaded })
    }

    /// The throughput with a train always at the signal, and how hard each resource then works.
    fn flooded(self: &Arc<Self>) -> Result<(Estimate, [f64; 4]), Failure> {
        let one = |replication| {
            let recorder = Bench { yard: self, replication, log: None }.saturated(Mode::Sustained)?;
            let waits = [Activity::WaitToPush, Activity::WaitAtCrest, Activity::WaitForRoom];
            let idle = |resource| waits.iter().map(|&wait| recorder.time_share(self, resource, wait)).sum::<f64>();
            let busy = [Resource::HumpLocomotive, Resource::TailLocomotive, Resource::Crew, Resource::Hump]
                .map(|resource| recorder.utilisation(self, resource) - idle(resource));
            Ok((recorder.throughput().wagons_per_day, busy))
        };
        let runs: Vec<_> = (0..self.keys.run.replications).into_par_iter().map(one).collect::<Result<_, Failure>>()?;
        Ok((
            Estimate::of(runs.iter().map(|run| run.0)),
            std::array::from_fn(|index| mean(runs.iter().map(|run| run.1[index]))),
        ))
    }

    /// Names the limit by experiment: the resource whose relief lets most more traffic through.
    fn sustained(self: &Arc<Self>) -> Result<Sustained, Failure> {
        type Relief = fn(&mut ScenarioKeys);
        const RELIEFS: [(Limit, Relief); 6] = [
            (Limit::HumpLocomotives, |keys| keys.hump.locomotives += 1),
            (Limit::TailLocomotives, |keys| keys.forming.locomotives *= 2),
            (Limit::InspectionCrews, |keys| keys.receiving_park.inspection_crews *= 2),
            (Limit::ReceivingTracks, |keys| keys.receiving_park.tracks *= 2),
            (Limit::PushTracks, |keys| keys.hump.push_tracks += 1),
            (Limit::SortingTracks, |keys| keys.sorting_park.tracks += 4),
        ];
        let (wagons_per_day, busy) = self.flooded()?;
        let mut best = (None, wagons_per_day.mean * (1.0 + NOTABLE_GAIN));
        // More sorting tracks would need routes that the hump's design does not have.
        for (limit, relief) in
            RELIEFS.into_iter().filter(|relief| relief.0 != Limit::SortingTracks || self.descents.is_empty())
        {
            let relieved = self.with(relief).flooded()?.0.mean;
            if relieved > best.1 {
                best = (Some(limit), relieved);
            }
        }
        // Where no single relief helps, it is the hump itself, unless something else is working flat out.
        let working = [Limit::HumpLocomotives, Limit::TailLocomotives, Limit::InspectionCrews].into_iter().zip(busy);
        let flat_out =
            working.filter(|(_, share)| *share > 0.97 && *share > busy[3] + 0.1).max_by(|a, b| a.1.total_cmp(&b.1));
        let limited_by = best.0.or(flat_out.map(|(limit, _)| limit)).unwrap_or(Limit::Hump);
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
            rows.push(LocomotiveRow {
                locomotives,
                outcome: yard.outcome()?,
                sustained: yard.sustained()?,
                by_traffic,
            });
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

        let mut warnings = Vec::new();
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
            recommended_tail_locomotives: fewest(&tail_rows, "tail_load"),
            recommended_crews: fewest(&crew_rows, "crew_load"),
            studied_locomotives: studied.locomotives,
            sustained: studied.sustained.clone(),
            rows,
            tail_rows,
            crew_rows,
            warnings,
        })
    }
}
