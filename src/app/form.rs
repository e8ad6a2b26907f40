//! A file as a form, made from the declarations of its keys.

use serde_json::{Value, json};

use super::folder::{read, shown};
use super::problems;
use crate::error::Error;
use crate::input::manual::is_amount;
use crate::input::{
    Files, Kind, Location, Node, UNBOUNDED, forms, has_type, is_calibrated, is_listed_as_assumed, labels, narrow,
};
use crate::job::validation;
use crate::language::{Language, Text};
use crate::settings::marks::is_assumed;
use crate::settings::word;

/// The keys that come first. A kind that has few shows them all.
fn front(kind: Kind) -> &'static str {
    match kind {
        Kind::Scenario => {
            "traffic.trains_per_day traffic.wagons_per_train receiving_park.tracks receiving_park.inspection_crews \
             hump.locomotives hump.push_tracks hump.push_m hump.humping_speed_m_s sorting_park.tracks \
             sorting_park.length_m forming.locomotives forming.wagons_per_train hump.layout rolling"
        }
        Kind::Study => "scenario rates yard trains_per_day load_limit",
        Kind::Case => {
            "class humping_speed_m_s weather.temperature_c weather.wind_m_s route.design_point_m route.snow_from_m \
             route.profile route.beam_retarders"
        }
        Kind::Brief => {
            "wagons_per_day growth_per_year sorting_tracks bundles winter.mean_temperature_c winter.min_temperature_c \
             winter.wind_m_s descent retarders.first retarders.second retarders.park plan"
        }
        Kind::Rates => {
            "currency wagon_hour locomotive_hour damaged_wagon.repair point_retarder.price booster.price \
             park_retarder.price capital_charge_per_year"
        }
        _ => "",
    }
}

/// The kind of file that a key of text names.
fn named_kind(name: &str) -> Option<Kind> {
    Some(match name {
        "scenario" | "yard" => Kind::Scenario,
        "design" | "plan" => Kind::Case,
        "rates" => Kind::Rates,
        "mix" => Kind::Mix,
        "climate" => Kind::Climate,
        "wagon" => Kind::Wagon,
        "runner" | "pace_runner" => Kind::Runner,
        "retarder" | "first" | "second" | "park" => Kind::Retarder,
        _ => return None,
    })
}

fn control(schema: &Value) -> &'static str {
    let all = forms(schema);
    match all[..] {
        _ if is_amount(schema) => "amount",
        _ if all.iter().any(|form| form["properties"].get("sheet").is_some()) => "table",
        [form] if form.get("enum").is_some() => "choice",
        [form] if has_type(form, "boolean") => "flag",
        [form] if has_type(form, "string") => "text",
        [form] if has_type(form, "number") || has_type(form, "integer") => "number",
        [form] if form.get("properties").is_some() => "group",
        [form] if form["items"].get("properties").is_some() => "rows",
        _ if all.iter().any(|form| form["items"].get("properties").is_some()) => "number_or_rows",
        _ => "other",
    }
}

struct Form<'a> {
    files: &'a Files,
    kind: Kind,
    tree: Node,
    language: Language,
}

