//! Ordinary runs by which a count is judged.

use super::outcome::Outcome;
use super::replication::Replication;
use super::trains::TrainResult;
use crate::error::Failure;
use crate::stats::{Metrics, summarise};
use crate::yard::plan::Yard;

/// The ordinary runs of a yard, with no word on its capacity.
pub struct Trial {
    metrics: Metrics,
    pub trains: Vec<TrainResult>,
}

impl Trial {
    /// 0 for a metric that was not measured.
    pub fn mean(&self, metric: &str) -> f64 {
        self.metrics.get(metric).map_or(0.0, |estimate| estimate.mean.max(0.0))
    }

    /// The share of all trains with set times that are off them, and the worst train's share that is so or has
    /// no path.
    pub fn off_shares(&self) -> [f64; 2] {
        [
            self.mean("off_timetable_share"),
            self.trains.iter().map(|train| train.off_share().max(train.cancelled_share())).fold(0.0, f64::max),
        ]
    }

    /// The half-width of the 95% interval of each of those.
    pub fn off_chances(&self) -> [f64; 2] {
        [
            self.metrics.get("off_timetable_share").and_then(|share| share.ci95).unwrap_or(0.0),
            self.trains.iter().map(TrainResult::off_chance).fold(0.0, f64::max),
        ]
    }
}

impl Yard {
    /// `known` is the outcome of a yard like it, whose companion runs stand in.
    pub(super) fn trial(self: &std::sync::Arc<Self>, known: &Outcome) -> Result<Trial, Failure> {
        Ok(self.trial_of(&self.replicate_like(&known.replications)?))
    }

    pub(super) fn trial_of(&self, replications: &[Replication]) -> Trial {
        let metrics = summarise(replications.iter().map(|replication| &replication.sample));
        Trial { metrics, trains: self.train_results(replications) }
    }
}
