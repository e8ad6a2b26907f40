//! A file as a form, made from the declarations of its keys.

use serde_json::{Value, json};

use super::folder::{read, shown};
use super::problems;
use crate::error::Error;
use crate::input::described::describe;
use crate::input::entered::named_kind;
use crate::input::manual::is_amount;
use crate::input::place::{Given, Place};
use crate::input::{
    Files, Kind, Location, Node, Provenance, UNBOUNDED, forms, has_type, is_calibrated, is_listed_as_assumed, labels,
    narrow,
};
use crate::job::validation;
use crate::language::{Language, Text, translated_built_in};
use crate::report::Wording;
use crate::report::table::label;
use crate::settings::marks::is_assumed;
use crate::settings::word;
use crate::stats::METRICS;

/// The items of the economics that a study may aim at.
const MONEY_AIMS: [&str; 5] =
    ["net_saving", "net_present_value", "payback_years", "internal_rate_of_return", "extra_capital"];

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

pub fn control(schema: &Value) -> &'static str {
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
    /// The keys of the user's file that this one extends.
    base: Option<Node>,
    /// None unless the file is valid.
    checked: Option<&'a Provenance>,
    language: Language,
}

impl Form<'_> {
    /// `usual` has the defaults of these keys. The fields of a list's rows have no `prefix`, and no values of their own.
    fn fields(&self, schema: &'static Value, prefix: Option<&str>, usual: &Value) -> Value {
        let field = |(name, own): (&'static String, &'static Value)| {
            let mut field = self.declared(name, own);
            field["usual"] = usual.get(name).unwrap_or(&own["default"]).clone();
            let key = prefix.map(|prefix| format!("{prefix}{name}"));
            match control(own) {
                "group" => {
                    field["fields"] =
                        self.fields(own, key.as_ref().map(|key| format!("{key}.")).as_deref(), &field["usual"])
                }
                "rows" | "number_or_rows" => field["fields"] = self.fields(own, None, &Value::Null),
                _ => {}
            }
            if let Some(key) = &key {
                self.fill(&mut field, key);
                self.add_standing(&mut field, key, (name, own));
            }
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
        let item = if has_type(form, "array") { forms(&form["items"])[0] } else { form };
        let words = item["enum"].as_array().into_iter().flatten().filter_map(Value::as_str);
        let mut choices = Vec::from_iter(words.map(|word| json!([word, say(Text::term("choice", word))])));
        if ["metric", "pareto"].contains(&name) {
            let aims = MONEY_AIMS.into_iter().chain(METRICS.iter().map(|metric| metric.name));
            choices.extend(aims.map(|aim| json!([aim, say(label(aim))])));
        }
        let gives = Place { name, schema, bounds: UNBOUNDED, given: None }.gives().map(|given| match given {
            Given::Value => "value",
            Given::Spread => "spread",
            Given::Levels => "levels",
        });
        let meaning = labels::meaning(name, schema, self.language);
        json!({
            "name": name,
            "control": control(schema),
            "label": say(labels::label(name, schema)),
            "unit": labels::unit(name).map(say),
            "plain_meaning": self.wording().without_keys(&meaning),
            "meaning": meaning,
            "is_list": has_type(form, "array"),
            "gives": gives,
            "range": most.is_finite().then(|| say(range)),
            "choices": choices,
            "names": named_kind(name).filter(|_| has_type(item, "string") && item.get("enum").is_none()),
            "assumed": is_assumed(schema),
        })
    }

    fn wording(&self) -> Wording<'static> {
        Wording::of_kinds(self.language, &[self.kind])
    }

    /// Whose the value is, and whether it has any effect.
    fn add_standing(&self, field: &mut Value, key: &str, (name, schema): (&'static str, &'static Value)) {
        let (node, say) = (self.tree.at(key), |text: Text| self.language.say(&text));
        let is_example = |node: &Node| node.example_in().is_some();
        field["is_example"] = (key != "name" && node.is_some_and(is_example)).into();
        if field["fields"].is_array() && field["control"] != "group" {
            field["example_rows"] = node.into_iter().flat_map(Node::items).map(is_example).collect();
        }
        if let Some(base) = self.base.as_ref().filter(|_| field["control"] != "group" && key != "name") {
            let [own, under] = [node, base.at(key)].map(|node| node.map_or(Value::Null, Node::as_written));
            let under_text = if under.is_null() { text!("app-usual") } else { describe(name, schema, &under) };
            field["in_base"] = (own != under).then(|| say(under_text)).into();
        }
        let Some(checked) = self.checked else { return };
        let derived = checked.derived.iter().find(|(derived, _)| *derived == key);
        field["derived"] = derived.map(|(_, value)| value.clone()).into();
        let is_within = |outer: &str| format!("{key}.").starts_with(&format!("{outer}."));
        let idle = checked.idle.iter().find(|idle| is_within(&idle.path) && !is_within(&idle.cause));
        field["idle_for"] = idle.and_then(|idle| self.kind.label(&idle.cause)).map(say).into();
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

/// The user's file that this one extends.
pub fn base_of(files: &Files, name: &str, kind: Kind) -> Option<Location> {
    let own = crate::input::edit::read(&read(name).ok()?.0).ok()?;
    let base = files.locate(Some(kind), own.at("extends")?.text()?, Some(&Location::File(name.into()))).ok()?;
    matches!(base, Location::File(_)).then_some(base)
}

/// The translations of what a file has from a built-in one.
fn translated_words(tree: &Node, language: Language) -> Value {
    let translated = |word: &str| Some((word.to_owned(), language.say(&translated_built_in(word)?)));
    tree.built_in_words().into_iter().filter_map(translated).collect()
}

/// A file that cannot be parsed has no fields, and is mended in its text.
pub fn form(name: &str, language: Language) -> Result<Value, Error> {
    let ((text, version), files, location) = (read(name)?, Files::default(), Location::File(name.into()));
    let mut answer = json!({"file": name, "text": text, "version": version, "fields": [], "front": [], "problems": [], "warnings": [], "warning_codes": []});
    let (kind, valid) = (files.kind_of(&location).ok(), validation::document(Files::default(), name, &[], None));
    match &valid {
        Ok(valid) => super::add_warnings(&mut answer, &valid.provenance.warnings, kind, language),
        Err(error) => answer["problems"] = problems(&error.clone().into(), language),
    }
    let Some(kind) = kind else { return Ok(answer) };
    let (tree, base) = (files.tree(&location, kind)?.0, base_of(&files, name, kind));
    answer["base"] = base.as_ref().map(|base| shown(base.label().as_ref())).into();
    answer["words"] = translated_words(&tree, language);
    let base = base.and_then(|base| Some(files.tree(&base, kind).ok()?.0));
    let checked = valid.as_ref().ok().map(|valid| &valid.provenance);
    answer["kind"] = word(kind).into();
    answer["fields"] =
        Form { files: &files, kind, tree, base, checked, language }.fields(kind.schema(), Some(""), &Value::Null);
    answer["front"] = front(kind).split_whitespace().collect();
    Ok(answer)
}

/// The fields of a kind, with the values that a file or a built-in name gives them if there is one.
pub fn parameters(kind: Kind, of: Option<&str>, language: Language) -> Result<Value, Error> {
    let files = Files::default();
    let given = of.and_then(|reference| Some(files.open(kind, reference, [""; 0]).ok()?.0));
    let tree = given.map_or_else(|| crate::input::edit::read("{}"), Ok)?;
    let form = Form { files: &files, kind, tree, base: None, checked: None, language };
    Ok(
        json!({"fields": form.fields(kind.schema(), Some(""), &Value::Null), "words": translated_words(&form.tree, language)}),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_has_a_form_in_every_language() {
        for (&kind, language) in Kind::all().iter().flat_map(|kind| [Language::Uk, Language::Ru].map(|own| (kind, own)))
        {
            let fields = parameters(kind, None, language).unwrap().to_string();
            assert!(!fields.contains("\"choice-") && fields.contains("\"label\""));
            assert!(front(kind).split_whitespace().all(|key| fields.contains(&format!("\"key\":\"{key}\""))));
        }
    }
}
