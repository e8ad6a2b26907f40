//! What a cut of one shape meets on one route, tabulated.
//!
//! Cuts differ in mass and resistance, but come in few lengths. So the means that `averaged` takes over a cut's length
//! and a step are found once for each length, and a roll is then a short sum for each step.

use std::borrow::Cow;
use std::sync::OnceLock;

use super::averaged::descent_step_m;
use super::course_table::{Course, MOST_POSITIONS, Span};
use super::line::{CURVES, EQUIPMENT, GRADIENT, SNOW};
use super::route::{Route, SectionKind};
use super::{Air, Cut, Integrator, Motion, Roll, Trace, air_resistance, air_resistance_at_square, calm_air_factor};

/// A route keeps about this many shapes, and looks for each in this many places.
const SLOTS: usize = 128;
const TRIES: usize = 8;
const FIRST_STEP: usize = MOST_POSITIONS * Stretch::ALL.len();

/// The stretches that a position's control looks ahead over.
#[derive(Clone, Copy)]
pub enum Stretch {
    /// Through the position.
    Position,
    /// From there to the next position, or to where the cut clears the last switch.
    Paced,
    ToTrack,
    /// To the next position, that in the park included.
    ToNext,
}

impl Stretch {
    const ALL: [Self; 4] = [Self::Position, Self::Paced, Self::ToTrack, Self::ToNext];

    pub fn length_m(self, route: &Route, index: usize, cut: &Cut) -> f64 {
        let (from_m, to_m) = self.ends_m(route, index, cut);
        (to_m - from_m).max(0.0)
    }

    pub fn ends_m(self, route: &Route, index: usize, cut: &Cut) -> (f64, f64) {
        let (beams, track_m) = (&route.keys.beam_retarders, route.track_start_m() + cut.wheelbase_m);
        let exit_m = beams[index].end_m() + cut.wheelbase_m;
        let last_switch =
            || route.sections.iter().rfind(|own| own.kind == SectionKind::Switch).map_or(0.0, |last| last.exit_m(cut));
        match self {
            Self::Position => (beams[index].at_m, exit_m),
            Self::Paced => (exit_m, route.descent_beams().get(index + 1).map_or_else(last_switch, |next| next.at_m)),
            Self::ToTrack => (exit_m, track_m),
            Self::ToNext => (exit_m, beams.get(index + 1).map_or(track_m, |next| next.at_m)),
        }
    }
}

fn shape(cut: &Cut) -> [f64; 3] {
    [cut.length_m, cut.overhang_m, cut.wheelbase_m]
}

impl Route {
    /// None where a table will not do: point retarders act by the speed.
    #[inline]
    pub fn course(&self, cut: &Cut) -> Option<Cow<'_, Course>> {
        if !self.line.devices.is_empty() || self.descent_beams().len() > MOST_POSITIONS {
            return None;
        }
        let slots = self.courses.0.get_or_init(|| vec![OnceLock::new(); SLOTS]);
        let first =
            ((cut.length_m + 3.0 * cut.overhang_m).to_bits().wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 57) as usize;
        let mut kept = (first..first + TRIES).map(|slot| slots[slot % SLOTS].get_or_init(|| Course::new(self, cut)));
        Some(
            kept.find(|course| course.shape == shape(cut))
                .map_or_else(|| Cow::Owned(Course::new(self, cut)), Cow::Borrowed),
        )
    }
}

impl Span {
    #[inline(always)]
    fn pull(&self, roll: &Roll) -> f64 {
        let braking = f64::from(self.beams[0]) * roll.braking_m[0] + f64::from(self.beams[1]) * roll.braking_m[1];
        f64::from(self.gradient) - roll.cut.snow_n_kn * f64::from(self.snow) - roll.basic_n_kn - 1000.0 * braking
    }
}

impl Course {
    #[cold]
    fn new(route: &Route, cut: &Cut) -> Self {
        let roll = Roll::new(&route.line, cut, &Air::NONE);
        let span = |(from_m, to_m): (f64, f64)| {
            let mean = roll.mean_between(from_m, to_m).map(|density| density as f32);
            Span {
                end_m: to_m as f32,
                length_m: (to_m - from_m).max(0.0) as f32,
                gradient: mean[GRADIENT],
                curves: mean[CURVES],
                snow: mean[SNOW],
                beams: [mean[EQUIPMENT], mean[EQUIPMENT + 1]],
                end_gradient: roll.mean_over_length(GRADIENT, to_m) as f32,
            }
        };
        let crest_gradient = roll.mean_over_length(GRADIENT, 0.0);
        let mut course = Self {
            shape: shape(cut),
            crest_gradient,
            spans: vec![Span::default(); FIRST_STEP],
            counts: Default::default(),
        };
        let (mut at_m, beams) = (0.0, route.keys.beam_retarders.iter().map(|beam| beam.at_m));
        for (leg, to_m) in beams.chain([route.track_start_m() + cut.wheelbase_m]).enumerate() {
            while at_m < to_m {
                let end_m = Some(at_m + descent_step_m(at_m)).filter(|end_m| to_m - end_m > 0.5).unwrap_or(to_m);
                course.spans.push(span((std::mem::replace(&mut at_m, end_m), end_m)));
            }
            course.counts[leg] = course.spans.len() as u16;
        }
        for (index, spans) in course.spans.as_chunks_mut().0.iter_mut().enumerate().take(route.descent_beams().len()) {
            *spans = Stretch::ALL.map(|stretch| span(stretch.ends_m(route, index, cut)));
        }
        course
    }

