//! Where and how a job is done, apart from what it is.

use std::collections::BTreeMap;
use std::fmt;
use std::path::PathBuf;
use std::sync::Arc;

use super::progress::{Listener, Progress};
use crate::language::Language;
use crate::report::TitleBlock;
use crate::system::interrupt::Cancel;

pub(super) type MemoryFiles = BTreeMap<PathBuf, Arc<[u8]>>;

/// Where and how a job is done. By default it speaks English, uses every core, and writes no report.
#[derive(Clone, Default)]
#[must_use]
pub struct Context {
    pub(super) language: Language,
    pub(super) title_block: TitleBlock,
    pub(super) out: Option<PathBuf>,
    pub(super) threads: Option<usize>,
    pub(super) files: MemoryFiles,
    /// Python names its dicts and data frames itself, so a file of such a name is an earlier copy and not the user's.
    pub(crate) has_made_up_names: bool,
    pub(super) listener: Option<Arc<Listener>>,
    pub(super) cancel: Cancel,
}

impl Context {
    /// The defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// The language of the summary, the warnings, the report and the workbook, as with `--lang`.
    pub fn language(self, language: Language) -> Self {
        Self { language, ..self }
    }

    /// The folder for the report, the note, the drawings, the workbook, CSV and JSON, as with `--out`. It is made if need be.
    ///
    /// `Validate`, `Schema` and `Catalogue` write nothing, and refuse a context that has one.
    pub fn out(self, folder: impl Into<PathBuf>) -> Self {
        Self { out: Some(folder.into()), ..self }
    }

    /// Who signs the note and the report, as with `--author`.
    pub fn author(mut self, author: impl Into<String>) -> Self {
        self.title_block.author = author.into();
        self
    }

    /// Whom they are from, as with `--organisation`.
    pub fn organisation(mut self, organisation: impl Into<String>) -> Self {
        self.title_block.organisation = organisation.into();
        self
    }

    /// Their date, as it is to be printed. Without it they have none, so the same input gives the same bytes.
    pub fn date(mut self, date: impl Into<String>) -> Self {
        self.title_block.date = date.into();
        self
    }

    /// From 1 to 1024 threads, as with `--jobs`. The result does not depend on it.
    pub fn threads(self, count: usize) -> Self {
        Self { threads: Some(count), ..self }
    }

    /// A file that is only in memory. A job, and any file that it reads, can name it as if it were at this path.
    pub fn file(mut self, path: impl Into<PathBuf>, contents: impl AsRef<[u8]>) -> Self {
        self.files.insert(path.into(), contents.as_ref().into());
        self
    }

    /// Is told how far the job is. It is called on the job's threads, never twice at once, and they wait for it.
    pub fn on_progress(self, listener: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        Self { listener: Some(Arc::new(listener)), ..self }
    }

    /// Lets this switch stop the job, which then ends with [`Error::Cancelled`](super::Error::Cancelled).
    pub fn cancelled_by(self, cancel: &Cancel) -> Self {
        Self { cancel: cancel.clone(), ..self }
    }
}

impl fmt::Debug for Context {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Context")
            .field("language", &self.language)
            .field("out", &self.out)
            .field("threads", &self.threads)
            .field("files", &self.files.keys())
            .finish_non_exhaustive()
    }
}
