//! One model for each real thing.
//!
//! The engine wants a model's struct to be serialisable, so that holds only the ports. The state
//! is the model's environment, which the engine passes to each input.

pub mod arrivals;
pub mod departure;
pub mod forming;
pub mod hump;
mod locomotives;
pub mod receiving;
pub mod sorting;

use std::sync::{Arc, Mutex, MutexGuard};

use nexosim::model::{BuildContext, Model, ProtoModel};

use super::clock::Tick;
use super::measure::recorder::Recorder;
pub use super::mode::Mode;
use super::{Tactics, Yard};
use crate::locks::lock;
use crate::stats::Seed;

/// What all the models of one run share.
#[derive(Clone)]
pub struct Shared {
    pub yard: Arc<Yard>,
    pub seed: Seed,
    pub mode: Mode,
    pub tactics: Tactics,
    /// When the run closes.
    pub end: Tick,
    pub recorder: Arc<Mutex<Recorder>>,
}

impl Shared {
    /// A run has one thread, so nobody ever waits for this lock.
    pub fn recorder(&self) -> MutexGuard<'_, Recorder> {
        lock(&self.recorder)
    }

    pub fn receiving_tracks(&self) -> usize {
        let keys = &self.yard.keys;
        keys.receiving_park.tracks.max(if self.mode.hump_alone() { keys.hump.locomotives + 2 } else { 0 })
    }
}

/// A model's ports with its state.
pub struct With<M: Model>(pub M, pub M::Env);

impl<M: Model> ProtoModel for With<M> {
    type Model = M;

    fn build(self, _: &mut BuildContext<Self>) -> (M, M::Env) {
        (self.0, self.1)
    }
}

/// The index and the time of the earliest; the lowest index on a tie.
fn earliest(times: &[Tick]) -> (usize, Tick) {
    times.iter().copied().enumerate().min_by_key(|&(_, at)| at).unwrap_or_default()
}

/// `clock::deadline` always lies ahead, which is all that scheduling can fail on.
const AHEAD: &str = "a deadline lies in the future";
