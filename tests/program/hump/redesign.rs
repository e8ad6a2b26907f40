//! Humps that stand: their plans, their surveys, and the further checks.

use serde_json::{Value, json};

use super::support::*;
use crate::support::*;

#[test]
#[ignore = "slow"]
fn a_redesign_keeps_the_plan_and_its_losses_are_those_worked_by_hand() {
    // Each section's end, mean speed, switches and degrees turned, read off the plans.
    let small = [(59.74, 3.5, 1.0, 7.729), (233.58, 3.0, 4.0, 42.315), (299.68, 1.4, 0.0, 0.0)];
    let medium =
        [(40.5, 4.0, 1.0, 4.73), (125.66, 5.0, 2.0, 12.803), (275.07, 4.0, 3.0, 32.020), (341.17, 2.0, 0.0, 9.314)];
    for (plan, sections, published_m) in [(SMALL, &small[..], 2.08), (MEDIUM, &medium, 3.07)] {
        let scratch = Scratch::new();
        let result = json(&["design", &brief(&scratch, plan), "--out", &scratch.path("new")], &[]);
        let [old, new] = [plan, &scratch.path("new/hump.yaml")].map(|path| keys(path)["route"].clone());
        let places = |route: &Value| {
            items(&route["beam_retarders"])
                .iter()
                .map(|own| [own["at_m"].clone(), own["length_m"].clone()])
                .collect::<Vec<_>>()
        };
        assert!(
            old["plan"] == new["plan"]
                && old["separating_sections"] == new["separating_sections"]
                && places(&old) == places(&new)
        );
        let mut from_m = 0.0;
        for (loss, (to_m, speed_m_s, switches, angle_deg)) in
            items(&result["heights"]["light_wagon_losses"]).iter().zip(sections)
        {
            assert_near(number(&loss["basic_m"]), 1.75 * (to_m - from_m) / 1000.0, 1e-9);
            assert_near(
                number(&loss["curves_m"]),
                (0.56 * switches + 0.23 * angle_deg) * speed_m_s * speed_m_s / 1000.0,
                1e-4,
            );
            from_m = *to_m;
        }
        assert_near(number(&result["present"]["height_m"]), published_m, 0.005);
        assert_eq!(json(&["check", &scratch.path("new/hump.yaml")], &["check.random_cuts=0"])["passed"], true);
        let crest = &result["present"]["levels"][0];
        assert_near(
            number(&crest["new_m"]) - number(&crest["present_m"]),
            number(&result["height_m"]) - published_m,
            0.005,
        );
    }
    let scratch = Scratch::new();
    let ended = output(&["design", &brief(&scratch, SMALL)], &["retarders.first=KV-3"]);
    assert!(
        ended.status.code() == Some(1) && String::from_utf8_lossy(&ended.stderr).contains("braking power"),
        "{ended:?}"
    );
}

#[test]
fn a_study_prices_the_cut_and_fill_and_the_new_retarders() {
    let scratch = Scratch::new();
    let result = json(
        &["design", &brief(&scratch, "medium-0.2.0"), "--out", &scratch.path("")],
        &["height_m=3.6", "retarders={first: KZ-5, second: VZPG-5, park: RNZ-2}"],
    );
    let rates = scratch.write("rates.yaml", "format: 1\nearthworks: {price: 1}\nbeam_retarder: {price: 1000000}");
    let study = json!({"format": 1, "rates": rates, "yard": "existing", "set": {"rolling": "whole_route", "sorting_park.tracks": 24, "hump.design": "medium-0.2.0"},
        "variants": [{"name": "new", "set": {"hump.design": "hump.yaml"}}]});
    let priced =
        json(&["study", &scratch.write("study.yaml", study.to_string()), "--out", &scratch.path("out")], &[SHORT]);
    let moved_m3 = number(&result["present"]["cut_m3"]) + number(&result["present"]["fill_m3"]);
    assert!(moved_m3 > 50.0);
    assert_near(priced["variants"][0].mean("extra_capital"), 4e6 + moved_m3, 2.0);
}

