//! Where a result's input came from, and what each of its keys was.

use std::sync::Arc;

use serde_json::Value;
use sha2::{Digest, Sha256};

use super::examples::ExampleValue;
use super::used::Idle;
use super::yaml::conform::forms;
use super::{Kind, Location, Node, Reading};
use crate::error::Warning;
use crate::settings::marks::is_assumed;

/// SHA-256 of a value's JSON.
pub fn digest(value: &impl serde::Serialize) -> String {
    digest_of_bytes(&serde_json::to_vec(value).unwrap_or_default())
}

pub fn digest_of_bytes(bytes: &[u8]) -> String {
    in_hex(&Sha256::digest(bytes))
}

/// The same, without holding all the bytes in memory.
pub fn digest_of_reader(mut reader: impl std::io::Read) -> std::io::Result<String> {
    let (mut hash, mut buffer) = (Sha256::new(), vec![0; 1 << 16]);
    while let count @ 1.. = reader.read(&mut buffer)? {
        hash.update(&buffer[..count]);
    }
    Ok(in_hex(&hash.finalize()))
}

fn in_hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

/// Where a result's input came from.
#[derive(Clone, Debug, Default)]
pub struct Provenance {
    pub name: String,
    /// Of the keys with their defaults, and of everything that they name.
    pub hash: String,
    pub warnings: Vec<Warning>,
    /// The kind, the keys as given, and the keys with their defaults.
    pub keys: Option<(Kind, Node, Value)>,
    /// Of the tables that it is or names.
    pub readings: Vec<Arc<Reading>>,
    pub idle: Vec<Idle>,
    /// What stands in for keys that are left out, or that a table replaces.
    pub derived: Vec<(&'static str, Value)>,
    /// Those of the files that it names.
    pub named_examples: Vec<ExampleValue>,
}

/// An input that has passed every check.
#[derive(Clone, Debug)]
pub struct Checked<T> {
    pub value: T,
    pub provenance: Provenance,
}

impl<T> Checked<T> {
    pub fn map<U>(self, change: impl FnOnce(T) -> U) -> Checked<U> {
        Checked { value: change(self.value), provenance: self.provenance }
    }
}

impl Provenance {
    /// Each key with its value as a file would have it.
    pub fn rows(&self) -> Vec<(String, String)> {
        let mut rows = Vec::new();
        if let Some((kind, _, resolved)) = &self.keys {
            list_rows(resolved, kind.schema(), "", &mut rows);
        }
        rows
    }
}

/// Whether a key is in the file's `calibrated`, and no later layer has changed it.
pub fn is_calibrated(tree: &Node, path: &str) -> bool {
    let listed = tree.at("calibrated").into_iter().flat_map(Node::items).find(|name| name.text() == Some(path));
    listed.zip(tree.at(path)).is_some_and(|(name, own)| own.source.layer <= name.source.layer)
}

/// Whether a key, or the section that holds it, is in the file's `assumed`, and no later layer has changed it.
pub fn is_listed_as_assumed(tree: &Node, path: &str) -> bool {
    let mut names = tree.at("assumed").into_iter().flat_map(Node::items);
    let Some(listed) = names.find(|name| name.text() == path.split('.').next()) else { return false };
    let mut nodes = Vec::from_iter(tree.at(path));
    while let Some(node) = nodes.pop() {
        if node.entries().is_empty() && node.source.layer <= listed.source.layer {
            return true;
        }
        nodes.extend(node.entries().iter().map(|(_, inner)| inner));
    }
    tree.at(path).is_none()
}

/// Where a key's value came from: `given`, `example`, `calibrated`, `built_in`, `default` or `assumed`.
pub(super) fn origin(tree: &Node, path: &str, schema: &Value) -> &'static str {
    let is_built_in = tree.at(path).map(|node| matches!(node.source.location, Some(Location::Builtin(_))));
    match is_built_in {
        _ if path != "name" && tree.at(path).and_then(Node::example_in).is_some() => "example",
        _ if is_listed_as_assumed(tree, path) => "assumed",
        _ if is_calibrated(tree, path) => "calibrated",
        Some(false) => "given",
        _ if is_assumed(schema) => "assumed",
        Some(true) => "built_in",
        None => "default",
    }
}

fn list_rows(value: &Value, schema: &Value, path: &str, rows: &mut Vec<(String, String)>) {
    for (key, value) in value.as_object().into_iter().flatten() {
        let Some(schema) = forms(schema).into_iter().find_map(|form| form["properties"].get(key)) else { continue };
        let path = format!("{path}{key}");
        if value.is_object() && forms(schema).len() == 1 && forms(schema)[0].get("properties").is_some() {
            list_rows(value, schema, &format!("{path}."), rows);
            continue;
        }
        let text = super::yaml::flow(value);
        if !value.is_null() && path != "calibrated" && !["[]", "{}", "''"].contains(&text.as_str()) {
            let value = value.as_str().map_or_else(
                || if text.len() > 600 { format!("{} …", text.chars().take(400).collect::<String>()) } else { text },
                str::to_owned,
            );
            rows.push((path, value));
        }
    }
}
