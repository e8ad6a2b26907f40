//! The reserves between two runners at each separating section, and the humping speed that they allow.

use serde::Serialize;

use crate::rolling::MAX_EQUIPMENT;
use crate::rolling::case::{BrakingChoice, CaseModel, CaseRunner, Method};
use crate::rolling::descent::spacing_m;
use crate::rolling::rollout::{Rollout, Trial};
use crate::rolling::route::{Route, Section, SectionKind};

/// The wagon length that the hand method takes, m.
const HAND_WAGON_M: f64 = 14.0;
/// Speeds are tried from the fastest down, in these steps, and the limit is interpolated between two.
const SPEED_STEP_M_S: f64 = 0.05;
const SPEED_STEPS: std::ops::RangeInclusive<u32> = 4..=100;

pub const FASTEST_TRIED_M_S: f64 = *SPEED_STEPS.end() as f64 * SPEED_STEP_M_S;

pub type Braking = [[f64; MAX_EQUIPMENT]; 2];

/// One runner following the other through a section.
#[derive(Clone, Debug, Serialize)]
pub struct Order {
    pub first: String,
    pub second: String,
    /// From each one's own detachment; null if it stops before.
    pub first_clears_s: Option<f64>,
    pub second_enters_s: Option<f64>,
    /// The least time between their detachments that keeps the reserve.
    pub interval_s: f64,
    pub reserve_s: f64,
}

#[derive(Clone, Debug, Serialize)]
pub struct SectionCheck {
    pub name: String,
    pub from_m: f64,
    pub to_m: f64,
    pub required_s: f64,
    pub orders: [Order; 2],
    pub max_humping_speed_m_s: Option<f64>,
}

impl SectionCheck {
    pub fn least_reserve_s(&self) -> f64 {
        self.orders[0].reserve_s.min(self.orders[1].reserve_s)
    }
}

#[derive(Default)]
pub struct Verdict {
    pub sections: Vec<SectionCheck>,
    pub max_speed_m_s: Option<f64>,
    pub limiting_section: Option<String>,
    pub braking_m: Vec<[f64; MAX_EQUIPMENT]>,
    pub rollouts: Vec<Rollout>,
}

/// Two runners, each on its route.
pub struct Pair<'a> {
    pub(super) case: &'a CaseModel,
    pub(super) routes: [&'a Route; 2],
    pub(super) runners: [&'a CaseRunner; 2],
    /// The sections that both pass, as each one's route has them.
    pub(super) sections: Vec<Shared<'a>>,
}

pub(super) type Shared<'a> = [&'a Section; 2];

impl<'a> Pair<'a> {
    /// A case's first two runners on its route.
    pub fn of(case: &'a CaseModel) -> Option<Self> {
        Self::on(case, [case.route(); 2])
    }

