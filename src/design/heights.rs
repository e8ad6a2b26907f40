//! A hump's height, by each of the methods.

use std::sync::Arc;

use serde::Serialize;

use super::brief::{Brief, DesignWagon, GivenLosses};
use super::limits::{SWITCH_ZONE_PERMILLE, TRACK_PERMILLE, head_most_m};
use super::losses::{Losses, SectionLoss, Stretch, air_losses, losses, stretches};
use crate::rolling::case::HumpClass;
use crate::rolling::route::Route;
use crate::rolling::{Cut, Weather};
use crate::stats::mean;
use crate::working::{Source, Working};

/// The winter's mean wind over its adverse one. Assumed.
const MEAN_WIND_SHARE: f64 = 0.69;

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

/// The design wagon on the route whose height is sought.
struct DesignRoll {
    stretches: Vec<Stretch>,
    cut: Cut,
    winter: Weather,
    losses: Losses,
    /// The energy height of the humping speed.
    humping_m: f64,
    /// The rules' margin on its losses.
    factor: f64,
}

impl DesignRoll {
    fn air_loss_m(&self, wind_m_s: f64, wind_angle_deg: f64) -> f64 {
        let (weather, unkept) = (Weather { wind_m_s, wind_angle_deg, ..self.winter }, &mut Working::unkept());
        air_losses(&self.stretches, &self.cut, &weather, unkept).step(unkept, "H_air")
    }

    fn height_m(&self, air_m: f64, working: &mut Working) -> f64 {
        step!(working, H_design = k_losses * (H_basic + H_curves + H_air) + H_snow - h_0;
            k_losses = self.factor, H_basic = self.losses.basic_m, H_curves = self.losses.curves_m, H_air = air_m,
            H_snow = self.losses.snow_m, h_0 = self.humping_m)
    }
}

/// Fits a line to the points. Over their range, surplus and deficit balance at the line's middle.
fn balance(points: Vec<[f64; 2]>, working: &mut Working) -> Balance {
    let w_mean = working.take("w_mean", mean(points.iter().map(|[w, _]| *w)), Source::Table);
    let mean_m = working.take("H_mean", mean(points.iter().map(|[_, h]| *h)), Source::Table);
    let slope = step!(working, k_slope = D_wH / D_w;
        D_wH = mean(points.iter().map(|[w, h]| (w - w_mean) * (h - mean_m))),
        D_w = mean(points.iter().map(|[w, _]| (w - w_mean).powi(2))).max(1e-12));
    working.explains("/heights/weather_balance/slope");
    let resistances = || points.iter().map(|[w, _]| *w);
    let height_m = step!(working, H_balanced = H_mean + k_slope * ((w_least + w_most) / 2.0 - w_mean);
        H_mean = mean_m, k_slope = slope, w_least = resistances().fold(f64::INFINITY, f64::min),
        w_most = resistances().fold(f64::NEG_INFINITY, f64::max), w_mean);
    working.explains("/heights/weather_balanced_m");
    Balance { intercept_m: mean_m - slope * w_mean, slope, height_m, points }
}

impl Brief {
    fn humping_height_m(&self, cut: &Cut, working: &mut Working) -> f64 {
        let g_r = cut.worked_gravity(working);
        step!(working, h_0 = pow(v_0, 2.0) / (2.0 * g_r); v_0 = self.required_speed_m_s(), g_r)
    }

    fn design_roll(&self, route: &Route, working: &mut Working) -> DesignRoll {
        let (class, winter, wagon) = (self.keys.class(), self.keys.design_winter(), &self.wagon);
        let cut = self.in_own_snow(Cut::new(&wagon.kind, 1, wagon.mass_t, wagon.basic_n_kn, winter.temperature_c));
        let stretches = stretches(route, class);
        DesignRoll {
            humping_m: self.humping_height_m(&cut, working),
            losses: losses(&stretches, &cut, &winter, "/heights/light_wagon_losses", working),
            factor: if class == HumpClass::Small { 1.5 } else { 1.75 },
            stretches,
            cut,
            winter,
        }
    }

