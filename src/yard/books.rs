//! All the sorting tracks, and the outbound trains that gather on them.

use std::sync::Arc;

use crate::stats::{Purpose, Seed, Stream};
use crate::yard::domain::clock::NEVER;
use crate::yard::domain::{Draw, Load, Placed, Service, SortingTrack, Tactics};
use crate::yard::plan::Yard;

/// Which of a service's wagons a train takes.
pub enum Pick {
    Oldest,
    /// The oldest on these tracks.
    Tracks(Vec<usize>),
    /// This track is full, so its wagons go first, and the train leaves before its time.
    ForRoom(usize),
}

/// It is indexed by track. After the sorting tracks comes a pool for each half of the park. Pools hold
/// misrouted wagons and those for the other half; they have no physics and no limit.
pub struct Tracks {
    pub yard: Arc<Yard>,
    tracks: Vec<SortingTrack>,
    /// The tracks that no destination uses.
    overflow: Vec<usize>,
    /// Who has which tracks now. These change only where tracks are flexible.
    of_destination: Vec<Vec<usize>>,
    of_service: Vec<Vec<usize>>,
    holders: Vec<Option<usize>>,
    /// So many tracks, from the first, may be given to a destination.
    flexible_in_use: usize,
    /// For each destination: its track, if it always has that one alone.
    only_tracks: Vec<Option<usize>>,
    /// For each track: the service that waits there for a full train, if it has that track alone and the track no other.
    lone_services: Vec<Option<usize>>,
    /// For each destination, the wagons that have arrived and are not yet humped; counted only for the dispatcher.
    pub expected: Vec<u32>,
    /// For each service: the most that its next train takes, and the stream that this is drawn from.
    limits: Vec<(Load, Stream)>,
    /// False where trains leave as they fill, whatever their set times.
    keeps_times: bool,
    /// A dispatcher decides when the trains with no set times are formed.
    has_dispatcher: bool,
}

impl std::ops::Index<usize> for Tracks {
    type Output = SortingTrack;

    fn index(&self, index: usize) -> &SortingTrack {
        &self.tracks[index]
    }
}

impl std::ops::IndexMut<usize> for Tracks {
    fn index_mut(&mut self, index: usize) -> &mut SortingTrack {
        &mut self.tracks[index]
    }
}

