//! The working: each formula of a result, with its numbers, for a checker with a calculator.
//!
//! A formula is written once, in [`step!`]. The macro computes it, and a [`Working`] that is kept also notes its text.
//! So what a report shows is what was computed.
//!
//! What is said right after a step is about that step: `explains`, `remark`, `leave_out_if`, `averaged_to` and
//! [`Sum::add_last`]. If it was left out, or the working is not kept, they do nothing to the steps.

pub mod formula;
#[macro_use]
mod macros;
mod step;
mod sum;
mod units;

pub use self::macros::functions;
pub use self::step::{Source, Step, Symbol, Tag};
pub use self::sum::Sum;
pub use self::units::{Money, unit_of};

use self::formula::Formula;
use crate::language::Text;

/// Steps in the order in which they were worked.
#[derive(Clone, Debug, Default)]
pub struct Working {
    is_kept: bool,
    pub steps: Vec<Step>,
    chapter: &'static str,
    /// The parts that are open, the outermost first.
    tags: Vec<Tag>,
    headings: Vec<Text>,
    /// The last formula had no finite value, or said nothing, and so left no step.
    is_last_left_out: bool,
    /// The currency, for the units.
    money: Money,
}

impl Working {
    pub fn kept() -> Self {
        Self { is_kept: true, ..Self::default() }
    }

    pub fn in_money(money: Money) -> Self {
        Self { money, ..Self::kept() }
    }

    /// For the same formulas inside a search or a simulation, where nobody reads them.
    #[inline]
    pub fn unkept() -> Self {
        Self::default()
    }

    #[inline]
    pub fn is_kept(&self) -> bool {
        self.is_kept
    }

    /// The steps that follow belong to it. It has the messages `chapter-NAME` and `method-NAME`.
    #[inline]
    pub fn chapter(&mut self, name: &'static str) {
        self.chapter = name;
    }

    /// Works the same formulas for one section, runner or year. Their symbols get the tag.
    #[inline]
    pub fn part<T>(
        &mut self,
        tag: impl Into<Tag>,
        heading: impl FnOnce() -> Text,
        work: impl FnOnce(&mut Self) -> T,
    ) -> T {
        if !self.is_kept {
            return work(self);
        }
        self.tags.push(tag.into());
        self.headings.push(heading());
        let result = work(self);
        self.tags.pop();
        self.headings.pop();
        result
    }

    /// That of the step which gave this value, in the open parts or around them. With none, it is an input.
    fn symbol_of(&self, name: &'static str, value: f64) -> Symbol {
        let is_in_sight = |step: &&Step| step.symbol.name == name && self.tags.starts_with(&step.symbol.tags);
        let latest = self.steps.iter().rev().find(is_in_sight);
        match latest.filter(|step| (step.result - value).abs() <= 1e-9 * value.abs()) {
            Some(step) => step.symbol.clone(),
            None => Symbol { name, tags: if latest.is_some() { self.tags.clone() } else { Vec::new() } },
        }
    }

    fn push(&mut self, name: &'static str, formula: Formula, values: Vec<(Symbol, f64)>, result: f64, source: Source) {
        self.is_last_left_out = !result.is_finite() || values.iter().any(|(_, value)| !value.is_finite());
        if self.is_last_left_out {
            return;
        }
        self.steps.push(Step {
            symbol: Symbol { name, tags: self.tags.clone() },
            formula,
            values,
            result,
            source,
            money: self.money.clone(),
            explains: None,
            remark: None,
            chapter: self.chapter,
            headings: self.headings.clone(),
        });
    }

    /// For [`step!`], which has computed `result` from the same `code`.
    #[cold]
    pub fn note(&mut self, name: &'static str, code: &str, values: &[(&'static str, f64)], result: f64) {
        let formula = Formula::of_code(code, &Vec::from_iter(values.iter().map(|(name, _)| *name)));
        let values = values.iter().map(|&(name, value)| (self.symbol_of(name, value), value)).collect();
        self.push(name, formula, values, result, Source::Formula);
    }

    /// The least of some named values, as a step.
    pub fn least(&mut self, name: &'static str, values: &[(&'static str, f64)]) -> f64 {
        let least = values.iter().map(|(_, value)| *value).fold(f64::INFINITY, f64::min);
        let names = values.iter().filter(|_| self.is_kept).map(|(name, _)| name.to_string());
        if let Some(code) = names.reduce(|before, next| format!("min({before}, {next})")) {
            self.note(name, &code, values, least);
        }
        least
    }

    /// A figure that no formula gives. Returns it.
    #[inline]
    pub fn take(&mut self, name: &'static str, value: f64, source: Source) -> f64 {
        if self.is_kept {
            let itself = Symbol { name, tags: self.tags.clone() };
            self.push(name, Formula::Value(0), vec![(itself, value)], value, source);
        }
        value
    }

    #[inline]
    fn last(&mut self) -> Option<&mut Step> {
        self.steps.last_mut().filter(|_| !self.is_last_left_out)
    }

    /// Says which figure of the result the last step gives, as a JSON pointer.
    #[inline]
    pub fn explains(&mut self, pointer: impl std::fmt::Display) {
        if let Some(step) = self.last() {
            step.explains = Some(pointer.to_string());
        }
    }

    /// Adds a sentence to the last step.
    #[inline]
    pub fn remark(&mut self, remark: impl FnOnce() -> Text) {
        if let Some(step) = self.last() {
            step.remark = Some(remark());
        }
    }

    /// Takes the last step back, if it is about a thing that this result does not have.
    #[inline]
    pub fn leave_out_if(&mut self, is_idle: bool) {
        if is_idle && self.last().is_some() {
            self.steps.pop();
            self.is_last_left_out = true;
        }
    }

    /// The last step was worked from means, but the result's `mean` is over replications that each have their own
    /// figures. Where the two differ, the difference becomes a term of the step. Returns `mean`.
    pub fn averaged_to(&mut self, mean: f64) -> f64 {
        self.leave_out_if(!mean.is_finite());
        if let Some(step) = self.last().filter(|step| (mean - step.result).abs() > 1e-12 * mean.abs()) {
            let difference = Formula::Value(step.values.len());
            step.values.push((Symbol { name: "d_mean", tags: Vec::new() }, mean - step.result));
            step.formula = step.formula.clone().plus(difference);
            step.result = mean;
        }
        mean
    }

    /// Adds the steps of a figure that lies further inside the result. `place` moves each pointer there.
    pub fn append(&mut self, other: &Self, place: impl Fn(&str) -> String) {
        let placed = |step: &Step| Step { explains: step.explains.as_deref().map(&place), ..step.clone() };
        self.steps.extend(other.steps.iter().map(placed));
    }

    /// The same steps as one part, so that they can stand beside others with the same symbols.
    pub fn as_part(&self, tag: &'static str, heading: &Text) -> Self {
        let mut part = self.clone();
        let is_worked = |symbol: &Symbol| self.steps.iter().any(|step| step.symbol == *symbol);
        for step in &mut part.steps {
            let symbols = step.values.iter_mut().map(|(symbol, _)| symbol).chain([&mut step.symbol]);
            symbols.filter(|symbol| is_worked(symbol)).for_each(|symbol| symbol.tags.insert(0, tag.into()));
            step.headings.insert(0, heading.clone());
        }
        part
    }
}

#[cfg(test)]
mod tests;
