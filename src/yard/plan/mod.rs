//! A checked scenario, with everything that its keys name looked up.

pub mod cycle;
pub mod days;
mod full_train;
pub mod mean_times;
mod norms;

use std::sync::{Arc, OnceLock};

use crate::filling::{Assignment, GONDOLA_LENGTH_M, GONDOLA_MASS_T, Holding, TrackDesign};
use crate::rolling::case::CaseModel;
use crate::rolling::descent::Descent;
use crate::rolling::{Mix, Runner, Sky, Wagons};
use crate::stats::{Shares, mean};
use crate::working::Working;
use crate::yard::domain::clock::{DAY, Tick, common_period_days, ticks};
use crate::yard::domain::{
    DailyBreaks, FloodTactics, Layout, LocalWork, Readying, Resource, Service, Tactics, Timetable, TimetableTrain,
    TrainRoom,
};
use crate::yard::keys::{ArrivalPattern, Rolling, ScenarioKeys, TrimmingPolicy};

const USUAL_DAYS: f64 = 120.0;

#[derive(Clone, Debug)]
pub struct Yard {
    pub keys: ScenarioKeys,
    pub mix: Mix,
    pub sky: Sky,
    pub track: TrackDesign,
    pub layout: Layout,
    pub destination_shares: Shares,
    /// None with no local destination.
    pub local_work: Option<LocalWork>,
    pub timetable: Option<Arc<Timetable>>,
    /// The yard's destination for each of the timetable's, and the mix's type for each of its types.
    pub timetable_destinations: Vec<u32>,
    pub timetable_types: Vec<u32>,
    /// The single wagons that take the place of the mix.
    pub runners: Vec<Wagons>,
    /// The hump's daily breaks in order: the time of day and the length.
    pub breaks: Vec<(Tick, Tick)>,
    pub tail_breaks: DailyBreaks,
    pub crew_breaks: DailyBreaks,
    /// With `whole_route`: the main descent, and the low one if there is one.
    pub descents: Vec<Descent>,
    /// The humps that those are of, whole.
    pub humps: Vec<Arc<CaseModel>>,
    /// The ways from each half's own descent track, where the main hump has several.
    pub parallel: Option<Descent>,
    pub pace_runner: Option<Runner>,
    /// With `whole_route`: the catalogue name or the file of the main descent.
    pub hump_design: Option<String>,
    /// How many of the sorting tracks' last zones are holders that a study added, and that do not stand yet.
    pub added_holder_zones: usize,
    /// Chosen when they are first needed.
    pub chosen_flood_tactics: OnceLock<FloodTactics>,
    pub chosen_tactics: OnceLock<Tactics>,
    /// Worked out when they are first needed.
    pub known_train_rooms: OnceLock<Vec<TrainRoom>>,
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
        let mut yard = Self {
            chosen_flood_tactics: OnceLock::new(),
            chosen_tactics: OnceLock::new(),
            known_train_rooms: OnceLock::new(),
            ..self.clone()
        };
        change(&mut yard.keys);
        yard.track = TrackDesign::new(&yard.keys.sorting_park, &yard.keys.damage);
        Arc::new(yard)
    }

    /// The days after which the arrivals' pattern and the trains' running days repeat.
    pub fn period_days(&self) -> f64 {
        let of_arrivals = match &self.timetable {
            Some(timetable) => timetable.period / DAY,
            None if self.keys.traffic.by_weekday.is_empty() => 1,
            None => 7,
        };
        common_period_days([of_arrivals, self.layout.period() / DAY]) as f64
    }

    /// The days that are measured.
    pub fn days(&self) -> f64 {
        let period = self.period_days();
        self.keys.run.days.unwrap_or((USUAL_DAYS / period).ceil() * period)
    }

    /// How long a run must be to meet each kind of interruption often enough.
    pub fn days_for_interruptions(&self) -> f64 {
        let interruptions = &self.keys.interruptions;
        let daily = (!interruptions.breaks.is_empty()).then_some(10.0 * 24.0);
        let servicing = interruptions.servicing.as_ref().map(|servicing| 10.0 * servicing.every_h);
        let failures = interruptions.failures.as_ref().map(|failures| 50.0 * failures.mean_between_h);
        ([daily, servicing, failures].into_iter().flatten().fold(0.0, f64::max) / 24.0).min(365.0)
    }

    /// The minutes a day in which breaks stop a tail locomotive or a crew.
    pub fn stopped_min(&self, resource: Resource) -> f64 {
        if resource == Resource::TailLocomotive { &self.tail_breaks } else { &self.crew_breaks }.minutes_a_day()
    }

    /// The minutes a day in which one can work.
    pub fn working_min(&self, resource: Resource) -> f64 {
        1440.0 - self.stopped_min(resource)
    }

    /// The trains to be humped a day, before `traffic.scale`.
    pub fn unscaled_trains_per_day(&self) -> f64 {
        self.timetable.as_ref().map_or(self.keys.traffic.trains_per_day, |timetable| timetable.trains_per_day())
    }

    pub fn trains_per_day(&self) -> f64 {
        self.keys.traffic.scale * self.unscaled_trains_per_day()
    }

    /// Of the inbound trains, leaving out the rare ones of a distribution.
    pub fn longest_train_wagons(&self) -> f64 {
        let usual = self.keys.traffic.wagons_per_train.usual_most();
        self.timetable.as_ref().map_or(usual, |timetable| {
            timetable.trains.iter().map(|train| train.wagons.map_or(usual, f64::from)).fold(0.0, f64::max)
        })
    }

    pub fn longest_train_m(&self) -> f64 {
        self.longest_train_wagons() * self.mix.mean_wagon_length_m()
    }

    /// The same yard with so many trains to hump a day.
    pub fn at_traffic(&self, trains_per_day: f64) -> Arc<Self> {
        self.with(|keys| match &self.timetable {
            Some(timetable) => keys.traffic.scale = trains_per_day / timetable.trains_per_day(),
            None => (keys.traffic.trains_per_day, keys.traffic.scale) = (trains_per_day, 1.0),
        })
    }

    /// Each row of a timetable has so many train numbers, for itself and for the trains like it that scaling adds.
    pub fn numbers_a_row(&self) -> u64 {
        if self.timetable.is_some() { self.keys.traffic.scale.ceil() as u64 } else { 1 }
    }

    /// The timetable's row for an inbound train.
    pub fn listed_train(&self, number: u64) -> Option<&TimetableTrain> {
        self.timetable.as_ref().map(|timetable| timetable.train(number / self.numbers_a_row()))
    }

    pub fn wagons_per_train(&self) -> f64 {
        let drawn = self.keys.traffic.wagons_per_train.mean();
        self.timetable
            .as_ref()
            .map_or(drawn, |timetable| mean(timetable.trains.iter().map(|train| train.wagons.map_or(drawn, f64::from))))
    }

    pub fn transit_trains_per_day(&self) -> f64 {
        let listed = self.timetable.as_ref().map_or(0.0, |timetable| timetable.transit_trains_per_day());
        self.keys.traffic.transit.trains_per_day + listed
    }

    /// Whether any train or trip to the sidings goes only at set times.
    pub fn has_set_times(&self) -> bool {
        self.has_timed_departures() || self.layout.services.iter().any(Service::has_set_times)
    }

    /// Whether any train is formed, or leaves, only at set times.
    pub fn has_timed_departures(&self) -> bool {
        self.layout.services.iter().any(|service| service.is_timed_train())
            || self.layout.directions.iter().any(|direction| !direction.paths.is_empty())
    }

    /// Whether some train leaves only on paths of its own.
    pub fn has_own_paths(&self) -> bool {
        self.layout.services.iter().any(|service| !service.paths.is_empty())
    }

    /// The longest stay on any sidings, which start empty. 0 with none.
    pub fn longest_stay_days(&self) -> f64 {
        let stays = self.layout.services.iter().filter_map(|service| Some(service.trips?.stay));
        stays.max().unwrap_or(0) as f64 / DAY as f64
    }

    /// The second humpings of local and faulty wagons, for each wagon that arrives.
    pub fn humped_back_share(&self) -> f64 {
        let local = self.layout.services.iter().filter(|service| service.trips.is_some());
        local.map(|service| self.layout.destinations[service.destinations[0]].flow).sum::<f64>() + 0.0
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
        self.track_wagons_in(&mut Working::unkept())
    }

    #[inline]
    pub(in crate::yard) fn track_wagons_in(&self, working: &mut Working) -> f64 {
        let park = &self.keys.sorting_park;
        match park.wagons_per_track {
            Some(wagons) => wagons.into(),
            None => {
                step!(working, m_track = l_sorting / l_mean; l_sorting = park.length_m, l_mean = self.mix.mean_wagon_length_m())
            }
        }
    }

    /// The holders that a sorting track needs for the longest full train, and those that it has.
    pub fn holding(&self) -> Holding {
        let forming = &self.keys.forming;
        let usual = forming.wagon_limit().map_or(f64::INFINITY, |wagons| wagons.usual_most());
        let of_named = forming.trains.iter().filter_map(|train| Some(train.wagons_per_train.as_ref()?.usual_most()));
        let by_count = of_named.fold(usual, f64::max);
        let other_limits = [
            forming.train_length_m.map(|length_m| length_m / GONDOLA_LENGTH_M),
            forming.train_mass_t.map(|mass_t| mass_t / GONDOLA_MASS_T),
            self.keys.sorting_park.wagons_per_track.map(f64::from),
        ];
        self.track.holding(other_limits.into_iter().flatten().fold(by_count, f64::min))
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

    /// The fewest tracks from which a train of all a service's groups is drawn.
    pub fn usual_tracks(&self, service: &Service, wagons: f64) -> usize {
        let groups =
            service.destinations.iter().filter(|&&destination| self.layout.destinations[destination].flow > 0.0);
        let tracks = groups.count().max((wagons / self.track_wagons()).ceil() as usize);
        if self.is_flexible() { tracks } else { tracks.min(service.tracks.len()) }.max(1)
    }

    /// From the start of a train's forming until it stands on its departure track, at the mean times.
    pub fn usual_delivery_min(&self, service: &Service, wagons: u32, tracks: usize) -> f64 {
        let keys = &self.keys;
        keys.usual_forming_min(wagons)
            + service.usual_sorting_min(wagons.into())
            + service.extra_track_min * tracks.saturating_sub(1) as f64
            + keys.usual_transfer_min(wagons) * keys.transfer_train_share(wagons)
            + self.pull_out(wagons.into()).0
    }

    /// The same until it is ready to leave.
    pub fn usual_readying_min(&self, service: &Service, wagons: u32, tracks: usize) -> f64 {
        let park = self.keys.departure_park.as_ref();
        self.usual_delivery_min(service, wagons, tracks)
            + park.map_or(0.0, |park| park.inspection_min.mean() + park.locomotive_wait_min.mean())
    }

    /// The same, with the breaks that may stop it.
    pub fn usual_readying(&self, service: &Service, wagons: u32, tracks: usize) -> Readying<'_> {
        let inspection_min = self.keys.departure_park.as_ref().map_or(0.0, |park| park.inspection_min.mean());
        Readying {
            unbroken: ticks(self.usual_readying_min(service, wagons, tracks)),
            stages: [
                (ticks(self.usual_delivery_min(service, wagons, tracks)), &self.tail_breaks),
                (ticks(inspection_min), &self.crew_breaks),
            ],
        }
    }

    /// The half of the park, 0 or 1, that a destination lies in.
    pub fn half_of(&self, destination: u32) -> usize {
        self.layout.destinations[destination as usize].half
    }
}
