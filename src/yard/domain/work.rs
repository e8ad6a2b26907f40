//! How work on a yard reports its progress and its failure.

/// A simulation that could not finish.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Failure(pub String);

impl Failure {
    pub fn stopped(cause: impl std::fmt::Display) -> Self {
        Self(format!("the simulation stopped: {cause}"))
    }
}

/// Told of each share of a job's work as it is done; the shares sum to one.
pub type Progress<'a> = &'a (dyn Fn(f64) + Sync);
