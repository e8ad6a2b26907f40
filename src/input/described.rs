//! A key's value in words, with no key and no English in it but the user's own.

use serde_json::Value;

use super::Kind;
use super::labels::{inner_keys, label, unit};
use super::yaml::conform::forms;
use crate::language::{Language, Text, built_in_title, known_name};

/// A longer list is cut short.
const MOST_ITEMS: usize = 40;
/// The keys that take a catalogue name or a file.
const REFERENCES: [&str; 16] = [
    "climate",
    "design",
    "first",
    "followed_by",
    "mix",
    "pace_runner",
    "park",
    "plan",
    "rates",
    "retarder",
    "runner",
    "runners",
    "scenario",
    "second",
    "wagon",
    "yard",
];

fn word(name: &str, schema: &Value, word: &str) -> Text {
    let is_among = |form: &Value| form["enum"].as_array().is_some_and(|words| words.iter().any(|own| own == word));
    let is_choice = forms(schema).into_iter().any(|form| is_among(form) || is_among(&form["items"]));
    let known = match name {
        _ if is_choice => Language::term("choice", word),
        _ if REFERENCES.contains(&name) => built_in_title(word).or_else(|| Language::term("choice", word)),
        "metric" | "pareto" => Language::term("metric", word).or_else(|| Language::term("column", word)),
        _ => None,
    };
    known.unwrap_or_else(|| word.into())
}

/// A study keeps the values that it varies as they were typed, whatever the key takes.
fn typed_figure(schema: &Value, typed: &str) -> Option<Value> {
    let takes = |kind: &str| {
        let is_among = |form: &Value| form["type"].as_array().is_some_and(|kinds| kinds.iter().any(|own| own == kind));
        forms(schema).into_iter().any(|form| form["type"] == kind || is_among(form))
    };
    serde_json::from_str(typed).ok().filter(|figure: &Value| match figure {
        Value::Bool(_) => takes("boolean"),
        Value::Number(_) => takes("number") || takes("integer"),
        _ => false,
    })
}

/// A study sets and varies the keys of a scenario or of a case.
pub fn varied_key(path: &str) -> Option<(Kind, &'static str, &'static Value)> {
    let dotted = path.replace('[', ".").replace(']', "");
    let of_kind = |kind: Kind| kind.key_at(&dotted).map(|(name, schema)| (kind, name, schema));
    of_kind(Kind::Scenario).or_else(|| of_kind(Kind::Case))
}

/// One entry of a map, or of a key that has keys of its own.
fn entry(outer: (&'static str, &'static Value), key: &str, value: &Value) -> Text {
    if let Some((name, schema)) = inner_keys(outer.1).find(|(name, _)| *name == key) {
        // A place's or a runner's name may be one that the product gave.
        let described = match value.as_str().filter(|_| name == "name") {
            Some(name) => known_name(name),
            None => describe(name, schema, value),
        };
        let with_unit = Text::List([described].into_iter().chain(unit(name)).collect(), " ");
        return Text::List(vec![label(name, schema), with_unit], " ");
    }
    let (named, described) = match (Language::term("range", key), varied_key(key)) {
        (Some(end), _) => (end, describe(outer.0, outer.1, value)),
        _ if outer.0 == "columns" => {
            (Language::term("meaning", key).unwrap_or(key.into()), describe("", outer.1, value))
        }
        (None, Some((kind, name, schema))) if outer.0 != "braking_m" => {
            (kind.label(&key.replace('[', ".").replace(']', "")).unwrap_or(key.into()), describe(name, schema, value))
        }
        _ => (known_name(key), describe("", &Value::Null, value)),
    };
    Text::List(vec![named, described], " ")
}

fn is_empty(value: &Value) -> bool {
    value.is_null() || value == "" || value.as_array().is_some_and(Vec::is_empty)
}

/// Whether it says anything.
pub fn is_stated(value: &Value) -> bool {
    !is_empty(value) && !value.as_object().is_some_and(serde_json::Map::is_empty)
}

/// The value of the key `name`, which has this schema.
pub fn describe(name: &'static str, schema: &'static Value, value: &Value) -> Text {
    let inner = |value: &Value, text: Text| {
        if value.is_array() || value.is_object() { text!("in-brackets", inside = text) } else { text }
    };
    match value {
        Value::Null => text!("word-none"),
        Value::Bool(yes) => Text::term("word", if *yes { "yes" } else { "no" }),
        // A seed or a year is no quantity, and takes no spaces between its thousands.
        Value::Number(number) if ["seed", "year"].contains(&name) => number.to_string().into(),
        Value::Number(number) => Text::exact(number.as_f64().unwrap_or(f64::NAN)),
        Value::String(typed) => match typed_figure(schema, typed) {
            Some(figure) => describe(name, schema, &figure),
            None => word(name, schema, typed),
        },
        Value::Array(items) => {
            let described = items.iter().take(MOST_ITEMS).map(|item| inner(item, describe(name, schema, item)));
            let more = (items.len() > MOST_ITEMS).then(|| text!("and-more", count = items.len() - MOST_ITEMS));
            Text::List(described.chain(more).collect(), "; ")
        }
        Value::Object(entries) => {
            let stated = entries.iter().filter(|(_, value)| is_stated(value));
            Text::List(stated.map(|(key, value)| entry((name, schema), key, value)).collect(), "; ")
        }
    }
}

/// `key = value`, for a value as a variant's name or a warning types it.
pub fn setting(kind: Kind, path: &str, typed: &str) -> Option<Text> {
    let (name, schema) = kind.key_at(path)?;
    // A list of records has no short words.
    if typed.starts_with("[{") {
        return kind.label(path);
    }
    let as_yaml = || super::edit::read(typed).ok().filter(|_| typed.starts_with(['{', '['])).map(|node| node.loose());
    let value = serde_json::from_str(typed).ok().or_else(as_yaml).unwrap_or_else(|| Value::from(typed));
    Some(Text::List(vec![kind.label(path)?, describe(name, schema, &value)], " = "))
}

/// A variant's name, with a label for each `key=value` in it. `keys` are those that its study sets.
pub fn variant_name(name: &str, keys: &[String]) -> Text {
    let part = |part: &str| {
        let (short, typed) = part.split_once('=')?;
        let mut matching = keys.iter().filter(|key| format!(".{key}").ends_with(&format!(".{short}")));
        let key = matching.next().filter(|_| matching.next().is_none())?.replace('[', ".").replace(']', "");
        setting(varied_key(&key)?.0, &key, typed)
    };
    match name {
        "baseline" => text!("name-of-baseline"),
        _ => Text::list(name.split(", ").map(|own| part(own).unwrap_or_else(|| own.into()))),
    }
}
