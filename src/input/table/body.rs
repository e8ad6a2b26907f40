//! Which of the rows under a header are the table's own, and whether its totals agree with them.

use std::collections::BTreeSet;

use super::cells::{NONE, Table, figure};
use super::dates::{date_in, short_date_in};
use super::grid::{Cell, CellKind, MAX_CELLS, MAX_ROWS, too_many_rows};
use super::header::Header;
use super::reading::Reason;
use super::vocabulary::{is_ditto, words};
use crate::error::{Fault, Problem, Warning};

/// Signatures and notes take at most this many rows under a table.
const FOOTER_ROWS: usize = 30;
/// A subtotal's group is named within so many rows above it.
const GROUP_ROWS: usize = 300;

fn has_digit(text: &str) -> bool {
    text.bytes().any(|digit| digit.is_ascii_digit())
}

/// Whether a cell begins with the word for a total. `is_name` cells may begin so by chance, as `Total Energies` does.
fn says_total(text: &str, is_name: bool) -> Option<Reason> {
    // Most cells are figures or names, and must be passed over quickly.
    let start: String = text.chars().take(3).flat_map(char::to_lowercase).collect();
    if ![
        "tot", "sub", "gra", "sum", "inc", "of ", "раз", "всь", "усь", "сум", "під", "заг", "ито", "все", "в т", "у т",
        "з н", "из ", "за ", "σ",
    ]
    .contains(&start.as_str())
    {
        return None;
    }
    let words = words(text);
    let all_known = words.iter().all(|word| word.is_known() || has_digit(&word.typed));
    let is_period = words[0].units().any(|unit| unit.measure == "period") && all_known;
    match &words[0] {
        first if first.is("total") && (all_known || !is_name || !first.typed.is_ascii()) || is_period => {
            Some(Reason::Total)
        }
        first => first.is("including").then_some(Reason::PartOfTotal),
    }
}

/// Sums of the summed columns over the rows so far, and those at which a total may have begun.
#[derive(Default)]
struct Sums {
    now: Vec<f64>,
    starts: Vec<BTreeSet<i64>>,
    /// At the last change of the train, and of the day.
    groups: [Vec<f64>; 2],
}

fn thousandths(value: f64) -> i64 {
    (1000.0 * value).round() as i64
}

impl Sums {
    fn agrees(&self, slot: usize, total: f64) -> bool {
        let start = thousandths(self.now[slot] - total);
        self.starts[slot].range(start.saturating_sub(2)..=start.saturating_add(2)).next().is_some()
            || self.groups.iter().any(|group| thousandths(group[slot]).abs_diff(start) <= 2)
    }
}

