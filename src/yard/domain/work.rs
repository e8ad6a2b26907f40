//! How work on a yard reports its progress.

/// Told of each share of a job's work as it is done; the shares sum to one.
pub type Progress<'a> = &'a (dyn Fn(f64) + Sync);
