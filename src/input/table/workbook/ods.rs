//! `.ods`. It is streamed, since a few bytes can repeat a cell over a whole sheet, which the library would fill in.

use std::collections::HashSet;

use calamine::Data;
use quick_xml::events::BytesStart;

use super::xml::{Tag, attribute, count, try_walk};
use super::{Found, Sheets, cell};
use crate::error::Fault;
use crate::input::table::grid::{CellKind, Grid, Layout, MAX_COLUMNS};

/// A cell that has begun.
struct OpenCell {
    places: std::ops::Range<usize>,
    /// None for one that holds only its text.
    value: Option<Data>,
    is_percentage: bool,
    is_error: bool,
    is_unsaved: bool,
    shown: String,
}

#[derive(Default)]
struct Sheet {
    grid: Grid,
    layout: Layout,
    columns: usize,
    /// The lines of the row that is being read, and the place of its next cell.
    lines: std::ops::Range<usize>,
    place: usize,
    row: Vec<(usize, String, CellKind)>,
    cell: Option<OpenCell>,
    /// How deep it is in a cell's paragraphs, and in its comments or drawings.
    paragraphs: usize,
    asides: usize,
}

impl OpenCell {
    fn new(tag: &BytesStart, places: std::ops::Range<usize>) -> Self {
        let kind = attribute(tag, "value-type");
        let value = match kind.as_deref() {
            Some("float" | "percentage" | "currency") => {
                attribute(tag, "value").and_then(|value| value.parse().ok()).map(Data::Float)
            }
            Some("date") => attribute(tag, "date-value").map(Data::DateTimeIso),
            Some("time") => attribute(tag, "time-value").map(Data::DurationIso),
            Some("boolean") => {
                attribute(tag, "boolean-value").map(|value| Data::Bool(value.eq_ignore_ascii_case("true")))
            }
            _ => attribute(tag, "string-value").filter(|value| !value.is_empty()).map(Data::String),
        };
        let says_error = |own: quick_xml::events::attributes::Attribute| {
            own.key.local_name().as_ref() == "value-type" && own.value == "error"
        };
        Self {
            places,
            value,
            is_percentage: kind.as_deref() == Some("percentage"),
            is_error: tag.attributes().with_checks(false).flatten().any(says_error),
            is_unsaved: kind.is_none() && attribute(tag, "formula").is_some(),
            shown: String::new(),
        }
    }

    /// Its text shows its format: `030006` for 30006 has kept its zeros.
    fn content(self) -> (String, CellKind) {
        let shown = self.shown.trim();
        let is_padded = shown.starts_with('0') && shown.bytes().all(|digit| digit.is_ascii_digit());
        // Gnumeric writes a percentage as a plain number, and only its text says what it is.
        let percent = shown.strip_suffix('%').and_then(|figure| figure.trim().replace(',', ".").parse::<f64>().ok());
        let is_share =
            |value: f64| percent.is_some_and(|percent| (percent - 100.0 * value).abs() <= (percent - value).abs());
        match self.value {
            Some(Data::Float(value)) if is_share(value) => cell(Data::Float(value), "0%"),
            _ if self.is_unsaved => ("=".to_owned(), CellKind::Unsaved),
            _ if self.is_error => (self.shown, CellKind::Error),
            Some(value) if self.is_percentage => cell(value, "0%"),
            Some(value) => cell(value, &"0".repeat(if is_padded { shown.len() } else { 1 })),
            None => (self.shown, CellKind::Text),
        }
    }
}

impl Sheet {
    fn add_text(&mut self, text: &str) {
        if let Some(cell) = self.cell.as_mut().filter(|_| self.paragraphs > 0 && self.asides == 0) {
            cell.shown += text;
        }
    }

