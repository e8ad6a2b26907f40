//! The search for a function's best feasible setting within a budget. It knows nothing of yards.
//!
//! A third of the budget is spread over the ranges. Powell's COBYLA goes on from the best of that, and steps along
//! each key end it, since they also suit counts. The same outcomes always lead to the same next setting.

use std::cell::RefCell;

use serde::{Deserialize, Serialize};

use crate::language::Translations;

/// Where a setting has no score, a load that is over its limit by 1/this costs as much as the spread of the scores.
const PENALTY: f64 = 20.0;
/// COBYLA's first step in each of its runs, as a share of the ranges.
const FIRST_STEPS: [f64; 4] = [0.2, 0.1, 0.15, 0.05];

/// A key's range. Values are round multiples of its step, or its ends.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    pub least: f64,
    pub most: f64,
    step: f64,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Trial {
    pub values: Vec<f64>,
    /// Larger is better. None where there is no steady state, or no result.
    pub score: Option<f64>,
    /// How far it is from feasible; up to zero, it is.
    pub excess: f64,
    /// Why it has no result.
    pub cause: Option<String>,
    #[serde(default, skip_serializing_if = "Translations::is_empty")]
    pub cause_in: Translations,
}

/// Steps of 0.1 must give 0.3, not its neighbour.
pub fn tidy(value: f64) -> f64 {
    format!("{value:.11e}").parse::<f64>().map_or(value, |tidy| if tidy.abs() < 1e-12 { 0.0 } else { tidy })
}

impl Span {
    pub fn new(least: f64, most: f64, whole: bool) -> Self {
        let fine = ((most - least) / 100.0).max(1e-9);
        let decade = format!("1e{}", format!("{fine:e}").split('e').nth(1).unwrap_or("0")).parse().unwrap_or(1.0);
        let step = [5.0, 2.0].into_iter().map(|factor| factor * decade).find(|step| *step <= fine).unwrap_or(decade);
        Self { least, most, step: if whole { 1.0 } else { step } }
    }

    /// Each whole number of a range has an equal part of it.
    fn value(&self, part: f64) -> f64 {
        let free = self.least - self.step / 2.0 + part * (self.most - self.least + self.step);
        tidy((free / self.step).round() * self.step).clamp(self.least, self.most)
    }

    fn part(&self, value: f64) -> f64 {
        (value - self.least + self.step / 2.0) / (self.most - self.least + self.step)
    }

    /// The end that a value lies at, to within a share of the range.
    pub fn edge(&self, value: f64, within: f64) -> Option<f64> {
        let near = |end: &f64| (value - end).abs() <= within * (self.most - self.least);
        [self.least, self.most].into_iter().find(near).filter(|_| self.least < self.most)
    }
}

impl Trial {
    pub fn feasible_score(&self) -> Option<f64> {
        self.score.filter(|_| self.excess <= 0.0)
    }
}

/// The first of the best feasible trials; with none, of those that are nearest to feasible.
pub fn leader<'a>(trials: impl IntoIterator<Item = &'a Trial>) -> Option<&'a Trial> {
    let rank = |trial: &Trial| (trial.feasible_score(), -trial.excess.max(0.0));
    trials.into_iter().reduce(|best, own| if rank(own) > rank(best) { own } else { best })
}

struct Search<'a, F> {
    spans: &'a [Span],
    trials: Vec<Trial>,
    evaluate: F,
}

impl<F: FnMut(usize, Vec<f64>) -> Trial> Search<'_, F> {
    /// None once `budget` trials have been made. A setting that is known costs nothing.
    fn trial(&mut self, parts: &[f64], budget: usize) -> Option<&Trial> {
        let values: Vec<f64> = self
            .spans
            .iter()
            .zip(parts)
            .map(|(span, &part)| span.value(if part.is_nan() { 0.5 } else { part }))
            .collect();
        let known = self.trials.iter().position(|trial| trial.values == values);
        if known.is_none() && self.trials.len() < budget {
            self.trials.push((self.evaluate)(self.trials.len(), values));
            return self.trials.last();
        }
        self.trials.get(known?)
    }

    fn leading_parts(&self) -> Vec<f64> {
        leader(&self.trials)
            .iter()
            .flat_map(|best| self.spans.iter().zip(&best.values))
            .map(|(span, value)| span.part(*value))
            .collect()
    }

    /// The centre, then Roberts's sequence, which fills a cube evenly at any length.
    fn spread(&mut self, budget: usize) {
        let keys = self.spans.len() as i32;
        let ratio = (0..60)
            .fold(2.0, |x: f64, _| x - (x.powi(keys + 1) - x - 1.0) / (f64::from(keys + 1) * x.powi(keys) - 1.0));
        for point in 0..20 * budget {
            let parts: Vec<f64> = (1..=keys).map(|key| (0.5 + point as f64 / ratio.powi(key)).fract()).collect();
            if self.trial(&parts, budget).is_none() {
                return;
            }
        }
    }

    fn descend(&mut self, first_step: f64, budget: usize) {
        let scores = || self.trials.iter().filter_map(Trial::feasible_score);
        let (worst, best) = (scores().fold(f64::NAN, f64::min), scores().fold(f64::NAN, f64::max));
        let spread = if best > worst { best - worst } else { best.abs().max(1e-9) };
        let cost = |trial: Option<&Trial>| match trial.map(|trial| (trial.score, trial.excess.max(0.0))) {
            Some((_, excess)) if best.is_nan() => excess,
            Some((Some(score), _)) => (best - score) / spread,
            Some((None, excess)) => 2.0 + PENALTY * excess,
            None => 1e3,
        };
        let (start, keys, search) = (self.leading_parts(), self.spans.len(), RefCell::new(self));
        let stop = cobyla::StopTols { xtol_abs: vec![0.01; keys], ..Default::default() };
        // As a constraint, a limit can be followed. As a penalty it would make a ridge, on which the search stalls.
        let slack = |parts: &[f64], (): &mut ()| {
            search.borrow_mut().trial(parts, budget).map_or(0.0, |trial| -trial.excess.clamp(-1e3, 1e3))
        };
        let objective = |parts: &[f64], (): &mut ()| cost(search.borrow_mut().trial(parts, budget)).min(1e3);
        // Only the trials that it makes matter, not why it stops.
        let _ = cobyla::minimize(
            objective,
            &start,
            &vec![(0.0, 1.0); keys],
            &[&slack as &dyn cobyla::Func<()>],
            (),
            2 * budget,
            cobyla::RhoBeg::All(first_step),
            Some(stop),
        );
    }

    fn step_along_keys(&mut self, budget: usize) {
        for stride in [0.08, 0.04, 0.02, 0.0] {
            let mut from = Vec::new();
            while from != self.leading_parts() {
                from = self.leading_parts();
                for (key, sign) in (0..self.spans.len()).flat_map(|key| [(key, 1.0), (key, -1.0)]) {
                    let (span, mut parts) = (self.spans[key], self.leading_parts());
                    parts[key] += sign * (span.part(span.step) - span.part(0.0)).max(stride);
                    self.trial(&parts, budget);
                }
            }
        }
    }
}

