//! Which column a header names.

use std::cell::RefCell;
use std::collections::HashMap;

use super::vocabulary::{Column, Word, fold, words};

/// So many headings, of so many bytes a row, are kept with what they name.
const MOST_KEPT: usize = 50_000;
const LONGEST_KEPT: usize = 300;

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Strength {
    /// It has the column's known word, and nothing to the contrary.
    Word,
    Header,
    Mapping,
}

#[derive(Clone, Debug)]
pub struct Match {
    pub column: &'static Column,
    pub strength: Strength,
    /// The words that are, or stand where there would be, a unit.
    pub units: Vec<Word>,
}

/// The header of one of the sheet's columns.
#[derive(Clone, Debug)]
pub struct Heading {
    pub place: usize,
    /// From the top row down.
    pub parts: Vec<String>,
    pub matched: Option<Match>,
}

fn has_all(words: &[Word], pattern: &str) -> bool {
    !pattern.trim().is_empty() && pattern.split_whitespace().all(|concept| words.iter().any(|word| word.is(concept)))
}

/// The words that a pattern leaves over: those that are units, and the others.
fn left_over(words: &[Word], pattern: &str, column: &Column) -> (Vec<Word>, Vec<Word>) {
    let mut rest = words.to_vec();
    for concept in pattern.split_whitespace() {
        rest.iter().position(|word| word.is(concept)).into_iter().for_each(|first| drop(rest.remove(first)));
    }
    let is_unit = |word: &Word| column.measure.is_some() && word.units().next().is_some();
    let belongs =
        |word: &Word| word.is_any(pattern) || word.is_any(&column.may_have) || word.is_filler() || word.typed == "1";
    rest.into_iter().filter(|word| !belongs(word) || word.is_aside && is_unit(word)).partition(is_unit)
}

fn whole(words: &[Word], column: &'static Column) -> Option<Match> {
    let fits =
        |pattern| has_all(words, pattern).then(|| left_over(words, pattern, column)).filter(|rest| rest.1.is_empty());
    column.headers.split('|').filter_map(fits).min_by_key(|rest| rest.0.len()).map(|(units, _)| Match {
        column,
        strength: Strength::Header,
        units,
    })
}

/// The units of a header that has other words too. Where a figure has a unit, an unknown aside may be one.
pub fn units_among(words: &[Word], pattern: &str, column: &Column) -> Vec<Word> {
    let (mut units, others) = left_over(words, pattern, column);
    if units.is_empty()
        && column.measure.as_deref().is_some_and(|measure| !["clock", "date", "count"].contains(&measure))
    {
        units.extend(others.into_iter().filter(|word| word.is_aside && !word.is_known()));
    }
    units
}

/// Whether a header has the word by which a column is known.
pub fn has_known_word(words: &[Word], column: &Column) -> bool {
    column.known_by.split('|').any(|pattern| has_all(words, pattern))
}

fn by_word(words: &[Word], column: &'static Column) -> Option<Match> {
    // A saving is not the thing that is saved.
    let contrary = |word: &Word| {
        word.is_any(&column.unless) || word.is_any("reduction change") && !word.is_any(&column.headers.replace('|', ""))
    };
    let main: Vec<Word> = words.iter().filter(|word| !word.is_aside).cloned().collect();
    let known = column.known_by.split('|').find(|pattern| has_all(words, pattern));
    let pattern = known.or_else(|| {
        column
            .headers
            .split('|')
            .find(|pattern| has_all(&main, pattern))
            .filter(|_| !column.minor && whole(&main, column).is_some())
    })?;
    (!words.iter().any(contrary)).then(|| Match {
        column,
        strength: Strength::Word,
        units: units_among(words, pattern, column),
    })
}

fn squashed(typed: &str) -> String {
    fold(typed).chars().filter(|letter| letter.is_alphanumeric()).collect()
}

impl Heading {
    pub fn text(&self) -> String {
        self.parts.join(" ")
    }

    /// A lower row that has only units counts as an aside.
    pub fn words(&self) -> Vec<Word> {
        let of_part = |(row, part): (usize, &String)| {
            let own = words(part);
            let is_units = row > 0 && own.iter().all(|word| word.units().next().is_some() || word.is_filler());
            own.into_iter().map(move |mut word| {
                word.is_aside |= is_units;
                word
            })
        };
        self.parts.iter().enumerate().flat_map(of_part).collect()
    }

    /// Whether a mapping's header is this one, or one of its rows.
    pub fn is_named(&self, typed: &str, by_part: bool) -> bool {
        let plain = |text: &str| fold(text).split_whitespace().collect::<String>();
        plain(&self.text()) == plain(typed)
            || by_part
                && self.parts.iter().any(|part| {
                    plain(part) == plain(typed) || !squashed(part).is_empty() && squashed(part) == squashed(typed)
                })
    }

    /// The column that it names. A search for the header tries the same cells many times, so the answers are kept.
    pub fn find(&self, columns: &'static [Column]) -> Option<Match> {
        type Known = HashMap<(*const Column, Vec<String>), Option<Match>>;
        thread_local!(static KNOWN: RefCell<Known> = RefCell::default());
        let is_worded = |letter: char| letter.is_alphabetic() || "№#".contains(letter);
        if !self.parts.iter().any(|part| part.contains(is_worded)) {
            return None;
        }
        if self.parts.iter().any(|part| part.len() > LONGEST_KEPT) {
            return self.search(columns);
        }
        KNOWN.with_borrow_mut(|known| {
            if known.len() > MOST_KEPT {
                known.clear();
            }
            known.entry((columns.as_ptr(), self.parts.clone())).or_insert_with(|| self.search(columns)).clone()
        })
    }

    fn search(&self, columns: &'static [Column]) -> Option<Match> {
        let (all, spelled) = (self.words(), squashed(&self.text()));
        // Programs run words together: `trainno`, `arrivaltime`.
        let run_together = |column: &&Column| squashed(&column.name) == spelled && !self.text().contains(['%', '‰']);
        let parted = || {
            (2..spelled.chars().count().min(30))
                .map(|at| [spelled.chars().take(at).collect::<String>(), spelled.chars().skip(at).collect()].join(" "))
        };
        let any_whole = |words: &[Word]| columns.iter().find_map(|column| whole(words, column));
        // A group's name above a whole header says nothing against it, unless the vocabulary knows better.
        let under_group = || {
            let (top, rest) = self.parts.split_first().filter(|(_, rest)| !rest.is_empty())?;
            let neutral = words(top).iter().all(|word| {
                !word.is_known() || word.is_filler() || word.is_any("train arrival cut wagon wagons element")
            });
            any_whole(&Self { parts: rest.to_vec(), ..self.clone() }.words()).filter(|_| neutral)
        };
        let by_name = columns.iter().find(run_together).map(|column| Match {
            column,
            strength: Strength::Header,
            units: Vec::new(),
        });
        by_name
            .or_else(|| any_whole(&all))
            .or_else(under_group)
            .or_else(|| {
                parted()
                    .take_while(|_| all.len() == 1 && !all[0].is_known())
                    .find_map(|two| any_whole(&words(&two)).filter(|own| own.units.is_empty()))
            })
            .or_else(|| columns.iter().find_map(|column| by_word(&all, column)))
    }
}
