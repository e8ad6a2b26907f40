//! The command line. Its help is in `language/command_line`, under `help-COMMAND-ARGUMENT` or `help-flag-ARGUMENT`.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};

use super::values::{between, count, decimal, kind, language, sorting_method, trains_per_day};
use crate::job::{Kind, Shard, SortingMethod, USUAL_CUTS, limits};
use crate::language::Language;

// The headings' messages, after `help-`.
const COMMON_HEADING: &str = "heading-common";
const TABLE_HEADING: &str = "heading-table";

#[derive(Parser)]
#[command(name = "humpyard", version)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub common: Common,
}

#[derive(Args)]
#[command(next_help_heading = COMMON_HEADING)]
pub struct Common {
    #[arg(long, global = true)]
    pub json: bool,
    #[arg(long, global = true, value_name = "DIR")]
    pub out: Option<PathBuf>,
    #[arg(long, global = true, value_name = "NAME")]
    pub author: Option<String>,
    #[arg(long, global = true, value_name = "NAME")]
    pub organisation: Option<String>,
    #[arg(long, global = true, value_name = "DATE")]
    pub date: Option<String>,
    #[arg(long, global = true, value_name = "KEY.PATH=VALUE")]
    pub set: Vec<String>,
    #[arg(long, global = true)]
    pub seed: Option<u64>,
    #[arg(long, short, global = true, value_parser = count::<usize>(limits::THREADS))]
    pub jobs: Option<usize>,
    #[arg(long, global = true, value_parser = language(), default_value = "en")]
    pub lang: Language,
    #[arg(long, short, global = true, action = clap::ArgAction::Count)]
    pub verbose: u8,
    // How a workbench of version 0.2.0 starts a command. It stays, as every released flag does.
    #[arg(long, global = true, hide = true)]
    pub for_workbench: bool,
}

#[derive(Args, Clone, Default)]
#[command(next_help_heading = TABLE_HEADING)]
pub struct TableFlags {
    #[arg(long, value_name = "NAME")]
    pub sheet: Option<String>,
    #[arg(long, value_name = "COLUMN=HEADER")]
    pub column: Vec<String>,
    #[arg(long, value_name = "N", value_parser = between::<u32>(1, limits::PERIOD_DAYS.most as i64))]
    pub period_days: Option<u32>,
}

#[derive(Subcommand)]
pub enum Command {
    App {
        #[arg(default_value = ".")]
        folder: PathBuf,
        #[arg(long, value_name = "N", value_parser = between::<u16>(0, u16::MAX.into()))]
        port: Option<u16>,
        #[arg(long)]
        no_open: bool,
        #[arg(long, hide = true, conflicts_with = "folder")]
        from_launcher: bool,
    },
    Run {
        #[arg(default_value = "reference")]
        scenario: String,
        #[arg(long, value_name = "FILE")]
        events: Option<PathBuf>,
        #[arg(long, value_name = "FILE")]
        wagons: Option<PathBuf>,
        #[arg(long, default_value_t = 1, value_parser = count::<u32>(limits::DAY))]
        day: u32,
    },
    Capacity {
        #[arg(default_value = "reference")]
        scenario: String,
        #[arg(long, value_delimiter = ',', value_parser = count::<usize>(limits::LOCOMOTIVES), value_name = "N,...")]
        locomotives: Vec<usize>,
        #[arg(long, value_delimiter = ',', value_parser = count::<usize>(limits::TAIL_LOCOMOTIVES), value_name = "N,...")]
        tail_locomotives: Vec<usize>,
        #[arg(long, value_delimiter = ',', value_parser = count::<usize>(limits::CREWS), value_name = "N,...")]
        crews: Vec<usize>,
        #[arg(long, value_delimiter = ',', value_parser = trains_per_day, value_name = "N,...")]
        traffic: Vec<f64>,
    },
    Study {
        study: String,
        #[arg(long, value_name = "K/N", value_parser = Shard::parse)]
        shard: Option<Shard>,
    },
    Merge {
        #[arg(required = true, value_name = "DIR")]
        folders: Vec<PathBuf>,
    },
    Cost {
        table: String,
        #[arg(long)]
        rates: String,
        #[arg(long, value_name = "VARIANT")]
        baseline: Option<String>,
        #[arg(long)]
        existing: bool,
        #[command(flatten)]
        reading: TableFlags,
    },
    Fill {
        #[arg(default_value = "reference")]
        scenario: String,
        #[arg(long, default_value_t = USUAL_CUTS, value_parser = count::<u64>(limits::CUTS))]
        cuts: u64,
    },
    Roll {
        case: String,
        #[arg(long, value_delimiter = ',', value_name = "M,...", allow_hyphen_values = true)]
        at: Vec<f64>,
    },
    Check {
        case: String,
    },
    Design {
        brief: String,
    },
    Calibrate {
        scenario: String,
        #[arg(long, value_name = "FILE", required = true)]
        records: Vec<String>,
        #[command(flatten)]
        reading: TableFlags,
    },
    Sort {
        table: String,
        #[arg(long, required = true, value_delimiter = ',', value_name = "A,B,...")]
        order: Vec<String>,
        #[arg(long, value_name = "N")]
        tracks: usize,
        #[arg(long, value_parser = sorting_method())]
        method: Option<SortingMethod>,
        #[arg(long, value_name = "N", allow_hyphen_values = true, value_parser = decimal)]
        lead_permille: Option<f64>,
        #[arg(long, value_name = "TABLE")]
        formation_plan: Option<String>,
        #[arg(long, value_name = "N")]
        train: Option<String>,
        #[command(flatten)]
        reading: TableFlags,
    },
    Mix {
        timetable: String,
        #[arg(long, value_name = "TABLE")]
        formation_plan: Option<String>,
        #[command(flatten)]
        reading: TableFlags,
    },
    Init {
        template: Option<String>,
        file: Option<PathBuf>,
    },
    Validate {
        #[arg(required = true)]
        files: Vec<String>,
        #[command(flatten)]
        reading: TableFlags,
    },
    Schema {
        #[arg(value_parser = kind(), default_value = "scenario")]
        kind: Kind,
        #[arg(long)]
        markdown: bool,
    },
    Catalogue {
        name: Option<String>,
    },
    Completions {
        shell: clap_complete::Shell,
    },
}
