//! Lists the names that the program offers to users' programs, a line each, such as `column study leaders.csv variant`.
//!
//! It works on any version. What a version lacks is simply not listed.

use std::collections::BTreeSet;
use std::path::Path;

use serde_json::{Value, json};

use crate::interfaces::server::Server;
use crate::support::*;

pub type Names = BTreeSet<String>;

const KINDS: [&str; 10] =
    ["scenario", "study", "case", "brief", "rates", "mix", "climate", "wagon", "runner", "retarder"];

pub fn flags() -> Names {
    let mut names = Names::new();
    for command in commands() {
        names.insert(format!("command {command}"));
        for line in printed(&[&command, "-h"], &[]).lines() {
            let flags =
                line.split([' ', ',', '.']).filter(|word| !word.is_empty()).take_while(|word| word.starts_with('-'));
            names.extend(flags.map(|flag| format!("flag {command} {flag}")));
        }
    }
    names
}

fn add_keys(schema: &Value, path: &str, names: &mut Names) {
    for (key, inner) in schema["properties"].as_object().into_iter().flatten() {
        names.insert(format!("key {path}.{key}"));
        add_keys(inner, &format!("{path}.{key}"), names);
    }
    for word in schema["enum"].as_array().into_iter().flatten().filter_map(Value::as_str) {
        names.insert(format!("choice {path} {word}"));
    }
    for inner in schema["anyOf"]
        .as_array()
        .into_iter()
        .flatten()
        .chain(schema.get("items"))
        .chain(schema.get("additionalProperties"))
    {
        add_keys(inner, path, names);
    }
}

/// The keys of the input files, the words that they take, and the built-in files.
pub fn keys() -> Names {
    let mut names = Names::new();
    for kind in KINDS {
        add_keys(&json(&["schema", kind], &[]), kind, &mut names);
    }
    for entry in items(&json(&["catalogue"], &[])["entries"]) {
        names.insert(format!("built-in {} {}", entry["kind"], entry["name"]).replace('"', ""));
    }
    names
}

/// The paths to a value's leaves, down to `depth` keys. `[]` stands for the items of a list, and `±` for an estimate.
fn add_paths(value: &Value, path: &str, depth: usize, names: &mut Names) {
    match value {
        Value::Object(keys) if keys.keys().eq(["mean", "ci95"]) => _ = names.insert(format!("{path}±")),
        Value::Object(keys) if depth > 0 => {
            for (key, inner) in keys {
                add_paths(inner, &format!("{path}.{key}"), depth - 1, names);
            }
        }
        Value::Array(list) => list.iter().for_each(|item| add_paths(item, &format!("{path}[]"), depth, names)),
        _ => {}
    }
    if !names.contains(&format!("{path}±")) && !path.ends_with([' ', ']']) {
        names.insert(path.to_owned());
    }
}

fn add_file(command: &str, path: &Path, names: &mut Names) {
    let name = path.file_name().unwrap().display().to_string();
    // A journal's name has its study's identity in it. The stored folders test those.
    if !path.is_file() || name.starts_with("journal-") {
        return;
    }
    names.insert(format!("file {command} {name}"));
    if name.ends_with(".csv") {
        let headers = csv::Reader::from_path(path).unwrap().headers().unwrap().clone();
        names.extend(headers.iter().map(|column| format!("column {command} {name} {column}")));
    }
}

fn with_inputs(folder: &str) -> Scratch {
    let scratch = Scratch::new();
    copy_folder("tests/stored/released/inputs".as_ref(), scratch.path(folder).as_ref());
    scratch
}

