//! The words of headers and cells, from `models/vocabulary.yaml`.

use std::collections::{BTreeMap, HashMap};
use std::sync::{Arc, LazyLock};

use serde::Deserialize;
use unicode_normalization::UnicodeNormalization;

use crate::input::yaml::{self, node::Source};

pub const SOURCE: &str = include_str!("../../../models/vocabulary.yaml");
/// The most words that one spelling has.
const LONGEST_PHRASE: usize = 4;

/// A column that a table may have. The file says what each key means.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Column {
    pub name: String,
    pub required: bool,
    pub minor: bool,
    /// A table may have no other column.
    pub is_enough: bool,
    /// A row of totals gives its sum.
    pub summed: bool,
    pub measure: Option<String>,
    pub per: Option<String>,
    pub headers: String,
    pub may_have: String,
    pub known_by: String,
    pub unless: String,
}

#[derive(Debug, Deserialize)]
pub struct Unit {
    pub measure: String,
    pub size: f64,
    spelled: String,
}

#[derive(Deserialize)]
struct File {
    words: BTreeMap<String, String>,
    units: Vec<Unit>,
    tables: BTreeMap<String, Vec<Column>>,
    wagon_types: BTreeMap<String, String>,
    months: Vec<String>,
    weekdays: Vec<String>,
    ditto: Vec<String>,
}

#[derive(Clone, Copy, Debug)]
enum Meaning {
    Concept(&'static str),
    Unit(&'static Unit),
}

/// Spellings, by their folded words. One that ends in `*` takes any ending.
struct Lexicon<T>(HashMap<String, Vec<T>>);

/// One word of a header, or a phrase that counts as one.
#[derive(Clone, Debug)]
pub struct Word {
    pub typed: String,
    meanings: Vec<Meaning>,
    /// It stands after a comma or in brackets, where units do.
    pub is_aside: bool,
}

static FILE: LazyLock<File> = LazyLock::new(|| {
    let source = Arc::new(Source::default());
    let tree =
        yaml::parse(SOURCE, source, &mut Vec::new()).map(|tree| tree.loose().to_string().replace("\"true\"", "true"));
    tree.ok().and_then(|json| serde_json::from_str(&json).ok()).expect("the built-in vocabulary is tested")
});
static HEADERS: LazyLock<Lexicon<Meaning>> = LazyLock::new(|| {
    let concepts = FILE.words.iter().map(|(concept, spelled)| (spelled, Meaning::Concept(concept)));
    Lexicon::new(concepts.chain(FILE.units.iter().map(|unit| (&unit.spelled, Meaning::Unit(unit)))))
});
static TYPES: LazyLock<Lexicon<&str>> =
    LazyLock::new(|| Lexicon::new(FILE.wagon_types.iter().map(|(name, spelled)| (spelled, name.as_str()))));
static MONTHS: LazyLock<Lexicon<i8>> = LazyLock::new(|| Lexicon::new(FILE.months.iter().zip(1..)));
static WEEKDAYS: LazyLock<Lexicon<i8>> = LazyLock::new(|| Lexicon::new(FILE.weekdays.iter().zip(1..)));

/// Lower case in one Unicode form, with each Latin letter that looks Cyrillic made so.
pub fn fold(typed: &str) -> String {
    let alike = |letter: char| {
        "abcehikmoptxyёï"
            .chars()
            .zip("авсенікмортхуеї".chars())
            .find(|pair| pair.0 == letter)
            .map_or(letter, |pair| pair.1)
    };
    typed.nfkc().flat_map(char::to_lowercase).map(alike).collect()
}

/// Each word as typed, and whether it is an aside. A stroke is a word, since `/day` means "a day".
fn split(typed: &str) -> Vec<(String, bool)> {
    let (mut words, mut aside, mut before) = (Vec::<(String, bool)>::new(), false, ' ');
    for letter in typed.replace(['№', '#'], " номер ").nfkc().take(300) {
        let is_letter = |letter: char| letter.is_alphanumeric() && letter != 'ʼ' || letter == '*';
        aside |= ",([".contains(letter);
        match words.last_mut() {
            Some((word, _))
                if is_letter(letter)
                    && is_letter(before)
                    && !(before.is_lowercase() && letter.is_uppercase() && word.is_ascii() && word.len() > 1) =>
            {
                word.push(letter)
            }
            _ if is_letter(letter) || "/%‰°$€₴₽₸".contains(letter) => words.push((letter.into(), aside)),
            _ => {}
        }
        before = letter;
    }
    words
}

impl<T: Copy> Lexicon<T> {
    fn new<'a>(entries: impl Iterator<Item = (&'a String, T)>) -> Self {
        let mut known: HashMap<String, Vec<T>> = HashMap::new();
        for (spelled, meaning) in entries {
            for spelling in spelled.split([',', '|']) {
                let words: Vec<String> = split(spelling).iter().map(|word| fold(&word.0)).collect();
                known.entry(words.join(" ")).or_default().push(meaning);
            }
        }
        Self(known)
    }

