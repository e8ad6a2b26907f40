//! Where results go: the terminal, standard output as JSON, and the output folder.

use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

use super::Outcome;
use super::arguments::Common;
use crate::error::{Error, Fault};
use crate::input::Files;
use crate::report::{Report, formats};
use crate::system::locks::lock;

pub fn try_folder(folder: &Path) -> Result<(), Error> {
    crate::system::disk::prepare_folder(folder).map_err(|cause| {
        Error::refused(&folder.display().to_string(), Fault::CannotWriteFolder { cause: cause.into() })
    })
}

impl Common {
    pub fn files(&self) -> Files {
        self.host.as_ref().map_or_else(Files::default, |host| Files::supposing(host.files.clone()))
    }

    pub fn print(&self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Outcome {
        let written = match &self.host {
            Some(host) => write(&mut *lock(&host.printed)),
            None => {
                let mut output = io::BufWriter::new(io::stdout().lock());
                write(&mut output).and_then(|()| output.flush())
            }
        };
        match written {
            // A reader such as `head` may have all that it wants.
            Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
                Err(Error::failed(Fault::CannotPrint { cause: cause.into() }))
            }
            _ => Ok(ExitCode::SUCCESS),
        }
    }

    /// Tries the output folder. Commands call this after reading their input and before their work.
    pub fn folder(&self) -> Result<Option<&Path>, Error> {
        self.out.as_deref().map(|folder| try_folder(folder).map(|()| folder)).transpose()
    }

    pub fn show(&self, report: &Report, result: &impl serde::Serialize) -> Outcome {
        self.host.iter().for_each(|host| *lock(&host.report) = formats::for_host(report, self.lang).to_string());
        self.print(|mut output| {
            if self.json {
                formats::write_json(report, result, &mut output)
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
            .map_or(Ok(()), |(flag, _)| Err(Error::refused(flag, Fault::NoMeaning { command: command.to_string() })))
    }
}
