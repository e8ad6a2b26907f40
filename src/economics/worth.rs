//! What it is worth to find out one thing before the choice: the expected value of partial perfect information.
//!
//! It is the mean gain from taking the variant that is best for each value of the thing, in place of the one that is
//! best on average.

use super::appraisal::best_of;
use super::prices::{DrawnPrices, Prices, SLICES};
use super::rival::{Rival, savings};
use crate::stats::mean;

/// Where inputs are drawn too, only every so many of a price's slices is looked at.
const WIDE_STEP: usize = 20;
/// The highest power of an input in the curve that is fitted to it.
const HIGHEST_DEGREE: usize = 3;
const FITTING_ROUNDS: usize = 50;
/// A rival is safe to choose if it is feasible at least this often, against the one that is so most often.
const SAFE_SHARE: f64 = 0.9;

/// An input of the model that is in doubt, with its value for each of the rivals' outcomes.
pub struct DrawnInput {
    pub key: String,
    pub values: Vec<f64>,
}

/// Each rival's saving in an outcome, less the mean of all, which takes out what an overloaded baseline adds to each.
/// To have chosen an infeasible variant is no better than to have chosen the worst feasible one.
fn leads(prices: &DrawnPrices, rivals: &[&Rival], outcome: usize) -> Vec<f64> {
    let mut savings = savings(prices, rivals, outcome);
    let is_feasible = |index: &usize| rivals[*index].outcomes[outcome].is_feasible;
    let worst = (0..rivals.len()).filter(is_feasible).map(|index| savings[index]).reduce(f64::min).unwrap_or(0.0);
    (0..rivals.len()).filter(|index| !is_feasible(index)).for_each(|index| savings[index] = savings[index].min(worst));
    let centre = mean(savings.iter().copied());
    savings.into_iter().map(|saving| saving - centre).collect()
}

/// The mean of each column.
fn means(rows: &[Vec<f64>]) -> Vec<f64> {
    (0..rows[0].len()).map(|column| mean(rows.iter().map(|row| row[column]))).collect()
}

/// In each outcome, 1 for the rivals that are feasible and 0 for the others.
fn feasibility(rivals: &[&Rival]) -> Vec<Vec<f64>> {
    let in_outcome =
        |outcome: usize| rivals.iter().map(|rival| f64::from(rival.outcomes[outcome].is_feasible)).collect();
    (0..rivals[0].outcomes.len()).map(in_outcome).collect()
}

/// Whether each rival is safe to choose, from its chance of being feasible.
fn safe(chances: &[f64]) -> Vec<bool> {
    let best_chance = chances.iter().copied().fold(0.0, f64::max).min(1.0);
    chances.iter().map(|chance| *chance >= SAFE_SHARE * best_chance).collect()
}

fn best_safe(leads: &[f64], is_safe: &[bool]) -> usize {
    best_of(&Vec::from_iter(leads.iter().zip(is_safe).map(|(lead, is_safe)| if *is_safe { *lead } else { f64::MIN })))
}

/// For each value of the thing, one chooses by the `expected` leads and `chances` of being feasible, and gets the
/// `actual` lead.
fn gain(expected: &[Vec<f64>], chances: &[Vec<f64>], actual: &[Vec<f64>]) -> f64 {
    let blind = best_safe(&means(actual), &safe(&means(chances)));
    let gain_at =
        |value: usize| actual[value][best_safe(&expected[value], &safe(&chances[value]))] - actual[value][blind];
    mean((0..actual.len()).map(gain_at)).max(0.0)
}

/// The rival to choose if nothing more is found out.
pub(super) fn best_on_average(prices: &Prices, rivals: &[&Rival]) -> usize {
    best_safe(&mean_leads(&prices.draw(|_| None), rivals), &safe(&means(&feasibility(rivals))))
}

fn mean_leads(prices: &DrawnPrices, rivals: &[&Rival]) -> Vec<f64> {
    means(&Vec::from_iter((0..rivals[0].outcomes.len()).map(|outcome| leads(prices, rivals, outcome))))
}

/// The other prices can stay at their means, as sums are linear in each.
pub(super) fn of_price(prices: &Prices, index: usize, rivals: &[&Rival]) -> f64 {
    let step = if rivals[0].outcomes.len() > 1 { WIDE_STEP } else { 1 };
    let at_slice = |slice: usize| {
        crate::system::interrupt::checkpoint();
        mean_leads(&prices.draw(|price| (price == index).then_some(slice)), rivals)
    };
    let expected = Vec::from_iter((step / 2..SLICES).step_by(step).map(at_slice));
    // No price makes a variant feasible.
    gain(&expected, &vec![means(&feasibility(rivals)); expected.len()], &expected)
}

