//! The workbench: a page in the browser for the files of one folder.
//!
//! It edits the ordinary files, and each run is the ordinary job in a process of its own. So its figures are the
//! command's, a run can be stopped at once, and the page answers while the cores are busy.

mod commands;
mod compare;
mod editing;
mod folder;
mod form;
mod guard;
mod process;
mod record;
mod routes;
mod runs;
mod start;
mod tables;
pub mod worker;

use std::net::{Ipv4Addr, TcpListener};
use std::path::Path;

use serde_json::{Value, json};

pub use self::process::Launcher;
use crate::error::{Error, Fault, Problem, Warning};
use crate::language::Language;

/// Tried first, since a browser keeps the chosen language by the port.
const USUAL_PORT: u16 = 1520;

pub struct Workbench {
    pub address: String,
    server: oxhttp::ListeningServer,
}

/// Serves a folder, which becomes this process's working folder and the only one that it touches.
pub fn serve(folder: &Path, port: Option<u16>, language: Language, launcher: Launcher) -> Result<Workbench, Error> {
    crate::job::try_folder(folder)?;
    std::env::set_current_dir(folder)?;
    crate::system::confine::to_working_folder()?;
    let busy = |cause: std::io::Error| {
        Error::failed(Fault::CannotListen { port: port.unwrap_or(0).to_string(), cause: cause.into() })
    };
    // The server cannot say which port it was given, so a free one is found first.
    let free = |port| TcpListener::bind((Ipv4Addr::LOCALHOST, port))?.local_addr();
    let socket = port.map_or_else(|| free(USUAL_PORT).or_else(|_| free(0)), free).map_err(busy)?;
    let guard = guard::Guard::new(socket.port())?;
    let address =
        guard.address() + &if language == Language::En { String::new() } else { format!("&lang={}", language.code()) };
    let site = routes::Site { guard, folder: folder::Folder::default(), runs: runs::Runs::new(launcher) };
    let server = oxhttp::Server::new(move |request| site.answer(request)).bind(socket).spawn().map_err(busy)?;
    Ok(Workbench { address, server })
}

impl Workbench {
    pub fn wait(self) -> Result<(), Error> {
        Ok(self.server.join()?)
    }
}

fn refusal(file: &str, key: &str, fault: Fault) -> Error {
    Error::Input(Problem::new(file, 0, key, fault).into())
}

fn unknown_request() -> Error {
    refusal("", "", Fault::UnknownRequest)
}

/// An error as the page shows it.
fn problems(error: &Error, language: Language) -> Value {
    let Error::Input(input) = error else {
        return json!([{"message": error.lines(language).join(" "), "code": error.code()}]);
    };
    let shown = |problem: &Problem| {
        let cause = problem.cause(language);
        json!({"file": problem.file, "line": problem.line, "key": problem.key, "message": cause.message, "code": cause.code})
    };
    input.0.iter().take(12).map(shown).collect()
}

fn add_warnings(answer: &mut Value, warnings: &[Warning], language: Language) {
    answer["warnings"] = warnings.iter().map(|warning| language.say(&warning.text())).collect();
    answer["warning_codes"] = warnings.iter().map(Warning::code).collect();
}
