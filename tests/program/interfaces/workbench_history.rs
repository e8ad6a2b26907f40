//! Nothing is lost in the workbench: every change can be undone and redone, whatever happens to the program.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use serde_json::{Value, json};

use super::server::Server;
use crate::support::*;

/// With a byte order mark, Windows line ends and a comment, none of which an edit need keep.
const STATION: &str = "\u{feff}# Моя станція\r\nformat: 1\r\nhump: {push_m: 300}  # виміряно\r\n";

/// All but the workbench's own.
fn files_in(folder: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let mut files = BTreeMap::new();
    for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
        match std::fs::read(&path) {
            _ if path.file_name().unwrap().to_string_lossy().starts_with('.') => {}
            Ok(bytes) => drop(files.insert(path, bytes)),
            Err(_) => files.extend(files_in(&path).into_iter().chain([(path, Vec::new())])),
        }
    }
    files
}

fn do_something(server: &Server, dice: &mut rand_pcg::Pcg64Mcg) {
    let listed = server.call("folder", json!({}))["files"].take();
    let any_file = items(&listed).choose(dice).map_or(Value::Null, |entry| entry["file"].clone());
    let number = dice.random_range(1..9).to_string();
    match dice.random_range(0..10) {
        0 => server.call("start", json!({"question": (["study", "check", "calibrate"].choose(dice))})),
        1 => server.post("upload", "file=trains.csv", format!("train,arrival\n{number},08:00").as_bytes()),
        2 => server.post("upload", "file=list.txt&into=train-lists", format!("(:02 {number}:)").as_bytes()),
        3 => server.call("remove", json!({"file": any_file})),
        4 => server.call("add_variant", json!({"file": "station.yaml", "name": number})),
        5 => server.call(["undo", "redo"].choose(dice).unwrap(), json!({})),
        6 => server.change("hump.yaml", json!({"key": "route", "value": null})),
        7 => server.call("confirm", json!({"file": "prices.yaml", "keys": ["wagon_hour", "booster.price"]})),
        _ => {
            server.enter("station.yaml", ["hump.locomotives", "hump.push_m", "run.days"].choose(dice).unwrap(), &number)
        }
    };
}

/// Returns how many steps it took.
fn go_all_the_way(server: &Server, way: &str) -> usize {
    std::iter::repeat_with(|| server.call(way, json!({}))).take_while(|step| step["refused"].is_null()).count()
}

#[test]
fn undoing_any_series_of_changes_gives_the_first_files_back_also_across_kills() {
    for case in 0..cases(3) {
        let (scratch, mut dice) = (Scratch::new(), rand_pcg::Pcg64Mcg::seed_from_u64(case.into()));
        let mut server = Server::start(&scratch);
        scratch.write("work/station.yaml", STATION);
        scratch.write("work/trains.csv", b"train,arrival,destination\n1,08:00,\xca\xe8\xbf\xe2");
        let files = || files_in(scratch.path("work").as_ref());
        let first = files();
        for _ in 0..3 {
            (0..10).for_each(|_| do_something(&server, &mut dice));
            // The kill comes while a step of several files is, or is about to be, under way.
            let _unanswered = server.begin("start", json!({"question": "study"}));
            std::thread::sleep(std::time::Duration::from_micros(dice.random_range(0..15_000)));
            drop(server);
            server = Server::start(&scratch);
        }
        let (last, steps) = (files(), go_all_the_way(&server, "undo"));
        assert!(steps > 3 && files() == first, "case {case}: {:?}", files().keys());
        (0..steps).for_each(|_| assert!(server.call("redo", json!({}))["refused"].is_null()));
        assert!(files() == last, "case {case}");
    }
}

