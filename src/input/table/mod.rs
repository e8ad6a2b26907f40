//! The one reader of tables.
//!
//! ```text
//! bytes ─ delimited, workbook ─► grid ─ sheets, header, spread, columns, body ─► Table ─ cells, times ─► input/build
//! ```

mod body;
mod cells;
mod columns;
mod dates;
mod delimited;
mod glance;
mod grid;
mod header;
mod matching;
mod reading;
mod repeats;
mod sheets;
mod spread;
mod times;
mod units;
pub mod vocabulary;
mod workbook;

use std::sync::Arc;

use serde_json::Value;

pub use self::cells::{Row, Table, figure};
pub use self::dates::first_day;
pub use self::glance::Cells;
use self::grid::letters;
use self::header::SPREAD;
use self::matching::Strength;
pub use self::reading::Reading;
use self::reading::{ROWS_SHOWN, ReadColumn, Reason};
pub use self::times::{Clock, LEAST_SERIAL, Moment, offset_min};
use self::vocabulary::Column;
use super::{Files, Location, Provenance};
use crate::error::{Fault, InputError, Problem, Warning, shorten, suggest};
use crate::language::Text;
use crate::settings::table_source::{ColumnSource, TableKeys};

pub const MAX_TABLE_BYTES: usize = 512 << 20;
pub const TIMETABLE: &str = "timetable";

/// A table's file, with how to read it.
#[derive(Clone, Debug)]
pub struct Source {
    pub location: Location,
    pub keys: TableKeys,
}

impl Source {
    /// What tells this reading of the file from another.
    pub fn label(&self) -> String {
        format!("{} {:?}", self.location.label(), TableKeys { file: String::new(), ..self.keys.clone() })
    }

    fn problem(&self, line: usize, column: &str, fault: Fault) -> Problem {
        Problem::new(&self.location.label(), line, column, fault)
    }

    fn check_keys(&self, kind: &str, columns: &'static [Column]) -> Result<(), InputError> {
        let names = || columns.iter().map(|column| column.name.as_str()).chain((kind == TIMETABLE).then_some(SPREAD));
        let fault = |(key, source): (&String, &ColumnSource)| match source {
            _ if names().all(|name| name != key) => {
                Some(self.problem(0, key, Fault::UnknownColumn { advice: suggest(key, names()) }))
            }
            ColumnSource::Header(none) if none.is_empty() => None,
            source if matches!(source, ColumnSource::Several(_)) != (key == SPREAD) => {
                Some(self.problem(0, key, Fault::WrongColumnShape))
            }
            _ => None,
        };
        let period = (kind != TIMETABLE && self.keys.period_days.is_some())
            .then(|| self.problem(0, "period_days", Fault::PeriodWithoutTimetable));
        InputError::unless_empty(self.keys.columns.iter().filter_map(fault).chain(period).collect())
    }
}

