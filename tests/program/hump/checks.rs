//! `roll` and `check` against the published rollouts.

use serde_json::Value;

use super::support::rule;
use crate::support::*;

fn case(name: &str) -> String {
    format!("tests/reference/rolling/{name}.yaml")
}

fn assert_rollout(name: &str, speed_within: f64, time_within: f64) -> Value {
    let published = table(format!("tests/reference/rolling/{name}.expected.csv"));
    let points: Vec<&str> = published.iter().map(|row| row.text("at_m")).collect();
    let result = json(&["roll", &case(name), "--at", &points.join(",")], &[]);
    for (index, row) in published.iter().enumerate() {
        let point =
            &items(&result["runs"]).iter().find(|run| run["runner"] == row.text("runner")).unwrap()["points"][index];
        for (column, within) in [("speed_m_s", speed_within), ("time_s", time_within)] {
            row.maybe(column).into_iter().for_each(|expected| assert_near(number(&point[column]), expected, within));
        }
    }
    result
}

#[test]
fn the_five_published_humps_roll_and_check_as_printed() {
    for row in table("tests/reference/rolling/summary.expected.csv") {
        let runs = &assert_rollout(row.text("case"), 0.08, 0.5)["runs"];
        assert_near(number(&runs[0]["detach_m"]), row.number("very_bad_detach_m"), 0.1);
        assert_near(number(&runs[1]["detach_m"]), row.number("very_good_detach_m"), 0.1);
        assert_near(number(&runs[0]["stop_m"]), row.number("very_bad_stop_m"), 12.0);
        let checked = json(&["check", &case(row.text("case"))], &["check.random_cuts=0"]);
        assert_near(number(&checked["max_humping_speed_m_s"]), row.number("max_humping_speed_m_s"), 0.08);
    }
}

#[test]
fn the_hand_method_matches_the_course_guide() {
    let rolled = assert_rollout("tabular", 0.01, 0.02);
    assert_eq!(items(&rolled["runs"][0]["table"]).len(), 28);
    let checked = json(&["check", &case("tabular")], &[]);
    assert_eq!(checked["limiting_section"], "switch 13");
    assert_near(number(&checked["max_humping_speed_m_s"]), 1.87, 0.005);
    assert_near(number(&checked["sections"][8]["orders"][0]["interval_s"]), 7.49, 0.02);
}

#[test]
fn the_rostov_form_matches_its_textbook() {
    let rolled = json(&["roll", "tests/reference/rostov/case.yaml"], &[]);
    for row in table("tests/reference/rostov/expected.csv") {
        let run = items(&rolled["runs"]).iter().find(|run| run["runner"] == row.text("runner")).unwrap();
        for worked in ["table", "points"].map(|list| &run[list][row.number("row") as usize - 1]) {
            assert_near(number(&worked["speed_m_s"]), row.number("speed_m_s"), 0.01);
            assert_near(number(&worked["time_s"]), row.number("time_s"), 0.005 * row.number("time_s"));
        }
    }
}

#[test]
fn a_row_may_have_a_wind_angle_of_its_own() {
    let scratch = Scratch::new();
    let route =
        scratch.write("route.csv", "Длина, м;Уклон, ‰;Угол поворота;Угол ветра\n20;40;0;\n20;40;0;90\n20;40;0;0");
    let rolled = json(&["roll", "tests/reference/rostov/case.yaml"], &[&format!("route.table={route}")]);
    for (row, angle_deg) in items(&rolled["runs"][0]["table"]).iter().zip([28.0_f64, 90.0, 0.0]) {
        let speed_m_s = number(&row["mean_speed_m_s"]);
        let square = speed_m_s * speed_m_s + 25.0 + 10.0 * speed_m_s * angle_deg.to_radians().cos();
        assert_near(number(&row["air_n_kn"]), 17.8 * 1.8 * 8.5 * square / (258.0 * 25.0), 1e-9);
    }
}

#[test]
fn the_effective_acceleration_counts_gradient_and_braking() {
    let result = json(&["roll", &case("tabular"), "--at", "150"], &[]);
    let expected = 9.81 / (1.0 + 0.42 * 4.0 / 22.0) * (0.29 / 13.48 - 0.007_f64).exp();
    assert_near(number(&result["runs"][1]["points"][0]["effective_acceleration_m_s2"]), expected, 1e-9);
    let braked = json(&["roll", &case("medium-beam"), "--at", "58"], &[]);
    let expected = 9.81 / (1.0 + 0.42 * 4.0 / 85.0) * (1.076 / 25.95 - 0.025_f64).exp();
    assert_near(number(&braked["runs"][1]["points"][0]["effective_acceleration_m_s2"]), expected, 1e-9);
}

#[test]
fn the_three_methods_agree_on_one_route() {
    let speed = |method: &str| {
        number(
            &json(
                &["roll", "hump-case", "--at", "180"],
                &[&format!("method={method}"), "weather.wind_angle_deg=0", "route.crest.radius_m=0"],
            )["runs"][1]["points"][0]["speed_m_s"],
        )
    };
    assert_near(speed("averaged"), speed("axle"), 0.03);
    // The hand method starts a point mass on the crest, and so misses no height where a wagon straddles it.
    assert_near(speed("tabular"), speed("axle"), 0.15);
}

