//! Further tracks, crews and locomotives are used only as far as they do no harm.

use serde_json::json;

use super::samples::*;
use crate::support::*;

#[test]
fn further_hump_locomotives_do_not_lower_the_capacity_of_a_station_with_full_tracks() {
    let trains = json!([
        {"name": "C", "destinations": ["C"], "paths": every(4, 60, 360)},
        {"name": "D", "destinations": ["D"], "cut_off_times": ["10:00", "23:30"], "paths": ["12:00", "01:30"]},
    ]);
    let keys = station(16.0, &[("A", 0.4, 2), ("B", 0.3, 2), ("C", 0.2, 1), ("D", 0.1, 1)], trains);
    let set = [
        "run={days: 1, replications: 4}",
        "departure_park.tracks=4",
        "traffic.transit.trains_per_day=10",
        "sorting_park.length_m=1000",
    ];
    let [one, three] = ["hump.locomotives=1", "hump.locomotives=3"]
        .map(|count| run_of(&keys, &[&set[..], &[count]].concat()).mean(CAPACITY));
    assert!(three > 0.98 * one, "{one} {three}");
}

#[test]
fn a_full_train_takes_an_idle_departure_track_and_does_not_jam_the_hump() {
    // Two trains of 50 take a tenth of the wagons, but their one track holds only 75.
    let local =
        json!([{"name": "D", "destinations": ["D"], "cut_off_times": ["05:00", "05:20"], "paths": ["07:30", "07:50"]}]);
    let keys = station(12.0, &[("A", 0.5, 1), ("B", 0.4, 1), ("D", 0.1, 1)], local);
    for tracks in [3, 4, 5] {
        let park = format!("departure_park={{tracks: {tracks}, inspection_crews: 2}}");
        let set = [
            "run.days=1",
            "forming={locomotives: 1, wagons_per_train: 50}",
            "sorting_park={tracks: 6, length_m: 1050}",
            &park,
        ];
        assert_near(run_of(&keys, &set).mean(CAPACITY), 100.0 / 0.1, 1e-6);
    }
}

#[test]
fn more_departure_tracks_do_not_let_short_trains_swamp_the_crew() {
    let train =
        json!({"name": "B", "destinations": ["B"], "cut_off_times": every(9, 90, 160), "paths": every(9, 60, 160)});
    let shares = json!([{"name": "A", "share": 0.3}, {"name": "B", "share": 0.4}, {"name": "C", "share": 0.3}]);
    let keys = json!({
        "format": 1, "rolling": "norms", "run": {"replications": 2, "days": 1},
        "traffic": {"trains_per_day": 11, "wagons_per_train": 50, "destinations": shares, "transit": {"trains_per_day": 14}},
        "sorting_park": {"tracks": 4, "assignment": "flexible"},
        "forming": {"wagons_per_train": 50, "trains": [train]},
        "departure_park": {"inspection_crews": 1},
    });
    for tracks in [4, 6, 12] {
        let capacity = run_of(&keys, &[&format!("departure_park.tracks={tracks}")]).mean(CAPACITY);
        assert_near(capacity, 9.0 * 50.0 / 0.4, 0.02 * capacity);
    }
}

#[test]
fn a_tight_train_does_not_take_the_wagons_for_which_another_has_room() {
    let trains = json!([
        {"name": "direct", "destinations": ["A"], "paths": every(3, 60, 480)},
        {"name": "mixed", "destinations": ["A", "B"], "paths": every(3, 180, 480)},
    ]);
    let keys = station(4.0, &[("A", 0.4, 2), ("B", 0.6, 2)], trains);
    for dispatch in ["full_train", "when_ready"] {
        let result = run_of(&keys, &[&format!("forming.dispatch={dispatch}")]);
        assert_near(result.mean(CAPACITY), 3.0 * 55.0 / 0.6, 1e-6);
        assert!(result["overloaded"] == false && result["limiting_trains"] == json!(["mixed"]), "{dispatch}");
    }
}

