//! What else a yard needs to bring its whole load under the limit.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::flood::Limit;
use super::warnings::LOAD_LIMIT;
use crate::yard::keys::ScenarioKeys;
use crate::yard::{Failure, Yard};

/// The search gives up after adding this many things.
const MOST_STEPS: usize = 24;
const LENGTH_STEP_M: f64 = 100.0;

/// Adds one of something, and returns its key and its new value.
type Step = fn(&mut ScenarioKeys) -> (&'static str, f64);

#[derive(Clone, Debug, serde::Serialize)]
pub struct Needs {
    pub yard_load: f64,
    pub limited_by: Limit,
    /// Keys with their new values, found by relieving one limit after another. Empty if the load is under the limit.
    pub also_needs: BTreeMap<&'static str, f64>,
    /// With those too. If the load is still over the limit, nothing that was tried is enough.
    pub yard_load_then: f64,
    pub limited_by_then: Limit,
}

fn one_more(count: &mut usize) -> f64 {
    *count += 1;
    *count as f64
}

impl Yard {
    fn steps(&self, limit: Limit) -> Vec<Step> {
        let longer: Step = |keys| {
            keys.sorting_park.lengthen(LENGTH_STEP_M);
            let park = &keys.sorting_park;
            park.wagons_per_track.map_or(("sorting_park.length_m", park.length_m), |wagons| {
                ("sorting_park.wagons_per_track", wagons.into())
            })
        };
        match limit {
            Limit::HumpLocomotives => vec![|keys| ("hump.locomotives", one_more(&mut keys.hump.locomotives))],
            Limit::TailLocomotives => vec![|keys| ("forming.locomotives", one_more(&mut keys.forming.locomotives))],
            Limit::InspectionCrews => {
                vec![|keys| ("receiving_park.inspection_crews", one_more(&mut keys.receiving_park.inspection_crews))]
            }
            Limit::ReceivingTracks => vec![|keys| ("receiving_park.tracks", one_more(&mut keys.receiving_park.tracks))],
            Limit::PushTracks => vec![|keys| ("hump.push_tracks", one_more(&mut keys.hump.push_tracks))],
            // More sorting tracks would need routes that the hump's design does not have.
            Limit::SortingTracks if !self.descents.is_empty() => vec![longer],
            Limit::SortingTracks => {
                vec![longer, |keys| ("sorting_park.tracks", one_more(&mut keys.sorting_park.tracks))]
            }
            Limit::DepartureTracks => vec![|keys| {
                ("departure_park.tracks", one_more(&mut keys.departure_park.get_or_insert_default().tracks))
            }],
            Limit::DepartureCrews => vec![|keys| {
                (
                    "departure_park.inspection_crews",
                    one_more(&mut keys.departure_park.get_or_insert_default().inspection_crews),
                )
            }],
            Limit::Hump | Limit::Paths => Vec::new(),
        }
    }

    pub fn needs(self: &Arc<Self>) -> Result<Needs, Failure> {
        let (yard_load, limited_by) = (self.demand_wagons_per_day() / self.flooded()?, self.limit(None)?);
        let mut needs = Needs {
            yard_load,
            limited_by,
            also_needs: BTreeMap::new(),
            yard_load_then: yard_load,
            limited_by_then: limited_by,
        };
        let mut yard = self.clone();
        for _ in 0..MOST_STEPS {
            let tried = |step: Step| {
                let mut set = ("", 0.0);
                let changed = yard.with(|keys| set = step(keys));
                Ok((self.demand_wagons_per_day() / changed.flooded()?, changed, set))
            };
            let steps = if needs.yard_load_then > LOAD_LIMIT { yard.steps(needs.limited_by_then) } else { Vec::new() };
            let tries: Vec<_> = steps.into_iter().map(tried).collect::<Result<_, Failure>>()?;
            let Some((load, changed, (key, value))) = tries.into_iter().min_by(|a, b| a.0.total_cmp(&b.0)) else {
                break;
            };
            needs.also_needs.insert(key, value);
            (needs.yard_load_then, needs.limited_by_then, yard) = (load, changed.limit(None)?, changed);
        }
        Ok(needs)
    }
}
