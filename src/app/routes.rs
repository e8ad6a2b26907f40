//! What each address gives. `/api/NAME` takes JSON and gives JSON, with `problems` in it if the input was wrong.

use std::io::Read;

use include_dir::{Dir, include_dir};
use oxhttp::model::{Body, Method, Request, Response, StatusCode};
use serde_json::{Value, json};

use super::folder::Folder;
use super::guard::{Guard, query};
use super::runs::Runs;
use super::{compare, form, problems, tables, unknown_request};
use crate::error::{Error, Fault};
use crate::input::MAX_YAML_BYTES;
use crate::language::Language;

static PAGE: Dir = include_dir!("$CARGO_MANIFEST_DIR/src/app/page");

const PAGE_POLICY: &str =
    "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
/// A report has a script, and lies where anyone may have changed it. So it gets no part in the page's origin.
const REPORT_POLICY: &str = "sandbox allow-scripts; default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'; frame-ancestors 'self'";

pub struct Site {
    pub guard: Guard,
    pub folder: Folder,
    pub runs: Runs,
}

fn respond(status: StatusCode, name: &str, body: impl Into<Body>, more: &[(&str, &str)]) -> Response<Body> {
    let media = match name.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("json") => "application/json",
        Some("txt") => "text/plain; charset=utf-8",
        _ => "application/octet-stream",
    };
    let usual = [
        ("content-type", media),
        ("cache-control", "no-store"),
        ("x-content-type-options", "nosniff"),
        ("referrer-policy", "same-origin"),
        ("cross-origin-resource-policy", "same-origin"),
    ];
    let headed = usual
        .iter()
        .chain(more)
        .fold(Response::builder().status(status), |response, own| response.header(own.0, own.1));
    headed.body(body.into()).unwrap_or_else(|_| Response::new(Body::empty()))
}

fn is_outside(error: &Error) -> bool {
    error.faults().iter().any(|fault| *fault.root() == Fault::OutsideFolder)
}

impl Site {
    pub fn answer(&self, request: &mut Request<Body>) -> Response<Body> {
        if !self.guard.admits(request) {
            let advice = [Language::En, Language::Uk, Language::Ru].map(|language| language.say(&text!("app-refused")));
            return respond(StatusCode::FORBIDDEN, "txt", advice.join("\n"), &[]);
        }
        let language = query(request, "lang").and_then(|code| Language::from_code(&code)).unwrap_or_default();
        let (path, method) = (request.uri().path().to_owned(), request.method().clone());
        if let Some(name) = path.strip_prefix("/api/").filter(|_| method == Method::POST) {
            // A browser logs any other status as a fault of the page, which bad input is not.
            let status = |error: &Error| if is_outside(error) { StatusCode::FORBIDDEN } else { StatusCode::OK };
            let (status, answer) = match self.call(name, request, language) {
                Ok(answer) => (StatusCode::OK, answer),
                Err(error) => (status(&error), json!({"refused": true, "problems": problems(&error, language)})),
            };
            return respond(status, "json", answer.to_string(), &[]);
        }
        match (path.as_str(), PAGE.get_file(if path == "/" { "index.html" } else { path.trim_start_matches('/') })) {
            _ if method != Method::GET => respond(StatusCode::METHOD_NOT_ALLOWED, "txt", "", &[]),
            (_, Some(file)) => {
                let headers = [("content-security-policy", PAGE_POLICY), ("set-cookie", &self.guard.cookie())];
                respond(StatusCode::OK, &file.path().to_string_lossy(), file.contents(), &headers)
            }
            ("/result", _) => self.result(request),
            _ => respond(StatusCode::NOT_FOUND, "txt", "", &[]),
        }
    }

    /// One of the files that a run wrote.
    fn result(&self, request: &Request<Body>) -> Response<Body> {
        let [run, name] = ["run", "file"].map(|name| query(request, name).unwrap_or_default());
        match self.runs.open(&run, &name) {
            Ok(file) if name == "report.html" => {
                respond(StatusCode::OK, &name, Body::from_read(file), &[("content-security-policy", REPORT_POLICY)])
            }
            Ok(file) => {
                let name: String = form_urlencoded::byte_serialize(format!("{run}-{name}").as_bytes()).collect();
                let saved_as = format!("attachment; filename*=UTF-8''{name}");
                respond(StatusCode::OK, "", Body::from_read(file), &[("content-disposition", &saved_as)])
            }
            Err(error) => {
                respond(if is_outside(&error) { StatusCode::FORBIDDEN } else { StatusCode::NOT_FOUND }, "txt", "", &[])
            }
        }
    }

    fn call(&self, name: &str, request: &mut Request<Body>, language: Language) -> Result<Value, Error> {
        if name == "upload" {
            let (file, into) = (query(request, "file").unwrap_or_default(), query(request, "into"));
            let length = request.body().len();
            return Ok(json!({"file": self.folder.receive(&file, into.as_deref(), length, request.body_mut())?}));
        }
        // JSON may spell a byte of a file with six.
        let body = std::io::BufReader::new(request.body_mut().take(6 * MAX_YAML_BYTES as u64));
        let asked: Value = serde_json::from_reader(body).map_err(|_| unknown_request())?;
        let text = |name: &str| asked[name].as_str().ok_or_else(unknown_request);
        match name {
            "texts" => Ok(["app", "kind", "title"]
                .map(|family| (family, language.family(family).collect::<Value>()))
                .into_iter()
                .collect()),
            "folder" => Ok(self.folder.listing()),
            "start" => Ok(json!({"file": self.folder.start(text("question")?)?})),
            "extend" => Ok(json!({"file": self.folder.extend(text("file")?)?})),
            "form" => form::form(text("file")?, language),
            "version" => Ok(json!({"version": super::folder::read(text("file")?)?.1})),
            "edit" => {
                self.folder.edit(&serde_json::from_value(asked.clone()).map_err(|_| unknown_request())?)?;
                form::form(text("file")?, language)
            }
            "save" => {
                self.folder.replace(text("file")?, text("version")?, |_| Ok(text("text")?.to_owned()))?;
                form::form(text("file")?, language)
            }
            "table" => {
                tables::read(&self.folder, &serde_json::from_value(asked).map_err(|_| unknown_request())?, language)
            }
            "command" | "run" => {
                let order = serde_json::from_value(asked).map_err(|_| unknown_request())?;
                if name == "run" { self.runs.start(&order, language) } else { self.runs.command(&order, language) }
            }
            "runs" => Ok(self.runs.listing()),
            "state" => self.runs.state(text("run")?),
            "stop" => self.runs.stop(text("run")?),
            "resume" => self.runs.resume(text("run")?),
            "compare" => compare::compare(&self.runs, [text("first")?, text("second")?], language),
            _ => Err(unknown_request()),
        }
    }
}