    fn open(&mut self, name: &str, tag: &BytesStart) {
        let number = |name| count(tag, name).unwrap_or(1);
        let is_hidden = || attribute(tag, "visibility").is_some_and(|value| value != "visible");
        match name {
            "annotation" | "frame" => self.asides += 1,
            _ if self.asides > 0 => {}
            "table-column" => {
                let places = self.columns..self.columns + number("number-columns-repeated");
                self.columns = places.end;
                self.layout.hidden_places.extend(is_hidden().then_some(places));
            }
            "table-row" => {
                let first = self.lines.end.max(1);
                (self.lines, self.place) = (first..first + number("number-rows-repeated"), 0);
                self.layout.hidden_lines.extend(is_hidden().then(|| self.lines.clone()));
            }
            "table-cell" | "covered-table-cell" => {
                let (line, place) = (self.lines.start, self.place);
                let (down, across) = (number("number-rows-spanned"), number("number-columns-spanned"));
                self.layout
                    .merged
                    .extend((down > 1 || across > 1).then_some((line..line + down, place..place + across)));
                self.place += number("number-columns-repeated");
                self.cell = Some(OpenCell::new(tag, place..self.place.min(MAX_COLUMNS)));
            }
            "p" => {
                self.paragraphs += 1;
                self.add_text("\n");
            }
            "s" | "tab" => self.add_text(" "),
            "line-break" => self.add_text("\n"),
            _ => {}
        }
    }

    fn close(&mut self, name: &str) -> Result<(), Fault> {
        match name {
            "annotation" | "frame" => self.asides = self.asides.saturating_sub(1),
            _ if self.asides > 0 => {}
            "p" => self.paragraphs = self.paragraphs.saturating_sub(1),
            "table-cell" | "covered-table-cell" => {
                let Some(cell) = self.cell.take() else { return Ok(()) };
                let places = cell.places.clone();
                let (text, kind) = cell.content();
                if !text.trim().is_empty() {
                    self.grid.check_room(places.len(), places.len() * text.len())?;
                    self.row.extend(places.map(|place| (place, text.clone(), kind)));
                }
            }
            "table-row" if !self.row.is_empty() => {
                let (row, times) = (std::mem::take(&mut self.row), self.lines.len());
                let bytes: usize = row.iter().map(|cell| cell.1.len()).sum();
                self.grid.check_room(row.len().saturating_mul(times), bytes.saturating_mul(times))?;
                for line in self.lines.clone() {
                    row.iter().try_for_each(|(place, text, kind)| self.grid.push(line, *place, text, *kind))?;
                }
            }
            _ => {}
        }
        Ok(())
    }
}

pub fn read(bytes: &[u8], sheets: &mut Sheets) -> Found<()> {
    let (mut style, mut hidden_styles, mut sheet) = (None, HashSet::new(), None::<Sheet>);
    try_walk(bytes, "content.xml", |tag| {
        match (tag, &mut sheet) {
            (Tag::Open("style", tag), None) => style = attribute(tag, "name"),
            (Tag::Open("table-properties", tag), None) if attribute(tag, "display").as_deref() == Some("false") => {
                hidden_styles.extend(style.take());
            }
            (Tag::Open("table", tag), None) => {
                let name = attribute(tag, "name").unwrap_or_default();
                let is_shown = attribute(tag, "style-name").is_none_or(|style| !hidden_styles.contains(&style));
                if sheets.wants(&name, is_shown) {
                    sheet = Some(Sheet { grid: Grid::new(Some(name), None, Layout::default()), ..Sheet::default() });
                }
            }
            (Tag::Close("table"), Some(own)) if own.asides == 0 => {
                let Sheet { grid, layout, .. } = sheet.take().unwrap_or_default();
                sheets.take(grid.with_layout(layout));
            }
            (Tag::Open(name, tag), Some(own)) => own.open(name, tag),
            (Tag::Text(text), Some(own)) => own.add_text(text),
            (Tag::Close(name), Some(own)) => own.close(name)?,
            (_, None) => {}
        }
        Ok(())
    })?;
    if sheet.is_some() { Err(Fault::SheetCutShort.into()) } else { Ok(()) }
}
