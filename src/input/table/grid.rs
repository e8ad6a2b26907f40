//! A sheet's cells as they stand, in one buffer so that two million rows stay small.

use std::ops::Range;

use crate::error::Fault;

pub const MAX_ROWS: usize = 2_000_000;
/// The header must be among this many first rows that are not empty.
pub const TITLE_ROWS: usize = 50;
const MAX_TEXT_BYTES: usize = 1 << 30;
/// That are not empty.
pub const MAX_CELLS: usize = 100_000_000;
/// Cells further to the right are no part of a table.
pub const MAX_COLUMNS: usize = 2000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CellKind {
    Text,
    /// A workbook's number, whose point is certainly decimal.
    Number,
    /// A number in a time format, too small to be a date: days.
    Days,
    Error,
    /// A formula with no stored value.
    Unsaved,
}

#[derive(Clone, Copy, Debug)]
pub struct Cell<'a> {
    pub text: &'a str,
    pub kind: CellKind,
    /// From 0.
    pub place: usize,
    pub id: u32,
}

struct Stored {
    end: u32,
    place: u16,
    kind: CellKind,
}

/// What a workbook says of its cells besides their values. Lines are from 1, places from 0.
#[derive(Default)]
pub struct Layout {
    /// In order.
    pub hidden_lines: Vec<Range<usize>>,
    pub hidden_places: Vec<Range<usize>>,
    /// Lines and places.
    pub merged: Vec<(Range<usize>, Range<usize>)>,
    /// The lines and places of formulas with no stored value, in order.
    pub unsaved: Vec<(usize, usize)>,
}

/// Only cells and rows with something in them are kept.
#[derive(Default)]
pub struct Grid {
    pub sheet: Option<String>,
    /// For a CSV file.
    pub delimiter: Option<char>,
    /// For an old workbook that does not say which code page it has.
    pub guessed_encoding: Option<&'static encoding_rs::Encoding>,
    text: String,
    cells: Vec<Stored>,
    /// Each row's line and its first cell.
    rows: Vec<(u32, u32)>,
    hidden_lines: Vec<Range<usize>>,
    hidden_places: Vec<Range<usize>>,
    /// For each place, in order: the lines of the merged cells that cover it, and their first place.
    merged: Vec<Vec<(Range<usize>, usize)>>,
}

pub fn too_many_rows() -> Fault {
    Fault::TooManyRows
}

/// A column's name in a spreadsheet.
pub fn letters(place: usize) -> String {
    let before = (place / 26).checked_sub(1).map_or(String::new(), letters);
    format!("{before}{}", char::from(b'A' + (place % 26) as u8))
}

/// Without the spaces around it, and without the quotes that the CSV reader keeps after a space.
fn trim_cell(cell: &str) -> &str {
    let cell = cell.trim_matches(|letter: char| letter.is_whitespace() || ['\u{200b}', '\u{feff}'].contains(&letter));
    let unquoted = cell.strip_prefix("=\"").or_else(|| cell.strip_prefix('"')).and_then(|cell| cell.strip_suffix('"'));
    unquoted.filter(|inner| !inner.contains('"')).unwrap_or(cell)
}

/// `#N/A`, `#DIV/0!` and their translations, as a CSV file keeps them.
fn is_error(text: &str) -> bool {
    text.starts_with('#')
        && !text.contains(' ')
        && (text.ends_with(['!', '?']) || ["#N/A", "#Н/Д"].contains(&text) || text.starts_with("###"))
}

impl Grid {
    pub fn new(sheet: Option<String>, delimiter: Option<char>, layout: Layout) -> Self {
        Self { sheet, delimiter, ..Self::default() }.with_layout(layout)
    }

