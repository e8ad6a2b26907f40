//! A variant's row: its estimates, and its differences from the baseline, pair by pair.

use std::collections::BTreeMap;

use serde_json::Value;

use super::job::Task;
use super::journal::{Occasion, Record};
use super::plan::{Plan, YEARLY_COST, is_saving, money_items};
use crate::economics::{Appraisal, CashFlow, Contender, Figures, Rates, Returns};
use crate::error::Warning;
use crate::language::Text;
use crate::stats::Estimate;

/// Whether a variant of a study may be recommended.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum VariantStatus {
    /// It may.
    Feasible,
    /// A queue or a stock keeps growing.
    Overloaded,
    /// A load is over the study's `load_limit`.
    OverLoadLimit,
    /// The hump fails its check, or the receiving tracks are cut too short for the trains.
    FailedCheck,
    /// It has no result.
    Failed,
}

impl VariantStatus {
    /// Whether it has a result, and a steady state.
    pub(super) fn is_steady(self) -> bool {
        !matches!(self, Self::Overloaded | Self::Failed)
    }
}

pub struct StudyRow {
    /// 0 is the baseline.
    pub number: usize,
    pub name: String,
    /// The keys that it sets.
    pub set: Vec<(String, Value)>,
    pub standing: VariantStatus,
    pub error: Option<Text>,
    pub error_code: Option<String>,
    pub replications: u32,
    /// By the plan's columns.
    pub estimates: Vec<Estimate>,
    /// The variant less the baseline, for the columns that are metrics.
    pub differences: Vec<Estimate>,
    pub pareto: bool,
    /// The keys that its search set, and how many settings it tried.
    pub tuned_keys: Vec<String>,
    pub trials: usize,
    /// The objective in each replication, to tell it from the best.
    pub(super) objective: Vec<f64>,
    /// The baseline's mean figures and its own, over the replications that they share.
    pub(super) figures: Option<Box<[Figures; 2]>>,
    /// None with no rates, and where it or the baseline has no steady state.
    pub cash_flow: Option<CashFlow>,
    /// The first year of that flow, in each replication.
    pub(super) yearly_savings: Vec<f64>,
    /// The rates that it needs and the study lacks, and then its keys that have no price.
    pub not_priced: Vec<String>,
    /// The circumstances in which it differs from the baseline, so that their costs are not of the same thing.
    pub(super) unlike_keys: Vec<String>,
    pub(super) warned: Vec<String>,
    pub(super) highest_load: f64,
}

/// A row's money against its baseline.
#[derive(Default)]
struct Money {
    /// Each column's value in each replication, or its one value where it is worked from the means.
    columns: BTreeMap<&'static str, Vec<f64>>,
    mean_figures: Option<Box<[Figures; 2]>>,
    cash_flow: Option<CashFlow>,
    yearly_savings: Vec<f64>,
    not_priced: Vec<String>,
}

/// A day's figures, from one replication's metrics. A metric that the job lacks counts as zero.
fn figures(plan: &Plan, record: &Record, rates: &Rates, value: impl Fn(&str) -> f64) -> Figures {
    let wagons = record.wagons_per_day.or(rates.wagons_per_day).unwrap_or(0.0);
    let a_day = |name: &str, per: f64| if record.metrics.contains_key(name) { per * value(name) } else { 0.0 };
    // Damage and work are measured by the rolling, and a wagon that is humped again rolls twice.
    let rollings = wagons + a_day("rehumped_share", wagons) + a_day("humped_back_share", wagons);
    let local_wagons = a_day("local_share", wagons);
    let train = a_day("outbound_wagons_per_train", 1.0);
    let mut stock = record.change.as_ref().and_then(|change| change.stock).unwrap_or_default();
    if let Some(costs) = plan.own_costs(record.variant) {
        (stock.other_capital, stock.other_upkeep) = (costs.capital.mean(), costs.upkeep_per_year.mean());
    }
    Figures {
        wagons,
        outbound_trains: if train > 0.0 { wagons / train } else { 0.0 },
        damaged_wagons: a_day("damaged_per_1000", rollings / 1000.0),
        wagon_hours: a_day(
            if record.metrics.contains_key("station_dwell_h") { "station_dwell_h" } else { "yard_dwell_h" },
            wagons - local_wagons,
        ) + if local_wagons > 0.0 { a_day("local_dwell_h", local_wagons) } else { 0.0 },
        locomotive_hours: a_day("locomotive_hours_per_day", 1.0),
        energy_kwh: rates.energy_kwh([
            a_day("retarder_work_kj_per_wagon", rollings / 1000.0),
            a_day("booster_work_kj_per_wagon", rollings / 1000.0),
            wagons * stock.pull_out_mj_per_wagon,
        ]),
        stock,
    }
}

impl Plan {
    /// How many of the columns are metrics; the rest are money.
    pub fn metric_count(&self) -> usize {
        self.columns.len() - if self.rates.is_some() { money_items().count() + 1 } else { 0 }
    }

    pub(super) fn column(&self, name: &str) -> Option<usize> {
        self.columns.iter().position(|column| *column == name)
    }

    /// NaN where the row has no such figure.
    pub(super) fn mean(&self, row: &StudyRow, name: &str) -> f64 {
        self.column(name).map_or(f64::NAN, |column| row.estimates[column].mean)
    }

