//! The command line.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};

use super::values::{count, kind, language, trains_per_day};
use crate::job::{Kind, Shard, USUAL_CUTS, limits};
use crate::language::Language;

/// Simulates railway hump yards: operations, rolling physics and money together.
///
/// Wherever a file is asked for, the name of a built-in one will do; `humpyard catalogue` lists them.
/// Exit status: 0 done, 1 a failed check or run, 2 bad input.
#[derive(Parser)]
#[command(name = "humpyard", version)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Args)]
#[command(next_help_heading = "Common options")]
pub struct Common {
    /// Print the result alone, as JSON
    #[arg(long, global = true)]
    pub json: bool,
    /// Write report.html, a workbook, CSV and JSON to this folder
    #[arg(long, global = true, value_name = "DIR")]
    pub out: Option<PathBuf>,
    /// Change one key of the input; may be repeated
    #[arg(long, global = true, value_name = "KEY.PATH=VALUE")]
    pub set: Vec<String>,
    /// The seed of the random streams
    #[arg(long, global = true)]
    pub seed: Option<u64>,
    /// Threads to use; the result does not depend on it [default: all cores]
    #[arg(long, short, global = true, value_parser = count::<usize>(limits::THREADS))]
    pub jobs: Option<usize>,
    /// The language of summaries, errors, reports and workbooks
    #[arg(long, global = true, value_parser = language(), default_value = "en")]
    pub lang: Language,
    /// Trace to standard error in simulated time: -v replications, -vv every event
    #[arg(long, short, global = true, action = clap::ArgAction::Count)]
    pub verbose: u8,
}

#[derive(Args, Clone, Default)]
#[command(next_help_heading = "How to read the table")]
pub struct TableFlags {
    /// The workbook's sheet [default: the one that has such a table]
    #[arg(long, value_name = "NAME")]
    pub sheet: Option<String>,
    /// A column's header or letter, such as `train=№ п.` or `mass_t={header: Вес, unit: kg}`; may be repeated
    #[arg(long, value_name = "COLUMN=HEADER")]
    pub column: Vec<String>,
    /// The days that a timetable stands for [default: those that its trains span]
    #[arg(long, value_name = "N", value_parser = count::<u32>(limits::PERIOD_DAYS))]
    pub period_days: Option<u32>,
}

