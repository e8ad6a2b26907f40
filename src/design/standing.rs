//! A hump that stands, as a redesign takes it.

use std::sync::Arc;

use super::limits::TRACK_PERMILLE;
use super::rounded;
use crate::error::Warning;
use crate::rolling::Element;
use crate::rolling::case::CaseModel;
use crate::rolling::route::{Route, RouteKeys, spans};
use crate::rolling::tabular::{HandMethod, Row};

/// From the end of the park position to the design point.
pub const TO_DESIGN_POINT_M: f64 = 50.0;
/// A route goes on at least so far past its design point, so that the reach has a margin to show.
const PAST_DESIGN_POINT_M: f64 = 100.0;
/// About that of a very bad runner on a descent. It only weighs one wind angle against another.
const MEAN_SPEED_M_S: f64 = 4.0;

#[derive(Clone, Debug)]
pub struct Standing {
    /// As its file has it, in the brief's winter.
    pub stated: Arc<CaseModel>,
    /// As it is compared with a new hump: with geometry in place of a table, a design point, and the rules' switching
    /// time wherever none is given.
    pub laid_out: CaseModel,
    /// The mean of a table's snow column, which every runner then meets in place of the winter's.
    pub snow_n_kn: Option<f64>,
    /// Its own pair of runners checks both humps.
    pub keeps_runners: bool,
    /// The brief gives a class, or the traffic or the tracks from which one follows.
    pub is_class_stated: bool,
    /// The brief names a type of retarder, even if it is the present one.
    pub names_types: bool,
    /// The brief asks for something that the hump does not have, so it cannot stay as it is.
    pub asks_for_change: bool,
}

fn with_design_point(mut route: RouteKeys) -> RouteKeys {
    let park_end_m = route.beam_retarders.last().map_or(0.0, |park| park.end_m());
    let length_m: f64 = route.profile.iter().map(|element| element.length_m).sum();
    let design_point_m = route.design_point_m.unwrap_or(rounded(park_end_m + TO_DESIGN_POINT_M));
    let lacking_m = design_point_m + PAST_DESIGN_POINT_M - length_m;
    if route.survey.is_some() {
        route.design_point_m = Some(design_point_m.min(length_m));
    } else {
        route.design_point_m = Some(design_point_m);
        route.profile.extend(
            (lacking_m > 1.0).then(|| Element { length_m: lacking_m.ceil(), gradient_permille: TRACK_PERMILLE }),
        );
    }
    route
}

/// A table's sections include the wheelbase, and its snow is a column.
fn with_geometry(mut route: RouteKeys, rows: &[Row], wheelbase_m: f64) -> RouteKeys {
    let places_m = spans(rows.iter().map(|row| row.length_m));
    let first_snowy = rows.iter().position(|row| row.snow_n_kn > 0.0);
    route.table = None;
    let last_position = route.beam_retarders.iter().rfind(|beam| beam.name != "park");
    let usual_snow_from_m = last_position.map_or(0.0, |beam| beam.end_m());
    route.snow_from_m = rounded(first_snowy.map_or(usual_snow_from_m, |row| places_m[row].start));
    for section in &mut route.separating_sections {
        section.at_m = section.at_m.map(rounded);
        section.length_m = section.length_m.map(|length_m| rounded((length_m - wheelbase_m).max(0.0)));
    }
    for beam in &mut route.beam_retarders {
        (beam.at_m, beam.length_m) = (rounded(beam.at_m), rounded(beam.length_m));
    }
    route.profile.dedup_by(|next, kept| {
        let is_same = next.gradient_permille == kept.gradient_permille;
        kept.length_m = rounded(kept.length_m + if is_same { next.length_m } else { 0.0 });
        is_same
    });
    route
}

/// Each row, with as much of its length as lies before a point.
fn lengths_before(rows: &[Row], to_m: f64) -> impl Iterator<Item = (&Row, f64)> {
    let places_m = spans(rows.iter().map(|row| row.length_m));
    rows.iter().zip(places_m).map(move |(row, place_m)| (row, (place_m.end.min(to_m) - place_m.start).max(0.0)))
}

impl Standing {
    /// What the comparison assumes, where the case says otherwise.
    pub fn warnings(&self) -> Vec<Warning> {
        let is_pair_replaced = !self.keeps_runners && !self.stated.keys.runners.is_empty();
        let mut warnings = Vec::from_iter(is_pair_replaced.then_some(Warning::RunnersReplaced));
        if self.stated.is_table_without_snow() {
            warnings.push(Warning::SnowAssumed { from: (self.laid_out.route().keys.snow_from_m, 0).into() });
        }
        let is_point_assumed = self.stated.route().keys.design_point_m.is_none();
        let at = (self.laid_out.route().design_point_m(), 0).into();
        warnings.extend(is_point_assumed.then_some(Warning::DesignPointAssumed { at }));
        warnings.extend(self.common_wind_angle_deg().map(|deg| Warning::CommonWindAngle { angle: (deg, 0).into() }));
        warnings
    }

    /// From the first row that has snow to the design point, so that a runner loses as much to it as in the table.
    pub fn mean_snow_n_kn(rows: &[Row], route: &Route) -> Option<f64> {
        let (from_m, to_m) = (route.keys.snow_from_m, route.design_point_m());
        let loss_mm: f64 = lengths_before(rows, to_m).map(|(row, length_m)| row.snow_n_kn * length_m).sum();
        (loss_mm > 0.0).then(|| (100.0 * loss_mm / (to_m - from_m)).ceil() / 100.0)
    }

    /// The one wind angle that holds the very bad runner back as the rows' own do. None if no row has its own.
    pub fn common_wind_angle_deg(&self) -> Option<f64> {
        let (case, to_m) = (&self.stated, self.laid_out.route().design_point_m());
        let (weather, rows) = (&case.keys.weather, &case.table);
        rows.iter().find(|row| row.wind_angle_deg.is_some())?;
        let cut = case.design_runners.very_bad.cut(weather.temperature_c);
        let method = HandMethod { form: case.keys.tabular_form, cut: &cut, fixed_area_m2: None, weather };
        let loss_mm = |common_deg: Option<f64>| -> f64 {
            let of_row = |(row, length_m): (&Row, f64)| {
                let row = Row { wind_angle_deg: common_deg.or(row.wind_angle_deg), ..*row };
                length_m * method.air_resistance(&row, MEAN_SPEED_M_S, &mut crate::working::Working::unkept())
            };
            lengths_before(rows, to_m).map(of_row).sum()
        };
        let stated_mm = loss_mm(None);
        let excess_mm = |angle_deg: &f64| loss_mm(Some(*angle_deg)) - stated_mm;
        let no_kinder = (0..=180).map(f64::from).filter(|angle_deg| excess_mm(angle_deg) > -1e-9);
        no_kinder.min_by(|a, b| excess_mm(a).total_cmp(&excess_mm(b)))
    }

    pub fn lay_out(case: &CaseModel) -> CaseModel {
        let wheelbase_m = case.runners[0].cut.wheelbase_m;
        let mut laid_out = case.with_routes(|route| {
            let timed = route.with_rules_switching_times();
            with_design_point(if case.table.is_empty() {
                timed
            } else {
                with_geometry(timed, &case.table, wheelbase_m)
            })
        });
        laid_out.table.clear();
        laid_out
    }
}
