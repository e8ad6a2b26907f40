//! The `averaged` method on a sorting track, where only the place and the speed matter.
//!
//! A track is straight and has few breaks, and with no time to keep, the state can be the square of the speed.
//! In a calm the force is linear in that, and in a wind nearly so. Most stretches between breaks then take one step.

use super::air_line::{AirLine, air_resistance_on_track, usual_air_slope};
use super::line::{EQUIPMENT, GRADIENT};
use super::retarder::resistance_per_joule;
use super::{Integrator, MAX_EQUIPMENT, Motion, Roll, calm_air_factor};

/// The longest step in a calm.
const CALM_STEP_M: f64 = 450.0;
/// The longest with a break under the cut.
const UNEVEN_STEP_M: f64 = 100.0;
/// The same from a control speed up, since point retarders may hold the cut in one part of the step and not in the other.
const UNEVEN_HELD_STEP_M: f64 = 20.0;
/// In a wind, a step is so short that the air takes at most about this share of a change in the square of the speed.
const MOST_AIR_SHARE: f64 = 0.3;

impl Roll<'_> {
    /// As [`Roll::advance`], on a sorting track. The motion's time is not kept.
    #[inline]
    pub fn run_in(&self, integrator: Integrator, motion: &mut Motion, to_m: f64) {
        if integrator == Integrator::Axle || motion.at_m >= to_m || motion.stopped() {
            return self.advance(integrator, motion, to_m, None);
        }
        // A fixed count of device settings lets the compiler drop or unroll their sums.
        match (calm_air_factor(self.cut, self.air), self.line.devices.len()) {
            (Some(factor), 0) => self.run_in_with::<true, 0>(factor, motion, to_m),
            (Some(factor), 1) => self.run_in_with::<true, 1>(factor, motion, to_m),
            (Some(factor), _) => self.run_in_with::<true, MAX_EQUIPMENT>(factor, motion, to_m),
            (None, 0) => self.run_in_with::<false, 0>(0.0, motion, to_m),
            (None, 1) => self.run_in_with::<false, 1>(0.0, motion, to_m),
            (None, _) => self.run_in_with::<false, MAX_EQUIPMENT>(0.0, motion, to_m),
        }
    }

    /// The mean gradient under a cut as it moves between two points of a sorting track, less its own resistance and
    /// that of point retarders' slow strokes.
    #[inline]
    pub fn mean_pull_at_a_crawl(&self, from_m: f64, to_m: f64, crawl_m_s: f64) -> f64 {
        let cut = self.cut;
        let swept = self.line.swept_sums([from_m + cut.overhang_m, to_m + cut.overhang_m], cut.length_m);
        let devices = self.line.devices.iter().enumerate();
        let strokes = devices.map(|(index, device)| swept(EQUIPMENT + index) * device.stroke_j(crawl_m_s));
        (swept(GRADIENT) - strokes.sum::<f64>() * resistance_per_joule(cut)) / ((to_m - from_m) * cut.length_m)
            - cut.snow_n_kn
            - self.basic_n_kn
    }

    fn run_in_with<const CALM: bool, const SETTINGS: usize>(&self, air_factor: f64, motion: &mut Motion, to_m: f64) {
        let (cut, pieces) = (self.cut, &self.line.pieces[..]);
        let devices = &self.line.devices[..if SETTINGS < MAX_EQUIPMENT { SETTINGS } else { self.line.devices.len() }];
        let (per_length, per_joule, resistance) =
            (1.0 / cut.length_m, resistance_per_joule(cut), self.basic_n_kn + cut.snow_n_kn);
        let square_per_n_kn_m = cut.reduced_gravity() * 0.002;
        let even_step_m =
            if CALM { CALM_STEP_M } else { MOST_AIR_SHARE / (square_per_n_kn_m * usual_air_slope(cut, self.air)) };
        let (mut front_m, last_m) = (motion.at_m + cut.overhang_m, to_m + cut.overhang_m);
        let (mut front, mut rear) =
            (self.line.piece_index(front_m + 1e-9), self.line.piece_index(front_m - cut.length_m + 1e-9));
        let (mut square, mut boost_mm) = (motion.speed_m_s * motion.speed_m_s, 0.0);
        while front_m < last_m && square > 0.0 {
            let (ahead, behind) = (&pieces[front], &pieces[rear]);
            let breaks_m = [ahead.to_m, behind.to_m + cut.length_m];
            let is_worked = |control_m_s: f64| control_m_s > 0.0 && square >= control_m_s * control_m_s;
            let may_be_held = devices.iter().any(|device| is_worked(device.control_speed_m_s));
            let steps_m =
                [even_step_m, least(even_step_m, if may_be_held { UNEVEN_HELD_STEP_M } else { UNEVEN_STEP_M })];
            let end_m =
                least(least(breaks_m[0], breaks_m[1]), least(front_m + steps_m[usize::from(front != rear)], last_m));
            // Between breaks, what lies under the cut changes evenly, so its mean is that at the middle.
            let middle_m = 0.5 * (front_m + end_m);
            let (into_ahead_m, into_behind_m) = (middle_m - ahead.from_m, middle_m - cut.length_m - behind.from_m);
            let mean = |channel: usize| {
                let to_front = ahead.sum[channel] + into_ahead_m * ahead.density[channel];
                (to_front - behind.sum[channel] - into_behind_m * behind.density[channel]) * per_length
            };
            let pull = mean(GRADIENT) - resistance;
            while front_m < end_m && square > 0.0 {
                // What the devices take and give just above and just below this speed, and where that next changes.
                let (mut above, mut below) = ([0.0, 0.0, f64::INFINITY], [0.0; 3]);
                for (index, device) in devices.iter().enumerate() {
                    let (per_m, control) =
                        (mean(EQUIPMENT + index), device.control_speed_m_s * device.control_speed_m_s);
                    if per_m < 1e-7 {
                        continue;
                    }
                    for (side, is_working) in [(&mut above, square >= control), (&mut below, square > control)] {
                        let taken = per_m * per_joule * if is_working { device.working_j } else { device.slow_j };
                        (side[0], side[1]) = (side[0] + taken, side[1] - least(taken, 0.0));
                    }
                    above[2] = if control > square { least(above[2], control) } else { above[2] };
                    below[2] = if control < square { control } else { below[2] };
                }
                let first_air = if CALM { air_factor * square } else { air_resistance_on_track(cut, square, self.air) };
                let (net, length_m) = (pull - first_air, end_m - front_m);
                if (below[0]..=above[0]).contains(&net) {
                    // Held at the control speed: slow and working strokes mix so as to cancel the net force.
                    if below[1] > 0.0 {
                        let slow_share = (above[0] - net) / (above[0] - below[0]).max(1e-12);
                        boost_mm += (above[1] + slow_share * (below[1] - above[1])) * length_m;
                    }
                    front_m = end_m;
                    break;
                }
                let [taken, boost, bound] = if net > above[0] { above } else { below };
                let (first_force, room) = (net - taken, bound - square);
                let air = if CALM {
                    AirLine { at_start_n_kn: first_air, per_square: air_factor }
                } else {
                    let guess = square_per_n_kn_m * first_force * length_m;
                    AirLine::over(cut, self.air, square, if guess.abs() < room.abs() { guess } else { room })
                };
                let force = pull - air.at_start_n_kn - taken;
                // The series of 1 − exp(−z).
                let z = square_per_n_kn_m * air.per_square * length_m;
                let change =
                    square_per_n_kn_m * force * length_m * (1.0 - z * (0.5 - z * (1.0 / 6.0 - z * (1.0 / 24.0))));
                // Where the line turns the force round, the cut is at the speed that the wind holds it to.
                let change = if CALM || force * first_force > 0.0 { change } else { 0.0 };
                if change.abs() < room.abs() {
                    (square, front_m, boost_mm) = (square + change, end_m, boost_mm + boost * length_m);
                    break;
                }
                // The line is least true near a stand. A cut that would start again from one only halves its speed here.
                let creeps_on = !CALM && bound == 0.0 && pull - taken > air_resistance_on_track(cut, 0.0, self.air);
                let bound = if creeps_on { 0.25 * square } else { bound };
                // The series of −ln(1 − w).
                let per_force = (bound - square) / force;
                let w = air.per_square * per_force;
                let rolled_m = least(
                    per_force * 1e3 * cut.energy_height_m(1.0) * (1.0 + w * (0.5 + w * (1.0 / 3.0 + 0.25 * w))),
                    length_m,
                );
                (square, front_m, boost_mm) = (bound, front_m + rolled_m, boost_mm + boost * rolled_m);
            }
            front += usize::from(breaks_m[0] <= end_m);
            rear += usize::from(breaks_m[1] <= end_m);
        }
        motion.at_m = if square > 0.0 { to_m } else { front_m - cut.overhang_m };
        motion.speed_m_s = square.sqrt();
        motion.boost_j += cut.work_j(boost_mm * 1e-3);
    }
}

/// Unlike `f64::min`, it does not look for NaN, and is one instruction.
#[inline(always)]
fn least(one: f64, other: f64) -> f64 {
    if one < other { one } else { other }
}
