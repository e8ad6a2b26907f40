//! What an order of humping must say.

use std::sync::Arc;

use crate::yard::books::Tracks;
use crate::yard::domain::Train;
use crate::yard::domain::clock::Tick;

pub trait HumpingRule: Send + Sync {
    /// False if the first train always goes first, so that the hump need not ask the sorting park.
    fn looks_at_tracks(&self) -> bool {
        true
    }

    /// The place among `trains` of the one to hump next. They are ready, and the first has been so longest.
    fn choose(&self, tracks: &Tracks, trains: &[Arc<Train>], now: Tick) -> usize;
}
