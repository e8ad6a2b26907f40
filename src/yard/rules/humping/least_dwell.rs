//! Smith's rule: first the train with most wagon-hours at stake for each minute of the hump.

use std::ops::Range;
use std::sync::Arc;

use super::rule::HumpingRule;
use crate::stats::Amount;
use crate::yard::books::Tracks;
use crate::yard::domain::clock::{HOUR, Tick, ticks};
use crate::yard::domain::{Consignment, Train};
use crate::yard::keys::{LeastDwellKeys, ScenarioKeys};

pub struct LeastDwell(pub LeastDwellKeys);

/// The hump's time that a train is expected to take. It is never zero, since worths are divided by it.
fn hump_min(keys: &ScenarioKeys, train: &Train) -> f64 {
    keys.usual_humping_min(train.wagons)
        + keys.hump.gap_min.mean()
        + keys.hump.approach_min.as_ref().map_or(0.0, Amount::mean)
        + 1e-3
}

impl LeastDwell {
    /// What each of the `brought` wagons for a service gains by being humped first; 1 for one that can leave at once.
    /// A cut-off is at stake if the time until it lies in `at_stake`.
    fn wagon_worth(&self, tracks: &Tracks, service: usize, brought: u32, at_stake: &Range<Tick>, now: Tick) -> f64 {
        let layout = &tracks.yard.layout;
        if layout.services[service].by_clock {
            let is_at_stake =
                layout.services[service].next_cut_off(now + at_stake.start).is_some_and(|at| at < now + at_stake.end);
            return if is_at_stake { self.0.cut_off_worth } else { self.0.waiting_worth };
        }
        let there = tracks.gathered(service).wagons;
        let needed = if tracks.is_dispatched(service) {
            layout.services[service].min_wagons
        } else {
            tracks.limit(service).wagons
        };
        if there + brought < needed {
            self.0.waiting_worth
        } else if there >= needed {
            1.0
        } else {
            // They also free the wagons that were waiting for them.
            f64::from(there + brought) / f64::from(brought)
        }
    }

    /// `queue` is the time that humping all the ready trains will take.
    fn train_worth(&self, tracks: &Tracks, train: &Train, queue: Tick, now: Tick) -> f64 {
        let layout = &tracks.yard.layout;
        let services = |cut: &Consignment| &layout.destinations[cut.destination as usize].services;
        let mut brought = vec![0; layout.services.len()];
        for cut in &train.cuts {
            services(cut).iter().for_each(|&service| brought[service] += cut.wagons.count);
        }
        let own_min = hump_min(&tracks.yard.keys, train);
        let at_stake = ticks(own_min)..queue;
        let mut worth = 0.0;
        for cut in &train.cuts {
            let in_service = |&service: &usize| self.wagon_worth(tracks, service, brought[service], &at_stake, now);
            worth += f64::from(cut.wagons.count) * services(cut).iter().map(in_service).fold(0.0, f64::max);
        }
        let waited = now.saturating_sub(train.ready) as f64;
        worth / own_min * (1.0 + waited / (self.0.patience_h * HOUR as f64))
    }
}

impl HumpingRule for LeastDwell {
    fn choose(&self, tracks: &Tracks, trains: &[Arc<Train>], now: Tick) -> usize {
        let queue = ticks(trains.iter().map(|train| hump_min(&tracks.yard.keys, train)).sum());
        let worths = trains.iter().map(|train| self.train_worth(tracks, train, queue, now)).enumerate();
        worths.reduce(|best, next| if next.1 > best.1 { next } else { best }).map_or(0, |(place, _)| place)
    }
}
