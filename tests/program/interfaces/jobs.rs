//! The library's jobs: their outcomes, codes, progress and cancelling.

use std::sync::{Arc, Mutex};

use humpyard::Language;
use humpyard::job::*;
use serde_json::Value;

use crate::support::*;

const TINY: &str = "run={days: 4, warm_up_days: 1, replications: 2, saturated_trains: 24}";
const STUDY: &str = "format: 1
scenario: reference
set: {rolling: norms, run: {days: 4, replications: 2, saturated_trains: 24}}
vary: {hump.locomotives: [1, 2, 3], traffic.trains_per_day: [10, 20, 30]}";

fn tiny_run() -> Run {
    let mut job = Run::new("reference");
    job.set.push(TINY.into());
    job
}

fn shares_of(job: impl Into<AnyJob>, context: Context) -> Vec<f64> {
    let shares = Arc::new(Mutex::new(Vec::new()));
    let told = shares.clone();
    job.into().perform(&context.on_progress(move |progress| told.lock().unwrap().push(progress.share))).unwrap();
    shares.lock().unwrap().clone()
}

#[test]
fn an_outcome_has_what_the_command_prints_and_writes() {
    let scratch = Scratch::new();
    let summary = printed(&["run", "--lang", "uk", "--out", &scratch.path("")], &[TINY]);
    let outcome = tiny_run().perform(&Context::new().language(Language::Uk).threads(1)).unwrap();
    assert_eq!(outcome.summary(), summary);
    assert!(outcome.json() == scratch.read("result.json") && outcome.html() == Some(scratch.read("report.html")));
    assert!(outcome.tables().len() > 3);
    for kept in outcome.tables() {
        let path = scratch.path(&format!("{}.csv", kept.name));
        assert_eq!(std::fs::read_to_string(&path).unwrap().lines().next(), Some(kept.columns.join(",").as_str()));
        assert_eq!(table(path).len(), kept.rows.len());
    }
}

#[test]
fn each_warning_has_its_code_beside_it_in_every_language() {
    let set = [TINY, "run.replications=1", "traffic.trains_per_day=200", "rolling=norms"];
    let result = json(&["run", "--lang", "ru"], &set);
    let (warnings, codes) = (items(&result["warnings"]), items(&result["warning_codes"]));
    assert_eq!(warnings.len(), codes.len());
    for (code, words) in [("overloaded", "The yard is overloaded"), ("one_replication", "One replication")] {
        let index = codes.iter().position(|found| found == code).unwrap();
        assert!(warnings[index].as_str().unwrap().starts_with(words));
    }
    assert_eq!(Value::from(run("reference", &set).warning_codes()), result["warning_codes"]);

    let advice = json(&["capacity", "--locomotives", "1"], &[TINY, "run.replications=1", "rolling=norms"]);
    for holder in [&advice, &advice["with_recommended"]] {
        assert!(items(&holder["warning_codes"]).contains(&"one_replication".into()));
    }
    let valid = json(&["validate", "hump-brief", "--seed", "1"], &[]);
    assert_eq!(valid["files"][0]["warning_codes"], serde_json::json!(["seed_unused"]));
}

#[test]
fn a_request_out_of_range_is_refused_as_the_command_refuses_it() {
    for request in [
        r#"{"command": "run", "scenario": "reference", "day": 0}"#,
        r#"{"command": "fill", "scenario": "reference", "cuts": 0}"#,
        r#"{"command": "capacity", "scenario": "reference", "locomotives": [0]}"#,
        r#"{"command": "capacity", "scenario": "reference", "tail_locomotives": [513]}"#,
        r#"{"command": "capacity", "scenario": "reference", "crews": [1, 0]}"#,
        r#"{"command": "capacity", "scenario": "reference", "traffic": [0]}"#,
        r#"{"command": "mix", "timetable": "tests/examples/trains.csv", "reading": {"period_days": 0}}"#,
        r#"{"command": "study_shard", "study": {"study": "flagship"}, "part": 1, "parts": 0}"#,
    ] {
        let error = serde_json::from_str::<AnyJob>(request).unwrap().perform(&Context::new()).unwrap_err();
        assert_eq!((error.code(), error.exit_status()), ("invalid_value", 2), "{request}");
    }
    let code = |job: AnyJob, context: Context| job.perform(&context).unwrap_err().code();
    let none: [&str; 0] = [];
    assert_eq!(code(tiny_run().into(), Context::new().threads(0)), "invalid_value");
    assert_eq!(code(Study::new("flagship").into(), Context::new()), "study_needs_folder");
    assert_eq!(code(Calibrate::new("station", none).into(), Context::new()), "records_missing");
    assert_eq!(code(Validate::new(none).into(), Context::new()), "nothing_to_read");
    assert_eq!(code(Catalogue::new().into(), Context::new().out("anywhere")), "no_meaning");
}

