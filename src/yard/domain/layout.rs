//! Where the destinations gather, and in which trains they leave.

use super::clock::{DAY, Tick};
use super::load::Load;
use crate::stats::{Amount, Stream};

#[derive(Clone, Debug)]
pub struct Destination {
    pub name: String,
    /// Its sorting tracks, from 0; none where tracks are assigned as they are needed.
    pub tracks: Vec<usize>,
    /// The half of the park that it lies in, 0 or 1. With one descent track it is 0.
    pub half: usize,
    /// Its share of the wagons.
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
    /// It is formed at set times, not when it is full.
    pub by_clock: bool,
    /// The times of day at which it may leave, in order.
    pub paths: Vec<Tick>,
    pub min_wagons: u32,
    pub most_wagons: Option<Amount>,
    pub most_length_m: f64,
    pub most_mass_t: f64,
    pub extra_track_min: f64,
}

#[derive(Clone, Debug)]
pub struct Layout {
    pub destinations: Vec<Destination>,
    pub services: Vec<Service>,
    /// For each sorting track, the services that take wagons from it for good.
    pub services_of_track: Vec<Vec<usize>>,
    /// Times of day, in order, with the service that is then due.
    pub departures: Vec<(Tick, usize)>,
    /// The departure park's own paths, in order.
    pub paths: Vec<Tick>,
}

impl Service {
    pub fn has_set_times(&self) -> bool {
        self.by_clock || !self.paths.is_empty()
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

    /// Whether a departure at this time keeps the headway to every train's own paths.
    pub fn is_clear_of_own_paths(&self, at: Tick, headway: Tick) -> bool {
        let mut own_paths = self.services.iter().flat_map(|service| &service.paths);
        headway == 0 || own_paths.all(|path| (headway..=DAY - headway).contains(&((at + DAY - path) % DAY)))
    }

    /// A service's cut-off times, in order.
    pub fn cut_offs(&self, service: usize) -> impl Iterator<Item = Tick> {
        self.departures.iter().filter(move |departure| departure.1 == service).map(|departure| departure.0)
    }

    /// How often a service can run a day: the fewer of its cut-offs and its paths. None if it has neither.
    pub fn times_a_day(&self, service: usize) -> Option<usize> {
        [self.cut_offs(service).count(), self.services[service].paths.len()]
            .into_iter()
            .filter(|times| *times > 0)
            .min()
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
