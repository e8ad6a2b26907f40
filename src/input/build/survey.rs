//! A levelling survey: a row a point.

use std::sync::Arc;

use serde_json::json;

use crate::error::{Fault, InputError, Warning};
use crate::input::table::Source;
use crate::input::{Checked, Files, Review, digest};
use crate::rolling::route::{Crest, RouteKeys};
use crate::rolling::survey::{self, Point};
use crate::settings::table_source::TableSource;

const MAX_POINTS: usize = 2000;
const STEEPEST_PERMILLE: f64 = 100.0;
/// Further apart than this, points near the crest do not show its curve.
const CREST_STEP_M: f64 = 12.0;

impl Files {
    pub fn survey(&self, source: &Source) -> Result<Arc<Checked<Vec<Point>>>, InputError> {
        self.once(source.label(), || {
            let (table, mut before) = (self.table(source, "survey")?, None::<Point>);
            let points = table.rows(|row| {
                let (at_m, level_m) =
                    (row.required_number("at_m", -2000.0..=20_000.0), row.required_number("level_m", -1000.0..=9000.0));
                let point = [at_m?, level_m?];
                match before.replace(point).map(|before| (point[0] - before[0], point[1] - before[1])) {
                    Some((step_m, _)) if step_m < 0.05 => row.fail("at_m", Fault::PointsOutOfOrder),
                    Some((step_m, rise_m)) if 1000.0 * rise_m.abs() > STEEPEST_PERMILLE * step_m => {
                        row.fail("level_m", Fault::SurveyTooSteep)
                    }
                    _ => Some(point),
                }
            })?;
            let crest = points
                .iter()
                .position(|point| point[0] == 0.0)
                .filter(|crest| crest + 3 <= points.len() && points.len() <= MAX_POINTS);
            let needs = || table.problem("at_m", Fault::WrongSurveyPoints { most: MAX_POINTS });
            let (crest, last) = (points[crest.ok_or_else(needs)?], points[points.len() - 1]);
            if last[1] >= crest[1] {
                return Err(table.problem("level_m", Fault::LevelsDoNotFall));
            }
            let (hash, totals) =
                (digest(&points), json!({"points": points.len(), "length_m": last[0], "fall_m": crest[1] - last[1]}));
            self.note_meaning(&source.location, &hash);
            let provenance = table.finish(
                hash,
                totals,
                points.iter().map(|[at_m, level_m]| json!({"at_m": at_m, "level_m": level_m})),
            );
            Ok(Checked { value: points, provenance })
        })
    }
}

/// Gives a route the profile of its survey. Returns the points from the crest on.
pub fn lay_out(route: &mut RouteKeys, source: &TableSource, path: &str, review: &mut Review) -> Option<Vec<Point>> {
    let path = format!("{path}.survey");
    review.require(route.profile.is_empty() && route.table.is_none(), &path, || Fault::SurveyWithProfile);
    let mut points = review.table(&path, source, Files::survey)?;
    let ahead = points.split_off(points.partition_point(|point| point[0] < 0.0));
    points.retain(|point| point[0] >= -60.0);
    if route.crest.is_none() {
        let rise = points.first().zip(points.last().filter(|_| points.len() > 1).or(ahead.first()));
        let approach_permille = rise.map(|(far, near)| (1000.0 * (near[1] - far[1]) / (near[0] - far[0])).max(0.0));
        route.crest = Some(
            approach_permille
                .map_or(Crest::default(), |approach_permille| Crest { approach_permille, ..Crest::default() }),
        );
        review.pass_on(&Vec::from_iter(rise.is_none().then_some(Warning::SurveyApproach)));
    }
    review.pass_on(&Vec::from_iter((ahead[1][0] > CREST_STEP_M).then_some(Warning::SurveyCoarse)));
    route.profile = survey::profile(&ahead);
    Some(ahead)
}