    pub fn length_m(&self, index: usize, stretch: Stretch) -> f64 {
        self.spans[index * Stretch::ALL.len() + stretch as usize].length_m.into()
    }

    /// As [`Roll::foreseen_gain_m`].
    #[inline]
    pub fn gain_m(&self, roll: &Roll, index: usize, stretch: Stretch, speed_m_s: f64) -> f64 {
        let span = &self.spans[index * Stretch::ALL.len() + stretch as usize];
        (span.pull(roll) - roll.drag(span.curves.into(), speed_m_s)) * f64::from(span.length_m) * 1e-3
    }

    /// Starts a trace where a cut that is pushed at `speed_m_s` rolls free, and takes it to the end of that step.
    /// Returns the next step. None if that is not before the first position.
    #[inline]
    pub fn start(&self, roll: &Roll, speed_m_s: f64, trace: &mut Trace) -> Option<(usize, Motion)> {
        let (square, air) = (speed_m_s * speed_m_s, air_resistance(roll.cut, speed_m_s, roll.air));
        let mut before = self.crest_gradient;
        // Asking for the whole table now lets the waits for memory overlap.
        std::hint::black_box(self.spans.iter().step_by(2).fold(0, |bits, span| bits ^ span.end_m.to_bits()));
        for (index, step) in self.spans[..self.counts[0].into()].iter().enumerate().skip(FIRST_STEP) {
            let (after, mean) = (f64::from(step.end_gradient), f64::from(step.gradient));
            let resistance = mean - step.pull(roll) + air + f64::from(step.curves) * square;
            if after <= resistance {
                before = after;
                continue;
            }
            // The gradient under the cut is a parabola with these ends and this mean.
            let bulge = mean - 0.5 * (before + after);
            let straight = if before < resistance { (after - resistance) / (after - before) } else { 1.0 };
            let slope = (after - before + 6.0 * bulge * (2.0 * straight - 1.0)).max(0.3 * (after - before)).max(1e-9);
            let part = (straight + 6.0 * bulge * straight * (1.0 - straight) / slope).clamp(0.0, 1.0);
            let net = after - resistance - 0.5 * part * (after - before) + bulge * part * (3.0 - 2.0 * part);
            let (end_m, length_m) = (f64::from(step.end_m), part * f64::from(step.length_m));
            let mut motion =
                Motion { time_s: (end_m - length_m) / speed_m_s, ..Motion::new(end_m - length_m, speed_m_s) };
            trace.0.clear();
            trace.0.push(motion);
            motion.glide(length_m, (square + roll.cut.reduced_gravity() * 0.002 * net.max(0.0) * length_m).sqrt());
            trace.0.push(motion);
            return Some((index + 1, motion));
        }
        None
    }

    /// Rolls from step `next`, to the end of a leg at `to_m`.
    /// Returns the next step, unless the cut came to a stand and left the table.
    #[inline]
    pub fn advance(
        &self,
        roll: &Roll,
        next: usize,
        (leg, to_m): (usize, f64),
        motion: &mut Motion,
        trace: &mut Trace,
    ) -> Option<usize> {
        let steps = &self.spans[next..self.counts[leg].into()];
        let done = match calm_air_factor(roll.cut, roll.air) {
            Some(factor) => roll_over::<true>(steps, roll, factor, motion, trace),
            None => roll_over::<false>(steps, roll, 0.0, motion, trace),
        };
        if done == steps.len() {
            motion.at_m = to_m;
            trace.0.last_mut().into_iter().for_each(|last| last.at_m = to_m);
            return Some(next + done);
        }
        roll.advance(Integrator::Averaged, motion, to_m, Some(trace));
        None
    }
}

/// Returns how many of the steps the cut passes.
#[inline(always)]
fn roll_over<const CALM: bool>(
    steps: &[Span],
    roll: &Roll,
    air_factor: f64,
    end: &mut Motion,
    trace: &mut Trace,
) -> usize {
    let (mut motion, square_per_n_kn_m) = (*end, roll.cut.reduced_gravity() * 0.002);
    let mut square = motion.speed_m_s * motion.speed_m_s;
    let mut air = if CALM { 0.0 } else { air_resistance(roll.cut, motion.speed_m_s, roll.air) };
    // Looking the wind up takes longer than the rest of a step. Each step foresees its middle without the lookup of the
    // step before, so that the processor can make two at once.
    let (mut foreseen_square, mut earlier_air) = (square, air);
    for (index, step) in steps.iter().enumerate() {
        let (length_m, pull, drag) = (f64::from(step.length_m), step.pull(roll), f64::from(step.curves) + air_factor);
        let gain = square_per_n_kn_m * length_m;
        if CALM {
            // The midpoint rule, arranged so that little of it waits for the step before.
            let gain = gain * (1.0 - 0.5 * gain * drag);
            square = square * (1.0 - gain * drag) + gain * pull;
        } else {
            let middle = |square: f64, air: f64| square * (1.0 - 0.5 * gain * drag) + 0.5 * gain * (pull - air);
            let foreseen_middle = middle(foreseen_square, earlier_air).max(0.0);
            (earlier_air, air) = (air, air_resistance_at_square(roll.cut, foreseen_middle, roll.air));
            foreseen_square = square + gain * (pull - drag * middle(square, earlier_air) - earlier_air);
            square = foreseen_square - gain * (air - earlier_air);
        }
        if square <= 0.0 {
            *end = motion;
            return index;
        }
        motion.glide(length_m, square.sqrt());
        motion.at_m = step.end_m.into();
        trace.0.push(motion);
    }
    *end = motion;
    steps.len()
}
