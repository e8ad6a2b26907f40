//! How each named train fares, and which cannot keep their times.

use std::sync::Arc;

use serde::Serialize;

use super::replication::Replication;
use crate::error::Failure;
use crate::stats::{Estimate, ratio};
use crate::yard::domain::Mode;
use crate::yard::domain::clock::{minutes, time_of_day};
use crate::yard::plan::Yard;
use crate::yard::record::sums::ServiceTotal;
use crate::yard::rules::day_plan::{DayPlan, PlannedCutOff};

/// A train that is off its times more often than this is named.
pub const OFTEN: f64 = 0.2;
/// Light traffic brings the thinnest train so many wagons, so that it runs but takes little time.
const LIGHT_TRAIN_WAGONS: f64 = 6.0;
/// But it is at most this share of the traffic, and of the capacity.
const LIGHT_SHARE: f64 = 0.25;
const LIGHT_DAYS: f64 = 60.0;

/// A train that `forming.trains` lists, or that has set times. The counts are over the measured days.
#[derive(Clone, Debug, Serialize)]
pub struct TrainResult {
    pub name: String,
    /// On average over its running days and the others. None for a train that runs whenever it is ready.
    #[serde(serialize_with = "whole_if_it_is")]
    pub times_a_day: Option<f64>,
    /// Placing times are none: a further trip to the sidings breaks no timetable.
    #[serde(skip)]
    pub has_cut_offs: bool,
    pub most_wagons: f64,
    /// None if its wagons can leave at any time.
    pub load: Option<f64>,
    pub ran: Estimate,
    pub late: Estimate,
    pub early: Estimate,
    pub cancelled: Estimate,
    /// Of those: the trains that had their least wagons, but no path.
    pub cancelled_with_wagons: Estimate,
    /// The cut-offs that never have a path, since the paths are fewer.
    #[serde(skip)]
    always_cancelled: f64,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub pairs: Vec<Pair>,
}

/// Programs may read a daily train's times as a whole number.
fn whole_if_it_is<S: serde::Serializer>(times: &Option<f64>, serializer: S) -> Result<S::Ok, S::Error> {
    match times {
        Some(times) if times.fract() == 0.0 => serializer.serialize_u64(*times as u64),
        _ => times.serialize(serializer),
    }
}

/// A cut-off with the path that it is meant for.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Pair {
    pub cut_off: String,
    pub path: String,
    /// From one to the other, and what a usual train needs of that.
    pub lead_min: f64,
    pub needs_min: f64,
}

impl TrainResult {
    /// NaN if it never ran.
    pub fn late_share(&self) -> f64 {
        ratio(self.late.mean, self.ran.mean)
    }

    /// The share of its cut-offs at which it should have run, and had wagons but no path.
    pub fn cancelled_share(&self) -> f64 {
        let cancelled = (self.cancelled_with_wagons.mean - self.always_cancelled).max(0.0);
        ratio(cancelled, self.ran.mean + cancelled)
    }

    /// Whether it is seldom late, early or cancelled.
    pub fn keeps_its_times(&self) -> bool {
        !(self.off_share() > OFTEN || self.cancelled_share() > OFTEN)
    }

    /// How far chance may have moved its share that is late, early or cancelled; 0 for one that is seldom so.
    pub fn off_chance(&self) -> f64 {
        let counts = [self.late, self.early, self.cancelled_with_wagons];
        let widest = counts.iter().filter_map(|count| count.ci95).fold(0.0, f64::max);
        if self.keeps_its_times() { 0.0 } else { ratio(widest, self.ran.mean) }
    }

    /// Late, or before its cut-off.
    pub fn off_share(&self) -> f64 {
        ratio(self.late.mean + if self.has_cut_offs { self.early.mean } else { 0.0 }, self.ran.mean)
    }
}

impl Yard {
    pub(super) fn train_results(&self, replications: &[Replication]) -> Vec<TrainResult> {
        let (day_plan, mut results) = (DayPlan::new(self, false), Vec::new());
        for (number, service) in self.layout.services.iter().enumerate() {
            if !service.is_listed && !service.has_set_times() {
                continue;
            }
            let count =
                |of: fn(&ServiceTotal) -> f64| Estimate::of(replications.iter().map(|run| of(&run.services[number])));
            let plan = &day_plan.services[number];
            let pair = |cut_off: &PlannedCutOff| {
                let path = service.own_paths().time(cut_off.meant);
                Pair {
                    cut_off: time_of_day(cut_off.at),
                    path: time_of_day(path),
                    lead_min: minutes(path - cut_off.at),
                    needs_min: minutes(cut_off.needs),
                }
            };
            // Most are the same on every day that it runs.
            let mut pairs = Vec::new();
            for pair in plan.cut_offs.iter().map(pair) {
                pairs.extend((!pairs.contains(&pair)).then_some(pair));
            }
            results.push(TrainResult {
                name: service.name.clone(),
                times_a_day: self.layout.times_a_day(number),
                has_cut_offs: service.by_clock && service.trips.is_none(),
                most_wagons: self.train_rooms()[number].most_wagons,
                load: self.train_load(number),
                ran: count(|total| total.ran),
                late: count(|total| total.late),
                early: count(|total| total.early),
                cancelled: count(|total| total.cancelled),
                cancelled_with_wagons: count(|total| total.cancelled_with_wagons),
                always_cancelled: self.days()
                    * service.a_day(service.cut_offs.len().saturating_sub(service.times_a_round().unwrap_or(0))),
                pairs,
            });
        }
        results
    }

    /// Of the trains with cut-offs that are often late, the services that are so with light traffic too.
    pub(super) fn late_at_any_traffic(&self, trains: &[TrainResult], capacity: f64) -> Result<Vec<usize>, Failure> {
        let (services, shares) = (&self.layout.services, self.wagon_shares());
        let is_late = |name: &str| {
            trains.iter().any(|train| train.name == name && train.has_cut_offs && train.late_share() > OFTEN)
        };
        let mut late: Vec<usize> = (0..services.len()).filter(|&number| is_late(&services[number].name)).collect();
        if late.is_empty() {
            return Ok(late);
        }
        let enough = |&number: &usize| {
            let share: f64 = services[number].destinations.iter().map(|&destination| shares[destination]).sum();
            LIGHT_TRAIN_WAGONS * self.layout.times_a_day(number).unwrap_or(0.0) / share
        };
        let most =
            LIGHT_SHARE * self.demand_wagons_per_day().min(if capacity > 0.0 { capacity } else { f64::INFINITY });
        let wagons_per_day = late.iter().map(enough).fold(0.0, f64::max).min(most);
        let mut light = self.at_traffic(wagons_per_day / self.wagons_per_train());
        let yard = Arc::make_mut(&mut light);
        (yard.keys.run.days, yard.keys.run.warm_up_days) = (Some(LIGHT_DAYS.max(self.period_days())), 1.0);
        yard.layout.services.iter_mut().filter(|service| service.by_clock).for_each(|service| service.min_wagons = 1);
        light.keep_to(self.tactics());
        let totals = light.bench(0, Mode::Traffic).traffic(None, &|_| ())?.record.services;
        late.retain(|&number| totals[number].late > OFTEN * totals[number].ran);
        Ok(late)
    }
}
