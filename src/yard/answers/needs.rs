//! What else a yard needs to bring its whole load under the limit, and how it then runs.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::bottleneck::Bottleneck;
use super::flood::{Flood, mean_passed};
use super::limit::Limit;
use super::outcome::Outcome;
use super::trains::{OFTEN, TrainResult};
use super::warnings::{MOST_OFF_TIMETABLE, highest_load};
use crate::error::{Failure, Warning};
use crate::stats::ratio;
use crate::yard::domain::LOAD_LIMIT;
use crate::yard::keys::ScenarioKeys;
use crate::yard::plan::Yard;

/// The search gives up after adding this many things.
const MOST_STEPS: usize = 24;
const LENGTH_STEP_M: f64 = 100.0;
/// So many times at most are sorting tracks added or lengthened for the sake of trains that leave early.
const MOST_STEPS_FOR_ROOM: usize = 12;

/// Dotted keys of a scenario, with their values.
pub type Settings = BTreeMap<String, f64>;
/// Adds one of something, and returns the keys that say so.
type Step = fn(&mut ScenarioKeys) -> Settings;

#[derive(Clone, Debug, serde::Serialize)]
pub struct Needs {
    pub yard_load: f64,
    #[serde(flatten)]
    pub bottleneck: Bottleneck,
    /// Keys with their new values, found by relieving one limit after another.
    pub also_needs: Settings,
    /// The sorting park grew, at least in part, so that trains need not leave early.
    #[serde(skip)]
    pub has_grown_for_room: bool,
    /// With those too. If the load is still over the limit, nothing that was tried is enough.
    pub yard_load_then: f64,
    pub limited_by_then: Limit,
    #[serde(skip)]
    pub bottleneck_then: Bottleneck,
    /// Everything that is recommended, as keys of the scenario. What follows is an ordinary run with them.
    pub settings: Settings,
    /// That run keeps every load under the limit, and the timetable.
    pub enough: bool,
    #[serde(flatten)]
    pub outcome: Outcome,
    #[serde(flatten, serialize_with = "crate::error::with_codes")]
    pub warnings: Vec<Warning>,
}

/// A yard after one step. Its load is by a few floods, which is enough to choose the next step by.
struct Relief {
    yard: Arc<Yard>,
    step: Step,
    load: f64,
    floods: Vec<Flood>,
}

fn longer_tracks(keys: &mut ScenarioKeys) -> Settings {
    let before = keys.sorting_park.clone();
    keys.sorting_park.lengthen(LENGTH_STEP_M);
    let (park, mut settings) = (&keys.sorting_park, Settings::new());
    settings.extend(park.wagons_per_track.map(|wagons| ("sorting_park.wagons_per_track".into(), wagons.into())));
    if keys.has_physics() || park.wagons_per_track.is_none() || !park.profile.is_empty() {
        settings.insert("sorting_park.length_m".into(), park.length_m);
    }
    for (place, (element, was)) in park.profile.iter().zip(&before.profile).enumerate() {
        if element.length_m != was.length_m {
            settings.insert(format!("sorting_park.profile.{place}.length_m"), element.length_m);
        }
    }
    settings
}

/// Whether so many trains with set times leave early that a warning is due. `off` is their share that is off its times.
fn lacks_room(trains: &[TrainResult], off: f64) -> bool {
    let timed = trains.iter().filter(|train| train.times_a_day.is_some());
    let by_clock = || trains.iter().filter(|train| train.has_cut_offs);
    let early = ratio(by_clock().map(|train| train.early.mean).sum(), timed.map(|train| train.ran.mean).sum());
    off > MOST_OFF_TIMETABLE && early > off - MOST_OFF_TIMETABLE
        || by_clock().any(|train| train.early.mean > OFTEN * train.ran.mean)
}

fn load_of(outcome: &Outcome) -> f64 {
    if outcome.mean("yard_capacity_wagons_per_day") == 0.0 { f64::INFINITY } else { outcome.mean("yard_load") }
}

