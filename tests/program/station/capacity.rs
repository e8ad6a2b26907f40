//! The capacity and loads of stations with set times, paths and transit trains, against figures worked out by hand.

use serde_json::{Value, json};

use super::samples::*;
use crate::support::*;

#[test]
fn one_train_of_55_for_two_wagons_in_a_hundred_limits_the_station_to_2750() {
    let result = run_of(&branch(24.0, 0.02, branch_train(&["04:00"], &["06:00"])), &[]);
    assert_near(result.mean(CAPACITY), 55.0 / 0.02, 1e-6);
    assert_near(number(&result["trains"][0]["load"]), 24.0 * 0.02, 1e-9);
    assert!(
        result["limited_by"] == "paths"
            && result["limiting_trains"] == json!(["3501"])
            && result["overloaded"] == false
    );
    assert!(number(&result["capacity_test"]["keeps_up_at"]) > 0.9 * 2750.0);
}

#[test]
fn ample_departure_tracks_do_not_lift_the_ready_station_above_its_paths() {
    let result = json(
        &["run", "whole-station"],
        &["rolling=norms", "departure_park.tracks=16", "run={days: 20, replications: 3}"],
    );
    // The 3% of local wagons leave for the other destinations.
    assert_near(result.mean(CAPACITY), 2.0 * 55.0 / (0.04 / 0.97), 5.0);
    assert!(result["limited_by"] == "paths" && result["limiting_trains"] == json!(["3501", "3502"]));
}

#[test]
fn a_punctual_station_with_just_enough_departure_tracks_is_not_overloaded() {
    let result = run_of(&bunched(14.0), &["departure_park.tracks=4", "traffic.arrival_cv=0.5"]);
    assert!(result["overloaded"] == false && result.mean("off_timetable_share") < 0.005);
    // Its paths carry 24 trains of 55. Each full train holds up the humping for the others, which costs a little.
    assert!((0.85 * 1320.0..=1320.001).contains(&result.mean(CAPACITY)), "{}", result.mean(CAPACITY));
}

#[test]
fn a_train_that_is_offered_more_than_it_takes_overloads_the_station_and_is_named() {
    let mut keys = branch(22.0, 0.05, branch_train(&["04:00"], &[]));
    keys["sorting_park"] = json!({"tracks": 32, "assignment": "flexible"});
    (0..4).for_each(|place| keys["traffic"]["destinations"][place]["tracks"] = json!([]));
    let result = run_of(&keys, &["run.days=30"]);
    assert_near(number(&result["trains"][0]["load"]), 60.5 / 55.0, 1e-9);
    assert_near(result.mean("yard_load"), 1.1, 1e-9);
    assert!(result["overloaded"] == true && result["limited_by"] == "cut_off_times");
    assert_warns(&result, &["more wagons than they can take", "3501 (load 1.10)"]);
}

#[test]
fn a_trains_load_allows_for_mass_for_the_fewer_of_its_times_and_for_shared_destinations() {
    let load =
        |keys: &Value, set: &[&str]| number(&run_of(keys, &[&["run.days=1"], set].concat())["trains"][0]["load"]);
    let keys = branch(10.0, 0.1, branch_train(&["04:00", "10:00", "16:00"], &["08:00", "20:00"]));
    assert_near(load(&keys, &[]), 55.0 / 110.0, 1e-9);
    // The very bad runner weighs 22 t.
    assert_near(
        load(&keys, &["traffic.runners=[very_bad]", "forming={wagons_per_train: 55, train_mass_t: 890}"]),
        55.0 / 80.0,
        1e-9,
    );
    let mut shared = keys.clone();
    shared["forming"]["trains"] = json!([branch_train(&["04:00"], &[]), {"name": "3503", "destinations": ["Branch", "A"], "cut_off_times": ["2:00", "9:00", "19:00", "23:00"]}]);
    assert_near(load(&shared, &[]), 550.0 * (0.1 + 0.3) / (5.0 * 55.0), 1e-9);
}

