//! Every change is priced, named or free by nature; equipment counts by place; and a hump must pass its check.

use serde_json::{Value, json};

use super::results::{has_warning, study_in};
use crate::support::*;

const GRADIENT: &str = "sorting_park.gradient_permille";

/// Capital and what is named do not depend on the run, so it is as short as can be.
fn priced(age: &str, rates: &str, baseline: Value, variants: Value) -> Value {
    let scratch = Scratch::new();
    let rates = scratch.write("rates.yaml", format!("format: 1\n{rates}"));
    let set = json!({"run": {"days": 3, "warm_up_days": 1, "replications": 1, "saturated_trains": 12}});
    study_in(&scratch, json!({"rates": rates, "yard": age, "set": set, "baseline": baseline, "variants": variants}))
}

fn variant_of(age: &str, rates: &str, baseline: Value, set: Value) -> Value {
    priced(age, rates, baseline, json!([{"name": "variant", "set": set}]))["variants"][0].take()
}

fn whole_route(hump: Value) -> Value {
    json!({"rolling": "whole_route", "hump": hump})
}

#[test]
fn a_new_control_system_is_named_unless_the_variant_states_what_it_costs() {
    let set =
        json!({"hump.layout": "side_by_side", "sorting_park.park_retarder": {"exit_sd_m_s": 0.05, "aim_speed_m_s": 1}});
    let variants =
        json!([{"name": "free", "set": set}, {"name": "stated", "set": set, "capital": 1000, "upkeep_per_year": 7}]);
    let result = priced("existing", "extends: uah-2012", json!({}), variants);
    let [free, stated] = [0, 1].map(|index| &result["variants"][index]);
    assert_eq!(result["not_priced"], json!(["hump.layout", "sorting_park.park_retarder.exit_sd_m_s"]));
    assert!(free["not_priced"] == result["not_priced"] && stated["not_priced"] == json!([]));
    assert_near(free.mean("net_saving") - stated.mean("net_saving"), 107.0, 1e-6);
}

#[test]
fn a_thing_given_up_in_one_place_does_not_pay_for_one_bought_in_another() {
    let rates =
        "extends: uah-2012\ntrack_m: {price: 5000}\nsorting_track: {price: 500000}\nreceiving_track: {price: 500000}";
    let capital = |age, baseline, set| variant_of(age, rates, baseline, set).mean("extra_capital");
    let more_receiving = json!({"rolling": "norms", "receiving_park.tracks": 8});
    let more_sorting = json!({"rolling": "norms", "sorting_park.tracks": 24});
    assert_eq!(capital("existing", more_receiving.clone(), more_sorting.clone()), 2.0 * (5e5 + 900.0 * 5000.0));
    assert_eq!(capital("new", more_receiving, more_sorting), 2.0 * 50.0 * 5000.0);
    // Two tracks are lifted, and the other twenty are lengthened by 90 m.
    let longer = json!({"rolling": "norms", "sorting_park": {"tracks": 20, "length_m": 990}});
    assert_eq!(capital("existing", json!({"rolling": "norms"}), longer), 20.0 * 90.0 * 5000.0);
    // The park position's automation does not move to a second position.
    let second = json!({"sorting_park": {"park_retarder": {"control": "fixed"}, "second_position": {}}});
    assert_eq!(capital("existing", json!({}), second), 22.0 * (150_000.0 + 2.0 * 250_000.0));
    let zone =
        |at_m: u32| json!({"sorting_park.point_retarders.zones": [{"at_m": at_m, "length_m": 100, "count": 50}]});
    assert_eq!(capital("existing", zone(0), zone(60)), 22.0 * 30.0 * 2400.0);
}

