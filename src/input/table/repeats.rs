//! Rows that were pasted twice.

use super::cells::Table;
use super::reading::Reason;
use crate::error::Warning;
use crate::language::Text;

impl Table {
    /// Whether two rows have the same in every cell, used or not, and under the same day's heading.
    pub fn are_alike(&self, first: usize, second: usize) -> bool {
        let cells = |index: usize| self.grid.cells(self.rows[index] as usize).map(|cell| (cell.place, cell.text));
        let meant = |index| (0..self.places.len()).map(move |slot| self.cell_in(index, slot).map(|cell| cell.text));
        cells(first).eq(cells(second)) && meant(first).eq(meant(second))
    }

    /// Whether two rows stand under the same day's heading, or under none.
    pub fn is_same_day(&self, first: usize, second: usize) -> bool {
        let heading = |index| Some(self.cell_in(index, self.day_slot?)?.text);
        heading(first) == heading(second)
    }

    /// Says in the reading that a row is left out as a repeat.
    pub fn note_repeat(&mut self, index: usize) {
        self.reading.leave_out(Reason::Repeat, self.line(index));
    }

    /// Takes out these rows, which are in order.
    pub fn leave_out_repeats(&mut self, repeats: &[usize]) {
        repeats.iter().for_each(|index| self.note_repeat(*index));
        let (width, is_kept) = (self.places.len(), |index: usize| repeats.binary_search(&index).is_err());
        let (mut rows, mut ids) = ((0..).map(is_kept), (0..).map(|at| is_kept(at / width)));
        self.rows.retain(|_| rows.next() == Some(true));
        self.ids.retain(|_| ids.next() == Some(true));
    }

    pub(super) fn repeats_warning(&self) -> Option<Warning> {
        let repeats = self.reading.left_out.iter().find(|own| own.reason == Reason::Repeat)?;
        let rows = Text::list(repeats.rows.iter().map(|line| line.to_string().into()));
        Some(Warning::RowsRepeated { file: self.label.as_str().into(), count: repeats.count.into(), rows })
    }
}
