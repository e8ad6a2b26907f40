//! One verdict for a hump, whichever command asks; and no redesign that is worse than keeping it.

use serde_json::{Value, json};

use super::support::*;
use crate::support::*;

/// The course guide's hump, with the retarders that its rows 7 to 9 and 13 to 15 hold.
fn table_case() -> Value {
    let mut case = keys("tests/reference/rolling/tabular.yaml");
    case["route"]["table"] = json!(std::path::absolute("tests/reference/rolling/tabular-route.csv").unwrap());
    case["route"]["design_point_m"] = json!(429.85);
    case["route"]["beam_retarders"] = json!([
        {"name": "first", "rows": [7, 9], "retarder": "KNP-5", "count": 2, "switching_s": 0},
        {"name": "second", "rows": [13, 15], "retarder": "KNP-5", "count": 2, "switching_s": 0},
        {"name": "park", "rows": [26, 26], "retarder": "VNU-2", "count": 3},
    ]);
    case["runners"] = json!([{"runner": "very_bad"}, {"runner": "very_good"}]);
    (case["class"], case["summer"]) =
        (json!("large"), json!({"temperature_c": 25, "wind_m_s": 3, "wind_angle_deg": 180}));
    case
}

/// The published medium hump, with the power of its positions and no types.
fn untyped_case() -> Value {
    let mut case = keys(MEDIUM);
    for (position, power_m) in [2.0, 2.0, 0.9].into_iter().enumerate() {
        case["route"]["beam_retarders"][position]["power_m"] = json!(power_m);
        case["route"]["beam_retarders"][position]["entry_limit_m_s"] = json!(7);
    }
    case["runners"] = json!([{"runner": "very_bad"}, {"runner": "good"}]);
    (case["class"], case["humping_speed_m_s"]) = (json!("medium"), json!(2.0));
    case
}

fn without(mut case: Value, pointer: &str) -> Value {
    let (parent, key) = pointer.rsplit_once('/').unwrap();
    case.pointer_mut(parent).unwrap().as_object_mut().unwrap().remove(key);
    case
}

#[test]
#[ignore = "slow"]
fn a_sound_hump_is_kept_unless_a_rebuild_is_usefully_faster() {
    let scratch = Scratch::new();
    let before = checked("large-0.2.0", &[]);
    let result = redesigned(&scratch, "large-0.2.0", &[]);
    let present = &result["present"];
    assert!(present["kept"] == true && present["cut_m3"] == 0.0 && present["fill_m3"] == 0.0);
    assert!(speed(&present["rejected"]) > speed(&before), "{}", present["rejected"]);
    let after = checked(&scratch.path("out/hump.yaml"), &[]);
    assert!(after["passed"] == true && speed(&after) == speed(&before) && speed(present) == speed(&before));

    // The small one allows only 1.33 m/s, of which quicker retarders make more.
    let result = redesigned(&scratch, "small-0.2.0", &["empty_share=0.3"]);
    assert!(result["present"]["can_be_kept"] == true && speed(&result["check"]) >= speed(&result["present"]));
    assert!(warns(&result, "runners_replaced"));
}

#[test]
fn a_change_that_the_brief_asks_for_is_made_and_a_loss_of_speed_is_named() {
    let result = redesigned(&Scratch::new(), "medium", &["retarders={first: KZ-3, second: KZ-3}"]);
    assert!(result["present"]["kept"] == false && warns(&result, "slower_than_present"));
}

#[test]
#[ignore = "slow"]
fn a_rebuild_is_no_slower_than_one_at_the_present_height() {
    let (scratch, mut case) = (Scratch::new(), untyped_case());
    case["weather"] = json!({"temperature_c": 0, "wind_m_s": 1, "wind_angle_deg": 0});
    case["route"]["beam_retarders"][1]["power_m"] = json!(0.5);
    let case = write(&scratch, &case);
    let free = redesigned(&scratch, &case, &[]);
    let as_high =
        redesigned(&Scratch::new(), &case, &[&format!("height_m={:.2}", number(&free["present"]["height_m"]))]);
    assert!(free["present"]["can_be_kept"] == false && as_high["check"]["passed"] == true);
    assert!(number(&free["heights"]["design_m"]) < number(&free["present"]["height_m"]) - 0.2);
    assert!(speed(&free["check"]) >= speed(&as_high["check"]));
}

