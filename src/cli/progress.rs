//! How far the work is: a bar on a terminal, or lines for the workbench.

use std::io::Write;
use std::sync::atomic::{AtomicU64, Ordering};

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressFinish, ProgressStyle};

use super::arguments::Common;
use crate::study::Tracker;
use crate::yard::Progress;

/// A line for the workbench is this, and the share that is done.
pub const PROGRESS: &str = "progress ";
/// Shares of work are counted in these units.
const WHOLE: f64 = 1e12;

struct Bar {
    /// Drawn on standard error, and only if that is a terminal.
    drawn: ProgressBar,
    /// For the workbench, the last thousandth that was told.
    told: Option<AtomicU64>,
}

impl Bar {
    fn tell(&self) {
        let Some(told) = &self.told else { return };
        let permille = 1000 * self.drawn.position() / self.drawn.length().unwrap_or(1).max(1);
        if told.swap(permille, Ordering::Relaxed) != permille {
            let _ = writeln!(std::io::stderr(), "{PROGRESS}{}", permille as f64 / 1000.0);
        }
    }
}

impl Common {
    fn bar(&self, template: &str) -> Bar {
        let style = ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
        let drawn = ProgressBar::new(WHOLE as u64).with_style(style).with_finish(ProgressFinish::AndClear);
        self.host.iter().for_each(|_| drawn.set_draw_target(ProgressDrawTarget::hidden()));
        Bar { drawn, told: self.for_workbench.then(AtomicU64::default) }
    }

    pub fn with_progress<T>(&self, work: impl FnOnce(Progress) -> T) -> T {
        let bar = self.bar("{bar:40} {percent}% {eta}");
        work(&|share| {
            bar.drawn.inc((share * WHOLE) as u64);
            bar.tell();
        })
    }

    pub fn with_tracker<T>(&self, work: impl FnOnce(Tracker) -> T) -> T {
        let bar = self.bar("{bar:40} {pos}/{len} {eta}");
        work(&|done, all| {
            if done == 0 {
                bar.drawn.reset();
            }
            bar.drawn.set_length(all as u64);
            bar.drawn.set_position(done as u64);
            bar.tell();
        })
    }
}
