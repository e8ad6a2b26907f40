//! What a flooded yard passes with plenty of one thing or another.

use std::ops::Range;
use std::sync::Arc;

use rayon::prelude::*;

use super::flood::{Flood, NOTABLE_GAIN};
use super::limit::Limit;
use crate::error::Failure;
use crate::stats::{mean, variance};
use crate::yard::plan::Yard;

/// Fewer floods say too little of their scatter.
const LEAST_FLOODS_FOR_SCATTER: usize = 8;
/// In standard deviations of a flood. Two more floods move the gap between two yards by 1.15 of them if the yards'
/// luck is unrelated, and by less since they meet the same trains. This is three times that.
///
/// The yard's own scatter stands for that of the relieved ones. A steady limit hides the scatter of others, but only
/// of those that are too far off for it to change the order.
const SURE_LEAD: f64 = 3.5;

/// A yard with one relief, and the wagons a day of its floods so far.
struct Experiment {
    limit: Limit,
    yard: Arc<Yard>,
    passed: Vec<f64>,
}

impl Experiment {
    fn wagons_per_day(&self) -> f64 {
        mean(self.passed.iter().copied())
    }
}

fn flood_each(reliefs: &mut [Experiment], replications: Range<u32>) -> Result<(), Failure> {
    reliefs.par_iter_mut().try_for_each(|relief| {
        relief.passed.extend(relief.yard.floods_of(replications.clone())?.iter().map(|flood| flood.wagons_per_day));
        Ok(())
    })
}

impl Yard {
    /// The wagons a day by which one flood must beat another for further floods to be needless.
    /// Infinite with set times, where a flood may jam or not by luck.
    fn sure_lead(&self, floods: &[Flood]) -> f64 {
        if self.has_set_times() || floods.len() < LEAST_FLOODS_FOR_SCATTER {
            return f64::INFINITY;
        }
        let passed = Vec::from_iter(floods.iter().map(|flood| flood.wagons_per_day));
        let centre = mean(passed.iter().copied());
        (SURE_LEAD * variance(&passed, centre).sqrt()).max(NOTABLE_GAIN * centre)
    }

    /// The wagons a day with each relief that may be the best. `floods` are this yard's, and a relief counts only if it
    /// passes more than `notable`. A limit may come more than once, relieved in different ways.
    pub(super) fn passed_with_reliefs(
        &self,
        suspects: &[Limit],
        floods: &[Flood],
        notable: f64,
    ) -> Result<Vec<(Limit, f64)>, Failure> {
        let mut reliefs = Vec::new();
        for &limit in suspects {
            for yard in self.relieved_in_each_way(limit) {
                // Parallel humping may only begin to pay with the relief, so a copy without the chosen tactics chooses again.
                let choosing = yard.chooses_cross_share().then(|| yard.with(|_| ()));
                let experiment = |yard| Experiment { limit, yard, passed: Vec::new() };
                reliefs.extend([yard].into_iter().chain(choosing).map(experiment));
            }
        }
        flood_each(&mut reliefs, 0..1)?;
        let lead = self.sure_lead(floods);
        let most = reliefs.iter().map(Experiment::wagons_per_day).fold(0.0, f64::max);
        reliefs.retain(|relief| relief.wagons_per_day() + lead >= most);
        let has_rival = reliefs.iter().any(|relief| relief.limit != reliefs[0].limit);
        if has_rival || most <= notable + lead {
            flood_each(&mut reliefs, 1..self.experiment_replications())?;
        }
        Ok(reliefs.iter().map(|relief| (relief.limit, relief.wagons_per_day())).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::{Files, Kind};

    #[test]
    fn a_relief_that_lags_is_dropped_only_where_the_scatter_is_known() {
        let files = Files::default();
        let set = ["run.saturated_trains=200", "forming.transfer_min=120"];
        let yard = files.scenario(files.open(Kind::Scenario, "time-norms", set).unwrap(), true).unwrap().value;
        let floods = yard.floods_of(0..8).unwrap();
        let kept = |floods: &[Flood]| {
            let passed = yard.passed_with_reliefs(&[Limit::PushTracks, Limit::TailLocomotives], floods, 0.0);
            Vec::from_iter(passed.unwrap().into_iter().map(|(limit, _)| limit))
        };
        assert_eq!(kept(&floods), [Limit::TailLocomotives]);
        assert_eq!(kept(&floods[..7]), [Limit::PushTracks, Limit::TailLocomotives]);
    }
}
