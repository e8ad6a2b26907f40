//! A study's variants, as the library gives them.

use super::analysis::StudyResult;
use super::rows::{StudyRow, VariantStatus};
use crate::stats::{Estimate, Metrics};

/// One variant of a study, with its figures.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct VariantResult {
    /// Such as `locomotives=2`.
    pub name: String,
    /// Whether it may be recommended.
    pub status: VariantStatus,
    /// Why it has no result, in English.
    pub error: Option<String>,
    /// The code of that, unless a version before 0.3.0 ran it.
    pub error_code: Option<String>,
    /// Estimates by name. With rates, the sums of money are among them.
    pub metrics: Metrics,
    /// The variant less the baseline, replication by replication.
    pub differences: Metrics,
    /// With rates: the rates that it needs and the study lacks, and its dotted keys that have no price.
    pub not_priced: Vec<String>,
}

impl std::fmt::Debug for StudyResult {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter
            .debug_struct("StudyResult")
            .field("best", &self.best)
            .field("ties", &self.ties)
            .finish_non_exhaustive()
    }
}

impl StudyResult {
    /// What the variants are compared with.
    pub fn baseline(&self) -> VariantResult {
        self.variant_result(&self.table.rows[0])
    }

    /// The variants, in the order of the study's file.
    pub fn variants(&self) -> impl Iterator<Item = VariantResult> {
        self.table.rows[1..].iter().map(|row| self.variant_result(row))
    }

    fn variant_result(&self, row: &StudyRow) -> VariantResult {
        let by_name = |estimates: &[Estimate]| {
            let named = |(name, column): &(&str, usize)| Some((name.to_string(), *estimates.get(*column)?));
            self.table.columns.iter().filter_map(named).collect()
        };
        VariantResult {
            name: row.name.clone(),
            status: row.standing,
            error: row.error.as_ref().map(ToString::to_string),
            error_code: row.error_code.clone(),
            metrics: by_name(&row.estimates),
            differences: by_name(&row.differences),
            not_priced: row.not_priced.clone(),
        }
    }
}
