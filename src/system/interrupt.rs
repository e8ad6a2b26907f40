//! Cancelling a job.
//!
//! The work unwinds from its next checkpoint. So nothing of it is recorded, and no function needs a way to say so.

use std::cell::OnceCell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// Stops a job from another thread, or from its own progress callback. Its clones are one and the same switch.
///
/// The job's threads unwind, so this does not suit a program that is built with `panic = "abort"`.
#[derive(Clone, Debug, Default)]
pub struct Cancel(Arc<AtomicBool>);

/// What cancelled work unwinds with, which tells it from a panic.
struct Unwinding;

thread_local!(static OBEYED: OnceCell<Cancel> = const { OnceCell::new() });

impl Cancel {
    /// A switch that is not yet thrown.
    pub fn new() -> Self {
        Self::default()
    }

    /// Asks the work to stop, and returns at once. It cannot be taken back.
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    /// Whether [`cancel`](Self::cancel) has been called.
    pub fn is_cancelled(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }

    /// Makes this thread's checkpoints obey the switch.
    pub(crate) fn govern_this_thread(&self) {
        OBEYED.with(|obeyed| _ = obeyed.set(self.clone()));
    }
}

pub fn checkpoint() {
    if OBEYED.with(|obeyed| obeyed.get().is_some_and(Cancel::is_cancelled)) {
        resume_unwind(Box::new(Unwinding));
    }
}

/// None if the work stopped at a checkpoint.
pub fn unless_cancelled<T>(work: impl FnOnce() -> T) -> Option<T> {
    match catch_unwind(AssertUnwindSafe(work)) {
        Ok(done) => Some(done),
        Err(payload) if payload.is::<Unwinding>() => None,
        Err(panic) => resume_unwind(panic),
    }
}
