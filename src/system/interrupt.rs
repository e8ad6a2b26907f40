//! Stopping work that runs inside another program, such as Python on Ctrl-C.
//!
//! The work unwinds from its next checkpoint. So nothing of it is recorded, and no function needs a way to say so.

use std::cell::OnceCell;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

thread_local!(static STOP: OnceCell<Arc<AtomicBool>> = const { OnceCell::new() });

/// Makes this thread's checkpoints obey a flag.
#[cfg(any(feature = "python", test))]
pub fn obey(stop: Arc<AtomicBool>) {
    STOP.with(|own| _ = own.set(stop));
}

pub fn checkpoint() {
    if STOP.with(|own| own.get().is_some_and(|stop| stop.load(Ordering::Relaxed))) {
        std::panic::resume_unwind(Box::new(()));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_run_and_a_fill_stop_at_a_checkpoint() {
        let stop = Arc::new(AtomicBool::new(true));
        let pool = rayon::ThreadPoolBuilder::new().start_handler(move |_| obey(stop.clone())).build().unwrap();
        let yard = crate::Scenario::load("reference", &[]).unwrap();
        let is_stopped = |work: &(dyn Fn() + Sync)| {
            std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| pool.install(work))).is_err()
        };
        assert!(is_stopped(&|| drop(yard.run())) && is_stopped(&|| drop(yard.fill(10_000))));
    }
}