/// Whether every load is under the limit, and the timetable is kept.
fn is_enough(outcome: &Outcome) -> bool {
    let is_late = outcome.mean("off_timetable_share") > MOST_OFF_TIMETABLE
        || outcome.trains.iter().any(|train| !train.keeps_its_times());
    !outcome.overloaded && !is_late && highest_load(|load| outcome.mean(load)).1 <= LOAD_LIMIT
}

fn one_more(key: &str, count: &mut usize) -> Settings {
    *count += 1;
    [(key.to_owned(), *count as f64)].into()
}

impl Yard {
    fn steps(&self, limit: Limit) -> Vec<Step> {
        let step: Step = match limit {
            Limit::HumpLocomotives => |keys| one_more("hump.locomotives", &mut keys.hump.locomotives),
            Limit::TailLocomotives => |keys| one_more("forming.locomotives", &mut keys.forming.locomotives),
            Limit::InspectionCrews => {
                |keys| one_more("receiving_park.inspection_crews", &mut keys.receiving_park.inspection_crews)
            }
            Limit::ReceivingTracks => |keys| one_more("receiving_park.tracks", &mut keys.receiving_park.tracks),
            Limit::PushTracks => |keys| one_more("hump.push_tracks", &mut keys.hump.push_tracks),
            // More sorting tracks would need routes that the hump's design does not have. With two descents they
            // would also move the line between the halves.
            Limit::SortingTracks if !self.descents.is_empty() || self.keys.hump.descent_tracks > 1 => longer_tracks,
            Limit::SortingTracks => {
                return vec![longer_tracks, |keys| one_more("sorting_park.tracks", &mut keys.sorting_park.tracks)];
            }
            Limit::DepartureTracks => {
                |keys| one_more("departure_park.tracks", &mut keys.departure_park.get_or_insert_default().tracks)
            }
            Limit::DepartureCrews => |keys| {
                one_more(
                    "departure_park.inspection_crews",
                    &mut keys.departure_park.get_or_insert_default().inspection_crews,
                )
            },
            Limit::Hump | Limit::Paths | Limit::CutOffTimes => return Vec::new(),
        };
        vec![step]
    }

    /// The yard after these steps, and the keys that they change.
    fn after(&self, steps: &[Step]) -> (Arc<Self>, Settings) {
        let mut settings = Settings::new();
        let yard = self.with(|keys| steps.iter().for_each(|step| settings.extend(step(keys))));
        (yard, settings)
    }

    fn try_step(&self, step: Step) -> Result<Relief, Failure> {
        let (yard, _) = self.after(&[step]);
        let floods = yard.floods()?;
        let capacity = mean_passed(&floods).min(yard.trains_bound());
        Ok(Relief { load: yard.demand_wagons_per_day() / capacity, yard, step, floods })
    }

    /// Relieves one limit after another until the floods show a load under the limit, or nothing is left to add.
    fn relieve(self: &Arc<Self>, mut limit: Limit, taken: &mut Vec<Step>) -> Result<Arc<Self>, Failure> {
        let mut yard = self.clone();
        while taken.len() < MOST_STEPS {
            let mut best: Option<Relief> = None;
            for step in yard.steps(limit) {
                let relief = yard.try_step(step)?;
                if best.as_ref().is_none_or(|best| relief.load < best.load) {
                    best = Some(relief);
                }
            }
            let Some(Relief { yard: changed, step, load, floods }) = best else { break };
            taken.push(step);
            yard = changed;
            if load <= LOAD_LIMIT || load <= yard.demand_wagons_per_day() / yard.trains_bound() {
                break;
            }
            limit = yard.find_bottleneck(floods, &[])?.limited_by;
        }
        Ok(yard)
    }

    /// The advice adds no paths. But where trains miss some for want of equipment, more of that may be enough.
    fn limit_to_relieve(&self, bottleneck: &Bottleneck, outcome: &Outcome) -> Result<Option<Limit>, Failure> {
        let limit = bottleneck.limited_by;
        if limit != Limit::Paths || self.demand_wagons_per_day() > LOAD_LIMIT * self.trains_bound() {
            return Ok((!self.steps(limit).is_empty()).then_some(limit));
        }
        self.equipment_that_gives(load_of(outcome) / LOAD_LIMIT, &outcome.floods())
    }

