//! What every part of one run is given.

use std::sync::{Arc, Mutex, MutexGuard};

use crate::stats::Seed;
use crate::system::locks::lock;
use crate::yard::domain::clock::Tick;
use crate::yard::domain::{Mode, Saturation, Tactics};
use crate::yard::plan::Yard;
use crate::yard::record::recorder::Recorder;
use crate::yard::rules::chosen::Rules;
use crate::yard::rules::day_plan::DayPlan;

/// What all the models of one run share.
#[derive(Clone)]
pub struct Shared {
    pub yard: Arc<Yard>,
    pub rules: Arc<Rules>,
    pub day_plan: Arc<DayPlan>,
    pub seed: Seed,
    pub mode: Mode,
    pub tactics: Tactics,
    /// When the run closes.
    pub end: Tick,
    /// For a run in which a train always waits: how much it is to measure.
    pub saturation: Option<Saturation>,
    /// The run measures a capacity, so it goes through a climate's seasons again and again.
    pub has_quick_seasons: bool,
    /// Every wagon gets a row in a log, so trains keep their cuts.
    pub logs_wagons: bool,
    pub recorder: Arc<Mutex<Recorder>>,
}

impl Shared {
    /// A run has one thread, so nobody ever waits for this lock.
    pub fn recorder(&self) -> MutexGuard<'_, Recorder> {
        lock(&self.recorder)
    }

    /// How many trains may stand in the departure park before their paths call for them. One track is always left.
    pub fn most_trains_ahead(&self) -> usize {
        let tracks = self.yard.keys.departure_park.as_ref().map_or(0, |park| park.tracks);
        self.tactics.trains_ahead.unwrap_or(self.day_plan.spare_departure_tracks).min(tracks.saturating_sub(1))
    }

    pub fn receiving_tracks(&self) -> usize {
        let keys = &self.yard.keys;
        keys.receiving_park.tracks.max(if self.mode.hump_alone() { keys.hump.locomotives + 2 } else { 0 })
    }
}
