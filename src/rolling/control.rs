//! Automatic control of the descent's beam retarders, for one cut.
//!
//! Each position releases the cut so that it runs the next stretch as fast as the pace runner
//! does, which keeps the intervals that cuts had at the crest. Two bounds override that: the cut
//! keeps the energy to reach its track, and it sheds what the later positions could not.

use super::course::Stretch;
use super::course_table::Course;
use super::route::{BeamKeys, Route};
use super::{Air, Cut, Integrator, MAX_EQUIPMENT, Motion, Roll, Trace};
use crate::stats::{Stream, normal};

/// No descent position releases a cut slower than this.
const LEAST_EXIT_M_S: f64 = 1.5;

settings! {
    /// The automatic control of the descent.
    struct ControlKeys {
        /// Error of the estimate of a cut's basic resistance. Assumed.
        rollability_sd_n_kn: f64 [0, 5] = 0.4 => UNPRICED | ASSUMED,
        /// Error of a descent position's exit speed. Assumed.
        exit_sd_m_s: f64 [0, 2] = 0.25 => UNPRICED | ASSUMED,
        /// Time to throw a switch. With less reserve the second cut follows the first.
        switch_throw_s: f64 [0, 10] = 0.55 => UNPRICED,
        /// The runner whose speed all cuts are braked to: a catalogue name or a file. Assumed.
        pace_runner: String = "very_bad".into() => WORKING | ASSUMED,
        /// Energy height kept in hand against errors, both ways, for the park position. Assumed.
        margin_m: f64 [0, 2] = 0.25 => WORKING | ASSUMED,
    }
}

/// The errors that one cut meets. They are drawn whatever the hump, so that variants share them.
#[derive(Clone, Copy, Default)]
pub struct Errors {
    rollability_n_kn: f64,
    exit_m_s: [f64; 3],
}

impl Errors {
    fn estimate_n_kn(&self, cut: &Cut) -> f64 {
        (cut.basic_n_kn + self.rollability_n_kn).max(0.0)
    }

    /// The cut as the control believes it to be.
    pub fn believed(&self, cut: &Cut) -> Cut {
        let mut believed = cut.clone();
        believed.basic_n_kn = self.estimate_n_kn(cut);
        believed
    }

    pub fn draw(keys: &ControlKeys, stream: &mut Stream) -> Self {
        Self {
            rollability_n_kn: keys.rollability_sd_n_kn * normal(stream),
            exit_m_s: std::array::from_fn(|_| keys.exit_sd_m_s * normal(stream)),
        }
    }
}

/// The pace runner's mean speed after each descent position.
#[derive(Clone, Copy, Debug, Default)]
pub struct Pace {
    pub(super) after_m_s: [f64; MAX_EQUIPMENT],
}

impl Pace {
    /// Rolls the pace runner unbraked, and leaves its way in `trace`.
    pub fn new(route: &Route, runner: &Cut, air: &Air, humping_speed_m_s: f64, trace: &mut Trace) -> Self {
        let roll = Roll::new(&route.line, runner, air);
        let mut motion = start(&roll, route, humping_speed_m_s, trace);
        roll.advance(Integrator::Averaged, &mut motion, route.track_start_m(), Some(trace));
        Self::of_trace(route, runner, trace)
    }

    /// The same by the route's table, in a wind that is tabulated too: each train then needs a pace of its own.
    pub fn tabulated(route: &Route, runner: &Cut, air: &Air, humping_speed_m_s: f64, trace: &mut Trace) -> Self {
        let roll = Roll::new(&route.line, runner, air);
        if air.table.is_some()
            && let Some(course) = route.course(runner)
            && let Some((next, mut motion)) = course.start(&roll, humping_speed_m_s, trace)
        {
            let last_leg = (route.keys.beam_retarders.len(), route.track_start_m() + runner.wheelbase_m);
            course.advance(&roll, next, last_leg, &mut motion, trace);
            Self::of_trace(route, runner, trace)
        } else {
            Self::new(route, runner, air, humping_speed_m_s, trace)
        }
    }

    fn of_trace(route: &Route, runner: &Cut, trace: &Trace) -> Self {
        let mut pace = Self::default();
        for index in 0..route.descent_beams().len() {
            let (from_m, to_m) = Stretch::Paced.ends_m(route, index, runner);
            let to_m = to_m.max(from_m + 1.0);
            let time_s = trace.time_s(to_m).zip(trace.time_s(from_m)).map(|(end, start)| end - start);
            pace.after_m_s[index] = time_s.map_or(0.0, |time_s| (to_m - from_m) / time_s).max(LEAST_EXIT_M_S);
        }
        pace
    }
}

/// Starts a trace whose time is zero when the first axle is on the crest.
fn start(roll: &Roll, route: &Route, speed_m_s: f64, trace: &mut Trace) -> Motion {
    let motion = match roll.detach_m(Integrator::Averaged, speed_m_s, route.track_start_m()) {
        Some(at_m) => Motion { time_s: at_m / speed_m_s, ..Motion::new(at_m, speed_m_s) },
        None => Motion::default(),
    };
    trace.0.clear();
    trace.0.push(motion);
    motion
}

/// How a cut came down.
#[derive(Clone, Copy, Debug)]
pub struct Arrival {
    /// Where its last axle is clear of the park position, with that released; or where it stopped.
    pub motion: Motion,
    pub braking_m: [f64; MAX_EQUIPMENT],
    pub excess_entries: u32,
}

