//! A worker's process, as the workbench sees it.

use std::ffi::OsString;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStderr, ChildStdin, ChildStdout, Command, Stdio};

use super::worker::{Assignment, Ending, FLAG, Message};

/// More lines of a crash than this tell a reader nothing.
const MOST_CRASH_LINES: usize = 50;

/// How workers are started.
pub struct Launcher {
    /// The program, with any first arguments.
    pub words: Vec<OsString>,
    pub threads: Option<usize>,
}

/// The pipes of a worker that has its assignment.
pub struct Pipes {
    /// The worker ends when this is closed.
    _input: ChildStdin,
    output: ChildStdout,
    errors: ChildStderr,
}

/// What a worker had said when its output ended.
pub struct Said {
    /// None if it was stopped, killed or crashed.
    pub ending: Option<Ending>,
    /// What it wrote to standard error, which only a crash does.
    pub crash_lines: Vec<String>,
}

fn lines(pipe: impl Read) -> impl Iterator<Item = Vec<u8>> {
    BufReader::new(pipe).split(b'\n').map_while(Result::ok)
}

impl Launcher {
    pub(super) fn start(&self, assignment: &Assignment) -> io::Result<(Child, Pipes)> {
        let mut command = Command::new(&self.words[0]);
        command.args(&self.words[1..]).arg(FLAG);
        #[cfg(windows)]
        std::os::windows::process::CommandExt::creation_flags(&mut command, 0x4000); // below normal priority
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
        let (Some(mut input), Some(output), Some(errors)) =
            (child.stdin.take(), child.stdout.take(), child.stderr.take())
        else {
            return Err(io::ErrorKind::BrokenPipe.into());
        };
        // A worker that cannot take this has died, which the end of its output then shows.
        let _ = writeln!(input, "{}", serde_json::json!(assignment));
        Ok((child, Pipes { _input: input, output, errors }))
    }
}

impl Pipes {
    /// Waits until the worker has ended.
    pub fn listen(self, on_progress: impl Fn(f64)) -> Said {
        let errors = self.errors;
        // Read beside the output, so that neither pipe fills up.
        let crash = std::thread::spawn(move || {
            let mut kept = Vec::new();
            for line in lines(errors) {
                let line = String::from_utf8_lossy(&line).trim_end().to_owned();
                if kept.len() < MOST_CRASH_LINES && !line.is_empty() {
                    kept.push(line);
                }
            }
            kept
        });
        let mut ending = None;
        for message in lines(self.output).filter_map(|line| serde_json::from_slice(&line).ok()) {
            match message {
                Message::Progress { share } => on_progress(share),
                Message::Ended(told) => ending = Some(told),
            }
        }
        Said { ending, crash_lines: crash.join().unwrap_or_default() }
    }
}
