//! `app` over HTTP: its guards, and what it does to the files of its folder. A browser tries the page itself.

use serde_json::{Value, json};

use super::server::Server;
use crate::support::*;

const YARD: &str =
    "# Моя станція\nformat: 1\nrolling: norms  # поки так\nrun: {days: 20, replications: 4, saturated_trains: 40}\n";

#[test]
fn a_request_needs_the_token_its_own_host_and_for_a_write_its_own_origin() {
    let scratch = Scratch::new();
    let (server, other) = (Server::start(&scratch), Server::start(&scratch));
    assert!(server.host.starts_with("127.0.0.1:") && server.token.len() == 32 && server.token != other.token);
    let (status, page) = server.send(&format!("GET /?token={}", server.token), &[], b"");
    let cookie = page.lines().find_map(|line| line.strip_prefix("set-cookie: ")).unwrap();
    assert!(status == 200 && cookie.contains("HttpOnly") && cookie.contains("SameSite=Strict"));
    let (cookie, own) =
        (&format!("Cookie: {}", cookie.split(';').next().unwrap())[..], format!("Origin: http://{}", server.host));
    let (start, body) = ("POST /api/start", br#"{"question": "check"}"#);
    for (line, headers) in [
        ("GET /", &[][..]),
        ("GET /main.js?token=", &[]),
        (&format!("GET /?token={}", other.token), &[]),
        ("GET /", &[&cookie[..cookie.len() - 1]]),
        ("GET /", &[cookie, "Host: yard.example"]),
        ("GET http://yard.example/", &[cookie]),
        ("GET /", &[cookie, "Host: localhost.yard.example:8080"]),
        (start, &[cookie, &own, "Host: localhost:8080"]),
        (start, &[&own]),
        (start, &[cookie, "Origin: null"]),
        (start, &[cookie, &format!("Origin: http://{}", other.host)]),
    ] {
        assert_eq!(server.send(line, headers, body).0, 403, "{line} {headers:?}");
    }
    let through_tunnel = [cookie, "Host: localhost:8080", "Origin: http://localhost:8080"];
    assert_eq!(server.send("POST /api/folder", &through_tunnel, b"{}").0, 200);
    assert_eq!(server.send("GET /api/start", &[cookie], body).0, 404);
    assert_eq!(std::fs::read_dir(scratch.path("work")).unwrap().count(), 0);
    assert_eq!(server.send(start, &[cookie, &own], body).0, 200);
    assert!(scratch.read("work/hump.yaml").contains("profile"));
}

#[cfg(unix)]
#[test]
fn nothing_outside_the_folder_is_read_or_written() {
    let scratch = Scratch::new();
    let server = Server::start(&scratch);
    std::fs::create_dir(scratch.path("outside")).unwrap();
    let secrets = [
        ("outside/a.yaml", "format: 1\nname: secret"),
        ("outside/a.csv", "train,arrival,destination,wagons\n1,08:00,secret,5"),
    ];
    secrets.iter().for_each(|(name, text)| _ = scratch.write(name, text));
    let link = |to: &str, name: &str| std::os::unix::fs::symlink(scratch.path(to), scratch.path(name)).unwrap();
    [("outside", "work/way"), ("outside/a.yaml", "work/a.yaml"), ("outside/a.csv", "work/a.csv")]
        .iter()
        .for_each(|own| link(own.0, own.1));
    let is_kept_out = |answer: Value| {
        assert!(answer.to_string().contains("lies outside") && !answer.to_string().contains("secret"), "{answer}")
    };
    for start in ["../outside/", "..\\outside\\", "way/", "", "none/../../outside/", &scratch.path("outside/")] {
        let (yaml, table) = (format!("{start}a.yaml"), format!("{start}a.csv"));
        for keys in [
            format!("extends: {yaml}"),
            format!("traffic: {{timetable: {table}}}"),
            format!("scenario: {yaml}\nvary: {{run.days: [1]}}"),
        ] {
            scratch.write("work/yard.yaml", format!("format: 1\n{keys}"));
            is_kept_out(server.call("form", json!({"file": "yard.yaml"})));
            is_kept_out(
                server.run(
                    json!({"command": if keys.contains("vary") { "study" } else { "run" }, "files": ["yard.yaml"]}),
                ),
            );
        }
        is_kept_out(server.run(json!({"command": "calibrate", "files": ["reference"], "options": {"records": table}})));
        if !start.contains('\\') {
            is_kept_out(server.call("save", json!({"file": yaml, "version": "", "text": ""})));
            for route in ["table", "cells", "groups", "remove"] {
                is_kept_out(server.call(route, json!({"file": table})));
            }
            for route in ["hump", "destinations", "estimate", "variants", "brief_for"] {
                is_kept_out(server.call(route, json!({"file": yaml})));
            }
        }
    }
    is_kept_out(server.post("upload", "file=new.csv&into=way", b"1"));
    assert_eq!(server.post("upload", "file=../outside/new.csv", b"1")["refused"], true);
    assert_eq!(server.post("upload", "file=a.csv", b"1")["file"], "a-2.csv");
    assert_eq!(
        server.call("run", json!({"command": "run", "files": ["reference"], "options": {"events": "../e.csv"}}))["refused"],
        true
    );
    link("outside/a.csv", "work/runs/0001-run/result.json");
    for query in ["run=0001-run&file=result.json", "run=..&file=a.csv", "run=0001-run&file=../../../outside/a.csv"] {
        assert!(server.send(&format!("GET /result?token={}&{query}", server.token), &[], b"").0 >= 400);
    }
    std::fs::remove_dir_all(scratch.path("work/runs")).unwrap();
    link("outside", "work/runs");
    is_kept_out(server.run(json!({"command": "run", "files": ["reference"]})));
    assert!(
        std::fs::read_dir(scratch.path("outside")).unwrap().count() == 2
            && secrets.iter().all(|(name, text)| scratch.read(name) == *text)
    );
}

#[test]
fn no_file_and_no_comment_is_lost() {
    let scratch = Scratch::new();
    let server = Server::start(&scratch);
    let uploads =
        [YARD, YARD, "format: 1"].map(|text| server.post("upload", "file=yard.yaml", text.as_bytes())["file"].clone());
    assert_eq!(uploads, ["yard.yaml", "yard.yaml", "yard-2.yaml"]);
    assert!(server.post("upload", "file=big.yaml", &vec![b' '; (16 << 20) + 1]).to_string().contains("16 MiB"));

    let refused = server.edit("hump.locomotives", "0");
    assert!(refused["problems"][0]["key"] == "hump.locomotives" && scratch.read("work/yard.yaml") == YARD);
    server.edit("rolling", "sorting_tracks");
    let saved = server.edit("hump.humping_speed_m_s", "1,5");
    assert_eq!(
        scratch.read("work/yard.yaml"),
        YARD.replace("norms", "sorting_tracks") + "hump:\n  humping_speed_m_s: 1.5\n"
    );
    let copies: Vec<_> = std::fs::read_dir(scratch.path("work/.humpyard/earlier"))
        .unwrap()
        .map(|own| std::fs::read_to_string(own.unwrap().path()).unwrap())
        .collect();
    assert_eq!(copies, [YARD]);

    scratch.write("work/yard.yaml", "format: 1 # from Notepad");
    let late =
        server.call("edit", json!({"file": "yard.yaml", "version": saved["version"], "key": "name", "value": "x"}));
    assert!(late.to_string().contains("another program") && scratch.read("work/yard.yaml").contains("Notepad"));
}

#[test]
fn runs_outlive_the_program_and_differ_as_a_study_says() {
    let scratch = Scratch::new();
    let server = Server::start(&scratch);
    scratch.write("work/yard.yaml", YARD);
    let order = json!({"command": "run", "files": ["yard.yaml"]});
    let first = server.run(order.clone());
    assert_eq!(first["typed"], "humpyard run yard.yaml --out runs/0001-run");
    assert_eq!(
        scratch.read("work/runs/0001-run/result.json"),
        printed(&["run", &scratch.path("work/yard.yaml"), "--json"], &[])
    );
    server.edit("hump.locomotives", "2");
    let second = server.run(order);
    drop(server);

    let compared = Server::start(&scratch).call("compare", json!({"first": first["run"], "second": second["run"]}));
    assert_eq!(compared["changes"], json!([["Hump: Hump locomotives", "1", "2"]]));
    let study = scratch.write(
        "work/study.yaml",
        "format: 1\nscenario: yard.yaml\nbaseline: {hump.locomotives: 1}\nvary: {hump.locomotives: [2]}",
    );
    printed(&["study", &study, "--out", &scratch.path("study")], &[]);
    let paired = &table(scratch.path("study/differences.csv"))[0];
    let is_dwell = |own: &&Value| (number(&own["difference"]["mean"]) - paired.number("yard_dwell_h")).abs() < 1e-9;
    let dwell = items(&compared["figures"]).iter().find(is_dwell).unwrap();
    assert_near(number(&dwell["difference"]["ci95"]), paired.number("yard_dwell_h_ci95"), 1e-9);
}
