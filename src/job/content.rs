//! What an outcome can be shown as.

use std::io::{self, Write};
use std::sync::Arc;

use crate::language::Language;
use crate::report::{Report, TitleBlock, formats};
use crate::system::disk::OutputFolder;

pub(super) enum Content {
    Page(Box<dyn Page>),
    /// Of the jobs that help with files, which have no report.
    Printed {
        summary: String,
        json: String,
    },
}

/// A result with its report, whatever the result's type.
pub(super) trait Page: Send + Sync {
    fn report(&self) -> Report<'_>;
    fn write_json(&self, writer: &mut dyn Write) -> io::Result<()>;
    fn write_folder(&self, language: Language, title_block: &TitleBlock, folder: &OutputFolder) -> formats::Written;
}

/// A report borrows from the result and from the input, so both are kept and it is built when it is wanted.
pub(super) struct PageOf<T, I> {
    pub result: Arc<T>,
    pub input: I,
    pub build: for<'a> fn(&'a T, &'a I) -> Report<'a>,
}

impl<T: serde::Serialize + Send + Sync, I: Send + Sync> Page for PageOf<T, I> {
    fn report(&self) -> Report<'_> {
        (self.build)(&self.result, &self.input).with_warning_of_examples()
    }

    fn write_json(&self, writer: &mut dyn Write) -> io::Result<()> {
        formats::write_json(&self.report(), &*self.result, writer)
    }

    fn write_folder(&self, language: Language, title_block: &TitleBlock, folder: &OutputFolder) -> formats::Written {
        formats::write_folder(&self.report(), &*self.result, language, title_block, folder)
    }
}
