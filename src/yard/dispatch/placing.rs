//! Which track a cut goes to.

use crate::yard::clock::Tick;
use crate::yard::park::Tracks;
use crate::yard::traffic::train::Consignment;

/// Of a destination's tracks, the one with most wagons gathered among those that have room; or else a vacant one.
#[inline(always)]
pub fn own_track(tracks: &Tracks, cut: &Consignment) -> Option<usize> {
    tracks.only_track(cut.destination).or_else(|| best_of(tracks, tracks.of_destination(cut.destination), cut))
}

#[inline(never)]
fn best_of(tracks: &Tracks, several: &[usize], cut: &Consignment) -> Option<usize> {
    let has_room = |index: usize| wagons_taken(tracks, index, cut) > 0;
    let fullest = several
        .iter()
        .copied()
        .max_by_key(|&index| (has_room(index), tracks[index].gathered().wagons, std::cmp::Reverse(index)));
    fullest.filter(|&index| has_room(index)).or_else(|| tracks.vacant().next()).or(fullest)
}

/// How many of a cut's wagons its own track takes now. A cut is divided only where the track's train needs some
/// of them before it can leave.
#[inline]
pub fn wagons_taken(tracks: &Tracks, index: usize, cut: &Consignment) -> u32 {
    let (wagon_m, count) = (tracks.yard.mix.wagon_length_m(&cut.wagons), cut.wagons.count);
    if tracks[index].holds(count, wagon_m) {
        count
    } else if tracks.will_clear(index) && !tracks.yard.is_flexible() {
        0
    } else {
        tracks[index].wagons_that_fit(wagon_m).min(count)
    }
}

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