#[test]
fn a_lower_profile_saves_fill_in_a_new_yard_and_costs_digging_in_one_that_stands() {
    // 0.4‰ over 400 m is a wedge 0.16 m deep, and the other 500 m lie that much lower, under 22 tracks 5.3 m apart.
    let volume_m3 = 0.16 * (200.0 + 500.0) * 5.3 * 22.0;
    for (age, from, to, sign) in
        [("new", 0.6, 1.0, -1.0), ("new", 1.0, 0.6, 1.0), ("existing", 0.6, 1.0, 1.0), ("existing", 1.0, 0.6, 1.0)]
    {
        let variant = variant_of(age, "earthworks: {price: 1}", json!({GRADIENT: from}), json!({GRADIENT: to}));
        assert_near(variant.mean("extra_capital"), sign * volume_m3, 1.0);
    }
}

#[test]
fn another_throat_is_named_and_its_retarders_are_bought_anew() {
    let scratch = Scratch::new();
    printed(
        &["design", "hump-brief", "--out", &scratch.path("")],
        &["first_position=before_switch", "growth_per_year=0"],
    );
    let [medium, other] =
        ["medium".to_owned(), scratch.path("hump.yaml")].map(|design| whole_route(json!({"design": design})));
    let variant = variant_of("existing", "extends: uah-2012", medium, other);
    assert!(variant["not_priced"] == json!(["hump.design"]) && variant.mean("extra_capital") > 1e7, "{variant}");
}

#[test]
fn a_priced_study_buys_the_missing_holders_and_rolls_the_cuts_over_them() {
    let track = |zones: Value| json!({"sorting_park": {"profile": [{"length_m": 900, "gradient_permille": 4}], "point_retarders": {"zones": zones}}});
    let holders = |count: u32| json!([{"at_m": 900.0 - f64::from(count) / 4.0, "length_m": f64::from(count) / 4.0, "count": count, "kind": "holder"}]);
    let variants = json!([
        {"name": "none", "set": track(json!([]))},
        {"name": "all", "set": track(holders(420))},
        {"name": "some", "set": track(holders(100))},
        {"name": "cliff", "set": {"sorting_park.profile": [{"length_m": 900, "gradient_permille": 30}]}},
    ]);
    let result = priced("existing", "point_retarder: {price: 1}", json!({}), variants);
    let rows = items(&result["variants"]);
    assert!(rows[..3].iter().all(|row| row.mean("extra_capital") == 22.0 * 420.0));
    assert!(rows[0]["metrics"] == rows[1]["metrics"] && rows[3]["error_code"] == "holders_do_not_fit");
    assert!(has_warning(&result, "holders_bought") && !has_warning(&result, "holders_missing"));

    // The baseline has 100 and must buy 320 more. Flat tracks need none, and get nothing back for the 100.
    let variants = json!([{"name": "flat"}, {"name": "same", "set": track(holders(100))}]);
    let result = priced("existing", "point_retarder: {price: 1}", track(holders(100)), variants);
    assert_eq!([0, 1].map(|index| result["variants"][index].mean("extra_capital")), [-22.0 * 320.0, 0.0]);
}

#[test]
#[ignore = "slow"]
fn a_hump_that_fails_its_check_is_not_recommended_unless_the_baseline_has_it() {
    let low = |rule: Value| whole_route(json!({"design": "medium-high", "low_descent": rule}));
    let alone = whole_route(json!({"design": "medium-low"}));
    let variants = json!([
        {"name": "alone", "set": alone},
        {"name": "tuned", "set": alone, "tune": {"hump.locomotives": {"min": 1, "max": 2}}},
        {"name": "in frost too", "set": low(json!({"min_temperature_c": -30}))},
        {"name": "in summer", "set": low(json!({"min_temperature_c": 15}))},
        {"name": "loaded", "set": low(json!({"min_wagon_mass_t": 65, "by_cut": true}))},
    ]);
    let result = priced("new", "extends: uah-2012", whole_route(json!({"design": "medium"})), variants);
    let statuses: Vec<&Value> = items(&result["variants"]).iter().map(|row| &row["status"]).collect();
    assert_eq!(statuses, ["failed_check", "failed_check", "failed_check", "feasible", "feasible"]);
    assert!(has_warning(&result, "low_descent_fails_check"));

    let more = whole_route(json!({"design": "medium-low", "locomotives": 2}));
    let result = priced("new", "extends: uah-2012", alone, json!([{"name": "more", "set": more}]));
    assert!(result["variants"][0]["status"] == "feasible" && has_warning(&result, "hump_fails_check"));

    let at = |speed_m_s: f64| json!([{"name": "faster", "set": whole_route(json!({"humping_speed_m_s": speed_m_s}))}]);
    let most_m_s = number(&json(&["check", "medium"], &["check.random_cuts=0"])["max_humping_speed_m_s"]);
    for more_m_s in [-0.02, 0.02] {
        let result = priced("new", "extends: uah-2012", whole_route(json!({})), at(most_m_s + more_m_s));
        assert_eq!(has_warning(&result, "faster_than_checked"), more_m_s > 0.0);
    }
}

