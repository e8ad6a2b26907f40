//! A fault as programs get it.

use std::fmt;

use super::fault::Fault;
use crate::language::Language;

/// One thing that went wrong. It displays as `file:line: key: message`, less the parts that it lacks.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub struct Cause {
    /// Such as `unknown_key`. It is the same in every language and every later version.
    pub code: String,
    /// The code of what lies at the bottom of it, such as `system_disk_full` under `cannot_write`; or else its own.
    pub root_code: String,
    /// For people. A later version may word it differently.
    pub message: String,
    /// The file, the folder or the flag that it is about, unless the message names that itself.
    pub file: Option<String>,
    /// The line or the table's row, from 1.
    pub line: Option<usize>,
    /// The dotted key, or the table's column.
    pub key: Option<String>,
}

impl Cause {
    pub(crate) fn of(fault: &Fault, language: Language) -> Self {
        Self {
            code: fault.code().into(),
            root_code: fault.root().code().into(),
            message: language.say(&fault.text()),
            file: None,
            line: None,
            key: None,
        }
    }
}

impl fmt::Display for Cause {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.file, self.line) {
            (Some(file), Some(line)) => write!(formatter, "{file}:{line}: ")?,
            (Some(file), None) => write!(formatter, "{file}: ")?,
            (None, _) => {}
        }
        if let Some(key) = &self.key {
            write!(formatter, "{key}: ")?;
        }
        formatter.write_str(&self.message)
    }
}