/// The medium hump's levels, by summing its gradient a centimetre at a time, less a sag.
fn survey(step_m: usize, sag_m: impl Fn(f64) -> f64) -> String {
    let breaks = [(37.37, 25.0 - 46.96), (69.58, -18.0), (154.61, -5.5), (245.07, -0.9)];
    let bend = |at_m: f64, (middle_m, change): (f64, f64)| {
        change * ((at_m - middle_m) / (0.25 * change.abs()) + 0.5).clamp(0.0, 1.0)
    };
    let gradient = |at_m: f64| (4.0 * at_m).min(46.96) + breaks.map(|own| bend(at_m, own)).iter().sum::<f64>();
    let levels = (0..=60_000).scan(120.0, |level_m, cm| {
        Some(std::mem::replace(level_m, *level_m - gradient((cm as f64 + 0.5) / 100.0) / 1e5))
    });
    let rows = levels
        .enumerate()
        .step_by(100 * step_m)
        .map(|(cm, level_m)| format!("{};{:.3}\n", cm / 100, level_m - sag_m(cm as f64 / 100.0)));
    format!("Відстань від вершини, м;Позначка, м\n{}", rows.collect::<String>().replace('.', ","))
}

#[test]
#[ignore = "slow"]
fn a_survey_rolls_as_its_profile_does_and_a_sag_in_it_is_named() {
    let scratch = Scratch::new();
    let speeds = |set: &[&str]| {
        let rolled = json(&["roll", MEDIUM, "--at", "20,30,40,55,70,100,130,160,200,250"], set);
        items(&rolled["runs"])
            .iter()
            .flat_map(|run| items(&run["points"]))
            .map(|point| number(&point["speed_m_s"]))
            .collect::<Vec<_>>()
    };
    let surveyed = |table: String| format!("route={{profile: null, survey: '{}'}}", scratch.write("levels.csv", table));
    for step_m in [1, 2, 5, 10] {
        let set = surveyed(survey(step_m, |_| 0.0));
        speeds(&[&set]).into_iter().zip(speeds(&[])).for_each(|(own, known)| assert_near(own, known, 0.02));
        assert_eq!(
            rule(&json(&["check", MEDIUM], &[&set, "check.random_cuts=0"]), "settled_m")["status"],
            "passed",
            "{step_m}"
        );
    }
    let sag = surveyed(survey(5, |at_m| 0.06 * (1.0 - ((at_m - 200.0) / 20.0).abs()).max(0.0)));
    let checked = json(&["check", MEDIUM], &[&sag, "check.random_cuts=0"]);
    assert!(checked["passed"] == false && rule(&checked, "settled_m")["place"] == "180–220 m", "{}", checked["rules"]);
    assert_near(number(&rule(&checked, "settled_m")["value"]), 0.06, 0.005);
    let mut case = keys(MEDIUM);
    (case["route"]["profile"], case["weather"]["wind_m_s"]) = (Value::Null, json!(2));
    case["route"]["survey"] = scratch.write("sound.csv", survey(5, |_| 0.0)).into();
    let kept = redesigned(&scratch, &write(&scratch, &case), &["class=medium"]);
    assert_eq!(kept["present"]["kept"], true);
    assert_near(speed(&super::support::checked(&scratch.path("out/hump.yaml"), &[])), speed(&kept["check"]), 1e-6);
    assert_refused(&["check", MEDIUM], &[&surveyed("at_m,level_m\n0,1\n10,1.2\n20,1.5\n".into())], &["do not fall"]);
}

#[test]
fn a_retarders_type_gives_its_switching_time() {
    let required_s = |set: &[&str]| {
        number(&json(&["check", MEDIUM], &[set, &["check.random_cuts=0"]].concat())["sections"][0]["required_s"])
    };
    let typed = |name: &str| format!("route.beam_retarders.0={{retarder: {name}, count: 2}}");
    assert_eq!([required_s(&[]), required_s(&[&typed("NK-114-5")]), required_s(&[&typed("KV-3")])], [1.0, 1.6, 1.8]);
    assert_eq!(required_s(&[&typed("KV-3"), "route.separating_sections.0.switching_s=0.25"]), 1.25);
}

#[test]
fn the_summer_and_a_neighbours_route_are_checked_too() {
    let checked = |set: &[&str]| json(&["check", "medium"], &[set, &["check.random_cuts=0", "track=1"]].concat());
    let reserve_s = |checked: &Value, name| number(&rule(checked, name)["margin"]);
    let (usual, as_summer) =
        (checked(&[]), checked(&["weather={temperature_c: 25, wind_m_s: 4, wind_angle_deg: 180}"]));
    assert_near(reserve_s(&usual, "summer_reserve_s"), reserve_s(&as_summer, "reserve_s"), 1e-9);
    // A runner that all but stops on the next track's route fouls this one, which its own route cannot show.
    let held = checked(&["tracks.1.point_retarders=[{at_m: 200, length_m: 60, count: 100, kind: holder}]"]);
    assert!(
        reserve_s(&held, "reserve_s") == reserve_s(&usual, "reserve_s")
            && rule(&held, "neighbour_reserve_s")["status"] == "failed"
    );
}

