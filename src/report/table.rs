//! A table of a report. Rows are made on demand, so a million of them are never held twice.

use crate::input::labels::varied_label;
use crate::language::{Language, Text};
use crate::stats::Estimate;

#[derive(Clone, Debug)]
pub enum Cell {
    /// Users' words, or a sentence.
    Text(Text),
    /// What a CSV file gets, and what people get.
    Word(String, Text),
    Number(f64, usize),
    Estimate(Estimate, usize),
}

impl Cell {
    pub const EMPTY: Self = Self::Number(f64::NAN, 0);

    pub fn word(family: &str, word: &str) -> Self {
        Self::Word(word.to_owned(), Text::term(family, word))
    }

    pub fn choice(family: &str, choice: impl serde::Serialize) -> Self {
        Self::word(family, &crate::settings::word(choice))
    }

    /// A key that a study or a calibration changes.
    pub fn key(key: &str) -> Self {
        Self::Word(key.to_owned(), varied_label(key))
    }

    pub fn yes_no(yes: bool) -> Self {
        Self::word("word", if yes { "yes" } else { "no" })
    }

    pub fn optional(value: Option<f64>, decimals: usize) -> Self {
        Self::Number(value.unwrap_or(f64::NAN), decimals)
    }

    /// A number with as many decimals as it has.
    pub fn exact(value: Option<f64>) -> Self {
        match value.map(Text::exact) {
            Some(Text::Number(value, decimals)) => Self::Number(value, decimals),
            _ => Self::EMPTY,
        }
    }

    pub fn is_figure(&self) -> bool {
        matches!(self, Self::Number(..) | Self::Estimate(..))
    }

    pub fn text(&self) -> Text {
        match self {
            Self::Text(text) | Self::Word(_, text) => text.clone(),
            Self::Number(value, decimals) => Text::Number(*value, *decimals),
            Self::Estimate(estimate, decimals) => {
                let parts = [Some(estimate.mean), estimate.ci95.filter(|ci95| *ci95 > 0.0)];
                Text::List(
                    parts.into_iter().flatten().map(|value| Text::Number(value, *decimals)).collect(),
                    "\u{a0}±\u{a0}",
                )
            }
        }
    }

    pub fn shown(&self, language: Language) -> String {
        language.say(&self.text())
    }
}

impl From<&str> for Cell {
    fn from(words: &str) -> Self {
        Self::Text(words.into())
    }
}

impl From<usize> for Cell {
    fn from(count: usize) -> Self {
        Self::Number(count as f64, 0)
    }
}

impl From<(f64, usize)> for Cell {
    fn from((value, decimals): (f64, usize)) -> Self {
        Self::Number(value, decimals)
    }
}

macro_rules! cells {
    ($($cell:expr),* $(,)?) => { vec![$($crate::report::table::Cell::from($cell)),*] };
}
pub(super) use cells;

#[derive(Clone)]
pub struct Column {
    pub key: String,
    pub label: Text,
    /// Files give it a second column, for the half-width.
    pub is_estimate: bool,
}

impl Column {
    /// Columns by their keys, with spaces between. A key that ends in `±` is an estimate.
    pub fn list(keys: &str) -> Vec<Self> {
        let column = |typed: &str| {
            let key = typed.trim_end_matches('±');
            Self { key: key.to_owned(), label: label(key), is_estimate: key != typed }
        };
        keys.split_whitespace().map(column).collect()
    }

    /// A column named by the user's own key.
    pub fn plain(key: &str) -> Self {
        Self { key: key.to_owned(), label: varied_label(key), is_estimate: false }
    }
}

/// The label of a metric or a column, with its unit.
pub fn label(key: &str) -> Text {
    Text::term(if crate::stats::metric(key).is_some() { "metric" } else { "column" }, key)
}

/// Where a table appears.
#[derive(Clone, Copy, PartialEq)]
pub enum Audience {
    Everywhere,
    /// A digest of a fuller table.
    Terminal,
    /// A digest for the terminal and the page.
    Readers,
    /// One with rows of totals, which would spoil a file's sums.
    Page,
    PageAndFiles,
    Files,
}

pub struct Table<'a> {
    /// Names its CSV file and its title.
    pub name: &'static str,
    pub columns: Vec<Column>,
    pub audience: Audience,
    pub len: usize,
    pub row: Box<dyn Fn(usize) -> Vec<Cell> + 'a>,
}

impl Table<'_> {
    pub fn new(
        name: &'static str,
        audience: Audience,
        columns: &str,
        rows: impl IntoIterator<Item = Vec<Cell>>,
    ) -> Self {
        let rows: Vec<_> = rows.into_iter().collect();
        Self {
            name,
            columns: Column::list(columns),
            audience,
            len: rows.len(),
            row: Box::new(move |index| rows[index].clone()),
        }
    }

    pub fn title(&self) -> Text {
        Text::term("table", self.name)
    }

    pub fn rows(&self) -> impl Iterator<Item = Vec<Cell>> {
        (0..self.len).map(&self.row)
    }

    pub fn is_for(&self, audiences: &[Audience]) -> bool {
        self.len > 0 && (self.audience == Audience::Everywhere || audiences.contains(&self.audience))
    }
}
