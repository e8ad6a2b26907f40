//! Relations that hold in any priced study. `HUMPYARD_CASES` makes the search deep.

use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Map, Value, json};

use super::results::study_in;
use crate::support::*;

const RATES: &str = "format: 1
extends: uah-2012
locomotive_crew_hour: 30
crew_hour: 20
outbound_train: 100
snow_track_year: 5000
track_m: {price: 900, upkeep_per_year: 0.02, life_years: 35}
sorting_track: {price: 500000}
receiving_track: {price: 400000, salvage: 0.2}
booster: {life_years: 8}
";

/// A yard with any of several things, many of which cost money.
fn yard() -> impl Strategy<Value = Value> {
    let choices = json!({
        "hump.design": ["medium", "medium-special", "large"],
        "hump.locomotives": [1, 2],
        "receiving_park.tracks": [5, 8],
        "receiving_park.inspection_crews": [2, 3],
        "forming.wagons_per_train": [40, 55],
        "sorting_park.tracks": [22, 24],
        "sorting_park.length_m": [900, 1000],
        "sorting_park.first_section_m": [300, 700],
        "sorting_park.gradient_permille": [0.3, 1.5, 3],
        "sorting_park.park_retarder.control": ["fixed", "aimed"],
        "sorting_park.park_retarder.exit_sd_m_s": [0.1, 0.22],
        "sorting_park.point_retarders.per_m": [0, 0.1, 0.3],
        "sorting_park.point_retarders.kind": ["retarder", "booster"],
        "sorting_park.second_position": [null, {}],
        "sorting_park.skates": [null, {}],
    });
    let one = |(key, values): (&String, &Value)| (Just(key.clone()), select(items(values).to_vec()));
    let keys: Vec<_> = choices.as_object().unwrap().iter().map(one).collect();
    keys.prop_map(|keys| Map::from_iter(keys).into())
}

fn rolling() -> impl Strategy<Value = &'static str> {
    select(vec!["norms", "sorting_tracks", "sorting_tracks", "whole_route"])
}

fn light(scratch: &Scratch, rolling: &str, age: &str, baseline: &Value, variants: Value) -> Value {
    let set = json!({"rolling": rolling, "traffic.trains_per_day": 6, "run": {"days": 8, "replications": 2, "saturated_trains": 12}});
    let rates = scratch.write("rates.yaml", RATES);
    study_in(scratch, json!({"rates": rates, "yard": age, "set": set, "baseline": baseline, "variants": variants}))
}

proptest! {
    #![proptest_config(seeded(cases(4)))]

    #[test]
    fn in_a_new_yard_swapping_a_variant_with_its_baseline_changes_only_the_sign(first in yard(), second in yard(), rolling in rolling()) {
        let scratch = Scratch::new();
        let against = |baseline: &Value, set: &Value| light(&scratch, rolling, "new", baseline, json!([{"name": "other", "set": set}]))["variants"][0].take();
        let (forth, back) = (against(&first, &second), against(&second, &first));
        for item in ["net_saving", "operating_saving", "extra_upkeep", "extra_capital", "net_present_value"] {
            assert_near(forth.mean(item), -back.mean(item), 1e-3);
        }
        prop_assert_eq!(&forth["not_priced"], &back["not_priced"]);
    }

    #[test]
    fn a_variant_that_states_a_capital_costs_exactly_that_much_more(
        baseline in yard(), set in yard(), rolling in rolling(), age in select(vec!["new", "existing"]), capital in 0.0..1e8,
    ) {
        let variants = json!([{"name": "plain", "set": set}, {"name": "stated", "set": set, "capital": capital}]);
        let result = light(&Scratch::new(), rolling, age, &baseline, variants);
        let more = |item: &str| result["variants"][1].mean(item) - result["variants"][0].mean(item);
        for (item, factor) in [("extra_capital", 1.0), ("net_present_value", -1.0), ("net_saving", -0.1), ("operating_saving", 0.0)] {
            assert_near(more(item), factor * capital, 1e-3);
        }
    }

    #[test]
    #[ignore = "slow"]
    fn each_crossing_holds_when_it_is_run_on_both_sides(
        seed in 1..1000u32, upkeeps in [-1e6..2e6, 1e5..1.5e6], wagons in 45..60u32, most in 52..60u32,
    ) {
        let scratch = Scratch::new();
        let variants = json!([
            {"name": "second", "set": {"hump.locomotives": 2}, "upkeep_per_year": upkeeps[0]},
            {"name": "faster", "set": {"hump.humping_speed_m_s": 1.9, "hump.push_km_h": 12}, "upkeep_per_year": upkeeps[1]},
        ]);
        let at = |trains: f64, further: Value| {
            let set = json!({"rolling": "norms", "forming.locomotives": 2, "traffic": {"trains_per_day": trains, "wagons_per_train": wagons},
                "run": {"days": 30, "replications": 6, "saturated_trains": 40, "seed": seed}});
            study_in(&scratch, json!({"rates": "uah-2012", "set": set, "trains_per_day": further, "variants": variants}))
        };
        let traffic = at(12.0, json!([most]))["by_traffic"].take();
        // Just outside what the study itself leaves to chance, at a traffic that it has not run.
        let sides = |crossing: &Value| [number(&crossing["within_chance"][0]) / 1.03, number(&crossing["within_chance"][1]) * 1.03];
        let is_alone = |all: &[Value], trains: f64| {
            (12.0..f64::from(most)).contains(&trains) && all.iter().all(|other| !(sides(other)[0] < trains && trains < sides(other)[1]))
        };
        // Crossings can be so close that the side of one lies beyond the next.
        let passed = |all: &[Value], trains: f64| all.iter().filter(|other| number(&other["between"][0]) < trains).count();
        let changes = items(&traffic["winner_changes"]);
        // The baseline cannot take the most traffic, so some scheme must take over from it, or lead all the way.
        prop_assert!(!changes.is_empty() || traffic["levels"][0]["best"] != "baseline");
        for change in changes {
            for trains in sides(change).into_iter().filter(|trains| is_alone(changes, *trains)) {
                let winner = changes[..passed(changes, trains)].last().map_or(&changes[0]["from"], |last| &last["to"]);
                let result = at(trains, json!([]));
                prop_assert!(&result["best"] == winner || items(&result["ties"]).contains(winner), "{change} at {trains}");
            }
        }
        for (index, paying) in items(&traffic["paying"]).iter().enumerate() {
            let crossings = items(&paying["crossings"]);
            for crossing in crossings.iter().filter(|crossing| crossing["trains_per_day"].is_number()) {
                for trains in sides(crossing).into_iter().filter(|trains| is_alone(crossings, *trains)) {
                    let should_pay = (paying["pays_at_least_traffic"] == true) == (passed(crossings, trains) % 2 == 0);
                    prop_assert_eq!(at(trains, json!([]))["variants"][index].mean("net_saving") > 0.0, should_pay, "{} at {}", crossing, trains);
                }
            }
        }
    }
}
