//! A levelling survey: a row a point.

use std::ops::RangeInclusive;
use std::sync::Arc;

use serde_json::json;

use super::route_size::RouteSize;
use crate::error::{Fault, InputError, Warning, shorten};
use crate::input::table::vocabulary::words;
use crate::input::table::{Row, Source, Table};
use crate::input::{Checked, Files, Review, digest};
use crate::rolling::route::{Crest, RouteKeys};
use crate::rolling::survey::{self, Point};
use crate::settings::table_source::TableSource;

const MAX_POINTS: usize = 2000;
const STEEPEST_PERMILLE: f64 = 100.0;
/// Further apart than this, points near the crest do not show its curve.
const CREST_STEP_M: f64 = 12.0;

/// `ПК2+35` is 235 m: whole hundreds, and the metres beyond them.
fn picket_m(typed: &str) -> Option<f64> {
    let typed: String = typed.split_whitespace().collect();
    let (sign, rest) = typed.strip_prefix(['-', '−']).map_or((1.0, &typed[..]), |rest| (-1.0, rest));
    let figures = rest.trim_start_matches(|letter: char| "пкpkПКPK.".contains(letter));
    let (hundreds, metres) = figures.split_once('+').or((figures.len() < rest.len()).then_some((figures, "0")))?;
    let metres = metres.replace(',', ".").parse::<f64>().ok().filter(|metres| (0.0..100.0).contains(metres))?;
    Some(sign * (100.0 * f64::from(hundreds.parse::<u16>().ok()?) + metres) + 0.0)
}

/// Reads the column of distances, which may be one of pickets.
struct Distances {
    has_pickets: bool,
    /// The picket of the crest. Pickets count from wherever the station's do.
    crest_m: f64,
}

impl Distances {
    fn of(table: &mut Table) -> Self {
        let has_pickets = table.cells("at_m").any(|cell| picket_m(cell.text).is_some());
        let mut distances = Self { has_pickets, crest_m: 0.0 };
        let points = if has_pickets { distances.points(table) } else { Vec::new() };
        let highest = points.iter().max_by(|a, b| a[1].total_cmp(&b[1]).then(b[0].abs().total_cmp(&a[0].abs())));
        if let Some([crest_m, _]) = highest.filter(|point| point[0] != 0.0) {
            distances.crest_m = *crest_m;
            table.warnings.push(Warning::CrestAtPicket { file: table.label.as_str().into(), at: (*crest_m, 1).into() });
        }
        distances
    }

    fn read(&self, row: &mut Row, range: RangeInclusive<f64>) -> Option<f64> {
        let Some(typed) = row.text("at_m").filter(|_| self.has_pickets) else {
            return row.required_number("at_m", range);
        };
        match picket_m(typed).map(|at_m| at_m - self.crest_m) {
            Some(at_m) if range.contains(&at_m) => Some((at_m * 1000.0).round() / 1000.0),
            _ => row.fail("at_m", Fault::NotAPicket { typed: shorten(typed) }),
        }
    }

    /// All the points, however odd; none if a cell cannot be read.
    fn points(&self, table: &Table) -> Vec<Point> {
        table.rows(|row| Some([self.read(row, -1e9..=1e9)?, row.number("level_m", -1e9..=1e9)?])).unwrap_or_default()
    }
}

fn check_units(table: &Table, points: &[Point]) -> Result<(), InputError> {
    let ahead = &points[points.iter().position(|point| point[0] == 0.0).unwrap_or(0)..];
    let [first, .., last] = ahead else { return Ok(()) };
    let permille = |pair: &[Point]| 1000.0 * ((pair[0][1] - pair[1][1]) / (pair[1][0] - pair[0][0])).abs();
    let size = RouteSize {
        length_m: last[0] - first[0],
        fall_m: first[1] - last[1],
        steepest_permille: ahead.windows(2).map(permille).fold(0.0, f64::max),
    };
    let mean_permille = 1000.0 * size.fall_m / size.length_m;
    let is_in_pickets =
        words(table.heading("at_m")).iter().any(|word| word.is("picket")) && (0.0..20.0).contains(&size.length_m);
    if is_in_pickets || size.is_too_short() {
        Err(size.doubt(table, "at_m", if is_in_pickets { "hm" } else { "km" }))
    } else if size.is_too_flat() {
        Err(size.doubt(table, "level_m", "m"))
    } else if size.length_m > 0.0 && mean_permille > STEEPEST_PERMILLE {
        // A hump falls a few metres.
        Err(size.doubt(table, "level_m", if size.fall_m > 800.0 { "mm" } else { "cm" }))
    } else {
        Ok(())
    }
}

impl Files {
    pub fn survey(&self, source: &Source) -> Result<Arc<Checked<Vec<Point>>>, InputError> {
        self.once(source.label(), || {
            let (mut table, mut before) = (self.table(source, "survey")?, None::<Point>);
            let distances = Distances::of(&mut table);
            check_units(&table, &distances.points(&table))?;
            let points = table.rows(|row| {
                let (at_m, level_m) =
                    (distances.read(row, -2000.0..=20_000.0), row.required_number("level_m", -1000.0..=9000.0));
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