#[test]
fn a_step_that_a_kill_cut_short_is_finished_at_the_next_start() {
    let scratch = Scratch::new();
    Server::start(&scratch).call("start", json!({"question": "study"}));
    let whole = files_in(scratch.path("work").as_ref());
    let mut list: Value = serde_json::from_str(&scratch.read("work/.humpyard/history.json")).unwrap();
    list["unfinished"] = list["done"][0]["changes"].clone();
    scratch.write("work/.humpyard/history.json", list.to_string());
    std::fs::remove_file(scratch.path("work/prices.yaml")).unwrap();
    let _server = Server::start(&scratch);
    assert!(whole.len() == 4 && files_in(scratch.path("work").as_ref()) == whole);
}

#[test]
fn opening_a_page_whose_file_was_undone_leaves_the_later_steps_to_be_redone() {
    let scratch = Scratch::new();
    let server = Server::start(&scratch);
    server.call("start", json!({"question": "capacity"}));
    server.enter("station.yaml", "weather.temperature_c", "-20");
    server.call("start", json!({"question": "study"}));
    server.enter("prices.yaml", "wagon_hour", "9");
    let whole = files_in(scratch.path("work").as_ref());
    go_all_the_way(&server, "undo");
    server.call("start", json!({"question": "study"}));
    assert!(go_all_the_way(&server, "redo") == 2 && files_in(scratch.path("work").as_ref()) == whole);
}

#[test]
fn what_another_program_wrote_is_a_step_of_its_own() {
    let scratch = Scratch::new();
    let server = Server::start(&scratch);
    scratch.write("work/station.yaml", STATION);
    server.enter("station.yaml", "hump.push_m", "250");
    let edited = scratch.read("work/station.yaml");
    scratch.write("work/station.yaml", "format: 1 # from Notepad");
    assert!(server.call("undo", json!({}))["action"] == "outside" && scratch.read("work/station.yaml") == edited);
    assert_eq!(
        server.call("undo", json!({}))["files"][0]["values"],
        json!([["Hump: Length of the push, m", "300", "250"]])
    );
    assert!(go_all_the_way(&server, "redo") == 2 && scratch.read("work/station.yaml").contains("Notepad"));

    server.call("undo", json!({}));
    scratch.write("work/station.yaml", "format: 1 # again");
    assert!(server.call("redo", json!({}))["refused"] == true && scratch.read("work/station.yaml").contains("again"));
}

#[test]
fn a_damaged_history_stops_nothing_and_cannot_lead_out_of_the_folder() {
    let scratch = Scratch::new();
    let server = Server::start(&scratch);
    server.call("start", json!({"question": "check"}));
    let list = scratch.read("work/.humpyard/history.json");
    scratch.write("hump.yaml", scratch.read("work/hump.yaml"));
    scratch.write("work/.humpyard/history.json", list.replace("hump.yaml", "../hump.yaml"));
    assert!(server.call("undo", json!({}))["refused"] == true && scratch.read("hump.yaml").contains("route"));
    scratch.write("work/.humpyard/history.json", &list[..20]);
    assert!(server.enter("hump.yaml", "humping_speed_m_s", "1.3")["refused"].is_null());
    assert_eq!(go_all_the_way(&server, "undo"), 1);
}

#[test]
fn a_folder_that_version_0_3_0_stored_keeps_its_history_its_marks_and_its_results_inputs() {
    let scratch = Scratch::new();
    copy_folder("tests/stored/0.3.0-workbench".as_ref(), scratch.path("work").as_ref());
    let server = Server::start(&scratch);
    let form = server.call("form", json!({"file": "hump.yaml"}));
    let is_example = |name| items(&form["fields"]).iter().any(|own| own["name"] == name && own["is_example"] == true);
    assert!(is_example("route") && !is_example("class"));
    let since = server.call("since", json!({"run": "0001-study"}))["files"].take();
    assert!(since[0]["values"][0][1] == "44" && since[0]["values"][0][2] == "46", "{since}");
    assert_eq!(go_all_the_way(&server, "redo"), 1);
    assert_eq!(server.call("folder", json!({}))["choices"]["signed"]["organisation"], "Design office");
    assert_eq!(go_all_the_way(&server, "undo"), 7);
    assert_eq!(server.call("folder", json!({}))["files"], json!([]));
}
