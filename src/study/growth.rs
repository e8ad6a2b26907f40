//! Traffic that grows: each year's saving is simulated at its own traffic, with the variant as it was built.

use serde::Serialize;

use super::batch::Batch;
use super::job::Task;
use super::journal::Occasion;
use super::plan::Plan;
use super::rows::{StudyRow, VariantStatus};
use crate::economics::{Returns, Tariff};
use crate::error::{Error, Warning};
use crate::stats::{Estimate, mean};

#[derive(Clone, Serialize)]
pub struct Growth {
    pub growth_per_year: f64,
    /// The first year in which the baseline is over the load limit. None if it stays within it.
    pub baseline_limit_year: Option<u32>,
    /// What each year's saving was simulated at, from year 1. Near its limit the baseline's dwell has no steady value
    /// to save against, so later years keep the last traffic that it takes.
    pub trains_per_day: Vec<f64>,
    /// The variants that are feasible at first, and reach their limit while the baseline has not.
    pub earlier_limits: Vec<LimitYear>,
    /// All those that are feasible at first, and reach their limit in any year.
    pub limit_years: Vec<LimitYear>,
}

/// The first year in which a variant is over the load limit.
#[derive(Clone, Serialize)]
pub struct LimitYear {
    pub variant: String,
    pub year: u32,
}

impl Growth {
    pub fn limit_year(&self, variant: &str) -> Option<u32> {
        self.limit_years.iter().find(|limit| limit.variant == variant).map(|limit| limit.year)
    }

    /// Present values stop following the traffic at the baseline's limit, so they cannot show who lasts beyond it.
    pub(super) fn best_warning(&self, best: &StudyRow, rows: &[StudyRow]) -> Option<Warning> {
        let (name, year) = (best.name.clone(), self.limit_year(&best.name)?);
        let lasts = |row: &StudyRow| self.limit_year(&row.name).unwrap_or(u32::MAX);
        let feasible = rows[1..].iter().filter(|row| row.standing == VariantStatus::Feasible);
        Some(match feasible.rev().max_by_key(|row| lasts(row)).filter(|longest| lasts(longest) > year) {
            Some(longest) => Warning::BestOutlasted { name, year: year as usize, other: longest.name.clone() },
            None => Warning::BestReachesLimit { name, year: year as usize },
        })
    }

    pub(super) fn warning(&self) -> Option<Warning> {
        let first = self.earlier_limits.iter().min_by_key(|limit| limit.year)?;
        Some(Warning::EarlierLimit {
            count: self.earlier_limits.len(),
            name: first.variant.clone(),
            year: first.year as usize,
        })
    }
}

fn is_past_limit(status: VariantStatus) -> bool {
    !status.is_steady() || status == VariantStatus::OverLoadLimit
}

impl Plan {
    /// The traffic of a year over the scenario's, which is that of year 1.
    pub(super) fn growth_by(&self, year: u32) -> f64 {
        // Multiplying gives the same bits on every system, which a power does not.
        (1..year).fold(1.0, |factor, _| factor * (1.0 + self.keys.growth_per_year))
    }

    /// `savings` has each simulated year's saving in each replication, from year 1. Later years repeat the last.
    fn follow_years(&self, row: &mut StudyRow, savings: &[Vec<f64>], tariff: &Tariff, objective: usize) {
        let Some(level_flow) = row.cash_flow.take() else { return };
        let flow_with = |pick: &dyn Fn(&[f64]) -> f64| {
            let mut flow = level_flow.clone();
            for year in 1..flow.saving.len() {
                flow.saving[year] = pick(&savings[year.min(savings.len()) - 1]);
            }
            flow
        };
        let flow = flow_with(&|year| mean(year.iter().copied()));
        let in_one = |replication: usize| {
            flow_with(&|year| year.get(replication).copied().unwrap_or(f64::NAN)).present_value(tariff.discount_rate)
        };
        let present_values = ("net_present_value", (0..savings[0].len()).map(in_one).collect());
        let returns = Returns::ITEMS.into_iter().zip(tariff.returns(&flow).items().map(|value| vec![value]));
        for (name, values) in returns.chain([present_values]) {
            let Some(column) = self.column(name) else { continue };
            row.estimates[column] = Estimate::of(values.iter().copied());
            if column == objective {
                row.objective = values;
            }
        }
        row.cash_flow = Some(flow);
    }
}

