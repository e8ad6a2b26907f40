//! A program written against the module `job` of version 0.3.0. Never change this file.

// Tuples spell out the types of many fields at once.
#![allow(clippy::type_complexity)]

use std::collections::BTreeMap;
use std::path::PathBuf;

use humpyard::job::*;
use humpyard::{Estimate, FillResult, Language, RollResult, RunResult, Scenario};

type Metrics = BTreeMap<String, Estimate>;

fn is_shared<T: Send + Sync + 'static>() {}

fn gives<J: Job<Result = R> + Into<AnyJob> + Clone + std::fmt::Debug + Send + Sync, R>(_: &J) {}

/// The requests, with the types of their fields and results.
fn requests() {
    let run = Run::new("a");
    gives::<_, RunResult>(&run);
    let _: (String, Vec<String>, Option<u64>, [Option<PathBuf>; 2], Option<u32>) =
        (run.scenario, run.set, run.seed, [run.events, run.wagons], run.day);
    let capacity = Capacity::new("a");
    gives::<_, CapacityResult>(&capacity);
    let _: ([Vec<usize>; 3], Vec<f64>) =
        ([capacity.locomotives, capacity.tail_locomotives, capacity.crews], capacity.traffic);
    let _ = (capacity.scenario, capacity.set, capacity.seed);
    let shard = StudyShard::new(Study::new("a"), 1, 2);
    gives::<_, ShardDone>(&shard);
    gives::<_, StudyResult>(&shard.study);
    let _: (String, Vec<String>, Option<u64>, [usize; 2]) =
        (shard.study.study, shard.study.set, shard.study.seed, [shard.part, shard.parts]);
    gives::<_, StudyResult>(&Merge::new(["a"]));
    let _: Vec<PathBuf> = Merge::new(["a"]).folders;
    let cost = Cost::new("a", "b");
    gives::<_, CostResult>(&cost);
    let _: ([String; 2], Option<String>, bool) = ([cost.table, cost.rates], cost.baseline, cost.existing);
    let TableOptions { sheet, columns, period_days, .. } = cost.reading;
    let _: (Option<String>, BTreeMap<String, String>, Option<u32>) = (sheet, columns, period_days);
    gives::<_, FillResult>(&Fill::new("a"));
    let _: Option<u64> = Fill::new("a").cuts;
    gives::<_, RollResult>(&Roll::new("a"));
    let _: (Vec<f64>, [String; 3]) =
        (Roll::new("a").at_m, [Roll::new("a").case, Check::new("a").case, Design::new("a").brief]);
    gives::<_, CheckResult>(&Check::new("a"));
    gives::<_, DesignResult>(&Design::new("a"));
    let calibrate = Calibrate::new("a", ["b"]);
    gives::<_, CalibrateResult>(&calibrate);
    let _: (String, Vec<String>, TableOptions) = (calibrate.scenario, calibrate.records, calibrate.reading);
    let mix = Mix::new("a");
    gives::<_, MixResult>(&mix);
    let _: (String, Option<String>, TableOptions) = (mix.timetable, mix.formation_plan, mix.reading);
    gives::<_, String>(&Init::new("a"));
    gives::<_, Vec<ValidFile>>(&Validate::new(["a"]));
    gives::<_, String>(&Schema::new(Kind::Scenario));
    gives::<_, Vec<CatalogueEntry>>(&Catalogue::new());
    let _: (Option<PathBuf>, Vec<String>, bool, Option<String>) =
        (Init::new("a").file, Validate::new(["a"]).files, Schema::new(Kind::Case).markdown, Catalogue::new().name);
}

