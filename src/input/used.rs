//! The inputs that a result used, as its report lists them.

use std::collections::HashSet;

use serde_json::Value;

use super::described::{describe, is_stated, varied_key};
use super::examples::ExampleValue;
use super::labels::inner_keys;
use super::provenance::origin;
use super::yaml::conform::forms;
use super::{Kind, Location, Node, Provenance};
use crate::language::Text;

/// A list of routes that is longer is only counted, and any other is cut short there.
const MOST_NESTED_ITEMS: usize = 2;
const MOST_ITEMS: usize = 60;
/// These say where the values came from, which the column of sources shows.
const ABOUT_SOURCES: [&str; 2] = ["calibrated", "assumed"];

/// Keys that have no effect, as things are.
#[derive(Clone, Debug)]
pub struct Idle {
    /// The key that makes it so.
    pub cause: String,
    pub path: String,
}

pub struct UsedInput {
    pub key: String,
    pub label: Text,
    pub value: Text,
    /// Those of [`origin`], or `derived`.
    pub origin: &'static str,
}

fn is_within(path: &str, outer: &str) -> bool {
    path.strip_prefix(outer).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

/// Whether it holds a list of records, as a route does.
fn is_nested(value: &Value) -> bool {
    let holds_records = |inner: &Value| inner.as_array().is_some_and(|items| items.iter().any(Value::is_object));
    value.as_object().is_some_and(|entries| entries.values().any(holds_records))
}

struct Lister<'a> {
    kind: Kind,
    tree: &'a Node,
    /// Those that this command has no use for, and those that the other keys put out of use.
    unused: &'a [String],
    idle: Vec<&'a str>,
    derived: &'a [(&'static str, Value)],
    rows: Vec<UsedInput>,
}

impl Lister<'_> {
    fn push(&mut self, path: &str, schema: &Value, label: Option<Text>, value: Text) {
        let label = label.or_else(|| self.kind.label(path)).unwrap_or_else(|| path.into());
        self.rows.push(UsedInput { key: path.to_owned(), label, value, origin: origin(self.tree, path, schema) });
    }

    fn add_records(&mut self, path: &str, (name, schema): (&'static str, &'static Value), items: &[Value]) {
        if items.len() > MOST_NESTED_ITEMS && items.iter().any(is_nested) {
            self.push(path, schema, None, text!("count-of-items", count = items.len()));
            // Of a case's routes, the one that is worked is given in full.
            let track = self.derived.iter().find(|(key, _)| *key == "track").and_then(|(_, track)| track.as_u64());
            let track = track.or_else(|| self.tree.at("track")?.text()?.parse().ok()).filter(|_| path == "tracks");
            if let Some(index) = track.map(|track| track as usize - 1).filter(|index| *index < items.len()) {
                self.add_keys(&format!("{path}.{index}."), schema, &items[index]);
            }
            return;
        }
        for (index, item) in items.iter().enumerate().take(MOST_ITEMS) {
            let path = format!("{path}.{index}");
            match is_nested(item) {
                true => self.add_keys(&format!("{path}."), schema, item),
                false => self.push(&path, schema, None, describe(name, schema, item)),
            }
        }
        if items.len() > MOST_ITEMS {
            self.push(path, schema, None, text!("and-more", count = items.len() - MOST_ITEMS));
        }
    }

    /// A study's map of the scenario's keys.
    fn add_changes(&mut self, path: &str, schema: &Value, changes: &serde_json::Map<String, Value>) {
        for (key, value) in changes {
            let Some((_, name, own)) = varied_key(key) else { continue };
            let labels = self.kind.label(path).into_iter().chain([super::labels::varied_label(key)]);
            self.push(path, schema, Some(Text::List(labels.collect(), ": ")), describe(name, own, value));
            // Each entry has its own source, and a dotted key cannot be named in a path.
            let is_example = self.tree.at(path).and_then(|map| map.child(key)?.example_in()).is_some();
            if let Some(row) = self.rows.last_mut().filter(|row| row.origin == "example" && !is_example) {
                row.origin = "given";
            }
        }
    }

    fn add_keys(&mut self, prefix: &str, schema: &'static Value, keys: &Value) {
        for (name, schema) in inner_keys(schema) {
            let (path, value) = (format!("{prefix}{name}"), &keys[name]);
            if self.unused.iter().any(|unused| is_within(&path, unused)) {
                continue;
            }
            if let Some((_, value)) = self.derived.iter().find(|(derived, _)| *derived == path) {
                let (label, value) = (self.kind.label(&path).unwrap_or("".into()), describe(name, schema, value));
                self.rows.push(UsedInput { key: path, label, value, origin: "derived" });
                continue;
            }
            let is_idle = self.idle.iter().any(|idle| is_within(&path, idle));
            if is_idle || !is_stated(value) || ABOUT_SOURCES.contains(&path.as_str()) {
                continue;
            }
            let is_section = forms(schema).len() == 1 && forms(schema)[0].get("properties").is_some();
            match value {
                Value::Object(_) if is_section => self.add_keys(&format!("{path}."), schema, value),
                Value::Object(changes)
                    if changes.keys().all(|key| varied_key(key).is_some()) && self.kind == Kind::Study =>
                {
                    self.add_changes(&path, schema, changes)
                }
                Value::Array(items) if items.iter().all(Value::is_object) => {
                    self.add_records(&path, (name, schema), items)
                }
                _ => self.push(&path, schema, None, describe(name, schema, value)),
            }
        }
    }
}

impl Provenance {
    /// `unused` are the keys that this command has no use for. `varied` are those that variants change, and which may
    /// so wake a key that is idle here.
    pub fn used(&self, unused: &[String], varied: &[String]) -> Vec<UsedInput> {
        let Some((kind, tree, resolved)) = &self.keys else { return Vec::new() };
        let is_varied = |path: &str| varied.iter().any(|key| is_within(key, path) || is_within(path, key));
        let idle = self.idle.iter().filter(|idle| !is_varied(&idle.cause)).map(|idle| idle.path.as_str()).collect();
        let mut lister = Lister { kind: *kind, tree, unused, idle, derived: &self.derived, rows: Vec::new() };
        lister.add_keys("", kind.schema(), resolved);
        lister.rows
    }

    /// Those of the [`used`](Self::used) inputs, and of the files that it names, which are still an example's.
    pub fn example_values(&self, unused: &[String], varied: &[String]) -> Vec<ExampleValue> {
        let mut values = Vec::new();
        if let Some((_, tree, _)) = self.keys.as_ref().filter(|(_, tree, _)| tree.example_in().is_some()) {
            let rows = self.used(unused, varied).into_iter().filter(|row| row.origin == "example");
            values.extend(rows.map(|row| ExampleValue {
                file: tree.source.label.clone(),
                key: row.key,
                label: row.label,
            }));
        }
        [values, self.named_examples.clone()].concat()
    }

    /// The words that came from built-in files, and so are ours to translate.
    pub fn built_in_words(&self) -> HashSet<&str> {
        self.keys.as_ref().map(|(_, tree, _)| tree.built_in_words()).unwrap_or_default()
    }
}

impl Node {
    /// Those that an example left count too.
    pub fn built_in_words(&self) -> HashSet<&str> {
        let (mut words, mut nodes) = (HashSet::new(), vec![self]);
        while let Some(node) = nodes.pop() {
            let is_built_in = matches!(node.source.location, Some(Location::Builtin(_)));
            words.extend(node.text().filter(|_| is_built_in || node.source.example_in.is_some()));
            nodes.extend(node.items().iter().chain(node.entries().iter().map(|(_, inner)| inner)));
        }
        words
    }
}
