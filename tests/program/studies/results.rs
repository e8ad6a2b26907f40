//! What a study computes.

use serde_json::{Value, json};

use crate::support::*;

pub fn study(keys: &str, set: &[&str]) -> (Value, Vec<Row>) {
    let scratch = Scratch::new();
    let file = scratch.write("study.yaml", format!("format: 1\n{keys}"));
    (json(&["study", &file, "--out", &scratch.path("out")], set), table(scratch.path("out/results.csv")))
}

/// Runs a study into the folder `out` of a scratch folder.
pub fn study_in(scratch: &Scratch, mut keys: Value) -> Value {
    keys["format"] = 1.into();
    let _ = std::fs::remove_dir_all(scratch.path("out"));
    json(&["study", &scratch.write("study.yaml", keys.to_string()), "--out", &scratch.path("out")], &[])
}

pub fn has_warning(result: &Value, code: &str) -> bool {
    items(&result["warning_codes"]).contains(&code.into())
}

/// Regular trains never wait, so inspection that is 12 min faster saves 365 × 55 × 0.2 = 4015 a year for each train a day.
pub fn faster_inspection(scratch: &Scratch, upkeep_per_year: f64) -> Value {
    json!({
        "rates": scratch.write("rates.yaml", "format: 1\nwagon_hour: 1\ncapital_charge_per_year: 0.1"),
        "set": {
            "rolling": "norms",
            "traffic": {"arrivals": "regular", "trains_per_day": 16, "no_hump_train_share": 0},
            "receiving_park.inspection_min": 22,
            "run": {"days": 30, "replications": 2, "saturated_trains": 24},
        },
        "variants": [{"name": "faster", "set": {"receiving_park.inspection_min": 10}, "upkeep_per_year": upkeep_per_year}],
    })
}

#[test]
fn a_key_of_the_baseline_that_a_variant_leaves_as_the_scenario_has_it_is_named() {
    let study_with = |baseline: Value| {
        let scratch = Scratch::new();
        let mut keys = faster_inspection(&scratch, 0.0);
        keys["set"]["hump.locomotives"] = json!(2);
        keys["baseline"] = baseline;
        study_in(&scratch, keys)
    };
    assert!(study_with(json!({"hump.locomotives": 1}))["warnings"].to_string().contains("own `hump.locomotives` 2"));
    let both_set = json!({"hump.locomotives": 2, "receiving_park": {"inspection_min": 30}});
    assert!(!has_warning(&study_with(both_set), "baseline_undone"));
}

#[test]
fn receiving_tracks_that_are_cut_too_short_for_the_trains_are_not_recommended() {
    let scratch = Scratch::new();
    let mut keys = faster_inspection(&scratch, 0.0);
    keys["variants"][0]["set"]["receiving_park.length_m"] = json!(500);
    assert_eq!(study_in(&scratch, keys)["best"], "baseline");
}

#[test]
fn prices_that_are_taken_over_from_another_currency_are_named() {
    let warnings = |own: &str| {
        let scratch = Scratch::new();
        let rates = scratch.write("rates.yaml", format!("format: 1\nextends: uah-2012\nwagon_hour: 1.5\n{own}"));
        items(&json(&["validate", &rates], &[])["files"][0]["warnings"])
            .iter()
            .map(Value::to_string)
            .find(|text| text.contains("unconverted"))
    };
    let named = warnings("currency: EUR").unwrap().to_lowercase();
    assert!(named.contains("damaged wagon") && !named.contains("wagon-hour"), "{named}");
    assert!(warnings("year: 2025").unwrap().contains("in UAH (2012), and count as UAH (2025)"));
    assert!(warnings("currency: UAH").is_none() && warnings("currency: EUR\nindex: 0.1").is_none());
}

#[test]
fn a_study_with_growth_says_that_its_tuning_is_for_the_first_year() {
    let scratch = Scratch::new();
    let mut keys = faster_inspection(&scratch, 0.0);
    keys["rates"] = json!(scratch.write("short.yaml", "format: 1\nwagon_hour: 1\nlife_years: 2"));
    keys["growth_per_year"] = json!(0.04);
    keys["variants"] = json!([{"name": "tuned", "tune": {"hump.locomotives": {"min": 1, "max": 2}}}]);
    assert!(has_warning(&study_in(&scratch, keys), "tuned_without_growth"));
}

