//! The hump's cycle, fitted by maximum likelihood to when each humping began.
//!
//! A wait is not work. A humping begins at the later of two times: when its locomotive, once free and the train
//! ready, has made the approach and the push; and when the hump is free of the train before, its gap and any
//! trimming. Which trains were followed by trimming is not logged, so that is a hidden state which counts up to n.

use super::figures::{minimise, rounding_variance};
use crate::stats::Amount;

/// The share of starts that the cycle does not explain, spread evenly over this long: stoppages and unlogged work.
const STRAY_SHARE: f64 = 0.02;
const STRAY_MIN: f64 = 120.0;
/// How often the count of trains since the last trimming is lost, where trimming goes by that count.
const SLIP: f64 = 0.03;
/// The gap is taken to be nearly the same each time.
const GAP_VARIANCE: f64 = 0.1;
/// Trimming is skewed, so it is taken at this many equally likely lengths.
const NODES: usize = 6;

/// A train in the order of humping. Times are in minutes, and NaN where its row was wrong.
#[derive(Clone, Copy)]
pub struct Turn {
    /// Where the log lacks the end of inspection, its start; the cycle's `inspection` is then added.
    pub ready: f64,
    pub start: f64,
    pub end: f64,
    /// A stoppage that the scenario states lies in its way, so it says nothing about the cycle.
    pub is_stopped: bool,
}

/// The cycle's times, which index [`Cycle::minutes`].
#[derive(Clone, Copy, PartialEq)]
pub enum Time {
    /// From a locomotive's setting off to the crest.
    Lead,
    LeadSd,
    Gap,
    /// One trimming, for all the trains since the last.
    Trimming,
    TrimmingSd,
    /// These are zero unless the log lacks the column that would give them.
    Inspection,
    InspectionSd,
    Humping,
    HumpingSd,
}

#[derive(Clone, Copy)]
pub struct Cycle {
    pub locomotives: usize,
    pub trains: usize,
    /// Trimming follows one train in `trains` by chance, not by count.
    pub at_random: bool,
    /// The share of the lead that is done before the train is ready.
    pub early_share: f64,
    /// The log says when each humping began.
    pub has_start: bool,
    /// To what a logged time of being ready is rounded, and one of humping.
    pub steps_min: [f64; 2],
    pub minutes: [f64; 9],
}

/// A time that is about normal: its mean and its variance.
#[derive(Clone, Copy)]
struct Spread(f64, f64);

fn bell(z: f64) -> (f64, f64) {
    if z.abs() > 6.0 {
        (0.0, f64::from(z > 0.0))
    } else {
        (libm::exp(-0.5 * z * z) * 0.398_942_280_4, 0.5 * libm::erfc(-z * std::f64::consts::FRAC_1_SQRT_2))
    }
}

impl Spread {
    /// The chance of being before a time. Part of the scatter is that of a logged time within its step, which is even.
    fn chance_before(self, time: f64, step_min: f64) -> f64 {
        let even_variance = rounding_variance(step_min).min(0.99 * self.1);
        let (width, sd) = ((12.0 * even_variance).sqrt(), (self.1 - even_variance).sqrt());
        let integral = |edge: f64| {
            let z = (time - self.0 + edge) / sd;
            let (density, before) = bell(z);
            z * before + density
        };
        (integral(width / 2.0) - integral(-width / 2.0)) * sd / width
    }

    /// The later of two, by Clark's moments.
    fn later(self, other: Self) -> Self {
        let (lead, sd) = (self.0 - other.0, (self.1 + other.1).sqrt().max(1e-6));
        let (density, first) = bell(lead / sd);
        let mean = lead * first + sd * density;
        let square = (lead * lead + self.1) * first + other.1 * (1.0 - first) + lead * sd * density;
        Self(other.0 + mean, (square - mean * mean).max(0.0))
    }
}

impl std::ops::Index<Time> for Cycle {
    type Output = f64;

    fn index(&self, time: Time) -> &f64 {
        &self.minutes[time as usize]
    }
}

impl Cycle {
    /// Each node stands for its slice of the distribution, and the variance that the nodes lack is added to each.
    fn trimmings(&self) -> [Spread; NODES] {
        let (mean, sd) = (self[Time::Trimming], self[Time::TrimmingSd]);
        let lengths = Amount::Gamma { mean, cv: (sd / mean.max(0.1)).min(2.0) };
        let nodes: [f64; NODES] = std::array::from_fn(|node| lengths.quantile((node as f64 + 0.5) / NODES as f64));
        let nodes = nodes.map(|node| node * mean * NODES as f64 / nodes.iter().sum::<f64>().max(1e-9));
        std::array::from_fn(|node| {
            let step = (nodes[(node + 1).min(NODES - 1)] - nodes[node.saturating_sub(1)])
                / if node % (NODES - 1) == 0 { 1.0 } else { 2.0 };
            Spread(nodes[node], (0.55 * step).powi(2))
        })
    }

