//! Errors of the operating system and of libraries, as faults.

use std::io::{self, ErrorKind};

use super::fault::Fault;

impl Fault {
    /// A library's own words, which have no translation.
    pub fn foreign(cause: impl std::fmt::Display) -> Self {
        Self::Foreign { words: cause.to_string() }
    }
}

impl From<io::Error> for Fault {
    fn from(cause: io::Error) -> Self {
        // Code that must return an `io::Error` wraps its fault in one.
        if let Some(wrapped) = cause.get_ref().and_then(|inner| inner.downcast_ref::<Self>()) {
            return wrapped.clone();
        }
        let Some(number) = cause.raw_os_error().map(|number| number.to_string()) else { return Self::foreign(cause) };
        // The system's own words are the English.
        let words = cause.to_string();
        match cause.kind() {
            ErrorKind::NotFound => Self::SystemNotFound { number, words },
            ErrorKind::PermissionDenied => Self::SystemDenied { number, words },
            ErrorKind::StorageFull => Self::SystemDiskFull { number, words },
            ErrorKind::NotADirectory => Self::SystemNotAFolder { number, words },
            ErrorKind::AlreadyExists => Self::SystemExists { number, words },
            ErrorKind::AddrInUse => Self::SystemPortTaken { number, words },
            _ => Self::Foreign { words },
        }
    }
}

impl From<io::Error> for Box<Fault> {
    fn from(cause: io::Error) -> Self {
        Box::new(cause.into())
    }
}
