//! What a station would gain if its short trains with cut-offs were kept back.

use std::sync::Arc;

use super::flood::mean_passed;
use super::outcome::Outcome;
use crate::error::{Failure, Warning};
use crate::yard::domain::LOAD_LIMIT;
use crate::yard::plan::Yard;

/// The share of a full train that is tried as the least.
const LEAST_FILL: f64 = 0.8;
/// A smaller gain is hardly worth a change of the timetable, and floods with set times can err by half of it.
const WORTH_SAYING: f64 = 0.1;

impl Yard {
    /// Only a station that needs relief is tried.
    pub(super) fn short_trains_warning(&self, outcome: &Outcome) -> Result<Option<Warning>, Failure> {
        let least = |service: usize| (LEAST_FILL * self.train_rooms()[service].most_wagons) as u32;
        let may_run_short = |&number: &usize| {
            let service = &self.layout.services[number];
            service.by_clock && service.is_timed_train() && service.min_wagons < least(number)
        };
        let services = Vec::from_iter((0..self.layout.services.len()).filter(may_run_short));
        let worthwhile = (1.0 + WORTH_SAYING) * outcome.mean("yard_capacity_wagons_per_day");
        if services.is_empty() || outcome.mean("yard_load") <= LOAD_LIMIT || worthwhile >= self.trains_bound() {
            return Ok(None);
        }
        let mut fuller = self.worked_by(self.flood_tactics().for_yard, |_| ());
        for service in services {
            Arc::make_mut(&mut fuller).layout.services[service].min_wagons = least(service);
        }
        // A flood may pass more than the tested capacity, so the gain must show against both.
        let (passed, own) = (fuller.flooded()?.min(self.trains_bound()), mean_passed(&outcome.floods()));
        let gains = passed > worthwhile.max((1.0 + WORTH_SAYING) * own);
        Ok(gains.then(|| Warning::ShortTrains { percent: (100.0 * LEAST_FILL, 0).into(), wagons: (passed, 0).into() }))
    }
}
