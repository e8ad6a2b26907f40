//! Speed control on a sorting track: the park position, a second one, and skates.

use rand::{RngExt, SeedableRng};

use super::{ReleaseControl, TrackDesign};
use crate::rolling::{Air, AirLine, Cut, Motion, Roll, USUAL_TRACK_M_S, air_resistance, calm_air_factor};
use crate::stats::{Stream, normal};

/// A retarder lets go before it has stopped a cut.
const CREEP_M_S: f64 = 0.1;
/// Over less than this, nothing is gained or lost.
const LEAST_WAY_M: f64 = 0.05;

/// One cut's standard normal errors. It takes the same draws whatever the equipment, so that variants share them.
#[derive(Clone, Copy, Debug, Default)]
pub struct Luck {
    rollability: f64,
    free_length: f64,
    exit: f64,
    /// The seed of those that only a second position, skates or an error in the wind need. None for no errors.
    further: Option<u64>,
}

impl Luck {
    #[inline]
    pub fn draw(stream: &mut Stream) -> Self {
        let [rollability, free_length, exit] = [normal(stream), normal(stream), normal(stream)];
        Self { rollability, free_length, exit, further: Some(stream.random()) }
    }

    /// Of the second exit speed, the worker's judgement and the friction; then a uniform draw, for whether a skate is laid.
    fn further(&self) -> [f64; 4] {
        let stream = self.further.map(Stream::seed_from_u64);
        stream.map_or([0.0; 4], |mut own| [normal(&mut own), normal(&mut own), normal(&mut own), own.random()])
    }

    /// It has a stream of its own, so that giving the wind an error changes no other draw.
    fn wind(&self) -> f64 {
        self.further.map_or(0.0, |seed| normal(&mut Stream::seed_from_u64(!seed)))
    }
}

/// Where a cut's first axle is when its front coupler is at `front_m`.
pub(super) fn first_axle_m(cut: &Cut, front_m: f64) -> f64 {
    front_m - cut.overhang_m
}

impl TrackDesign {
    /// The energy height with which a cut should just reach the wagons, or the end of `reach_m`.
    fn aimed_height_m(&self, cut: &Cut, air: &Air, luck: &Luck, front_m: f64, free_m: f64, reach_m: f64) -> f64 {
        let keys = &self.keys.park_retarder;
        let misjudged_air = (keys.wind_sd_m_s > 0.0).then(|| air.with_more_headwind(keys.wind_sd_m_s * luck.wind()));
        let air = misjudged_air.as_ref().unwrap_or(air);
        let basic_n_kn = (cut.basic_n_kn + keys.rollability_sd_n_kn * luck.rollability).max(0.0);
        let estimate = Roll { basic_n_kn, ..Roll::new(&self.line, cut, air) };
        let target_m = (free_m + keys.free_length_sd_m * luck.free_length).min(reach_m).min(self.keys.length_m);
        let (from_m, length_m, aim_m) =
            (first_axle_m(cut, front_m), target_m - front_m, cut.energy_height_m(keys.aim_speed_m_s));
        if length_m < LEAST_WAY_M {
            return aim_m;
        }
        // Foreseen at a crawl, point retarders count with their slow strokes: they are there to take the surplus.
        let without_air_m =
            aim_m - estimate.mean_pull_at_a_crawl(from_m, from_m + length_m, CREEP_M_S) * length_m * 1e-3;
        let square_per_m = 2.0 * cut.reduced_gravity();
        let aim_square = square_per_m * aim_m;
        // The air's resistance is the first of these, plus the second times the square of the speed.
        let (offset_n_kn, per_square) = match calm_air_factor(cut, air) {
            Some(factor) => (0.0, factor),
            None => {
                // Air resistance depends on the speed being sought, so a rough answer gives the range of speeds.
                let rough_m = without_air_m + air_resistance(cut, USUAL_TRACK_M_S, air) * length_m * 1e-3;
                let line = AirLine::over(cut, air, aim_square, square_per_m * (rough_m.max(0.0) - aim_m));
                (line.at_start_n_kn - line.per_square * aim_square, line.per_square)
            }
        };
        // The air takes a share z of any further height, so the start needs (exp(z) − 1)/z times what is lost at the aim.
        let z = 1e-3 * square_per_m * per_square * length_m;
        let spread = 1.0 + z * (0.5 + z * (1.0 / 6.0 + z * (1.0 / 24.0 + z * (1.0 / 120.0))));
        aim_m + (without_air_m - aim_m + z * aim_m + offset_n_kn * length_m * 1e-3) * spread
    }

