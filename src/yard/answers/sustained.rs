//! The most traffic that the whole station keeps up with.
//!
//! A shortcut proposes it: the flood, or the room of the trains with set times. Ordinary runs on either side then
//! test it. If one of them disagrees, each replication searches for it with ordinary runs alone.

use std::ops::Range;
use std::sync::Arc;

use rayon::prelude::*;

use super::limit::Limit;
use super::probe::Verdict;
use super::replication::Replication;
use crate::error::Failure;
use crate::stats::mean;
use crate::yard::domain::clock::minutes;
use crate::yard::domain::{Paths, Resource};
use crate::yard::keys::RunKeys;
use crate::yard::plan::Yard;

/// The shares of a capacity at which it is tested. They lie inside the 0.9 and 1.1 that it promises.
const TESTED_SHARES: [f64; 2] = [0.93, 1.08];
/// With set times a flood may be a few percent out, so its test is closer.
const CLOSELY_TESTED_SHARES: [f64; 2] = [0.95, 1.04];
/// No measured replication has this number.
pub const TEST_REPLICATION: u32 = u32::MAX - 1;
/// Trains that use this share of their room in a flood are full.
const FULL: f64 = 0.99;
/// With this share they are too, if nothing else would hold the station back. Several full trains rob each other a
/// little, since the humping waits for each in turn.
const NEARLY_FULL: f64 = 0.94;
/// A search steps by this factor until it has passed the capacity, and then halves the gap down to the next.
const SEARCH_STEP: f64 = 1.25;
const SEARCH_PRECISION: f64 = 1.03;
/// A station that falls behind with so few trains a day can take none.
const LEAST_TRAINS_PER_DAY: f64 = 0.2;
const MOST_TRAINS_PER_DAY: f64 = 5000.0;

choices! {
    enum FoundBy { Flood, TrainRoom, Transit, Search }
}

/// The wagons a day on either side of a capacity at which the station was tried.
#[derive(Clone, Copy, Debug, serde::Serialize)]
pub struct CapacityTest {
    pub keeps_up_at: f64,
    pub falls_behind_at: f64,
    /// The higher needed no run, since the trains with set times have no room for it.
    pub exceeds_train_room: bool,
}

#[derive(Clone, Debug)]
pub struct Capacity {
    /// For each replication.
    pub wagons_per_day: Vec<f64>,
    pub found_by: FoundBy,
    /// None if it was not tested.
    pub test: Option<CapacityTest>,
    /// The services that have no room for more, where those are the limit.
    pub full_trains: Vec<usize>,
}

/// Which capacities are worth the time of a test, unless `run.saturated_trains` asks for a rough figure.
#[derive(Clone, Copy, PartialEq)]
pub enum Testing {
    Thorough,
    /// Only those of stations with set times, where the flood can be wrong.
    WhereFloodMayErr,
}

impl Yard {
    /// What transit trains alone overload, if anything.
    pub(super) fn overloaded_by_transit(&self) -> Option<Limit> {
        let (park, trains) = (self.keys.departure_park.as_ref()?, self.transit_trains_per_day());
        let service_min = self.keys.traffic.transit.service_min.mean();
        let loads = [
            (
                Limit::DepartureTracks,
                trains * (service_min + park.locomotive_wait_min.mean()) / 1440.0 / park.tracks as f64,
            ),
            (
                Limit::DepartureCrews,
                trains * service_min / self.working_min(Resource::DepartureCrew) / park.inspection_crews as f64,
            ),
        ];
        let of_directions = self.layout.directions.iter().map(|line| {
            let (trains, paths) = (trains * line.transit_share, Paths::daily(&line.paths).usable(line.headway));
            (
                Limit::Paths,
                (trains * minutes(line.headway) / 1440.0).max(if paths == 0 { 0.0 } else { trains / paths as f64 }),
            )
        });
        loads
            .into_iter()
            .chain(of_directions)
            .filter(|(_, load)| *load >= 1.0)
            .max_by(|a, b| a.1.total_cmp(&b.1))
            .map(|(limit, _)| limit)
    }

    /// Whether the room of the tightest trains is what stops the floods.
    fn is_bound_by_trains(self: &Arc<Self>, replications: &[Replication]) -> Result<bool, Failure> {
        let companions = || replications.iter().map(|replication| &replication.companions);
        let bound = self.trains_bound();
        if bound > mean(companions().map(|runs| runs.hump_wagons_per_day)) || bound.is_infinite() {
            return Ok(false);
        }
        let fill = mean(companions().map(|runs| runs.flood.tightest_fill));
        if fill >= FULL || mean(companions().map(|runs| runs.flood.wagons_per_day)) >= bound {
            return Ok(true);
        }
        Ok(fill >= NEARLY_FULL && self.relieved_of(Limit::CutOffTimes).flooded()? >= bound)
    }

    fn proposed_capacity(self: &Arc<Self>, replications: &[Replication]) -> Result<Capacity, Failure> {
        let (found_by, full_trains) = if self.overloaded_by_transit().is_some() {
            (FoundBy::Transit, Vec::new())
        } else if self.is_bound_by_trains(replications)? {
            (FoundBy::TrainRoom, self.tightest_trains())
        } else {
            (FoundBy::Flood, Vec::new())
        };
        let bound = Some(self.trains_bound()).filter(|bound| bound.is_finite()).unwrap_or(f64::NAN);
        let proposed = |replication: &Replication| {
            let runs = &replication.companions;
            match found_by {
                FoundBy::Transit => 0.0,
                FoundBy::TrainRoom => bound.min(runs.hump_wagons_per_day),
                // Chance alone can put the whole yard a little above its hump.
                _ => bound.min(runs.hump_wagons_per_day).min(runs.flood.wagons_per_day),
            }
        };
        Ok(Capacity { wagons_per_day: replications.iter().map(proposed).collect(), found_by, test: None, full_trains })
    }

