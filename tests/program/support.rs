use std::collections::HashMap;
use std::path::Path;
use std::process::{Command, Output};

use humpyard::{RunResult, Scenario};
use serde_json::Value;

pub const NORMS: &str = "tests/examples/yard-norms.yaml";
pub const TRACK: &str = "tests/examples/track.yaml";
pub const SHORT: &str = "run={days: 20, warm_up_days: 3, replications: 2, saturated_trains: 120}";

/// `HUMPYARD_PROGRAM` names another build of the program, such as the release one for a long search.
pub fn command(words: &[&str], set: &[&str]) -> Command {
    let program = std::env::var_os("HUMPYARD_PROGRAM");
    let mut command = Command::new(program.unwrap_or_else(|| assert_cmd::cargo::cargo_bin!("humpyard").into()));
    command.args(words).args(set.iter().flat_map(|setting| ["--set", setting]));
    command
}

pub fn output(words: &[&str], set: &[&str]) -> Output {
    command(words, set).output().unwrap()
}

/// What a command that must succeed prints.
#[track_caller]
pub fn printed(words: &[&str], set: &[&str]) -> String {
    let output = output(words, set);
    assert!(output.status.success(), "{words:?} {set:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// A command's JSON. A check that fails has one too. Its working is recomputed, so every test and search tries that.
#[track_caller]
pub fn json(words: &[&str], set: &[&str]) -> Value {
    let output = output(&[words, &["--json"]].concat(), set);
    let result = serde_json::from_slice(&output.stdout)
        .unwrap_or_else(|_| panic!("{words:?} {set:?}: {}", String::from_utf8_lossy(&output.stderr)));
    assert_eq!(crate::working::evaluator::faults(&result), [""; 0], "{words:?} {set:?}");
    result
}

/// Asserts that a command exits with 2 and that its message has each of `says`.
#[track_caller]
pub fn assert_refused(words: &[&str], set: &[&str], says: &[&str]) {
    let output = output(words, set);
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(2), "{words:?} {set:?}: {message}");
    assert!(says.iter().all(|words| message.contains(words)), "{says:?} is not in: {message}");
}

#[track_caller]
pub fn run(scenario: &str, set: &[&str]) -> RunResult {
    let result = Scenario::load(scenario, set).unwrap_or_else(|error| panic!("{error}")).run().unwrap();
    assert_eq!(result.wagons.arrived, result.wagons.departed + result.wagons.in_yard, "{set:?}");
    result
}

pub trait Means {
    fn mean(&self, metric: &str) -> f64;
}

impl Means for RunResult {
    fn mean(&self, metric: &str) -> f64 {
        self.metrics[metric].mean
    }
}

impl Means for Value {
    #[track_caller]
    fn mean(&self, metric: &str) -> f64 {
        number(&self["metrics"][metric]["mean"])
    }
}

#[track_caller]
pub fn number(value: &Value) -> f64 {
    value.as_f64().unwrap_or_else(|| panic!("{value} is not a number"))
}

#[track_caller]
pub fn items(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

#[track_caller]
pub fn assert_near(found: f64, expected: f64, within: f64) {
    assert!((found - expected).abs() <= within, "{found} is not {expected} ± {within}");
}

pub struct Row(pub HashMap<String, String>);

impl Row {
    pub fn text(&self, column: &str) -> &str {
        &self.0[column]
    }

    pub fn maybe(&self, column: &str) -> Option<f64> {
        self.0[column].parse().ok()
    }

    #[track_caller]
    pub fn number(&self, column: &str) -> f64 {
        self.maybe(column).unwrap()
    }
}

pub fn table(path: impl AsRef<Path>) -> Vec<Row> {
    csv::Reader::from_path(path).unwrap().deserialize().map(|row| Row(row.unwrap())).collect()
}

/// A folder that is deleted with the test.
pub struct Scratch(tempfile::TempDir);

impl Scratch {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> String {
        self.0.path().join(name).display().to_string()
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) -> String {
        std::fs::write(self.path(name), bytes).unwrap();
        self.path(name)
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }
}

/// Property tests run the same cases every time.
pub fn seeded(cases: u32) -> proptest::test_runner::Config {
    let rng_seed = proptest::test_runner::RngSeed::Fixed(1520);
    proptest::test_runner::Config {
        cases,
        rng_seed,
        failure_persistence: None,
        max_shrink_iters: 50,
        ..Default::default()
    }
}

/// A count of random cases, which `HUMPYARD_CASES` raises for a longer search.
pub fn cases(usual: u32) -> u32 {
    std::env::var("HUMPYARD_CASES").ok().and_then(|count| count.parse().ok()).unwrap_or(usual)
}

/// The commands that the program's own help lists.
pub fn commands() -> Vec<String> {
    let help = printed(&["-h"], &[]);
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    listed.filter_map(|line| line.split_whitespace().next()).filter(|name| *name != "help").map(String::from).collect()
}

pub fn copy_folder(from: &Path, to: &Path) {
    std::fs::create_dir_all(to).unwrap();
    for entry in from.read_dir().unwrap().map(Result::unwrap) {
        if entry.path().is_dir() {
            copy_folder(&entry.path(), &to.join(entry.file_name()));
        } else {
            std::fs::copy(entry.path(), to.join(entry.file_name())).unwrap();
        }
    }
}
