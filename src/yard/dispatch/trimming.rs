//! Which tracks are trimmed between two humpings.

use std::sync::Arc;

use super::placing::own_track;
use crate::yard::clock::{Tick, ticks};
use crate::yard::park::{Ground, Tracks};
use crate::yard::traffic::train::Train;

#[derive(Clone)]
pub enum TrimmingWanted {
    None,
    Norm(Tick),
    /// The tracks that lack free length for this train's cuts.
    For(Arc<Train>),
    ShortTracks,
}

/// The tracks to trim, and the time that it takes.
pub fn plan(tracks: &Tracks, ground: &Ground, wanted: &TrimmingWanted) -> (Vec<usize>, Tick) {
    let (park, keys) = (&tracks.yard.keys.sorting_park, &tracks.yard.keys.hump.trimming);
    let needs_m: Vec<(usize, f64)> = match wanted {
        TrimmingWanted::None => return (Vec::new(), 0),
        TrimmingWanted::Norm(length) => return (Vec::new(), *length),
        TrimmingWanted::For(train) => lengths_by_track_m(tracks, train),
        TrimmingWanted::ShortTracks => (0..park.tracks).map(|track| (track, keys.min_free_m)).collect(),
    };
    let lacking = needs_m.into_iter().filter(|&(track, needed_m)| ground.is_blocked(track, needed_m));
    let listed: Vec<usize> = lacking.map(|(track, _)| track).collect();
    let length = ticks(listed.iter().map(|&track| keys.track_min(ground.windows_m(track))).sum());
    (listed, length)
}

/// The tracks that a train's cuts are for, with the length that each gets.
fn lengths_by_track_m(tracks: &Tracks, train: &Train) -> Vec<(usize, f64)> {
    let mut lengths_m: Vec<(usize, f64)> = Vec::with_capacity(train.cuts.len());
    for cut in &train.cuts {
        let (track, cut_m) =
            (own_track(tracks, cut), f64::from(cut.wagons.count) * tracks.yard.mix.wagon_length_m(&cut.wagons));
        match lengths_m.iter_mut().find(|listed| listed.0 == track) {
            Some(listed) => listed.1 += cut_m,
            None => lengths_m.push((track, cut_m)),
        }
    }
    lengths_m
}
