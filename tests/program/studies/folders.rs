//! A study's folder: shards, kills, damage, and folders that earlier versions left.

use std::path::{Path, PathBuf};

use crate::support::*;

const STUDY: &str = "format: 1\njob: fill\ncuts: 4000\nscenario: track.yaml\nprecision: {ci95: 0.001, max_replications: 8}\n\
                     vary: {sorting_park.gradient_permille: [1, 2, 3], sorting_park.point_retarders.per_m: {from: 0, to: 1, step: 0.05}}";

/// A folder with the study, and the `results.csv` of one unbroken run.
fn prepared() -> (Scratch, String, String) {
    let scratch = Scratch::new();
    scratch.write("track.yaml", std::fs::read(TRACK).unwrap());
    let study = scratch.write("study.yaml", STUDY);
    printed(&["study", &study, "--out", &scratch.path("whole")], &[]);
    let whole = scratch.read("whole/results.csv");
    (scratch, study, whole)
}

fn journal(folder: impl AsRef<Path>) -> Option<PathBuf> {
    folder
        .as_ref()
        .read_dir()
        .ok()?
        .map(|entry| entry.unwrap().path())
        .find(|path| path.extension().is_some_and(|ending| ending == "jsonl"))
}

/// The journal and the manifest of a stored folder, where a study may go on with them.
fn copy_of(stored: &str) -> Scratch {
    let scratch = Scratch::new();
    copy_folder(Path::new(stored), Path::new(&scratch.path("")));
    scratch
}

/// A metric's sum over the replications in one line of a journal.
fn saved_sum(line: &str, metric: &str) -> f64 {
    let record: serde_json::Value = serde_json::from_str(line.split_once(' ').unwrap().1).unwrap();
    items(&record["metrics"][metric]).iter().map(number).sum()
}

fn saved(folder: &str) -> Vec<String> {
    let text = journal(folder).and_then(|path| std::fs::read_to_string(path).ok()).unwrap_or_default();
    text.split_inclusive('\n').filter(|line| line.ends_with("}}\n")).map(str::to_owned).collect()
}

#[test]
fn three_merged_shards_give_the_same_files_even_without_the_inputs() {
    let (scratch, study, whole) = prepared();
    let [first, second, third, other, out] = ["1", "2", "3", "other", "merged"].map(|name| scratch.path(name));
    for (shard, folder) in [("1/3", &first), ("2/3", &second), ("3/3", &third)] {
        printed(&["study", &study, "--shard", shard, "--out", folder], &[]);
    }
    printed(&["study", &study, "--shard", "2/3", "--seed", "9", "--out", &other], &[]);
    assert_refused(&["merge", &first, &third, "--out", &out], &[], &["missing", "2/3"]);
    assert_refused(&["merge", &first, &other, &third, "--out", &out], &[], &["foreign", &other]);
    std::fs::remove_file(&study).unwrap();
    printed(&["merge", &third, &first, &second, "--out", &out], &[]);
    assert_eq!(scratch.read("merged/results.csv"), whole);
    assert_eq!(scratch.read("merged/result.json"), scratch.read("whole/result.json"));
}

#[test]
fn a_killed_study_goes_on_from_where_it_was() {
    let (scratch, study, whole) = prepared();
    let words = ["study", &study, "--jobs", "1", "--out", &scratch.path("killed")];
    let mut process = command(&words, &[]).stdout(std::process::Stdio::null()).spawn().unwrap();
    while saved(words[5]).len() < 5 && process.try_wait().unwrap().is_none() {
        std::thread::sleep(std::time::Duration::from_millis(1));
    }
    process.kill().unwrap();
    process.wait().unwrap();
    let before = saved(words[5]);
    // As if the kill had come in the middle of a line.
    std::fs::write(journal(words[5]).unwrap(), before.concat() + &before[0][..80]).unwrap();
    printed(&words, &[]);
    assert_eq!(scratch.read("killed/results.csv"), whole);
    assert!(saved(words[5]).starts_with(&before) && saved(words[5]).len() == saved(&scratch.path("whole")).len());
}

#[cfg(unix)]
#[test]
fn a_full_disk_loses_no_finished_result() {
    let (scratch, study, whole) = prepared();
    let (out, line) = (scratch.path("full"), "trap '' XFSZ; ulimit -f 16; exec \"$0\" study \"$1\" --out \"$2\"");
    let ended = std::process::Command::new("sh")
        .args(["-c", line])
        .arg(command(&[], &[]).get_program())
        .args([&study, &out])
        .output()
        .unwrap();
    assert!(
        ended.status.code() == Some(1) && String::from_utf8_lossy(&ended.stderr).contains("finished results are kept"),
        "{ended:?}"
    );
    let before = saved(&out);
    assert!(before.len() > 3 && !Path::new(&out).join("results.csv").exists());
    printed(&["study", &study, "--out", &out], &[]);
    assert!(scratch.read("full/results.csv") == whole && saved(&out).starts_with(&before));
}

#[test]
fn a_changed_input_is_refused_but_a_changed_comment_is_not() {
    let (scratch, study, whole) = prepared();
    let (words, track) = (["study", &study, "--out", &scratch.path("whole")], scratch.read("track.yaml"));
    scratch.write("track.yaml", format!("# A remark\r\n{}", track.replace('\n', "\r\n")));
    printed(&words, &[]);
    assert_refused(&words, &["run.seed=2"], &["changed"]);
    scratch.write("track.yaml", track.replace("exit_speed_m_s: 1.2", "exit_speed_m_s: 1.3"));
    assert_refused(&words, &[], &["changed"]);
    assert_eq!(scratch.read("whole/results.csv"), whole);
}

