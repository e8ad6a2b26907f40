//! Where a cut waits that cannot reach its own track.

use crate::yard::books::Tracks;
use crate::yard::domain::Consignment;
use crate::yard::domain::clock::Tick;

/// The first overflow track that is open and has room for the whole cut.
pub fn overflow_track(tracks: &Tracks, cut: &Consignment, now: Tick) -> Option<usize> {
    let wagon_m = tracks.yard.mix.wagon_length_m(&cut.wagons);
    let takes = |&spare: &usize| {
        tracks[spare].wagons_that_fit(wagon_m) >= cut.wagons.count && tracks[spare].closed_until <= now
    };
    tracks.overflow().iter().copied().find(takes)
}

/// For a cut that is bound for the other half: an overflow track of this one, or else its track with the most room.
pub fn track_of_half(tracks: &Tracks, cut: &Consignment, half: usize) -> Option<usize> {
    let (count, wagon_m) = (tracks.yard.keys.sorting_park.tracks, tracks.yard.mix.wagon_length_m(&cut.wagons));
    let fitting = (0..count)
        .filter(|&index| usize::from(2 * index >= count) == half && tracks[index].holds(cut.wagons.count, wagon_m));
    fitting.max_by_key(|&index| (tracks.services_of(index).is_empty(), tracks[index].wagons_that_fit(wagon_m)))
}
