//! Results for people. A page turns a result into a [`Report`], and every format renders from that.

mod chart;
pub mod drawings;
mod equations;
pub mod formats;
pub mod pages;
mod palette;
mod plot;
pub mod table;
mod wording;

use self::chart::Chart;
use self::drawings::Drawing;
use self::table::{Audience, Table};
pub use self::wording::Wording;
use crate::error::Warning;
use crate::input::examples::ExampleValue;
use crate::input::{Provenance, Reading};
use crate::language::{Language, Text};
use crate::working::Working;

const MOST_EXAMPLES_NAMED: usize = 5;

/// What the user puts in the title block. Each is empty unless it is asked for.
#[derive(Clone, Debug, Default)]
pub struct TitleBlock {
    pub author: String,
    pub organisation: String,
    pub date: String,
}

type Drawn<'a> = Box<dyn Fn(&Wording) -> Vec<Drawing> + 'a>;

pub struct Report<'a> {
    /// The command, which names the kind of report.
    pub command: &'static str,
    answer: Vec<Text>,
    pub warnings: Vec<Warning>,
    tables: Vec<Table<'a>>,
    /// Made only for the page and the note, since they cost time. So are the drawings.
    charts: Box<dyn Fn() -> Vec<Chart> + 'a>,
    drawings: Drawn<'a>,
    replay: Option<pages::replay::Replay<'a>>,
    working: Option<&'a Working>,
    /// Says what the working is of, where that is not the whole result.
    working_subject: Option<Text>,
    /// The first is the file that the command was given.
    pub inputs: Vec<&'a Provenance>,
    /// The keys of those that this result has no use for.
    unused_keys: Vec<String>,
    /// In a study: the keys that its variants set.
    varied_keys: &'a [String],
}

impl<'a> Report<'a> {
    fn new(command: &'static str, provenance: &'a Provenance, warnings: &[Warning]) -> Self {
        let warnings = [warnings, &provenance.warnings].concat();
        Self {
            command,
            answer: Vec::new(),
            warnings,
            tables: Vec::new(),
            charts: Box::new(Vec::new),
            replay: None,
            drawings: Box::new(|_| Vec::new()),
            working: None,
            working_subject: None,
            inputs: vec![provenance],
            unused_keys: Vec::new(),
            varied_keys: &[],
        }
    }

    fn leave_out(&mut self, keys: &[&str]) {
        let kinds = || self.inputs.iter().filter_map(|input| Some(input.keys.as_ref()?.0));
        debug_assert!(keys.iter().all(|key| kinds().any(|kind| kind.key_at(key).is_some())), "{keys:?} are keys");
        self.unused_keys.extend(keys.iter().map(|key| key.to_string()));
    }

    fn wording(&self, language: Language) -> Wording<'a> {
        Wording::new(language, &self.inputs, (self.command == "study").then_some(self.varied_keys))
    }

    fn inputs_table(&self) -> Table<'a> {
        use self::table::{Cell, cells};
        let used = self.inputs.iter().flat_map(|input| input.used(&self.unused_keys, self.varied_keys));
        let rows = used
            .map(|row| cells![Cell::Word(row.key, row.label), Cell::Text(row.value), Cell::word("origin", row.origin)]);
        Table::new("inputs", Audience::PageAndFiles, "key value origin", rows)
    }

    /// The inputs that it used and that are still an example's.
    pub fn example_values(&self) -> Vec<ExampleValue> {
        let mut values = Vec::new();
        for value in self.inputs.iter().flat_map(|input| input.example_values(&self.unused_keys, self.varied_keys)) {
            values.extend((!values.contains(&value)).then_some(value));
        }
        values
    }

    /// Only a finished report knows which inputs it used.
    pub fn with_warning_of_examples(mut self) -> Self {
        let values = self.example_values();
        let mut labels = Vec::from_iter(values.iter().take(MOST_EXAMPLES_NAMED).map(|value| value.label.clone()));
        labels.extend((values.len() > MOST_EXAMPLES_NAMED).then(|| "…".into()));
        if !values.is_empty() {
            self.warnings
                .insert(0, Warning::ExampleValues { count: values.len().into(), labels: Text::List(labels, "; ") });
        }
        self
    }

    fn file_tables(&self) -> Vec<&Table<'a>> {
        self.tables.iter().filter(|table| table.is_for(&[Audience::PageAndFiles, Audience::Files])).collect()
    }

    fn warning_texts(&self) -> Vec<Text> {
        self.warnings.iter().map(Warning::text).collect()
    }

    fn readings(&self) -> Vec<&'a Reading> {
        self.inputs[0].readings.iter().map(|reading| &**reading).collect()
    }

    /// The tables that close every page and workbook: how the input's tables were read.
    fn reading_tables(&self) -> Vec<Table<'a>> {
        pages::reading::tables(&self.readings(), Audience::PageAndFiles)
            .into_iter()
            .filter(|table| table.len > 0)
            .collect()
    }
}

/// Breaks text into lines of at most `width` characters, between words.
fn wrap(text: &str, width: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut().filter(|line| line.chars().count() + word.chars().count() < width) {
            Some(line) => *line += &format!(" {word}"),
            None => lines.push(word.to_owned()),
        }
    }
    lines
}

/// Cut short, with an ellipsis, if it has more letters.
fn clip(text: &str, letters: usize) -> String {
    if text.chars().count() <= letters {
        text.to_owned()
    } else {
        text.chars().take(letters.saturating_sub(1)).chain(['…']).collect()
    }
}