#[test]
#[ignore = "slow"]
fn a_winter_that_the_case_leaves_out_comes_from_the_brief_and_is_named() {
    let scratch = Scratch::new();
    let case = write(&scratch, &without(untyped_case(), "/weather"));
    let alone = checked(&case, &[]);
    assert!(rule(&alone, "reach_m")["status"] == "not_checkable" && warns(&alone, "no_winter"));
    assert!(warns(&checked(&case, &["weather.wind_m_s=3"]), "winter_in_part"));

    let result = redesigned(&scratch, &case, &[]);
    assert!(result["design_temperature_c"] == -19.5 && warns(&result, "weather_assumed"));
    let in_winter =
        checked(&scratch.path("out/hump.yaml"), &["weather={temperature_c: -19.5, wind_m_s: 4, wind_angle_deg: 20}"]);
    assert!(in_winter["passed"] == true && number(&result["height_m"]) > 2.9);
    // The brief's wind does not bring the brief's default temperatures with it.
    assert_eq!(redesigned(&scratch, MEDIUM, &["winter.wind_m_s=2"])["design_temperature_c"], -10.0);
}

#[test]
fn a_summer_given_in_part_has_a_tailwind_and_what_it_lacks_is_named() {
    let summer = |keys: &str| checked(MEDIUM, &[&format!("summer={{{keys}}}")]);
    let (whole, no_angle) =
        (summer("temperature_c: 25, wind_m_s: 4, wind_angle_deg: 180"), summer("temperature_c: 25, wind_m_s: 4"));
    assert!(whole["rules"] == no_angle["rules"] && !warns(&no_angle, "weather_assumed"));
    assert!(warns(&summer("temperature_c: 25"), "weather_assumed"));
}

#[test]
fn a_position_with_no_type_is_warned_of_and_a_redesign_gives_it_the_rules_time() {
    let scratch = Scratch::new();
    let case = write(&scratch, &untyped_case());
    let (untimed, timed) = (checked(&case, &[]), checked(&case, &["route.beam_retarders.0.switching_s=0.8"]));
    assert_near(speed(&untimed), 2.20, 0.01);
    assert_near(number(&untimed["max_humping_speed_with_switching_m_s"]), 1.88, 0.01);
    assert_near(speed(&timed), 1.88, 0.01);
    assert!(warns(&untimed, "switching_unknown"));
    let result = redesigned(&scratch, &case, &[]);
    assert_near(speed(&result["present"]), 1.88, 0.01);
    assert!(result["present"]["passed"] == untimed["passed"] && warns(&result, "switching_unknown"));
}

#[test]
#[ignore = "slow"]
fn a_new_type_brings_its_own_switching_time_to_a_section() {
    let (mut timed, set) = (untyped_case(), ["retarders={first: NK-114-3, second: NK-114-3}"]);
    for section in timed["route"]["separating_sections"].as_array_mut().unwrap() {
        if section["name"].as_str().unwrap().contains("retarder") {
            section["switching_s"] = json!(1.5);
        }
    }
    let [timed, untimed] = [timed, untyped_case()].map(|case| {
        let scratch = Scratch::new();
        redesigned(&scratch, &write(&scratch, &case), &set)
    });
    assert!(speed(&timed["present"]) < speed(&untimed["present"]) - 0.1);
    assert_eq!(speed(&timed["check"]), speed(&untimed["check"]));
}