/// What the control knows when a cut leaves the crest.
pub struct Control<'a> {
    pub keys: &'a ControlKeys,
    pub pace: &'a Pace,
    pub air: &'a Air,
    pub humping_speed_m_s: f64,
    /// The speed at which the park position should release the cut.
    pub wanted_m_s: f64,
    pub errors: Errors,
}

impl Control<'_> {
    pub fn roll(&self, route: &Route, cut: &Cut, trace: &mut Trace) -> Arrival {
        let (roll, course) = (Roll::new(&route.line, cut, self.air), route.course(cut));
        match course.as_deref().and_then(|course| Some((course, course.start(&roll, self.humping_speed_m_s, trace)?))) {
            Some((course, (next, motion))) => self.descend(route, roll, (Some((course, next)), motion), 0.0, trace),
            None => self.descend(
                route,
                roll.clone(),
                (None, start(&roll, route, self.humping_speed_m_s, trace)),
                0.0,
                trace,
            ),
        }
    }

    /// Goes on from the end of a trace. Positions that end before it do nothing more.
    pub fn roll_on(&self, route: &Route, cut: &Cut, trace: &mut Trace) -> Arrival {
        self.descend(route, Roll::new(&route.line, cut, self.air), (None, trace.last()), trace.last().at_m, trace)
    }

    /// `place` is the cut's next step in its table, while it keeps to one.
    fn descend(
        &self,
        route: &Route,
        mut roll: Roll,
        (mut place, mut motion): (Option<(&Course, usize)>, Motion),
        passed_m: f64,
        trace: &mut Trace,
    ) -> Arrival {
        let (cut, beams, mut excess_entries) = (roll.cut, &route.keys.beam_retarders, 0);
        let legs = beams.iter().map(Some).chain([None]).enumerate();
        for (index, beam) in legs.filter(|own| own.1.is_none_or(|beam| beam.end_m() > passed_m)) {
            let to_m = beam.map_or_else(|| route.track_start_m() + cut.wheelbase_m, |beam| beam.at_m);
            match place {
                Some((course, next)) => {
                    place = course.advance(&roll, next, (index, to_m), &mut motion, trace).map(|next| (course, next))
                }
                None => roll.advance(Integrator::Averaged, &mut motion, to_m, Some(trace)),
            }
            let Some(beam) = beam else { break };
            excess_entries += u32::from(beam.entry_limit_m_s.is_some_and(|limit| motion.speed_m_s > limit));
            if index < route.descent_beams().len() && !motion.stopped() {
                let gain_m = |stretch: Stretch, speed_m_s| match place {
                    Some((course, _)) => course.gain_m(&roll, index, stretch, speed_m_s),
                    None => {
                        let (from_m, to_m) = stretch.ends_m(route, index, cut);
                        roll.foreseen_gain_m(from_m.max(motion.at_m), to_m, speed_m_s)
                    }
                };
                let misjudged_n_kn = self.errors.estimate_n_kn(cut) - cut.basic_n_kn;
                let foreseen_m = |stretch: Stretch, speed_m_s| {
                    let length_m =
                        place.map_or_else(|| stretch.length_m(route, index, cut), |own| own.0.length_m(index, stretch));
                    gain_m(stretch, speed_m_s) - 1e-3 * misjudged_n_kn * length_m
                };
                let error_m_s = self.errors.exit_m_s[index % self.errors.exit_m_s.len()];
                let exit_m_s = (self.exit_speed_m_s(route, cut, index, foreseen_m) + error_m_s).max(LEAST_EXIT_M_S);
                // The retarder follows the measured speed, so the true resistance decides what it takes.
                let through_m = gain_m(Stretch::Position, (motion.speed_m_s + exit_m_s) / 2.0);
                let surplus_m = cut.energy_height_m(motion.speed_m_s) + through_m - cut.energy_height_m(exit_m_s);
                roll.braking_m[index] = surplus_m.clamp(0.0, power_m(beam));
            }
        }

        Arrival { motion, braking_m: roll.braking_m, excess_entries }
    }

    /// `foreseen_m` is the gain over a stretch at about a speed, with the resistance as it is estimated.
    fn exit_speed_m_s(&self, route: &Route, cut: &Cut, index: usize, foreseen_m: impl Fn(Stretch, f64) -> f64) -> f64 {
        let pace_m_s = self.pace.after_m_s[index];
        let paced_m_s = pace_m_s - cut.reduced_gravity() * foreseen_m(Stretch::Paced, pace_m_s) / (2.0 * pace_m_s);
        let just_enough_m = cut.energy_height_m(self.wanted_m_s) - foreseen_m(Stretch::ToTrack, pace_m_s);
        let later = &route.keys.beam_retarders[index + 1..];
        let later_power_m: f64 = later.iter().map(power_m).sum();
        let margin_m = self.keys.margin_m.min(later_power_m / 2.0);
        let mut most_m = just_enough_m + later_power_m - margin_m;
        if let Some(limit_m_s) = later.first().and_then(|next| next.entry_limit_m_s) {
            let at_limit_m = cut.energy_height_m(limit_m_s) - foreseen_m(Stretch::ToNext, limit_m_s);
            most_m = most_m.min(at_limit_m - self.keys.margin_m);
        }
        cut.speed_m_s(cut.energy_height_m(paced_m_s.max(0.0)).max(just_enough_m + margin_m).min(most_m))
    }
}

/// A position whose power is not given is taken to have enough.
pub fn power_m(beam: &BeamKeys) -> f64 {
    beam.power_m.unwrap_or(f64::INFINITY)
}