#[test]
fn the_tails_load_leaves_out_the_short_trains_of_its_spare_time() {
    let scratch = Scratch::new();
    let study = "format: 1\nscenario: reference\nset: {rolling: norms, traffic.trains_per_day: 40, run.replications: 3, run.days: 40}\n\
        variants: [{name: dispatcher, set: {forming.dispatch: when_ready}}]";
    let result = json(&["study", &scratch.write("study.yaml", study), "--out", &scratch.path("out")], &[]);
    let dispatcher = &table(scratch.path("out/results.csv"))[0];
    // Forty full trains of 6.37 + 20 min.
    assert_near(dispatcher.number("tail_load"), 40.0 * 26.37 / 1440.0, 0.005);
    assert!(
        dispatcher.number("tail_locomotive_utilisation") > 0.9
            && !result["warnings"].to_string().contains("Infeasible")
    );
    assert!(dispatcher.number("yard_dwell_h") < 0.8 * result["baseline"].mean("yard_dwell_h"));
}

#[test]
fn transit_trains_that_overload_the_crews_leave_no_capacity() {
    let set = [SHORT, "rolling=norms", "traffic.transit.trains_per_day=60", "departure_park.inspection_crews=1"];
    let result = json(&["run"], &set);
    assert!(result.mean(CAPACITY) == 0.0 && result["overloaded"] == true && result["limited_by"] == "departure_crews");
    assert!(printed(&["run"], &set).contains("can take no trains"));
}

#[test]
fn a_station_that_is_offered_too_much_still_fills_its_paths() {
    let trains = json!([
        {"name": "A", "destinations": ["A"], "paths": every(9, 33, 160)},
        {"name": "B", "destinations": ["B"], "cut_off_times": every(4, 72, 360), "paths": every(4, 156, 360)},
        {"name": "C", "destinations": ["C"], "cut_off_times": every(9, 118, 160), "paths": every(9, 109, 160)},
    ]);
    let keys = with_flexible_tracks(
        station(25.0, &[("A", 0.4, 1), ("B", 0.12, 1), ("C", 0.44, 1), ("D", 0.04, 1)], trains),
        7,
    );
    let result = run_of(&keys, &["departure_park.tracks=6", "forming={locomotives: 1, dispatch: when_ready}"]);
    assert_near(result.mean("wagons_per_day") / (9.0 * 55.0 / 0.44), 1.0, 0.05);
}

#[test]
fn with_more_cut_offs_than_park_paths_only_a_least_train_lets_the_paths_carry_full_ones() {
    let paths = [every(4, 480, 60), every(4, 1200, 60)].concat();
    let set = [
        "rolling=norms",
        "run.replications=2",
        "traffic={trains_per_day: 5, destinations: 6}",
        "sorting_park={tracks: 8, length_m: 1200}",
        "forming.departure_times=['06:00', '18:00']",
        &format!("departure_park={}", json!({"tracks": 4, "paths": paths})),
    ];
    let every_cut_off = json(&["run"], &set);
    assert!(every_cut_off["overloaded"] == true && every_cut_off["limited_by"] == "paths");
    assert!((1.2..=12.0 / 8.0).contains(&every_cut_off.mean("departure_path_load")));
    assert_warns(&every_cut_off, &["`min_wagons` at 80%", "about 4"]);
    let advice = printed(
        &["capacity", "--locomotives", "1", "--traffic", "5"],
        &[&set[..], &["run.saturated_trains=100"]].concat(),
    );
    assert!(advice.replace('\n', " ").contains("while trains outnumber the paths"), "{advice}");
    let only_full = json(&["run"], &[&set[..], &["forming.min_wagons=55"]].concat());
    assert_near(only_full.mean(CAPACITY) / (8.0 * 55.0), 1.0, 0.03);
}

