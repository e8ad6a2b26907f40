//! A rollout, a fill and a yard day, through the public API.

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use humpyard::{Case, Scenario};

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

criterion_group!(benches, rollout, fill, yard_day);
criterion_main!(benches);
