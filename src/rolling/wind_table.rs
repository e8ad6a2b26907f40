//! One wind as cuts meet it at each speed, worked out once for a whole train.
//!
//! The apparent wind's angle takes an arctangent, and a roll needs it at every step. The table goes by the square of the
//! speed, which is what the integrators carry. Its points lie four to each doubling, so a square's leading bits are its
//! place. `resistance.rs` has the formula, which serves for speeds outside it.

/// The table covers the squares of 0.125 to 11.3 m/s.
pub const LEAST_SQUARE: f64 = 1.0 / 64.0;
const DOUBLINGS: usize = 13;
/// The bits of a number that follow its exponent and the first two of its fraction.
const LOW_BITS: u32 = 50;
const SPANS: usize = 4 * DOUBLINGS;

/// The air at one speed: its resistance on a tonne is these weights times two neighbouring areas of a cut.
#[derive(Clone, Copy, Debug, Default)]
pub struct WindPoint {
    pub first_area: usize,
    pub weights: [f64; 2],
}

impl WindPoint {
    #[inline(always)]
    pub fn on(&self, areas_m2: &[f64; 7]) -> f64 {
        let first = self.first_area.min(5);
        self.weights[0] * areas_m2[first] + self.weights[1] * areas_m2[first + 1]
    }
}

#[derive(Debug)]
pub struct WindTable {
    points: [WindPoint; SPANS + 1],
    /// Where a cut overtakes its tailwind, the resistance changes its sign at once. That span is left to the formula.
    span_of_jump: usize,
}

impl WindTable {
    pub fn new(at_speed: impl Fn(f64) -> WindPoint) -> Self {
        let square = |index: usize| f64::from_bits(LEAST_SQUARE.to_bits() + ((index as u64) << LOW_BITS));
        // Filled in place: a table is made for every train, and `array::from_fn` may copy it.
        let mut points = [WindPoint::default(); SPANS + 1];
        for (index, point) in points.iter_mut().enumerate() {
            *point = at_speed(square(index).sqrt());
        }
        let is_from_behind = |point: &WindPoint| point.weights[0] + point.weights[1] < 0.0;
        let span_of_jump = points.iter().rposition(is_from_behind).unwrap_or(SPANS);
        Self { points, span_of_jump }
    }

    /// The resistance of a tonne with these areas, N/kN. None outside the table.
    #[inline(always)]
    pub fn at_square(&self, square: f64, areas_m2: &[f64; 7]) -> Option<f64> {
        let bits = square.to_bits().wrapping_sub(LEAST_SQUARE.to_bits());
        let index = (bits >> LOW_BITS) as usize;
        if index >= SPANS || index == self.span_of_jump {
            return None;
        }
        // The low bits, as the fraction of a number between 1 and 2.
        let part = f64::from_bits(1f64.to_bits() | (bits << (64 - LOW_BITS)) >> 12) - 1.0;
        let (below, above) = (self.points[index].on(areas_m2), self.points[index + 1].on(areas_m2));
        Some(below + part * (above - below))
    }
}
