//! A command line that cannot be parsed, explained in Ukrainian or Russian. The parser itself speaks only English.

use std::error::Error as _;
use std::num::{IntErrorKind, ParseFloatError, ParseIntError};

use clap::error::{ContextKind, ContextValue, ErrorKind};

use crate::error::Fault;
use crate::language::{Language, Text};

fn words(error: &clap::Error, kind: ContextKind) -> Vec<String> {
    match error.get(kind) {
        Some(ContextValue::Strings(words)) => words.clone(),
        Some(word) => vec![word.to_string()],
        None => Vec::new(),
    }
}

fn why_invalid(error: &clap::Error) -> Fault {
    let is_no_number = |cause: &ParseIntError| matches!(cause.kind(), IntErrorKind::Empty | IntErrorKind::InvalidDigit);
    let Some(source) = error.source() else { return Fault::foreign(error.kind()) };
    match source.downcast_ref::<Fault>() {
        Some(fault) => fault.clone(),
        None if source.downcast_ref::<ParseIntError>().is_some_and(is_no_number) => Fault::NeedsWholeNumber,
        None if source.is::<ParseFloatError>() => Fault::NeedsNumber,
        None => Fault::foreign(source),
    }
}

fn message(error: &clap::Error) -> Text {
    let listed = |kind| words(error, kind).join(", ");
    let argument = listed(ContextKind::InvalidArg);
    let typed = listed(ContextKind::InvalidValue);
    match error.kind() {
        ErrorKind::UnknownArgument => text!("refusal-argument", typed = argument),
        ErrorKind::InvalidSubcommand => text!("refusal-command", typed = listed(ContextKind::InvalidSubcommand)),
        ErrorKind::MissingSubcommand => text!("refusal-no-command", commands = listed(ContextKind::ValidSubcommand)),
        ErrorKind::InvalidValue if typed.is_empty() => Fault::EmptyValue { argument }.text(),
        ErrorKind::InvalidValue => Fault::InvalidChoice { typed, argument }.text(),
        ErrorKind::ValueValidation => Fault::InvalidValue { typed, argument, cause: why_invalid(error).into() }.text(),
        ErrorKind::TooManyValues => text!("refusal-extra-value", argument = argument),
        ErrorKind::ArgumentConflict => text!("refusal-repeated", argument = argument),
        ErrorKind::InvalidUtf8 => text!("refusal-not-utf8"),
        ErrorKind::MissingRequiredArgument => {
            let missing = words(error, ContextKind::InvalidArg).join("\n  ");
            Text::List(vec![text!("refusal-required"), missing.into()], "\n  ")
        }
        other => Fault::foreign(other).text(),
    }
}

pub fn explained(error: &clap::Error, language: Language) -> String {
    let mut first = language.say(&text!("refusal-heading", message = message(error)));
    let choices = words(error, ContextKind::ValidValue).join(", ");
    if !choices.is_empty() {
        first += &format!("\n  {}", language.say(&text!("refusal-choices", choices = choices)));
    }
    let mut paragraphs = vec![first];
    for kind in [ContextKind::SuggestedSubcommand, ContextKind::SuggestedArg, ContextKind::SuggestedValue] {
        if let Some(choice) = words(error, kind).pop() {
            paragraphs.push(format!("  {}", language.say(&text!("refusal-similar", choice = choice))));
        }
    }
    // The parser has its other tips only as finished sentences.
    if let Some(ContextValue::StyledStrs(tips)) = error.get(ContextKind::Suggested) {
        paragraphs.extend(tips.iter().map(|tip| format!("  tip: {tip}")));
    }
    // The parser gives the usage only with its own heading, which is one word.
    if let Some((_heading, usage)) = words(error, ContextKind::Usage).concat().split_once(' ') {
        paragraphs.push(language.say(&text!("refusal-usage", usage = usage)));
    }
    paragraphs.push(language.say(&text!("refusal-more")));
    paragraphs.join("\n\n")
}
