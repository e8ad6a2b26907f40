//! The keys' labels and meanings. A line of a file in `keys` is `kind.dotted.path | label | meaning`; the English
//! meanings are the declarations' own. Keys with the same name and meaning share the line of the first.

use std::collections::HashMap;
use std::sync::OnceLock;

use super::Language;

impl Language {
    /// A key's label and meaning.
    pub(crate) fn key(self, id: &str) -> Option<(&'static str, &'static str)> {
        static LINES: [OnceLock<HashMap<&str, (&str, &str)>>; 3] = [const { OnceLock::new() }; 3];
        let source = [include_str!("keys/en.txt"), include_str!("keys/uk.txt"), include_str!("keys/ru.txt")];
        let entry = |line: &'static str| {
            line.split_once(" | ").map(|(id, words)| (id, words.split_once(" | ").unwrap_or((words, ""))))
        };
        LINES[self as usize].get_or_init(|| source[self as usize].lines().filter_map(entry).collect()).get(id).copied()
    }
}
