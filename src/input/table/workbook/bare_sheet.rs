//! An `.xls` file that is one sheet's records and no more, as Excel 2 to 4 wrote, and as many old programs still export.

use std::collections::BTreeMap;

use calamine::Data;

use super::biff::{END, Record, code_page, records};
use super::{Found, Sheets, cell};
use crate::error::Fault;
use crate::input::table::grid::{CellKind, Grid, Layout};

// Excel 2 has records of its own, whose values begin one byte later.
const OLD_INTEGER: usize = 0x02;
const OLD_NUMBER: usize = 0x03;
const OLD_LABEL: usize = 0x04;
const OLD_YES_OR_ERROR: usize = 0x05;
const NUMBER: usize = 0x203;
const LABEL: usize = 0x204;
const YES_OR_ERROR: usize = 0x205;
const SHORT_NUMBER: usize = 0x27e;
const FORMULAS: [usize; 3] = [0x06, 0x206, 0x406];
const FORMATS: [usize; 2] = [0x1e, 0x41e];
const STYLES: [usize; 2] = [0x243, 0x443];

pub fn is_one(bytes: &[u8]) -> bool {
    matches!(bytes, [0x09, 0 | 2 | 4 | 8, 4..=16, 0, _, _, 0x10, 0, ..])
}

fn label(record: Record<'_>) -> Option<&[u8]> {
    match record.kind {
        OLD_LABEL => record.from(8).get(..record.byte(7)?),
        LABEL => record.from(8).get(..record.word(6)?),
        _ => None,
    }
}

/// Its two lowest bits say that it is in hundredths, and that it is an integer and not the top of a float.
fn short_number(bits: u32) -> f64 {
    let value = if bits & 2 != 0 { f64::from(bits as i32 >> 2) } else { f64::from_bits(u64::from(bits & !3) << 32) };
    if bits & 1 != 0 { value / 100.0 } else { value }
}

fn number(record: Record, is_excel_2: bool) -> Option<f64> {
    let float = |at: usize| record.from(at).first_chunk().map(|bytes| f64::from_le_bytes(*bytes));
    match record.kind {
        OLD_INTEGER => Some(record.word(7)? as f64),
        OLD_NUMBER => float(7),
        NUMBER => float(6),
        SHORT_NUMBER => Some(short_number(u32::from_le_bytes(*record.from(6).first_chunk()?))),
        // A result that is no number is kept as NaN.
        kind if FORMULAS.contains(&kind) => float(6 + usize::from(is_excel_2)).filter(|value| value.is_finite()),
        _ => None,
    }
}

pub fn read(bytes: &[u8], sheets: &mut Sheets) -> Found<()> {
    let (all, is_excel_2) = (records(bytes), bytes[1] == 0);
    all.clone().find(|record| record.kind == END).ok_or(Fault::SheetCutShort)?;
    let (encoding, is_guess) = code_page(bytes, all.clone().filter_map(label));
    let code = |format: Record| {
        String::from_utf8_lossy(format.from(if format.kind == FORMATS[0] { 1 } else { 3 })).into_owned()
    };
    let formats: Vec<String> = all.clone().filter(|record| FORMATS.contains(&record.kind)).map(code).collect();
    let styles: Vec<Option<usize>> =
        all.clone().filter(|record| STYLES.contains(&record.kind)).map(|style| style.byte(1)).collect();
    let format_of = |record: Record| {
        let is_old = is_excel_2 || record.kind < FORMULAS[0];
        formats.get(if is_old { record.byte(5)? & 0x3f } else { (*styles.get(record.word(4)?)?)? })
    };
    let content = |record: Record| match (label(record), number(record, is_excel_2)) {
        (Some(label), _) => Some((encoding.decode_without_bom_handling(label).0.into_owned(), CellKind::Text)),
        (_, Some(number)) => Some(cell(Data::Float(number), format_of(record).map_or("", String::as_str))),
        _ if FORMULAS.contains(&record.kind) => Some(("=".to_owned(), CellKind::Unsaved)),
        _ if [OLD_YES_OR_ERROR, YES_OR_ERROR].contains(&record.kind) => match record.data {
            [.., yes, 0] => Some(cell(Data::Bool(*yes != 0), "")),
            _ => Some(("#N/A".to_owned(), CellKind::Error)),
        },
        _ => None,
    };
    let cells = all.take_while(|record| record.kind != END).filter_map(|own| own.position().zip(content(own)));
    let mut grid = Grid::new(None, None, Layout::default());
    grid.guessed_encoding = is_guess.then_some(encoding);
    for ((line, place), (text, kind)) in BTreeMap::from_iter(cells) {
        grid.push(line, place, &text, kind)?;
    }
    if sheets.wants("", true) {
        sheets.take(grid);
    }
    Ok(())
}
