//! One field's change, from the form to the file.

use std::path::Path;

use serde::Deserialize;
use serde_json::Value;

use super::folder::Folder;
use super::refusal;
use crate::error::{Error, Fault, InputError};
use crate::input::{Files, Location, conform, edit};

#[derive(Deserialize)]
pub struct Change {
    file: String,
    version: String,
    key: String,
    /// What was typed, to be read as YAML; or else `value` as it is. Null goes back to the default.
    typed: Option<String>,
    #[serde(default)]
    value: Value,
}

impl Change {
    fn value(&self) -> Result<Value, Error> {
        let Some(typed) = &self.typed else { return Ok(self.value.clone()) };
        let at_field = |error: InputError| refusal(&self.file, &self.key, Fault::clone(&error.0[0].fault));
        let node = edit::read(typed).map_err(at_field)?;
        // `2,5` is written as 2.5, which means the same inside braces too.
        Ok(Some(node.loose()).filter(Value::is_number).unwrap_or_else(|| node.as_written()))
    }

    fn applied(&self, text: &str) -> Result<String, Error> {
        let (path, steps) = (Path::new(&self.file), self.key.split('.').collect::<Vec<_>>());
        let (files, location) = (Files::default(), Location::File(path.to_owned()));
        let kind = files.kind_of(&location)?;
        let (mut key, mut value) = (self.key.clone(), self.value()?);
        // A list replaces the one that it extends, so the file takes all of it.
        if let Some(index) = steps.iter().position(|step| step.parse::<usize>().is_ok())
            && edit::read(text)?.at(&steps[..index].join(".")).is_none()
        {
            key = steps[..index].join(".");
            let mut list = files.tree(&location, kind)?.0.at(&key).map_or(Value::Null, |list| list.as_written());
            edit::put(&mut list, &steps[index..], value).ok_or_else(super::unknown_request)?;
            value = list;
        }
        let new = edit::with_value(text, &key, &value)
            .ok_or_else(|| refusal(&self.file, &self.key, Fault::WouldHarmComments))?;
        // A value that is wrong by itself is not saved. One that only clashes with another is, since both may have to change.
        let mut problems = Vec::new();
        conform(
            &Files::supposing([(path.to_owned(), new.as_bytes().into())].into()).tree(&location, kind)?.0,
            kind.schema(),
            &mut problems,
        );
        problems.retain(|own| {
            format!("{}.", own.key).starts_with(&format!("{}.", self.key))
                && !matches!(*own.fault, Fault::MissingKey { .. })
        });
        InputError::unless_empty(problems)?;
        Ok(new)
    }
}

impl Folder {
    pub fn edit(&self, change: &Change) -> Result<(), Error> {
        self.replace(&change.file, &change.version, |text| change.applied(text))
    }
}