#[test]
fn a_timetable_that_passes_all_its_wagons_is_not_overloaded_or_limited_by_its_idle_locomotive() {
    let scratch = Scratch::new();
    let table = "train,arrival,destination,wagons,mass_per_wagon_t\n1,01:00,Ore,30,92\n1,01:00,Empty,20,23\n2,07:00,Ore,25,92\n\
                 2,07:00,Empty,25,23\n3,13:00,Empty,30,23\n3,13:00,Ore,20,92\n4,19:00,Empty,35,23\n4,19:00,Local,5,60";
    let trains = json!([
        {"name": "ore", "destinations": ["Ore"], "paths": ["09:00"]},
        {"name": "mixed", "destinations": ["Ore", "Empty"], "paths": ["03:00", "15:00", "21:00"]},
    ]);
    let keys = json!({
        "format": 1, "rolling": "norms", "run": {"replications": 3},
        "traffic": {"timetable": scratch.write("trains.csv", table), "no_hump_train_share": 0},
        "sorting_park": {"tracks": 6, "length_m": 1500}, "departure_park": {"tracks": 3},
        "forming": {"wagons_per_train": 65, "train_mass_t": 3200, "trains": trains},
    });
    let result = run_of(&keys, &[]);
    assert!(result["overloaded"] == false && result["limited_by"] != "hump_locomotives", "{}", result["limited_by"]);
    assert_near(result.mean("wagons_per_day"), 190.0, 0.5);
}

#[test]
fn paths_and_a_headway_that_transit_trains_nearly_fill_draw_a_warning() {
    let by_paths = json!({"tracks": 12, "paths": every(24, 0, 60)});
    let by_headway = json!({"tracks": 12, "headway_min": 57});
    for (park, load) in [(by_paths, 23.2 / 24.0), (by_headway, 23.2 * 57.0 / 1440.0)] {
        let result = run_of(&transit_station(3.2, json!({"trains_per_day": 20}), park), &["run.saturated_trains=100"]);
        assert_near(result.mean("departure_path_load"), load, 0.005);
        assert_warns(&result, &["Departure path load", "needs relief"]);
    }
}

#[test]
fn half_empty_trains_with_set_times_do_not_fill_the_paths_that_they_take() {
    let keys = transit_station(3.0, json!({"trains_per_day": 0}), json!({"paths": every(6, 120, 240)}));
    let result = run_of(
        &keys,
        &["forming.departure_times=['00:00', '12:00']", "run.saturated_trains=100", "traffic.arrivals=regular"],
    );
    assert_near(result.mean("departure_path_load"), 150.0 / (6.0 * 50.0), 0.01);
}

#[test]
fn short_trains_with_set_times_take_whole_paths_from_the_others() {
    let pick_up =
        |name: &str, first| json!({"name": name, "destinations": [name], "cut_off_times": every(6, first, 240)});
    let trains = json!([pick_up("W", 0), pick_up("E", 120)]);
    let mut keys = station(8.0, &[("Big", 0.7, 2), ("W", 0.15, 1), ("E", 0.15, 1)], trains);
    keys["departure_park"] = json!({"tracks": 4, "paths": every(16, 60, 90)});
    let result = run_of(&keys, &["traffic.arrivals=regular", "run.saturated_trains=100"]);
    // A few cut-offs find no wagon at all.
    assert_near(result.mean("departure_path_load"), (12.0 + 0.7 * 8.0) / 16.0, 0.06);
    assert_warns(&result, &["Departure path load", "needs relief"]);
}

#[test]
fn a_capacity_is_no_more_than_the_time_that_transit_trains_leave_to_the_crew() {
    let transit = json!({"trains_per_day": 30, "service_min": 40});
    let keys = transit_station(6.0, transit, json!({"tracks": 3, "inspection_crews": 1, "headway_min": 35}));
    let result = run_of(&keys, &["forming.dispatch=when_ready", "forming.min_wagons=20", "traffic.destinations=6"]);
    let most = (1440.0 - 30.0 * 40.0) / 30.0 * 50.0;
    assert!(number(&result["capacity_test"]["keeps_up_at"]) <= most, "{}", result["capacity_test"]);
    assert_near(result.mean(CAPACITY), most, 0.08 * most);
}

#[test]
fn a_station_whose_trains_lack_room_is_not_said_to_be_blocked() {
    let keys = branch(8.0, 0.25, json!({"name": "L", "destinations": ["Branch"], "cut_off_times": ["09:00"]}));
    let scratch = Scratch::new();
    let summary = printed(&["run", &scratch.write("station.yaml", keys.to_string())], &["run.saturated_trains=100"]);
    assert!(summary.contains("cannot take this traffic at their set times"), "{summary}");
}

