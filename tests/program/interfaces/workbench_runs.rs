//! How the workbench's runs end, and that each is the command that it shows.

use std::process::Stdio;

use serde_json::{Value, json};

use super::server::Server;
use crate::support::*;

const YARD: &str = "format: 1\nrolling: norms\nrun: {days: 4, replications: 2, saturated_trains: 24}\n";

fn ending(state: &Value) -> (&str, Option<u64>, Option<&str>) {
    (state["state"].as_str().unwrap(), state["exit_status"].as_u64(), state["causes"][0]["code"].as_str())
}

#[test]
fn a_run_tells_its_exit_status_and_the_cause_of_its_failure() {
    let scratch = Scratch::new();
    let server = Server::start(&scratch);
    let run = |command: &str, text: &str| {
        scratch.write("work/file.yaml", text);
        server.run(json!({"command": command, "files": ["file.yaml"]}))
    };
    assert_eq!(ending(&run("run", YARD)), ("done", Some(0), None));
    assert_eq!(ending(&run("check", "format: 1\nextends: hump-case\nhumping_speed_m_s: 3.5")), ("done", Some(1), None));
    assert_eq!(
        ending(&run("design", "format: 1\nextends: hump-brief\nheight_m: 8")),
        ("failed", Some(1), Some("no_hump_fits"))
    );
    let all_fail = run(
        "study",
        "format: 1\nscenario: reference\nset: {rolling: norms, run: {days: 2}}\nvary: {hump.locomotives: [0]}",
    );
    assert_eq!(ending(&all_fail), ("done", Some(1), Some("every_variant_failed")));

    let bad = run("run", "format: 1\nhump: {locomotivs: 2}");
    assert_eq!(ending(&bad), ("failed", Some(2), Some("unknown_key")));
    assert_eq!(bad["errors"], json!(["error: file.yaml:2: hump.locomotivs: unknown key; did you mean `locomotives`?"]));
    // A file of that name does not make it done.
    scratch.write(&format!("work/runs/{}/result.xlsx", bad["run"].as_str().unwrap()), "");
    assert_eq!(server.call("state", json!({"run": bad["run"]}))["state"], "failed");

    for cuts in ["many", "0"] {
        let refused = server.run(json!({"command": "fill", "files": ["reference"], "options": {"cuts": cuts}}));
        assert_eq!(ending(&refused), ("failed", Some(2), Some("invalid_value")));
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_killed_worker_has_failed_and_a_stopped_one_has_not() {
    let scratch = Scratch::new();
    let server = Server::start(&scratch);
    let long = json!({"command": "fill", "files": ["reference"], "options": {"cuts": "1000000000"}});
    let stopped = server.call("run", long.clone());
    let recorded = || serde_json::from_str::<Value>(&scratch.read("work/runs/0001-fill/run.json")).unwrap();
    assert_eq!(recorded()["state"], "going");
    server.call("stop", json!({"run": stopped["run"]}));
    assert_eq!(ending(&server.ended(stopped)), ("stopped", None, None));
    assert_eq!(recorded()["state"], "stopped");

    let killed = server.call("run", long);
    let is_worker = |number: &String| {
        let status = std::fs::read_to_string(format!("/proc/{number}/status")).unwrap_or_default();
        status.contains(&format!("PPid:\t{}\n", server.process.id()))
    };
    let processes = std::fs::read_dir("/proc").unwrap().flatten();
    let worker = processes.map(|entry| entry.file_name().display().to_string()).find(is_worker).unwrap();
    assert!(std::process::Command::new("sh").args(["-c", &format!("kill -9 {worker}")]).status().unwrap().success());
    assert_eq!(ending(&server.ended(killed)), ("failed", Some(1), Some("process_ended")));
}

#[test]
#[ignore = "slow"]
fn each_option_gives_what_the_command_that_is_shown_gives() {
    let scratch = Scratch::new();
    let server = Server::start(&scratch);
    copy_folder("tests/stored/released/inputs".as_ref(), scratch.path("work").as_ref());
    scratch.write("work/yard.yaml", YARD);
    scratch.write("work/rates.yaml", "format: 1\nextends: uah-2012\nwagons_per_day: 3000");
    scratch.write("work/odd.csv", "a,b,c\n1,02:00,50\n2,09:00,60\n");
    scratch.write("work/lists.txt", "(:02 1000 3003\n 01 60000007 0221 068 30003:)");
    scratch.write("work/plan.csv", "from,to,destination\n0,9,All\n");
    let keys = json!({"file": "odd.csv", "period_days": 2, "columns": {"train": "a", "arrival": "b", "wagons": "c"}});
    server.call("table", json!({"file": "odd.csv", "keys": keys, "remember": true}));
    for (name, file, options) in [
        ("run", "yard.yaml", json!({"day": "2"})),
        (
            "capacity",
            "yard.yaml",
            json!({"locomotives": "2", "tail-locomotives": "3", "crews": "4", "traffic": "9,11"}),
        ),
        ("fill", "yard.yaml", json!({"cuts": "77"})),
        ("roll", "medium", json!({"at": "15,40.5"})),
        ("cost", "costs.csv", json!({"rates": "rates.yaml", "baseline": "retarders", "existing": "on"})),
        ("mix", "odd.csv", json!({})),
        ("mix", "lists.txt", json!({"formation-plan": "plan.csv"})),
    ] {
        let state = server.run(json!({"command": name, "files": [file], "options": options}));
        assert_eq!(state["state"], "done", "{state}");
        let mut words = Vec::from_iter(state["typed"].as_str().unwrap().split(' ').skip(1));
        let folder = words.pop().unwrap();
        words.push("by-hand");
        assert!(command(&words, &[]).current_dir(scratch.path("work")).output().unwrap().status.success());
        for result in ["result.json", "report.html"] {
            let read = |folder: &str| scratch.read(&format!("work/{folder}/{result}"));
            assert!(read(folder) == read("by-hand"), "{name}: {result}");
        }
    }
}

#[test]
fn runs_that_version_0_2_0_recorded_keep_their_states() {
    let scratch = Scratch::new();
    copy_folder("tests/stored/0.2.0-workbench".as_ref(), scratch.path("work").as_ref());
    let server = Server::start(&scratch);
    let runs = server.call("runs", json!({}));
    let states = Vec::from_iter(items(&runs["runs"]).iter().map(|run| run["state"].as_str().unwrap()));
    assert_eq!(states, ["stopped", "failed", "done"]);
    assert!(runs["runs"][1]["errors"][0].as_str().unwrap().contains("missing.yaml"));

    let resumed = server.ended(server.call("resume", json!({"run": "0003-study"})));
    assert_eq!(ending(&resumed), ("done", Some(0), None));
    assert!(scratch.read("work/runs/0003-study/report.html").contains("lang=\"uk\""));

    // One table that cannot be written does not hide the report.
    let blocked = scratch.path("work/runs/0003-study/leaders.csv");
    std::fs::remove_file(&blocked).and_then(|()| std::fs::create_dir(&blocked)).unwrap();
    let again = server.ended(server.call("resume", json!({"run": "0003-study"})));
    assert_eq!(ending(&again), ("done", Some(1), Some("cannot_write")));
}

#[test]
fn the_flag_that_a_workbench_of_0_2_0_starts_commands_with_still_works() {
    let scratch = Scratch::new();
    let started = |out: &str| {
        let mut process = command(&["fill", "--cuts", "50", "--out", out, "--for-workbench"], &[]);
        let mut process = process
            .current_dir(scratch.path(""))
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        let _kept_open = process.stdin.take();
        String::from_utf8(process.wait_with_output().unwrap().stderr).unwrap()
    };
    assert!(started("inside").ends_with("progress 1.000\n") && scratch.read("inside/result.json").contains("metrics"));
    assert!(started("../outside").contains("lies outside"));
}

#[test]
fn the_name_of_a_deleted_run_is_not_given_to_another() {
    let scratch = Scratch::new();
    let server = Server::start(&scratch);
    let run = || server.run(json!({"command": "fill", "files": ["reference"], "options": {"cuts": "10"}}));
    assert_eq!(run()["run"], "0001-fill");
    std::fs::remove_dir_all(scratch.path("work/runs/0001-fill")).unwrap();
    assert_eq!(run()["run"], "0002-fill");
}
