//! Small statistics of observed figures. NaN is a figure that was not observed.

use crate::stats::mean;

/// The variance that rounding to a step adds to a time.
pub fn rounding_variance(step_min: f64) -> f64 {
    step_min * step_min / 12.0
}

/// The step to which nearly all of these times are rounded.
pub fn rounding_step_min(times_min: &[f64]) -> f64 {
    let is_kept_to =
        |step: &f64| 10 * times_min.iter().filter(|time| *time % step == 0.0).count() > 9 * times_min.len();
    [15.0, 10.0, 5.0].into_iter().find(is_kept_to).unwrap_or(1.0)
}

pub fn known(values: impl IntoIterator<Item = f64>) -> Vec<f64> {
    values.into_iter().filter(|value| value.is_finite()).collect()
}

pub fn quantile(values: &[f64], share: f64) -> f64 {
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    sorted.get((share * sorted.len() as f64) as usize).copied().unwrap_or(f64::NAN)
}

/// The mean and the variance.
pub fn moments(values: &[f64]) -> (f64, f64) {
    let (centre, count) = (mean(values.iter().copied()), values.len() as f64);
    (centre, values.iter().map(|value| (value - centre).powi(2)).sum::<f64>() / (count - 1.0))
}

pub fn rounded(value: f64, decimals: i32) -> f64 {
    (value * 10.0_f64.powi(decimals)).round() / 10.0_f64.powi(decimals) + 0.0
}

/// The least of a function of a few values, each of about size one, from `start`.
pub fn minimise(
    start: Vec<f64>,
    bounds: &[(f64, f64)],
    budget: usize,
    cost: impl Fn(&[f64]) -> f64,
) -> (Vec<f64>, f64) {
    let (none, least): ([&dyn cobyla::Func<()>; 0], _) = ([], cost(&start));
    // A second run with a smaller step leaves a narrow valley in which the first has stalled.
    [0.5, 0.1].into_iter().fold((start, least), |best, step| {
        let stop = cobyla::StopTols { xtol_abs: vec![0.003; bounds.len()], ..Default::default() };
        let objective = |values: &[f64], (): &mut ()| cost(values).min(1e12);
        let (Ok((_, values, least)) | Err((_, values, least))) =
            cobyla::minimize(objective, &best.0, bounds, &none, (), budget / 2, cobyla::RhoBeg::All(step), Some(stop))
                .map(|own| ((), own.1, own.2))
                .map_err(|own| ((), own.1, own.2));
        if least < best.1 { (values, least) } else { best }
    })
}
