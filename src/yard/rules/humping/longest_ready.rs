//! First come, first served.

use std::sync::Arc;

use super::rule::HumpingRule;
use crate::yard::books::Tracks;
use crate::yard::domain::Train;
use crate::yard::domain::clock::Tick;

pub struct LongestReady;

impl HumpingRule for LongestReady {
    fn looks_at_tracks(&self) -> bool {
        false
    }

    fn choose(&self, _: &Tracks, _: &[Arc<Train>], _: Tick) -> usize {
        0
    }
}
