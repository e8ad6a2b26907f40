//! Cash flows: renewals, growth, and the figures that a spreadsheet gets from them.

use serde_json::{Value, json};

use super::results::{faster_inspection, has_warning, study_in};
use crate::support::*;

fn column(scratch: &Scratch, variant: &str, name: &str) -> Vec<f64> {
    let rows = table(scratch.path("out/cash_flow.csv"));
    rows.iter().filter(|row| row.text("variant") == variant).map(|row| row.number(name)).collect()
}

/// A spreadsheet's year 0 plus the NPV of the rest.
fn present_value(net: &[f64], rate: f64) -> f64 {
    net.iter().zip(0..).map(|(net, year)| net / (1.0 + rate).powi(year)).sum()
}

fn cost(scratch: &Scratch, rows: &str, rates: &str, more: &[&str]) -> Value {
    let (table, rates) = (scratch.write("t.csv", rows), scratch.write("r.yaml", format!("format: 1\n{rates}")));
    json(&[&["cost", &table, "--rates", &rates, "--out", &scratch.path("out")], more].concat(), &[])
}

#[test]
fn an_asset_is_bought_again_when_its_life_ends_and_its_unused_part_is_credited() {
    let scratch = Scratch::new();
    let rows = "variant,other_upkeep_per_year,boosters,locomotives\nold,50,0,0\nnew,0,1,1";
    let rates = "life_years: 10\nbooster: {price: 80, life_years: 4}\nlocomotive: {price: 100, life_years: 40}";
    let new = &cost(&scratch, rows, rates, &[])["variants"][1];
    // The third booster has half its life left, and the locomotive three quarters.
    assert_eq!(column(&scratch, "new", "capital"), [180.0, 0.0, 0.0, 0.0, 80.0, 0.0, 0.0, 0.0, 80.0, 0.0, -115.0]);
    let net = column(&scratch, "new", "net");
    assert_near(number(&new["net_present_value"]), present_value(&net, 0.1), 1e-9);
    assert_near(present_value(&net, number(&new["internal_rate_of_return"])), 0.0, 1e-9);
    let paid_back = (0..=10).rfind(|&year| present_value(&net[..=year], 0.1) < 0.0).unwrap();
    assert_eq!(number(&new["discounted_payback_years"]).floor(), paid_back as f64);
}

#[test]
fn the_index_multiplies_every_price_and_the_answer_names_it_with_the_year() {
    let scratch = Scratch::new();
    let rows = "variant,damaged_per_1000,dwell_h,locomotive_hours_per_day,energy_kwh_per_day,boosters\nold,1,9,9,9,0\nnew,0,8,8,8,10";
    let rates = |more: &str| format!("extends: uah-2012\nwagons_per_day: 1000\n{more}");
    let [plain, raised] = ["", "index: 4.5"].map(|more| cost(&scratch, rows, &rates(more), &[]));
    assert!(scratch.read("out/report.html").contains("UAH (2012 × 4.5)") && raised["rates_year"] == 2012);
    for (item, value) in plain["variants"][1].as_object().unwrap().iter().skip(1) {
        let factor = if item.contains("year") || item.contains("rate") { 1.0 } else { 4.5 };
        assert_near(number(&raised["variants"][1][item]), factor * number(value), 1e-6);
    }
    assert_eq!(cost(&scratch, rows, &rates("currency: EUR"), &[])["rates_year"], Value::Null);
}

#[test]
fn with_growth_each_year_saves_what_its_own_traffic_does_until_the_baseline_is_at_its_limit() {
    let scratch = Scratch::new();
    let mut keys = faster_inspection(&scratch, 60_000.0);
    (keys["growth_per_year"], keys["variants"][0]["capital"]) = (json!(0.1), json!(300_000));
    keys["objective"] = json!({"metric": "net_present_value"});
    let result = study_in(&scratch, keys);
    let (faster, saving) = (&result["variants"][0], column(&scratch, "faster", "saving"));
    let trains = |year: usize| 16.0 * 1.1_f64.powi(year as i32 - 1);
    let load = |year: usize| result["baseline"].mean("yard_load") * trains(year) / 16.0;
    let limit_year = (1..).find(|&year| load(year) > 0.85).unwrap();
    assert_eq!(result["growth"]["baseline_limit_year"], limit_year);
    for (year, saving) in saving.iter().enumerate().skip(1) {
        let trains = trains(year.min(limit_year - 1));
        assert_near(saving + 60_000.0, 4015.0 * trains, 0.05 * 4015.0 * trains);
    }
    // It must save 90,000 a year, which takes 22.4 trains a day: year 4 has 21.3, and year 5 has 23.4.
    assert!(faster.mean("first_paying_year") == 5.0 && faster.mean("net_saving") < 0.0 && result["best"] == "faster");
    let net = column(&scratch, "faster", "net");
    assert_near(faster.mean("net_present_value"), present_value(&net, 0.1), 1e-6);
    assert_near(present_value(&net, faster.mean("internal_rate_of_return")), 0.0, 1e-6);
    assert!(has_warning(&result, "signs_differ_over_years"));
}

