//! Levels: the rules for a profile that was surveyed, and the difference between neighbouring tracks.

use crate::design::Rule;
use crate::design::limits::POSITION_LEAST_PERMILLE;
use crate::rolling::case::CaseModel;
use crate::rolling::survey::settled;

const MOST_STRETCHES: usize = 30;

/// Neighbouring tracks are compared at points so far apart.
const LEVEL_STEP_M: f64 = 2.0;

/// The greatest difference in level between two neighbouring tracks.
#[derive(Clone, Copy, Debug, serde::Serialize)]
pub struct LevelDifference {
    pub metres: f64,
    /// From 1.
    pub tracks: [usize; 2],
    pub at_m: f64,
}

impl CaseModel {
    /// At equal distances from the crest, as far as the design point. None for a single route.
    pub(super) fn level_difference(&self) -> Option<LevelDifference> {
        let mut differences = Vec::new();
        for (track, pair) in (1..).zip(self.routes.windows(2)) {
            let end_m = pair[0].design_point_m().max(pair[1].design_point_m());
            for step in 0..=(end_m / LEVEL_STEP_M).ceil() as u32 {
                let at_m = end_m.min(f64::from(step) * LEVEL_STEP_M);
                let metres = (pair[0].line.drop_m(0.0, at_m) - pair[1].line.drop_m(0.0, at_m)).abs();
                differences.push(LevelDifference { metres, tracks: [track, track + 1], at_m });
            }
        }
        differences.into_iter().reduce(|most, next| if next.metres > most.metres + 1e-6 { next } else { most })
    }

    /// A rule for each stretch that has settled, and one for the gradient under the descent's positions.
    pub(super) fn surveyed_levels(&self) -> Vec<Rule> {
        let (allowed_m, mut stretches, mut positions) = (self.keys.check.settlement_m, Vec::new(), Vec::new());
        for (index, points) in &self.surveys {
            let Some((track, route)) = self.all_routes().nth(*index) else { continue };
            let place = |from_m: f64, to_m: f64| {
                let track = if self.routes.len() > 1 { format!("track {} ", track + 1) } else { String::new() };
                format!("{track}{from_m:.0}–{to_m:.0} m")
            };
            let rule = |(span_m, level_m): (std::ops::Range<f64>, f64)| {
                Rule::at_most("settled_m", level_m, allowed_m).at(place(span_m.start, span_m.end))
            };
            stretches.extend(settled(points).into_iter().map(rule));
            positions.extend(route.descent_beams().iter().map(|beam| {
                // Levels are known only to the allowance.
                let permille = |fall_m: f64| 1000.0 * fall_m / beam.length_m;
                let least = POSITION_LEAST_PERMILLE - permille(allowed_m);
                Rule::at_least("position_permille", permille(route.line.drop_m(beam.at_m, beam.end_m())), least)
                    .at(place(beam.at_m, beam.end_m()))
            }));
        }
        if self.surveys.is_empty() {
            return Vec::new();
        }
        let mut rules: Vec<Rule> =
            stretches.iter().filter(|rule| rule.margin < Some(0.0)).take(MOST_STRETCHES).cloned().collect();
        if rules.is_empty() {
            rules.push(Rule::worst(
                "settled_m",
                stretches.into_iter().chain([Rule::at_most("settled_m", 0.0, allowed_m)]),
            ));
        }
        rules.into_iter().chain([Rule::worst("position_permille", positions)]).collect()
    }
}
