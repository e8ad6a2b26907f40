//! From a brief to a hump that passes its checks.
//!
//! Plan, height and retarders depend on each other: more retarders lengthen the route, which
//! raises the hump, which needs more retarders. So the steps repeat until nothing changes.

use std::sync::Arc;

use rayon::prelude::*;
use serde::Serialize;

use super::brief::{Brief, FirstPosition};
use super::check::{CheckResult, Pair};
use super::heights::Heights;
use super::power::{Position, Power};
use super::profile::{POSITION_LEAST_PERMILLE, POSITION_MOST_PERMILLE, Shape};
use super::routes::{Plan, TO_DESIGN_POINT_M};
use super::throat::{Drawing, Needs, Part, Throat};
use super::{Rule, Status, Unmet};
use crate::language::Text;
use crate::rolling::case::{CaseKeys, CaseModel, CaseRunner, HumpClass, Method, RunnerEntry, easiest_and_hardest};
use crate::rolling::route::{Route, RouteKeys};
use crate::rolling::{Device, DeviceKind, Element, holding_point};

/// The hump is raised by this much at a time, while that can cure a failed check.
const RAISE_M: f64 = 0.1;
const MOST_ROUNDS: usize = 24;
/// The last descent position is steepened by this much at a time, while runners enter it too fast.
const STEEPEN_PERMILLE: f64 = 3.0;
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

#[derive(Clone, Debug, Serialize)]
pub struct DesignResult {
    pub class: HumpClass,
    /// From the crest to the hardest track's design point.
    pub height_m: f64,
    pub tenth_year_wagons_per_day: f64,
    pub design_temperature_c: f64,
    pub hardest_track: usize,
    pub easiest_track: usize,
    pub heights: Heights,
    pub approach: [Element; 2],
    /// Of the hardest track.
    pub profile: Vec<Element>,
    pub profile_rules: Vec<Rule>,
    pub braking: Power,
    /// On the hardest track's route.
    pub point_retarders: u32,
    pub sorting_tracks: Vec<Holding>,
    pub check: CheckResult,
    pub throat: Drawing,
    #[serde(skip)]
    pub case: CaseModel,
    #[serde(skip)]
    pub warnings: Vec<Text>,
}

/// A throat with its retarders.
struct Ground {
    power: Power,
    throat: Throat,
    plans: Vec<Plan>,
}

impl Brief {
    fn needs(&self, power: &Power) -> Needs {
        Needs {
            tracks: self.keys.sorting_tracks,
            bundles: self.keys.bundle_count(),
            upper_position_m: power.descent.first().filter(|_| power.descent.len() > 1).map(Position::length_m),
            upper_before_switch: self.keys.first_position == FirstPosition::BeforeSwitch,
            bundle_position_m: power.descent.last().map(Position::length_m),
        }
    }

    fn ground(&self, power: Power, before: Option<Ground>) -> Result<Ground, Unmet> {
        let throat = match before.filter(|before| self.needs(&before.power) == self.needs(&power)) {
            Some(before) => before.throat,
            None => self.needs(&power).lay_out()?,
        };
        let plans = throat.tracks.iter().map(|track| throat.plan(track, &power, self.keys.heavy_rail)).collect();
        Ok(Ground { power, throat, plans })
    }

    fn case(&self, routes: Vec<RouteKeys>) -> CaseModel {
        let (class, weather) = (self.keys.class(), self.keys.design_winter());
        let few_empties = class == HumpClass::Small && self.keys.empty_share < 0.3;
        let slow = if few_empties { ("bad", &self.runners.bad) } else { ("very_bad", &self.runners.very_bad) };
        let fast =
            (class.good_runner(), if class >= HumpClass::Large { &self.runners.very_good } else { &self.runners.good });
        let runner = |(name, runner): (&str, _)| CaseRunner {
            entry: RunnerEntry { runner: name.into(), ..RunnerEntry::default() },
            ..CaseRunner::plain(name, runner, &weather)
        };
        let runners = vec![runner(slow), runner(fast)];
        let keys = CaseKeys {
            name: self.keys.name.clone(),
            class: Some(class),
            weather,
            summer: Some(self.keys.summer),
            humping_speed_m_s: class.required_speed_m_s(),
            runners: runners.iter().map(|runner| runner.entry.clone()).collect(),
            ..CaseKeys::default()
        };
        let routes = routes.into_iter().map(|route| Arc::new(Route::new(route))).collect();
        CaseModel {
            keys,
            routes,
            table: Vec::new(),
            runners,
            design_runners: self.runners.clone(),
            pace_runner: self.runners.very_bad.clone(),
            mix: self.mix.clone(),
        }
    }

