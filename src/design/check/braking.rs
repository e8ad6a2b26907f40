//! The pair's braking where a case gives none.

use super::intervals::{Braking, Pair};
use crate::rolling::control::{Control, Errors, Pace, power_m};
use crate::rolling::rollout::Rollout;
use crate::rolling::route::Route;
use crate::rolling::{MAX_EQUIPMENT, Trace};

/// The search's bound for a position whose power is not given, m.
const AMPLE_POWER_M: f64 = 4.0;
/// Each further position multiplies the search's cost by about twenty.
const MOST_POSITIONS: usize = 3;

/// The search keeps this far under an entry limit, since it ends near its peak and not on it.
const ENTRY_MARGIN_M_S: f64 = 0.02;

type Heights = [f64; MAX_EQUIPMENT];

/// The peak of a function that rises and then falls, by golden section.
fn peak<T>(mut low: f64, mut high: f64, mut score: impl FnMut(f64) -> (f64, T)) -> (f64, T) {
    const GOLDEN: f64 = 0.618_033_988_749_895;
    let mut probe = |at: f64| (at, score(at));
    let (mut left, mut right) = (probe(high - GOLDEN * (high - low)), probe(low + GOLDEN * (high - low)));
    while high - low > 0.002 {
        if left.1.0 >= right.1.0 {
            (high, right) = (right.0, left);
            left = probe(high - GOLDEN * (high - low));
        } else {
            (low, left) = (left.0, right);
            right = probe(low + GOLDEN * (high - low));
        }
    }
    if left.1.0 >= right.1.0 { left.1 } else { right.1 }
}

impl Pair<'_> {
    /// The braking of the faster runner that allows the highest humping speed, and about that speed.
    pub fn best_braking(&self) -> (Braking, f64) {
        let (mut speed_m_s, mut braking) = (self.case.keys.humping_speed_m_s, [[0.0; MAX_EQUIPMENT]; 2]);
        let end_m = self
            .routes
            .iter()
            .filter_map(|route| route.descent_beams().last())
            .map(|last| last.end_m() + self.runners[0].cut.length_m)
            .fold(self.last_exit_m(), f64::max)
            .min(self.routes[0].length_m.min(self.routes[1].length_m));
        let limited = self
            .routes
            .iter()
            .flat_map(|route| &route.keys.beam_retarders)
            .filter(|beam| beam.entry_limit_m_s.is_some());
        let to_last_entry_m = limited.map(|beam| beam.at_m + 0.01).fold(end_m, f64::max);
        // Running times change little with the humping speed, so a few rounds settle it.
        for _ in 0..3 {
            let free = [0, 1].map(|runner| self.roll(runner, speed_m_s, [0.0; MAX_EQUIPMENT], end_m));
            let running_s = free.each_ref().map(|rollout| rollout.trace.time_s(end_m - 1e-6).unwrap_or(f64::INFINITY));
            let fast = usize::from(running_s[1] <= running_s[0]);
            let score = |heights_m: Heights| {
                let braked = self.roll(fast, speed_m_s, heights_m, to_last_entry_m);
                self.score(if fast == 0 { [&braked, &free[1]] } else { [&free[0], &braked] }, fast, &heights_m)
            };
            let (allowed_m_s, heights_m) = self.search(self.routes[fast], 0, [0.0; MAX_EQUIPMENT], &score);
            (braking[fast], braking[1 - fast]) = (heights_m, [0.0; MAX_EQUIPMENT]);
            speed_m_s = allowed_m_s.clamp(0.2, 5.0);
        }
        (braking, speed_m_s)
    }

    fn search(
        &self,
        route: &Route,
        position: usize,
        heights_m: Heights,
        score: &dyn Fn(Heights) -> f64,
    ) -> (f64, Heights) {
        let Some(beam) = route.descent_beams().get(position).filter(|_| position < MOST_POSITIONS) else {
            return (score(heights_m), heights_m);
        };
        peak(0.0, power_m(beam).min(AMPLE_POWER_M), |height_m| {
            let mut heights_m = heights_m;
            heights_m[position] = height_m;
            self.search(route, position + 1, heights_m, score)
        })
    }

    /// The humping speed that these rollouts allow, less any excess over a retarder's entry limit.
    fn score(&self, rollouts: [&Rollout; 2], fast: usize, heights_m: &Heights) -> f64 {
        let braked = rollouts[fast];
        if braked.trace.last().stopped() {
            return -100.0 - heights_m.iter().sum::<f64>();
        }
        let (mut least_m_s, mut crowding) = (f64::INFINITY, 0.0);
        for (section, first) in self.sections.iter().flat_map(|section| [(section, 0), (section, 1)]) {
            let (interval_s, pushed_m) = self.interval(section, rollouts, first);
            let allowed_m_s = pushed_m / interval_s.max(0.1);
            least_m_s = least_m_s.min(allowed_m_s);
            crowding += libm::exp(-4.0 * allowed_m_s);
        }
        let excess = |beam: &crate::rolling::route::BeamKeys| {
            Some((braked.trace.at(beam.at_m)?.speed_m_s - beam.entry_limit_m_s? + ENTRY_MARGIN_M_S).max(0.0))
        };
        // Where a section above the retarders sets the limit, the small term still finds the roomiest braking.
        least_m_s
            - 1e-4 * libm::log(crowding.max(1e-300))
            - 10.0 * self.routes[fast].keys.beam_retarders.iter().filter_map(excess).sum::<f64>()
    }

    /// What the yard's automatic control would take from each runner, with no errors.
    pub(super) fn automatic_braking(&self, humping_speed_m_s: f64) -> Braking {
        let (case, mut trace) = (self.case, Trace::default());
        let air = case.keys.weather.air();
        let pace = case.pace(humping_speed_m_s);
        let control = Control {
            keys: &case.keys.check.control,
            pace: &pace,
            air: &air,
            humping_speed_m_s,
            wanted_m_s: super::chances::RELEASE_M_S,
            errors: Errors::default(),
        };
        [0, 1].map(|runner| control.roll(self.routes[runner], &self.runners[runner].cut, &mut trace).braking_m)
    }
}

impl crate::rolling::case::CaseModel {
    pub(super) fn pace(&self, humping_speed_m_s: f64) -> Pace {
        let (weather, hardest) =
            (&self.keys.weather, &self.routes[crate::rolling::case::easiest_and_hardest(&self.routes).1]);
        Pace::new(
            hardest,
            &self.pace_runner.cut(weather.temperature_c),
            &weather.air(),
            humping_speed_m_s,
            &mut Trace::default(),
        )
    }
}
