//! Means with confidence intervals over replications.

use std::cell::RefCell;
use std::collections::BTreeMap;

use statrs::distribution::{ContinuousCDF, StudentsT};

/// A mean over replications.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct Estimate {
    /// NaN, or null in JSON, if no replication observed the quantity.
    pub mean: f64,
    /// The half-width of Student's 95% interval. One replication gives none.
    pub ci95: Option<f64>,
}

/// Estimates by metric name.
pub type Metrics = BTreeMap<String, Estimate>;

/// One replication's value of each metric; NaN where it observed nothing.
pub type Sample = Vec<(&'static str, f64)>;

impl Estimate {
    pub(crate) fn of(values: impl IntoIterator<Item = f64>) -> Self {
        let values: Vec<f64> = values.into_iter().filter(|value| value.is_finite()).collect();
        // Measured from the first value, equal values give exactly that mean and no spread.
        let first = values.first().copied().unwrap_or(f64::NAN);
        let centre = first + mean(values.iter().map(|value| value - first));
        let count = values.len() as f64;
        let ci95 =
            (values.len() > 1).then(|| student(values.len() - 1, 0.975) * (variance(&values, centre) / count).sqrt());
        Self { mean: centre, ci95 }
    }
}

/// The unbiased variance of two values or more, whose mean is `centre`.
pub fn variance(values: &[f64], centre: f64) -> f64 {
    values.iter().map(|value| (value - centre).powi(2)).sum::<f64>() / (values.len() as f64 - 1.0)
}

/// A quantile of Student's distribution.
pub fn student(freedom: usize, level: f64) -> f64 {
    thread_local! {
        // It is found by iteration, and a study asks for the same few many times.
        static KNOWN: RefCell<BTreeMap<(usize, u64), f64>> = const { RefCell::new(BTreeMap::new()) };
    }
    // Its last digits depend on the system's logarithms.
    let rounded = |value: f64| (value * 1e10).round() / 1e10;
    let quantile = || StudentsT::new(0.0, 1.0, freedom as f64).map_or(f64::NAN, |t| rounded(t.inverse_cdf(level)));
    KNOWN.with_borrow_mut(|known| *known.entry((freedom, level.to_bits())).or_insert_with(quantile))
}

/// NaN when there is nothing to divide by.
pub fn ratio(part: f64, whole: f64) -> f64 {
    if whole > 0.0 { part / whole } else { f64::NAN }
}

pub fn mean(values: impl IntoIterator<Item = f64>) -> f64 {
    let (sum, count) = values.into_iter().fold((0.0, 0.0), |(sum, count), x| (sum + x, count + 1.0));
    ratio(sum, count)
}

/// Each metric's value in each replication, so that two results can be compared pair by pair.
pub type Samples = BTreeMap<&'static str, Vec<f64>>;

pub fn by_metric<'a>(samples: impl IntoIterator<Item = &'a Sample>) -> Samples {
    let mut columns = Samples::new();
    for (name, value) in samples.into_iter().flatten() {
        columns.entry(name).or_default().push(*value);
    }
    columns
}

pub fn summarise<'a>(samples: impl IntoIterator<Item = &'a Sample>) -> Metrics {
    by_metric(samples).into_iter().map(|(name, values)| (name.to_owned(), Estimate::of(values))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_interval_uses_students_table() {
        let estimate = Estimate::of([1.0, 2.0, 3.0, 4.0, 5.0]);
        assert_eq!(estimate.mean, 3.0);
        assert!((estimate.ci95.unwrap() - 2.776 * 0.5_f64.sqrt()).abs() < 1e-3);
        assert_eq!(Estimate::of([1.0]).ci95, None);
    }
}
