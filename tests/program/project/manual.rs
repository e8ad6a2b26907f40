//! The manual and the built-in files stay true.

use crate::support::*;

fn page(name: &str) -> String {
    std::fs::read_to_string(format!("docs/{name}.md")).unwrap().replace("\r\n", "\n")
}

#[test]
fn the_key_reference_is_current() {
    assert!(page("keys") == printed(&["schema", "--markdown"], &[]), "run `humpyard schema --markdown > docs/keys.md`");
}

#[test]
fn every_metric_is_explained() {
    let (results, metrics) = (page("results"), run("reference", &[SHORT, "rolling=whole_route"]).metrics);
    let missing: Vec<_> = metrics.keys().filter(|name| !results.contains(&format!("`{name}`"))).collect();
    assert!(missing.is_empty(), "{missing:?}");
}

#[test]
#[ignore = "slow"]
fn every_built_in_file_is_valid_as_it_is_and_as_a_users_copy() {
    let (scratch, catalogue) = (Scratch::new(), json(&["catalogue"], &[]));
    printed(&["init", "station-trains.csv", "--out", &scratch.path("")], &[]);
    for entry in items(&catalogue["entries"]) {
        let (name, copy) =
            (entry["name"].as_str().unwrap(), scratch.path(&format!("{}.yaml", entry["name"].as_str().unwrap())));
        printed(&["init", name, &copy], &[]);
        for file in items(&json(&["validate", name, &copy], &[])["files"]) {
            assert!(file["kind"] == entry["kind"] && !file["warnings"].to_string().contains("no effect"), "{file}");
        }
    }
    assert_refused(&["init", &scratch.path("reference.yaml")], &[], &["exists already"]);
}

#[test]
fn the_defaults_are_the_reference_yards() {
    let scratch = Scratch::new();
    let bare = scratch.write("bare.yaml", "format: 1\nforming: {transfer_min: 20}");
    assert_eq!(run(&bare, &[SHORT]).metrics, run("reference", &[SHORT]).metrics);
}

#[test]
fn schemas_and_completions_are_printed() {
    let schema: serde_json::Value = serde_json::from_str(&printed(&["schema"], &[])).unwrap();
    assert!(
        schema["properties"]["hump"]["properties"]["locomotives"]["minimum"] == 1
            && schema["additionalProperties"] == false
    );
    assert!(printed(&["completions", "bash"], &[]).contains("--locomotives"));
}
