//! What people call a key, and what it means, in their language.

use std::collections::HashMap;
use std::sync::OnceLock;

use serde_json::Value;

use super::Kind;
use super::yaml::conform::forms;
use crate::language::{Language, Text};
use crate::settings::word;

/// The endings of keys that are units, the longer first.
const UNITS: [&str; 14] = ["m_s", "km_h", "n_kn", "permille", "min", "deg", "m2", "kw", "m", "h", "s", "t", "c", "n"];

/// A key's name with its English meaning.
type Declared = (&'static str, &'static str);

fn declared(name: &'static str, schema: &'static Value) -> Declared {
    (name, schema["description"].as_str().unwrap_or_default())
}

/// The keys inside a key, or inside its items.
pub fn inner_keys(schema: &Value) -> impl Iterator<Item = (&String, &Value)> {
    let own_and_items = forms(schema).into_iter().flat_map(|form| [vec![form], forms(&form["items"])].concat());
    own_and_items.filter_map(|form| form["properties"].as_object()).flatten()
}

/// Every key of every kind, under `kind.dotted.path`.
fn all_keys() -> Vec<(String, Declared)> {
    fn add(schema: &'static Value, path: &str, all: &mut Vec<(String, Declared)>) {
        for (name, own) in inner_keys(schema) {
            all.push((format!("{path}.{name}"), declared(name, own)));
            add(own, &format!("{path}.{name}"), all);
        }
    }
    let mut all = Vec::new();
    Kind::all().iter().for_each(|kind| add(kind.schema(), &word(kind), &mut all));
    all
}

/// The key's line in the languages' files.
fn id(name: &'static str, schema: &'static Value) -> Option<&'static str> {
    static IDS: OnceLock<HashMap<Declared, String>> = OnceLock::new();
    let listed = || all_keys().into_iter().filter(|own| Language::En.key(&own.0).is_some()).map(|own| (own.1, own.0));
    IDS.get_or_init(|| listed().collect()).get(&declared(name, schema)).map(String::as_str)
}

pub fn label(name: &'static str, schema: &'static Value) -> Text {
    id(name, schema).map_or(name.into(), Text::Key)
}

pub fn meaning(name: &'static str, schema: &'static Value, language: Language) -> String {
    let translated = id(name, schema).and_then(|id| language.key(id)).map(|own| own.1).filter(|own| !own.is_empty());
    translated.unwrap_or(declared(name, schema).1).replace('\n', " ")
}

pub fn unit(name: &str) -> Option<Text> {
    // These end in what they are counted by.
    let is_rate = ["per_m", "track_m"].contains(&name);
    let unit = UNITS.iter().find(|unit| name.strip_suffix(**unit).is_some_and(|rest| rest.ends_with('_')));
    unit.filter(|_| !is_rate).map(|unit| Text::term("units", unit))
}

impl Kind {
    /// A dotted key's label, after that of what it is in, and with its unit.
    pub(crate) fn label(self, path: &str) -> Option<Text> {
        let (mut schema, mut labels, mut own_unit) = (self.schema(), Vec::new(), None);
        for step in path.split('.') {
            if let (Ok(index), Some(list)) = (step.parse::<usize>(), labels.last_mut()) {
                *list = Text::List(vec![Text::clone(list), (index + 1).into()], " ");
                continue;
            }
            let (name, own) = inner_keys(schema).find(|(name, _)| *name == step)?;
            labels.push(label(name, own));
            (schema, own_unit) = (own, unit(name).or(own_unit).filter(|_| name != "cv"));
        }
        let label = Text::List(labels.split_off(labels.len().saturating_sub(2)), ": ");
        Some(Text::list([label].into_iter().chain(own_unit)))
    }

    /// A dotted key's name and schema. Places in lists are passed over.
    pub(crate) fn key_at(self, path: &str) -> Option<(&'static str, &'static Value)> {
        let mut steps = path.split('.').filter(|step| step.parse::<usize>().is_err());
        let inner = |(_, schema): (&str, &'static Value), step: &str| {
            inner_keys(schema).find(|(name, _)| *name == step).map(|(name, own)| (name.as_str(), own))
        };
        steps.try_fold(("", self.schema()), inner)
    }

