//! Odds over the model's own inputs.

use serde_json::{Value, json};

use super::results::{faster_inspection, has_warning, study_in};
use crate::support::*;

fn odds_of<'a>(result: &'a Value, name: &str) -> &'a Value {
    items(&result["odds"]["variants"]).iter().find(|odds| odds["variant"] == name).unwrap()
}

#[test]
fn odds_over_a_doubt_are_the_share_of_its_range_beyond_the_break_even() {
    let scratch = Scratch::new();
    let mut keys = faster_inspection(&scratch, 22.0 * 4015.0);
    keys["doubts"] =
        json!({"forming.transfer_min": {"min": 18, "max": 22}, "traffic.trains_per_day": {"min": 10, "max": 30}});
    let result = study_in(&scratch, keys);
    let (faster, doubts) = (odds_of(&result, "faster"), items(&result["odds"]["rates"]));
    assert_near(number(&faster["probability_best"]), 8.0 / 20.0, 0.03);
    assert_near(number(&faster["net_saving_p5"]), -11.0 * 4015.0, 0.7 * 4015.0);
    // Blind, one keeps the baseline. Knowing the traffic gains 4 trains' saving on average, in 8 cases of 20.
    assert!(doubts[0]["rate"] == "traffic.trains_per_day" && doubts[0]["kind"] == "input");
    assert_near(number(&doubts[0]["value_of_knowing"]), 1.6 * 4015.0, 0.2 * 4015.0);
    assert_eq!(number(&doubts[1]["value_of_knowing"]), 0.0);
    assert_eq!(table(scratch.path("out/draws.csv")).len(), 2 * 40);
}

#[test]
fn a_doubt_and_a_variants_own_range_of_costs_are_drawn_together() {
    // It saves 4015·(t − u), with t even from 10 to 30 and u from 20 to 40. A triangle of 50 in 400 has t above u.
    let scratch = Scratch::new();
    let mut keys = faster_inspection(&scratch, 0.0);
    keys["variants"][0]["capital"] = json!({"min": 20.0 * 40_150.0, "max": 40.0 * 40_150.0});
    keys["doubts"] = json!({"traffic.trains_per_day": {"min": 10, "max": 30}});
    let result = study_in(&scratch, keys);
    assert_near(number(&odds_of(&result, "faster")["probability_best"]), 0.125, 0.02);
    assert!(items(&result["odds"]["rates"]).iter().any(|doubt| doubt["rate"] == "faster.capital"));
}

#[test]
fn a_variant_wins_no_draw_in_which_it_is_infeasible() {
    // One crew that takes an hour is over the load limit from 20.4 trains a day.
    let scratch = Scratch::new();
    let mut keys = faster_inspection(&scratch, 0.0);
    let set = json!({"receiving_park": {"inspection_crews": 1, "inspection_min": 60}});
    keys["variants"] = json!([{"name": "cheap", "set": set, "upkeep_per_year": -1e7}]);
    keys["doubts"] = json!({"traffic.trains_per_day": {"min": 10, "max": 30}});
    let cheap = odds_of(&study_in(&scratch, keys), "cheap").clone();
    assert_near(number(&cheap["probability_best"]), 10.4 / 20.0, 0.03);
    assert_eq!(cheap["probability_best"], cheap["probability_feasible"]);
}

#[test]
#[ignore = "slow"]
fn a_baseline_that_is_often_over_its_limit_is_not_the_one_to_choose_blind() {
    // One crew that takes an hour is over the load limit from 20.4 trains a day. A second costs a million a year.
    let odds_up_to = |least_trains: f64| {
        let scratch = Scratch::new();
        let mut keys = faster_inspection(&scratch, 0.0);
        keys["baseline"] = json!({"receiving_park": {"inspection_crews": 1, "inspection_min": 60}});
        let set = json!({"receiving_park": {"inspection_crews": 2, "inspection_min": 60}});
        keys["variants"] = json!([{"name": "two", "set": set, "upkeep_per_year": 1e6}]);
        keys["doubts"] = json!({"traffic.trains_per_day": {"min": least_trains, "max": 23}});
        study_in(&scratch, keys)["odds"].take()
    };
    let [always, sometimes] = [21.0, 17.8].map(odds_up_to);
    assert!(always["best_on_average"] == "two" && sometimes["best_on_average"] == "two");
    assert_eq!(always["rates"][0]["value_of_knowing"], 0.0);
    // Knowing the traffic saves the million in up to half of the cases. A smooth curve finds only the sure ones.
    assert!((2e5..=5e5).contains(&number(&sometimes["rates"][0]["value_of_knowing"])), "{}", sometimes["rates"]);
}

