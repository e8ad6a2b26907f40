//! The process that does one job for the workbench, and the messages between the two.
//!
//! The workbench writes an [`Assignment`] to the worker's standard input, and keeps that open. The worker writes
//! [`Message`]s to its standard output. Each is a line of JSON.

use std::io::{self, Write};
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use crate::error::{Cause, Error, Fault};
use crate::input::examples::ExampleValue;
use crate::job::{AnyJob, Context, Job};
use crate::language::Language;
use crate::system::confine;

/// As the only argument, this makes the program a worker.
pub const FLAG: &str = "--as-worker";

/// The page can show a run that has these, whatever else went wrong.
const SHOWN_FILES: [&str; 2] = ["report.html", "result.xlsx"];

#[derive(Serialize, Deserialize)]
pub struct Assignment {
    pub job: AnyJob,
    pub language: Language,
    pub out: PathBuf,
    pub threads: Option<usize>,
    /// Who signs, for whom, and when.
    #[serde(default)]
    pub title_block: [String; 3],
}

/// An input that a result rests on, and that is still an example's.
#[derive(Clone, Serialize, Deserialize)]
pub struct ExampleInput {
    pub file: String,
    key: String,
    label: String,
}

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Message {
    Progress { share: f64 },
    Ended(Ending),
}

#[derive(Serialize, Deserialize)]
pub struct Ending {
    /// The report and its files are in the folder.
    pub has_results: bool,
    /// What the command would exit with.
    pub exit_status: u8,
    pub causes: Vec<Cause>,
    /// What the command would print of those.
    pub errors: Vec<String>,
    #[serde(default)]
    pub examples: Vec<ExampleInput>,
}

impl Ending {
    pub fn failed(error: &Error, language: Language) -> Self {
        Self {
            has_results: false,
            exit_status: error.exit_status(),
            causes: error.causes(language),
            errors: error.headed_lines(language),
            examples: Vec::new(),
        }
    }
}

/// Does the job that standard input names, and returns the exit status.
pub fn serve() -> u8 {
    let ending = match receive() {
        Ok(assignment) => carry_out(&assignment).unwrap_or_else(|error| Ending::failed(&error, assignment.language)),
        Err(error) => Ending::failed(&error, Language::En),
    };
    let exit_status = ending.exit_status;
    send(&Message::Ended(ending));
    exit_status
}

fn receive() -> Result<Assignment, Error> {
    let mut line = String::new();
    io::stdin().read_line(&mut line)?;
    let assignment = serde_json::from_str(&line).map_err(|_| Error::refused("", Fault::UnknownRequest))?;
    tie_to_workbench()?;
    Ok(assignment)
}

/// From now on this process keeps to its working folder, and ends with its standard input. So it never outlives the workbench.
pub fn tie_to_workbench() -> io::Result<()> {
    confine::to_working_folder()?;
    std::thread::spawn(|| {
        let _ = io::copy(&mut io::stdin(), &mut io::sink());
        std::process::exit(1)
    });
    Ok(())
}

fn send(message: &Message) {
    // If nobody listens, standard input has ended too.
    let _ = writeln!(io::stdout(), "{}", serde_json::json!(message));
}

fn carry_out(assignment: &Assignment) -> Result<Ending, Error> {
    let [author, organisation, date] = &assignment.title_block;
    let mut context = Context::new()
        .author(author)
        .organisation(organisation)
        .date(date)
        .language(assignment.language)
        .out(&assignment.out)
        .on_progress(|progress| send(&Message::Progress { share: progress.share }));
    if let Some(threads) = assignment.threads {
        context = context.threads(threads);
    }
    let outcome = assignment.job.work(&context)?;
    let in_words = |value: ExampleValue| ExampleInput {
        file: super::folder::shown(value.file.as_ref()),
        key: value.key,
        label: assignment.language.say(&value.label),
    };
    let examples = outcome.example_values().into_iter().map(in_words).collect();
    let Err(error) = outcome.finish() else {
        return Ok(Ending {
            has_results: true,
            exit_status: outcome.exit_status(),
            causes: Vec::new(),
            errors: Vec::new(),
            examples,
        });
    };
    let has_results = SHOWN_FILES.iter().all(|name| !error.failed_to_write(&assignment.out.join(name)));
    Ok(Ending { has_results, examples, ..Ending::failed(&error, assignment.language) })
}
