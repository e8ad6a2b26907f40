//! The traffic of a log, as keys for drawn arrivals. It comes from all the days, since the test replays real arrivals.

use serde_json::{Value, json};

use super::departures::{self, Departures};
use super::draft::{Draft, amount};
use super::figures::{known, moments, rounded};
use super::log::{ARRIVAL, INSPECTING, Log, READY};
use super::receiving::Duration;
use super::rhythm::Rhythm;
use crate::error::{Error, Warning};
use crate::stats::mean;
use crate::yard::keys::Destinations;

/// What is left of a gap of days is no gap between trains. It is so many times the mean.
const LONGEST_GAP_FACTOR: f64 = 12.0;
/// The variance that a drawn length gets from being rounded at random.
const WAGON_ROUNDING: f64 = 1.0 / 6.0;

/// The mean gap on the clock of a rhythm, and its coefficient of variation.
fn gaps(log: &Log, rhythm: &Rhythm) -> (f64, f64) {
    let mut gaps = rhythm.gaps_min(log);
    let longest = LONGEST_GAP_FACTOR * mean(gaps.iter().copied());
    gaps.retain(|gap| *gap <= longest);
    let (gap_min, variance) = moments(&gaps);
    (gap_min, (variance - log.rounding(ARRIVAL, ARRIVAL)).max(0.0).sqrt() / gap_min)
}

/// Trains at even gaps fall unevenly into the hours, which is no rhythm: drawing by it would make them less even.
fn rhythm(log: &Log) -> Rhythm {
    let found = Rhythm::of(log);
    let weekly = Rhythm { by_hour: Vec::new(), ..found.clone() };
    if gaps(log, &found).1 > gaps(log, &weekly).1 + 0.03 { weekly } else { found }
}

/// A log with `departures` shows that there is a departure park for its transit trains.
pub fn calibrate(draft: &mut Draft, log: &Log, departures: Option<&Departures>) -> Result<(), Error> {
    let (trains, rhythm, given) = (&log.trains, rhythm(log), draft.given.clone());
    let ((gap_min, cv), source) = (gaps(log, &rhythm), text!("source-arrivals", count = trains.len()));
    draft.set("traffic.arrivals", "erlang", text!("source-drawn"));
    draft.set("traffic.trains_per_day", rounded(1440.0 / gap_min, 2), source.clone());
    draft.set("traffic.arrival_cv", rounded(cv.min(5.0), 2), source.clone());
    if given.keys.traffic.scale != 1.0 {
        draft.set("traffic.scale", 1, source.clone());
    }
    let weekly_source = if log.has_calendar { source.clone() } else { text!("source-weekdays-unknown") };
    for (key, found, stated, source) in [
        ("traffic.by_hour", &rhythm.by_hour, &given.keys.traffic.by_hour, source.clone()),
        ("traffic.by_weekday", &rhythm.by_weekday, &given.keys.traffic.by_weekday, weekly_source),
    ] {
        if !found.is_empty() {
            draft.set(key, found.clone(), source);
        } else if !stated.is_empty() {
            draft.set(key, Value::Null, text!("source-no-rhythm"));
        }
    }
    let (wagons, spread) = moments(&known(trains.iter().map(|train| train.wagons.into())));
    draft.set("traffic.wagons_per_train", amount(wagons, spread - WAGON_ROUNDING), source);
    replace_timetable(draft);
    let days = trains.len() as f64 * gap_min / 1440.0;
    if let Some(departures) = departures {
        departures::add_park(draft, departures, log.transit.len() as f64 / days)?;
    }
    transit(draft, log, days);
    draft.warnings.extend(has_pattern(&rhythm.gaps_min(log), cv).then_some(Warning::ArrivalPattern));
    Ok(())
}

/// Whether the trains in six hours vary much more or less than independent gaps would make them.
fn has_pattern(gaps_min: &[f64], cv: f64) -> bool {
    let mut counts = vec![0.0; (gaps_min.iter().sum::<f64>() / 360.0) as usize + 2];
    let mut clock_min = 0.0;
    for gap_min in gaps_min {
        clock_min += gap_min;
        counts[(clock_min / 360.0) as usize] += 1.0;
    }
    let (count, scatter) = moments(&counts[..counts.len() - 2]);
    counts.len() > 30 && !(0.4..2.0).contains(&(scatter / (cv * cv * count + 1.0 / 6.0)))
}

fn transit(draft: &mut Draft, log: &Log, days: f64) {
    let count = log.transit.len();
    if count == 0 {
        return;
    }
    if !departures::has_park(draft) {
        return draft.kept.push(text!("kept-transit", count = count));
    }
    let source = text!("source-measured", count = count);
    draft.set("traffic.transit.trains_per_day", rounded(count as f64 / days, 2), source.clone());
    if 2 * known(log.transit.iter().copied()).len() > count {
        let service = Duration::of(log.transit.iter().map(|minutes| (1, *minutes)), log.rounding(INSPECTING, READY));
        draft.set("traffic.transit.service_min", amount(service.mean, service.variance), source);
    }
}

/// Drawn trains take over the destinations and the transit trains that a timetable gave.
fn replace_timetable(draft: &mut Draft) {
    let (yard, source) = (draft.given.clone(), text!("source-drawn"));
    draft.unset(&["traffic.timetable", "traffic.consists", "traffic.formation_plan", "traffic.lateness_min"], &source);
    let Some(timetable) = &yard.timetable else { return };
    if !timetable.destinations.is_empty() {
        let destination = |(index, own): (usize, &crate::yard::Destination)| {
            let mut keys = match &yard.keys.traffic.destinations {
                Destinations::Named(named) => json!(named[index]),
                Destinations::Count(_) => json!({"name": own.name}),
            };
            keys["share"] = rounded(own.flow, 5).into();
            keys
        };
        let destinations: Value = yard.layout.destinations.iter().enumerate().map(destination).collect();
        draft.set("traffic.destinations", destinations, text!("source-timetable"));
    }
    if !timetable.transit.is_empty() {
        draft.set(
            "traffic.transit.trains_per_day",
            rounded(yard.transit_trains_per_day(), 2),
            text!("source-timetable"),
        );
    }
}
