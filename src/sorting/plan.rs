//! A plan, and what stands where as it is carried out.

use serde::Serialize;

use super::norm::{SortingNorm, taking_min};
use crate::working::{Sum, Working};

/// One step of a plan for sorting a train.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct SortStep {
    /// The tracks that are taken whole, from 1. The first one's wagons are at the far end. In the first step there are
    /// none, since the locomotive holds the train.
    pub take: Vec<usize>,
    /// A track for each wagon in hand, from the far end. In the last step there are none: that is the finished train.
    pub to: Vec<usize>,
    /// Its taking and its setting out.
    pub minutes: f64,
}

#[derive(Clone, Debug, Default)]
pub struct Plan {
    pub minutes: f64,
    pub steps: Vec<SortStep>,
}

/// Wagons go by their places in the train as it first stood, from 0.
pub struct Stage<'a> {
    pub step: &'a SortStep,
    /// After the taking, from the far end.
    pub in_hand: &'a [usize],
    /// How many of those came from each track that was taken.
    pub taken: &'a [usize],
    /// After the setting out, from each track's far end.
    pub tracks: &'a [Vec<usize>],
}

impl Stage<'_> {
    pub fn minutes(&self, norm: SortingNorm, working: &mut Working) -> f64 {
        let mut sum = Sum::default();
        if let [_, hauled @ ..] = self.taken {
            let minutes = taking_min(self.taken.len(), hauled.iter().sum(), working);
            sum.add_last(working, 1.0, minutes);
        }
        if !self.step.to.is_empty() {
            let cuts = self.step.to.chunk_by(usize::eq).count();
            let minutes = norm.setting_out_min(cuts, self.step.to.len(), working);
            sum.add_last(working, 1.0, minutes);
        }
        sum.step(working, "t_step")
    }
}

impl Plan {
    /// Gives the steps their minutes.
    pub(super) fn timed(steps: Vec<SortStep>, norm: SortingNorm) -> Self {
        let (mut plan, mut minutes) = (Self { minutes: 0.0, steps }, Vec::new());
        plan.carry_out(|stage| minutes.push(stage.minutes(norm, &mut Working::unkept())));
        plan.minutes = minutes.iter().sum::<f64>() + 0.0;
        for (step, minutes) in plan.steps.iter_mut().zip(minutes) {
            step.minutes = minutes;
        }
        plan
    }

    /// The highest number of a track that it uses.
    pub fn tracks_used(&self) -> usize {
        self.steps.iter().flat_map(|step| &step.take).copied().max().unwrap_or(0)
    }

    /// Tells `each` of every step as it ends.
    pub fn carry_out(&self, mut each: impl FnMut(Stage)) {
        let mut tracks = vec![Vec::new(); self.tracks_used()];
        let mut in_hand = Vec::from_iter(0..self.steps.first().map_or(0, |first| first.to.len()));
        let mut taken = Vec::new();
        for step in &self.steps {
            for track in &step.take {
                taken.push(tracks[track - 1].len());
                in_hand.append(&mut tracks[track - 1]);
            }
            for (wagon, track) in in_hand.iter().zip(&step.to) {
                tracks[track - 1].push(*wagon);
            }
            each(Stage { step, in_hand: &in_hand, taken: &taken, tracks: &tracks });
            in_hand.clear();
            taken.clear();
        }
    }
}
