//! A variant as the odds see it: its figures under each draw of the model's inputs.

use super::prices::DrawnPrices;
use super::{Figures, OwnCosts};
use crate::stats::{Stream, normal};

pub struct Outcome<'a> {
    pub baseline: &'a Figures,
    pub own: &'a Figures,
    pub is_feasible: bool,
    /// Against an overloaded baseline, a saving still ranks the variants, but its size means nothing.
    pub baseline_overloaded: bool,
    /// It has a result, and a steady state.
    pub has_figures: bool,
    /// The root mean square by which its replications' savings differ from their mean.
    pub spread: f64,
}

pub struct Rival<'a> {
    pub name: &'a str,
    /// One for each draw of the inputs; one alone where none is in doubt.
    pub outcomes: Vec<Outcome<'a>>,
    /// By how much each replication lies above the mean in all its outcomes alike, in units of their `spread`.
    pub scatter: Vec<f64>,
    pub own_costs: Option<&'a OwnCosts>,
}

/// One draw of chance, which all rivals share. That keeps their pairing.
pub(super) struct Chance {
    weights: Vec<f64>,
    /// For each count of replications less one: a draw of chi-square. A spread from few replications is itself unsure.
    chi_squares: Vec<f64>,
}

impl Chance {
    pub fn draw(replications: usize, stream: &mut Stream) -> Self {
        let weights = (0..replications).map(|_| normal(stream)).collect();
        let mut chi_squares = vec![0.0];
        for freedom in 1..replications {
            chi_squares.push(chi_squares[freedom - 1] + normal(stream).powi(2));
        }
        Self { weights, chi_squares }
    }
}

impl<'a> Rival<'a> {
    /// With figures that are beyond doubt.
    pub fn certain(name: &'a str, baseline: &'a Figures, own: &'a Figures) -> Self {
        let outcome =
            Outcome { baseline, own, is_feasible: true, baseline_overloaded: false, has_figures: true, spread: 0.0 };
        Self { name, outcomes: vec![outcome], scatter: Vec::new(), own_costs: None }
    }

    /// A draw of the error of an outcome's mean. It has Student's distribution, as the intervals do.
    pub(super) fn luck(&self, outcome: usize, chance: &Chance) -> f64 {
        let count = self.scatter.len();
        if count < 2 {
            return 0.0;
        }
        let sum: f64 = self.scatter.iter().zip(&chance.weights).map(|(scatter, weight)| scatter * weight).sum();
        let luck = self.outcomes[outcome].spread * sum / (count as f64 * chance.chi_squares[count - 1]).sqrt();
        if luck.is_finite() { luck } else { 0.0 }
    }
}

/// Each rival's net saving in one of its outcomes.
pub(super) fn savings(prices: &DrawnPrices, rivals: &[&Rival], outcome: usize) -> Vec<f64> {
    let saving = |rival: &&Rival| {
        let Outcome { baseline, own, .. } = rival.outcomes[outcome];
        prices.tariff.appraise(baseline, own).net_saving - rival.own_costs.map_or(0.0, |costs| prices.excess_of(costs))
    };
    rivals.iter().map(saving).collect()
}
