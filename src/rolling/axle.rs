//! The reference method: forces act on each axle where it is, and each stroke is an event.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::line::{CURVES, GRADIENT, Piece};
use super::{Motion, Roll, Trace};

/// The longest step between events.
const STEP_M: f64 = 1.0;

/// The forces on the whole cut, weighted by axle load.
#[derive(Default)]
struct Forces {
    pull: f64,
    pull_per_m: f64,
    curves: f64,
}

/// The next piece and the next device that an axle will meet.
struct Ahead {
    piece: usize,
    stroke: usize,
}

impl Roll<'_> {
    pub(super) fn mean_over_axles(&self, channel: usize, at_m: f64) -> f64 {
        let on_axle = |axle: &super::cut::Axle| {
            let at_m = at_m - axle.behind_first_m;
            let piece = &self.line.pieces[self.line.piece_index(at_m)];
            axle.load_t * if channel == GRADIENT { piece.gradient_at(at_m) } else { piece.density[channel] }
        };
        self.cut.axles.iter().map(on_axle).sum::<f64>() / self.cut.mass_t
    }

    /// Puts an axle on a piece (`sign` 1) or takes it off (−1).
    fn load(&self, forces: &mut Forces, axle: usize, piece: &Piece, first_axle_m: f64, sign: f64) {
        let axle = self.cut.axles[axle];
        let weight = sign * axle.load_t / self.cut.mass_t;
        let off_middle = piece.gradient_at(first_axle_m - axle.behind_first_m) - piece.density[GRADIENT];
        forces.pull += weight * (self.pull(&piece.density) + off_middle);
        forces.pull_per_m += weight * piece.bend_per_m;
        forces.curves += weight * piece.density[CURVES];
    }

    pub(super) fn advance_by_axles(&self, motion: &mut Motion, to_m: f64, mut trace: Option<&mut Trace>) {
        let (line, axles) = (self.line, &self.cut.axles);
        debug_assert_eq!(axles.len() as f64, self.cut.axle_count);
        let stroke_m = |ahead: &Ahead| line.strokes.get(ahead.stroke).map_or(f64::INFINITY, |stroke| stroke.0);
        // Events lie ahead of the origin, and the bits of such numbers sort as the numbers do.
        let event = |axle: usize, ahead: &Ahead| {
            let at_m = stroke_m(ahead).min(line.pieces[ahead.piece].to_m) + axles[axle].behind_first_m;
            Reverse((at_m.max(0.0).to_bits(), axle))
        };
        let mut forces = Forces { pull: -self.basic_n_kn, ..Forces::default() };
        let mut aheads = Vec::with_capacity(axles.len());
        for (index, axle) in axles.iter().enumerate() {
            let piece = line.piece_index(motion.at_m - axle.behind_first_m);
            let stroke = line.strokes.partition_point(|stroke| stroke.0 + axle.behind_first_m <= motion.at_m);
            self.load(&mut forces, index, &line.pieces[piece], motion.at_m, 1.0);
            aheads.push(Ahead { piece, stroke });
        }
        let mut events: BinaryHeap<_> = aheads.iter().enumerate().map(|(axle, ahead)| event(axle, ahead)).collect();
        let square_per_j = 2.0 * self.cut.reduced_gravity() / self.cut.work_j(1.0);

        while let Some(mut next) = events.peek_mut() {
            let Reverse((bits, axle)) = *next;
            let event_m = f64::from_bits(bits);
            while motion.at_m < event_m.min(to_m) && !motion.stopped() {
                self.step(motion, &mut forces, event_m.min(to_m).min(motion.at_m + STEP_M));
                trace.iter_mut().for_each(|trace| trace.0.push(*motion));
            }
            if event_m > to_m || motion.stopped() {
                break;
            }
            let ahead = &mut aheads[axle];
            if stroke_m(ahead) <= line.pieces[ahead.piece].to_m {
                let taken_j = line.devices[line.strokes[ahead.stroke].1].stroke_j(motion.speed_m_s);
                motion.speed_m_s = (motion.speed_m_s.powi(2) - taken_j * square_per_j).max(0.0).sqrt();
                motion.boost_j -= taken_j.min(0.0);
                trace.iter_mut().for_each(|trace| trace.0.push(*motion));
                ahead.stroke += 1;
            } else {
                self.load(&mut forces, axle, &line.pieces[ahead.piece], motion.at_m, -1.0);
                ahead.piece += 1;
                self.load(&mut forces, axle, &line.pieces[ahead.piece], motion.at_m, 1.0);
            }
            *next = event(axle, ahead);
        }
    }

    /// One midpoint step in v², to `end_m` or to a stop.
    fn step(&self, motion: &mut Motion, forces: &mut Forces, end_m: f64) {
        let length_m = end_m - motion.at_m;
        let pull = forces.pull + forces.pull_per_m * length_m / 2.0;
        let gain =
            |speed_m_s| self.cut.reduced_gravity() / 500.0 * (pull - self.drag(forces.curves, speed_m_s)) * length_m;
        let square = motion.speed_m_s.powi(2);
        let change = gain((square + gain(motion.speed_m_s) / 2.0).max(0.0).sqrt());
        if square + change > 0.0 {
            motion.glide(length_m, (square + change).sqrt());
            motion.at_m = end_m;
        } else {
            motion.glide(length_m * square / -change, 0.0);
        }
        forces.pull += forces.pull_per_m * length_m;
    }
}
