//! `design`: heights, the throat's geometry, the profile's rules, and the hump file that it writes.

use proptest::prelude::*;
use serde_json::Value;

use crate::support::*;

const BRIEF: &str = "tests/examples/brief.yaml";

/// A track's centre line every 5 cm, walked from the crest by each stroke's length and turn alone.
fn walk(track: &Value) -> (Vec<(f64, f64)>, f64) {
    let (mut points, mut heading) = (vec![(0.0, number(&track["strokes"][0]["from_m"][1]))], 0.0_f64);
    for stroke in items(&track["strokes"]) {
        let [from, to] = ["from_m", "to_m"].map(|end| (number(&stroke[end][0]), number(&stroke[end][1])));
        let (turn, kink_deg) =
            (number(&stroke["turn_deg"]).to_radians(), (number(&stroke["heading_deg"]) - heading.to_degrees()).abs());
        assert!(kink_deg < 1e-6 || (kink_deg - 4.73).abs() < 1e-6, "only a switch may kink");
        heading = number(&stroke["heading_deg"]).to_radians();
        let length_m = if turn == 0.0 { (to.0 - from.0).hypot(to.1 - from.1) } else { 200.0 * turn.abs() };
        let steps = (length_m / 0.05).ceil();
        for step in 0..steps as u32 {
            let ((x, y), along) = (points[points.len() - 1], heading + turn * (f64::from(step) + 0.5) / steps);
            points.push((x + length_m / steps * along.cos(), y + length_m / steps * along.sin()));
        }
        heading += turn;
    }
    (points, heading)
}

fn assert_throat(throat: &Value, tracks: usize) {
    let drawn = items(&throat["tracks"]);
    assert_eq!((drawn.len(), items(&throat["switches"]).len()), (tracks, tracks - 1));
    assert_near(
        items(&throat["switches"]).iter().map(|switch| number(&switch["parting_probability"])).sum(),
        1.0,
        1e-9,
    );
    let walks: Vec<_> = drawn.iter().map(walk).collect();
    for (track, (points, heading)) in drawn.iter().zip(&walks) {
        assert_near(points[points.len() - 1].1, number(&track["axis_m"]), 0.001);
        assert_near(*heading, 0.0, 1e-9);
        let centres: Vec<_> = items(&track["switches"])
            .iter()
            .map(|switch| &throat["switches"][number(switch) as usize - 1]["centre_m"])
            .collect();
        assert!(
            centres.windows(2).all(|pair| (number(&pair[1][0]) - number(&pair[0][0]))
                .hypot(number(&pair[1][1]) - number(&pair[0][1]))
                > 23.95)
        );
    }
    for (pair, walked) in drawn.windows(2).zip(walks.windows(2)) {
        let (upper_m, lower_m) = (number(&pair[0]["axis_m"]), number(&pair[1]["axis_m"]));
        let spacing_m = if pair[0]["bundle"] == pair[1]["bundle"] {
            5.3
        } else if upper_m * lower_m < 0.0 {
            7.5
        } else {
            6.5
        };
        assert_near(upper_m - lower_m, spacing_m, 1e-9);
        let (lower, mut parted) = (&walked[1].0, false);
        for (x, y) in walked[0].0.iter().step_by(4) {
            let gap_m = y - lower[lower.partition_point(|point| point.0 < x - 1e-9).min(lower.len() - 1)].1;
            assert!(
                gap_m > if parted { 0.5 } else { -0.05 },
                "tracks {} and {} cross at {x} m",
                pair[0]["track"],
                pair[1]["track"]
            );
            parted |= gap_m > 1.0;
        }
    }
}

fn assert_designed(set: &[&str], tracks: usize) -> Value {
    let scratch = Scratch::new();
    let result = json(&["design", BRIEF, "--out", &scratch.path("")], set);
    assert_throat(&result["throat"], tracks);
    let gradients: Vec<f64> =
        items(&result["profile"]).iter().map(|element| number(&element["gradient_permille"])).collect();
    assert!(gradients.windows(2).all(|pair| (0.0..=25.0 + 1e-9).contains(&(pair[0] - pair[1]))), "{gradients:?}");
    assert!(
        gradients[0] <= 50.0
            && gradients[0] - number(&result["approach"][1]["gradient_permille"]) <= 55.0
            && gradients[gradients.len() - 1] == 0.6
    );
    assert!(items(&result["profile_rules"]).iter().all(|rule| rule["status"] == "passed"));
    let checked = json(&["check", &scratch.path("hump.yaml")], &["check.random_cuts=0"]);
    assert!(checked["passed"] == true && items(&checked["rules"]).iter().all(|rule| rule["status"] != "failed"));
    assert_near(number(&checked["max_humping_speed_m_s"]), number(&result["check"]["max_humping_speed_m_s"]), 1e-6);
    result
}

