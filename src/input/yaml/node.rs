//! A YAML tree in which every value remembers its file and line.

use std::sync::Arc;

use crate::error::{Fault, Problem};
use crate::input::Location;
use crate::input::number::{Reading, read_number};

#[derive(Clone, Debug, Default)]
pub struct Source {
    /// What errors call it.
    pub label: String,
    /// Paths in it are relative to this; none for the command line.
    pub location: Option<Location>,
    /// A value from a higher layer was laid over those from lower ones.
    pub layer: i32,
    /// For a value that is still an example's: the file that says so.
    pub example_in: Option<Location>,
}

#[derive(Clone, Debug)]
pub enum Shape {
    Null,
    Scalar(Arc<str>),
    List(Arc<Vec<Node>>),
    Map(Arc<Vec<(String, Node)>>),
}

#[derive(Clone, Debug)]
pub struct Node {
    pub shape: Shape,
    pub source: Arc<Source>,
    pub line: usize,
}

impl Node {
    pub fn with_shape(&self, shape: Shape) -> Self {
        Self { shape, source: self.source.clone(), line: self.line }
    }

    pub fn with_text(&self, text: &str) -> Self {
        self.with_shape(Shape::Scalar(text.into()))
    }

    pub fn text(&self) -> Option<&str> {
        if let Shape::Scalar(text) = &self.shape { Some(text) } else { None }
    }

    pub fn entries(&self) -> &[(String, Node)] {
        if let Shape::Map(entries) = &self.shape { entries } else { &[] }
    }

    pub fn items(&self) -> &[Node] {
        if let Shape::List(items) = &self.shape { items } else { &[] }
    }

    pub fn child(&self, key: &str) -> Option<&Node> {
        match &self.shape {
            Shape::List(items) => items.get(key.parse::<usize>().ok()?),
            _ => self.entries().iter().find(|(own, _)| own == key).map(|(_, child)| child),
        }
    }

    /// The value at the end of some steps, which may be null.
    pub fn along(&self, steps: &[&str]) -> Option<&Node> {
        steps.iter().try_fold(self, |node, step| node.child(step))
    }

    /// The value at a dotted path, unless it is left out.
    pub fn at(&self, path: &str) -> Option<&Node> {
        path.split('.').try_fold(self, |node, key| node.child(key)).filter(|node| !matches!(node.shape, Shape::Null))
    }

    /// The value at a dotted path, or the nearest that encloses it.
    pub fn nearest(&self, path: &str) -> &Node {
        path.split('.').try_fold(self, |node, key| node.child(key).ok_or(node)).unwrap_or_else(|node| node)
    }

    pub fn problem(&self, key: &str, fault: Fault) -> Problem {
        Problem::new(&self.source.label, self.line, key, fault)
    }

    /// The tree as JSON in which every value is text.
    pub fn as_texts(&self) -> serde_json::Value {
        match &self.shape {
            Shape::List(items) => items.iter().map(Self::as_texts).collect(),
            Shape::Map(entries) => entries.iter().map(|(key, node)| (key.clone(), node.as_texts())).collect(),
            _ => self.text().into(),
        }
    }

    /// The tree as JSON that can be written again: a value is a number only if it is spelled as one would be.
    pub fn as_written(&self) -> serde_json::Value {
        match &self.shape {
            Shape::Null => serde_json::Value::Null,
            Shape::Scalar(text) => match text.parse::<f64>().map(json_number) {
                Ok(number)
                    if number.is_number() && text.strip_suffix(".0").unwrap_or(text) == number.to_string().as_str() =>
                {
                    number
                }
                _ => text.parse::<bool>().map_or_else(|_| text.as_ref().into(), Into::into),
            },
            Shape::List(items) => items.iter().map(Self::as_written).collect(),
            Shape::Map(entries) => {
                let given = entries.iter().filter(|(_, node)| !matches!(node.shape, Shape::Null));
                given.map(|(key, node)| (key.clone(), node.as_written())).collect()
            }
        }
    }

    /// The tree as JSON, with no schema to say what its values are.
    pub fn loose(&self) -> serde_json::Value {
        match &self.shape {
            Shape::Null => serde_json::Value::Null,
            Shape::Scalar(text) => match read_number(text) {
                Some(Reading::Sure(value, _) | Reading::Either { mark: '.', decimal: value, .. })
                    if value.abs() < 9e15 =>
                {
                    json_number(value)
                }
                _ => text.as_ref().into(),
            },
            Shape::List(items) => items.iter().map(Self::loose).collect(),
            Shape::Map(entries) => entries.iter().map(|(key, node)| (key.clone(), node.loose())).collect(),
        }
    }
}

/// Whole numbers are written without a fraction.
pub fn json_number(value: f64) -> serde_json::Value {
    if value.fract() == 0.0 && value.abs() < 9e15 { (value as i64).into() } else { value.into() }
}
