//! A variant's row: its estimates, and its differences from the baseline, pair by pair.

use serde_json::Value;

use super::job::Task;
use super::journal::{Occasion, Record};
use super::plan::{Plan, is_saving, money_items};
use crate::economics::{Appraisal, CashFlow, Contender, Figures, Rates};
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
    /// The hump fails its check.
    FailedCheck,
    /// It has no result.
    Failed,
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
}

/// A day's figures, from one replication's metrics. A metric that the job lacks counts as zero.
fn figures(plan: &Plan, record: &Record, rates: &Rates, value: impl Fn(&str) -> f64) -> Figures {
    let wagons = record.wagons_per_day.or(rates.wagons_per_day).unwrap_or(0.0);
    let a_day = |name: &str, per: f64| if record.metrics.contains_key(name) { per * value(name) } else { 0.0 };
    // Damage and work are measured by the rolling, and a wagon that is humped again rolls twice.
    let rollings = wagons + a_day("rehumped_share", wagons);
    let train = a_day("outbound_wagons_per_train", 1.0);
    let mut stock = record.change.as_ref().and_then(|change| change.stock).unwrap_or_default();
    if let Some(costs) = plan.own_costs(record.variant) {
        (stock.other_capital, stock.other_upkeep) = (costs.capital.mean(), costs.upkeep_per_year.mean());
    }
    Figures {
        outbound_trains: if train > 0.0 { wagons / train } else { 0.0 },
        damaged_wagons: a_day("damaged_per_1000", rollings / 1000.0),
        wagon_hours: a_day(
            if record.metrics.contains_key("station_dwell_h") { "station_dwell_h" } else { "yard_dwell_h" },
            wagons,
        ),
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

    pub(super) fn row(&self, record: &Record, baseline: &Record) -> StudyRow {
        let (count, shared) = (record.replications(), record.replications().min(baseline.replications()));
        let value = |record: &Record, name: &str, replication| record.value(name, replication).unwrap_or(f64::NAN);
        let metrics = &self.columns[..self.metric_count()];
        let mut columns: Vec<Vec<f64>> = metrics
            .iter()
            .map(|name| (0..count).map(|replication| value(record, name, replication)).collect())
            .collect();
        // A wait in an overloaded yard only says how long the run was.
        let steady = !baseline.overloaded && !record.overloaded;
        let difference = |name: &&str| {
            let pairs = if steady || !crate::stats::grows_when_overloaded(name) { shared } else { 0 };
            Estimate::of(
                (0..pairs).map(|replication| value(record, name, replication) - value(baseline, name, replication)),
            )
        };
        let change = record.change.clone().unwrap_or_default();
        let mut yearly_savings = Vec::new();
        let (mut means, mut cash_flow, mut not_priced) = (None, None, Vec::new());
        if let Some(rates) = &self.rates {
            let tariff = rates.tariff(self.keys.yard);
            let appraise = |[baseline, own]: &[Figures; 2]| tariff.appraise(baseline, own).items();
            let in_one = |replication| {
                [baseline, record].map(|record| figures(self, record, rates, |name| value(record, name, replication)))
            };
            let pairs: Vec<_> = (0..shared).map(in_one).collect();
            let items: Vec<_> = pairs.iter().map(appraise).collect();
            let mean_figures = [0, 1].map(|side| Figures::mean(pairs.iter().map(move |pair| &pair[side])));
            columns.extend((0..Appraisal::LINEAR_ITEMS).map(|item| items.iter().map(|own| own[item]).collect()));
            columns.extend(
                appraise(&mean_figures)[Appraisal::LINEAR_ITEMS..]
                    .iter()
                    .map(|&of_means| if shared > 0 { vec![of_means] } else { Vec::new() }),
            );
            let flow = tariff.cash_flow(&mean_figures[0], &mean_figures[1]);
            columns.extend(tariff.returns(&flow).items().map(|of_means| vec![of_means]));
            if steady {
                yearly_savings
                    .extend(pairs.iter().map(|[baseline, own]| tariff.appraise(baseline, own).yearly_saving()));
            }
            cash_flow = (steady && shared > 0).then_some(flow);
            for (column, _) in columns.iter_mut().zip(&self.columns).filter(|(_, name)| !steady && is_saving(name)) {
                column.clear();
            }
            let costed = if baseline.overloaded && !record.overloaded { count } else { 0 };
            let cost = |replication| {
                tariff.yearly_cost(
                    &mean_figures[0],
                    &figures(self, record, rates, |name| value(record, name, replication)),
                )
            };
            columns.push((0..costed).map(cost).collect());
            if shared > 0 {
                not_priced = tariff.not_priced([(&mean_figures[0], &mean_figures[1])].into_iter());
                not_priced
                    .extend(change.unpriced_keys.into_iter().filter(|_| self.own_costs(record.variant).is_none()));
            }
            means = (shared > 0).then(|| Box::new(mean_figures));
        }

        let standing = match record.error {
            Some(_) => VariantStatus::Failed,
            None if record.overloaded => VariantStatus::Overloaded,
            None if record.highest_load() > self.keys.load_limit => VariantStatus::OverLoadLimit,
            None if record.fails_check() => VariantStatus::FailedCheck,
            None => VariantStatus::Feasible,
        };
        let variant = self.variant(record.variant, &record.tuned);
        StudyRow {
            number: record.variant % self.stride(),
            trials: record.trials,
            tuned_keys: self.tuned_keys(record.variant).iter().map(|own| own.key.clone()).collect(),
            name: variant.name,
            set: variant.set.into_iter().map(|change| (change.path, change.value.loose())).collect(),
            standing,
            error: record.cause(),
            error_code: record.error_code.clone(),
            replications: count as u32,
            estimates: columns.iter().map(|values| Estimate::of(values.iter().copied())).collect(),
            differences: metrics.iter().map(difference).collect(),
            pareto: false,
            objective: columns.swap_remove(self.aims(baseline.overloaded).objective.column),
            figures: means,
            warned: record.warned.clone(),
            cash_flow,
            yearly_savings,
            not_priced,
            unlike_keys: change.unlike_keys,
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