    /// The kind's schema, with the meanings in a language.
    pub(crate) fn schema_in(self, language: Language) -> Value {
        fn translate(declared: &'static Value, copy: &mut Value, language: Language) {
            for (name, own) in declared["properties"].as_object().into_iter().flatten() {
                if own.get("description").is_some() {
                    copy["properties"][name]["description"] = meaning(name, own, language).into();
                }
                translate(own, &mut copy["properties"][name], language);
            }
            for (index, form) in declared["anyOf"].as_array().into_iter().flatten().enumerate() {
                translate(form, &mut copy["anyOf"][index], language);
            }
            declared.get("items").into_iter().for_each(|items| translate(items, &mut copy["items"], language));
        }
        let mut copy = self.schema().clone();
        if language != Language::En {
            copy["description"] = language.say(&Text::choice("kind", self)).into();
            translate(self.schema(), &mut copy, language);
        }
        copy
    }
}

/// The key that a sentence names, whole or by its ending, with its kind. Keys of the `likely` kinds come first.
pub fn find_key(named: &str, likely: &[Kind]) -> Option<(Kind, String)> {
    static ALL: OnceLock<Vec<(String, Declared)>> = OnceLock::new();
    let whole = |kind: &Kind| kind.key_at(named).map(|_| (*kind, named.to_owned()));
    let by_ending = |kind: &Kind| {
        let (start, ending) = (format!("{}.", word(kind)), format!(".{named}"));
        let mut paths = ALL.get_or_init(all_keys).iter().map(|(path, _)| path).filter(|path| path.ends_with(&ending));
        paths.find_map(|path| Some((*kind, path.strip_prefix(&start)?.to_owned())))
    };
    let among = |kinds: &[Kind]| kinds.iter().find_map(whole).or_else(|| kinds.iter().find_map(by_ending));
    among(likely).or_else(|| among(Kind::all())).filter(|_| named.contains(char::is_alphabetic))
}

/// The label of a key that a study or a calibration changes.
pub fn varied_label(path: &str) -> Text {
    Kind::Scenario.label(path).or_else(|| Kind::Case.label(path)).unwrap_or_else(|| path.into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_key_has_a_label_and_a_meaning_in_each_language() {
        let all = all_keys();
        let ids: HashMap<_, _> =
            all.iter().filter(|own| Language::En.key(&own.0).is_some()).map(|own| (own.1, &own.0)).collect();
        for (path, declared) in &all {
            for (language, assumed) in [(Language::Uk, "рипущення"), (Language::Ru, "опущени")] {
                let (label, meaning) = ids.get(declared).and_then(|id| language.key(id)).expect(path);
                assert!(!label.is_ascii() && meaning.is_empty() == declared.1.is_empty(), "{path}");
                assert!(!declared.1.contains("Assumed") || meaning.contains(assumed), "{path}");
            }
        }
    }

    #[test]
    fn a_meaning_says_assumed_exactly_where_the_key_is_declared_so() {
        let mut keys = Vec::from_iter(Kind::all().iter().flat_map(|kind| inner_keys(kind.schema())));
        while let Some((name, schema)) = keys.pop() {
            assert_eq!(
                crate::settings::marks::is_assumed(schema),
                declared(name, schema).1.contains("Assumed"),
                "{name}"
            );
            keys.extend(inner_keys(schema));
        }
    }

    #[test]
    fn a_label_says_where_the_key_is_and_its_unit() {
        let label = |path| Language::Uk.say(&varied_label(path));
        assert_eq!(label("sorting_park.park_retarder.aim_speed_m_s"), "Паркова позиція: Прицільна швидкість, м/с");
        assert_eq!(label("route.profile.0.gradient_permille"), "Профіль 1: Ухил, ‰");
    }
}
