//! A table's named columns, and how each cell is read.

use std::cell::OnceCell;
use std::ops::RangeInclusive;

use super::columns::{Placed, mapping};
use super::dates::Written;
use super::grid::{Cell, CellKind, Grid, letters};
use super::reading::Reading;
use super::spread::{Spread, wagons_in};
use super::units::Conversion;
use crate::error::{Fault, InputError, MOST_PROBLEMS, Problem, SheetCell, Warning, shorten};
use crate::input::number::{self, read_number, read_transit, read_yes_no};
use crate::language::Text;
use crate::settings::table_source::TableKeys;

/// The id of no cell.
pub const NONE: u32 = u32::MAX;

pub struct Table {
    pub label: String,
    pub keys: TableKeys,
    pub(super) grid: Grid,
    pub(super) placed: Vec<Placed>,
    pub spread: Vec<Spread>,
    /// The place of each slot: the placed columns, the spread ones, then any of minutes and the days' headings.
    pub(super) places: Vec<usize>,
    pub(super) day_slot: Option<usize>,
    /// The grid's rows that are the table's, and for each a cell in every slot.
    pub(super) rows: Vec<u32>,
    pub(super) ids: Vec<u32>,
    /// What the table's numbers show it to be, or else what its separator suggests.
    decimal_mark: Option<char>,
    /// Whether numbers show the mark, so that the other mark must part thousands.
    mark_is_shown: bool,
    pub(super) known_dates: OnceCell<Vec<Written>>,
    pub reading: Reading,
    pub warnings: Vec<Warning>,
}

/// A cell's number, with a doubtful mark taken for a decimal one. It serves sums and guesses, not the table's content.
pub fn figure(cell: Cell) -> Option<f64> {
    let (number::Reading::Sure(value, _) | number::Reading::Either { decimal: value, .. }) = read_number(cell.text)?;
    Some(value)
}

fn is_dash(typed: &str) -> bool {
    ["-", "–", "—"].contains(&typed)
}

impl Table {
    pub(super) fn new(
        label: String,
        keys: TableKeys,
        grid: Grid,
        placed: Vec<Placed>,
        spread: Vec<Spread>,
        reading: Reading,
    ) -> Self {
        let mut places: Vec<usize> =
            placed.iter().map(|own| own.place).chain(spread.iter().map(|own| own.place)).collect();
        places.extend(placed.iter().filter_map(|own| own.minutes_place));
        let day_slot = placed.iter().any(|own| own.column.measure.as_deref() == Some("clock")).then_some(places.len());
        places.extend(day_slot.map(|_| usize::from(u16::MAX)));
        let decimal_mark = (grid.delimiter == Some(';')).then_some(',');
        Self {
            label,
            keys,
            grid,
            placed,
            spread,
            places,
            day_slot,
            rows: Vec::new(),
            ids: Vec::new(),
            decimal_mark,
            mark_is_shown: false,
            known_dates: OnceCell::new(),
            reading,
            warnings: Vec::new(),
        }
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub(super) fn slot(&self, name: &str) -> Option<usize> {
        self.placed.iter().position(|own| own.column.name == name)
    }

    pub fn has(&self, name: &str) -> bool {
        self.slot(name).is_some()
    }

    pub fn is_mapped(&self, name: &str) -> bool {
        self.keys.columns.contains_key(name)
    }

    pub(super) fn heading_of(&self, slot: usize) -> &str {
        let spread = || self.spread.get(slot - self.placed.len()).map_or("", |own| own.heading.as_str());
        self.placed.get(slot).map_or_else(spread, |own| &own.heading)
    }

    pub fn heading(&self, name: &str) -> &str {
        self.slot(name).map_or("", |slot| self.heading_of(slot))
    }

    pub fn unit(&self, name: &str) -> Option<&Conversion> {
        Some(&self.placed[self.slot(name)?].unit)
    }

    pub(super) fn cell_in(&self, index: usize, slot: usize) -> Option<Cell<'_>> {
        self.grid.by_id(self.ids[index * self.places.len() + slot])
    }

