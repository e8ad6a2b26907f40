//! What `capacity` recommends to stations with set times, paths and transit trains.

use serde_json::json;

use super::samples::*;
use crate::support::*;

#[test]
#[ignore = "slow"]
fn bunched_cut_offs_need_a_second_tail_locomotive_whatever_the_mean_load() {
    let advice = answer(
        &["capacity", "--locomotives", "1", "--traffic", "10"],
        &bunched(16.0),
        &["run={days: 30, saturated_trains: 120}"],
    );
    let (shown, with_one) = (&advice["with_recommended"], &advice["tail_rows"][0]);
    assert!(advice["recommended_tail_locomotives"] == 2 && advice["recommended_departure_tracks"] == 4);
    assert!(with_one["count"] == 1 && with_one.mean("off_timetable_share") > 0.05);
    assert!(shown["enough"] == true && shown.mean("off_timetable_share") <= 0.05);
}

#[test]
fn each_row_of_counts_is_what_a_run_with_that_count_gives() {
    let set = [
        "run={replications: 2, days: 8, saturated_trains: 48}",
        "interruptions.failures={mean_between_h: 5, repair_min: 9}",
    ];
    let advice = json(&["capacity", "station", "--locomotives", "1"], &set);
    for (rows, key, tried) in
        [("tail_rows", "forming.locomotives", 3), ("crew_rows", "receiving_park.inspection_crews", 2)]
    {
        assert_eq!(items(&advice[rows]).len(), tried, "{rows}");
        for row in items(&advice[rows]) {
            let count = format!("{key}={}", row["count"]);
            assert_eq!(row["metrics"], json(&["run", "station"], &[set[0], set[1], &count])["metrics"], "{count}");
        }
    }
}

#[test]
fn busy_departure_crews_are_part_of_the_advice() {
    let set = [
        "rolling=norms",
        "run={replications: 2, days: 30, saturated_trains: 120}",
        "traffic={trains_per_day: 16, transit: {trains_per_day: 72}}",
        "departure_park={tracks: 10, inspection_crews: 2}",
    ];
    let advice = json(&["capacity", "--locomotives", "1", "--traffic", "10"], &set);
    // 88 trains of 30 min.
    assert_near(advice["departure_crew_rows"][0].mean("departure_crew_load"), 88.0 * 30.0 / 2880.0, 0.005);
    assert!(
        advice["recommended_departure_crews"] == 3
            && advice["with_recommended"]["also_needs"]["departure_park.inspection_crews"] == 3.0
    );
    assert_near(advice["with_recommended"].mean("departure_crew_load"), 88.0 * 30.0 / 4320.0, 0.005);
}

#[test]
fn a_count_other_than_the_humps_that_shortens_the_dwell_much_is_pointed_out() {
    // One crew is loaded to 0.8, and its times scatter widely, so trains queue for it for hours.
    let scratch = Scratch::new();
    let mut keys = station(24.0, &[("A", 0.5, 2), ("B", 0.5, 2)], json!([]));
    keys["departure_park"] = json!({"tracks": 2, "inspection_crews": 1, "inspection_min": {"mean": 48, "cv": 1.5}});
    let words = ["capacity", &scratch.write("station.yaml", keys.to_string()), "--locomotives", "1", "--traffic", "10"];
    let set = ["run.saturated_trains=60", "forming.locomotives=1", "receiving_park.inspection_crews=1"];
    let answer = printed(&words, &set).replace('\n', " ");
    assert!(answer.contains("More may still pay") && answer.contains("with “"), "{answer}");
}

#[test]
#[ignore = "slow"]
fn tracks_that_cannot_hold_a_train_are_the_limit_and_not_its_paths() {
    let train = json!([{"name": "short", "destinations": ["A"], "paths": every(3, 60, 480)}]);
    let keys = station(4.5, &[("A", 0.5, 1), ("B", 0.5, 2)], train);
    let set = ["sorting_park.wagons_per_track=40", "run.saturated_trains=200"];
    let result = run_of(&keys, &set);
    assert!(result["limited_by"] == "sorting_tracks" && result["limiting_trains"] == json!(["short"]));
    assert_warns(&result, &["short (40 of 55)"]);
    let advice = &answer(&["capacity", "--locomotives", "1", "--traffic", "4"], &keys, &set)["with_recommended"];
    assert!(
        advice["enough"] == true && number(&advice["also_needs"]["sorting_park.wagons_per_track"]) > 48.0,
        "{advice}"
    );
}

#[test]
fn longer_tracks_are_advised_with_every_key_that_they_need() {
    let mut keys = branch(12.0, 0.06, branch_train(&["04:00"], &[]));
    (keys["rolling"], keys["traffic"]["destinations"][0]["tracks"]) = ("sorting_tracks".into(), json!([1]));
    (keys["sorting_park"]["wagons_per_track"], keys["sorting_park"]["length_m"]) = (40.into(), 860.into());
    let shown = &answer(&["capacity", "--locomotives", "1", "--traffic", "10"], &keys, &[SHORT])["with_recommended"];
    let settings = Vec::from_iter(
        shown["settings"].as_object().unwrap().iter().map(|(key, value)| format!("{key}={}", number(value))),
    );
    assert!(number(&shown["also_needs"]["sorting_park.wagons_per_track"]) > 40.0);
    let set = Vec::from_iter([SHORT].into_iter().chain(settings.iter().map(String::as_str)));
    assert_eq!(run_of(&keys, &set)["metrics"], shown["metrics"]);
}