#[test]
fn the_example_brief_gives_a_medium_hump_of_about_the_published_height() {
    let result = assert_designed(&[], 24);
    let heights = &result["heights"];
    assert_eq!(result["class"], "medium");
    assert_near(number(&result["design_temperature_c"]), -6.0 + 0.3 * 2.5 * -18.0, 1e-9);
    assert_near(number(&result["height_m"]), 3.07, 0.3);
    assert_near(
        number(&result["height_m"]),
        number(&heights["design_m"]).max(number(&heights["technological_m"])),
        0.01,
    );
    let total =
        |loss: &str| items(&heights["light_wagon_losses"]).iter().map(|section| number(&section[loss])).sum::<f64>();
    assert_near(
        number(&heights["design_m"]),
        1.75 * (total("basic_m") + total("curves_m") + total("air_m")) + total("snow_m") - 1.96 / (2.0 * 9.81 / 1.0672),
        1e-6,
    );
    assert!(
        items(&result["braking"]["descent"])
            .iter()
            .all(|position| number(&position["power_m"]) >= number(&position["needed_m"])
                && number(&position["count"]) >= 2.0)
    );
}

#[test]
fn the_published_heights_follow_from_their_published_terms() {
    let points = "heights.weather_points=[[2.407, 2.938], [3.7649, 3.501], [5.3549, 4.157], [7.2261, 4.878], [2.5411, 2.996], [4.0757, 3.629], \
                  [5.847, 4.36], [7.9443, 5.225], [0.8643, 2.287], [0.7561, 2.243], [0.4601, 2.122], [0.1959, 1.963]]";
    for (terms, published_m) in [
        ("1.138, sd_m: 0.511, snow_m: 0, humping_m: 0.078", 2.082),
        ("2.370, sd_m: 0.910, snow_m: 0.229, humping_m: 0.157", 4.262),
    ] {
        let heights = &json(&["design", BRIEF], &[&format!("heights.losses={{mean_m: {terms}}}"), points])["heights"];
        assert_near(number(&heights["statistical_m"]), published_m, 0.0005);
        assert_near(number(&heights["weather_balance"]["intercept_m"]), 1.9267, 0.0005);
        assert_near(number(&heights["weather_balance"]["slope"]), 0.41456, 0.0005);
        // The source's 3.616 is its line at the middle of 0.2 and 7.95; the points' own ends give 2 mm less.
        assert_near(number(&heights["weather_balanced_m"]), 3.616, 0.003);
    }
}

#[test]
fn the_class_follows_the_tenth_years_traffic_and_the_tracks() {
    let class = |set: &[&str]| json(&["design", BRIEF], set)["class"].clone();
    assert_eq!(class(&["growth_per_year=0.03"]), "large");
    assert_eq!(class(&["wagons_per_day=500", "sorting_tracks=8", "bundles=2"]), "small");
    assert_eq!(class(&["wagons_per_day=500", "sorting_tracks=20"]), "medium");
}

#[test]
fn the_hump_file_rolls_and_runs() {
    let scratch = Scratch::new();
    printed(&["design", BRIEF, "--out", &scratch.path("")], &["sorting_tracks=18"]);
    let hump = scratch.path("hump.yaml");
    assert!(number(&json(&["roll", &hump, "--at", "100"], &[])["runs"][0]["points"][0]["speed_m_s"]) > 4.0);
    assert!(json(&["run", &hump], &[SHORT]).mean("retarder_work_kj_per_wagon") > 0.0);
    assert_refused(&["run"], &["rolling=whole_route", &format!("hump.design={hump}")], &["serves 18 tracks"]);
}

#[test]
#[ignore = "slow"]
fn a_high_hump_keeps_height_for_after_the_second_positions_entry() {
    let winter = "winter={mean_temperature_c: -8, min_temperature_c: -29, wind_angle_deg: 30}";
    let result = assert_designed(&["sorting_tracks=41", "bundles=8", winter], 41);
    let last_of_descent =
        items(&result["profile"]).iter().map(|element| number(&element["gradient_permille"])).rfind(|own| *own > 2.5);
    assert!(last_of_descent.is_some_and(|gradient| gradient > 7.0 && gradient <= 25.0), "{last_of_descent:?}");
}

