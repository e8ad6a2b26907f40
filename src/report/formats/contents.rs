//! What the page and the note both hold, in the reader's words.

use serde_json::{Value, json};

use crate::language::{Language, Text};
use crate::report::drawings::{Canvas, Drawing, WIDE_PAGE_MM};
use crate::report::equations::{Piece, chapters};
use crate::report::pages::reading;
use crate::report::table::{Audience, Cell, Column, Table};
use crate::report::wording::Wording;
use crate::report::{Report, TitleBlock};

const MOST_ROWS: usize = 300;
/// A table of more columns gets a page that lies on its side.
const MOST_UPRIGHT_COLUMNS: usize = 11;

pub struct Contents<'a> {
    pub report: &'a Report<'a>,
    pub wording: Wording<'a>,
    pub drawings: Vec<Drawing>,
    title_block: &'a TitleBlock,
}

/// A part of a drawing, as a page holds it.
pub struct Plate<'a> {
    pub name: &'static str,
    pub caption: String,
    /// Says that it is smaller than its file, if it is.
    pub reduction: Option<String>,
    pub canvas: &'a Canvas,
    pub size_mm: [f64; 2],
    pub is_wide: bool,
}

impl<'a> Contents<'a> {
    pub fn of(report: &'a Report<'a>, language: Language, title_block: &'a TitleBlock) -> Self {
        let wording = report.wording(language);
        Self { report, drawings: (report.drawings)(&wording), wording, title_block }
    }

    fn table(&self, table: &Table) -> Value {
        let rows: Vec<_> = table.rows().take(MOST_ROWS).collect();
        let class = |cell: &Cell| match cell {
            Cell::Word(word, _) if ["assumed", "example", "failed"].contains(&word.as_str()) => "marked",
            cell if cell.is_figure() => "figure",
            _ => "",
        };
        // A narrow cell may break before the ±, but never inside a number.
        let cell = |(cell, column): (&Cell, &Column)| {
            let key = if let (Cell::Word(key, _), "key") = (cell, column.key.as_str()) { key.as_str() } else { "" };
            json!({"text": self.wording.say(&cell.text()).replace("\u{a0}±", " ±"), "class": class(cell), "key": key})
        };
        let header = |(column, first): (&Column, &Cell)| json!({"text": self.wording.say(&column.label), "class": if first.is_figure() { "figure" } else { "" }});
        json!({
            "name": table.name,
            "title": self.wording.say(&table.title()),
            "columns": table.columns.len(),
            "is_wide": table.columns.len() > MOST_UPRIGHT_COLUMNS,
            "headers": table.columns.iter().zip(&rows[0]).map(header).collect::<Value>(),
            "rows": rows.iter().map(|row| row.iter().zip(&table.columns).map(cell).collect::<Value>()).collect::<Value>(),
            "more": (table.len > MOST_ROWS).then(|| self.wording.say(&text!("more-rows", count = table.len - MOST_ROWS))),
        })
    }

    pub fn plates(&self) -> Vec<Plate<'_>> {
        let mut plates = Vec::new();
        for drawing in &self.drawings {
            for (index, canvas) in drawing.parts.iter().enumerate() {
                let (title, count) = (drawing.title.clone(), drawing.parts.len());
                let caption =
                    if count > 1 { text!("plate-part", title = title, part = index + 1, parts = count) } else { title };
                let size_mm = [canvas.width_mm.ceil(), canvas.height_mm.ceil()];
                let share = (WIDE_PAGE_MM[0] / size_mm[0]).min(WIDE_PAGE_MM[1] / size_mm[1]).min(1.0);
                plates.push(Plate {
                    name: drawing.name,
                    caption: self.wording.say(&caption),
                    reduction: (share < 1.0)
                        .then(|| self.wording.say(&text!("plate-reduced", percent = (100.0 * share, 0)))),
                    canvas,
                    size_mm: size_mm.map(|side_mm| share * side_mm),
                    is_wide: drawing.is_wide,
                });
            }
        }
        plates
    }

    /// All but the pictures, for a template. `markup` writes a line of mathematics.
    pub fn texts(&self, markup: fn(&[Piece]) -> String) -> Value {
        let (report, wording) = (self.report, &self.wording);
        let say = |text: Text| wording.say(&text);
        let said = |texts: Vec<Text>| texts.into_iter().map(say).collect::<Value>();
        let tables =
            |tables: &mut dyn Iterator<Item = &Table>| tables.map(|table| self.table(table)).collect::<Value>();
        let is_for_readers =
            |table: &&Table| table.is_for(&[Audience::Readers, Audience::Page, Audience::PageAndFiles]);
        let inputs = Some(report.inputs_table()).filter(|inputs| inputs.len > 0);
        let TitleBlock { author, organisation, date } = self.title_block;
        let headings = Language::En.family("heading").map(|(name, _)| (name, say(Text::term("heading", name))));
        json!({
            "language": wording.language.code(),
            "title": say(Text::term("title", report.command)),
            "name": say(report.inputs[0].name.as_str().into()),
            "author": wording.plain(author),
            "organisation": wording.plain(organisation),
            "date": wording.plain(date),
            "headings": headings.collect::<Value>(),
            "answer": said(report.answer.clone()),
            "read": said(report.readings().into_iter().map(reading::sentence).collect()),
            "warnings": said(report.warning_texts()),
            "tables": tables(&mut report.tables.iter().filter(is_for_readers)),
            "input_tables": tables(&mut inputs.iter().chain(&report.reading_tables())),
            "working_notes": said(report.working_subject.clone().into_iter().chain([text!("working-rounding")]).collect()),
            "chapters": report.working.map_or_else(Vec::new, |working| chapters(working, wording, markup)),
            "where": say(text!("working-where")),
            "footer": say(text!("footer", version = env!("CARGO_PKG_VERSION"), hash = &report.inputs[0].hash[..16])),
        })
    }
}

/// The name's ending turns on the escaping of HTML or XML.
pub fn render(name: &str, template: &str, context: &Value) -> Result<String, minijinja::Error> {
    minijinja::Environment::new().render_named_str(name, template, minijinja::value::Serde(context))
}
