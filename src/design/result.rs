//! A finished hump: its rules and its figures.

use serde::Serialize;

use super::Rule;
use super::brief::Brief;
use super::capacity::Capacity;
use super::check::CheckResult;
use super::draft::{Draft, Ground};
use super::heights::Heights;
use super::hump_file::HumpFile;
use super::power::Power;
use super::present::Present;
use super::profile::STARTING_RULE;
use super::standing::TO_DESIGN_POINT_M;
use super::throat::{Drawing, Part};
use crate::error::Warning;
use crate::rolling::case::{CaseModel, HumpClass, easiest_and_hardest};
use crate::rolling::{Device, DeviceKind, Element, holding_point};
use crate::working::{Source, Working};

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
    /// The dynamic checks of the hump that is advised.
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
    pub(crate) working: Working,
    #[serde(skip)]
    pub(crate) case: CaseModel,
    #[serde(skip)]
    pub(crate) file: HumpFile,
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

    /// None on a plan that is given.
    fn drawing(&self, ground: &Ground, case: &CaseModel) -> Option<Drawing> {
        let (throat, power) = (ground.throat.as_ref()?, &ground.power);
        let park = if power.park.is_some() { Part::Position } else { Part::Straight }(power.park_length_m());
        let ending = |track: usize| match power.catch.as_ref().filter(|_| throat.catches(&throat.tracks[track])) {
            Some(catch) => vec![
                park,
                Part::Straight(1.0),
                Part::Position(catch.length_m()),
                Part::Straight((TO_DESIGN_POINT_M - 1.0 - catch.length_m()).max(1.0)),
            ],
            None => vec![park, Part::Straight(TO_DESIGN_POINT_M)],
        };
        let crest_m = case.route().height_m();
        let level_m = |track: usize, at_m: Option<f64>| {
            let route = &case.routes[track];
            crest_m - route.line.drop_m(0.0, at_m.unwrap_or(route.design_point_m()))
        };
        Some(throat.draw(ending, level_m, self.keys.tracks_beside()))
    }

    /// The steps that follow the heights.
    fn show_the_rest(&self, result: &DesignResult, is_new: bool, working: &mut Working) {
        self.show_profile(&result.case.routes[result.hardest_track - 1], is_new, working);
        if is_new && result.point_retarders > 0 {
            working.take("n_devices", result.point_retarders as f64, Source::Search);
            working.explains("/point_retarders");
        }
        if let Some(place) = result.profile_rules.iter().position(|rule| rule.rule == STARTING_RULE) {
            self.starting_rule(&format!("/profile_rules/{place}"), working);
        }
        result.braking.show(working);
        working.append(&result.check.working, |pointer| format!("/check{pointer}"));
        if let Some(capacity) = &result.capacity {
            working.append(&capacity.working, |pointer| format!("/capacity{pointer}"));
        }
        if let Some(low) = &result.low_descent {
            let mut of_low = Working::kept();
            self.show_profile(low.case.route(), true, &mut of_low);
            of_low.append(&low.check.working, |pointer| format!("/check{pointer}"));
            working
                .append(&of_low.as_part("low", &text!("part-low-descent")), |pointer| format!("/low_descent{pointer}"));
        }
    }

    /// `present` is the hump that stands, if there is one.
    pub(super) fn result(&self, draft: Draft, present: Option<Present>) -> DesignResult {
        let Draft { ground, case, check, profile_rules, capacity, raised_m, low_descent, mut warnings } = draft;
        let (easiest, hardest) = easiest_and_hardest(&case.routes);
        let (route, check) = (&case.routes[hardest], case.with_random_cuts(check));
        if raised_m > 0.0 {
            warnings.push(Warning::Raised { metres: (raised_m, 1).into() });
        }
        if !check.passed {
            warnings.push(Warning::GivenHeightFails);
        }
        if let Some(park) = ground.power.park.as_ref().filter(|park| park.power_m < park.needed_m - 1e-9) {
            warnings.push(Warning::ParkTooWeak { power: (park.power_m, 2).into(), needed: (park.needed_m, 2).into() });
        }
        warnings.extend(capacity.iter().filter(|own| !own.passed).map(Capacity::warning));
        let first_year_load = |own: &Capacity| self.keys.wagons_per_day / own.handbook_capacity_wagons_per_day;
        let falling = capacity.iter().filter(|_| self.keys.growth_per_year < 0.0);
        warnings.extend(falling.map(|own| Warning::TrafficFalls { load: (first_year_load(own), 2).into() }));
        warnings.extend(check.warnings.iter().cloned());
        let on_descent = route.keys.point_retarders.iter().filter(|zone| zone.at_m < route.track_start_m());
        let mut working = Working::kept();
        self.keys.show_basis(&mut working);
        let heights = match self.is_special() {
            true => self.special_heights(&case.routes, route, &mut working),
            false => self.heights(route, &mut working),
        };
        let is_kept = present.as_ref().is_some_and(|present| present.kept);
        let mut approach = self.approach();
        if let Some(crest) = route.keys.crest.filter(|_| is_kept) {
            approach[1].gradient_permille = 0.0 - crest.approach_permille;
        }
        let result = DesignResult {
            class: self.keys.class(),
            height_m: route.height_m(),
            tenth_year_wagons_per_day: self.keys.tenth_year_wagons_per_day(),
            design_temperature_c: case.keys.weather.temperature_c,
            hardest_track: hardest + 1,
            easiest_track: easiest + 1,
            heights,
            approach,
            profile: route.keys.profile.clone(),
            point_retarders: on_descent.map(|zone| zone.count).sum(),
            sorting_tracks: self.holdings(),
            throat: self.drawing(&ground, &case),
            capacity,
            present,
            low_descent: low_descent.map(|low| Box::new(self.for_low_descent().result(*low, None))),
            braking: ground.power,
            profile_rules,
            check,
            warnings,
            file: self.hump_file(&case),
            case,
            working: Working::unkept(),
        };
        self.show_the_rest(&result, !is_kept, &mut working);
        DesignResult { working, ..result }
    }
}

impl DesignResult {
    /// Whether the advice is to keep the hump that stands as it is.
    pub fn keeps_present(&self) -> bool {
        self.present.as_ref().is_some_and(|present| present.kept)
    }
}
