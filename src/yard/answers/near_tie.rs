//! Whether another limit is so close that relieving the named one alone gains little.

use super::bottleneck::Bottleneck;
use super::outcome::Outcome;
use crate::error::Failure;
use crate::yard::plan::Yard;

/// A relief that adds less than this share of traffic has met another limit.
const SMALL_GAIN: f64 = 0.05;

impl Yard {
    /// False where no experiment has named the limit.
    pub(super) fn limits_nearly_tie(&self, outcome: &Outcome, bottleneck: &Bottleneck) -> Result<bool, Failure> {
        if bottleneck.gain.is_none_or(|gain| gain >= SMALL_GAIN) {
            return Ok(false);
        }
        let little_more = (1.0 + SMALL_GAIN) * outcome.mean("yard_capacity_wagons_per_day");
        for experiment in self.relieved_in_each_way(bottleneck.limited_by) {
            // The tactics that suited the limit can hide a gain, so this copy chooses its own.
            let yard = experiment.with(|_| ());
            if yard.flooded()?.min(yard.trains_bound()) >= little_more {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
