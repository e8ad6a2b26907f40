//! A hump's height, by each of the methods.

use std::sync::Arc;

use serde::Serialize;

use super::brief::{Brief, DesignWagon, GivenLosses};
use super::limits::{SWITCH_ZONE_PERMILLE, TRACK_PERMILLE, head_most_m};
use crate::rolling::case::HumpClass;
use crate::rolling::route::Route;
use crate::rolling::{Cut, Weather, air_resistance};
use crate::stats::mean;

/// The winter's mean wind over its adverse one. Assumed.
const MEAN_WIND_SHARE: f64 = 0.69;

/// The height that a wagon loses on one section of the hardest route.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct SectionLoss {
    pub to_m: f64,
    pub speed_m_s: f64,
    pub basic_m: f64,
    pub curves_m: f64,
    pub air_m: f64,
    pub snow_m: f64,
}

#[derive(Clone, Debug, Serialize)]
pub struct Balance {
    pub points: Vec<[f64; 2]>,
    pub intercept_m: f64,
    pub slope: f64,
    pub height_m: f64,
}

#[derive(Clone, Debug, Serialize)]
pub struct Heights {
    pub design_m: f64,
    pub statistical_m: f64,
    pub technological_m: f64,
    pub weather_balanced_m: f64,
    /// The fall of the finished profile.
    pub constructive_m: f64,
    /// The head section at its most, and that with every lower element at its least gradient. None with no retarder
    /// on the descent.
    pub head_most_m: Option<f64>,
    pub constructive_height_m: Option<f64>,
    pub design_wagon: DesignWagon,
    /// The statistical form takes its losses in this wind.
    pub mean_wind_m_s: f64,
    pub light_wagon_losses: Vec<SectionLoss>,
    pub very_bad_losses: Vec<SectionLoss>,
    pub statistical_terms: GivenLosses,
    pub weather_balance: Balance,
}

/// Each section's end and mean speed.
fn sections(route: &Route, class: HumpClass) -> Vec<(f64, f64)> {
    let speeds_m_s: &[f64] = match (route.descent_beams().len(), class) {
        _ if !route.has_descent_braking() => &[3.0, 1.4],
        (2, HumpClass::ExtraLarge) => &[4.5, 6.0, 5.0, 2.0],
        (2, HumpClass::Large) => &[4.2, 5.5, 5.0, 2.0],
        (2, HumpClass::Medium) => &[4.0, 5.0, 4.0, 2.0],
        (2, HumpClass::Small) => &[3.5, 4.0, 3.0, 1.4],
        (_, HumpClass::Small) => &[3.5, 3.0, 1.4],
        _ => &[4.5, 4.0, 2.0],
    };
    // With point retarders, the head of the bundle ends the first section.
    let upper_m = route
        .descent_beams()
        .iter()
        .map(|beam| beam.at_m)
        .chain((route.descent_beams().is_empty() && route.has_descent_braking()).then_some(route.keys.snow_from_m));
    let ends_m = upper_m.chain([route.park().map_or(route.track_start_m(), |park| park.at_m), route.design_point_m()]);
    ends_m.zip(speeds_m_s.iter().copied()).collect()
}

fn losses(route: &Route, class: HumpClass, cut: &Cut, weather: &Weather) -> Vec<SectionLoss> {
    let mut from_m = 0.0;
    let loss = |(to_m, speed_m_s): (f64, f64)| {
        let from_m = std::mem::replace(&mut from_m, to_m);
        let km = (to_m - from_m) / 1000.0;
        SectionLoss {
            to_m,
            speed_m_s,
            basic_m: cut.basic_n_kn * km,
            curves_m: route.line.curve_loss(from_m, to_m) * speed_m_s * speed_m_s / 1000.0,
            air_m: air_resistance(cut, speed_m_s, &weather.air()) * km,
            snow_m: cut.snow_n_kn * (to_m - from_m.max(route.keys.snow_from_m)).max(0.0) / 1000.0,
        }
    };
    sections(route, class).into_iter().map(loss).collect()
}

/// Basic, switches and curves, air, snow.
fn totals_m(losses: &[SectionLoss]) -> [f64; 4] {
    losses.iter().fold([0.0; 4], |sum, loss| {
        [sum[0] + loss.basic_m, sum[1] + loss.curves_m, sum[2] + loss.air_m, sum[3] + loss.snow_m]
    })
}

/// Fits a line to the points. Over their range, surplus and deficit balance at the line's middle.
fn balance(points: Vec<[f64; 2]>) -> Balance {
    let [mean_w, mean_h] = [0, 1].map(|axis| mean(points.iter().map(|point| point[axis])));
    let spread = mean(points.iter().map(|[w, _]| (w - mean_w).powi(2)));
    let slope = mean(points.iter().map(|[w, h]| (w - mean_w) * (h - mean_h))) / spread.max(1e-12);
    let (least, most) =
        points.iter().fold((f64::INFINITY, f64::NEG_INFINITY), |(least, most), [w, _]| (w.min(least), w.max(most)));
    Balance {
        intercept_m: mean_h - slope * mean_w,
        slope,
        height_m: mean_h + slope * ((least + most) / 2.0 - mean_w),
        points,
    }
}

