//! The forms that a report is given in.

mod contents;
mod html;
mod note;
mod sheets;
mod terminal;

use std::io::{self, Write};

use serde::Serialize;

use self::contents::Contents;
pub use self::sheets::DataTable;
pub use self::terminal::summary;
use super::{Report, TitleBlock, drawings};
use crate::error::{Fault, Warning, with_codes};
use crate::input::Reading;
use crate::language::{Language, Text};
use crate::system::disk::OutputFolder;
use crate::working::Step;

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
    #[serde(skip_serializing_if = "Option::is_none")]
    working: Option<&'a [Step]>,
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
        working: report.working.map(|working| &working.steps[..]),
        reading: report.readings(),
        warnings: &report.warnings,
    };
    serde_json::to_writer_pretty(&mut *writer, &envelope)?;
    writeln!(writer)
}

pub fn page(report: &Report, language: Language, title_block: &TitleBlock) -> Result<String, minijinja::Error> {
    html::page(&Contents::of(report, language, title_block))
}

/// The tables that are written as CSV files.
pub fn data_tables(report: &Report) -> Vec<DataTable> {
    report.file_tables().into_iter().map(DataTable::of).collect()
}

pub struct Written {
    /// Why each file that is not written failed.
    pub faults: Vec<Fault>,
    pub notices: Vec<Text>,
}

/// Names the drawings that could be taken for this result's. They may be the user's own, so they stay.
fn left_over(folder: &OutputFolder) -> Option<Text> {
    let drawings = drawings::NAMES.iter().flat_map(|name| ["svg", "dxf"].map(|ending| format!("{name}.{ending}")));
    let others = Vec::from_iter(drawings.filter(|name| folder.has_other(name)));
    (!others.is_empty()).then(|| text!("notice-left-over", files = others.join(", ")))
}

/// A file that Word or Excel holds open does not stop the others. The note and the workbook are the likeliest, and come last.
pub fn write_folder(
    report: &Report,
    result: &impl Serialize,
    language: Language,
    title_block: &TitleBlock,
    folder: &OutputFolder,
) -> Written {
    let (tables, contents) = (report.file_tables(), Contents::of(report, language, title_block));
    let mut written = vec![folder.write("result.json", |writer| write_json(report, result, writer))];
    for table in &tables {
        written.push(folder.write(format!("{}.csv", table.name), |writer| sheets::write_csv(table, writer)));
    }
    for (name, bytes) in contents.drawings.iter().flat_map(|drawing| drawing.files()) {
        written.push(folder.write_bytes(name, bytes));
    }
    written.push(
        folder.write("report.html", |writer| {
            writer.write_all(html::page(&contents).map_err(io::Error::other)?.as_bytes())
        }),
    );
    let mut notices = Vec::new();
    written.push(folder.write(note::FILE, |writer| {
        note::write(&contents, writer)?;
        notices.extend(note::set_aside_if_edited(&folder.path)?.map(|name| text!("notice-note-kept", name = name)));
        Ok(())
    }));
    written.push(folder.write("result.xlsx", |writer| {
        sheets::write_workbook(report, &tables, language, &folder.path, writer).map_err(io::Error::other)
    }));
    notices.extend(left_over(folder));
    Written { faults: written.into_iter().filter_map(Result::err).collect(), notices }
}
