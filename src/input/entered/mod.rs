//! Values as people enter them in a form or paste them from a spreadsheet, such as `12 000 – 15 000`, `5 км/год` or `ВЗПГ-5`.
//!
//! What cannot be understood is passed on as text, for the check of the file to refuse.

mod figures;
#[cfg(test)]
mod tests;

use serde_json::{Map, Value, json};

use super::manual::is_amount;
use super::number::{read_time_of_day, read_yes_no};
use super::place::{Given, Place};
use super::table::vocabulary::fold;
use super::{Kind, build, catalogue, forms, has_type};
use crate::error::Fault;
use crate::language::{Language, Text, built_in_title, known_name};
use crate::yard::clock::{DAY, time_of_day};

/// The only key of a map that stands for what was entered.
const MARK: &str = "entered";
const TIMES: [&str; 5] = ["at", "cut_off_times", "departure_times", "paths", "placing_times"];
/// A braking position's name says where it stands.
const POSITIONS: [&str; 3] = ["first", "second", "park"];

/// The kind of file that a key of text names.
pub fn named_kind(name: &str) -> Option<Kind> {
    Some(match name {
        "scenario" | "yard" => Kind::Scenario,
        "design" | "plan" => Kind::Case,
        "rates" => Kind::Rates,
        "mix" => Kind::Mix,
        "climate" => Kind::Climate,
        "wagon" => Kind::Wagon,
        "runner" | "runners" | "followed_by" | "pace_runner" => Kind::Runner,
        "retarder" | "first" | "second" | "park" => Kind::Retarder,
        _ => return None,
    })
}

/// The values between semicolons or on lines, each of which has this form.
fn parts_of(typed: &str, form: &Value) -> Vec<String> {
    let parts = typed.split([';', '\n']).map(str::trim).filter(|part| !part.is_empty());
    if has_type(form, "number") { figures::with_shared_unit(parts) } else { parts.map(String::from).collect() }
}

/// In a list, `20,30` is as likely to be two figures as one.
fn is_one_figure_or_two(typed: &str) -> bool {
    let is_whole = |digits: &str| !digits.starts_with('0') && digits.parse::<u32>().is_ok_and(|value| value >= 10);
    typed.split_once(',').is_some_and(|(first, second)| is_whole(first) && is_whole(second))
}

/// Whether `typed` is the word, or its label in any language. A label's remark after a comma or in brackets may be left out.
fn means(typed: &str, word: &str, label: Option<Text>) -> bool {
    let plain = |text: &str| fold(text).replace([' ', '-', '_', '–'], "");
    let labels = Vec::from_iter(label.iter().flat_map(|label| Language::ALL.map(|language| language.say(label))));
    let heads = labels.iter().filter_map(|label| label.split([',', '(']).next());
    labels.iter().map(String::as_str).chain(heads).chain([word]).any(|known| plain(known) == plain(typed))
}

/// The one of the words that is meant, or else what was typed.
fn word_for<'a>(
    typed: &'a str,
    words: impl Iterator<Item = &'a str>,
    labels: impl Fn(&str) -> [Option<Text>; 2],
) -> Value {
    let meant = Vec::from_iter(words.filter(|word| labels(word).into_iter().any(|label| means(typed, word, label))));
    if let [only] = meant[..] { only.into() } else { typed.into() }
}

pub struct Reader<'a> {
    pub language: Language,
    /// That of the prices, if they are what is entered.
    pub currency: Option<&'a str>,
}

