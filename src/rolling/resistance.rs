//! Air and curve resistance, by the design rules VSN 207-89.

use super::wind_table::WindPoint;
use super::{Air, Cut};

/// The angles of the apparent wind at which a wagon's air coefficients are given.
pub const TABULATED_ANGLES_DEG: [f64; 7] = [0.0, 10.0, 20.0, 30.0, 50.0, 70.0, 90.0];

/// The tabulated angle below this one, and how far it lies towards the next.
#[inline]
fn place_of(angle_deg: f64) -> (usize, f64) {
    // The table's steps are 10° up to 30°, and 20° from there.
    let place = (0.1 * angle_deg).min(1.5 + 0.05 * angle_deg).clamp(0.0, 6.0);
    // A float is turned into a byte, and back, in fewer instructions than into a `usize`.
    let below = (place as u8).min(5);
    (below.into(), place - f64::from(below))
}

/// Σ Cx·S for an apparent wind at `angle_deg` to the track, m².
#[inline]
pub fn drag_area(cut: &Cut, angle_deg: f64) -> f64 {
    let ((below, part), areas) = (place_of(angle_deg), &cut.drag_area_m2);
    areas[below] + part * (areas[below + 1] - areas[below])
}

/// The angle of a wind to the track. The library's arctangent would take most of a step's time.
#[inline]
fn angle_deg(along: f64, across: f64) -> f64 {
    // From the nearest of 0°, 45° and 90° it is within 22.5°, where the series is right to 1e-10.
    let (from_deg, rise, run) = match std::f64::consts::SQRT_2 - 1.0 {
        limit if across < limit * along => (0.0, across, along),
        limit if along < limit * across => (90.0, -along, across),
        _ => (45.0, across - along, across + along),
    };
    let tangent = rise / run;
    let x = tangent * tangent;
    let (pair, x2) = (|odd: f64| 1.0 / odd - x * (1.0 / (odd + 2.0)), x * x);
    let series = pair(1.0)
        + x2 * pair(5.0)
        + x2 * x2 * (pair(9.0) + x2 * pair(13.0) + x2 * x2 * (pair(17.0) + x2 * (1.0 / 21.0)));
    from_deg + tangent.to_degrees() * series
}

/// The resistance of air that meets a cut head on, for each unit of the square of its speed, N/kN.
#[inline(always)]
pub(super) fn head_on_air_factor(cut: &Cut, air: &Air) -> f64 {
    air.density_factor * cut.per_t * cut.drag_area_m2[0]
}

/// In a calm, air resistance is this times the square of the speed. None in a wind, and for a cut so much lighter
/// than an empty wagon that the short series which use this would not hold.
#[inline]
pub fn calm_air_factor(cut: &Cut, air: &Air) -> Option<f64> {
    let factor = head_on_air_factor(cut, air);
    (air.headwind_m_s == 0.0 && air.crosswind_m_s == 0.0 && factor < 0.06).then_some(factor)
}

/// Air and wind resistance, N/kN. Negative when a tailwind outruns the cut.
#[inline]
pub fn air_resistance(cut: &Cut, speed_m_s: f64, air: &Air) -> f64 {
    from_table(cut, speed_m_s * speed_m_s, air).unwrap_or_else(|| by_formula(cut, speed_m_s, air))
}

/// The same from the square of the speed.
#[inline(always)]
pub fn air_resistance_at_square(cut: &Cut, square: f64, air: &Air) -> f64 {
    from_table(cut, square, air).unwrap_or_else(|| by_formula(cut, square.sqrt(), air))
}

#[inline(always)]
fn from_table(cut: &Cut, square: f64, air: &Air) -> Option<f64> {
    Some(air.table.as_ref()?.at_square(square, &cut.drag_area_m2)? * cut.per_t)
}

/// The part of the formula that is the same for every cut.
#[inline(always)]
pub(super) fn wind_point(speed_m_s: f64, air: &Air) -> WindPoint {
    let (along, across) = (speed_m_s + air.headwind_m_s, air.crosswind_m_s);
    let (first_area, part) = if across == 0.0 { (0, 0.0) } else { place_of(angle_deg(along.abs(), across)) };
    let pressure = air.density_factor * (along * along + across * across).copysign(along);
    WindPoint { first_area, weights: [pressure * (1.0 - part), pressure * part] }
}

#[inline(never)]
fn by_formula(cut: &Cut, speed_m_s: f64, air: &Air) -> f64 {
    wind_point(speed_m_s, air).on(&cut.drag_area_m2) * cut.per_t
}

/// The height lost to switches and curves at 1 m/s, mm. It grows with the square of the speed.
pub fn curve_loss(switches: f64, angle_deg: f64) -> f64 {
    0.56 * switches + 0.23 * angle_deg
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_winds_angle_is_the_arctangent() {
        for degrees in (0..=900).map(|tenths| f64::from(tenths) / 10.0) {
            let (sin, cos) = degrees.to_radians().sin_cos();
            assert!((super::angle_deg(3.0 * cos, 3.0 * sin) - degrees).abs() < 1e-8, "{degrees}");
        }
    }
}