impl Form<'_> {
    /// `usual` has the defaults of these keys. The fields of a list's rows have no `prefix`, and no values of their own.
    fn fields(&self, schema: &'static Value, prefix: Option<&str>, usual: &Value) -> Value {
        let field = |(name, own): (&'static String, &'static Value)| {
            let mut field = self.declared(name, own);
            field["usual"] = usual.get(name).unwrap_or(&own["default"]).clone();
            let key = prefix.map(|prefix| format!("{prefix}{name}"));
            match (control(own), &key) {
                ("group", Some(key)) => field["fields"] = self.fields(own, Some(&format!("{key}.")), &field["usual"]),
                ("rows" | "number_or_rows", Some(_)) => field["fields"] = self.fields(own, None, &Value::Null),
                _ => {}
            }
            key.iter().for_each(|key| self.fill(&mut field, key));
            field
        };
        labels::inner_keys(schema)
            .filter(|own| !["calibrated", "calibration_verdict"].contains(&&**own.0))
            .map(field)
            .collect()
    }

    fn declared(&self, name: &'static str, schema: &'static Value) -> Value {
        let (say, form) = (|text: Text| self.language.say(&text), forms(schema)[0]);
        let (least, most) = narrow(form, narrow(schema, UNBOUNDED));
        let range = if most < 1e9 {
            Text::List(vec![Text::exact(least), Text::exact(most)], " … ")
        } else {
            Text::List(vec!["≥".into(), Text::exact(least)], " ")
        };
        let words = form["enum"].as_array().into_iter().flatten().filter_map(Value::as_str);
        json!({
            "name": name,
            "control": control(schema),
            "label": say(labels::label(name, schema)),
            "unit": labels::unit(name).map(say),
            "meaning": labels::meaning(name, schema, self.language),
            "range": most.is_finite().then(|| say(range)),
            "choices": words.map(|word| json!([word, say(Text::term("choice", word))])).collect::<Value>(),
            "names": named_kind(name).filter(|_| control(schema) == "text"),
            "assumed": is_assumed(schema),
        })
    }

    fn fill(&self, field: &mut Value, key: &str) {
        let node = self.tree.at(key);
        let is_given = node.is_some_and(|node| !matches!(node.source.location, Some(Location::Builtin(_))));
        let listed = is_listed_as_assumed(&self.tree, key);
        // A ready file spells out defaults, and they are no less assumed for that.
        let is_usual = |node: &Node| node.loose().as_f64().is_some_and(|own| Some(own) == field["usual"].as_f64());
        field["assumed"] = (listed || field["assumed"] == true && (!is_given || node.is_some_and(is_usual))).into();
        field["calibrated"] = is_calibrated(&self.tree, key).into();
        field["key"] = key.into();
        field["full_label"] = self.kind.label(key).map(|label| self.language.say(&label)).into();
        field["is_set"] = node.is_some().into();
        field["value"] = node.filter(|_| field["control"] != "group").map_or(Value::Null, Node::as_written);
        let names_file = field["control"] == "table" || field["names"].is_string() || key == "traffic.consists";
        let named = node.filter(|_| names_file).map(|node| node.at("file").unwrap_or(node));
        if let Some(Ok(Location::File(path))) =
            named.and_then(|node| Some(self.files.locate(None, node.text()?, node.source.location.as_ref())))
        {
            field["file"] = shown(&path).into();
        }
    }
}

/// A file that cannot be parsed has no fields, and is mended in its text.
pub fn form(name: &str, language: Language) -> Result<Value, Error> {
    let ((text, version), files, location) = (read(name)?, Files::default(), Location::File(name.into()));
    let mut answer = json!({"file": name, "text": text, "version": version, "fields": [], "front": [], "problems": [], "warnings": [], "warning_codes": []});
    if let Ok(kind) = files.kind_of(&location) {
        let form = Form { files: &files, kind, tree: files.tree(&location, kind)?.0, language };
        answer["kind"] = word(kind).into();
        answer["fields"] = form.fields(kind.schema(), Some(""), &Value::Null);
        answer["front"] = front(kind).split_whitespace().collect();
    }
    match validation::document(files, name, &[], None) {
        Ok(valid) => super::add_warnings(&mut answer, &valid.provenance.warnings, language),
        Err(error) => answer["problems"] = problems(&error.into(), language),
    }
    Ok(answer)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_has_a_form_in_every_language() {
        let (files, tree) = (Files::default(), crate::input::edit::read("{}").unwrap());
        for (&kind, language) in Kind::all().iter().flat_map(|kind| [Language::Uk, Language::Ru].map(|own| (kind, own)))
        {
            let fields = Form { files: &files, kind, tree: tree.clone(), language }
                .fields(kind.schema(), Some(""), &Value::Null)
                .to_string();
            assert!(!fields.contains("\"choice-") && fields.contains("\"label\""));
            assert!(front(kind).split_whitespace().all(|key| fields.contains(&format!("\"key\":\"{key}\""))));
        }
    }
}
