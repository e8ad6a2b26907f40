//! What a log gives directly: the inspection and its crews.

use super::draft::{Draft, amount};
use super::figures::{known, moments, quantile, rounded};
use super::log::{ARRIVAL, INSPECTING, Log, READY, Visit};
use crate::error::Warning;
use crate::stats::{Amount, mean};

const CREWS: &str = "receiving_park.inspection_crews";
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
    /// From each train's wagons and minutes, to which `rounding` has added its variance.
    pub fn of(observed: impl Iterator<Item = (u32, f64)>, rounding: f64) -> Self {
        let mut observed: Vec<_> =
            observed.filter(|own| own.1.is_finite()).map(|(wagons, time)| (f64::from(wagons), time)).collect();
        let longest =
            STOPPED_FACTOR * quantile(&known(observed.iter().map(|own| own.1)), 0.5) + 5.0 + 4.0 * rounding.sqrt();
        observed.retain(|own| own.1 <= longest);
        let (centre, variance) = moments(&known(observed.iter().map(|own| own.1)));
        let each = centre / mean(observed.iter().map(|own| own.0));
        let unexplained = mean(observed.iter().map(|(wagons, time)| (time - each * wagons).powi(2))) - rounding;
        let per_wagon = (unexplained < 0.3 * (variance - rounding) && variance > 1.2 * rounding && each <= 10.0)
            .then(|| rounded(each, 4));
        Self { mean: centre, variance: (variance - rounding).max(0.0), per_wagon, trains: observed.len() }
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

pub fn inspection(draft: &mut Draft, log: &Log) {
    let (trains, has) = (log.seen(), log.has);
    let mut crews = draft.given.keys.receiving_park.inspection_crews;
    if !has[READY] {
        return;
    }
    let observed = if has[INSPECTING] {
        let (at_work, all_busy) = crews_at_work(trains);
        let given = crews;
        if at_work > given || at_work < given && all_busy {
            crews = at_work;
            if draft.is_stated(CREWS) {
                draft.warnings.push(Warning::OtherCrews { found: at_work.into(), given: given.into() });
            } else {
                draft.set(CREWS, crews, text!("source-crews"));
            }
        }
        // Securing the train and fetching the crew come before every inspection, and the model has no other place for them.
        let starts = earliest_starts(trains, crews, |train, start| train.times[READY].max(start));
        let delays = known(trains.iter().zip(starts).map(|(train, start)| train.times[INSPECTING] - start));
        // Rounding leaves a short delay to show in only some of the trains.
        let is_usual = |share: f64| quantile(&delays, 1.0 - share) >= 1.0;
        let delay = if is_usual((1.0 / log.rounding_min[INSPECTING]).clamp(0.2, 0.5)) {
            Duration::of(delays.iter().map(|delay| (1, *delay)), log.rounding(ARRIVAL, INSPECTING)).mean
        } else {
            0.0
        };
        draft.kept.extend((delay > 0.0).then(|| text!("kept-delay", minutes = (delay, 1))));
        Duration::of(
            trains.iter().map(|train| (train.wagons, train.between(INSPECTING, READY) + delay)),
            log.rounding(INSPECTING, READY),
        )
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
            log.rounding(ARRIVAL, READY),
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
