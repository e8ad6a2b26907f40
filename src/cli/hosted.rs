//! A command that runs inside another program, which gives it files in memory and takes what it prints.

use std::collections::BTreeMap;
use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::Arc;

use clap::Parser;

use super::arguments::{Arguments, Host};
use crate::error::Error;
use crate::language::Language;
use crate::system::locks::contents;

pub struct Hosted(Arguments);

impl Hosted {
    pub fn parse(typed: &[OsString], files: BTreeMap<PathBuf, Arc<[u8]>>) -> Result<Self, String> {
        let first_line =
            |error: clap::Error| error.to_string().lines().next().unwrap_or_default().replace("error: ", "");
        let mut arguments = Arguments::try_parse_from(typed).map_err(first_line)?;
        arguments.common.host = Some(Host { files, ..Host::default() });
        Ok(Self(arguments))
    }

    pub fn language(&self) -> Language {
        self.0.common.lang
    }

    pub fn jobs(&self) -> usize {
        self.0.common.jobs.unwrap_or(0)
    }

    /// What it printed, and its summary and tables as JSON.
    pub fn perform(self) -> Result<(String, String), Error> {
        let Arguments { command, common } = self.0;
        super::perform(command, &common, Vec::new())?;
        let host = common.host.unwrap_or_default();
        Ok((String::from_utf8_lossy(&contents(host.printed)).into_owned(), contents(host.report)))
    }
}