impl Files {
    /// Reads a table of one of the vocabulary's kinds.
    pub(super) fn table(&self, source: &Source, kind: &'static str) -> Result<Table, InputError> {
        let (columns, keys, label, mut warnings) =
            (vocabulary::columns(kind), &source.keys, source.location.label(), Vec::new());
        source.check_keys(kind, columns)?;
        let (grid, mut header) = self.grid(source, columns, &mut warnings)?;
        let line = if header.rows.is_empty() { 0 } else { grid.line(header.rows.start) };
        let asked = |(column, fault): columns::Doubt| source.problem(line, &column, fault);
        if !header.is_whole(columns) {
            return Err(asked(columns::no_header(&header, columns, keys, grid.sheet.as_deref())).into());
        }
        let (spread, is_guess) =
            if kind == TIMETABLE { spread::take(&grid, &mut header, keys) } else { Default::default() };
        let spread_cells = (header.rows.end..grid.len())
            .flat_map(|row| spread.iter().map(move |column| (row, column.place)))
            .filter_map(|(row, place)| Some(grid.cell(row, place)?.text));
        if spread::are_over_axles(spread_cells) {
            return Err(asked((spread[0].heading.clone(), Fault::WagonsOverAxles)).into());
        }
        let placed = columns::place(&grid, &header, &spread, columns, keys)
            .map_err(|doubts| InputError(doubts.into_iter().map(asked).collect()))?;
        for own in placed.iter().filter(|own| own.strength == Strength::Word) {
            warnings.push(Warning::ColumnGuessed {
                file: label.as_str().into(),
                header: shorten(&own.heading).into(),
                column: own.column.name.as_str().into(),
            });
        }
        let names = || Text::list(spread.iter().take(20).map(|own| shorten(&own.heading).into()));
        warnings.extend(is_guess.then(|| Warning::SpreadGuessed { file: label.as_str().into(), columns: names() }));

        let read_column = |heading: &matching::Heading| {
            let own = placed.iter().find(|own| own.place == heading.place || own.minutes_place == Some(heading.place));
            let is_spread = spread.iter().any(|own| own.place == heading.place);
            ReadColumn {
                letter: letters(heading.place),
                header: shorten(&heading.text()),
                meaning: own.map(|own| own.column.name.as_str()).or(is_spread.then_some(SPREAD)),
                found_by: own.map(|own| own.strength),
                unit: own.map(|own| own.unit.typed.clone()).filter(|typed| !typed.is_empty()),
                factor: own.map_or(1.0, |own| own.unit.factor),
                hidden: grid.is_hidden_place(heading.place),
            }
        };
        let mut reading = Reading {
            table: kind,
            file: keys.file.rsplit(['/', '\\']).next().unwrap_or_default().to_owned(),
            sheet: grid.sheet.clone(),
            header_row: line,
            header_rows: header.rows.len(),
            columns: header.headings.iter().map(read_column).collect(),
            ..Reading::default()
        };
        (0..header.rows.start).for_each(|row| reading.leave_out(Reason::Title, grid.line(row)));
        let mut table = Table::new(label, keys.clone(), grid, placed, spread, reading);
        table.warnings = warnings;
        table.read_body(&header)?;
        if table.len() == 0 {
            return Err(table.problem("", Fault::NoRows));
        }
        table.find_decimal_mark();
        Ok(table)
    }
}

impl Table {
    /// Ends the reading, with the `totals` to check at a glance and the rows as they were understood.
    pub fn finish(self, hash: String, totals: Value, rows: impl IntoIterator<Item = Value>) -> Provenance {
        let repeats = self.repeats_warning();
        let Self { label, mut reading, mut warnings, .. } = self;
        warnings.extend(repeats);
        let unused = reading
            .columns
            .iter()
            .filter(|own| own.meaning.is_none() && !own.hidden)
            .map(|own| own.header.as_str().into());
        let unused: Vec<Text> = unused.take(20).collect();
        warnings.extend(
            (!unused.is_empty())
                .then(|| Warning::ColumnsIgnored { file: label.as_str().into(), columns: Text::list(unused) }),
        );
        let with = |reason| reading.left_out.iter().find(|own| own.reason == reason);
        let (rows_hidden, columns_hidden) = (
            with(Reason::Hidden).map_or(0, |own| own.count),
            reading.columns.iter().filter(|own| own.hidden && own.meaning.is_none()).count(),
        );
        warnings.extend((rows_hidden + columns_hidden > 0).then(|| Warning::Hidden {
            file: label.as_str().into(),
            rows: rows_hidden.into(),
            columns: columns_hidden.into(),
        }));
        warnings.extend(
            with(Reason::Note)
                .into_iter()
                .flat_map(|own| &own.rows)
                .map(|line| Warning::RowSkipped { place: format!("{label}:{line}").into() }),
        );
        reading.totals = totals.as_object().cloned().unwrap_or_default();
        reading.first_rows = rows.into_iter().take(ROWS_SHOWN).collect();
        Provenance { name: label, hash, warnings, readings: vec![Arc::new(reading)], ..Provenance::default() }
    }
}