#[test]
fn a_designed_hump_has_catch_positions_and_a_test_of_its_capacity() {
    let scratch = Scratch::new();
    let yard = format!("yard={NORMS}");
    let result = json(&["design", "tests/examples/brief.yaml", "--out", &scratch.path("")], &[&yard]);
    let catches = items(&keys(&scratch.path("hump.yaml"))["tracks"])
        .iter()
        .filter(|route| route["catch_position"]["power_m"].as_f64() >= Some(0.4))
        .count();
    // That yard's cycles are 25 min with one locomotive, which is too slow for 2800 wagons, and 44/3 with two.
    let capacity = &result["capacity"];
    assert!(catches == 4 && capacity["hump_locomotives"] == 2 && capacity["passed"] == true, "{capacity}");
    assert_near(number(&capacity["hump_interval_min"]), 44.0 / 3.0, 0.01);
    let busy = json(&["design", "tests/examples/brief.yaml"], &[&yard, "class=medium", "wagons_per_day=5000"]);
    assert!(busy["capacity"]["passed"] == false && busy["warnings"].to_string().contains("test of capacity"));
}

#[test]
fn a_combined_pair_runs_as_it_is_designed() {
    let scratch = Scratch::new();
    let result =
        json(&["design", "tests/examples/brief.yaml", "--out", &scratch.path("")], &["combined.low_height_m=2.6"]);
    assert!(items(&result["braking"]["descent"]).len() == 1 && number(&result["height_m"]) > 3.0);
    assert_near(number(&result["low_descent"]["height_m"]), 2.6, 0.01);
    let hump = format!(
        "hump={{design: '{}', low_descent: {{design: '{}', min_wagon_mass_t: 50, by_cut: yes}}}}",
        scratch.path("hump.yaml"),
        scratch.path("hump-low.yaml")
    );
    assert!(run("reference", &[SHORT, "rolling=whole_route", &hump]).mean("misrouted_share") < 0.05);
}

#[test]
fn cuts_that_catch_up_land_as_one_and_other_half_wagons_take_track_room() {
    let scratch = Scratch::new();
    let events = |set: &[&str]| {
        printed(
            &["run", "--events", &scratch.path("events.csv")],
            &[&["rolling=whole_route", "run={days: 3, warm_up_days: 0, replications: 1, saturated_trains: 12}"], set]
                .concat(),
        );
        table(scratch.path("events.csv")).into_iter().filter(|row| row.text("run") == "traffic").collect::<Vec<_>>()
    };
    let wagons = |rows: &[Row], activities: &[&str]| {
        rows.iter()
            .filter(|row| activities.contains(&row.text("activity")))
            .fold((0.0, 0.0), |sum, row| (sum.0 + 1.0, sum.1 + row.number("wagons")))
    };
    // One destination with one track, so that every cut lands, behind a hump that is too fast to keep them apart.
    let one = [
        "traffic={destinations: 1, no_hump_train_share: 0, trains_per_day: 8, wagons_per_train: 20}",
        "forming.wagons_per_train=20",
        "sorting_park.opening_stock=empty",
    ];
    let [slow, fast] =
        ["0.8", "4"].map(|speed| events(&[&one[..], &[&format!("hump.humping_speed_m_s={speed}")]].concat()));
    let [landed_slow, landed_fast] = [&slow, &fast].map(|rows| wagons(rows, &["coupling", "window"]));
    let caught = wagons(&fast, &["catch_up"]).0 - wagons(&slow, &["catch_up"]).0;
    assert!(
        caught > 10.0 && landed_fast == (landed_slow.0 - caught, landed_slow.1),
        "{landed_slow:?} {landed_fast:?} {caught}"
    );

    // In parallel humping every wagon that goes over the crest lands on a track, whichever half it is for.
    let rows = events(&[
        "hump={descent_tracks: 2, locomotives: 2, max_cross_share: 0.5, design: large}",
        "sorting_park.tracks=36",
        "traffic.no_hump_train_share=0",
    ]);
    let (landed, humped) = (wagons(&rows, &["coupling", "window"]).1, wagons(&rows, &["humped", "humped_again"]).1);
    assert!(
        (0.0..=120.0).contains(&(landed - humped)) && wagons(&rows, &["humped_again"]).1 > 0.2 * humped,
        "{landed} {humped}"
    );
}
