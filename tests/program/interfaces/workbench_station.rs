//! One station in a folder: its example values, its variants, and its results' inputs.

use serde_json::{Value, json};

use super::server::Server;
use crate::support::*;

const BRIEF_RUNS: &str = "{days: 6, replications: 2, saturated_trains: 24}";

fn field<'a>(form: &'a Value, key: &str) -> &'a Value {
    let inner =
        |outer: &'a Value, name: &str| items(&outer["fields"]).iter().find(|field| field["name"] == name).unwrap();
    key.split('.').fold(form, inner)
}

fn started(question: &str) -> (Scratch, Server) {
    let scratch = Scratch::new();
    let server = Server::start(&scratch);
    server.call("start", json!({"question": question}));
    server.change("station.yaml", json!({"key": "run", "typed": BRIEF_RUNS}));
    (scratch, server)
}

fn example_keys(state: &Value) -> Vec<&str> {
    items(&state["examples"]).iter().map(|example| example["key"].as_str().unwrap()).collect()
}

#[test]
fn an_examples_value_is_marked_until_it_is_changed_or_confirmed() {
    let (scratch, server) = started("capacity");
    let run = || server.run(json!({"command": "run", "files": ["station.yaml"]}));
    let first = run();
    let changed = ["hump.push_m", "hump.throat_m", "hump.locomotives", "interruptions.breaks.0"];
    assert!(changed.iter().all(|key| example_keys(&first).contains(key)), "{first}");

    server.enter("station.yaml", "hump.push_m", "310");
    server.enter("station.yaml", "hump.push_m", "300");
    server.enter("station.yaml", "interruptions.breaks.0.duration_min", "25");
    server.call("confirm", json!({"file": "station.yaml", "keys": ["hump.throat_m"]}));
    scratch.write("work/station.yaml", scratch.read("work/station.yaml").replace("locomotives: 1", "locomotives: 2"));
    let mut left = example_keys(&first);
    left.retain(|key| !changed.contains(key));
    assert_eq!(example_keys(&run()), left);

    let result =
        json(&["run", &scratch.path("work/station.yaml"), "--out", &scratch.path("out")], &["forming.locomotives=2"]);
    assert!(
        result["warnings"][0].as_str().unwrap().contains(&format!("({} in all)", left.len() - 1)),
        "{}",
        result["warnings"]
    );
    assert_eq!(scratch.read("out/report.html").matches(">example</td>").count(), left.len() - 1);
    assert_refused(
        &["validate", &scratch.write("odd.yaml", "format: 1\nexample: {name: odd.yaml}")],
        &[],
        &["built-in file"],
    );
}

#[test]
fn a_file_that_names_another_rests_on_its_examples_too() {
    let (_scratch, server) = started("check");
    let brief = server.call("brief_for", json!({"file": "hump.yaml"}))["file"].take();
    let state = server.run(json!({"command": "design", "files": [brief]}));
    assert!(
        items(&state["examples"])
            .iter()
            .any(|example| example["file"] == "hump.yaml" && example["key"] == "route.plan.1")
    );
}

#[test]
fn a_price_that_is_typed_or_confirmed_is_no_longer_assumed() {
    let (scratch, server) = started("prices");
    printed(&["init", "uah-2012", &scratch.path("work/copy.yaml")], &[]);
    for file in ["prices.yaml", "copy.yaml"] {
        server.enter(file, "booster.price", "9 000");
        let form = server.enter(file, "locomotive_hour", "1 850,50");
        let typed = field(&form, "locomotive_hour");
        assert!(typed["value"] == 1850.5 && typed["assumed"] == false && typed["is_example"] == false, "{typed}");
        assert!(
            field(&form, "booster.price")["assumed"] == false && field(&form, "skate_track_year")["assumed"] == true
        );
    }
    let form = server.call("confirm", json!({"file": "prices.yaml", "keys": ["skate_track_year"]}));
    assert!(
        field(&form, "skate_track_year")["assumed"] == false && field(&form, "skate_track_year")["is_example"] == false
    );
}

