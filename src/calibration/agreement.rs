//! Observed beside simulated, on what the fit did not see.

use serde::Serialize;

use super::figures::{known, moments, quantile};
use super::log::{ARRIVAL, HUMPED, HUMPING, INSPECTING, Log, READY, Visit};
use crate::stats::{Estimate, mean};

/// A difference under this share of the observed figure does not matter.
pub const TOLERANCE: f64 = 0.1;
const INTERVAL_TOLERANCE: f64 = 0.05;
/// One is taken for chance up to this many of the simulated figure's deviations. The fit's own error, from twice as
/// many days, adds half to the variance, so this is three deviations of the whole.
const CHANCE: f64 = 3.7;
const BINS: usize = 24;

choices! {
    enum Verdict { Agrees, WithinChance, Differs }
}

#[derive(Clone, Debug, Serialize)]
pub struct Compared {
    pub quantity: &'static str,
    /// It is the time from a train's arrival to a later step.
    #[serde(skip)]
    pub is_from_arrival: bool,
    pub count: usize,
    pub observed: Estimate,
    pub simulated: Estimate,
    pub observed_p90: f64,
    pub simulated_p90: f64,
    pub verdict: Verdict,
    pub bin: f64,
    /// Observed and simulated shares in bins from zero; the last takes all larger ones.
    pub histograms: [Vec<f64>; 2],
}

/// The mean of the trains of one day, or of one hour of the day.
#[derive(Clone, Debug, Serialize)]
pub struct Period {
    pub number: usize,
    pub trains: usize,
    pub observed: f64,
    pub simulated: f64,
    /// Of one replication.
    pub simulated_sd: f64,
    pub differs: bool,
}

#[derive(Clone, Debug, Serialize)]
pub struct Agreement {
    pub quantities: Vec<Compared>,
    /// The longest span that the log has, by day of arrival from 1, and by hour of arrival.
    pub by_day: Vec<Period>,
    pub by_hour: Vec<Period>,
}

fn verdict(observed: f64, simulated: &[f64], tolerance: f64) -> Verdict {
    let (centre, variance) = moments(simulated);
    match (observed - centre).abs() {
        difference if difference <= tolerance => Verdict::Agrees,
        difference if difference <= CHANCE * variance.sqrt() => Verdict::WithinChance,
        _ => Verdict::Differs,
    }
}

impl Compared {
    /// `observed` comes in batches that are nearly independent, and `simulated` by replication.
    /// `least` is a difference too small to matter, whatever its share. A percentile is only as fine as the `step` to
    /// which the figures are rounded.
    pub fn of(
        quantity: &'static str,
        observed: &[Vec<f64>],
        simulated: &[Vec<f64>],
        (share, least): (f64, f64),
        step: f64,
    ) -> Self {
        let (all, pooled) = (observed.concat(), simulated.concat());
        let (centre, size) = (mean(all.iter().copied()), all.len() as f64 / observed.len() as f64);
        let by_batch = Estimate::of(
            observed.iter().map(|own| centre + own.iter().map(|value| value - centre).sum::<f64>() / size),
        );
        let means = known(simulated.iter().map(|own| mean(own.iter().copied())));
        let tails = known(simulated.iter().map(|own| quantile(own, 0.9)));
        let observed_p90 = quantile(&all, 0.9);
        // The same mean can hide another shape.
        let by_tail = verdict(observed_p90, &tails, (2.0 * share * observed_p90).max(3.0 * least) + step);
        let by_mean = verdict(centre, &means, (share * centre).max(least));
        let bin =
            (quantile(&all, 0.99).max(quantile(&pooled, 0.99)) / (BINS - 1) as f64 / least).ceil().max(1.0) * least;
        let histogram = |values: &Vec<f64>| {
            let mut shares = vec![0.0; BINS];
            values
                .iter()
                .for_each(|value| shares[((value / bin + 1e-6) as usize).min(BINS - 1)] += 1.0 / values.len() as f64);
            shares
        };
        Self {
            quantity,
            is_from_arrival: false,
            count: all.len(),
            observed: by_batch,
            simulated: Estimate::of(means),
            observed_p90,
            simulated_p90: quantile(&pooled, 0.9),
            verdict: if by_tail == Verdict::Differs { by_tail } else { by_mean },
            bin,
            histograms: [&all, &pooled].map(histogram),
        }
    }
}

/// For each train that stood ready as the one before it ended: the time from that one's humping to its own.
fn intervals(trains: &[Visit]) -> Vec<f64> {
    let at = |train: &Visit| train.times[HUMPED].max(train.times[HUMPING]);
    let mut order: Vec<usize> = (0..trains.len()).filter(|&index| at(&trains[index]).is_finite()).collect();
    order.sort_by(|a, b| at(&trains[*a]).total_cmp(&at(&trains[*b])));
    let mut intervals = vec![f64::NAN; trains.len()];
    for pair in order.windows(2) {
        let (before, own) = (&trains[pair[0]], &trains[pair[1]]);
        // A train whose row is wrong may have been humped between them.
        let is_next = trains[pair[0].min(pair[1]).saturating_sub(1)..trains.len().min(pair[0].max(pair[1]) + 2)]
            .iter()
            .take(20)
            .all(|train| at(train).is_finite());
        if own.times[..HUMPING].iter().fold(0.0, |ready, time| time.max(ready)) <= at(before) && is_next {
            intervals[pair[1]] = at(own) - at(before);
        }
    }
    intervals
}

