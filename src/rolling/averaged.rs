//! The fast method: a cut's weight is spread over its length, and devices act as a density.
//!
//! The line holds the second integral of everything on it, so the mean over a cut's length and a
//! step of any size is exact, and only the resistances that depend on speed limit the step.

use super::line::{CURVES, Channels, EQUIPMENT};
use super::retarder::resistance_per_joule;
use super::{Line, Motion, Roll, Trace};

/// The longest step on a descent, and on a sorting track.
const DESCENT_STEP_M: f64 = 20.0;
const TRACK_STEP_M: f64 = 100.0;
/// Breaks nearer than this are stepped over, since a tiny step loses precision.
const LEAST_STEP_M: f64 = 0.05;

/// Short steps near the crest, where the speed changes most, keep the running time right.
pub(super) fn descent_step_m(at_m: f64) -> f64 {
    (0.3 * at_m).clamp(2.5, DESCENT_STEP_M)
}

/// Calls a method for as many channels as the line uses. Most use few, and a fixed count lets the compiler unroll the sums.
macro_rules! by_channels {
    ($roll:ident.$method:ident($($argument:expr),*)) => {
        match $roll.line.beam_count + $roll.line.devices.len() {
            0..=1 => $roll.$method::<{ EQUIPMENT + 1 }>($($argument),*),
            2..=3 => $roll.$method::<{ EQUIPMENT + 3 }>($($argument),*),
            _ => $roll.$method::<{ EQUIPMENT + super::MAX_EQUIPMENT }>($($argument),*),
        }
    };
}

/// The pieces under a cut's two ends. They only move forwards.
struct Ends<'a> {
    line: &'a Line,
    front: usize,
    rear: usize,
    overhang_m: f64,
    length_m: f64,
}

impl Ends<'_> {
    /// The first `N` channels' integrals, summed over the cut's length.
    #[inline(always)]
    fn sums<const N: usize>(&mut self, first_axle_m: f64) -> [f64; N] {
        let (pieces, front_m) = (&self.line.pieces, first_axle_m + self.overhang_m);
        let rear_m = front_m - self.length_m;
        while pieces[self.front].to_m <= front_m + 1e-9 {
            self.front += 1;
        }
        while pieces[self.rear].to_m <= rear_m + 1e-9 {
            self.rear += 1;
        }
        let (front, rear) = (&pieces[self.front], &pieces[self.rear]);
        std::array::from_fn(|at| {
            front.double_sum[at] + front.double_sum_gain(at, front_m)
                - rear.double_sum[at]
                - rear.double_sum_gain(at, rear_m)
        })
    }

    /// Where the first axle will be when either end next meets a break.
    fn next_break_m(&self) -> f64 {
        let pieces = &self.line.pieces;
        pieces[self.front].to_m.min(pieces[self.rear].to_m + self.length_m) - self.overhang_m
    }
}

/// What the devices do just above and just below one speed, and where that next changes.
struct Regime {
    above_n_kn: f64,
    below_n_kn: f64,
    next_above_m_s: f64,
    next_below_m_s: f64,
    boost_above_n_kn: f64,
    boost_below_n_kn: f64,
}

