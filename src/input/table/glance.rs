//! A table's columns as they stand, even where it cannot be read, for a user to say what each one is.

use serde::Serialize;

use super::grid::letters;
use super::header::SPREAD;
use super::{Source, TIMETABLE, columns, spread, vocabulary};
use crate::error::{Problem, shorten};
use crate::input::Files;

const CELLS_SHOWN: usize = 3;

#[derive(Serialize)]
pub struct GlancedColumn {
    letter: String,
    header: String,
    /// How a mapping names it.
    reference: String,
    meaning: Option<&'static str>,
    cells: Vec<String>,
}

#[derive(Default, Serialize)]
pub struct Glance {
    sheets: Vec<String>,
    sheet: Option<String>,
    columns: Vec<GlancedColumn>,
    /// What a column of this kind of table can be, and whether the table needs one.
    #[serde(skip)]
    pub meanings: Vec<(&'static str, bool)>,
}

impl Files {
    pub fn glance(&self, source: &Source, kind: &str) -> Glance {
        let (known, mut glance) = (vocabulary::columns(kind), Glance::default());
        let meanings = known.iter().map(|column| (column.name.as_str(), column.required));
        glance.meanings = meanings.chain((kind == TIMETABLE).then_some((SPREAD, false))).collect();
        self.each_grid(source, None, &mut |grid| glance.sheets.extend(grid.sheet));
        let Ok((grid, mut header)) = self.grid(source, known, &mut Vec::new()) else { return glance };
        let has_spread = kind == TIMETABLE && header.is_whole(known);
        let spread = if has_spread { spread::take(&grid, &mut header, &source.keys).0 } else { Vec::new() };
        let placed = columns::place(&grid, &header, &spread, known, &source.keys).ok();
        for heading in &header.headings {
            let is_placed = |all: &Vec<columns::Placed>| {
                all.iter().any(|own| own.place == heading.place || own.minutes_place == Some(heading.place))
            };
            let matched = heading.matched.as_ref().filter(|_| placed.as_ref().is_none_or(is_placed));
            let cells = (header.rows.end..grid.len()).take(50).filter_map(|row| grid.cell(row, heading.place));
            glance.columns.push(GlancedColumn {
                letter: letters(heading.place),
                header: shorten(&heading.text()),
                reference: columns::reference(&header, heading),
                meaning: spread
                    .iter()
                    .any(|own| own.place == heading.place)
                    .then_some(SPREAD)
                    .or(matched.map(|own| own.column.name.as_str())),
                cells: cells.take(CELLS_SHOWN).map(|cell| shorten(&shown(cell))).collect(),
            });
        }
        Glance { sheet: grid.sheet, ..glance }
    }
}

/// A table's cells as they stand.
#[derive(Serialize)]
pub struct Cells {
    /// The header, and any title above it.
    pub head: Vec<Vec<String>>,
    pub rows: Vec<Vec<String>>,
    /// None for a workbook.
    pub delimiter: Option<char>,
}

impl Files {
    /// None for a table of more than `most_cells`.
    pub fn cells(&self, source: &Source, kind: &str, most_cells: usize) -> Result<Option<Cells>, Problem> {
        let (grid, header) = self.grid(source, vocabulary::columns(kind), &mut Vec::new())?;
        let width =
            (0..grid.len()).filter_map(|row| grid.cells(row).last()).map(|cell| cell.place + 1).max().unwrap_or(0);
        let row = |row: usize| (0..width).map(|place| grid.cell(row, place).map(shown).unwrap_or_default()).collect();
        Ok((grid.len() * width <= most_cells).then(|| Cells {
            head: (0..header.rows.end.min(grid.len())).map(row).collect(),
            rows: (header.rows.end..grid.len()).map(row).collect(),
            delimiter: grid.delimiter,
        }))
    }
}

/// A workbook keeps a time of day as a share of the day.
fn shown(cell: super::grid::Cell) -> String {
    let minutes = cell
        .text
        .parse::<f64>()
        .ok()
        .filter(|_| cell.kind == super::grid::CellKind::Days)
        .map(|days| (days * 1440.0).round() as u64);
    minutes.map_or_else(|| cell.text.to_owned(), |minutes| format!("{:02}:{:02}", minutes / 60, minutes % 60))
}
