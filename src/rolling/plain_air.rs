//! Air resistance as the handbook writes it. `resistance.rs` has the fast form, with which the rolling is integrated.

use super::resistance::drag_area;
use super::{Cut, Weather};
use crate::working::Working;

/// The air as a cut meets it.
pub struct ApparentWind {
    pub speed_m_s: f64,
    /// To the track, from 0 to 90.
    pub angle_deg: f64,
    /// A tailwind outruns the cut.
    pub is_from_behind: bool,
}

impl Weather {
    pub fn apparent_wind(&self, v: f64, working: &mut Working) -> ApparentWind {
        let (v_w, alpha_w, air) = (self.wind_m_s, self.wind_angle_deg, self.air());
        let is_from_behind = v + air.headwind_m_s < 0.0;
        if air.crosswind_m_s == 0.0 {
            let speed_m_s = step!(working, v_r = abs(v + v_w * cos(alpha_w)); v, v_w, alpha_w);
            return ApparentWind { speed_m_s, angle_deg: 0.0, is_from_behind };
        }
        let v_r = step!(working, v_r = sqrt(pow(v + v_w * cos(alpha_w), 2.0) + pow(v_w * sin(alpha_w), 2.0));
            v, v_w, alpha_w);
        let angle_deg = step!(working, beta = asin(abs(v_w * sin(alpha_w)) / v_r); v_w, alpha_w, v_r);
        ApparentWind { speed_m_s: v_r, angle_deg, is_from_behind }
    }
}

impl ApparentWind {
    /// N/kN, and negative from behind. `fixed_area_m2` stands in for the wagon's Cx·S at this angle.
    pub fn resistance(&self, cut: &Cut, fixed_area_m2: Option<f64>, temperature_c: f64, working: &mut Working) -> f64 {
        let area_m2 = fixed_area_m2.unwrap_or_else(|| drag_area(cut, self.angle_deg));
        let (v_r, t_air, q) = (self.speed_m_s, temperature_c, cut.mass_t);
        if self.is_from_behind {
            step!(working, w_air = -17.8 * A_x * pow(v_r, 2.0) / ((273.0 + t_air) * q); A_x = area_m2, v_r, t_air, q)
        } else {
            step!(working, w_air = 17.8 * A_x * pow(v_r, 2.0) / ((273.0 + t_air) * q); A_x = area_m2, v_r, t_air, q)
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::rolling::{WagonType, air_resistance};

    proptest! {
        #![proptest_config(crate::seeded(2000))]

        #[test]
        fn the_plain_form_and_the_fast_ones_agree(
            speed_m_s in 0.0..13.0, wind_m_s in -5.0..20.0, angle_deg in -36..=36, temperature_c in -40.0..40.0,
        ) {
            let wagon = WagonType {
                name: String::new(),
                length_m: 14.0,
                axles_at_m: vec![0.0, 2.0, 9.0, 11.0],
                area_m2: 8.5,
                air_coefficients: [1.36, 1.68, 1.83, 1.76, 1.11, 0.43, 0.1],
                following_air_coefficients: [0.5; 7],
            };
            let cut = Cut::new(&wagon, 2, 30.0, 2.0, temperature_c);
            let weather = Weather { temperature_c, wind_m_s, wind_angle_deg: 10.0 * f64::from(angle_deg) };
            let unkept = &mut Working::unkept();
            let plain = weather.apparent_wind(speed_m_s, unkept).resistance(&cut, None, temperature_c, unkept);
            prop_assert!((plain - air_resistance(&cut, speed_m_s, &weather.air())).abs() < 1e-6);

            let air = weather.tabulated_air();
            let head_on = Weather { wind_m_s: f64::abs(wind_m_s), wind_angle_deg: 0.0, ..weather }.air();
            let allowed = 0.01 * air_resistance(&cut, speed_m_s, &head_on);
            prop_assert!((plain - air_resistance(&cut, speed_m_s, &air)).abs() <= allowed + 1e-9);
        }
    }
}
