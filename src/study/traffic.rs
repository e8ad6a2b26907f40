//! The same study at several levels of traffic: where each scheme pays, and where the winner changes.

use serde::Serialize;
use serde_json::Value;

use super::rows::VariantStatus;
use crate::stats::Estimate;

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
    pub probability_best: Option<f64>,
    #[serde(skip)]
    pub(super) score: f64,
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
                level.schemes[index].status == VariantStatus::Feasible
                    && (saving(level) > 0.0 || level.schemes[0].status == VariantStatus::Overloaded)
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
                    .find(|own| Some(&own.scheme) == name.as_ref() && own.status == VariantStatus::Feasible);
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
