//! The textbook methods: the heights, the special profile's devices, the choice of types, and small humps.

use serde_json::Value;

use super::support::*;
use crate::support::*;

const SMALL_BRIEF: [&str; 4] = ["wagons_per_day=400", "sorting_tracks=8", "bundles=null", "retarders=null"];

#[test]
#[ignore = "slow"]
fn the_statistical_heights_on_the_published_plans_are_the_published_ones() {
    for (plan, published_m) in [(SMALL, 2.08), (MEDIUM, 3.07)] {
        let heights = |set: &[&str]| redesigned(&Scratch::new(), plan, set)["heights"].take();
        let (usual, adverse) = (heights(&[]), heights(&["heights.mean_wind_m_s=5.3"]));
        assert_near(number(&usual["statistical_m"]), published_m, 0.2);
        assert!(number(&adverse["statistical_m"]) > published_m + 0.3 && adverse["design_m"] == usual["design_m"]);
    }
}

#[test]
fn the_constructive_height_is_the_head_at_its_most_and_the_rest_at_its_least() {
    let result = redesigned(&Scratch::new(), MEDIUM, &["retarders={first: KNP-5, second: NK-114-3}"]);
    let lower_m = (12.0 * 25.95 + 7.0 * (151.61 - 66.45) + (291.17 - 151.61) + 0.6 * 50.0) / 1000.0;
    assert_near(number(&result["heights"]["head_most_m"]), 2.282, 0.002);
    assert_near(number(&result["heights"]["constructive_height_m"]), 2.282 + lower_m, 0.002);
    assert_eq!(result["heights"]["constructive_m"], result["height_m"]);
}

#[test]
#[ignore = "slow"]
fn the_design_wagon_comes_from_the_brief_or_from_the_traffic() {
    let scratch = Scratch::new();
    let mix = scratch.write(
        "mix.yaml",
        "format: 1\nextends: observed\nmass_classes:\n  \
         - {from_t: 20, to_t: 22, share: 0.1, basic_n_kn: 1.9, basic_sd_n_kn: 0.7}\n  \
         - {from_t: 22, to_t: 28, share: 0.3, basic_n_kn: 1.8, basic_sd_n_kn: 0.7}\n  \
         - {from_t: 60, to_t: 90, share: 0.6, basic_n_kn: 1.2, basic_sd_n_kn: 0.3}",
    );
    let losses = |set: &[&str], loss: &str| {
        let result = redesigned(&scratch, SMALL, set);
        items(&result["heights"]["light_wagon_losses"]).iter().map(|section| number(&section[loss])).sum::<f64>()
    };
    let (heavier, of_mix) = (["heights.mass_t=50"], format!("heights.mix={mix}"));
    assert_near(losses(&heavier, "basic_m"), 1.40 * 0.29968, 1e-9);
    assert_near(losses(&heavier, "air_m"), losses(&[], "air_m") / 2.0, 1e-9);
    assert_near(losses(&[&of_mix], "air_m"), losses(&[], "air_m") * 25.0 / 24.0, 1e-9);
    assert!(losses(&["heights.wagon=tank"], "air_m") < 0.7 * losses(&[], "air_m"));
}

#[test]
fn the_special_profile_has_about_the_published_devices_as_far_as_the_last_switch() {
    for (plan, published) in [(SMALL, 200.0), (MEDIUM, 274.0)] {
        let scratch = Scratch::new();
        let result = redesigned(&scratch, plan, &["descent=point_retarders", "control_speed_m_s=5"]);
        let route = keys(&scratch.path("out/hump.yaml"))["route"].take();
        // The published layout ends where the last switch's section begins. Ours holds the speed through that switch.
        let end_m = number(&items(&route["separating_sections"]).last().unwrap()["at_m"]);
        let before_end = |zone: &Value| {
            number(&zone["count"]) * ((end_m - number(&zone["at_m"])) / number(&zone["length_m"])).clamp(0.0, 1.0)
        };
        assert_near(items(&route["point_retarders"]).iter().map(before_end).sum(), published, 0.15 * published);
        assert!(number(&result["point_retarders"]) < 1.3 * published);
    }
}

#[test]
#[ignore = "slow"]
fn free_types_give_a_large_hump_that_takes_its_traffic_and_no_named_type_is_faster() {
    let set = ["wagons_per_day=4200", "growth_per_year=0", "sorting_tracks=32", "bundles=null", "retarders=null"];
    let free = json(&["design", "hump-brief"], &set);
    assert_eq!(free["capacity"]["passed"], true);
    assert_near(number(&free["capacity"]["load"]), 0.83, 0.01);
    let named = json(&["design", "hump-brief"], &[&set[..], &["retarders={first: KZ-5, second: KZ-5}"]].concat());
    assert!(speed(&named["check"]) < speed(&free["check"]));
}

#[test]
#[ignore = "slow"]
fn a_small_hump_may_have_skates_or_no_position_on_its_descent() {
    for (retarders, required_m_s, positions) in [
        ("{park: skates}", 1.0, 1),
        ("{first: skates}", 1.0, 1),
        ("{first: none}", 0.8, 0),
        ("{first: none, park: skates}", 0.8, 0),
    ] {
        let (scratch, setting) = (Scratch::new(), format!("retarders={retarders}"));
        let result =
            json(&["design", "hump-brief", "--out", &scratch.path("")], &[&SMALL_BRIEF[..], &[&setting]].concat());
        let again = checked(&scratch.path("hump.yaml"), &[]);
        assert!(again["passed"] == true && rule(&again, "humping_speed_m_s")["limit"] == required_m_s, "{retarders}");
        assert!(
            items(&result["braking"]["descent"]).len() == positions && rule(&again, "stop_m")["status"] == "passed"
        );
        // Only a retarder ahead of them brings the heaviest runner to the skates slowly enough.
        assert_eq!(
            warns(&result, "skates_too_fast"),
            retarders.contains("first") && retarders.contains("skates"),
            "{retarders}"
        );
        let speeds: Vec<f64> =
            items(&result["heights"]["light_wagon_losses"]).iter().map(|loss| number(&loss["speed_m_s"])).collect();
        assert_eq!(speeds, if positions == 0 { vec![3.0, 1.4] } else { vec![3.5, 3.0, 1.4] });
        for route in items(&keys(&scratch.path("hump.yaml"))["tracks"]).iter().filter(|_| retarders.contains("park")) {
            let (skates, fouling) =
                (items(&route["beam_retarders"]).last().unwrap(), items(&route["separating_sections"]).last().unwrap());
            assert!(number(&skates["at_m"]) + number(&skates["length_m"]) >= number(&fouling["at_m"]) + 25.0);
        }
        assert_eq!(redesigned(&scratch, &scratch.path("hump.yaml"), &[])["present"]["can_be_kept"], true);
    }
    assert_refused(&["design", "hump-brief"], &["retarders.first=skates"], &["only a small hump"]);
}
