//! Which grid of a file holds its table, and which kind of table that is.

use std::borrow::Cow;

use super::grid::Grid;
use super::header::{self, Header};
use super::matching::Heading;
use super::vocabulary::{self, Column};
use super::workbook::{self, Workbook};
use super::{MAX_TABLE_BYTES, Source, TIMETABLE, columns, delimited};
use crate::error::{Fault, Problem, Warning};
use crate::input::{Files, text};

/// A table is the first of these whose header it has.
const KINDS: [&str; 8] =
    ["records", TIMETABLE, "route", "costs", "formation_plan", "survey", "couplings", "departures"];

/// A file, by its content and not by its name.
enum Contents<'a> {
    Binary(&'a [u8]),
    Text(Cow<'a, str>),
}

impl<'a> Contents<'a> {
    fn of(bytes: &'a [u8], source: &Source, warnings: &mut Vec<Warning>) -> Result<Self, Fault> {
        if workbook::is_workbook(bytes) {
            return Ok(Self::Binary(bytes));
        }
        text::decode(bytes, &source.location.label(), warnings).map(Self::Text)
    }

    /// Its sheets, or else its delimited text.
    fn workbook(&self) -> Result<Workbook<'_>, &str> {
        match self {
            Self::Binary(bytes) => Ok(Workbook::Binary(bytes)),
            Self::Text(text) if workbook::is_markup(text) => Ok(Workbook::Markup(text)),
            Self::Text(text) => Err(text),
        }
    }
}

fn delimited_grid(text: &str, source: &Source, columns: &'static [Column]) -> Result<(Grid, Header), Problem> {
    if source.keys.sheet.is_some() {
        return Err(source.problem(0, "sheet", Fault::NotAWorkbook));
    }
    let rank = |delimiter: &char| {
        let header = header::find(&delimited::first_rows(text, *delimiter), columns, &source.keys);
        // `Length, m;Level, m` has a header when cut at its commas too.
        let is_clean = header.headings.iter().all(|heading| !heading.text().contains([';', '\t']));
        (header.is_whole(columns) && is_clean, header.rank(columns))
    };
    let delimiter = match &delimited::possible(text)[..] {
        [only] => *only,
        several => several.iter().copied().rev().max_by_key(rank).unwrap_or(','),
    };
    let grid = delimited::all_rows(text, delimiter).map_err(|(line, fault)| source.problem(line, "", fault))?;
    let header = header::find(&grid, columns, &source.keys);
    Ok((grid, header))
}

fn best_sheet(workbook: Workbook, source: &Source, columns: &'static [Column]) -> Result<(Grid, Header), Fault> {
    let (keys, mut best, mut holders) = (&source.keys, None::<(Grid, Header)>, Vec::new());
    let holds = |grid: &Grid, header: &Header| header.is_whole(columns) && header.rows.end < grid.len();
    let mut take = |grid: Grid| {
        let header = header::find(&grid, columns, keys);
        holders.extend(grid.sheet.clone().filter(|_| holds(&grid, &header)));
        if best.as_ref().is_none_or(|(other, own)| {
            (holds(&grid, &header), header.rank(columns)) > (holds(other, own), own.rank(columns))
        }) {
            best = Some((grid, header));
        }
    };
    workbook::each_sheet(workbook, keys.sheet.as_deref(), &mut take)?;
    if let [first, second, ..] = &holders[..] {
        let mapping = columns::mapping(keys, Some(first), &[]);
        return Err(Fault::RivalSheets { first: first.clone(), second: second.clone(), mapping });
    }
    Ok(best.unwrap_or_default())
}

fn has_header_of(grid: &Grid, source: &Source, kind: &str) -> bool {
    let columns = vocabulary::columns(kind);
    let header = header::find(grid, columns, &source.keys);
    // A log is a timetable that also has the times of operations.
    let is_operation = |own: &Heading| own.matched.as_ref().is_some_and(|found| found.column.name.contains('_'));
    header.is_whole(columns) && (kind != "records" || header.headings.iter().any(is_operation))
}

impl Files {
    /// The grid that has the header, or that comes nearest to it.
    pub(super) fn grid(
        &self,
        source: &Source,
        columns: &'static [Column],
        warnings: &mut Vec<Warning>,
    ) -> Result<(Grid, Header), Problem> {
        let (bytes, problem) = (self.bytes(&source.location, MAX_TABLE_BYTES)?, |fault| source.problem(0, "", fault));
        let (grid, header) = match Contents::of(&bytes, source, warnings).map_err(problem)?.workbook() {
            Ok(workbook) => best_sheet(workbook, source, columns).map_err(problem)?,
            Err(text) => delimited_grid(text, source, columns)?,
        };
        if let Some(encoding) = grid.guessed_encoding.filter(|encoding| *encoding != encoding_rs::WINDOWS_1251) {
            warnings.push(Warning::CodePage { file: source.location.label().into(), page: encoding.name().into() });
        }
        Ok((grid, header))
    }

    /// Gives `take` each sheet, or the first rows of a text as each delimiter parts them. Reading the table itself
    /// reports what is wrong with its file.
    pub(super) fn each_grid(&self, source: &Source, sheet: Option<&str>, take: &mut dyn FnMut(Grid)) -> Option<()> {
        let bytes = self.bytes(&source.location, MAX_TABLE_BYTES).ok()?;
        match Contents::of(&bytes, source, &mut Vec::new()).ok()?.workbook() {
            Ok(workbook) => workbook::each_sheet(workbook, sheet, take).ok(),
            Err(text) => {
                delimited::possible(text)
                    .into_iter()
                    .for_each(|delimiter| take(delimited::first_rows(text, delimiter)));
                Some(())
            }
        }
    }

    /// Which of the vocabulary's kinds a table is, by its header. A timetable, if it is none.
    pub fn table_kind(&self, source: &Source) -> &'static str {
        let mut first = KINDS.len();
        self.each_grid(source, source.keys.sheet.as_deref(), &mut |grid| {
            first = KINDS[..first].iter().position(|kind| has_header_of(&grid, source, kind)).unwrap_or(first);
        });
        KINDS.get(first).copied().unwrap_or(TIMETABLE)
    }
}
