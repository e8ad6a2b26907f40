//! The command line with its help, in the language that it asks for.

use std::ffi::OsString;

use clap::{Arg, Command, CommandFactory};

use super::arguments::Arguments;
use crate::language::{Language, Text};

/// The value of `--lang`, which is needed before the rest can be parsed or refused.
pub fn asked_language(typed: &[OsString]) -> Language {
    let mut words = typed.iter().map(|word| word.to_str().unwrap_or_default()).take_while(|word| *word != "--");
    while let Some(word) = words.next() {
        let code = if word == "--lang" { words.next() } else { word.strip_prefix("--lang=") };
        if let Some(language) = code.and_then(Language::from_code) {
            return language;
        }
    }
    Language::En
}

/// The parser takes every word after `help` for a command, so `--lang` and its value are left out there.
pub fn without_language_after_help(mut typed: Vec<OsString>) -> Vec<OsString> {
    let is_language = |word: &OsString| word.to_str().is_some_and(|word| word.split('=').next() == Some("--lang"));
    if typed.get(1).is_some_and(|word| word == "help")
        && let Some(at) = typed.iter().position(is_language)
    {
        let length = if typed[at] == "--lang" { 2 } else { 1 };
        typed.drain(at..typed.len().min(at + length));
    }
    typed
}

pub fn command(language: Language) -> Command {
    let help = Help(language);
    let about = help.say("about");
    let mut command = Arguments::command()
        .long_about(format!("{about}\n\n{}", help.say("about-more")))
        .about(about.trim_end_matches('.').to_owned())
        .mut_args(|argument| help.described(argument, "flag"))
        .mut_subcommands(|command| {
            let name = command.get_name().to_owned();
            command.about(help.say(&name)).mut_args(|argument| help.described(argument, &name))
        });
    if language == Language::En {
        return command;
    }
    // Only now has the parser added its own flags and words, which are English.
    command.build();
    help.reworded(command).mut_subcommands(|command| match command.get_name() {
        "help" => help.reworded(command).about(help.say("help")),
        _ => help.reworded(command),
    })
}

struct Help(Language);

impl Help {
    fn say(&self, name: &str) -> String {
        self.0.say(&Text::term("help", &name.replace('_', "-")))
    }

    /// An argument under a heading is shared by several commands, and so is its text.
    fn described(&self, argument: Arg, command: &str) -> Arg {
        let heading = argument.get_help_heading().map(|heading| self.say(heading));
        let owner = if heading.is_some() { "flag" } else { command };
        let text = self.say(&format!("{owner}-{}", argument.get_id()));
        match heading {
            Some(heading) => argument.help(text).help_heading(heading),
            None => argument.help(text),
        }
    }

    fn reworded(&self, command: Command) -> Command {
        let usage = self.say("heading-usage");
        command
            .help_template(format!("{{about-with-newline}}\n{usage}: {{usage}}\n\n{{all-args}}"))
            .subcommand_help_heading(self.say("heading-commands"))
            .mut_args(|argument| self.reworded_argument(argument))
    }

    fn reworded_argument(&self, mut argument: Arg) -> Arg {
        if argument.get_help_heading().is_none() {
            let heading = if argument.is_positional() { "heading-arguments" } else { "heading-options" };
            argument = argument.help_heading(self.say(heading));
        }
        // Under a heading of our own, the parser would sort these by name.
        if let Some(place) = argument.get_index() {
            argument = argument.display_order(place);
        }
        if let id @ ("help" | "version") = argument.get_id().as_str() {
            let text = self.say(&format!("flag-{id}"));
            return argument.help(text).long_help(None);
        }
        if !argument.get_action().takes_values() {
            return argument;
        }
        let mut parts = vec![Text::from(argument.get_help().map(ToString::to_string).unwrap_or_default())];
        for value in argument.get_default_values() {
            parts.push(text!("help-default", value = value.display().to_string()));
        }
        let choices = Vec::from_iter(argument.get_possible_values().iter().map(|choice| choice.get_name().into()));
        if !choices.is_empty() {
            parts.push(text!("refusal-choices", choices = Text::list(choices)));
        }
        argument.help(self.0.say(&Text::List(parts, " "))).hide_default_value(true).hide_possible_values(true)
    }
}
