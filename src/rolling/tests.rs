use std::sync::Arc;

use proptest::prelude::*;

use super::route::{BeamKeys, PlanElement, Route, RouteKeys};
use super::*;
use crate::input::{Files, Kind};

const BOTH: [Integrator; 2] = [Integrator::Axle, Integrator::Averaged];

pub(crate) fn wagon(name: &str) -> Arc<WagonType> {
    let files = Files::default();
    files.wagon(&files.locate_argument(Some(Kind::Wagon), name).unwrap()).unwrap().value.clone()
}

pub(crate) fn gondolas(count: u32, mass_t: f64, basic_n_kn: f64) -> Cut {
    static GONDOLA: std::sync::LazyLock<Arc<WagonType>> = std::sync::LazyLock::new(|| wagon("gondola"));
    Cut::new(&GONDOLA, count, mass_t, basic_n_kn, 10.0).with_axles(&GONDOLA)
}

fn slope(gradient_permille: f64, zones: &[Zone]) -> Line {
    Line::sorting_track(&[Element { length_m: 5000.0, gradient_permille }], zones)
}

fn zone(kind: DeviceKind, at_m: f64, length_m: f64, count: u32, control_speed_m_s: f64) -> Zone {
    Zone { at_m, length_m, count, kind: Some(kind), control_speed_m_s: Some(control_speed_m_s) }
}

fn rolled(roll: &Roll, integrator: Integrator, from_m: f64, speed_m_s: f64, to_m: f64) -> Motion {
    let mut motion = Motion::new(from_m, speed_m_s);
    roll.advance(integrator, &mut motion, to_m, None);
    motion
}

#[track_caller]
fn assert_near(found: f64, expected: f64, within: f64) {
    assert!((found - expected).abs() <= within, "{found} is not {expected} ± {within}");
}

#[test]
fn on_an_even_slope_a_cut_decelerates_evenly() {
    let (cut, line) = (gondolas(1, 22.0, 4.5), slope(0.6, &[]));
    let deceleration = 9.81 / (1.0 + 0.42 * 4.0 / 22.0) * 3.9 / 1000.0;
    for integrator in BOTH {
        let end = rolled(&Roll::new(&line, &cut, &Air::NONE), integrator, 20.0, 4.0, 4000.0);
        assert_near(end.at_m - 20.0, 16.0 / (2.0 * deceleration), 1e-6);
        assert_near(end.time_s, 4.0 / deceleration, 1e-4);
    }
}

#[test]
fn in_still_air_the_speed_nears_its_limit_exponentially() {
    let (cut, line, air) = (gondolas(1, 22.0, 1.0), slope(3.0, &[]), Weather::default().air());
    let drag = 17.8 * 1.36 * 8.5 / (283.0 * 22.0);
    let square = 2.0 / drag + (1.0 - 2.0 / drag) * (-2.0 * cut.reduced_gravity() * drag * 800.0 / 1000.0).exp();
    for integrator in BOTH {
        assert_near(
            rolled(&Roll::new(&line, &cut, &air), integrator, 20.0, 1.0, 820.0).speed_m_s,
            square.sqrt(),
            0.002,
        );
    }
}

#[test]
fn air_resistance_follows_the_table_of_coefficients() {
    let (three, at) = (gondolas(3, 50.0, 1.0), |wind_m_s, wind_angle_deg| {
        Weather { temperature_c: -10.0, wind_m_s, wind_angle_deg }.air()
    });
    let expected = |coefficients: f64, square: f64| 17.8 * 8.5 * coefficients * square / (263.0 * 150.0);
    assert_near(air_resistance(&three, 4.0, &at(3.0, 0.0)), expected(1.36 + 2.0 * 0.5, 49.0), 1e-9);
    assert_near(air_resistance(&three, 2.0, &at(5.0, 180.0)), -expected(1.36 + 2.0 * 0.5, 9.0), 1e-9);
    // A side wind as fast as the cut comes at 45°: three quarters of the way from 30° to 50°.
    assert_near(air_resistance(&three, 4.0, &at(4.0, 90.0)), expected(1.2725 + 2.0 * 0.82, 32.0), 1e-9);
}

