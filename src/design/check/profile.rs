//! The rules for a profile. A new hump must keep them; one that stands is only warned.

use std::ops::Range;

use crate::design::Rule;
use crate::design::limits::{
    APPROACH_RADIUS_M, COLD_LEAST_PERMILLE, FIRST_LEAST_PERMILLE, MOST_BREAK_PERMILLE, MOST_CREST_SUM_PERMILLE,
    POSITION_LEAST_PERMILLE, POSITION_MOST_PERMILLE, RADIUS_M, SPEED_MOST_PERMILLE, STRAIGHT_M, SWITCH_ZONE_PERMILLE,
    TRACK_PERMILLE, head_most_m,
};
use crate::rolling::case::{CaseModel, HumpClass};
use crate::rolling::route::{Crest, PARK_MOST_PERMILLE, Route, spans};
use crate::rolling::sections::JOINT_M;
use crate::working::Working;

const RISES_PERMILLE: [f64; 2] = [8.0, 16.0];
/// A switch zone may be steeper only with more tracks than these, or in a winter as cold as this.
const USUAL_ZONE_MOST_PERMILLE: f64 = 2.0;
const WIDE_TRACKS: usize = 30;
const COLD_C: f64 = -20.0;
/// With no crest, the elements that begin so near it may be the pieces of its curve.
const CREST_CURVE_M: f64 = 17.5;
/// Gradients are rounded, and so is the height that they give.
const HEAD_ALLOWANCE_M: f64 = 0.005;

/// A change of gradient, positive where the profile flattens.
struct Break {
    at_m: f64,
    change_permille: f64,
    from_permille: f64,
}

/// Up to the design point.
fn breaks(route: &Route) -> Vec<Break> {
    let profile = &route.keys.profile;
    let mut breaks = Vec::new();
    for (pair, span) in profile.windows(2).zip(spans(profile.iter().map(|element| element.length_m))) {
        let change_permille = pair[0].gradient_permille - pair[1].gradient_permille;
        let is_in_crest = route.keys.crest.is_none() && change_permille < 0.0 && span.end < CREST_CURVE_M;
        if change_permille != 0.0 && !is_in_crest && span.end < route.design_point_m() {
            breaks.push(Break { at_m: span.end, change_permille, from_permille: pair[0].gradient_permille });
        }
    }
    breaks
}

fn gradient_permille(route: &Route, span_m: Range<f64>) -> f64 {
    (1e5 * route.line.drop_m(span_m.start, span_m.end) / (span_m.end - span_m.start)).round() / 100.0
}

fn break_rules(route: &Route, breaks: &[Break]) -> Vec<Rule> {
    let mut rules = Vec::new();
    // What follows a counter-gradient must be steeper, and the sorting track has a rule of its own.
    let falling = breaks.iter().filter(|own| own.from_permille > 0.0 && own.at_m < route.track_start_m());
    rules.extend(falling.map(|own| Rule::at_most("steeper_permille", -own.change_permille, 0.0)));
    rules.extend(
        breaks.iter().map(|own| Rule::at_most("break_permille", own.change_permille.abs(), MOST_BREAK_PERMILLE)),
    );
    rules
}

fn curve_rules(route: &Route, crest: Crest, breaks: &[Break]) -> Vec<Rule> {
    let tangent_m = |own: &Break| crest.radius_m * own.change_permille.abs() / 2000.0;
    let mut rules = Vec::new();
    if let Some(first) = breaks.first() {
        let straight_m = first.at_m - tangent_m(first) - crest.radius_m * first.from_permille / 1000.0;
        rules.push(Rule::at_least("straight_m", straight_m, STRAIGHT_M));
    }
    let mut fixed_m = route.keys.blades_and_frogs_m();
    fixed_m.extend(route.descent_beams().iter().map(|beam| beam.at_m - JOINT_M..beam.end_m() + JOINT_M));
    fixed_m.extend(route.park().map(|park| park.at_m..park.end_m()));
    for own in breaks {
        let clearance_m = |span: &Range<f64>| (span.start - own.at_m).max(own.at_m - span.end) - tangent_m(own);
        rules.extend(fixed_m.iter().map(|span| Rule::at_least("curve_clearance_m", clearance_m(span), 0.0)));
    }
    rules.push(Rule::at_least("radius_m", crest.radius_m, RADIUS_M));
    rules.push(Rule::at_least("approach_radius_m", crest.approach_radius_m, APPROACH_RADIUS_M));
    rules
}