    /// Takes back each step that later ones have made needless. Returns the yard and its outcome, if there was any.
    fn take_back_needless(&self, taken: &mut Vec<Step>) -> Result<Option<(Arc<Self>, Outcome)>, Failure> {
        let (mut leanest, mut tried) = (None, Vec::new());
        // The last step was taken because the others were not enough.
        for place in (0..taken.len().saturating_sub(1)).rev() {
            let fewer = [&taken[..place], &taken[place + 1..]].concat();
            let (yard, settings) = self.after(&fewer);
            // Like steps leave the same yard.
            if tried.contains(&settings) {
                continue;
            }
            tried.push(settings);
            // A few floods rule out most yards, for a small part of an outcome's time.
            if yard.demand_wagons_per_day() > LOAD_LIMIT * yard.flooded()? {
                continue;
            }
            let outcome = yard.outcome()?;
            if load_of(&outcome) <= LOAD_LIMIT && is_enough(&outcome) {
                (*taken, leanest) = (fewer, Some((yard, outcome)));
            }
        }
        Ok(leanest)
    }

    /// More or longer sorting tracks, if they keep the trains with set times from leaving early.
    fn with_room(self: &Arc<Self>, known: &Outcome, added: &mut Settings) -> Result<Option<Arc<Self>>, Failure> {
        // A further track helps only where any destination may take it.
        let steps = self.steps(Limit::SortingTracks).into_iter().take(if self.is_flexible() { 2 } else { 1 });
        for step in steps.rev() {
            let (mut yard, mut settings) = (self.clone(), Settings::new());
            for _ in 0..MOST_STEPS_FOR_ROOM {
                yard = yard.with(|keys| settings.extend(step(keys)));
                let trial = yard.trial(known)?;
                if !lacks_room(&trial.trains, trial.mean("off_timetable_share")) {
                    added.extend(settings);
                    return Ok(Some(yard));
                }
            }
        }
        Ok(None)
    }

    /// This yard has the recommended counts, which are `settings`, and this outcome with them.
    pub(super) fn needs(self: &Arc<Self>, mut settings: Settings, mut outcome: Outcome) -> Result<Needs, Failure> {
        let mut yard = self.clone();
        let (first_load, first_bottleneck) = (load_of(&outcome), self.bottleneck(&outcome)?);
        let (mut bottleneck, mut taken) = (first_bottleneck.clone(), Vec::new());
        while load_of(&outcome) > LOAD_LIMIT
            && taken.len() < MOST_STEPS
            && let Some(limit) = yard.limit_to_relieve(&bottleneck, &outcome)?
        {
            yard = yard.relieve(limit, &mut taken)?;
            outcome = yard.outcome()?;
            bottleneck = yard.bottleneck(&outcome)?;
        }
        if load_of(&outcome) <= LOAD_LIMIT
            && let Some((leaner, its_outcome)) = self.take_back_needless(&mut taken)?
        {
            (bottleneck, yard, outcome) = (leaner.bottleneck(&its_outcome)?, leaner, its_outcome);
        }
        let (_, mut also_needs) = self.after(&taken);
        let is_short_of_room = !outcome.overloaded && lacks_room(&outcome.trains, outcome.mean("off_timetable_share"));
        let longer = if is_short_of_room { yard.with_room(&outcome, &mut also_needs)? } else { None };
        let has_grown_for_room = longer.is_some();
        if let Some(longer) = longer {
            outcome = longer.outcome()?;
            (bottleneck, yard) = (longer.bottleneck(&outcome)?, longer);
        }
        settings.extend(also_needs.clone());
        let mut warnings = yard.run_warnings(&outcome, &bottleneck)?;
        if is_short_of_room && !has_grown_for_room {
            warnings.push(Warning::RoomUnmet { metres: (MOST_STEPS_FOR_ROOM as f64 * LENGTH_STEP_M, 0).into() });
        }
        Ok(Needs {
            yard_load: first_load,
            bottleneck: first_bottleneck,
            also_needs,
            has_grown_for_room,
            yard_load_then: load_of(&outcome),
            limited_by_then: bottleneck.limited_by,
            settings,
            enough: is_enough(&outcome),
            warnings,
            bottleneck_then: bottleneck,
            outcome,
        })
    }
}
