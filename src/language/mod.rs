//! Text for people, in English, Ukrainian and Russian. The sentences are in the Fluent files here.

mod keys;

use std::borrow::Cow;
use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};

/// The language of summaries, errors, reports and workbooks. JSON and CSV are always in English.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, serde::Deserialize, clap::ValueEnum,
)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Language {
    /// English.
    #[default]
    En,
    /// Ukrainian.
    Uk,
    /// Russian.
    Ru,
}

/// A language's Fluent files, as one text.
macro_rules! catalogue {
    ($code:literal) => {
        concat!(
            include_str!(concat!($code, ".ftl")),
            include_str!(concat!("errors/", $code, ".ftl")),
            include_str!(concat!("warnings/", $code, ".ftl")),
            include_str!(concat!("command_line/", $code, ".ftl"))
        )
    };
}

impl Language {
    pub(crate) const ALL: [Self; 3] = [Self::En, Self::Uk, Self::Ru];

    /// `en`, `uk` or `ru`.
    pub fn code(self) -> &'static str {
        ["en", "uk", "ru"][self as usize]
    }

    /// All the messages, in Fluent's syntax.
    pub(crate) fn source(self) -> &'static str {
        [catalogue!("en"), catalogue!("uk"), catalogue!("ru")][self as usize]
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
    pub(crate) fn family(self, family: &str) -> impl Iterator<Item = (&'static str, String)> {
        let names = self
            .source()
            .lines()
            .filter_map(move |line| line.split_once(" = ")?.0.strip_prefix(family)?.strip_prefix('-'));
        names.map(move |name| (name, self.say(&Text::term(family, name))))
    }

    /// A number with this language's decimal mark, and spaces between thousands from 10 000.
    pub(crate) fn number(self, value: f64, decimals: usize) -> String {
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

    pub(crate) fn say(self, text: &Text) -> String {
        match text {
            Text::Plain(words) => words.clone(),
            Text::Stored(english, translations) => translations.get(&self).unwrap_or(english).clone(),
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

/// A text in the languages other than English.
pub type Translations = std::collections::BTreeMap<Language, String>;

/// Something to say, whose language is chosen when it is shown. JSON gets the English.
#[derive(Clone, Debug, PartialEq)]
pub enum Text {
    /// Users' own words, and keys.
    Plain(String),
    /// What a file kept of a text: its English, and any translations.
    Stored(String, Translations),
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

    /// For a file to keep. A later version may have other messages, so the words are kept and not the ids.
    pub fn translations(&self) -> Translations {
        let others = Language::ALL.into_iter().filter(|language| *language != Language::En);
        others.map(|language| (language, language.say(self))).collect()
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
mod tests;
