//! Where the destinations gather, and in which trains they leave.

use super::clock::{DAY, Tick, common_period_days};
use super::cut::Consignment;
use super::in_order::{GatheredCut, InOrder};
use super::load::Load;
use super::local::Trips;
use super::paths::Paths;
use crate::stats::{Amount, Stream};

#[derive(Clone, Debug)]
pub struct Destination {
    pub name: String,
    /// Its sorting tracks, from 0; none where tracks are assigned as they are needed.
    pub tracks: Vec<usize>,
    /// The half of the park that it lies in, 0 or 1. With one descent track it is 0.
    pub half: usize,
    /// The wagons that gather for it, for each that arrives. Local wagons gather twice.
    pub flow: f64,
    /// The services that take it.
    pub services: Vec<usize>,
}

/// An outbound train that is made up again and again.
#[derive(Clone, Debug)]
pub struct Service {
    pub name: String,
    /// `forming.trains` lists it.
    pub is_listed: bool,
    pub destinations: Vec<usize>,
    /// The sorting tracks that are its own for good, in order.
    pub tracks: Vec<usize>,
    pub direction: usize,
    /// It is formed at set times, not when it is full.
    pub by_clock: bool,
    /// Its set times repeat after so long: a day, unless it runs only on some.
    pub period: Tick,
    /// When it is formed and when it may leave, each in order from the start of a period.
    pub cut_offs: Vec<Tick>,
    pub paths: Vec<Tick>,
    pub min_wagons: u32,
    pub most_wagons: Option<Amount>,
    pub most_length_m: f64,
    pub most_mass_t: f64,
    pub extra_track_min: f64,
    pub in_order: Option<InOrder>,
    /// It takes wagons to the station's own sidings, and does not leave.
    pub trips: Option<Trips>,
}

/// A line on which trains leave.
#[derive(Clone, Debug)]
pub struct Direction {
    pub name: String,
    pub headway: Tick,
    /// Times of day, in order, for the trains that have no paths of their own. With none, they leave at any time.
    pub paths: Vec<Tick>,
    pub transit_share: f64,
}

impl Direction {
    /// Whether a train that is ready may have to wait for it.
    pub fn holds_trains(&self) -> bool {
        self.headway > 0 || !self.paths.is_empty()
    }
}

#[derive(Clone, Debug)]
pub struct Layout {
    pub destinations: Vec<Destination>,
    pub services: Vec<Service>,
    /// For each sorting track, the services that take wagons from it for good.
    pub services_of_track: Vec<Vec<usize>>,
    /// Times of day, in order, with the service that is then due if it runs that day.
    pub departures: Vec<(Tick, usize)>,
    /// The first has no name. It is the departure park's own, for the trains that are in no other.
    pub directions: Vec<Direction>,
}

impl Service {
    pub fn has_set_times(&self) -> bool {
        self.by_clock || !self.paths.is_empty()
    }

    /// Whether it is a train with set times, and not a trip to the sidings.
    pub fn is_timed_train(&self) -> bool {
        self.has_set_times() && self.trips.is_none()
    }

