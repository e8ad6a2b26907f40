//! The cycle chart, against the textbook and against the simulation.

use proptest::prelude::*;

use super::markup::visible;
use crate::support::*;

#[test]
fn the_textbook_cycle_is_44_minutes_for_three_trains_and_25_a_train_with_one_locomotive() {
    let scratch = Scratch::new();
    for (locomotives, length_min, says) in [(2, 44.0, "44 min / 3 = 14.67 min"), (1, 75.0, "75 min / 3 = 25 min")] {
        let set = [SHORT, "traffic.trains_per_day=30", &format!("hump.locomotives={locomotives}")];
        let cycle = json(&["run", NORMS, "--out", &scratch.path("")], &set)["cycle"].take();
        assert_eq!((number(&cycle["length_min"]), number(&cycle["trains"])), (length_min, 3.0));
        let chart = visible(&scratch.read("cycle.svg"));
        assert!(chart.contains(says) && chart.contains("same"), "{chart}");
        assert_eq!(chart.contains("Waiting at the crest"), locomotives == 2);
    }
}

#[test]
fn where_trains_differ_the_chart_says_by_how_much_the_interval_does() {
    let scratch = Scratch::new();
    let set = [SHORT, "hump={humping_min: {mean: 10, cv: 0.6}, trimming: {per_train_min: 0}}"];
    let result = json(&["run", NORMS, "--out", &scratch.path("")], &set);
    let excess_min = result.mean("hump_interval_min") - number(&result["cycle"]["interval_min"]);
    let chart = visible(&scratch.read("cycle.svg"));
    let chart = Vec::from_iter(chart.split_whitespace()).join(" ");
    assert!(excess_min > 0.5 && chart.contains(&format!("{} more", (100.0 * excess_min).round() / 100.0)), "{chart}");
}

#[test]
fn with_two_descent_tracks_the_chart_does_not_blame_chance() {
    let scratch = Scratch::new();
    let set = [SHORT, "hump={descent_tracks: 2, locomotives: 4, push_tracks: 4, max_cross_share: 0.5}"];
    json(&["run", NORMS, "--out", &scratch.path("")], &set);
    let chart = visible(&scratch.read("cycle.svg"));
    assert!(chart.contains("decide") && !chart.contains("chance"), "{chart}");
}

proptest! {
    #![proptest_config(seeded(cases(25)))]

    #[test]
    fn with_fixed_times_the_cycle_gives_the_simulated_interval(
        locomotives in 1..5, push_tracks in 1..4, trains in 1..5, is_side_by_side in any::<bool>(),
        minutes in prop::array::uniform7(0..24), has_no_hump in any::<bool>(),
    ) {
        let [approach, pull_out, push, humping, gap, trimming, no_hump] = minutes.map(|halves| f64::from(halves) / 2.0);
        let hump = format!(
            "hump={{locomotives: {locomotives}, push_tracks: {push_tracks}, layout: {}, approach_min: {approach}, \
             pull_out_min: {pull_out}, push_min: {push}, humping_min: {}, gap_min: {gap}, no_hump: {{extra_min: {no_hump}}}, \
             trimming: {{trains: {trains}, per_train_min: {trimming}}}}}",
            if is_side_by_side { "side_by_side" } else { "in_line" },
            humping + 1.0
        );
        let traffic = format!("traffic={{trains_per_day: 5, no_hump_train_share: {}}}", u8::from(has_no_hump));
        let result = json(&["run", NORMS], &["run={days: 2, replications: 1, saturated_trains: 144}", &hump, &traffic]);
        assert_near(number(&result["cycle"]["interval_min"]), result.mean("hump_interval_min"), 1e-6);
    }
}
