//! `.xls`. The library gives the values, but not their formats, or what is hidden.

use std::collections::HashMap;
use std::io::{Cursor, Read};

use calamine::{Reader, Xls, XlsOptions};

use super::biff::{END, Record, code_page, records};
use super::{Found, Sheets, cell};
use crate::error::Fault;
use crate::input::table::grid::{Grid, Layout};

const FORMULA: usize = 0x06;
const COLUMNS: usize = 0x7d;
const SHEET: usize = 0x85;
const SEVERAL_NUMBERS: usize = 0xbd;
const RICH_LABEL: usize = 0xd6;
const STYLE: usize = 0xe0;
const NUMBER: usize = 0x203;
const LABEL: usize = 0x204;
const ROW: usize = 0x208;
const SHORT_NUMBER: usize = 0x27e;
const FORMAT: usize = 0x41e;
/// From this version on, text is Unicode.
const BIFF_8: usize = 0x600;
/// The numbers of the built-in formats `0%` and `0.00%`.
const PERCENTAGES: [usize; 2] = [9, 10];

/// The number format of each style, in its ASCII letters.
fn formats<'a>(globals: impl Iterator<Item = Record<'a>> + Clone, is_unicode: bool) -> Vec<String> {
    let code = |record: Record| {
        let letters = record.from(if is_unicode { 5 } else { 3 }).iter().filter(|byte| (32..128).contains(*byte));
        Some((record.word(0)?, letters.map(|byte| char::from(*byte)).collect()))
    };
    let mut codes: HashMap<usize, String> = PERCENTAGES.map(|number| (number, "0%".to_owned())).into();
    codes.extend(globals.clone().filter(|record| record.kind == FORMAT).filter_map(code));
    let of_style = |style: Record| style.word(2).and_then(|number| codes.get(&number)).cloned().unwrap_or_default();
    globals.filter(|record| record.kind == STYLE).map(of_style).collect()
}

/// The style of each number, by its line and place.
type Styles = HashMap<(usize, usize), usize>;

fn layout(sheet: &[u8]) -> Option<(Layout, Styles)> {
    let (mut layout, mut styles) = (Layout::default(), Styles::new());
    for record in records(sheet).take_while(|record| record.kind != END) {
        match record.kind {
            ROW if record.word(12)? & 0x20 != 0 => layout.hidden_lines.push(record.word(0)? + 1..record.word(0)? + 2),
            COLUMNS if record.word(8)? & 1 != 0 => layout.hidden_places.push(record.word(0)?..record.word(2)? + 1),
            NUMBER | SHORT_NUMBER | FORMULA => _ = styles.insert(record.position()?, record.word(4)?),
            SEVERAL_NUMBERS => {
                let (line, first) = record.position()?;
                for index in 0..record.data.len().saturating_sub(6) / 6 {
                    styles.insert((line, first + index), record.word(4 + 6 * index)?);
                }
            }
            _ => {}
        }
    }
    Some((layout, styles))
}

pub fn read(bytes: &[u8], sheets: &mut Sheets) -> Found<()> {
    let (mut file, mut stream) = (cfb::CompoundFile::open(Cursor::new(bytes))?, Vec::new());
    file.open_stream(if file.exists("Workbook") { "Workbook" } else { "Book" })?.read_to_end(&mut stream)?;
    let globals = records(&stream).take_while(|record| record.kind != END);
    let is_unicode = globals.clone().next().and_then(|first| first.word(0)).is_none_or(|version| version >= BIFF_8);
    let labels =
        records(&stream).filter(|record| [LABEL, RICH_LABEL].contains(&record.kind)).map(|label| label.from(8));
    let page = (!is_unicode).then(|| code_page(&stream, labels));
    let mut options = XlsOptions::default();
    options.force_codepage = page.and_then(|(encoding, _)| codepage::from_encoding(encoding));

    let (mut workbook, formats) =
        (Xls::new_with_options(Cursor::new(bytes), options)?, formats(globals.clone(), is_unicode));
    for (sheet, record) in workbook.sheets_metadata().to_vec().into_iter().zip(globals.filter(|own| own.kind == SHEET))
    {
        if !sheets.wants(&sheet.name, super::is_shown(&sheet)) {
            continue;
        }
        let own_records = || stream.get(record.word(0)? | record.word(2)? << 16..);
        let (mut layout, styles) = own_records().and_then(layout).ok_or(Fault::SheetCutShort)?;
        let span = |from: u32, to: u32| from as usize..to as usize + 1;
        let merged = workbook.merge_cells_by_sheet_name(&sheet.name)?.into_iter();
        layout.merged =
            merged.map(|own| (span(own.start.0 + 1, own.end.0 + 1), span(own.start.1, own.end.1))).collect();
        let range = workbook.worksheet_range(&sheet.name)?;
        let (top, left) = range.start().map_or((1, 0), |(row, column)| (row as usize + 1, column as usize));
        let mut grid = Grid::new(Some(sheet.name), None, layout);
        grid.guessed_encoding = page.filter(|(_, is_guess)| *is_guess).map(|(encoding, _)| encoding);
        for (row, column, value) in range.used_cells() {
            let (line, place) = (top + row, left + column);
            let format = styles.get(&(line, place)).and_then(|style| formats.get(*style));
            let (text, kind) = cell(value.clone(), format.map_or("", String::as_str));
            grid.push(line, place, &text, kind)?;
        }
        sheets.take(grid);
    }
    Ok(())
}