#[test]
fn a_dearer_variant_with_more_room_is_among_the_leaders() {
    let scratch = Scratch::new();
    let mut keys = faster_inspection(&scratch, 0.0);
    keys["rates"] = json!(scratch.write("crews.yaml", "format: 1\nwagon_hour: 1\ncrew_hour: 100"));
    keys["set"]["receiving_park.inspection_crews"] = json!(1);
    keys["set"]["receiving_park.inspection_min"] = json!(62);
    keys["variants"] = json!([]);
    keys["vary"] = json!({"receiving_park.inspection_crews": [1, 2], "receiving_park.inspection_min": [59, 60, 61]});
    keys["doubts"] = json!({"traffic.trains_per_day": {"min": 16, "max": 26}});
    keys["doubt_sample"] = json!({"leaders": 2, "draws": 8});
    let result = study_in(&scratch, keys);
    assert_eq!(result["best"], "inspection_crews=1, inspection_min=59");
    assert_eq!(result["odds"]["best_on_average"], "inspection_crews=2, inspection_min=59");
}

#[test]
fn a_baseline_that_seldom_fails_bears_its_own_loss_when_it_does() {
    let scratch = Scratch::new();
    let mut keys = faster_inspection(&scratch, 0.0);
    keys["set"]["receiving_park.inspection_min"] = json!(60);
    keys["set"]["receiving_park.inspection_crews"] = json!(1);
    keys["variants"] = json!([{"name": "two", "set": {"receiving_park.inspection_crews": 2}, "upkeep_per_year": 1000}]);
    keys["doubts"] = json!({"traffic.trains_per_day": {"observed": ([vec![16; 19], vec![30]].concat())}});
    keys["doubt_sample"] = json!({"draws": 20});
    let result = study_in(&scratch, keys);
    assert!(result["best"] == "baseline" && result["odds"]["best_on_average"] == "two", "{}", result["odds"]);
}

#[test]
fn an_input_is_worth_nothing_to_find_out_if_one_variant_wins_every_draw() {
    // Near the one crew's limit the saving rises so steeply that a cubic through it dips below zero.
    let scratch = Scratch::new();
    let mut keys = faster_inspection(&scratch, 0.0);
    keys["set"]["traffic"]["arrivals"] = json!("poisson");
    keys["baseline"] = json!({"receiving_park": {"inspection_crews": 1, "inspection_min": 60}});
    keys["doubts"] = json!({"traffic.trains_per_day": {"min": 1, "max": 23.5}});
    let result = study_in(&scratch, keys);
    assert_eq!(odds_of(&result, "faster")["probability_best"].as_f64().map(|chance| chance > 0.99), Some(true));
    assert_eq!(result["odds"]["rates"][0]["value_of_knowing"], 0.0);
}

#[test]
fn a_doubt_gives_no_skates_to_a_yard_without_them_and_leaves_a_variant_its_own_value() {
    let scratch = Scratch::new();
    let variants = json!([
        {"name": "same"},
        {"name": "skates", "set": {"sorting_park.skates": {}}},
        {"name": "own", "set": {"sorting_park.skates.attended_share": 0.5}},
    ]);
    let result = study_in(
        &scratch,
        json!({
            "job": "fill", "cuts": 500, "set": {"run.replications": 2}, "variants": variants,
            "rates": scratch.write("rates.yaml", "format: 1\nextends: uah-2012\nwagons_per_day: 1000"),
            "doubts": {"sorting_park.skates.attended_share": {"min": 0.1, "max": 1}}, "doubt_sample": {"draws": 8},
        }),
    );
    let draws = table(scratch.path("out/draws.csv"));
    let distinct = |name: &str| {
        let savings = draws.iter().filter(|row| row.text("variant") == name).map(|row| row.text("net_saving"));
        savings.collect::<std::collections::BTreeSet<_>>().len()
    };
    assert_eq!(["same", "skates", "own"].map(distinct), [1, 8, 1]);
    assert!(has_warning(&result, "doubt_overridden"));
}

#[test]
fn a_doubt_that_cannot_be_drawn_gets_a_clear_error() {
    let scratch = Scratch::new();
    let range = json!({"min": 1, "max": 2});
    for (key, doubt, says) in [
        ("hump.layout", &range, "takes a number"),
        ("hump.lcomotives", &range, "spelling"),
        ("run.replications", &range, "input of the model"),
        ("hump.locomotives", &range, "“tuned” tunes this key"),
        ("traffic.scale", &range, "levels of traffic"),
        ("damage.scale", &range, "from 0 to 1"),
        ("hump.trimming.push_km_h", &range, "would change nothing"),
        ("forming.forming_min", &range, "`forming.forming_min.mean`"),
        ("hump.gap_min", &json!(3), "needs a spread"),
        ("hump.gap_min", &json!({"min": 2, "max": 1}), "needs a spread"),
        ("sorting_park.length_m", &json!({"min": 100, "max": 900}), "length_m"),
    ] {
        let mut keys = faster_inspection(&scratch, 0.0);
        keys["set"]["forming.forming_min"] = json!({"mean": 8, "cv": 0.5});
        keys["variants"] = json!([{"name": "tuned", "tune": {"hump.locomotives": range}}]);
        (keys["format"], keys["trains_per_day"], keys["doubts"]) = (json!(1), json!([20]), json!({key: doubt}));
        let file = scratch.write("study.yaml", keys.to_string());
        assert_refused(&["study", &file, "--out", &scratch.path("out")], &[], &[key, says]);
    }
}

