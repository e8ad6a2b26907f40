//! Names in tables, which people spell in more than one way.

use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;

use crate::input::table::vocabulary::fold;

const STOPS: [char; 4] = ['.', ',', ';', ' '];

/// A name as it is compared: case, spacing, look-alike letters, the kind of apostrophe, a stop at its end and a
/// lost zero do not matter.
pub fn name_key(name: &str) -> String {
    let name = name.trim_end_matches(STOPS);
    if name.bytes().all(|digit| digit.is_ascii_digit()) {
        return name.trim_start_matches('0').to_owned();
    }
    fold(name).replace(['’', 'ʼ', '`', '‘'], "'").split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Two names that are one slip of the hand apart. Numbered names, such as those of tracks, are meant to be.
pub fn near_twins(names: &[String]) -> Option<(&str, &str)> {
    let is_word = |name: &&String| {
        (5..60).contains(&name.chars().count()) && !name.contains(|letter: char| letter.is_ascii_digit())
    };
    let words: Vec<&str> = names.iter().filter(is_word).map(String::as_str).take(200).collect();
    let mut pairs =
        words.iter().enumerate().flat_map(|(index, first)| words[..index].iter().map(move |second| (*first, *second)));
    pairs.find(|(first, second)| strsim::osa_distance(first, second) == 1)
}

/// Names in order of first appearance.
#[derive(Default)]
pub struct Names {
    pub list: Vec<String>,
    by_key: HashMap<String, u32>,
    /// Folding a name is slow, and a long table repeats the same few.
    by_spelling: HashMap<String, u32>,
}

impl Names {
    pub fn index(&mut self, name: &str) -> u32 {
        if let Some(&index) = self.by_spelling.get(name) {
            return index;
        }
        let index = *self.by_key.entry(name_key(name)).or_insert(self.list.len() as u32);
        // The spelling that has kept its zeros, and its one alphabet, is the one to show.
        let is_mixed = |name: &str| {
            name.contains(|letter: char| letter.is_ascii_alphabetic())
                && name.contains(|letter| ('Ѐ'..='ӿ').contains(&letter))
        };
        match self.list.get_mut(index as usize) {
            Some(known) if is_mixed(known) && !is_mixed(name) || name.starts_with('0') && name.len() > known.len() => {
                *known = name.to_owned()
            }
            Some(_) => {}
            None => self.list.push(name.nfc().collect()),
        }
        self.by_spelling.insert(name.to_owned(), index);
        index
    }
}
