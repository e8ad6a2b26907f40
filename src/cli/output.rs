//! Where results go: the terminal, standard output as JSON, and the output folder.

use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

use super::arguments::Common;
use super::{Outcome, misuse};
use crate::Error;
use crate::report::{Report, formats};

pub fn print(write: impl FnOnce(&mut io::BufWriter<io::StdoutLock>) -> io::Result<()>) -> Outcome {
    let mut output = io::BufWriter::new(io::stdout().lock());
    match write(&mut output).and_then(|()| output.flush()) {
        // A reader such as `head` may have all that it wants.
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
            Err(Error::Failed(format!("cannot print the result: {cause}")))
        }
        _ => Ok(ExitCode::SUCCESS),
    }
}

pub fn try_folder(folder: &Path) -> Result<(), Error> {
    crate::disk::prepare_folder(folder)
        .map_err(|cause| misuse(&folder.display().to_string(), format!("cannot write to this folder: {cause}")))
}

impl Common {
    /// Tries the output folder. Commands call this after reading their input and before their work.
    pub fn folder(&self) -> Result<Option<&Path>, Error> {
        self.out.as_deref().map(|folder| try_folder(folder).map(|()| folder)).transpose()
    }

    pub fn show(&self, report: &Report, result: &impl serde::Serialize) -> Outcome {
        print(|output| {
            if self.json {
                formats::write_json(report, result, output)
            } else {
                output.write_all(formats::summary(report, self.lang).as_bytes())
            }
        })
    }

    /// Prints first, so that a full disk does not lose the answer.
    pub fn deliver(&self, report: &Report, result: &impl serde::Serialize) -> Outcome {
        let shown = self.show(report, result);
        self.out.iter().try_for_each(|folder| formats::write_folder(report, result, self.lang, folder))?;
        shown
    }

    /// Refuses flags that a command would have to ignore.
    pub fn refuse(&self, command: &str, flags: &[&str]) -> Result<(), Error> {
        let given = [
            ("--set", !self.set.is_empty()),
            ("--seed", self.seed.is_some()),
            ("--out", self.out.is_some()),
            ("--json", self.json),
        ];
        given
            .into_iter()
            .find(|(flag, given)| *given && flags.contains(flag))
            .map_or(Ok(()), |(flag, _)| Err(misuse(flag, format!("this has no meaning for `{command}`"))))
    }
}
