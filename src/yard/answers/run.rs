//! A scenario's replications, and the result that they make.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use hdrhistogram::Histogram;
use rayon::prelude::*;
use serde::Serialize;

use super::bottleneck::Bottleneck;
use super::replication::Replication;
use super::sustained::{CapacityTest, FoundBy, Testing};
use super::trains::TrainResult;
use crate::error::{Failure, Warning};
use crate::filling::Couplings;
use crate::stats::{Estimate, Metrics, Samples, mean};
use crate::system::locks::{contents, lock};
use crate::working::Working;
use crate::yard::domain::clock::{MINUTE, Tick};
use crate::yard::domain::{Activity, Destination, Entry, Mode, Progress, Resource, Tactics};

use crate::yard::measure::bench::{Bench, Reading};
use crate::yard::measure::dwell::{DestinationResult, DwellPart, PARTS};
use crate::yard::measure::handbook::Coefficients;
use crate::yard::measure::metrics::WORKERS;
use crate::yard::plan::Yard;
use crate::yard::plan::cycle::Cycle;
use crate::yard::record::log::Logs;
use crate::yard::record::sums::{HISTOGRAM_TICK, WAITS};

const HISTOGRAM_BINS: u64 = 40;

/// Wagons over all replications, with the warm-up. Arrived = departed + in the yard.
#[derive(Clone, Copy, Debug, Default, Serialize)]
#[non_exhaustive]
pub struct WagonBalance {
    /// Reached the entry signal, or stood in the sorting park at the start.
    pub arrived: u64,
    /// Left the departure park, or where there is none, with a finished transfer.
    pub departed: u64,
    /// Counted where they stood at the end, those at the signal included.
    pub in_yard: u64,
}

/// The distribution of a wait or a dwell, in its metric's unit.
#[derive(Clone, Debug, Serialize)]
pub struct Distribution {
    pub p50: f64,
    pub p90: f64,
    pub p99: f64,
    pub bin: f64,
    /// Counts in bins from zero; the last takes all longer ones.
    pub histogram: Vec<u64>,
}

#[derive(Clone, Debug, Serialize)]
pub struct ResourceTime {
    pub resource: Resource,
    pub count: usize,
    pub share_by_activity: BTreeMap<Activity, f64>,
}

#[derive(Clone, Debug, Serialize)]
pub struct DwellStage {
    pub stage: &'static str,
    pub hours: f64,
}

/// One measured day of the first replication.
#[derive(Clone, Debug, Default)]
pub struct Day {
    pub span: std::ops::Range<Tick>,
    pub entries: Vec<Entry>,
}

/// The result of `run`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct RunResult {
    /// Estimates by name; the manual lists them.
    pub metrics: Metrics,
    /// The balance of wagons.
    pub wagons: WagonBalance,
    /// A queue or a stock keeps growing, so the means describe no steady state.
    pub overloaded: bool,
    /// The holders that keep a full train from running out at a sorting track's far end. None with `rolling: norms`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub holders_needed: Option<u32>,
    #[serde(flatten)]
    pub(crate) bottleneck: Bottleneck,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub(crate) limits_nearly_tie: bool,
    pub(crate) capacity_found_by: FoundBy,
    pub(crate) capacity_test: Option<CapacityTest>,
    pub(crate) days: f64,
    pub(crate) tactics: Tactics,
    pub(crate) tactics_at_capacity: Tactics,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) hump_design: Option<String>,
    pub(crate) handbook: Coefficients,
    pub(crate) cycle: Cycle,
    pub(crate) distributions: BTreeMap<&'static str, Distribution>,
    pub(crate) resources: Vec<ResourceTime>,
    pub(crate) dwell_stages: Vec<DwellStage>,
    pub(crate) dwell_parts: Vec<DwellPart>,
    pub(crate) destinations: Vec<DestinationResult>,
    pub(crate) trains: Vec<TrainResult>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) directions: Vec<super::directions::DirectionResult>,
    /// Of all services, over the measured days: the trains that left early or short for want of room.
    pub(crate) trains_sent_for_room: Estimate,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) couplings: Option<Couplings>,
    /// Of the first replication.
    pub(crate) occupancy: Vec<Reading>,
    pub(crate) samples: Samples,
    #[serde(skip)]
    pub(crate) day: Day,
    #[serde(skip)]
    pub(crate) working: Working,
    #[serde(skip)]
    pub(crate) warnings: Vec<Warning>,
}

