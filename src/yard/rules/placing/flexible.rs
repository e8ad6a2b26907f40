//! A track holds one destination at a time, and an empty one takes any.

use super::rule::PlacingRule;
use crate::yard::books::Tracks;
use crate::yard::domain::Consignment;

pub struct FlexibleTracks;

impl PlacingRule for FlexibleTracks {
    fn choose_track(&self, tracks: &Tracks, cut: &Consignment) -> Option<usize> {
        let rule: &dyn PlacingRule = self;
        let fullest = rule.fullest_track(tracks, cut);
        fullest
            .filter(|&track| rule.wagons_taken(tracks, track, cut) > 0)
            .or_else(|| tracks.vacant().next())
            .or(fullest)
    }

    fn divides_cut(&self, _: &Tracks, _: usize) -> bool {
        true
    }

    fn overflows(&self) -> bool {
        false
    }
}
