//! Which tracks are trimmed between two humpings.

use std::sync::Arc;

use super::sorting::ParkState;
use crate::yard::clock::{Tick, ticks};
use crate::yard::train::{Consignment, Train};

#[derive(Clone)]
pub enum TrimmingWanted {
    None,
    Norm(Tick),
    /// The tracks that lack free length for this train's cuts.
    For(Arc<Train>),
    ShortTracks,
}

impl ParkState {
    /// Lists the tracks that a train's cuts are for, with `measure` summed for each.
    fn list_tracks_of(&mut self, train: &Train, measure: impl Fn(&Consignment) -> f64) {
        self.listed.drain(..).for_each(|track| self.needed_m[track] = 0.0);
        for cut in &train.cuts {
            let track = self.own_track(cut);
            if self.needed_m[track] == 0.0 {
                self.listed.push(track);
            }
            self.needed_m[track] += measure(cut);
        }
    }

    /// Lists the tracks to trim, and returns the time that it takes.
    pub(super) fn plan_trimming(&mut self, wanted: &TrimmingWanted) -> Tick {
        let yard = self.shared.yard.clone();
        let keys = &yard.keys.hump.trimming;
        self.listed.drain(..).for_each(|track| self.needed_m[track] = 0.0);
        match wanted {
            TrimmingWanted::None => return 0,
            TrimmingWanted::Norm(length) => return *length,
            TrimmingWanted::For(train) => {
                self.list_tracks_of(train, |cut| f64::from(cut.wagons.count) * yard.mix.wagon_length_m(&cut.wagons))
            }
            TrimmingWanted::ShortTracks => {
                self.listed.extend(0..yard.keys.sorting_park.tracks);
                self.needed_m[..yard.keys.sorting_park.tracks].fill(keys.min_free_m);
            }
        }
        self.listed.retain(|&track| {
            let ground = &self.tracks[track].ground;
            ground.free_m() < std::mem::take(&mut self.needed_m[track]) && ground.windows_m() > 0.0
        });
        ticks(self.listed.iter().map(|&track| keys.track_min(self.tracks[track].ground.windows_m())).sum())
    }
}