    fn standard_case(&self, plans: &[Plan], hardest: usize, height_m: f64, shape: Shape) -> CaseModel {
        let gradients = self.spend(plans, hardest, height_m, shape);
        self.case(plans.iter().map(|plan| gradients.route(plan, self.rise_permille())).collect())
    }

    /// The profile of the needed height that allows the highest humping speed, and that height.
    fn best_standard_case(&self, plans: &[Plan], raised_m: f64, least_permille: f64) -> (CaseModel, f64) {
        let (mut hardest, mut height_m) = (0, 3.0);
        // Which route is hardest depends a little on the profile.
        for _ in 0..2 {
            let routes = self.standard_case(plans, hardest, height_m, Shape::STEEPEST).routes;
            hardest = easiest_and_hardest(&routes).1;
            let heights = self.heights(&routes[hardest]);
            height_m = self.keys.height_m.unwrap_or(heights.design_m.max(heights.technological_m) + raised_m);
        }
        // A high hump can bring runners to the second position too fast. Steepening that moves height past its entry.
        let brakeable = |last_position_permille| {
            let cases = Shape::all(last_position_permille).into_par_iter();
            let cases = cases.map(|shape| self.standard_case(plans, hardest, height_m, shape));
            Some(cases.filter(|case| self.braking_power(&case.routes).is_ok()).collect::<Vec<_>>())
                .filter(|cases| !cases.is_empty())
        };
        let tried = std::iter::successors(Some(least_permille), |permille| Some(permille + STEEPEN_PERMILLE));
        let cases =
            tried.take_while(|permille| *permille <= POSITION_MOST_PERMILLE).find_map(brakeable).unwrap_or_default();
        let judged = |mut case: CaseModel| {
            case.keys.method = Method::Averaged;
            let speed_m_s = Pair::of(&case).map_or(0.0, |pair| pair.best_braking().1);
            case.keys.method = Method::Axle;
            // Missing the height outweighs any gain in speed.
            (speed_m_s - 10.0 * ((case.routes[hardest].height_m() - height_m).abs() - 0.005).max(0.0), case)
        };
        let cases: Vec<_> = cases.into_par_iter().map(judged).collect();
        let best = cases.into_iter().rev().max_by(|a, b| a.0.total_cmp(&b.0));
        (best.map_or_else(|| self.standard_case(plans, hardest, height_m, Shape::STEEPEST), |best| best.1), height_m)
    }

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

    fn result(&self, ground: Ground, case: CaseModel, raised_m: f64) -> Result<DesignResult, Unmet> {
        let ((easiest, hardest), profile_rules, check) =
            (easiest_and_hardest(&case.routes), self.profile_rules(&case.routes, &ground.plans), case.check());
        let dynamic_rules = check.rules.iter().filter(|_| self.keys.height_m.is_none());
        if let Some(broken) = profile_rules.iter().chain(dynamic_rules).find(|rule| rule.status == Status::Failed) {
            let figures = format!(
                "{:.2} against a limit of {:.2}",
                broken.value.unwrap_or(f64::NAN),
                broken.limit.unwrap_or(f64::NAN)
            );
            let place = broken.place.as_ref().map_or(String::new(), |place| format!(" at {place}"));
            return Err(Unmet(format!(
                "the rule \"{}\" (`{}`) fails{place}: {figures}",
                Text::term("rule", broken.rule),
                broken.rule
            )));
        }
        let (route, mut warnings) = (&case.routes[hardest], Vec::new());
        if raised_m > 0.0 {
            warnings.push(text!("warn-raised", metres = (raised_m, 1)));
        }
        if !check.passed {
            warnings.push(text!("warn-given-height-fails"));
        }
        let park =
            if ground.power.park.is_some() { Part::Position } else { Part::Straight }(ground.power.park_length_m());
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
            throat: ground.throat.draw([park, Part::Straight(TO_DESIGN_POINT_M)]),
            braking: ground.power,
            profile_rules,
            check,
            warnings,
            case,
        })
    }
}

