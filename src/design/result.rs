//! A finished hump: its rules, its figures and its file.

use serde::Serialize;

use super::brief::Brief;
use super::capacity::Capacity;
use super::check::CheckResult;
use super::heights::Heights;
use super::power::Power;
use super::present::Present;
use super::routes::{Plan, TO_DESIGN_POINT_M};
use super::throat::{Drawing, Part, Throat};
use super::{Rule, RuleStatus};
use crate::error::{Fault, Warning};
use crate::language::Text;
use crate::rolling::case::{CaseKeys, CaseModel, HumpClass, easiest_and_hardest};
use crate::rolling::{Device, DeviceKind, Element, holding_point};

/// A throat with its retarders.
#[derive(Clone)]
pub struct Ground {
    pub power: Power,
    /// None on a plan that is given.
    pub throat: Option<Throat>,
    pub plans: Vec<Plan>,
}

/// The control speed for which the sorting tracks' gradient and density are given.
const TRACK_CONTROL_M_S: f64 = 1.5;

/// The least gradient and density at which a sorting track's devices hold two runners.
#[derive(Clone, Debug, Serialize)]
pub struct Holding {
    pub runners: [&'static str; 2],
    pub kind: DeviceKind,
    pub gradient_permille: f64,
    pub per_m: f64,
}

/// The result of `design`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct DesignResult {
    pub(crate) class: HumpClass,
    /// From the crest to the hardest track's design point.
    pub height_m: f64,
    pub(crate) tenth_year_wagons_per_day: f64,
    /// The temperature of the winter for which the height is found.
    pub design_temperature_c: f64,
    pub(crate) hardest_track: usize,
    pub(crate) easiest_track: usize,
    pub(crate) heights: Heights,
    pub(crate) approach: [Element; 2],
    /// Of the hardest track.
    pub(crate) profile: Vec<Element>,
    /// The rules on gradients and curves.
    pub profile_rules: Vec<Rule>,
    pub(crate) braking: Power,
    /// On the hardest track's route.
    pub point_retarders: u32,
    pub(crate) sorting_tracks: Vec<Holding>,
    /// The dynamic checks of the new hump.
    pub check: CheckResult,
    /// None on a plan that is given, which does not say to which side it turns.
    pub(crate) throat: Option<Drawing>,
    pub(crate) capacity: Option<Capacity>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) present: Option<Present>,
    /// The low descent of a combined hump.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub low_descent: Option<Box<DesignResult>>,
    #[serde(skip)]
    pub(crate) case: CaseModel,
    #[serde(skip)]
    pub(crate) warnings: Vec<Warning>,
}

