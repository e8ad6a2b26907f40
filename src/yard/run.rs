//! A scenario's replications, and the result that they make.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use hdrhistogram::Histogram;
use rayon::prelude::*;
use serde::Serialize;

use super::bench::{Bench, Finished, Reading};
use super::clock::{MINUTE, Tick};
use super::keys::{ArrivalPattern, Rolling};
use super::measure::dwell::{DestinationResult, DwellPart, PARTS};
use super::measure::flood::{Flood, Limit, NOTABLE_GAIN};
use super::measure::handbook::Coefficients;
use super::measure::metrics::WORKERS;
use super::measure::recorder::{HISTOGRAM_TICK, WAITS};
use super::measure::warnings::highest_load;
use super::models::Mode;
use super::{Activity, Entry, Failure, Logs, Progress, Resource, Tactics, Yard};
use crate::filling::Couplings;
use crate::language::Text;
use crate::locks::{contents, lock};
use crate::stats::{Estimate, Metrics, Sample, Samples, by_metric, mean, summarise};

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
    /// A queue keeps growing, so the means describe no steady state.
    pub overloaded: bool,
    pub(crate) limited_by: Limit,
    pub(crate) days: f64,
    pub(crate) tactics: Tactics,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) hump_design: Option<String>,
    pub(crate) handbook: Coefficients,
    pub(crate) distributions: BTreeMap<&'static str, Distribution>,
    pub(crate) resources: Vec<ResourceTime>,
    pub(crate) dwell_stages: Vec<DwellStage>,
    pub(crate) dwell_parts: Vec<DwellPart>,
    pub(crate) destinations: Vec<DestinationResult>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) couplings: Option<Couplings>,
    /// Of the first replication.
    pub(crate) occupancy: Vec<Reading>,
    pub(crate) samples: Samples,
    #[serde(skip)]
    pub(crate) day: Day,
    #[serde(skip)]
    pub(crate) warnings: Vec<Text>,
}

/// What a study keeps of a replication.
#[derive(Clone, Debug)]
pub struct Replication {
    pub sample: Sample,
    pub flood: Flood,
    /// How many trains the queue at the signal gained, over the square root of those that arrived.
    growth: f64,
    /// The queue never emptied after the first third of the run, and it grew.
    never_cleared: bool,
}

impl Bench<'_> {
    fn replicate(&self, keep_day: Option<u32>, progress: Progress) -> Result<(Replication, Finished), Failure> {
        let keys = &self.yard.keys;
        let finished = self.traffic(keep_day.map(|day| day..day + 1), progress)?;
        let bare = self.saturated(Mode::Interval)?.throughput();
        let nothing_more = keys.interruptions == Default::default()
            && keys.rolling != Rolling::WholeRoute
            && keys.hump.descent_tracks == 1;
        let interrupted = if nothing_more { bare } else { self.saturated(Mode::Capacity)?.throughput() };
        let mut flood = Flood::of(self.yard, &self.saturated(Mode::Sustained)?);
        flood.is_at_humps_own =
            (1.0 + NOTABLE_GAIN / 2.0) * flood.wagons_per_day > bare.wagons_per_day.max(interrupted.wagons_per_day);
        let third = finished.readings.len() / 3;
        let queue = |readings: &[Reading]| mean(readings.iter().map(|reading| reading.trains_at_signal as f64));
        let gained = 1.5 * (queue(&finished.readings[2 * third..]) - queue(&finished.readings[..third]));
        let replication = Replication {
            sample: finished.recorder.sample(self.yard, bare, interrupted, flood.wagons_per_day),
            flood,
            growth: gained / (finished.trains_arrived as f64).max(25.0).sqrt(),
            never_cleared: gained > 3.0
                && finished.readings[third..].iter().all(|reading| reading.trains_at_signal > 0),
        };
        Ok((replication, finished))
    }
}

