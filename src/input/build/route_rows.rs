//! A route for the hand method: a row an element.

use std::sync::Arc;

use serde_json::json;

use super::route_size::RouteSize;
use crate::error::{Fault, InputError, Warning};
use crate::input::table::{self, Source, Table};
use crate::input::{Checked, Files, digest};
use crate::rolling::tabular::Row;

/// The steepest part of any hump, in per cent. In per mille it would be only a track.
const LIKE_PERCENT: std::ops::RangeInclusive<f64> = 2.0..=6.0;

fn read(row: &mut table::Row) -> Option<Row> {
    let (length_m, gradient_permille) =
        (row.required_number("length_m", 0.01..=999.0), row.required_number("gradient_permille", -100.0..=100.0));
    let [mut switches, angle_deg, snow_n_kn, braking_m] =
        [("switches", 20.0), ("angle_deg", 360.0), ("snow_n_kn", 20.0), ("braking_m", 20.0)]
            .map(|(column, most)| row.number(column, 0.0..=most).unwrap_or(0.0));
    // Switches that are listed by their numbers count one each.
    if let Some(listed) = row.text("switch_number").filter(|_| !row.table.has("switches")) {
        let numbers = listed
            .split(|letter: char| !letter.is_ascii_digit())
            .filter(|number| !number.trim_start_matches('0').is_empty())
            .count();
        if numbers > 1 && listed.contains(['-', '–']) {
            return row.fail("switch_number", Fault::SwitchesAsRange);
        }
        switches = numbers as f64;
    }
    let wind_angle_deg = row.number("wind_angle_deg", -360.0..=360.0);
    Some(Row {
        length_m: length_m?,
        gradient_permille: gradient_permille?,
        switches,
        angle_deg,
        snow_n_kn,
        braking_m,
        wind_angle_deg,
    })
}

fn check_units(table: &mut Table) -> Result<(), InputError> {
    let figures =
        |row: &mut table::Row| row.number("length_m", 0.0..=1e9).zip(row.number("gradient_permille", -1e9..=1e9));
    let Ok(rows) = table.rows(figures) else { return Ok(()) };
    let size = RouteSize {
        length_m: rows.iter().map(|(length_m, _)| length_m).sum(),
        fall_m: rows.iter().map(|(length_m, permille)| length_m * permille / 1000.0).sum(),
        steepest_permille: rows.iter().map(|(_, permille)| permille.abs()).fold(0.0, f64::max),
    };
    let has_unit = table.unit("gradient_permille").is_some_and(|unit| !unit.typed.is_empty());
    if size.is_too_short() && rows.len() > 1 {
        return Err(size.doubt(table, "length_m", "km"));
    } else if size.is_too_flat() {
        return Err(size.doubt(table, "gradient_permille", "ratio"));
    } else if !has_unit && LIKE_PERCENT.contains(&size.steepest_permille) {
        table.warnings.push(Warning::GradientsLikePercent {
            file: table.label.as_str().into(),
            steepest: (size.steepest_permille, 1).into(),
        });
    }
    Ok(())
}

impl Files {
    pub fn route_rows(&self, source: &Source) -> Result<Arc<Checked<Vec<Row>>>, InputError> {
        self.once(source.label(), || {
            let mut table = self.table(source, "route")?;
            check_units(&mut table)?;
            let rows = table.rows(read)?;
            let (hash, sum) = (digest(&rows), |part: fn(&Row) -> f64| rows.iter().map(part).sum::<f64>());
            self.note_meaning(&source.location, &hash);
            let totals = json!({"rows": rows.len(), "length_m": sum(|row| row.length_m), "fall_m": sum(|row| row.length_m * row.gradient_permille / 1000.0), "switches": sum(|row| row.switches)});
            Ok(Checked { provenance: table.finish(hash, totals, rows.iter().map(|row| json!(row))), value: rows })
        })
    }
}