/// What the results offer. These only have to compile.
fn results() {
    let _ = |it: &CapacityResult| -> (f64, [Option<usize>; 5], BTreeMap<String, f64>, Metrics, bool) {
        let counts = [
            it.recommended_locomotives,
            it.recommended_tail_locomotives,
            it.recommended_crews,
            it.recommended_departure_tracks,
            it.recommended_departure_crews,
        ];
        (
            it.demand_wagons_per_day,
            counts,
            it.recommended_settings().clone(),
            it.recommended_metrics().clone(),
            it.is_enough(),
        )
    };
    let _ = |it: StudyResult| -> (VariantResult, usize, [Option<String>; 2], [Vec<String>; 2]) {
        let variants = it.variants().count();
        (it.baseline(), variants, [it.best, it.currency], [it.ties, it.not_priced])
    };
    let _ = |it: VariantResult| -> (String, VariantStatus, Option<String>, [Metrics; 2]) {
        (it.name, it.status, it.error, [it.metrics, it.differences])
    };
    let _ = |it: ShardDone| -> [usize; 3] { [it.shard.part, it.shard.parts, it.variants] };
    let _ = |it: CostResult| -> ([String; 3], Vec<String>, Vec<PricedVariant>) {
        ([it.currency, it.baseline, it.best], it.not_priced, it.variants)
    };
    let _ = |it: PricedVariant| -> (String, Appraisal) { (it.variant, it.appraisal) };
    let _ = |it: Appraisal| -> ([f64; 4], Option<f64>) {
        ([it.net_saving, it.operating_saving, it.extra_capital, it.net_present_value], it.payback_years)
    };
    let _ = |it: CheckResult| -> (Option<f64>, Option<String>, bool, Vec<Rule>) {
        (it.max_humping_speed_m_s, it.limiting_section, it.passed, it.rules)
    };
    let _ = |it: Rule| -> (&str, Option<String>, RuleStatus, [Option<f64>; 3]) {
        (it.rule, it.place, it.status, [it.value, it.limit, it.margin])
    };
    let _ = |it: DesignResult| -> ([f64; 2], Vec<Rule>, u32, CheckResult, Option<Box<DesignResult>>) {
        ([it.height_m, it.design_temperature_c], it.profile_rules, it.point_retarders, it.check, it.low_descent)
    };
    let _ = |it: CalibrateResult| -> (Option<bool>, Vec<CalibratedKey>, [usize; 2], Metrics) {
        (it.agrees, it.settings, [it.fitted_days, it.compared_days], it.metrics)
    };
    let _ = |it: CalibratedKey| -> (&str, [serde_json::Value; 2]) { (it.key, [it.value, it.was]) };
    let _ = |it: MixResult| -> [usize; 2] { [it.trains, it.cuts] };
    let _ = |it: ValidFile| -> [String; 2] { [it.file, it.kind] };
    let _ = |it: CatalogueEntry| -> (Kind, &str, String) { (it.kind, it.name, it.title) };
    let _ = |it: DataTable| -> (String, Vec<String>, Vec<Vec<serde_json::Value>>) { (it.name, it.columns, it.rows) };
}

#[test]
fn it_compiles_and_runs() -> Result<(), humpyard::Error> {
    requests();
    results();
    is_shared::<(Context, Cancel, Error, Outcome<RunResult>, Outcome<StudyResult>)>();

    let (cancel, folder) = (Cancel::new(), tempfile::tempdir()?);
    let context = Context::new()
        .language(Language::Ru)
        .threads(1)
        .out(folder.path())
        .file("case.yaml", "format: 1\nextends: medium")
        .cancelled_by(&cancel)
        .on_progress(|Progress { share, steps, .. }| assert!(share <= 1.0 && steps.is_none()));
    let job: AnyJob =
        serde_json::from_str(r#"{"command": "roll", "case": "case.yaml", "at_m": [20], "seed": 1}"#).unwrap();
    let outcome: Outcome<()> = job.work(&context)?;
    outcome.save()?;
    outcome.write_json(std::io::sink())?;
    assert!(outcome.summary().contains("м/с") && outcome.json().contains("speed_m_s") && outcome.html().is_some());
    assert!(outcome.warnings().len() == 1 && outcome.warning_codes() == ["seed_unused"]);
    assert!(outcome.exit_status() == 0 && outcome.failure().is_none() && outcome.files().is_empty());
    assert!(!outcome.tables().is_empty() && Scenario::load("reference", &[])?.warning_codes().is_empty());

    let error = Roll::new("no-such.yaml").perform(&context).unwrap_err();
    let Cause { code, message, file, line, key, .. } = error.causes(Language::En).remove(0);
    assert!(code == "no_file" && error.code() == code && error.lines(Language::En)[0].ends_with(&message));
    assert!(file.is_some() && line.is_none() && key.is_none() && error.exit_status() == 2);
    cancel.cancel();
    assert!(cancel.is_cancelled() && matches!(job.perform(&context), Err(Error::Cancelled)));
    Ok(())
}
