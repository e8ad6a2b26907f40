//! A CSV file's text to a grid.

use super::grid::{CellKind, Grid, Layout, MAX_ROWS, TITLE_ROWS, too_many_rows};
use crate::error::Fault;

/// In the order of preference on a tie: a comma is the one that also stands inside cells.
const DELIMITERS: [char; 4] = ['\t', ';', '|', ','];

/// A line, and what is wrong there.
pub type FaultOnLine = (usize, Fault);

fn read(text: &str, delimiter: char, most_rows: usize) -> Result<Grid, FaultOnLine> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter as u8)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let (mut grid, mut record) = (Grid::new(None, Some(delimiter), Layout::default()), csv::StringRecord::new());
    while grid.len() < most_rows && reader.read_record(&mut record).map_err(|cause| (0, Fault::foreign(cause)))? {
        let (line, start) =
            record.position().map_or((0, 0), |position| (position.line() as usize, position.byte() as usize));
        // The reader puts a record's start before the empty lines that it skipped.
        let line = line + text.as_bytes()[start..].iter().take_while(|byte| **byte == b'\n').count();
        if most_rows == usize::MAX && record.as_slice().contains('\n') {
            let unclosed = text[start..reader.position().byte() as usize].matches('"').count() % 2 == 1;
            // Two stray marks swallow the rows between them, with their delimiters.
            let swallows =
                |cell: &str| cell.contains('\n') && cell.matches(delimiter).count() + 1 >= record.len().max(2);
            if unclosed || record.iter().any(swallows) {
                return Err((line, Fault::UnclosedQuote));
            }
        }
        for (place, cell) in record.iter().enumerate() {
            grid.push(line, place, cell, CellKind::Text).map_err(|fault| (line, fault))?;
        }
    }
    Ok(grid)
}

/// The delimiters that the start of a text has, and one of those that it lacks, which all leave its lines whole.
pub fn possible(text: &str) -> Vec<char> {
    let start = &text[..text.floor_char_boundary(1 << 20)];
    let first_lacking = DELIMITERS.into_iter().find(|delimiter| !start.contains(*delimiter));
    DELIMITERS.into_iter().filter(|delimiter| start.contains(*delimiter) || Some(*delimiter) == first_lacking).collect()
}

/// Enough rows to find the header in.
pub fn first_rows(text: &str, delimiter: char) -> Grid {
    read(&text[..text.floor_char_boundary(1 << 20)], delimiter, TITLE_ROWS + 5).unwrap_or_default()
}

pub fn all_rows(text: &str, delimiter: char) -> Result<Grid, FaultOnLine> {
    // Counting lines takes a fraction of the time that reading them does.
    if text.lines().filter(|line| line.contains(char::is_alphanumeric)).nth(MAX_ROWS + TITLE_ROWS).is_some() {
        return Err((0, too_many_rows()));
    }
    read(text, delimiter, usize::MAX).or_else(|fault| {
        // A lone quotation mark is how people type "the same as above".
        let ditto = |line: &str| {
            line.split(delimiter)
                .map(|cell| if cell == "\"" { "〃" } else { cell })
                .collect::<Vec<_>>()
                .join(&delimiter.to_string())
        };
        read(&text.lines().map(ditto).collect::<Vec<_>>().join("\n"), delimiter, usize::MAX).map_err(|_| fault)
    })
}
