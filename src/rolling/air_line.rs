//! Air resistance on a sorting track. In a calm it is linear in the square of the speed, which gives the motion a
//! closed form. A wind is brought to that form by a line through the range of speeds that a step covers.

use super::resistance::head_on_air_factor;
use super::wind_table::LEAST_SQUARE;
use super::{Air, Cut, air_resistance_at_square};

/// About the mean speed of a cut on a sorting track. Only first guesses use it.
pub const USUAL_TRACK_M_S: f64 = 2.0;

/// Air resistance as a straight line in the square of the speed, from the start of a range.
#[derive(Clone, Copy)]
pub struct AirLine {
    pub at_start_n_kn: f64,
    pub per_square: f64,
}

impl AirLine {
    /// The line through the two Gauss points of the squares from `square` to `square + change`. It has their mean
    /// resistance, exactly so for any cubic.
    #[inline(always)]
    pub fn over(cut: &Cut, air: &Air, square: f64, change: f64) -> Self {
        const GAUSS_POINTS: [f64; 2] = [0.211_324_865_405_187, 0.788_675_134_594_813];
        const LEAST_CHANGE: f64 = 1e-6;
        let change = if change.abs() < LEAST_CHANGE { LEAST_CHANGE } else { change };
        let near = air_resistance_on_track(cut, square + GAUSS_POINTS[0] * change, air);
        let far = air_resistance_on_track(cut, square + GAUSS_POINTS[1] * change, air);
        // The closed forms are series, which need a gentle slope. It can be steeper near a stand, or across the jump where
        // a cut overtakes its tailwind. The line then keeps the mean, and misses the points.
        let steepest = 2.0 * usual_air_slope(cut, air);
        let per_square = (far - near) * (1.0 / ((GAUSS_POINTS[1] - GAUSS_POINTS[0]) * change));
        let per_square = if per_square.abs() < steepest { per_square } else { steepest.copysign(per_square) };
        Self { at_start_n_kn: 0.5 * (near + far - per_square * change), per_square }
    }
}

/// About how fast air resistance grows with the square of the speed, at the usual speed.
#[inline(always)]
pub fn usual_air_slope(cut: &Cut, air: &Air) -> f64 {
    head_on_air_factor(cut, air) * (1.0 + (air.headwind_m_s.abs() + air.crosswind_m_s) / USUAL_TRACK_M_S)
}

/// Air resistance at the square of a speed, N/kN. Many cuts come to a stand. Below the wind table's least speed they have
/// about a metre to go, so that speed stands in.
#[inline(always)]
pub fn air_resistance_on_track(cut: &Cut, square: f64, air: &Air) -> f64 {
    air_resistance_at_square(cut, if square > LEAST_SQUARE { square } else { LEAST_SQUARE }, air)
}
