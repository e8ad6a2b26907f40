//! Checks a tree against its JSON Schema and turns it into JSON, finding every problem in one pass.

use serde_json::{Map, Value};

use super::node::json_number;
use crate::error::{Fault, MOST_PROBLEMS, Problem, shorten, suggest};
use crate::input::number::{Reading, read_number, read_yes_no};
use crate::input::{Node, Shape};
use crate::language::Text;

/// A key's range also holds for the numbers inside it, such as an amount's mean.
pub type Bounds = (f64, f64);
pub const UNBOUNDED: Bounds = (f64::NEG_INFINITY, f64::INFINITY);

pub fn conform(tree: &Node, schema: &Value, problems: &mut Vec<Problem>) -> Value {
    Walk { problems }.value(tree, schema, "", UNBOUNDED).unwrap_or_default()
}

pub fn has_type(schema: &Value, name: &str) -> bool {
    schema["type"] == name || schema["type"].as_array().is_some_and(|types| types.iter().any(|own| own == name))
}

/// The forms that a schema allows, with alternatives flattened.
pub fn forms(schema: &Value) -> Vec<&Value> {
    match schema["anyOf"].as_array() {
        Some(alternatives) => alternatives.iter().flat_map(forms).filter(|form| form["type"] != "null").collect(),
        None => vec![schema],
    }
}

fn describe(schema: &Value) -> Text {
    let one = |form: &Value| match (form["properties"].as_object(), form["enum"].as_array()) {
        (Some(keys), _) => {
            format!("{{{}}}", keys.keys().take(6).map(|key| format!("{key}: ...")).collect::<Vec<_>>().join(", "))
                .into()
        }
        (_, Some(words)) => {
            text!("phrase-one-of", words = words.iter().filter_map(Value::as_str).collect::<Vec<_>>().join(", "))
        }
        _ if has_type(form, "integer") => text!("phrase-whole-number"),
        _ if has_type(form, "number") => text!("phrase-number"),
        _ if has_type(form, "boolean") => text!("phrase-yes-or-no"),
        _ if has_type(form, "array") => text!("phrase-list"),
        _ if has_type(form, "object") => text!("phrase-keys"),
        _ => text!("phrase-text"),
    };
    let either = |first, second| text!("phrase-either", first = first, second = second);
    forms(schema).into_iter().map(one).reduce(either).unwrap_or("".into())
}

fn wrong_type(node: &Node, schema: &Value) -> Fault {
    let typed = shorten(node.text().unwrap_or_default());
    match forms(schema)[..] {
        [only] if has_type(only, "number") => Fault::NotANumber { typed },
        _ => Fault::WrongType { typed, wanted: describe(schema) },
    }
}

struct Walk<'a> {
    problems: &'a mut Vec<Problem>,
}

