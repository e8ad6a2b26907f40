//! The hand method: a point mass, row by row.

use super::plain_air::ApparentWind;
use super::{Cut, Weather};
use crate::working::Working;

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
    pub fn air_resistance(&self, row: &Row, v: f64, working: &mut Working) -> f64 {
        let weather =
            Weather { wind_angle_deg: row.wind_angle_deg.unwrap_or(self.weather.wind_angle_deg), ..*self.weather };
        let alpha_w = 180.0 - (weather.wind_angle_deg.rem_euclid(360.0) - 180.0).abs();
        let wind = if self.form == TabularForm::MeanSpeed && alpha_w <= 30.0 {
            // The Kharkiv form takes a wind so near to the track as straight ahead.
            ApparentWind {
                speed_m_s: step!(working, v_r = v + v_w; v, v_w = weather.wind_m_s),
                angle_deg: step!(working, beta = alpha_w / 2.0; alpha_w),
                is_from_behind: false,
            }
        } else {
            weather.apparent_wind(v, working)
        };
        wind.resistance(self.cut, self.fixed_area_m2, weather.temperature_c, working)
    }

    /// One row that begins `from_m` along the route, and is entered at the speed `v_in`. Its time is its own.
    pub fn work_row(
        &self,
        row: Row,
        from_m: f64,
        v_in: f64,
        basic_n_kn_at: impl Fn(f64) -> f64,
        working: &mut Working,
    ) -> WorkedRow {
        let (l, g_r, is_by_mean) = (row.length_m, self.cut.reduced_gravity(), self.form == TabularForm::MeanSpeed);
        // A step of the resistance at the very end of a row belongs to the next.
        let w_0 = basic_n_kn_at(from_m + if is_by_mean { l / 2.0 } else { l - 1e-6 });
        let h_in = step!(working, h_in = pow(v_in, 2.0) / (2.0 * g_r); v_in, g_r);
        let h_fall = step!(working, h_fall = i * l / 1000.0; i = row.gradient_permille, l);
        let h_basic = step!(working, h_basic = w_0 * l / 1000.0; w_0, l);
        let h_snow = step!(working, h_snow = w_snow * l / 1000.0; w_snow = row.snow_n_kn, l);
        let h_first = step!(working, h_first = h_in + h_fall - h_basic - h_snow - h_brake;
            h_in, h_fall, h_basic, h_snow, h_brake = row.braking_m);
        let v_first = step!(working, v_first = sqrt(2.0 * g_r * max(h_first, 0.0)); g_r, h_first);
        let v = if is_by_mean { step!(working, v = (v_in + v_first) / 2.0; v_in, v_first) } else { v_in };
        let w_air = self.air_resistance(&row, v, working);
        let h_air = step!(working, h_air = w_air * l / 1000.0; w_air, l);
        let (n_switches, alpha) = (row.switches, row.angle_deg);
        let h_curves = if is_by_mean {
            curve_loss_m(n_switches, alpha, v, working)
        } else {
            // In the Rostov form, a switch and a degree take the same height at any speed.
            step!(working, h_curves = (20.0 * n_switches + 9.0 * alpha) / 1000.0; n_switches, alpha)
        };
        let h_out = step!(working, h_out = h_first - h_air - h_curves; h_first, h_air, h_curves);
        let v_out = step!(working, v_out = sqrt(2.0 * g_r * max(h_out, 0.0)); g_r, h_out);
        let rolled_m = l * h_in / (h_in - h_out.min(0.0));
        // Rostov times the whole of the row in which a runner stops.
        let timed_m = if is_by_mean && h_out < 0.0 { rolled_m } else { l };
        let row_time_s = step!(working, t_row = 2.0 * l / (v_in + v_out); l = timed_m, v_in, v_out);
        WorkedRow {
            at_m: from_m + rolled_m,
            row,
            fall_m: h_fall,
            basic_loss_m: h_basic,
            snow_loss_m: h_snow,
            first_height_m: h_first,
            first_speed_m_s: v_first,
            mean_speed_m_s: v,
            air_n_kn: w_air,
            air_loss_m: h_air,
            curve_loss_m: h_curves,
            height_m: h_out.max(0.0),
            speed_m_s: v_out,
            row_time_s,
            time_s: row_time_s,
        }
    }

    /// Works the table down to its end, or to the row in which the runner stops, which is cut short there.
    pub fn work(
        &self,
        rows: impl IntoIterator<Item = Row>,
        basic_n_kn_at: impl Fn(f64) -> f64,
        humping_speed_m_s: f64,
    ) -> Vec<WorkedRow> {
        let (mut at_m, mut entry_m_s, mut time_s) = (0.0, humping_speed_m_s, 0.0);
        let mut table = Vec::new();
        for row in rows {
            let mut worked = self.work_row(row, at_m, entry_m_s, &basic_n_kn_at, &mut Working::unkept());
            worked.time_s += time_s;
            (at_m, entry_m_s, time_s) = (worked.at_m, worked.speed_m_s, worked.time_s);
            table.push(worked);
            if entry_m_s <= 0.0 {
                break;
            }
        }
        table
    }
}

/// The height that switches and `alpha` degrees of turning take at the speed `v`.
pub fn curve_loss_m(n_switches: f64, alpha: f64, v: f64, working: &mut Working) -> f64 {
    let loss_m = step!(working, h_curves = (0.56 * n_switches + 0.23 * alpha) * pow(v, 2.0) / 1000.0;
        n_switches, alpha, v);
    debug_assert!(
        (1000.0 * loss_m - super::curve_loss(n_switches, alpha) * v * v).abs() <= 1e-9 * (1.0 + loss_m.abs())
    );
    loss_m
}
