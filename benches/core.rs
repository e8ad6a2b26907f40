//! A rollout, a fill, a yard day and sorting, through the public API.

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use humpyard::job::{Context, Job, Sort};
use humpyard::{Case, Scenario};
use rand::{RngExt, SeedableRng};

fn rollout(criterion: &mut Criterion) {
    for method in ["axle", "averaged"] {
        let case = Case::load("medium", &[&format!("method={method}"), "runners=[{runner: very_bad}]"]).unwrap();
        criterion.bench_function(&format!("rollout/{method}"), |bencher| bencher.iter(|| case.roll(&[300.0])));
    }
}

fn fill(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("fill");
    group.throughput(Throughput::Elements(1000));
    for integrator in ["axle", "averaged"] {
        let set = [&format!("sorting_park.integrator={integrator}"), "run.replications=1"];
        let track = Scenario::load("published-track", &set).unwrap();
        group.bench_function(integrator, |bencher| bencher.iter(|| track.fill(1000)));
    }
}

/// Throughput is in days. A hundred of them make the start and the companion runs a small part.
fn yard_day(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("yard_day");
    group.throughput(Throughput::Elements(100)).sample_size(20);
    for rolling in ["norms", "sorting_tracks", "whole_route"] {
        let run = "run={days: 100, warm_up_days: 0, replications: 1, saturated_trains: 12}";
        let yard = Scenario::load("reference", &[&format!("rolling={rolling}"), run]).unwrap();
        group.bench_function(rolling, |bencher| bencher.iter(|| yard.run()));
    }
}

fn long_train(criterion: &mut Criterion) {
    let mut dice = rand_pcg::Pcg64Mcg::seed_from_u64(1520);
    let rows = String::from_iter((0..100).map(|_| format!("\nG{}", dice.random_range(0..20))));
    let context = Context::new().threads(1).file("train.csv", format!("destination{rows}"));
    let job = Sort::new("train.csv", (0..20).map(|group| format!("G{group}")), 4);
    criterion.bench_function("sort/100_wagons", |bencher| bencher.iter(|| job.work(&context).unwrap()));
}

/// Ten trains a day of about 40 wagons in six groups, left mixed or sorted into order.
fn pick_up_year(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("pick_up_year");
    group.sample_size(10);
    let mixed = (1..=6).map(|station| format!("{{name: S{station}, share: 0.055, tracks: [1, 2]}}"));
    let through = (1..=10).map(|station| format!("{{name: T{station}, share: 0.067}}"));
    let destinations = format!("traffic.destinations=[{}]", Vec::from_iter(mixed.chain(through)).join(", "));
    let cut_offs = Vec::from_iter((0..10).map(|train| format!("'{:02}:{:02}'", train * 144 / 60, train * 144 % 60)));
    for (name, sorting) in [("mixed", ""), ("in_order", ", in_order: {tracks: 3}")] {
        let trains = format!(
            "forming.trains=[{{name: P, destinations: [S1, S2, S3, S4, S5, S6], cut_off_times: [{}]{sorting}}}]",
            cut_offs.join(", ")
        );
        let set = [&destinations, &trains, "forming.locomotives=3", "run={days: 365, replications: 1}"];
        let yard = Scenario::load("reference", &set).unwrap();
        group.bench_function(name, |bencher| bencher.iter(|| yard.run().unwrap()));
    }
}

criterion_group!(benches, rollout, fill, yard_day, long_train, pick_up_year);
criterion_main!(benches);
