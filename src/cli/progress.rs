//! A bar for a job's progress. It is drawn on standard error, and only if that is a terminal.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use crate::job::Progress;

/// The length of a bar that shows a share.
const WHOLE: u64 = 1000;

/// It is cleared when it is dropped.
pub struct Bar(ProgressBar);

impl Bar {
    pub fn new() -> Self {
        Self(ProgressBar::new(WHOLE).with_finish(ProgressFinish::AndClear))
    }

    pub fn show(&self, progress: Progress) {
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
