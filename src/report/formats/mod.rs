//! The forms that a report is given in.

mod html;
mod sheets;
mod terminal;

use std::io::{self, Write};

use serde::Serialize;

pub use self::html::page;
pub use self::sheets::DataTable;
pub use self::terminal::summary;
use super::Report;
use crate::error::{Fault, Warning, with_codes};
use crate::input::Reading;
use crate::language::Language;
use crate::system::disk::OutputFolder;

/// What every JSON result begins and ends with. Timings and dates stay out, so equal inputs give equal bytes.
#[derive(Serialize)]
struct Envelope<'a, T> {
    format: u32,
    version: &'static str,
    command: &'static str,
    name: &'a str,
    input_hash: &'a str,
    #[serde(flatten)]
    result: &'a T,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    reading: Vec<&'a Reading>,
    #[serde(flatten, serialize_with = "with_codes")]
    warnings: &'a [Warning],
}

pub fn write_json(report: &Report, result: &impl Serialize, writer: &mut dyn Write) -> io::Result<()> {
    let input = report.inputs[0];
    let envelope = Envelope {
        format: 1,
        version: env!("CARGO_PKG_VERSION"),
        command: report.command,
        name: &input.name,
        input_hash: &input.hash,
        result,
        reading: report.readings(),
        warnings: &report.warnings,
    };
    serde_json::to_writer_pretty(&mut *writer, &envelope)?;
    writeln!(writer)
}

/// The tables that are written as CSV files.
pub fn data_tables(report: &Report) -> Vec<DataTable> {
    report.file_tables().into_iter().map(DataTable::of).collect()
}

/// Returns why each file that is not written failed.
///
/// A file that Excel holds open does not stop the others. The workbook is the likeliest, and comes last.
pub fn write_folder(report: &Report, result: &impl Serialize, language: Language, folder: &OutputFolder) -> Vec<Fault> {
    let tables = report.file_tables();
    let mut written = vec![folder.write("result.json", |writer| write_json(report, result, writer))];
    for table in &tables {
        written.push(folder.write(format!("{}.csv", table.name), |writer| sheets::write_csv(table, writer)));
    }
    if let Some(draw) = &report.plan_graph {
        written.push(folder.write_bytes("plan-graph.svg", draw(language)));
    }
    written.push(
        folder.write("report.html", |writer| {
            writer.write_all(page(report, language).map_err(io::Error::other)?.as_bytes())
        }),
    );
    written.push(folder.write("result.xlsx", |writer| {
        sheets::write_workbook(report, &tables, language, &folder.path, writer).map_err(io::Error::other)
    }));
    written.into_iter().filter_map(Result::err).collect()
}
