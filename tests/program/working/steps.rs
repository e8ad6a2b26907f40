//! Which figures each command explains. `support::json` has recomputed every step.

use serde_json::{Value, json};

use crate::support::*;

#[track_caller]
fn assert_explains(result: &Value, pointers: &str) {
    for pointer in pointers.split_whitespace() {
        assert!(items(&result["working"]).iter().any(|step| step["explains"] == pointer), "{pointer}");
    }
}

#[track_caller]
fn step<'a>(result: &'a Value, symbol: &str) -> &'a Value {
    items(&result["working"]).iter().find(|step| step["symbol"] == symbol).unwrap_or_else(|| panic!("no {symbol}"))
}

#[test]
fn a_design_shows_its_heights_profile_power_and_capacity() {
    let result = json(&["design", "hump-brief"], &["winter.min_temperature_c=-24.3217"]);
    assert_explains(
        &result,
        "/tenth_year_wagons_per_day /design_temperature_c /heights/light_wagon_losses/0/air_m \
         /heights/very_bad_losses/3/snow_m /heights/design_m /heights/technological_m /heights/statistical_m \
         /heights/weather_balanced_m /heights/constructive_height_m /profile/0/gradient_permille \
         /profile/3/gradient_permille /height_m /braking/total_needed_m /braking/descent/1/needed_m \
         /braking/descent/0/count /braking/park/power_m /check/max_humping_speed_m_s /capacity/load",
    );
    // A 25 t wagon on four axles, at 1.4 m/s: g′ = 9.81·25/26.68, and h₀ = 1.96/(2g′).
    assert_near(number(&step(&result, "g_r")["result"]), 9.192, 0.0005);
    assert_near(number(&step(&result, "h_0")["result"]), 0.1066, 0.00005);
    assert!(step(&result, "t_interval")["remark"].as_str().unwrap().contains("22, of 900"));
    assert_eq!(step(&result, "h_leaving")["source"], "simulation");
    // 356 kN over 4123 t, less 28/25 and 0.5.
    assert_near(number(&step(&result, "i_start")["result"]), 7.182, 0.001);
}

#[test]
fn a_special_hump_shows_what_its_park_position_is_sized_for() {
    let result = json(&["design", "hump-brief"], &["descent=point_retarders"]);
    assert_eq!(step(&result, "h_control")["result"], result["braking"]["park"]["needed_m"]);
    assert_explains(&result, "/point_retarders");
}

#[test]
fn a_design_that_fails_says_so_first_and_falling_traffic_is_warned_of() {
    let ended = output(&["design", "hump-brief"], &["height_m=2.2", "growth_per_year=-0.05"]);
    let said = String::from_utf8_lossy(&ended.stdout);
    assert!(said.lines().next().unwrap().contains("fails") && said.contains("The traffic falls"), "{said}");
}

#[test]
fn a_check_shows_each_reserve_and_a_hand_table_that_balances() {
    for method in ["axle", "tabular"] {
        let result = json(&["check", "hump-case"], &[&format!("method={method}"), "check.random_cuts=0"]);
        assert_explains(
            &result,
            "/sections/0/orders/0/crest_interval_s /sections/4/orders/1/reserve_s /max_humping_speed_m_s \
             /hand_method/1/totals/braking_m",
        );
        let (table, totals) = (&result["hand_method"][0], &result["hand_method"][0]["totals"]);
        // The case has three switches of 4.73°, and 71 m of curves of 200 m.
        assert_near(number(&totals["switches"]), 3.0, 1e-9);
        assert_near(number(&totals["angle_deg"]), 3.0 * 4.73 + (71.0_f64 / 200.0).to_degrees(), 1e-9);
        assert_explains(&result, &format!("/hand_method/0/rows/{}/height_m", items(&table["rows"]).len() - 1));
    }
}

#[test]
fn the_file_of_the_hand_table_has_no_totals_among_its_rows() {
    let scratch = Scratch::new();
    let result = json(&["check", "hump-case", "--out", &scratch.path("")], &["check.random_cuts=0"]);
    let rows: usize = items(&result["hand_method"]).iter().map(|table| items(&table["rows"]).len()).sum();
    assert_eq!(scratch.read("hand_method.csv").lines().count(), 1 + rows);
}

#[test]
fn a_route_that_ends_before_the_runner_stops_says_that_its_reach_is_longer() {
    let route = "route={design_point_m: 100, profile: [{length_m: 100, gradient_permille: 25}]}";
    let scratch = Scratch::new();
    let case = scratch.write("case.yaml", "format: 1\nweather: {temperature_c: -10, wind_m_s: 2, wind_angle_deg: 0}");
    assert!(printed(&["check", &case], &[route]).contains("still rolls"));
}

