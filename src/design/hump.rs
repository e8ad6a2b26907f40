//! From a brief and the types of its retarders to a hump that passes its checks.
//!
//! Plan, height and retarders depend on each other: more retarders lengthen the route, which
//! raises the hump, which needs more retarders. So the steps repeat until nothing changes.

use std::sync::Arc;

use rayon::prelude::*;

use super::brief::{Brief, FirstPosition, NamedBeam};
use super::check::{CheckResult, Pair};
use super::draft::{Draft, Ground};
use super::frame::Frame;
use super::limits::{POSITION_LEAST_PERMILLE, POSITION_MOST_PERMILLE};
use super::power::{Position, Power};
use super::profile::Shape;
use super::routes::Plan;
use super::throat::Needs;
use crate::error::Fault;
use crate::rolling::case::{CaseModel, Method, easiest_and_hardest};
use crate::rolling::route::{Route, RouteKeys};
use crate::working::Working;

/// The hump is raised by this much at a time, while that can cure a failed check.
const RAISE_M: f64 = 0.1;
const MOST_ROUNDS: usize = 24;
/// The last descent position is steepened by this much at a time, while runners enter it too fast.
const STEEPEN_PERMILLE: f64 = 3.0;
/// Gradients are rounded, so a profile may miss its height by this much.
const HEIGHT_ALLOWANCE_M: f64 = 0.02;
/// The rules that a higher hump can cure.
const HELPED_BY_HEIGHT: [&str; 6] =
    ["reach_m", "reserve_s", "humping_speed_m_s", "summer_reserve_s", "neighbour_reserve_s", "parallel_reserve_s"];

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
        if let Some(present) = self.standing.as_ref().map(|standing| &standing.laid_out) {
            let plan = |(index, (_, route)): (usize, (usize, &Arc<Route>))| {
                Plan::of_existing(route, &power, index >= present.routes.len())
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
    fn case_on(&self, plans: &[Plan], routes: Vec<RouteKeys>) -> CaseModel {
        self.case(routes, plans.iter().filter(|plan| plan.is_parallel).count())
    }

    fn standard_case(&self, plans: &[Plan], frame: &Frame, hardest: usize, height_m: f64, shape: Shape) -> CaseModel {
        let gradients = self.spend(plans, frame, hardest, height_m, shape);
        let routes = plans.iter().zip(&frame.ends_m).map(|(plan, ends_m)| gradients.route(plan, ends_m, self.crest()));
        self.case_on(plans, routes.collect())
    }

    /// The profile of the needed height that allows the highest humping speed, and that height.
    fn best_standard_case(
        &self,
        types: &[NamedBeam],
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
            let heights = self.heights(&routes[hardest], &mut Working::unkept());
            height_m = self.keys.height_m.unwrap_or(heights.design_m.max(heights.technological_m) + raised_m);
        }
        // A high hump can bring runners to the second position too fast. Steepening that moves height past its entry.
        let brakeable = |last_position_permille| {
            let cases = Shape::all(last_position_permille).into_par_iter();
            let cases = cases.map(|shape| self.standard_case(plans, frame, hardest, height_m, shape));
            Some(
                cases
                    .filter(|case| {
                        self.braking_power(types, &every_route(case)).is_ok() || self.keys.combined.is_some()
                    })
                    .collect::<Vec<_>>(),
            )
            .filter(|cases| !cases.is_empty())
        };
        let tried = std::iter::successors(Some(least_permille), |permille| Some(permille + STEEPEN_PERMILLE));
        let cases =
            tried.take_while(|permille| *permille <= POSITION_MOST_PERMILLE).find_map(brakeable).unwrap_or_default();
        let judged = |mut case: CaseModel| {
            if case.keys.method == Method::Axle {
                case.keys.method = Method::Averaged;
            }
            let speed_m_s = Pair::of(&case).map_or(0.0, |pair| pair.best_braking().1);
            case.keys.method = self.method();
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

    /// A hump with one of `types` for each position of its descent.
    pub(super) fn draft_with(&self, types: &[NamedBeam]) -> Result<Draft, Fault> {
        let Some(combined) = &self.keys.combined else { return self.settle(types) };
        // Good runners take the low descent, so it decides the retarders, and with them the plan of both.
        let low = self.for_low_descent().settle(types)?;
        let (case, height_m) = self.best_standard_case(types, &low.ground.plans, 0.0, POSITION_LEAST_PERMILLE)?;
        if case.route().height_m() < height_m - HEIGHT_ALLOWANCE_M || combined.low_height_m >= height_m {
            return Err(Fault::HighDescentOutOfRange { height_m: format!("{height_m:.2}") });
        }
        let check = case.check_rules();
        let high = self.draft(low.ground.clone(), case, check, 0.0)?;
        Ok(Draft { low_descent: Some(Box::new(low)), ..high })
    }

    pub(super) fn for_low_descent(&self) -> Self {
        let mut low = Self { yard: None, ..self.clone() };
        low.keys.height_m = self.keys.combined.as_ref().map(|combined| combined.low_height_m);
        low.keys.name = format!("{}: low descent", self.keys.name);
        low
    }

    fn settle(&self, types: &[NamedBeam]) -> Result<Draft, Fault> {
        let mut ground = self.ground(self.braking_power(types, &[])?, None)?;
        if self.is_special() {
            let case = self.case_on(&ground.plans, self.special_routes(&ground.plans));
            let check = case.check_rules();
            return self.draft(ground, case, check, 0.0);
        }
        let (mut raised_m, mut least_permille) = (0.0, POSITION_LEAST_PERMILLE);
        for round in 0..MOST_ROUNDS {
            crate::system::interrupt::checkpoint();
            let (case, height_m) = self.best_standard_case(types, &ground.plans, raised_m, least_permille)?;
            let needed = self.braking_power(types, &every_route(&case))?;
            let is_covered = ground.power.covers(&needed);
            let power = ground.power.raised_to(needed);
            if !is_covered {
                ground = self.ground(power, Some(ground))?;
                continue;
            }
            ground.power = power;
            let hardest_m = case.route().height_m();
            let is_short = case.routes.iter().all(|route| route.height_m() < height_m - HEIGHT_ALLOWANCE_M);
            if raised_m == 0.0 && is_short || self.keys.height_m.is_some() && hardest_m > height_m + HEIGHT_ALLOWANCE_M
            {
                return Err(height_fault(&case, height_m));
            }
            let check = case.check_rules();
            let can_change = self.keys.height_m.is_none() && round + 1 < MOST_ROUNDS;
            let can_steepen = types.len() > 1 && least_permille + STEEPEN_PERMILLE <= POSITION_MOST_PERMILLE;
            if !can_change {
                return self.draft(ground, case, check, raised_m);
            } else if fails(&check, &["entry_speed_m_s"]) && can_steepen {
                least_permille += STEEPEN_PERMILLE;
            } else if let Some(stronger) = self.strengthened(&ground.power).filter(|_| fails(&check, &["stop_m"])) {
                // The check has a tailwind and only 1.2 m from the first position, which the sizing does not.
                ground = self.ground(stronger, Some(ground))?;
            } else if !is_short && fails(&check, &HELPED_BY_HEIGHT) {
                raised_m += RAISE_M.max(hardest_m - height_m + RAISE_M);
            } else {
                return self.draft(ground, case, check, raised_m);
            }
        }
        Err(Fault::DesignUnsettled)
    }
}

fn every_route(case: &CaseModel) -> Vec<Arc<Route>> {
    [&case.routes[..], &case.parallel].concat()
}

fn fails(check: &CheckResult, rules: &[&str]) -> bool {
    check.rules.iter().any(|rule| rule.fails() && rules.contains(&rule.rule))
}

/// Why a case that is as near to a height as can be does not have it.
fn height_fault(case: &CaseModel, needed_m: f64) -> Fault {
    let possible_m = case.route().height_m();
    let head = case.profile_rules(false).into_iter().find(|rule| rule.rule == "head_m");
    let is_head_at_most = head.and_then(|head| head.margin).is_some_and(|margin_m| margin_m < HEIGHT_ALLOWANCE_M);
    match case.route().descent_beams().first().and_then(|first| first.entry_limit_m_s) {
        Some(limit_m_s) if is_head_at_most && possible_m < needed_m => Fault::HeadLimitsHeight {
            possible_m: Box::new((possible_m, 2).into()),
            needed_m: Box::new((needed_m, 2).into()),
            limit: Box::new((limit_m_s, 1).into()),
        },
        _ => Fault::HeightOutOfReach { possible_m: format!("{possible_m:.2}"), needed_m: format!("{needed_m:.2}") },
    }
}
