//! Text for people, in English, Ukrainian and Russian. The sentences are in the Fluent files here.

mod errors;
mod keys;

use std::borrow::Cow;
use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};

#[derive(Clone, Copy, Debug, Default, PartialEq, clap::ValueEnum)]
pub enum Language {
    #[default]
    En,
    Uk,
    Ru,
}

impl Language {
    pub fn code(self) -> &'static str {
        ["en", "uk", "ru"][self as usize]
    }

    fn source(self) -> &'static str {
        [include_str!("en.ftl"), include_str!("uk.ftl"), include_str!("ru.ftl")][self as usize]
    }

    fn bundle(self) -> &'static FluentBundle<FluentResource> {
        static BUNDLES: [OnceLock<FluentBundle<FluentResource>>; 3] = [const { OnceLock::new() }; 3];
        BUNDLES[self as usize].get_or_init(|| {
            let mut bundle = FluentBundle::new_concurrent(vec![self.code().parse().unwrap_or_default()]);
            bundle.set_use_isolating(false);
            let noun = move |figure: &[FluentValue], forms: &FluentArgs| {
                let [FluentValue::String(figure)] = figure else { return FluentValue::Error };
                forms.get(self.plural(figure)).or(forms.get("many")).map_or(FluentValue::Error, FluentValue::into_owned)
            };
            // It fails only if the name is taken.
            let _ = bundle.add_function("NOUN", move |figure, forms| noun(figure, forms));
            let resource = FluentResource::try_new(self.source().to_owned());
            bundle.add_resource_overriding(resource.unwrap_or_else(|(partial, _)| partial));
            bundle
        })
    }

    /// Which of a noun's forms follows a figure as it is shown: `one`, `few`, `many`, or `part` after a fraction.
    fn plural(self, figure: &str) -> &'static str {
        let whole: Option<u64> =
            figure.rsplit('±').next().and_then(|last| last.replace('\u{a0}', "").trim().parse().ok());
        match whole.map(|whole| (whole, whole % 100 / 10, whole % 10)) {
            Some((1, ..)) => "one",
            _ if self == Self::En => "many",
            None => "part",
            Some((_, 1, _)) => "many",
            Some((_, _, 1)) => "one",
            Some((_, _, 2..=4)) => "few",
            _ => "many",
        }
    }

    /// The messages of a family that have no values, by the rest of their ids.
    pub fn family(self, family: &str) -> impl Iterator<Item = (&'static str, String)> {
        let names = self
            .source()
            .lines()
            .filter_map(move |line| line.split_once(" = ")?.0.strip_prefix(family)?.strip_prefix('-'));
        names.map(move |name| (name, self.say(&Text::term(family, name))))
    }

    /// A number with this language's decimal mark, and spaces between thousands from 10 000.
    pub fn number(self, value: f64, decimals: usize) -> String {
        if !value.is_finite() {
            return "–".to_owned();
        }
        let mut digits = format!("{:.decimals$}", value.abs());
        let whole = digits.find('.').unwrap_or(digits.len());
        if whole > 4 {
            (1..=(whole - 1) / 3).for_each(|group| digits.insert(whole - 3 * group, '\u{a0}'));
        }
        if value < 0.0 && digits.contains(|digit| ('1'..='9').contains(&digit)) {
            digits.insert(0, '-');
        }
        if self == Self::En { digits } else { digits.replace('.', ",") }
    }

    pub fn say(self, text: &Text) -> String {
        match text {
            Text::Plain(words) => words.clone(),
            Text::Error(message) => self.translate(message),
            Text::Key(id) => self.key(id).map_or(*id, |words| words.0).to_owned(),
            Text::Number(value, decimals) => self.number(*value, *decimals),
            Text::List(parts, between) => parts.iter().map(|part| self.say(part)).collect::<Vec<_>>().join(between),
            Text::Message(id, values) => {
                let bundle = self.bundle();
                let pattern = bundle.get_message(id).and_then(|message| message.value());
                debug_assert!(pattern.is_some(), "no {} text for {id}", self.code());
                let Some(pattern) = pattern else { return id.to_string() };
                let values: FluentArgs = values.iter().map(|(name, value)| (*name, self.say(value))).collect();
                let mut faults = Vec::new();
                let words = bundle.format_pattern(pattern, Some(&values), &mut faults).into_owned();
                debug_assert!(faults.is_empty(), "{id}: {faults:?}");
                words
            }
        }
    }
}

