//! A hump that could be the answer, and the case by which every such hump is checked.

use std::sync::Arc;

use super::Rule;
use super::brief::Brief;
use super::capacity::Capacity;
use super::check::CheckResult;
use super::power::Power;
use super::routes::Plan;
use super::throat::Throat;
use crate::error::{Fault, Warning};
use crate::language::Text;
use crate::rolling::case::{CaseKeys, CaseModel, CaseRunner, CheckKeys, HumpClass, LeftOut, Method};
use crate::rolling::route::{Route, RouteKeys};
use crate::working::Working;

/// A throat with its retarders.
#[derive(Clone)]
pub struct Ground {
    pub power: Power,
    /// None on a plan that is given.
    pub throat: Option<Throat>,
    pub plans: Vec<Plan>,
}

pub struct Draft {
    pub ground: Ground,
    pub case: CaseModel,
    /// With no random cuts.
    pub check: CheckResult,
    pub profile_rules: Vec<Rule>,
    pub capacity: Option<Capacity>,
    /// How far it had to be raised above the formulas.
    pub raised_m: f64,
    pub low_descent: Option<Box<Draft>>,
    pub warnings: Vec<Warning>,
}

impl Draft {
    /// True too where there is no traffic to test it with.
    pub fn takes_traffic(&self) -> bool {
        self.capacity.as_ref().is_none_or(|capacity| capacity.passed)
    }

    /// The highest speed that every test allows, on each of its descents.
    pub fn speed_m_s(&self) -> f64 {
        self.check.allowed_speed_m_s().min(self.low_descent.as_ref().map_or(f64::INFINITY, |low| low.speed_m_s()))
    }
}

fn refusal(broken: &Rule) -> Fault {
    let [value, limit] = [broken.value, broken.limit].map(|figure| format!("{:.2}", figure.unwrap_or(f64::NAN)));
    let figures = text!("phrase-against-limit", value = value, limit = limit).into();
    let (rule, label) = (broken.rule.to_owned(), Text::term("rule", broken.rule));
    match broken.place.clone() {
        Some(place) => Fault::RuleFailsAt { rule, label, place, figures },
        None => Fault::RuleFails { rule, label, figures },
    }
}

impl Brief {
    /// The pair, in a table's own snow if there is any.
    pub(super) fn pair(&self) -> Vec<CaseRunner> {
        let mut runners = self.pair_in_winter();
        let Some(snow_n_kn) = self.standing.as_ref().and_then(|standing| standing.snow_n_kn) else { return runners };
        // The reach is checked with the very bad runner, who must meet that snow even if the pair is another.
        if !runners.iter().any(CaseRunner::is_very_bad) {
            runners.push(CaseRunner::from_catalogue("very_bad", &self.runners.very_bad, &self.keys.design_winter()));
        }
        for runner in &mut runners {
            (runner.cut.snow_n_kn, runner.entry.snow_n_kn) = (snow_n_kn, Some(snow_n_kn));
        }
        runners
    }

    /// That of the hump that stands, or else that of the class.
    fn pair_in_winter(&self) -> Vec<CaseRunner> {
        let (class, winter) = (self.keys.class(), self.keys.design_winter());
        if let Some(standing) = self.standing.as_ref().filter(|standing| standing.keeps_runners) {
            let as_checked = |runner: CaseRunner| {
                let mut runner = runner.unbraked();
                if self.method() != Method::Tabular {
                    (runner.entry.air_coefficient, runner.fixed_area_m2) = (None, None);
                }
                runner
            };
            return standing.laid_out.in_weather(winter).runners.into_iter().map(as_checked).collect();
        }
        let has_few_empties = class == HumpClass::Small && self.keys.empty_share < 0.3;
        let slow = if has_few_empties { ("bad", &self.runners.bad) } else { ("very_bad", &self.runners.very_bad) };
        let fast = if class >= HumpClass::Large { &self.runners.very_good } else { &self.runners.good };
        [slow, (class.good_runner(), fast)]
            .map(|(name, runner)| CaseRunner::from_catalogue(name, runner, &winter))
            .into()
    }

    fn check_keys(&self) -> CheckKeys {
        let mut keys = CheckKeys::default();
        if let Some(standing) = &self.standing {
            let stated = &standing.laid_out.keys.check;
            (keys.random_cuts, keys.seed) = (stated.random_cuts, stated.seed);
            keys.min_reserve_s = stated.min_reserve_s;
            keys.required_speed_m_s = stated.required_speed_m_s;
            keys.settlement_m = stated.settlement_m;
            keys.level_difference_m = stated.level_difference_m;
            keys.sorting_tracks = stated.sorting_tracks;
        }
        keys.level_difference_m = self.keys.level_difference_m.unwrap_or(keys.level_difference_m);
        keys
    }

    /// The last `parallel_count` of the routes are those of parallel humping.
    pub(super) fn case(&self, routes: Vec<RouteKeys>, parallel_count: usize) -> CaseModel {
        let (runners, present) = (self.pair(), self.standing.as_ref().map(|standing| &standing.laid_out));
        let mut keys = CaseKeys {
            name: self.keys.name.clone(),
            method: self.method(),
            class: Some(self.keys.class()),
            weather: self.keys.design_winter(),
            summer: Some(self.keys.summer),
            humping_speed_m_s: self.required_speed_m_s(),
            runners: runners.iter().map(|runner| runner.entry.clone()).collect(),
            check: self.check_keys(),
            ..CaseKeys::default()
        };
        if let Some(present) = present.filter(|_| keys.method == Method::Tabular) {
            keys.tabular_form = present.keys.tabular_form;
        }
        let mut routes: Vec<_> = routes.into_iter().map(|route| Arc::new(Route::new(route))).collect();
        let parallel = routes.split_off(routes.len() - parallel_count);
        CaseModel {
            keys,
            left_out: LeftOut { sections: present.is_some_and(|case| case.left_out.sections), ..LeftOut::default() },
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

    /// A new hump, unless it breaks a rule.
    pub(super) fn draft(
        &self,
        ground: Ground,
        case: CaseModel,
        check: CheckResult,
        raised_m: f64,
    ) -> Result<Draft, Fault> {
        let mut profile_rules = case.profile_rules(self.keys.is_cold());
        profile_rules.push(self.starting_rule("", &mut Working::unkept()));
        let dynamic_rules = check.rules.iter().filter(|_| !self.keys.only_reports());
        if let Some(broken) = profile_rules.iter().chain(dynamic_rules).find(|rule| rule.fails()) {
            return Err(refusal(broken));
        }
        let capacity = self.capacity(&check, &ground.power);
        Ok(Draft { ground, case, check, profile_rules, capacity, raised_m, low_descent: None, warnings: Vec::new() })
    }
}
