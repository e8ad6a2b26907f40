//! Text for people, in English, Ukrainian and Russian. The sentences are in the Fluent files here.

mod keys;
mod names;
#[macro_use]
mod text;

use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};

pub use self::names::{built_in_title, known_name, translated_built_in};
pub use self::text::{Text, Translations};

/// The language of summaries, errors, reports and workbooks. JSON and CSV are always in English.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, serde::Serialize, serde::Deserialize)]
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
            include_str!(concat!("working/", $code, ".ftl")),
            include_str!(concat!("built_in/", $code, ".ftl")),
            include_str!(concat!("workbench/", $code, ".ftl")),
            include_str!(concat!("command_line/", $code, ".ftl"))
        )
    };
}

impl Language {
    pub(crate) const ALL: [Self; 3] = [Self::En, Self::Uk, Self::Ru];

    /// From `en`, `uk` or `ru`.
    pub fn from_code(code: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|language| language.code() == code)
    }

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
            let resource = FluentResource::try_new(self.source().to_owned());
            bundle.add_resource_overriding(resource.unwrap_or_else(|(partial, _)| partial));
            bundle
        })
    }

    /// The messages of a family that have no values, by the rest of their ids.
    pub(crate) fn family(self, family: &str) -> impl Iterator<Item = (&'static str, String)> {
        let names = self
            .source()
            .lines()
            .filter_map(move |line| line.split_once(" = ")?.0.strip_prefix(family)?.strip_prefix('-'));
        names.map(move |name| (name, self.say(&Text::term(family, name))))
    }

    /// The message `family-name`, if there is one.
    pub(crate) fn term(family: &str, name: &str) -> Option<Text> {
        Self::En.bundle().has_message(&format!("{family}-{name}")).then(|| Text::term(family, name))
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

    /// Each value as it is shown. One that ends in a figure is also given as `$name-count`, which picks a noun's form.
    fn arguments(self, values: &[(&'static str, Text)]) -> FluentArgs<'static> {
        let mut arguments = FluentArgs::new();
        for (name, value) in values {
            arguments.set(*name, self.say(value));
            if let Some(count) = value.last_figure() {
                arguments.set(format!("{name}-count"), count);
            }
        }
        arguments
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
                let mut faults = Vec::new();
                let words = bundle.format_pattern(pattern, Some(&self.arguments(values)), &mut faults).into_owned();
                debug_assert!(faults.is_empty(), "{id}: {faults:?}");
                words
            }
        }
    }
}

#[cfg(test)]
mod tests;