impl Table {
    fn slot_cell(&self, row: usize, slot: usize) -> Option<Cell<'_>> {
        self.grid.cell(row, self.places[slot])
    }

    /// It has no cell of its own, and no merged one covers it.
    fn slot_is_blank(&self, row: usize, slot: usize) -> bool {
        self.slot_cell(row, slot).or(self.grid.merged_over(row, self.places[slot])).is_none()
    }

    fn holds_figures(&self, slot: usize) -> bool {
        self.placed.get(slot).is_none_or(|own| own.column.measure.is_some())
    }

    fn is_summed(&self, slot: usize) -> bool {
        self.placed.get(slot).map_or(slot < self.placed.len() + self.spread.len(), |own| own.column.summed)
    }

    /// Excel heads a subtotal with its group and then a word, as in `2001 Total`, and leaves the other names blank.
    fn inserted_subtotal(&self, row: usize) -> Option<Reason> {
        let is_name = |slot: &usize| !self.is_summed(*slot) && self.placed[*slot].column.required;
        (0..self.placed.len()).filter(is_name).find(|slot| self.slot_cell(row, *slot).is_none())?;
        let mut labels = self.grid.cells(row).filter(|cell| cell.text.contains(char::is_alphabetic));
        let label = labels.next().filter(|_| labels.next().is_none())?;
        let (group, last) = label.text.rsplit_once(' ')?;
        let word = words(last).into_iter().next().filter(|word| word.is_any("total count statistic"))?;
        let is_group = |above: usize| self.grid.cell(above, label.place).is_some_and(|cell| cell.text == group);
        let is_whole_table = words(group).iter().all(|word| word.is("overall"));
        (is_whole_table || (row.saturating_sub(GROUP_ROWS)..row).rev().any(is_group)).then_some(if word.is("total") {
            Reason::Total
        } else {
            Reason::PartOfTotal
        })
    }

    /// Whether a row names no train, no time and no wagon, and so would be more of the train above.
    fn continues_train(&self, row: usize) -> bool {
        let is_blank = |slot: usize| self.slot_is_blank(row, slot);
        let mut required = (0..self.placed.len()).filter(|slot| self.placed[*slot].column.required);
        self.day_slot.is_some() && required.all(is_blank) && self.slot("wagon_number").is_none_or(is_blank)
    }

    fn total_label(&self, row: usize) -> Option<Reason> {
        if let Some(reason) = self.inserted_subtotal(row) {
            return Some(reason);
        }
        let first_figure = (0..self.places.len())
            .filter(|&slot| self.is_summed(slot))
            .map(|slot| self.places[slot])
            .min()
            .unwrap_or(0);
        self.grid
            .cells(row)
            .enumerate()
            .filter(|(_, cell)| !cell.text.starts_with(|digit: char| digit.is_ascii_digit()))
            .find_map(|(index, cell)| {
                let slot = self.places.iter().position(|place| *place == cell.place);
                // Further right, in a column that is not read, it is a remark on an ordinary row.
                let labels =
                    slot.is_some() || index == 0 || cell.place < first_figure && self.slot_cell(row, 0).is_none();
                says_total(cell.text, slot.is_some()).filter(|_| labels)
            })
    }

    fn is_column_numbers(&self, row: usize) -> bool {
        let cells: Vec<Cell> =
            self.grid.cells(row).skip_while(|cell| cell.text.chars().count() == 1 && !has_digit(cell.text)).collect();
        let counts =
            cells.iter().zip(1..).all(|(cell, number)| cell.text.trim_matches(['(', ')']) == number.to_string());
        counts
            && cells.len()
                >= if self.placed.iter().any(|own| own.column.measure.as_deref() == Some("clock")) { 2 } else { 3 }
    }

    /// A signature or a note: words, with no figure where one belongs.
    fn footer(&self, row: usize) -> Option<Reason> {
        let cells = || self.grid.cells(row);
        let is_figure = |slot: usize| {
            self.holds_figures(slot)
                && self.slot_cell(row, slot).is_some_and(|cell| {
                    cell.kind != CellKind::Text
                        || has_digit(cell.text) && date_in(cell.text).is_none_or(|(_, rest)| has_digit(rest))
                })
        };
        if (0..self.places.len()).any(|slot| {
            is_figure(slot)
                && self
                    .slot_cell(row, slot)
                    .is_some_and(|cell| cell.text.chars().filter(|letter| letter.is_alphabetic()).count() < 4)
        }) {
            return None;
        }
        // The codes of a formation plan are names, and its only figures.
        let is_code = |slot: &usize| self.slot_cell(row, *slot).is_some_and(|cell| cell.text.parse::<u32>().is_ok());
        if (0..self.placed.len()).filter(is_code).count() > 1 {
            return None;
        }
        let is_signature = |cell: Cell| words(cell.text).iter().any(|word| word.is_any("signature note"));
        // Where a name alone is a row, neither a gap above it nor a remark beside it makes it a note.
        let name_slot = self.placed.iter().position(|own| own.column.is_enough);
        if let Some(name) = name_slot.and_then(|slot| self.slot_cell(row, slot)) {
            return is_signature(name).then_some(Reason::Signature);
        }
        if cells().any(is_signature) {
            return Some(Reason::Signature);
        }
        let is_apart = row > 0 && self.grid.line(row) > self.grid.line(row - 1) + 1;
        // A name alone is a row of its own where rows are wagons, or variants.
        let in_key =
            cells().next().is_some_and(|first| first.place <= self.places[0] || !self.places.contains(&first.place));
        let is_words = cells().any(|cell| {
            cell.text.contains(char::is_alphabetic) || cell.text.contains("__") || date_in(cell.text).is_some()
        });
        let needs_figure = self.placed.iter().any(|own| own.column.required && own.column.measure.is_some());
        (is_words && in_key && (is_apart || needs_figure)).then_some(Reason::Note)
    }

    /// A row that is only a date, or a day's number, heads the rows of that day.
    fn day_heading(&self, row: usize) -> Option<u32> {
        let mut cells = self.grid.cells(row);
        let only = cells.next().filter(|_| cells.next().is_none() && self.day_slot.is_some())?;
        let is_day = |text: &str| matches!(&words(text)[..], [first, second] if first.is("day") != second.is("day") && has_digit(text));
        let is_date = date_in(only.text).is_some_and(|(_, rest)| !rest.contains(|digit| ('1'..='9').contains(&digit)));
        let is_date = is_date || short_date_in(only.text).is_some_and(|(_, rest)| !has_digit(rest));
        (is_date || !only.text.starts_with(|digit: char| digit.is_ascii_digit()) && is_day(only.text))
            .then_some(only.id)
    }

    fn reason(&self, row: usize, header: &Header, sums: &Sums) -> Option<Reason> {
        let (grid, first) = (&self.grid, self.grid.cells(row).next()?);
        let repeats = |above: usize| grid.cells(row).map(|cell| cell.text).eq(grid.cells(above).map(|cell| cell.text));
        let needs_figure = self.placed.iter().any(|own| own.column.required && own.column.measure.is_some());
        // With no name at all, a row whose figure is the sum of those above is their total.
        let is_bare_total = || {
            let agrees = |slot: usize| {
                self.is_summed(slot)
                    && self
                        .slot_cell(row, slot)
                        .and_then(figure)
                        .is_some_and(|total| total > 0.0 && sums.agrees(slot, total))
            };
            let is_nameless = (0..self.placed.len()).all(|slot| {
                self.holds_figures(slot) && (self.is_summed(slot) || !self.placed[slot].column.required)
                    || self.slot_is_blank(row, slot)
            });
            is_nameless && (0..self.places.len()).any(agrees)
        };
        if grid.is_hidden(row) {
            Some(Reason::Hidden)
        } else if first.text.starts_with("# ") {
            Some(Reason::Remark)
        } else if header.rows.clone().any(repeats) {
            Some(Reason::Header)
        } else if (self.rows.is_empty() || header.rows.end < grid.len() && repeats(header.rows.end))
            && self.is_column_numbers(row)
        {
            Some(Reason::ColumnNumbers)
        } else if self.rows.is_empty()
            && needs_figure
            && grid.cells(row).all(|cell| cell.kind == CellKind::Text && !has_digit(cell.text))
        {
            Some(Reason::Note)
        } else {
            self.total_label(row).or_else(|| is_bare_total().then_some(Reason::Total))
        }
    }

    fn check_total(&mut self, row: usize, sums: &mut Sums, doubted: &mut Vec<(usize, usize, f64, f64)>) {
        for slot in (0..self.places.len()).filter(|&slot| self.is_summed(slot)) {
            if let Some(total) = self.slot_cell(row, slot).and_then(figure).filter(|&total| !sums.agrees(slot, total)) {
                let since = sums.starts[slot].last().map_or(0.0, |start| *start as f64 / 1000.0);
                doubted.push((
                    row,
                    slot,
                    total,
                    if sums.now[slot] > since { sums.now[slot] - since } else { sums.now[slot] },
                ));
            }
            sums.starts[slot].insert(thousandths(sums.now[slot]));
        }
    }

    /// Adds a row, with what merged cells and ditto marks stand for.
    fn keep(&mut self, row: usize, day: u32, sums: &mut Sums) {
        let (width, start) = (self.places.len(), self.ids.len());
        for slot in 0..width {
            let place = self.places[slot];
            let own = self
                .grid
                .cell(row, place)
                .or_else(|| self.grid.merged_over(row, place).filter(|cell| cell.place == place));
            let above = (start + slot).checked_sub(width).map(|at| self.ids[at]);
            let id = match own {
                _ if self.day_slot == Some(slot) => day,
                Some(cell) if is_ditto(cell.text) => above.unwrap_or(NONE),
                own => own.map_or(NONE, |cell| cell.id),
            };
            self.ids.push(id);
            let is_day = self.day_slot == Some(slot)
                || self.placed.get(slot).is_some_and(|own| own.column.measure.as_deref() == Some("date"));
            let text = |id: u32| self.grid.by_id(id).map(|cell| cell.text);
            if (slot == 0 || is_day) && id != NONE && text(id) != above.and_then(text) {
                sums.groups[usize::from(is_day)].clone_from(&sums.now);
            }
        }
        for slot in (0..width).filter(|&slot| self.is_summed(slot)) {
            sums.now[slot] += self.grid.by_id(self.ids[start + slot]).and_then(figure).unwrap_or(0.0);
        }
        self.rows.push(row as u32);
    }

    pub(super) fn read_body(&mut self, header: &Header) -> Result<(), Problem> {
        let zeros = vec![0.0; self.places.len()];
        let mut sums =
            Sums { starts: vec![BTreeSet::from([0]); zeros.len()], groups: [zeros.clone(), zeros.clone()], now: zeros };
        let body = header.rows.end..self.grid.len();
        let is_footer = |row: &usize| self.total_label(*row).is_none() && self.footer(*row).is_some();
        let footer_start =
            body.clone().skip(1).rev().take(FOOTER_ROWS).take_while(is_footer).last().unwrap_or(body.end);
        let width = header.headings.last().map_or(0, |heading| heading.place + 1);
        let (mut day, mut doubted, mut is_under_total) = (NONE, Vec::new(), false);
        for row in body {
            let heading = self.day_heading(row).filter(|_| row < footer_start && self.total_label(row).is_none());
            day = heading.unwrap_or(day);
            let reason = if row >= footer_start {
                self.footer(row)
            } else {
                heading.map(|_| Reason::Day).or_else(|| self.reason(row, header, &sums))
            };
            // A total closes its train, so what follows with no train of its own is a breakdown of that total.
            let is_breakdown = reason.is_none() && is_under_total && self.continues_train(row);
            if is_breakdown && self.warnings.len() < 20 {
                self.warnings
                    .push(Warning::UnderTotal { place: format!("{}:{}", self.label, self.grid.line(row)).into() });
            }
            let reason = reason.or(is_breakdown.then_some(Reason::PartOfTotal));
            is_under_total = reason == Some(Reason::Total) || is_under_total && reason.is_some();
            if let Some(reason) = reason {
                self.reading.leave_out(reason, self.grid.line(row));
                (reason == Reason::Total).then(|| self.check_total(row, &mut sums, &mut doubted));
                continue;
            }
            let problem = |fault| Err(Problem::new(&self.label, self.grid.line(row), "", fault));
            if self.grid.delimiter == Some(',') && self.grid.cells(row).any(|cell| cell.place >= width) {
                return problem(Fault::MoreCellsThanHeader);
            }
            if self.rows.len() == MAX_ROWS {
                return problem(too_many_rows());
            }
            if self.ids.len() > MAX_CELLS {
                return problem(Fault::SheetTooLarge);
            }
            self.keep(row, day, &mut sums);
        }
        // A total may stand above its rows too.
        for (row, slot, total, sum) in
            doubted.into_iter().filter(|own| (own.2 - sums.now[own.1]).abs() > 0.002).take(10)
        {
            let (place, decimals) = (
                format!("{}:{}", self.label, self.grid.line(row)),
                if sum.fract() == 0.0 && total.fract() == 0.0 { 0 } else { 2 },
            );
            self.warnings.push(Warning::TotalDiffers {
                place: place.into(),
                column: self.heading_of(slot).into(),
                total: (total, decimals).into(),
                sum: (sum, decimals).into(),
            });
        }
        Ok(())
    }
}