/// Something to say, whose language is chosen when it is shown. JSON gets the English.
#[derive(Clone, Debug, PartialEq)]
pub enum Text {
    /// Users' own words, and keys.
    Plain(String),
    /// An error's English message.
    Error(String),
    /// The label of a key, by its line in the files of keys.
    Key(&'static str),
    /// A value and its decimals.
    Number(f64, usize),
    /// Parts and what stands between them.
    List(Vec<Text>, &'static str),
    Message(Cow<'static, str>, Vec<(&'static str, Text)>),
}

impl Text {
    /// The message `family-name`, such as a metric's label.
    pub fn term(family: &str, name: &str) -> Self {
        Self::Message(format!("{family}-{name}").into(), Vec::new())
    }

    /// The label of one of an enum's words.
    pub fn choice(family: &str, choice: impl serde::Serialize) -> Self {
        Self::term(family, &crate::settings::word(choice))
    }

    /// Which message it is; empty for anything else.
    pub fn id(&self) -> &str {
        if let Self::Message(id, _) = self { id } else { "" }
    }

    /// A number with as many decimals as it has.
    pub fn exact(value: f64) -> Self {
        Self::Number(value, value.to_string().split('.').nth(1).map_or(0, str::len))
    }

    pub fn list(parts: impl IntoIterator<Item = Text>) -> Self {
        Self::List(parts.into_iter().collect(), ", ")
    }
}

impl From<&str> for Text {
    fn from(words: &str) -> Self {
        Self::Plain(words.to_owned())
    }
}

impl From<String> for Text {
    fn from(words: String) -> Self {
        Self::Plain(words)
    }
}

impl From<(f64, usize)> for Text {
    fn from((value, decimals): (f64, usize)) -> Self {
        Self::Number(value, decimals)
    }
}

impl From<usize> for Text {
    fn from(count: usize) -> Self {
        Self::Number(count as f64, 0)
    }
}

impl std::fmt::Display for Text {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(&Language::En.say(self))
    }
}

impl serde::Serialize for Text {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// A message from the Fluent files, with its named values.
macro_rules! text {
    ($id:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::language::Text::Message(
            $id.into(),
            vec![$((stringify!($name), $crate::language::Text::from($value))),*],
        )
    };
}

#[cfg(test)]
mod tests {
    use std::collections::{BTreeMap, BTreeSet};
    use std::path::Path;

    use super::*;

    /// Each message's id, with the values that it uses.
    fn messages(language: Language) -> BTreeMap<&'static str, BTreeSet<&'static str>> {
        assert!(FluentResource::try_new(language.source().to_owned()).is_ok());
        let values =
            |words: &'static str| words.split("{ $").skip(1).filter_map(|rest| rest.split(' ').next()).collect();
        let lines = language.source().lines().filter_map(|line| line.split_once(" = "));
        lines.map(|(id, words)| (id, values(words))).collect()
    }

    /// Every Rust file's path under `src`, with its code.
    pub fn sources() -> Vec<(String, String)> {
        let (root, mut found) = (Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), Vec::new());
        let mut paths = vec![root.clone()];
        while let Some(path) = paths.pop() {
            if path.is_dir() {
                paths.extend(path.read_dir().unwrap().map(|entry| entry.unwrap().path()));
            } else if path.extension().is_some_and(|ending| ending == "rs") {
                found.push((
                    path.strip_prefix(&root).unwrap().display().to_string(),
                    std::fs::read_to_string(path).unwrap(),
                ));
            }
        }
        found
    }

    #[test]
    fn every_message_is_in_all_three_languages() {
        let english = messages(Language::En);
        assert_eq!(english, messages(Language::Uk));
        assert_eq!(english, messages(Language::Ru));
        let sources = sources();
        let calls = sources.iter().flat_map(|(_, code)| code.split(concat!("text", "!(")).skip(1));
        let mut ids: Vec<&str> = calls.filter_map(|call| call.split('"').nth(1)).collect();
        assert!(ids.len() > 100);
        ids.retain(|id| !english.contains_key(id));
        assert!(ids.is_empty(), "no text for {ids:?}");
    }

    #[test]
    fn nouns_agree_with_their_numbers() {
        let covers =
            |language: Language, days: f64| language.say(&text!("warn-timetable-repeats", days = Text::exact(days)));
        for (days, noun) in
            [(1.0, "добу"), (2.0, "доби"), (5.0, "діб"), (12.0, "діб"), (21.0, "добу"), (104.0, "доби"), (1.5, "доби")]
        {
            assert!(covers(Language::Uk, days).contains(&format!(" {noun} ")), "{days}");
        }
        assert!(covers(Language::En, 1.0).contains("1 day,") && covers(Language::En, 21.0).contains("21 days,"));
    }

    #[test]
    fn numbers_follow_the_language() {
        assert_eq!(Language::Uk.number(-1234567.891, 1), "-1\u{a0}234\u{a0}567,9");
        assert_eq!(Language::En.number(-0.001, 2), "0.00");
    }
}
