//! Tuning, odds and the age of the yard.

use serde_json::{Value, json};

use crate::support::*;

const GRADIENT: &str = "sorting_park.gradient_permille";
const DENSITY: &str = "sorting_park.point_retarders.per_m";
const EXIT: &str = "sorting_park.park_retarder.exit_speed_m_s";

fn write(scratch: &Scratch, mut keys: Value) -> String {
    keys["format"] = 1.into();
    scratch.write("study.yaml", keys.to_string())
}

fn study(keys: Value) -> Value {
    let scratch = Scratch::new();
    json(&["study", &write(&scratch, keys), "--out", &scratch.path("out")], &[])
}

fn track_study(variants: Value) -> Value {
    json!({"job": "fill", "cuts": 1500, "set": {"run.replications": 2, "sorting_park.park_retarder.control": "fixed"}, "variants": variants})
}

fn tuned_track() -> Value {
    let tune =
        json!({GRADIENT: {"min": 0.6, "max": 3.6}, DENSITY: {"min": 0, "max": 0.9}, EXIT: {"min": 0.8, "max": 2.6}});
    json!({"name": "tuned", "tune": tune})
}

#[test]
fn tuning_does_as_well_as_a_grid_of_343_with_under_a_third_of_its_simulations() {
    let vary = json!({GRADIENT: {"from": 0.6, "to": 3.6, "step": 0.5}, DENSITY: {"from": 0, "to": 0.9, "step": 0.15}, EXIT: {"from": 0.8, "to": 2.6, "step": 0.3}});
    let result = study(track_study(json!([tuned_track(), {"name": "grid", "vary": vary}])));
    let (tuned, grid) = items(&result["variants"]).split_first().unwrap();
    let best = grid.iter().map(|row| row.mean("safe_coupling_share")).fold(0.0, f64::max);
    assert!(grid.len() == 343 && number(&tuned["settings_tried"]) < 114.0);
    assert!(tuned.mean("safe_coupling_share") > best - 0.01, "{tuned} against {best}");

    // Its row is what an ordinary variant with those values gives, so the search's luck is not in it.
    let again = study(track_study(json!([{"name": "again", "set": tuned["set"]}])));
    assert_eq!(again["variants"][0]["metrics"], tuned["metrics"]);
}

#[test]
fn a_killed_a_sharded_and_a_whole_tuned_study_give_the_same_bytes() {
    let (scratch, mut keys) = (Scratch::new(), track_study(json!([tuned_track(), {"name": "plain"}])));
    (keys["tuning"], keys["precision"]) = (json!({"budget": 24}), json!({"ci95": 0, "max_replications": 4}));
    let file = write(&scratch, keys);
    let go =
        |folder: &str, more: &[&str]| printed(&[&["study", &file, "--out", &scratch.path(folder)], more].concat(), &[]);
    go("whole", &["--jobs", "1"]);
    go("a", &["--shard", "1/2"]);
    go("b", &["--shard", "2/2"]);
    printed(&["merge", &scratch.path("a"), &scratch.path("b"), "--out", &scratch.path("merged")], &[]);

    // A kill leaves the journal cut short in the middle of a trial's line.
    go("killed", &["--shard", "1/1", "--jobs", "1"]);
    let entries = std::fs::read_dir(scratch.path("killed")).unwrap().map(|entry| entry.unwrap().path());
    let journal = { entries }.find(|path| path.extension().is_some_and(|ending| ending == "jsonl")).unwrap();
    let lines = std::fs::read_to_string(&journal).unwrap();
    std::fs::write(&journal, &lines[..lines.match_indices('\n').nth(9).unwrap().0 + 30]).unwrap();
    go("killed", &["--jobs", "3"]);
    let trials = |lines: &str| lines.matches("\"trial\":").count();
    assert_eq!(trials(&std::fs::read_to_string(&journal).unwrap()), trials(&lines), "trials were made twice");
    for (folder, name) in
        ["merged", "killed"].into_iter().flat_map(|folder| [(folder, "results.csv"), (folder, "result.json")])
    {
        assert!(scratch.read(&format!("{folder}/{name}")) == scratch.read(&format!("whole/{name}")), "{folder}/{name}");
    }
}