#[test]
fn the_required_speed_must_hold_in_the_further_tests_too() {
    let set =
        ["weather={temperature_c: -5, wind_m_s: 0}", "summer={temperature_c: 30, wind_m_s: 4, wind_angle_deg: 20}"];
    let result = checked("small", &set);
    let least_m_s = items(&result["further_intervals"]).iter().map(speed).fold(speed(&result), f64::min);
    assert!(least_m_s < speed(&result));
    assert_eq!(number(&rule(&result, "humping_speed_m_s")["value"]), least_m_s);
}

#[test]
#[ignore = "slow"]
fn a_park_position_under_another_name_does_not_help_to_stop_the_heaviest_runner() {
    let (scratch, summer) = (Scratch::new(), "summer={temperature_c: 25, wind_m_s: 3}");
    let case = write(&scratch, &untyped_case());
    let named = |name: &str| checked(&case, &[summer, &format!("route.beam_retarders.2.name={name}")]);
    for name in ["Park", "third"] {
        assert!(
            rule(&named(name), "stop_m") == rule(&named("park"), "stop_m") && warns(&named(name), "park_misnamed"),
            "{name}"
        );
    }
}

#[test]
#[ignore = "slow"]
fn a_hump_with_no_crest_has_one_verdict_and_a_warning() {
    for (method, wind_m_s) in [("tabular", 3), ("axle", 3), ("tabular", 7)] {
        let (scratch, mut case) = (Scratch::new(), without(untyped_case(), "/route/crest"));
        (case["method"], case["weather"]["wind_m_s"]) = (json!(method), json!(wind_m_s));
        case["summer"] = json!({"temperature_c": 25, "wind_m_s": 3, "wind_angle_deg": 180});
        let case = write(&scratch, &case);
        let alone = checked(&case, &[]);
        let ended = output(&["design", &brief(&scratch, &case), "--json"], &[]);
        let result: Value = serde_json::from_slice(&ended.stdout).unwrap_or_else(|_| panic!("{method}: {ended:?}"));
        assert_eq!(result["present"]["rules"], alone["rules"], "{method}");
        assert!(
            warns(&alone, "no_crest") && warns(&result, "no_crest") && alone["passed"] == result["present"]["passed"]
        );
    }
}

#[test]
fn a_table_gets_the_braking_search_and_the_full_check_and_can_be_redesigned() {
    let scratch = Scratch::new();
    let case = write(&scratch, &table_case());
    let (searched, unbraked) = (checked(&case, &[]), checked(&case, &["runners.1.braking_m={first: 0}"]));
    assert!(searched["braking_source"] == "best" && speed(&searched) > speed(&unbraked) + 0.1);
    for name in ["reach_m", "stop_m", "entry_speed_m_s", "summer_reserve_s"] {
        assert_ne!(rule(&searched, name)["status"], "not_checkable", "{name}");
    }
    // Braking at a position does what the same heights do in the table's own column: 0.57 m over rows 13 to 15.
    let rolled = json(&["roll", &case], &["runners.1.braking_m={second: 0.57}"]);
    let braked_m = |row: usize| number(&rolled["runs"][1]["table"][row - 1]["braking_m"]);
    assert_near(braked_m(13), 0.57 * 13.48 / 26.96, 1e-9);
    assert_near((1..=28).map(braked_m).sum(), 0.57, 1e-9);

    let result = redesigned(&scratch, &case, &["winter.wind_m_s=5.5"]);
    assert!(
        result["present"]["passed"] == false && number(&result["height_m"]) > number(&result["present"]["height_m"])
    );
    let rebuilt = checked(&scratch.path("out/hump.yaml"), &[]);
    assert!(rebuilt["passed"] == true && !warns(&rebuilt, "no_crest"));
    assert_refused(&["design", &brief(&scratch, "tests/reference/rolling/tabular.yaml")], &[], &["`beam_retarders`"]);
}