#[test]
#[ignore = "slow"]
fn the_advice_does_not_jam_a_station_whose_trains_all_run_by_day() {
    let trains = json!([
        {"name": "A", "destinations": ["A"], "cut_off_times": every(14, 392, 50), "paths": every(14, 522, 50)},
        {"name": "B", "destinations": ["B"], "cut_off_times": every(12, 474, 58)},
        {"name": "C", "destinations": ["C", "D"], "cut_off_times": every(13, 11, 110)},
    ]);
    let mut keys = station(22.0, &[("A", 0.33, 1), ("B", 0.33, 1), ("C", 0.14, 1), ("D", 0.2, 1)], trains);
    keys["sorting_park"] = json!({"tracks": 4, "length_m": 1200});
    let advice = answer(
        &["capacity", "--locomotives", "1", "--traffic", "10"],
        &keys,
        &["run={days: 30, saturated_trains: 200}", "traffic.arrivals=regular"],
    );
    let (shown, as_it_is) = (&advice["with_recommended"], &advice["rows"][0]);
    assert!(as_it_is["overloaded"] == false && shown["overloaded"] == false);
    assert!(shown.mean("station_dwell_h") < 1.25 * as_it_is.mean("station_dwell_h"));
}

#[test]
fn tracks_on_which_trains_would_only_queue_for_a_path_are_not_advised() {
    let transit = json!({"trains_per_day": 30, "service_min": 40});
    let keys = transit_station(8.0, transit, json!({"tracks": 3, "inspection_crews": 2, "headway_min": 35}));
    let set = ["run.saturated_trains=100"];
    let advice = answer(&["capacity", "--locomotives", "1", "--traffic", "8"], &keys, &set);
    let tracks = number(&advice["recommended_departure_tracks"]);
    let load_with =
        |tracks: f64| run_of(&keys, &[set[0], &format!("departure_park.tracks={tracks}")]).mean("departure_track_load");
    assert!(load_with(tracks) <= 0.85 && load_with(tracks - 1.0) > 0.85, "{tracks}");
}

#[test]
fn locomotives_are_not_advised_for_a_timetable_that_they_cannot_help() {
    let paths = [every(4, 450, 30), every(4, 1170, 30)].concat();
    let keys = transit_station(8.0, json!({"trains_per_day": 0}), json!({"tracks": 4, "paths": paths}));
    let set = [
        "traffic.destinations=5",
        "forming={wagons_per_train: 55, departure_times: ['06:00', '18:00']}",
        "run={replications: 4, days: 60, saturated_trains: 100}",
    ];
    let advice = answer(&["capacity", "--locomotives", "1", "--traffic", "8"], &keys, &set);
    assert_eq!(advice["recommended_tail_locomotives"], 1);
}

#[test]
fn the_advice_names_a_want_of_room_that_longer_tracks_do_not_cure() {
    let train = json!({"name": "N1", "destinations": ["N"], "cut_off_times": every(12, 720, 30)});
    let mut keys = station(6.0, &[("N", 1.0, 1)], json!([train]));
    keys["sorting_park"]["tracks"] = 1.into();
    let set = ["run={days: 20, saturated_trains: 100}", "traffic.arrivals=regular"];
    let advice = answer(&["capacity", "--locomotives", "1", "--traffic", "6"], &keys, &set);
    assert_warns(&advice["with_recommended"], &["sorting tracks fill", "1200 m"]);
}

#[test]
fn departure_tracks_are_not_advised_for_a_train_that_lacks_paths() {
    let trains = json!([
        {"name": "A1", "destinations": ["A"], "paths": every(12, 60, 120)},
        {"name": "D1", "destinations": ["D"], "cut_off_times": every(3, 200, 480), "paths": every(3, 320, 480)},
    ]);
    let keys = station(25.0, &[("A", 0.5, 2), ("B", 0.4, 2), ("D", 0.1, 1)], trains);
    let set = [SHORT, "traffic.wagons_per_train=50", "forming.wagons_per_train=50", "departure_park={tracks: 5}"];
    let advice = answer(&["capacity", "--locomotives", "1", "--traffic", "25"], &keys, &set);
    assert!(number(&advice["with_recommended"]["settings"]["departure_park.tracks"]) <= 5.0, "{advice}");
}

