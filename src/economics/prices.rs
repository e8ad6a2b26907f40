//! The prices that are not one number, and a draw of them.

use super::{OwnCosts, Rates, Tariff, YardAge};
use crate::settings::word;
use crate::stats::Amount;

/// Each price is cut into this many slices of equal chance.
pub const SLICES: usize = 2000;

choices! {
    /// What a doubt is about: a rate, a variant's own costs, or an input of the model.
    enum DoubtKind { Rate, Variant, Input }
}

pub struct UncertainPrice {
    pub key: String,
    pub kind: DoubtKind,
    /// Its turn among all the amounts.
    turn: usize,
    slices: Vec<f64>,
}

pub struct Prices<'a> {
    rates: &'a Rates,
    age: YardAge,
    /// Those of the rates, and then a capital and an upkeep for each of `own_costs`.
    means: Vec<f64>,
    own_costs: Vec<&'a OwnCosts>,
    pub uncertain: Vec<UncertainPrice>,
}

/// Every price as one number.
pub struct DrawnPrices<'a> {
    pub tariff: Tariff,
    /// By how much each variant's own costs come to more a year than at their means.
    own_excess: Vec<(&'a str, f64)>,
}

impl<'a> Prices<'a> {
    pub fn of(rates: &'a Rates, age: YardAge, own_costs: Vec<&'a OwnCosts>) -> Self {
        let (mut means, mut uncertain) = (Vec::new(), Vec::new());
        let mut add = |key: String, kind: DoubtKind, amount: &Amount| {
            if amount.quantile(0.001) != amount.quantile(0.999) {
                let slices = (0..SLICES).map(|slice| amount.quantile((slice as f64 + 0.5) / SLICES as f64)).collect();
                uncertain.push(UncertainPrice { key, kind, turn: means.len(), slices });
            }
            means.push(amount.mean());
        };
        rates.tariff_with(age, |(item, inner), amount| {
            let key = [item.map_or_else(word, word), inner.to_owned()].join(".");
            add(key.trim_end_matches('.').to_owned(), DoubtKind::Rate, amount);
            0.0
        });
        for costs in &own_costs {
            add(format!("{}.capital", costs.name), DoubtKind::Variant, &costs.capital);
            add(format!("{}.upkeep_per_year", costs.name), DoubtKind::Variant, &costs.upkeep_per_year);
        }
        Self { rates, age, means, own_costs, uncertain }
    }

    /// `slice` picks one for each uncertain price, by its index; with none it stays at its mean.
    pub fn draw(&self, slice: impl Fn(usize) -> Option<usize>) -> DrawnPrices<'a> {
        let mut values = self.means.clone();
        for (index, price) in self.uncertain.iter().enumerate() {
            values[price.turn] = slice(index).map_or(values[price.turn], |slice| price.slices[slice]);
        }
        // `of` listed the means in the order in which `tariff_with` asks for them, so each gets its own back.
        let mut values = values.into_iter();
        let mut next = || values.next().unwrap_or(f64::NAN);
        let tariff = self.rates.tariff_with(self.age, |_, _| next());
        let excess = |costs: &&'a OwnCosts| {
            let capital = next() - costs.capital.mean();
            let upkeep = next() - costs.upkeep_per_year.mean();
            (costs.name.as_str(), tariff.capital_charge() * capital + upkeep)
        };
        DrawnPrices { own_excess: self.own_costs.iter().map(excess).collect(), tariff }
    }
}

impl DrawnPrices<'_> {
    pub fn excess_of(&self, costs: &OwnCosts) -> f64 {
        self.own_excess.iter().find(|(name, _)| *name == costs.name).map_or(0.0, |(_, excess)| *excess)
    }
}