#[test]
#[ignore = "slow"]
fn a_redesign_meets_the_snow_and_the_wind_angles_of_a_tables_rows() {
    let rows =
        [(40.0, 44.0), (26.0, 25.0), (26.0, 12.0), (30.0, 12.0), (26.0, 8.0), (160.0, 1.5), (20.0, 1.5), (400.0, 0.6)];
    for (snow_n_kn, angle_deg) in [(3.5, 0), (0.3, 28)] {
        let scratch = Scratch::new();
        let row = |(index, (length_m, permille)): (usize, &(f64, f64))| {
            format!(
                "{length_m},{permille},{},{}\n",
                if index == 5 { snow_n_kn } else { 0.0 },
                if index > 2 { angle_deg } else { 0 }
            )
        };
        let table = format!(
            "length_m,gradient_permille,snow_n_kn,wind_angle_deg\n{}",
            String::from_iter(rows.iter().enumerate().map(row))
        );
        let case = json!({
            "format": 1, "method": "tabular", "class": "medium",
            "weather": {"temperature_c": -20, "wind_m_s": 6, "wind_angle_deg": 0},
            "route": {
                "table": scratch.write("rows.csv", table),
                "design_point_m": 378,
                "beam_retarders": [
                    {"name": "first", "rows": [3, 3], "retarder": "NK-114-3", "count": 2},
                    {"name": "second", "rows": [5, 5], "retarder": "NK-114-3", "count": 2},
                    {"name": "park", "rows": [7, 7], "retarder": "RNZ-2", "count": 3},
                ],
                "separating_sections": [{"name": "first retarder", "rows": [3, 3]}],
            },
        });
        let case = write(&scratch, &case);
        let reach_m = |rules: &Value| number(&rule(&json!({"rules": rules}), "reach_m")["value"]);
        let (stated_m, result) = (reach_m(&checked(&case, &[])["rules"]), redesigned(&scratch, &case, &[]));
        assert!(stated_m < 378.0 && result["present"]["can_be_kept"] == false, "{stated_m}");
        assert_near(reach_m(&result["present"]["rules_if_kept"]), stated_m, 0.05 * stated_m);
        let losses = items(&result["heights"]["very_bad_losses"]).iter();
        assert_near(losses.map(|loss| number(&loss["snow_m"])).sum(), snow_n_kn * 0.160, 0.01);
        assert!(
            number(&result["height_m"]) > number(&result["present"]["height_m"]) && warns(&result, "common_wind_angle")
        );
    }
}

#[test]
fn a_table_that_lacks_sections_or_snow_is_warned_of() {
    let scratch = Scratch::new();
    let case = write(&scratch, &table_case());
    let few = checked(&case, &["route.separating_sections=[{name: switch 1, rows: [2, 4]}]"]);
    assert!(
        few["warnings"].to_string().contains("section at 45; 77; 111; 143;") && !warns(&few, "no_snow_in_table"),
        "{few}"
    );
    let bare = json!({"format": 1, "method": "tabular", "route": {"table": scratch.write("rows.csv", "length_m,gradient_permille\n300,10")}});
    let at =
        |temperature_c: i32| checked(&write(&scratch, &bare), &[&format!("weather.temperature_c={temperature_c}")]);
    assert!(warns(&at(-30), "no_snow_in_table") && !warns(&at(5), "no_snow_in_table"));
}

#[test]
fn a_refusal_names_the_position_and_its_rule() {
    let scratch = Scratch::new();
    let case = write(&scratch, &table_case());
    let ended = output(&["design", &brief(&scratch, &case)], &["retarders={first: KNP-5, second: KNP-5}"]);
    let message = String::from_utf8_lossy(&ended.stderr);
    assert_eq!(ended.status.code(), Some(1));
    assert!(
        ["the second position", "stop the 100 t runner", "2.40 m of KNP-5"].iter().all(|words| message.contains(words)),
        "{message}"
    );
}