    fn meanings(&self, folded: &str) -> Vec<T> {
        let last_word = folded.rfind(' ').map_or(0, |at| at + 1);
        let ends = folded.char_indices().map(|(at, letter)| at + letter.len_utf8()).filter(|&end| end > last_word);
        let stems = ends.map(|end| format!("{}*", &folded[..end]));
        stems.chain([folded.to_owned()]).filter_map(|spelling| self.0.get(&spelling)).flatten().copied().collect()
    }

    fn of_cell(&self, typed: &str) -> Option<T> {
        self.meanings(&split(typed).iter().map(|word| fold(&word.0)).collect::<Vec<_>>().join(" ")).first().copied()
    }
}

impl Word {
    pub fn is(&self, concept: &str) -> bool {
        self.concepts().any(|own| own == concept)
    }

    pub fn is_any(&self, concepts: &str) -> bool {
        concepts.split_whitespace().any(|concept| self.is(concept))
    }

    pub fn concepts(&self) -> impl Iterator<Item = &'static str> {
        self.meanings
            .iter()
            .filter_map(|meaning| if let Meaning::Concept(concept) = meaning { Some(*concept) } else { None })
    }

    pub fn units(&self) -> impl Iterator<Item = &'static Unit> {
        self.meanings.iter().filter_map(|meaning| if let Meaning::Unit(unit) = meaning { Some(*unit) } else { None })
    }

    pub fn is_known(&self) -> bool {
        !self.meanings.is_empty()
    }

    pub fn is_filler(&self) -> bool {
        self.is_any("filler qualifier")
    }
}

/// A text's words, with the longest known phrase taken at each place.
pub fn words(typed: &str) -> Vec<Word> {
    // Excel's footnote marks are no part of a word.
    let parts = split(&typed.replace('*', " "));
    let (folded, mut words, mut at) = (parts.iter().map(|part| fold(&part.0)).collect::<Vec<_>>(), Vec::new(), 0);
    while at < parts.len() {
        let phrase = |end: usize| {
            // Inside a phrase such as `km/h` the stroke does not count.
            let own: Vec<&str> = (at..end)
                .filter(|&index| index == at || folded[index] != "/")
                .map(|index| folded[index].as_str())
                .collect();
            let whole = parts[at].1 == parts[end - 1].1 && folded[end - 1] != "/";
            Some((end, HEADERS.meanings(&own.join(" ")))).filter(|own| whole && !own.1.is_empty())
        };
        let (end, meanings) =
            (at + 1..=parts.len().min(at + LONGEST_PHRASE)).rev().find_map(phrase).unwrap_or((at + 1, Vec::new()));
        let typed = parts[at..end].iter().map(|part| part.0.as_str()).collect::<Vec<_>>().join(" ").replace(" / ", "/");
        words.extend((typed != "/").then_some(Word { typed, meanings, is_aside: parts[at].1 }));
        at = end;
    }
    words
}

pub fn columns(table: &str) -> &'static [Column] {
    &FILE.tables[table]
}

pub fn wagon_type(typed: &str) -> Option<&'static str> {
    TYPES.of_cell(typed)
}

pub fn month(typed: &str) -> Option<i8> {
    MONTHS.of_cell(typed)
}

/// From 1 for Monday.
pub fn weekday(typed: &str) -> Option<i8> {
    WEEKDAYS.of_cell(typed)
}

pub fn is_ditto(typed: &str) -> bool {
    let letters =
        |text: &'_ str| text.chars().filter(|letter| *letter != ' ').flat_map(char::to_lowercase).collect::<String>();
    let may_be =
        typed.len() < 16 && !typed.starts_with(|letter: char| letter.is_alphanumeric() && !"dsтDSТ".contains(letter));
    may_be && FILE.ditto.iter().any(|mark| letters(mark) == letters(typed))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_column_is_described_by_words_that_the_vocabulary_has() {
        for column in FILE.tables.values().flatten() {
            let lists = [&column.headers, &column.may_have, &column.known_by, &column.unless];
            for concept in
                lists.into_iter().flat_map(|list| list.split([' ', '|'])).filter(|concept| !concept.is_empty())
            {
                assert!(FILE.words.contains_key(concept), "{}: {concept}", column.name);
            }
        }
    }
}
