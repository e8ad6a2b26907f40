//! Random streams, distributions, estimates and the list of metrics.

mod amount;
mod catalogue;
mod estimate;
mod random;

pub use amount::Amount;
pub use catalogue::{METRICS, Scope, grows_when_overloaded, metric};
pub use estimate::{Estimate, Metrics, Sample, Samples, by_metric, mean, ratio, student, summarise, variance};
pub use random::{Purpose, Seed, Shares, Stream, chance, draw, normal};