#[test]
fn the_example_grid_of_locomotives_runs_in_order_and_recommends_a_feasible_one() {
    let scratch = Scratch::new();
    let brief = ["run={days: 40, replications: 4, saturated_trains: 120}"];
    let result = json(&["study", "tests/examples/study-locomotives.yaml", "--out", &scratch.path("")], &brief);
    let rows = table(scratch.path("results.csv"));
    assert_eq!(rows.len(), 15);
    for (index, row) in rows.iter().enumerate() {
        let (locomotives, trains) = (1 + index / 5, 30.0 + 10.0 * (index % 5) as f64);
        assert_eq!(
            (row.number("hump.locomotives"), row.number("traffic.trains_per_day")),
            (locomotives as f64, trains)
        );
        let load = trains * if locomotives == 1 { 25.0 } else { 44.0 / 3.0 } / 1440.0;
        assert_eq!(
            row.text("status"),
            if load > 1.0 {
                "overloaded"
            } else if load > 0.85 {
                "over_load_limit"
            } else {
                "feasible"
            }
        );
        assert!(row.number("yard_dwell_h_ci95") > 0.0);
    }
    assert_eq!(result["best"], "locomotives=3, trains_per_day=70");
    assert_eq!(rows[8].number("yard_dwell_h"), json(&["run", NORMS], &brief).mean("yard_dwell_h"));
}

#[test]
fn the_example_filling_grid_runs_and_gets_its_surfaces() {
    let scratch = Scratch::new();
    let result = json(&["study", "tests/examples/study-fill.yaml", "--out", &scratch.path("")], &[]);
    let rows = table(scratch.path("results.csv"));
    assert_eq!((rows.len(), rows[3].text("sorting_park.point_retarders.per_m")), (77, "0.3"));
    let scores = |row: &Row| (row.number("safe_coupling_share"), row.number("fill_share"));
    for row in &rows {
        let beaten = rows
            .iter()
            .map(scores)
            .any(|other| other != scores(row) && other.0 >= scores(row).0 && other.1 >= scores(row).1);
        assert_eq!(row.text("pareto"), (!beaten).to_string());
    }
    assert!(
        items(&result["surfaces"][0]["fits"])
            .iter()
            .all(|fit| (0.5..1.0).contains(&number(&fit["r_squared"])) && number(&fit["rms_error"]) > 0.0)
    );
}

#[test]
fn pairing_narrows_the_interval_of_a_difference() {
    let half_width = |paired: &str| {
        let (result, _) = study("vary: {hump.locomotives: [2]}\nset: {rolling: norms, run.days: 30}", &[paired]);
        number(&result["variants"][0]["differences"]["yard_dwell_h"]["ci95"])
    };
    assert!(half_width("common_random_numbers=yes") < 0.5 * half_width("common_random_numbers=no"));
}

#[test]
fn a_latin_hypercube_puts_one_variant_in_each_stratum() {
    let ranges = "{sorting_park.gradient_permille: {min: 1, max: 3}, sorting_park.tracks: {min: 21, max: 30}}";
    let (_, rows) = study(&format!("job: fill\ncuts: 50\nsample: {{count: 10, ranges: {ranges}}}"), &[]);
    for (key, least, step) in [("sorting_park.gradient_permille", 1.0, 0.2), ("sorting_park.tracks", 21.0, 1.0)] {
        let mut strata: Vec<u32> = rows.iter().map(|row| ((row.number(key) - least) / step) as u32).collect();
        assert!(!strata.is_sorted());
        strata.sort_unstable();
        assert_eq!(strata, (0..10).collect::<Vec<_>>());
    }
}

