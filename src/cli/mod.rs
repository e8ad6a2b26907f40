//! The `humpyard` command.

mod app;
mod arguments;
mod calibrate;
mod files;
#[cfg(feature = "python")]
pub mod hosted;
mod jobs;
mod output;
mod progress;
mod refusal;

use std::ffi::OsString;
use std::io::Write;
use std::process::ExitCode;

use clap::Parser;

use self::arguments::{Arguments, Command, Common};
pub(crate) use self::progress::PROGRESS;
use crate::error::{Error, Fault};
use crate::language::Language;
use crate::yard::answers::capacity::CapacityPlan;

/// Runs the `humpyard` command with this process's arguments.
pub fn main() -> ExitCode {
    main_with(std::env::args_os().collect(), vec![std::env::current_exe().unwrap_or_default().into()])
}

/// `launcher` starts this same command in another process.
pub(crate) fn main_with(typed: Vec<OsString>, launcher: Vec<OsString>) -> ExitCode {
    let Arguments { command, common } =
        Arguments::try_parse_from(&typed).unwrap_or_else(|error| refuse(&error, &typed));
    if common.verbose > 0 {
        let level = if common.verbose > 1 { tracing::Level::DEBUG } else { tracing::Level::INFO };
        // Spans carry the simulated time; the wall clock says nothing about the yard.
        tracing_subscriber::fmt()
            .with_writer(std::io::stderr)
            .with_max_level(level)
            .with_target(false)
            .without_time()
            .init();
    }
    let pool = rayon::ThreadPoolBuilder::new().num_threads(common.jobs.unwrap_or(0)).build_global();
    let outcome = pool
        .map_err(|cause| Error::failed(Fault::CannotStartThreads { cause: Fault::foreign(cause).into() }))
        .and_then(|()| common.obey_workbench())
        .and_then(|()| perform(command, &common, launcher));
    outcome.unwrap_or_else(|error| {
        // With standard error closed there is nobody left to tell.
        let headed = |line: String| common.lang.say(&text!("refusal-heading", message = line));
        let _ =
            error.lines(common.lang).into_iter().try_for_each(|line| writeln!(std::io::stderr(), "{}", headed(line)));
        ExitCode::from(error.exit_status())
    })
}

fn perform(command: Command, common: &Common, launcher: Vec<OsString>) -> Outcome {
    match command {
        Command::App { folder, port, no_open } => common.app(&folder, port, !no_open, launcher),
        Command::Run { scenario, events, wagons, day } => {
            common.run(&scenario, [events.as_deref(), wagons.as_deref()], day as u32)
        }
        Command::Capacity { scenario, locomotives, tail_locomotives, crews, traffic } => {
            common.capacity(&scenario, &CapacityPlan { locomotives, tail_locomotives, crews, trains_per_day: traffic })
        }
        Command::Study { study, shard } => common.study(study, shard),
        Command::Calibrate { scenario, records, reading } => common.calibrate(&scenario, &records, &reading),
        Command::Merge { folders } => common.merge(&folders),
        Command::Cost { table, rates, baseline, existing, reading } => {
            common.cost(&table, &reading, &rates, baseline.as_deref(), existing)
        }
        Command::Fill { scenario, cuts } => common.fill(&scenario, cuts as u64),
        Command::Roll { case, at } => common.roll(&case, &at),
        Command::Check { case } => common.check(&case),
        Command::Design { brief } => common.design(&brief),
        Command::Mix { timetable, reading, formation_plan } => {
            common.mix(&timetable, &reading, formation_plan.as_deref())
        }
        Command::Init { template, file } => common.init(template, file),
        Command::Validate { files, reading } => common.validate(&files, &reading),
        Command::Schema { kind, markdown } => common.schema(kind, markdown),
        Command::Catalogue { name } => common.catalogue(name.as_deref()),
        Command::Completions { shell } => common.completions(shell),
    }
}

/// Ends on a command line that cannot be parsed, in the language that it asks for.
fn refuse(error: &clap::Error, typed: &[OsString]) -> ! {
    let typed: Vec<String> = typed.iter().map(|word| word.to_string_lossy().into_owned()).collect();
    let asks_for = |language: &Language| typed.join("=").contains(&format!("--lang={}", language.code()));
    let Some(language) = [Language::Uk, Language::Ru].into_iter().find(asks_for).filter(|_| error.use_stderr()) else {
        error.exit()
    };
    let _ = writeln!(std::io::stderr(), "{}", refusal::explained(error, language));
    std::process::exit(error.exit_code())
}

type Outcome = Result<ExitCode, Error>;
