//! How much traffic the trains with set times can carry.
//!
//! ```text
//! load of a train = wagons a day for its destinations / (its times a day × its most wagons)
//! ```

use std::cmp::Reverse;

use super::sharing::{Flow, loads};
use crate::stats::{Amount, Purpose, Seed};
use crate::yard::domain::{Arrival, Consignment, Load, Service, TrainRoom};
use crate::yard::plan::Yard;

/// So many trains are made up on paper, to see how many wagons their length and mass allow.
const SAMPLE_TRAINS: u32 = 400;

impl Yard {
    /// One for each service.
    pub fn train_rooms(&self) -> &[TrainRoom] {
        self.known_train_rooms.get_or_init(|| {
            let layout = &self.layout;
            let cuts = if layout.services.iter().any(Service::has_set_times) { self.sample_cuts() } else { Vec::new() };
            let most_wagons: Vec<f64> =
                layout.services.iter().map(|service| self.most_wagons(service, &cuts, true)).collect();
            let room_a_day = |service| layout.times_a_day(service).unwrap_or(0.0) * most_wagons[service];
            let rooms: Vec<f64> = (0..layout.services.len()).map(room_a_day).collect();
            let mut flows = Vec::new();
            for (destination, share) in layout.destinations.iter().zip(self.wagon_shares()) {
                if share > 0.0 && destination.services.iter().all(|&service| layout.services[service].is_timed_train())
                {
                    flows.push(Flow { wagons: share, trains: destination.services.clone() });
                }
            }
            let room = |(service, load): (usize, f64)| TrainRoom {
                most_wagons: most_wagons[service],
                uncut_wagons: self.most_wagons(&layout.services[service], &cuts, false),
                full_at_wagons_per_day: 1.0 / load,
            };
            loads(&flows, &rooms).into_iter().enumerate().map(room).collect()
        })
    }

    /// A service's load. It has none if its wagons can leave at any time.
    pub fn train_load(&self, service: usize) -> Option<f64> {
        if self.layout.services[service].trips.is_some() {
            return Some(self.full_trips_a_day(service) / self.layout.times_a_day(service)?);
        }
        let full_at = self.train_rooms()[service].full_at_wagons_per_day;
        full_at.is_finite().then(|| self.demand_wagons_per_day() / full_at)
    }

    /// The trips a day that would carry a local destination's wagons if each were full.
    pub fn full_trips_a_day(&self, service: usize) -> f64 {
        let share = self.layout.flow_of(&self.layout.services[service]);
        share * self.demand_wagons_per_day() / self.train_rooms()[service].most_wagons
    }

    /// The most wagons a day for which every train has room; infinite if set times limit none.
    /// Trips to the sidings set no bound: a further one needs only a locomotive, where a train needs a path.
    pub fn trains_bound(&self) -> f64 {
        self.train_rooms().iter().map(|room| room.full_at_wagons_per_day).fold(f64::INFINITY, f64::min)
    }

    /// The services that are full at that traffic.
    pub fn tightest_trains(&self) -> Vec<usize> {
        let (rooms, bound) = (self.train_rooms(), self.trains_bound());
        let is_tightest = |&service: &usize| rooms[service].full_at_wagons_per_day < bound * (1.0 + 1e-6);
        (0..rooms.len()).filter(is_tightest).collect()
    }

    /// The same station, where each train leaves its shared destinations to one that has more room, or as much and
    /// fewer groups. Otherwise the tighter train takes their wagons as they come, and the other never fills.
    /// None if no train has anything to leave.
    pub fn leaving_shared_destinations(&self) -> Option<Self> {
        let (rooms, layout) = (self.train_rooms(), &self.layout);
        let claim = |service: usize| {
            (rooms[service].full_at_wagons_per_day, Reverse(layout.services[service].destinations.len()))
        };
        let mut parted = None;
        for (number, service) in layout.services.iter().enumerate().filter(|(_, service)| service.is_timed_train()) {
            let is_left = |&destination: &usize| {
                layout.destinations[destination].services.iter().any(|&other| claim(other) > claim(number))
            };
            let left: Vec<usize> = service.destinations.iter().copied().filter(is_left).collect();
            for &destination in left.iter().filter(|_| left.len() < service.destinations.len()) {
                parted.get_or_insert_with(|| self.clone()).layout.part(number, destination);
            }
        }
        parted
    }

