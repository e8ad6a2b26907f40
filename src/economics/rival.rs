//! A variant as the odds see it: its figures under each draw of the model's inputs.

use super::prices::DrawnPrices;
use super::{Figures, OwnCosts};
use crate::stats::mean;

pub struct Outcome<'a> {
    pub baseline: &'a Figures,
    pub own: &'a Figures,
    pub is_feasible: bool,
    /// Against an overloaded baseline, a saving still ranks the variants, but its size means nothing.
    pub baseline_overloaded: bool,
    /// It has a result, and a steady state.
    pub has_figures: bool,
}

pub struct Rival<'a> {
    pub name: &'a str,
    /// One for each draw of the inputs; one alone where none is in doubt.
    pub outcomes: Vec<Outcome<'a>>,
    /// What it saved in each replication, less any constant.
    pub scatter: Vec<f64>,
    pub own_costs: Option<&'a OwnCosts>,
}

impl<'a> Rival<'a> {
    /// With figures that are beyond doubt.
    pub fn certain(name: &'a str, baseline: &'a Figures, own: &'a Figures) -> Self {
        let outcome = Outcome { baseline, own, is_feasible: true, baseline_overloaded: false, has_figures: true };
        Self { name, outcomes: vec![outcome], scatter: Vec::new(), own_costs: None }
    }

    /// A draw of its mean's error. Rivals share the `weights` of the replications, which keeps their pairing.
    pub(super) fn luck(&self, weights: &[f64]) -> f64 {
        let (centre, count) = (mean(self.scatter.iter().copied()), self.scatter.len() as f64);
        let sum: f64 = self.scatter.iter().zip(weights).map(|(saving, weight)| (saving - centre) * weight).sum();
        Some(sum / (count * (count - 1.0)).sqrt()).filter(|luck| luck.is_finite()).unwrap_or(0.0)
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