/// The JSON's keys, the files and their columns.
pub fn results() -> Names {
    let (scratch, mut names) = (with_inputs(""), Names::new());
    let lines = std::fs::read_to_string("tests/stored/released/commands.txt").unwrap();
    for line in lines.lines().filter(|line| !line.starts_with('#')) {
        let words = Vec::from_iter(line.split(' '));
        let ended = command(&words, &[]).arg("--json").current_dir(scratch.path("")).output().unwrap();
        let result = serde_json::from_slice(&ended.stdout).unwrap_or_default();
        add_paths(&result, &format!("json {} ", words[0]), usize::MAX, &mut names);
        for pair in words.windows(2).filter(|pair| ["--out", "--events", "--wagons"].contains(&pair[0])) {
            let written = scratch.path(pair[1]);
            add_file(words[0], written.as_ref(), &mut names);
            for entry in std::fs::read_dir(written).into_iter().flatten() {
                add_file(words[0], &entry.unwrap().path(), &mut names);
            }
        }
    }
    names
}

/// The workbench's routes, and the keys of their answers.
pub fn routes() -> Names {
    let mut names = Names::new();
    if !commands().contains(&"app".into()) {
        return names;
    }
    let scratch = with_inputs("work");
    let server = Server::start(&scratch);
    let version = || server.call("version", json!({"file": "yard.yaml"}))["version"].clone();
    let mut note = |route: &str, answer: Value, depth: usize| {
        assert!(route == "refusal" || answer["refused"].is_null(), "{route}: {answer}");
        names.insert(format!("route {route}"));
        add_paths(&answer, &format!("route {route} "), depth, &mut names);
    };
    let order = json!({"command": "run", "files": ["yard.yaml"]});
    note("texts", server.call("texts", json!({})), 1);
    note("upload", server.post("upload", "file=new.yaml", b"format: 1"), 2);
    note("run", server.run(order.clone()), 2);
    note("run.json", serde_json::from_str(&scratch.read("work/runs/0001-run/run.json")).unwrap(), 1);
    note("edit", server.edit("hump.locomotives", "2"), 2);
    note("refusal", server.edit("hump.locomotives", "0"), 2);
    server.run(order.clone());
    for (route, asked) in [
        ("folder", json!({})),
        ("start", json!({"question": "check"})),
        ("extend", json!({"file": "hump.yaml"})),
        ("form", json!({"file": "yard.yaml"})),
        ("version", json!({"file": "yard.yaml"})),
        ("save", json!({"file": "yard.yaml", "version": version(), "text": "format: 1"})),
        ("table", json!({"file": "trains.csv"})),
        ("command", order),
        ("runs", json!({})),
        ("state", json!({"run": "0001-run"})),
        ("stop", json!({"run": "0001-run"})),
        ("compare", json!({"first": "0001-run", "second": "0002-run"})),
    ] {
        note(route, server.call(route, asked), 2);
    }
    let study = server.run(json!({"command": "study", "files": ["fill.yaml"]}));
    note("resume", server.call("resume", json!({"run": study["run"]})), 2);
    for address in ["/?", "/result?run=0001-run&file=report.html&"] {
        if server.send(&format!("GET {address}token={}", server.token), &[], b"").0 == 200 {
            names.insert(format!("route GET {}", address.split('?').next().unwrap()));
        }
    }
    names
}

/// The Python module's names and arguments, read from its source. An argument that has a place has its number.
pub fn python(module: &str) -> Names {
    let mut names = Names::new();
    let exported = module.split("__all__ = [").nth(1).and_then(|rest| rest.split(']').next()).unwrap_or_default();
    names.extend(exported.split('"').skip(1).step_by(2).map(|name| format!("python {name}")));
    for definition in module.split("\ndef ").skip(1).filter(|definition| !definition.starts_with('_')) {
        let (function, rest) = definition.split_once('(').unwrap();
        let mut by_place = true;
        let parameters = rest.split(") ->").next().unwrap().split(',').map(str::trim);
        // A comma inside a type, as in `Mapping[str, Any]`, leaves a piece with no colon.
        for (place, parameter) in parameters.filter(|piece| piece.contains(':') || *piece == "*").enumerate() {
            let name = parameter.split(':').next().unwrap();
            by_place &= !name.starts_with('*');
            if name != "*" {
                names.insert(format!("python {function} {name}"));
            }
            if by_place {
                names.insert(format!("python {function} {name} in place {place}"));
            }
        }
    }
    names
}
