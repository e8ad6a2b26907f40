//! What a timetable's rows are, and which of its columns give the wagons and their destination.

use std::collections::HashSet;

use crate::error::{Fault, InputError, Warning};
use crate::input::table::vocabulary::words;
use crate::input::table::{Table, figure};

#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum RowIs {
    Train,
    Cut,
    Wagon,
}

pub struct Shape {
    pub row_is: RowIs,
    pub destination: Option<&'static str>,
    /// The columns that add up to a row's wagons; none if a row is one wagon, or the table does not say.
    pub counts: Vec<&'static str>,
    /// The column that the counts of a row, or of its train, should add up to.
    pub total: Option<&'static str>,
    pub marks_transit: bool,
}

/// Whether the rows of a train follow each other.
fn has_several_rows_a_train(table: &Table) -> bool {
    let texts = |column| table.cells(column).map(|cell| cell.text);
    texts("train").count() < table.len()
        || texts("train").zip(texts("arrival")).collect::<Vec<_>>().windows(2).any(|pair| pair[0] == pair[1])
}

/// "Direction" is most often the side from which a train comes. Only where it parts a train is it a destination.
fn destination(table: &mut Table) -> Option<&'static str> {
    if table.has("destination") {
        table.settle("direction", None);
        return Some("destination");
    }
    let distinct: HashSet<&str> = table.cells("direction").take(10_000).map(|cell| cell.text).collect();
    let is_side = distinct.len() <= 2 && distinct.iter().all(|text| words(text).iter().any(|word| word.is("parity")));
    let parts_trains = table.has("direction")
        && !table.is_mapped("destination")
        && table.spread.is_empty()
        && !is_side
        && has_several_rows_a_train(table);
    if parts_trains {
        table.warnings.push(Warning::ColumnGuessed {
            file: table.label.as_str().into(),
            header: table.heading("direction").into(),
            column: "destination".into(),
        });
    }
    table.settle("direction", parts_trains.then_some("destination"));
    parts_trains.then_some("direction")
}

impl Shape {
    pub fn of(table: &mut Table) -> Result<Self, InputError> {
        let destination = destination(table);
        let split: Vec<_> = ["loaded_wagons", "empty_wagons"].into_iter().filter(|column| table.has(column)).collect();
        let whole: Vec<_> = ["wagons", "total_wagons"].into_iter().filter(|column| table.has(column)).collect();
        let is_spread = !table.spread.is_empty();
        let heads_wagons =
            |index: &usize| table.is_blank(index - 1, "wagon_number") && !table.is_blank(*index, "wagon_number");
        let headings = (1..table.len()).filter(heads_wagons).filter(|index| table.is_blank(*index, "train")).count();
        // Beside a wagon's number, a count other than one is its train's.
        let is_listed = table.has("wagon_number")
            && has_several_rows_a_train(table)
            && table.cells("wagon_number").count() == table.len() - headings
            && {
                let counts = || table.cells(whole.first().unwrap_or(&"")).filter_map(figure);
                let trains = table.cells("train").map(|cell| cell.text).collect::<Vec<_>>();
                whole.is_empty() && split.is_empty()
                    || headings > 0 && counts().count() <= headings
                    || counts().next().is_some_and(|first| {
                        first > 1.0
                            && trains.chunk_by(|a, b| a == b).next().is_some_and(|own| own.len() as f64 == first)
                    })
            };
        let (counts, total) = match (&whole[..], &split[..]) {
            _ if is_spread || is_listed => (Vec::new(), whole.last().copied()),
            ([], [only]) if !table.is_mapped(only) => {
                let how = table.how_to_map("wagons", table.heading(only).into());
                return Err(table.problem(
                    only,
                    Fault::WagonsPartlyCounted { header: table.heading(only).to_string(), mapping: how },
                ));
            }
            ([] | ["total_wagons"], [_, _]) | ([], _) => (split.clone(), whole.first().copied()),
            _ => (vec![whole[0]], whole.get(1).copied()),
        };
        split.iter().filter(|column| !counts.contains(column)).for_each(|column| table.settle(column, None));
        let row_is = match (is_spread, destination, counts.is_empty()) {
            (false, Some(_), false) => RowIs::Cut,
            (false, Some(_), true) => RowIs::Wagon,
            (false, None, _)
                if is_listed || table.has("wagon_number") && (counts.is_empty() || has_several_rows_a_train(table)) =>
            {
                RowIs::Wagon
            }
            _ => RowIs::Train,
        };
        if counts == ["total_wagons"] {
            table.settle("total_wagons", Some("wagons"));
        }
        for column in ["wagon_type"]
            .into_iter()
            .filter(|_| destination.is_none())
            .chain((!table.has_days()).then_some("day"))
            .chain((!table.marks_transit()).then_some("transit"))
        {
            table.settle(column, None);
        }
        Ok(Self { row_is, destination, counts, total, marks_transit: table.marks_transit() })
    }
}
