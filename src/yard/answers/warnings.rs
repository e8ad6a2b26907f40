//! What a reader must know before trusting a run's figures.

use super::bottleneck::{Bottleneck, some_of};
use super::outcome::Outcome;
use super::trains::{OFTEN, TrainResult};
use crate::error::{Failure, Warning};
use crate::filling::Holding;
use crate::language::Text;
use crate::stats::{Estimate, Metrics};
use crate::yard::domain::LOAD_LIMIT;
use crate::yard::domain::clock::{HOUR, Tick, minutes, time_of_day};
use crate::yard::plan::Yard;
use crate::yard::rules::day_plan::{DayPlan, PlannedCutOff};

pub const MOST_OFF_TIMETABLE: f64 = 0.05;
/// A train that misses one path and waits this long for another was hardly planned so.
const LONG_WAIT: Tick = 6 * HOUR;
/// Nor was one that waits this long, having had over half the time that it needed.
const WAIT_AFTER_NEAR_MISS: Tick = HOUR;
/// A mean wait at the entry signal that blocks the main line. Assumed.
const LONG_HOLD_MIN: f64 = 30.0;
/// One, with room for rounding.
const FULL_LOAD: f64 = 1.0 + 1e-9;
const LOADS: [&str; 7] = [
    "yard_load",
    "hump_load",
    "tail_load",
    "crew_load",
    "departure_crew_load",
    "departure_track_load",
    "departure_path_load",
];

/// Mishaps on the descent, each with the most for 1000 cuts that is not frequent. The limits are assumed. A stall
/// stops the humping, so its limit is the lowest. Humps that pass their check stay under all three at their own speed.
const MISHAPS: [(&str, f64); 3] =
    [("stalls_per_1000_cuts", 1.0), ("catch_ups_per_1000_cuts", 5.0), ("excess_entries_per_1000_cuts", 5.0)];

/// The largest load of any resource, with its name. `value` is NaN for one that was not measured.
pub fn highest_load(value: impl Fn(&str) -> f64) -> (&'static str, f64) {
    LOADS
        .into_iter()
        .map(|load| (load, value(load)))
        .fold((LOADS[0], 0.0), |most, own| if own.1 > most.1 { own } else { most })
}

impl Yard {
    /// That the placing times cannot carry a local destination's wagons.
    fn further_trips_warning(&self, service: usize) -> Option<Warning> {
        let (most_wagons, times_a_day) = (self.train_rooms()[service].most_wagons, self.layout.times_a_day(service)?);
        let is_short = self.layout.services[service].trips.is_some() && self.train_load(service)? > FULL_LOAD;
        is_short.then(|| Warning::FurtherTrips {
            name: self.train_name(service),
            room: (times_a_day * most_wagons, 0).into(),
            wagons: (self.full_trips_a_day(service) * most_wagons, 0).into(),
            a_trip: (most_wagons, 0).into(),
        })
    }

    /// All that `run` warns of.
    pub(super) fn run_warnings(&self, outcome: &Outcome, bottleneck: &Bottleneck) -> Result<Vec<Warning>, Failure> {
        let mut warnings = self.warnings(&outcome.metrics, outcome.overloaded, Some(bottleneck));
        let often = if outcome.mean("off_timetable_share") > MOST_OFF_TIMETABLE { MOST_OFF_TIMETABLE } else { OFTEN };
        let named = |share: fn(&TrainResult) -> f64, over: f64| {
            let mut trains: Vec<&TrainResult> = outcome.trains.iter().filter(|train| share(train) > over).collect();
            trains.sort_by(|a, b| share(b).total_cmp(&share(a)));
            let with_share = |train: &&TrainResult| {
                text!("train-with-percent", train = train.name.as_str(), percent = (100.0 * share(train), 0))
            };
            (!trains.is_empty()).then(|| some_of(trains.iter().map(with_share)))
        };
        warnings.extend(named(TrainResult::off_share, often).map(|trains| Warning::TrainsOff { trains }));
        warnings.extend(named(TrainResult::cancelled_share, OFTEN).map(|trains| Warning::TrainsCancelled { trains }));
        warnings.extend(self.short_trains_warning(outcome)?);
        let held_min = Estimate::of(outcome.replications.iter().map(|run| run.transit_held_min)).mean;
        if !outcome.overloaded && held_min > LONG_HOLD_MIN {
            warnings.push(Warning::TransitHeld { minutes: (held_min, 0).into() });
        }
        let always_late = self.late_at_any_traffic(&outcome.trains, outcome.mean("yard_capacity_wagons_per_day"))?;
        if !always_late.is_empty() {
            warnings.push(Warning::TimetableUnkept {
                trains: some_of(always_late.into_iter().map(|service| self.train_name(service))),
            });
        }
        Ok(warnings)
    }

    fn train_name(&self, service: usize) -> Text {
        self.layout.services[service].name.as_str().into()
    }

