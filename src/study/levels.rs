//! A study's result at one traffic, scheme by scheme.

use std::ops::Range;

use serde::Serialize;
use serde_json::Value;

use super::plan::{Plan, Target};
use super::rows::{StudyRow, VariantStatus, failure_warning};
use super::variants::Group;
use crate::economics::Odds;
use crate::error::{Warning, with_codes};
use crate::stats::Estimate;

/// An unnamed grid has no scheme to stand for, so one of up to this size keeps its variants apart.
const SMALL_GRID: usize = 12;

/// A scheme is a named variant, or the best of a grid.
#[derive(Clone, Serialize)]
pub struct SchemeAt {
    pub scheme: String,
    pub variant: String,
    pub set: Value,
    pub status: VariantStatus,
    pub objective: Estimate,
    /// None with no rates, and no mean where it or the baseline is overloaded.
    pub net_saving: Option<Estimate>,
    /// None with no odds, and where it was not run over the doubts.
    pub probability_best: Option<f64>,
    pub not_priced: Vec<String>,
    /// What tells whether it pays: the present value in a study that ranks by that, and else the net saving.
    #[serde(skip)]
    pub(super) gain: Option<Estimate>,
    /// Its place among all the schemes. The baseline's is 0.
    #[serde(skip)]
    pub index: usize,
    /// The objective in each replication. Larger is better.
    #[serde(skip)]
    pub(super) scores: Vec<f64>,
}

#[derive(Clone, Serialize)]
pub struct Level {
    pub trains_per_day: f64,
    /// The yearly cost, where the baseline is overloaded.
    pub objective: &'static str,
    /// The winning scheme, and the others that it cannot be told from.
    pub best: Option<String>,
    pub ties: Vec<String>,
    /// A level that only looks for where some schemes begin to pay runs no others, and has no best.
    pub has_every_scheme: bool,
    /// The baseline comes first.
    pub schemes: Vec<SchemeAt>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub odds: Option<Odds>,
    #[serde(flatten, serialize_with = "with_codes")]
    pub warnings: Vec<Warning>,
}

impl Level {
    pub fn scheme(&self, index: usize) -> Option<&SchemeAt> {
        self.schemes.iter().find(|scheme| scheme.index == index)
    }
}

/// The place, among [`Plan::schemes`], of the one that has this variant.
pub(super) fn scheme_of(schemes: &[Range<usize>], number: usize) -> usize {
    schemes.partition_point(|span| span.end <= number)
}

impl Plan {
    fn scheme_name(&self, row: &StudyRow) -> String {
        match self.group(row.number) {
            Some(group) if group.name.is_empty() => {
                group.axes.iter().map(|axis| axis.key.as_str()).collect::<Vec<_>>().join(", ")
            }
            Some(group) => group.name.clone(),
            None => row.name.clone(),
        }
    }

    /// The numbers of each scheme's variants.
    pub(super) fn schemes(&self) -> Vec<Range<usize>> {
        let of_group = |group: &Group| {
            let size = if group.name.is_empty() && group.count <= SMALL_GRID { 1 } else { group.count };
            (group.first..group.first + group.count).step_by(size).map(move |first| first..first + size)
        };
        std::iter::once(0..1).chain(self.groups.iter().flat_map(of_group)).collect()
    }

    /// `rows` are those of one scheme.
    pub(super) fn scheme_at(
        &self,
        index: usize,
        rows: &[StudyRow],
        objective: &Target,
        odds: Option<&Odds>,
    ) -> SchemeAt {
        let score = |row: &StudyRow| objective.score(row.estimates[objective.column].mean);
        let rank = |row: &StudyRow| (row.standing == VariantStatus::Feasible, score(row).max(f64::MIN));
        let best = rows.iter().fold(&rows[0], |best, row| if rank(row) > rank(best) { row } else { best });
        let chance = |odds: &Odds| {
            let own = odds.variants.iter().filter(|odds| rows.iter().any(|row| row.name == odds.variant));
            let followed = own.map(|odds| odds.probability_best).reduce(|sum, more| sum + more);
            // With no draws of the inputs, only a scheme that cannot win goes unfollowed.
            followed.or(odds.inputs.is_empty().then_some(0.0))
        };
        let net_saving = self.column("net_saving").map(|column| best.estimates[column]);
        SchemeAt {
            scheme: if rows.len() == 1 { best.name.clone() } else { self.scheme_name(best) },
            variant: best.name.clone(),
            set: best.set.iter().cloned().collect(),
            status: best.standing,
            objective: best.estimates[objective.column],
            net_saving,
            gain: if objective.metric == "net_present_value" {
                Some(best.estimates[objective.column])
            } else {
                net_saving
            },
            probability_best: odds.and_then(chance),
            not_priced: best.not_priced.clone(),
            index,
            scores: best.objective.iter().map(|value| objective.score(*value)).collect(),
        }
    }

    /// A level with only its baseline, to which schemes can be added.
    pub(super) fn bare_level(&self, trains_per_day: f64, baseline: &[StudyRow]) -> Level {
        let objective = &self.aims_of(baseline).objective;
        Level {
            trains_per_day,
            objective: objective.metric,
            best: None,
            ties: Vec::new(),
            has_every_scheme: false,
            schemes: vec![self.scheme_at(0, &baseline[..1], objective, None)],
            odds: None,
            warnings: Vec::new(),
        }
    }

    pub(super) fn level(&self, trains_per_day: f64, rows: &[StudyRow], odds: Option<&Odds>) -> Level {
        let (objective, spans) = (&self.aims_of(rows).objective, self.schemes());
        let scheme =
            |(index, span): (usize, &Range<usize>)| self.scheme_at(index, &rows[span.clone()], objective, odds);
        let schemes: Vec<SchemeAt> = spans.iter().enumerate().map(scheme).collect();
        let contenders = self.contenders(rows);
        let names = contenders.iter().map(|number| &schemes[scheme_of(&spans, *number)].scheme);
        let mut names = super::pricing::each_once(names).into_iter();
        Level {
            best: names.next(),
            ties: names.collect(),
            has_every_scheme: true,
            schemes,
            odds: odds.cloned(),
            warnings: Vec::from_iter(failure_warning(rows)),
            ..self.bare_level(trains_per_day, rows)
        }
    }
}