#[test]
fn an_empty_path_is_not_taken_for_the_working_folder() {
    assert_eq!(Roll::new("medium").work(&Context::new().out("")).unwrap_err().code(), "empty_value");
    for request in [
        r#"{"command": "run", "scenario": "reference", "events": ""}"#,
        r#"{"command": "run", "scenario": "reference", "wagons": ""}"#,
        r#"{"command": "merge", "folders": ["a", ""]}"#,
        r#"{"command": "init", "template": "scenario", "file": ""}"#,
    ] {
        let job: AnyJob = serde_json::from_str(request).unwrap();
        assert_eq!(job.work(&Context::new()).unwrap_err().code(), "empty_value", "{request}");
    }
}

#[test]
fn progress_rises_from_zero_to_one() {
    let scratch = Scratch::new();
    let of_study = Context::new().file("study.yaml", STUDY).out(scratch.path(""));
    for (shares, least_events) in [
        (shares_of(tiny_run(), Context::new()), 10),
        (shares_of(Study::new("study.yaml"), of_study), 10),
        (shares_of(Roll::new("medium"), Context::new()), 2),
    ] {
        assert!(shares.len() >= least_events && shares.is_sorted(), "{shares:?}");
        assert!(shares[0] == 0.0 && shares[shares.len() - 2] < 1.0 && shares[shares.len() - 1] == 1.0, "{shares:?}");
    }
}

#[test]
fn a_cancelled_study_goes_on_to_the_result_of_an_unbroken_one() {
    let (scratch, job) = (Scratch::new(), Study::new("study.yaml"));
    let in_folder = |name: &str| Context::new().file("study.yaml", STUDY).out(scratch.path(name));
    let cancel = Cancel::new();
    let cancelling = in_folder("broken").threads(1).cancelled_by(&cancel).on_progress(move |progress| {
        if progress.steps.is_some_and(|(done, _)| done == 3) {
            cancel.cancel();
        }
    });
    let error = job.perform(&cancelling).unwrap_err();
    assert!(matches!(error, Error::Cancelled) && error.code() == "cancelled");
    assert!(!std::path::Path::new(&scratch.path("broken/result.json")).exists());

    let resumed = in_folder("broken").on_progress(|progress| assert!(progress.steps.is_none_or(|(_, all)| all == 7)));
    assert_eq!(job.perform(&resumed).unwrap().json(), job.perform(&in_folder("whole")).unwrap().json());
}

#[test]
fn a_file_that_cannot_be_written_loses_neither_the_answer_nor_the_other_files() {
    let scratch = Scratch::new();
    std::fs::create_dir(scratch.path("mix.yaml")).unwrap();
    let outcome = Mix::new("tests/examples/trains.csv").work(&Context::new().out(scratch.path(""))).unwrap();
    assert_eq!(outcome.save().unwrap_err().code(), "cannot_write");
    assert_eq!(scratch.read("result.json"), outcome.json());

    std::fs::remove_dir(scratch.path("mix.yaml")).unwrap();
    outcome.save().unwrap();
    assert_eq!(scratch.read("mix.yaml"), outcome.files()["mix.yaml"]);
}