impl Yard {
    pub fn replicate(self: &Arc<Self>, replication: u32) -> Result<Replication, Failure> {
        Ok(Bench { yard: self, replication, logs: Logs::default() }.replicate(None, &|_| ())?.0)
    }

    /// A stable queue wanders by less than the root of the arrivals. Offered loads catch what a short run cannot show.
    pub fn is_overloaded(&self, replications: &[Replication], metrics: &Metrics) -> bool {
        let even = matches!(self.keys.arrivals(), ArrivalPattern::Regular | ArrivalPattern::Timetable);
        let limit = if even { 1.0 + 1e-6 } else { 1.0 - 1e-9 };
        // A track that is always taken has a load of one, and its queue says whether that is too much.
        highest_load(|load| metrics.get(load).filter(|_| load != "departure_track_load").map_or(0.0, |own| own.mean)).1
            > limit
            || mean(replications.iter().map(|replication| replication.growth)) > 1.0
            || replications.iter().all(|replication| replication.never_cleared)
    }

    /// `keep_day` keeps what the technological chart and the replay need.
    pub fn run(self: &Arc<Self>, keep_day: Option<u32>, logs: Logs, progress: Progress) -> Result<RunResult, Failure> {
        let count = self.keys.run.replications;
        // Counts add up in any order, so they are merged as replications end and memory stays flat.
        let merged = Mutex::new((Vec::<Histogram<u64>>::new(), Couplings::default(), WagonBalance::default()));
        let first = Mutex::new((Vec::new(), Day::default()));
        let one = |replication: u32| {
            let bench = Bench { yard: self, replication, logs };
            let (result, finished) =
                bench.replicate(keep_day.filter(|_| replication == 0), &|share| progress(share / f64::from(count)))?;
            let recorder = finished.recorder;
            let shares: Vec<f64> = WORKERS
                .iter()
                .flat_map(|&resource| Activity::ALL.iter().map(move |&activity| (resource, activity)))
                .map(|(resource, activity)| recorder.time_share(self, resource, activity))
                .collect();
            let detail = (shares, recorder.dwell_stages(), recorder.dwell_parts(), recorder.by_destination());
            let (histograms, couplings, wagons) = &mut *lock(&merged);
            couplings.add(&recorder.tally.couplings);
            wagons.arrived += finished.wagons_arrived;
            wagons.departed += recorder.wagons_departed;
            wagons.in_yard += recorder.wagons_left;
            if histograms.is_empty() {
                *histograms = recorder.histograms;
            } else {
                histograms.iter_mut().zip(&recorder.histograms).for_each(|(sum, own)| *sum += own);
            }
            if replication == 0 {
                let day = recorder.day.map(|(span, entries)| Day { span, entries }).unwrap_or_default();
                *lock(&first) = (finished.readings, day);
            }
            Ok((result, detail))
        };
        let (replications, details): (Vec<_>, Vec<_>) =
            (0..count).into_par_iter().map(one).collect::<Result<_, Failure>>()?;
        let (histograms, couplings, wagons) = contents(merged);
        let (occupancy, day) = contents(first);

        let metrics = summarise(replications.iter().map(|replication| &replication.sample));
        let overloaded = self.is_overloaded(&replications, &metrics);
        let limited_by = self.limit(Some(replications.iter().map(|replication| replication.flood).collect()))?;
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
        let destination = |(index, own): (usize, &super::Destination)| {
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
        Ok(RunResult {
            samples: by_metric(replications.iter().map(|replication| &replication.sample)),
            dwell_parts: PARTS.into_iter().enumerate().map(part).collect(),
            destinations: self.layout.destinations.iter().enumerate().map(destination).collect(),
            warnings: self.warnings(&metrics, overloaded, Some(limited_by)),
            limited_by,
            days: self.days(),
            tactics: self.tactics(),
            hump_design: self.hump_design.clone(),
            handbook: self.handbook(metrics["hump_interval_min"].mean),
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
            metrics,
            wagons,
            overloaded,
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
