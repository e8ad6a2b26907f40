//! The formation plan: ranges of station codes, by their leading digits, with their destinations.

use std::sync::Arc;

use serde_json::json;

use crate::error::{Fault, InputError, Problem, shorten};
use crate::input::table::{Source, Table};
use crate::input::{Checked, Files, digest};

/// In order, each made up to six digits: from, to, and the destination.
type Ranges = Vec<(String, String, String)>;

/// A spreadsheet drops a code's leading zero, so a short prefix may mean two things.
#[derive(Debug)]
pub struct FormationPlan {
    /// As it is written, unless only the other reading is free of overlaps.
    likeliest: Ranges,
    /// With the zeros, where that is another plan and as sound.
    with_zeros: Option<Ranges>,
}

fn destination<'a>(ranges: &'a Ranges, station: &str) -> Option<&'a str> {
    let code = format!("{station:0<6}");
    let (_, to, name) = &ranges[ranges.partition_point(|range| range.0 <= code).checked_sub(1)?];
    (code <= *to).then_some(name)
}

impl FormationPlan {
    /// Gives a station its destination, by the reading that has a range for more of these stations.
    pub fn for_stations<'a, 'b>(
        &'a self,
        stations: impl Iterator<Item = &'b str> + Clone,
    ) -> impl Fn(&str) -> Option<&'a str> + 'a {
        let covered = |ranges| stations.clone().filter(|station| destination(ranges, station).is_some()).count();
        let other = self.with_zeros.as_ref().filter(|other| covered(other) > covered(&self.likeliest));
        let ranges = other.unwrap_or(&self.likeliest);
        move |station: &str| destination(ranges, station)
    }
}

/// Codes that are one digit short of `padded_width` get a zero.
fn ranges(table: &Table, padded_width: usize) -> Result<Ranges, InputError> {
    let mut ranges = table.rows(|row| {
        let [from, to] = ["from", "to"].map(|column| match row.filled(column)? {
            code if code.len() > 6 || !code.bytes().all(|digit| digit.is_ascii_digit()) => {
                row.fail(column, Fault::NotAStationCode { typed: shorten(code) })
            }
            code if code.len() + 1 == padded_width => Some(format!("0{code}")),
            code => Some(code.to_owned()),
        });
        let range = (format!("{:0<6}", from?), format!("{:9<6}", to?), row.filled("destination")?.to_owned());
        if range.0 <= range.1 {
            Some((range, table.line(row.index)))
        } else {
            row.fail("to", Fault::BelowKey { key: "from".into() })
        }
    })?;
    ranges.sort();
    let overlaps = ranges.windows(2).filter(|pair| pair[1].0.0 <= pair[0].0.1);
    InputError::unless_empty(
        overlaps
            .map(|pair| Problem::new(&table.label, pair[1].1, "from", Fault::RangesOverlap { line: pair[0].1 }))
            .collect(),
    )?;
    Ok(ranges.into_iter().map(|own| own.0).collect())
}

impl Files {
    pub fn formation_plan(&self, source: &Source) -> Result<Arc<Checked<Arc<FormationPlan>>>, InputError> {
        self.once(source.label(), || {
            let table = self.table(source, "formation_plan")?;
            let codes = || table.cells("from").chain(table.cells("to")).map(|cell| cell.text);
            let keeps_zeros = codes().any(|code| code.starts_with('0'));
            let padded_width = if keeps_zeros { 0 } else { codes().map(str::len).max().unwrap_or(0) };
            let plan = match (ranges(&table, 0), ranges(&table, padded_width)) {
                (Ok(likeliest), other) => {
                    FormationPlan { with_zeros: other.ok().filter(|other| *other != likeliest), likeliest }
                }
                (Err(_), Ok(likeliest)) => FormationPlan { likeliest, with_zeros: None },
                (Err(error), Err(_)) => return Err(error),
            };
            // Stored studies know a plan by its reading with the zeros.
            let meaning = digest(plan.with_zeros.as_ref().unwrap_or(&plan.likeliest));
            self.note_meaning(&source.location, &meaning);
            let hash = if plan.with_zeros.is_some() { digest(&(&plan.likeliest, meaning)) } else { meaning };
            let understood =
                plan.likeliest.iter().map(|(from, to, name)| json!({"from": from, "to": to, "destination": name}));
            let provenance = table.finish(hash, json!({"rows": plan.likeliest.len()}), understood);
            Ok(Checked { provenance, value: Arc::new(plan) })
        })
    }
}
