//! The daily and weekly rhythm of a log's arrivals, where it has more of one than chance would give.

use std::f64::consts::TAU;

use statrs::distribution::{ContinuousCDF, FisherSnedecor};

use super::figures::{moments, rounded};
use super::log::{ARRIVAL, Log};
use crate::stats::mean;

/// So seldom is a rhythm found in a log that has none.
const FALSE_ALARMS: f64 = 0.002;
/// Once there is a rhythm, a wave that is less likely than this by chance is part of it.
const WAVE_BY_CHANCE: f64 = 0.05;
/// A day of 24 hours has so many waves, from one a day up.
const WAVES: usize = 12;

/// Weights with a mean of one, as the keys of the traffic have them. Each is empty where there is no such rhythm.
#[derive(Clone, Default)]
pub struct Rhythm {
    pub by_hour: Vec<f64>,
    pub by_weekday: Vec<f64>,
}

/// A cosine and a sine that go through so many cycles a day.
struct Wave {
    cycles: usize,
    amplitudes: [f64; 2],
    /// Its power over that which the scatter between days gives to the mean of them.
    over_noise: f64,
    by_chance: f64,
}

fn phases(cycles: usize, hour: usize) -> [f64; 2] {
    let angle = TAU * (cycles * hour) as f64 / 24.0;
    [libm::cos(angle), libm::sin(angle)]
}

/// The chance of a ratio of variances as large as this, with these degrees of freedom.
fn chance_of(ratio: f64, explained: usize, left: usize) -> f64 {
    match FisherSnedecor::new(explained as f64, left as f64) {
        Ok(distribution) if ratio.is_finite() => distribution.sf(ratio),
        _ => 1.0,
    }
}

impl Wave {
    fn of(cycles: usize, days: &[[f64; 24]]) -> Self {
        // The fastest wave has no sine, and its cosine is never less than one.
        let (scale, parts) = if cycles == WAVES { (24.0, 1) } else { (12.0, 2) };
        let [cosine, sine] = [0, 1].map(|part| {
            let of_day =
                |day: &[f64; 24]| (0..24).map(|hour| day[hour] * phases(cycles, hour)[part]).sum::<f64>() / scale;
            moments(&Vec::from_iter(days.iter().map(of_day)))
        });
        let noise = ((cosine.1 + sine.1) / days.len() as f64).max(1e-9);
        let over_noise = (cosine.0.powi(2) + sine.0.powi(2)) / noise;
        let by_chance = chance_of(over_noise, parts, parts * (days.len() - 1));
        Self { cycles, amplitudes: [cosine.0, sine.0], over_noise, by_chance }
    }

    /// Less the part of it that is noise, which would make drawn trains more bunched than the logged ones.
    fn at(&self, hour: usize) -> f64 {
        let [cosine, sine] = phases(self.cycles, hour);
        (1.0 - 1.0 / self.over_noise) * (self.amplitudes[0] * cosine + self.amplitudes[1] * sine)
    }
}

fn as_weights(counts: Vec<f64>) -> Vec<f64> {
    let usual = mean(counts.iter().map(|count| count.max(0.0)));
    counts.into_iter().map(|count| rounded(count.max(0.0) / usual, 2)).collect()
}

fn by_hour(log: &Log) -> Vec<f64> {
    let times = || log.trains.iter().map(|train| train.times[ARRIVAL]);
    let first = log.trains[0].times[ARRIVAL];
    let mut days = vec![[0.0; 24]; ((times().fold(first, f64::max) - first) / 1440.0) as usize];
    for time in times() {
        if let Some(day) = days.get_mut(((time - first) / 1440.0) as usize) {
            day[(time / 60.0) as usize % 24] += 1.0;
        }
    }
    if days.len() < 3 {
        return Vec::new();
    }
    let mut waves: Vec<Wave> = (1..=WAVES).map(|cycles| Wave::of(cycles, &days)).collect();
    if waves.iter().all(|wave| wave.by_chance > FALSE_ALARMS / WAVES as f64) {
        return Vec::new();
    }
    waves.retain(|wave| wave.by_chance < WAVE_BY_CHANCE);
    let usual = mean(days.iter().flatten().copied());
    as_weights((0..24).map(|hour| usual + waves.iter().map(|wave| wave.at(hour)).sum::<f64>()).collect())
}

fn by_weekday(log: &Log) -> Vec<f64> {
    let mut counts = vec![0.0; log.days()];
    log.trains.iter().for_each(|train| counts[train.day()] += 1.0);
    // The first and the last day may be logged in part.
    let whole_days = 1..log.days() - 1;
    let of_weekday =
        |weekday| Vec::from_iter(whole_days.clone().filter(|day| log.weekdays[*day] == weekday).map(|day| counts[day]));
    let groups: Vec<Vec<f64>> = (0..7).map(of_weekday).collect();
    if groups.iter().any(|group| group.len() < 2) {
        return Vec::new();
    }
    let (usual, left) = (mean(groups.iter().flatten().copied()), whole_days.len() - 7);
    let between: f64 = groups.iter().map(|own| own.len() as f64 * (moments(own).0 - usual).powi(2)).sum();
    let within: f64 = groups.iter().map(|own| (own.len() - 1) as f64 * moments(own).1).sum();
    let over_noise = (between / 6.0) / (within / left as f64).max(1e-9);
    if chance_of(over_noise, 6, left) > FALSE_ALARMS {
        return Vec::new();
    }
    as_weights(groups.iter().map(|own| usual + (1.0 - 1.0 / over_noise) * (moments(own).0 - usual)).collect())
}

impl Rhythm {
    pub fn of(log: &Log) -> Self {
        Self { by_hour: by_hour(log), by_weekday: by_weekday(log) }
    }

    /// The gaps between arrivals on a clock that runs fast in busy hours, which is the one that trains are drawn on.
    pub fn gaps_min(&self, log: &Log) -> Vec<f64> {
        let share = |weights: &[f64], index: usize| {
            weights.get(index).map_or(1.0, |weight| weight / mean(weights.iter().copied()))
        };
        let gap_min = |from: f64, to: f64| {
            let within = |hour: usize| {
                let minutes = to.min(60.0 * (hour + 1) as f64) - from.max(60.0 * hour as f64);
                minutes * share(&self.by_hour, hour % 24) * share(&self.by_weekday, log.weekdays[hour / 24])
            };
            ((from / 60.0) as usize..=(to / 60.0) as usize).map(within).sum()
        };
        log.trains.windows(2).map(|pair| gap_min(pair[0].times[ARRIVAL], pair[1].times[ARRIVAL])).collect()
    }
}