#[test]
fn park_paths_that_a_trains_own_paths_block_are_not_counted() {
    let mut keys = branch(5.0, 0.1, json!({"name": "P", "destinations": ["Branch"], "paths": every(6, 0, 240)}));
    keys["departure_park"] = json!({"tracks": 10, "headway_min": 10, "paths": every(24, 0, 60)});
    let result = run_of(&keys, &["traffic.transit.trains_per_day=12", "run.saturated_trains=100"]);
    assert_near(result.mean("departure_path_load"), (12.0 + 0.9 * 5.0) / 18.0, 0.02);
    assert_warns(&result, &["Departure path load", "needs relief"]);
}

#[test]
fn an_overloaded_station_counts_no_more_trains_in_its_loads_than_it_has_cut_offs() {
    let train = |name: &str| json!({"name": name, "destinations": [name], "cut_off_times": every(12, 0, 120)});
    let keys = station(16.0, &[("A", 0.5, 2), ("B", 0.5, 2)], json!([train("A"), train("B")]));
    let set = [
        "run.saturated_trains=100",
        "forming={locomotives: 1, forming_min: 10, transfer_min: 20, extra_track_min: 0}",
        "departure_park={tracks: 4, inspection_crews: 1, inspection_min: 120}",
    ];
    let result = run_of(&keys, &set);
    assert_near(result.mean("tail_load"), 24.0 * 30.0 / 1440.0, 0.03);
    assert_near(result.mean("departure_crew_load"), 24.0 * 120.0 / 1440.0, 0.1);
}

#[test]
fn transit_trains_that_stand_at_the_signal_draw_a_warning() {
    // Seven hours have no path, in which seven trains come.
    let is_warned = |tracks: usize| {
        let park = json!({"tracks": tracks, "inspection_crews": 3, "paths": every(51, 420, 20)});
        let keys = transit_station(4.0, json!({"trains_per_day": 24}), park);
        items(&run_of(&keys, &["run.saturated_trains=100"])["warning_codes"]).contains(&"transit_held".into())
    };
    assert!(is_warned(3) && !is_warned(16));
}

#[test]
fn a_departure_park_that_is_still_filling_passes_no_more_than_its_crew() {
    let set = [
        "rolling=norms",
        "run={days: 5, replications: 2, saturated_trains: 300}",
        "traffic={trains_per_day: 20, destinations: 9}",
        "hump.locomotives=2",
        "forming={locomotives: 3, wagons_per_train: 50}",
        "departure_park={tracks: 100, inspection_crews: 1, inspection_min: 48}",
    ];
    assert_near(json(&["run"], &set).mean(CAPACITY) / (1440.0 / 48.0 * 50.0), 1.0, 0.015);
}

#[test]
fn a_station_that_keeps_up_over_the_week_but_holds_trains_at_the_signal_says_so() {
    let is_warned = |by_weekday: &str| {
        let brief = "run={days: 70, warm_up_days: 7, replications: 2, saturated_trains: 100}";
        let result = json(&["run", "time-norms"], &[brief, "traffic.trains_per_day=48", by_weekday]);
        assert_eq!(result["overloaded"], false);
        items(&result["warning_codes"]).contains(&"held_at_signal".into())
    };
    assert!(
        is_warned("traffic.by_weekday=[1, 1, 1, 1, 0, 0, 0]") && !is_warned("traffic.by_weekday=[1, 1, 1, 1, 1, 1, 1]")
    );
}

#[test]
fn paths_within_the_headway_of_each_other_count_once() {
    let park = json!({"tracks": 6, "headway_min": 10, "paths": ([every(12, 0, 120), every(12, 5, 120)].concat())});
    let with_transit = |trains: u32| {
        let keys = transit_station(2.0, json!({"trains_per_day": trains}), park.clone());
        run_of(&keys, &[SHORT, "traffic.wagons_per_train=50", "forming.wagons_per_train=50"])
    };
    assert_near(number(&with_transit(7)["metrics"]["departure_path_load"]["mean"]), (7.0 + 2.0) / 12.0, 0.02);
    assert_eq!(with_transit(13)["limited_by"], "paths");
}