#[test]
fn a_variant_holds_what_differs_and_is_compared_as_it_runs_alone() {
    let (scratch, server) = started("capacity");
    // Left open, a study keeps its baseline's tactics where a run alone would choose its own.
    server.change("station.yaml", json!({"key": "hump.rehumping.overflow", "value": "always"}));
    let file = server.call("add_variant", json!({"file": "station.yaml", "name": "Два: локомотиви"}))["file"].take();
    let file = file.as_str().unwrap();
    for (key, text) in
        [("hump.locomotives", "2"), ("sorting_park.tracks", "20"), ("interruptions.breaks.1.duration_min", "50")]
    {
        server.enter(file, key, text);
    }
    server.change(file, json!({"key": "traffic.lateness_min", "value": null}));
    server.change(file, json!({"key": "sorting_park.skates", "value": {}}));
    let form = server.change(file, json!({"key": "sorting_park.tracks", "inherit": true}));
    assert!(
        field(&form, "hump.locomotives")["in_base"] == "1" && field(&form, "sorting_park.tracks")["in_base"].is_null()
    );
    server.enter("station.yaml", "hump.push_m", "400");
    assert_eq!(items(&server.call("variants", json!({"file": "station.yaml"}))["variants"][0]["values"]).len(), 4);

    let compared = json!({"of": "station.yaml", "variants": [{"file": file, "costs": {"capital": "2 млн"}}]});
    let study = server.call("compare_variants", compared)["file"].take();
    assert_eq!(server.run(json!({"command": "study", "files": [study]}))["state"], "done");
    let result: Value = serde_json::from_str(&scratch.read("work/runs/0001-study/result.json")).unwrap();
    let (row, alone) = (&result["variants"][0], json(&["run", &scratch.path(&format!("work/{file}"))], &[]));
    assert!(row["variant"] == "Два: локомотиви" && row["metrics"]["yard_dwell_h"] == alone["metrics"]["yard_dwell_h"]);
    assert_near(row.mean("extra_capital"), 8e6 + 2e6, 1.0);
    let standings = server.call("standings", json!({"run": "0001-study"}));
    assert_eq!(
        standings["leaders"][0]["figure"].as_str().unwrap().split('±').next().unwrap().replace('\u{a0}', ""),
        format!("{:.0}", row.mean("net_saving"))
    );

    let (run, costs) = (json!({"run": "0001-study"}), format!("costs of {file}"));
    server.enter(file, "hump.locomotives", "3");
    for name in [&costs, "signed"] {
        server.call("choose", json!({"name": name, "value": {"capital": "9 млн"}}));
    }
    let since = server.call("since", run.clone())["files"].take();
    assert!(since[0]["values"][0][2] == "3" && items(&since).len() == 2, "{since}");
    server.call("restore", run);
    assert_eq!(server.call("folder", json!({}))["choices"], json!({"signed": {"capital": "9 млн"}}));
    assert_eq!(field(&server.call("form", json!({"file": file})), "hump.locomotives")["value"], 2);
}

#[test]
fn a_variant_that_changed_one_cell_follows_its_base_in_the_others() {
    let (scratch, server) = started("capacity");
    let add = || server.call("add_variant", json!({"file": "station.yaml", "name": "Long"}));
    let differing = || server.call("variants", json!({"file": "station.yaml"}))["variants"][0]["values"].take();
    add();
    server.enter("variant-long.yaml", "interruptions.breaks.0.duration_min", "50");
    let (own, text) = (differing(), scratch.read("work/variant-long.yaml"));
    server.enter("station.yaml", "interruptions.breaks.1.at", "21:00");
    assert!(differing() == own && scratch.read("work/variant-long.yaml").contains("21:00"));
    server.call("undo", json!({}));
    assert_eq!(scratch.read("work/variant-long.yaml"), text);

    server.call("choose", json!({"name": "costs of variant-long.yaml", "value": {"capital": "7"}}));
    server.call("remove", json!({"file": "variant-long.yaml"}));
    add();
    assert_eq!(server.call("folder", json!({}))["choices"], json!({}));
}

