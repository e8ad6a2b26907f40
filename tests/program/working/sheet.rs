//! The hump sheet is measured as a ruler would measure it.

use super::markup::{assert_well_formed, lines_in, visible};
use crate::support::*;

/// How far down the sheet a line is at `x`.
fn y_at(line: &[(f64, f64)], x: f64) -> f64 {
    let [(x0, y0), (x1, y1)] = *line.array_windows().find(|[_, next]| next.0 >= x).unwrap();
    y0 + (y1 - y0) * (x - x0) / (x1 - x0)
}

#[test]
fn it_is_true_to_scale_and_the_energy_line_gives_the_speed() {
    let scratch = Scratch::new();
    for (class, mm_a_metre) in [("small", 100.0), ("medium", 50.0)] {
        let set = [&format!("class={class}"), "check.random_cuts=0"];
        json(&["check", "hump-case", "--out", &scratch.path("")], &set);
        let svg = scratch.read("sheet.svg");
        assert_well_formed(&svg);
        let attribute = |name: &str| svg.split_once(&format!(" {name}=\"")).unwrap().1.split('"').next().unwrap();
        assert_eq!(format!("{}mm", attribute("viewBox").split(' ').nth(2).unwrap()), attribute("width"));

        let (rail, landmarks) = (&lines_in(&svg, "profile")[0], lines_in(&svg, "landmarks"));
        let crest_x = landmarks[0][0].0;
        assert_near(landmarks[1][0].0 - crest_x, 266.0, 0.01);
        // The case's elements fall 2.4681 m to the design point, and the crest's curve cuts off 250·0.042²/2.
        assert_near(y_at(rail, crest_x + 266.0) - y_at(rail, crest_x), mm_a_metre * (2.4681 - 0.2205), 0.02);

        // The very bad runner has 22 t on four axles, and its middle is 5.25 m behind its first axle.
        let (energy, speeds) = (&lines_in(&svg, "energy")[0], &lines_in(&svg, "speed")[0]);
        let speed_at = |x: f64| (2.0 * 9.81 * 22.0 / 23.68 * (y_at(rail, x) - y_at(energy, x)) / mm_a_metre).sqrt();
        assert_near(speed_at(crest_x + 0.01), 1.2, 0.01);
        for point in items(&json(&["roll", "hump-case", "--at", "30,100,200"], &set)["runs"][0]["points"]) {
            let (x, speed_m_s) = (crest_x + number(&point["at_m"]) - 5.25, number(&point["speed_m_s"]));
            assert_near(speed_at(x), speed_m_s, 0.01);
            assert_near(1.2 + (speeds[0].1 - y_at(speeds, x)) / 10.0, speed_m_s, 0.01);
        }
    }
}

#[test]
fn its_time_curves_are_a_reserve_apart_and_the_summer_stops_the_heaviest_runner() {
    let scratch = Scratch::new();
    let result = json(&["check", "hump-case", "--out", &scratch.path("")], &["check.random_cuts=0"]);
    let svg = scratch.read("sheet.svg");
    let (curves, crest_x) = (lines_in(&svg, "time"), lines_in(&svg, "landmarks")[0][0].0);
    assert_eq!(curves.len(), 3);
    let section = &result["sections"][2];
    let [entry_x, exit_x] = [crest_x + number(&section["from_m"]) - 5.25, crest_x + number(&section["to_m"]) + 5.25];
    for (order, [ahead, behind]) in items(&section["orders"]).iter().zip(curves.array_windows()) {
        assert_near(y_at(ahead, exit_x) - y_at(behind, entry_x), number(&order["reserve_s"]), 0.03);
    }

    let summer = scratch.read("sheet-summer.svg");
    let stop_m = lines_in(&summer, "speed").pop().unwrap().pop().unwrap().0 - crest_x;
    assert!((61.0..61.0 + 25.96 + 5.25).contains(&stop_m) && visible(&summer).contains("100 t runner"), "{stop_m}");
}

#[test]
fn a_case_with_no_sections_a_table_or_a_runner_that_stays_has_a_sheet_too() {
    let scratch = Scratch::new();
    let flat =
        "format: 1\nroute: {profile: [{length_m: 30, gradient_permille: 0}], plan: [{length_m: 20, switches: 1}]}";
    let bare = "format: 1\nrunners: [{runner: good}]\nroute: {profile: [{length_m: 3000, gradient_permille: 30}]}";
    let cases =
        [scratch.write("flat.yaml", flat), scratch.write("bare.yaml", bare), "tests/reference/rostov/case.yaml".into()];
    for (index, case) in cases.iter().enumerate() {
        json(&["check", case, "--out", &scratch.path(&index.to_string())], &["check.random_cuts=0"]);
        let svg = scratch.read(&format!("{index}/sheet.svg"));
        assert!(lines_in(&svg, "profile").len() == 1 && !svg.contains("NaN") && !svg.contains("inf"), "{case}");
    }
}

#[test]
fn switches_that_touch_have_their_own_numbers_and_a_users_position_has_no_english() {
    let scratch = Scratch::new();
    let case = "format: 1\nrunners: [{runner: very_bad}, {runner: very_good}]\nroute:\n  design_point_m: 200\n  \
                profile: [{length_m: 40, gradient_permille: 40}, {length_m: 300, gradient_permille: 8}]\n  \
                plan: [{length_m: 90}, {length_m: 17.54, switches: 1}, {length_m: 17.54, switches: 1}]\n  \
                beam_retarders: [{name: перша, at_m: 45, length_m: 26, retarder: KNP-5, count: 2}]";
    let words = ["check", &scratch.write("case.yaml", case), "--lang", "uk", "--out", &scratch.path("out")];
    command(&words, &["check.random_cuts=0"]).output().unwrap();
    let sheet = scratch.read("out/sheet.svg");
    assert!(sheet.contains("№1") && sheet.contains("№2") && !sheet.contains("retarder 1"));
}