impl Yard {
    /// `keep_day` keeps what the technological chart and the replay need.
    pub fn run(self: &Arc<Self>, keep_day: Option<u32>, logs: Logs, progress: Progress) -> Result<RunResult, Failure> {
        let count = self.keys.run.replications;
        // Counts add up in any order, so they are merged as replications end and memory stays flat.
        let merged = Mutex::new((Vec::<Histogram<u64>>::new(), Couplings::default(), WagonBalance::default()));
        let first = Mutex::new((Vec::new(), Day::default()));
        let one = |replication: u32| {
            // These come first, so that they need not wait for the pilots of the ordinary run.
            let companions = self.companions(replication, logs)?;
            let bench = Bench { logs, keeps_histograms: true, ..self.bench(replication, Mode::Traffic) };
            let kept_days = keep_day.filter(|_| replication == 0).map(|day| day..day + 1);
            let finished = bench.traffic(kept_days, &|share| progress(share / f64::from(count)))?;
            let result = Replication::new(self, replication, &finished, companions);
            let record = finished.record;
            let shares: Vec<f64> = WORKERS
                .iter()
                .flat_map(|&resource| Activity::ALL.iter().map(move |&activity| (resource, activity)))
                .map(|(resource, activity)| record.time_share(self, resource, activity))
                .collect();
            let detail = (shares, record.dwell_stages(), record.dwell_parts(), record.by_destination());
            let (histograms, couplings, wagons) = &mut *lock(&merged);
            couplings.add(&record.tally.couplings);
            wagons.arrived += finished.wagons_arrived;
            wagons.departed += record.wagons_departed;
            wagons.in_yard += record.wagons_left;
            if histograms.is_empty() {
                *histograms = record.histograms;
            } else {
                histograms.iter_mut().zip(&record.histograms).for_each(|(sum, own)| *sum += own);
            }
            if replication == 0 {
                let day = record.day.map(|(span, entries)| Day { span, entries }).unwrap_or_default();
                *lock(&first) = (finished.readings, day);
            }
            Ok((result, detail))
        };
        let (replications, details): (Vec<_>, Vec<_>) =
            (0..count).into_par_iter().map(one).collect::<Result<_, Failure>>()?;
        let (histograms, couplings, wagons) = contents(merged);
        let (occupancy, day) = contents(first);

        let outcome = self.judge(replications, Testing::Thorough)?;
        let bottleneck = self.bottleneck(&outcome)?;
        let resource_time = |(row, resource): (usize, Resource)| {
            let share = |activity: Activity| {
                mean(details.iter().map(|detail| detail.0[row * Activity::ALL.len() + activity as usize]))
            };
            let shares = || Activity::ALL.iter().map(|&activity| (activity, share(activity)));
            let idle = (Activity::Idle, 1.0 - shares().map(|share| share.1).sum::<f64>());
            let share_by_activity = shares().chain([idle]).filter(|share| share.1 > 1e-12).collect();
            ResourceTime { resource, count: self.count_of(resource), share_by_activity }
        };
        let stage = |(index, (stage, _)): (usize, &(&'static str, f64))| DwellStage {
            stage,
            hours: Estimate::of(details.iter().map(|detail| detail.1[index].1)).mean,
        };
        let part = |(index, part): (usize, &'static str)| {
            let [work_h, waiting_h] =
                [0, 1].map(|kind| Estimate::of(details.iter().map(|detail| detail.2[index][kind])).mean);
            DwellPart { part, work_h, waiting_h }
        };
        let destination = |(index, own): (usize, &Destination)| {
            let [wagons_per_day, trains_per_day, accumulation_h, accumulation_parameter] =
                [0, 1, 2, 3].map(|figure| Estimate::of(details.iter().map(|detail| detail.3[index][figure])));
            DestinationResult {
                name: own.name.clone(),
                wagons_per_day,
                trains_per_day,
                accumulation_h,
                accumulation_parameter,
            }
        };
        let cycle = self.cycle(&outcome);
        Ok(RunResult {
            working: self.working(&outcome, &cycle),
            cycle,
            dwell_parts: PARTS.into_iter().enumerate().map(part).collect(),
            destinations: self.layout.destinations.iter().enumerate().map(destination).collect(),
            warnings: self.run_warnings(&outcome, &bottleneck)?,
            limits_nearly_tie: self.limits_nearly_tie(&outcome, &bottleneck)?,
            bottleneck,
            capacity_found_by: outcome.capacity.found_by,
            capacity_test: outcome.capacity.test,
            days: self.days(),
            tactics: self.tactics(),
            tactics_at_capacity: self.flood_tactics().for_yard,
            holders_needed: self.keys.has_physics().then(|| self.holding().needed),
            hump_design: self.hump_design.clone(),
            handbook: self.handbook(outcome.mean("hump_interval_min"), &mut Working::unkept()),
            distributions: WAITS
                .iter()
                .zip(&histograms)
                .filter(|(_, histogram)| !histogram.is_empty())
                .map(|(wait, histogram)| (wait.0, distribution(histogram, wait.3)))
                .collect(),
            resources: WORKERS
                .into_iter()
                .enumerate()
                .filter(|own| self.count_of(own.1) > 0)
                .map(resource_time)
                .collect(),
            dwell_stages: details[0].1.iter().enumerate().map(stage).collect(),
            couplings: self.keys.has_physics().then_some(couplings),
            trains_sent_for_room: Estimate::of(
                outcome.replications.iter().map(|run| run.services.iter().map(|total| total.early).sum()),
            ),
            metrics: outcome.metrics,
            samples: outcome.samples,
            trains: outcome.trains,
            directions: outcome.directions,
            overloaded: outcome.overloaded,
            wagons,
            occupancy,
            day,
        })
    }
}

fn distribution(histogram: &Histogram<u64>, unit_min: f64) -> Distribution {
    let in_unit = |count: u64| (count * HISTOGRAM_TICK) as f64 / MINUTE as f64 / unit_min;
    let bin = histogram.value_at_quantile(0.995).div_ceil(HISTOGRAM_BINS - 1).max(1);
    let mut bins = vec![0; HISTOGRAM_BINS as usize];
    for step in histogram.iter_recorded() {
        bins[(step.value_iterated_to() / bin).min(HISTOGRAM_BINS - 1) as usize] += step.count_at_value();
    }
    let [p50, p90, p99] = [0.5, 0.9, 0.99].map(|quantile| in_unit(histogram.value_at_quantile(quantile)));
    Distribution { p50, p90, p99, bin: in_unit(bin), histogram: bins }
}
