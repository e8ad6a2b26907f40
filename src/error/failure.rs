//! Work that could not be finished.

use std::fmt;

use super::cause::Cause;
use super::fault::Fault;
use crate::language::{Language, Text};

/// Why work on a sound input could not be finished. It displays as a line a cause, in English.
#[derive(Clone, Debug)]
pub struct Failure(Vec<Fault>);

impl Failure {
    /// What went wrong. There are several causes if several files could not be written.
    pub fn causes(&self, language: Language) -> Vec<Cause> {
        self.0.iter().map(|fault| Cause::of(fault, language)).collect()
    }

    pub(crate) fn of(fault: Fault) -> Self {
        Self(vec![fault])
    }

    pub(crate) fn faults(&self) -> &[Fault] {
        &self.0
    }

    pub(crate) fn unless_empty(faults: Vec<Fault>) -> Result<(), Self> {
        if faults.is_empty() { Ok(()) } else { Err(Self(faults)) }
    }

    /// The simulator's engine gave up.
    pub(crate) fn stopped(cause: impl fmt::Display) -> Self {
        Self::of(Fault::SimulationStopped { cause: Fault::foreign(cause).into() })
    }

    /// A log of the simulation could not be written.
    pub(crate) fn unlogged(cause: std::io::Error) -> Self {
        Self::of(Fault::SimulationStopped { cause: cause.into() })
    }

    pub(crate) fn text(&self) -> Text {
        Text::List(self.0.iter().map(Fault::text).collect(), "\n")
    }
}

impl std::error::Error for Failure {}

impl fmt::Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text().fmt(formatter)
    }
}