#[test]
fn a_second_crew_is_tried_where_bunched_trains_wait_for_a_half_idle_one() {
    // Twice a day eight trains come 15 min apart, and each takes 44 min. They wait 3.5 × 29 min on average.
    let scratch = Scratch::new();
    let arrivals_min = [120, 840].into_iter().flat_map(|first| (0..8).map(move |train| first + 15 * train));
    let rows: Vec<String> = arrivals_min.map(|at| format!("{at},{:02}:{:02},55", at / 60, at % 60)).collect();
    let timetable = scratch.write("trains.csv", format!("train,arrival,wagons\n{}", rows.join("\n")));
    let keys = json!({
        "format": 1, "rolling": "norms", "run": {"replications": 2, "days": 20, "saturated_trains": 48},
        "traffic": {"timetable": timetable, "destinations": 3},
        "receiving_park": {"tracks": 8, "inspection_crews": 1, "inspection_min": 44},
        "sorting_park": {"tracks": 8}, "forming": {"locomotives": 2},
    });
    let advice = answer(&["capacity", "--locomotives", "1"], &keys, &[]);
    let [one, two] = items(&advice["crew_rows"]) else { panic!("{}", advice["crew_rows"]) };
    assert_near(one.mean("wait_for_inspection_min"), 101.5, 0.1);
    assert!(one.mean("crew_load") < 0.5 && two.mean("station_dwell_h") < one.mean("station_dwell_h"));
}

#[test]
fn a_second_tail_locomotive_is_tried_where_a_half_idle_one_holds_up_the_hump() {
    // Each track holds one train, so the wait for the tail shows in the receiving park.
    let keys = json!({
        "format": 1, "rolling": "norms", "run": {"replications": 4, "days": 60, "saturated_trains": 48},
        "traffic": {"trains_per_day": 30, "wagons_per_train": 50, "destinations": 3},
        "receiving_park": {"tracks": 6, "inspection_crews": 1},
        "hump": {"locomotives": 1, "humping_speed_m_s": 1.0, "push_m": 700},
        "sorting_park": {"tracks": 3, "length_m": 780},
        "forming": {"locomotives": 1, "wagons_per_train": 55, "transfer_m": 1300},
    });
    let advice = answer(&["capacity", "--locomotives", "1", "--traffic", "30"], &keys, &[]);
    let [one, two] = items(&advice["tail_rows"]) else { panic!("{}", advice["tail_rows"]) };
    assert!(one.mean("tail_load") < 0.5 && two.mean("station_dwell_h") < 0.95 * one.mean("station_dwell_h"));
}

#[test]
fn the_tail_and_the_crews_are_named_though_no_count_on_the_hump_is_enough() {
    let set = ["rolling=norms", "traffic.trains_per_day=90", "run={replications: 2, days: 8, saturated_trains: 48}"];
    let words = ["capacity", "--locomotives", "1", "--traffic", "90"];
    let advice = json(&words, &set);
    assert!(advice["recommended_locomotives"].is_null());
    let [tail, crews] = ["recommended_tail_locomotives", "recommended_crews"].map(|key| number(&advice[key]));
    let printed = String::from_utf8(command(&words, &set).output().unwrap().stdout).unwrap().replace('\n', " ");
    assert!(printed.contains(&format!("tail locomotives {tail}; inspection crews {crews}.")), "{printed}");
}

#[test]
#[ignore = "slow"]
fn departure_tracks_are_advised_where_trains_miss_paths_for_want_of_them() {
    let train = |name: &str, count: usize, first: usize, lead_min: usize| {
        let times = |first| every(count, first, 1440 / count);
        json!({"name": name, "destinations": [name], "cut_off_times": times(first), "paths": times(first + lead_min)})
    };
    let mut on_weekdays = train("E", 14, 25, 85);
    on_weekdays["days"] = json!(["mon", "tue", "wed", "thu", "fri"]);
    let destinations = [("A", 0.25, 1), ("B", 0.2, 1), ("C", 0.25, 1), ("D", 0.1, 1), ("E", 0.2, 1)];
    let keys = station(27.0, &destinations, json!([train("A", 15, 65, 70), on_weekdays]));
    let park = json!({"tracks": 4, "inspection_min": 40, "locomotive_wait_min": 20, "paths": every(25, 0, 57)});
    let set = [
        "run={days: 28, saturated_trains: 200}",
        "traffic={wagons_per_train: 45, transit: {trains_per_day: 6}}",
        "receiving_park={tracks: 3, inspection_crews: 1}",
        "sorting_park={tracks: 8, length_m: 1100}",
        "forming={locomotives: 1, wagons_per_train: 45, dispatch: when_ready}",
        &format!("departure_park={park}"),
    ];
    let advice = answer(&["capacity", "--locomotives", "1", "--traffic", "27"], &keys, &set);
    let needs = &advice["with_recommended"];
    assert!(needs["limited_by"] == "paths" && number(&needs["yard_load"]) > 0.85, "{}", needs["yard_load"]);
    assert!(number(&needs["yard_load_then"]) <= 0.85, "{}", needs["settings"]);
    assert!(needs["settings"]["sorting_park.length_m"].is_null(), "{}", needs["settings"]);
}