#[test]
fn a_saved_log_leaves_no_temporary_file_while_its_outcome_lives() {
    let (scratch, mut job) = (Scratch::new(), tiny_run());
    job.events = Some(scratch.path("events.csv").into());
    let outcome = job.perform(&Context::new()).unwrap();
    assert_eq!(std::fs::read_dir(scratch.path("")).unwrap().count(), 1);
    let log = scratch.read("events.csv");
    outcome.save().unwrap();
    assert!(log.lines().count() > 100 && scratch.read("events.csv") == log);
}

#[test]
fn a_job_that_is_cancelled_in_its_last_step_saves_nothing() {
    let (scratch, cancel) = (Scratch::new(), Cancel::new());
    let mut job = Fill::new("reference");
    (job.cuts, job.set) = (Some(10), vec!["run.replications=1".into()]);
    let context = Context::new().out(scratch.path("")).cancelled_by(&cancel).on_progress(move |progress| {
        if progress.share > 0.0 {
            cancel.cancel();
        }
    });
    assert!(matches!(job.perform(&context), Err(Error::Cancelled)));
    assert_eq!(std::fs::read_dir(scratch.path("")).unwrap().count(), 0);
}

#[test]
fn a_calibration_copies_no_file_from_memory_over_the_users() {
    let scratch = Scratch::new();
    scratch.write("yard.yaml", "the user's");
    let refusal = |name: &str| {
        let context = Context::new().file(name, "format: 1").out(scratch.path(""));
        Calibrate::new(name, ["configs/station-log.csv"]).perform(&context).unwrap_err().code()
    };
    assert_eq!([refusal("yard.yaml"), refusal("../yard.yaml")], ["would_replace_copy"; 2]);
    assert_eq!(scratch.read("yard.yaml"), "the user's");
}

#[test]
fn a_file_in_memory_is_found_by_any_spelling_of_its_path() {
    let scratch = Scratch::new();
    std::fs::create_dir(scratch.path("sub")).unwrap();
    scratch.write("base.yaml", "format: 1\nextends: medium\nname: on disk");
    scratch.write("sub/top.yaml", "format: 1\nextends: ../base.yaml");
    let text = "format: 1\nextends: medium\nname: in memory";
    let context = Context::new().file(scratch.path("base.yaml"), text).file("only.yaml", text);
    for case in [scratch.path("sub/top.yaml"), scratch.path("sub/../base.yaml"), "./only.yaml".into()] {
        assert!(Roll::new(&case).perform(&context).unwrap().json().contains("in memory"), "{case}");
    }
}

#[test]
fn a_calibration_saves_a_scenario_from_memory_that_runs_or_says_that_it_cannot() {
    let scratch = Scratch::new();
    let short = "format: 1\nrolling: norms\nrun: {days: 4, replications: 2, saturated_trains: 24}";
    scratch.write("base.yaml", format!("{short}\nname: the base"));
    scratch.write("top.yaml", "format: 1\nextends: base.yaml");
    let calibrated = |scenario: &str, in_memory: &[(&str, &str)], out: &str| {
        let mut context = Context::new().out(scratch.path(out)).file("unused.yaml", "");
        for (name, text) in in_memory {
            context = context.file(scratch.path(name), text);
        }
        let outcome = Calibrate::new(scratch.path(scenario), ["configs/station-log.csv"]).perform(&context);
        outcome.map(|outcome| outcome.warning_codes().contains(&"calibrated_incomplete"))
    };
    let chain = [
        ("own.yaml", r#"{"format": 1, "extends": "sub/mid.yaml"}"#),
        ("sub/mid.yaml", "format: 1\nextends: ../top.yaml"),
    ];
    std::fs::create_dir(scratch.path("sub")).unwrap();
    assert!(!calibrated("own.yaml", &chain, "whole").unwrap());
    assert_eq!(json(&["run", &scratch.path("whole/calibrated.yaml")], &[])["name"], "the base");
    assert!(!std::path::Path::new(&scratch.path("whole/unused.yaml")).exists());

    // The file on disk would go on naming the disk's base.
    assert!(calibrated("top.yaml", &[("base.yaml", short)], "shadowed").unwrap());
    let itself = calibrated("calibrated.yaml", &[("calibrated.yaml", short)], "itself");
    assert_eq!(itself.unwrap_err().code(), "would_replace_scenario");
}