#[test]
fn earthworks_count_the_sorting_tracks_that_must_move() {
    let scratch = Scratch::new();
    let present = redesigned(&scratch, "medium-0.2.0", &["descent=point_retarders"])["present"].take();
    // From the files alone: by how much more each track falls to its design point.
    let falls_m = |path: &str| -> Vec<f64> {
        let fall_m = |route: &Value| {
            let (mut left_m, mut fall_mm) = (number(&route["design_point_m"]), 0.0);
            for element in items(&route["profile"]) {
                let length_m = number(&element["length_m"]).min(left_m);
                fall_mm += length_m * number(&element["gradient_permille"]);
                left_m -= length_m;
            }
            fall_mm / 1000.0
        };
        items(&keys(path)["tracks"]).iter().map(fall_m).collect()
    };
    let [old, new] = ["models/humps/medium-0.2.0.yaml", &scratch.path("out/hump.yaml")].map(falls_m);
    let deeper: Vec<f64> = new.iter().zip(old).map(|(new, old)| new - old).collect();
    let moved_m3 = |raised: &f64| deeper.iter().map(|deeper| (deeper - raised).abs() * 900.0 * 5.3).sum::<f64>();
    let least_m3 = deeper.iter().map(moved_m3).fold(f64::INFINITY, f64::min);
    assert!(least_m3 > 9000.0 && number(&present["cut_m3"]) + number(&present["fill_m3"]) > least_m3 + 3000.0);
    assert_near(number(&present["sorting_tracks_m3"]), least_m3, 20.0);
}

#[test]
fn a_rebuild_leaves_the_sorting_tracks_their_gradients() {
    let (scratch, mut case) = (Scratch::new(), keys(MEDIUM));
    let track = json!([{"length_m": 300, "gradient_permille": 0.9}, {"length_m": 100, "gradient_permille": -2}]);
    let profile = case["route"]["profile"].as_array_mut().unwrap();
    profile.splice(4.., items(&track).iter().cloned());
    let result = redesigned(&scratch, &write(&scratch, &case), &[]);
    let gradients: Vec<f64> =
        items(&result["profile"]).iter().map(|element| number(&element["gradient_permille"])).collect();
    assert!(gradients.windows(2).any(|pair| pair == [0.9, -2.0]) && result["present"]["sorting_tracks_m3"] == 0.0);
}

#[test]
fn sections_that_are_left_out_come_from_the_plan_and_given_ones_are_compared_with_it() {
    let scratch = Scratch::new();
    let given = keys("configs/hump-case.yaml");
    let derived = checked(&write(&scratch, &without(given.clone(), "/route/separating_sections")), &[]);
    let starts_m = |name: &str| -> Vec<f64> {
        let named =
            items(&derived["sections"]).iter().filter(|section| section["name"].as_str().unwrap().contains(name));
        // The case gives its own sections to the centimetre.
        named.map(|section| (100.0 * number(&section["from_m"])).round() / 100.0).collect()
    };
    assert!(starts_m("switch") == [24.74, 89.28, 113.24] && starts_m("retarder") == [60.5, 73.98]);
    assert!(warns(&derived, "sections_derived") && checked("hump-case", &[])["warning_codes"] == json!([]));
    let moved = checked("hump-case", &["route.separating_sections.2.at_m=170"]);
    assert!(warns(&moved, "sections_stray") && moved["warnings"].to_string().contains("section at 95 m"));
}

#[test]
fn derived_sections_part_the_tracks_where_the_throat_does() {
    let mut case = keys("models/humps/small.yaml");
    for track in case["tracks"].as_array_mut().unwrap() {
        track.as_object_mut().unwrap().remove("separating_sections");
    }
    let (given, derived) = (checked("small", &[]), checked(&write(&Scratch::new(), &case), &[]));
    let reserve_s = |result: &Value| number(&rule(result, "neighbour_reserve_s")["value"]);
    assert_near(reserve_s(&derived), reserve_s(&given), 0.05);
}

