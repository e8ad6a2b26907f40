//! How a file names a table: by its path alone, or with how to read it.

use std::collections::BTreeMap;

/// A path, or the explicit form.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
#[serde(untagged)]
pub enum TableSource {
    Path(String),
    Explicit(TableKeys),
}

/// A header or a column's letter; that with a unit; or for `destinations`, a list of headers.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
#[serde(untagged)]
pub enum ColumnSource {
    Header(String),
    Several(Vec<String>),
    WithUnit(ColumnKeys),
}

record! {
    /// A table, with how to read it.
    #[derive(Default)]
    struct TableKeys {
        /// A CSV file or a workbook.
        file: String,
        /// The workbook's sheet. Left out: the one that has such a table.
        sheet: Option<String>,
        /// For a timetable: the days that it stands for. Left out: those that its trains span.
        period_days: Option<u32> [1, 36_525],
        /// For each column, its header or letter, `{header, unit}`, or `""` for none. The others are found by their headers.
        #[serde(default)]
        columns: BTreeMap<String, ColumnSource>,
    }

    /// A column with its unit.
    struct ColumnKeys {
        /// Its header, or its letter.
        header: String,
        /// Its unit, in place of the header's.
        unit: Option<String>,
    }
}

impl TableSource {
    pub fn keys(&self) -> TableKeys {
        match self {
            Self::Path(file) => TableKeys { file: file.clone(), ..TableKeys::default() },
            Self::Explicit(keys) => keys.clone(),
        }
    }
}
