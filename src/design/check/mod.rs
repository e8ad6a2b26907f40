//! The dynamic checks of a hump.

mod braking;
mod by_hand;
mod chances;
mod doubts;
mod extremes;
mod further;
mod intervals;
mod levels;
mod profile;
mod seasons;

use std::collections::BTreeMap;

use serde::Serialize;

pub use self::by_hand::HandTable;
use self::chances::Chances;
use self::further::Further;
pub use self::intervals::{FASTEST_TRIED_M_S, Pair, SectionCheck};
use self::levels::LevelDifference;
pub use self::seasons::{HEAVIEST_PLACE, Rolled, Season};
use super::{Rule, RuleStatus};
use crate::error::Warning;
use crate::rolling::case::CaseModel;
use crate::rolling::case::RollBraking;
use crate::rolling::rollout::Rollout;
use crate::stats::Sample;
use crate::working::Working;

#[derive(Clone, Debug, Serialize)]
pub struct RunnerBraking {
    pub runner: String,
    pub braking_m: BTreeMap<String, f64>,
}

/// The result of `check`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct CheckResult {
    /// None if no speed keeps the reserves, or if there is nothing to keep apart.
    pub max_humping_speed_m_s: Option<f64>,
    /// The same with the longest switching time that the rules allow, if a position has none. Zero if no speed is left.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max_humping_speed_with_switching_m_s: Option<f64>,
    /// The separating section that sets that speed.
    pub limiting_section: Option<String>,
    /// No rule failed.
    pub passed: bool,
    /// The speed at which the reserves below are given.
    pub(crate) humping_speed_m_s: f64,
    /// The track whose route the pair takes, where the case has several.
    pub(crate) track: Option<usize>,
    /// Each rule, and how the hump stands against it.
    pub rules: Vec<Rule>,
    /// The rules on gradients and curves. A breach only warns.
    pub profile_rules: Vec<Rule>,
    pub(crate) level_difference: Option<LevelDifference>,
    /// `given`, `best` or `automatic`.
    pub(crate) braking_source: &'static str,
    pub(crate) braking: Vec<RunnerBraking>,
    pub(crate) sections: Vec<SectionCheck>,
    pub(crate) further_intervals: Vec<Further>,
    pub(crate) random_cuts: Option<Chances>,
    pub(crate) hand_method: Vec<HandTable>,
    #[serde(skip)]
    pub(crate) working: Working,
    #[serde(skip)]
    pair_braking_m: Vec<[f64; crate::rolling::MAX_EQUIPMENT]>,
    #[serde(skip)]
    pub(crate) rollouts: Vec<Rollout>,
    #[serde(skip)]
    pub(crate) warnings: Vec<Warning>,
}

impl CaseModel {
    pub fn check(&self) -> CheckResult {
        crate::system::interrupt::checkpoint();
        let (keys, route) = (&self.keys, self.route());
        let pair = Pair::of(self);
        let mut working = Working::kept();
        let judge = || pair.as_ref().map(|pair| pair.judge_in(&mut working)).unwrap_or_default();
        let (verdict, (further_rules, further_intervals)) = rayon::join(judge, || self.further_intervals());
        let mut rules = vec![Rule::worst("reserve_s", verdict.reserves("reserve_s"))];
        rules.push(match self.required_speed_m_s() {
            Some(required_m_s) if !verdict.sections.is_empty() => {
                let further_m_s = further_intervals.iter().map(|further| further.max_humping_speed_m_s.unwrap_or(0.0));
                let allowed_m_s = further_m_s.fold(verdict.max_speed_m_s.unwrap_or(0.0), f64::min);
                Rule::at_least("humping_speed_m_s", allowed_m_s, required_m_s)
            }
            _ => Rule::not_checkable("humping_speed_m_s"),
        });
        rules.extend([self.reach_in_winter(), self.stop_in_summer()]);
        // Few humps are low enough for skates alone to be entered slowly, yet such humps are built. So that only warns.
        let is_at_skates = |rule: &Rule| {
            route.keys.beam_retarders.iter().any(|beam| beam.is_skates() && rule.place.as_ref() == Some(&beam.name))
        };
        let (at_skates, at_retarders): (Vec<Rule>, Vec<Rule>) =
            self.entry_speeds(&verdict.rollouts).into_iter().partition(is_at_skates);
        rules.extend(at_retarders);
        rules.extend(further_rules.into_iter().chain(self.surveyed_levels()));

        let braking = self.runners.iter().zip(verdict.braking_m.clone()).map(|(runner, heights_m)| RunnerBraking {
            runner: runner.name.clone(),
            braking_m: route.keys.beam_retarders.iter().map(|beam| beam.name.clone()).zip(heights_m).collect(),
        });
        let result = CheckResult {
            max_humping_speed_with_switching_m_s: self.speed_with_switching_m_s(),
            profile_rules: self.profile_rules(false).into_iter().chain(self.track_rule()).collect(),
            level_difference: self.level_difference(),
            max_humping_speed_m_s: verdict.max_speed_m_s,
            limiting_section: verdict.limiting_section,
            passed: rules.iter().all(|rule| rule.status != RuleStatus::Failed)
                && rules.iter().any(|rule| rule.status == RuleStatus::Passed),
            humping_speed_m_s: keys.humping_speed_m_s,
            track: (self.routes.len() > 1).then(|| self.chosen() + 1),
            braking_source: pair.as_ref().map_or("given", Pair::braking_source),
            braking: braking.collect(),
            hand_method: self.hand_tables(&verdict.braking_m, &mut working),
            working,
            pair_braking_m: verdict.braking_m,
            sections: verdict.sections,
            rollouts: verdict.rollouts,
            rules,
            further_intervals,
            random_cuts: self.chances(),
            warnings: Vec::new(),
        };
        CheckResult { warnings: self.warnings(&result, &at_skates), ..result }
    }

