//! Which ready train is humped next.

use std::sync::Arc;

use super::placing::own_track;
use crate::stats::Amount;
use crate::yard::clock::{DAY, HOUR, Tick, ticks};
use crate::yard::keys::Priority;
use crate::yard::park::Tracks;
use crate::yard::traffic::train::{Consignment, Train};

/// A wagon that only goes on to wait on its track gains this much of what one gains that can leave at once.
const WAITING_WORTH: f64 = 0.3;
/// A train's worth doubles over this wait, so that a short one is not passed over for ever.
const PATIENCE: Tick = 8 * HOUR;

pub fn choose(tracks: &Tracks, trains: &[Arc<Train>], now: Tick) -> Option<usize> {
    if tracks.yard.keys.hump.priority == Priority::LeastDwell {
        least_dwell(tracks, trains, now)
    } else {
        first_that_completes(tracks, trains)
    }
}

/// Smith's rule: the most wagon-hours at stake for each minute of the hump.
fn least_dwell(tracks: &Tracks, trains: &[Arc<Train>], now: Tick) -> Option<usize> {
    let (yard, keys) = (&tracks.yard, &tracks.yard.keys);
    let hump_min = |train: &Train| {
        keys.usual_humping_min(train.wagons)
            + keys.hump.gap_min.mean()
            + keys.hump.approach_min.as_ref().map_or(0.0, Amount::mean)
            + 1e-3
    };
    let queue = ticks(trains.iter().map(|train| hump_min(train)).sum());
    let mut brought = vec![0; yard.layout.services.len()];
    let mut worth = |train: &Arc<Train>| {
        let services = |cut: &Consignment| &yard.layout.destinations[cut.destination as usize].services;
        brought.fill(0);
        train
            .cuts
            .iter()
            .for_each(|cut| services(cut).iter().for_each(|&service| brought[service] += cut.wagons.count));
        let of_service = |&service: &usize| {
            let (own, there) = (&yard.layout.services[service], tracks.gathered(service).wagons);
            let needed = if tracks.is_dispatched(service) { own.min_wagons } else { tracks.limit(service).wagons };
            let is_at_stake = |&(time, due): &(Tick, usize)| {
                due == service && (ticks(hump_min(train))..queue).contains(&((time + DAY - now % DAY) % DAY))
            };
            match own.by_clock {
                // A wagon that misses its cut-off loses hours, not minutes.
                true => {
                    if yard.layout.departures.iter().any(is_at_stake) {
                        5.0
                    } else {
                        WAITING_WORTH
                    }
                }
                false if there + brought[service] < needed => WAITING_WORTH,
                false if there >= needed => 1.0,
                // It also frees the wagons that were waiting for it.
                false => f64::from(there + brought[service]) / f64::from(brought[service]),
            }
        };
        let at_stake: f64 = train
            .cuts
            .iter()
            .map(|cut| f64::from(cut.wagons.count) * services(cut).iter().map(of_service).fold(0.0, f64::max))
            .sum();
        at_stake / hump_min(train) * (1.0 + now.saturating_sub(train.ready) as f64 / PATIENCE as f64)
    };
    trains
        .iter()
        .map(&mut worth)
        .enumerate()
        .reduce(|best, own| if own.1 > best.1 { own } else { best })
        .map(|best| best.0)
}

/// The first of these trains that completes an outbound train.
fn first_that_completes(tracks: &Tracks, trains: &[Arc<Train>]) -> Option<usize> {
    let services_of = |cut| own_track(tracks, cut).map_or(&[][..], |track| tracks.services_of(track));
    trains.iter().position(|train| {
        let completes = |service: &usize| {
            let mut load = tracks.gathered(*service);
            for cut in train.cuts.iter().filter(|cut| services_of(cut).contains(service)) {
                load.add(cut.wagons.count as i32, tracks.yard.mix.wagon_length_m(&cut.wagons), cut.wagons.wagon_mass_t);
            }
            load.reaches(tracks.limit(*service))
        };
        train.cuts.iter().any(|cut| services_of(cut).iter().any(completes))
    })
}
