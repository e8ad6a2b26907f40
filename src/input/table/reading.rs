//! How a table was read, for the user to check.

use serde::Serialize;
use serde_json::{Map, Value};

use super::matching::Strength;

/// This many lines are named for each reason, and this many first rows are shown.
const LINES_NAMED: usize = 20;
pub const ROWS_SHOWN: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Reason {
    Title,
    Hidden,
    Remark,
    Header,
    ColumnNumbers,
    Total,
    PartOfTotal,
    /// It heads the rows of one day.
    Day,
    Signature,
    Note,
    /// It is the same as another, and cannot be a further train or wagon.
    Repeat,
}

#[derive(Clone, Debug, Serialize)]
pub struct LeftOut {
    pub reason: Reason,
    pub count: usize,
    /// The first of them, from 1.
    pub rows: Vec<usize>,
}

#[derive(Clone, Debug, Serialize)]
pub struct ReadColumn {
    pub letter: String,
    pub header: String,
    /// None if it is not used.
    pub meaning: Option<&'static str>,
    pub found_by: Option<Strength>,
    /// As the header gives it, and what its figures were multiplied by.
    pub unit: Option<String>,
    pub factor: f64,
    pub hidden: bool,
}

#[derive(Clone, Debug, Default, Serialize)]
pub struct Reading {
    /// Which kind of table it is.
    pub table: &'static str,
    /// Without its folder, so that a result is the same on any machine.
    pub file: String,
    pub sheet: Option<String>,
    /// From 1.
    pub header_row: usize,
    pub header_rows: usize,
    pub columns: Vec<ReadColumn>,
    pub left_out: Vec<LeftOut>,
    pub totals: Map<String, Value>,
    pub first_rows: Vec<Value>,
}

impl Reading {
    pub fn leave_out(&mut self, reason: Reason, line: usize) {
        let index = self.left_out.iter().position(|own| own.reason == reason).unwrap_or(self.left_out.len());
        self.left_out.resize_with(self.left_out.len().max(index + 1), || LeftOut {
            reason,
            count: 0,
            rows: Vec::new(),
        });
        let own = &mut self.left_out[index];
        own.count += 1;
        own.rows.extend((own.count <= LINES_NAMED).then_some(line));
    }
}