impl Roll<'_> {
    fn ends(&self, first_axle_m: f64) -> Ends<'_> {
        let (line, front_m) = (self.line, first_axle_m + self.cut.overhang_m);
        let (front, rear) = (line.piece_index(front_m), line.piece_index(front_m - self.cut.length_m));
        Ends { line, front, rear, overhang_m: self.cut.overhang_m, length_m: self.cut.length_m }
    }

    pub(super) fn mean_over_length(&self, channel: usize, first_axle_m: f64) -> f64 {
        let front_m = first_axle_m + self.cut.overhang_m;
        (self.line.sum_at(channel, front_m) - self.line.sum_at(channel, front_m - self.cut.length_m))
            / self.cut.length_m
    }

    /// The energy height gained between two points at about `speed_m_s`, in one step: what a control system foresees.
    pub fn foreseen_gain_m(&self, from_m: f64, to_m: f64, speed_m_s: f64) -> f64 {
        let length_m = to_m - from_m;
        if length_m < LEAST_STEP_M {
            return 0.0;
        }
        let density = self.mean_between(from_m, to_m);
        let devices = self.regime(&density, speed_m_s, resistance_per_joule(self.cut)).below_n_kn;
        (self.pull(&density) - self.basic_n_kn - self.drag(density[CURVES], speed_m_s) - devices) * length_m / 1000.0
    }

    /// What acts on the cut between two points, on average.
    pub(super) fn mean_between(&self, from_m: f64, to_m: f64) -> Channels {
        by_channels!(self.mean_density(from_m, to_m.max(from_m + LEAST_STEP_M)))
    }

    pub(super) fn advance_averaged(&self, motion: &mut Motion, to_m: f64, trace: Option<&mut Trace>) {
        by_channels!(self.advance_with(motion, to_m, trace));
    }

    fn mean_density<const N: usize>(&self, from_m: f64, to_m: f64) -> Channels {
        self.density_between(&self.ends(from_m).sums::<N>(from_m), &self.ends(to_m).sums(to_m), to_m - from_m)
    }

    #[inline(always)]
    fn density_between<const N: usize>(&self, before: &[f64; N], after: &[f64; N], length_m: f64) -> Channels {
        let spread = 1.0 / (length_m * self.cut.length_m);
        std::array::from_fn(|at| if at < N { (after[at] - before[at]) * spread } else { 0.0 })
    }

    fn advance_with<const N: usize>(&self, motion: &mut Motion, to_m: f64, mut trace: Option<&mut Trace>) {
        let mut ends = self.ends(motion.at_m);
        let mut before = ends.sums::<N>(motion.at_m);
        let (square_per_n_kn_m, per_joule) = (self.cut.reduced_gravity() / 500.0, resistance_per_joule(self.cut));
        while to_m - motion.at_m > 1e-6 && !motion.stopped() {
            let stride_m = if self.line.is_descent {
                descent_step_m(motion.at_m)
            } else {
                (ends.next_break_m() - motion.at_m).clamp(LEAST_STEP_M, TRACK_STEP_M)
            };
            let end_m = (motion.at_m + stride_m).min(to_m);
            let after = ends.sums::<N>(end_m);
            let density = self.density_between(&before, &after, end_m - motion.at_m);
            before = after;
            let pull = self.pull(&density) - self.basic_n_kn;
            while motion.at_m < end_m && !motion.stopped() {
                let regime = self.regime(&density, motion.speed_m_s, per_joule);
                self.step_in(&regime, motion, end_m, pull, density[CURVES], square_per_n_kn_m);
                trace.iter_mut().for_each(|trace| trace.0.push(*motion));
            }
        }
        if !motion.stopped() {
            motion.at_m = to_m;
        }
    }

    #[inline(always)]
    fn regime(&self, density: &Channels, speed_m_s: f64, per_joule: f64) -> Regime {
        let mut regime = Regime {
            above_n_kn: 0.0,
            below_n_kn: 0.0,
            next_above_m_s: f64::INFINITY,
            next_below_m_s: 0.0,
            boost_above_n_kn: 0.0,
            boost_below_n_kn: 0.0,
        };
        for (device, per_m) in self.line.devices.iter().zip(&density[EQUIPMENT + self.line.beam_count..]) {
            if *per_m < 1e-7 {
                continue;
            }
            let control_m_s = device.control_speed_m_s;
            let above = per_m * per_joule * if speed_m_s >= control_m_s { device.working_j } else { device.slow_j };
            let below = per_m * per_joule * device.stroke_j(speed_m_s);
            regime.above_n_kn += above;
            regime.below_n_kn += below;
            regime.boost_above_n_kn -= above.min(0.0);
            regime.boost_below_n_kn -= below.min(0.0);
            if control_m_s > speed_m_s {
                regime.next_above_m_s = regime.next_above_m_s.min(control_m_s);
            } else if control_m_s < speed_m_s {
                regime.next_below_m_s = control_m_s;
            }
        }
        regime
    }

    /// Moves to `end_m`, or to where the speed meets a control speed or zero.
    #[inline(always)]
    fn step_in(
        &self,
        regime: &Regime,
        motion: &mut Motion,
        end_m: f64,
        pull: f64,
        curves: f64,
        square_per_n_kn_m: f64,
    ) {
        let (start, length_m) = (*motion, end_m - motion.at_m);
        let speed = start.speed_m_s;
        let net = pull - self.drag(curves, speed);
        let (devices, bound_m_s, boost_n_kn) = if net > regime.above_n_kn {
            (regime.above_n_kn, regime.next_above_m_s, regime.boost_above_n_kn)
        } else if net < regime.below_n_kn {
            (regime.below_n_kn, regime.next_below_m_s, regime.boost_below_n_kn)
        } else {
            // Held at the control speed: slow and working strokes mix so as to cancel the net force.
            let slow_share = (regime.above_n_kn - net) / (regime.above_n_kn - regime.below_n_kn).max(1e-12);
            (net, speed, regime.boost_above_n_kn + slow_share * (regime.boost_below_n_kn - regime.boost_above_n_kn))
        };
        let (square, room) = (speed * speed, bound_m_s * bound_m_s - speed * speed);
        let first_guess = square_per_n_kn_m * (net - devices) * length_m;
        let guess = if first_guess.abs() < room.abs() { first_guess } else { room };
        let change = square_per_n_kn_m * (pull - self.drag(curves, (square + guess / 2.0).sqrt()) - devices) * length_m;
        if change * guess <= 0.0 {
            motion.glide(length_m, speed);
            motion.at_m = end_m;
        } else if change.abs() < room.abs() {
            motion.glide(length_m, (square + change).sqrt());
            motion.at_m = end_m;
        } else {
            motion.glide(length_m * room / change, bound_m_s);
        }
        motion.boost_j += self.cut.work_j(boost_n_kn * (motion.at_m - start.at_m) / 1000.0);
    }
}
