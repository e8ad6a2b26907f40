//! The limits that the rules set on a profile.

use crate::rolling::case::DesignRunners;
use crate::rolling::curve_loss;
use crate::rolling::route::{RouteKeys, spans};

pub const MOST_BREAK_PERMILLE: f64 = 25.0;
pub const SPEED_MOST_PERMILLE: f64 = 50.0;
/// For the speed section and the approach's rise together.
pub const MOST_CREST_SUM_PERMILLE: f64 = 55.0;
/// Under the first position of any hump but a small one.
pub const FIRST_LEAST_PERMILLE: f64 = 12.0;
pub const POSITION_LEAST_PERMILLE: f64 = 7.0;
/// In its place, where the winter's mean is −20 °C or colder.
pub const COLD_LEAST_PERMILLE: f64 = 10.0;
pub const POSITION_MOST_PERMILLE: f64 = 25.0;
/// The least, and the most that any bundle may have.
pub const SWITCH_ZONE_PERMILLE: [f64; 2] = [1.0, 2.5];
pub const TRACK_PERMILLE: f64 = 0.6;
pub const RADIUS_M: f64 = 250.0;
pub const APPROACH_RADIUS_M: f64 = 350.0;
/// The tangent of a vertical curve over the largest break, with a little to spare.
pub const TANGENT_M: f64 = 3.2;
/// The first element keeps this much straight between its two vertical curves.
pub const STRAIGHT_M: f64 = 20.0;
/// The speed at the crest for which braking power and the head section are sized.
pub const FASTEST_START_M_S: f64 = 2.5;

/// The most that the head section may fall, for the heaviest runner to enter the first position within its limit.
/// None where the descent has no retarder with a known limit.
pub fn head_most_m(route: &RouteKeys, runners: &DesignRunners) -> Option<f64> {
    let first = route.beam_retarders.first().filter(|first| first.name != "park" && !first.is_skates())?;
    let (runner, entry_m_s) = (runners.heaviest().cut(0.0), first.entry_limit_m_s?);
    let mut curves_mm = 0.0;
    for (element, span) in route.plan.iter().zip(spans(route.plan.iter().map(|element| element.length_m))) {
        let share = ((first.at_m - span.start) / element.length_m).clamp(0.0, 1.0);
        curves_mm += share * curve_loss(f64::from(element.switches.unwrap_or(0)), element.turn_deg());
    }
    let mean_square = (entry_m_s.powi(2) + FASTEST_START_M_S.powi(2)) / 2.0;
    let losses_m = (runner.basic_n_kn * first.at_m + curves_mm * mean_square) / 1000.0;
    Some(runner.energy_height_m(entry_m_s) - runner.energy_height_m(FASTEST_START_M_S) + losses_m)
}