    /// A table of the present hump may give the snow.
    fn in_own_snow(&self, mut cut: Cut) -> Cut {
        cut.snow_n_kn = self.standing.as_ref().and_then(|standing| standing.snow_n_kn).unwrap_or(cut.snow_n_kn);
        cut
    }

    /// The height at which the very bad runner just reaches the design point, and its losses.
    fn technological_m(&self, roll: &DesignRoll, working: &mut Working) -> (f64, Losses) {
        let cut = self.in_own_snow(self.runners.very_bad.cut(roll.winter.temperature_c));
        let h_0 = self.humping_height_m(&cut, working);
        let lost = losses(&roll.stretches, &cut, &roll.winter, "/heights/very_bad_losses", working);
        let height_m = step!(working, H_tech = H_basic + H_curves + H_air + H_snow - h_0;
            H_basic = lost.basic_m, H_curves = lost.curves_m, H_air = lost.air_m, H_snow = lost.snow_m, h_0);
        working.explains("/heights/technological_m");
        (height_m, lost)
    }

    fn statistical_terms(&self, roll: &DesignRoll, mean_wind_m_s: f64, working: &mut Working) -> GivenLosses {
        let (keys, wagon, lost) = (&self.keys.heights, &self.wagon, &roll.losses);
        let mean_wind = Weather { wind_m_s: mean_wind_m_s, ..roll.winter };
        let heading = || text!("part-mean-wind", speed = (mean_wind_m_s, 2));
        let in_mean_wind = |working: &mut Working| air_losses(&roll.stretches, &roll.cut, &mean_wind, working);
        let air_m = working.part("mean", heading, in_mean_wind).step(working, "H_air_mean");
        let mean_m = step!(working, H_losses = H_basic + H_curves + H_air_mean;
            H_basic = lost.basic_m, H_curves = lost.curves_m, H_air_mean = air_m);
        working.explains("/heights/statistical_terms/mean_m");

        let [stronger_m, weaker_m] = [("H_air_strong", 1.0), ("H_air_weak", -1.0)].map(|(name, side)| {
            let wind_m_s = mean_wind_m_s + side * keys.wind_sd_m_s;
            let loss_m = working.take(name, roll.air_loss_m(wind_m_s, mean_wind.wind_angle_deg), Source::Alike);
            working.remark(|| text!("remark-in-wind", speed = (wind_m_s, 2)));
            loss_m
        });
        let sd_basic = step!(working, sd_basic = H_basic * sd_w / w_0;
            H_basic = lost.basic_m, sd_w = wagon.basic_sd_n_kn, w_0 = wagon.basic_n_kn);
        let sd_curves =
            step!(working, sd_curves = H_curves * cv_curves; H_curves = lost.curves_m, cv_curves = keys.curve_loss_cv);
        let sd_air = step!(working, sd_air = (H_air_strong - H_air_weak) / 2.0; H_air_strong = stronger_m, H_air_weak = weaker_m);
        let sd_m = step!(working, sd_losses = sqrt(pow(sd_basic, 2.0) + pow(sd_curves, 2.0) + pow(sd_air, 2.0));
            sd_basic, sd_curves, sd_air);
        working.explains("/heights/statistical_terms/sd_m");
        GivenLosses { mean_m, sd_m, snow_m: lost.snow_m, humping_m: roll.humping_m }
    }

    fn statistical_m(terms: GivenLosses, working: &mut Working) -> f64 {
        let height_m = step!(working, H_stat = H_losses + 2.0 * sd_losses + H_snow - h_0;
            H_losses = terms.mean_m, sd_losses = terms.sd_m, H_snow = terms.snow_m, h_0 = terms.humping_m);
        working.explains("/heights/statistical_m");
        height_m
    }

