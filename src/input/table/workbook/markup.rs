//! Exports that are only named `.xls`: a web page, or the XML of Excel 2003. Neither need be well formed.
//!
//! All the tables of a page count as one, since an export may begin another for each printed page.

use std::collections::HashMap;

use calamine::Data;
use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

use super::{Found, Sheets, cell};
use crate::error::Fault;
use crate::input::table::grid::{CellKind, Grid, Layout, MAX_COLUMNS};

/// Whose text is no part of a cell's value.
const ASIDES: [&str; 3] = ["script", "style", "comment"];

/// The elements that may be hidden with all that they hold, and that are always closed.
const HIDERS: [&str; 9] = ["table", "tbody", "thead", "tfoot", "div", "span", "font", "a", "b"];

pub fn is_markup(text: &str) -> bool {
    let has_table = || text.as_bytes().windows(5).any(|letters| letters.eq_ignore_ascii_case(b"table"));
    text.trim_start().starts_with('<') && text.contains("</") && has_table()
}

/// Excel's own attributes may have their prefix or not.
fn attribute(tag: &StartTag<()>, name: &str) -> Option<String> {
    let is_named = |key: &[u8]| key.strip_prefix(b"ss:").unwrap_or(key) == name.as_bytes();
    let (_, value) = tag.attributes.iter().find(|(key, _)| is_named(key))?;
    Some(String::from_utf8_lossy(value).into_owned())
}

fn count(tag: &StartTag<()>, name: &str) -> Option<usize> {
    attribute(tag, name)?.trim().parse::<u32>().ok().map(|count| count as usize)
}

fn is_hidden(tag: &StartTag<()>) -> bool {
    attribute(tag, "hidden").is_some_and(|value| value != "0")
        || attribute(tag, "style").is_some_and(|style| style.replace(' ', "").contains("display:none"))
}

#[derive(Default)]
struct OpenCell {
    place: usize,
    text: String,
    /// Excel's XML gives a value's type, and its style.
    kind: Option<String>,
    style: Option<String>,
    has_formula: bool,
}

#[derive(Default)]
struct Page {
    grid: Grid,
    layout: Layout,
    is_hidden: bool,
    /// The element that hides what is being read, and how many of its name are open.
    hider: Option<(String, usize)>,
    line: usize,
    place: usize,
    columns: usize,
    /// For each place, the first line that no cell from above covers.
    free_from: Vec<usize>,
    cell: Option<OpenCell>,
}

impl OpenCell {
    fn content(self, formats: &HashMap<String, String>) -> (String, CellKind) {
        let text = Vec::from_iter(self.text.split_whitespace()).join(" ");
        let format = match self.style.and_then(|style| formats.get(&style)).map_or("", String::as_str) {
            "Percent" => "0%",
            format => format,
        };
        // Excel writes a time alone as one on the day before its calendar begins.
        let time = text.strip_prefix("1899-12-31T").or(text.strip_prefix("1899-12-30T"));
        match (self.kind.as_deref(), text.parse(), time) {
            (Some("Number"), Ok(number), _) => cell(Data::Float(number), format),
            (Some("DateTime"), _, Some(time)) => (time.to_owned(), CellKind::Text),
            (Some("Error"), ..) => (text, CellKind::Error),
            (None, ..) if self.has_formula => ("=".to_owned(), CellKind::Unsaved),
            _ => (text, CellKind::Text),
        }
    }
}

impl Page {
    fn end_cell(&mut self, formats: &HashMap<String, String>) -> Result<(), Fault> {
        let Some(cell) = self.cell.take() else { return Ok(()) };
        let place = cell.place;
        let (text, kind) = cell.content(formats);
        self.grid.push(self.line, place, &text, kind)
    }

    fn begin_row(&mut self, tag: &StartTag<()>) {
        (self.line, self.place) = (count(tag, "index").unwrap_or(0).max(self.line + 1), 0);
        self.layout.hidden_lines.extend((is_hidden(tag) || self.hider.is_some()).then_some(self.line..self.line + 1));
    }

    fn begin_cell(&mut self, tag: &StartTag<()>) {
        let is_covered = |place: &usize| self.free_from.get(*place).is_some_and(|line| *line > self.line);
        let from = count(tag, "index").map_or(0, |index| index.saturating_sub(1)).max(self.place);
        let place = (from..).find(|place| !is_covered(place)).unwrap_or(from);
        let span = |html, xml| count(tag, html).or(count(tag, xml).map(|more| more + 1)).unwrap_or(1).max(1);
        let (lines, places) =
            (self.line..self.line + span("rowspan", "mergedown"), place..place + span("colspan", "mergeacross"));
        self.place = places.end;
        if is_hidden(tag) && !self.layout.hidden_places.contains(&places) && place < MAX_COLUMNS {
            self.layout.hidden_places.push(places.clone());
        }
        if lines.len() > 1 {
            self.free_from.resize(self.free_from.len().max(places.end.min(MAX_COLUMNS)), 0);
            self.free_from.iter_mut().take(places.end).skip(place).for_each(|line| *line = lines.end);
        }
        self.layout.merged.extend((lines.len() > 1 || places.len() > 1).then_some((lines, places)));
        let (style, has_formula) = (attribute(tag, "styleid"), attribute(tag, "formula").is_some());
        self.cell = Some(OpenCell { place, style, has_formula, ..OpenCell::default() });
    }

