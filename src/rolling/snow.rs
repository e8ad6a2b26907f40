//! Snow and frost resistance, by the design rules VSN 207-89.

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
