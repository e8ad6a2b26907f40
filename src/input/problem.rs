//! What is wrong with an input, said so that the user can put it right.

use std::fmt;

use crate::language::Language;

/// More problems than this are counted, not listed.
pub(super) const MOST_PROBLEMS: usize = 40;
pub(super) const UNKNOWN_KEY: &str = "unknown key";

#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    pub file: String,
    /// From 1; 0 where the problem has no line.
    pub line: usize,
    pub key: String,
    pub message: String,
}

impl Problem {
    pub fn new(file: &str, line: usize, key: &str, message: impl Into<String>) -> Self {
        Self { file: file.to_owned(), line, key: shorten(key), message: message.into() }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}", self.file)?;
        if self.line > 0 {
            write!(formatter, ":{}", self.line)?;
        }
        if !self.key.is_empty() {
            write!(formatter, ": {}", self.key)?;
        }
        write!(formatter, ": {}", self.message)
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
    /// A line a problem.
    pub(crate) fn lines(&self, language: Language) -> Vec<String> {
        let line = |problem: &Problem| {
            Problem { message: language.translate(&problem.message), ..problem.clone() }.to_string()
        };
        let mut lines: Vec<String> = self.0.iter().take(MOST_PROBLEMS).map(line).collect();
        lines.dedup();
        lines.extend((self.0.len() > MOST_PROBLEMS).then(|| language.translate("... and more")));
        lines
    }

    /// The problems that no choice of values could cure.
    pub(crate) fn unknown_keys(self) -> Result<(), Self> {
        Self::unless_empty(self.0.into_iter().filter(|problem| problem.message.starts_with(UNKNOWN_KEY)).collect())
    }

    /// The keys and the messages alone, which are the same on any machine.
    pub(crate) fn without_places(&self) -> String {
        self.0
            .iter()
            .take(5)
            .map(|problem| format!("{}: {}", problem.key, problem.message))
            .collect::<Vec<_>>()
            .join("; ")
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

/// A user's words as an error may quote them: one short line.
pub fn shorten(words: &str) -> String {
    let mut short: String =
        words.chars().take(100).map(|letter| if letter.is_control() { ' ' } else { letter }).collect();
    if words.chars().nth(100).is_some() {
        short.push('…');
    }
    short
}

/// "did you mean ...?" where one choice is near, or else the choices.
pub fn suggest<'a>(typed: &str, choices: impl IntoIterator<Item = &'a str>) -> String {
    let typed = shorten(typed).to_lowercase();
    let choices: Vec<&str> = choices.into_iter().take(600).collect();
    let nearest = choices
        .iter()
        .map(|choice| (strsim::jaro_winkler(&typed, &choice.to_lowercase()), choice))
        .max_by(|a, b| a.0.total_cmp(&b.0));
    match nearest {
        Some((likeness, choice)) if likeness > 0.82 => format!("did you mean `{choice}`?"),
        Some(_) => format!("choose from: {}", choices[..choices.len().min(40)].join(", ")),
        None => "there are none to choose from".into(),
    }
}
