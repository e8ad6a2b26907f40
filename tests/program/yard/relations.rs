//! Relations that need no known answer, on random yards far from the reference one.

use proptest::prelude::*;

use crate::support::*;

const CAPACITY: &str = "yard_capacity_wagons_per_day";

fn destinations(shares: &[f64], tracks: impl Fn(usize) -> String) -> String {
    let total: f64 = shares.iter().sum();
    let one = |(index, share): (usize, &f64)| format!("{{name: d{index}, share: {}{}}}", share / total, tracks(index));
    format!("traffic.destinations=[{}]", shares.iter().enumerate().map(one).collect::<Vec<_>>().join(", "))
}

/// Settings of a yard with few tracks and uneven flows. Each count stands alone, so that it can be raised.
pub fn yard() -> impl Strategy<Value = Vec<String>> {
    let flows = (3..11usize, 0.0..1.6f64, 0..3usize, 20..60u32, 30..400u32);
    let counts = (1..3u32, 1..3u32, 2..7u32, 1..4u32, 1..4u32);
    let options = vec![
        "hump.layout=side_by_side",
        "hump.early_approach=yes",
        "hump.no_hump.method=second_locomotive",
        "interruptions.breaks=[{at: '08:00', duration_min: 45}]",
        "traffic.wagons_per_train={min: 20, max: 60}",
    ];
    (flows, counts, any::<bool>(), prop::sample::subsequence(options, 0..3), 0..1000).prop_map(
        |(flows, counts, physics, options, seed)| {
            let ((count, skew, spare, train, slack_m), (locomotives, push, receiving, crews, tail)) = (flows, counts);
            let shares: Vec<f64> = (1..=count).map(|rank| (rank as f64).powf(-skew)).collect();
            let set = [
                format!("sorting_park.tracks={}", count + spare),
                format!("hump.locomotives={locomotives}"),
                format!("hump.push_tracks={push}"),
                format!("receiving_park.tracks={receiving}"),
                format!("receiving_park.inspection_crews={crews}"),
                format!("forming.locomotives={tail}"),
                "hump.descent_tracks=1".into(),
                format!("sorting_park.length_m={}", (15 * train + slack_m).max(500)),
                format!("forming.wagons_per_train={train}"),
                format!("rolling={}", if physics { "sorting_tracks" } else { "norms" }),
                destinations(&shares, |_| String::new()),
                format!("run.seed={seed}"),
            ];
            set.into_iter().chain(options.into_iter().map(str::to_owned)).collect()
        },
    )
}

fn run_with(yard: &[String], more: &[&str]) -> humpyard::RunResult {
    let quick = "run={days: 1, warm_up_days: 0, replications: 2, saturated_trains: 400}";
    run(
        "reference",
        &[quick].into_iter().chain(yard.iter().map(String::as_str)).chain(more.iter().copied()).collect::<Vec<_>>(),
    )
}

/// The traffic that loads a yard to `load`.
fn traffic(yard: &[String], load: f64) -> String {
    format!("traffic.trains_per_day={}", 22.0 * load / run_with(yard, &[]).mean("yard_load"))
}

/// Whether two estimates differ by no more than their intervals allow. With 32 replications each, chance fails
/// this about once in 200 at worst.
fn agree(first: &humpyard::RunResult, second: &humpyard::RunResult, metric: &str) -> bool {
    let [first, second] = [first, second].map(|result| result.metrics[metric]);
    (first.mean - second.mean).abs() <= first.ci95.unwrap() + second.ci95.unwrap() + 1e-9
}

proptest! {
    #![proptest_config(proptest::test_runner::Config { max_shrink_iters: 0, ..seeded(cases(5)) })]

    #[test]
    fn one_more_of_anything_does_not_lower_the_capacity(yard in yard()) {
        let before = run_with(&yard, &[]);
        for setting in &yard[..8] {
            let (key, value) = setting.split_once('=').unwrap();
            let more = format!("{key}={}", value.parse::<u32>().unwrap() + if key.ends_with("_m") { 200 } else { 1 });
            let after = run_with(&yard, &[&more]);
            for metric in [CAPACITY, "capacity_wagons_per_day"] {
                prop_assert!(after.mean(metric) > 0.97 * before.mean(metric), "{more}: {metric} {} to {}", before.mean(metric), after.mean(metric));
            }
            prop_assert!(after.mean(CAPACITY) <= after.mean("capacity_wagons_per_day"));
        }
    }

    #[test]
    fn a_yard_is_stable_at_nine_tenths_of_its_capacity_and_falls_behind_at_eleven(yard in yard()) {
        let [stable, flooded] = [0.9, 1.1].map(|load| run_with(&yard, &[&traffic(&yard, load), "run={days: 100, warm_up_days: 10}"]));
        prop_assert!(!stable.overloaded && flooded.overloaded);
        // The flag follows from the load, so the wagons are counted too.
        let behind = |result: &humpyard::RunResult| result.wagons.in_yard as f64 / result.wagons.arrived as f64;
        prop_assert!(behind(&stable) < 0.02 && behind(&flooded) > 0.045, "{} {}", behind(&stable), behind(&flooded));
    }

    #[test]
    fn dropping_the_reliefs_that_lag_names_the_same_limit(yard in yard()) {
        // Both compare the reliefs on the first three replications. With seven, none is dropped.
        let [dropping, keeping] = ["run.replications=8", "run.replications=7"]
            .map(|count| serde_json::to_value(run_with(&yard, &[count])).unwrap()["limited_by"].clone());
        prop_assert!(dropping.is_string() && dropping == keeping, "{dropping} {keeping}");
    }

    #[test]
    #[ignore = "slow"]
    fn a_run_ten_times_as_long_gives_the_same_means(yard in yard()) {
        let traffic = traffic(&yard, 0.5);
        let [short, long] = [4, 40].map(|days| run_with(&yard, &[&traffic, &format!("run={{days: {days}, warm_up_days: 3, replications: 32, saturated_trains: 12}}")]));
        for metric in ["yard_dwell_h", "accumulation_h", "receiving_dwell_min", "accumulation_parameter"] {
            prop_assert!(agree(&short, &long, metric), "{metric}: {:?} {:?}", short.metrics[metric], long.metrics[metric]);
        }
    }

    #[test]
    #[ignore = "slow"]
    fn names_order_and_a_second_track_do_not_change_the_accumulation(shares in prop::collection::vec(0.02..1.0, 2..8), train in 20..56u32) {
        let yard = ["rolling=norms".into(), "forming.locomotives=4".into(), "sorting_park.length_m=3000".into(), format!("forming.wagons_per_train={train}")];
        let with = |listed: String| run_with(&yard, &[&listed, "run={days: 15, warm_up_days: 3, replications: 32, saturated_trains: 12}"]);
        let (listed, reversed) = (destinations(&shares, |_| String::new()), Vec::from_iter(shares.iter().rev().copied()));
        let plain = with(listed.clone());
        prop_assert_eq!(&plain.metrics, &with(listed.replace("name: d", "name: Ж")).metrics);
        let (reordered, split) = (with(destinations(&reversed, |_| String::new())), with(destinations(&shares, |own| format!(", tracks: [{}, {}]", own + 1, own + 11))));
        for metric in ["yard_dwell_h", "accumulation_h", "accumulation_parameter"] {
            prop_assert!(agree(&plain, &reordered, metric) && agree(&plain, &split, metric), "{metric}");
        }
    }
}