#[test]
fn a_range_that_cannot_be_searched_gets_a_clear_error() {
    let scratch = Scratch::new();
    let file = |key: &str, min: f64, max: f64| {
        let variants = json!([{"name": "a", "tune": {key: {"min": min, "max": max}}}]);
        write(
            &scratch,
            json!({"set": {"rolling": "norms", "run": {"days": 5, "replications": 2, "saturated_trains": 24}}, "variants": variants}),
        )
    };
    let cases = [
        (GRADIENT, 3.0, 1.0, "min (3) is above max (1)"),
        ("sorting_park.park_retarder.control", 0.0, 1.0, "takes a number"),
        ("hump.locomotivs", 1.0, 2.0, "spelling"),
        (DENSITY, 0.0, 9.0, "from 0 to 4"),
        ("hump.locomotives", 1.2, 1.8, "no whole number"),
        ("sorting_park.profile.2.length_m", 1.0, 9.0, "sorting_park.profile"),
    ];
    for (key, min, max, says) in cases {
        assert_refused(
            &["study", &file(key, min, max), "--out", &scratch.path("out")],
            &[],
            &[key.split(".2").next().unwrap(), says],
        );
    }
    let ended = output(&["study", &file("traffic.trains_per_day", 90.0, 120.0), "--out", &scratch.path("out")], &[]);
    let message = String::from_utf8_lossy(&ended.stderr);
    assert!(
        ended.status.code() == Some(1) && message.contains("no feasible setting") && message.contains("load_limit"),
        "{message}"
    );
}

#[test]
fn a_search_stops_at_the_load_limit_and_a_winner_on_an_edge_is_named() {
    // One locomotive has a cycle of 25 min, so a load of 0.85 is 48.96 trains a day.
    let scenario = std::path::absolute(NORMS).unwrap();
    let set = json!({"hump.locomotives": 1, "forming.locomotives": 3, "traffic.arrivals": "regular", "run": {"days": 6, "replications": 2, "saturated_trains": 60}});
    let with = |variants: Value| {
        study(
            json!({"scenario": scenario, "set": set, "objective": {"metric": "wagons_per_day"}, "variants": variants}),
        )
    };
    let tuned = |most: f64| with(json!([{"name": "a", "tune": {"traffic.trains_per_day": {"min": 20, "max": most}}}]));
    let has_edge =
        |result: &Value| result["warnings"].to_string().contains("edge of its range, with `traffic.trains_per_day`");
    let wide = tuned(70.0);
    assert_near(number(&wide["variants"][0]["set"]["traffic.trains_per_day"]), 48.5, 0.5);
    assert!(wide["best"] == "a" && !has_edge(&wide) && has_edge(&tuned(40.0)));
    let grid = |trains: Value| with(json!([{"name": "a", "vary": {"traffic.trains_per_day": trains}}]));
    assert!(has_edge(&grid(json!([20, 30]))) && !has_edge(&grid(json!([20, 30, 60]))));
}

fn cost(rows: &str, rates: &str, more: &[&str]) -> Value {
    let scratch = Scratch::new();
    let (table, rates) = (scratch.write("t.csv", rows), scratch.write("r.yaml", format!("format: 1\n{rates}")));
    json(&[&["cost", &table, "--rates", &rates], more].concat(), &[])
}

#[test]
fn the_odds_agree_with_a_case_worked_by_hand() {
    // A saves 1000 − x and B 900 − y, with x even from 0 to 1600 and y from 600 to 1000.
    // B wins where y < 900 and y < x − 100: ∫(1500 − y) dy from 600 to 900, over 640 000, is 0.3516.
    // The baseline wins where x > 1000 and y > 900: 0.375 × 0.25 = 0.0938.
    let rows = "variant,other_upkeep_per_year,point_retarders,boosters\nbase,1000,0,0\nA,0,1,0\nB,100,0,1\n";
    let rates = "capital_charge_per_year: 1\npoint_retarder: {price: {min: 0, max: 1600}}\nbooster: {price: {min: 600, max: 1000}}";
    let odds = &cost(rows, rates, &[])["odds"];
    for (own, (name, chance)) in items(&odds["variants"]).iter().zip([("A", 0.5547), ("B", 0.3516), ("base", 0.0938)]) {
        assert_eq!(own["variant"], name);
        assert_near(number(&own["probability_best"]), chance, 0.007);
    }
    assert_near(number(&odds["variants"][0]["net_saving_p5"]), -520.0, 2.0);
    // Knowing x, B's expected 100 is taken where x > 900, and gains 350 on average there. Knowing y: 50 where y < 700.
    assert_eq!(odds["rates"][0]["rate"], "point_retarder.price");
    assert_near(number(&odds["rates"][0]["value_of_knowing"]), 350.0 * 700.0 / 1600.0, 0.5);
    assert_near(number(&odds["rates"][1]["value_of_knowing"]), 50.0 * 0.25, 0.1);
}

