//! Ordinary runs that ask whether a station keeps up with an amount of its traffic.

use std::sync::Arc;

use crate::error::Failure;
use crate::yard::domain::Mode;
use crate::yard::measure::bench::{Bench, Finished};
use crate::yard::measure::growth::QueueWatch;
use crate::yard::plan::Yard;

/// Among so many trains at random, a shortfall of 7% is five times what chance explains.
const TRAINS: f64 = 4800.0;
/// With set times, a smaller shortfall must show.
const TRAINS_WITH_SET_TIMES: f64 = 7200.0;
const MOST_TRAINS: f64 = 60_000.0;
const LEAST_DAYS: f64 = 21.0;
pub const MOST_DAYS: f64 = 2100.0;
const WARM_UP_DAYS: f64 = 10.0;

#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    KeepsUp,
    /// With the services whose own stock grew.
    FallsBehind(Vec<usize>),
}

impl Yard {
    /// Whole periods of the traffic in each third, so that its rhythm is not taken for growth.
    fn probe_days(&self, trains_per_day: f64, least_days: f64) -> f64 {
        let trains = if self.has_set_times() { TRAINS_WITH_SET_TIMES } else { TRAINS };
        let trains = (trains * self.arrival_dispersion()).min(MOST_TRAINS);
        let days = (trains / trains_per_day).clamp(LEAST_DAYS, MOST_DAYS);
        let days = days.max(3.0 * self.days_for_interruptions()).max(least_days);
        let unit = 3.0 * self.period_days();
        (days / unit).ceil() * unit
    }

    /// The run lasts at least `least_days`.
    pub(super) fn probe(&self, wagons_per_day: f64, least_days: f64, replication: u32) -> Result<Verdict, Failure> {
        if wagons_per_day > self.trains_bound() {
            return Ok(Verdict::FallsBehind(self.tightest_trains()));
        }
        let trains_per_day = wagons_per_day / self.wagons_per_train();
        let mut yard = self.at_traffic(trains_per_day);
        let run = &mut Arc::make_mut(&mut yard).keys.run;
        (run.days, run.warm_up_days) =
            (Some(self.probe_days(trains_per_day, least_days)), WARM_UP_DAYS + self.longest_stay_days().floor());
        yard.keep_to(self.flood_tactics().for_yard);
        let bench = Bench { is_probe: true, ..yard.bench(replication, Mode::Traffic) };
        // With set times the run goes on, to show whose stock grows.
        let (mut queue, mut has_run_away) = (QueueWatch::new(&yard), false);
        let Finished { growth, record, .. } = bench.traffic_until(None, &|_| (), &mut |reading| {
            has_run_away = !yard.has_set_times() && queue.has_run_away(reading.day, reading.trains_at_signal);
            has_run_away
        })?;
        // Among many transit trains, a queue that grows by a few humped ones hides in chance. The work shows it.
        let falls_behind = has_run_away || growth.highest() > 1.0 || record.is_overworked(&yard);
        let growing = (0..growth.services.len()).filter(|&service| growth.services[service] > 1.0);
        Ok(if falls_behind { Verdict::FallsBehind(growing.collect()) } else { Verdict::KeepsUp })
    }
}
