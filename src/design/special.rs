//! The special profile, on which point retarders hold every cut at one speed through the switch zone.

use std::ops::Range;

use super::brief::Brief;
use super::limits::{MOST_BREAK_PERMILLE, RADIUS_M, TANGENT_M};
use super::profile::with_profile;
use super::rounded;
use super::routes::Plan;
use crate::rolling::case::{CaseRunner, HumpClass};
use crate::rolling::rollout::Trial;
use crate::rolling::route::{Route, RouteKeys, spans};
use crate::rolling::{
    Device, DeviceKind, Element, Integrator, MAX_DEVICES_PER_M, MAX_EQUIPMENT, Roll, Runner, Trace, Weather, Zone,
    air_resistance,
};

const FIRST_PERMILLE: f64 = 50.0;
const SECOND_PERMILLE: f64 = 25.0;
const BEFORE_PARK_PERMILLE: f64 = 1.5;
/// No device stands on a gentler gradient.
const LEAST_FITTED_PERMILLE: f64 = 5.0;
const SHORTEST_ZONE_M: f64 = 0.5;
/// With more devices than these still owed, the very good runner is about 0.15 m/s too fast.
const URGENT_DEVICES: f64 = 10.0;
/// About what those devices' idle strokes cost the very bad runner, N/kN.
const IDLE_N_KN: f64 = 0.6;

/// The first point from `from_m` where a vertical curve keeps off every route's blades and frogs.
fn free_point_m(plans: &[Plan], from_m: f64, change_permille: f64) -> f64 {
    let tangent_m = RADIUS_M * change_permille / 2000.0 + 0.05;
    let mut fixed: Vec<&Range<f64>> = plans.iter().flat_map(|plan| &plan.fixed_m).collect();
    fixed.sort_by(|a, b| a.start.total_cmp(&b.start));
    fixed.iter().fold(from_m, |at_m, span| {
        if at_m + tangent_m > span.start && at_m - tangent_m < span.end { span.end + tangent_m } else { at_m }
    })
}

impl Brief {
    pub(super) fn control_speed_m_s(&self) -> f64 {
        self.keys.control_speed_m_s.unwrap_or(if self.keys.class() == HumpClass::Small { 4.5 } else { 5.0 })
    }

    fn trace(&self, keys: RouteKeys, runner: &Runner, weather: &Weather) -> Trace {
        let (route, runner) = (Route::new(keys), CaseRunner::plain("", runner, weather));
        let trial = Trial {
            route: &route,
            runner: &runner,
            weather,
            speed_m_s: self.required_speed_m_s(),
            braking_m: [0.0; MAX_EQUIPMENT],
        };
        trial.roll(Integrator::Axle, route.design_point_m()).trace
    }

    /// Where the middle of a runner is when it first reaches a speed on these elements.
    fn reaches_m(&self, plan: &Plan, ends: &[(f64, f64)], runner: &Runner, speed_m_s: f64) -> f64 {
        let trace = self.trace(
            with_profile(plan, Some(self.crest()), ends.iter().copied()),
            runner,
            &self.keys.design_winter(),
        );
        trace.0.iter().find(|state| state.speed_m_s >= speed_m_s).map_or(plan.last_switch_end_m, |state| state.at_m)
            - runner.cut(0.0).wheelbase_m / 2.0
    }

    /// The very bad runner's mean resistance over a stretch of a route, N/kN.
    fn winter_resistance(&self, plan: &Plan, span_m: Range<f64>, speed_m_s: f64) -> f64 {
        let (winter, level) =
            (self.keys.design_winter(), Route::new(with_profile(plan, None, [(plan.park_m.end + 600.0, 0.0)])));
        let (cut, air) = (self.runners.very_bad.cut(winter.temperature_c), winter.air());
        let span_m = span_m.start..span_m.end.max(span_m.start + 10.0);
        -1000.0 * Roll::new(&level.line, &cut, &air).foreseen_gain_m(span_m.start, span_m.end, speed_m_s)
            / (span_m.end - span_m.start)
    }

