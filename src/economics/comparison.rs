//! Which variant is best, and whether that depends on the rates.

use rayon::prelude::*;
use serde::Serialize;

use super::appraisal::{Contender, best_of};
use super::odds::{Odds, odds};
use super::rates::Running;
use super::{Appraisal, Asset, CashFlow, Figures, MOST_CASH_FLOWS, Rates, Returns, Rival, Tariff, Terms, YardAge};
use crate::error::Warning;
use crate::working::Working;

/// The outcome with one rate multiplied by `factor`.
#[derive(Clone, Debug, Serialize)]
pub struct Sensitivity {
    pub rate: String,
    pub factor: f64,
    pub best: String,
    pub net_saving: f64,
    /// The place, from 1, and the net saving of the variant that is best at the given rates.
    pub winner_rank: usize,
    pub winner_net_saving: f64,
    /// Its saving less that of its best rival.
    pub winner_lead: f64,
}

/// The name of a move that multiplies the damage, and no rate.
pub(super) const DAMAGE_SCALE: &str = "damage_scale";

/// Moves each rate that matters down and up. `damage_factors` are further multiples of the damage.
pub fn sensitivity(rates: &Rates, age: YardAge, contenders: &[Contender], damage_factors: &[f64]) -> Vec<Sensitivity> {
    let savings = |tariff: &Tariff| {
        contenders
            .iter()
            .map(|(_, baseline, variant)| tariff.appraise(baseline, variant).net_saving)
            .collect::<Vec<_>>()
    };
    let given = savings(&rates.tariff(age));
    let winner = best_of(&given);
    let names = Running::ALL.map(crate::settings::word).into_iter().chain(Asset::ALL.map(crate::settings::word));
    let moves = names.enumerate().flat_map(|(item, name)| {
        [1.0 / rates.sensitivity_factor, rates.sensitivity_factor].map(|factor| (item, name.clone(), factor))
    });
    let outcome = |(item, rate, factor): (usize, String, f64)| {
        let mut tariff = rates.tariff(age);
        match item.checked_sub(Running::ALL.len()) {
            None => *tariff.running[item].as_mut()? *= factor,
            Some(asset) => tariff.prices[asset].as_mut()?.price *= factor,
        }
        let moved = Some(savings(&tariff)).filter(|moved| *moved != given)?;
        let (best, winner_rank) = (best_of(&moved), 1 + moved.iter().filter(|saving| **saving > moved[winner]).count());
        Some(Sensitivity {
            rate,
            factor,
            best: contenders[best].0.to_owned(),
            net_saving: moved[best],
            winner_rank,
            winner_net_saving: moved[winner],
            winner_lead: moved[winner]
                - (0..moved.len()).filter(|&index| index != winner).map(|index| moved[index]).fold(f64::NAN, f64::max),
        })
    };
    moves.chain(damage_factors.iter().map(|&factor| (0, DAMAGE_SCALE.to_owned(), factor))).filter_map(outcome).collect()
}

/// A row of a table of costs, with its sums.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct PricedVariant {
    /// Its name.
    pub variant: String,
    /// What it saves against the baseline.
    #[serde(flatten)]
    pub appraisal: Appraisal,
    /// What its cash flow comes to.
    #[serde(flatten)]
    pub returns: Returns,
}

/// The result of `cost`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct CostResult {
    /// That of the rates, and of every sum here.
    pub currency: String,
    #[serde(flatten)]
    pub(crate) terms: Terms,
    /// The variant that the others are compared with.
    pub baseline: String,
    /// The one with the highest net saving, which may be the baseline.
    pub best: String,
    /// The rates that a variant needs and the file lacks. They count as zero.
    pub not_priced: Vec<String>,
    /// The priced rows of the table.
    pub variants: Vec<PricedVariant>,
    pub(crate) sensitivity: Vec<Sensitivity>,
    pub(crate) yard: YardAge,
    /// Of the leading variants, the best first.
    #[serde(skip)]
    pub(crate) cash_flows: Vec<(String, CashFlow)>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) odds: Option<Odds>,
    /// Of the best variant but the baseline, with its name.
    #[serde(skip)]
    pub(crate) working: Option<(String, Working)>,
    #[serde(skip)]
    pub(crate) unused_rates: Vec<String>,
    #[serde(skip)]
    pub(crate) warnings: Vec<Warning>,
}

/// Prices named variants against the one at `baseline`.
pub fn compare(rates: &Rates, age: YardAge, variants: &[(String, Figures)], baseline: usize) -> CostResult {
    let (tariff, base) = (rates.tariff(age), &variants[baseline].1);
    let priced: Vec<_> = variants
        .par_iter()
        .map(|(name, figures)| PricedVariant {
            variant: name.clone(),
            appraisal: tariff.appraise(base, figures),
            returns: tariff.returns(&tariff.cash_flow(base, figures)),
        })
        .collect();
    let mut ranked: Vec<usize> = (0..variants.len()).filter(|&index| index != baseline).collect();
    ranked.sort_by(|a, b| priced[*b].appraisal.net_saving.total_cmp(&priced[*a].appraisal.net_saving));
    let cash_flow = |&index: &usize| (variants[index].0.clone(), tariff.cash_flow(base, &variants[index].1));
    let contenders: Vec<Contender> = variants.iter().map(|(name, figures)| (name.as_str(), base, figures)).collect();
    let rivals: Vec<Rival> = variants.iter().map(|(name, figures)| Rival::certain(name, base, figures)).collect();
    let not_priced = tariff.not_priced(variants.iter().map(|(_, figures)| (base, figures)));
    let signs = priced.iter().map(|own| (own.appraisal.net_saving, own.appraisal.net_present_value));
    let mut warnings = Vec::from_iter(super::not_priced_warning(&not_priced));
    warnings.extend(tariff.sign_warning(signs, false));
    warnings.extend((age != YardAge::New && base.stock.other_capital > 0.0).then_some(Warning::OtherCapitalKept));
    let working = |&index: &usize| {
        let ((name, flow), mut placed) = (cash_flow(&index), Working::kept());
        placed.append(&rates.working(age, base, &variants[index].1, Some(&flow)), |item| {
            format!("/variants/{index}/{item}")
        });
        (name, placed)
    };
    CostResult {
        working: ranked.first().map(working),
        unused_rates: tariff.unused(variants.iter().map(|(_, figures)| (base, figures))),
        currency: rates.currency.clone(),
        terms: rates.terms(),
        baseline: variants[baseline].0.clone(),
        best: priced[best_of(&priced.iter().map(|own| own.appraisal.net_saving).collect::<Vec<_>>())].variant.clone(),
        warnings,
        sensitivity: sensitivity(rates, age, &contenders, &[]),
        odds: odds(rates, age, &rivals, &[]),
        yard: age,
        cash_flows: ranked.iter().take(MOST_CASH_FLOWS).map(cash_flow).collect(),
        variants: priced,
        not_priced,
    }
}