#[test]
fn snow_resistance_follows_the_table() {
    for (mass_t, temperature_c, expected) in
        [(25.0, -10.0, 0.2), (28.0, -35.0, 0.7), (50.0, -60.0, 2.0), (85.0, -10.0, 0.0), (22.0, 5.0, 0.0)]
    {
        assert_near(snow_resistance(mass_t, temperature_c), expected, 1e-12);
    }
}

#[test]
fn each_stroke_takes_or_gives_its_rated_energy() {
    let cut = gondolas(2, 80.0, 1.0);
    let cases = [
        (DeviceKind::Retarder, 1.5, 3.0, 1165.0),
        (DeviceKind::Retarder, 5.0, 6.0, 1570.0),
        (DeviceKind::Retarder, 5.0, 3.0, 20.0),
        (DeviceKind::Booster, 5.0, 3.0, -1150.0),
        (DeviceKind::Holder, 5.0, 3.0, 1165.0 - 1.5 * 405.0 / 3.5),
    ];
    for ((kind, control_m_s, speed_m_s, taken_j), integrator) in
        cases.into_iter().flat_map(|case| BOTH.map(|integrator| (case, integrator)))
    {
        let line = slope(1.0, &[zone(kind, 50.0, 10.0, 5, control_m_s)]);
        let end = rolled(&Roll::new(&line, &cut, &Air::NONE), integrator, 30.0, speed_m_s, 120.0);
        assert_near(500.0 * cut.inertia_t() * (speed_m_s.powi(2) - end.speed_m_s.powi(2)), 40.0 * taken_j, 1e-3);
        assert_near(end.boost_j, 40.0 * (-taken_j).max(0.0), 1e-3);
    }
}

#[test]
fn enough_devices_hold_a_cut_at_the_control_speed() {
    for (kind, gradient, cut) in
        [(DeviceKind::Retarder, 3.0, gondolas(1, 85.0, 0.5)), (DeviceKind::Booster, 0.6, gondolas(1, 85.0, 2.0))]
    {
        let line = slope(gradient, &[zone(kind, 0.0, 400.0, 240, 1.25)]);
        let speeds =
            BOTH.map(|integrator| rolled(&Roll::new(&line, &cut, &Air::NONE), integrator, 15.0, 1.0, 390.0).speed_m_s);
        assert_near(speeds[0], 1.25, 0.02);
        assert_eq!(speeds[1], 1.25);
    }
}

#[test]
fn the_four_published_points_of_density_against_gradient_hold() {
    let (very_bad, bad, good, very_good) =
        (gondolas(1, 22.0, 4.5), gondolas(1, 25.0, 4.0), gondolas(1, 70.0, 0.8), gondolas(1, 85.0, 0.5));
    let points = [
        (&very_bad, &very_good, DeviceKind::Retarder, 4.8, 0.77),
        (&bad, &very_good, DeviceKind::Retarder, 4.2, 0.67),
        (&bad, &good, DeviceKind::Retarder, 4.2, 0.49),
        (&very_bad, &very_good, DeviceKind::Booster, 1.33, 0.15),
    ];
    for (slow, fast, kind, published_permille, published_per_m) in points {
        let (gradient, per_m) = holding_point(slow, fast, Device::new(kind, 1.5));
        assert_near(gradient, published_permille, 0.05);
        assert_near(per_m, published_per_m, 0.01);
        // Rolled stroke by stroke on that track, neither runner gains or loses speed.
        let line = slope(gradient, &[zone(kind, 0.0, 4000.0, (4000.0 * per_m).round() as u32, 1.5)]);
        for (cut, speed_m_s) in [(slow, 1.2), (fast, 1.8)] {
            assert_near(
                rolled(&Roll::new(&line, cut, &Air::NONE), Integrator::Axle, 20.0, speed_m_s, 420.0).speed_m_s,
                speed_m_s,
                0.08,
            );
        }
    }
}

