//! One step of the working, and its form in the JSON.

use serde::ser::{Serialize, SerializeStruct, Serializer};

use super::formula::Formula;
use crate::language::Text;

/// Tells apart the same figure of several sections or runners. A word has the message `tag-WORD`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tag {
    Number(usize),
    Word(&'static str),
}

impl From<usize> for Tag {
    fn from(number: usize) -> Self {
        Self::Number(number)
    }
}

impl From<&'static str> for Tag {
    fn from(word: &'static str) -> Self {
        Self::Word(word)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Symbol {
    pub name: &'static str,
    pub tags: Vec<Tag>,
}

impl Symbol {
    pub fn meaning(&self) -> Text {
        Text::term("figure", self.name)
    }
}

impl std::fmt::Display for Symbol {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(self.name)?;
        self.tags.iter().try_for_each(|tag| match tag {
            Tag::Number(number) => write!(formatter, "_{number}"),
            Tag::Word(word) => write!(formatter, "_{word}"),
        })
    }
}

/// Where a step's result comes from. For any but the first, its formula is its own symbol.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Source {
    Formula,
    Given,
    Table,
    Simulation,
    Search,
    /// By the steps that were shown for another case.
    Alike,
}

#[derive(Clone, Debug)]
pub struct Step {
    pub symbol: Symbol,
    pub formula: Formula,
    pub values: Vec<(Symbol, f64)>,
    pub result: f64,
    /// The currency, for the units of its result and of its values.
    pub money: super::Money,
    pub source: Source,
    pub explains: Option<String>,
    pub remark: Option<Text>,
    pub chapter: &'static str,
    /// Of the parts that it is in, the outermost first.
    pub headings: Vec<Text>,
}

impl Serialize for Step {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let names = Vec::from_iter(self.values.iter().map(|(symbol, _)| symbol.to_string()));
        let numbers = self.values.iter().map(|(_, value)| *value);
        let values: serde_json::Value = names.iter().cloned().zip(numbers).collect();
        let title = Text::List([&self.headings[..], &[self.symbol.meaning()]].concat(), ": ");
        let mut fields = serializer.serialize_struct("Step", 10)?;
        fields.serialize_field("symbol", &self.symbol.to_string())?;
        fields.serialize_field("title", &title)?;
        fields.serialize_field("formula", &self.formula.written(&names))?;
        fields.serialize_field("values", &values)?;
        fields.serialize_field("result", &self.result)?;
        fields.serialize_field("unit", &super::unit_of(self.symbol.name, &self.money))?;
        fields.serialize_field("explains", &self.explains)?;
        fields.serialize_field("source", &self.source)?;
        fields.serialize_field("chapter", self.chapter)?;
        fields.serialize_field("remark", &self.remark)?;
        fields.end()
    }
}
