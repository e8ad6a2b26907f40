//! How sure the choice is where rates are ranges or distributions. No further simulation is needed.

use std::collections::BTreeSet;

use rand::seq::SliceRandom;
use serde::Serialize;

use super::appraisal::{Contender, best_of};
use super::prices::{DoubtKind, DrawnPrices, Prices, SLICES, UncertainPrice};
use super::{OwnCosts, Rates, YardAge};
use crate::stats::{Purpose, Seed, mean, normal};

/// Each slice of a price is drawn so many times.
const ROUNDS: usize = 10;
/// Of more rivals than this, only the leaders and those that win one of as many first draws are followed.
const MOST_RIVALS: usize = 100;

pub struct Rival<'a> {
    pub contender: Contender<'a>,
    /// What it saved in each replication, less any constant.
    pub savings: &'a [f64],
    pub own_costs: Option<&'a OwnCosts>,
}

#[derive(Clone, Debug, Serialize)]
pub struct VariantOdds {
    pub variant: String,
    pub probability_best: f64,
    /// That its net saving is above zero.
    pub probability_saves: f64,
    pub net_saving_p5: f64,
    pub net_saving_p50: f64,
    pub net_saving_p95: f64,
}

#[derive(Clone, Debug, Serialize)]
pub struct Doubt {
    /// Its key in the rates.
    pub rate: String,
    pub kind: DoubtKind,
    /// What the choice would gain a year, on average, if this rate alone were known first.
    pub value_of_knowing: f64,
}

#[derive(Clone, Debug, Serialize)]
pub struct Odds {
    /// The likeliest first.
    pub variants: Vec<VariantOdds>,
    /// The one that it most pays to find out first.
    pub rates: Vec<Doubt>,
}

/// The expected value of partial perfect information. The other prices can stay at their means, as sums are linear in each.
fn value_of_knowing(prices: &Prices, index: usize, rivals: &[&Rival]) -> f64 {
    let by_slice: Vec<_> =
        (0..SLICES).map(|slice| savings(&prices.draw(|own| (own == index).then_some(slice)), rivals)).collect();
    let expected: Vec<f64> = (0..rivals.len()).map(|rival| mean(by_slice.iter().map(|own| own[rival]))).collect();
    let blind = best_of(&expected);
    mean(by_slice.iter().map(|own| own[best_of(own)] - own[blind]))
}

fn savings(prices: &DrawnPrices, rivals: &[&Rival]) -> Vec<f64> {
    let saving = |Rival { contender: (_, baseline, own), own_costs, .. }: &&Rival| {
        prices.tariff.appraise(baseline, own).net_saving - own_costs.map_or(0.0, |costs| prices.excess_of(costs))
    };
    rivals.iter().map(saving).collect()
}

impl Rival<'_> {
    /// A draw of its mean's error. Rivals share the `weights` of the replications, which keeps their pairing.
    fn luck(&self, weights: &[f64]) -> f64 {
        let (centre, count) = (mean(self.savings.iter().copied()), self.savings.len() as f64);
        let sum: f64 = self.savings.iter().zip(weights).map(|(saving, weight)| (saving - centre) * weight).sum();
        Some(sum / (count * (count - 1.0)).sqrt()).filter(|luck| luck.is_finite()).unwrap_or(0.0)
    }
}

/// None if every rate is one number. The rates are taken to be independent.
pub fn odds(rates: &Rates, age: YardAge, rivals: &[Rival]) -> Option<Odds> {
    let mut own_costs: Vec<&OwnCosts> = rivals.iter().filter_map(|rival| rival.own_costs).collect();
    own_costs.dedup_by_key(|costs| &costs.name);
    let doubts =
        Some(Prices::of(rates, age, own_costs)).filter(|doubts| !doubts.uncertain.is_empty() && !rivals.is_empty())?;
    let (mut stream, draws) = (Seed::new(1, 0).stream(Purpose::Sampling, 1), SLICES * ROUNDS);
    let shuffled = |_| {
        let mut slices: Vec<usize> = (0..draws).map(|draw| draw / ROUNDS).collect();
        slices.shuffle(&mut stream);
        slices
    };
    let orders: Vec<Vec<usize>> = doubts.uncertain.iter().map(shuffled).collect();
    let drawn = |draw: usize| doubts.draw(|index| Some(orders[index][draw]));

    let mut rivals: Vec<&Rival> = rivals.iter().collect();
    if rivals.len() > MOST_RIVALS {
        let (expected, mut ranked) = (savings(&doubts.draw(|_| None), &rivals), Vec::from_iter(0..rivals.len()));
        ranked.sort_by(|a, b| expected[*b].total_cmp(&expected[*a]));
        let winners = (0..MOST_RIVALS).map(|draw| best_of(&savings(&drawn(draw), &rivals)));
        let kept: BTreeSet<usize> = winners.chain(ranked[..MOST_RIVALS].iter().copied()).collect();
        rivals = kept.into_iter().map(|index| rivals[index]).collect();
    }

    let replications = rivals.iter().map(|rival| rival.savings.len()).max().unwrap_or(0);
    let (mut wins, mut spreads) = (vec![0.0; rivals.len()], vec![Vec::with_capacity(draws); rivals.len()]);
    for draw in 0..draws {
        crate::system::interrupt::checkpoint();
        let weights: Vec<f64> = (0..replications).map(|_| normal(&mut stream)).collect();
        let mut own = savings(&drawn(draw), &rivals);
        own.iter_mut().zip(&rivals).for_each(|(saving, rival)| *saving += rival.luck(&weights));
        let most = own[best_of(&own)];
        let share = 1.0 / own.iter().filter(|saving| **saving == most).count() as f64;
        for (index, saving) in own.into_iter().enumerate() {
            wins[index] += if saving == most { share } else { 0.0 };
            spreads[index].push(saving);
        }
    }
    let variant = |((rival, wins), mut spread): ((&&Rival, f64), Vec<f64>)| {
        spread.sort_by(f64::total_cmp);
        let [net_saving_p5, net_saving_p50, net_saving_p95] = [5, 50, 95].map(|percent| spread[draws * percent / 100]);
        VariantOdds {
            variant: rival.contender.0.to_owned(),
            probability_best: wins / draws as f64,
            probability_saves: spread.iter().filter(|saving| **saving > 0.0).count() as f64 / draws as f64,
            net_saving_p5,
            net_saving_p50,
            net_saving_p95,
        }
    };
    let mut variants: Vec<_> = rivals.iter().zip(wins).zip(spreads).map(variant).collect();
    variants.sort_by(|a, b| {
        b.probability_best.total_cmp(&a.probability_best).then(b.net_saving_p50.total_cmp(&a.net_saving_p50))
    });
    let doubt = |(index, own): (usize, &UncertainPrice)| Doubt {
        kind: own.kind,
        rate: own.key.clone(),
        value_of_knowing: value_of_knowing(&doubts, index, &rivals),
    };
    let mut rates: Vec<_> = doubts.uncertain.iter().enumerate().map(doubt).collect();
    rates.sort_by(|a, b| b.value_of_knowing.total_cmp(&a.value_of_knowing));
    Some(Odds { variants, rates })
}
