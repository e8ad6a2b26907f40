//! The native part of the Python module. It runs the command in this process, and keeps what that would print.

use std::collections::HashMap;
use std::ffi::OsString;
use std::process::ExitCode;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, mpsc};
use std::time::Duration;

use pyo3::prelude::*;

use crate::cli::hosted::Hosted;
use crate::system::locks::lock;

pyo3::create_exception!(humpyard, Error, pyo3::exceptions::PyException, "Why there is no result.");
pyo3::create_exception!(humpyard, InputError, Error, "The input is wrong. The command would exit with 2.");
pyo3::create_exception!(humpyard, RunError, Error, "The work could not be finished. The command would exit with 1.");

const LOOK_EVERY: Duration = Duration::from_millis(50);
/// After Ctrl-C. A study's folder is free again once its work has unwound.
const MOST_WAIT: Duration = Duration::from_secs(2);

/// Returns what the command prints, and its report as JSON. `files` are texts by their names.
#[pyfunction]
fn call(python: Python, arguments: Vec<OsString>, files: HashMap<String, String>) -> PyResult<(String, String)> {
    let files = files.into_iter().map(|(name, text)| (name.into(), text.into_bytes().into())).collect();
    let hosted = Hosted::parse(&arguments, files).map_err(InputError::new_err)?;
    let (language, stop) = (hosted.language(), Arc::new(AtomicBool::new(false)));
    let (obeyed, (sender, receiver)) = (stop.clone(), mpsc::channel());
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(hosted.jobs())
        .stack_size(8 << 20)
        .start_handler(move |_| crate::system::interrupt::obey(obeyed.clone()))
        // Work that unwinds drops its sender, which tells of it.
        .panic_handler(drop)
        .build()
        .map_err(|cause| RunError::new_err(format!("cannot start threads: {cause}")))?;
    pool.spawn(move || drop(sender.send(hosted.perform())));
    let receiver = Mutex::new(receiver);
    let wait = |time| python.detach(|| lock(&receiver).recv_timeout(time));
    loop {
        match wait(LOOK_EVERY) {
            Ok(Ok(kept)) => return Ok(kept),
            Ok(Err(error @ crate::error::Error::Input(_))) => {
                return Err(InputError::new_err(error.lines(language).join("\n")));
            }
            Ok(Err(error)) => return Err(RunError::new_err(error.lines(language).join("\n"))),
            Err(mpsc::RecvTimeoutError::Disconnected) => return Err(RunError::new_err("the simulation stopped")),
            Err(mpsc::RecvTimeoutError::Timeout) => python.check_signals().inspect_err(|_| {
                stop.store(true, Ordering::Relaxed);
                drop(wait(MOST_WAIT));
            })?,
        }
    }
}

/// The whole command, with its exit status.
#[pyfunction]
fn main(python: Python, arguments: Vec<OsString>, launcher: Vec<OsString>) -> u8 {
    let status = python.detach(|| crate::cli::main_with(arguments, launcher));
    (0..2).find(|code| ExitCode::from(*code) == status).unwrap_or(2)
}

#[pymodule]
fn _native(module: &Bound<PyModule>) -> PyResult<()> {
    let python = module.py();
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add("Error", python.get_type::<Error>())?;
    module.add("InputError", python.get_type::<InputError>())?;
    module.add("RunError", python.get_type::<RunError>())?;
    module.add_function(wrap_pyfunction!(call, module)?)?;
    module.add_function(wrap_pyfunction!(main, module)?)
}
