//! The reserves between two runners at each separating section, and the humping speed that they allow.

use std::ops::Range;

use serde::Serialize;

use crate::language::known_name;
use crate::rolling::MAX_EQUIPMENT;
use crate::rolling::case::{BrakingChoice, CaseModel, CaseRunner, Method};
use crate::rolling::descent::spacing_m;
use crate::rolling::rollout::{Rollout, Trial};
use crate::rolling::route::{Route, Section, SectionKind};
use crate::working::{Source, Working};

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
    /// T₀: the time between their detachments at the case's humping speed.
    pub crest_interval_s: f64,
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

    /// When `first` clears a section, and when the other enters it.
    fn passage(&self, section: &Shared, rollouts: [&Rollout; 2], first: usize) -> (Option<f64>, Option<f64>) {
        let (ahead, behind) = (&self.runners[first].cut, &self.runners[1 - first].cut);
        // A table's rows include the wheelbase already.
        let (exit_m, entry_m) = if self.case.table.is_empty() {
            (section[first].exit_m(ahead), section[1 - first].entry_m(behind))
        } else {
            (section[0].to_m, section[0].from_m)
        };
        (rollouts[first].trace.time_s(exit_m - 1e-6), rollouts[1 - first].trace.time_s(entry_m - 1e-6))
    }

    /// How far the train moves between the detachment of `first` and that of the other.
    fn pushed_m(&self, rollouts: [&Rollout; 2], first: usize, working: &mut Working) -> f64 {
        let (ahead, behind) = (&self.runners[first].cut, &self.runners[1 - first].cut);
        let pushed_m = match self.case.keys.method {
            Method::Tabular => step!(working, L_0 = l_wagon * (m_ahead + m_behind) / 2.0;
                l_wagon = HAND_WAGON_M, m_ahead = f64::from(ahead.wagons), m_behind = f64::from(behind.wagons)),
            _ => step!(working, L_0 = l_spacing + x_behind - x_ahead; l_spacing = spacing_m(ahead, behind),
                x_behind = rollouts[1 - first].detach_m(), x_ahead = rollouts[first].detach_m()),
        };
        if pushed_m.is_nan() { 0.0 } else { pushed_m }
    }

    /// The least interval at the crest. A first runner that stops needs an endless one.
    fn needed_s(
        &self,
        section: &Shared,
        (clears_s, enters_s): (Option<f64>, Option<f64>),
        working: &mut Working,
    ) -> f64 {
        let Some(t_clears) = clears_s else { return f64::INFINITY };
        step!(working, T_needed = t_clears - t_enters + t_reserve;
            t_clears, t_enters = enters_s.unwrap_or(f64::INFINITY), t_reserve = self.required_s(section))
    }

    /// That interval, and the distance pushed in it.
    pub(super) fn interval(&self, section: &Shared, rollouts: [&Rollout; 2], first: usize) -> (f64, f64) {
        let unkept = &mut Working::unkept();
        (self.needed_s(section, self.passage(section, rollouts, first), unkept), self.pushed_m(rollouts, first, unkept))
    }

    /// How the pair passes each section with `first` ahead.
    fn orders(&self, rollouts: [&Rollout; 2], first: usize, working: &mut Working) -> Vec<Order> {
        let pushed_m = self.pushed_m(rollouts, first, working);
        let crest_interval_s = step!(working, T_0 = L_0 / v_0; L_0 = pushed_m, v_0 = self.case.keys.humping_speed_m_s);
        working.explains(format_args!("/sections/0/orders/{first}/crest_interval_s"));
        let mut orders = Vec::new();
        for (index, section) in self.sections.iter().enumerate() {
            let (first_clears_s, second_enters_s) = self.passage(section, rollouts, first);
            let work = |working: &mut Working| {
                let pointer = format!("/sections/{index}/orders/{first}");
                let (Some(t_clears), Some(t_enters)) = (first_clears_s, second_enters_s) else {
                    let interval_s = self.interval(section, rollouts, first).0;
                    return (interval_s, -interval_s);
                };
                let interval_s = self.needed_s(section, (first_clears_s, second_enters_s), working);
                working.explains(format_args!("{pointer}/interval_s"));
                let reserve_s =
                    step!(working, dt = T_0 + t_enters - t_clears; T_0 = crest_interval_s, t_enters, t_clears);
                working.explains(format_args!("{pointer}/reserve_s"));
                if reserve_s < self.required_s(section) - 1e-9 {
                    working.remark(|| text!("remark-reserve-short"));
                }
                (interval_s, reserve_s)
            };
            let (interval_s, reserve_s) = working.part(index + 1, || known_name(&section[0].name), work);
            let [first, second] = [first, 1 - first].map(|runner| self.runners[runner].name.clone());
            orders.push(Order {
                first,
                second,
                first_clears_s,
                second_enters_s,
                interval_s,
                reserve_s,
                crest_interval_s,
            });
        }
        orders
    }

    /// The highest speed that the sections `among` allow, and the one that sets it. The hand method takes the running
    /// times at the case's speed as they are.
    fn speed_by_hand(
        &self,
        rollouts: [&Rollout; 2],
        among: Range<usize>,
        working: &mut Working,
    ) -> (Option<f64>, usize) {
        let allowed_m_s = |(index, first): (usize, usize), working: &mut Working| {
            let (interval_s, pushed_m) = self.interval(&self.sections[index], rollouts, first);
            step!(working, v_max = L_0 / T_needed; L_0 = pushed_m, T_needed = interval_s.max(1e-9))
        };
        let unshown = |passage: &(usize, usize)| allowed_m_s(*passage, &mut Working::unkept());
        let passages = among.flat_map(|index| [(index, 0), (index, 1)]);
        let tightest = passages.min_by(|a, b| unshown(a).total_cmp(&unshown(b))).unwrap_or_default();
        let speed_m_s = allowed_m_s(tightest, working);
        ((speed_m_s > 0.0).then_some(speed_m_s), tightest.0)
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
        self.judge_in(&mut Working::unkept())
    }

    pub(super) fn judge_in(&self, working: &mut Working) -> Verdict {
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
        let limit = |among: Range<usize>, working: &mut Working| match self.case.keys.method {
            Method::Tabular => self.speed_by_hand(rollouts.each_ref(), among, working),
            _ => highest_speed(&scan, among, working),
        };
        working.chapter("reserves");
        let [first_ahead, second_ahead] = [(0, "ab"), (1, "ba")].map(|(first, tag)| {
            let [ahead, behind] = [first, 1 - first].map(|runner| known_name(&self.runners[runner].name));
            let heading = || text!("part-order", ahead = ahead, behind = behind);
            working.part(tag, heading, |working| self.orders(rollouts.each_ref(), first, working))
        });
        let section = |(index, (one, other)): (usize, (Order, Order))| {
            let shared = &self.sections[index];
            SectionCheck {
                name: shared[0].name.clone(),
                from_m: shared[0].from_m,
                to_m: shared[0].to_m,
                required_s: self.required_s(shared),
                orders: [one, other],
                max_humping_speed_m_s: limit(index..index + 1, &mut Working::unkept()).0,
            }
        };
        working.chapter(if self.case.keys.method == Method::Tabular { "speed_by_hand" } else { "highest_speed" });
        let (max_speed_m_s, limiting) = limit(0..self.sections.len(), working);
        if max_speed_m_s.is_some() {
            working.explains("/max_humping_speed_m_s");
            working.remark(|| text!("remark-set-by", section = known_name(&self.sections[limiting][0].name)));
        }
        Verdict {
            sections: first_ahead.into_iter().zip(second_ahead).enumerate().map(section).collect(),
            max_speed_m_s,
            limiting_section: Some(self.sections[limiting][0].name.clone()),
            braking_m: braking.to_vec(),
            rollouts: rollouts.to_vec(),
        }
    }
}