#[test]
fn a_curve_takes_speed_exponentially() {
    let plan = [(50.0, 0, 0.0), (80.0, 2, 30.0)].map(|(length_m, switches, angle)| PlanElement {
        length_m,
        switches: Some(switches),
        angle_deg: Some(angle),
        radius_m: None,
    });
    let route = Route::new(RouteKeys {
        profile: vec![Element { length_m: 300.0, gradient_permille: 1.0 }],
        plan: plan.to_vec(),
        ..RouteKeys::default()
    });
    let cut = gondolas(1, 60.0, 1.0);
    let expected = 5.0 * (-cut.reduced_gravity() * (2.0 * 0.56 + 30.0 * 0.23) / 1000.0).exp();
    for integrator in BOTH {
        assert_near(
            rolled(&Roll::new(&route.line, &cut, &Air::NONE), integrator, 20.0, 5.0, 200.0).speed_m_s,
            expected,
            1e-3,
        );
    }
}

proptest! {
    #![proptest_config(crate::seeded(100))]

    #[test]
    fn energy_is_conserved_from_level_to_level(
        elements in prop::collection::vec((15.0..60.0, -5.0..40.0), 1..6),
        (wagons, mass_t, rear_mass_t) in (1..6u32, 22.0..90.0, 22.0..90.0),
        (basic_n_kn, braking_m, radius_m) in (0.0..2.0, 0.0..1.0, 0.0..300.0f64),
    ) {
        let level = (150.0, 0.0);
        let profile: Vec<_> = [&[level], &elements[..], &[level]].concat().into_iter()
            .map(|(length_m, gradient_permille)| Element { length_m, gradient_permille }).collect();
        let beam = BeamKeys { name: "first".into(), at_m: 150.0, length_m: 12.0, ..BeamKeys::default() };
        let crest = Some(route::Crest { approach_permille: 0.0, approach_radius_m: 0.0, radius_m });
        let route = Route::new(RouteKeys { crest, profile, beam_retarders: vec![beam], ..RouteKeys::default() });
        let mut cut = gondolas(wagons, mass_t, basic_n_kn);
        cut.couple(&gondolas(1, rear_mass_t, 1.0));
        let mut roll = Roll::new(&route.line, &cut, &Air::NONE);
        roll.braking_m[0] = braking_m;
        let resistance = (f64::from(wagons) * mass_t * basic_n_kn + rear_mass_t) / cut.mass_t;
        let gained_m = (elements.iter().map(|(length_m, gradient)| length_m * gradient)
            .sum::<f64>() - resistance * (route.length_m - 100.0)) / 1000.0 - braking_m;
        for integrator in BOTH {
            let end = rolled(&roll, integrator, 100.0, 9.0, route.length_m);
            prop_assert!((cut.energy_height_m(end.speed_m_s) - cut.energy_height_m(9.0) - gained_m).abs() < 1e-6);
        }
    }
}

/// By the formula, and from the table that a yard uses.
fn airs_of(wind_m_s: f64, wind_angle_deg: f64) -> [Air; 2] {
    let weather = Weather { temperature_c: -5.0, wind_m_s, wind_angle_deg };
    [weather.air(), weather.tabulated_air()]
}

