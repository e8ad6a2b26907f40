//! What a rule of forming must say.

use crate::yard::books::Tracks;
use crate::yard::domain::clock::Tick;

/// A train to form, from these tracks.
pub struct Choice {
    pub service: usize,
    pub tracks: Vec<usize>,
}

/// What a rule knows beside the tracks.
pub struct Situation<'a> {
    pub now: Tick,
    /// When the humping that goes on should end.
    pub humping_ends: Option<Tick>,
    /// Whether a service's train would get away soon, so that it is worth forming before it is full.
    pub may_go_short: &'a dyn Fn(usize) -> bool,
}

pub trait FormingRule: Send + Sync {
    /// True if it chooses the train whenever a tail locomotive is free. If not, a train falls due when it is full.
    fn dispatches(&self) -> bool;

    /// What a free tail locomotive forms now, if anything.
    fn choose(&self, tracks: &Tracks, situation: &Situation) -> Option<Choice>;
}
