//! The `humpyard` command. It parses its arguments into a job, and prints the outcome.

mod arguments;
mod help;
mod launcher;
mod output;
mod progress;
mod refusal;
mod request;
mod values;

use std::ffi::OsString;
use std::io::Write;
use std::process::ExitCode;

use clap::FromArgMatches;

use self::arguments::{Arguments, Command, Common};
use self::output::{print, print_error, print_outcome};
use self::progress::with_progress;
use self::request::Request;
use crate::app;
use crate::error::Error;
use crate::job::{AnyJob, Job};
use crate::language::Language;

/// Runs the `humpyard` command with this process's arguments.
pub fn main() -> ExitCode {
    let program = std::env::current_exe().unwrap_or_default();
    main_with(std::env::args_os().collect(), vec![program.into()]).into()
}

/// Returns the exit status. `launcher` starts this same command in another process.
pub(crate) fn main_with(typed: Vec<OsString>, launcher: Vec<OsString>) -> u8 {
    if matches!(&typed[..], [_, only] if only == app::worker::FLAG) {
        return app::worker::serve();
    }
    let language = help::asked_language(&typed);
    let Arguments { command, common } = parse(typed, language).unwrap_or_else(|error| refuse(&error, language));
    if common.verbose > 0 {
        trace(common.verbose);
    }
    carry_out(command, &common, launcher).unwrap_or_else(|error| {
        print_error(&error, common.lang);
        error.exit_status()
    })
}

fn parse(typed: Vec<OsString>, language: Language) -> Result<Arguments, clap::Error> {
    let matches = help::command(language).try_get_matches_from(help::without_language_after_help(typed))?;
    Arguments::from_arg_matches(&matches)
}

fn trace(verbosity: u8) {
    let level = if verbosity > 1 { tracing::Level::DEBUG } else { tracing::Level::INFO };
    // Spans carry the simulated time; the wall clock says nothing about the yard.
    tracing_subscriber::fmt()
        .with_writer(std::io::stderr)
        .with_max_level(level)
        .with_target(false)
        .without_time()
        .init();
}

fn carry_out(command: Command, common: &Common, launcher: Vec<OsString>) -> Result<u8, Error> {
    if common.for_workbench {
        app::worker::tie_to_workbench()?;
    }
    match common.request(command)? {
        Request::Job(job) => return perform(&job, common),
        Request::Workbench { folder, port, opens_browser } => {
            let workbench =
                app::serve(&folder, port, common.lang, app::Launcher { words: launcher, threads: common.jobs })?;
            print(|output| writeln!(output, "{}\n{}", workbench.address, common.lang.say(&text!("app-serving"))))?;
            if opens_browser {
                // Where no browser opens, the printed address serves.
                let _ = open::that_detached(&workbench.address);
            }
            workbench.wait()?;
        }
        Request::Completions(shell) => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut help::command(common.lang), "humpyard", &mut script);
            print(|output| output.write_all(&script))?;
        }
    }
    Ok(0)
}

fn perform(job: &AnyJob, common: &Common) -> Result<u8, Error> {
    let outcome = job.work(&with_progress(common))?;
    // Printed first, so that a full disk does not lose the answer; saved even if it cannot be printed.
    let printed = print_outcome(&outcome, common.json);
    let finished = outcome.finish();
    for notice in outcome.notices() {
        let _ = writeln!(std::io::stderr(), "{notice}");
    }
    finished?;
    printed.map(|()| outcome.exit_status())
}

/// Ends with the help that was asked for, or on a command line that cannot be parsed.
fn refuse(error: &clap::Error, language: Language) -> ! {
    if language == Language::En || !error.use_stderr() {
        error.exit()
    }
    let _ = writeln!(std::io::stderr(), "{}", refusal::explained(error, language));
    std::process::exit(error.exit_code())
}
