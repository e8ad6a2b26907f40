//! The wagons that stand on one sorting track.

use super::release::first_axle_m;
use super::{Luck, TrackDesign};
use crate::rolling::{Air, Cut, Motion, Roll};

/// Coupled wagons that stand short of the far end.
#[derive(Clone, Debug)]
struct Group {
    front_m: f64,
    cut: Cut,
}

/// What became of a cut.
#[derive(Clone, Copy, Debug)]
pub struct Outcome {
    /// None if it stopped short and left a window.
    pub coupling_m_s: Option<f64>,
    pub boost_j: f64,
    pub braking_j: f64,
}

/// Where coupled wagons stand, from the park retarder.
#[derive(Clone, Copy, Debug, serde::Serialize)]
pub struct Standing {
    pub from_m: f64,
    pub to_m: f64,
}

#[derive(Clone, Debug, Default)]
pub struct Track {
    length_m: f64,
    /// The length of the wagons that are held at the far end.
    held_m: f64,
    /// The other wagons, furthest first.
    groups: Vec<Group>,
    wagons_m: f64,
    /// Kept with each change, since it is asked for far more often.
    free_m: f64,
}

/// A track as it was before a cut landed: enough to take that back.
#[derive(Default)]
pub struct Before {
    held_m: f64,
    wagons_m: f64,
    untouched: usize,
    /// The nearest first.
    struck: Vec<Group>,
}

/// The speed at which a cut and the standing wagons that it strikes move on, conserving momentum.
pub(super) fn joint_speed_m_s(moving: &Cut, speed_m_s: f64, standing: &Cut) -> f64 {
    speed_m_s * moving.inertia_t() / (moving.inertia_t() + standing.inertia_t())
}

/// From the retarder to the nearest of these groups; with none, to the held wagons at `held_from_m`.
fn free_up_to_m(groups: &[Group], held_from_m: f64) -> f64 {
    groups.last().map_or(held_from_m, |group| group.front_m - group.cut.length_m)
}

impl Track {
    pub fn new(length_m: f64) -> Self {
        Self { length_m, held_m: 0.0, groups: Vec::new(), wagons_m: 0.0, free_m: length_m }
    }

    /// Takes back the cut whose landing was noted in `before`.
    pub fn take_back(&mut self, before: &mut Before) {
        (self.held_m, self.wagons_m) = (before.held_m, before.wagons_m);
        self.groups.truncate(before.untouched);
        self.groups.extend(before.struck.drain(..).rev());
        self.measure();
    }

    /// From the retarder to the nearest wagons.
    pub fn free_m(&self) -> f64 {
        self.free_m
    }

    fn measure(&mut self) {
        self.free_m = free_up_to_m(&self.groups, self.length_m - self.held_m);
    }

    /// The length that is left once the windows are closed.
    pub fn room_m(&self) -> f64 {
        self.length_m - self.wagons_m
    }

    pub fn windows_m(&self) -> f64 {
        if self.groups.is_empty() { 0.0 } else { (self.room_m() - self.free_m()).max(0.0) }
    }

    /// The wagons' length over the length from the nearest wagon to the far end.
    pub fn fill_share(&self) -> f64 {
        self.wagons_m / (self.wagons_m + self.windows_m())
    }

    pub fn standing(&self) -> Vec<Standing> {
        let held = Standing { from_m: self.length_m - self.held_m, to_m: self.length_m };
        let groups = self
            .groups
            .iter()
            .map(|group| Standing { from_m: group.front_m - group.cut.length_m, to_m: group.front_m });
        (self.held_m > 0.0).then_some(held).into_iter().chain(groups).collect()
    }

    /// Pushes or pulls everything to the far end. Returns the metres of window closed.
    pub fn close_up(&mut self) -> f64 {
        let closed_m = self.windows_m();
        self.groups.clear();
        self.held_m = self.wagons_m;
        self.measure();
        closed_m
    }