#[test]
fn a_half_finished_folder_of_format_1_goes_on_with_its_stored_results() {
    let scratch = copy_of("tests/stored/format-1/half");
    let before = saved(&scratch.path(""));
    let result = json(&["study", "tests/stored/format-1/study.yaml", "--out", &scratch.path("")], &[]);
    assert_eq!((before.len(), items(&result["variants"]).len()), (2, 3));
    assert!(result["warnings"].to_string().contains("Version 0.1.0 began this study"));
    let line = before.iter().find(|line| line.contains("\"variant\":2,")).unwrap();
    let stored_h = saved_sum(line, "yard_dwell_h");
    assert_near(result["variants"][1].mean("yard_dwell_h"), stored_h / 2.0, 1e-12);
    assert_refused(
        &["merge", "tests/stored/format-1/half", "--out", &scratch.path("merged")],
        &[],
        &["missing", "2/2"],
    );
}

#[test]
fn a_flagship_that_version_0_1_0_began_goes_on_as_the_study_that_it_was() {
    let scratch = copy_of("tests/stored/0.1.0/flagship");
    let set = [
        "run={days: 2, replications: 1, warm_up_days: 0, saturated_trains: 12}",
        "rolling=norms",
        "traffic.wagons_per_train=5",
    ];
    let result = json(&["study", "flagship", "--out", &scratch.path("")], &set);
    assert!(items(&result["variants"]).len() > 50 && result["warnings"].to_string().contains("Version 0.1.0 began"));
    assert_eq!(
        json(&["merge", &scratch.path(""), "--out", &scratch.path("merged")], &[])["variants"],
        result["variants"]
    );
}

#[test]
fn a_flagship_that_version_0_2_0_began_goes_on_as_the_study_that_it_was() {
    let scratch = copy_of("tests/stored/0.2.0/flagship");
    let set = [
        "run={days: 2, replications: 1, warm_up_days: 0, saturated_trains: 12}",
        "tuning.budget=2",
        "trains_per_day=[]",
    ];
    let stored_h = saved_sum(saved(&scratch.path("")).last().unwrap(), "yard_dwell_h");
    let result = json(&["study", "flagship", "--out", &scratch.path("")], &set);
    assert!(items(&result["variants"]).len() == 5 && result["odds"]["inputs"] == serde_json::json!([]));
    assert_eq!(result["variants"][0].mean("yard_dwell_h"), stored_h);
}

#[test]
fn what_version_0_2_0_priced_without_holders_is_run_again_and_merges_with_its_levels() {
    let (stored, fresh) = (copy_of("tests/stored/0.2.0/steep"), Scratch::new());
    let merged = json(&["merge", &stored.path(""), "--out", &stored.path("merged")], &[]);
    let whole = json(&["study", "tests/stored/0.2.0/steep.yaml", "--out", &fresh.path("")], &[]);
    let [steep, cliff] = [0, 1].map(|index| &merged["variants"][index]);
    assert!(steep["metrics"] == whole["variants"][0]["metrics"] && steep.mean("holders_needed") == 420.0);
    assert!(cliff["error_code"] == "holders_do_not_fit" && !items(&merged["by_traffic"]["levels_between"]).is_empty());
}

#[test]
fn a_study_that_an_earlier_version_began_keeps_the_hump_that_it_had() {
    let result = |hump: &str, version: &str| {
        let scratch = Scratch::new();
        let study =
            format!("format: 1\njob: check\nscenario: {hump}\nset: {{check.random_cuts: 0}}\nvary: {{track: [1, 2]}}");
        let words = ["study", &scratch.write("study.yaml", study), "--out", &scratch.path("out")];
        // A part with no variant in it only makes the folder.
        printed(&[&words[..], &["--shard", "9/9"]].concat(), &[]);
        scratch
            .write("out/manifest.json", scratch.read("out/manifest.json").replace(env!("CARGO_PKG_VERSION"), version));
        json(&words, &[])["variants"][0].mean("max_humping_speed_m_s")
    };
    let released = result("small-0.2.0", env!("CARGO_PKG_VERSION"));
    assert!(["0.1.0", "0.2.0"].iter().all(|version| result("small", version) == released));
    assert!(result("small", env!("CARGO_PKG_VERSION")) > released);
}

#[test]
fn a_half_finished_tuning_of_version_0_2_0_goes_on_with_its_trials() {
    let scratch = copy_of("tests/stored/0.2.0/half");
    let before = saved(&scratch.path(""));
    let result = json(&["study", "tests/stored/0.2.0/study.yaml", "--out", &scratch.path("")], &[]);
    let stored_h = saved_sum(&before[5], "station_dwell_h");
    assert_near(result["variants"][1].mean("station_dwell_h"), stored_h / 2.0, 1e-12);
    assert_eq!(result["best"], "one");
}

#[test]
fn a_half_finished_study_of_version_0_3_0_goes_on_with_its_stored_results() {
    let scratch = copy_of("tests/stored/0.3.0/half");
    let before = saved(&scratch.path(""));
    let result = json(&["study", "tests/stored/0.3.0/study.yaml", "--out", &scratch.path("")], &[]);
    let line = before.iter().find(|line| line.contains("\"variant\":2,")).unwrap();
    let two = items(&result["variants"]).iter().find(|variant| variant["variant"] == "two").unwrap();
    assert_near(two.mean("station_dwell_h"), saved_sum(line, "station_dwell_h") / 2.0, 1e-12);
}
