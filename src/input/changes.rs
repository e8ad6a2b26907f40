//! The keys in which two scenarios differ, each with the kind of change that it declares.

use serde_json::Value;

use super::Kind;
use super::labels::inner_keys;
use crate::settings::marks::{ChangeKind, change_kind};
use crate::yard::keys::ScenarioKeys;

pub struct ChangedKey {
    /// Dotted.
    pub key: String,
    pub kind: ChangeKind,
}

/// Whether the keys inside a key say what kind each is. The parts of an amount or of a profile do not.
fn has_marked_keys(schema: &Value) -> bool {
    inner_keys(schema).any(|(_, inner)| change_kind(inner).is_some() || has_marked_keys(inner))
}

/// The kind of a scenario's dotted key, or of the nearest key that holds it.
pub fn kind_of_change(path: &str) -> Option<ChangeKind> {
    let (mut schema, mut kind) = (Kind::Scenario.schema(), None);
    for step in path.split('.').filter(|step| step.parse::<usize>().is_err()) {
        schema = inner_keys(schema).find(|(name, _)| *name == step)?.1;
        kind = change_kind(schema).or(kind);
    }
    kind
}

pub fn changed_keys(first: &ScenarioKeys, second: &ScenarioKeys) -> Vec<ChangedKey> {
    let [first, second] = [first, second].map(|keys| serde_json::to_value(keys).unwrap_or_default());
    let mut changed = Vec::new();
    compare(Kind::Scenario.schema(), "", [&first, &second], &mut changed);
    changed
}

/// The items whose value for a key is left over when each is matched with an equal one among the `others`.
fn unmatched(name: &str, items: &[Value], others: &[Value]) -> Vec<usize> {
    let mut free: Vec<&Value> = others.iter().map(|other| &other[name]).collect();
    let mut left_over = Vec::new();
    for (index, item) in items.iter().enumerate() {
        match free.iter().position(|other| **other == item[name]) {
            Some(at) => _ = free.swap_remove(at),
            None => left_over.push(index),
        }
    }
    left_over
}

fn compare(schema: &Value, path: &str, [first, second]: [&Value; 2], changed: &mut Vec<ChangedKey>) {
    if first == second {
        return;
    }
    let inside = |step: &str| if path.is_empty() { step.to_owned() } else { format!("{path}.{step}") };
    // A key that forgot to declare its kind is named, and never free.
    let whole = ChangedKey { key: path.to_owned(), kind: change_kind(schema).unwrap_or(ChangeKind::Unpriced) };
    if !has_marked_keys(schema) {
        return changed.push(whole);
    }
    match (first, second) {
        (Value::Array(first), Value::Array(second)) if first.len() == second.len() => {
            for (index, (first, second)) in first.iter().zip(second).enumerate() {
                compare(schema, &inside(&index.to_string()), [first, second], changed);
            }
        }
        // Items cannot be paired, so each of their values is a change unless some item of the other list has it.
        (Value::Array(first), Value::Array(second)) => {
            changed.push(whole);
            for (name, inner) in inner_keys(schema) {
                for (items, others) in [(first, second), (second, first)] {
                    for index in unmatched(name, items, others) {
                        compare(
                            inner,
                            &inside(&format!("{index}.{name}")),
                            [&items[index][name], &inner["default"]],
                            changed,
                        );
                    }
                }
            }
        }
        (Value::Object(_), Value::Object(_)) => {
            for (name, inner) in inner_keys(schema) {
                compare(inner, &inside(name), [&first[name], &second[name]], changed);
            }
        }
        // The rate of a thing that is added pays for the usual one, so each key that departs from that is a change too.
        (given @ Value::Object(_), Value::Null) | (Value::Null, given @ Value::Object(_))
            if whole.kind != ChangeKind::Unpriced =>
        {
            changed.push(whole);
            for (name, inner) in inner_keys(schema) {
                compare(inner, &inside(name), [&given[name], &inner["default"]], changed);
            }
        }
        _ => changed.push(whole),
    }
}

#[cfg(test)]
mod tests {
    use super::super::yaml::conform::forms;
    use super::*;

    #[test]
    fn every_key_of_a_scenario_declares_its_kind_of_change() {
        let mut keys = Vec::from_iter(inner_keys(Kind::Scenario.schema()));
        while let Some((name, schema)) = keys.pop() {
            let is_always_a_section = forms(schema).len() == 1 && schema["type"] == "object";
            assert!(change_kind(schema).is_some() || is_always_a_section && has_marked_keys(schema), "{name}");
            keys.extend(inner_keys(schema).filter(|_| has_marked_keys(schema)));
        }
    }
}
