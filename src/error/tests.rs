//! The code and the three languages agree on every message, and on the values that it quotes.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use proc_macro2::{TokenStream, TokenTree};
use strum::VariantNames;

use super::*;

/// Each message's id, with the names of the values that it quotes.
type Signatures = BTreeMap<String, BTreeSet<String>>;

fn add_variables(pattern: &Pattern<&str>, names: &mut BTreeSet<String>) {
    for element in &pattern.elements {
        let inline = match element {
            PatternElement::TextElement { .. } => continue,
            PatternElement::Placeable { expression: Expression::Inline(inline) } => inline,
            PatternElement::Placeable { expression: Expression::Select { selector, variants } } => {
                variants.iter().for_each(|variant| add_variables(&variant.value, names));
                selector
            }
        };
        if let InlineExpression::VariableReference { id } = inline {
            names.insert(id.name.trim_end_matches("-count").to_owned());
        }
    }
}

fn signatures(source: &str) -> Signatures {
    let mut found = Signatures::new();
    for entry in fluent_syntax::parser::parse(source).map_err(|(_, errors)| errors).unwrap().body {
        if let Entry::Message(message) = entry {
            let mut names = BTreeSet::new();
            add_variables(&message.value.unwrap(), &mut names);
            // English quotes the system's own words, and the translations its number.
            if message.id.name.starts_with("error-system-")
                && names.iter().all(|name| name == "words" || name == "number")
            {
                names = ["words".into(), "number".into()].into();
            }
            assert!(found.insert(message.id.name.to_owned(), names).is_none(), "{} is there twice", message.id.name);
        }
    }
    found
}

/// The ids that only one of the two has, or that they give other values.
fn differences(one: &Signatures, other: &Signatures) -> BTreeSet<String> {
    one.keys().chain(other.keys()).filter(|id| one.get(*id) != other.get(*id)).cloned().collect()
}

fn declared(codes: &[&str], fields: &[&[&str]], message_id: fn(&str) -> String) -> Signatures {
    let names = |fields: &[&str]| fields.iter().map(|field| field.to_string()).collect();
    codes.iter().zip(fields).map(|(code, fields)| (message_id(code), names(fields))).collect()
}

fn english_family(prefix: &str) -> Signatures {
    signatures(Language::En.source()).into_iter().filter(|(id, _)| id.starts_with(prefix)).collect()
}

/// Finds each `text!("id", name = value, ...)`, also inside other macros.
fn add_calls(code: TokenStream, calls: &mut Vec<(String, BTreeSet<String>)>) {
    let is_mark = |token: &TokenTree, mark: char| matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark);
    let tokens = Vec::from_iter(code);
    for (index, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else { continue };
        if matches!(&tokens[..index], [.., TokenTree::Ident(name), mark] if name == "text" && is_mark(mark, '!')) {
            let arguments = Vec::from_iter(group.stream());
            let named = arguments.windows(3).filter(|three| is_mark(&three[0], ',') && is_mark(&three[2], '='));
            let id = arguments[0].to_string().replace('"', "");
            calls.push((id, named.map(|three| three[1].to_string()).collect()));
        }
        add_calls(group.stream(), calls);
    }
}

fn add_calls_under(path: &Path, calls: &mut Vec<(String, BTreeSet<String>)>) {
    if path.is_dir() {
        path.read_dir().unwrap().for_each(|entry| add_calls_under(&entry.unwrap().path(), calls));
    } else if path.extension().is_some_and(|ending| ending == "rs") {
        add_calls(std::fs::read_to_string(path).unwrap().parse().unwrap(), calls);
    }
}

#[test]
fn every_message_is_in_all_three_languages_with_the_same_values() {
    let english = signatures(Language::En.source());
    for language in [Language::Uk, Language::Ru] {
        assert_eq!(differences(&english, &signatures(language.source())), BTreeSet::new(), "{language:?}");
    }
}

#[test]
fn a_lost_message_and_a_misspelled_value_are_found() {
    let spoiled = Language::Uk.source().replace("error-no-rows =", "# ").replace("{ $station }", "{ $stantion }");
    let found = differences(&signatures(Language::En.source()), &signatures(&spoiled));
    assert!(found.contains("error-no-rows") && found.contains("error-station-not-in-plan"), "{found:?}");
}

#[test]
fn every_error_has_a_message_that_quotes_its_fields() {
    let declared = declared(Fault::VARIANTS, Fault::FIELDS, Fault::message_id);
    assert_eq!(differences(&declared, &english_family("error-")), BTreeSet::new());
}

#[test]
fn every_warning_has_a_message_that_quotes_its_fields() {
    let declared = declared(Warning::VARIANTS, Warning::FIELDS, Warning::message_id);
    assert_eq!(differences(&declared, &english_family("warn-")), BTreeSet::new());
}

#[test]
fn every_other_message_is_given_the_values_that_it_quotes() {
    let english = signatures(Language::En.source());
    let mut calls = Vec::new();
    add_calls_under(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &mut calls);
    assert!(calls.len() > 100);
    calls.retain(|(id, names)| english.get(id) != Some(names));
    assert_eq!(calls, []);
}

const RELEASED_CODES: &str = "tests/stored/released/codes.txt";

fn codes() -> BTreeSet<String> {
    let only_place = ["in_variants", "at_traffic", "with_recommended", "on_present_hump"];
    let errors = Fault::VARIANTS.iter().map(|code| format!("error {code}"));
    let warnings = Warning::VARIANTS.iter().filter(|code| !only_place.contains(code));
    errors.chain(warnings.map(|code| format!("warning {code}"))).collect()
}

#[test]
fn no_released_code_is_gone() {
    let (released, codes) = (std::fs::read_to_string(RELEASED_CODES).unwrap(), codes());
    assert_eq!(Vec::from_iter(released.lines().filter(|line| !codes.contains(*line))), [""; 0]);
}

#[test]
#[ignore = "run at a release"]
fn list_what_codes_there_are() {
    no_released_code_is_gone();
    std::fs::write(RELEASED_CODES, String::from_iter(codes().iter().map(|code| format!("{code}\n")))).unwrap();
}

#[test]
fn causes_are_translated_and_the_users_words_are_not() {
    let wanted = text!("phrase-either", first = text!("phrase-whole-number"), second = text!("phrase-list"));
    let problem = Problem {
        cell: Some(Box::new(SheetCell { sheet: "text".into(), address: "B2".into() })),
        ..Problem::new("a.xlsx", 2, "wagons", Fault::WrongType { typed: "a number".into(), wanted })
    };
    assert_eq!(
        problem.cause(Language::Uk).to_string(),
        "a.xlsx:2: wagons: аркуш `text`, клітинка B2: `a number` — це не ціле число або список у [ ]"
    );
}

#[test]
fn a_fault_keeps_its_type_on_the_way_through_an_io_error() {
    let outside = Fault::CannotRead { cause: std::io::Error::other(Fault::OutsideFolder).into() };
    assert!(*outside.root() == Fault::OutsideFolder && Cause::of(&outside, Language::En).root_code == "outside_folder");
    let missing = Fault::from(std::fs::read("no such file").unwrap_err());
    assert_eq!(Cause::of(&missing, Language::Ru).message, "нет такого файла или папки (ошибка ОС 2)");
}
