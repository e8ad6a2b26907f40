//! `cost` against the published comparison and closed forms.

use crate::support::*;

#[test]
fn the_published_savings_are_reproduced_and_the_net_best_is_sparser() {
    let result = json(
        &["cost", "tests/reference/economics/variants.csv", "--rates", "tests/reference/economics/rates.yaml"],
        &[],
    );
    let (variants, published) = (items(&result["variants"]), table("tests/reference/economics/variants.expected.csv"));
    assert_eq!((variants.len(), published.len()), (77, 77));
    for (variant, row) in variants.iter().zip(&published) {
        assert_eq!(variant["variant"], row.text("variant"));
        assert_near(number(&variant["operating_saving"]), row.number("operating_saving"), 10_000.0);
    }
    assert_eq!(result["best"], "i=3 r=0.5");
    assert_near(number(&variants[60]["net_saving"]), 23.5e6, 0.05e6);
    let words = ["cost", "tests/reference/economics/variants.csv", "--rates", "tests/reference/economics/rates.yaml"];
    assert_eq!(json(&words, &["point_retarder.price=3636"])["best"], "i=2.5 r=0.3");
}

#[test]
fn a_combined_hump_in_place_of_six_beam_retarders_saves_3_72() {
    let scratch = Scratch::new();
    let variants = scratch.write(
        "variants.csv",
        "variant,beam_retarders,other_capital,other_upkeep_per_year\ncombined,0,20,1.48\nstandard,6,0,-",
    );
    let rates = scratch.write(
        "rates.yaml",
        "format: 1\ncapital_charge_per_year: 0.1\nbeam_retarder: {price: 2, upkeep_per_year: 0.5}",
    );
    assert_near(
        number(
            &json(&["cost", &variants, "--rates", &rates, "--baseline", "standard"], &[])["variants"][0]["net_saving"],
        ),
        3.72,
        1e-9,
    );
}

#[test]
fn every_item_follows_its_formula() {
    let scratch = Scratch::new();
    let header =
        "variant,damaged_per_1000,dwell_h,locomotive_hours_per_day,energy_kwh_per_day,point_retarders,earthworks_m3";
    let variants = scratch.write("variants.csv", format!("{header}\nold,2,10,20,100,0,0\nnew,1.5,9,18,150,1000,500"));
    let rates = "format: 1\nwagons_per_day: 1000\nwagon_hour: 2\nlocomotive_hour: 50\nenergy: {kwh: 3}\ncapital_charge_per_year: 0.12\nlife_years: 10\ndiscount_rate: 0.08\n\
                 damaged_wagon: {repair: 1000, repair_h: 87.6, wagon_price: 20000, cargo_value: 50000, cargo_interest_per_year: 0.1}\npoint_retarder: {price: 900, upkeep_per_year: 0.05}";
    let words = ["cost", &variants, "--rates", &scratch.write("rates.yaml", rates)];
    let result = json(&words, &[]);
    let (damage, dwell, shunting, energy) =
        (365.0 * 0.5 * (1000.0 + 200.0 + 50.0), 365.0 * 2000.0, 365.0 * 100.0, -365.0 * 150.0);
    let yearly = damage + dwell + shunting + energy - 45_000.0;
    let expected = [
        ("damage_saving", damage),
        ("dwell_saving", dwell),
        ("shunting_saving", shunting),
        ("energy_saving", energy),
        ("net_saving", yearly - 108_000.0),
        ("payback_years", 900_000.0 / yearly),
        ("net_present_value", yearly * (1.0 - 1.08_f64.powi(-10)) / 0.08 - 900_000.0),
    ];
    expected.into_iter().for_each(|(item, value)| assert_near(number(&result["variants"][1][item]), value, 1e-6));
    assert_eq!(result["not_priced"], serde_json::json!(["earthworks"]));
    let at_break_even = json(&words, &[&format!("point_retarder.price={}", result["variants"][1]["break_even_price"])]);
    assert_near(number(&at_break_even["variants"][1]["net_saving"]), 0.0, 1e-6);
    let dearer = items(&result["sensitivity"])
        .iter()
        .find(|own| own["rate"] == "point_retarder" && own["factor"] == 2.0)
        .unwrap();
    assert_near(number(&dearer["winner_net_saving"]), yearly - 108_000.0 - 153_000.0, 1e-6);
}