#[test]
fn a_step_in_resistance_costs_its_height() {
    let height_m = |steps: &str| {
        number(
            &json(
                &["roll", "hump-case", "--at", "260"],
                &[&format!("runners=[{{runner: very_good, basic_steps: {steps}}}]")],
            )["runs"][0]["points"][0]["energy_height_m"],
        )
    };
    // 2 N/kN more over 40 m; the slower runner wins a little of it back from the air.
    assert_near(
        height_m("[]") - height_m("[{from_m: 200, basic_n_kn: 2.5}, {from_m: 240, basic_n_kn: 0.5}]"),
        0.08,
        0.002,
    );
}

#[test]
fn a_long_cut_detaches_when_about_half_of_it_is_over_the_crest() {
    let runners = "runners=[{runner: good, wagons: 5}, {runner: good, followed_by: [good, good, good, good]}]";
    let runs = &json(&["roll", "hump-case", "--at", "200"], &[runners])["runs"];
    assert!((10.0..35.0).contains(&number(&runs[0]["detach_m"])));
    assert_near(number(&runs[0]["points"][0]["speed_m_s"]), number(&runs[1]["points"][0]["speed_m_s"]), 1e-6);
}

#[test]
fn the_best_braking_is_at_least_as_good_as_the_published() {
    for name in ["small-beam", "medium-beam"] {
        let speed = |set: &[&str]| {
            number(&json(&["check", &case(name)], &[set, &["check.random_cuts=0"]].concat())["max_humping_speed_m_s"])
        };
        let (best, published, unbraked) =
            (speed(&["runners.1.braking_m=null"]), speed(&[]), speed(&["runners.1.braking_m={first: 0}"]));
        assert!(best >= published - 0.005 && published > unbraked + 0.1, "{best} {published} {unbraked}");
    }
}

#[test]
fn no_reserve_is_to_spare_at_the_highest_speed() {
    let set = ["runners.1.braking_m={first: 0.9}", "check.random_cuts=0"];
    let speed_m_s = number(&json(&["check", "hump-case"], &set)["max_humping_speed_m_s"]);
    let at_limit = json(&["check", "hump-case"], &[set[0], set[1], &format!("humping_speed_m_s={speed_m_s}")]);
    assert_near(number(&rule(&at_limit, "reserve_s")["margin"]), 0.0, 0.01);
    let slower = json(&["check", "hump-case"], &[set[0], set[1], "route.separating_sections.1.switching_s=1.8"]);
    assert!(number(&slower["max_humping_speed_m_s"]) < speed_m_s - 0.1);
}

#[test]
fn each_rule_can_fail_and_then_the_command_does() {
    assert!(output(&["check", "hump-case"], &[]).status.success());
    let breaches = [
        ("reserve_s", "humping_speed_m_s=3"),
        ("humping_speed_m_s", "check.required_speed_m_s=3"),
        ("reach_m", "weather.wind_m_s=8"),
        ("stop_m", "route.beam_retarders.0.count=1"),
        ("entry_speed_m_s", "route.beam_retarders.0.entry_limit_m_s=5"),
    ];
    for (name, breach) in breaches {
        let result = json(&["check", "hump-case"], &[breach]);
        assert!(
            rule(&result, name)["status"] == "failed"
                && number(&rule(&result, name)["margin"]) < 0.0
                && result["passed"] == false,
            "{name}"
        );
    }
    assert_eq!(output(&["check", "hump-case"], &[breaches[0].1]).status.code(), Some(1));
    assert_eq!(rule(&json(&["check", "hump-case"], &["summer=null"]), "stop_m")["status"], "not_checkable");
}

#[test]
fn random_cuts_fail_to_part_when_hurried_and_stop_short_in_a_gale() {
    let chances =
        |setting: &str, name: &str| number(&json(&["check", "hump-case"], &[setting])["random_cuts"][name]["mean"]);
    assert!(
        chances("humping_speed_m_s=1.2", "failed_separation") < 0.002
            && chances("humping_speed_m_s=3", "failed_separation") > 0.05
    );
    assert!(
        chances("weather.wind_m_s=0", "stopping_short") < 0.002
            && chances("weather.wind_m_s=15", "stopping_short") > 0.05
    );
}

#[test]
fn entry_speeds_hold_under_the_braking_of_the_intervals_too() {
    let lightly = "runners=[{runner: very_bad}, {runner: very_good, braking_m: {first: 0.9, second: 0}}]";
    let result = json(&["check", "large-0.2.0"], &["check.random_cuts=0", lightly]);
    let rule = items(&result["rules"]).iter().find(|rule| rule["place"] == "park").unwrap();
    assert!(result["passed"] == false && rule["status"] == "failed", "{rule}");
    let rolled = json(&["roll", "large-0.2.0", "--at", "387.753"], &[lightly]);
    assert_near(number(&rule["value"]), number(&rolled["runs"][1]["points"][0]["speed_m_s"]), 0.01);
}