#[test]
fn each_breach_of_the_profile_is_warned_of_and_fails_nothing() {
    let breaches = [
        ("crest_sum_permille", "route.crest.approach_permille=15"),
        ("rise_permille", "route.crest.approach_permille=5"),
        ("radius_m", "route.crest.radius_m=200"),
        ("approach_radius_m", "route.crest.approach_radius_m=300"),
        ("break_permille", "route.profile.1.gradient_permille=16"),
        ("steeper_permille", "route.profile.2.gradient_permille=19"),
        ("position_permille", "route.profile.2.gradient_permille=6"),
        ("switch_zone_permille", "route.profile.3.gradient_permille=2.6"),
        ("track_permille", "route.profile.4.gradient_permille=1"),
        ("curve_clearance_m", "route.profile.1.length_m=25"),
        ("straight_m", "route.crest.radius_m=400"),
    ];
    for (name, breach) in breaches {
        let result = checked("hump-case", &[breach]);
        let is_broken =
            items(&result["profile_rules"]).iter().any(|rule| rule["rule"] == name && rule["status"] == "failed");
        assert!(is_broken && warns(&result, "profile_rules"), "{name}");
    }
    assert_eq!(checked("hump-case", &[breaches[1].1])["passed"], true);
    let status = |case: &str, set: &[&str], name: &str| {
        items(&checked(case, set)["profile_rules"]).iter().find(|rule| rule["rule"] == name).unwrap()["status"].clone()
    };
    let steep = "route.profile.3.gradient_permille=2.3";
    assert_eq!(status("hump-case", &[steep, "weather.temperature_c=-10"], "switch_zone_permille"), "failed");
    assert_eq!(status("hump-case", &[steep, "weather.temperature_c=-25"], "switch_zone_permille"), "passed");
    let flat = "route.profile=[{length_m: 40, gradient_permille: 45}, {length_m: 400, gradient_permille: 6}]";
    assert_eq!(status(MEDIUM, &[flat], "between_permille"), "failed");
}

#[test]
#[ignore = "slow"]
fn the_steeper_positions_of_a_cold_region_go_by_the_winters_mean_and_are_shown() {
    let least_between = |plan: &str, set: &[&str]| {
        let result = redesigned(&Scratch::new(), plan, set);
        let rules = items(&result["profile_rules"]);
        rules.iter().find(|rule| rule["rule"] == "between_permille").unwrap()["limit"].clone()
    };
    let (scratch, mut case) = (Scratch::new(), untyped_case());
    case["weather"]["temperature_c"] = json!(-20);
    assert_eq!(least_between(&write(&scratch, &case), &[]), 7.0);
    assert_eq!(least_between(MEDIUM, &["winter={mean_temperature_c: -21, min_temperature_c: -24}"]), 10.0);
}

#[test]
fn the_greatest_difference_in_level_between_neighbours_is_given() {
    let last = items(&keys("models/humps/small.yaml")["tracks"][0]["profile"]).len() - 2;
    let zone = &keys("models/humps/small.yaml")["tracks"][0]["profile"][last];
    let steeper = format!("tracks.0.profile.{last}.gradient_permille={}", number(&zone["gradient_permille"]) + 3.0);
    let (usual, sunk) = (checked("small", &[]), checked("small", &[&steeper]));
    assert!(!warns(&usual, "level_difference") && warns(&sunk, "level_difference"));
    assert_eq!(sunk["level_difference"]["tracks"], json!([1, 2]));
    assert_near(number(&sunk["level_difference"]["metres"]), 0.003 * number(&zone["length_m"]), 0.01);
}

#[test]
fn roll_applies_the_braking_that_check_found() {
    let found = checked("hump-case", &[])["braking"][1]["braking_m"].take();
    let applied = json(&["roll", "hump-case"], &["braking=from_check"]);
    assert_eq!(applied["runs"], json(&["roll", "hump-case"], &[&format!("runners.1.braking_m={found}")])["runs"]);
    assert!(applied["runs"][1]["braking_m"]["first"] == found["first"] && number(&found["first"]) > 0.0);
    let by_library = humpyard::Case::load("hump-case", &["braking=from_check"]).unwrap().roll(&[]).unwrap();
    assert_near(number(&json!(by_library)["runs"][1]["braking_m"]["first"]), number(&found["first"]), 1e-9);
}

