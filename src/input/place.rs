//! A place in a file of some kind: which key it is, and what it takes.

use serde_json::Value;

use super::described::varied_key;
use super::labels::{inner_keys, varied_label};
use super::yaml::conform::{Bounds, UNBOUNDED, narrow};
use super::{Kind, forms};
use crate::language::Text;

/// These parts of an amount or of a grid have the unit of the key that they are in.
const PARTS: [&str; 7] = ["mean", "min", "max", "observed", "from", "to", "step"];

/// What a study gives for a key of its scenario.
#[derive(Clone, Copy, PartialEq)]
pub enum Given {
    Value,
    /// A range to tune, to doubt or to sample.
    Spread,
    /// The values of a grid.
    Levels,
}

#[derive(Clone, Copy)]
pub struct Place {
    pub name: &'static str,
    pub schema: &'static Value,
    pub bounds: Bounds,
    /// None outside a study's maps of keys.
    pub given: Option<Given>,
}

impl Place {
    pub fn root(kind: Kind) -> Self {
        Self { name: "", schema: kind.schema(), bounds: UNBOUNDED, given: None }
    }

    pub fn at(kind: Kind, steps: &[impl AsRef<str>]) -> Option<Self> {
        steps.iter().try_fold(Self::root(kind), |place, step| place.inner(step.as_ref()))
    }

    /// For one of a study's maps of keys, what it gives for each.
    pub fn gives(self) -> Option<Given> {
        let is_map = forms(self.schema).iter().any(|form| form["additionalProperties"] == true);
        match self.name {
            _ if !is_map => None,
            "tune" | "doubts" | "ranges" => Some(Given::Spread),
            "vary" => Some(Given::Levels),
            _ => Some(Given::Value),
        }
    }

    /// A list's items have the place of the list.
    pub fn inner(self, step: &str) -> Option<Self> {
        let of = |name, schema: &'static Value, outer, given| Self {
            name,
            schema,
            bounds: narrow(forms(schema)[0], narrow(schema, outer)),
            given,
        };
        if let Some(given) = self.gives() {
            return varied_key(step).map(|(_, name, schema)| of(name, schema, UNBOUNDED, Some(given)));
        }
        if step.parse::<usize>().is_ok() || PARTS.contains(&step) {
            return Some(self);
        }
        let (name, schema) = inner_keys(self.schema).find(|(name, _)| *name == step)?;
        Some(of(name.as_str(), schema, self.bounds, self.given))
    }
}

/// The label of a place, also inside a study's maps of keys.
pub fn label(kind: Kind, steps: &[String]) -> Option<Text> {
    let is_map = |count: &usize| Place::at(kind, &steps[..*count]).and_then(Place::gives).is_some();
    match (1..steps.len()).find(is_map) {
        Some(count) => {
            let labels = vec![kind.label(&steps[..count].join("."))?, varied_label(&steps[count..].join("."))];
            Some(Text::List(labels, ": "))
        }
        None => kind.label(&steps.join(".")),
    }
}