#[test]
fn a_study_that_extends_the_flagship_loses_the_doubts_that_it_cannot_use() {
    let scratch = Scratch::new();
    let file = scratch.write("study.yaml", "format: 1\nextends: flagship\nobjective: {metric: yard_dwell_h}");
    assert!(has_warning(&json(&["validate", &file], &[])["files"][0], "doubt_dropped"));
}

#[test]
#[ignore = "slow"]
fn a_killed_a_sharded_and_a_whole_study_with_doubts_levels_and_growth_give_the_same_bytes() {
    let scratch = Scratch::new();
    let mut keys = faster_inspection(&scratch, 80_000.0);
    keys["variants"][0]["tune"] = json!({"hump.humping_speed_m_s": {"min": 1.2, "max": 1.5}});
    keys["set"]["traffic"]["arrivals"] = json!("poisson");
    keys["set"]["run"]["days"] = json!(10);
    let more = json!({"format": 1, "trains_per_day": [8], "growth_per_year": 0.3, "tuning": {"budget": 4},
        "doubts": {"hump.gap_min": {"mean": 2, "cv": 0.5}}, "doubt_sample": {"draws": 8}, "precision": {"ci95": 0, "max_replications": 4}});
    keys.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    let file = scratch.write("study.yaml", keys.to_string());
    let go =
        |folder: &str, more: &[&str]| printed(&[&["study", &file, "--out", &scratch.path(folder)], more].concat(), &[]);
    go("whole", &["--jobs", "1"]);
    go("a", &["--shard", "1/2"]);
    go("b", &["--shard", "2/2"]);
    printed(&["merge", &scratch.path("a"), &scratch.path("b"), "--out", &scratch.path("merged")], &[]);

    let entries = std::fs::read_dir(scratch.path("whole")).unwrap().map(|entry| entry.unwrap().file_name());
    let journal = entries.map(|name| name.into_string().unwrap()).find(|name| name.ends_with(".jsonl")).unwrap();
    let lines = scratch.read(&format!("whole/{journal}"));
    for occasion in ["year", "draw", "between"] {
        std::fs::create_dir(scratch.path(occasion)).unwrap();
        scratch.write(&format!("{occasion}/manifest.json"), scratch.read("whole/manifest.json"));
        let second = lines.match_indices(&format!("{{\"{occasion}\":")).nth(1).unwrap().0;
        scratch.write(&format!("{occasion}/{journal}"), &lines[..second + 30]);
        go(occasion, &["--jobs", "3"]);
    }
    for folder in ["merged", "year", "draw", "between"] {
        for name in [
            "result.json",
            "results.csv",
            "cash_flow.csv",
            "draws.csv",
            "doubts.csv",
            "by_traffic.csv",
            "levels_between.csv",
            "report.html",
        ] {
            assert!(
                scratch.read(&format!("{folder}/{name}")) == scratch.read(&format!("whole/{name}")),
                "{folder}/{name}"
            );
        }
    }
}

#[test]
fn with_nothing_else_in_doubt_the_spread_of_a_saving_is_students() {
    // Nine times in ten, against the interval's nineteen in twenty: the ratio of Student's quantiles.
    for (replications, ratio) in [(2, 6.314 / 12.706), (3, 2.920 / 4.303), (10, 1.833 / 2.262)] {
        let scratch = Scratch::new();
        let mut keys = faster_inspection(&scratch, 0.0);
        (keys["set"]["traffic"]["arrivals"], keys["set"]["run"]["replications"]) =
            (json!("poisson"), json!(replications));
        keys["variants"][0]["capital"] = json!({"min": 0, "max": 1});
        let result = study_in(&scratch, keys);
        let (odds, saving) = (odds_of(&result, "faster"), &result["variants"][0]["metrics"]["net_saving"]);
        let half_width = (number(&odds["net_saving_p95"]) - number(&odds["net_saving_p5"])) / 2.0;
        assert_near(half_width / number(&saving["ci95"]), ratio, 0.04);
        assert_near(number(&odds["net_saving_mean"]), number(&saving["mean"]), 0.01);
    }
}

#[test]
fn the_answer_names_the_best_on_average_and_the_prices_that_the_odds_take_as_certain() {
    // It pays from 18 trains a day. The scenario has 16, but the doubt has 20 on average.
    let scratch = Scratch::new();
    let mut keys = faster_inspection(&scratch, 18.0 * 4015.0);
    (keys["doubts"], keys["doubt_sample"]) =
        (json!({"traffic.trains_per_day": {"min": 10, "max": 30}}), json!({"draws": 8}));
    let result = study_in(&scratch, keys);
    assert!(result["best"] == "baseline" && result["odds"]["best_on_average"] == "faster");
    let page = scratch.read("out/report.html");
    for said in ["“faster” does better", "none in the prices", "can win with a change in: Wagon-hour"] {
        assert!(page.contains(said), "{said}");
    }
}