#[test]
fn a_run_shows_the_published_norms_of_the_reference_yard() {
    let result = json(&["run"], &[SHORT, "rolling=norms", "forming.transfer_min=null"]);
    // The last is 2·((2.44 + 5.5)/6 + 4.2) + 2·(2.44/6 + 4.2).
    for (symbol, minutes) in [
        ("t_approach", 6.46),
        ("t_push", 3.0),
        ("t_no_hump", 2.4),
        ("t_trimming", 3.3),
        ("t_forming", 6.37),
        ("t_transfer", 20.26),
    ] {
        assert_near(number(&step(&result, symbol)["result"]), minutes, 0.005);
    }
    assert_near(number(&step(&result, "t_humping")["result"]), 9.27, 0.1);
    let metrics =
        "hump_interval_min handbook_capacity_wagons_per_day handbook_hump_load hump_load tail_load crew_load yard_load";
    metrics.split(' ').for_each(|metric| assert_explains(&result, &format!("/metrics/{metric}/mean")));
}

#[test]
fn a_train_that_is_limited_by_mass_has_its_wagons_worked_out() {
    let result = json(&["run"], &[SHORT, "rolling=norms", "forming={train_mass_t: 2000, train_length_m: 850}"]);
    assert_eq!(step(&result, "m_out")["formula"], "min(min(m_count, m_length), m_mass)");
    assert_eq!(step(&result, "m_out")["result"], step(&result, "m_mass")["result"]);
}

#[test]
fn the_full_train_is_the_one_that_the_station_forms() {
    let named = "forming.trains=[{name: A, destinations: [a], wagons_per_train: 30}, {name: B, destinations: [b]}]";
    let destinations = "traffic.destinations=[{name: a, share: 0.5}, {name: b, share: 0.5}]";
    let short_tracks = ["forming.wagons_per_train=60", "departure_park.length_m=700"];
    // Half the wagons in trains of 30 and half in 55: 2 / (1/30 + 1/55).
    for (set, wagons) in [([named, destinations], 38.82), (short_tracks, 700.0 / 13.915)] {
        let result = json(&["run"], &[&[SHORT, "rolling=norms"], &set[..]].concat());
        assert_near(number(&step(&result, "m_out")["result"]), wagons, 0.01);
        assert_near(result.mean("outbound_wagons_per_train"), wagons, 1.0);
    }
}

#[test]
fn capacity_shows_each_count_of_locomotives_and_the_recommended_loads() {
    let result = json(&["capacity", NORMS, "--locomotives", "1,2", "--traffic", "30"], &[SHORT]);
    assert_explains(
        &result,
        "/rows/0/cycle/interval_min /rows/1/metrics/hump_load/mean /with_recommended/metrics/tail_load/mean",
    );
}

#[test]
fn cost_shows_each_item_of_the_best_variant_with_and_without_renewals() {
    let scratch = Scratch::new();
    let table = "variant,damaged_per_1000,dwell_h,locomotive_hours_per_day,point_retarders,locomotives,other_capital\n\
                 as is,0.9,11,40,0,3,0\nworse,1.5,12,40,0,3,0\ngentler,0.2,10.5,36,400,2,50000";
    let table = scratch.write("variants.csv", table);
    for (flags, life) in [(&[][..], "null"), (&["--existing"], "7")] {
        let set = [
            "wagons_per_day=3000",
            "locomotive_crew_hour=30",
            "index=2",
            "damaged_wagon={fleet: null, repair_h: 24, wagon_price: 365}",
            &format!("point_retarder.life_years={life}"),
        ];
        let result = json(&[&["cost", &table, "--rates", "uah-2012"], flags].concat(), &set);
        let explained = "damage_saving dwell_saving shunting_saving staff_saving operating_saving extra_capital extra_upkeep \
                         capital_charge net_saving payback_years net_present_value";
        explained.split_whitespace().for_each(|item| assert_explains(&result, &format!("/variants/2/{item}")));
        assert_eq!(step(&result, "c_drivers")["values"], json!({"k_index": 2.0, "c_listed": 30.0}));
        let units = ["c_fleet", "c_damage"].map(|symbol| step(&result, symbol)["unit"].as_str().unwrap());
        assert_eq!(units.map(|unit| unit.contains('×')), [false, true]);
    }
}

#[test]
fn a_study_shows_its_money_with_growth_and_against_an_overloaded_baseline() {
    let scratch = Scratch::new();
    for (trains, growth, explained) in [(45, 0.05, "net_present_value"), (70, 0.0, "yearly_cost")] {
        let rates = scratch.write("rates.yaml", "format: 1\nextends: uah-2012\nlife_years: 3");
        let set =
            json!({"traffic.trains_per_day": trains, "run": {"days": 10, "replications": 2, "saturated_trains": 60}});
        let study = json!({
            "format": 1, "scenario": std::fs::canonicalize(NORMS).unwrap(), "rates": rates, "growth_per_year": growth, "yard": "existing",
            "set": set, "baseline": {"hump.locomotives": 1, "forming.locomotives": 3},
            "variants": [{"name": "two", "set": {"hump.locomotives": 2, "forming.locomotives": 3}}],
        });
        let out = scratch.path(explained);
        let result = json(&["study", &scratch.write("study.yaml", study.to_string()), "--out", &out], &[]);
        assert_explains(&result, &format!("/variants/0/metrics/{explained}/mean"));
        if explained == "yearly_cost" {
            let capital = items(&result["working"]).iter().rfind(|step| step["chapter"] == "capital").unwrap();
            assert_eq!(capital["result"], step(&result, "C_year")["values"]["K_charged"]);
        }
    }
}
