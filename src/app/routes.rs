//! What each address gives. `/api/NAME` takes JSON and gives JSON, with `problems` in it if the input was wrong.

use std::io::Read;

use include_dir::{Dir, include_dir};
use oxhttp::model::{Body, Method, Request, Response, StatusCode};
use serde_json::{Value, json};

use super::folder::Folder;
use super::guard::{Guard, query};
use super::history::Action;
use super::runs::{self, Runs};
use super::{changes, compare, form, handing_in, manual, problems, tables, unknown_request, variants};
use crate::error::{Error, Fault};
use crate::input::{MAX_YAML_BYTES, catalogue};
use crate::job::views;
use crate::language::{Language, built_in_title};

static PAGE: Dir = include_dir!("$CARGO_MANIFEST_DIR/src/app/page");

const PAGE_POLICY: &str =
    "default-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
/// A report has a script, and lies where anyone may have changed it. So it gets no part in the page's origin.
const REPORT_POLICY: &str = "sandbox allow-scripts allow-modals; default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'; frame-ancestors 'self'";

const MANUAL: &str = "/manual/";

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
        // The manual's own. A result's SVG is only downloaded, since anyone may have put a script in it.
        Some(manual::DRAWING) => "image/svg+xml",
        Some("png") => "image/png",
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

fn parsed<T: serde::de::DeserializeOwned>(asked: &Value) -> Result<T, Error> {
    T::deserialize(asked).map_err(|_| unknown_request())
}

/// Leads to the place in the manual that explains a key.
fn help(request: &Request<Body>) -> Response<Body> {
    match (parsed(&query(request, "kind").into()), query(request, "key")) {
        (Ok(kind), Some(key)) => {
            respond(StatusCode::SEE_OTHER, "txt", "", &[("location", &manual::address_of(kind, &key))])
        }
        _ => respond(StatusCode::NOT_FOUND, "txt", "", &[]),
    }
}

fn manual_file(name: &str, request: &Request<Body>) -> Response<Body> {
    match manual::file(name, query(request, "key").as_deref(), query(request, "kind").as_deref()) {
        Some((name, bytes)) => respond(StatusCode::OK, name, bytes, &[("content-security-policy", PAGE_POLICY)]),
        None => respond(StatusCode::NOT_FOUND, "txt", "", &[]),
    }
}

fn texts(language: Language) -> Value {
    let mut texts: Value = ["app", "kind", "title", "name"]
        .map(|family| (family, language.family(family).collect::<Value>()))
        .into_iter()
        .collect();
    let title = |name: &str| Some((name.to_owned(), language.say(&built_in_title(name)?)));
    texts["built_in"] = catalogue().iter().filter_map(|entry| title(entry.name)).collect();
    texts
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
            ("/help", _) => help(request),
            (path, _) if path.starts_with(MANUAL) => manual_file(&path[MANUAL.len()..], request),
            _ => respond(StatusCode::NOT_FOUND, "txt", "", &[]),
        }
    }

    /// One of the files that a run wrote.
    fn result(&self, request: &Request<Body>) -> Response<Body> {
        let [run, name] = ["run", "file"].map(|name| query(request, name).unwrap_or_default());
        let body = match name.as_str() {
            handing_in::DRAWINGS => handing_in::drawings(&self.runs, &run).map(Body::from),
            _ => self.runs.open(&run, &name).map(Body::from_read),
        };
        match body {
            Ok(body) if name == "report.html" => {
                respond(StatusCode::OK, &name, body, &[("content-security-policy", REPORT_POLICY)])
            }
            Ok(body) => {
                let name: String = form_urlencoded::byte_serialize(format!("{run}-{name}").as_bytes()).collect();
                let saved_as = format!("attachment; filename*=UTF-8''{name}");
                respond(StatusCode::OK, "", body, &[("content-disposition", &saved_as)])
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
        let (file, run) = (|| text("file").and_then(|file| super::folder::inside(file).map(|_| file)), || text("run"));
        let (folder, runs) = (&self.folder, &self.runs);
        let with_file = |file: String| json!({"file": file});
        match name {
            "texts" => Ok(texts(language)),
            "folder" => Ok(folder.listing()),
            "start" => Ok(with_file(folder.start(text("question")?)?.into())),
            "brief_for" => folder.brief_for(file()?).map(with_file),
            "extend" => folder.extend(file()?).map(with_file),
            "remove" => folder.remove(file()?).map(|()| json!({})),
            "choose" => {
                folder.choose(super::choices::CHOICES, text("name")?, asked["value"].clone()).map(|()| json!({}))
            }

            "form" => form::form(file()?, language),
            "parameters" => form::parameters(parsed(&asked["kind"])?, asked["of"].as_str(), language),
            "version" => Ok(json!({"version": super::folder::read(file()?)?.1})),
            "edit" => folder.edit(&parsed(&asked)?, language).and_then(|()| form::form(file()?, language)),
            "confirm" => folder
                .confirm(file()?, &parsed::<Vec<String>>(&asked["keys"])?)
                .and_then(|()| form::form(file()?, language)),
            "save" => {
                folder.replace(Action::Changed, file()?, Some(text("version")?), |_| Ok(text("text")?.to_owned()))?;
                form::form(file()?, language)
            }
            "destinations" => Ok(json!({"names": views::destinations(file()?)?})),
            "hump" => views::hump(file()?, language),
            "estimate" => Ok(json!({"seconds": views::study_seconds(file()?, runs.threads())?})),

            "history" => Ok(changes::history(asked["most"].as_u64().unwrap_or(0) as usize, language)),
            "undo" => Ok(changes::of_step(&folder.in_turn(|history| history.undo())?, language)),
            "redo" => Ok(changes::of_step(&folder.in_turn(|history| history.redo())?, language)),

            "table" => tables::read(folder, &parsed(&asked)?, language),
            "cells" => tables::cells(&parsed(&asked)?),
            "save_rows" => tables::save_rows(folder, &parsed(&asked)?),
            "groups" => tables::groups(file()?, asked["plan"].as_str(), asked["train"].as_str()),

            "variants" => variants::listing(file()?, language),
            "add_variant" => folder.add_variant(file()?, text("name")?).map(with_file),
            "compare_variants" => folder.compare_variants(&parsed(&asked)?, language).map(with_file),

            "command" => runs.command(&parsed(&asked)?, language),
            "run" => runs.start(&parsed(&asked)?, language),
            "runs" => Ok(runs.listing(language)),
            "state" => runs.state(run()?, language),
            "standings" => {
                let out = runs::folder(run()?)?;
                super::commands::has_no_way_out(&out.to_string_lossy())?;
                views::standings(&out, language)
            }
            "stop" => runs.stop(run()?, language),
            "resume" => runs.resume(run()?),
            "since" => changes::since(&runs.record(run()?)?, language),
            "restore" => folder.restore(&runs.record(run()?)?).map(|()| json!({})),
            "adopt" => folder.adopt(runs, run()?).map(with_file),
            "compare" => compare::compare(runs, [text("first")?, text("second")?], language),
            _ => Err(unknown_request()),
        }
    }
}