#[derive(Subcommand)]
pub enum Command {
    /// The same work in a browser, with forms
    App {
        /// The folder of your files, which is made if need be
        #[arg(default_value = ".")]
        folder: PathBuf,
        /// The port on 127.0.0.1; 0 picks a free one [default: 1520 if it is free]
        #[arg(long, value_name = "N")]
        port: Option<u16>,
        /// Only print the address
        #[arg(long)]
        no_open: bool,
    },
    /// How does this yard work?
    Run {
        /// A scenario, or a hump file to build the reference yard round
        #[arg(default_value = "reference")]
        scenario: String,
        /// Write every event to this CSV file
        #[arg(long, value_name = "FILE")]
        events: Option<PathBuf>,
        /// Write a row for every wagon to this CSV file
        #[arg(long, value_name = "FILE")]
        wagons: Option<PathBuf>,
        /// The measured day, from 1, that the plan-graph and the replay show
        #[arg(long, default_value_t = 1, value_parser = count::<u32>(limits::DAY))]
        day: u32,
    },
    /// How much can it take, and how many locomotives does it need?
    Capacity {
        /// A scenario
        #[arg(default_value = "reference")]
        scenario: String,
        /// Counts of hump locomotives to try [default: 1,2,3]
        #[arg(long, value_delimiter = ',', value_parser = count::<usize>(limits::LOCOMOTIVES), value_name = "N,...")]
        locomotives: Vec<usize>,
        /// Counts of tail locomotives to try [default: around the one needed]
        #[arg(long, value_delimiter = ',', value_parser = count::<usize>(limits::TAIL_LOCOMOTIVES), value_name = "N,...")]
        tail_locomotives: Vec<usize>,
        /// Counts of inspection crews to try [default: around the one needed]
        #[arg(long, value_delimiter = ',', value_parser = count::<usize>(limits::CREWS), value_name = "N,...")]
        crews: Vec<usize>,
        /// Trains a day to try as well [default: 50% to 150% of the scenario's]
        #[arg(long, value_delimiter = ',', value_parser = trains_per_day, value_name = "N,...")]
        traffic: Vec<f64>,
    },
    /// Which variant is best? Needs --out; the same command resumes a stopped study
    Study {
        /// A study
        study: String,
        /// Do only part K of N, from 1
        #[arg(long, value_name = "K/N", value_parser = Shard::parse)]
        shard: Option<Shard>,
    },
    /// Join the shards of a study. Needs --out
    Merge {
        /// The shards' folders
        #[arg(required = true, value_name = "DIR")]
        folders: Vec<PathBuf>,
    },
    /// Price variants whose figures came from elsewhere
    Cost {
        /// A CSV file or a workbook, with a row a variant
        table: String,
        /// The cost rates; --set changes their keys
        #[arg(long)]
        rates: String,
        /// The variant to compare with [default: the first]
        #[arg(long, value_name = "VARIANT")]
        baseline: Option<String>,
        /// The yard stands already: equipment that a variant gives up brings back only its upkeep and salvage
        #[arg(long)]
        existing: bool,
        #[command(flatten)]
        reading: TableFlags,
    },
    /// How does one sorting track fill?
    Fill {
        /// A scenario
        #[arg(default_value = "reference")]
        scenario: String,
        /// Cuts in each replication
        #[arg(long, default_value_t = USUAL_CUTS, value_parser = count::<u64>(limits::CUTS))]
        cuts: u64,
    },
    /// How does this runner roll down this route?
    Roll {
        /// A case
        case: String,
        /// Distances from the crest, in metres [default: the route's landmarks]
        #[arg(long, value_delimiter = ',', value_name = "M,...", allow_hyphen_values = true)]
        at: Vec<f64>,
    },
    /// Does this hump pass its dynamic checks, and at what humping speed?
    Check {
        /// A case
        case: String,
    },
    /// What plan, height, profile and retarders does a new hump need? With --out, writes hump.yaml and throat.dxf
    Design {
        /// A brief
        brief: String,
    },
    /// Does the model agree with this station's log? With --out, writes calibrated.yaml
    Calibrate {
        /// The station's scenario
        scenario: String,
        /// A log of trains, or a table of coupling speeds; may be given twice, for both
        #[arg(long, value_name = "FILE", required = true)]
        records: Vec<String>,
        #[command(flatten)]
        reading: TableFlags,
    },
    /// Derive a traffic mix from a timetable. With --out, writes mix.yaml and traffic.yaml
    Mix {
        /// A timetable, or a file or a folder of train lists
        timetable: String,
        /// For train lists: the table that gives each station code its destination
        #[arg(long, value_name = "TABLE")]
        formation_plan: Option<String>,
        #[command(flatten)]
        reading: TableFlags,
    },
    /// Start a file from a commented built-in one
    Init {
        /// A kind (scenario, study, case, brief, rates ...) or a built-in name [default: scenario]
        template: Option<String>,
        /// The file to create [default: print it]
        file: Option<PathBuf>,
    },
    /// Check input files without running them
    Validate {
        /// YAML files of any kind, or tables
        #[arg(required = true)]
        files: Vec<String>,
        #[command(flatten)]
        reading: TableFlags,
    },
    /// Print the JSON Schema of a kind of file
    Schema {
        /// The kind of file
        #[arg(value_parser = kind(), default_value = "scenario")]
        kind: Kind,
        /// Print the keys of all kinds as a Markdown page
        #[arg(long)]
        markdown: bool,
    },
    /// List the built-in files, or print one
    Catalogue {
        /// The one to print
        name: Option<String>,
    },
    /// Print a completion script for a shell
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}
