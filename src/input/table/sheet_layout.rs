//! What the workbook library does not tell: hidden rows and columns, merged cells, and formulas with no value.

use std::error::Error;
use std::io::{BufReader, Cursor, Read};

use quick_xml::events::{BytesStart, Event};

use super::grid::Layout;
use crate::error::Fault;

pub type Found<T> = Result<T, Box<dyn Error>>;

/// An OpenDocument sheet is read into a full rectangle, which a stray cell far away would make huge.
const MAX_ODS_CELLS: usize = 50_000_000;

enum Tag<'a> {
    Open(&'a str, &'a BytesStart<'a>),
    Text,
    Close(&'a str),
}

fn walk(bytes: &[u8], part: &str, mut visit: impl FnMut(Tag)) -> Found<()> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes))?;
    let spelled = |name: &str| name.replace('\\', "/").eq_ignore_ascii_case(part);
    let index = (0..archive.len())
        .find(|&index| archive.by_index_raw(index).is_ok_and(|own| spelled(&String::from_utf8_lossy(own.name_raw()))));
    let mut reader =
        quick_xml::Reader::from_reader(BufReader::new(archive.by_index(index.ok_or(Fault::WorkbookPartMissing)?)?));
    reader.config_mut().expand_empty_elements = true;
    let mut buffer = Vec::new();
    loop {
        match reader.read_event_into(&mut buffer)? {
            Event::Start(tag) => visit(Tag::Open(tag.local_name().as_ref(), &tag)),
            Event::End(tag) => visit(Tag::Close(tag.local_name().as_ref())),
            Event::Text(_) => visit(Tag::Text),
            Event::Eof => return Ok(()),
            _ => {}
        }
        buffer.clear();
    }
}

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    let own = tag.attributes().with_checks(false).flatten().find(|own| own.key.local_name().as_ref() == name)?;
    Some(own.normalized_value(quick_xml::XmlVersion::Implicit1_0).ok()?.into_owned())
}

fn count(tag: &BytesStart, name: &str) -> Option<usize> {
    attribute(tag, name)?.parse::<u32>().ok().map(|count| count as usize)
}

/// The line and the place of `B3`.
fn address(typed: &str) -> Option<(usize, usize)> {
    let (letters, digits) =
        typed.split_at(typed.find(|letter: char| !letter.is_ascii_uppercase()).filter(|at| (1..=3).contains(at))?);
    let place = letters.bytes().fold(0, |place, letter| 26 * place + usize::from(letter - b'A') + 1);
    Some((digits.parse::<u32>().ok()? as usize, place - 1))
}

fn xlsx_part(bytes: &[u8], sheet: &str) -> Found<String> {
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

pub fn xlsx(bytes: &[u8], sheet: &str) -> Found<Layout> {
    let (mut layout, mut line, mut next_place) = (Layout::default(), 0, 0);
    let (mut unsaved, mut is_text, mut in_value) = (false, false, false);
    let hidden = |tag: &BytesStart| attribute(tag, "hidden").is_some_and(|value| value == "1" || value == "true");
    walk(bytes, &xlsx_part(bytes, sheet)?, |tag| match tag {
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
        Tag::Text => unsaved &= !in_value,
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

/// Each sheet's, by its name.
pub fn ods(bytes: &[u8]) -> Found<Vec<(String, Layout)>> {
    let (mut sheets, mut size, mut largest) = (Vec::<(String, Layout)>::new(), (0, 0), 0);
    let (mut lines, mut place, mut columns) = (0..1, 0, 0);
    walk(bytes, "content.xml", |tag| {
        let Tag::Open(name, tag) = tag else { return };
        if name == "table" {
            sheets.push((attribute(tag, "name").unwrap_or_default(), Layout::default()));
            (lines, columns, size) = (0..1, 0, (0, 0));
        }
        let Some((_, layout)) = sheets.last_mut() else { return };
        let number = |name| count(tag, name).unwrap_or(1);
        let hidden = || attribute(tag, "visibility").is_some_and(|value| value != "visible");
        match name {
            "table-column" => {
                let places = columns..columns + number("number-columns-repeated");
                columns = places.end;
                layout.hidden_places.extend(hidden().then_some(places));
            }
            "table-row" => {
                (lines, place) = (lines.end..lines.end + number("number-rows-repeated"), 0);
                layout.hidden_lines.extend(hidden().then(|| lines.clone()));
            }
            "table-cell" | "covered-table-cell" => {
                let (down, across) = (number("number-rows-spanned"), number("number-columns-spanned"));
                layout.merged.extend(
                    (down > 1 || across > 1).then_some((lines.start..lines.start + down, place..place + across)),
                );
                let has_value = attribute(tag, "value-type").is_some();
                layout
                    .unsaved
                    .extend((!has_value && attribute(tag, "formula").is_some()).then_some((lines.start, place)));
                place += number("number-columns-repeated");
                size = if has_value { (lines.end, size.1.max(place)) } else { size };
                largest = largest.max(size.0.saturating_mul(size.1));
            }
            _ => {}
        }
    })?;
    if largest > MAX_ODS_CELLS { Err(Fault::SheetTooLarge.into()) } else { Ok(sheets) }
}

/// The hidden rows and columns of each sheet of an old workbook, in order, from its BIFF records.
pub fn xls(bytes: &[u8]) -> Found<Vec<Layout>> {
    const SHEET: usize = 0x85;
    const ROW: usize = 0x208;
    const COLUMNS: usize = 0x7d;
    const END: usize = 0x0a;
    let (mut file, mut stream) = (cfb::CompoundFile::open(Cursor::new(bytes))?, Vec::new());
    file.open_stream(if file.exists("Workbook") { "Workbook" } else { "Book" })?.read_to_end(&mut stream)?;
    let word = |at: usize| stream.get(at..at + 2).map(|pair| usize::from(pair[0]) | usize::from(pair[1]) << 8);
    let records = |first: usize| {
        let starts = std::iter::successors(Some(first), |at| Some(at + 4 + word(at + 2)?));
        starts.map_while(|at| Some((word(at)?, at + 4))).take_while(|record| record.0 != END)
    };
    let layout = |first: usize| {
        let mut layout = Layout::default();
        for (kind, at) in records(first) {
            match kind {
                ROW if word(at + 12)? & 0x20 != 0 => layout.hidden_lines.push(word(at)? + 1..word(at)? + 2),
                COLUMNS if word(at + 8)? & 1 != 0 => layout.hidden_places.push(word(at)?..word(at + 2)? + 1),
                _ => {}
            }
        }
        Some(layout)
    };
    let sheets =
        records(0).filter(|record| record.0 == SHEET).take(1000).map(|(_, at)| layout(word(at)? | word(at + 2)? << 16));
    Ok(sheets.collect::<Option<_>>().ok_or(Fault::SheetCutShort)?)
}