impl Brief {
    /// The fall from the first position to the design point, with every element at its least gradient.
    fn least_lower_fall_m(&self, route: &Route) -> Option<f64> {
        let (first, last) = route.descent_beams().first().zip(route.descent_beams().last())?;
        let [first_permille, later_permille] = self.least_permille();
        let falls_mm = [
            first_permille * first.length_m,
            later_permille * (last.end_m() - first.end_m()),
            SWITCH_ZONE_PERMILLE[0] * (route.track_start_m() - last.end_m()),
            TRACK_PERMILLE * (route.design_point_m() - route.track_start_m()),
        ];
        Some(falls_mm.iter().sum::<f64>() / 1000.0)
    }

    /// A special profile gives each route the fall that it needs, so the route with least to spare may be a short one.
    /// The formulas are for the route that loses most.
    pub(super) fn special_heights(&self, routes: &[Arc<Route>], hardest: &Route) -> Heights {
        let own = self.heights(hardest);
        let constructive_m = own.constructive_m;
        let higher = |most: Heights, next: Heights| if next.design_m > most.design_m { next } else { most };
        Heights { constructive_m, ..routes.iter().map(|route| self.heights(route)).fold(own, higher) }
    }

    pub(super) fn heights(&self, hardest: &Route) -> Heights {
        let (class, winter, keys) = (self.keys.class(), self.keys.design_winter(), &self.keys.heights);
        let wagon = &self.wagon;
        let light = Cut::new(&wagon.kind, 1, wagon.mass_t, wagon.basic_n_kn, winter.temperature_c);
        let very_bad = self.runners.very_bad.cut(winter.temperature_c);
        let light_in = |wind_m_s, wind_angle_deg| {
            totals_m(&losses(hardest, class, &light, &Weather { wind_m_s, wind_angle_deg, ..winter }))
        };
        let humping_m = light.energy_height_m(self.required_speed_m_s());
        let factor = if class == HumpClass::Small { 1.5 } else { 1.75 };
        let design_m = |[basic, curves, air, snow]: [f64; 4]| factor * (basic + curves + air) + snow - humping_m;

        let (light_wagon_losses, very_bad_losses) =
            (losses(hardest, class, &light, &winter), losses(hardest, class, &very_bad, &winter));
        let mean_wind_m_s = keys.mean_wind_m_s.unwrap_or(MEAN_WIND_SHARE * winter.wind_m_s);
        let [basic_m, curves_m, air_m, snow_m] = light_in(mean_wind_m_s, winter.wind_angle_deg);
        let [stronger, weaker] =
            [1.0, -1.0].map(|side| light_in(mean_wind_m_s + side * keys.wind_sd_m_s, winter.wind_angle_deg)[2]);
        let deviations_m = [
            basic_m * wagon.basic_sd_n_kn / wagon.basic_n_kn,
            curves_m * keys.curve_loss_cv,
            (stronger - weaker) / 2.0,
        ];
        let sd_m = deviations_m.iter().map(|sd| sd * sd).sum::<f64>().sqrt();
        let terms = keys.losses.unwrap_or(GivenLosses { mean_m: basic_m + curves_m + air_m, sd_m, snow_m, humping_m });

        let winds = [winter.wind_angle_deg, 0.0, 180.0]
            .into_iter()
            .flat_map(|angle_deg| [0.5, 1.0, 1.5, 2.0].map(|share| light_in(share * winter.wind_m_s, angle_deg)));
        let own_points = winds.map(|totals| [1000.0 * totals[2] / hardest.design_point_m(), design_m(totals)]);
        let weather_balance =
            balance(if keys.weather_points.is_empty() { own_points.collect() } else { keys.weather_points.clone() });
        let head_most_m = head_most_m(&hardest.keys, &self.runners);
        Heights {
            head_most_m,
            constructive_height_m: head_most_m
                .zip(self.least_lower_fall_m(hardest))
                .map(|(head_m, lower_m)| head_m + lower_m),
            design_wagon: wagon.clone(),
            mean_wind_m_s,
            design_m: design_m(totals_m(&light_wagon_losses)),
            statistical_m: terms.mean_m + 2.0 * terms.sd_m + terms.snow_m - terms.humping_m,
            technological_m: totals_m(&very_bad_losses).iter().sum::<f64>()
                - very_bad.energy_height_m(self.required_speed_m_s()),
            weather_balanced_m: weather_balance.height_m,
            constructive_m: hardest.height_m(),
            light_wagon_losses,
            very_bad_losses,
            statistical_terms: terms,
            weather_balance,
        }
    }
}
