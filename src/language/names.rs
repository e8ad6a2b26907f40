//! The names that the product gives: those of runners, of places on a hump, and of what is built in.

use std::collections::HashMap;
use std::sync::OnceLock;

use super::{Language, Text};

/// The title of the built-in file of this name. An earlier release's copy, such as `medium-0.2.0`, has its version added.
pub fn built_in_title(name: &str) -> Option<Text> {
    let of_release = || {
        let (name, version) = name.rsplit_once('-').filter(|(_, version)| version.contains('.'))?;
        Some(Text::List(vec![Language::term("built-in", name)?, version.into()], ", "))
    };
    Language::term("built-in", name).or_else(of_release)
}

/// What a built-in file writes in English, such as its title or a scheme's name, in any language.
pub fn translated_built_in(english: &str) -> Option<Text> {
    static BY_ENGLISH: OnceLock<HashMap<String, Text>> = OnceLock::new();
    let of_family = |family| Language::En.family(family).map(move |(name, words)| (words, Text::term(family, name)));
    BY_ENGLISH.get_or_init(|| ["built-in", "example"].into_iter().flat_map(of_family).collect()).get(english).cloned()
}

/// A runner's or a place's name. Those that the catalogue and `design` give are translated; users' own are not.
pub fn known_name(name: &str) -> Text {
    const WORDS: [&str; 14] = [
        "heaviest",
        "catch",
        "m",
        "very_bad",
        "bad",
        "good",
        "very_good",
        "first",
        "second",
        "park",
        "switch",
        "retarder",
        "track",
        "fouling_point",
    ];
    // The retarders of a position that the user named.
    if let Some((position, number)) = name.rsplit_once(" retarder ").filter(|(_, last)| last.parse::<u32>().is_ok()) {
        return Text::List(vec![known_name(position), Text::term("name", "retarder"), number.into()], " ");
    }
    let joined = name.replace("fouling point", "fouling_point");
    let word = |word: &str| {
        if WORDS.contains(&word) {
            Some(Text::term("name", word))
        } else {
            word.replace('–', "").parse::<u32>().ok().map(|_| word.into())
        }
    };
    joined.split(' ').map(word).collect::<Option<_>>().map_or_else(|| name.into(), |words| Text::List(words, " "))
}
