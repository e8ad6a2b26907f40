//! The rules for the extreme runners: reach in winter, the stop in summer, and entry speeds.

use crate::design::Rule;
use crate::rolling::case::{CaseModel, CaseRunner};
use crate::rolling::rollout::{Rollout, Trial};
use crate::rolling::route::{BeamKeys, Route};
use crate::rolling::{MAX_EQUIPMENT, Weather};

/// The most that the first position takes in the stopping check, m.
const FIRST_POSITION_M: f64 = 1.2;

/// The position that must stop the 100 t runner. Where nothing brakes on the descent, it all falls to the park position.
fn stopping_position(route: &Route) -> Option<usize> {
    let positions = if route.has_descent_braking() { route.descent_beams() } else { &route.keys.beam_retarders };
    let is_last_in_park = positions.len() > 1 && route.misnamed_park().is_some();
    (positions.len() - usize::from(is_last_in_park)).checked_sub(1)
}

/// What the positions before this one take from the 100 t runner. None if one's power is not known.
fn braking_before_m(route: &Route, position: usize) -> Option<[f64; MAX_EQUIPMENT]> {
    let mut braking_m = [0.0; MAX_EQUIPMENT];
    for (index, beam) in route.keys.beam_retarders[..position].iter().enumerate() {
        let is_first_of_two = index == 0 && route.descent_beams().len() > 1;
        braking_m[index] = if is_first_of_two { beam.power_m?.min(FIRST_POSITION_M) } else { beam.power_m? };
    }
    Some(braking_m)
}

impl CaseModel {
    /// The worst result over all the routes. `judge` gives none for a route that lacks the data.
    fn on_worst_route(&self, rule: &'static str, judge: impl Fn(&Route) -> Option<Rule>) -> Rule {
        let placed = |(index, route): (usize, &std::sync::Arc<Route>)| {
            let judged = judge(route)?;
            Some(if self.routes.len() > 1 && judged.place.is_none() {
                judged.at(format!("track {}", index + 1))
            } else {
                judged
            })
        };
        Rule::worst(rule, self.all_routes().filter_map(placed))
    }

    pub(super) fn reach_in_winter(&self) -> Rule {
        let weather = &self.keys.weather;
        let standard = CaseRunner::plain("very_bad", &self.design_runners.very_bad, weather);
        let runner = self.runners.iter().find(|runner| runner.is_very_bad()).unwrap_or(&standard);
        self.on_worst_route("reach_m", |route| {
            let design_point_m = route.keys.design_point_m.filter(|_| !self.left_out.winter())?;
            let trial = Trial {
                route,
                runner,
                weather,
                speed_m_s: self.keys.humping_speed_m_s,
                braking_m: [0.0; MAX_EQUIPMENT],
            };
            Some(Rule::at_least("reach_m", self.rollout(&trial, route.length_m).trace.last().at_m, design_point_m))
        })
    }

    pub(super) fn heaviest_in(&self, weather: &Weather) -> CaseRunner {
        CaseRunner::plain("heaviest", &self.design_runners.heaviest(), weather).in_summer(weather)
    }

    /// The 100 t runner, with the positions before `position` doing their part.
    fn heaviest_to(&self, route: &Route, weather: &Weather, position: usize) -> Option<(CaseRunner, Rollout)> {
        let (runner, braking_m) = (self.heaviest_in(weather), braking_before_m(route, position)?);
        let trial = Trial { route, runner: &runner, weather, speed_m_s: self.keys.humping_speed_m_s, braking_m };
        let rollout = self.rollout(&trial, route.keys.beam_retarders[position].end_m() + runner.cut.wheelbase_m);
        Some((runner, rollout))
    }

    /// The braking of the test of the stop, with all the power of the position that must stop the runner.
    pub(super) fn braking_to_stop_m(&self, route: &Route) -> Option<[f64; MAX_EQUIPMENT]> {
        let last = stopping_position(route)?;
        let mut braking_m = braking_before_m(route, last)?;
        braking_m[last] = route.keys.beam_retarders[last].power_m?;
        Some(braking_m)
    }

    pub(super) fn stop_in_summer(&self) -> Rule {
        self.on_worst_route("stop_m", |route| {
            let last = stopping_position(route)?;
            let beam = &route.keys.beam_retarders[last];
            let (runner, rollout) = self.heaviest_to(route, self.keys.summer.as_ref()?, last)?;
            // The hand method's point mass has no axles behind it.
            let behind_m = if rollout.table.is_empty() { runner.cut.wheelbase_m } else { 0.0 };
            let unbraked_m_s = rollout.trace.at(beam.end_m() + behind_m - 1e-6).map_or(0.0, |state| state.speed_m_s);
            Some(Rule::at_most("stop_m", runner.cut.energy_height_m(unbraked_m_s), beam.power_m?))
        })
    }

    /// A rule for each position of the chosen route: the worst of braking for the stop, on every route that has the
    /// position, and of the `pair` as it was braked for its intervals.
    pub(super) fn entry_speeds(&self, pair: &[Rollout]) -> Vec<Rule> {
        let weather = self.keys.summer.as_ref().unwrap_or(&self.keys.weather);
        let rule = |own: &BeamKeys| {
            let name = &own.name;
            let judge = |route: &Route| {
                let position = route.keys.beam_retarders.iter().position(|beam| beam.name == *name)?;
                let beam = &route.keys.beam_retarders[position];
                let entry_m_s = self
                    .heaviest_to(route, weather, position)?
                    .1
                    .trace
                    .at(beam.at_m)
                    .map_or(0.0, |state| state.speed_m_s);
                Some(Rule::at_most("entry_speed_m_s", entry_m_s, beam.entry_limit_m_s?))
            };
            let as_braked = pair.iter().filter_map(|rollout| {
                Some(Rule::at_most("entry_speed_m_s", rollout.trace.at(own.at_m)?.speed_m_s, own.entry_limit_m_s?))
            });
            Rule::worst("entry_speed_m_s", as_braked.chain([self.on_worst_route("entry_speed_m_s", judge)])).at(name)
        };
        self.route().keys.beam_retarders.iter().map(rule).collect()
    }
}
