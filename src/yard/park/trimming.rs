//! Which tracks are trimmed between two humpings.

use std::sync::Arc;

use super::state::Park;
use crate::yard::domain::Train;
use crate::yard::domain::clock::{Tick, ticks};

#[derive(Clone)]
pub enum TrimmingWanted {
    None,
    Norm(Tick),
    /// The tracks that lack free length for this train's cuts.
    For(Arc<Train>),
    ShortTracks,
}

impl Park {
    /// The tracks to trim with the free length that each is to get, and the time that it takes.
    pub fn plan_trimming(&self, wanted: &TrimmingWanted) -> (Vec<(usize, f64)>, Tick) {
        let (tracks, ground) = (&self.tracks, &self.ground);
        let (park, keys) = (&tracks.yard.keys.sorting_park, &tracks.yard.keys.hump.trimming);
        let needs_m = match wanted {
            TrimmingWanted::None => return (Vec::new(), 0),
            TrimmingWanted::Norm(length) => return (Vec::new(), *length),
            TrimmingWanted::For(train) => self.lengths_by_track_m(train),
            TrimmingWanted::ShortTracks => vec![keys.min_free_m; park.tracks],
        };
        // A track whose train is due is left to the tail, which pulls it down.
        let lacking = needs_m
            .into_iter()
            .enumerate()
            .filter(|&(track, needed_m)| ground.is_blocked(track, needed_m) && !tracks.will_clear(track));
        let listed: Vec<_> = lacking.map(|(track, needed_m)| (track, tracks.wanted_free_m(track, needed_m))).collect();
        let length =
            ticks(listed.iter().map(|&(track, free_m)| keys.track_min(ground.to_close_m(track, free_m))).sum());
        (listed, length)
    }

    /// The length that each track gets of a train's cuts.
    fn lengths_by_track_m(&self, train: &Train) -> Vec<f64> {
        let tracks = &self.tracks;
        let mut lengths_m = vec![0.0; tracks.yard.keys.sorting_park.tracks];
        for cut in &train.cuts {
            let Some(track) = self.shared.rules.placing.own_track(tracks, cut) else { continue };
            lengths_m[track] += f64::from(cut.wagons.count) * tracks.yard.mix.wagon_length_m(&cut.wagons);
        }
        lengths_m
    }
}
