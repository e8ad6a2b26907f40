//! How sure the choice is where rates are ranges or distributions. No further simulation is needed.

use std::collections::BTreeSet;

use rand::seq::SliceRandom;
use serde::Serialize;

use super::appraisal::{Contender, best_of};
use super::{Rates, Tariff, YardAge};
use crate::settings::word;
use crate::stats::{Purpose, Seed, mean, normal};

/// Each rate is cut into this many slices of equal chance, and each slice is drawn `ROUNDS` times.
const SLICES: usize = 2000;
const ROUNDS: usize = 10;
/// Of more rivals than this, only the leaders and those that win one of as many first draws are followed.
const MOST_RIVALS: usize = 100;

pub struct Rival<'a> {
    pub contender: Contender<'a>,
    /// What it saved in each replication, less any constant.
    pub savings: &'a [f64],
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

/// A rate that is not one number.
struct Uncertain {
    /// Its turn among all the amounts.
    turn: usize,
    key: String,
    slices: Vec<f64>,
}

struct Doubts<'a> {
    rates: &'a Rates,
    age: YardAge,
    means: Vec<f64>,
    uncertain: Vec<Uncertain>,
}

impl<'a> Doubts<'a> {
    fn of(rates: &'a Rates, age: YardAge) -> Self {
        let (mut means, mut uncertain) = (Vec::new(), Vec::new());
        rates.tariff_with(age, |(item, inner), amount| {
            if amount.quantile(0.001) < amount.quantile(0.999) {
                let key = [item.map_or_else(word, word), inner.to_owned()].join(".").trim_end_matches('.').to_owned();
                let slices = (0..SLICES).map(|slice| amount.quantile((slice as f64 + 0.5) / SLICES as f64)).collect();
                uncertain.push(Uncertain { turn: means.len(), key, slices });
            }
            means.push(amount.mean());
            0.0
        });
        Self { rates, age, means, uncertain }
    }

    /// `slice` picks one for each uncertain rate, by its index; with none it stays at its mean.
    fn tariff(&self, slice: impl Fn(usize) -> Option<usize>) -> Tariff {
        let mut values = self.means.clone();
        for (index, own) in self.uncertain.iter().enumerate() {
            values[own.turn] = slice(index).map_or(values[own.turn], |slice| own.slices[slice]);
        }
        let mut values = values.into_iter();
        self.rates.tariff_with(self.age, |_, _| values.next().unwrap_or_default())
    }

    /// The expected value of partial perfect information. The other rates can stay at their means, as sums are linear in each.
    fn value_of_knowing(&self, index: usize, rivals: &[&Rival]) -> f64 {
        let by_slice: Vec<_> =
            (0..SLICES).map(|slice| savings(&self.tariff(|own| (own == index).then_some(slice)), rivals)).collect();
        let expected: Vec<f64> = (0..rivals.len()).map(|rival| mean(by_slice.iter().map(|own| own[rival]))).collect();
        let blind = best_of(&expected);
        mean(by_slice.iter().map(|own| own[best_of(own)] - own[blind]))
    }
}

fn savings(tariff: &Tariff, rivals: &[&Rival]) -> Vec<f64> {
    rivals.iter().map(|Rival { contender: (_, baseline, own), .. }| tariff.appraise(baseline, own).net_saving).collect()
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
    let doubts = Some(Doubts::of(rates, age)).filter(|doubts| !doubts.uncertain.is_empty() && !rivals.is_empty())?;
    let (mut stream, draws) = (Seed::new(1, 0).stream(Purpose::Sampling, 1), SLICES * ROUNDS);
    let shuffled = |_| {
        let mut slices: Vec<usize> = (0..draws).map(|draw| draw / ROUNDS).collect();
        slices.shuffle(&mut stream);
        slices
    };
    let orders: Vec<Vec<usize>> = doubts.uncertain.iter().map(shuffled).collect();
    let drawn = |draw: usize| doubts.tariff(|index| Some(orders[index][draw]));

    let mut rivals: Vec<&Rival> = rivals.iter().collect();
    if rivals.len() > MOST_RIVALS {
        let (expected, mut ranked) = (savings(&doubts.tariff(|_| None), &rivals), Vec::from_iter(0..rivals.len()));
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
    let doubt = |(index, own): (usize, &Uncertain)| Doubt {
        rate: own.key.clone(),
        value_of_knowing: doubts.value_of_knowing(index, &rivals),
    };
    let mut rates: Vec<_> = doubts.uncertain.iter().enumerate().map(doubt).collect();
    rates.sort_by(|a, b| b.value_of_knowing.total_cmp(&a.value_of_knowing));
    Some(Odds { variants, rates })
}