#[test]
fn the_name_that_a_warning_advises_for_the_park_position_is_taken_for_it() {
    let (scratch, server) = started("capacity");
    server.call("start", json!({"question": "check"}));
    server.enter("hump.yaml", "route.beam_retarders.1.name", "Парк");
    server.ended(server.post("run", "lang=uk", br#"{"command": "check", "files": ["hump.yaml"]}"#));
    assert!(scratch.read("work/runs/0001-check/report.html").contains("назвіть її «ПГП»"));
    let form = server.enter("hump.yaml", "route.beam_retarders.1.name", "ПГП");
    assert_eq!(field(&form, "route.beam_retarders")["value"][1]["name"], "park");
}

#[test]
fn schemes_are_studied_in_the_stations_own_weather_if_it_has_any() {
    for has_weather in [false, true] {
        let (scratch, server) = started("capacity");
        if has_weather {
            server.enter("station.yaml", "weather.temperature_c", "-20");
        }
        server.call("start", json!({"question": "study"}));
        assert_eq!(scratch.read("work/retarders.yaml").contains("temperate"), !has_weather);
    }
}

#[test]
fn a_redesign_goes_into_the_hump_that_it_was_made_for() {
    let scratch = Scratch::new();
    let server = Server::start(&scratch);
    server.call("start", json!({"question": "check"}));
    let (base, file) = (scratch.read("work/hump.yaml"), "variant-low.yaml");
    server.call("add_variant", json!({"file": "hump.yaml", "name": "Low"}));
    server.enter(file, "route.profile.0.gradient_permille", "20");
    server.enter(file, "route.beam_retarders.0.retarder", "КЗ-5");
    let brief = server.call("brief_for", json!({"file": file}))["file"].take();
    server.run(json!({"command": "design", "files": [brief]}));
    let report = scratch.read("work/runs/0001-design/report.html");
    assert!(report.split("The retarders change too. Now:").nth(1).is_some_and(|rest| rest.contains("× KZ-5")));

    assert_eq!(server.call("adopt", json!({"run": "0001-design"}))["file"], file);
    let [adopted, designed] =
        [file, "runs/0001-design/hump.yaml"].map(|own| json(&["check", &scratch.path(&format!("work/{own}"))], &[]));
    assert!(adopted["rules"] == designed["rules"] && adopted["passed"] == true && adopted["name"] == "Low");
    assert!(scratch.read("work/hump.yaml") == base && !scratch.read(&format!("work/{file}")).contains("separating"));
    assert_eq!(server.call("adopt", json!({"run": "0001-design"}))["problems"][0]["code"], "changed_since_run");
}

#[test]
fn a_new_design_keeps_its_stations_marks_and_replaces_no_hump_of_the_users() {
    let (scratch, server) = started("design");
    server.call("start", json!({"question": "check"}));
    server.change("station.yaml", json!({"key": "calibration_verdict", "value": "poor_fit"}));
    let design = || server.run(json!({"command": "design", "files": ["brief.yaml"]}));
    let adopt = |state: &Value| server.call("adopt", json!({"run": state["run"]}));
    let first = design();
    assert!(example_keys(&first).contains(&"hump.push_m") && !example_keys(&first).contains(&"hump.locomotives"));
    assert!(scratch.read("work/runs/0001-design/result.json").contains("\"poor_fit\""));
    assert_eq!(adopt(&first)["problems"][0]["code"], "design_rests_on_example");

    server.call("confirm", json!({"file": "brief.yaml", "keys": example_keys(&first)}));
    let (second, example) = (design(), scratch.read("work/hump.yaml"));
    server.call("add_variant", json!({"file": "hump.yaml", "name": "Low"}));
    assert!(adopt(&second)["file"] == "hump-2.yaml" && scratch.read("work/hump.yaml") == example);
    server.call("remove", json!({"file": "variant-low.yaml"}));
    assert_eq!(adopt(&second)["file"], "hump.yaml");
    server.enter("hump.yaml", "weather.temperature_c", "-31");
    assert!(adopt(&second)["file"] == "hump-3.yaml" && scratch.read("work/hump.yaml").contains("-31"));
}

#[test]
fn a_base_that_beats_its_variants_leads_their_comparison() {
    let scratch = Scratch::new();
    for (name, gradient) in [("worse", 40), ("failing", 15)] {
        let set = format!("{{route.profile.0.gradient_permille: {gradient}}}");
        let study = format!("format: 1\nscenario: hump-case\njob: check\nvariants: [{{name: a, set: {set}}}]");
        let said =
            printed(&["study", &scratch.write(&format!("{name}.yaml"), study), "--out", &scratch.path(name)], &[]);
        assert!(said.contains("The baseline is feasible, and no variant does better."), "{said}");
        assert!(!said.contains("The best variant is"), "{said}");
        assert!(scratch.read(&format!("{name}/report.html")).contains(">baseline</"));
    }
}

#[test]
fn a_result_keeps_its_inputs_and_they_can_be_put_back() {
    let (scratch, server) = started("capacity");
    let files = || ["station.yaml", "station-trains.csv"].map(|name| scratch.read(&format!("work/{name}")));
    let (first, run) =
        (files(), json!({"run": server.run(json!({"command": "run", "files": ["station.yaml"]}))["run"]}));
    assert_eq!(server.call("since", run.clone())["files"], json!([]));
    server.enter("station.yaml", "interruptions.breaks.1.duration_min", "50");
    server.call("remove", json!({"file": "station-trains.csv"}));
    let since = server.call("since", run.clone())["files"].take();
    assert!(since[0]["is_there"] == false && since[1]["values"][0][2] == "50", "{since}");
    server.call("restore", run);
    assert_eq!(files(), first);
    assert_eq!(server.call("undo", json!({}))["action"], "restored");
}

#[test]
fn a_run_whose_end_cannot_be_saved_still_says_why_it_failed() {
    let (scratch, server) = started("capacity");
    let going = server.call("run", json!({"command": "fill", "files": ["reference"], "options": {"cuts": "300000"}}));
    let folder = scratch.path("work/runs/0001-fill");
    std::fs::remove_dir_all(&folder).and_then(|()| std::fs::write(&folder, "")).unwrap();
    let state = loop {
        let state = server.call("state", json!({"run": going["run"]}));
        if state["refused"].is_null() {
            break state;
        }
        std::thread::sleep(std::time::Duration::from_millis(20));
    };
    assert!(state["state"] == "failed" && state["errors"].to_string().contains("cannot"), "{state}");
}

#[test]
fn the_stations_files_are_listed_among_any_number_of_others() {
    let (scratch, server) = started("capacity");
    for number in 0..400 {
        std::fs::File::create(scratch.path(&format!("work/{number}.pdf"))).unwrap().set_len(200 << 20).unwrap();
    }
    let listed = server.call("folder", json!({}))["files"].take();
    assert_eq!(
        listed,
        json!([{"file": "station.yaml", "kind": "scenario"}, {"file": "station-trains.csv", "kind": "table"}])
    );
}

#[test]
fn each_fields_help_leads_to_a_place_that_names_its_key() {
    let (_scratch, server) = started("capacity");
    for (kind, key) in [
        ("scenario", "hump.push_m"),
        ("case", "route.profile.0.length_m"),
        ("brief", "name"),
        ("rates", "booster.price"),
    ] {
        let (_, response) = server.send(&format!("GET /help?token={}&kind={kind}&key={key}", server.token), &[], b"");
        let address = response.lines().find_map(|line| line.strip_prefix("location: ")).unwrap().replace("#key", "");
        let (_, page) = server.send(&format!("GET {address}&token={}", server.token), &[], b"");
        assert!(page.contains(&format!("<mark id=\"key\"><code>{}", key.replace(".0", "[]"))), "{address}");
    }
}
