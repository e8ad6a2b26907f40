//! A variant's money year by year, and what a board reads from it.

use serde::Serialize;

use super::tariff::renewal_share;
use super::{Appraisal, Asset, Figures, Tariff};
use crate::working::Working;

/// The cash flows of so many variants, over 100 years, still fit a sheet of a workbook.
pub const MOST_CASH_FLOWS: usize = 10_000;
/// Where a present value can cross zero more than once, it is looked at in so many steps.
const SCAN_STEPS: u32 = 1000;
const HALVINGS: u32 = 50;

/// Against the baseline. Year 0 is the building, and each later sum falls at the end of its year.
#[derive(Clone, Debug)]
pub struct CashFlow {
    /// Spent: the building, the renewals, and in the last year less what is not used up.
    pub capital: Vec<f64>,
    /// The operating saving, less the extra upkeep.
    pub saving: Vec<f64>,
}

/// What a variant's cash flow comes to.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Returns {
    /// The discount rate at which its present value is zero, as a share a year.
    /// None unless it begins with an outlay and has exactly one such rate.
    pub internal_rate_of_return: Option<f64>,
    /// From then on its discounted sum stays at or above zero. None if it ends below.
    pub discounted_payback_years: Option<f64>,
    /// The year to build for: the first in which its saving is above its capital charge and its renewals' yearly share.
    pub first_paying_year: Option<u32>,
}

impl Returns {
    pub(crate) const ITEMS: [&str; 3] = ["internal_rate_of_return", "discounted_payback_years", "first_paying_year"];

    /// In the order of [`Self::ITEMS`], with NaN for none.
    pub(crate) fn items(&self) -> [f64; 3] {
        [self.internal_rate_of_return, self.discounted_payback_years, self.first_paying_year.map(f64::from)]
            .map(|value| value.unwrap_or(f64::NAN))
    }
}

impl Appraisal {
    /// What the variant brings in a year, before any charge on its capital.
    pub(crate) fn yearly_saving(&self) -> f64 {
        self.operating_saving - self.extra_upkeep
    }
}

impl Tariff {
    /// With the same saving in every year.
    pub fn cash_flow(&self, baseline: &Figures, variant: &Figures) -> CashFlow {
        let (appraisal, years) = (self.appraise(baseline, variant), self.life_years as usize);
        let mut flow = CashFlow { capital: vec![0.0; 1 + years], saving: vec![appraisal.yearly_saving(); 1 + years] };
        (flow.capital[0], flow.saving[0]) = (appraisal.extra_capital, 0.0);
        for asset in Asset::ALL {
            let Some(life_years) = self.prices[asset as usize].and_then(|outlay| outlay.life_years) else { continue };
            let worth = self.worth_to_renew(asset, baseline, variant);
            for year in 1..=self.life_years {
                flow.capital[year as usize] += worth * renewal_share(life_years, self.life_years, year);
            }
        }
        flow
    }

    pub fn returns(&self, flow: &CashFlow) -> Returns {
        self.returns_in(flow, &mut Working::unkept())
    }

    pub(super) fn returns_in(&self, flow: &CashFlow, working: &mut Working) -> Returns {
        let spending = CashFlow { capital: flow.capital.clone(), saving: vec![0.0; flow.saving.len()] };
        let renewals = (-spending.present_value(self.discount_rate) - flow.capital[0]).max(0.0);
        let charge = self.capital_charge() * flow.capital[0] + renewals / self.annuity;
        Returns {
            internal_rate_of_return: rate_of_return(&flow.net()),
            discounted_payback_years: payback_years(&flow.discounted_sums(self.discount_rate), working),
            first_paying_year: (1..=self.life_years).find(|&year| flow.saving[year as usize] > charge),
        }
    }
}

impl CashFlow {
    pub fn net(&self) -> Vec<f64> {
        self.saving.iter().zip(&self.capital).map(|(saving, capital)| saving - capital).collect()
    }

    /// The present value of all the years up to each.
    pub fn discounted_sums(&self, discount_rate: f64) -> Vec<f64> {
        let (mut sums, mut sum, mut factor) = (Vec::new(), 0.0, 1.0);
        for net in self.net() {
            sum += factor * net;
            sums.push(sum);
            factor /= 1.0 + discount_rate;
        }
        sums
    }

    pub fn present_value(&self, discount_rate: f64) -> f64 {
        self.discounted_sums(discount_rate)[self.saving.len() - 1]
    }
}

/// A renewal can take the sum below zero again, so the last crossing counts.
fn payback_years(sums: &[f64], working: &mut Working) -> Option<f64> {
    let is_paid_back = sums.last()? >= &0.0 && sums.iter().any(|sum| *sum != 0.0);
    is_paid_back.then(|| match sums.iter().rposition(|sum| *sum < 0.0) {
        Some(year) => {
            let years = step!(working, T_discounted = y_last + V_last / (V_last - V_next);
                y_last = year as f64, V_last = sums[year], V_next = sums[year + 1]);
            working.explains("discounted_payback_years");
            years
        }
        None => 0.0,
    })
}

fn rate_of_return(net: &[f64]) -> Option<f64> {
    let signs: Vec<bool> = net.iter().filter(|net| **net != 0.0).map(|net| *net > 0.0).collect();
    let turns = signs.windows(2).filter(|pair| pair[0] != pair[1]).count();
    // For a flow that begins with a gain, a higher rate is the worse one, and would be read as the better.
    if turns % 2 == 0 || signs[0] || net.iter().any(|net| !net.is_finite()) {
        return None;
    }
    // As `part` goes from 0 to 1, the rate 1/part − 2 falls from no end to −100%, and the value rises through zero.
    let gains_at = |part: f64| net.iter().rev().fold(0.0, |later, net| net + later * (part / (1.0 - part))) > 0.0;
    if turns > 1 {
        let gains: Vec<bool> = (1..SCAN_STEPS).map(|step| gains_at(f64::from(step) / f64::from(SCAN_STEPS))).collect();
        if gains.windows(2).any(|pair| pair[0] && !pair[1]) {
            return None;
        }
    }
    let (mut losing, mut gaining) = (0.0, 1.0);
    for _ in 0..HALVINGS {
        let part = (losing + gaining) / 2.0;
        if gains_at(part) { gaining = part } else { losing = part }
    }
    Some(1.0 / gaining - 2.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rate_of_return_is_given_only_where_it_is_the_one_rate_of_an_investment() {
        let is_near = |net: &[f64], rate: f64| (rate_of_return(net).unwrap() - rate).abs() < 1e-9;
        assert!(is_near(&[-100.0, 110.0], 0.1) && is_near(&[-100.0, 0.0, 25.0], -0.5) && is_near(&[-1.0, 51.0], 50.0));
        // Its value is zero at 10%, 20% and 30%.
        assert_eq!(rate_of_return(&[-1000.0, 3600.0, -4310.0, 1716.0]), None);
        for net in [&[100.0, -110.0][..], &[0.0, 5.0], &[-5.0, -1.0], &[0.0, 0.0], &[-1.0, f64::NAN, 3.0]] {
            assert_eq!(rate_of_return(net), None, "{net:?}");
        }
    }

    #[test]
    fn a_renewal_that_takes_the_sum_below_zero_again_delays_the_payback() {
        let payback_years = |sums: &[f64]| payback_years(sums, &mut Working::unkept());
        assert_eq!(payback_years(&[-10.0, 2.0, -3.0, 9.0]), Some(2.25));
        assert_eq!((payback_years(&[-10.0, 2.0, -3.0]), payback_years(&[0.0, 4.0])), (None, Some(0.0)));
    }
}