impl CaseModel {
    /// Those of the standard profile. The special one, with point retarders, has gradients of its own.
    fn gradient_rules(&self, route: &Route, later_permille: f64) -> Vec<Rule> {
        let (beams, mut rules) = (route.descent_beams(), Vec::new());
        if beams.is_empty() && route.has_descent_braking() {
            return rules;
        }
        rules.extend(
            route.keys.crest.map(|crest| Rule::within("rise_permille", crest.approach_permille, RISES_PERMILLE)),
        );
        let is_small = self.keys.class.map_or(beams.len() < 2, |class| class == HumpClass::Small);
        for (index, beam) in beams.iter().enumerate() {
            let first_least = if is_small { POSITION_LEAST_PERMILLE } else { FIRST_LEAST_PERMILLE };
            let least = if index == 0 { first_least } else { later_permille };
            let permille = gradient_permille(route, beam.at_m..beam.end_m());
            rules.push(Rule::within("position_permille", permille, [least, POSITION_MOST_PERMILLE]).at(&beam.name));
        }
        for pair in beams.windows(2).filter(|pair| pair[1].at_m > pair[0].end_m() + 1.0) {
            let permille = gradient_permille(route, pair[0].end_m()..pair[1].at_m);
            rules.push(Rule::within("between_permille", permille, [later_permille, POSITION_MOST_PERMILLE]));
        }
        if route.park().is_none() && route.keys.design_point_m.is_none() {
            return rules;
        }
        // The descent's last break may lie anywhere in the head of the bundle, so the zone's lower half stands for it.
        let head_m = beams.last().map_or(0.0, |last| last.end_m()).max(route.keys.snow_from_m);
        let end_m = route.park().map_or(route.track_start_m(), |park| park.at_m);
        if end_m > head_m + 1.0 {
            let permille = gradient_permille(route, (head_m + end_m) / 2.0..end_m);
            let [least, most] = SWITCH_ZONE_PERMILLE;
            let is_wide_or_cold = self.track_count() > WIDE_TRACKS || self.keys.weather.temperature_c <= COLD_C;
            let most = if is_wide_or_cold { most } else { USUAL_ZONE_MOST_PERMILLE };
            rules.push(Rule::within("switch_zone_permille", permille, [least, most]));
        }
        let under_park = route.park().map(|park| gradient_permille(route, park.at_m..park.end_m()));
        rules.extend(under_park.map(|permille| Rule::at_most("park_permille", permille, PARK_MOST_PERMILLE)));
        rules
    }

    fn descent_rules(&self, route: &Route, later_permille: f64) -> Vec<Rule> {
        let breaks = breaks(route);
        let steepest = breaks.first().map_or(route.keys.profile[0].gradient_permille, |first| first.from_permille);
        let mut rules = Vec::new();
        if let Some(crest) = route.keys.crest {
            rules.push(Rule::at_most(
                "crest_sum_permille",
                steepest + crest.approach_permille,
                MOST_CREST_SUM_PERMILLE,
            ));
        }
        rules.extend(break_rules(route, &breaks));
        rules.extend(route.keys.crest.into_iter().flat_map(|crest| curve_rules(route, crest, &breaks)));
        let most_m = head_most_m(&route.keys, &self.design_runners, &mut Working::unkept());
        if let Some((first, most_m)) = route.descent_beams().first().zip(most_m) {
            rules.push(Rule::at_most("head_m", route.line.drop_m(0.0, first.at_m), most_m + HEAD_ALLOWANCE_M));
        }
        rules.push(Rule::at_most("speed_section_permille", steepest, SPEED_MOST_PERMILLE));
        rules.extend(self.gradient_rules(route, later_permille));
        rules
    }

    /// Each rule of the descent at its worst over the routes. A survey has rules of its own. Only a brief
    /// knows whether the region is cold.
    pub fn profile_rules(&self, is_cold: bool) -> Vec<Rule> {
        let later_permille = if is_cold { COLD_LEAST_PERMILLE } else { POSITION_LEAST_PERMILLE };
        let typed = self.all_routes().filter(|(_, route)| route.keys.survey.is_none());
        Rule::worst_of_each(typed.flat_map(|(_, route)| self.descent_rules(route, later_permille)))
    }

    /// The gradient at the design point. A track with point retarders may be steeper.
    pub fn track_rule(&self) -> Option<Rule> {
        let on_route = |route: &Route| {
            let end_m = route.keys.design_point_m.filter(|_| route.keys.survey.is_none())?;
            let is_plain = route.keys.point_retarders.iter().all(|zone| zone.at_m < route.track_start_m());
            is_plain
                .then(|| Rule::at_most("track_permille", gradient_permille(route, end_m - 1.0..end_m), TRACK_PERMILLE))
        };
        Rule::worst_of_each(self.routes.iter().filter_map(|route| on_route(route))).pop()
    }
}
