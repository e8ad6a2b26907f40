//! A study's result at one traffic, scheme by scheme.

use super::analysis::StudyResult;
use super::plan::Plan;
use super::rows::{StudyRow, VariantStatus};
use super::traffic::{Level, SchemeAt};

impl Plan {
    fn scheme_of(&self, row: &StudyRow) -> String {
        match self.group(row.number) {
            Some(group) if group.name.is_empty() => {
                group.axes.iter().map(|axis| axis.key.as_str()).collect::<Vec<_>>().join(", ")
            }
            Some(group) => group.name.clone(),
            None => row.name.clone(),
        }
    }

    /// An unnamed grid has no scheme to stand for, so a small one keeps all its variants apart.
    fn schemes(&self) -> Vec<std::ops::Range<usize>> {
        let of_group = |group: &super::variants::Group| {
            let size = if group.name.is_empty() && group.count <= 12 { 1 } else { group.count };
            (group.first..group.first + group.count).step_by(size).map(move |first| first..first + size)
        };
        std::iter::once(0..1).chain(self.groups.iter().flat_map(of_group)).collect()
    }

    pub(super) fn level(&self, trains_per_day: f64, result: &StudyResult) -> Level {
        let (rows, spans) = (&result.table.rows, self.schemes());
        let score = |row: &StudyRow| result.objective.score(row.estimates[result.objective.column].mean);
        let rank = |row: &StudyRow| (row.standing == VariantStatus::Feasible, score(row).max(f64::MIN));
        let scheme = |span: &std::ops::Range<usize>| {
            let own = &rows[span.clone()];
            let row = own.iter().fold(&own[0], |best, row| if rank(row) > rank(best) { row } else { best });
            let chance = |odds: &crate::economics::Odds| {
                odds.variants
                    .iter()
                    .filter(|odds| own.iter().any(|row| row.name == odds.variant))
                    .fold(0.0, |sum, odds| sum + odds.probability_best)
            };
            SchemeAt {
                scheme: if own.len() == 1 { row.name.clone() } else { self.scheme_of(row) },
                variant: row.name.clone(),
                set: row.set.iter().cloned().collect(),
                status: row.standing,
                objective: row.estimates[result.objective.column],
                net_saving: self
                    .columns
                    .iter()
                    .position(|name| *name == "net_saving")
                    .map(|column| row.estimates[column]),
                probability_best: result.odds.as_ref().map(chance),
                score: score(row),
            }
        };
        let (schemes, mut names) = (spans.iter().map(scheme).collect::<Vec<_>>(), Vec::new());
        for number in &result.contenders {
            let name = &schemes[spans.partition_point(|span| span.end <= *number)].scheme;
            names.extend((!names.contains(name)).then(|| name.clone()));
        }
        let best = names.first().cloned();
        Level {
            trains_per_day,
            objective: result.objective.metric,
            best,
            ties: names.into_iter().skip(1).collect(),
            schemes,
        }
    }
}
