//! How far a job is.

use std::sync::Mutex;

use crate::system::locks::lock;

/// How far a job is. The first event has a share of 0, and the last of 1.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Progress {
    /// From 0 to 1. It only rises, but for a study that has further rounds, where it starts again with each.
    pub share: f64,
    /// For a study: the steps of this round that are done, and all of them.
    pub steps: Option<(usize, usize)>,
}

pub type Listener = dyn Fn(Progress) + Send + Sync;

/// Smaller advances are saved up, so that a listener is not called more than it can show.
const LEAST_ADVANCE: f64 = 0.001;
/// Work may go on after its last counted share, and only its end is told as 1.
const NEARLY_DONE: f64 = 0.99;

/// Adds up what a job's threads have done, and tells the listener, one event at a time.
pub(super) struct Meter<'a> {
    listener: Option<&'a Listener>,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    done: f64,
    told: Progress,
}

impl<'a> Meter<'a> {
    pub fn start(listener: Option<&'a Listener>) -> Self {
        let meter = Self { listener, state: Mutex::default() };
        meter.tell(&mut lock(&meter.state), Progress::default());
        meter
    }

    fn tell(&self, state: &mut State, progress: Progress) {
        state.told = progress;
        if let Some(listener) = self.listener {
            listener(progress);
        }
    }

    /// A further share of the work is done.
    pub fn add(&self, share: f64) {
        let mut state = lock(&self.state);
        state.done += share;
        let share = state.done.min(NEARLY_DONE);
        if share >= state.told.share + LEAST_ADVANCE {
            self.tell(&mut state, Progress { share, steps: None });
        }
    }

    /// So many of a round's steps are done. Threads may report out of order; none done begins a round.
    pub fn count(&self, done: usize, all: usize) {
        let mut state = lock(&self.state);
        let is_further = state.told.steps.is_none_or(|(told, _)| done == 0 || done > told);
        if all > 0 && is_further {
            let share = (done as f64 / all as f64).min(NEARLY_DONE);
            self.tell(&mut state, Progress { share, steps: Some((done, all)) });
        }
    }

    pub fn finish(&self) {
        let mut state = lock(&self.state);
        let steps = state.told.steps;
        self.tell(&mut state, Progress { share: 1.0, steps });
    }
}
