//! The JSON Schemas that editors get. They accept what the reader accepts of each key on its own.

use serde_json::{Value, json};

use super::Kind;
use super::number::{NO, YES};
use super::yaml::conform::{Bounds, UNBOUNDED, has_type, narrow};
use crate::language::Language;

/// A number that a YAML parser takes for text, such as `2,5`, `1 200` or `1e3`. Its range cannot be checked.
const NUMBER: &str = "^\\s*[-+−–]?([0-9][0-9 \u{a0}\u{202f}'’_.,]*|[.,][0-9]+)([eE][-+]?[0-9]+)?\\s*$";
const WHOLE_NUMBER: &str = "^\\s*[-+−–]?[0-9]+([ \u{a0}\u{202f}'’_,][0-9]{3})*([.,]0*)?([eE]\\+?[0-9]+)?\\s*$";

/// Any of these words, in any letter case, and with a space or a hyphen for an underscore.
fn any_spelling<'a>(words: impl Iterator<Item = &'a str>) -> String {
    let letter = |letter: char| match letter {
        '_' => "[-_ ]".to_owned(),
        _ if letter.is_alphabetic() => format!("[{letter}{}]", letter.to_uppercase()),
        _ => format!("[{letter}]"),
    };
    format!(
        "^\\s*({})\\s*$",
        words.map(|word| word.chars().map(letter).collect::<String>()).collect::<Vec<_>>().join("|")
    )
}

/// A declaration's schema as the reader applies it. A `partial` map may lack keys that the file it extends has.
fn as_read(declared: &Value, inherited: Bounds, may_be_null: bool, partial: bool) -> Value {
    let (Some(mut schema), bounds) = (declared.as_object().cloned(), narrow(declared, inherited)) else {
        return declared.clone();
    };
    for key in ["format", "type", "enum"].into_iter().chain(crate::settings::marks::ENTRIES) {
        schema.shift_remove(key);
    }
    let (mut schema, null) = (Value::Object(schema), may_be_null.then_some("null"));
    let types = |names: &[&str]| names.iter().copied().chain(null).collect::<Value>();
    if let Some(forms) = declared["anyOf"].as_array() {
        let forms =
            forms.iter().filter(|form| form["type"] != "null").map(|form| as_read(form, bounds, false, partial));
        schema["anyOf"] = forms.chain(null.map(|_| json!({"type": "null"}))).collect();
    } else if let Some(words) = declared["enum"].as_array() {
        let words = || words.iter().filter_map(Value::as_str);
        schema["anyOf"] = json!([{"enum": words().collect::<Value>()}, {"type": types(&["string"]), "pattern": any_spelling(words())}]);
    } else if has_type(declared, "object") {
        schema["type"] = types(&["object"]);
        let is_required =
            |key: &str| !partial && declared["required"].as_array().is_some_and(|keys| keys.contains(&key.into()));
        for (key, own) in declared["properties"].as_object().into_iter().flatten() {
            schema["properties"][key] = as_read(own, bounds, !is_required(key), partial);
        }
        if let Some(free) = declared.get("additionalProperties") {
            schema["additionalProperties"] = as_read(free, bounds, true, partial);
        }
        schema.as_object_mut().filter(|_| partial).map(|schema| schema.shift_remove("required"));
    } else if has_type(declared, "array") {
        // A list replaces the one below it, so its items are always whole.
        (schema["type"], schema["items"]) = (types(&["array"]), as_read(&declared["items"], bounds, false, false));
    } else if has_type(declared, "boolean") {
        let spelled = json!({"type": types(&["string"]), "pattern": any_spelling(YES.iter().chain(NO).copied())});
        schema["anyOf"] = json!([{"type": "boolean"}, {"enum": [0, 1]}, spelled]);
    } else if has_type(declared, "string") {
        schema["type"] = types(&["string", "number", "boolean"]);
    } else if let Some((name, pattern)) =
        [("integer", WHOLE_NUMBER), ("number", NUMBER)].into_iter().find(|own| has_type(declared, own.0))
    {
        (schema["type"], schema["pattern"]) = (types(&[name, "string"]), pattern.into());
        let most = if name == "integer" && bounds.1.is_infinite() {
            u64::MAX.into()
        } else {
            super::yaml::node::json_number(bounds.1)
        };
        for (key, bound) in [("minimum", super::yaml::node::json_number(bounds.0)), ("maximum", most)]
            .into_iter()
            .filter(|own| own.1.is_number())
        {
            schema[key] = bound;
        }
    }
    schema
}

/// A kind's schema as a whole file has it, with the keys that every file may have.
pub fn file_schema(kind: Kind, language: Language) -> Value {
    let declared = kind.schema_in(language);
    let [mut schema, mut whole] = [true, false].map(|partial| {
        let mut schema = as_read(&declared, UNBOUNDED, false, partial);
        schema["properties"]["format"] = json!({"enum": [1, "1"], "description": "The version of the file format."});
        schema["properties"]["extends"] = json!({"type": ["string", "null"], "description": "A file or a built-in name that this file is laid over."});
        schema["properties"]["example"] = json!({
            "type": ["object", "null"],
            "description": "The built-in file that this one began as. Its values count as examples until they are changed or confirmed.",
            "properties": {"name": {"type": "string"}, "confirmed": {"type": ["array", "null"], "items": {"type": "string"}}},
            "required": ["name"],
            "additionalProperties": false,
        });
        schema["properties"]["$schema"] = json!({"description": "For editors; it is not read."});
        schema
    });
    whole.as_object_mut().map(|whole| whole.shift_remove("$schema"));
    schema["required"] = json!(["format"]);
    (schema["if"], schema["else"]) =
        (json!({"required": ["extends"], "properties": {"extends": {"type": "string"}}}), whole);
    schema
}
