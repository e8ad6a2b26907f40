//! A checked scenario, with everything that its keys name looked up.

use std::sync::{Arc, OnceLock};

use super::Layout;
use super::clock::{DAY, Tick};
use super::keys::{ArrivalPattern, Rolling, ScenarioKeys, TrimmingPolicy};
use crate::filling::{Assignment, TrackDesign};
use crate::rolling::descent::Descent;
use crate::rolling::{Mix, Runner, Sky, Wagons};
use crate::stats::{Shares, mean};

const USUAL_DAYS: f64 = 120.0;

/// How a yardmaster has learnt to work this yard.
#[derive(Clone, Copy, Debug, Default, serde::Serialize)]
pub struct Tactics {
    /// With two descent tracks: the largest share of wagons for the other half with which a train goes in parallel.
    pub cross_share: f64,
    /// While the receiving park is full, humping waits for a track that is about to clear, and uses no overflow track.
    pub waits_when_full: bool,
}

/// A timetabled cut. What the table leaves out is drawn from the mix.
#[derive(Clone, Debug, serde::Serialize)]
pub struct TimetableCut {
    /// Indexes [`Timetable::destinations`].
    pub destination: u32,
    pub wagons: u32,
    pub wagon_mass_t: Option<f64>,
    /// Indexes [`Timetable::wagon_types`].
    pub wagon_type: Option<u32>,
    pub no_hump: bool,
}

#[derive(Clone, Debug, Default, serde::Serialize)]
pub struct TimetableTrain {
    pub name: String,
    pub at: Tick,
    pub wagons: Option<u32>,
    pub no_hump: Option<bool>,
    /// Empty if the consist is drawn at random.
    pub cuts: Vec<TimetableCut>,
}

/// Trains in order of arrival, which repeat every `period`. Its JSON is part of a stored study's identity, so
/// whatever is added must be left out of that where it is not used.
#[derive(Clone, Debug, serde::Serialize)]
pub struct Timetable {
    pub trains: Vec<TimetableTrain>,
    pub period: Tick,
    pub destinations: Vec<String>,
    pub wagon_types: Vec<String>,
    /// The table does not give the order of the cuts, so it is drawn.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub shuffled: bool,
    /// The trains that are not humped.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub transit: Vec<TimetableTrain>,
}

impl Timetable {
    pub fn train(&self, number: u64) -> &TimetableTrain {
        &self.trains[(number % self.trains.len() as u64) as usize]
    }

    /// How many trains are due before a time.
    pub fn trains_before(&self, at: Tick) -> u64 {
        at / self.period * self.trains.len() as u64
            + self.trains.partition_point(|train| train.at < at % self.period) as u64
    }

    pub fn trains_per_day(&self) -> f64 {
        self.trains.len() as f64 * DAY as f64 / self.period as f64
    }
}

#[derive(Clone, Debug)]
pub struct Yard {
    pub keys: ScenarioKeys,
    pub mix: Mix,
    pub sky: Sky,
    pub track: TrackDesign,
    pub layout: Layout,
    pub destination_shares: Shares,
    pub timetable: Option<Arc<Timetable>>,
    /// The yard's destination for each of the timetable's, and the mix's type for each of its types.
    pub timetable_destinations: Vec<u32>,
    pub timetable_types: Vec<u32>,
    /// The single wagons that take the place of the mix.
    pub runners: Vec<Wagons>,
    /// Daily breaks in order: the time of day and the length.
    pub breaks: Vec<(Tick, Tick)>,
    /// With `whole_route`: the main descent, and the low one if there is one.
    pub descents: Vec<Descent>,
    /// The ways from each half's own descent track, where the main hump has several.
    pub parallel: Option<Descent>,
    pub pace_runner: Option<Runner>,
    /// With `whole_route`: the catalogue name or the file of the main descent.
    pub hump_design: Option<String>,
    /// Chosen when they are first needed.
    pub chosen_tactics: OnceLock<Tactics>,
}

impl ScenarioKeys {
    pub fn arrivals(&self) -> ArrivalPattern {
        self.traffic.arrivals.unwrap_or(match (&self.traffic.timetable, self.traffic.arrival_cv) {
            (Some(_), _) => ArrivalPattern::Timetable,
            (None, Some(_)) => ArrivalPattern::Erlang,
            (None, None) => ArrivalPattern::Poisson,
        })
    }