#[test]
fn the_year_to_build_for_allows_for_renewals() {
    // A locomotive that lasts one year of ten is bought nine times more. Undiscounted, that is 90 a year on its price of 100.
    let scratch = Scratch::new();
    let rates = "format: 1\ncapital_charge_per_year: 0.1\nlife_years: 10\ndiscount_rate: 0\nlocomotive: {price: 100, life_years: 1}";
    let rates = scratch.write("rates.yaml", rates);
    let table =
        scratch.write("variants.csv", "variant,locomotives,other_upkeep_per_year\nold,0,200\nshort,1,101\nenough,1,99");
    let result = json(&["cost", &table, "--rates", &rates], &[]);
    let year = |name: &str| &items(&result["variants"]).iter().find(|row| row["variant"] == name).unwrap()["first_paying_year"];
    assert!(year("short").is_null() && year("enough") == 1, "{result}");
}

#[test]
fn a_variant_that_the_growing_traffic_overloads_has_no_present_value() {
    let scratch = Scratch::new();
    let mut keys = faster_inspection(&scratch, 0.0);
    keys["growth_per_year"] = json!(0.2);
    keys["variants"] =
        json!([{"name": "slow", "set": {"receiving_park": {"inspection_crews": 1, "inspection_min": 60}}}]);
    let result = study_in(&scratch, keys);
    // One crew takes 24 trains a day: 19.2 in year 2 are a load of 0.8, and 23.04 in year 3 of 0.96.
    assert_eq!(result["growth"]["earlier_limits"], json!([{"variant": "slow", "year": 3}]));
    assert!(
        result["variants"][0]["metrics"]["net_present_value"]["mean"].is_null()
            && has_warning(&result, "earlier_limit")
    );

    let unpriced = scratch.write("unpriced.yaml", "format: 1\ngrowth_per_year: 0.1\nvary: {hump.locomotives: [2]}");
    assert_refused(&["study", &unpriced, "--out", &scratch.path("other")], &[], &["growth_per_year", "needs `rates`"]);
}

#[test]
fn a_best_variant_that_lasts_no_longer_than_the_baseline_is_named_with_one_that_does() {
    let scratch = Scratch::new();
    let mut keys = faster_inspection(&scratch, 0.0);
    let crews = |crews: u32| json!({"receiving_park": {"inspection_crews": crews, "inspection_min": 60}});
    (keys["growth_per_year"], keys["baseline"]) = (json!(0.2), crews(1));
    keys["variants"] = json!([
        {"name": "cheap", "set": crews(1), "upkeep_per_year": -1e6},
        {"name": "two", "set": crews(2), "upkeep_per_year": 1e6},
    ]);
    let result = study_in(&scratch, keys);
    // A crew is at its limit with 20.4 trains a day. Year 3 has 23.0, year 6 has 39.8 and year 7 has 47.8.
    let limits = json!([{"variant": "cheap", "year": 3}, {"variant": "two", "year": 7}]);
    assert!(result["best"] == "cheap" && result["growth"]["baseline_limit_year"] == 3);
    assert_eq!(result["growth"]["limit_years"], limits);
    assert!(has_warning(&result, "best_outlasted") && !has_warning(&result, "earlier_limit"));
}

#[test]
fn precision_narrows_a_present_value_that_has_growth_in_it() {
    let scratch = Scratch::new();
    let mut keys = faster_inspection(&scratch, 0.0);
    (keys["set"]["traffic"]["arrivals"], keys["set"]["run"]["days"]) = (json!("poisson"), json!(10));
    (keys["growth_per_year"], keys["objective"]) = (json!(0.3), json!({"metric": "net_present_value"}));
    let interval = |result: &Value| number(&result["variants"][0]["metrics"]["net_present_value"]["ci95"]);
    let wanted = interval(&study_in(&scratch, keys.clone())) / 8.0;
    keys["precision"] = json!({"ci95": wanted, "max_replications": 256});
    let result = study_in(&scratch, keys);
    assert!(interval(&result) <= wanted && !has_warning(&result, "precision"));
    assert_near(
        result["variants"][0].mean("net_present_value"),
        present_value(&column(&scratch, "faster", "net"), 0.1),
        1e-6,
    );
}

#[test]
fn by_a_payback_or_a_rate_of_return_the_baseline_beats_a_variant_that_loses_money() {
    // It saves 16 × 4015 = 64 240 a year, which over 20 years at 10% is worth 547 000.
    for metric in ["internal_rate_of_return", "payback_years", "discounted_payback_years"] {
        for (capital, best) in [(500_000, "faster"), (600_000, "baseline")] {
            let scratch = Scratch::new();
            let mut keys = faster_inspection(&scratch, 0.0);
            (keys["objective"], keys["variants"][0]["capital"]) = (json!({"metric": metric}), json!(capital));
            keys["set"]["run"]["days"] = json!(10);
            assert_eq!(study_in(&scratch, keys)["best"], best, "{metric} {capital}");
        }
    }
}
