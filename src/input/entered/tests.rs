use super::*;

fn read(language: Language, kind: Kind, path: &str, typed: &str) -> Result<Value, Fault> {
    let place = Place::at(kind, &Vec::from_iter(path.split('/'))).unwrap();
    Reader { language, currency: Some("UAH") }.read(typed, place)
}

#[test]
fn values_are_read_as_people_write_them() {
    use Kind::*;
    for (kind, path, typed, wanted) in [
        (Rates, "locomotive_hour", "12 000 – 15 000", json!({"min": 12000, "max": 15000})),
        (Rates, "locomotive_hour", "1 850,50 грн", json!(1850.5)),
        (Rates, "locomotive/price", "8-9,5 млн", json!({"min": 8_000_000, "max": 9_500_000})),
        (Rates, "discount_rate", "12%", json!(0.12)),
        (Rates, "capital_charge_per_year", "7 – 13 %", json!({"min": 0.07, "max": 0.13})),
        (Scenario, "hump/humping_speed_m_s", "5 км/год", json!(1.38889)),
        (Scenario, "hump/push_km_h", "1,5 м/с", json!(5.4)),
        (Scenario, "hump/push_m", "0,3 км", json!(300)),
        (Scenario, "hump/gap_min", "90 сек", json!(1.5)),
        (Scenario, "hump/approach_min", "10 ± 2", json!({"mean": 10, "cv": 0.2})),
        (Scenario, "hump/approach_min", "10 ± 35%", json!({"mean": 10, "cv": 0.35})),
        (Scenario, "hump/approach_min", "6; 7,5", json!({"observed": [6, 7.5]})),
        (Scenario, "weather/temperature_c", "−12 °C", json!(-12)),
        (Scenario, "sorting_park/gradient_permille", "1,225", json!(1.225)),
        (Scenario, "run/seed", "18446744073709551615", json!(u64::MAX)),
        (Scenario, "forming/trains/0/paths", "6.10, 18:40", json!(["06:10", "18:40"])),
        (Scenario, "forming/trains/0/days", "пн ср пт", json!(["mon", "wed", "fri"])),
        (Scenario, "forming/trains/0/destinations", "Кривий Ріг, Київ", json!(["Кривий Ріг", "Київ"])),
        (Scenario, "traffic/destinations/0/tracks", "1-3, 7", json!([1, 2, 3, 7])),
        (Scenario, "hump/early_approach", "так", json!(true)),
        (Case, "route/beam_retarders/0/retarder", "ВЗПГ-5", json!("VZPG-5")),
        (Case, "route/beam_retarders/0/retarder", "рнз 2", json!("RNZ-2")),
        (Case, "route/beam_retarders/0/name", "ПГП", json!("park")),
        (Case, "runners/0/runner", "ДП", json!("very_bad")),
        (Case, "runners/0/braking_m", "1ГП 0,9; ПГП 0,3", json!({"first": 0.9, "park": 0.3})),
        (Study, "variants/0/tune/hump.humping_speed_m_s", "3,6 – 7,2 км/год", json!({"min": 1, "max": 2})),
        (Study, "doubts/weather.temperature_c", "-20 – -5", json!({"min": -20, "max": -5})),
        (Study, "vary/hump.humping_speed_m_s", "3,6; 5,4; 7,2 км/год", json!([1, 1.5, 2])),
        (Study, "vary/hump.push_m", "0,2 – 0,3 км / 0,05", json!({"from": 200, "to": 300, "step": 50})),
        (
            Study,
            "vary/hump.humping_speed_m_s",
            "3 - 7 / 1 км/год",
            json!({"from": 0.833333, "to": 1.944445, "step": 0.277778}),
        ),
        (Study, "trains_per_day", "20,30,40", json!([20, 30, 40])),
        (Study, "trains_per_day", "22,5", json!([22.5])),
        (Scenario, "hump/approach_min", "0,5; 1 год", json!({"observed": [30, 60]})),
        (Rates, "locomotive_hour", "80; 90 тис", json!({"observed": [80_000, 90_000]})),
        (Rates, "locomotive_hour", "1850 грн/год", json!(1850)),
        (Rates, "skate_track_year", "90 тис грн/рік", json!(90_000)),
        (Scenario, "hump/approach_min", "1 год 30 хв", json!(90)),
        (Case, "route/plan/0/angle_deg", "4°43′48″", json!(4.73)),
        (Case, "route/plan/0/angle_deg", "6° 30'", json!(6.5)),
        (Study, "vary/hump.locomotives", "1; 2", json!([1, 2])),
        (Study, "vary/hump.push_m", "200 – 300 / 50", json!({"from": 200, "to": 300, "step": 50})),
    ] {
        assert_eq!(read(Language::Uk, kind, path, typed), Ok(wanted), "{path}: {typed}");
    }
}

#[test]
fn a_unit_of_something_else_and_a_figure_with_two_readings_are_refused() {
    let code = |language, kind, path, typed| read(language, kind, path, typed).unwrap_err().code();
    assert_eq!(code(Language::Uk, Kind::Scenario, "hump/push_m", "5 км/год"), "unit_does_not_fit");
    assert_eq!(code(Language::Uk, Kind::Rates, "wagon_hour", "12 $"), "unit_does_not_fit");
    assert_eq!(code(Language::Uk, Kind::Rates, "wagon_hour", "12%"), "unit_does_not_fit");
    assert_eq!(code(Language::Uk, Kind::Rates, "skate_track_year", "12 грн/год"), "unit_does_not_fit");
    assert_eq!(code(Language::Ru, Kind::Rates, "wagon_hour", "12 грн/год"), "unit_does_not_fit");
    assert_eq!(code(Language::En, Kind::Scenario, "hump/gap_min", "5 min 2 min"), "unit_does_not_fit");
    assert_eq!(code(Language::En, Kind::Rates, "wagon_hour", "1,200"), "ambiguous_number");
    assert_eq!(code(Language::Uk, Kind::Rates, "wagon_hour", "120.500"), "ambiguous_number");
    assert_eq!(code(Language::Uk, Kind::Rates, "wagon_hour", "120,000"), "ambiguous_number");
    assert_eq!(code(Language::Uk, Kind::Rates, "booster/upkeep_per_year", "5"), "needs_whole_percentage");
    assert_eq!(code(Language::Uk, Kind::Scenario, "traffic/scale", "+20%"), "needs_whole_percentage");
    assert_eq!(code(Language::Uk, Kind::Study, "trains_per_day", "20,30"), "one_figure_or_two");
    assert_eq!(code(Language::En, Kind::Scenario, "hump/push_m", "200 – 300"), "not_a_number");
}