/// A key's row in the key reference.
struct Key {
    name: String,
    values: String,
    default: Option<f64>,
    change: String,
}

fn scenario_keys() -> Vec<Key> {
    let page = printed(&["schema", "--markdown"], &[]);
    let rows = page.split("\n## ").nth(1).unwrap().lines().filter(|line| line.starts_with("| `"));
    let key = |line: &str| {
        let cells: Vec<&str> = line.split('|').map(|cell| cell.trim().trim_matches('`')).collect();
        let [name, values, change] = [cells[1], cells[2], cells[cells.len() - 2]].map(str::to_owned);
        Key { name, values, default: cells[3].parse().ok(), change }
    };
    rows.map(key).collect()
}

/// Another value than the scenario's: a number from the key's range, and anything else from a list.
fn other_value(key: &Key) -> Value {
    let listed = json!({
        "sorting_park.wagons_per_track": 42, "hump.layout": "side_by_side", "hump.design": "medium-special-0.2.0", "hump.low_descent.design": "medium-high-0.2.0",
        "hump.low_descent": null, "hump.variable_speed": null, "sorting_park.second_position": null, "sorting_park.skates": null,
        "sorting_park.point_retarders.pull_out": null, "interruptions.servicing": null, "interruptions.route_conflicts": null,
        "interruptions.failures": null, "interruptions.failed_uncouplings": null,
        "departure_park.paths": Vec::from_iter((0..24).map(|hour| format!("{hour}:30"))),
        "interruptions.breaks": [{"at": "08:00", "duration_min": 10}],
        "departure_park.directions": [{"name": "Line", "destinations": [], "headway_min": 8, "transit_share": 1}],
        "sorting_park.profile": [{"length_m": 900, "gradient_permille": 0.9}],
        "sorting_park.park_retarder.control": "fixed", "sorting_park.point_retarders.kind": "booster",
        "sorting_park.point_retarders.zones": [{"at_m": 500, "length_m": 10, "count": 5}],
    });
    if let Some(value) = listed.get(&key.name) {
        return value.clone();
    }
    let least: f64 = key.values.split(' ').nth(1).and_then(|least| least.parse().ok()).expect(&key.name);
    match key.default {
        Some(default) if key.values.starts_with("whole") => json!(default + 1.0),
        Some(default) if default > 0.0 => json!(0.97 * default),
        _ => json!(least + 0.125),
    }
}