fn dot(first: &[f64], second: &[f64]) -> f64 {
    first.iter().zip(second).map(|(first, second)| first * second).sum()
}

/// The part of `values` that lies along orthonormal `curves`.
fn projection(values: &[f64], curves: &[Vec<f64>]) -> Vec<f64> {
    let weights: Vec<f64> = curves.iter().map(|curve| dot(curve, values)).collect();
    (0..values.len()).map(|at| curves.iter().zip(&weights).map(|(curve, weight)| weight * curve[at]).sum()).collect()
}

/// Orthonormal polynomials of an input's values, without the constant. An input with few values has fewer.
fn polynomials(values: &[f64], degree: usize) -> Vec<Vec<f64>> {
    let centre = mean(values.iter().copied());
    let mut curves = vec![vec![(values.len() as f64).sqrt().recip(); values.len()]];
    for _ in 0..degree {
        let raised: Vec<f64> =
            curves[curves.len() - 1].iter().zip(values).map(|(last, value)| last * (value - centre)).collect();
        let new: Vec<f64> =
            raised.iter().zip(projection(&raised, &curves)).map(|(raised, known)| raised - known).collect();
        if dot(&new, &new) <= 1e-12 * dot(&raised, &raised) {
            break;
        }
        let length = dot(&new, &new).sqrt();
        curves.push(new.into_iter().map(|value| value / length).collect());
    }
    curves.split_off(1)
}

/// Each input's part in `values`, where they are fitted as a sum of a curve in each input. Each curve in turn is
/// fitted to what the others leave, which tends to the least squares.
fn additive_parts(values: &[f64], curves: &[Vec<Vec<f64>>]) -> Vec<Vec<f64>> {
    let mut parts = vec![vec![0.0; values.len()]; curves.len()];
    let mut left = values.to_vec();
    for _ in 0..FITTING_ROUNDS {
        for (part, curves) in parts.iter_mut().zip(curves) {
            for (at, more) in projection(&left, curves).into_iter().enumerate() {
                part[at] += more;
                left[at] -= more;
            }
        }
    }
    parts
}

/// All the inputs change from draw to draw, so a regression gives the expected lead for each value of one
/// (Strong, Oakley and Brennan, 2014).
pub(super) fn of_inputs(prices: &Prices, inputs: &[DrawnInput], rivals: &[&Rival]) -> Vec<f64> {
    let Some(outcomes) = inputs.first().map(|input| input.values.len()) else { return Vec::new() };
    let at_means = prices.draw(|_| None);
    let by_outcome: Vec<Vec<f64>> = (0..outcomes).map(|outcome| leads(&at_means, rivals, outcome)).collect();
    // At least two draws for each term, or the curves would follow chance.
    let degree = (outcomes / (2 * inputs.len())).clamp(1, HIGHEST_DEGREE);
    let curves: Vec<_> = inputs.iter().map(|input| polynomials(&input.values, degree)).collect();
    let expected = expected_by_input(&by_outcome, &curves);
    let chances = expected_by_input(&feasibility(rivals), &curves);
    let of_all = gain(&by_outcome, &feasibility(rivals), &by_outcome);
    // A choice that changes only at the end of a range hangs on a draw or two, so the curve's own gain counts too.
    let of_input = |(expected, chances): (&Vec<Vec<f64>>, &Vec<Vec<f64>>)| {
        gain(expected, chances, &by_outcome).max(gain(expected, chances, expected).min(of_all))
    };
    expected.iter().zip(&chances).map(of_input).collect()
}

/// `by_outcome` has a figure of each rival. For each input, this gives what its value alone lets one expect of them.
fn expected_by_input(by_outcome: &[Vec<f64>], curves: &[Vec<Vec<f64>>]) -> Vec<Vec<Vec<f64>>> {
    let centres = means(by_outcome);
    let of_rival = |rival: usize| additive_parts(&Vec::from_iter(by_outcome.iter().map(|row| row[rival])), curves);
    let parts = Vec::from_iter((0..centres.len()).map(of_rival));
    let of_input = |input: usize| {
        let expected =
            |outcome: usize| parts.iter().zip(&centres).map(|(parts, centre)| centre + parts[input][outcome]).collect();
        (0..by_outcome.len()).map(expected).collect()
    };
    (0..curves.len()).map(of_input).collect()
}
