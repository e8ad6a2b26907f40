//! A workbook's sheets as grids. Its kind is told by its content, and a cell's format means the same in every kind.

mod bare_sheet;
mod biff;
mod markup;
mod ods;
mod xls;
mod xlsx;
mod xml;

use std::io::Cursor;

use calamine::{Data, Sheet};

pub use self::markup::is_markup;
use super::MAX_TABLE_BYTES;
use super::grid::{CellKind, Grid};
use crate::error::{Fault, suggest};
use crate::system::panics::without_panic;

type Found<T> = Result<T, Box<dyn std::error::Error>>;

/// A number in a time format that is under this many days is a duration, not a date in 1900.
const LONGEST_DAYS: f64 = 1000.0;
const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = &[0xd0, 0xcf, 0x11, 0xe0];

/// A file that has sheets, or is laid out as one.
#[derive(Clone, Copy)]
pub enum Workbook<'a> {
    Binary(&'a [u8]),
    Markup(&'a str),
}

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE) || bare_sheet::is_one(bytes)
}

/// `PT08H15M00S`, as OpenDocument keeps a time.
fn iso_days(typed: &str) -> Option<f64> {
    let (hours, rest) = typed.strip_prefix("PT")?.split_once('H')?;
    let (minutes, seconds) = rest.strip_suffix('S')?.split_once('M')?;
    Some(
        hours.parse::<f64>().ok()? / 24.0
            + minutes.parse::<f64>().ok()? / 1440.0
            + seconds.parse::<f64>().ok()? / 86_400.0,
    )
}

/// Whether a number format multiplies by 100. A sign that is quoted or escaped is only text.
fn is_percentage(format: &str) -> bool {
    format.split('"').step_by(2).any(|part| part.replace("\\%", "").replace("_%", "").contains('%'))
}

/// `format` is the cell's number format, where it is known.
fn cell(value: Data, format: &str) -> (String, CellKind) {
    match value {
        Data::Empty => (String::new(), CellKind::Text),
        Data::Int(whole) => cell(Data::Float(whole as f64), format),
        Data::Float(share) if is_percentage(format) => (format!("{:.4}%", 100.0 * share), CellKind::Text),
        Data::Float(days)
            if days < LONGEST_DAYS
                && ["h:m", "h]:m", " time"].iter().any(|time| format.to_lowercase().contains(time)) =>
        {
            (days.to_string(), CellKind::Days)
        }
        Data::Float(whole)
            if whole.fract() == 0.0 && format.len() < 20 && format.bytes().all(|digit| digit == b'0') =>
        {
            (format!("{whole:0width$}", width = format.len()), CellKind::Number)
        }
        Data::Float(value) => (value.to_string(), CellKind::Number),
        Data::Bool(yes) => (yes.to_string(), CellKind::Text),
        Data::String(words) | Data::DateTimeIso(words) => (words, CellKind::Text),
        Data::DurationIso(words) => {
            iso_days(&words).map_or((words, CellKind::Text), |days| (days.to_string(), CellKind::Days))
        }
        Data::Error(error) => (error.to_string(), CellKind::Error),
        // In a workbook of Excel 95 the library loses a format's first letter, and takes the rest of this one for a date.
        Data::DateTime(moment) if format.eq_ignore_ascii_case("general") => cell(Data::Float(moment.as_f64()), format),
        Data::DateTime(moment) if !(LONGEST_DAYS..2_958_466.0).contains(&moment.as_f64()) => {
            (moment.as_f64().to_string(), CellKind::Days)
        }
        Data::DateTime(moment) => {
            let (year, month, day, hour, minute, second, milli) = moment.to_ymd_hms_milli();
            let seconds = 3600 * u32::from(hour) + 60 * u32::from(minute) + u32::from(second) + u32::from(milli >= 500);
            (
                format!(
                    "{year:04}-{month:02}-{day:02} {:02}:{:02}:{:02}",
                    seconds / 3600,
                    seconds / 60 % 60,
                    seconds % 60
                ),
                CellKind::Text,
            )
        }
    }
}

fn is_shown(sheet: &Sheet) -> bool {
    sheet.typ == calamine::SheetType::WorkSheet && sheet.visible == calamine::SheetVisible::Visible
}

/// Takes the sheet that is asked for, or else the visible ones.
struct Sheets<'a> {
    wanted: Option<&'a str>,
    names: Vec<String>,
    has_taken: bool,
    receiver: &'a mut dyn FnMut(Grid),
}

impl Sheets<'_> {
    fn wants(&mut self, name: &str, is_shown: bool) -> bool {
        self.names.push(name.to_owned());
        self.wanted.map_or(is_shown, |wanted| name.trim().to_lowercase() == wanted.to_lowercase())
    }

    fn take(&mut self, grid: Grid) {
        self.has_taken = true;
        (self.receiver)(grid);
    }
}

fn read_zipped(bytes: &[u8], sheets: &mut Sheets) -> Found<()> {
    // A zip archive can unpack to a thousand times its size.
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes))?;
    let sizes = (0..archive.len()).map(|part| archive.by_index_raw(part).map_or(0, |own| own.size()));
    if sizes.fold(0, u64::saturating_add) > MAX_TABLE_BYTES as u64 {
        return Err(Fault::WorkbookTooLarge { most_mib: MAX_TABLE_BYTES >> 20 }.into());
    }
    if archive.index_for_name("content.xml").is_some() { ods::read(bytes, sheets) } else { xlsx::read(bytes, sheets) }
}

/// Gives `take` the sheet that is `wanted`, or else each visible one.
pub fn each_sheet(workbook: Workbook, wanted: Option<&str>, take: &mut dyn FnMut(Grid)) -> Result<(), Fault> {
    let mut sheets = Sheets { wanted, names: Vec::new(), has_taken: false, receiver: take };
    let read = || match workbook {
        Workbook::Markup(text) => markup::read(text, &mut sheets),
        Workbook::Binary(bytes) if bytes.starts_with(ZIP) => read_zipped(bytes, &mut sheets),
        Workbook::Binary(bytes) if bytes.starts_with(COMPOUND_FILE) => xls::read(bytes, &mut sheets),
        Workbook::Binary(bytes) => bare_sheet::read(bytes, &mut sheets),
    };
    // The library indexes by what a damaged file says.
    let outcome = without_panic(read).unwrap_or_else(|| Err(Fault::WorkbookDamaged.into()));
    outcome.map_err(|cause| match *cause.downcast::<Fault>().unwrap_or_else(|other| Fault::foreign(other).into()) {
        limit @ (Fault::WorkbookTooLarge { .. } | Fault::TooManyRows | Fault::TableTooLarge | Fault::SheetTooLarge) => {
            limit
        }
        damage => Fault::UnreadableWorkbook { cause: damage.into() },
    })?;
    match wanted.filter(|_| !sheets.has_taken) {
        Some(name) => Err(Fault::NoSheet {
            name: name.to_string(),
            advice: suggest(name, sheets.names.iter().map(String::as_str)),
        }),
        None => Ok(()),
    }
}