impl Tracks {
    pub fn new(yard: &Arc<Yard>, seed: Seed, tactics: Tactics, keeps_times: bool, has_dispatcher: bool) -> Self {
        let park = &yard.keys.sorting_park;
        let limit = |(number, service): (usize, &Service)| {
            let is_alone = service.tracks.first().filter(|&&track| yard.layout.services_of_track[track].len() == 1);
            let mut stream =
                seed.stream(Purpose::OutboundLength, is_alone.map_or(1024 + number, |track| *track) as u64);
            (service.draw_limit(&mut stream), stream)
        };
        let only = |all: &[usize]| all.first().copied().filter(|_| all.len() == 1 && !yard.is_flexible());
        let lone_service = |track: usize| {
            let service = only(yard.layout.services_of_track.get(track)?)?;
            let own = &yard.layout.services[service];
            only(&own.tracks).filter(|_| !own.by_clock && !has_dispatcher).map(|_| service)
        };
        Self {
            tracks: (0..park.tracks + 2).map(|_| SortingTrack::new(park)).collect(),
            flexible_in_use: if yard.is_flexible() { tactics.working_tracks.unwrap_or(park.tracks) } else { 0 },
            overflow: yard.spare_tracks().collect(),
            of_destination: yard.layout.destinations.iter().map(|own| own.tracks.clone()).collect(),
            of_service: yard.layout.services.iter().map(|own| own.tracks.clone()).collect(),
            holders: vec![None; park.tracks + 2],
            only_tracks: yard.layout.destinations.iter().map(|own| only(&own.tracks)).collect(),
            lone_services: (0..park.tracks + 2).map(lone_service).collect(),
            expected: vec![0; yard.layout.destinations.len()],
            limits: yard.layout.services.iter().enumerate().map(limit).collect(),
            yard: yard.clone(),
            keeps_times,
            has_dispatcher,
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = &SortingTrack> {
        self.tracks.iter()
    }

    pub fn overflow(&self) -> &[usize] {
        &self.overflow
    }

    pub fn is_pool(&self, index: usize) -> bool {
        index >= self.yard.keys.sorting_park.tracks
    }

    /// The services that take wagons from a track: none for an overflow track or a pool.
    pub fn services_of(&self, index: usize) -> &[usize] {
        let layout = &self.yard.layout;
        match self.holders[index] {
            Some(destination) => &layout.destinations[destination].services,
            None => layout.services_of_track.get(index).map_or(&[], Vec::as_slice),
        }
    }

    pub fn of_destination(&self, destination: u32) -> &[usize] {
        &self.of_destination[destination as usize]
    }

    #[inline(always)]
    pub fn only_track(&self, destination: u32) -> Option<usize> {
        self.only_tracks[destination as usize]
    }

    /// The usual case, found quickly: a track gathers for one train alone, and that is not yet full.
    #[inline(always)]
    pub fn is_still_gathering(&self, index: usize) -> bool {
        self.lone_services[index].is_some_and(|service| !self[index].gathered().reaches(self.limit(service)))
    }

    pub fn of_service(&self, service: usize) -> &[usize] {
        &self.of_service[service]
    }

    /// The flexible tracks that no destination holds.
    pub fn vacant(&self) -> impl Iterator<Item = usize> {
        (0..self.flexible_in_use).filter(|&index| self.holders[index].is_none())
    }

    /// Gives a flexible track to a destination, if it is vacant. Returns whether it was.
    #[inline]
    pub fn claim(&mut self, index: usize, destination: u32) -> bool {
        let vacant = self.yard.is_flexible() && self.holders[index].is_none();
        if vacant {
            self.holders[index] = Some(destination as usize);
            self.of_destination[destination as usize].push(index);
            self.yard.layout.destinations[destination as usize]
                .services
                .iter()
                .for_each(|&service| self.of_service[service].push(index));
        }
        vacant
    }

    /// Frees the room of wagons that were taken, and the track itself if it is flexible and now empty.
    pub fn draw_off(&mut self, draw: &Draw) {
        self.tracks[draw.track].draw_off(draw);
        if let Some(destination) = self.holders[draw.track].take_if(|_| self.tracks[draw.track].wagons() == 0) {
            self.of_destination[destination].retain(|own| *own != draw.track);
            self.yard.layout.destinations[destination]
                .services
                .iter()
                .for_each(|&service| self.of_service[service].retain(|own| *own != draw.track));
        }
    }

    /// Whether the dispatcher decides when a service's train is formed.
    pub fn is_dispatched(&self, service: usize) -> bool {
        self.keeps_times && self.has_dispatcher && !self.yard.layout.services[service].by_clock
    }

    pub fn limit(&self, service: usize) -> &Load {
        &self.limits[service].0
    }

    /// About how many wagons make a service's next train full.
    pub fn full_train_wagons(&self, service: usize) -> u32 {
        let mix = &self.yard.mix;
        Load::default().room_for(self.limit(service), mix.mean_wagon_length_m(), mix.mean_wagon_mass_t())
    }

    #[inline]
    pub fn gathered(&self, service: usize) -> Load {
        match &self.of_service[service][..] {
            [only] => self[*only].gathered(),
            several => several.iter().map(|&track| self[track].gathered()).sum(),
        }
    }

    /// About how many more metres of wagons a track must take for its train, or for a batch to be humped again.
    pub fn rest_of_train_m(&self, index: usize) -> f64 {
        let (mix, batch) = (&self.yard.mix, self.yard.keys.hump.rehumping.wagons);
        let (wagon_m, mass_t) = (mix.mean_wagon_length_m(), mix.mean_wagon_mass_t());
        let room = |&service: &usize| self.gathered(service).room_for(self.limit(service), wagon_m, mass_t);
        let wagons = self.services_of(index).iter().map(room).max();
        wagon_m * f64::from(wagons.unwrap_or(batch.saturating_sub(self[index].gathered().wagons)))
    }

    /// The free length that trimming gives a track which lacks `needed_m`: room for the rest of its train, and no more.
    pub fn wanted_free_m(&self, index: usize, needed_m: f64) -> f64 {
        // Forming pulls the wagons down anyway.
        if self.will_clear(index) { needed_m } else { needed_m.max(self.rest_of_train_m(index)) }
    }

    /// Whether a service that leaves when it is full is so.
    #[inline]
    pub fn is_full(&self, service: usize) -> bool {
        let waits_for_clock = self.keeps_times && self.yard.layout.services[service].by_clock;
        !waits_for_clock && !self.is_dispatched(service) && self.gathered(service).reaches(self.limit(service))
    }

    /// The same, without the wagons whose humping still goes on.
    pub fn stands_full(&self, service: usize) -> bool {
        let tracks = || self.of_service[service].iter().map(|&track| &self[track]);
        if !self.is_full(service) {
            return false;
        }
        if !tracks().any(SortingTrack::is_receiving) {
            return true;
        }
        let mut standing = Load::default();
        for placed in tracks().flat_map(SortingTrack::cuts).filter(|placed| placed.since != NEVER && !placed.misrouted)
        {
            let wagons = &placed.cut.wagons;
            standing.add(wagons.count as i32, self.yard.mix.wagon_length_m(wagons), wagons.wagon_mass_t);
        }
        standing.reaches(self.limit(service))
    }

    /// Whether room will be freed on a track with no further wagon.
    pub fn will_clear(&self, index: usize) -> bool {
        self[index].has_train_due() || self.services_of(index).iter().any(|&service| self.is_full(service))
    }

    /// Takes a service's oldest wagons, up to its limits, with the misrouted cuts among them. `each` is told of
    /// them and their track. Returns what comes off each track.
    /// A `Pick` names the tracks, or one whose wagons go first.
    pub fn take_train(&mut self, service: usize, pick: &Pick, mut each: impl FnMut(usize, Placed)) -> Vec<Draw> {
        let (yard, (limit, stream)) = (&*self.yard, &mut self.limits[service]);
        let (tracks, first) = match pick {
            Pick::Tracks(tracks) => (tracks, None),
            Pick::Oldest => (&self.of_service[service], None),
            Pick::ForRoom(track) => (&self.of_service[service], Some(*track)),
        };
        let mut draws: Vec<Draw> = tracks.iter().map(|&track| Draw { track, ..Draw::default() }).collect();
        let mut load = Load::default();
        loop {
            let rank = |draw: &&mut Draw| {
                self.tracks[draw.track]
                    .oldest()
                    .map_or((true, NEVER), |oldest| (first != Some(draw.track), oldest.since))
            };
            let draw = match &mut draws[..] {
                [only] => Some(only),
                several => several.iter_mut().min_by_key(rank),
            };
            let Some((oldest, draw)) = draw.and_then(|draw| Some((self.tracks[draw.track].oldest()?, draw))) else {
                break;
            };
            let (length_m, mass_t) = (yard.mix.wagon_length_m(&oldest.cut.wagons), oldest.cut.wagons.wagon_mass_t);
            let goes_whole = oldest.misrouted || load.has_room(limit, oldest.cut.wagons.count, length_m, mass_t);
            let count = if goes_whole { u32::MAX } else { load.room_for(limit, length_m, mass_t) };
            if count == 0 {
                break;
            }
            let Some(taken) = self.tracks[draw.track].take(count, &yard.mix, draw) else { break };
            if !taken.misrouted {
                load.add(taken.cut.wagons.count as i32, length_m, mass_t);
            }
            each(draw.track, taken);
        }
        draws.retain(|draw| draw.wagons > 0);
        if !draws.is_empty() {
            *limit = yard.layout.services[service].draw_limit(stream);
        }
        draws
    }
}
