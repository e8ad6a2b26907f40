//! Levels of traffic, and the crossings between them.

use serde_json::{Value, json};

use super::results::{faster_inspection, study_in};
use crate::support::*;

#[test]
fn a_scheme_begins_to_pay_where_its_saving_meets_its_cost() {
    let scratch = Scratch::new();
    let mut keys = faster_inspection(&scratch, 87_600.0);
    keys["trains_per_day"] = json!([30, 8]);
    let traffic = &study_in(&scratch, keys)["by_traffic"];
    let (change, paying) = (&traffic["winner_changes"][0], &traffic["paying"][0]);
    assert!(change["from"] == "baseline" && change["to"] == "faster" && paying["pays_at_least_traffic"] == false);
    assert_near(number(&change["trains_per_day"]), 87_600.0 / 4015.0, 0.7);
    assert_eq!(paying["crossings"][0]["trains_per_day"], change["trains_per_day"]);
    assert!(
        number(&change["between"][1]) <= 1.04 * number(&change["between"][0]) && items(&traffic["levels"]).len() == 3
    );
}

#[test]
fn ranked_by_present_value_a_scheme_pays_from_where_that_is_zero() {
    // Over one year at 10%, a capital of 80,000 needs a saving of 88,000. Its charge of 8000 is met at any traffic.
    let scratch = Scratch::new();
    let mut keys = faster_inspection(&scratch, 0.0);
    keys["rates"] =
        scratch.write("short.yaml", "format: 1\nextends: rates.yaml\nlife_years: 1\ndiscount_rate: 0.1").into();
    (keys["trains_per_day"], keys["objective"]) = (json!([30, 8]), json!({"metric": "net_present_value"}));
    keys["variants"][0]["capital"] = json!(80_000);
    let paying = &study_in(&scratch, keys)["by_traffic"]["paying"][0];
    assert_near(number(&paying["crossings"][0]["trains_per_day"]), 88_000.0 / 4015.0, 0.7);
}

#[test]
#[ignore = "slow"]
fn a_tuned_second_locomotive_pays_from_where_a_plain_one_does_and_its_crew_is_named() {
    let set = json!({"rolling": "norms", "traffic.trains_per_day": 12, "forming.locomotives": 2,
        "run": {"days": 30, "replications": 4, "saturated_trains": 60}});
    let tuned = json!([{"name": "locomotives", "tune": {"hump.locomotives": {"min": 1, "max": 3}}}]);
    let scratch = Scratch::new();
    let result =
        study_in(&scratch, json!({"rates": "uah-2012", "trains_per_day": [44], "set": set, "variants": tuned}));
    let from = number(&result["by_traffic"]["paying"][0]["crossings"][0]["trains_per_day"]);
    assert_near(from, 35.0, 3.0);
    assert_eq!(result["not_priced"], json!(["locomotive_crew_hour"]));
    assert!(result["warnings"].to_string().contains("at 44: Not priced"), "{}", result["warnings"]);

    for (share, pays) in [(0.85, false), (1.15, true)] {
        let mut set = set.clone();
        set["traffic.trains_per_day"] = json!(share * from);
        let plain = study_in(&scratch, json!({"rates": "uah-2012", "set": set, "vary": {"hump.locomotives": [2]}}));
        assert_eq!(plain["variants"][0].mean("net_saving") > 0.0, pays);
    }
}

#[test]
fn a_scheme_that_wins_only_between_two_levels_is_found() {
    // It saves half as much as the faster one for a third of its cost, so it leads from 15 trains a day to 30.
    let scratch = Scratch::new();
    let mut keys = faster_inspection(&scratch, 22.5 * 4015.0);
    let half = json!({"name": "half", "set": {"receiving_park.inspection_min": 16}, "upkeep_per_year": 7.5 * 4015.0});
    keys["variants"] = json!([keys["variants"][0], half]);
    (keys["set"]["traffic"]["trains_per_day"], keys["trains_per_day"]) = (json!(10), json!([40]));
    let changes: Vec<Value> = items(&study_in(&scratch, keys)["by_traffic"]["winner_changes"]).to_vec();
    assert_eq!(changes.iter().map(|change| &change["to"]).collect::<Vec<_>>(), ["half", "faster"]);
    assert_near(number(&changes[0]["trains_per_day"]), 15.0, 1.0);
    assert_near(number(&changes[1]["trains_per_day"]), 30.0, 2.0);
}

#[test]
#[ignore = "slow"]
fn an_aim_that_is_best_at_neither_level_wins_between_them() {
    let set = json!({"traffic.trains_per_day": 10, "forming.locomotives": 2,
        "run": {"days": 40, "warm_up_days": 4, "replications": 3, "saturated_trains": 60}});
    let vary = json!({"sorting_park.park_retarder.aim_speed_m_s": [0.8, 1.0, 1.2]});
    let result =
        study_in(&Scratch::new(), json!({"rates": "uah-2012", "trains_per_day": [40], "set": set, "vary": vary}));
    let changes = items(&result["by_traffic"]["winner_changes"]);
    let last = &changes[changes.len() - 1];
    assert!(changes[0]["to"] == "aim_speed_m_s=1" && last["to"] == "aim_speed_m_s=1.2", "{changes:?}");
    assert_near(number(&changes[0]["trains_per_day"]), 16.0, 2.5);
    assert_near(number(&last["trains_per_day"]), 37.0, 2.5);
}

#[test]
fn on_a_busy_yard_the_flagship_does_better_with_the_aiming_kept() {
    let flagship = printed(&["catalogue", "flagship"], &[]);
    assert!(flagship.contains("name: retarders with aiming") && flagship.contains("name: boosters with aiming"));
    let retarders = |release: Value, gradient: f64, per_m: f64, control_speed_m_s: f64| {
        let devices = json!({"per_m": per_m, "control_speed_m_s": control_speed_m_s});
        json!({"sorting_park": {"park_retarder": release, "gradient_permille": gradient, "point_retarders": devices}})
    };
    let variants = json!([
        {"name": "fixed", "set": retarders(json!({"control": "fixed", "exit_speed_m_s": 1.4}), 2.4, 0.3, 1.2)},
        {"name": "aimed", "set": retarders(json!({"aim_speed_m_s": 1.25}), 1.6, 0.11, 1.36)},
    ]);
    let set = json!({"traffic.trains_per_day": 42, "run": {"days": 30, "replications": 4, "saturated_trains": 60}});
    let keys = json!({"extends": "flagship", "trains_per_day": [], "doubts": null, "set": set, "variants": variants});
    assert_eq!(study_in(&Scratch::new(), keys)["best"], "aimed");
}
