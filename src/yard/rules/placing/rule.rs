//! What a rule of placing must say, and what all such rules share.

use std::cmp::Reverse;

use crate::yard::books::Tracks;
use crate::yard::domain::Consignment;

pub trait PlacingRule: Send + Sync {
    /// The track for a cut whose destination has not just one for good. It may have no room.
    fn choose_track(&self, tracks: &Tracks, cut: &Consignment) -> Option<usize>;

    /// Whether a track that cannot hold a whole cut takes those of its wagons that fit.
    fn divides_cut(&self, tracks: &Tracks, track: usize) -> bool;

    /// Whether a cut that finds its track full may go to an overflow track. If not, humping waits.
    fn overflows(&self) -> bool;
}

impl dyn PlacingRule {
    #[inline(always)]
    pub fn own_track(&self, tracks: &Tracks, cut: &Consignment) -> Option<usize> {
        tracks.only_track(cut.destination).or_else(|| self.choose_track(tracks, cut))
    }

    /// How many of a cut's wagons its own track takes now.
    #[inline]
    pub fn wagons_taken(&self, tracks: &Tracks, track: usize, cut: &Consignment) -> u32 {
        let (wagon_m, count) = (tracks.yard.mix.wagon_length_m(&cut.wagons), cut.wagons.count);
        if tracks[track].holds(count, wagon_m) {
            count
        } else if self.divides_cut(tracks, track) {
            tracks[track].wagons_that_fit(wagon_m).min(count)
        } else {
            0
        }
    }

    /// Of the tracks that a cut's destination has now, the fullest of those with room; with no room, the fullest.
    pub fn fullest_track(&self, tracks: &Tracks, cut: &Consignment) -> Option<usize> {
        let rank = |&track: &usize| {
            (self.wagons_taken(tracks, track, cut) > 0, tracks[track].gathered().wagons, Reverse(track))
        };
        tracks.of_destination(cut.destination).iter().copied().max_by_key(rank)
    }
}
