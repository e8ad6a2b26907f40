//! How each direction fares.

use serde::Serialize;

use super::replication::Replication;
use crate::stats::{Estimate, ratio};
use crate::yard::domain::clock::MINUTE;
use crate::yard::plan::Yard;
use crate::yard::record::sums::Record;

/// Transit trains count with the station's own.
#[derive(Clone, Debug, Serialize)]
pub struct DirectionResult {
    /// Empty for the departure park's own, which takes the trains that are in no other.
    pub name: String,
    pub trains_per_day: Estimate,
    pub wait_for_path_min: Estimate,
    /// Its mean is NaN with no headway and no paths.
    pub load: Estimate,
}

impl Record {
    /// For each direction, the figures of [`DirectionResult`] in order.
    pub(super) fn by_direction(&self, yard: &Yard) -> Vec<[f64; 3]> {
        let totals = self.directions.iter().enumerate();
        let figures = totals.map(|(direction, total)| {
            let load = self.path_load(yard, direction).unwrap_or(f64::NAN);
            [total.trains / self.days(), ratio(total.wait, total.trains) / MINUTE as f64, load]
        });
        figures.collect()
    }
}

impl Yard {
    /// None where the scenario names no direction.
    pub(super) fn direction_results(&self, replications: &[Replication]) -> Vec<DirectionResult> {
        let mut results = Vec::new();
        for (index, line) in self.layout.directions.iter().enumerate() {
            let [trains_per_day, wait_for_path_min, load] =
                [0, 1, 2].map(|figure| Estimate::of(replications.iter().map(|run| run.directions[index][figure])));
            if index > 0 || self.layout.directions.len() > 1 && trains_per_day.mean > 0.0 {
                results.push(DirectionResult { name: line.name.clone(), trains_per_day, wait_for_path_min, load });
            }
        }
        results
    }
}
