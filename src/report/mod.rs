//! Results for people. A page turns a result into a [`Report`], and every format renders from that.

mod chart;
pub mod formats;
pub mod pages;
mod palette;
mod plot;
pub mod table;

use self::chart::Chart;
use self::table::{Audience, Table};
use crate::error::Warning;
use crate::input::{Provenance, Reading};
use crate::language::{Language, Text};

pub struct Report<'a> {
    /// The command, which names the kind of report.
    pub command: &'static str,
    answer: Vec<Text>,
    pub warnings: Vec<Warning>,
    tables: Vec<Table<'a>>,
    /// Made only for the page, since they cost time.
    charts: Box<dyn Fn() -> Vec<Chart> + 'a>,
    replay: Option<pages::replay::Replay<'a>>,
    /// As SVG.
    plan_graph: Option<Box<dyn Fn(Language) -> String + 'a>>,
    /// The first is the file that the command was given.
    pub inputs: Vec<&'a Provenance>,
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
            plan_graph: None,
            inputs: vec![provenance],
        }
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