    /// Each destination's share of the wagons: those that a timetable lists, those that are drawn, and those that come back.
    pub fn wagon_shares(&self) -> Vec<f64> {
        let trains = self.timetable.as_ref().map_or(&[][..], |timetable| &timetable.trains);
        let all_wagons = self.wagons_per_train() * trains.len() as f64;
        let mut shares = vec![0.0; self.layout.destinations.len()];
        for cut in trains.iter().flat_map(|train| &train.cuts) {
            shares[self.timetable_destinations[cut.destination as usize] as usize] +=
                f64::from(cut.wagons) / all_wagons;
        }
        let drawn = 1.0 - shares.iter().sum::<f64>();
        if drawn > 1e-9 {
            for (destination, share) in shares.iter_mut().enumerate() {
                *share += drawn * self.destination_shares.share(destination);
            }
        }
        self.local_work.as_ref().map_or_else(|| shares.clone(), |work| work.gathering(&shares))
    }

    /// Cuts as the trains bring them. The seed is fixed, since this stands for arithmetic.
    pub(super) fn sample_cuts(&self) -> Vec<Consignment> {
        let seed = Seed::new(0, 0);
        let listed = self.timetable.as_ref().map_or(0, |timetable| timetable.trains.len() as u64);
        let mut cuts = Vec::new();
        for row in 0..listed.max(SAMPLE_TRAINS.into()) {
            let number = row * self.numbers_a_row();
            let wagons = self.listed_train(number).and_then(|train| train.wagons);
            let wagons = wagons.unwrap_or(self.keys.traffic.wagons_per_train.mean().round() as u32);
            cuts.extend(self.consist(seed, &Arrival { number, at: 0, wagons }));
        }
        cuts
    }

    /// What a service's tracks hold together, if they are its own for good.
    pub(in crate::yard) fn gathering_room(&self, service: &Service) -> Load {
        let (park, tracks) = (&self.keys.sorting_park, service.tracks.len() as u32);
        let unlimited = Load { wagons: u32::MAX, length_m: f64::INFINITY, mass_t: f64::INFINITY };
        match park.wagons_per_track {
            _ if tracks == 0 => unlimited,
            Some(wagons) => Load { wagons: wagons * tracks, ..unlimited },
            None => Load { length_m: park.length_m * f64::from(tracks), ..unlimited },
        }
    }

    fn most_wagons(&self, service: &Service, sample: &[Consignment], within_tracks: bool) -> f64 {
        let mut limit = Load { wagons: u32::MAX, length_m: service.most_length_m, mass_t: service.most_mass_t };
        // With no paths of its own, a train whose tracks are full just leaves early.
        let just_leaves_early = service.by_clock && service.paths.is_empty() && service.trips.is_none();
        if within_tracks && !just_leaves_early {
            limit = limit.least(&self.gathering_room(service));
        }
        let mean_count = service.most_wagons.as_ref().map(Amount::mean);
        if !service.has_set_times() {
            let by_size =
                Load::default().room_for(&limit, self.mix.mean_wagon_length_m(), self.mix.mean_wagon_mass_t());
            return mean_count.unwrap_or(f64::INFINITY).min(by_size.into());
        }
        // Only a timetable's lists make one destination's wagons differ from another's.
        let is_own = |cut: &&Consignment| service.destinations.contains(&(cut.destination as usize));
        let has_lists = !self.timetable_destinations.is_empty() && sample.iter().any(|cut| is_own(&cut));
        let cuts: Vec<_> = sample.iter().filter(|cut| !has_lists || is_own(cut)).map(|cut| &cut.wagons).collect();
        let mut wagons = cuts.iter().flat_map(|cut| std::iter::repeat_n(cut, cut.count as usize)).cycle().peekable();
        let stream = &mut Seed::new(0, 0).stream(Purpose::OutboundLength, 0);
        let (mut allowed, mut taken) = (0.0, 0.0);
        for _ in 0..SAMPLE_TRAINS {
            let drawn = service.draw_limit(stream);
            let (limit, mut train) = (limit.least(&drawn), Load::default());
            while let Some(cut) =
                wagons.next_if(|cut| train.room_for(&limit, self.mix.wagon_length_m(cut), cut.wagon_mass_t) > 0)
            {
                train.add(1, self.mix.wagon_length_m(cut), cut.wagon_mass_t);
            }
            allowed += f64::from(drawn.wagons);
            taken += f64::from(train.wagons);
        }
        // As a share of the count, it is exact where length and mass never bind.
        mean_count.map_or(taken / f64::from(SAMPLE_TRAINS), |count| count * taken / allowed)
    }
}
