//! Errors as Python's exceptions, which carry `code` and `causes`.

use pyo3::prelude::*;
use pyo3::types::{PyDict, PyTuple};

use crate::error::Fault;
use crate::job::{self, limits};
use crate::language::Language;

pyo3::create_exception!(humpyard, Error, pyo3::exceptions::PyException, "Why there is no result.");
pyo3::create_exception!(humpyard, InputError, Error, "The input is wrong. The command would exit with 2.");
pyo3::create_exception!(humpyard, RunError, Error, "The work could not be finished. The command would exit with 1.");

fn with_causes(python: Python, exception: &PyErr, error: &job::Error, language: Language) -> PyResult<()> {
    let mut causes = Vec::new();
    for cause in error.causes(language) {
        let entry = PyDict::new(python);
        entry.set_item("code", cause.code)?;
        entry.set_item("root_code", cause.root_code)?;
        entry.set_item("message", cause.message)?;
        entry.set_item("file", cause.file)?;
        entry.set_item("line", cause.line)?;
        entry.set_item("key", cause.key)?;
        causes.push(entry);
    }
    exception.value(python).setattr("code", error.code())?;
    exception.value(python).setattr("causes", PyTuple::new(python, causes)?)
}

pub fn raised(python: Python, error: &job::Error, language: Language) -> PyErr {
    let message = error.lines(language).join("\n");
    let exception = match error {
        job::Error::Input(_) => InputError::new_err(message),
        _ => RunError::new_err(message),
    };
    with_causes(python, &exception, error, language).err().unwrap_or(exception)
}

pub fn language_of(python: Python, code: &str) -> PyResult<Language> {
    Language::from_code(code).ok_or_else(|| {
        let fault = Fault::InvalidChoice { typed: code.into(), argument: "--lang".into() };
        raised(python, &job::Error::refused("", fault), Language::En)
    })
}

/// What the Python part finds wrong with an argument before there is a job.
#[pyclass(frozen, module = "humpyard._native")]
#[derive(Clone, Copy)]
enum Misuse {
    NotWhole,
    NotANumber,
    NotAChoice,
    NotAShard,
    ShardWithoutFolder,
    /// `typed` is the name of the value's type.
    UnfitValue,
}

#[pymethods]
impl Misuse {
    /// The exception to raise.
    fn error(&self, python: Python, typed: String, flag: &str, lang: &str) -> PyResult<PyErr> {
        let error = match self {
            Self::NotWhole => limits::invalid_value(typed, flag, Fault::NeedsWholeNumber),
            Self::NotANumber => limits::invalid_value(typed, flag, Fault::NeedsNumber),
            Self::NotAShard => limits::invalid_value(typed, flag, Fault::MalformedShard),
            Self::NotAChoice => job::Error::refused("", Fault::InvalidChoice { typed, argument: flag.into() }),
            Self::ShardWithoutFolder => job::Error::refused("", Fault::ShardNeedsFolder),
            Self::UnfitValue => job::Error::refused("", Fault::UnfitValue { kind: typed }),
        };
        Ok(raised(python, &error, language_of(python, lang)?))
    }
}

pub fn add_to(module: &Bound<PyModule>) -> PyResult<()> {
    let python = module.py();
    let base = python.get_type::<Error>();
    // For an exception that a user's own code makes.
    base.setattr("code", "")?;
    base.setattr("causes", PyTuple::empty(python))?;
    module.add("Error", base)?;
    module.add("InputError", python.get_type::<InputError>())?;
    module.add("RunError", python.get_type::<RunError>())?;
    module.add("KINDS", Vec::from_iter(job::Kind::all().iter().map(crate::settings::word)))?;
    module.add_class::<Misuse>()
}
