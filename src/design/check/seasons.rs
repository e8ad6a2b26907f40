//! The rollouts that a hump's sheets draw: winter on the hardest track, and summer on the easiest.

use super::CheckResult;
use super::intervals::{Pair, SectionCheck};
use crate::rolling::MAX_EQUIPMENT;
use crate::rolling::case::{CaseModel, CaseRunner, easiest_and_hardest};
use crate::rolling::rollout::{Rollout, Trial};

pub struct Season {
    pub is_summer: bool,
    /// On the track and in the weather of the sheet.
    pub case: CaseModel,
    pub rolled: Vec<Rolled>,
    pub sections: Vec<SectionCheck>,
    /// The pair as it passes those sections. Empty with none.
    pub pair: Vec<Rolled>,
}

#[derive(Clone)]
pub struct Rolled {
    /// Its place in the pair. The 100 t runner comes after both.
    pub place: usize,
    pub runner: CaseRunner,
    pub is_braked: bool,
    pub rollout: Rollout,
}

pub const HEAVIEST_PLACE: usize = 2;

impl CaseModel {
    fn rolled(&self, place: usize, runner: &CaseRunner, braking_m: [f64; MAX_EQUIPMENT]) -> Rolled {
        let rollout = self.rollout(&Trial { braking_m, ..self.trial(runner) }, self.route().length_m);
        let is_braked = braking_m.iter().any(|height_m| *height_m > 0.0) || runner.entry.braked == Some(true);
        Rolled { place, runner: runner.clone(), is_braked, rollout }
    }

    /// Each runner of the pair rolls free, and again with `braking_m` if that takes anything from it.
    fn season(self, is_summer: bool, sections: Vec<SectionCheck>, braking_m: &[[f64; MAX_EQUIPMENT]]) -> Season {
        let (mut rolled, mut pair) = (Vec::new(), Vec::new());
        for place in 0..self.runners.len().max(braking_m.len()).min(2) {
            // A single runner follows itself.
            let runner = self.runners.get(place).unwrap_or(&self.runners[0]);
            if place < self.runners.len() {
                rolled.push(self.rolled(place, &runner.clone().unbraked(), [0.0; MAX_EQUIPMENT]));
            }
            let as_checked =
                self.rolled(place, runner, braking_m.get(place).copied().unwrap_or(runner.braking_m(self.route())));
            rolled.extend(as_checked.is_braked.then(|| as_checked.clone()));
            pair.extend((!sections.is_empty()).then_some(as_checked));
        }
        Season { is_summer, case: self, rolled, sections, pair }
    }

    fn summer(&self) -> Option<Season> {
        let summer = self.keys.summer?;
        let with_reserves = self.in_summer();
        let mut case = with_reserves.clone().unwrap_or_else(|| self.in_weather(summer).without_winters_braking());
        case.keys.track = Some(easiest_and_hardest(&case.routes).0 + 1);
        let verdict = Pair::of(&case).filter(|_| with_reserves.is_some()).map(|pair| pair.judge()).unwrap_or_default();
        let mut season = case.season(true, verdict.sections, &verdict.braking_m);
        let (case, heaviest) = (&season.case, self.heaviest_in(&summer));
        let stopping_m = case.braking_to_stop_m(case.route());
        let brakings_m = [[0.0; MAX_EQUIPMENT]].into_iter().chain(stopping_m);
        season.rolled.extend(brakings_m.map(|braking_m| case.rolled(HEAVIEST_PLACE, &heaviest, braking_m)));
        Some(season)
    }

    /// The winter, and the summer if the case has one.
    pub fn seasons(&self, check: &CheckResult) -> Vec<Season> {
        let winter = self.clone().season(false, check.sections.clone(), &check.pair_braking_m);
        [winter].into_iter().chain(self.summer()).collect()
    }
}
