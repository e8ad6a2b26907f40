//! Errors and warnings as types. Each has a code that never changes, and is put into words only when it is shown.

#[macro_use]
mod declare;

mod cause;
mod failure;
mod fault;
mod foreign;
mod problem;
mod quoting;
mod warning;

pub use self::cause::Cause;
pub use self::failure::Failure;
pub use self::fault::Fault;
pub use self::problem::{InputError, MOST_PROBLEMS, Problem, SheetCell};
pub use self::quoting::{shorten, suggest};
pub use self::warning::{Warning, with_codes};
use crate::language::{Language, Text};

/// Why a job has no outcome.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The input is wrong.
    #[error(transparent)]
    Input(#[from] InputError),
    /// The input was right, but the work could not be finished.
    #[error(transparent)]
    Failed(#[from] Failure),
    /// The work was cancelled.
    #[error("{}", Fault::Cancelled)]
    Cancelled,
}

impl Error {
    /// The code of the first cause, such as `unknown_key`.
    pub fn code(&self) -> &'static str {
        self.faults()[0].code()
    }

    pub(crate) fn faults(&self) -> Vec<&Fault> {
        match self {
            Self::Input(error) => error.0.iter().map(|problem| &*problem.fault).collect(),
            Self::Failed(failure) => failure.faults().iter().collect(),
            Self::Cancelled => vec![&Fault::Cancelled],
        }
    }

    /// Its words with no file or line, which are the same on any machine.
    pub(crate) fn without_places(&self) -> Text {
        match self {
            Self::Input(error) => error.without_places(),
            _ => Text::List(self.faults().into_iter().map(Fault::text).collect(), "; "),
        }
    }

    pub(crate) fn failed_to_write(&self, file: &std::path::Path) -> bool {
        self.faults()
            .iter()
            .any(|fault| matches!(fault, Fault::CannotWrite { path, .. } if *path == file.display().to_string()))
    }

    /// Each thing that went wrong. There is at least one.
    pub fn causes(&self, language: Language) -> Vec<Cause> {
        match self {
            Self::Input(error) => error.causes(language),
            Self::Failed(failure) => failure.causes(language),
            Self::Cancelled => vec![Cause::of(&Fault::Cancelled, language)],
        }
    }

    /// What the command would print: a line a cause.
    pub fn lines(&self, language: Language) -> Vec<String> {
        match self {
            Self::Input(error) => error.lines(language),
            _ => self.causes(language).iter().map(Cause::to_string).collect(),
        }
    }

    /// The same, each after the word for an error.
    pub(crate) fn headed_lines(&self, language: Language) -> Vec<String> {
        self.lines(language).into_iter().map(|line| language.say(&text!("refusal-heading", message = line))).collect()
    }

    /// What the command would exit with: 2 for bad input, and else 1.
    pub fn exit_status(&self) -> u8 {
        if matches!(self, Self::Input(_)) { 2 } else { 1 }
    }

    pub(crate) fn failed(fault: impl Into<Fault>) -> Self {
        Self::Failed(Failure::of(fault.into()))
    }

    /// Bad input that has no line or key: a flag, a folder, or a whole file.
    pub(crate) fn refused(what: &str, fault: Fault) -> Self {
        Self::Input(Problem::new(what, 0, "", fault).into())
    }
}

impl From<std::io::Error> for Error {
    fn from(cause: std::io::Error) -> Self {
        Self::failed(cause)
    }
}

#[cfg(test)]
mod tests;
