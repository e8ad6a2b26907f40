//! The workbench: a page in the browser for the files of one folder.
//!
//! It edits the ordinary files, and each run is the ordinary job in a process of its own. So its figures are the
//! command's, a run can be stopped at once, and the page answers while the cores are busy.

mod adopting;
mod changes;
mod choices;
mod commands;
mod compare;
mod copies;
mod editing;
mod folder;
mod form;
mod guard;
mod handing_in;
mod history;
mod manual;
mod process;
mod record;
mod routes;
mod runs;
mod start;
mod tables;
mod variants;
pub mod worker;

use std::collections::HashMap;
use std::net::{Ipv4Addr, TcpListener};
use std::path::Path;

use serde_json::{Value, json};

pub use self::process::Launcher;
use crate::error::{Error, Fault, Problem, Warning};
use crate::input::{Kind, place};
use crate::language::Language;
use crate::report::Wording;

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
    if history::Steps::read().is_some() {
        // That finishes a step which a kill cut short. What cannot be finished now is tried again with the next change.
        let _ = history::History::open();
    }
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

/// An error as the page shows it. `label` and `plain` say the same as `key` and `message`, with no keys in them.
fn problems(error: &Error, language: Language) -> Value {
    let Error::Input(input) = error else {
        return json!([{"message": error.lines(language).join(" "), "code": error.code()}]);
    };
    let mut kinds = HashMap::new();
    let shown = |problem: &Problem| {
        let (cause, file) = (problem.cause(language), &problem.file);
        let kind =
            *kinds.entry(file.clone()).or_insert_with(|| folder::is_yaml(file).then(|| folder::kind_of(file).ok())?);
        let steps = Vec::from_iter(problem.key.split('.').map(String::from));
        let label =
            kind.and_then(|kind| place::label(kind, &steps)).or_else(|| Language::term("meaning", &problem.key));
        let plain = match *problem.fault {
            Fault::MissingKey { .. } => language.say(&text!("app-fill-in")),
            _ => Wording::of_kinds(language, kind.as_slice()).without_keys(&cause.message),
        };
        json!({
            "file": file, "line": problem.line, "key": problem.key, "message": cause.message, "code": cause.code,
            "label": label.map(|label| language.say(&label)),
            "plain": plain,
        })
    };
    input.0.iter().take(12).map(shown).collect()
}

fn add_warnings(answer: &mut Value, warnings: &[Warning], kind: Option<Kind>, language: Language) {
    let wording = Wording::of_kinds(language, kind.as_slice());
    answer["warnings"] = warnings.iter().map(|warning| language.say(&warning.text())).collect();
    answer["plain_warnings"] = warnings.iter().map(|warning| wording.say(&warning.text())).collect();
    answer["warning_codes"] = warnings.iter().map(Warning::code).collect();
}
