//! A job's progress, on standard error.

use std::io::Write;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::arguments::Common;
use crate::job::{Context, Progress};

/// The length of a bar that shows a share.
const WHOLE: u64 = 1000;

/// The command's context, with its listener.
pub fn with_progress(common: &Common) -> Context {
    if common.for_workbench {
        return common
            .context()
            .on_progress(|progress| _ = writeln!(std::io::stderr(), "progress {:.3}", progress.share));
    }
    let bar = Bar::new();
    common.context().on_progress(move |progress| bar.show(progress))
}

/// It is drawn only on a terminal, and cleared when it is dropped.
struct Bar(ProgressBar);

impl Bar {
    fn new() -> Self {
        Self(ProgressBar::new(WHOLE).with_finish(ProgressFinish::AndClear))
    }

    fn show(&self, progress: Progress) {
        let (template, done, all) = match progress.steps {
            Some((done, all)) => ("{bar:40} {pos}/{len} {eta}", done as u64, all as u64),
            // A job that tells only of its start and its end needs no bar.
            None if progress.share == 0.0 || progress.share == 1.0 => return,
            None => ("{bar:40} {percent}% {eta}", (progress.share * WHOLE as f64) as u64, WHOLE),
        };
        if done == 0 || self.0.position() == 0 {
            self.0.set_style(ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar()));
            self.0.set_length(all);
        }
        if done == 0 {
            self.0.reset();
        }
        self.0.set_position(done);
    }
}
