//! Words for those who read a report and never see the files: labels in place of keys, and built-in names translated.

use std::collections::HashSet;

use crate::input::described::{setting, variant_name};
use crate::input::labels::find_key;
use crate::input::{Kind, Provenance};
use crate::language::{Language, Text, built_in_title, translated_built_in};

pub struct Wording<'a> {
    pub language: Language,
    /// Those of the report's input files.
    kinds: Vec<Kind>,
    built_in_words: HashSet<&'a str>,
    /// In a study: the keys that its variants set.
    varied_keys: Option<&'a [String]>,
}

impl<'a> Wording<'a> {
    pub fn new(language: Language, inputs: &[&'a Provenance], varied_keys: Option<&'a [String]>) -> Self {
        Self {
            language,
            kinds: inputs.iter().filter_map(|input| Some(input.keys.as_ref()?.0)).collect(),
            built_in_words: inputs.iter().flat_map(|input| input.built_in_words()).collect(),
            varied_keys,
        }
    }

    /// For sentences about a file of some kinds, outside any report.
    pub fn of_kinds(language: Language, kinds: &[Kind]) -> Self {
        Self { language, kinds: kinds.to_vec(), built_in_words: HashSet::new(), varied_keys: None }
    }

    /// The user's own words stay as they are, even where a built-in file has the same.
    fn built_in(&self, words: &str) -> Option<Text> {
        // A currency is followed by the year of its prices.
        let (name, year) =
            words.split_once(" (").filter(|(name, _)| self.built_in_words.contains(name)).unwrap_or((words, ""));
        let translated = translated_built_in(name).filter(|_| self.built_in_words.contains(name))?;
        Some(if year.is_empty() { translated } else { Text::List(vec![translated, year.into()], " (") })
    }

    fn reworded(&self, words: &str) -> Option<Text> {
        let of_variant = || {
            let is_composed = words == "baseline" || words.contains('=') || words.contains(", ");
            let named = variant_name(words, self.varied_keys.filter(|_| is_composed)?);
            Some(named.with_plain(&|part| self.built_in(part)))
        };
        self.built_in(words).or_else(of_variant)
    }

    /// What a sentence has between backticks: a key, a key with its value, a command, or a name from the catalogue.
    fn label_of(&self, code: &str) -> Option<Text> {
        if let Some((key, typed)) = code.split_once(": ") {
            let (kind, path) = find_key(key, &self.kinds)?;
            return setting(kind, &path, typed);
        }
        let key = || find_key(code, &self.kinds).and_then(|(kind, path)| kind.label(&path));
        Language::term("code", code.trim_start_matches("--")).or_else(|| built_in_title(code)).or_else(key).or_else(
            || ["meaning", "metric", "choice", "column"].iter().find_map(|family| Language::term(family, code)),
        )
    }

    pub fn without_keys(&self, sentence: &str) -> String {
        let (mut plain, mut rest) = (String::new(), sentence);
        while let Some((before, (code, after))) =
            rest.split_once('`').and_then(|(before, on)| Some((before, on.split_once('`')?)))
        {
            plain += before;
            plain += &match self.label_of(code) {
                Some(label) => self.language.say(&text!("in-quotes", inside = label)),
                None => format!("`{code}`"),
            };
            rest = after;
        }
        plain + rest
    }

    pub fn say(&self, text: &Text) -> String {
        let said = self.language.say(&text.with_plain(&|words| self.reworded(words)));
        self.plain(&if matches!(text, Text::Plain(_)) { said } else { self.without_keys(&said) })
    }

    /// Without control codes, which XML cannot hold.
    pub fn plain(&self, words: &str) -> String {
        let spaced = words.replace(['\t', '\n', '\r'], " ");
        spaced.replace(|letter: char| letter.is_control() || ['\u{fffe}', '\u{ffff}'].contains(&letter), "")
    }

    pub fn number(&self, value: f64, decimals: usize) -> String {
        self.language.number(value, decimals)
    }
}