    pub fn own_paths(&self) -> Paths<'_> {
        Paths { times: &self.paths, period: self.period }
    }

    pub fn has_cut_off_at(&self, at: Tick) -> bool {
        self.cut_offs.binary_search(&(at % self.period)).is_ok()
    }

    /// The first at a time or after it.
    pub fn next_cut_off(&self, from: Tick) -> Option<Tick> {
        Paths { times: &self.cut_offs, period: self.period }.next_from(from)
    }

    /// From when it may leave for want of room. With no paths of its own to hold it, that is on a day when it runs.
    pub fn may_leave_early_from(&self, now: Tick) -> Tick {
        let running = self.next_cut_off(now / DAY * DAY).filter(|_| self.paths.is_empty());
        running.map_or(now, |cut_off| now.max(cut_off / DAY * DAY))
    }

    /// How often it can run in a period: the fewer of its cut-offs and its paths. None if it has neither.
    pub fn times_a_round(&self) -> Option<usize> {
        [self.cut_offs.len(), self.paths.len()].into_iter().filter(|times| *times > 0).min()
    }

    /// So many times a period, as times a day.
    pub fn a_day(&self, times: usize) -> f64 {
        times as f64 / (self.period / DAY) as f64
    }

    /// The time to sort these cuts into its order, if it has one. Each comes with its track.
    pub fn sorting_min(&self, cuts: &[(Consignment, usize)]) -> f64 {
        let gathered = |(cut, track): &(Consignment, usize)| {
            let rank = self.destinations.iter().position(|&destination| destination == cut.destination as usize);
            GatheredCut {
                rank: rank.unwrap_or(self.destinations.len()) as u16,
                track: *track,
                wagons: cut.wagons.count,
            }
        };
        self.in_order.as_ref().map_or(0.0, |in_order| in_order.minutes(&Vec::from_iter(cuts.iter().map(gathered))))
    }

    pub fn usual_sorting_min(&self, wagons: f64) -> f64 {
        self.in_order.as_ref().map_or(0.0, |in_order| in_order.usual_min(wagons))
    }

    /// The limits of its next train.
    pub fn draw_limit(&self, stream: &mut Stream) -> Load {
        let wagons = self.most_wagons.as_ref().map_or(u32::MAX, |amount| amount.draw_count(stream));
        Load { wagons, length_m: self.most_length_m, mass_t: self.most_mass_t }
    }
}

impl Layout {
    /// Takes a destination out of a service.
    pub fn part(&mut self, service: usize, destination: usize) {
        self.destinations[destination].services.retain(|&other| other != service);
        let Service { destinations, tracks, .. } = &mut self.services[service];
        destinations.retain(|&other| other != destination);
        tracks.retain(|track| destinations.iter().any(|&kept| self.destinations[kept].tracks.contains(track)));
        for (track, services) in self.services_of_track.iter_mut().enumerate() {
            services.retain(|&other| other != service || tracks.contains(&track));
        }
    }

    /// A service's share of the wagons. A destination's are divided evenly among the services that take it.
    pub fn flow_of(&self, service: &Service) -> f64 {
        let destinations = service.destinations.iter().map(|&destination| &self.destinations[destination]);
        destinations.map(|destination| destination.flow / destination.services.len() as f64).sum()
    }

    pub fn services_to(&self, direction: usize) -> impl Iterator<Item = (usize, &Service)> + Clone {
        self.services
            .iter()
            .enumerate()
            .filter(move |(_, service)| service.direction == direction && service.trips.is_none())
    }

    /// Whether a departure at this time keeps the headway to the own paths of every train in its direction.
    pub fn is_clear_of_own_paths(&self, direction: usize, at: Tick) -> bool {
        let headway = self.directions[direction].headway;
        headway == 0 || self.services_to(direction).all(|(_, service)| service.own_paths().are_clear_of(at, headway))
    }

    /// How often a service can run a day, on average. None if it has no set times.
    pub fn times_a_day(&self, service: usize) -> Option<f64> {
        let service = &self.services[service];
        service.times_a_round().map(|times| service.a_day(times))
    }

    /// After so long, the set times of all services repeat.
    pub fn period(&self) -> Tick {
        common_period_days(self.services.iter().map(|service| service.period / DAY)) * DAY
    }

    /// How many flows gather apart from each other: destinations on the same tracks count as one.
    pub fn flows_gathered(&self) -> usize {
        let flowing = self.destinations.iter().enumerate().filter(|(_, destination)| destination.flow > 0.0);
        flowing
            .map(|(index, own)| (&own.tracks, own.tracks.is_empty().then_some(index)))
            .collect::<std::collections::BTreeSet<_>>()
            .len()
    }
}