impl Brief {
    fn holdings(&self) -> Vec<Holding> {
        let runners = &self.runners;
        let (very_bad, bad, good, very_good) = (
            ("very_bad", &runners.very_bad),
            ("bad", &runners.bad),
            ("good", &runners.good),
            ("very_good", &runners.very_good),
        );
        let pairs = [
            (very_bad, very_good, DeviceKind::Retarder),
            (bad, very_good, DeviceKind::Retarder),
            (bad, good, DeviceKind::Retarder),
            (very_bad, very_good, DeviceKind::Booster),
        ];
        let holding = |(slow, fast, kind): (
            (&'static str, &crate::rolling::Runner),
            (&'static str, &crate::rolling::Runner),
            DeviceKind,
        )| {
            let (gradient_permille, per_m) =
                holding_point(&slow.1.cut(0.0), &fast.1.cut(0.0), Device::new(kind, TRACK_CONTROL_M_S));
            Holding { runners: [slow.0, fast.0], kind, gradient_permille, per_m }
        };
        pairs.map(holding).to_vec()
    }

    pub(super) fn result(&self, ground: Ground, case: CaseModel, raised_m: f64) -> Result<DesignResult, Fault> {
        let ((easiest, hardest), profile_rules, check) = (
            easiest_and_hardest(&case.routes),
            self.profile_rules(&[&case.routes[..], &case.parallel].concat(), &ground.plans),
            case.check(),
        );
        let dynamic_rules = check.rules.iter().filter(|_| !self.keys.only_reports());
        if let Some(broken) = profile_rules.iter().chain(dynamic_rules).find(|rule| rule.status == RuleStatus::Failed) {
            let figures = text!(
                "phrase-against-limit",
                value = format!("{:.2}", broken.value.unwrap_or(f64::NAN)),
                limit = format!("{:.2}", broken.limit.unwrap_or(f64::NAN))
            );
            let (name, label) = (broken.rule, Text::term("rule", broken.rule));
            return Err(match &broken.place {
                Some(place) => Fault::RuleFailsAt {
                    rule: name.to_string(),
                    label,
                    place: place.to_string(),
                    figures: figures.into(),
                },
                None => Fault::RuleFails { rule: name.to_string(), label, figures: figures.into() },
            });
        }
        let (route, mut warnings) = (&case.routes[hardest], Vec::new());
        if raised_m > 0.0 {
            warnings.push(Warning::Raised { metres: (raised_m, 1).into() });
        }
        if !check.passed {
            warnings.push(Warning::GivenHeightFails);
        }
        let park =
            if ground.power.park.is_some() { Part::Position } else { Part::Straight }(ground.power.park_length_m());
        let draw = |throat: &Throat| {
            let ending =
                |track: usize| match ground.power.catch.as_ref().filter(|_| throat.catches(&throat.tracks[track])) {
                    Some(catch) => vec![
                        park,
                        Part::Straight(1.0),
                        Part::Position(catch.length_m()),
                        Part::Straight((TO_DESIGN_POINT_M - 1.0 - catch.length_m()).max(1.0)),
                    ],
                    None => vec![park, Part::Straight(TO_DESIGN_POINT_M)],
                };
            throat.draw(ending, self.keys.tracks_beside())
        };
        let capacity = self.capacity(&check, &ground.power);
        warnings.extend(capacity.iter().filter(|own| !own.passed).map(Capacity::warning));
        Ok(DesignResult {
            class: self.keys.class(),
            height_m: route.height_m(),
            tenth_year_wagons_per_day: self.keys.tenth_year_wagons_per_day(),
            design_temperature_c: case.keys.weather.temperature_c,
            hardest_track: hardest + 1,
            easiest_track: easiest + 1,
            heights: self.heights(route),
            approach: self.approach(),
            profile: route.keys.profile.clone(),
            point_retarders: route.keys.point_retarders.iter().map(|zone| zone.count).sum(),
            sorting_tracks: self.holdings(),
            throat: ground.throat.as_ref().map(draw),
            capacity,
            present: self.present.as_ref().map(|present| self.compare(present, &case)),
            low_descent: None,
            braking: ground.power,
            profile_rules,
            check,
            warnings,
            case,
        })
    }
}

impl DesignResult {
    /// The keys of `hump.yaml`. A catalogue type stands for its own power and limit.
    pub(crate) fn hump_keys(&self) -> serde_json::Value {
        let listed = |routes: &[std::sync::Arc<crate::rolling::route::Route>]| {
            routes.iter().map(|route| route.keys.clone()).collect()
        };
        let mut keys = CaseKeys {
            tracks: listed(&self.case.routes),
            parallel_tracks: listed(&self.case.parallel),
            ..self.case.keys.clone()
        };
        for route in keys.tracks.iter_mut().chain(&mut keys.parallel_tracks) {
            for beam in route.beam_retarders.iter_mut().filter(|beam| beam.retarder.is_some()) {
                (beam.power_m, beam.entry_limit_m_s) = (None, None);
                route
                    .separating_sections
                    .iter_mut()
                    .filter(|section| section.is_of(beam))
                    .for_each(|section| section.switching_s = None);
            }
        }
        if keys.tracks.len() == 1 {
            keys.route = keys.tracks.pop();
        }
        let (tracks, mut keys) = (keys.check.sorting_tracks, serde_json::to_value(keys).unwrap_or_default());
        keys["check"] = tracks.map(|tracks| serde_json::json!({"sorting_tracks": tracks})).into();
        keys
    }
}