    /// Pushes the nearest wagons on, with those that they meet, until `free_m` is free or no window is left.
    /// Returns the metres of window closed.
    pub fn push_clear(&mut self, free_m: f64) -> f64 {
        if free_m >= self.room_m() {
            return self.close_up();
        }
        let closed_m = free_m - self.free_m();
        let Some(mut pushed) = self.groups.pop_if(|_| closed_m > 0.0) else { return 0.0 };
        while let Some(mut met) =
            self.groups.pop_if(|next| next.front_m - next.cut.length_m <= free_m + pushed.cut.length_m)
        {
            met.cut.couple(&pushed.cut);
            pushed = met;
        }
        self.groups.push(Group { front_m: free_m + pushed.cut.length_m, ..pushed });
        self.measure();
        closed_m
    }

    /// Takes the furthest wagons away and pulls the rest down. Returns the metres of window closed.
    pub fn take_away(&mut self, length_m: f64) -> f64 {
        let closed_m = self.close_up();
        // Sums of lengths leave rounding, which must not pass for a wagon.
        self.wagons_m = Some(self.wagons_m - length_m).filter(|left_m| *left_m > 1e-6).unwrap_or(0.0);
        self.held_m = self.wagons_m;
        self.measure();
        closed_m
    }

    /// Adds wagons at the far end of a track that has no windows.
    pub fn stack(&mut self, length_m: f64) {
        self.wagons_m += length_m;
        self.held_m += length_m;
        self.measure();
    }

    /// A locomotive sets a cut against the nearest wagons.
    pub fn set(&mut self, cut: &Cut) {
        self.wagons_m += cut.length_m;
        match self.groups.last_mut() {
            Some(group) => group.cut.couple(cut),
            None => self.held_m += cut.length_m,
        }
        self.measure();
    }

    /// Rolls in a cut for which there is free length, from just clear of the retarder. `before` notes what it changes.
    pub fn receive(
        &mut self,
        design: &TrackDesign,
        cut: &Cut,
        (air, luck): (&Air, &Luck),
        exit_m_s: f64,
        mut before: Option<&mut Before>,
    ) -> Outcome {
        if let Some(before) = &mut before {
            (before.held_m, before.wagons_m, before.untouched) = (self.held_m, self.wagons_m, self.groups.len());
            before.struck.clear();
        }
        let (mut motion, braking_j) = design.run_in(cut, air, luck, exit_m_s, self.free_m());
        self.wagons_m += cut.length_m;
        if motion.stopped() {
            self.groups.push(Group { front_m: motion.at_m + cut.overhang_m, cut: cut.clone() });
            self.measure();
            return Outcome { coupling_m_s: None, boost_j: motion.boost_j, braking_j };
        }
        // The groups from `standing` on have been struck, and the first of them holds all that moves.
        let (coupling_m_s, mut standing) = (Some(motion.speed_m_s), self.groups.len());
        while !motion.stopped() {
            let (ahead, moving) = self.groups.split_at_mut(standing);
            let moving = moving.first().map_or(cut, |group| &group.cut);
            let Some((struck, further)) = ahead.split_last_mut() else {
                self.held_m += moving.length_m;
                self.groups.clear();
                break;
            };
            standing -= 1;
            if let Some(before) = &mut before {
                before.struck.push(struck.clone());
                before.untouched = standing;
            }
            let speed_m_s =
                if design.keys.push_through { joint_speed_m_s(moving, motion.speed_m_s, &struck.cut) } else { 0.0 };
            struck.cut.couple(moving);
            let free_m = free_up_to_m(further, self.length_m - self.held_m);
            motion = Motion { at_m: first_axle_m(&struck.cut, struck.front_m), speed_m_s, ..motion };
            Roll::new(&design.line, &struck.cut, air).run_in(
                design.keys.integrator,
                &mut motion,
                first_axle_m(&struck.cut, free_m),
            );
            struck.front_m = motion.at_m + struck.cut.overhang_m;
        }
        self.groups.truncate(standing + 1);
        self.measure();
        Outcome { coupling_m_s, boost_j: motion.boost_j, braking_j }
    }
}