impl Power {
    /// Whether these retarders give all that `needed` asks for.
    fn covers(&self, needed: &Self) -> bool {
        self.descent
            .iter()
            .zip(&needed.descent)
            .all(|(own, needed)| own.retarder == needed.retarder && own.count >= needed.count)
    }
}

pub fn design(brief: &Brief) -> Result<DesignResult, Unmet> {
    let mut ground = brief.ground(brief.braking_power(&[])?, None)?;
    if brief.first.is_empty() {
        let case = brief.case(brief.special_routes(&ground.plans));
        return brief.result(ground, case, 0.0);
    }
    let (mut brief, mut raised_m, mut least_permille) = (brief.clone(), 0.0, POSITION_LEAST_PERMILLE);
    for round in 0..MOST_ROUNDS {
        let (mut case, height_m) = brief.best_standard_case(&ground.plans, raised_m, least_permille);
        let needed = brief.braking_power(&case.routes)?;
        if !ground.power.covers(&needed) {
            if round > 2 {
                // The choice of types could swing for ever; counts only grow.
                brief.first = vec![needed.descent[0].beam.clone()];
                brief.second = needed.descent.iter().skip(1).map(|second| second.beam.clone()).collect();
            }
            ground = brief.ground(needed, Some(ground))?;
            continue;
        }
        ground.power.total_needed_m = needed.total_needed_m;
        ground.power.descent.iter_mut().zip(&needed.descent).for_each(|(own, needed)| own.needed_m = needed.needed_m);
        let built_m = case.routes.iter().map(|route| route.height_m()).fold(0.0, f64::max);
        let least_m = case.route().height_m();
        if raised_m == 0.0 && built_m < height_m - 0.02 || brief.keys.height_m.is_some() && least_m > height_m + 0.02 {
            return Err(Unmet(format!(
                "the profile's gradient limits give a height of {least_m:.2} m, but {height_m:.2} m is needed"
            )));
        }
        let random_cuts = std::mem::take(&mut case.keys.check.random_cuts);
        let rules = case.check().rules;
        case.keys.check.random_cuts = random_cuts;
        let failed =
            |names: &[&str]| rules.iter().any(|rule| rule.status == Status::Failed && names.contains(&rule.rule));
        let can_change = brief.keys.height_m.is_none() && round + 1 < MOST_ROUNDS;
        let can_rise = can_change && built_m >= height_m - 0.02;
        let can_steepen = !brief.second.is_empty() && least_permille + STEEPEN_PERMILLE <= POSITION_MOST_PERMILLE;
        if failed(&["entry_speed_m_s"]) && can_steepen && can_change {
            least_permille += STEEPEN_PERMILLE;
        } else if failed(&["stop_m"]) && can_change {
            // The check has a tailwind and only 1.2 m from the first position, which the sizing does not.
            let mut stronger = ground.power.clone();
            stronger.descent.last_mut().into_iter().for_each(Position::add_retarder);
            ground = brief.ground(stronger, Some(ground))?;
        } else if can_rise && failed(&["reach_m", "reserve_s", "humping_speed_m_s"]) {
            raised_m += RAISE_M.max(least_m - height_m + RAISE_M);
        } else {
            return brief.result(ground, case, raised_m);
        }
    }
    Err(Unmet("the braking power and the height do not settle; choose stronger retarders".into()))
}

impl DesignResult {
    /// The keys of `hump.yaml`. A catalogue type stands for its own power and limit.
    pub fn hump_keys(&self) -> serde_json::Value {
        let mut keys = CaseKeys {
            tracks: self.case.routes.iter().map(|route| route.keys.clone()).collect(),
            ..self.case.keys.clone()
        };
        for beam in
            keys.tracks.iter_mut().flat_map(|route| &mut route.beam_retarders).filter(|beam| beam.retarder.is_some())
        {
            (beam.power_m, beam.entry_limit_m_s) = (None, None);
        }
        let mut keys = serde_json::to_value(keys).unwrap_or_default();
        keys["check"].take();
        keys
    }
}
