//! The limits that the rules set on a profile.

use crate::rolling::case::DesignRunners;
use crate::rolling::route::RouteKeys;
use crate::working::Working;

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
pub fn head_most_m(route: &RouteKeys, runners: &DesignRunners, working: &mut Working) -> Option<f64> {
    let first = route.beam_retarders.first().filter(|first| first.name != "park" && !first.is_skates())?;
    let (runner, v_limit, v_crest) = (runners.heaviest().cut(0.0), first.entry_limit_m_s?, FASTEST_START_M_S);
    let [n_switches, alpha] = route.switches_and_turn_to(first.at_m);
    let g_r = runner.worked_gravity(working);
    let v = step!(working, v = sqrt((pow(v_limit, 2.0) + pow(v_crest, 2.0)) / 2.0); v_limit, v_crest);
    let h_basic = step!(working, h_basic = w_0 * l / 1000.0; w_0 = runner.basic_n_kn, l = first.at_m);
    let h_curves = crate::rolling::tabular::curve_loss_m(n_switches, alpha, v, working);
    Some(step!(working, H_head = (pow(v_limit, 2.0) - pow(v_crest, 2.0)) / (2.0 * g_r) + h_basic + h_curves;
        v_limit, v_crest, g_r, h_basic, h_curves))
}