#[test]
fn a_yard_that_exists_gets_back_only_upkeep_and_salvage() {
    let rows = "variant,beam_retarders,boosters\nbase,6,0\nfewer,2,10\n";
    let rates = "capital_charge_per_year: 0.1\nbeam_retarder: {price: 200, upkeep_per_year: 0.5, salvage: 0.25}\nbooster: {price: 30}";
    let saving = |more| number(&cost(rows, rates, more)["variants"][1]["net_saving"]);
    assert_near(saving(&[]), 400.0 + 0.1 * (800.0 - 300.0), 1e-9);
    assert_near(saving(&["--existing"]), 400.0 + 0.1 * (200.0 - 300.0), 1e-9);
}

#[test]
fn point_retarders_cost_staff_snow_and_pulling_out() {
    let scratch = Scratch::new();
    let rates =
        scratch.write("r.yaml", "format: 1\npoint_retarder_staff: {hour: 2}\nsnow_track_year: 120\nenergy: {kwh: 1}");
    let devices = json!({"per_m": 1, "control_speed_m_s": 1.5});
    let result = study(
        json!({"rates": rates, "set": {"run": {"days": 20, "replications": 2, "saturated_trains": 24}}, "variants": [
            {"name": "plain", "set": {"sorting_park.point_retarders": devices}},
            {"name": "pulled", "set": {"sorting_park.point_retarders": devices, "sorting_park.point_retarders.pull_out": {"max_km_h": 5}}},
        ]}),
    );
    let [plain, pulled] = [0, 1].map(|index| &result["variants"][index]);
    assert_near(plain.mean("extra_upkeep"), 22.0 * (12.0 * 120.0 * 2.0 + 120.0), 1e-6);
    // A train of 55 is about 770 m long, so 270 m of it stand over devices, which meet 270² / 2 × 4 / 14 axles.
    let work_mj = 270.0 * 270.0 / 2.0 * 4.0 / 14.0 * 1165e-6;
    assert_near(
        (plain.mean("energy_saving") - pulled.mean("energy_saving")) / (365.0 * 22.0 * 0.93 * work_mj),
        1.0,
        0.1,
    );
    let extra_min = 0.06 * 270.0 * (1.0 / 5.0 - 1.0 / 20.0) + work_mj / 0.55 / 60.0;
    assert_near(pulled.mean("tail_load") - plain.mean("tail_load"), 22.0 * extra_min / 1440.0, 0.004);
}

#[test]
fn failed_devices_brake_nothing_and_the_safe_speed_moves_the_first_band() {
    let fill = |set: &[&str]| json(&["fill", TRACK, "--cuts", "3000"], set);
    let failed = fill(&["sorting_park.point_retarders={per_m: 0.5, failed_share: 0.6}"]);
    assert_eq!(failed["metrics"], fill(&["sorting_park.point_retarders.per_m=0.2"])["metrics"]);
    assert!(
        failed.mean("damaged_per_1000")
            > 1.5 * fill(&["sorting_park.point_retarders.per_m=0.5"]).mean("damaged_per_1000")
    );
    let strict = fill(&["damage.safe_speed_m_s=1"]);
    let slow: f64 = items(&strict["couplings"]["histogram"])[..10].iter().map(number).sum();
    assert_near(strict.mean("safe_coupling_share"), slow / 6000.0, 1e-9);
}