    pub fn has_physics(&self) -> bool {
        self.rolling != Rolling::Norms
    }

    pub fn trimming_policy(&self) -> TrimmingPolicy {
        self.hump.trimming.policy.unwrap_or(if self.has_physics() {
            TrimmingPolicy::OnDemand
        } else {
            TrimmingPolicy::EveryNTrains
        })
    }
}

impl Yard {
    /// The same yard with other counts, lengths or traffic. Sorting tracks that are added take overflow.
    pub fn with(&self, change: impl FnOnce(&mut ScenarioKeys)) -> Arc<Self> {
        let mut yard = Self { chosen_tactics: OnceLock::new(), ..self.clone() };
        change(&mut yard.keys);
        yard.track = TrackDesign::new(&yard.keys.sorting_park, &yard.keys.damage);
        Arc::new(yard)
    }

    /// The days that are measured.
    pub fn days(&self) -> f64 {
        let period = self.timetable.as_ref().map_or(1.0, |timetable| (timetable.period / DAY) as f64);
        self.keys.run.days.unwrap_or((USUAL_DAYS / period).ceil() * period)
    }

    pub fn trains_per_day(&self) -> f64 {
        self.timetable.as_ref().map_or(self.keys.traffic.trains_per_day, |timetable| timetable.trains_per_day())
    }

    pub fn wagons_per_train(&self) -> f64 {
        let drawn = self.keys.traffic.wagons_per_train.mean();
        self.timetable
            .as_ref()
            .map_or(drawn, |timetable| mean(timetable.trains.iter().map(|train| train.wagons.map_or(drawn, f64::from))))
    }

    pub fn transit_trains_per_day(&self) -> f64 {
        let listed = self
            .timetable
            .as_ref()
            .map_or(0.0, |timetable| timetable.transit.len() as f64 * DAY as f64 / timetable.period as f64);
        self.keys.traffic.transit.trains_per_day + listed
    }

    pub fn is_flexible(&self) -> bool {
        self.keys.sorting_park.assignment == Assignment::Flexible
    }

    /// The sorting tracks that take overflow, and no destination.
    pub fn spare_tracks(&self) -> impl Iterator<Item = usize> {
        let is_spare =
            |track: &usize| !self.is_flexible() && self.layout.services_of_track.get(*track).is_none_or(Vec::is_empty);
        (0..self.keys.sorting_park.tracks).filter(is_spare)
    }

    pub fn demand_wagons_per_day(&self) -> f64 {
        self.trains_per_day() * self.wagons_per_train()
    }

    /// How many wagons of the mix a sorting track holds.
    pub fn track_wagons(&self) -> f64 {
        let park = &self.keys.sorting_park;
        park.wagons_per_track.map_or(park.length_m / self.mix.mean_wagon_length_m(), f64::from)
    }

    /// The wagons of a full outbound train, on average.
    pub fn outbound_wagons(&self) -> f64 {
        let forming = &self.keys.forming;
        let by_length = forming.train_length_m.map(|length_m| length_m / self.mix.mean_wagon_length_m());
        let by_mass = forming.train_mass_t.map(|mass_t| mass_t / self.mix.mean_wagon_mass_t());
        [forming.wagon_limit().map(|wagons| wagons.mean()), by_length, by_mass]
            .into_iter()
            .flatten()
            .fold(f64::INFINITY, f64::min)
    }

    /// What pulling a train out over point retarders adds: minutes, and MJ.
    pub fn pull_out(&self, wagons: f64) -> (f64, f64) {
        let (park, wagon_m) = (&self.keys.sorting_park, self.mix.mean_wagon_length_m());
        let Some(keys) = park.point_retarders.pull_out.as_ref().filter(|_| self.keys.has_physics()) else {
            return (0.0, 0.0);
        };
        let (clear_m, work_j) = park.pulled_over_devices(wagons * wagon_m, self.mix.mean_axles() / wagon_m);
        let slowed_min = 0.06 * clear_m * (1.0 / keys.max_km_h - 1.0 / self.keys.forming.transfer_km_h).max(0.0);
        (slowed_min + work_j / keys.power_kw / 60_000.0, work_j / 1e6)
    }

    /// The half of the park, 0 or 1, that a destination lies in.
    pub fn half_of(&self, destination: u32) -> usize {
        self.layout.destinations[destination as usize].half
    }
}
