//! The names of runners and of places on a hump.

use super::Text;

/// A runner's or a place's name. Those that the catalogue and `design` give are translated; users' own are not.
pub fn known_name(name: &str) -> Text {
    const WORDS: [&str; 13] = [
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
