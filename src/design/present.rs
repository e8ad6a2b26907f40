//! The hump that stands, beside the one designed on its plan.

use serde::Serialize;

use super::Rule;
use super::brief::Brief;
use super::routes::Plan;
use super::throat::TRACK_SPACING_M;
use crate::rolling::Element;
use crate::rolling::case::CaseModel;
use crate::rolling::descent::Descent;
use crate::rolling::route::{RouteKeys, spans};

/// Levels above the design point, on the new hump's hardest track.
#[derive(Clone, Debug, Serialize)]
pub struct Level {
    pub at_m: f64,
    pub present_m: f64,
    pub new_m: f64,
}

#[derive(Clone, Debug, Serialize)]
pub struct Present {
    pub height_m: f64,
    /// Empty if it was surveyed.
    pub profile: Vec<Element>,
    /// Each position's name and power, where the case gives that.
    pub braking_power_m: Vec<(String, Option<f64>)>,
    /// In the brief's weather and with its pair of runners, as for the new hump.
    pub max_humping_speed_m_s: Option<f64>,
    pub passed: bool,
    pub rules: Vec<Rule>,
    pub levels: Vec<Level>,
    /// Under the tracks from the crest to the design point, which stays where it is.
    pub cut_m3: f64,
    pub fill_m3: f64,
}

impl Brief {
    pub(super) fn compare(&self, present: &CaseModel, new: &CaseModel) -> Present {
        let own = |(index, route): (usize, &std::sync::Arc<crate::rolling::route::Route>)| RouteKeys {
            design_point_m: new.routes[index].keys.design_point_m.map(|at_m| at_m.min(route.length_m)),
            ..route.keys.clone()
        };
        let mut standing = self.case(&[] as &[Plan], present.routes.iter().enumerate().map(own).collect());
        (standing.keys.check.random_cuts, standing.surveys) = (0, present.surveys.clone());
        let (check, [old, built]) = (standing.check(), [&standing, new].map(|case| &case.routes[new.chosen()]));
        let end_m = built.design_point_m();
        let breaks_m = [old, built].into_iter().filter(|route| route.keys.survey.is_none());
        let mut points_m: Vec<f64> = breaks_m
            .flat_map(|route| spans(route.keys.profile.iter().map(|own| own.length_m)))
            .map(|span| span.start)
            .collect();
        points_m.extend((0..=(end_m / 20.0) as u32).map(|step| 20.0 * f64::from(step)).chain([end_m]));
        points_m.retain(|at_m| *at_m <= end_m);
        points_m.sort_by(f64::total_cmp);
        points_m.dedup_by(|next, kept| *next - *kept < 0.005);
        let [from, to] = [&standing, new].map(|case| Descent::new(&case.routes, case.track_count()));
        let [cut_m3, fill_m3] = to.moved_from_m2(&from).map(|area_m2| area_m2 * TRACK_SPACING_M);
        Present {
            height_m: old.height_m(),
            profile: if old.keys.survey.is_some() { Vec::new() } else { old.keys.profile.clone() },
            braking_power_m: old.keys.beam_retarders.iter().map(|beam| (beam.name.clone(), beam.power_m)).collect(),
            max_humping_speed_m_s: check.max_humping_speed_m_s,
            passed: check.passed,
            rules: check.rules,
            levels: points_m
                .into_iter()
                .map(|at_m| Level {
                    at_m,
                    present_m: old.line.drop_m(at_m, end_m),
                    new_m: built.line.drop_m(at_m, end_m),
                })
                .collect(),
            cut_m3,
            fill_m3,
        }
    }
}
