//! What is wrong with an input, said so that the user can put it right.

use std::fmt;

use super::cause::Cause;
use super::fault::Fault;
use super::quoting::shorten;
use crate::language::{Language, Text};

/// More problems than this are counted, not listed.
pub const MOST_PROBLEMS: usize = 40;

/// A fault, and where it is.
#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub file: String,
    /// From 1; 0 where the problem has no line.
    pub line: usize,
    pub key: String,
    pub fault: Box<Fault>,
    pub cell: Option<Box<SheetCell>>,
}

/// A place in a workbook.
#[derive(Clone, Debug, PartialEq)]
pub struct SheetCell {
    pub sheet: String,
    /// Such as `B2`.
    pub address: String,
}

impl Problem {
    pub fn new(file: &str, line: usize, key: &str, fault: Fault) -> Self {
        Self { file: file.to_owned(), line, key: shorten(key), fault: Box::new(fault), cell: None }
    }

    fn text(&self) -> Text {
        let message = self.fault.text();
        match self.cell.as_deref() {
            Some(SheetCell { sheet, address }) => {
                text!("phrase-in-cell", sheet = sheet.as_str(), cell = address.as_str(), message = message)
            }
            None => message,
        }
    }

    pub fn cause(&self, language: Language) -> Cause {
        Cause {
            file: Some(self.file.clone()).filter(|file| !file.is_empty()),
            line: Some(self.line).filter(|line| *line > 0),
            key: Some(self.key.clone()).filter(|key| !key.is_empty()),
            message: language.say(&self.text()),
            ..Cause::of(&self.fault, language)
        }
    }
}

/// Everything found wrong with an input. It displays as a line a problem, naming the file, the line and the key.
#[derive(Clone, Debug)]
pub struct InputError(pub(crate) Vec<Problem>);

impl std::error::Error for InputError {}

impl From<Problem> for InputError {
    fn from(problem: Problem) -> Self {
        Self(vec![problem])
    }
}

impl InputError {
    /// The first 40 problems, each with its code and its place.
    pub fn causes(&self, language: Language) -> Vec<Cause> {
        let mut causes = Vec::from_iter(self.0.iter().take(MOST_PROBLEMS).map(|problem| problem.cause(language)));
        causes.dedup();
        causes
    }

    /// A line a problem.
    pub(crate) fn lines(&self, language: Language) -> Vec<String> {
        let mut lines = Vec::from_iter(self.causes(language).iter().map(Cause::to_string));
        if self.0.len() > MOST_PROBLEMS {
            lines.push(language.say(&text!("phrase-and-more")));
        }
        lines
    }

    /// The problems that no choice of values could cure.
    pub(crate) fn unknown_keys(mut self) -> Result<(), Self> {
        self.0.retain(|problem| matches!(*problem.fault, Fault::UnknownKey { .. } | Fault::NoSpaceAfterColon));
        Self::unless_empty(self.0)
    }

    /// The keys and the messages alone, which are the same on any machine.
    pub(crate) fn without_places(&self) -> Text {
        let with_key = |problem: &Problem| Text::List(vec![problem.key.as_str().into(), problem.text()], ": ");
        Text::List(self.0.iter().take(5).map(with_key).collect(), "; ")
    }

    pub(crate) fn unless_empty(problems: Vec<Problem>) -> Result<(), Self> {
        if problems.is_empty() { Ok(()) } else { Err(Self(problems)) }
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.lines(Language::En).join("\n"))
    }
}