    fn aimed_speed_m_s(&self, cut: &Cut, height_m: f64) -> f64 {
        cut.speed_m_s(height_m)
            .clamp(self.keys.park_retarder.min_exit_speed_m_s, self.keys.park_retarder.max_exit_speed_m_s)
    }

    /// The speed that the park retarder is asked for, with the nearest wagons at `free_m`.
    pub fn wanted_speed_m_s(&self, cut: &Cut, air: &Air, luck: &Luck, free_m: f64) -> f64 {
        let keys = &self.keys.park_retarder;
        if keys.control == ReleaseControl::Fixed {
            return keys.exit_speed_m_s;
        }
        // A second position can only brake, so the first leaves it something to take.
        let second = self.keys.second_position.as_ref().filter(|second| (cut.length_m..free_m).contains(&second.at_m));
        let (further_m, surplus_m) = second.map_or((0.0, 0.0), |second| (second.at_m, second.power_m / 4.0));
        self.aimed_speed_m_s(
            cut,
            self.aimed_height_m(cut, air, luck, cut.length_m, free_m, keys.reach_m + further_m) + surplus_m,
        )
    }

    /// The speed that a retarder of ample power gives when asked for `wanted_m_s`.
    pub fn exit_speed_m_s(&self, wanted_m_s: f64, luck: &Luck) -> f64 {
        (wanted_m_s + self.keys.park_retarder.exit_sd_m_s * luck.exit).max(CREEP_M_S)
    }

    /// Rolls a released cut until it stops or meets what stands at `free_m`. Returns the beams' work too.
    pub(super) fn run_in(&self, cut: &Cut, air: &Air, luck: &Luck, exit_m_s: f64, free_m: f64) -> (Motion, f64) {
        let (keys, roll) = (&self.keys, Roll::new(&self.line, cut, air));
        let advance = |motion: &mut Motion, front_m| roll.run_in(keys.integrator, motion, first_axle_m(cut, front_m));
        let mut motion = Motion::new(first_axle_m(cut, cut.length_m), exit_m_s);
        let (mut braking_j, is_equipped) = (0.0, keys.second_position.is_some() || keys.skates.is_some());
        let [second_exit, judgement, friction, attendance] = if is_equipped { luck.further() } else { [0.0; 4] };
        if let Some(second) =
            keys.second_position.as_ref().filter(|second| (cut.length_m..free_m).contains(&second.at_m))
        {
            advance(&mut motion, second.at_m);
            let aimed_m =
                self.aimed_height_m(cut, air, luck, second.at_m, free_m, second.at_m + keys.park_retarder.reach_m);
            let exit_m_s =
                (self.aimed_speed_m_s(cut, aimed_m) + keys.park_retarder.exit_sd_m_s * second_exit).max(CREEP_M_S);
            let height_m = cut.energy_height_m(motion.speed_m_s);
            let taken_m = (height_m - cut.energy_height_m(exit_m_s)).clamp(0.0, second.power_m);
            motion.speed_m_s = cut.speed_m_s(height_m - taken_m);
            braking_j = cut.work_j(taken_m);
        }
        if let Some(skates) = keys.skates.as_ref().filter(|skates| attendance < skates.attended_share) {
            advance(&mut motion, free_m - skates.max_slide_m);
            let judged_m_s = motion.speed_m_s + skates.speed_sd_m_s * judgement;
            if judged_m_s > self.safe_speed_m_s && motion.speed_m_s <= skates.max_speed_m_s {
                // A skate carries one axle's share of the weight. The worker aims a little under the limit.
                let surplus_m = cut.energy_height_m(judged_m_s)
                    - cut.energy_height_m(self.safe_speed_m_s - skates.speed_sd_m_s.min(0.7));
                let room_m = (first_axle_m(cut, free_m) - motion.at_m).min(skates.max_slide_m);
                let slide_m = (surplus_m * cut.axle_count / skates.friction).min(room_m);
                let taken_m = (skates.friction + skates.friction_sd * friction).max(0.0) * slide_m / cut.axle_count;
                motion.speed_m_s = cut.speed_m_s(cut.energy_height_m(motion.speed_m_s) - taken_m);
            }
        }
        advance(&mut motion, free_m);
        (motion, braking_j)
    }
}
