//! From whatever mass a timetable gives to the gross mass of a wagon.

use std::ops::RangeInclusive;

use crate::error::{Fault, InputError, Warning};
use crate::input::table::Table;

/// What is accepted, and what real wagons weigh.
const ANY_WAGON_T: RangeInclusive<f64> = 5.0..=400.0;
const USUAL_GROSS_T: RangeInclusive<f64> = 17.0..=135.0;
const USUAL_NET_T: RangeInclusive<f64> = 0.0..=100.0;
/// Assumed, where a table gives the cargo alone.
const USUAL_TARE_T: f64 = 23.0;
const GROSS: [&str; 3] = ["mass_per_wagon_t", "mass_per_cut_t", "mass_t"];

/// A row's wagons, and those of its train.
pub type Counts = (u32, u32);

fn column_of(table: &Table, column: &str) -> Result<Vec<Option<f64>>, InputError> {
    table.rows(|row| Some(row.number(column, 0.0..=1e6)))
}

/// Whether the figures of a column that does not say so are a wagon's (`Some(false)`), a cut's, or a train's (`None`).
fn is_of_cuts(
    table: &Table,
    column: &str,
    masses_t: &[Option<f64>],
    counts: &[Counts],
    usual_t: RangeInclusive<f64>,
) -> Result<Option<bool>, InputError> {
    let given = || {
        masses_t.iter().zip(counts).filter(|own| own.1.0 > 0).filter_map(|(mass_t, counts)| Some(((*mass_t)?, *counts)))
    };
    // A slip in one row of twenty is then refused in its own row.
    let fits = |wagons: fn(Counts) -> u32| {
        20 * given().filter(|(mass_t, counts)| !usual_t.contains(&(mass_t / f64::from(wagons(*counts))))).count()
            <= given().count()
    };
    match (fits(|_| 1), fits(|counts| counts.0), fits(|counts| counts.1)) {
        (true, true, _) if given().all(|own| own.1.0 == 1) => Ok(Some(false)),
        (true, false, _) => Ok(Some(false)),
        (false, true, _) => Ok(Some(true)),
        (false, false, true) => Ok(None),
        _ => {
            let (heading, of_wagon) =
                (table.heading(column), if column == "mass_t" { "mass_per_wagon_t" } else { column });
            let how = table.how_to_map(of_wagon, heading.into());
            Err(table.problem(column, Fault::MassUnclear { header: heading.to_string(), mapping: how }))
        }
    }
}

/// Each row's, where it gives one. Without destinations there are no cuts to give it to.
pub fn wagon_masses_t(
    table: &mut Table,
    counts: &[Counts],
    has_cuts: bool,
) -> Result<Option<Vec<Option<f64>>>, InputError> {
    let all = || GROSS.into_iter().chain(["net_mass_t"]).filter(|column| has_cuts && table.has(column));
    let chosen = all().find(|column| table.is_mapped(column)).or(all().next());
    let with_tare = chosen == Some("net_mass_t");
    for column in GROSS
        .into_iter()
        .chain(["net_mass_t", "mass_per_train_t", "tare_t"])
        .filter(|column| Some(*column) != chosen && !(with_tare && *column == "tare_t"))
    {
        table.settle(column, None);
    }
    let Some(column) = chosen else { return Ok(None) };
    let masses_t = column_of(table, column)?;
    // A gross mass that is so small is out of range, but so little cargo would pass for none.
    let most_t = masses_t.iter().flatten().copied().fold(0.0, f64::max);
    if with_tare && most_t > 0.0 && most_t < 1.0 {
        return Err(table.unlikely_unit(column, text!("phrase-most-cargo", mass = (most_t, 3)), "t"));
    }
    let of_cuts = match column {
        "mass_per_wagon_t" => Some(false),
        "mass_per_cut_t" => Some(true),
        "net_mass_t" if table.is_mapped(column) => Some(false),
        _ => is_of_cuts(table, column, &masses_t, counts, if with_tare { USUAL_NET_T } else { USUAL_GROSS_T })?,
    };
    if !with_tare {
        table.settle(column, of_cuts.map(|of_cuts| GROSS[usize::from(of_cuts)]));
    } else if !table.has("tare_t") {
        table.warnings.push(Warning::NetMass {
            file: table.label.as_str().into(),
            header: table.heading(column).into(),
            tare: (USUAL_TARE_T, 0).into(),
        });
    }
    let Some(of_cuts) = of_cuts else { return Ok(None) };
    let gross = table.rows(|row| {
        let wagons = f64::from(counts[row.index].0.max(1));
        let each = |mass_t: f64, of_cut: bool| if of_cut { mass_t / wagons } else { mass_t };
        let mut mass_t = masses_t[row.index].map(|mass_t| each(mass_t, of_cuts));
        if with_tare {
            // No cargo is an empty wagon. A tare may be the wagon's though the cargo is the cut's.
            let tare_t =
                row.number("tare_t", 0.0..=1e6).map(|tare_t| each(tare_t, tare_t / wagons >= *USUAL_GROSS_T.start()));
            mass_t = Some(mass_t.unwrap_or(0.0) + tare_t.unwrap_or(USUAL_TARE_T));
        }
        match mass_t.filter(|mass_t| !ANY_WAGON_T.contains(mass_t) && counts[row.index].0 > 0) {
            Some(mass_t) => row.fail(column, Fault::WagonMassOutOfRange { mass_t }),
            None => Some(mass_t),
        }
    });
    gross.map(Some)
}