    /// The cells of a column that are not empty.
    pub fn cells(&self, name: &str) -> impl Iterator<Item = Cell<'_>> + Clone {
        let slot = self.slot(name);
        (0..slot.map_or(0, |_| self.len())).filter_map(move |index| self.cell_in(index, slot?))
    }

    /// Whether the column of transit holds marks, and not, say, counts under the same header.
    pub fn marks_transit(&self) -> bool {
        let holds_marks = || self.cells("transit").take(20).all(|cell| read_transit(cell.text).is_some());
        self.has("transit") && (self.is_mapped("transit") || holds_marks())
    }

    /// Says in the reading what a column turned out to be: another one, or with `None`, of no use.
    pub fn settle(&mut self, name: &str, meaning: Option<&'static str>) {
        let Some(place) = self.slot(name).map(|slot| self.places[slot]) else { return };
        let listed = self.reading.columns.iter_mut().find(|own| own.letter == letters(place));
        listed.into_iter().for_each(|own| own.meaning = meaning);
    }

    /// The end of a question: how to say that a column is `meaning`.
    pub fn how_to_map(&self, meaning: &str, source: serde_json::Value) -> Text {
        mapping(&self.keys, self.grid.sheet.as_deref(), &[(meaning, source)])
    }

    pub fn problem(&self, column: &str, fault: Fault) -> InputError {
        Problem::new(&self.label, 0, column, fault).into()
    }

    pub(super) fn find_decimal_mark(&mut self) {
        let measured = |slot: &usize| {
            self.placed[*slot].column.measure.as_deref().is_some_and(|measure| measure != "clock" && measure != "date")
        };
        let slots: Vec<usize> = (0..self.placed.len()).filter(measured).collect();
        let cells = (0..self.len())
            .flat_map(|index| slots.iter().map(move |&slot| (index, slot)))
            .filter_map(|(index, slot)| self.cell_in(index, slot));
        let shown = |cell: Cell| match read_number(cell.text) {
            Some(number::Reading::Sure(_, mark)) => mark,
            _ => None,
        };
        let marks: Vec<char> = cells
            .filter(|cell| cell.kind == CellKind::Text && cell.text.contains([',', '.']))
            .filter_map(shown)
            .take(10_000)
            .collect();
        if let Some(&first) = marks.first() {
            self.mark_is_shown = marks.iter().all(|mark| *mark == first);
            self.decimal_mark = self.mark_is_shown.then_some(first);
        }
    }

    /// Reads each row with `read`, and lists all the problems together.
    pub fn rows<'a, T>(&'a self, mut read: impl FnMut(&mut Row<'a, '_>) -> Option<T>) -> Result<Vec<T>, InputError> {
        let (mut values, mut problems) = (Vec::new(), Vec::new());
        for index in 0..self.len() {
            crate::system::interrupt::checkpoint();
            values.extend(read(&mut Row { table: self, index, problems: &mut problems }));
            if problems.len() > MOST_PROBLEMS {
                break;
            }
        }
        InputError::unless_empty(problems).map(|()| values)
    }

    /// Reads every row whatever is wrong with it, and gives each with its problems.
    pub fn rows_with_problems<'a, T>(&'a self, mut read: impl FnMut(&mut Row<'a, '_>) -> T) -> Vec<(T, Vec<Problem>)> {
        let one = |index| {
            let mut problems = Vec::new();
            (read(&mut Row { table: self, index, problems: &mut problems }), problems)
        };
        (0..self.len()).map(one).collect()
    }

    /// As it stands, even if that is an error.
    pub fn text(&self, index: usize, column: &str) -> Option<&str> {
        Some(self.cell_in(index, self.slot(column)?)?.text)
    }

    pub fn is_blank(&self, index: usize, column: &str) -> bool {
        self.text(index, column).is_none()
    }

    /// The question for figures that make no sense in the unit taken, but would in another.
    pub fn unlikely_unit(&self, column: &str, finding: Text, unit: &str) -> InputError {
        let header = self.heading(column).to_owned();
        let mapping = self.how_to_map(column, serde_json::json!({"header": header, "unit": unit}));
        self.problem(
            column,
            Fault::UnlikelyUnit { finding: finding.into(), header, unit: unit.into(), mapping: mapping.into() },
        )
    }

    pub fn line(&self, index: usize) -> usize {
        self.grid.line(self.rows[index] as usize)
    }
}

/// One row. A reader that meets a bad cell notes the problem and returns nothing, as it does for an empty one.
pub struct Row<'a, 'b> {
    pub table: &'a Table,
    pub index: usize,
    problems: &'b mut Vec<Problem>,
}

