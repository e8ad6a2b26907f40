//! A destination keeps its tracks, and spare tracks take what overflows.

use super::rule::PlacingRule;
use crate::yard::books::Tracks;
use crate::yard::domain::Consignment;

pub struct FixedTracks;

impl PlacingRule for FixedTracks {
    fn choose_track(&self, tracks: &Tracks, cut: &Consignment) -> Option<usize> {
        <dyn PlacingRule>::fullest_track(self, tracks, cut)
    }

    /// Only where the track's train needs some of the wagons before it can leave.
    fn divides_cut(&self, tracks: &Tracks, track: usize) -> bool {
        !tracks.will_clear(track)
    }

    fn overflows(&self) -> bool {
        true
    }
}