    fn money(&self, rates: &Rates, record: &Record, baseline: &Record) -> Money {
        let tariff = rates.tariff(self.keys.yard);
        let shared = record.replications().min(baseline.replications());
        if shared == 0 {
            return Money::default();
        }
        let figures_in = |record: &Record, replication: usize| {
            figures(self, record, rates, |name| record.value(name, replication).unwrap_or(f64::NAN))
        };
        let pairs: Vec<[Figures; 2]> =
            (0..shared).map(|replication| [baseline, record].map(|side| figures_in(side, replication))).collect();
        let appraisals: Vec<Appraisal> = pairs.iter().map(|[baseline, own]| tariff.appraise(baseline, own)).collect();
        let [mean_baseline, mean_own] = [0, 1].map(|side| Figures::mean(pairs.iter().map(move |pair| &pair[side])));
        let flow = tariff.cash_flow(&mean_baseline, &mean_own);

        let mut money = Money::default();
        let of_means = tariff.appraise(&mean_baseline, &mean_own).items();
        for (item, name) in Appraisal::ITEMS.into_iter().enumerate() {
            let in_each = || appraisals.iter().map(|appraisal| appraisal.items()[item]).collect();
            money.columns.insert(name, if item < Appraisal::LINEAR_ITEMS { in_each() } else { vec![of_means[item]] });
        }
        money.columns.extend(Returns::ITEMS.into_iter().zip(tariff.returns(&flow).items().map(|value| vec![value])));
        if baseline.overloaded || record.overloaded {
            money.columns.retain(|name, _| !is_saving(name));
        } else {
            money.yearly_savings = appraisals.iter().map(Appraisal::yearly_saving).collect();
            money.cash_flow = Some(flow);
        }
        if baseline.overloaded && !record.overloaded {
            let cost = |replication| tariff.yearly_cost(&mean_baseline, &figures_in(record, replication));
            money.columns.insert(YEARLY_COST, (0..record.replications()).map(cost).collect());
        }
        money.not_priced = tariff.not_priced([(&mean_baseline, &mean_own)].into_iter());
        if self.own_costs(record.variant).is_none() {
            money.not_priced.extend(record.change.iter().flat_map(|change| change.unpriced_keys.iter().cloned()));
        }
        money.mean_figures = Some(Box::new([mean_baseline, mean_own]));
        money
    }

    pub(super) fn standing(&self, record: &Record) -> VariantStatus {
        match record.error {
            Some(_) => VariantStatus::Failed,
            None if record.overloaded => VariantStatus::Overloaded,
            None if record.highest_load() > self.keys.load_limit => VariantStatus::OverLoadLimit,
            None if record.fails_check() => VariantStatus::FailedCheck,
            None => VariantStatus::Feasible,
        }
    }

    pub(super) fn row(&self, record: &Record, baseline: &Record) -> StudyRow {
        let count = record.replications();
        let value = |record: &Record, name: &str, replication| record.value(name, replication).unwrap_or(f64::NAN);
        let (metrics, money_names) = self.columns.split_at(self.metric_count());
        let mut money = self.rates.as_ref().map(|rates| self.money(rates, record, baseline)).unwrap_or_default();
        let mut columns: Vec<Vec<f64>> = metrics
            .iter()
            .map(|name| (0..count).map(|replication| value(record, name, replication)).collect())
            .collect();
        columns.extend(money_names.iter().map(|name| money.columns.remove(name).unwrap_or_default()));
        let difference = |name: &&str| {
            // A wait in an overloaded yard only says how long the run was.
            let is_unsteady = (baseline.overloaded || record.overloaded) && crate::stats::grows_when_overloaded(name);
            let pairs = if is_unsteady { 0 } else { count.min(baseline.replications()) };
            Estimate::of(
                (0..pairs).map(|replication| value(record, name, replication) - value(baseline, name, replication)),
            )
        };

        let variant = self.variant(record.variant, &record.tuned);
        StudyRow {
            number: record.variant % self.stride(),
            trials: record.trials,
            tuned_keys: self.tuned_keys(record.variant).iter().map(|own| own.key.clone()).collect(),
            name: variant.name,
            set: variant.set.into_iter().map(|change| (change.path, change.value.loose())).collect(),
            standing: self.standing(record),
            error: record.cause(),
            error_code: record.error_code.clone(),
            replications: count as u32,
            estimates: columns.iter().map(|values| Estimate::of(values.iter().copied())).collect(),
            differences: metrics.iter().map(difference).collect(),
            pareto: false,
            objective: columns.swap_remove(self.aims(baseline.overloaded).objective.column),
            figures: money.mean_figures,
            warned: record.warned.clone(),
            highest_load: record.highest_load(),
            cash_flow: money.cash_flow,
            yearly_savings: money.yearly_savings,
            not_priced: money.not_priced,
            unlike_keys: record.change.as_ref().map(|change| change.unlike_keys.clone()).unwrap_or_default(),
        }
    }
}

impl StudyRow {
    /// None where it has no result, or the study no rates.
    pub(super) fn contender(&self) -> Option<Contender<'_>> {
        self.figures.as_deref().map(|[baseline, own]| (self.name.as_str(), baseline, own))
    }

    /// The task that runs it again with the settings that it has, at the traffic whose baseline has this number.
    pub(super) fn again(&self, occasion: Occasion, baseline_number: usize) -> Task {
        let tuned = self.tuned_keys.iter().filter_map(|key| self.setting(key)?.as_f64()).collect();
        Task { occasion, variant: baseline_number + self.number, tuned, ..Task::default() }
    }

    pub fn setting(&self, key: &str) -> Option<&Value> {
        self.set.iter().rfind(|(own, _)| own == key).map(|(_, value)| value)
    }
}

pub fn failure_warning(rows: &[StudyRow]) -> Option<Warning> {
    let failed: Vec<_> = rows.iter().filter(|row| row.standing == VariantStatus::Failed).collect();
    failed.first().map(|first| Warning::VariantsFailed {
        count: failed.len().into(),
        name: first.name.as_str().into(),
        cause: first.error.clone().unwrap_or("".into()),
    })
}
