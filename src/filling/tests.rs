use proptest::prelude::*;

use super::*;
use crate::rolling::tests::gondolas;
use crate::rolling::{Air, Element, Integrator};
use crate::stats::{Purpose, Seed};

fn level_track(push_through: bool) -> TrackDesign {
    TrackDesign::new(
        &ParkKeys {
            push_through,
            profile: vec![Element { length_m: 900.0, gradient_permille: 0.0 }],
            ..ParkKeys::default()
        },
        &Damage::default(),
    )
}

#[test]
fn struck_wagons_roll_on_as_far_as_their_shared_momentum_takes_them() {
    let (standing, moving) = (gondolas(2, 30.0, 2.0), gondolas(1, 80.0, 2.0));
    for push_through in [true, false] {
        let (design, mut track) = (level_track(push_through), Track::new(900.0));
        assert!(track.receive(&design, &standing, (&Air::NONE, &Luck::default()), 2.0, None).coupling_m_s.is_none());
        let before = track.standing()[0];
        let speed_m_s =
            track.receive(&design, &moving, (&Air::NONE, &Luck::default()), 3.0, None).coupling_m_s.unwrap();
        assert!((speed_m_s.powi(2) - (9.0 - 2.0 * 9.81 * 80.0 / 81.68 * 0.002 * (before.from_m - 13.92))).abs() < 1e-9);
        let joint_m_s = speed_m_s * 81.68 / (81.68 + 63.36);
        let moved_m = if push_through { 0.5 * 145.04 * joint_m_s.powi(2) / (140.0 * 9.81 * 0.002) } else { 0.0 };
        assert!((track.standing()[0].to_m - before.to_m - moved_m).abs() < 1e-6);
    }
}

#[test]
fn aimed_release_with_no_errors_arrives_at_the_speed_aimed_for() {
    let (design, air) = (
        TrackDesign::new(&ParkKeys::default(), &Damage::default()),
        crate::rolling::Weather { wind_m_s: 3.0, ..Default::default() }.air(),
    );
    for cut in [gondolas(1, 22.0, 1.8), gondolas(4, 85.0, 0.9)] {
        let mut track = Track::new(900.0);
        track.stack(550.0);
        let wanted_m_s = design.wanted_speed_m_s(&cut, &air, &Luck::default(), track.free_m());
        let speed_m_s = track.receive(&design, &cut, (&air, &Luck::default()), wanted_m_s, None).coupling_m_s.unwrap();
        assert!((speed_m_s - 1.4).abs() < 0.08, "{speed_m_s}");
    }
}

#[test]
fn in_winds_up_to_8_m_s_a_cut_rolled_axle_by_axle_arrives_with_the_energy_aimed_for() {
    let mut keys = ParkKeys { integrator: Integrator::Axle, ..ParkKeys::default() };
    keys.park_retarder.max_exit_speed_m_s = 10.0;
    let (design, no_errors, mut tried) = (TrackDesign::new(&keys, &Damage::default()), Luck::default(), 0);
    let wagon = crate::rolling::tests::wagon("gondola");
    for (count, mass_t, basic_n_kn) in [(1, 22.0, 1.8), (3, 22.0, 1.5), (1, 60.0, 1.4), (4, 85.0, 0.9)] {
        let cut = crate::rolling::Cut::new(&wagon, count, mass_t, basic_n_kn, 10.0).with_axles(&wagon);
        for (wind_m_s, tens_deg) in [1.0, 4.0, 8.0].into_iter().flat_map(|wind| (0..=18).map(move |tens| (wind, tens)))
        {
            let weather =
                crate::rolling::Weather { temperature_c: 10.0, wind_m_s, wind_angle_deg: f64::from(10 * tens_deg) };
            for free_m in [120.0, 390.0] {
                let wanted_m_s = design.wanted_speed_m_s(&cut, &weather.tabulated_air(), &no_errors, free_m);
                if wanted_m_s > keys.park_retarder.min_exit_speed_m_s {
                    let (end, _) = design.run_in(&cut, &weather.air(), &no_errors, wanted_m_s, free_m);
                    let missed_m = cut.energy_height_m(end.speed_m_s) - cut.energy_height_m(1.4);
                    // 12 mm is 0.08 m/s at the speed aimed for. A start higher than a metre may miss by that share.
                    let allowed_m = 0.012 * cut.energy_height_m(wanted_m_s).max(1.0);
                    assert!(missed_m.abs() < allowed_m, "{count} of {mass_t} t, {weather:?}, {free_m} m: {missed_m}");
                    tried += 1;
                }
            }
        }
    }
    assert!(tried > 400, "{tried}");
}