#[test]
#[ignore = "slow"]
fn a_further_departure_track_does_not_lower_the_capacity_where_trains_share_a_destination() {
    let train = |name: &str, destinations: &[&str], count: usize, first: usize, lead_min: usize| {
        let times = |first| every(count, first, 1440 / count);
        json!({"name": name, "destinations": destinations, "cut_off_times": times(first), "paths": times(first + lead_min)})
    };
    let trains = json!([
        train("TA", &["A", "B"], 9, 75, 150),
        train("TB", &["B"], 7, 50, 150),
        train("TC", &["C"], 7, 24, 150),
        train("TD", &["D"], 7, 174, 150),
        train("TE", &["E"], 3, 80, 150),
        train("TF", &["F"], 2, 460, 150),
    ]);
    let shares = [("A", 3.0), ("B", 4.0), ("C", 3.0), ("D", 3.0), ("E", 1.0), ("F", 1.0)];
    let keys = station(20.0, &shares.map(|(name, share)| (name, share / 15.0, 1)), trains);
    let keys = with_flexible_tracks(keys, 9);
    let [eight, ten] = [8, 10].map(|tracks| {
        let set = [
            "traffic={arrivals: erlang, wagons_per_train: 50}",
            "hump={locomotives: 2, approach_min: 5, push_min: 5, humping_min: 12}",
            "sorting_park.length_m=850",
            "forming={locomotives: 2, wagons_per_train: 50, forming_min: 10, transfer_min: 30}",
            &format!("departure_park={{tracks: {tracks}, inspection_min: 45, locomotive_wait_min: 20}}"),
        ];
        run_of(&keys, &set).mean(CAPACITY)
    });
    assert!(ten > 0.98 * eight, "{eight} {ten}");
}

#[test]
fn planned_trains_do_not_keep_transit_trains_out_of_the_departure_park_for_good() {
    let train = |(number, name): (usize, &str)| {
        let times = |first| every(8, 45 * number + first, 180);
        json!({"name": name, "destinations": [name], "cut_off_times": times(0), "paths": times(160)})
    };
    let names = ["A", "B", "C", "D"];
    let keys = station(14.0, &names.map(|name| (name, 0.25, 2)), names.into_iter().enumerate().map(train).collect());
    let set = [
        "run.saturated_trains=100",
        "traffic.transit={trains_per_day: 12, service_min: 40}",
        "departure_park={tracks: 4, inspection_crews: 1, inspection_min: 40}",
    ];
    let dwell_h = run_of(&keys, &set).mean("transit_dwell_min") / 60.0;
    assert!(dwell_h < 12.0, "{dwell_h}");
}

#[test]
#[ignore = "slow"]
fn the_capacity_of_many_flexible_tracks_with_a_tight_departure_park_does_not_hang_on_the_seed() {
    let flows = [("A", 0.3, 10), ("B", 0.25, 8), ("C", 0.2, 7), ("D", 0.15, 5), ("E", 0.1, 4)];
    let train = |(number, (name, _, count)): (usize, (&str, f64, usize))| {
        let times = |lead_min| every(count, 23 * number + lead_min, 1440 / count);
        json!({"name": name, "destinations": [name], "cut_off_times": times(0), "paths": times(100)})
    };
    let trains = flows.into_iter().enumerate().map(train).collect();
    let keys = with_flexible_tracks(station(20.0, &flows.map(|(name, share, _)| (name, share, 1)), trains), 8);
    let capacity = |tracks: usize, seed: u32| {
        let set = [
            "traffic={arrivals: erlang, wagons_per_train: 50, transit: {trains_per_day: 16}}",
            "forming.locomotives=1",
            "departure_park={tracks: 3, inspection_crews: 2}",
            &format!("sorting_park={{tracks: {tracks}, length_m: 950}}"),
            &format!("run={{days: 5, replications: 6, seed: {seed}}}"),
        ];
        run_of(&keys, &set).mean(CAPACITY)
    };
    for seed in 1..=3 {
        let (fewer, more) = (capacity(8, seed), capacity(16, seed));
        // Six floods with set times leave about 3% to chance, beside the 2% that is allowed.
        assert!(more > 0.95 * fewer, "{seed}: {fewer} {more}");
    }
}

#[test]
fn further_flexible_tracks_do_not_lower_the_capacity_of_a_busy_tail() {
    let [fewer, more] = [15, 40].map(|tracks| {
        let set = [
            "rolling=norms",
            "run={days: 10, replications: 2, saturated_trains: 400}",
            "traffic={trains_per_day: 30, destinations: 9}",
            "hump.locomotives=2",
            "forming={locomotives: 1, wagons_per_train: 50, forming_min: 8, transfer_min: 22}",
            &format!("sorting_park={{tracks: {tracks}, length_m: 780, assignment: flexible}}"),
        ];
        json(&["run"], &set)
    });
    assert!(more.mean(CAPACITY) > 0.98 * fewer.mean(CAPACITY), "{} {}", fewer.mean(CAPACITY), more.mean(CAPACITY));
    assert!(more["tactics_at_capacity"]["working_tracks"].is_number());
}
