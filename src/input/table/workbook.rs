//! A workbook's cells as text, for the table reader.

use std::io::Cursor;

use calamine::{DataRef, Reader, Xlsx};

use crate::input::Problem;
use crate::input::table::{Builder, Column, MAX_TABLE_BYTES, trim_cell};

/// No sheet has more columns than this.
const MAX_COLUMNS: u32 = 16_384;

fn cell_text(cell: &DataRef) -> String {
    match cell {
        DataRef::Empty => String::new(),
        DataRef::Int(whole) => whole.to_string(),
        DataRef::Float(value) if value.fract() == 0.0 => value.to_string(),
        // With an exponent, `1.148` cannot be taken for a number with a mark between thousands.
        DataRef::Float(value) => format!("{value}e0"),
        DataRef::Bool(yes) => yes.to_string(),
        DataRef::String(words) | DataRef::DateTimeIso(words) | DataRef::DurationIso(words) => words.clone(),
        DataRef::SharedString(words) => (*words).to_owned(),
        DataRef::Error(error) => format!("error {error}"),
        DataRef::DateTime(moment) if !(0.0..2_958_466.0).contains(&moment.as_f64()) => {
            format!("day {}", moment.as_f64())
        }
        DataRef::DateTime(moment) => {
            let seconds = (moment.as_f64() * 86_400.0).round() as u64;
            let time = |seconds: u64| format!("{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60);
            if seconds <= 86_400 {
                return time(seconds);
            }
            let (year, month, day, hour, minute, second, milli) = moment.to_ymd_hms_milli();
            let of_day = 3600 * u64::from(hour) + 60 * u64::from(minute) + u64::from(second) + u64::from(milli >= 500);
            format!("{year:04}-{month:02}-{day:02} {}", time(of_day))
        }
    }
}

/// A workbook is a zip archive, which can unpack to a thousand times its size.
fn unpacked_bytes(bytes: &[u8]) -> zip::result::ZipResult<u64> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes))?;
    (0..archive.len()).try_fold(0, |sum: u64, part| Ok(sum.saturating_add(archive.by_index_raw(part)?.size())))
}

/// Reads the sheet that has the header. Cells are streamed, so a stray one far away costs nothing.
pub fn read<'a>(label: &str, bytes: &[u8], columns: &'a [Column]) -> Result<Builder<'a>, Problem> {
    let damaged =
        |cause: calamine::XlsxError| Problem::new(label, 0, "", format!("not a readable .xlsx workbook: {cause}"));
    if unpacked_bytes(bytes).map_err(|cause| damaged(cause.into()))? > MAX_TABLE_BYTES as u64 {
        let message = format!("unpacked, the workbook is over the limit of {} MiB", MAX_TABLE_BYTES >> 20);
        return Err(Problem::new(label, 0, "", message));
    }
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let visible = |sheet: &&calamine::Sheet| {
        sheet.typ == calamine::SheetType::WorkSheet && sheet.visible == calamine::SheetVisible::Visible
    };
    let names: Vec<String> =
        workbook.sheets_metadata().iter().filter(visible).map(|sheet| sheet.name.clone()).collect();
    let mut best = (String::new(), Builder::new(label, columns));
    for name in names {
        let mut cells = workbook.worksheet_cells_reader(&name).map_err(damaged)?;
        let (mut builder, mut row, mut line) = (Builder::new(label, columns), Vec::<String>::new(), 0);
        while !builder.gave_up() {
            let cell = cells.next_cell().map_err(damaged)?;
            if cell.as_ref().is_none_or(|cell| cell.get_position().0 != line) {
                builder.push(line as usize + 1, &row.iter().map(|cell| trim_cell(cell)).collect::<Vec<_>>())?;
                row.clear();
            }
            let Some(cell) = cell else { break };
            let column;
            (line, column) = cell.get_position();
            if column < MAX_COLUMNS && *cell.get_value() != DataRef::Empty {
                row.resize(row.len().max(column as usize + 1), String::new());
                row[column as usize] = cell_text(cell.get_value());
            }
        }
        if builder.table.len() > 0 && best.1.table.len() > 0 {
            return Err(Problem::new(
                label,
                0,
                "",
                format!("sheets `{}` and `{name}` both hold such a table; keep one, or hide the other", best.0),
            ));
        }
        if best.1.table.len() == 0 && builder.rank() >= best.1.rank() || builder.table.len() > 0 {
            best = (name, builder);
        }
    }
    Ok(best.1)
}
