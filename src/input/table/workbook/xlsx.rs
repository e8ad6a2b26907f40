//! `.xlsx` and `.xlsm`. The library gives the values, but not what is hidden or merged, or which formulas have no value.

use std::io::Cursor;

use calamine::{Reader, Xlsx};
use quick_xml::events::BytesStart;

use super::xml::{Tag, attribute, count, walk};
use super::{Found, Sheets, cell};
use crate::error::Fault;
use crate::input::table::grid::{CellKind, Grid, Layout};

/// The line and the place of `B3`.
fn address(typed: &str) -> Option<(usize, usize)> {
    let (letters, digits) =
        typed.split_at(typed.find(|letter: char| !letter.is_ascii_uppercase()).filter(|at| (1..=3).contains(at))?);
    let place = letters.bytes().fold(0, |place, letter| 26 * place + usize::from(letter - b'A') + 1);
    Some((digits.parse::<u32>().ok()? as usize, place - 1))
}

fn part_of(bytes: &[u8], sheet: &str) -> Found<String> {
    let find = |part: &str, key: &str, value: &str, wanted: &str| -> Found<String> {
        let mut found = None;
        walk(bytes, part, |tag| match tag {
            Tag::Open("sheet" | "Relationship", tag) if attribute(tag, key).as_deref() == Some(value) => {
                found = attribute(tag, wanted)
            }
            _ => {}
        })?;
        Ok(found.ok_or(Fault::WorkbookSheetMissing)?)
    };
    let target = find("xl/_rels/workbook.xml.rels", "Id", &find("xl/workbook.xml", "name", sheet, "id")?, "Target")?;
    Ok(format!("xl/{}", target.trim_start_matches('/').trim_start_matches("xl/")))
}

fn layout(bytes: &[u8], sheet: &str) -> Found<Layout> {
    let (mut layout, mut line, mut next_place) = (Layout::default(), 0, 0);
    let (mut unsaved, mut is_text, mut in_value) = (false, false, false);
    let hidden = |tag: &BytesStart| attribute(tag, "hidden").is_some_and(|value| value == "1" || value == "true");
    walk(bytes, &part_of(bytes, sheet)?, |tag| match tag {
        Tag::Open("row", tag) => {
            (line, next_place) = (count(tag, "r").unwrap_or(line + 1), 0);
            layout.hidden_lines.extend(hidden(tag).then_some(line..line + 1));
        }
        Tag::Open("col", tag) if hidden(tag) => {
            layout
                .hidden_places
                .extend(count(tag, "min").zip(count(tag, "max")).map(|(min, max)| min.saturating_sub(1)..max));
        }
        Tag::Open("c", tag) => {
            next_place = 1 + attribute(tag, "r").and_then(|typed| address(&typed)).map_or(next_place, |own| own.1);
            (unsaved, is_text) = (false, attribute(tag, "t").is_some_and(|kind| kind == "str"));
        }
        Tag::Open("f", _) => unsaved = true,
        // A formula's text can be empty, and that is a value.
        Tag::Open("v", _) => (in_value, unsaved) = (true, unsaved && !is_text),
        Tag::Text(_) => unsaved &= !in_value,
        Tag::Close("v") => in_value = false,
        Tag::Close("c") if unsaved => layout.unsaved.push((line, next_place.saturating_sub(1))),
        Tag::Open("mergeCell", tag) => {
            let corners = attribute(tag, "ref")
                .and_then(|typed| typed.split_once(':').and_then(|(from, to)| address(from).zip(address(to))));
            layout.merged.extend(corners.map(|(from, to)| (from.0..to.0 + 1, from.1..to.1 + 1)));
        }
        _ => {}
    })?;
    Ok(layout)
}

/// Cells are streamed, so a stray one far away costs nothing.
fn grid(workbook: &mut Xlsx<Cursor<&[u8]>>, bytes: &[u8], name: String) -> Found<Grid> {
    let mut layout = layout(bytes, &name)?;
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

pub fn read(bytes: &[u8], sheets: &mut Sheets) -> Found<()> {
    let mut workbook = Xlsx::new(Cursor::new(bytes))?;
    for sheet in workbook.sheets_metadata().to_vec() {
        if sheets.wants(&sheet.name, super::is_shown(&sheet)) {
            sheets.take(grid(&mut workbook, bytes, sheet.name)?);
        }
    }
    Ok(())
}