proptest! {
    #![proptest_config(crate::seeded(1500))]

    #[test]
    fn running_in_agrees_with_short_steps(
        (count, mass_t, basic_n_kn) in (1..8_u32, 22.0..90.0, 0.3..5.0),
        (first_permille, per_m, kind) in (0.0..4.0, prop::sample::select(vec![0.0, 0.1, 0.6]), prop::sample::select(vec![DeviceKind::Retarder, DeviceKind::Booster])),
        (wind_m_s, wind_angle_deg) in (prop::sample::select(vec![0.0, 1.0, 4.0, 8.0, 15.0]), 0.0..180.0),
        (speed_m_s, to_m) in (0.5..4.0, 130.0..890.0),
    ) {
        let profile = [(400.0, first_permille), (400.0, 0.6), (100.0, -2.0)].map(|(length_m, gradient_permille)| Element { length_m, gradient_permille });
        let line = Line::sorting_track(&profile, &[zone(kind, 0.0, 400.0, (400.0 * per_m) as u32, 1.4)]);
        let (cut, [air, tabulated_air]) = (gondolas(count, mass_t, basic_n_kn), airs_of(wind_m_s, wind_angle_deg));
        let (roll, mut fast) = (Roll::new(&line, &cut, &air), Motion::new(cut.length_m, speed_m_s));
        let (mut faster, mut fine) = (fast, fast);
        roll.run_in(Integrator::Averaged, &mut fast, to_m);
        Roll::new(&line, &cut, &tabulated_air).run_in(Integrator::Averaged, &mut faster, to_m);
        (1..=900).for_each(|metre| roll.advance(Integrator::Averaged, &mut fine, f64::from(metre).min(to_m), None));
        // Where a cut creeps to a stand, the place says little, so both are judged by the energy that is left.
        let left_m = |own: Motion| cut.energy_height_m(own.speed_m_s) - 1e-3 * (to_m - own.at_m);
        prop_assert!((left_m(fast) - left_m(fine)).abs() < 0.03, "{fast:?} {fine:?}");
        prop_assert!((left_m(faster) - left_m(fine)).abs() < 0.03, "{faster:?} {fine:?}");
    }

    #[test]
    fn a_tabulated_descent_agrees_with_a_computed_one(
        (count, mass_t, basic_n_kn) in (1..12_u32, 22.0..90.0, 0.3..4.0),
        (wind_m_s, wind_angle_deg) in (prop::sample::select(vec![0.0, 4.0]), 0.0..180.0),
        track in 0..24_usize,
    ) {
        static MEDIUM: std::sync::LazyLock<Arc<case::CaseModel>> = std::sync::LazyLock::new(|| {
            let files = Files::default();
            files.case(files.open(Kind::Case, "medium", [""; 0]).unwrap()).unwrap().value
        });
        let (route, cut, [air, tabulated_air]) = (&MEDIUM.routes[track], gondolas(count, mass_t, basic_n_kn), airs_of(wind_m_s, wind_angle_deg));
        let (mut tabulated, mut computed) = (Trace::default(), Trace::default());
        let pace = control::Pace::new(route, &gondolas(1, 22.0, 4.5), &air, 1.4, &mut computed);
        let tabulated_pace = control::Pace::tabulated(route, &gondolas(1, 22.0, 4.5), &tabulated_air, 1.4, &mut tabulated);
        for (one, other) in tabulated_pace.after_m_s.iter().zip(pace.after_m_s) {
            prop_assert!((one - other).abs() < 0.01, "{tabulated_pace:?} {pace:?}");
        }
        let control = control::Control { keys: &Default::default(), pace: &pace, air: &air, humping_speed_m_s: 1.4, wanted_m_s: 2.0, errors: Default::default() };
        let at_m = Roll::new(&route.line, &cut, &air).detach_m(Integrator::Averaged, 1.4, 100.0).unwrap();
        computed.0 = vec![Motion { time_s: at_m / 1.4, ..Motion::new(at_m, 1.4) }];
        let other = control.roll_on(route, &cut, &mut computed);
        for air in [&air, &tabulated_air] {
            let one = control::Control { air, ..control }.roll(route, &cut, &mut tabulated);
            prop_assert!((one.motion.speed_m_s - other.motion.speed_m_s).abs() < 0.01, "{one:?} {other:?}");
            prop_assert!((tabulated.time_s(200.0).unwrap() - computed.time_s(200.0).unwrap()).abs() < 0.1);
        }
    }
}