impl Batch<'_> {
    /// As many replications as the row has in year 1.
    fn year_tasks(&self, year: u32, row: &StudyRow) -> Vec<Task> {
        let task = row.again(Occasion::Year(year), 0);
        let rounds = self.later_rounds(task.occasion, task.variant).into_iter();
        rounds
            .map(|round| Task { first: round.start, end: Some(round.end), ..task.clone() })
            .chain([task.clone()])
            .collect()
    }

    /// The first year in which each row is past its limit. They are run a year at a time, and none beyond that year.
    fn limit_years(&mut self, rows: &[&StudyRow], life_years: u32) -> Result<Vec<Option<u32>>, Error> {
        let mut limits: Vec<Option<u32>> = rows.iter().map(|row| is_past_limit(row.standing).then_some(1)).collect();
        for year in 2..=life_years {
            let within: Vec<usize> = (0..rows.len()).filter(|&place| limits[place].is_none()).collect();
            self.work(within.iter().flat_map(|&place| self.year_tasks(year, rows[place])).collect())?;
            for place in within {
                let record = self.record(Occasion::Year(year), rows[place].number)?;
                limits[place] = is_past_limit(self.study.plan.standing(&record)).then_some(year);
            }
        }
        Ok(limits)
    }

    /// Gives the rows of the study's own traffic their cash flows with growth. None if the traffic stays as it is.
    pub fn grow(&mut self, rows: &mut [StudyRow]) -> Result<Option<Growth>, Error> {
        let plan = &self.study.plan;
        let growth_per_year = plan.keys.growth_per_year;
        let Some(rates) = plan.rates.as_ref().filter(|_| growth_per_year != 0.0) else { return Ok(None) };
        let is_followed = |row: &&StudyRow| row.number == 0 || row.standing == VariantStatus::Feasible;
        let followed: Vec<&StudyRow> = rows.iter().filter(is_followed).collect();
        let limits = self.limit_years(&followed, rates.life_years)?;
        let baseline_limit_year = limits[0];
        let named =
            |(row, year): (&&StudyRow, &Option<u32>)| Some(LimitYear { variant: row.name.clone(), year: (*year)? });
        let limit_years: Vec<LimitYear> = followed.iter().zip(&limits).skip(1).filter_map(named).collect();
        let last_year = match baseline_limit_year {
            Some(year) if growth_per_year > 0.0 => (year - 1).max(1),
            _ => rates.life_years,
        };
        let mut tasks = Vec::new();
        for row in rows.iter().filter(|row| row.cash_flow.is_some()) {
            tasks.extend((2..=last_year).flat_map(|year| self.year_tasks(year, row)));
        }
        self.work(tasks)?;

        let (tariff, objective) = (rates.tariff(plan.keys.yard), plan.aims_of(rows).objective.column);
        for row in rows[1..].iter_mut().filter(|row| row.cash_flow.is_some()) {
            let mut savings = vec![row.yearly_savings.clone()];
            for year in 2..=last_year {
                savings.push(self.row(Occasion::Year(year), row.number)?.yearly_savings);
            }
            plan.follow_years(row, &savings, &tariff, objective);
        }
        let own_traffic = plan.listed_traffic()[0].0;
        let trains_per_day =
            (1..=rates.life_years).map(|year| own_traffic * plan.growth_by(year.min(last_year))).collect();
        let earlier_limits = limit_years.iter().filter(|limit| limit.year <= last_year).cloned().collect();
        Ok(Some(Growth { growth_per_year, baseline_limit_year, trains_per_day, earlier_limits, limit_years }))
    }
}
