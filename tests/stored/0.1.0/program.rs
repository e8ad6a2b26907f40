//! A program written against the library of version 0.1.0, which uses all of it. Never change this file.

use std::collections::BTreeMap;

use humpyard::{
    Case, Error, Estimate, FillResult, InputError, RollPoint, RollResult, RunResult, RunnerRoll, Scenario, WagonBalance,
};

fn shared<T: Clone + std::fmt::Debug + Send + Sync + 'static>(value: &T) -> T {
    value.clone()
}

#[test]
fn it_compiles_and_runs() -> Result<(), Box<dyn std::error::Error + Send + Sync>> {
    let _: fn() -> std::process::ExitCode = humpyard::command_line;
    let yard: Scenario =
        shared(&Scenario::load(std::path::PathBuf::from("tests/stored/format-1/yard.yaml"), &["run.seed=2"])?);
    let run: RunResult = shared(&yard.run()?);
    let (metrics, wagons): (&BTreeMap<String, Estimate>, WagonBalance) = (&run.metrics, run.wagons);
    let (Estimate { mean, ci95, .. }, _): (_, [Vec<String>; 2]) =
        (metrics["yard_dwell_h"], [yard.warnings(), run.warnings()]);
    assert!(Some(mean) > ci95 && !run.overloaded && wagons.arrived == wagons.departed + wagons.in_yard);
    let fill: FillResult = shared(&yard.fill(100_u64)?);
    assert!(
        fill.cuts == 100
            && serde_json::to_value(&fill)?["metrics"].is_object()
            && fill.metrics.contains_key("window_share")
    );

    let roll: RollResult = shared(&shared(&Case::load("medium", &[])?).roll(&[20.0])?);
    let runner: &RunnerRoll = &roll.runs[0];
    let point: &RollPoint = &runner.points[0];
    assert!(runner.runner == "very_bad" && runner.detach_m < point.at_m && runner.stop_m != Some(0.0));
    assert!(
        point.speed_m_s > 1.0 && point.time_s > Some(0.0) && point.energy_height_m < point.effective_acceleration_m_s2
    );

    match Scenario::load("reference", &["hump.locomotives=0"]) {
        Err(Error::Input(error)) => assert!(shared::<InputError>(&error).to_string().contains("hump.locomotives")),
        Err(Error::Failed(cause)) => panic!("{}", cause.as_str()),
        _ => panic!("it was accepted"),
    }
    Ok(())
}
