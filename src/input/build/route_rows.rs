//! A route for the hand method: a row an element.

use std::sync::Arc;

use serde_json::json;

use crate::error::{Fault, InputError};
use crate::input::table::{self, Source};
use crate::input::{Checked, Files, digest};
use crate::rolling::tabular::Row;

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

impl Files {
    pub fn route_rows(&self, source: &Source) -> Result<Arc<Checked<Vec<Row>>>, InputError> {
        self.once(source.label(), || {
            let table = self.table(source, "route")?;
            let rows = table.rows(read)?;
            let (hash, sum) = (digest(&rows), |part: fn(&Row) -> f64| rows.iter().map(part).sum::<f64>());
            self.note_meaning(&source.location, &hash);
            let totals = json!({"rows": rows.len(), "length_m": sum(|row| row.length_m), "fall_m": sum(|row| row.length_m * row.gradient_permille / 1000.0), "switches": sum(|row| row.switches)});
            Ok(Checked { provenance: table.finish(hash, totals, rows.iter().map(|row| json!(row))), value: rows })
        })
    }
}
