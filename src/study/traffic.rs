//! What the levels of traffic say together: where each scheme pays, and where the winner changes.

use serde::Serialize;

use super::levels::{Level, SchemeAt};
use super::rows::VariantStatus;
use crate::stats::Estimate;

/// Where something changes, between two levels that were run.
#[derive(Clone, Copy, Serialize)]
pub struct Crossing {
    /// On the straight line between them; none where the change is one of feasibility.
    pub trains_per_day: Option<f64>,
    pub between: [f64; 2],
    /// The nearest levels on either side at which the difference is more than chance, or else the last that were run.
    pub within_chance: [f64; 2],
}

#[derive(Clone, Serialize)]
pub struct Paying {
    pub scheme: String,
    /// Whether it is feasible and saves money at the least traffic. Each crossing turns that over.
    pub pays_at_least_traffic: bool,
    pub crossings: Vec<Crossing>,
}

#[derive(Clone, Serialize)]
pub struct WinnerChange {
    pub from: Option<String>,
    pub to: Option<String>,
    #[serde(flatten)]
    pub at: Crossing,
}

#[derive(Clone, Serialize)]
pub struct ByTraffic {
    /// Those that the study lists, and its own.
    pub levels: Vec<Level>,
    /// Those that were run between them, to find the crossings.
    pub levels_between: Vec<Level>,
    /// For each scheme but the baseline, in order.
    pub paying: Vec<Paying>,
    pub winner_changes: Vec<WinnerChange>,
}

/// At each level: its traffic, and by how much the side that holds below the crossing leads. It has no mean where
/// one side is infeasible. The crossing follows the level at `below`.
fn crossing(leads: &[(f64, Estimate)], below: usize) -> Crossing {
    let ((low, before), (high, after)) = (leads[below], leads[below + 1]);
    // A scheme that is tuned to be the baseline ties with it exactly, which says nothing of how near it is to paying.
    let is_exact_tie = (before.mean * after.mean) == 0.0;
    let part = if is_exact_tie { 0.5 } else { before.mean / (before.mean - after.mean) };
    let is_clear = |lead: &Estimate, sign: f64| lead.mean.is_nan() || sign * lead.mean >= lead.ci95.unwrap_or(0.0);
    let clear_below = leads[..=below].iter().rfind(|(_, lead)| is_clear(lead, 1.0)).unwrap_or(&leads[0]);
    let clear_above =
        leads[below + 1..].iter().find(|(_, lead)| is_clear(lead, -1.0)).unwrap_or(&leads[leads.len() - 1]);
    Crossing {
        trains_per_day: (0.0..=1.0).contains(&part).then_some(low + part * (high - low)),
        between: [low, high],
        within_chance: [clear_below.0, clear_above.0],
    }
}

fn is_feasible(scheme: &&SchemeAt) -> bool {
    scheme.status == VariantStatus::Feasible
}

fn paying(levels: &[&Level], index: usize) -> Paying {
    let runs: Vec<(&Level, &SchemeAt)> =
        levels.iter().filter_map(|level| Some((*level, level.scheme(index)?))).collect();
    let saving = |scheme: &SchemeAt| scheme.gain.filter(|_| is_feasible(&scheme)).unwrap_or(Estimate::of([]));
    // Where the baseline cannot pass the traffic at all, any feasible scheme is worth having.
    let pays = |at: usize| {
        let (level, scheme) = runs[at];
        is_feasible(&scheme) && (saving(scheme).mean > 0.0 || level.schemes[0].status == VariantStatus::Overloaded)
    };
    let turn = |below: usize| {
        let sign = if pays(below) { 1.0 } else { -1.0 };
        let lead = |scheme: &SchemeAt| Estimate { mean: sign * saving(scheme).mean, ..saving(scheme) };
        crossing(&Vec::from_iter(runs.iter().map(|(level, scheme)| (level.trains_per_day, lead(scheme)))), below)
    };
    Paying {
        scheme: runs[0].1.scheme.clone(),
        pays_at_least_traffic: pays(0),
        crossings: (0..runs.len() - 1).filter(|&at| pays(at) != pays(at + 1)).map(turn).collect(),
    }
}

fn winner_change(levels: &[&Level], below: usize) -> WinnerChange {
    let (from, to) = (levels[below].best.clone(), levels[below + 1].best.clone());
    let lead = |level: &&Level| {
        let scores = |name: &Option<String>| {
            let scheme = level.schemes.iter().find(|scheme| Some(&scheme.scheme) == name.as_ref());
            scheme.filter(is_feasible).map_or(&[][..], |scheme| &scheme.scores)
        };
        (level.trains_per_day, Estimate::of(scores(&from).iter().zip(scores(&to)).map(|(from, to)| from - to)))
    };
    WinnerChange { at: crossing(&Vec::from_iter(levels.iter().map(lead)), below), from, to }
}

impl ByTraffic {
    pub(super) fn of(mut levels: Vec<Level>) -> Self {
        levels.sort_by(|a, b| a.trains_per_day.total_cmp(&b.trains_per_day));
        Self { levels, levels_between: Vec::new(), paying: Vec::new(), winner_changes: Vec::new() }
    }

    /// Listed or not, from the least traffic.
    pub fn all_levels(&self) -> Vec<&Level> {
        let mut all: Vec<&Level> = self.levels.iter().chain(&self.levels_between).collect();
        all.sort_by(|a, b| a.trains_per_day.total_cmp(&b.trains_per_day));
        all
    }

    /// Finds the crossings from the levels that have been run so far.
    pub(super) fn find_crossings(&mut self) {
        self.levels_between.sort_by(|a, b| a.trains_per_day.total_cmp(&b.trains_per_day));
        let (all, schemes) = (self.all_levels(), &self.levels[0].schemes);
        let priced = (1..schemes.len()).filter(|_| schemes[0].net_saving.is_some());
        let paying = priced.map(|index| paying(&all, index)).collect();
        let whole: Vec<&Level> = all.into_iter().filter(|level| level.has_every_scheme).collect();
        let turns = (0..whole.len() - 1).filter(|&at| whole[at].best != whole[at + 1].best);
        self.winner_changes = turns.map(|below| winner_change(&whole, below)).collect();
        self.paying = paying;
    }
}
