//! What differs between Windows and Linux, as far as Linux can show it.

use crate::support::*;

const BRIEF: &str = "run={days: 2, warm_up_days: 1, replications: 2, saturated_trains: 12}";

#[test]
fn a_shard_with_the_paths_of_windows_merges() {
    let scratch = Scratch::new();
    std::fs::create_dir(scratch.path("станція")).unwrap();
    scratch.write("станція/yard.yaml", "format: 1\nrolling: norms");
    scratch.write("станція/study.yaml", "format: 1\nscenario: yard.yaml\nvary: {hump.locomotives: [1, 2]}");
    for words in [&["--out", "whole"][..], &["--out", "one", "--shard", "1/2"], &["--out", "two", "--shard", "2/2"]] {
        let mut study = command(&[&["study", "станція/study.yaml"], words].concat(), &[BRIEF]);
        assert!(study.current_dir(scratch.path("")).output().unwrap().status.success());
    }
    scratch.write("one/manifest.json", scratch.read("one/manifest.json").replace("станція/", "C:\\\\станція\\\\"));
    printed(&["merge", &scratch.path("one"), &scratch.path("two"), "--out", &scratch.path("merged")], &[]);
    assert_eq!(scratch.read("merged/results.csv"), scratch.read("whole/results.csv"));
}

#[test]
fn a_workbook_that_cannot_be_replaced_is_named_and_the_rest_is_written() {
    let scratch = Scratch::new();
    std::fs::create_dir_all(scratch.path("result.xlsx/held")).unwrap();
    let ended = output(&["run", NORMS, "--out", &scratch.path("")], &[BRIEF]);
    let said = String::from_utf8_lossy(&ended.stderr);
    assert!(ended.status.code() == Some(1) && said.contains("result.xlsx") && !said.contains("Excel"), "{said}");
    assert!(scratch.read("report.html").contains("</html>") && scratch.read("result.json").contains("metrics"));
}

#[cfg(unix)]
#[test]
fn events_are_written_through_a_link() {
    let scratch = Scratch::new();
    std::os::unix::fs::symlink("kept/events.csv", scratch.path("link.csv")).unwrap();
    printed(&["run", NORMS, "--events", &scratch.path("link.csv")], &[BRIEF]);
    assert!(
        std::path::Path::new(&scratch.path("link.csv")).is_symlink()
            && scratch.read("kept/events.csv").lines().count() > 100
    );
}
