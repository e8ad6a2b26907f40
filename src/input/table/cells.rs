//! A table's cells, and how each is read.

use std::ops::RangeInclusive;

use crate::input::Problem;
use crate::input::number::{Reading, read_number, read_yes_no};
use crate::input::problem::shorten;
use crate::input::table::Column;
use crate::language::Text;

/// The known columns of a table, in one buffer so that two million rows stay small.
pub struct Table {
    pub label: String,
    names: Vec<&'static str>,
    pub present: Vec<bool>,
    text: String,
    ends: Vec<usize>,
    lines: Vec<usize>,
    /// What the table's numbers show it to be, or else what its separator suggests.
    pub decimal_mark: Option<char>,
    /// Whether numbers show the mark, so that the other mark must part thousands.
    mark_is_shown: bool,
    pub warnings: Vec<Text>,
}

impl Table {
    pub fn new(label: &str, columns: &[Column]) -> Self {
        let names = columns.iter().map(|column| column.name).collect();
        Self {
            label: label.into(),
            names,
            present: Vec::new(),
            text: String::new(),
            ends: vec![0],
            lines: Vec::new(),
            decimal_mark: None,
            mark_is_shown: false,
            warnings: Vec::new(),
        }
    }

    pub fn len(&self) -> usize {
        self.lines.len()
    }

    fn column(&self, name: &str) -> usize {
        self.names.iter().position(|own| *own == name).unwrap_or_else(|| unreachable!("`{name}` is a declared column"))
    }

    pub fn has(&self, name: &str) -> bool {
        self.present[self.column(name)]
    }

    pub fn push<'a>(&mut self, line: usize, cells: impl Iterator<Item = &'a str>) {
        self.lines.push(line);
        for cell in cells {
            self.text.push_str(cell);
            self.ends.push(self.text.len());
        }
    }

    pub fn find_decimal_mark(&mut self) {
        let cells =
            self.ends.windows(2).map(|ends| &self.text[ends[0]..ends[1]]).filter(|cell| cell.contains([',', '.']));
        let shown = |cell| if let Some(Reading::Sure(_, mark)) = read_number(cell) { mark } else { None };
        let mut marks = cells.filter_map(shown).take(10_000);
        if let Some(first) = marks.next() {
            self.mark_is_shown = marks.all(|mark| mark == first);
            self.decimal_mark = self.mark_is_shown.then_some(first);
        }
    }
}

/// One row. A reader that meets a bad cell notes the problem and returns nothing, as it does for an empty one.
pub struct Row<'a> {
    pub table: &'a Table,
    pub index: usize,
    pub problems: &'a mut Vec<Problem>,
}

impl<'a> Row<'a> {
    pub fn fail<T>(&mut self, column: &str, message: impl Into<String>) -> Option<T> {
        self.problems.push(Problem::new(&self.table.label, self.table.lines[self.index], column, message));
        None
    }

    pub fn text(&self, column: &str) -> Option<&'a str> {
        let cell = self.index * self.table.names.len() + self.table.column(column);
        Some(&self.table.text[self.table.ends[cell]..self.table.ends[cell + 1]]).filter(|text| !text.is_empty())
    }

    /// Whether the cell has something in it. If not, that is noted as a problem.
    pub fn filled(&mut self, column: &str) -> Option<&'a str> {
        self.text(column).or_else(|| self.fail(column, "this cell is empty"))
    }

    pub fn number(&mut self, column: &str, range: RangeInclusive<f64>) -> Option<f64> {
        let typed = self.text(column).filter(|typed| !["-", "–", "—"].contains(typed))?;
        let value = match read_number(typed) {
            Some(Reading::Sure(value, _)) => value,
            Some(Reading::Either { mark, decimal, thousands }) => match self.table.decimal_mark {
                Some(known) if known == mark => decimal,
                _ if !range.contains(&thousands) => decimal,
                Some('.') if self.table.mark_is_shown => thousands,
                _ if mark == '.' && !self.table.mark_is_shown => decimal,
                _ => {
                    return self.fail(
                        column,
                        format!(
                            "`{typed}` is ambiguous; write {decimal} or {thousands} with no mark between thousands"
                        ),
                    );
                }
            },
            None => return self.fail(column, format!("`{}` is not a number", shorten(typed))),
        };
        if !range.contains(&value) {
            return self.fail(
                column,
                format!("{} is out of range; it must be from {} to {}", shorten(typed), range.start(), range.end()),
            );
        }
        Some(value)
    }

    pub fn required_number(&mut self, column: &str, range: RangeInclusive<f64>) -> Option<f64> {
        let before = self.problems.len();
        self.number(column, range).or_else(|| {
            if self.problems.len() == before { self.fail(column, "this cell needs a number") } else { None }
        })
    }

    pub fn yes_no(&mut self, column: &str) -> Option<bool> {
        let typed = self.text(column)?;
        read_yes_no(typed)
            .or_else(|| self.fail(column, format!("`{}` is not yes or no (так, ні, да, нет, 1, 0)", shorten(typed))))
    }
}
