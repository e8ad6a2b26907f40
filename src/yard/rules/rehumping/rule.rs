//! What a rule of humping again must say.

use crate::yard::books::Tracks;
use crate::yard::domain::clock::Tick;

pub trait RehumpingRule: Send + Sync {
    /// How many of the oldest cuts of an overflow track or a pool go now.
    fn cuts_to_hump_again(&self, tracks: &Tracks, index: usize, now: Tick) -> usize;
}