    pub(super) fn find_capacity(
        self: &Arc<Self>,
        replications: &[Replication],
        testing: Testing,
    ) -> Result<Capacity, Failure> {
        let proposed = self.proposed_capacity(replications)?;
        let wagons_per_day = mean(proposed.wagons_per_day.iter().copied());
        let is_rough = self.keys.run.saturated_trains < RunKeys::default().saturated_trains;
        let is_wanted = !is_rough && (testing == Testing::Thorough || self.has_set_times());
        let can_be_run = wagons_per_day / self.wagons_per_train() <= MOST_TRAINS_PER_DAY;
        if !is_wanted || !can_be_run || proposed.found_by == FoundBy::Transit {
            return Ok(proposed);
        }
        if wagons_per_day >= LEAST_TRAINS_PER_DAY * self.wagons_per_train() {
            let shares = if self.has_set_times() { CLOSELY_TESTED_SHARES } else { TESTED_SHARES };
            let [keeps_up_at, falls_behind_at] = shares.map(|share| share * wagons_per_day);
            let verdict = |wagons_per_day| self.probe(wagons_per_day, 0.0, TEST_REPLICATION);
            let (below, above) = rayon::join(|| verdict(keeps_up_at), || verdict(falls_behind_at));
            if below? == Verdict::KeepsUp && above? != Verdict::KeepsUp {
                return Ok(Capacity { test: Some(self.capacity_test(keeps_up_at, falls_behind_at)), ..proposed });
            }
        }
        self.search_capacity(replications, &proposed.wagons_per_day, 0.0..f64::INFINITY)
    }

    fn capacity_test(&self, keeps_up_at: f64, falls_behind_at: f64) -> CapacityTest {
        CapacityTest { keeps_up_at, falls_behind_at, exceeds_train_room: falls_behind_at > self.trains_bound() }
    }

    /// Each replication searches from its own start. The capacity is `known` to lie in a range.
    pub(super) fn search_capacity(
        &self,
        replications: &[Replication],
        starts: &[f64],
        known: Range<f64>,
    ) -> Result<Capacity, Failure> {
        let search = |(replication, start): (&Replication, &f64)| self.search(replication.number, *start, &known);
        let found: Vec<_> = replications.par_iter().zip(starts).map(search).collect::<Result<_, _>>()?;
        let mut full_trains: Vec<usize> = found.iter().flat_map(|(_, growing)| growing.clone()).collect();
        full_trains.sort_unstable();
        full_trains.dedup();
        // A stock that grew in only a few searches is not what limits the station.
        full_trains
            .retain(|service| 2 * found.iter().filter(|(_, growing)| growing.contains(service)).count() > found.len());
        let bound = self.trains_bound();
        let reached = mean(found.iter().map(|(test, _)| test.falls_behind_at));
        // Nor is a train that has room to spare, whose wagons something else holds back.
        full_trains.retain(|&service| reached >= NEARLY_FULL * self.train_rooms()[service].full_at_wagons_per_day);
        let between = |test: &CapacityTest| {
            if test.exceeds_train_room { bound } else { (test.keeps_up_at * test.falls_behind_at).sqrt() }
        };
        Ok(Capacity {
            wagons_per_day: found.iter().map(|(test, _)| between(test)).collect(),
            found_by: FoundBy::Search,
            test: Some(self.capacity_test(
                mean(found.iter().map(|(test, _)| test.keeps_up_at)),
                mean(found.iter().map(|(test, _)| test.falls_behind_at)),
            )),
            full_trains,
        })
    }

    /// Two amounts of traffic near each other, and the services whose stock grows at the higher.
    fn search(&self, replication: u32, start: f64, known: &Range<f64>) -> Result<(CapacityTest, Vec<usize>), Failure> {
        let [least, most] = [LEAST_TRAINS_PER_DAY, MOST_TRAINS_PER_DAY].map(|trains| trains * self.wagons_per_train());
        let over_room = self.trains_bound() * (1.0 + 1e-9);
        let (mut keeps_up_at, mut falls_behind_at) = (known.start, known.end.min(over_room).min(most));
        let mut growing = if falls_behind_at == over_room { self.tightest_trains() } else { Vec::new() };
        let start = start.max(least).max(keeps_up_at * SEARCH_PRECISION);
        let (mut tried, mut step) =
            (start.min(falls_behind_at / SEARCH_PRECISION.sqrt()).max(keeps_up_at), SEARCH_STEP);
        loop {
            match self.probe(tried, 0.0, replication)? {
                Verdict::KeepsUp => keeps_up_at = tried,
                Verdict::FallsBehind(services) => (falls_behind_at, growing) = (tried, services),
            }
            if falls_behind_at <= SEARCH_PRECISION * keeps_up_at || falls_behind_at <= least {
                return Ok((self.capacity_test(keeps_up_at, falls_behind_at), growing));
            }
            tried = if keeps_up_at == 0.0 {
                (falls_behind_at / step).max(least)
            } else {
                (keeps_up_at * falls_behind_at).sqrt().min(keeps_up_at * step)
            };
            step *= SEARCH_STEP;
        }
    }
}
