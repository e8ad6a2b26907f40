//! What a yard's replications say together: the metrics, the capacity, and whether it is overloaded.

use std::sync::Arc;

use rayon::prelude::*;
use serde::Serialize;

use super::directions::DirectionResult;
use super::flood::Flood;
use super::probe::{MOST_DAYS, Verdict};
use super::replication::Replication;
use super::sustained::{Capacity, TEST_REPLICATION, Testing};
use super::trains::TrainResult;
use crate::error::Failure;
use crate::stats::{Metrics, Sample, Samples, by_metric, mean, summarise};
use crate::yard::keys::ArrivalPattern;
use crate::yard::measure::loads::WORK_LOADS;
use crate::yard::plan::Yard;

/// A shorter run cannot tell growth from the filling of the yard.
const LEAST_DAYS_FOR_GROWTH: f64 = 20.0;
/// A close call is settled by a run of so many trains, which shows the growth from this load on.
const CLOSE_CALL_TRAINS: f64 = 40_000.0;
const LEAST_SEEN_LOAD: f64 = 1.01;
const MOST_CLOSE_LOAD: f64 = 1.1;

#[derive(Clone, Debug, Serialize)]
pub struct Outcome {
    pub metrics: Metrics,
    pub overloaded: bool,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub trains: Vec<TrainResult>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub directions: Vec<DirectionResult>,
    pub samples: Samples,
    #[serde(skip)]
    pub capacity: Capacity,
    #[serde(skip)]
    pub replications: Vec<Replication>,
}

impl Outcome {
    pub(super) fn floods(&self) -> Vec<Flood> {
        self.replications.iter().map(|replication| replication.companions.flood).collect()
    }

    /// NaN for a metric that was not measured.
    pub fn mean(&self, metric: &str) -> f64 {
        self.metrics.get(metric).map_or(f64::NAN, |estimate| estimate.mean)
    }
}

impl Yard {
    /// Runs all the replications.
    pub(super) fn outcome(self: &Arc<Self>) -> Result<Outcome, Failure> {
        let numbers = (0..self.keys.run.replications).into_par_iter();
        self.judge(numbers.map(|number| self.replicate(number)).collect::<Result<_, _>>()?, Testing::Thorough)
    }

    /// The ordinary runs alone, with the companion runs of `known`.
    pub(super) fn replicate_like(self: &Arc<Self>, known: &[Replication]) -> Result<Vec<Replication>, Failure> {
        known.par_iter().map(|other| self.replicate_with(other.number, other.companions)).collect()
    }

    /// The outcome with another amount of the same traffic, which leaves the capacity as it is.
    pub(super) fn outcome_at(&self, trains_per_day: f64, known: &Outcome) -> Result<Outcome, Failure> {
        if trains_per_day == self.trains_per_day() {
            return Ok(known.clone());
        }
        let yard = self.at_traffic(trains_per_day);
        yard.chosen_flood_tactics.get_or_init(|| self.flood_tactics().clone());
        yard.judge_by(yard.replicate_like(&known.replications)?, known.capacity.clone())
    }

    pub fn judge(self: &Arc<Self>, replications: Vec<Replication>, testing: Testing) -> Result<Outcome, Failure> {
        let capacity = self.find_capacity(&replications, testing)?;
        self.judge_by(replications, capacity)
    }

    fn judge_by(&self, replications: Vec<Replication>, mut capacity: Capacity) -> Result<Outcome, Failure> {
        let demand = self.demand_wagons_per_day();
        // A queue of trains that come at random grows without end even at a load of just one.
        let is_even = matches!(self.keys.arrivals(), ArrivalPattern::Regular | ArrivalPattern::Timetable);
        let most_load = if is_even { 1.0 + 1e-6 } else { 1.0 - 1e-9 };
        let load = demand / mean(capacity.wagons_per_day.iter().copied());
        let mut overloaded = load > most_load;
        if !overloaded && self.is_seen_to_grow(&replications)? {
            (overloaded, capacity) =
                (true, self.search_capacity(&replications, &capacity.wagons_per_day, 0.0..demand)?);
        } else if overloaded && self.keeps_up_after_all(load, is_even, &capacity)? {
            (overloaded, capacity) =
                (false, self.search_capacity(&replications, &capacity.wagons_per_day, demand..f64::INFINITY)?);
        }
        let with_capacity = |(replication, &wagons_per_day): (&Replication, &f64)| -> Sample {
            // Where a search finds that the station passes more than its hump did alone, so does the hump.
            let hump = replication.companions.hump_wagons_per_day;
            let hump = if wagons_per_day > hump { wagons_per_day } else { hump };
            let capacities = [
                ("yard_capacity_wagons_per_day", wagons_per_day),
                ("yard_load", demand / wagons_per_day),
                ("capacity_wagons_per_day", hump),
                ("hump_load", demand / hump),
            ];
            [&replication.sample[..], &capacities].concat()
        };
        let samples: Vec<Sample> = replications.iter().zip(&capacity.wagons_per_day).map(with_capacity).collect();
        let metrics = summarise(&samples);
        // Where trains leave full, work over time is arithmetic too. Trains with set times just get fewer and longer.
        let is_over = |load: &&str| metrics.get(*load).is_some_and(|estimate| estimate.mean > most_load);
        overloaded |= !self.has_timed_departures() && WORK_LOADS.iter().any(is_over);
        Ok(Outcome {
            overloaded,
            trains: self.train_results(&replications),
            directions: self.direction_results(&replications),
            samples: by_metric(&samples),
            metrics,
            capacity,
            replications,
        })
    }

    /// Traffic that lies between a capacity and its upper test has not been tried, and with set times the flood may err.
    /// Even arrivals hide no growth in chance, and are smoother than the scaled ones with which the capacity was found.
    fn keeps_up_after_all(&self, load: f64, is_even: bool, capacity: &Capacity) -> Result<bool, Failure> {
        let demand = self.demand_wagons_per_day();
        let is_untried = capacity.test.is_some_and(|test| demand < test.falls_behind_at);
        let days = CLOSE_CALL_TRAINS / self.trains_per_day();
        Ok(self.has_set_times()
            && (is_untried && load > LEAST_SEEN_LOAD || is_even && capacity.test.is_some() && load < MOST_CLOSE_LOAD)
            && self.probe(demand, days.min(MOST_DAYS), TEST_REPLICATION)? == Verdict::KeepsUp)
    }

    /// Whether a stock grew in the runs, and does so again in one that is long enough to be sure.
    fn is_seen_to_grow(&self, replications: &[Replication]) -> Result<bool, Failure> {
        let growth = mean(replications.iter().map(|replication| replication.growth.highest()));
        Ok(self.days() >= LEAST_DAYS_FOR_GROWTH
            && growth > 1.0
            && self.probe(self.demand_wagons_per_day(), self.days(), TEST_REPLICATION)? != Verdict::KeepsUp)
    }
}
