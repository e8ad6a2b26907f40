//! Nothing that a variant builds, hires or runs is free, and the answer claims no more than was computed.

use proptest::prelude::*;

use super::results::study;
use crate::support::*;

const BUSY: &str = "set: {rolling: norms, traffic.trains_per_day: 40, forming.locomotives: 2}";
/// A change, the rates that price it, and what it costs a year where each of those is 1.
const ADDITIONS: [(&str, &[&str], f64); 8] = [
    ("receiving_park.tracks: 8", &["receiving_track", "track_m"], 2.0 + 1700.0),
    ("sorting_park.tracks: 25", &["sorting_track", "track_m"], 3.0 + 2700.0),
    ("sorting_park.length_m: 1000", &["track_m"], 2200.0),
    ("receiving_park.inspection_crews: 5", &["crew_hour"], 3.0 * 8760.0),
    ("hump.push_tracks: 3", &["push_track"], 1.0),
    ("hump.descent_tracks: 2", &["descent_track"], 1.0),
    ("forming.locomotives: 3", &["locomotive_crew_hour"], 8760.0),
    ("forming.wagons_per_train: 25", &["outbound_train"], 365.0 * (2200.0 / 25.0 - 40.0)),
];

fn answer(keys: &str) -> String {
    let scratch = Scratch::new();
    let file = scratch.write("study.yaml", format!("format: 1\nrates: uah-2012\n{keys}"));
    printed(&["study", &file, "--out", &scratch.path("out")], &[SHORT]).replace('\n', " ")
}

#[test]
#[ignore = "slow"]
fn what_a_variant_adds_is_priced_or_named_in_the_answer() {
    let scratch = Scratch::new();
    for (change, rates, cost) in ADDITIONS {
        let variant = format!("{BUSY}\nvariants: [{{name: more, set: {{{change}}}}}]");
        let said = answer(&variant);
        let named = said
            .split(if said.starts_with("The baseline is best") { "count as free: " } else { "what has no rate: " })
            .nth(1)
            .unwrap()
            .split('.')
            .next()
            .unwrap();
        assert_eq!(named, format!("`{}`", rates.join("`, `")), "{said}");
        let price = |rate: &&str| format!("{rate}: {}\n", if rate.contains("track") { "{price: 1}" } else { "1" });
        let file = scratch.write(
            "rates.yaml",
            format!("format: 1\ncapital_charge_per_year: 1\n{}", rates.iter().map(price).collect::<String>()),
        );
        assert_near(study(&format!("rates: {file}\n{variant}"), &[SHORT]).1[0].number("net_saving"), -cost, 1e-6);
    }
}

#[test]
fn wagons_that_roll_twice_can_be_damaged_twice() {
    let fast = "set: {rolling: whole_route, hump.humping_speed_m_s: 3.2, forming.locomotives: 3}";
    let keys = format!("rates: uah-2012\n{fast}\nvariants: [{{name: no damage, set: {{damage.scale: 0}}}}]");
    let (result, rows) = study(&keys, &[SHORT, "run.replications=1"]);
    let (again, damaged) = (result["baseline"].mean("rehumped_share"), result["baseline"].mean("damaged_per_1000"));
    assert!(again > 0.1);
    assert_near(rows[0].number("damage_saving"), 365.0 * 1.21 * (1.0 + again) * damaged * 24_951.1, 1.0);
}

#[test]
fn the_load_limit_holds_for_every_resource() {
    let changes = [
        "forming: {locomotives: 1, transfer_min: 27}",
        "receiving_park: {inspection_crews: 1, inspection_min: 33}",
        "receiving_park: {tracks: 1, inspection_min: 12}",
    ];
    for change in changes {
        let (_, rows) = study(
            &format!("{BUSY}\nvariants: [{{name: less, set: {{{change}}}}}]"),
            &["run={days: 60, replications: 2}"],
        );
        assert!(rows[0].number("hump_load") < 0.7 && rows[0].text("status") == "over_load_limit", "{change}");
    }
}

#[test]
fn against_an_overloaded_baseline_variants_are_ranked_among_themselves() {
    let keys =
        "set: {rolling: norms, traffic.trains_per_day: 66, forming.locomotives: 3}\nvary: {hump.locomotives: [3, 2]}";
    let (result, rows) = study(&format!("rates: uah-2012\n{keys}"), &[SHORT]);
    assert!(
        rows.iter().all(|row| row
            .maybe("net_saving")
            .or(row.maybe("dwell_saving"))
            .or(row.maybe("payback_years"))
            .is_none())
    );
    assert_eq!(result["best"], "locomotives=2");
    // The third locomotive gains next to nothing, and costs its upkeep and capital charge.
    assert_near(rows[0].number("yearly_cost") - rows[1].number("yearly_cost"), 0.2 * 8e6, 1e6);
    assert!(answer(keys).starts_with("The baseline is overloaded, so no saving"));
}

#[test]
fn a_change_between_two_traffics_is_not_said_to_hold_at_the_first() {
    let said =
        answer("set: {rolling: norms}\ntrains_per_day: [90]\nvariants: [{name: two, set: {hump.locomotives: 2}}]");
    let gap = said.split("from somewhere between ").last().unwrap().split(", none").next().unwrap();
    let ends: Vec<f64> = gap.split(" and ").map(|end| end.parse().unwrap()).collect();
    assert!(22.0 < ends[0] && ends[0] < ends[1] && ends[1] <= 1.04 * ends[0], "{said}");
}