    pub fn with_layout(self, layout: Layout) -> Self {
        let mut merged: Vec<Vec<(Range<usize>, usize)>> = Vec::new();
        for (lines, places) in layout.merged {
            let end = places.end.min(places.start + 256).min(MAX_COLUMNS);
            merged.resize(merged.len().max(end), Vec::new());
            (places.start..end).for_each(|place| merged[place].push((lines.clone(), places.start)));
        }
        merged.iter_mut().for_each(|column| column.sort_by_key(|own| own.0.start));
        Self { hidden_lines: layout.hidden_lines, hidden_places: layout.hidden_places, merged, ..self }
    }

    /// Whether so many more cells, with so many bytes of text, are within the limits.
    pub fn check_room(&self, cells: usize, bytes: usize) -> Result<(), Fault> {
        if cells > MAX_CELLS - self.cells.len() {
            return Err(Fault::SheetTooLarge);
        }
        if bytes > MAX_TEXT_BYTES - self.text.len() { Err(Fault::TableTooLarge) } else { Ok(()) }
    }

    /// Cells come row by row, from the left.
    pub fn push(&mut self, line: usize, place: usize, text: &str, kind: CellKind) -> Result<(), Fault> {
        let text = trim_cell(text);
        if text.is_empty() || place >= MAX_COLUMNS {
            return Ok(());
        }
        self.check_room(1, text.len())?;
        // Doubling would ask for twice the limits.
        if self.text.capacity() - self.text.len() < text.len() {
            self.text.reserve_exact(text.len() + self.text.len() / 4 + 256);
        }
        if self.cells.capacity() == self.cells.len() {
            self.cells.reserve_exact(self.cells.len() / 4 + 64);
        }
        if self.rows.last().is_none_or(|row| row.0 as usize != line) {
            self.rows.push((line as u32, self.cells.len() as u32));
        }
        self.text.push_str(text);
        let kind = if is_error(text) { CellKind::Error } else { kind };
        self.cells.push(Stored { end: self.text.len() as u32, place: place as u16, kind });
        if self.rows.len() > MAX_ROWS + TITLE_ROWS { Err(too_many_rows()) } else { Ok(()) }
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn line(&self, row: usize) -> usize {
        self.rows[row].0 as usize
    }

    pub fn by_id(&self, id: u32) -> Option<Cell<'_>> {
        let stored = self.cells.get(id as usize)?;
        let start = id.checked_sub(1).map_or(0, |before| self.cells[before as usize].end);
        Some(Cell {
            text: &self.text[start as usize..stored.end as usize],
            kind: stored.kind,
            place: stored.place.into(),
            id,
        })
    }

    fn ids(&self, row: usize) -> Range<u32> {
        self.rows[row].1..self.rows.get(row + 1).map_or(self.cells.len() as u32, |next| next.1)
    }

    pub fn cells(&self, row: usize) -> impl Iterator<Item = Cell<'_>> + Clone {
        self.ids(row).filter_map(|id| self.by_id(id))
    }

    pub fn cell(&self, row: usize, place: usize) -> Option<Cell<'_>> {
        let ids = self.ids(row);
        let own = &self.cells[ids.start as usize..ids.end as usize];
        self.by_id(ids.start + own.binary_search_by_key(&place, |cell| cell.place.into()).ok()? as u32)
    }

    /// The value of the merged cell that covers this one.
    pub fn merged_over(&self, row: usize, place: usize) -> Option<Cell<'_>> {
        let (column, line) = (self.merged.get(place)?, self.line(row));
        let (lines, first) = &column[column.partition_point(|own| own.0.start <= line).checked_sub(1)?];
        let top = self
            .rows
            .binary_search_by_key(&lines.start, |row| row.0 as usize)
            .ok()
            .filter(|_| lines.contains(&line))?;
        self.cell(top, *first)
    }

    pub fn is_hidden(&self, row: usize) -> bool {
        let line = self.line(row);
        self.hidden_lines
            .get(self.hidden_lines.partition_point(|lines| lines.end <= line))
            .is_some_and(|lines| lines.contains(&line))
    }

    pub fn is_hidden_place(&self, place: usize) -> bool {
        self.hidden_places.iter().any(|places| places.contains(&place))
    }
}
