//! How a job reads a table that it is given directly.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::limits;
use crate::error::{Error, Fault};
use crate::input::{Files, Override, Source};
use crate::settings::table_source::{ColumnSource, TableKeys};

/// How to read a table. By default its sheet and its columns are found by their headers.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct TableOptions {
    /// The workbook's sheet.
    pub sheet: Option<String>,
    /// For each column: its header, its letter, or YAML such as `{header: Вес, unit: kg}`.
    pub columns: BTreeMap<String, String>,
    /// The days that a timetable stands for. None: those that its trains span.
    pub period_days: Option<u32>,
}

fn column_source(name: &str, header: &str) -> Result<ColumnSource, Error> {
    if !header.starts_with(['{', '[']) {
        return Ok(ColumnSource::Header(header.trim().into()));
    }
    let written = Override::parse(&format!("{name}={header}"), &mut Vec::new())?.value.as_texts();
    serde_json::from_value(written).map_err(|_| Error::refused("--column", Fault::MalformedColumn))
}

impl TableOptions {
    pub(super) fn source(&self, files: &Files, file: &str) -> Result<Source, Error> {
        if let Some(days) = self.period_days {
            limits::PERIOD_DAYS.require(days.into())?;
        }
        let mut columns = BTreeMap::new();
        for (name, header) in &self.columns {
            columns.insert(name.trim().to_owned(), column_source(name, header)?);
        }
        let keys = TableKeys { file: file.into(), sheet: self.sheet.clone(), period_days: self.period_days, columns };
        Ok(Source { location: files.locate_argument(None, file)?, keys })
    }
}
