//! From a brief to a hump that passes its checks.
//!
//! Plan, height and retarders depend on each other: more retarders lengthen the route, which
//! raises the hump, which needs more retarders. So the steps repeat until nothing changes.

use std::sync::Arc;

use rayon::prelude::*;

use super::brief::{Brief, FirstPosition, NamedBeam};
use super::check::Pair;
use super::frame::{Frame, POSITION_LEAST_PERMILLE, POSITION_MOST_PERMILLE};
use super::power::{Position, Power};
use super::profile::Shape;
use super::result::Ground;
use super::routes::Plan;
use super::throat::Needs;
use super::{DesignResult, RuleStatus};
use crate::error::{Fault, Warning};
use crate::rolling::case::{CaseKeys, CaseModel, CaseRunner, HumpClass, Method, RunnerEntry, easiest_and_hardest};
use crate::rolling::route::{Route, RouteKeys};

/// The hump is raised by this much at a time, while that can cure a failed check.
const RAISE_M: f64 = 0.1;
const MOST_ROUNDS: usize = 24;
/// The last descent position is steepened by this much at a time, while runners enter it too fast.
const STEEPEN_PERMILLE: f64 = 3.0;

impl Brief {
    fn needs(&self, power: &Power) -> Needs {
        let is_combined = self.keys.combined.is_some();
        Needs {
            tracks: self.keys.sorting_tracks,
            bundles: self.keys.bundle_count(),
            descents: self.keys.descent_count(),
            upper_position_m: power
                .descent
                .first()
                .filter(|_| power.descent.len() > 1 || is_combined)
                .map(Position::length_m),
            upper_before_switch: self.keys.first_position == FirstPosition::BeforeSwitch,
            bundle_position_m: power.descent.last().filter(|_| !is_combined).map(Position::length_m),
        }
    }

    fn ground(&self, power: Power, before: Option<Ground>) -> Result<Ground, Fault> {
        if let Some(present) = &self.present {
            let plan = |(index, (_, route)): (usize, (usize, &Arc<Route>))| {
                Plan::of_existing(&route.keys, &power, index >= present.routes.len())
            };
            return Ok(Ground { plans: present.all_routes().enumerate().map(plan).collect(), throat: None, power });
        }
        let throat = match before
            .filter(|before| self.needs(&before.power) == self.needs(&power))
            .and_then(|before| before.throat)
        {
            Some(throat) => throat,
            None => self.needs(&power).lay_out()?,
        };
        Ok(Ground { plans: throat.plans(&power, self.keys.heavy_rail), throat: Some(throat), power })
    }

    /// `routes` go with `plans`.
    pub(super) fn case(&self, plans: &[Plan], routes: Vec<RouteKeys>) -> CaseModel {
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
        let mut keys = CaseKeys {
            name: self.keys.name.clone(),
            class: Some(class),
            weather,
            summer: Some(self.keys.summer),
            humping_speed_m_s: class.required_speed_m_s(),
            runners: runners.iter().map(|runner| runner.entry.clone()).collect(),
            ..CaseKeys::default()
        };
        keys.check.sorting_tracks = self.present.as_ref().and_then(|present| present.keys.check.sorting_tracks);
        let mut routes: Vec<_> = routes.into_iter().map(|route| Arc::new(Route::new(route))).collect();
        let parallel = routes.split_off(routes.len() - plans.iter().filter(|plan| plan.is_parallel).count());
        CaseModel {
            keys,
            routes,
            parallel,
            surveys: Vec::new(),
            table: Vec::new(),
            runners,
            design_runners: self.runners.clone(),
            pace_runner: self.runners.very_bad.clone(),
            mix: self.mix.clone(),
        }
    }

    fn standard_case(&self, plans: &[Plan], frame: &Frame, hardest: usize, height_m: f64, shape: Shape) -> CaseModel {
        let gradients = self.spend(plans, frame, hardest, height_m, shape);
        self.case(
            plans,
            plans
                .iter()
                .zip(&frame.ends_m)
                .map(|(plan, ends_m)| gradients.route(plan, ends_m, self.rise_permille()))
                .collect(),
        )
    }