#[test]
#[ignore = "slow"]
fn a_variant_that_changes_any_one_key_is_priced_or_named_or_declared_free() {
    let delay = json!({"share": 0.01, "delay_min": 1});
    let mut set = json!({
        "run": {"days": 0.5, "warm_up_days": 0, "replications": 1, "saturated_trains": 12},
        "rolling": "whole_route", "traffic.wagons_per_train": 10, "forming.wagons_per_train": 30, "departure_park": {},
        "hump": {"design": "medium-high-0.2.0", "variable_speed": {}, "low_descent": {"design": "medium-low-0.2.0", "min_temperature_c": 15}},
        "sorting_park": {"gradient_permille": 1, "second_position": {}, "skates": {}, "point_retarders": {"per_m": 0.05, "pull_out": {}}},
        "interruptions": {"servicing": {"every_h": 24, "duration_min": 1}, "route_conflicts": delay, "failed_uncouplings": delay,
            "failures": {"mean_between_h": 10, "repair_min": 1}},
    });
    let scratch = Scratch::new();
    let tracks = ["sorting_track", "receiving_track", "departure_track", "push_track", "descent_track", "track_m"];
    let prices: String = tracks.map(|asset| format!("{asset}: {{price: 1, upkeep_per_year: 0.1}}\n")).concat();
    let rates = scratch.write("rates.yaml", format!("format: 1\nextends: uah-2012\ncrew_hour: 1\n{prices}"));
    let keys = scenario_keys();
    let is_section = |key: &Key| keys.iter().any(|inner| inner.name.starts_with(&format!("{}.", key.name)));
    assert!(keys.len() > 200 && keys.iter().all(|key| !key.change.is_empty() || is_section(key)));
    let is_free = |key: &&Key| ["", "working", "neutral", "circumstance"].contains(&key.change.as_str());
    // The items of a list go with their list. A count of wagons stands for a track's length only with no physics.
    let with_physics: Vec<&Key> = keys.iter().filter(|key| !is_free(key) && !key.name.contains("[]")).collect();
    let by_norms: Vec<&Key> = keys.iter().filter(|key| key.name == "sorting_park.wagons_per_track").collect();

    for keys in [with_physics, by_norms] {
        let variants: Value =
            keys.iter().map(|key| json!({"name": key.name, "set": {&key.name: other_value(key)}})).collect();
        let result = study_in(&scratch, json!({"rates": rates, "yard": "existing", "set": set, "variants": variants}));
        for (key, row) in keys.iter().zip(items(&result["variants"])) {
            assert_eq!(row["error"], Value::Null, "{}", key.name);
            // A variant that its change overloads has no savings.
            let costs = |item: &&str| row["metrics"][item]["mean"].as_f64().is_some_and(|sum| sum != 0.0);
            let is_priced = ["extra_capital", "extra_upkeep", "staff_saving"].iter().any(costs);
            let is_named = items(&row["not_priced"]).contains(&json!(key.name));
            assert!(is_named || is_priced && key.change == "counted", "{}: {}", key.name, row["not_priced"]);
        }
        set["rolling"] = "norms".into();
    }
}

#[test]
fn the_paths_of_a_train_that_is_added_or_dropped_are_named() {
    let train = |name: &str, paths: &[&str]| json!({"name": name, "destinations": [name], "paths": paths});
    let with = |trains: Value| {
        json!({"rolling": "norms", "departure_park": {}, "traffic.destinations": [{"name": "A"}, {"name": "B"}, {"name": "C"}],
            "traffic.trains_per_day": 2, "forming.trains": trains})
    };
    let (a, b) = (train("A", &["06:00"]), train("B", &["09:00"]));
    let variants = json!([
        {"name": "added", "set": with(json!([train("C", &["12:00"]), a, b]))},
        {"name": "dropped", "set": with(json!([a]))},
        {"name": "pathless", "set": with(json!([train("C", &[]), a, b]))},
    ]);
    let result = priced("existing", "extends: uah-2012\noutbound_train: 1", with(json!([a, b])), variants);
    let named: Vec<&Value> = items(&result["variants"]).iter().map(|variant| &variant["not_priced"]).collect();
    assert_eq!(named, [&json!(["forming.trains.0.paths"]), &json!(["forming.trains.1.paths"]), &json!([])]);
}

#[test]
fn other_circumstances_draw_a_warning_and_another_length_of_run_does_not() {
    let warned = |set: Value| {
        let result = priced("new", "extends: uah-2012", json!({}), json!([{"name": "variant", "set": set}]));
        result["warnings"]
            .to_string()
            .split("unlike things: ")
            .nth(1)
            .map(|rest| rest.split(".\"").next().unwrap().to_owned())
    };
    assert_eq!(
        warned(json!({"weather.temperature_c": 30, "damage.scale": 0})).unwrap(),
        "`weather.temperature_c`, `damage.scale`"
    );
    assert_eq!(warned(json!({"run.days": 4, "hump.priority": "least_dwell"})), None);
}