    /// With no random cuts, on which no rule depends.
    pub fn check_rules(&self) -> CheckResult {
        let mut case = self.clone();
        case.keys.check.random_cuts = 0;
        case.check()
    }

    /// Completes a result of [`Self::check_rules`].
    pub fn with_random_cuts(&self, checked: CheckResult) -> CheckResult {
        CheckResult { random_cuts: self.chances(), ..checked }
    }

    /// The case as it is rolled: with `braking: from_check`, its pair has the braking that `check` uses for it.
    pub fn braked_for_roll(&self) -> Self {
        let mut case = self.clone();
        if self.keys.braking == RollBraking::Given {
            return case;
        }
        let Some(pair) = Pair::of(self) else { return case };
        if case.runners.len() == 1 {
            // A single runner follows itself, and only one of the two is braked.
            case.runners.push(case.runners[0].clone());
        }
        for (runner, heights_m) in case.runners.iter_mut().zip(pair.judge().braking_m) {
            let names = self.route().keys.beam_retarders.iter().map(|beam| beam.name.clone());
            runner.entry.braking_m = names.zip(heights_m).collect();
        }
        case
    }
}

impl CheckResult {
    /// The further test that allows the lowest speed, if that is under the case's own.
    pub(crate) fn tighter(&self) -> Option<&Further> {
        let speed = |own: &Further| own.max_humping_speed_m_s.unwrap_or(0.0);
        let slowest = self.further_intervals.iter().min_by(|a, b| speed(a).total_cmp(&speed(b)));
        slowest.filter(|own| speed(own) + 0.005 < self.max_humping_speed_m_s.unwrap_or(0.0))
    }

    /// The highest speed that every test allows. Zero if there is none.
    pub(crate) fn allowed_speed_m_s(&self) -> f64 {
        self.tighter().map_or(self.max_humping_speed_m_s, |tighter| tighter.max_humping_speed_m_s).unwrap_or(0.0)
    }

    /// The figures that a study compares.
    pub(crate) fn sample(&self) -> Sample {
        let margin = |name| {
            self.rules.iter().filter(|rule| rule.rule == name).filter_map(|rule| rule.margin).fold(f64::NAN, f64::min)
        };
        let chance = |pick: fn(&Chances) -> f64| self.random_cuts.as_ref().map_or(f64::NAN, pick);
        vec![
            ("max_humping_speed_m_s", self.max_humping_speed_m_s.unwrap_or(f64::NAN)),
            ("passed", f64::from(self.passed)),
            ("reserve_margin_s", margin("reserve_s")),
            ("reach_margin_m", margin("reach_m")),
            ("stop_margin_m", margin("stop_m")),
            ("failed_separation_share", chance(|chances| chances.failed_separation.mean)),
            ("stopping_short_share", chance(|chances| chances.stopping_short.mean)),
        ]
    }
}
