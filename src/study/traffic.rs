//! The same study at several levels of traffic: where each scheme pays, and where the winner changes.

use serde::Serialize;
use serde_json::Value;

use super::analysis::StudyResult;
use super::plan::Plan;
use super::rows::{Standing, StudyRow};
use crate::stats::Estimate;

/// A scheme is a named variant, or the best of a grid.
#[derive(Clone, Serialize)]
pub struct SchemeAt {
    pub scheme: String,
    pub variant: String,
    pub set: Value,
    pub status: Standing,
    pub objective: Estimate,
    /// None with no rates, and no mean where it or the baseline is overloaded.
    pub net_saving: Option<Estimate>,
    pub probability_best: Option<f64>,
    #[serde(skip)]
    score: f64,
}

#[derive(Clone, Serialize)]
pub struct Level {
    pub trains_per_day: f64,
    /// The yearly cost, where the baseline is overloaded.
    pub objective: &'static str,
    /// The winning scheme, and the others that it cannot be told from.
    pub best: Option<String>,
    pub ties: Vec<String>,
    /// The baseline comes first.
    pub schemes: Vec<SchemeAt>,
}

/// Where something changes, between two levels that were run.
#[derive(Clone, Copy, Serialize)]
pub struct Crossing {
    /// On the straight line between them; none where the change is one of feasibility.
    pub trains_per_day: Option<f64>,
    pub between: [f64; 2],
}

#[derive(Clone, Serialize)]
pub struct Paying {
    pub scheme: String,
    /// Whether it is feasible and saves money at the least traffic. Each crossing turns that over.
    pub pays_at_least_traffic: bool,
    pub crossings: Vec<Crossing>,
}

#[derive(Clone, Serialize)]
pub struct Change {
    pub from: Option<String>,
    pub to: Option<String>,
    #[serde(flatten)]
    pub at: Crossing,
}

#[derive(Clone, Serialize)]
pub struct ByTraffic {
    pub levels: Vec<Level>,
    pub paying: Vec<Paying>,
    pub winner_changes: Vec<Change>,
}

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
        let rank = |row: &StudyRow| (row.standing == Standing::Feasible, score(row).max(f64::MIN));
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

/// `lead` is what changes its sign between two levels.
fn crossing(pair: &[Level], lead: impl Fn(&Level) -> f64) -> Crossing {
    let (between, before, after) = ([pair[0].trains_per_day, pair[1].trains_per_day], lead(&pair[0]), lead(&pair[1]));
    let at = between[0] + (between[1] - between[0]) * before / (before - after);
    Crossing { trains_per_day: Some(at).filter(|at| (between[0]..=between[1]).contains(at)), between }
}

impl ByTraffic {
    pub(super) fn of(mut levels: Vec<Level>) -> Self {
        levels.sort_by(|a, b| a.trains_per_day.total_cmp(&b.trains_per_day));
        let paying = |index: usize| {
            let saving = |level: &Level| level.schemes[index].net_saving.map_or(f64::NAN, |own| own.mean);
            // Where the baseline cannot pass the traffic at all, any feasible scheme is worth having.
            let pays = |level: &Level| {
                level.schemes[index].status == Standing::Feasible
                    && (saving(level) > 0.0 || level.schemes[0].status == Standing::Overloaded)
            };
            let turns = levels.windows(2).filter(|pair| pays(&pair[0]) != pays(&pair[1]));
            Paying {
                scheme: levels[0].schemes[index].scheme.clone(),
                pays_at_least_traffic: pays(&levels[0]),
                crossings: turns.map(|pair| crossing(pair, saving)).collect(),
            }
        };
        let change = |pair: &[Level]| {
            let score = |level: &Level, name: &Option<String>| {
                let own = level
                    .schemes
                    .iter()
                    .find(|own| Some(&own.scheme) == name.as_ref() && own.status == Standing::Feasible);
                own.map_or(f64::NAN, |own| own.score)
            };
            let (from, to) = (pair[0].best.clone(), pair[1].best.clone());
            Change { at: crossing(pair, |level| score(level, &from) - score(level, &to)), from, to }
        };
        Self {
            paying: (1..levels[0].schemes.len())
                .filter(|_| levels[0].schemes[0].net_saving.is_some())
                .map(paying)
                .collect(),
            winner_changes: levels.windows(2).filter(|pair| pair[0].best != pair[1].best).map(change).collect(),
            levels,
        }
    }
}