/// From slacks at rising speeds: the highest speed at which none `among` these is negative, and the first to turn so.
fn highest_speed(scan: &[(f64, Vec<f64>)], among: Range<usize>, working: &mut Working) -> (Option<f64>, usize) {
    let tightest =
        |slacks_s: &[f64]| among.clone().min_by(|a, b| slacks_s[*a].total_cmp(&slacks_s[*b])).unwrap_or_default();
    let Some(last) = scan.iter().rposition(|(_, slacks_s)| slacks_s[tightest(slacks_s)] >= 0.0) else {
        return (None, tightest(&scan[0].1));
    };
    let (speed_m_s, below) = &scan[last];
    let Some((_, above)) = scan.get(last + 1) else {
        return (Some(working.take("v_max", *speed_m_s, Source::Search)), tightest(below));
    };
    let crossing_m_s = |index: usize, working: &mut Working| match (below[index], above[index]) {
        (f64::INFINITY, _) => working.take("v_max", speed_m_s + SPEED_STEP_M_S, Source::Search),
        (_, f64::NEG_INFINITY) => working.take("v_max", *speed_m_s, Source::Search),
        (dt_below, dt_above) => step!(working, v_max = v_below + v_step * dt_below / (dt_below - dt_above);
            v_below = *speed_m_s, v_step = SPEED_STEP_M_S, dt_below, dt_above),
    };
    let unshown = |index: &usize| crossing_m_s(*index, &mut Working::unkept());
    match among.clone().filter(|&index| above[index] < 0.0).min_by(|a, b| unshown(a).total_cmp(&unshown(b))) {
        Some(index) => (Some(crossing_m_s(index, working)), index),
        None => (Some(working.take("v_max", *speed_m_s, Source::Search)), tightest(below)),
    }
}
