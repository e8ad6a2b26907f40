//! Errors in Ukrainian and Russian.
//!
//! An error is made in English, which is what programs and stored results get, and is translated when it is shown.
//! `errors.txt` has each one in the three languages, with `{}` for what varies; `{2}` is the second of those.

use super::Language;

const SOURCE: &str = include_str!("errors.txt");
/// An error may quote a cause, which may quote advice, and so on.
const MOST_DEPTH: usize = 6;

fn entries() -> impl Iterator<Item = [&'static str; 3]> {
    let mut lines = SOURCE.lines().filter(|line| !line.is_empty());
    std::iter::from_fn(move || Some([lines.next()?, lines.next()?, lines.next()?]))
}

/// What stands in each of the template's gaps, and whether it is quoted, and so the user's own words.
fn gaps<'a>(template: &str, message: &'a str) -> Option<Vec<(&'a str, bool)>> {
    let fixed: Vec<&str> = template.split("{}").collect();
    let (mut rest, mut found) = (message.strip_prefix(fixed[0])?, Vec::new());
    for (index, pair) in fixed.windows(2).enumerate() {
        let is_last = index + 2 == fixed.len();
        let (gap, after) = if is_last { (rest.strip_suffix(pair[1])?, "") } else { rest.split_once(pair[1])? };
        found.push((gap, pair[0].ends_with(['`', '\''])));
        rest = after;
    }
    rest.is_empty().then_some(found)
}

impl Language {
    /// What is not in the catalogue, such as the system's own words, is left as it is.
    pub fn translate(self, message: &str) -> String {
        if self == Self::En { message.to_owned() } else { self.translate_to_depth(message, MOST_DEPTH) }
    }

    fn translate_to_depth(self, message: &str, depth: usize) -> String {
        // The outermost template matches from the start. Of several, the one with most words of its own is right.
        let fit = |english: &str| (!english.starts_with("{}") || english.len() > 20, english.len());
        let matches = entries().filter(|_| depth > 0).filter_map(|entry| Some((entry, gaps(entry[0], message)?)));
        let Some((entry, gaps)) = matches.max_by_key(|(entry, _)| fit(entry[0])) else { return message.to_owned() };
        let mut parts = entry[self as usize].split('{');
        let (mut words, mut next) = (parts.next().unwrap_or_default().to_owned(), 0..);
        for part in parts {
            let filled = part.split_once('}').and_then(|(number, after)| {
                let index = if number.is_empty() { next.next()? } else { number.parse::<usize>().ok()? - 1 };
                let &(gap, is_quoted) = gaps.get(index)?;
                Some(if is_quoted { gap.to_owned() } else { self.translate_to_depth(gap, depth - 1) } + after)
            });
            words += &filled.unwrap_or_else(|| format!("{{{part}"));
        }
        words
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::language::tests::sources;

    /// Sentences in the code that are no errors: names, comments of written files, and what no user can meet.
    const NO_ERRORS: [&str; 20] = [
        "Written by",
        "Why there is",
        "The input is",
        "The work could",
        "How to read",
        "replication,wagon",
        "default-src",
        "sandbox",
        "traffic.trains_per_day",
        "scenario rates",
        "class humping",
        "wagons_per_day growth",
        "currency wagon_hour",
        "Derived from",
        "a deadline lies",
        "the built-in vocabulary",
        "no {} text for",
        "{}: low descent",
        "{} retarder {}",
        "filler destination",
    ];

    /// A file's string literals, with `{}` for each named gap.
    fn literals(code: &str) -> Vec<String> {
        let is_prose = |line: &&str| !line.trim_start().starts_with("//") && !line.contains("is_any(");
        let code: Vec<&str> =
            code.split("#[cfg(test)]\nmod tests {").next().unwrap().lines().filter(is_prose).collect();
        let code = code.join("\n").replace("'\"'", "").replace("\\\\", "").replace("\\\"", "\u{1}");
        let plain = |literal: &str| {
            let is_name = |name: &str| !name.contains(' ');
            let gap = |part: &str| match part.split_once('}') {
                Some((name, after)) if is_name(name) => format!("{{}}{after}"),
                _ => format!("{{{part}"),
            };
            let mut parts = literal.split('{');
            let start = parts.next().unwrap().to_owned();
            (start + &parts.map(gap).collect::<String>()).replace('\u{1}', "\"")
        };
        code.split('"').skip(1).step_by(2).map(plain).collect()
    }

    #[test]
    fn every_error_in_the_code_is_in_the_catalogue() {
        let is_sentence = |literal: &String| {
            literal.split(' ').filter(|word| word.starts_with(|letter: char| letter.is_ascii_lowercase())).count() > 2
        };
        let has_errors = |path: &str| {
            !["report", "manual.rs", "schema.rs", "tests.rs", "fuzz.rs"].iter().any(|own| path.contains(own))
        };
        let mut all: Vec<String> = sources()
            .iter()
            .filter(|own| has_errors(&own.0))
            .flat_map(|own| literals(&own.1))
            .filter(is_sentence)
            .collect();
        assert!(all.len() > 250);
        all.retain(|own| {
            entries()
                .all(|entry| entry[0] != own && !(entry[0].starts_with("this is") && gaps(entry[0], own).is_some()))
                && NO_ERRORS.iter().all(|start| !own.starts_with(start))
        });
        assert!(all.is_empty(), "{all:#?}");
    }

    #[test]
    fn every_error_is_found_again_with_its_values() {
        for entry in entries() {
            let fill = |template: &str| {
                let numbered = (1..5)
                    .fold(template.to_owned(), |words, gap| words.replace(&format!("{{{gap}}}"), &format!("7{gap}")));
                (1..7).fold(numbered, |words, gap| words.replacen("{}", &format!("7{gap}"), 1))
            };
            for language in [Language::Uk, Language::Ru] {
                let own = entry[language as usize];
                assert_eq!(language.translate(&fill(entry[0])), fill(own));
                assert!([0, entry[0].matches("{}").count()].contains(&own.matches("{}").count()), "{own}");
            }
        }
    }

    #[test]
    fn causes_are_translated_and_the_users_words_are_not() {
        assert_eq!(
            Language::Uk.translate("sheet `text`, cell B2: `a number` is not a whole number or a list in [ ]"),
            "аркуш `text`, клітинка B2: `a number` — це не ціле число або список у [ ]"
        );
    }
}
