//! Gathering overflow and misrouted wagons into trains to hump again.

use std::sync::Arc;

use super::forming::Formed;
use super::sorting::ParkState;
use super::{Mode, Shared};
use crate::yard::TrainId;
use crate::yard::clock::{NEVER, Tick, ticks};
use crate::yard::train::{Consignment, Origin, Train};

impl ParkState {
    /// Puts a cut in the pool of its half.
    pub(super) fn pool(&mut self, cut: Consignment, now: Tick) {
        let yard = &self.shared.yard;
        if self.shared.mode == Mode::Interval {
            return;
        }
        let pool = yard.keys.sorting_park.tracks
            + if yard.keys.hump.descent_tracks == 2 { yard.half_of(cut.destination) } else { 0 };
        self.tracks[pool].add(cut, yard.mix.wagon_length_m(&cut.wagons), false);
        self.tracks[pool].count_in(now);
        if !self.to_gather.contains(&pool) {
            self.to_gather.push(pool);
        }
    }

    /// Gathers trains to hump again, where enough wagons have waited and most of them would now find room.
    pub(super) fn gather(&mut self, now: Tick) {
        let Shared { yard, seed, .. } = &self.shared;
        let (keys, length_m) = (&yard.keys.hump.rehumping, yard.keys.sorting_park.length_m);
        for &index in &self.to_gather {
            let track = &self.tracks[index];
            let waited = track.cuts.front().is_some_and(|oldest| oldest.since + ticks(60.0 * keys.max_wait_h) <= now);
            if track.trains_due > 0 || !(waited || track.gathered.wagons >= keys.wagons || track.turned_away) {
                continue;
            }
            let mut formed = Formed { track: index, length_m: 0.0, wagons: 0 };
            let (mut cuts, mut with_room) = (Vec::new(), 0);
            for placed in track.cuts.iter().take_while(|placed| placed.since != NEVER) {
                let (count, cut_m) = (
                    placed.cut.wagons.count,
                    f64::from(placed.cut.wagons.count) * yard.mix.wagon_length_m(&placed.cut.wagons),
                );
                if formed.length_m + cut_m > length_m + 1e-6 && !cuts.is_empty() {
                    break;
                }
                let own_tracks = &yard.destinations[placed.cut.destination as usize].tracks;
                with_room += count * u32::from(own_tracks.iter().any(|&own| self.tracks[own].trains_due == 0));
                (formed.length_m, formed.wagons) = (formed.length_m + cut_m, formed.wagons + count);
                cuts.push(placed.cut);
            }
            if !cuts.is_empty() && 2 * with_room >= formed.wagons {
                let track = &mut self.tracks[index];
                track.cuts.drain(..cuts.len());
                track.gathered.wagons -= formed.wagons;
                (track.trains_due, track.turned_away) = (1, false);
                self.gathered[index] = Some(formed);
                self.again.push(Arc::new(Train::new(
                    yard,
                    *seed,
                    TrainId::Again(self.trains_again),
                    Origin::SortingTrack(index),
                    cuts,
                    now,
                    true,
                )));
                self.trains_again += 1;
            }
        }
        self.to_gather.retain(|&index| !self.tracks[index].cuts.is_empty());
    }
}