    /// What follows from the set times by arithmetic.
    fn timetable_warnings(&self) -> Vec<Warning> {
        let (services, mut warnings) = (0..self.layout.services.len(), Vec::new());
        let mut loads: Vec<(usize, f64)> =
            services.clone().filter_map(|service| Some((service, self.train_load(service)?))).collect();
        loads.retain(|&(service, load)| load <= FULL_LOAD || self.layout.services[service].is_timed_train());
        loads.sort_by(|a, b| b.1.total_cmp(&a.1));
        let with_loads = |range: &dyn Fn(f64) -> bool| {
            let with_load = |&(service, load): &(usize, f64)| {
                text!("train-with-load", train = self.train_name(service), load = (load, 2))
            };
            let trains: Vec<Text> = loads.iter().filter(|(_, load)| range(*load)).map(with_load).collect();
            (!trains.is_empty()).then(|| some_of(trains))
        };
        warnings.extend(with_loads(&|load| load > FULL_LOAD).map(|trains| Warning::TrainsOverloaded { trains }));
        warnings.extend(
            with_loads(&|load| load > LOAD_LIMIT && load <= FULL_LOAD).map(|trains| Warning::TrainsLoad { trains }),
        );
        warnings.extend(services.clone().filter_map(|service| self.further_trips_warning(service)));
        let mut cut_short = Vec::new();
        for (service, room) in self.train_rooms().iter().enumerate() {
            if self.layout.services[service].is_timed_train() && room.is_cut_short() {
                let (wagons, full) = ((room.most_wagons, 0), (room.uncut_wagons, 0));
                cut_short.push(text!(
                    "train-cut-short",
                    train = self.train_name(service),
                    wagons = wagons,
                    full = full
                ));
            }
        }
        warnings.extend((!cut_short.is_empty()).then(|| Warning::TrainsCutShort { trains: some_of(cut_short) }));

        let (day_plan, mut too_near, mut pathless) = (DayPlan::new(self, false), Vec::new(), Vec::new());
        for service in services.filter(|&service| !self.layout.services[service].paths.is_empty()) {
            let (plan, paths) = (&day_plan.services[service], self.layout.services[service].own_paths());
            let nearest = |cut_off: &PlannedCutOff| paths.time(paths.first_from(cut_off.at));
            let is_too_near = |cut_off: &&PlannedCutOff| {
                let ready = cut_off.at + cut_off.needs;
                let is_near_miss = nearest(cut_off) > cut_off.at + cut_off.needs / 2;
                let most_wait = if is_near_miss { WAIT_AFTER_NEAR_MISS } else { LONG_WAIT };
                nearest(cut_off) < ready && paths.time(cut_off.made) > ready + most_wait
            };
            too_near.extend(plan.cut_offs.iter().find(is_too_near).map(|cut_off| {
                text!(
                    "train-too-near",
                    train = self.train_name(service),
                    cut_off = time_of_day(cut_off.at),
                    path = time_of_day(nearest(cut_off)),
                    needs = (minutes(cut_off.needs).ceil(), 0)
                )
            }));
            let unused = self.layout.services[service]
                .cut_offs
                .iter()
                .filter(|at| plan.cut_offs.iter().all(|cut_off| cut_off.at != **at));
            let unused = std::collections::BTreeSet::from_iter(unused.map(|at| time_of_day(*at)));
            pathless.extend(unused.into_iter().map(|at| Text::List(vec![self.train_name(service), at.into()], " ")));
        }
        warnings.extend((!too_near.is_empty()).then(|| Warning::PathsTooNear { trains: some_of(too_near) }));
        warnings.extend((!pathless.is_empty()).then(|| Warning::CutOffsPathless { trains: some_of(pathless) }));
        warnings
    }

    pub fn holders_warning(&self) -> Option<Warning> {
        let Holding { needed, present, .. } = self.holding();
        (self.keys.has_physics() && present < needed)
            .then_some(Warning::HoldersMissing { needed: needed as usize, present: present as usize })
    }

    /// Those that need no further run. `limited_by` is none where no experiment has named the limit.
    pub fn warnings(&self, metrics: &Metrics, overloaded: bool, limited_by: Option<&Bottleneck>) -> Vec<Warning> {
        let (run, mut warnings) = (&self.keys.run, Vec::from_iter(overloaded.then_some(Warning::Overloaded)));
        let value = |name: &str| metrics.get(name).map_or(f64::NAN, |estimate| estimate.mean);
        for name in LOADS.into_iter().chain(["handbook_hump_load"]).filter(|name| value(name) > LOAD_LIMIT) {
            let load = (value(name), 2);
            warnings.push(match (name, limited_by) {
                ("yard_load", limit) => Warning::YardLoad {
                    load: load.into(),
                    limit: limit.map_or_else(|| text!("limit-not-sought"), Bottleneck::text),
                },
                ("handbook_hump_load", _) => Warning::HandbookLoad { load: load.into() },
                _ => Warning::Load { what: Text::term("metric", name), load: load.into() },
            });
        }
        warnings.extend(self.timetable_warnings());
        warnings.extend(self.holders_warning());
        for (name, most) in MISHAPS.into_iter().filter(|(name, most)| value(name) > *most) {
            warnings.push(Warning::FrequentMishap {
                what: Text::term("metric", name),
                value: (value(name), 1).into(),
                most: Text::exact(most),
            });
        }
        if value("off_timetable_share") > MOST_OFF_TIMETABLE {
            warnings.push(Warning::OffTimetable { percent: (100.0 * value("off_timetable_share"), 0).into() });
        }
        if !overloaded && value("held_at_signal_min") > LONG_HOLD_MIN {
            warnings.push(Warning::HeldAtSignal { minutes: (value("held_at_signal_min"), 0).into() });
        }
        if run.replications == 1 {
            warnings.push(Warning::OneReplication);
        }
        let dwell_h = value("yard_dwell_h");
        // Wagons that stay long on the sidings may be too few to show in any mean.
        let sidings_h = if self.local_work.is_some() { 24.0 * (self.longest_stay_days() + 1.0) } else { 0.0 };
        let warm_up_h = (3.0 * dwell_h + sidings_h).max(3.0 * value("local_dwell_h"));
        if dwell_h.is_nan() || value("outbound_wagons_per_train").is_nan() || value("hump_interval_min").is_nan() {
            warnings.push(Warning::NothingMeasured);
        } else if !overloaded && 24.0 * run.warm_up_days < warm_up_h {
            warnings.push(Warning::ShortWarmUp { days: ((warm_up_h / 24.0).ceil(), 0).into() });
        }
        warnings
    }
}