#[test]
fn more_retarders_than_their_place_holds_are_warned_of() {
    let result = checked("hump-case", &["route.beam_retarders.1.count=4"]);
    assert!(warns(&result, "retarders_exceed_place") && result["warnings"].to_string().contains("is 16.1 m"));
}

#[test]
fn a_refusal_names_the_limit_or_the_place_and_says_that_a_sound_hump_can_stay() {
    let scratch = Scratch::new();
    let mut slow = keys("models/retarders/KNP-5.yaml");
    slow["entry_limit_m_s"] = json!(4);
    let slow = format!("retarders.first={}", scratch.write("slow.yaml", slow.to_string()));
    for (words, setting, says) in [
        (["design", "hump-brief"], &slow[..], &["entry limit of 4.0 m/s"][..]),
        (["design", &brief(&scratch, "small")], "retarders.first=VZPG-5", &["first position", "too short", "can stay"]),
    ] {
        let ended = output(&words, &[setting]);
        let message = String::from_utf8_lossy(&ended.stderr);
        assert!(ended.status.code() == Some(1) && says.iter().all(|words| message.contains(words)), "{message}");
    }
}

#[test]
fn a_section_on_a_position_is_a_retarder_by_its_name_or_is_warned_of() {
    let scratch = Scratch::new();
    let case = write(&scratch, &table_case());
    let named = |name: &str| {
        let sections = format!("route.separating_sections=[{{name: {name}, rows: [7, 9]}}]");
        checked(&case, &[&sections, "route.beam_retarders.0.switching_s=1.2"])
    };
    let (plain, unknown) = (named("first retarder"), named("A"));
    for name in ["first", "I ТП"] {
        assert_eq!(speed(&named(name)), speed(&plain), "{name}");
    }
    assert!(warns(&unknown, "sections_not_retarders") && !warns(&plain, "sections_not_retarders"));
}

#[test]
#[ignore = "slow"]
fn a_rebuild_says_what_it_counts_on() {
    let (scratch, mut case) =
        (Scratch::new(), serde_yaml::from_str::<Value>(&printed(&["init", "case"], &[])).unwrap());
    let named = ["retarders.first=VZPG-5", "height_m=2.2"];
    let sound = redesigned(&scratch, &write(&scratch, &case), &[named[0], named[1], "sorting_tracks=8"]);
    assert!(!warns(&sound, "retarders_renewed") && !warns(&sound, "tracks_assumed"), "{}", sound["warnings"]);
    case["route"]["beam_retarders"][0]["switching_s"] = json!(1.5);
    let worn = redesigned(&scratch, &write(&scratch, &case), &named);
    assert!(warns(&worn, "retarders_renewed") && warns(&worn, "tracks_assumed"), "{}", worn["warnings"]);
    assert!(warns(&redesigned(&scratch, "medium", &["descent=point_retarders"]), "park_too_weak"));
}

#[test]
fn rows_that_are_made_from_geometry_lose_the_height_of_the_crests_curve() {
    let fall_m = |radius_m: u32| {
        let rolled = json(&["roll", "hump-case"], &["method=tabular", &format!("route.crest.radius_m={radius_m}")]);
        let rows = items(&rolled["runs"][1]["table"]).iter().scan(0.0, |at_m, row| {
            *at_m += number(&row["length_m"]);
            (*at_m < 40.001).then(|| number(&row["length_m"]) * number(&row["gradient_permille"]) / 1000.0)
        });
        rows.sum::<f64>()
    };
    assert_near(fall_m(0), 40.0 * 0.042, 1e-9);
    assert_near(fall_m(250), 40.0 * 0.042 - 250.0 * 0.042_f64.powi(2) / 2.0, 1e-9);
}
