//! Pareto sets, and quadratic surfaces fitted to a grid or a sample.

use serde::Serialize;

use super::plan::Target;
use super::rows::StudyRow;
use crate::stats::mean;

/// More keys than this make too many terms to read.
const MOST_KEYS: usize = 6;
/// The fitted Pareto set is searched on this many steps of each of one or two keys.
const STEPS: u32 = 50;

/// The indices of the points that no other beats in every score.
pub fn pareto_set(scores: &[Vec<f64>]) -> Vec<usize> {
    let mut order: Vec<usize> =
        (0..scores.len()).filter(|&index| scores[index].iter().all(|score| score.is_finite())).collect();
    // In this order a point can only be beaten by an earlier one.
    order.sort_by(|a, b| scores[*b].partial_cmp(&scores[*a]).unwrap_or(std::cmp::Ordering::Equal));
    let mut front: Vec<usize> = Vec::new();
    for index in order {
        let beats = |other: &usize| {
            scores[*other] != scores[index]
                && scores[*other].iter().zip(&scores[index]).all(|(theirs, own)| theirs >= own)
        };
        // With two scores the last of the front has the best second one, so no other need be asked.
        let rivals = if scores[index].len() <= 2 { &front[front.len().saturating_sub(1)..] } else { &front[..] };
        if !rivals.iter().rev().any(beats) {
            front.push(index);
        }
    }
    front
}

/// A quadratic in keys scaled to run from −1 to 1 over their ranges.
#[derive(Clone, Debug, Serialize)]
pub struct Fit {
    pub metric: &'static str,
    /// The constant, each key, then each product of two keys in order: x₁², x₁x₂ ... x₂² ...
    pub coefficients: Vec<f64>,
    pub r_squared: f64,
    pub rms_error: f64,
    pub worst_error: f64,
}

#[derive(Clone, Debug, Serialize)]
pub struct Surface {
    pub group: String,
    pub keys: Vec<String>,
    pub ranges: Vec<[f64; 2]>,
    pub fits: Vec<Fit>,
    /// Each key's range over the Pareto set of the fitted surfaces; empty for more than two keys.
    pub pareto_ranges: Vec<[f64; 2]>,
}