    /// The density of a train's start, over the step to which it is logged. `trimmed` follows the train before, and the
    /// last train of its own locomotive.
    fn density(&self, [own, before, last]: [&Turn; 3], trimmed: [Spread; 2]) -> f64 {
        let (humping, lead, step_min) = (self[Time::Humping], self[Time::Lead], self.steps_min[1]);
        let (humping_variance, rounding) = (self[Time::HumpingSd].powi(2), self.steps_min.map(rounding_variance));
        // With only one of its two times logged, the other is a humping away.
        let start =
            if own.start.is_nan() { Spread(own.end - humping, humping_variance) } else { Spread(own.start, 0.0) };
        let end = |turn: &Turn| {
            let unlogged = Spread(turn.start + humping, humping_variance + rounding[1]);
            if turn.end.is_nan() { unlogged } else { Spread(turn.end, rounding[1]) }
        };
        let ready = Spread(
            own.ready + self[Time::Inspection] - self.early_share * lead,
            self[Time::InspectionSd].powi(2) + rounding[0],
        );
        let sets_off = ready.later(Spread(end(last).0 + trimmed[1].0, end(last).1 + trimmed[1].1));
        let crest = Spread(sets_off.0 + lead, sets_off.1 + self[Time::LeadSd].powi(2) + start.1);
        let held = if trimmed[0].0 > self[Time::Gap] { trimmed[0] } else { Spread(self[Time::Gap], 0.0) };
        let free = Spread(end(before).0 + held.0, end(before).1 + held.1 + start.1 + GAP_VARIANCE);
        let begun_by = |time: f64| {
            let is_free = if self.locomotives == 1 { 1.0 } else { free.chance_before(time, step_min) };
            crest.chance_before(time, step_min) * is_free
        };
        (begun_by(start.0 + step_min / 2.0) - begun_by(start.0 - step_min / 2.0)).max(0.0) / step_min
    }

    /// By the forward algorithm. State 0 means that the train before was followed by trimming.
    fn log_likelihood(&self, turns: &[Turn]) -> f64 {
        let (count, nodes, none) = (self.trains, self.trimmings(), Spread(0.0, 0.0));
        let (slip, mut chances, mut sum) =
            (if self.at_random { 1.0 } else { SLIP }, vec![1.0 / count as f64; count], 0.0);
        for index in 3..turns.len() {
            chances.rotate_right(1);
            chances.iter_mut().for_each(|chance| *chance += slip * (1.0 / count as f64 - *chance));
            if turns[index].is_stopped || turns[index - 3..=index].iter().any(|turn| turn.ready.is_nan()) {
                continue;
            }
            let near = [index, index - 1, index - self.locomotives.min(3)].map(|index| &turns[index]);
            let plain = self.density(near, [none; 2]);
            let is_alone = near[0].ready
                > near[1].end.max(near[1].start + self[Time::Humping]) + 1.5 * nodes[NODES - 1].0 + self[Time::Lead];
            for (state, chance) in chances.iter_mut().enumerate() {
                let trimmed = [state == 0, state == (self.locomotives.min(3) - 1) % count];
                let with =
                    |node: &Spread| self.density(near, trimmed.map(|trimmed| if trimmed { *node } else { none }));
                let density = if is_alone || trimmed == [false; 2] || self[Time::Trimming] == 0.0 {
                    plain
                } else {
                    nodes.iter().map(with).sum::<f64>() / NODES as f64
                };
                *chance *= (1.0 - STRAY_SHARE) * density + STRAY_SHARE / STRAY_MIN;
            }
            let total: f64 = chances.iter().sum();
            chances.iter_mut().for_each(|chance| *chance /= total);
            sum += libm::log(total);
        }
        sum
    }

    /// Fits the `free` times, and gives the negative logarithm of the likelihood with them. A weak pull towards `usual` holds those of which the log says nothing.
    pub fn fit(self, usual: &Self, free: &[Time], turns: &[Turn]) -> (Self, f64) {
        crate::system::interrupt::checkpoint();
        // Square roots give short and long times steps that suit them.
        let with = |roots: &[f64]| {
            let mut cycle = self;
            free.iter().zip(roots).for_each(|(time, root)| cycle.minutes[*time as usize] = root * root);
            cycle
        };
        let cost = |roots: &[f64]| {
            let pull: f64 = free.iter().zip(roots).map(|(time, root)| (root - usual[*time].sqrt()).powi(2) / 4.0).sum();
            pull - with(roots).log_likelihood(turns)
        };
        let start = free.iter().map(|time| self[*time].sqrt().min(15.0)).collect();
        let (roots, least) = minimise(start, &vec![(0.0, 15.0); free.len()], 80 * free.len(), cost);
        (with(&roots), least)
    }

    /// With one locomotive the gap is hidden in its return, and so is a humping whose start is not logged.
    /// With more, an unlogged humping cannot be told from the gap.
    pub fn free_of(&self, free: &[Time]) -> Vec<Time> {
        let is_hidden = |time: &Time| match time {
            Time::Gap => self.locomotives == 1 || free.contains(&Time::Humping),
            Time::Humping => self.locomotives == 1 && !self.has_start,
            _ => false,
        };
        free.iter().copied().filter(|time| !is_hidden(time)).collect()
    }
}
