//! The resistances of the design rules VSN 207-89.

use super::{Air, Cut};

const AIR_ANGLES_DEG: [f64; 7] = [0.0, 10.0, 20.0, 30.0, 50.0, 70.0, 90.0];

/// Σ Cx·S for an apparent wind at `angle_deg` to the track, m².
pub fn drag_area(cut: &Cut, angle_deg: f64) -> f64 {
    interpolate(&AIR_ANGLES_DEG, &cut.drag_area_m2, angle_deg)
}

/// Air and wind resistance, N/kN. Negative when a tailwind outruns the cut.
#[inline]
pub fn air_resistance(cut: &Cut, speed_m_s: f64, air: &Air) -> f64 {
    let along = speed_m_s + air.headwind_m_s;
    let area = if air.crosswind_m_s == 0.0 {
        cut.drag_area_m2[0]
    } else {
        drag_area(cut, libm::atan(air.crosswind_m_s / along.abs()).to_degrees())
    };
    let square = along * along + air.crosswind_m_s * air.crosswind_m_s;
    air.density_factor / cut.mass_t * area * square.copysign(along)
}

/// The height lost to switches and curves at 1 m/s, mm. It grows with the square of the speed.
pub fn curve_loss(switches: f64, angle_deg: f64) -> f64 {
    0.56 * switches + 0.23 * angle_deg
}

/// Snow and frost resistance, N/kN, rising from none at 0 °C.
pub fn snow_resistance(wagon_mass_t: f64, temperature_c: f64) -> f64 {
    const FROST_C: [f64; 7] = [0.0, 10.0, 20.0, 30.0, 40.0, 50.0, 60.0];
    const CLASS_LIMITS_T: [f64; 4] = [28.0, 44.0, 60.0, 72.0];
    const BY_CLASS: [[f64; 7]; 5] = [
        [0.0, 0.2, 0.3, 0.5, 0.9, 1.7, 3.3],
        [0.0, 0.1, 0.2, 0.4, 0.7, 1.3, 2.4],
        [0.0, 0.1, 0.2, 0.3, 0.5, 1.0, 2.0],
        [0.0, 0.0, 0.1, 0.2, 0.4, 0.8, 1.6],
        [0.0, 0.0, 0.1, 0.2, 0.3, 0.7, 1.5],
    ];
    if temperature_c >= 0.0 {
        return 0.0;
    }
    let class = CLASS_LIMITS_T.partition_point(|&limit| limit < wagon_mass_t);
    interpolate(&FROST_C, &BY_CLASS[class], -temperature_c)
}

fn interpolate(points: &[f64; 7], values: &[f64; 7], at: f64) -> f64 {
    let below = points[1..6].iter().filter(|&&point| point <= at).count();
    let part = ((at - points[below]) / (points[below + 1] - points[below])).min(1.0);
    values[below] + part * (values[below + 1] - values[below])
}
