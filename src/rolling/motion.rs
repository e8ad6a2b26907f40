//! What the two integrators share: the rolling cut, its state and its trace.

use super::line::{CURVES, Channels, EQUIPMENT, GRADIENT, SNOW};
use super::{Air, Cut, Line, MAX_EQUIPMENT, air_resistance};

choices! {
    enum Integrator { Averaged, Axle }
}

/// Where a cut's first axle is. A speed of zero means that the cut has stopped.
#[derive(Clone, Copy, Debug, Default)]
pub struct Motion {
    pub at_m: f64,
    pub speed_m_s: f64,
    pub time_s: f64,
    /// The energy that boosters have given it.
    pub boost_j: f64,
}

impl Motion {
    pub fn new(at_m: f64, speed_m_s: f64) -> Self {
        Self { at_m, speed_m_s, ..Self::default() }
    }

    pub fn stopped(&self) -> bool {
        self.speed_m_s <= 0.0
    }

    /// Moves on with even acceleration.
    #[inline]
    pub(super) fn glide(&mut self, distance_m: f64, end_speed_m_s: f64) {
        self.time_s += 2.0 * distance_m / (self.speed_m_s + end_speed_m_s);
        self.at_m += distance_m;
        self.speed_m_s = end_speed_m_s;
    }
}

/// The states that a cut passed through, from its detachment.
#[derive(Clone, Debug, Default)]
pub struct Trace(pub Vec<Motion>);

impl Trace {
    /// The state at a point; none if the cut did not get there. Before the first state it is pushed.
    pub fn at(&self, at_m: f64) -> Option<Motion> {
        let next = self.0.partition_point(|state| state.at_m < at_m);
        let after = self.0.get(next)?;
        let mut state = self.0[next.saturating_sub(1)];
        let part = if next == 0 { 0.0 } else { (at_m - state.at_m) / (after.at_m - state.at_m) };
        let square = state.speed_m_s.powi(2) + part * (after.speed_m_s.powi(2) - state.speed_m_s.powi(2));
        state.glide(at_m - state.at_m, square.max(0.0).sqrt());
        Some(state)
    }

    pub fn time_s(&self, at_m: f64) -> Option<f64> {
        self.at(at_m).map(|state| state.time_s)
    }

    pub fn last(&self) -> Motion {
        self.0.last().copied().unwrap_or_default()
    }
}

/// A cut on a line, in given air, with given braking.
#[derive(Clone)]
pub struct Roll<'a> {
    pub line: &'a Line,
    pub cut: &'a Cut,
    pub air: &'a Air,
    /// The cut's own unless changed: by an estimate, or by a step along the route.
    pub basic_n_kn: f64,
    /// The energy height that each beam retarder takes.
    pub braking_m: [f64; MAX_EQUIPMENT],
}

impl<'a> Roll<'a> {
    pub fn new(line: &'a Line, cut: &'a Cut, air: &'a Air) -> Self {
        Self { line, cut, air, basic_n_kn: cut.basic_n_kn, braking_m: [0.0; MAX_EQUIPMENT] }
    }

    /// Rolls until the first axle is at `to_m` or the cut stops, adding each step to the trace if there is one.
    pub fn advance(&self, integrator: Integrator, motion: &mut Motion, to_m: f64, trace: Option<&mut Trace>) {
        if motion.at_m < to_m && !motion.stopped() {
            match integrator {
                Integrator::Averaged => self.advance_averaged(motion, to_m, trace),
                Integrator::Axle => self.advance_by_axles(motion, to_m, trace),
            }
        }
    }

    /// Gradient less snow and beam braking, N/kN, where `density` acts.
    #[inline]
    pub(super) fn pull(&self, density: &Channels) -> f64 {
        let beams = density[EQUIPMENT..].iter().zip(&self.braking_m).take(self.line.beam_count);
        let braking: f64 = beams.map(|(per_m, height_m)| per_m * height_m).sum();
        density[GRADIENT] - self.cut.snow_n_kn * density[SNOW] - 1000.0 * braking
    }

    /// The resistances that depend on speed, N/kN.
    #[inline]
    pub(super) fn drag(&self, curves: f64, speed_m_s: f64) -> f64 {
        air_resistance(self.cut, speed_m_s, self.air) + curves * speed_m_s * speed_m_s
    }

    /// Where the net force on a cut pushed at `speed_m_s` turns positive; none if not before `end_m`.
    pub fn detach_m(&self, integrator: Integrator, speed_m_s: f64, end_m: f64) -> Option<f64> {
        let resistance = self.basic_n_kn + air_resistance(self.cut, speed_m_s, self.air);
        let net = |at_m| {
            let mean = |channel| match integrator {
                Integrator::Averaged => self.mean_over_length(channel, at_m),
                Integrator::Axle => self.mean_over_axles(channel, at_m),
            };
            mean(GRADIENT) - self.cut.snow_n_kn * mean(SNOW) - mean(CURVES) * speed_m_s * speed_m_s - resistance
        };
        let stride_m = self.cut.length_m / 3.0;
        let (mut low, mut high) = ((0.0, net(0.0)), (0.0, 0.0));
        if low.1 > 0.0 {
            return Some(0.0);
        }
        while high.1 <= 0.0 {
            if low.0 >= end_m {
                return None;
            }
            high = (low.0 + stride_m, net(low.0 + stride_m));
            if high.1 <= 0.0 {
                low = high;
            }
        }
        // The force is nearly linear in the position, so false position closes in quickly.
        let rounds = if integrator == Integrator::Axle { 30 } else { 1 };
        let crossing = |low: (f64, f64), high: (f64, f64)| low.0 - low.1 * (high.0 - low.0) / (high.1 - low.1);
        for _ in 0..rounds {
            let at_m = crossing(low, high);
            let point = (at_m, net(at_m));
            if point.1 > 0.0 { high = point } else { low = point }
        }
        Some(crossing(low, high))
    }
}
