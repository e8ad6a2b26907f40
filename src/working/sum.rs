//! A step whose terms are known only as the work goes on, such as one for each section of a route.

use super::formula::{Formula, Operator};
use super::{Source, Symbol, Working};

#[derive(Default)]
pub struct Sum {
    total: f64,
    /// Each with its factor. Only a working that is kept has any.
    terms: Vec<(f64, Symbol, f64)>,
}

impl Sum {
    /// Adds the result of the step that was just worked. One that was left out must be zero.
    #[inline]
    pub fn add_last(&mut self, working: &mut Working, factor: f64, value: f64) {
        self.total += factor * value;
        if let Some(step) = working.last() {
            self.terms.push((factor, step.symbol.clone(), value));
        }
    }

    /// Adds an input, or the result of an earlier step. A zero is not shown.
    #[inline]
    pub fn add(&mut self, working: &Working, factor: f64, name: &'static str, value: f64) {
        self.total += factor * value;
        if working.is_kept() && factor * value != 0.0 {
            self.terms.push((factor, working.symbol_of(name, value), value));
        }
    }

    /// Returns the total, and notes it as a step.
    #[inline]
    pub fn step(self, working: &mut Working, name: &'static str) -> f64 {
        let total = self.total;
        if working.is_kept() {
            let formula = self.formula();
            let values = self.terms.into_iter().map(|(_, symbol, value)| (symbol, value)).collect();
            working.push(name, formula, values, total, Source::Formula);
        }
        total
    }

    fn formula(&self) -> Formula {
        let mut sum: Option<Formula> = None;
        for (place, (factor, _, _)) in self.terms.iter().enumerate() {
            let mut term = Formula::Value(place);
            if factor.abs() != 1.0 {
                term = Formula::Number(factor.abs()).with(Operator::Times, term);
            }
            sum = Some(match (sum, *factor < 0.0) {
                (None, false) => term,
                (None, true) => Formula::Negative(term.into()),
                (Some(before), false) => before.plus(term),
                (Some(before), true) => before.with(Operator::Minus, term),
            });
        }
        sum.unwrap_or(Formula::Number(0.0))
    }
}