#[test]
fn the_published_coupling_counts_give_the_published_damage() {
    let rows = |table: &'static str| table.lines().skip(1).map(|line| line.split(',').collect::<Vec<_>>());
    let counts = rows(include_str!("../../tests/reference/filling/retarders.expected.csv"));
    let pairs: Vec<_> = counts.zip(rows(include_str!("../../tests/reference/economics/variants.csv"))).collect();
    assert_eq!(pairs.len(), 77);
    for (counts, published) in pairs {
        let mut tally = Tally::default();
        // Each band's fastest coupling, to test where the bands end. The table is per 1000 cuts, of 10,000.
        let speeds = [1.4, 1.95, 2.5, 2.51]
            .into_iter()
            .zip(&counts[2..6])
            .flat_map(|(speed_m_s, count)| std::iter::repeat_n(Some(speed_m_s), count.parse().unwrap()));
        speeds.chain(std::iter::repeat(None)).take(10_000).for_each(|speed_m_s| tally.count(1, speed_m_s, 1.0));
        let damaged = tally
            .sample(&Damage { scale: 1.0, ..Damage::default() })
            .into_iter()
            .find(|metric| metric.0 == "damaged_per_1000")
            .unwrap()
            .1;
        assert!((damaged - published[2].parse::<f64>().unwrap()).abs() < 1e-6, "{published:?}: {damaged}");
    }
}

proptest! {
    #![proptest_config(crate::seeded(60))]

    #[test]
    fn a_coupling_conserves_momentum_and_gains_no_energy(first_t in 22.0..95.0, second_t in 22.0..95.0,
        wagons in 1..30u32, speed_m_s in 0.0..5.0) {
        let (moving, mut joined) = (gondolas(1, first_t, 1.0), gondolas(wagons, second_t, 1.0));
        let joint_m_s = track::joint_speed_m_s(&moving, speed_m_s, &joined);
        joined.couple(&moving);
        prop_assert!((joined.inertia_t() * joint_m_s - moving.inertia_t() * speed_m_s).abs() < 1e-9);
        prop_assert!(joined.inertia_t() * joint_m_s.powi(2) <= moving.inertia_t() * speed_m_s.powi(2));
    }

    #[test]
    fn wagons_never_overlap_or_leave_the_track(
        cuts in prop::collection::vec((1..5u32, 22.0..90.0, 0.3..4.0, 0.0..3.5), 1..40),
        (gradient_permille, per_m, push_through, by_axles, extras) in (-1.0..4.0, 0.0..0.6, any::<bool>(),
            any::<bool>(), any::<bool>()),
    ) {
        let integrator = if by_axles { Integrator::Axle } else { Integrator::Averaged };
        let mut keys = ParkKeys { gradient_permille, push_through, integrator, ..ParkKeys::default() };
        (keys.point_retarders.per_m, keys.second_position, keys.skates) =
            (per_m, extras.then(Default::default), extras.then(Default::default));
        let (design, mut track, mut total_m) = (TrackDesign::new(&keys, &Damage::default()), Track::new(900.0), 0.0);
        let mut stream = Seed::new(1, 0).stream(Purpose::ParkControl, 0);
        for (wagons, mass_t, basic_n_kn, speed_m_s) in cuts {
            let cut = gondolas(wagons, mass_t, basic_n_kn);
            if track.room_m() < cut.length_m {
                track.take_away(400.0);
                total_m -= 400.0;
            } else if track.free_m() < cut.length_m {
                track.close_up();
            }
            total_m += cut.length_m;
            track.receive(&design, &cut, (&Air::NONE, &Luck::draw(&mut stream)), speed_m_s, None);
            let groups = track.standing();
            prop_assert!(groups[0].to_m <= 900.0 + 1e-6 && groups[groups.len() - 1].from_m >= -1e-6);
            prop_assert!(groups.windows(2).all(|pair| pair[1].to_m <= pair[0].from_m + 1e-6));
            prop_assert!((groups.iter().map(|group| group.to_m - group.from_m).sum::<f64>() - total_m).abs() < 1e-6);
        }
    }
}