/// Returns every trial. `evaluate` gets a trial's number and its values. With `starts`, it only steps from the best of them.
pub fn search(
    spans: &[Span],
    starts: &[Vec<f64>],
    budget: usize,
    evaluate: impl FnMut(usize, Vec<f64>) -> Trial,
) -> Vec<Trial> {
    let mut search = Search { spans, trials: Vec::new(), evaluate };
    let settings: f64 = spans.iter().map(|span| (span.most - span.least) / span.step + 1.0).product();
    let can_try_all = settings <= budget as f64;
    if can_try_all || starts.is_empty() {
        search.spread(if can_try_all { budget } else { budget.div_ceil(3) });
        for first_step in FIRST_STEPS {
            search.descend(first_step, budget - budget / 6);
        }
    }
    for start in starts {
        let parts: Vec<f64> = spans.iter().zip(start).map(|(span, value)| span.part(*value)).collect();
        search.trial(&parts, budget);
    }
    search.step_along_keys(budget);
    search.trials
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::{Estimate, Purpose, Seed, normal};

    #[test]
    fn the_optimum_of_a_noisy_function_is_found_and_fresh_seeds_cover_its_value() {
        // A tilted bowl with its top, 0, at (1.3, 0.25, 7). The noise differs from setting to setting.
        let truth = |x: &[f64]| {
            -(x[0] - 1.3).powi(2) - (4.0 * (x[1] - 0.25) + 0.5 * (x[0] - 1.3)).powi(2) - 0.05 * (x[2] - 7.0).powi(2)
        };
        let spans = [Span::new(0.0, 4.0, false), Span::new(0.0, 1.0, false), Span::new(1.0, 20.0, true)];
        let (studies, mut covered, mut flattered, mut shortfall) = (400, 0, 0, 0.0);
        for seed in 0..studies {
            let mut stream = Seed::new(seed, 0).stream(Purpose::Sampling, 0);
            let mut measure = |x: &[f64]| Estimate::of((0..8).map(|_| truth(x) + 0.1 * normal(&mut stream)));
            let trials = search(&spans, &[], 90, |_, values| Trial {
                score: Some(measure(&values).mean),
                values,
                ..Trial::default()
            });
            let best = leader(&trials).unwrap();
            let fresh = measure(&best.values);
            assert!(trials.len() <= 90 && best.values[2].fract() == 0.0);
            covered += u32::from((fresh.mean - truth(&best.values)).abs() <= fresh.ci95.unwrap());
            flattered += u32::from(best.score.unwrap() > truth(&best.values));
            shortfall -= truth(&best.values) / studies as f64;
        }
        // A random setting falls 7 short on average.
        assert!(
            shortfall < 0.07 && (368..=392).contains(&covered) && flattered > 360,
            "{shortfall} {covered} {flattered}"
        );
    }

    #[test]
    fn a_limit_that_binds_is_approached_from_its_feasible_side() {
        // The most of x·y with x + 2y ≤ 2 is 0.5, at (1, 0.5).
        let trials = search(&[Span::new(0.0, 3.0, false); 2], &[], 60, |_, x| Trial {
            score: Some(x[0] * x[1]),
            excess: (x[0] + 2.0 * x[1] - 2.0) / 4.0,
            values: x,
            ..Trial::default()
        });
        let best = leader(&trials).unwrap();
        assert!((0.48..=0.5).contains(&best.feasible_score().unwrap()), "{best:?}");
    }

    #[test]
    fn a_few_counts_are_all_tried() {
        let spans = [Span::new(1.0, 4.0, true), Span::new(2.0, 6.0, true)];
        assert_eq!(search(&spans, &[], 60, |_, values| Trial { values, ..Trial::default() }).len(), 20);
    }
}
