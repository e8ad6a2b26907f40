//! A workbook's sheets as grids: `.xlsx`, `.xlsm`, `.xls` and `.ods`.

use std::io::Cursor;

use calamine::{Data, Ods, Range, Reader, Sheet, Xls, Xlsx};

use super::MAX_TABLE_BYTES;
use super::grid::{CellKind, Grid, Layout};
use super::sheet_layout::{self, Found};
use crate::error::{Fault, suggest};
use crate::system::panics::without_panic;

/// A number in a time format that is under this many days is a duration, not a date in 1900.
const LONGEST_DAYS: f64 = 1000.0;
const ZIP: &[u8] = b"PK\x03\x04";

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(&[0xd0, 0xcf, 0x11, 0xe0])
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

/// `format` is the cell's number format, where it is known.
fn cell(value: Data, format: &str) -> (String, CellKind) {
    match value {
        Data::Empty => (String::new(), CellKind::Text),
        Data::Int(whole) => cell(Data::Float(whole as f64), format),
        Data::Float(share) if format.ends_with('%') && !format.ends_with("\\%") => {
            (format!("{:.4}%", 100.0 * share), CellKind::Text)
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

/// The one that is asked for, or else the visible ones.
fn chosen(sheets: &[Sheet], wanted: Option<&str>) -> Result<Vec<(usize, String)>, Fault> {
    let takes = |sheet: &Sheet| match wanted {
        Some(name) => sheet.name.trim().to_lowercase() == name.to_lowercase(),
        None => sheet.typ == calamine::SheetType::WorkSheet && sheet.visible == calamine::SheetVisible::Visible,
    };
    let chosen: Vec<_> = sheets
        .iter()
        .enumerate()
        .filter(|own| takes(own.1))
        .map(|(index, sheet)| (index, sheet.name.clone()))
        .collect();
    match wanted.filter(|_| chosen.is_empty()) {
        Some(name) => Err(Fault::NoSheet {
            name: name.to_string(),
            advice: suggest(name, sheets.iter().map(|sheet| sheet.name.as_str())),
        }),
        None => Ok(chosen),
    }
}

fn from_range(name: String, range: &Range<Data>, mut layout: Layout) -> Found<Grid> {
    let (top, left) = range.start().map_or((1, 0), |(row, column)| (row as usize + 1, column as usize));
    let values = range.used_cells().map(|(row, column, value)| ((top + row, left + column), cell(value.clone(), "")));
    let unsaved = std::mem::take(&mut layout.unsaved).into_iter().map(|at| (at, ("=".to_owned(), CellKind::Unsaved)));
    let mut grid = Grid::new(Some(name), None, layout);
    for ((line, place), (text, kind)) in unsaved.chain(values).collect::<std::collections::BTreeMap<_, _>>() {
        grid.push(line, place, &text, kind)?;
    }
    Ok(grid)
}

/// Cells are streamed, so a stray one far away costs nothing.
fn xlsx_sheet(workbook: &mut Xlsx<Cursor<&[u8]>>, bytes: &[u8], name: String) -> Found<Grid> {
    let mut layout = sheet_layout::xlsx(bytes, &name)?;
    let (unsaved, mut cells) = (std::mem::take(&mut layout.unsaved), workbook.worksheet_cells_reader(&name)?);
    let format = |style: &calamine::Style| {
        style.number_format.as_ref().map_or(String::new(), |format| format.format_code.clone())
    };
    let (formats, mut grid): (Vec<String>, _) =
        (cells.styles().iter().map(format).collect(), Grid::new(Some(name), None, layout));
    while let Some((own, style)) = cells.next_cell_with_style_id()? {
        let (line, place) = (own.get_position().0 as usize + 1, own.get_position().1 as usize);
        let (text, kind) = if unsaved.binary_search(&(line, place)).is_ok() {
            ("=".to_owned(), CellKind::Unsaved)
        } else {
            cell(own.get_value().clone().into(), formats.get(style).map_or("", String::as_str))
        };
        grid.push(line, place, &text, kind)?;
    }
    Ok(grid)
}

/// The outer error is the file's damage; the inner one is a limit, or a sheet that is not there.
fn read(bytes: &[u8], wanted: Option<&str>, take: &mut dyn FnMut(Grid)) -> Found<Result<(), Fault>> {
    if !bytes.starts_with(ZIP) {
        let (mut workbook, mut layouts) = (Xls::new(Cursor::new(bytes))?, sheet_layout::xls(bytes)?);
        let sheets = chosen(workbook.sheets_metadata(), wanted);
        for (index, name) in sheets.clone().unwrap_or_default() {
            let mut layout = layouts.get_mut(index).map(std::mem::take).unwrap_or_default();
            let span = |from: u32, to: u32| from as usize..to as usize + 1;
            let merged = workbook.merge_cells_by_sheet_name(&name)?.into_iter();
            layout.merged =
                merged.map(|own| (span(own.start.0 + 1, own.end.0 + 1), span(own.start.1, own.end.1))).collect();
            take(from_range(name.clone(), &workbook.worksheet_range(&name)?, layout)?);
        }
        return Ok(sheets.map(drop));
    }
    // A zip archive can unpack to a thousand times its size.
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes))?;
    let sizes = (0..archive.len()).map(|part| archive.by_index_raw(part).map_or(0, |own| own.size()));
    if sizes.fold(0, u64::saturating_add) > MAX_TABLE_BYTES as u64 {
        return Ok(Err(Fault::WorkbookTooLarge { most_mib: MAX_TABLE_BYTES >> 20 }));
    }
    if archive.index_for_name("content.xml").is_some() {
        let (layouts, mut workbook) = (sheet_layout::ods(bytes)?, Ods::new(Cursor::new(bytes))?);
        let sheets = chosen(workbook.sheets_metadata(), wanted);
        for (name, layout) in layouts.into_iter().filter(|(name, _)| sheets.iter().flatten().any(|own| own.1 == *name))
        {
            take(from_range(name.clone(), &workbook.worksheet_range(&name)?, layout)?);
        }
        return Ok(sheets.map(drop));
    }
    let mut workbook = Xlsx::new(Cursor::new(bytes))?;
    let sheets = chosen(workbook.sheets_metadata(), wanted);
    for (_, name) in sheets.clone().unwrap_or_default() {
        take(xlsx_sheet(&mut workbook, bytes, name)?);
    }
    Ok(sheets.map(drop))
}

/// Gives `take` the sheet that is `wanted`, or else each visible one.
pub fn each_sheet(bytes: &[u8], wanted: Option<&str>, take: &mut dyn FnMut(Grid)) -> Result<(), Fault> {
    // The library indexes by what a damaged file says.
    let outcome = without_panic(|| read(bytes, wanted, take)).unwrap_or_else(|| Err(Fault::WorkbookDamaged.into()));
    outcome.map_err(|cause| {
        let cause = cause.downcast::<Fault>().unwrap_or_else(|other| Fault::foreign(other).into());
        Fault::UnreadableWorkbook { cause }
    })?
}