    /// The profile of the needed height that allows the highest humping speed, and that height.
    fn best_standard_case(
        &self,
        plans: &[Plan],
        raised_m: f64,
        least_permille: f64,
    ) -> Result<(CaseModel, f64), Fault> {
        let crowded = || Fault::NoRoomForCurve;
        let frame = &self.frame(plans).ok_or_else(crowded)?;
        let (mut hardest, mut height_m) = (0, 3.0);
        // Which route is hardest depends a little on the profile.
        for _ in 0..2 {
            let routes = self.standard_case(plans, frame, hardest, height_m, Shape::STEEPEST).routes;
            hardest = easiest_and_hardest(&routes).1;
            let heights = self.heights(&routes[hardest]);
            height_m = self.keys.height_m.unwrap_or(heights.design_m.max(heights.technological_m) + raised_m);
        }
        // A high hump can bring runners to the second position too fast. Steepening that moves height past its entry.
        let brakeable = |last_position_permille| {
            let cases = Shape::all(last_position_permille).into_par_iter();
            let cases = cases.map(|shape| self.standard_case(plans, frame, hardest, height_m, shape));
            Some(
                cases
                    .filter(|case| self.braking_power(&every_route(case)).is_ok() || self.keys.combined.is_some())
                    .collect::<Vec<_>>(),
            )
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
        Ok((
            best.map_or_else(|| self.standard_case(plans, frame, hardest, height_m, Shape::STEEPEST), |best| best.1),
            height_m,
        ))
    }
}

impl Power {
    /// Whether these retarders give all that `needed` asks for.
    fn covers(&self, needed: &Self, is_given: bool) -> bool {
        self.descent.iter().zip(&needed.descent).all(|(own, needed)| {
            own.retarder == needed.retarder && own.count >= needed.count || is_given && own.power_m > needed.power_m
        })
    }
}

fn every_route(case: &CaseModel) -> Vec<Arc<Route>> {
    [&case.routes[..], &case.parallel].concat()
}

/// Each further descent track lengthens the routes. Where the class's count fits no hump, and the brief gives none, fewer are tried.
pub fn design(brief: &Brief) -> Result<DesignResult, Fault> {
    let (usual, mut fewer) = (brief.keys.descent_count(), brief.clone());
    design_as_given(brief).or_else(|unmet| {
        let is_free = brief.keys.descent_tracks.or(brief.keys.push_tracks).is_none() && brief.present.is_none();
        let in_one_type = |beam: &NamedBeam| {
            design_as_given(&Brief { first: vec![beam.clone()], second: vec![beam.clone()], ..brief.clone() }).ok()
        };
        // The shortest retarders leave the least room for a high hump's fall, so long and fast ones are tried.
        let is_roomy = |beam: &&NamedBeam| beam.kind.length_m > 13.0 && beam.kind.entry_limit_m_s > 8.0;
        let are_types_free = brief.first.len() > 1 && brief.second.len() > 1 && brief.keys.height_m.is_none();
        if let Some(result) = brief.second.iter().filter(is_roomy).filter(|_| are_types_free).find_map(in_one_type) {
            return Ok(result);
        }
        let with = |descents| {
            fewer.keys.descent_tracks = Some(descents);
            design_as_given(&fewer).ok()
        };
        let Some(mut result) = (1..usual).rev().filter(|_| is_free).find_map(with) else {
            return Err(Fault::NoHumpFits { cause: unmet.into() });
        };
        result.warnings.push(Warning::FewerDescents { count: usual.into(), cause: unmet.text() });
        Ok(result)
    })
}

fn design_as_given(brief: &Brief) -> Result<DesignResult, Fault> {
    let Some(combined) = &brief.keys.combined else {
        let (ground, case, raised_m) = settle(brief)?;
        return brief.result(ground, case, raised_m);
    };
    // Good runners take the low descent, so it decides the retarders, and with them the plan of both.
    let mut low = Brief { yard: None, ..brief.clone() };
    (low.keys.height_m, low.keys.name) = (Some(combined.low_height_m), format!("{}: low descent", brief.keys.name));
    let (ground, low_case, _) = settle(&low)?;
    let (case, height_m) = brief.best_standard_case(&ground.plans, 0.0, POSITION_LEAST_PERMILLE)?;
    if case.route().height_m() < height_m - 0.02 || combined.low_height_m >= height_m {
        return Err(Fault::HighDescentOutOfRange { height_m: format!("{height_m:.2}") });
    }
    let low_descent = Some(Box::new(low.result(ground.clone(), low_case, 0.0)?));
    Ok(DesignResult { low_descent, ..brief.result(ground, case, 0.0)? })
}

/// The plan, the routes, and how far the hump had to be raised.
fn settle(brief: &Brief) -> Result<(Ground, CaseModel, f64), Fault> {
    let mut ground = brief.ground(brief.braking_power(&[])?, None)?;
    if brief.first.is_empty() {
        let case = brief.case(&ground.plans, brief.special_routes(&ground.plans));
        return Ok((ground, case, 0.0));
    }
    let (mut brief, mut raised_m, mut least_permille) = (brief.clone(), 0.0, POSITION_LEAST_PERMILLE);
    for round in 0..MOST_ROUNDS {
        crate::system::interrupt::checkpoint();
        let (mut case, height_m) = brief.best_standard_case(&ground.plans, raised_m, least_permille)?;
        let needed = brief.braking_power(&every_route(&case))?;
        if !ground.power.covers(&needed, brief.present.is_some()) {
            if round > 2 && brief.present.is_none() {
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
            return Err(Fault::HeightOutOfReach {
                possible_m: format!("{least_m:.2}"),
                needed_m: format!("{height_m:.2}"),
            });
        }
        let random_cuts = std::mem::take(&mut case.keys.check.random_cuts);
        let rules = case.check().rules;
        case.keys.check.random_cuts = random_cuts;
        let failed =
            |names: &[&str]| rules.iter().any(|rule| rule.status == RuleStatus::Failed && names.contains(&rule.rule));
        let can_change = brief.keys.height_m.is_none() && round + 1 < MOST_ROUNDS;
        let can_rise = can_change && built_m >= height_m - 0.02;
        let can_steepen = !brief.second.is_empty() && least_permille + STEEPEN_PERMILLE <= POSITION_MOST_PERMILLE;
        if failed(&["entry_speed_m_s"]) && can_steepen && can_change {
            least_permille += STEEPEN_PERMILLE;
        } else if let Some(stronger) = brief.strengthened(&ground.power).filter(|_| failed(&["stop_m"]) && can_change) {
            // The check has a tailwind and only 1.2 m from the first position, which the sizing does not.

            ground = brief.ground(stronger, Some(ground))?;
        } else if can_rise
            && failed(&[
                "reach_m",
                "reserve_s",
                "humping_speed_m_s",
                "summer_reserve_s",
                "neighbour_reserve_s",
                "parallel_reserve_s",
            ])
        {
            raised_m += RAISE_M.max(least_m - height_m + RAISE_M);
        } else {
            return Ok((ground, case, raised_m));
        }
    }
    Err(Fault::DesignUnsettled)
}