    pub(super) fn special_routes(&self, plans: &[Plan]) -> Vec<RouteKeys> {
        let (control_m_s, runners, plan) = (self.control_speed_m_s(), &self.runners, &plans[0]);
        let far_m = plan.park_m.start;
        // The first element keeps its 20 m of straight between the two vertical curves.
        let least_first_m = RADIUS_M * FIRST_PERMILLE / 1000.0 + 20.0 + TANGENT_M;
        let first_m = free_point_m(
            plans,
            self.reaches_m(plan, &[(far_m, FIRST_PERMILLE)], &runners.very_good, control_m_s).max(least_first_m),
            MOST_BREAK_PERMILLE,
        );
        let caught_up_m = self.reaches_m(
            plan,
            &[(first_m, FIRST_PERMILLE), (far_m, SECOND_PERMILLE)],
            &runners.very_bad,
            control_m_s,
        );
        let holding = plans
            .iter()
            .map(|plan| self.winter_resistance(plan, caught_up_m..plan.last_switch_end_m, control_m_s) + IDLE_N_KN)
            .fold(LEAST_FITTED_PERMILLE, f64::max);
        let holding = ((holding * 10.0).ceil() / 10.0).min(SECOND_PERMILLE);
        let second_m = free_point_m(plans, caught_up_m.max(first_m + 2.0 * TANGENT_M), SECOND_PERMILLE - holding);
        let route = |plan: &Plan| {
            // The holding gradient goes on past the switches where the very bad runner could not coast the rest.
            let design_point_m = plan.keys.design_point_m.unwrap_or_default();
            let slowing = self.winter_resistance(plan, plan.last_switch_end_m..design_point_m, 0.8 * control_m_s)
                - BEFORE_PARK_PERMILLE;
            let coasts_m = 800.0 * runners.very_bad.cut(0.0).energy_height_m(control_m_s) / slowing.max(1.0);
            let third_m = (design_point_m - coasts_m)
                .min(plan.park_m.start - 3.0 * TANGENT_M)
                .max(plan.last_switch_end_m.max(second_m + TANGENT_M) + TANGENT_M);
            let mut ends = vec![
                (first_m, FIRST_PERMILLE),
                (second_m, SECOND_PERMILLE),
                (third_m, holding),
                (plan.park_m.end + TANGENT_M, BEFORE_PARK_PERMILLE),
            ];
            let mut keys = with_profile(plan, Some(self.crest()), ends.clone());
            keys.point_retarders.splice(0..0, self.lay_devices(plan, &keys));
            if self.park_types.is_empty() {
                // The counter-gradient takes what the very bad runner can spare.
                let left_m_s = self.trace(keys.clone(), &runners.very_bad, &self.keys.design_winter()).last().speed_m_s;
                let spare_m = (runners.very_bad.cut(0.0).energy_height_m(left_m_s) - 0.05).max(0.0);
                let counter = (BEFORE_PARK_PERMILLE - 1000.0 * spare_m / (plan.park_m.end - plan.park_m.start))
                    .max(BEFORE_PARK_PERMILLE - MOST_BREAK_PERMILLE);
                ends.splice(
                    3..,
                    [
                        (plan.park_m.start.max(third_m + TANGENT_M), BEFORE_PARK_PERMILLE),
                        (plan.park_m.end, rounded(counter)),
                    ],
                );
                keys.profile = with_profile(plan, Some(self.crest()), ends).profile;
            }
            keys
        };
        plans.iter().map(route).collect()
    }

    /// Zones between the blades, the frogs and the breaks. Each takes what the very good runner would gain there in
    /// summer, after its air and curves. A count depends only on what lies above, so routes agree on shared track.
    fn lay_devices(&self, plan: &Plan, keys: &RouteKeys) -> Vec<Zone> {
        let (control_m_s, runner, summer) = (self.control_speed_m_s(), &self.runners.very_good, &self.keys.summer);
        let (cut, route) = (runner.cut(0.0), Route::new(keys.clone()));
        let device_m = cut.axle_count * Device::new(DeviceKind::Retarder, control_m_s).working_j / cut.work_j(1.0);
        let resistance_n_kn = cut.basic_n_kn + air_resistance(&cut, control_m_s, &summer.air());
        let devices_for = |from_m: f64, to_m: f64| {
            let losses_mm =
                resistance_n_kn * (to_m - from_m) + route.line.curve_loss(from_m, to_m) * control_m_s.powi(2);
            (route.line.drop_m(from_m, to_m) - losses_mm / 1000.0) / device_m
        };
        let trace = self.trace(keys.clone(), runner, summer);
        let Some(reached) = trace.0.iter().find(|state| state.speed_m_s > control_m_s) else { return Vec::new() };
        // What it gains is counted from its middle. Devices begin under its last axle, but those behind its first meet
        // only the rear bogie, and count as half.
        let (from_m, middle_m) = ((reached.at_m - cut.wheelbase_m).floor(), reached.at_m - cut.wheelbase_m / 2.0);
        let mut owed = 0.0;
        let elements = keys.profile.iter().zip(spans(keys.profile.iter().map(|element| element.length_m)));
        let is_fitted = |(element, span): &(&Element, Range<f64>)| {
            element.gradient_permille >= LEAST_FITTED_PERMILLE && span.start < plan.park_m.start
        };
        let mut zones = Vec::new();
        for (_, span) in elements.filter(is_fitted) {
            let gains = |from_m: f64, to_m: f64| {
                let [from_m, to_m] = [from_m, to_m].map(|at_m| at_m.max(middle_m).min(span.end));
                devices_for(from_m, to_m.max(from_m))
            };
            let (mut at_m, end) = (span.start.max(from_m), span.end..span.end);
            let within = plan.fixed_m.iter().filter(|fixed| fixed.end > span.start && fixed.start < span.end);
            for fixed in within.chain([&end]) {
                while fixed.start - at_m >= SHORTEST_ZONE_M {
                    // A runner that is already too fast is slowed at once, by a zone as dense as can be.
                    let spare_per_m = MAX_DEVICES_PER_M - gains(at_m, fixed.start) / (fixed.start - at_m);
                    let dense_m = (owed / spare_per_m).ceil();
                    let is_urgent = owed > URGENT_DEVICES && spare_per_m > 0.0 && at_m + dense_m + 1.0 < fixed.start;
                    let (length_m, gains_to_m) =
                        if is_urgent { (dense_m, at_m + dense_m) } else { (fixed.start - at_m, fixed.end) };
                    owed += gains(at_m, gains_to_m);
                    let worth = 1.0 - 0.5 * ((reached.at_m - at_m) / length_m).clamp(0.0, 1.0);
                    let count = (owed / worth).ceil().min((MAX_DEVICES_PER_M * length_m).floor()).max(0.0);
                    owed -= worth * count;
                    zones.extend((count > 0.0).then(|| Zone {
                        at_m: rounded(at_m),
                        length_m: rounded(length_m),
                        count: count as u32,
                        kind: None,
                        control_speed_m_s: Some(control_m_s),
                    }));
                    at_m = gains_to_m;
                }
                owed += gains(at_m, fixed.end);
                at_m = at_m.max(fixed.end);
            }
        }
        zones
    }
}