    /// The design height in twelve winds, each with its mean air resistance, unless the brief gives such points.
    fn weather_points(&self, roll: &DesignRoll, route: &Route) -> Vec<[f64; 2]> {
        let mut points = self.keys.heights.weather_points.clone();
        if points.is_empty() {
            for angle_deg in [roll.winter.wind_angle_deg, 0.0, 180.0] {
                for share in [0.5, 1.0, 1.5, 2.0] {
                    let air_m = roll.air_loss_m(share * roll.winter.wind_m_s, angle_deg);
                    points
                        .push([1000.0 * air_m / route.design_point_m(), roll.height_m(air_m, &mut Working::unkept())]);
                }
            }
        }
        points
    }

    /// The head section at its most, and every element below it at its least gradient.
    fn constructive_height_m(&self, route: &Route, head_m: f64, working: &mut Working) -> Option<f64> {
        let (first, last) = route.descent_beams().first().zip(route.descent_beams().last())?;
        let [i_first, i_later] = self.least_permille();
        let lower_m = step!(working,
            H_lower = (i_first * l_first + i_later * l_later + i_zone * l_zone + i_track * l_track) / 1000.0;
            i_first, l_first = first.length_m, i_later, l_later = last.end_m() - first.end_m(),
            i_zone = SWITCH_ZONE_PERMILLE[0], l_zone = route.track_start_m() - last.end_m(),
            i_track = TRACK_PERMILLE, l_track = route.design_point_m() - route.track_start_m());
        let height_m = step!(working, H_constr = H_head + H_lower; H_head = head_m, H_lower = lower_m);
        working.explains("/heights/constructive_height_m");
        Some(height_m)
    }

    /// A special profile gives each route the fall that it needs, so the route with least to spare may be a short one.
    /// The formulas are for the route that loses most.
    pub(super) fn special_heights(&self, routes: &[Arc<Route>], hardest: &Route, working: &mut Working) -> Heights {
        let with_height = |route| (route, self.heights(route, &mut Working::unkept()).design_m);
        let higher = |most: (_, f64), next: (_, f64)| if next.1 > most.1 { next } else { most };
        let (losing_most, _) = routes.iter().map(|route| with_height(&**route)).fold(with_height(hardest), higher);
        Heights { constructive_m: hardest.height_m(), ..self.heights(losing_most, working) }
    }

    pub(super) fn heights(&self, route: &Route, working: &mut Working) -> Heights {
        let keys = &self.keys.heights;
        working.chapter("design_height");
        let roll = self.design_roll(route, working);
        let design_m = roll.height_m(roll.losses.air_m, working);
        working.explains("/heights/design_m");

        working.chapter("technological_height");
        let (technological_m, very_bad_losses) =
            working.part("very_bad", || text!("part-very-bad"), |working| self.technological_m(&roll, working));

        working.chapter("statistical_height");
        let mean_wind_m_s = keys.mean_wind_m_s.unwrap_or(MEAN_WIND_SHARE * roll.winter.wind_m_s);
        let statistical_terms = keys.losses.unwrap_or_else(|| self.statistical_terms(&roll, mean_wind_m_s, working));
        let statistical = |working: &mut Working| Self::statistical_m(statistical_terms, working);
        let statistical_m = match keys.losses {
            Some(_) => working.part("given", || text!("part-given-losses"), statistical),
            None => statistical(working),
        };

        working.chapter("balanced_height");
        let weather_balance = balance(self.weather_points(&roll, route), working);

        working.chapter("constructive_height");
        let constructive = |working: &mut Working| {
            let head_m = head_most_m(&route.keys, &self.runners, working)?;
            working.explains("/heights/head_most_m");
            Some((head_m, self.constructive_height_m(route, head_m, working)))
        };
        let constructive = working.part("heaviest", || text!("part-heaviest"), constructive);
        Heights {
            design_m,
            technological_m,
            statistical_m,
            weather_balanced_m: weather_balance.height_m,
            constructive_m: route.height_m(),
            head_most_m: constructive.map(|(head_m, _)| head_m),
            constructive_height_m: constructive.and_then(|(_, height_m)| height_m),
            design_wagon: self.wagon.clone(),
            mean_wind_m_s,
            light_wagon_losses: roll.losses.sections,
            very_bad_losses: very_bad_losses.sections,
            statistical_terms,
            weather_balance,
        }
    }
}