#[test]
fn a_simulated_saving_is_the_sum_of_its_priced_differences() {
    let variant = "{sorting_park.gradient_permille: 3, sorting_park.park_retarder.control: fixed, sorting_park.point_retarders.per_m: 0.5}";
    let (result, rows) = study(&format!("rates: uah-2012\nvariants: [{{name: retarders, set: {variant}}}]"), &[SHORT]);
    let less = |metric: &str| -365.0 * number(&result["variants"][0]["differences"][metric]["mean"]);
    let damaged = |row: &Value| 365.0 * 1.21 * row.mean("damaged_per_1000") * (1.0 + row.mean("rehumped_share"));
    let damage = 24_951.1 * (damaged(&result["baseline"]) - damaged(&result["variants"][0]));
    // The mean of a product is not quite the product of the means.
    assert_near(rows[0].number("damage_saving") / damage, 1.0, 1e-3);
    let operating = rows[0].number("damage_saving")
        + 1210.0 * less("yard_dwell_h") * 10.47
        + 350.0 * less("locomotive_hours_per_day");
    assert_near(rows[0].number("operating_saving"), operating, 1e-3);
    // The tracks sink by 2.4‰ over 400 m and stay 0.96 m lower for 500 m, which saves fill. No position aims any more.
    let earthworks_m3: f64 = 22.0 * 5.3 * (0.96 * 200.0 + 0.96 * 500.0);
    let (retarders, automation, earthworks) = (4400.0 * 2400.0, -22.0 * 150_000.0, -150.0 * earthworks_m3.round());
    assert_near(rows[0].number("extra_capital"), retarders + automation + earthworks, 1e-3);
    assert_near(rows[0].number("net_saving"), operating - 0.2 * retarders - 0.15 * automation - 0.1 * earthworks, 1e-3);
    assert!(rows[0].number("net_saving_ci95") > 0.0);
    let at_full_scale = items(&result["sensitivity"]).iter().find(|own| own["rate"] == "damage_scale").unwrap();
    assert_near(
        number(&at_full_scale["net_saving"]),
        rows[0].number("net_saving") + (1.0 / 0.022 - 1.0) * rows[0].number("damage_saving"),
        1.0,
    );
}

#[test]
fn a_humps_own_retarders_are_counted_once_where_routes_share_them() {
    let rates = Scratch::new();
    let rates = rates.write("rates.yaml", "format: 1\nbeam_retarder: {price: 1}");
    let keys = format!(
        "rates: {rates}\nset: {{rolling: whole_route}}\nvariants: [{{name: one position, set: {{hump.design: medium-high}}}}]"
    );
    // The medium hump has two retarders before each of its four bundles. The other has none, and the same first positions.
    assert_eq!(
        study(&keys, &["run={days: 1, replications: 1, saturated_trains: 12}"]).1[0].number("extra_capital"),
        -8.0
    );
}

#[test]
fn ties_get_more_replications_and_a_clear_loser_does_not() {
    let keys =
        "job: fill\ncuts: 300\nscenario: published-track\nvary: {sorting_park.point_retarders.per_m: [0, 0.6, 0.61]}";
    let (_, rows) = study(keys, &["run.replications=4", "precision={ci95: 0.003, max_replications: 200}"]);
    assert!(
        rows[0].number("replications") == 4.0
            && rows[1].number("replications") > 4.0
            && rows[1].number("safe_coupling_share_ci95") <= 0.003
    );
    assert!(
        study(keys, &["precision={ci95: 0.003, max_replications: 4}"]).0["warnings"].to_string().contains("precision")
    );
    let (result, _) = study(
        "job: fill\ncuts: 300\nvariants: [{name: a}, {name: b}, {name: c, set: {sorting_park.gradient_permille: 3}}]",
        &[],
    );
    assert_eq!((&result["best"], &result["ties"]), (&"a".into(), &serde_json::json!(["b"])));
}

#[test]
fn a_failed_variant_is_reported_and_the_rest_go_on() {
    let (result, rows) = study("vary: {sorting_park.length_m: [500, 900]}", &[SHORT]);
    assert!(
        rows[0].text("status") == "failed"
            && rows[0].text("error").contains("too short")
            && rows[1].text("status") == "feasible"
    );
    assert!(result["warnings"][0].as_str().unwrap().contains("length_m=500"));
}

#[test]
fn check_works_as_a_job() {
    let (result, rows) =
        study("job: check\nscenario: hump-case\nvary: {weather.wind_m_s: [8, 3]}", &["check.random_cuts=0"]);
    assert_eq!([rows[0].text("status"), rows[1].text("status")], ["failed_check", "feasible"]);
    assert_eq!(result["best"], "wind_m_s=3");
}

#[test]
#[ignore = "slow"]
fn the_built_in_studies_run() {
    for name in ["flagship-new", "humping-speed", "hump-types", "published-grid"] {
        let scratch = Scratch::new();
        let result = json(
            &["study", name, "--out", &scratch.path("")],
            &[
                "run={days: 2, warm_up_days: 2, replications: 1, saturated_trains: 12}",
                "precision=null",
                "cuts=200",
                "tuning.budget=3",
                "trains_per_day=null",
                "doubt_sample={draws: 12, leaders: 1}",
            ],
        );
        assert!(
            result["best"].is_string() && items(&result["variants"]).iter().all(|variant| variant["error"].is_null()),
            "{name}"
        );
    }
}
