//! What differs between two files of one kind.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::described::describe;
use super::place::{Place, label};
use super::{FILE_KEYS, Kind};
use crate::language::Text;

/// A map with only such keys is one value: an amount, a grid's range, or a table with how to read it.
const PARTS_OF_A_VALUE: [&str; 12] =
    ["mean", "cv", "min", "max", "observed", "from", "to", "step", "file", "sheet", "period_days", "columns"];
/// A longer list of records is only counted.
const MOST_DESCRIBED: usize = 3;

/// A value that is left out is null.
#[derive(Clone, Serialize, Deserialize)]
pub struct Difference {
    pub steps: Vec<String>,
    pub was: Value,
    pub is: Value,
}

pub fn has_records(value: &Value) -> bool {
    value.as_array().is_some_and(|items| items.iter().any(Value::is_object))
}

pub(super) fn is_section(value: &Value) -> bool {
    value.as_object().is_some_and(|map| map.keys().any(|key| !PARTS_OF_A_VALUE.contains(&key.as_str())))
}

fn add(steps: &[String], was: &Value, is: &Value, found: &mut Vec<Difference>) {
    let mut add_inner = |step: String, was: &Value, is: &Value| add(&[steps, &[step]].concat(), was, is, found);
    match (was, is) {
        _ if was == is => {}
        (Value::Array(old), Value::Array(new)) if old.len() == new.len() && has_records(is) => {
            old.iter().zip(new).enumerate().for_each(|(index, (was, is))| add_inner(index.to_string(), was, is));
        }
        (Value::Object(_) | Value::Null, Value::Object(new)) if is_section(was) || is_section(is) => {
            let gone = was.as_object().into_iter().flat_map(|old| old.keys()).filter(|key| !new.contains_key(*key));
            new.keys().chain(gone).for_each(|key| add_inner(key.clone(), &was[key], &is[key]));
        }
        _ => found.push(Difference { steps: steps.to_vec(), was: was.clone(), is: is.clone() }),
    }
}

/// `was` and `is` are trees as they are written.
pub fn between(was: &Value, is: &Value) -> Vec<Difference> {
    let mut found = Vec::new();
    add(&[], was, is, &mut found);
    found.retain(|difference| difference.steps.first().is_some_and(|key| !FILE_KEYS.contains(&key.as_str())));
    found
}

impl Difference {
    /// Its label, and both values. None for what only says where values came from.
    pub fn in_words(&self, kind: Kind) -> Option<[Text; 3]> {
        let place = Place::at(kind, &self.steps);
        let described = |value: &Value| match (value, place) {
            (Value::Null, _) => "–".into(),
            (Value::Array(items), _) if has_records(value) && items.len() > MOST_DESCRIBED => {
                text!("count-of-items", count = items.len())
            }
            (Value::Object(map), _) if map.is_empty() => Text::term("word", "yes"),
            (_, Some(place)) => describe(place.name, place.schema, value),
            (_, None) => super::flow(value).into(),
        };
        let label = label(kind, &self.steps).unwrap_or_else(|| self.steps.join(".").into());
        let is_about_sources = self.steps.first().is_some_and(|key| ["calibrated", "assumed"].contains(&key.as_str()));
        (!is_about_sources).then(|| [label, described(&self.was), described(&self.is)])
    }
}
