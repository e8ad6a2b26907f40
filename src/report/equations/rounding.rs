//! How many figures a step's numbers are shown with, so that a calculator gives the result that is shown.

use crate::working::formula::Formula;
use crate::working::{Step, Symbol};

const USUAL_FIGURES: i32 = 4;
/// A number with no more figures and decimals than these was most likely typed, and is shown as it was.
const TYPED_FIGURES: i32 = 6;
const TYPED_DECIMALS: usize = 3;
const MOST_FIGURES: i32 = 15;
const MOST_DECIMALS: i32 = 14;

/// A value with its decimals.
pub type Shown = (f64, usize);

fn decimals_for(value: f64, figures: i32) -> usize {
    let whole_figures = if value == 0.0 { 1 } else { libm::log10(value.abs()).floor() as i32 + 1 };
    (figures - whole_figures).clamp(0, MOST_DECIMALS) as usize
}

/// The whole part is never rounded, and zeros at the end are dropped.
fn rounded(value: f64, figures: i32) -> Shown {
    let digits = format!("{value:.decimals$}", decimals = decimals_for(value, figures));
    let decimals = digits.split_once('.').map_or(0, |(_, decimals)| decimals.trim_end_matches('0').len());
    (digits.parse().unwrap_or(value), decimals)
}

fn shown(value: f64, figures: i32) -> Shown {
    let as_typed = rounded(value, TYPED_FIGURES);
    let is_typed = as_typed.1 <= TYPED_DECIMALS && (as_typed.0 - value).abs() <= 1e-11 * value.abs();
    if is_typed { as_typed } else { rounded(value, figures) }
}

/// The term that averaging adds is always the last. One that would not show in the result's figures is not printed.
pub fn without_unseen_averaging(step: &Step) -> Step {
    let mut step = step.clone();
    let is_unseen = |(symbol, value): &(Symbol, f64)| {
        symbol.name == "d_mean" && value.abs() < 0.1 * 10.0_f64.powi(-(decimals_for(step.result, USUAL_FIGURES) as i32))
    };
    if let (true, Formula::Binary(rest, ..)) = (step.values.last().is_some_and(is_unseen), step.formula.clone()) {
        step.formula = *rest;
        step.values.pop();
    }
    step
}

/// The step's values and its result. From those values, the result comes out to within one in its last figure.
pub fn numbers_of(step: &Step) -> (Vec<Shown>, Shown) {
    let result = shown(step.result, USUAL_FIGURES);
    let last_figure = 10.0_f64.powi(-(decimals_for(step.result, USUAL_FIGURES).max(result.1) as i32));
    let with = |figures| Vec::from_iter(step.values.iter().map(|(_, value)| shown(*value, figures)));
    let comes_out = |values: &Vec<Shown>| {
        let worked = step.formula.evaluate(&Vec::from_iter(values.iter().map(|(value, _)| *value)));
        (worked - result.0).abs() <= 1.001 * last_figure
    };
    ((USUAL_FIGURES..MOST_FIGURES).map(with).find(comes_out).unwrap_or_else(|| with(MOST_FIGURES)), result)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::working::Working;

    #[test]
    fn a_small_difference_of_large_numbers_gets_the_figures_that_it_needs() {
        let working = &mut Working::kept();
        step!(working, dt = t_enters - t_clears; t_enters = 41.237_654_1, t_clears = 41.112_231_7);
        step!(working, T_0 = L_0 / v_0; L_0 = 13.921_234_5, v_0 = 14.025);
        assert_eq!(numbers_of(&working.steps[0]), (vec![(41.2377, 4), (41.1122, 4)], (0.1254, 4)));
        assert_eq!(numbers_of(&working.steps[1]), (vec![(13.92, 2), (14.025, 3)], (0.9926, 4)));
    }
}
