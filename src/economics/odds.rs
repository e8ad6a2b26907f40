//! How sure the choice is, over the doubt in the prices, the doubt in the model's inputs, and chance.
//!
//! Money is linear in the prices, so they need no further simulation. The inputs come as a sample that has been run.

use std::collections::BTreeSet;

use rand::seq::SliceRandom;
use serde::Serialize;

use super::appraisal::best_of;
use super::comparison::{DAMAGE_SCALE, Sensitivity};
use super::prices::{DoubtKind, Prices, SLICES};
use super::rival::{Chance, Rival, savings};
use super::worth::{self, DrawnInput};
use super::{OwnCosts, Rates, YardAge};
use crate::stats::{Purpose, Seed};

/// Each slice of a price is drawn so many times.
const ROUNDS: usize = 10;
const DRAWS: usize = SLICES * ROUNDS;
/// Of more rivals than this, only the leaders and those that win one of as many first draws are followed.
const MOST_RIVALS: usize = 100;

#[derive(Clone, Debug, Serialize)]
pub struct VariantOdds {
    pub variant: String,
    pub probability_best: f64,
    /// That it is feasible, and its net saving above zero or the baseline overloaded.
    pub probability_saves: f64,
    pub probability_feasible: f64,
    /// Of the draws in which neither it nor the baseline is overloaded.
    pub net_saving_mean: f64,
    pub net_saving_p5: f64,
    pub net_saving_p50: f64,
    pub net_saving_p95: f64,
}

#[derive(Clone, Debug, Serialize)]
pub struct Doubt {
    /// Its key: in the rates, in the scenario, or after the name of its variant.
    pub rate: String,
    pub kind: DoubtKind,
    /// What the choice would gain a year, on average, if this alone were known first.
    pub value_of_knowing: f64,
}

#[derive(Clone, Debug, Serialize)]
pub struct Odds {
    /// The likeliest first.
    pub variants: Vec<VariantOdds>,
    /// The one to choose if nothing more is found out. The worth of finding out is counted from that choice.
    pub best_on_average: String,
    /// Every doubt, the one that it most pays to find out first.
    pub rates: Vec<Doubt>,
    /// The inputs of the model that are covered. All others are taken as certain.
    pub inputs: Vec<String>,
    /// The feasible variants that were not followed.
    pub variants_left_out: usize,
}

impl Odds {
    /// Whether what a move of the sensitivity changes is in doubt here. That names a whole rate, such as `booster`,
    /// where a doubt may name a part of it, such as `booster.price`.
    pub fn covers(&self, moved: &Sensitivity) -> bool {
        let key = if moved.rate == DAMAGE_SCALE { "damage.scale" } else { &moved.rate };
        self.rates.iter().any(|doubt| doubt.rate == key || doubt.rate.split('.').next() == Some(key))
    }
}

/// What has become of one rival in the draws.
#[derive(Clone, Default)]
struct Score {
    wins: f64,
    saves: f64,
    feasible: f64,
    savings: Vec<f64>,
    /// Luck adds nothing on average, but from two replications its draws have no steady mean.
    sum_without_luck: f64,
}

impl Score {
    fn odds(mut self, rival: &Rival) -> VariantOdds {
        self.savings.sort_by(f64::total_cmp);
        let percentile =
            |percent: usize| self.savings.get(self.savings.len() * percent / 100).copied().unwrap_or(f64::NAN);
        let has_baseline = rival.outcomes.iter().any(|outcome| !outcome.baseline_overloaded);
        VariantOdds {
            variant: rival.name.to_owned(),
            probability_best: self.wins / DRAWS as f64,
            probability_saves: if has_baseline { self.saves / DRAWS as f64 } else { f64::NAN },
            probability_feasible: self.feasible / DRAWS as f64,
            net_saving_mean: self.sum_without_luck / self.savings.len() as f64,
            net_saving_p5: percentile(5),
            net_saving_p50: percentile(50),
            net_saving_p95: percentile(95),
        }
    }
}

