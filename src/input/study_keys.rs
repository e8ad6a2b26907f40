//! A study's keys.

use serde_json::{Map, Value};

use crate::economics::YardAge;
use crate::stats::Amount;

choices! {
    enum Job { Run, Fill, Check }
    enum Goal { Min, Max }
}

settings! {
    /// Variants of a scenario, to be compared.
    struct StudyKeys {
        /// A title for reports.
        name: String = String::new(),
        /// The scenario, or for `check` the case: a built-in name or a file.
        scenario: String = "reference".into(),
        /// What is done with each variant.
        job: Job = Job::Run,
        /// For `fill`: cuts in each replication.
        cuts: u64 [1, 1_000_000_000] = 10_000,
        /// Dotted keys with values, for the baseline and every variant.
        set: Map<String, Value> = Map::new(),
        /// Dotted keys with values that make the baseline. Left out: the scenario as it is.
        baseline: Map<String, Value> = Map::new(),
        /// A grid: dotted keys, each with a list or `{from, to, step}`. The last key changes fastest.
        vary: Map<String, Value> = Map::new(),
        /// Named variants, which follow the grid.
        variants: Vec<NamedVariant> = Vec::new(),
        /// A Latin-hypercube sample, which comes last.
        sample: Option<Hypercube> = None,
        /// Cost rates, which turn on the economics: a catalogue name or a file.
        rates: Option<String> = None,
        /// With rates: a `new` yard saves the price of what it does without; an `existing` one only its upkeep and salvage.
        yard: YardAge = YardAge::New,
        /// Further traffic at which the whole study is repeated, to find where each scheme pays and where the winner changes.
        #[schemars(length(max = 50))]
        trains_per_day: Vec<f64> [0.1, 5000] = Vec::new(),
        /// With rates: the share by which the humped traffic grows each year after the first. Each year's saving is simulated at its own traffic.
        growth_per_year: f64 [-0.2, 0.5] = 0.0,
        /// With rates: dotted keys of the scenario that are in doubt, each with `{min, max}`, `{mean, cv}` or `{observed: [...]}`. The odds cover them.
        doubts: Map<String, Value> = Map::new(),
        /// How the leaders are run over the doubts.
        doubt_sample: DoubtSample = DoubtSample::default(),
        /// The effort of each search, for variants with `tune`.
        tuning: Tuning = Tuning::default(),
        /// What makes a variant best. Left out: `net_saving` with rates; else dwell, safe share or humping speed.
        objective: Option<Aim> = None,
        /// The metrics of the Pareto set and the fitted surfaces. Left out: a usual pair for the job.
        pareto: Vec<AimOrName> = Vec::new(),
        /// A variant in which the whole yard or any resource has a load above this is infeasible.
        load_limit: f64 [0.01, 1] = 0.85,
        /// Whether all variants meet the same trains and weather, so that differences are paired.
        common_random_numbers: bool = true,
        /// Add replications to the best variant and its ties.
        precision: Option<Precision> = None,
    }

    /// How the leaders are run over the doubts.
    struct DoubtSample {
        /// Draws of the doubts. Left out: 8 for each doubt, and at least 40.
        draws: Option<usize> [8, 10_000] = None,
        /// The most variants that are run in each draw, beside the baseline.
        leaders: usize [1, 50] = 8,
    }

    /// The effort of each search.
    struct Tuning {
        /// The most settings that are tried. Left out: 30 for each key, and 20 for one alone.
        budget: Option<usize> [1, 10_000] = None,
        /// Replications of each setting. Left out: half of the scenario's, and at least 2.
        replications: Option<u32> [1, 10_000] = None,
    }
}

/// A metric, alone if its better direction is the usual one.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
#[serde(untagged)]
pub enum AimOrName {
    Name(String),
    Aim(Aim),
}

record! {
    /// A variant, or a grid of them.
    struct NamedVariant {
        /// Its name in the results.
        name: String,
        /// Dotted keys with values.
        #[serde(default)]
        set: Map<String, Value>,
        /// A grid of its own, on top of `set`.
        #[serde(default)]
        vary: Map<String, Value>,
        /// Dotted keys of numbers, each with `{min, max}`, in which its best feasible setting is searched for.
        #[serde(default)]
        tune: Map<String, Value>,
        /// With rates: what it costs to build, beyond the equipment that is counted. It stands for its keys that have no price.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        capital: Option<Amount> [0, 1e15],
        /// With rates: what it costs a year to keep, in the same way. It is negative where the variant saves upkeep.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        upkeep_per_year: Option<Amount> [-1e15, 1e15],
    }

    /// A Latin-hypercube sample.
    struct Hypercube {
        /// Variants in it.
        count: usize [1, 1_000_000],
        /// Dotted keys, each with `{min, max}`. A key that counts things gets whole numbers.
        ranges: Map<String, Value>,
        /// The sample's own seed. Left out: 1.
        seed: Option<u64>,
    }

    /// A metric and its better direction.
    struct Aim {
        /// A metric of the job, or an item of the economics.
        metric: String,
        /// Left out: the metric's usual direction.
        goal: Option<Goal>,
    }

    /// Replication to a precision.
    struct Precision {
        /// The half-width to reach, in the objective's unit.
        ci95: f64 [0, 1e15],
        /// The most replications of a variant.
        max_replications: u32 [2, 10_000],
    }
}