impl<'a> Row<'a, '_> {
    fn fail_in<T>(&mut self, slot: Option<usize>, column: &str, fault: Fault) -> Option<T> {
        let (table, line) = (self.table, self.table.line(self.index));
        let cell = table.grid.sheet.clone().zip(slot).map(|(sheet, slot)| {
            Box::new(SheetCell { sheet, address: format!("{}{line}", letters(table.places[slot])) })
        });
        self.problems.push(Problem { cell, ..Problem::new(&table.label, line, column, fault) });
        None
    }

    pub fn fail<T>(&mut self, column: &str, fault: Fault) -> Option<T> {
        self.fail_in(self.table.slot(column), column, fault)
    }

    pub fn is_blank(&self, column: &str) -> bool {
        self.table.is_blank(self.index, column)
    }

    pub(super) fn sound_cell(&mut self, slot: usize, column: &str) -> Option<Cell<'a>> {
        let cell = self.table.cell_in(self.index, slot)?;
        match cell.kind {
            CellKind::Error => self.fail_in(Some(slot), column, Fault::CellHoldsError { typed: shorten(cell.text) }),
            CellKind::Unsaved => self.fail_in(Some(slot), column, Fault::FormulaWithoutValue),
            _ => Some(cell),
        }
    }

    pub fn cell(&mut self, column: &str) -> Option<Cell<'a>> {
        self.sound_cell(self.table.slot(column)?, column)
    }

    pub fn text(&mut self, column: &str) -> Option<&'a str> {
        self.cell(column).map(|cell| cell.text)
    }

    /// What the cell has in it. If that is nothing, it is noted as a problem.
    pub fn filled(&mut self, column: &str) -> Option<&'a str> {
        if self.is_blank(column) { self.fail(column, Fault::EmptyCell) } else { self.text(column) }
    }

    /// In the column's own unit, whatever the header's. A dash is as good as empty.
    pub fn number(&mut self, column: &str, range: RangeInclusive<f64>) -> Option<f64> {
        let cell = self.cell(column).filter(|cell| !is_dash(cell.text))?;
        let table = self.table;
        let own = &table.placed[table.slot(column)?];
        // A share may carry its own sign, as one in a percentage format does.
        let signed = [('%', 10.0), ('‰', 1.0)].into_iter().find_map(|(sign, factor)| {
            Some((cell.text.strip_suffix(sign)?, factor)).filter(|_| own.column.measure.as_deref() == Some("permille"))
        });
        let (typed, factor) = signed.unwrap_or((cell.text, own.unit.factor));
        let value = match read_number(typed).filter(|_| cell.kind != CellKind::Days) {
            Some(number::Reading::Sure(value, _)) => value,
            Some(number::Reading::Either { mark, decimal, thousands }) => match table.decimal_mark {
                _ if cell.kind == CellKind::Number
                    || table.decimal_mark == Some(mark)
                    || !range.contains(&(thousands * factor)) =>
                {
                    decimal
                }
                Some('.') if table.mark_is_shown => thousands,
                _ if mark == '.' && !table.mark_is_shown => decimal,
                _ => {
                    return self.fail(column, Fault::AmbiguousCell { typed: typed.to_string(), decimal, thousands });
                }
            },
            None if cell.kind == CellKind::Days => {
                return self.fail(column, Fault::CellHoldsTime);
            }
            None => return self.fail(column, Fault::NotANumber { typed: shorten(typed) }),
        };
        // 4.5% must be 45‰, not its neighbour.
        let value = if factor == 1.0 { value } else { format!("{:.12e}", value * factor).parse().unwrap_or(f64::NAN) };
        if !range.contains(&value) {
            return self.fail(
                column,
                Fault::CellOutOfRange {
                    typed: shorten(typed),
                    least: range.start() / factor,
                    most: range.end() / factor,
                },
            );
        }
        Some(value)
    }

    pub fn required_number(&mut self, column: &str, range: RangeInclusive<f64>) -> Option<f64> {
        let before = self.problems.len();
        self.number(column, range)
            .or_else(|| if self.problems.len() == before { self.fail(column, Fault::CellNeedsNumber) } else { None })
    }

    pub fn count(&mut self, column: &str, most: u32) -> Option<u32> {
        let count = self.number(column, 0.0..=most.into())?;
        if count.fract() == 0.0 { Some(count as u32) } else { self.fail(column, Fault::NotWhole) }
    }

    /// The wagons in one of the table's spread columns.
    pub fn spread_wagons(&mut self, index: usize) -> Option<u32> {
        let (slot, heading) = (self.table.placed.len() + index, &self.table.spread[index].heading);
        let typed = self.sound_cell(slot, heading)?.text;
        wagons_in(typed).or_else(|| self.fail_in(Some(slot), heading, Fault::NotAWagonCount { typed: shorten(typed) }))
    }

    pub fn is_transit(&mut self) -> Option<bool> {
        let typed = self.text("transit")?;
        read_transit(typed).or_else(|| self.fail("transit", Fault::NotYesOrNo { typed: shorten(typed) }))
    }

    pub fn yes_no(&mut self, column: &str) -> Option<bool> {
        let typed = self.text(column)?;
        read_yes_no(typed).or_else(|| self.fail(column, Fault::NotYesOrNo { typed: shorten(typed) }))
    }
}