#[test]
fn a_brief_that_cannot_be_met_names_the_rule() {
    let cases = [
        ("starting.pull_n=60000", "starting_permille"),
        ("winter.wind_m_s=15", "gradient limits"),
        ("retarders.park=NK-114-5", "0.8 to 1.2 m"),
    ];
    for (setting, rule) in cases {
        let ended = output(&["design", BRIEF], &[setting]);
        assert!(ended.status.code() == Some(1) && String::from_utf8_lossy(&ended.stderr).contains(rule), "{ended:?}");
    }
}

#[test]
fn the_catalogues_humps_pass_their_checks() {
    for name in ["small", "medium", "large", "extra-large", "medium-special"] {
        assert_eq!(json(&["check", name], &["check.random_cuts=0"])["passed"], true, "{name}");
    }
}

#[test]
#[ignore = "slow"]
fn on_the_special_profile_the_very_good_runner_keeps_the_control_speed() {
    let scratch = Scratch::new();
    let result = json(&["design", BRIEF, "--out", &scratch.path("")], &["descent=point_retarders"]);
    // Published: such humps stand higher than standard ones, with 200 to 333 devices a route.
    assert!(
        (200.0..=333.0).contains(&number(&result["point_retarders"])) && number(&result["height_m"]) > 3.07,
        "{}",
        result["point_retarders"]
    );
    for track in 1..=12 {
        let set = [&format!("track={track}"), "check.random_cuts=0", "runners=[{runner: very_good}]"];
        let checked = json(&["check", &scratch.path("hump.yaml")], &set);
        let switches: Vec<_> = items(&checked["sections"])
            .iter()
            .filter(|section| section["name"].as_str().unwrap().starts_with("switch"))
            .collect();
        let zone_m: Vec<String> = (number(&switches[1]["from_m"]) as u32
            ..number(&switches[switches.len() - 1]["to_m"]) as u32 + 11)
            .map(|at_m| at_m.to_string())
            .collect();
        for weather in ["weather.wind_m_s=4", "weather={temperature_c: 25, wind_angle_deg: 180}"] {
            let rolled =
                json(&["roll", &scratch.path("hump.yaml"), "--at", &zone_m.join(",")], &[set[0], set[2], weather]);
            items(&rolled["runs"][0]["points"])
                .iter()
                .for_each(|point| assert_near(number(&point["speed_m_s"]), 5.0, 0.3));
        }
    }
}

#[test]
#[ignore = "slow"]
fn each_choice_in_a_brief_changes_the_hump() {
    let plain = json(&["design", BRIEF], &[]);
    let changed = |setting: &str, path: &str| {
        assert_ne!(assert_designed(&[setting], 24).pointer(path).unwrap(), plain.pointer(path).unwrap(), "{setting}")
    };
    changed("first_position=before_switch", "/throat/switches/0/centre_m");
    changed("approach=long", "/profile/0/gradient_permille");
    changed("heavy_rail=yes", "/check/sections/0/from_m");
    changed("retarders.second=none", "/braking/descent");
    changed("braking_factor=1.25", "/braking/total_needed_m");
    assert_near(number(&json(&["design", BRIEF], &["height_m=2.7"])["height_m"]), 2.7, 0.01);
    let counter = json(&["design", BRIEF], &["descent=point_retarders", "retarders.park=counter_gradient"]);
    assert!(
        counter["braking"]["park"].is_null()
            && items(&counter["profile"]).iter().any(|element| number(&element["gradient_permille"]) < 0.0)
    );
}

proptest! {
    #![proptest_config(seeded(cases(3)))]

    #[test]
    #[ignore = "slow"]
    fn ordinary_briefs_give_a_sound_hump(tracks in 8..=48usize, choice in 0..8usize, wagons in 50..130usize,
        mean_c in -15..0, wind_m_s in 1..=4u32) {
        let bundles = tracks.div_ceil(8) + choice % ((tracks / 4).min(8) - tracks.div_ceil(8) + 1);
        let set = [format!("sorting_tracks={tracks}"), format!("bundles={bundles}"), format!("wagons_per_day={}",
            wagons * tracks), format!("winter={{mean_temperature_c: {mean_c}, wind_m_s: {wind_m_s}}}")];
        let result = assert_designed(&set.iter().map(String::as_str).chain(["retarders=null"]).collect::<Vec<_>>(),
            tracks);
        prop_assert!((1.3..6.0).contains(&number(&result["height_m"])));
    }
}

#[test]
fn a_medium_humps_second_position_has_the_total_less_the_firsts_part() {
    let braking = &json(&["design", "hump-brief"], &[])["braking"];
    assert_eq!(braking["descent"][1]["count"], 2);
    assert_near(number(&braking["descent"][1]["needed_m"]), number(&braking["total_needed_m"]) - 1.4, 1e-9);
}
