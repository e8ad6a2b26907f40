//! The working of one variant's money, from the rates to what its cash flow comes to.

use super::tariff::annuity;
use super::{CashFlow, Figures, Rates, Tariff, YardAge};
use crate::stats::Amount;
use crate::working::{Money, Source, Step, Sum, Working};

impl Figures {
    /// A day's damage and dwell, from those of a wagon.
    fn show(&self, is_baseline: bool, has: [bool; 2], working: &mut Working) {
        let (wagons, [has_damage, has_dwell]) = (self.wagons, has);
        let (d_1000, t_dwell) = (1000.0 * self.damaged_wagons / wagons, self.wagon_hours / wagons);
        if is_baseline {
            step!(working, n_damaged_base = N_day * d_base / 1000.0; N_day = wagons, d_base = d_1000);
            working.leave_out_if(!has_damage);
            step!(working, B_base = N_day * t_base; N_day = wagons, t_base = t_dwell);
        } else {
            step!(working, n_damaged_new = N_day * d_new / 1000.0; N_day = wagons, d_new = d_1000);
            working.leave_out_if(!has_damage);
            step!(working, B_new = N_day * t_new; N_day = wagons, t_new = t_dwell);
        }
        working.leave_out_if(!has_dwell);
    }
}

impl Tariff {
    /// Shows how the price index gave a rate.
    #[inline]
    pub(super) fn show_index(&self, symbol: &'static str, indexed: f64, working: &mut Working) {
        if working.is_kept() && self.index != 1.0 {
            let values = [("k_index", self.index), ("c_listed", indexed / self.index)];
            working.note(symbol, "k_index * c_listed", &values, indexed);
        }
    }

    fn discounted(&self, flow: &CashFlow, year: usize, working: &mut Working) -> f64 {
        let work = |working: &mut Working| {
            step!(working, D_year = (S_in_year - K_in_year) / pow(1.0 + r, y);
                S_in_year = flow.saving[year], K_in_year = flow.capital[year], r = self.discount_rate, y = year as f64)
        };
        working.part(year, || text!("part-year", year = year), work)
    }

    /// With the same saving in every year and no renewals, there is a closed form. Otherwise each year is a step.
    fn show_years(&self, flow: &CashFlow, working: &mut Working) {
        let (capital, yearly, last_year) = (flow.capital[0], flow.saving[1], flow.saving.len() - 1);
        let is_level = (1..=last_year).all(|year| flow.saving[year] == yearly && flow.capital[year] == 0.0);
        if is_level {
            annuity(self.discount_rate, self.life_years, working);
            self.level_present_value(yearly, capital, working);
        } else {
            let mut sum = Sum::default();
            for year in 1..=last_year {
                let value = self.discounted(flow, year, working);
                sum.add_last(working, 1.0, value);
            }
            sum.add(working, -1.0, "K", capital);
            sum.step(working, "NPV");
        }
        working.explains("net_present_value");

        let returns = self.returns_in(flow, working);
        if let Some(rate) = returns.internal_rate_of_return {
            working.take("IRR", rate, Source::Search);
            working.explains("internal_rate_of_return");
        }
    }
}

impl Rates {
    /// The steps explain the items by their bare names. `flow` is None where the baseline gives nothing to save against.
    pub fn working(&self, age: YardAge, baseline: &Figures, variant: &Figures, flow: Option<&CashFlow>) -> Working {
        let money = Money { listed: Self { index: 1.0, ..self.clone() }.terms().money, indexed: self.terms().money };
        let (mut working, tariff) = (Working::in_money(money), self.tariff(age));
        let differs = |amount: fn(&Figures) -> f64| amount(baseline) != amount(variant);
        let has_damage = self.damaged_wagon.is_some() && differs(|figures| figures.damaged_wagons);
        let has_dwell = self.wagon_hour.is_some() && differs(|figures| figures.wagon_hours);
        let mean = |_, amount: &Amount| amount.mean();
        working.chapter("savings");
        if has_damage {
            self.damage_rate(mean, &mut working);
        }
        if differs(|figures| figures.stock.equipped_tracks) {
            self.fitters_rate(mean, &mut working);
        }
        baseline.show(true, [has_damage, has_dwell], &mut working);
        variant.show(false, [has_damage, has_dwell], &mut working);
        tariff.appraise_in(baseline, variant, &mut working);
        if let Some(flow) = flow {
            working.chapter("present_value");
            tariff.show_years(flow, &mut working);
        }
        working
    }

    /// For a yard whose baseline is overloaded: all that a variant costs a year. Its last step gives that.
    pub fn cost_working(&self, age: YardAge, baseline: &Figures, variant: &Figures) -> Working {
        let (mut working, tariff) = (self.working(age, &Figures::default(), variant, None), self.tariff(age));
        let is_capital = |step: &Step| step.symbol.name.starts_with('K');
        working.steps.retain(|step| step.chapter != "net_saving" && (age == YardAge::New || !is_capital(step)));
        working.steps.iter_mut().for_each(|step| step.chapter = "whole_cost");
        if age == YardAge::Existing {
            let mut added = self.working(age, baseline, variant, None);
            added.steps.retain(is_capital);
            working.append(&added.as_part("added", &text!("part-added")), str::to_owned);
        }
        working.steps.iter_mut().for_each(|step| step.explains = None);
        working.chapter("yearly_cost");
        tariff.yearly_cost_in(baseline, variant, &mut working);
        working
    }
}
