//! Laying one tree over another: `extends`, `--set`, and a study's variants.

use std::sync::Arc;

use super::node::Source;
use crate::error::{Fault, InputError, Problem, Warning};
use crate::input::{Node, Shape, yaml};

/// The keys of each form that an amount can take. Forms replace each other; they do not mix.
const AMOUNT_FORMS: [&[&str]; 3] = [&["mean", "cv"], &["min", "max"], &["observed"]];

fn amount_form(node: &Node) -> Option<usize> {
    let keys = node.entries();
    AMOUNT_FORMS.iter().position(|form| !keys.is_empty() && keys.iter().all(|(key, _)| form.contains(&key.as_str())))
}

/// Maps merge key by key; anything else is replaced.
pub fn lay(under: &Node, over: &Node) -> Node {
    let (Shape::Map(base), Shape::Map(top)) = (&under.shape, &over.shape) else { return over.clone() };
    // No file has maps this large, and the checks that follow will say so.
    if amount_form(under).zip(amount_form(over)).is_some_and(|(a, b)| a != b) || base.len().max(top.len()) > 1000 {
        return over.clone();
    }
    let mut entries = base.to_vec();
    for (key, node) in top.iter() {
        match entries.iter_mut().find(|(own, _)| own == key) {
            Some((_, own)) => *own = lay(own, node),
            None => entries.push((key.clone(), node.clone())),
        }
    }
    over.with_shape(Shape::Map(Arc::new(entries)))
}

/// A value for one dotted key.
#[derive(Clone, Debug)]
pub struct Override {
    pub path: String,
    pub value: Node,
}

impl Override {
    /// Reads `key.path=value`, where the value is YAML.
    pub fn parse(typed: &str, warnings: &mut Vec<Warning>) -> Result<Self, InputError> {
        let malformed = || Problem::new("--set", 0, typed, Fault::MalformedSet);
        let (path, value) = typed.split_once('=').ok_or_else(malformed)?;
        let source = Arc::new(Source { label: "--set".into(), layer: i32::MAX, ..Source::default() });
        let value = yaml::parse(value, source, warnings)?;
        if matches!(value.shape, Shape::Null) && typed.trim_end().ends_with('=') {
            return Err(Problem::new("--set", 0, path, Fault::SetWithoutValue).into());
        }
        Ok(Self::new(path, Node { line: 0, ..value }))
    }

    pub fn new(path: &str, value: Node) -> Self {
        Self { path: path.trim().replace('[', ".").replace(']', ""), value }
    }

    pub fn apply(&self, tree: &Node) -> Result<Node, Problem> {
        let keys: Vec<&str> = self.path.split('.').collect();
        if keys.len() > 16 || keys.iter().any(|key| key.is_empty()) {
            return Err(self.value.problem(&self.path, Fault::NotAKeyPath));
        }
        self.place(tree, &keys)
    }

    fn place(&self, node: &Node, keys: &[&str]) -> Result<Node, Problem> {
        let Some((key, deeper)) = keys.split_first() else { return Ok(lay(node, &self.value)) };
        if let Shape::List(items) = &node.shape {
            let outside =
                || self.value.problem(&self.path, Fault::NoSuchItem { key: key.to_string(), count: items.len() });
            let index = key.parse::<usize>().ok().filter(|index| *index < items.len()).ok_or_else(outside)?;
            let mut items = items.to_vec();
            items[index] = self.place(&items[index], deeper)?;
            return Ok(node.with_shape(Shape::List(Arc::new(items))));
        }
        let absent = self.value.with_shape(Shape::Null);
        let child = self.place(node.child(key).unwrap_or(&absent), deeper)?;
        let single = self.value.with_shape(Shape::Map(Arc::new(vec![((*key).to_owned(), child.clone())])));
        if !matches!(node.shape, Shape::Map(_))
            || amount_form(node).zip(amount_form(&single)).is_some_and(|(a, b)| a != b)
        {
            return Ok(single);
        }
        let mut entries = node.entries().to_vec();
        match entries.iter_mut().find(|(own, _)| own == key) {
            Some((_, own)) => *own = child,
            None => entries.push(((*key).to_owned(), child)),
        }
        Ok(node.with_shape(Shape::Map(Arc::new(entries))))
    }
}