fn periods(values: &[Vec<f64>], period_of: impl Fn(usize) -> usize) -> Vec<Period> {
    let mut members = std::collections::BTreeMap::<usize, Vec<usize>>::new();
    (0..values[0].len())
        .filter(|&train| values[0][train].is_finite())
        .for_each(|train| members.entry(period_of(train)).or_default().push(train));
    let period = |(number, trains): (usize, Vec<usize>)| {
        let means: Vec<f64> = values.iter().map(|own| mean(trains.iter().map(|&train| own[train]))).collect();
        let (simulated, variance) = moments(&means[1..]);
        let differs = trains.len() >= 4
            && (means[0] - simulated).abs() > (0.3 * simulated).max(10.0).max(1.5 * CHANCE * variance.sqrt());
        Period { number, trains: trains.len(), observed: means[0], simulated, simulated_sd: variance.sqrt(), differs }
    };
    members.into_iter().map(period).collect()
}

/// The values that are known, one for each of these trains, in a batch for each day.
pub fn by_day(trains: &[Visit], values: &[f64]) -> Vec<Vec<f64>> {
    let valued: Vec<_> = trains.iter().zip(values).collect();
    valued.chunk_by(|a, b| a.0.day() == b.0.day()).map(|day| known(day.iter().map(|own| *own.1))).collect()
}

/// `simulated` has the same trains for each replication. Those before `first_day` only warm the yard up.
pub fn compare(log: &Log, observed: &[Visit], simulated: Vec<Vec<[f64; 5]>>, first_day: usize) -> Agreement {
    let (has, steps_min) = (log.has, log.rounding_min);
    // A simulated train shows only what the observed one does, and is rounded as that is.
    let as_logged = |(times, train): ([f64; 5], &Visit)| Visit {
        times: std::array::from_fn(|step| {
            (times[step] / steps_min[step]).round() * steps_min[step] + 0.0 * train.times[step]
        }),
        ..*train
    };
    let simulated = simulated.into_iter().map(|own| own.into_iter().zip(observed).map(as_logged).collect());
    let first = observed.partition_point(|train| train.day() < first_day);
    let logs: Vec<Vec<Visit>> =
        std::iter::once(observed.to_vec()).chain(simulated).map(|mut log: Vec<Visit>| log.split_off(first)).collect();
    let span = |from, to| {
        logs.iter().map(|log| log.iter().map(|train| train.between(from, to)).collect()).collect::<Vec<Vec<f64>>>()
    };
    let last = log.last_step();
    let spans = [
        ("to_inspection_start", ARRIVAL, INSPECTING),
        ("to_inspection_end", ARRIVAL, READY),
        ("wait_for_humping", READY, HUMPING),
        ("humping", HUMPING, HUMPED),
        ("to_humping_start", ARRIVAL, HUMPING),
        ("to_humping_end", ARRIVAL, HUMPED),
    ];
    let wanted =
        |own: &&(&str, usize, usize)| has[own.1] && has[own.2] && (own.1 != ARRIVAL || own.2 == last || own.2 == READY);
    let spans = spans.iter().filter(wanted).map(|&(name, from, to)| (name, span(from, to), TOLERANCE, from == ARRIVAL));
    let interval = (last >= HUMPING)
        .then(|| ("interval", logs.iter().map(|log| intervals(log)).collect(), INTERVAL_TOLERANCE, false));
    let compared = |(name, values, share, is_from_arrival): (&'static str, Vec<Vec<f64>>, f64, bool)| {
        let days = by_day(&logs[0], &values[0]);
        let simulated = Vec::from_iter(values[1..].iter().map(|own| known(own.iter().copied())));
        Compared { is_from_arrival, ..Compared::of(name, &days, &simulated, (share, 1.0), log.coarsest_step_min()) }
    };
    let (whole, trains) = (span(ARRIVAL, last), &logs[0]);
    Agreement {
        quantities: interval.into_iter().chain(spans).map(compared).filter(|own| own.count >= 5).collect(),
        by_day: periods(&whole, |train| trains[train].day() + 1),
        by_hour: periods(&whole, |train| (trains[train].times[ARRIVAL] / 60.0) as usize % 24),
    }
}

/// The longest time of day in which no humping was logged though trains stood ready on most days: its start and length.
pub fn daily_stop(trains: &[Visit]) -> Option<(f64, f64)> {
    let mut times =
        known(trains.iter().flat_map(|train| [train.times[HUMPING], train.times[HUMPED]]).map(|time| time % 1440.0));
    times.sort_by(f64::total_cmp);
    times.push(times.first()? + 1440.0);
    let (at, length) = times.windows(2).map(|pair| (pair[0], pair[1] - pair[0])).max_by(|a, b| a.1.total_cmp(&b.1))?;
    let waited = |train: &&Visit| {
        let (ready, humped) =
            (train.times[READY].max(train.times[ARRIVAL]), train.times[HUMPED].max(train.times[HUMPING]));
        let until_end = (at + length - ready).rem_euclid(1440.0);
        until_end >= 30.0 && until_end <= humped - ready
    };
    (length >= 40.0 && 2 * trains.iter().filter(waited).count() > trains.last()?.day()).then_some((at, length))
}
