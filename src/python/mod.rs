//! The native part of the Python module. It takes a job as JSON, and does it in this process.

mod errors;

use std::collections::HashMap;
use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use pyo3::prelude::*;

use self::errors::{language_of, raised};
use crate::error::{Error, Fault};
use crate::job::{self, AnyJob, Cancel, Context, Job};
use crate::language::Language;
use crate::system::locks::lock;

const LOOK_EVERY: Duration = Duration::from_millis(50);
/// After Ctrl-C. A study's folder is free again once its work has unwound.
const MOST_WAIT: Duration = Duration::from_secs(2);

#[pyclass(frozen, module = "humpyard._native")]
struct Outcome(job::Outcome<()>);

#[pymethods]
impl Outcome {
    fn json(&self, python: Python) -> String {
        python.detach(|| self.0.json())
    }

    /// The summary and the tables, as JSON.
    fn report(&self, python: Python) -> String {
        python.detach(|| {
            let entry =
                |table: job::DataTable| (table.name, serde_json::json!({"columns": table.columns, "rows": table.rows}));
            let tables: serde_json::Value = self.0.tables().into_iter().map(entry).collect();
            serde_json::json!({"summary": self.0.summary(), "tables": tables}).to_string()
        })
    }

    fn html(&self, python: Python) -> Option<String> {
        python.detach(|| self.0.html())
    }
}

/// `files` are texts by their names. `progress` is called on the calling thread, at each look, with the share that is done.
#[pyfunction]
#[expect(clippy::too_many_arguments, reason = "they are those of the Python function")]
fn perform(
    python: Python,
    job: &str,
    files: HashMap<String, String>,
    lang: &str,
    out: Option<PathBuf>,
    title_block: [String; 3],
    threads: Option<usize>,
    progress: Option<Bound<PyAny>>,
) -> PyResult<Outcome> {
    let language = language_of(python, lang)?;
    let job = serde_json::from_str(job)
        .map_err(|cause| raised(python, &Error::refused("", Fault::foreign(cause)), language))?;
    let [author, organisation, date] = title_block;
    let mut context = Context::new().language(language).author(author).organisation(organisation).date(date);
    context.has_made_up_names = true;
    for (name, text) in files {
        context = context.file(name, text);
    }
    if let Some(folder) = out {
        context = context.out(folder);
    }
    if let Some(threads) = threads {
        context = context.threads(threads);
    }
    watch(python, job, context, language, progress).map(Outcome)
}

/// The job runs beside this thread, which alone may handle Python's signals.
fn watch(
    python: Python,
    job: AnyJob,
    context: Context,
    language: Language,
    progress: Option<Bound<PyAny>>,
) -> PyResult<job::Outcome<()>> {
    let cancel = Cancel::new();
    let share = Arc::new(Mutex::new(0.0));
    let newest = share.clone();
    let context = context.cancelled_by(&cancel).on_progress(move |progress| *lock(&newest) = progress.share);
    let (sender, receiver) = mpsc::channel();
    std::thread::Builder::new()
        .stack_size(job::STACK_BYTES)
        .spawn(move || drop(sender.send(job.perform(&context))))
        .map_err(|cause| raised(python, &Error::failed(Fault::CannotStartThreads { cause: cause.into() }), language))?;

    let receiver = Mutex::new(receiver);
    let wait = |time| python.detach(|| lock(&receiver).recv_timeout(time));
    let tell = || {
        let share = *lock(&share);
        progress.as_ref().map_or(Ok(()), |progress| progress.call1((share,)).map(drop))
    };
    loop {
        match wait(LOOK_EVERY) {
            Ok(Ok(outcome)) => return tell().map(|()| outcome),
            Ok(Err(error)) => return Err(raised(python, &error, language)),
            // A panic drops the sender.
            Err(RecvTimeoutError::Disconnected) => {
                return Err(raised(python, &Error::failed(Fault::Crashed), language));
            }
            Err(RecvTimeoutError::Timeout) => {
                if let Err(interruption) = python.check_signals().and_then(|()| tell()) {
                    cancel.cancel();
                    drop(wait(MOST_WAIT));
                    return Err(interruption);
                }
            }
        }
    }
}

/// The whole command, with its exit status.
#[pyfunction]
fn main(python: Python, arguments: Vec<OsString>, launcher: Vec<OsString>) -> u8 {
    python.detach(|| crate::cli::main_with(arguments, launcher))
}

#[pymodule]
fn _native(module: &Bound<PyModule>) -> PyResult<()> {
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    errors::add_to(module)?;
    module.add_class::<Outcome>()?;
    module.add_function(wrap_pyfunction!(perform, module)?)?;
    module.add_function(wrap_pyfunction!(main, module)?)
}
