//! The hand method: a point mass, row by row.

use super::resistance::drag_area;
use super::{Cut, Weather, air_resistance, curve_loss};

/// In the Rostov form a switch takes this many millimetres of height, and a degree of turning the next, at any speed.
const SWITCH_MM: f64 = 20.0;
const DEGREE_MM: f64 = 9.0;

choices! {
    /// The speed at which a row's air loss is taken. Kharkiv teaches the first, and Rostov the second.
    enum TabularForm { MeanSpeed, EntrySpeed }
}

/// One row of the route's table.
#[derive(Clone, Copy, Debug, serde::Serialize)]
pub struct Row {
    pub length_m: f64,
    pub gradient_permille: f64,
    pub switches: f64,
    pub angle_deg: f64,
    pub snow_n_kn: f64,
    pub braking_m: f64,
    /// In place of the weather's, where the track has turned.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub wind_angle_deg: Option<f64>,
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
    /// The speed at which those losses are taken. In the Rostov form it is the entry speed.
    pub mean_speed_m_s: f64,
    pub air_n_kn: f64,
    pub air_loss_m: f64,
    pub curve_loss_m: f64,
    pub height_m: f64,
    pub speed_m_s: f64,
    pub row_time_s: f64,
    pub time_s: f64,
}

/// A runner and its weather, as the hand method takes them.
pub struct HandMethod<'a> {
    pub form: TabularForm,
    pub cut: &'a Cut,
    /// The runner's own Cx·S.
    pub fixed_area_m2: Option<f64>,
    pub weather: &'a Weather,
}

impl HandMethod<'_> {
    pub fn air_resistance(&self, row: &Row, speed_m_s: f64) -> f64 {
        let weather =
            Weather { wind_angle_deg: row.wind_angle_deg.unwrap_or(self.weather.wind_angle_deg), ..*self.weather };
        let air = weather.air();
        let angle_deg = 180.0 - (weather.wind_angle_deg.rem_euclid(360.0) - 180.0).abs();
        let per_area = |square: f64| air.density_factor * square / self.cut.mass_t;
        let along = speed_m_s + air.headwind_m_s;
        match self.fixed_area_m2 {
            _ if self.form == TabularForm::MeanSpeed && angle_deg <= 30.0 => {
                self.fixed_area_m2.unwrap_or_else(|| drag_area(self.cut, angle_deg / 2.0))
                    * per_area((speed_m_s + weather.wind_m_s).powi(2))
            }
            Some(area) => area * per_area((along.powi(2) + air.crosswind_m_s.powi(2)).copysign(along)),
            None => air_resistance(self.cut, speed_m_s, &air),
        }
    }

    /// Works the table down to its end, or to the row in which the runner stops, which is cut short there.
    pub fn work(
        &self,
        rows: impl IntoIterator<Item = Row>,
        basic_n_kn_at: impl Fn(f64) -> f64,
        humping_speed_m_s: f64,
    ) -> Vec<WorkedRow> {
        let (cut, is_by_mean) = (self.cut, self.form == TabularForm::MeanSpeed);
        let (mut at_m, mut entry_m_s, mut time_s) = (0.0, humping_speed_m_s, 0.0);
        let mut table = Vec::new();
        for row in rows {
            let over_row = |n_kn: f64| row.length_m * n_kn / 1000.0;
            let entry_height_m = cut.energy_height_m(entry_m_s);
            let (fall_m, snow_loss_m) = (over_row(row.gradient_permille), over_row(row.snow_n_kn));
            // A step of the resistance at the very end of a row belongs to the next.
            let within_m = if is_by_mean { row.length_m / 2.0 } else { row.length_m - 1e-6 };
            let basic_loss_m = over_row(basic_n_kn_at(at_m + within_m));
            let first_height_m = entry_height_m + fall_m - basic_loss_m - snow_loss_m - row.braking_m;
            let first_speed_m_s = cut.speed_m_s(first_height_m);
            let mean_speed_m_s = if is_by_mean { (entry_m_s + first_speed_m_s) / 2.0 } else { entry_m_s };
            let air_n_kn = self.air_resistance(&row, mean_speed_m_s);
            let curve_loss_m = if is_by_mean {
                curve_loss(row.switches, row.angle_deg) * mean_speed_m_s.powi(2) / 1000.0
            } else {
                (SWITCH_MM * row.switches + DEGREE_MM * row.angle_deg) / 1000.0
            };
            let height_m = first_height_m - over_row(air_n_kn) - curve_loss_m;
            let speed_m_s = cut.speed_m_s(height_m);
            let rolled_m = row.length_m * entry_height_m / (entry_height_m - height_m.min(0.0));
            // Rostov times the whole of the row in which a runner stops.
            let row_time_s = 2.0 * if is_by_mean { rolled_m } else { row.length_m } / (entry_m_s + speed_m_s);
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
}