#[test]
fn a_winner_by_dwell_is_not_said_to_withstand_the_rates() {
    let said = answer("set: {rolling: norms}\nobjective: {metric: yard_dwell_h}\nvary: {hump.locomotives: [1, 2]}");
    assert!(
        said.contains("locomotives=2") && said.contains("more than the baseline") && !said.contains("stays best"),
        "{said}"
    );
}

#[test]
fn a_study_passes_on_what_run_would_warn_of() {
    let warnings = |keys: &str| study(keys, &[SHORT]).0["warnings"].to_string();
    assert!(warnings("set: {rolling: norms}\nvary: {traffic.trains_per_day: [22, 3]}").contains("warm-up is short"));
    assert!(
        warnings("set: {rolling: norms}\nvary: {traffic.wagons_per_train: [55, 80]}")
            .contains("receiving_park.length_m")
    );
    let (busy, _) = study("set: {rolling: norms}\nvary: {traffic.trains_per_day: [200]}", &[SHORT]);
    assert!(items(&busy["warning_codes"]).contains(&"yard_load".into()));
    let (result, rows) =
        study("rates: uah-2012\nset: {rolling: whole_route}\nvary: {sorting_park.tracks: [25]}", &[SHORT]);
    assert!(
        result["warnings"].to_string().contains("`large`, not the baseline's `medium`")
            && rows[0].number("extra_capital") > 1e6
    );
    assert_eq!(json(&["run"], &[SHORT, "rolling=whole_route", "sorting_park.tracks=25"])["hump_design"], "large");
}

#[test]
fn a_warning_that_several_variants_have_names_the_best_of_them() {
    let keys = "set: {rolling: norms}\nobjective: {metric: station_dwell_h}\nvariants:\n  \
                - {name: loser, set: {traffic.trains_per_day: 3, forming.transfer_min: 120}}\n  \
                - {name: winner, set: {traffic.trains_per_day: 3, forming.transfer_min: 5}}";
    let (result, _) = study(keys, &[SHORT]);
    assert!(result["best"] == "winner" && result["warnings"].to_string().contains("In “winner” (variants like it: 2)"));
}

#[test]
fn a_table_of_boosters_buys_their_air_and_a_rate_with_no_sum_is_named() {
    let scratch = Scratch::new();
    let table = scratch.write("variants.csv", "variant,boosters,locomotives,energy_kwh_per_day\nold,0,1,0\nnew,5,2,9");
    let rates = "format: 1\ncapital_charge_per_year: 0.1\nbooster: {price: 10}\nair_supply: {price: 1000}\nsnow_track_year: 1\n\
                 locomotive: {upkeep_per_year: 0.03}\nenergy: {booster_kwh_per_mj: 2}";
    let result = json(&["cost", &table, "--rates", &scratch.write("rates.yaml", rates)], &[]);
    assert_eq!(result["variants"][1]["extra_capital"], 1050.0);
    assert_eq!(result["not_priced"], serde_json::json!(["energy", "locomotive_crew_hour", "locomotive"]));
    assert!(items(&result["warning_codes"]).contains(&"track_rates_left_out".into()));
}

#[test]
fn the_baselines_own_capital_in_a_yard_that_stands_is_said_to_be_kept() {
    let scratch = Scratch::new();
    let table = scratch.write("variants.csv", "variant,other_capital\nold,500\nnew,450");
    let codes = |flags: &[&str]| {
        json(&[&["cost", &table, "--rates", "uah-2012"], flags].concat(), &[])["warning_codes"].to_string()
    };
    assert!(codes(&["--existing"]).contains("other_capital_kept") && !codes(&[]).contains("other_capital_kept"));
}

#[test]
fn a_saving_and_a_present_value_of_different_signs_are_explained() {
    let scratch = Scratch::new();
    let table = scratch.write("variants.csv", "variant,other_capital,other_upkeep_per_year\nold,0,13\nnew,100,0");
    let rates = scratch.write("rates.yaml", "format: 1\ncapital_charge_per_year: 0.15");
    let warnings = json(&["cost", &table, "--rates", &rates], &[])["warnings"].to_string();
    assert!(warnings.contains("charges 15.0%") && warnings.contains("come to 11.7%"), "{warnings}");
}

proptest! {
    #![proptest_config(seeded(8))]

    #[test]
    fn a_variant_equal_to_its_baseline_saves_nothing_and_one_with_more_is_not_free(yard in crate::yard::relations::yard(), more in 0..7usize) {
        let key = ["receiving_park.tracks", "receiving_park.inspection_crews", "hump.push_tracks", "hump.locomotives", "forming.locomotives", "sorting_park.tracks", "sorting_park.length_m"][more];
        let variants = format!("variants: [{{name: same}}, {{name: more, set: {{{key}: {}}}}}]", if more == 6 { 2000 } else { 16 });
        let set: Vec<&str> = yard.iter().map(String::as_str).chain([SHORT, "traffic.trains_per_day=6"]).collect();
        let (result, rows) = study(&format!("rates: uah-2012\n{variants}"), &set);
        prop_assert_eq!((rows[0].number("net_saving"), rows[0].number("net_present_value")), (0.0, 0.0));
        prop_assert!(rows[1].number("extra_capital") > 0.0 || !items(&result["not_priced"]).is_empty());
    }
}
