//! What a log gives directly: the arrivals, the trains' lengths, the inspection and its crews.

use serde_json::{Value, json};

use super::draft::{Draft, amount};
use super::figures::{ROUNDING, known, moments, quantile, rounded};
use super::log::{ARRIVAL, INSPECTING, READY, Visit};
use crate::error::Warning;
use crate::stats::{Amount, mean};
use crate::yard::keys::Destinations;

/// Work that takes this many times its median was stopped by something else.
const STOPPED_FACTOR: f64 = 4.0;

/// A time that the log gives for each train.
pub struct Duration {
    pub mean: f64,
    pub variance: f64,
    /// Where it goes by the wagon, with little scatter beside.
    pub per_wagon: Option<f64>,
    pub trains: usize,
}

impl Duration {
    /// From each train's wagons and minutes.
    pub fn of(observed: impl Iterator<Item = (u32, f64)>) -> Self {
        let mut observed: Vec<_> =
            observed.filter(|own| own.1.is_finite()).map(|(wagons, time)| (f64::from(wagons), time)).collect();
        let longest = STOPPED_FACTOR * quantile(&known(observed.iter().map(|own| own.1)), 0.5) + 5.0;
        observed.retain(|own| own.1 <= longest);
        let (centre, variance) = moments(&known(observed.iter().map(|own| own.1)));
        let each = centre / mean(observed.iter().map(|own| own.0));
        let unexplained = mean(observed.iter().map(|(wagons, time)| (time - each * wagons).powi(2))) - ROUNDING;
        let per_wagon = (unexplained < 0.3 * (variance - ROUNDING) && each <= 10.0).then(|| rounded(each, 4));
        Self { mean: centre, variance: (variance - ROUNDING).max(0.0), per_wagon, trains: observed.len() }
    }
}

pub fn arrivals(draft: &mut Draft, trains: &[Visit]) {
    let mut gaps = known(trains.windows(2).map(|pair| pair[1].times[ARRIVAL] - pair[0].times[ARRIVAL]));
    // What is left of a gap of days is no gap between trains.
    let longest = 12.0 * mean(gaps.iter().copied());
    gaps.retain(|gap| *gap <= longest);
    let (gap_min, variance) = moments(&gaps);
    let (cv, source) =
        ((variance - ROUNDING).max(0.0).sqrt() / gap_min, text!("source-arrivals", count = trains.len()));
    draft.set("traffic.arrivals", "erlang", text!("source-drawn"));
    draft.set("traffic.trains_per_day", rounded(1440.0 / gap_min, 2), source.clone());
    draft.set("traffic.arrival_cv", rounded(cv.min(5.0), 2), source.clone());
    if draft.given.keys.traffic.scale != 1.0 {
        draft.set("traffic.scale", 1, source.clone());
    }
    let (wagons, spread) = moments(&known(trains.iter().map(|train| train.wagons.into())));
    // A drawn length is rounded at random, which adds as much variance as rounding two times does.
    draft.set("traffic.wagons_per_train", amount(wagons, spread - ROUNDING), source);
    replace_timetable(draft);

    let mut counts = vec![0.0; (trains[trains.len() - 1].times[ARRIVAL] / 360.0) as usize + 1];
    trains.iter().for_each(|train| counts[(train.times[ARRIVAL] / 360.0) as usize] += 1.0);
    let (count, scatter) = moments(&counts[1..(counts.len() - 1).max(1)]);
    let expected = cv * cv * count + ROUNDING;
    draft
        .warnings
        .extend((counts.len() > 30 && !(0.4..2.0).contains(&(scatter / expected))).then_some(Warning::ArrivalPattern));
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

pub fn usual_inspection_min(draft: &Draft, wagons: f64) -> f64 {
    let park = &draft.given.keys.receiving_park;
    park.inspection_min.as_ref().map_or(park.inspection_per_wagon_min * wagons, Amount::mean)
}

/// When each inspection could begin, if the crews take trains in turn. `end` gives its end from that.
pub fn earliest_starts(trains: &[Visit], crews: usize, end: impl Fn(&Visit, f64) -> f64) -> Vec<f64> {
    let mut free_at = vec![f64::MIN; crews];
    let start = |train: &Visit| {
        free_at.sort_by(f64::total_cmp);
        let start = free_at[0].max(train.times[ARRIVAL]);
        free_at[0] = end(train, start);
        start
    };
    trains.iter().map(start).collect()
}

/// The most inspections that went on at once, and whether trains then waited for one of them to end.
fn crews_at_work(trains: &[Visit]) -> (usize, bool) {
    let seen = |(index, train): (usize, &Visit)| {
        let (start, near) = (train.times[INSPECTING], &trains[index.saturating_sub(30)..trains.len().min(index + 30)]);
        let at_work =
            near.iter().filter(|other| other.times[INSPECTING] <= start && other.times[READY] > start).count();
        (at_work, train.between(ARRIVAL, INSPECTING) >= 2.0 && near.iter().any(|other| other.times[READY] == start))
    };
    let seen: Vec<_> = trains.iter().enumerate().map(seen).collect();
    let most = (quantile(&known(seen.iter().map(|own| own.0 as f64)), 0.99) as usize).max(1);
    let at_most = seen.iter().filter(|own| own.0 == most);
    (most, at_most.clone().filter(|own| own.1).count() >= 5.max(at_most.count() / 15))
}

pub fn inspection(draft: &mut Draft, trains: &[Visit], has: [bool; 5]) {
    let mut crews = draft.given.keys.receiving_park.inspection_crews;
    if !has[READY] {
        return;
    }
    let observed = if has[INSPECTING] {
        let (at_work, all_busy) = crews_at_work(trains);
        if at_work > crews || at_work < crews && all_busy {
            crews = at_work;
            draft.set("receiving_park.inspection_crews", crews, text!("source-crews"));
        }
        // Securing the train and fetching the crew come before every inspection, and the model has no other place for them.
        let starts = earliest_starts(trains, crews, |train, start| train.times[READY].max(start));
        let delays = known(trains.iter().zip(starts).map(|(train, start)| train.times[INSPECTING] - start));
        let delay = if quantile(&delays, 0.5) >= 1.0 {
            Duration::of(delays.iter().map(|delay| (1, delay.max(0.0)))).mean
        } else {
            0.0
        };
        draft.kept.extend((delay > 0.0).then(|| text!("kept-delay", minutes = (delay, 1))));
        Duration::of(trains.iter().map(|train| (train.wagons, train.between(INSPECTING, READY) + delay)))
    } else {
        draft.kept.push(text!("kept-crews"));
        let usual = quantile(&known(trains.iter().map(|train| train.between(ARRIVAL, READY))), 0.4);
        let starts = earliest_starts(trains, crews, |train, start| {
            if train.times[READY].is_nan() { start + usual } else { train.times[READY] }
        });
        Duration::of(
            trains
                .iter()
                .zip(starts)
                .map(|(train, start)| (train.wagons, (train.times[READY] - start).clamp(0.0, 1440.0))),
        )
    };
    let source = text!("source-measured", count = observed.trains);
    match observed.per_wagon {
        Some(each) => {
            draft.unset(&["receiving_park.inspection_min"], &source);
            draft.set("receiving_park.inspection_per_wagon_min", each, source);
        }
        None => draft.set("receiving_park.inspection_min", amount(observed.mean, observed.variance), source),
    }
}