fn terms(point: &[f64]) -> Vec<f64> {
    let products = (0..point.len()).flat_map(|first| point[first..].iter().map(move |second| point[first] * second));
    [1.0].into_iter().chain(point.iter().copied()).chain(products).collect()
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// Least squares by the normal equations, which are well conditioned on scaled keys. None if they do not fix the terms.
fn fit(metric: &'static str, points: &[(Vec<f64>, f64)]) -> Option<Fit> {
    let size = points.first()?.0.len();
    let mut matrix = vec![vec![0.0; size + 1]; size];
    for (terms, value) in points {
        for (row, own) in matrix.iter_mut().zip(terms) {
            row.iter_mut().zip(terms.iter().chain([value])).for_each(|(sum, other)| *sum += own * other);
        }
    }
    for pivot in 0..size {
        let lead = matrix[pivot].clone();
        if lead[pivot] < 1e-8 || points.len() <= size {
            return None;
        }
        for (_, row) in matrix.iter_mut().enumerate().filter(|(index, _)| *index != pivot) {
            let factor = row[pivot] / lead[pivot];
            row.iter_mut().zip(&lead).for_each(|(own, lead)| *own -= factor * lead);
        }
    }
    let coefficients: Vec<f64> = (0..size).map(|term| matrix[term][size] / matrix[term][term]).collect();
    let errors = || points.iter().map(|(terms, value)| dot(terms, &coefficients) - value);
    let centre = mean(points.iter().map(|point| point.1));
    let (residual, variance) =
        (mean(errors().map(|error| error * error)), mean(points.iter().map(|point| (point.1 - centre).powi(2))));
    Some(Fit {
        metric,
        r_squared: 1.0 - residual / variance,
        rms_error: residual.sqrt(),
        worst_error: errors().fold(0.0, |worst, error| error.abs().max(worst)),
        coefficients,
    })
}

fn range(values: impl Iterator<Item = f64>) -> [f64; 2] {
    values.fold([f64::INFINITY, f64::NEG_INFINITY], |[least, most], value| [least.min(value), most.max(value)])
}

/// None unless every key is a number with at least three levels among the rows.
pub fn fit_surface(group: &str, keys: Vec<String>, rows: &[&StudyRow], targets: &[Target]) -> Option<Surface> {
    let point = |row: &&StudyRow| keys.iter().map(|key| row.setting(key)?.as_f64()).collect::<Option<Vec<_>>>();
    let points: Vec<Vec<f64>> =
        rows.iter().map(point).collect::<Option<_>>().filter(|_| (1..=MOST_KEYS).contains(&keys.len()))?;
    let ranges: Vec<[f64; 2]> = (0..keys.len()).map(|key| range(points.iter().map(|point| point[key]))).collect();
    let scaled = |point: &Vec<f64>| {
        point
            .iter()
            .zip(&ranges)
            .map(|(value, [least, most])| 2.0 * (value - least) / (most - least).max(1e-300) - 1.0)
            .collect::<Vec<_>>()
    };
    let fitted = |target: &Target| {
        let data =
            points.iter().zip(rows).map(|(point, row)| (terms(&scaled(point)), row.estimates[target.column].mean));
        fit(target.metric, &data.filter(|point| point.1.is_finite()).collect::<Vec<_>>())
    };
    let fits: Vec<Fit> = targets.iter().map(fitted).collect::<Option<_>>()?;
    let mut pareto_ranges = Vec::new();
    if keys.len() <= 2 {
        let place =
            |index: u32, key: usize| f64::from(index / (STEPS + 1).pow(key as u32) % (STEPS + 1)) / f64::from(STEPS);
        let grid: Vec<Vec<f64>> = (0..(STEPS + 1).pow(keys.len() as u32))
            .map(|index| {
                ranges
                    .iter()
                    .enumerate()
                    .map(|(key, [least, most])| least + (most - least) * place(index, key))
                    .collect()
            })
            .collect();
        let scores = |point| {
            targets
                .iter()
                .zip(&fits)
                .map(|(target, fit)| target.score(dot(&terms(&scaled(point)), &fit.coefficients)))
                .collect()
        };
        let front = pareto_set(&grid.iter().map(scores).collect::<Vec<_>>());
        pareto_ranges = (0..keys.len()).map(|key| range(front.iter().map(|&index| grid[index][key]))).collect();
    }
    Some(Surface { group: group.to_owned(), keys, ranges, fits, pareto_ranges })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn a_quadratic_is_recovered_exactly() {
        let truth = [2.0, -1.0, 0.5, 3.0, -0.25, 1.5];
        let grid = (0..25).map(|index| terms(&[f64::from(index / 5) / 2.0 - 1.0, f64::from(index % 5) / 2.0 - 1.0]));
        let fitted = fit("", &grid.map(|terms| (terms.clone(), dot(&terms, &truth))).collect::<Vec<_>>()).unwrap();
        assert!(fitted.coefficients.iter().zip(truth).all(|(found, given)| (found - given).abs() < 1e-9));
        assert!(fitted.worst_error < 1e-9);
    }

    proptest! {
        #![proptest_config(crate::seeded(200))]

        #[test]
        fn the_pareto_set_is_what_comparing_all_pairs_gives(width in 1..4usize,
            cells in prop::collection::vec(0..5u8, 0..90)) {
            let scores: Vec<Vec<f64>> =
                cells.chunks_exact(width).map(|point| point.iter().map(|&score| f64::from(score)).collect()).collect();
            let beaten = |own: &Vec<f64>| scores.iter()
                .any(|other| other != own && other.iter().zip(own).all(|(a, b)| a >= b));
            let mut found = pareto_set(&scores);
            found.sort_unstable();
            prop_assert_eq!(found, (0..scores.len()).filter(|&index| !beaten(&scores[index])).collect::<Vec<_>>());
        }
    }
}
