//! The departure park's times, from how long outbound trains took between the end of forming and their departure.
//!
//! That time includes waits for a crew and a path, which the model makes itself. So the rest is found by running it.

use rayon::prelude::*;
use serde::Serialize;
use serde_json::{Value, json};

use super::agreement::{Compared, TOLERANCE};
use super::draft::{Draft, amount};
use super::figures::moments;
use super::replay::REPLICATIONS;
use crate::error::{Error, Failure};
use crate::stats::mean;
use crate::yard::Yard;
use crate::yard::keys::DepartureKeys;

pub const LEAST_DEPARTURES: usize = 60;
/// The runs of one step of the fit, and the trains in each.
const FIT_REPLICATIONS: u32 = 4;
const FIT_TRAINS: usize = 600;
const STEPS: usize = 5;
/// So many trains in a row make a batch that hardly depends on the next.
const BATCH: usize = 20;
const MOST_COMPARED: usize = 2000;
const TRACKS: &str = "departure_park.tracks";

/// For each outbound train of a log, in its order: the minutes from the end of forming to the departure.
#[derive(Clone, Debug, Serialize)]
pub struct Departures {
    pub minutes: Vec<f64>,
    /// The variance that rounding has added.
    pub rounding: f64,
}

/// For each replication, the times of so many trains, or of as many as leave in a year.
fn simulated(yard: &std::sync::Arc<Yard>, replications: u32, trains: usize) -> Result<Vec<Vec<f64>>, Failure> {
    let days =
        (1.1 * trains as f64 * yard.outbound_wagons() / yard.demand_wagons_per_day()).clamp(2.0, 365.0) as u32 + 1;
    let one = |replication| Ok(yard.times_to_departure(replication, days)?.into_iter().take(trains).collect());
    (0..replications).into_par_iter().map(one).collect()
}

/// The keys that add a time to the scenario's inspection. One below zero shortens the inspection.
fn with_wait(park: &DepartureKeys, wait_min: f64, variance: f64) -> Vec<(&'static str, Value)> {
    if wait_min >= 0.0 {
        return vec![("departure_park.locomotive_wait_min", amount(wait_min, variance))];
    }
    let inspection =
        amount((park.inspection_min.mean() + wait_min).max(0.0), park.inspection_min.variance() + variance);
    vec![("departure_park.locomotive_wait_min", json!(0)), ("departure_park.inspection_min", inspection)]
}

pub fn has_park(draft: &Draft) -> bool {
    draft.given.keys.departure_park.is_some() || draft.settings.iter().any(|setting| setting.key == TRACKS)
}

/// Gives a scenario that has no departure park one that holds no train back.
pub fn add_park(draft: &mut Draft, departures: &Departures, transit_trains_per_day: f64) -> Result<(), Error> {
    if has_park(draft) {
        return Ok(());
    }
    let yard = draft.yard(&[])?;
    let trains_per_day = yard.demand_wagons_per_day() / yard.outbound_wagons() + transit_trains_per_day;
    let standing = trains_per_day * mean(departures.minutes.iter().copied()) / 1440.0;
    let ample = ((2.0 * standing).ceil() as usize + yard.keys.forming.locomotives + 4).min(512);
    draft.set(TRACKS, ample, text!("source-ample"));
    draft.set("departure_park.inspection_crews", ample, text!("source-ample"));
    draft.set(
        "departure_park.length_m",
        yard.keys.sorting_park.length_m.max(DepartureKeys::default().length_m),
        text!("source-ample"),
    );
    Ok(())
}

/// Fits the first two thirds of the trains, and compares the rest.
pub fn calibrate(draft: &mut Draft, departures: &Departures) -> Result<Compared, Error> {
    let (seen, unseen) = departures.minutes.split_at(2 * departures.minutes.len() / 3);
    let (wanted_min, wanted_variance) = moments(seen);
    add_park(draft, departures, 0.0)?;
    let park = draft.given.keys.departure_park.clone().unwrap_or_default();
    let (mut wait_min, mut variance) = (park.locomotive_wait_min.mean(), park.locomotive_wait_min.variance());
    let mut best = (f64::INFINITY, Vec::new());
    for _ in 0..STEPS {
        let keys = with_wait(&park, wait_min, variance);
        let (reached_min, reached_variance) =
            moments(&simulated(&draft.yard(&keys)?, FIT_REPLICATIONS, FIT_TRAINS)?.concat());
        let lacking_variance = wanted_variance - departures.rounding - reached_variance;
        let miss_min =
            (wanted_min - reached_min).abs() + 0.3 * (wanted_variance.sqrt() - reached_variance.sqrt()).abs();
        if !miss_min.is_finite() {
            break;
        }
        // Where paths decide the time, a longer wait changes nothing, and the first value stands.
        if miss_min < best.0 - 0.2 {
            best = (miss_min, keys);
        }
        wait_min = (wait_min + wanted_min - reached_min).clamp(-park.inspection_min.mean(), 1440.0);
        variance = (variance + lacking_variance).max(0.0);
    }
    best.1.into_iter().for_each(|(key, value)| draft.set(key, value, text!("source-departures", count = seen.len())));
    draft.kept.push(text!("kept-departure"));

    let unseen = &unseen[..unseen.len().min(MOST_COMPARED)];
    let mut runs = simulated(&draft.yard(&[])?, REPLICATIONS, unseen.len())?;
    runs.retain(|run| mean(run.iter().copied()).is_finite());
    let batches: Vec<Vec<f64>> = unseen.chunks(BATCH.min(unseen.len() / 4)).map(<[f64]>::to_vec).collect();
    Ok(Compared::of("to_departure", &batches, &runs, (TOLERANCE, 1.0), (6.0 * departures.rounding).sqrt()))
}