impl Walk<'_> {
    fn fail<T>(&mut self, node: &Node, path: &str, fault: Fault) -> Option<T> {
        self.problems.push(node.problem(path, fault));
        None
    }

    fn value(&mut self, node: &Node, schema: &Value, path: &str, inherited: Bounds) -> Option<Value> {
        if self.problems.len() > MOST_PROBLEMS {
            return None;
        }
        if schema == &Value::Bool(true) {
            return Some(node.loose());
        }
        let bounds = narrow(schema, inherited);
        let fits = |form: &&Value| match &node.shape {
            Shape::Map(_) => has_type(form, "object"),
            Shape::List(_) => has_type(form, "array"),
            Shape::Scalar(..) => !has_type(form, "object") && !has_type(form, "array"),
            Shape::Null => false,
        };
        let known_keys =
            |form: &&Value| node.entries().iter().filter(|(key, _)| form["properties"].get(key).is_some()).count();
        let Some(form) = forms(schema).into_iter().rev().filter(fits).max_by_key(known_keys) else {
            return self.fail(node, path, Fault::WrongShape { wanted: describe(schema) });
        };
        let bounds = narrow(form, bounds);
        match &node.shape {
            Shape::Map(_) => self.map(node, form, path, bounds),
            Shape::List(items) => self.list(node, items, form, path, bounds),
            _ => match Self::scalar(node, form, bounds) {
                Ok(value) => Some(value),
                Err(fault) => self.fail(node, path, fault.unwrap_or_else(|| wrong_type(node, schema))),
            },
        }
    }

    fn list(&mut self, node: &Node, items: &[Node], form: &Value, path: &str, bounds: Bounds) -> Option<Value> {
        let (least, most) = (form["minItems"].as_u64().unwrap_or(0), form["maxItems"].as_u64().unwrap_or(1_000_000));
        if !(least..=most).contains(&(items.len() as u64)) {
            let wanted = if least == most {
                text!("phrase-exactly", count = least.to_string())
            } else {
                text!("phrase-from-to", least = least.to_string(), most = most.to_string())
            };
            return self.fail(node, path, Fault::WrongListLength { count: items.len(), wanted });
        }
        let values: Vec<_> = items
            .iter()
            .enumerate()
            .map(|(index, item)| self.value(item, &form["items"], &format!("{path}.{index}"), bounds))
            .collect();
        values.into_iter().collect()
    }

    fn map(&mut self, node: &Node, form: &Value, path: &str, bounds: Bounds) -> Option<Value> {
        let (mut map, before) = (Map::new(), self.problems.len());
        let join = |key: &str| if path.is_empty() { key.to_owned() } else { format!("{path}.{key}") };
        let known = form["properties"].as_object();
        for (key, child) in node.entries() {
            let free = Some(&form["additionalProperties"]).filter(|free| **free != false && !free.is_null());
            match known.and_then(|known| known.get(key)).or(free) {
                _ if self.problems.len() > MOST_PROBLEMS => break,
                // A key with no value is left out, and takes its default.
                Some(schema) if matches!(child.shape, Shape::Null) && *schema != true => {}
                Some(schema) => {
                    map.extend(self.value(child, schema, &join(key), bounds).map(|value| (key.clone(), value)))
                }
                None if key.contains(':') => self.problems.push(child.problem(&join(key), Fault::NoSpaceAfterColon)),
                None => {
                    let choices = known.into_iter().flatten().map(|(key, _)| key.as_str());
                    self.problems.push(child.problem(&join(key), Fault::UnknownKey { advice: suggest(key, choices) }));
                }
            }
        }
        for key in form["required"].as_array().into_iter().flatten().filter_map(Value::as_str) {
            if node.at(key).is_none() {
                self.problems
                    .push(node.problem(&join(key), Fault::MissingKey { wanted: describe(&form["properties"][key]) }));
            }
        }
        if let (Some(least), Some(most)) =
            (map.get("min").and_then(Value::as_f64), map.get("max").and_then(Value::as_f64))
            && least > most
        {
            return self.fail(node, path, Fault::MinAboveMax { least, most });
        }
        (self.problems.len() == before).then_some(Value::Object(map))
    }

    /// The error is none if the value is simply of the wrong kind.
    fn scalar(node: &Node, form: &Value, (least, most): Bounds) -> Result<Value, Option<Fault>> {
        let typed = node.text().unwrap_or_default();
        let unquoted = typed.trim_matches(['“', '”', '«', '»', '‘', '’', '„']);
        if let Some(words) = form["enum"].as_array() {
            let spelled = unquoted.to_lowercase().replace(['-', ' '], "_");
            let unknown = || Fault::UnknownChoice {
                typed: shorten(typed),
                advice: suggest(typed, words.iter().filter_map(Value::as_str)),
            };
            return words.iter().find(|word| **word == spelled).cloned().ok_or_else(|| Some(unknown()));
        }
        if has_type(form, "boolean") {
            return read_yes_no(unquoted).map(Value::Bool).ok_or(None);
        }
        if has_type(form, "string") {
            return Ok(typed.into());
        }
        if let (Ok(whole), true) =
            (typed.parse::<u64>(), has_type(form, "integer") && most.is_infinite() && least <= 0.0)
        {
            return Ok(whole.into());
        }
        let within =
            |value: f64| (least..=most).contains(&value) && (value.fract() == 0.0 || !has_type(form, "integer"));
        let value = match read_number(unquoted).ok_or(None)? {
            Reading::Sure(value, _) | Reading::Either { mark: '.', decimal: value, .. } => value,
            Reading::Either { decimal, thousands, .. } if within(decimal) && within(thousands) => {
                return Err(Some(Fault::AmbiguousNumber { typed: typed.to_string(), decimal, thousands }));
            }
            Reading::Either { decimal, thousands, .. } => {
                if within(thousands) {
                    thousands
                } else {
                    decimal
                }
            }
        };
        let is_whole = has_type(form, "integer");
        if is_whole && (value.fract() != 0.0 || value >= u64::MAX as f64) {
            return Err(None);
        }
        if !(least..=most).contains(&value) {
            let range = if most.is_finite() {
                text!("phrase-from-to", least = least.to_string(), most = most.to_string())
            } else {
                text!("phrase-at-least", least = least.to_string())
            };
            return Err(Some(Fault::OutOfRange { typed: shorten(typed), range }));
        }
        Ok(if is_whole && value >= 0.0 { (value as u64).into() } else { json_number(value) })
    }
}

pub fn narrow(schema: &Value, (least, most): Bounds) -> Bounds {
    match (schema["minimum"].as_f64(), schema["maximum"].as_f64()) {
        (Some(least), Some(most)) => (least, most),
        (own, _) => (least.max(own.unwrap_or(least)), most),
    }
}