impl Reader<'_> {
    fn text(&self, typed: &str, place: Place) -> Value {
        if TIMES.contains(&place.name) {
            let time = read_time_of_day(&typed.replace(['.', '-'], ":")).filter(|_| typed.matches(':').count() < 2);
            return time.map_or_else(|| typed.into(), |time| time_of_day(time % DAY).into());
        }
        match named_kind(place.name) {
            Some(kind) => {
                let names = catalogue().into_iter().filter(|entry| entry.kind == kind).map(|entry| entry.name);
                word_for(typed, names, |name| [built_in_title(name), Language::term("name", name)])
            }
            None if place.name == "name" && !typed.is_ascii() => {
                word_for(typed, POSITIONS.into_iter(), |name| [Some(known_name(name)), None])
            }
            None => typed.into(),
        }
    }

    /// `form` is that of one value.
    fn one(&self, typed: &str, form: &'static Value, place: Place) -> Result<Value, Fault> {
        Ok(match form["enum"].as_array() {
            Some(words) => {
                word_for(typed, words.iter().filter_map(Value::as_str), |word| [Language::term("choice", word), None])
            }
            None if has_type(form, "boolean") => read_yes_no(typed).map_or_else(|| typed.into(), Value::from),
            None if has_type(form, "string") => self.text(typed, place),
            None => self.figure(typed, place)?,
        })
    }

    fn list(&self, typed: &str, item: &'static Value, place: Place) -> Result<Value, Fault> {
        if let Some(days) = build::read_running_days(typed).filter(|_| place.name == "days") {
            return Ok(if days.is_empty() { Value::Null } else { json!(days) });
        }
        let has_figures = has_type(item, "number");
        if has_figures && is_one_figure_or_two(typed) {
            return Err(Fault::OneFigureOrTwo { typed: typed.into() });
        }
        let parted = match () {
            () if TIMES.contains(&place.name) || has_type(item, "integer") => typed.replace([',', ' '], ";"),
            () if typed.contains([';', '\n']) => typed.to_owned(),
            // One comma with no space after it is a decimal one.
            () if has_figures && (typed.contains(' ') || typed.matches(',').count() < 2) => typed.replace(", ", ";"),
            () => typed.replace(',', ";"),
        };
        let mut items = Vec::new();
        for part in &parts_of(&parted, item) {
            let ends = figures::ends(part).and_then(|[from, to]| Some(from.parse::<u16>().ok()?..=to.parse().ok()?));
            match ends.filter(|span| has_type(item, "integer") && !span.is_empty()) {
                Some(span) => items.extend(span.map(Value::from)),
                None => items.push(self.one(part, item, place)?),
            }
        }
        Ok(items.into())
    }

    /// Names with a figure each, such as `first 0.9; park 0.3`.
    fn named_figures(&self, typed: &str, place: Place) -> Result<Value, Fault> {
        let mut entries = Map::new();
        for part in typed.split(';').map(str::trim).filter(|part| !part.is_empty()) {
            let Some((name, figure)) = part.rsplit_once(' ') else { return Ok(typed.into()) };
            let name = self.text(name.trim_end_matches([':', ' ', '=']), Place { name: "name", ..place });
            entries.insert(name.as_str().unwrap_or_default().to_owned(), self.figure(figure, place)?);
        }
        Ok(entries.into())
    }

    pub fn read(&self, typed: &str, place: Place) -> Result<Value, Fault> {
        let (typed, form) = (typed.trim(), forms(place.schema)[0]);
        let levels = || parts_of(typed, form).iter().map(|part| self.one(part, form, place)).collect();
        match place.given {
            _ if typed.is_empty() => Ok(Value::Null),
            Some(Given::Levels) => self.stepped_range(typed, place).unwrap_or_else(levels),
            Some(Given::Spread) => self.amount(typed, place),
            _ if is_amount(place.schema) => self.amount(typed, place),
            _ if has_type(form, "array") => self.list(typed, forms(&form["items"])[0], place),
            _ if form["additionalProperties"].is_object() => self.named_figures(typed, place),
            _ => self.one(typed, form, place),
        }
    }

    /// The value with each `{"entered": TEXT}` in it read. The error has the steps to the one that cannot be.
    pub fn resolve(&self, value: &Value, place: Place) -> Result<Value, (Vec<String>, Box<Fault>)> {
        let inner = |step: &str, value: &Value| match place.inner(step) {
            Some(place) => {
                self.resolve(value, place).map_err(|(steps, fault)| ([vec![step.to_owned()], steps].concat(), fault))
            }
            None => Ok(value.clone()),
        };
        match value {
            Value::Object(map) => match map.get(MARK).and_then(Value::as_str).filter(|_| map.len() == 1) {
                Some(typed) => self.read(typed, place).map_err(|fault| (Vec::new(), fault.into())),
                None => map.iter().map(|(key, value)| Ok((key.clone(), inner(key, value)?))).collect(),
            },
            Value::Array(items) => {
                items.iter().enumerate().map(|(index, item)| inner(&index.to_string(), item)).collect()
            }
            _ => Ok(value.clone()),
        }
    }
}
