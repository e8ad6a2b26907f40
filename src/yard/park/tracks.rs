//! All the sorting tracks, and the outbound trains that gather on them.

use std::sync::Arc;

use super::track::{Draw, Placed, SortingTrack};
use crate::stats::{Purpose, Seed, Stream};
use crate::yard::Yard;
use crate::yard::norms::Load;

/// It is indexed by track. After the sorting tracks comes a pool for each half of the park. Pools hold
/// misrouted wagons and those for the other half; they have no physics and no limit.
pub struct Tracks {
    pub yard: Arc<Yard>,
    tracks: Vec<SortingTrack>,
    /// The tracks that no destination uses.
    overflow: Vec<usize>,
    /// For each service: the most that its next train takes, and the stream that this is drawn from.
    limits: Vec<(Load, Stream)>,
    /// False where trains leave as they fill, whatever their set times.
    keeps_times: bool,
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
    pub fn new(yard: &Arc<Yard>, seed: Seed, keeps_times: bool) -> Self {
        let park = &yard.keys.sorting_park;
        let limit = |service: &crate::yard::Service| {
            let mut stream = seed.stream(Purpose::OutboundLength, service.tracks[0] as u64);
            (yard.keys.forming.draw_limit(&mut stream), stream)
        };
        Self {
            tracks: (0..park.tracks + 2).map(|_| SortingTrack::new(park.length_m)).collect(),
            overflow: (0..park.tracks)
                .filter(|&track| yard.layout.services_of_track.get(track).is_none_or(Vec::is_empty))
                .collect(),
            limits: yard.layout.services.iter().map(limit).collect(),
            yard: yard.clone(),
            keeps_times,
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
        self.yard.layout.services_of_track.get(index).map_or(&[], Vec::as_slice)
    }

    pub fn limit(&self, service: usize) -> &Load {
        &self.limits[service].0
    }

    pub fn gathered(&self, service: usize) -> Load {
        self.yard.layout.services[service].tracks.iter().map(|&track| self[track].gathered()).sum()
    }

    /// About how many more metres of wagons a track must take for its train, or for a batch to be humped again.
    pub fn rest_of_train_m(&self, index: usize) -> f64 {
        let (mix, batch) = (&self.yard.mix, self.yard.keys.hump.rehumping.wagons);
        let (wagon_m, mass_t) = (mix.mean_wagon_length_m(), mix.mean_wagon_mass_t());
        let room = |&service: &usize| self.gathered(service).room_for(self.limit(service), wagon_m, mass_t);
        let wagons = self.services_of(index).iter().map(room).max();
        wagon_m * f64::from(wagons.unwrap_or(batch.saturating_sub(self[index].gathered().wagons)))
    }

    /// Whether a service that leaves when it is full is so.
    pub fn is_full(&self, service: usize) -> bool {
        !(self.keeps_times && self.yard.layout.services[service].by_clock)
            && self.gathered(service).reaches(self.limit(service))
    }

    /// Whether room will be freed on a track with no further wagon.
    pub fn will_clear(&self, index: usize) -> bool {
        self[index].has_train_due() || self.services_of(index).iter().any(|&service| self.is_full(service))
    }

    /// Takes a service's oldest wagons, up to its limits, with the misrouted cuts among them. `each` is told of
    /// them and their track. Returns what comes off each track.
    pub fn take_train(&mut self, service: usize, mut each: impl FnMut(usize, Placed)) -> Vec<Draw> {
        let (yard, (limit, stream)) = (&*self.yard, &mut self.limits[service]);
        let mut draws: Vec<Draw> =
            yard.layout.services[service].tracks.iter().map(|&track| Draw { track, ..Draw::default() }).collect();
        let mut load = Load::default();
        loop {
            let fronts = draws.iter_mut().filter_map(|draw| Some((*self.tracks[draw.track].oldest()?, draw)));
            let Some((oldest, draw)) = fronts.min_by_key(|(oldest, _)| oldest.since) else { break };
            let (length_m, mass_t) = (yard.mix.wagon_length_m(&oldest.cut.wagons), oldest.cut.wagons.wagon_mass_t);
            let count = if oldest.misrouted { u32::MAX } else { load.room_for(limit, length_m, mass_t) };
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
            *limit = yard.keys.forming.draw_limit(stream);
        }
        draws
    }
}
