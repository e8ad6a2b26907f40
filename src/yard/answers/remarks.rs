//! What a reader should know before acting on a capacity and its limit.

use std::sync::Arc;

use super::bottleneck::Bottleneck;
use super::flood::NOTABLE_GAIN;
use super::limit::Limit;
use super::outcome::Outcome;
use crate::error::Failure;
use crate::language::Text;
use crate::yard::plan::Yard;
use crate::yard::rules::demand::cancels_trains;

/// A relief that adds less than this share of traffic has met another limit.
const SMALL_GAIN: f64 = 0.05;

#[derive(Clone, Debug, serde::Serialize)]
pub struct Remarks {
    /// Another limit is so close that relieving the named one alone gains little.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    limits_nearly_tie: bool,
    /// At the capacity, short trains are cancelled for want of paths.
    #[serde(skip)]
    cancels_trains: bool,
    /// The wagons a day with paths for all of those trains, if that is less than the capacity.
    #[serde(skip)]
    less_with_ample_paths: Option<f64>,
}

impl Remarks {
    pub fn sentences(&self) -> impl Iterator<Item = Text> {
        let sentences = [
            self.limits_nearly_tie.then(|| text!("answer-near-tie")),
            self.cancels_trains.then(|| text!("answer-run-cancelling")),
            self.less_with_ample_paths.map(|wagons| text!("answer-less-with-paths", wagons = (wagons, 0))),
        ];
        sentences.into_iter().flatten()
    }
}

impl Yard {
    pub(super) fn remarks(self: &Arc<Self>, outcome: &Outcome, bottleneck: &Bottleneck) -> Result<Remarks, Failure> {
        let capacity = outcome.mean("yard_capacity_wagons_per_day");
        let cancels_trains = cancels_trains(self, capacity);
        let with_ample_paths = cancels_trains.then(|| self.passed_after_relief(Limit::Paths)).transpose()?;
        let less_with_ample_paths = with_ample_paths.filter(|&passed| (1.0 + NOTABLE_GAIN) * passed < capacity);
        // Where more paths would do harm, that is the thing to say.
        let may_tie = less_with_ample_paths.is_none() && bottleneck.gain.is_some_and(|gain| gain < SMALL_GAIN);
        let limits_nearly_tie =
            may_tie && self.passed_after_relief(bottleneck.limited_by)? < (1.0 + SMALL_GAIN) * capacity;
        Ok(Remarks { limits_nearly_tie, cancels_trains, less_with_ample_paths })
    }

    /// The wagons a day of the yard as a user would run it with a limit relieved. An experiment keeps the tactics and
    /// the cancellations that suited the limit, and those can hide a gain or a loss.
    fn passed_after_relief(&self, limit: Limit) -> Result<f64, Failure> {
        self.relieved_in_each_way(limit).try_fold(0.0, |most: f64, experiment| {
            let mut yard = experiment.with(|_| ());
            Arc::make_mut(&mut yard).layout.directions.iter_mut().for_each(|line| line.goes_on_cancelling = false);
            Ok(most.max(yard.flooded()?.min(yard.trains_bound())))
        })
    }
}
