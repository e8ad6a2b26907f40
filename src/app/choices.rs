//! What the user has chosen that no YAML file holds: the station's log, a train's order, who signs.

use std::path::Path;

use serde_json::{Map, Value};

use super::folder::Folder;
use super::history::Action;
use crate::error::Error;
use crate::system::confine;

const FILE: &str = ".humpyard/choices.json";

/// Empty if the file is not there, or damaged.
pub fn kept_in<T: serde::de::DeserializeOwned + Default>(file: &str) -> T {
    let bytes = confine::check(Path::new(file)).and_then(|()| std::fs::read(file));
    bytes.ok().and_then(|bytes| serde_json::from_slice(&bytes).ok()).unwrap_or_default()
}

pub fn all() -> Map<String, Value> {
    kept_in(FILE)
}

impl Folder {
    pub fn choose(&self, name: &str, value: &Value) -> Result<(), Error> {
        let mut choices = all();
        choices.insert(name.into(), value.clone());
        self.write(Action::Changed, &[(FILE, format!("{:#}", Value::Object(choices)))])
    }
}
