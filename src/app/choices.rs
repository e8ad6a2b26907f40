//! What the user has chosen that no YAML file holds: the station's log, a train's order, a table's columns, who signs.

use std::collections::BTreeMap;
use std::path::Path;

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use super::copies;
use super::folder::Folder;
use super::history::Action;
use crate::error::Error;
use crate::system::confine;

pub const CHOICES: &str = ".humpyard/choices.json";
/// By a table's name. A log or a table of costs is named on the command line, and has no YAML file to keep its columns in.
pub const MAPPINGS: &str = ".humpyard/tables.json";

/// Empty if the file is not there, or damaged.
pub fn kept_in(file: &str) -> Map<String, Value> {
    let bytes = confine::check(Path::new(file)).and_then(|()| std::fs::read(file));
    bytes.ok().and_then(|bytes| serde_json::from_slice(&bytes).ok()).unwrap_or_default()
}

/// One entry of one of those files. It is null where nothing was chosen.
#[derive(Clone, Serialize, Deserialize)]
pub struct Choice {
    pub file: String,
    pub name: String,
    pub value: Value,
}

impl Choice {
    pub fn now(file: &str, name: &str) -> Self {
        Self { file: file.into(), name: name.into(), value: kept_in(file).remove(name).unwrap_or_default() }
    }

    pub fn has_changed(&self) -> bool {
        Self::now(&self.file, &self.name).value != self.value
    }
}

/// Each file that these choices would change, with the digest of what it would then be.
pub fn files_with(choices: &[Choice]) -> Result<Vec<(String, Option<String>)>, Error> {
    let mut files = BTreeMap::new();
    for choice in choices.iter().filter(|choice| choice.has_changed()) {
        let entries = files.entry(&choice.file).or_insert_with(|| kept_in(&choice.file));
        entries.insert(choice.name.clone(), choice.value.clone());
        entries.retain(|_, value| !value.is_null());
    }
    let kept = |(file, entries): (&String, _)| {
        Ok((file.clone(), Some(copies::keep_bytes(format!("{:#}", Value::Object(entries)).as_bytes())?)))
    };
    files.into_iter().map(kept).collect()
}

impl Folder {
    pub fn choose(&self, file: &str, name: &str, value: Value) -> Result<(), Error> {
        let choice = Choice { file: file.into(), name: name.into(), value };
        self.in_turn(|history| Ok(history.change(Action::Changed, files_with(&[choice])?)?))
    }
}