/// Counts one draw. Rivals that are equal share its win, and where none is feasible nobody has it.
fn count(scores: &mut [Score], rivals: &[&Rival], outcome: usize, without_luck: &[f64], chance: &Chance) {
    let savings: Vec<f64> =
        without_luck.iter().zip(rivals).map(|(saving, rival)| saving + rival.luck(outcome, chance)).collect();
    let feasible = || (0..rivals.len()).filter(|&index| rivals[index].outcomes[outcome].is_feasible);
    let most = feasible().map(|index| savings[index]).fold(f64::NAN, f64::max);
    let winners = feasible().filter(|&index| savings[index] == most).count();
    for (index, score) in scores.iter_mut().enumerate() {
        let (outcome, saving) = (&rivals[index].outcomes[outcome], savings[index]);
        if outcome.is_feasible {
            score.feasible += 1.0;
            score.wins += if saving == most { 1.0 / winners as f64 } else { 0.0 };
            score.saves += f64::from(saving > 0.0 || outcome.baseline_overloaded);
        }
        if outcome.has_figures && !outcome.baseline_overloaded {
            score.savings.push(saving);
            score.sum_without_luck += without_luck[index];
        }
    }
}

/// None if nothing is in doubt. The doubts are taken to be independent.
pub fn odds(rates: &Rates, age: YardAge, all_rivals: &[Rival], inputs: &[DrawnInput]) -> Option<Odds> {
    let mut own_costs: Vec<&OwnCosts> = all_rivals.iter().filter_map(|rival| rival.own_costs).collect();
    own_costs.dedup_by_key(|costs| &costs.name);
    let prices = Prices::of(rates, age, own_costs);
    let outcomes = all_rivals.first()?.outcomes.len();
    if prices.uncertain.is_empty() && inputs.is_empty() {
        return None;
    }
    let mut stream = Seed::new(1, 0).stream(Purpose::Sampling, 1);
    let shuffled = |_| {
        let mut slices: Vec<usize> = (0..DRAWS).map(|draw| draw / ROUNDS).collect();
        slices.shuffle(&mut stream);
        slices
    };
    let orders: Vec<Vec<usize>> = prices.uncertain.iter().map(shuffled).collect();
    let drawn = |draw: usize| prices.draw(|index| Some(orders[index][draw]));

    let mut rivals: Vec<&Rival> = all_rivals.iter().collect();
    if rivals.len() > MOST_RIVALS {
        let expected = savings(&prices.draw(|_| None), &rivals, 0);
        let mut ranked = Vec::from_iter(0..rivals.len());
        ranked.sort_by(|a, b| expected[*b].total_cmp(&expected[*a]));
        let winners = (0..MOST_RIVALS).map(|draw| best_of(&savings(&drawn(draw), &rivals, 0)));
        let kept: BTreeSet<usize> = winners.chain(ranked[..MOST_RIVALS].iter().copied()).collect();
        rivals = kept.into_iter().map(|index| rivals[index]).collect();
    }

    let replications = rivals.iter().map(|rival| rival.scatter.len()).max().unwrap_or(0);
    let mut scores = vec![Score::default(); rivals.len()];
    for draw in 0..DRAWS {
        crate::system::interrupt::checkpoint();
        let chance = Chance::draw(replications, &mut stream);
        let saved = savings(&drawn(draw), &rivals, draw % outcomes);
        count(&mut scores, &rivals, draw % outcomes, &saved, &chance);
    }
    let mut variants: Vec<_> = scores.into_iter().zip(&rivals).map(|(score, rival)| score.odds(rival)).collect();
    let median = |odds: &VariantOdds| odds.net_saving_p50.max(f64::MIN);
    variants.sort_by(|a, b| b.probability_best.total_cmp(&a.probability_best).then(median(b).total_cmp(&median(a))));

    let of_prices = prices.uncertain.iter().enumerate().map(|(index, price)| Doubt {
        rate: price.key.clone(),
        kind: price.kind,
        value_of_knowing: worth::of_price(&prices, index, &rivals),
    });
    let of_inputs = inputs
        .iter()
        .zip(worth::of_inputs(&prices, inputs, &rivals))
        .map(|(input, value_of_knowing)| Doubt { rate: input.key.clone(), kind: DoubtKind::Input, value_of_knowing });
    let mut rates: Vec<Doubt> = of_prices.chain(of_inputs).collect();
    rates.sort_by(|a, b| b.value_of_knowing.total_cmp(&a.value_of_knowing));
    let inputs = inputs.iter().map(|input| input.key.clone()).collect();
    let best_on_average = rivals[worth::best_on_average(&prices, &rivals)].name.to_owned();
    Some(Odds { variants, best_on_average, rates, inputs, variants_left_out: all_rivals.len() - rivals.len() })
}
