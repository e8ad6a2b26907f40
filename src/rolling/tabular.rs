//! The hand method: a point mass, row by row.

use super::resistance::drag_area;
use super::{Cut, Weather, air_resistance, curve_loss};

/// One row of the route's table.
#[derive(Clone, Copy, Debug, serde::Serialize)]
pub struct Row {
    pub length_m: f64,
    pub gradient_permille: f64,
    pub switches: f64,
    pub angle_deg: f64,
    pub snow_n_kn: f64,
    pub braking_m: f64,
}

/// A row with every column of the calculation.
#[derive(Clone, Copy, Debug, serde::Serialize)]
pub struct WorkedRow {
    /// The end of the row.
    pub at_m: f64,
    #[serde(flatten)]
    pub row: Row,
    pub fall_m: f64,
    pub basic_loss_m: f64,
    pub snow_loss_m: f64,
    /// h′ and v′: before the losses that depend on speed.
    pub first_height_m: f64,
    pub first_speed_m_s: f64,
    pub mean_speed_m_s: f64,
    pub air_n_kn: f64,
    pub air_loss_m: f64,
    pub curve_loss_m: f64,
    pub height_m: f64,
    pub speed_m_s: f64,
    pub row_time_s: f64,
    pub time_s: f64,
}

/// Air resistance as the hand method simplifies it. `fixed_area_m2` is the runner's own Cx·S.
fn hand_air_resistance(cut: &Cut, speed_m_s: f64, weather: &Weather, fixed_area_m2: Option<f64>) -> f64 {
    let air = weather.air();
    let angle_deg = 180.0 - (weather.wind_angle_deg.rem_euclid(360.0) - 180.0).abs();
    let per_area = |square: f64| air.density_factor * square / cut.mass_t;
    let along = speed_m_s + air.headwind_m_s;
    match fixed_area_m2 {
        _ if angle_deg <= 30.0 => {
            fixed_area_m2.unwrap_or_else(|| drag_area(cut, angle_deg / 2.0))
                * per_area((speed_m_s + weather.wind_m_s).powi(2))
        }
        Some(area) => area * per_area((along.powi(2) + air.crosswind_m_s.powi(2)).copysign(along)),
        None => air_resistance(cut, speed_m_s, &air),
    }
}

/// Works the table down to its end, or to the row in which the runner stops, which is cut short there.
pub fn work(
    rows: impl IntoIterator<Item = Row>,
    cut: &Cut,
    basic_n_kn_at: impl Fn(f64) -> f64,
    fixed_area_m2: Option<f64>,
    weather: &Weather,
    humping_speed_m_s: f64,
) -> Vec<WorkedRow> {
    let (mut at_m, mut entry_m_s, mut time_s) = (0.0, humping_speed_m_s, 0.0);
    let mut table = Vec::new();
    for row in rows {
        let over_row = |n_kn: f64| row.length_m * n_kn / 1000.0;
        let entry_height_m = cut.energy_height_m(entry_m_s);
        let (fall_m, snow_loss_m) = (over_row(row.gradient_permille), over_row(row.snow_n_kn));
        let basic_loss_m = over_row(basic_n_kn_at(at_m + row.length_m / 2.0));
        let first_height_m = entry_height_m + fall_m - basic_loss_m - snow_loss_m - row.braking_m;
        let first_speed_m_s = cut.speed_m_s(first_height_m);
        let mean_speed_m_s = (entry_m_s + first_speed_m_s) / 2.0;
        let air_n_kn = hand_air_resistance(cut, mean_speed_m_s, weather, fixed_area_m2);
        let curve_loss_m = curve_loss(row.switches, row.angle_deg) * mean_speed_m_s.powi(2) / 1000.0;
        let height_m = first_height_m - over_row(air_n_kn) - curve_loss_m;
        let speed_m_s = cut.speed_m_s(height_m);
        let rolled_m = row.length_m * entry_height_m / (entry_height_m - height_m.min(0.0));
        let row_time_s = 2.0 * rolled_m / (entry_m_s + speed_m_s);
        (at_m, entry_m_s, time_s) = (at_m + rolled_m, speed_m_s, time_s + row_time_s);
        table.push(WorkedRow {
            at_m,
            row,
            fall_m,
            basic_loss_m,
            snow_loss_m,
            first_height_m,
            first_speed_m_s,
            mean_speed_m_s,
            air_n_kn,
            air_loss_m: over_row(air_n_kn),
            curve_loss_m,
            height_m: height_m.max(0.0),
            speed_m_s,
            row_time_s,
            time_s,
        });
        if speed_m_s <= 0.0 {
            break;
        }
    }
    table
}
