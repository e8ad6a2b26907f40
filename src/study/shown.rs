//! The working of a study's answer.

use super::plan::{Plan, YEARLY_COST};
use super::rows::{StudyRow, VariantStatus};
use crate::working::{Source, Working};

impl Plan {
    fn money_working(&self, row: &StudyRow) -> Option<Working> {
        let (rates, [baseline, own]) = (self.rates.as_ref()?, row.figures.as_deref()?);
        if row.cash_flow.is_some() {
            return Some(rates.working(self.keys.yard, baseline, own, row.cash_flow.as_ref()));
        }
        let cost = Some(self.mean(row, YEARLY_COST)).filter(|cost| cost.is_finite())?;
        let mut working = rates.cost_working(self.keys.yard, baseline, own);
        working.averaged_to(cost);
        working.explains(YEARLY_COST);
        Some(working)
    }

    /// That of the best variant, with its name. Where the baseline is best, it shows why the next one does not pay.
    pub(super) fn working(&self, rows: &[StudyRow]) -> Option<(String, Working)> {
        let objective = &self.aims_of(rows).objective;
        let score = |row: &&StudyRow| objective.score(row.estimates[objective.column].mean).max(f64::MIN);
        let feasible = rows[1..].iter().filter(|row| row.standing == VariantStatus::Feasible);
        let best = self.ranked_candidates(rows).into_iter().find(|row| row.number > 0);
        let row = best.or_else(|| feasible.rev().max_by(|a, b| score(a).total_cmp(&score(b))))?;

        let mut own = self.money_working(row).unwrap_or_else(Working::kept);
        if objective.column < self.metric_count() {
            own.chapter("objective");
            own.take("X_objective", row.estimates[objective.column].mean, Source::Simulation);
            own.remark(|| crate::language::Text::term("metric", objective.metric));
            own.explains(objective.metric);
        }
        let mut placed = Working::kept();
        placed.append(&own, |item| format!("/variants/{}/metrics/{item}/mean", row.number - 1));
        Some((row.name.clone(), placed))
    }

    /// The keys of the rates that price nothing here. With no baseline to save against, all of a variant is priced.
    pub(super) fn unused_rates(&self, rows: &[StudyRow]) -> Vec<String> {
        let Some(rates) = self.rates.as_ref().filter(|_| rows[0].standing.is_steady()) else { return Vec::new() };
        let pairs = rows.iter().filter_map(|row| row.figures.as_deref()).map(|[baseline, own]| (baseline, own));
        rates.tariff(self.keys.yard).unused(pairs)
    }
}