    /// A single runner follows itself. Two routes share their sections up to the switch where they part, and the fouling point.
    pub(super) fn on(case: &'a CaseModel, routes: [&'a Route; 2]) -> Option<Self> {
        let theirs = |own: &'a Section| Some([own, routes[1].sections.iter().find(|other| other.name == own.name)?]);
        let mut sections: Vec<Shared> = routes[0].sections.iter().filter_map(theirs).collect();
        if !std::ptr::eq(routes[0], routes[1]) {
            let parting_m = sections.iter().rfind(|own| own[0].kind == SectionKind::Switch)?[0].from_m;
            // The fouling point of a route lies behind its last switch, and so is shared only with the track beside it there.
            let last_switch = |route: &'a Route| {
                route.sections.iter().rfind(|own| own.kind == SectionKind::Switch).map(|own| &own.name)
            };
            let fouls = last_switch(routes[0]) == last_switch(routes[1]);
            sections.retain(|own| own[0].from_m <= parting_m || fouls && own[0].kind == SectionKind::FoulingPoint);
        }
        let runners = [&case.runners[0], case.runners.get(1).unwrap_or(&case.runners[0])];
        (!sections.is_empty()).then_some(Self { case, routes, runners, sections })
    }

    pub fn braking_source(&self) -> &'static str {
        let given =
            self.runners.iter().any(|runner| !runner.entry.braking_m.is_empty() || runner.entry.braked == Some(true))
                || self.routes[0].descent_beams().is_empty();
        match self.case.keys.check.braking {
            _ if given => "given",
            BrakingChoice::Best => "best",
            BrakingChoice::Automatic => "automatic",
        }
    }

    pub(super) fn roll(&self, runner: usize, speed_m_s: f64, braking_m: [f64; MAX_EQUIPMENT], to_m: f64) -> Rollout {
        let trial = Trial {
            route: self.routes[runner],
            runner: self.runners[runner],
            weather: &self.case.keys.weather,
            speed_m_s,
            braking_m,
        };
        self.case.rollout(&trial, to_m)
    }

    /// How far both must roll to clear every section.
    pub(super) fn last_exit_m(&self) -> f64 {
        self.sections
            .iter()
            .flat_map(|section| [0, 1].map(|runner| section[runner].exit_m(&self.runners[runner].cut)))
            .fold(0.0, f64::max)
    }

    fn required_s(&self, section: &Shared) -> f64 {
        self.case.keys.check.min_reserve_s + section[0].switching_s
    }

    /// When `first` clears a section and the other enters it, and how far the train moves between their detachments.
    fn passage(&self, section: &Shared, rollouts: [&Rollout; 2], first: usize) -> (Option<f64>, Option<f64>, f64) {
        let (ahead, behind) = (&self.runners[first].cut, &self.runners[1 - first].cut);
        // A table's rows include the wheelbase already.
        let (exit_m, entry_m) = if self.case.table.is_empty() {
            (section[first].exit_m(ahead), section[1 - first].entry_m(behind))
        } else {
            (section[0].to_m, section[0].from_m)
        };
        let pushed_m = match self.case.keys.method {
            Method::Tabular => HAND_WAGON_M * f64::from(ahead.wagons + behind.wagons) / 2.0,
            _ => spacing_m(ahead, behind) + rollouts[1 - first].detach_m() - rollouts[first].detach_m(),
        };
        (rollouts[first].trace.time_s(exit_m - 1e-6), rollouts[1 - first].trace.time_s(entry_m - 1e-6), pushed_m)
    }

    /// The least interval at the crest, and the distance pushed in it. A first runner that stops needs an endless one.
    pub(super) fn interval(&self, section: &Shared, rollouts: [&Rollout; 2], first: usize) -> (f64, f64) {
        let (clears_s, enters_s, pushed_m) = self.passage(section, rollouts, first);
        let interval_s = clears_s
            .map_or(f64::INFINITY, |clears_s| clears_s - enters_s.unwrap_or(f64::INFINITY) + self.required_s(section));
        (interval_s, if pushed_m.is_nan() { 0.0 } else { pushed_m })
    }

    /// Each section's reserve over what it needs, in the worse order.
    fn slacks_s(&self, speed_m_s: f64, braking: &Braking) -> Vec<f64> {
        let rollouts = [0, 1].map(|runner| self.roll(runner, speed_m_s, braking[runner], self.last_exit_m()));
        let slack_s = |section, first| {
            let (interval_s, pushed_m) = self.interval(section, rollouts.each_ref(), first);
            pushed_m / speed_m_s - interval_s
        };
        self.sections.iter().map(|section| slack_s(section, 0).min(slack_s(section, 1))).collect()
    }

    pub(super) fn judge(&self) -> Verdict {
        let speed_m_s = self.case.keys.humping_speed_m_s;
        let fixed = match self.braking_source() {
            "given" => Some([0, 1].map(|runner| self.runners[runner].braking_m(self.routes[runner]))),
            "best" => Some(self.best_braking().0),
            _ => None,
        };
        let braking_at = |speed_m_s| fixed.unwrap_or_else(|| self.automatic_braking(speed_m_s));
        let scan: Vec<_> = SPEED_STEPS
            .map(|step| f64::from(step) * SPEED_STEP_M_S)
            .map(|speed_m_s| (speed_m_s, self.slacks_s(speed_m_s, &braking_at(speed_m_s))))
            .collect();
        let braking = braking_at(speed_m_s);
        let rollouts = [0, 1].map(|runner| self.roll(runner, speed_m_s, braking[runner], self.routes[runner].length_m));
        let by_hand = self.case.keys.method == Method::Tabular;
        // The highest speed that these sections allow, and the one that sets it.
        let limit = |among: std::ops::Range<usize>| {
            if by_hand {
                // The hand method takes the running times at the case's speed as they are.
                let allowed = |index: usize| {
                    [0, 1]
                        .map(|first| self.interval(&self.sections[index], rollouts.each_ref(), first))
                        .map(|(interval_s, pushed_m)| pushed_m / interval_s.max(1e-9))
                };
                let (speed_m_s, index) = among
                    .map(|index| (allowed(index)[0].min(allowed(index)[1]), index))
                    .min_by(|a, b| a.0.total_cmp(&b.0))
                    .unwrap_or_default();
                return ((speed_m_s > 0.0).then_some(speed_m_s), index);
            }
            highest_speed(&scan, among)
        };
        let section = |(index, section): (usize, &Shared)| {
            let order = |first: usize| {
                let ((first_clears_s, second_enters_s, _), (interval_s, pushed_m)) = (
                    self.passage(section, rollouts.each_ref(), first),
                    self.interval(section, rollouts.each_ref(), first),
                );
                let [first, second] = [first, 1 - first].map(|runner| self.runners[runner].name.clone());
                Order {
                    first,
                    second,
                    first_clears_s,
                    second_enters_s,
                    interval_s,
                    reserve_s: pushed_m / speed_m_s - interval_s + self.required_s(section),
                }
            };
            let (name, required_s) = (section[0].name.clone(), self.required_s(section));
            SectionCheck {
                name,
                from_m: section[0].from_m,
                to_m: section[0].to_m,
                required_s,
                orders: [order(0), order(1)],
                max_humping_speed_m_s: limit(index..index + 1).0,
            }
        };
        let (max_speed_m_s, limiting) = limit(0..self.sections.len());
        Verdict {
            sections: self.sections.iter().enumerate().map(section).collect(),
            max_speed_m_s,
            limiting_section: Some(self.sections[limiting][0].name.clone()),
            braking_m: braking.to_vec(),
            rollouts: rollouts.to_vec(),
        }
    }
}

/// From slacks at rising speeds: the highest speed at which none `among` these is negative, and the first to turn so.
fn highest_speed(scan: &[(f64, Vec<f64>)], among: std::ops::Range<usize>) -> (Option<f64>, usize) {
    let tightest =
        |slacks_s: &[f64]| among.clone().min_by(|a, b| slacks_s[*a].total_cmp(&slacks_s[*b])).unwrap_or_default();
    let Some(last) = scan.iter().rposition(|(_, slacks_s)| slacks_s[tightest(slacks_s)] >= 0.0) else {
        return (None, tightest(&scan[0].1));
    };
    let (speed_m_s, below) = &scan[last];
    let Some((_, above)) = scan.get(last + 1) else { return (Some(*speed_m_s), tightest(below)) };
    let crossings = among
        .filter(|&index| above[index] < 0.0)
        .map(|index| ((below[index] / (below[index] - above[index])).min(1.0), index));
    let (part, index) = crossings.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default();
    (Some(speed_m_s + part * SPEED_STEP_M_S), index)
}