    fn add_column(&mut self, tag: &StartTag<()>, count_of_them: usize) {
        let first = count(tag, "index").map_or(self.columns, |index| index.saturating_sub(1));
        self.columns = first + count_of_them;
        self.layout.hidden_places.extend(is_hidden(tag).then_some(first..self.columns));
    }

    fn add_text(&mut self, text: &str) {
        // A hidden row keeps its text, so that it can be counted as left out.
        let is_in_hidden_row = self.layout.hidden_lines.last().is_some_and(|lines| lines.contains(&self.line));
        if let Some(cell) = self.cell.as_mut().filter(|_| self.hider.is_none() || is_in_hidden_row) {
            cell.text += text;
        }
    }

    fn enter(&mut self, name: &str, tag: &StartTag<()>) {
        match &mut self.hider {
            Some((hider, depth)) => *depth += usize::from(hider == name),
            None => self.hider = (HIDERS.contains(&name) && is_hidden(tag)).then(|| (name.to_owned(), 1)),
        }
    }

    fn leave(&mut self, name: &str) {
        self.hider.take_if(|(hider, depth)| {
            *depth -= usize::from(hider == name);
            *depth == 0
        });
    }

    fn finish(self, sheets: &mut Sheets) {
        if self.line > 0 && sheets.wants(self.grid.sheet.as_deref().unwrap_or_default(), !self.is_hidden) {
            sheets.take(self.grid.with_layout(self.layout));
        }
    }
}

pub fn read(text: &str, sheets: &mut Sheets) -> Found<()> {
    let (mut page, mut formats, mut style) = (Page::default(), HashMap::new(), None);
    let (mut in_aside, mut is_closed) = (false, true);
    for token in Tokenizer::new_with_emitter(text, DefaultEmitter::default()).flatten() {
        match token {
            Token::StartTag(tag) => {
                let name = String::from_utf8_lossy(&tag.name).into_owned();
                let name = name.trim_start_matches("ss:");
                if ["tr", "row", "td", "th", "cell"].contains(&name) {
                    page.end_cell(&formats)?;
                    (in_aside, is_closed) = (false, false);
                }
                page.enter(name, &tag);
                in_aside |= ASIDES.contains(&name) && !tag.self_closing;
                match name {
                    "style" => style = attribute(&tag, "id"),
                    "numberformat" => formats.extend(style.take().zip(attribute(&tag, "format"))),
                    "worksheet" => {
                        let grid = Grid::new(attribute(&tag, "name"), None, Layout::default());
                        std::mem::replace(&mut page, Page { grid, ..Page::default() }).finish(sheets);
                    }
                    "visible" => page.is_hidden = true,
                    "col" => page.add_column(&tag, count(&tag, "span").unwrap_or(1)),
                    "column" => page.add_column(&tag, 1 + count(&tag, "span").unwrap_or(0)),
                    "tr" | "row" => page.begin_row(&tag),
                    "td" | "th" | "cell" => page.begin_cell(&tag),
                    "data" if !in_aside => page.cell.iter_mut().for_each(|cell| cell.kind = attribute(&tag, "type")),
                    // Raised figures after an hour are its minutes. A footnote's mark then makes a number unreadable.
                    "sup" => page.add_text(":"),
                    "br" | "p" | "div" => page.add_text(" "),
                    _ => {}
                }
            }
            Token::EndTag(tag) => {
                let name = String::from_utf8_lossy(&tag.name).into_owned();
                let name = name.trim_start_matches("ss:");
                page.leave(name);
                in_aside &= !ASIDES.contains(&name);
                is_closed |= name == "table";
                if ["table", "tr", "row", "td", "th", "cell"].contains(&name) {
                    page.end_cell(&formats)?;
                }
            }
            Token::String(words) if !in_aside => page.add_text(&String::from_utf8_lossy(&words)),
            _ => {}
        }
    }
    // A download that broke off would otherwise pass for a shorter table.
    if !is_closed {
        return Err(Fault::SheetCutShort.into());
    }
    page.finish(sheets);
    Ok(())
}
