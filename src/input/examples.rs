//! The values that a file took over from a built-in example, and that nobody has changed or confirmed since.
//!
//! ```yaml
//! example: {name: station, confirmed: [hump.push_m]}
//! ```

use std::sync::Arc;

use super::yaml::node::Source;
use super::{Files, Kind, Location, Node, Shape};
use crate::error::{Fault, InputError, suggest};
use crate::language::Text;

pub const CONFIRMED: &str = "example.confirmed";

/// One that a result rests on.
#[derive(Clone, Debug, PartialEq)]
pub struct ExampleValue {
    /// The file that was read, which may only extend the one with the example.
    pub file: String,
    pub key: String,
    pub label: Text,
}

struct Marker<'a> {
    file: &'a Option<Location>,
    confirmed: Vec<&'a str>,
}

impl Marker<'_> {
    fn all_marked(&self, node: &Node) -> Node {
        let shape = match &node.shape {
            Shape::List(items) => Shape::List(Arc::new(items.iter().map(|item| self.all_marked(item)).collect())),
            Shape::Map(entries) => {
                Shape::Map(Arc::new(entries.iter().map(|(key, inner)| (key.clone(), self.all_marked(inner))).collect()))
            }
            plain => plain.clone(),
        };
        let source = Source { example_in: self.file.clone(), ..Source::clone(&node.source) };
        Node { shape, source: Arc::new(source), line: node.line }
    }

    /// Rows move, so a row is told by what it holds, or else by its name.
    fn marked_row(&self, row: &Node, examples: &[Node], path: &str) -> Node {
        let (value, name) = (row.loose(), row.at("name").and_then(Node::text));
        let namesake =
            || examples.iter().find(|example| name.is_some() && example.at("name").and_then(Node::text) == name);
        let twin = examples.iter().find(|example| example.loose() == value).or_else(namesake);
        twin.map_or_else(|| row.clone(), |twin| self.marked(row, twin, path))
    }

    fn marked(&self, node: &Node, example: &Node, path: &str) -> Node {
        if self.confirmed.contains(&path) {
            return node.clone();
        }
        if !node.entries().is_empty() {
            let entry = |(key, inner): &(String, Node)| {
                let path = if path.is_empty() { key.clone() } else { format!("{path}.{key}") };
                (key.clone(), example.child(key).map_or_else(|| inner.clone(), |twin| self.marked(inner, twin, &path)))
            };
            return node.with_shape(Shape::Map(Arc::new(node.entries().iter().map(entry).collect())));
        }
        if node.items().iter().any(|item| !item.entries().is_empty()) {
            let rows = node.items().iter().map(|row| self.marked_row(row, example.items(), path));
            return node.with_shape(Shape::List(Arc::new(rows.collect())));
        }
        if node.loose() == example.loose() { self.all_marked(node) } else { node.clone() }
    }
}

impl Files {
    /// `tree` has the keys of the file `own`, laid over those that it extends.
    pub(super) fn with_examples_marked(&self, tree: Node, own: &Node, kind: Kind) -> Result<Node, InputError> {
        let Some(keys) = own.at("example") else { return Ok(tree) };
        let fail = |path: &str, fault| InputError::from(own.nearest(path).problem(path, fault));
        const KEYS: [&str; 2] = ["name", "confirmed"];
        if let Some((key, _)) = keys.entries().iter().find(|(key, _)| !KEYS.contains(&key.as_str())) {
            return Err(fail(&format!("example.{key}"), Fault::UnknownKey { advice: suggest(key, KEYS) }));
        }
        let named = keys.at("name").and_then(Node::text).and_then(|name| self.locate(Some(kind), name, None).ok());
        let Some(location @ Location::Builtin(_)) = named else {
            return Err(fail("example.name", Fault::NotAnExample));
        };
        let confirmed = own.at(CONFIRMED).into_iter().flat_map(Node::items).filter_map(Node::text).collect();
        Ok(Marker { file: &own.source.location, confirmed }.marked(&tree, &self.tree(&location, kind)?.0, ""))
    }
}

impl Node {
    /// The file that marks this value, or one inside it, as an example's. Names do not count, since no figure rests on them.
    pub fn example_in(&self) -> Option<&Location> {
        let mut inner =
            self.entries().iter().filter(|(key, _)| key != "name").map(|(_, inner)| inner).chain(self.items());
        match self.shape {
            Shape::Null => None,
            _ => self.source.example_in.as_ref().or_else(|| inner.find_map(Node::example_in)),
        }
    }
}
