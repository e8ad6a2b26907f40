//! Finds the rows that are a table's header.

use std::ops::Range;

use super::grid::{CellKind, Grid, TITLE_ROWS, letters};
use super::matching::{Heading, Match, Strength, units_among};
use super::vocabulary::{Column, words};
use crate::settings::table_source::{ColumnSource, TableKeys};

const MOST_HEADER_ROWS: usize = 4;
/// Only this many of a row's cells are tried as headers.
const MOST_HEADINGS: usize = 1100;
/// The mapping's key for the columns that each hold a destination's wagons.
pub const SPREAD: &str = "destinations";

#[derive(Clone, Default)]
pub struct Header {
    pub rows: Range<usize>,
    pub headings: Vec<Heading>,
    /// The required columns that it lacks.
    pub lacking: Vec<&'static str>,
    /// The mapping's columns and headers that it lacks.
    pub unmapped: Vec<(String, String)>,
}

/// The column that a mapping's key stands for.
pub fn mapped_column(columns: &'static [Column], key: &str) -> Option<&'static Column> {
    columns.iter().find(|column| column.name == key)
}

/// The heading that a mapping names: by its whole header, by one of its rows, or by its letter.
pub fn named(headings: &[Heading], typed: &str) -> Option<usize> {
    let only = |by_part| {
        let mut all =
            headings.iter().enumerate().filter(|(_, heading)| heading.is_named(typed, by_part)).map(|own| own.0);
        all.next().filter(|_| all.next().is_none())
    };
    only(false).or_else(|| only(true)).or_else(|| headings.iter().position(|heading| letters(heading.place) == typed))
}

fn headings(grid: &Grid, rows: Range<usize>) -> Vec<Heading> {
    let last = |row| grid.cells(row).take(MOST_HEADINGS).last().map_or(0, |cell| cell.place + 1);
    let mut headings: Vec<Heading> = Vec::new();
    for place in 0..rows.clone().map(last).max().unwrap_or(0) {
        let (mut parts, mut last_id) = (Vec::new(), None);
        for row in rows.clone() {
            // A CSV file keeps a merged cell's text in its first column, over a row that goes on without a gap.
            let from_left = || {
                let below = |place| row + 1 < rows.end && grid.cell(row + 1, place).is_some();
                (0..=place).rev().take_while(|&left| below(left)).find_map(|left| grid.cell(row, left))
            };
            let cell = grid.cell(row, place).or_else(|| grid.merged_over(row, place)).or_else(from_left);
            parts
                .extend(cell.filter(|cell| last_id.replace(cell.id) != Some(cell.id)).map(|cell| cell.text.to_owned()));
        }
        parts.retain(|part| !["-", "–", "—"].contains(&part.as_str()));
        let has_own = rows.clone().any(|row| grid.cell(row, place).is_some());
        headings.extend((has_own && !parts.is_empty()).then_some(Heading { place, parts, matched: None }));
    }
    headings
}

impl Header {
    fn of(grid: &Grid, rows: Range<usize>, columns: &'static [Column], keys: &TableKeys) -> Self {
        let (mut headings, mut unmapped) = (headings(grid, rows.clone()), Vec::new());
        for heading in headings.iter_mut().filter(|heading| !grid.is_hidden_place(heading.place)) {
            heading.matched = heading.find(columns).filter(|own| !keys.columns.contains_key(&own.column.name));
        }
        for (key, source) in &keys.columns {
            let (typed, unit) = match source {
                ColumnSource::Header(typed) => (std::slice::from_ref(typed), None),
                ColumnSource::WithUnit(own) => (std::slice::from_ref(&own.header), own.unit.as_deref()),
                ColumnSource::Several(typed) => (&typed[..], None),
            };
            for typed in typed.iter().filter(|typed| !typed.is_empty()) {
                let Some(heading) = named(&headings, typed).map(|index| &mut headings[index]) else {
                    unmapped.push((key.clone(), typed.clone()));
                    continue;
                };
                let units = |column: &Column| {
                    let mut own = units_among(&heading.words(), &column.headers.replace('|', ""), column);
                    // `Day` or `Hour` names such a column; it is not its unit.
                    own.retain(|word| {
                        word.is_aside || !matches!(column.measure.as_deref(), Some("clock" | "date" | "count"))
                    });
                    unit.map_or(own, words)
                };
                heading.matched = mapped_column(columns, key).map(|column| Match {
                    column,
                    strength: Strength::Mapping,
                    units: units(column),
                });
            }
        }
        let has = |column: &Column| {
            headings.iter().any(|heading| heading.matched.as_ref().is_some_and(|own| own.column.name == column.name))
        };
        let lacking = columns
            .iter()
            .filter(|column| column.required && !has(column))
            .map(|column| column.name.as_str())
            .collect();
        Self { rows, headings, lacking, unmapped }
    }

    /// How well it names columns. A column that two headings name counts against it.
    pub fn score(&self) -> i32 {
        let matches = || self.headings.iter().filter_map(|heading| heading.matched.as_ref());
        let worth = |own: &Match| match (
            own.strength,
            matches().filter(|other| other.column.name == own.column.name && other.strength >= own.strength).count(),
        ) {
            (Strength::Word, 1) => 2,
            (_, 1) => 3,
            _ => 0,
        };
        matches().map(worth).sum()
    }

    /// A title may hold a column's name; a header names more than one.
    pub fn is_whole(&self, columns: &[Column]) -> bool {
        let matched = self.headings.iter().filter(|heading| heading.matched.is_some()).count();
        // One word could be a title's, so it must be the whole of a heading.
        let mut found = self.headings.iter().filter_map(|heading| heading.matched.as_ref());
        let has_enough = found.any(|found| found.column.is_enough && found.strength != Strength::Word);
        self.lacking.is_empty() && self.unmapped.is_empty() && (matched >= columns.len().min(2) || has_enough)
    }

    /// Of several that were tried, the greatest is the nearest to a header.
    pub fn rank(&self, columns: &[Column]) -> (bool, i32, usize) {
        let worded = self.headings.iter().filter(|heading| heading.parts[0].contains(char::is_alphabetic)).count();
        (self.is_whole(columns), self.score(), worded)
    }

    /// Whether the next row says which time a heading means, as `departure` and `arrival` do under `Time`.
    fn is_divided_below(&self, grid: &Grid) -> bool {
        let row = self.rows.end;
        let is_divided = |heading: &Heading| {
            let is_clock = heading.matched.as_ref().is_some_and(|own| own.column.measure.as_deref() == Some("clock"));
            let is_event = |text| words(text).iter().any(|word| word.is_any("arrival departure start end"));
            is_clock && grid.cell(row, heading.place).is_some_and(|cell| is_event(cell.text))
        };
        row < grid.len()
            && self.rows.len() < MOST_HEADER_ROWS
            && self.headings.iter().any(is_divided)
            && grid.cells(row).all(|cell| !cell.text.starts_with(|letter: char| letter.is_ascii_digit()))
            && !grid.cells(row).map(|cell| cell.text).eq(grid.cells(row - 1).map(|cell| cell.text))
    }

    /// Whether the next row is more of the header: it has units alone, or nothing under any required column.
    fn goes_on(&self, grid: &Grid) -> bool {
        let row = self.rows.end;
        if row >= grid.len() || self.rows.len() == MOST_HEADER_ROWS {
            return false;
        }
        let required =
            || self.headings.iter().filter(|heading| heading.matched.as_ref().is_some_and(|own| own.column.required));
        let is_unit = |text: &str| {
            words(text)
                .iter()
                .all(|word| word.units().next().is_some() || word.is_filler() || word.is_any("number date wagons"))
        };
        let has_figure = |text: &str| text.starts_with(|letter: char| letter.is_ascii_digit());
        let under_group = |place: usize| self.headings.iter().all(|heading| heading.place != place);
        // Where a name alone is a row, it may be spelt like a unit, as `C` or `T` is.
        let may_be_unit = |heading: &Heading| heading.matched.as_ref().is_some_and(|own| !own.column.is_enough);
        let is_blank = required()
            .all(|heading| grid.cell(row, heading.place).is_none_or(|cell| may_be_unit(heading) && is_unit(cell.text)));
        // Figures there are the names of destinations only if they spread beyond the headings above.
        let is_words = grid.cells(row).all(|cell| cell.kind != CellKind::Error && !has_figure(cell.text));
        is_blank
            && (is_words || grid.cells(row).any(|cell| under_group(cell.place)))
            && !grid.cells(row).all(|cell| has_figure(cell.text) && cell.text.len() > 7)
    }
}

/// Whether a row could group the headers below it. A title is one cell, over or before the first of them.
fn may_group(grid: &Grid, row: usize) -> bool {
    let first_place = |row| grid.cells(row).next().map(|cell| cell.place);
    grid.line(row) + 1 == grid.line(row + 1)
        && (grid.cells(row).nth(1).is_some() || first_place(row) > first_place(row + 1))
}

/// The header, or else the rows that came nearest to one.
pub fn find(grid: &Grid, columns: &'static [Column], keys: &TableKeys) -> Header {
    let mut nearest = Header::default();
    for last in 0..grid.len().min(TITLE_ROWS) {
        let above = (last.saturating_sub(2)..last).rev().take_while(|&row| may_group(grid, row));
        // Figures below a header are its first row, not more of it.
        let is_words = grid.cells(last).filter(|cell| cell.text.contains(char::is_alphabetic)).count() * 2
            > grid.cells(last).count();
        let tried = [last]
            .into_iter()
            .chain(above.filter(|_| is_words))
            .map(|first| Header::of(grid, first..last + 1, columns, keys));
        let Some(mut header) = tried.max_by_key(|header| (header.is_whole(columns), header.score())) else { continue };
        if header.is_whole(columns) {
            while header.is_divided_below(grid) || header.goes_on(grid) {
                let longer = Header::of(grid, header.rows.start..header.rows.end + 1, columns, keys);
                if !longer.is_whole(columns) {
                    return if header.is_divided_below(grid) { longer } else { header };
                }
                header = longer;
            }
            return header;
        }
        if header.rank(columns) > nearest.rank(columns) {
            nearest = header;
        }
    }
    nearest
}
