//! Something to say, before its language is known.

use std::borrow::Cow;

use fluent_bundle::types::{FluentNumber, FluentNumberOptions};

use super::Language;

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

    /// The figure that a following noun agrees with, rounded as it is shown. Of `4557 ± 12`, that is 12.
    pub(super) fn last_figure(&self) -> Option<FluentNumber> {
        match *self {
            Self::List(ref parts, _) => parts.last()?.last_figure(),
            // An error quotes a count as it is typed.
            Self::Plain(ref typed) => Self::Number(typed.parse::<u32>().ok()?.into(), 0).last_figure(),
            Self::Number(value, decimals) => {
                // Fluent's rules take only what fits an integer. Anything else gets the form for many.
                let is_countable = value.abs() < 1e15 && decimals < 16;
                let (shown, decimals) =
                    if is_countable { (format!("{value:.decimals$}").parse().ok()?, decimals) } else { (0.0, 0) };
                Some(FluentNumber::new(
                    shown,
                    FluentNumberOptions { minimum_fraction_digits: Some(decimals), ..Default::default() },
                ))
            }
            _ => None,
        }
    }

    /// Keys of a file, marked as such so that a report can give their labels.
    pub fn keys<'a>(keys: impl IntoIterator<Item = &'a String>) -> Self {
        Self::list(keys.into_iter().map(|key| format!("`{key}`").into()))
    }

    /// The same text with each piece of plain words changed.
    pub fn with_plain(&self, change: &dyn Fn(&str) -> Option<Self>) -> Self {
        match self {
            Self::Plain(words) => change(words).unwrap_or_else(|| self.clone()),
            Self::List(parts, between) => {
                Self::List(parts.iter().map(|part| part.with_plain(change)).collect(), between)
            }
            Self::Message(id, values) => Self::Message(
                id.clone(),
                values.iter().map(|(name, value)| (*name, value.with_plain(change))).collect(),
            ),
            _ => self.clone(),
        }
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
