//! Tables as CSV for programs, with English keys, and as a workbook for people, in their language.

use std::io::{self, Seek, Write};
use std::path::Path;

use rust_xlsxwriter::{Format, Workbook, XlsxError};
use serde_json::{Value, json};

use crate::language::{Language, Text};
use crate::report::Report;
use crate::report::table::{Cell, Table};

/// A workbook's limits.
const MOST_LETTERS: usize = 32_000;
const MOST_SHEET_ROWS: usize = 1_048_575;
/// The markup round a cell, with the digits that are stored but not shown.
const CELL_BYTES: usize = 64;

/// A row with each estimate as two numbers.
fn flat(table: &Table, row: Vec<Cell>) -> Vec<Cell> {
    let split = |(cell, column): (Cell, &crate::report::table::Column)| match cell {
        Cell::Estimate(estimate, decimals) => {
            vec![Cell::Number(estimate.mean, decimals), Cell::optional(estimate.ci95, decimals)]
        }
        other if column.is_estimate => vec![other, Cell::EMPTY],
        other => vec![other],
    };
    row.into_iter().zip(&table.columns).flat_map(split).collect()
}

/// A spreadsheet takes text that begins so for a formula, unless an apostrophe comes first.
fn as_text(words: String) -> String {
    if words.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{words}") } else { words }
}

fn keys(table: &Table) -> impl Iterator<Item = String> {
    let keys = table
        .columns
        .iter()
        .flat_map(|column| [Some(column.key.clone()), column.is_estimate.then(|| format!("{}_ci95", column.key))]);
    keys.flatten()
}

/// A table of a result, with the columns and the figures of its CSV file.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct DataTable {
    /// The file's name, without `.csv`.
    pub name: String,
    /// Their English keys.
    pub columns: Vec<String>,
    /// A cell is a number, a text, a boolean, or null where there is no figure.
    pub rows: Vec<Vec<Value>>,
}

impl DataTable {
    pub(super) fn of(table: &Table) -> Self {
        let value = |cell| match cell {
            Cell::Number(value, 0) if value.fract() == 0.0 && value.abs() < 9e15 => json!(value as i64),
            Cell::Number(value, _) => json!(value),
            Cell::Word(word, _) if word == "true" || word == "false" => json!(word == "true"),
            Cell::Word(word, _) => json!(word),
            other => json!(other.text()),
        };
        let rows = table.rows().map(|row| flat(table, row).into_iter().map(value).collect());
        Self { name: table.name.to_owned(), columns: keys(table).collect(), rows: rows.collect() }
    }
}

pub fn write_csv(table: &Table, writer: &mut impl Write) -> io::Result<()> {
    let mut csv = csv::Writer::from_writer(writer);
    csv.write_record(keys(table).map(as_text))?;
    let field = |cell| match cell {
        Cell::Number(value, _) if value.is_finite() => (value + 0.0).to_string(),
        Cell::Word(word, _) => as_text(word),
        Cell::Text(text) => as_text(text.to_string()),
        _ => String::new(),
    };
    table.rows().try_for_each(|row| csv.write_record(flat(table, row).into_iter().map(field)))?;
    csv.flush()
}

/// Whether a sheet's XML could pass the 4 GiB of a plain zip file. Some readers know no other, so it stays the usual.
fn may_outgrow_zip(table: &Table) -> bool {
    let row_bytes = |row| {
        flat(table, (table.row)(row)).iter().map(|cell| CELL_BYTES + cell.text().to_string().len()).sum::<usize>()
    };
    let longest = (0..table.len).step_by(table.len / 100 + 1).map(row_bytes).max().unwrap_or(0);
    longest as u64 * table.len as u64 > 2 << 30
}

pub fn write_workbook(
    report: &Report,
    tables: &[&Table],
    language: Language,
    spool: &Path,
    writer: &mut (impl Write + Seek + Send),
) -> Result<(), XlsxError> {
    let (mut workbook, header) = (Workbook::new(), Format::new().set_bold().set_text_wrap());
    let formats: Vec<Format> =
        (0..=6).map(|decimals| Format::new().set_num_format(format!("{:.decimals$}", 0.0))).collect();
    let say = |text: &Text| language.say(text).chars().take(MOST_LETTERS).collect::<String>();
    workbook.set_tempdir(spool)?;
    // A fixed date keeps the bytes the same.
    let created = rust_xlsxwriter::ExcelDateTime::from_ymd(1980, 1, 1)?;
    workbook.set_properties(&rust_xlsxwriter::DocProperties::new().set_creation_datetime(&created));
    workbook.use_zip_large_file(tables.iter().any(|table| may_outgrow_zip(table)));
    let sheet = workbook.add_worksheet().set_name(say(&text!("heading-answer")))?.set_column_width(0, 120)?;
    let name = Text::from(report.inputs[0].name.as_str());
    let read: Vec<Text> = report.readings().into_iter().map(crate::report::pages::reading::sentence).collect();
    for (row, sentence) in
        [&name].into_iter().chain(&report.answer).chain(&read).chain(&report.warning_texts()).enumerate()
    {
        sheet.write_string_with_format(row as u32, 0, say(sentence), &Format::new().set_text_wrap())?;
    }
    let (reading, inputs) = (report.reading_tables(), report.inputs_table());
    // A sheet has no tooltips, so each key gets a column beside its label.
    let keyed = inputs.rows().map(|row| match &row[0] {
        Cell::Word(key, _) => [&row[..], &[key.as_str().into()]].concat(),
        _ => row,
    });
    let inputs = Table::new("inputs", inputs.audience, "key value origin file_key", keyed);
    for table in tables.iter().copied().chain(&reading).chain([&inputs]).filter(|table| table.len > 0) {
        // Rows go to disk as they are written, so that a large study's workbook takes no memory.
        let sheet =
            if table.len > 2000 { workbook.add_worksheet_with_constant_memory()? } else { workbook.add_worksheet() };
        let title: String = say(&table.title()).split([':', ',']).next().unwrap_or_default().chars().take(31).collect();
        sheet.set_name(title.trim_end_matches(['\'', ' ']))?.set_freeze_panes(1, 0)?;
        let labels = table
            .columns
            .iter()
            .flat_map(|column| [Some(column.label.clone()), column.is_estimate.then(|| text!("column-ci95"))]);
        let first_row = flat(table, (table.row)(0));
        for (column, label) in labels.flatten().enumerate() {
            sheet.set_column_width(column as u16, if first_row[column].is_figure() { 16 } else { 40 })?;
            sheet.write_string_with_format(0, column as u16, say(&label), &header)?;
        }
        for (row, cells) in table.rows().take(MOST_SHEET_ROWS).enumerate() {
            for (column, cell) in flat(table, cells).into_iter().enumerate() {
                let (row, column) = (row as u32 + 1, column as u16);
                match cell {
                    Cell::Number(value, decimals) if value.is_finite() => {
                        _ = sheet.write_number_with_format(row, column, value, &formats[decimals.min(6)])?
                    }
                    Cell::Number(..) => {}
                    words => _ = sheet.write_string(row, column, say(&words.text()))?,
                }
            }
        }
    }
    workbook.save_to_writer(writer)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::report::table::Audience;

    #[test]
    fn only_a_sheet_that_could_pass_4_gib_needs_a_large_zip() {
        let study = |len| Table {
            len,
            row: Box::new(|_| vec![Cell::Number(0.1, 1); 120]),
            ..Table::new("results", Audience::Files, &"value ".repeat(120), [])
        };
        assert!(may_outgrow_zip(&study(1_000_000)) && !may_outgrow_zip(&study(100_000)));
    }
}
