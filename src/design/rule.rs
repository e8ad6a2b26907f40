//! One design rule and how a hump stands against it.

use serde::Serialize;

use crate::language::Text;

/// Whether a design rule holds.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum RuleStatus {
    /// It holds.
    Passed,
    /// It is broken.
    Failed,
    /// The case lacks the data for it.
    NotCheckable,
}

/// A design rule, and how a hump stands against it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Rule {
    /// Its name, which ends in the unit of its figures.
    pub rule: &'static str,
    /// The section, position or track that decides it.
    pub place: Option<String>,
    /// Whether it holds.
    pub status: RuleStatus,
    /// The hump's figure.
    pub value: Option<f64>,
    /// The most or the least that is allowed.
    pub limit: Option<f64>,
    /// Negative if it fails.
    pub margin: Option<f64>,
}

impl Rule {
    fn judged(rule: &'static str, value: f64, limit: f64, margin: f64) -> Self {
        let status = if margin >= -1e-9 { RuleStatus::Passed } else { RuleStatus::Failed };
        Self { rule, place: None, status, value: Some(value), limit: Some(limit), margin: Some(margin) }
    }

    pub(crate) fn at_least(rule: &'static str, value: f64, limit: f64) -> Self {
        Self::judged(rule, value, limit, value - limit)
    }

    pub(crate) fn at_most(rule: &'static str, value: f64, limit: f64) -> Self {
        Self::judged(rule, value, limit, limit - value)
    }

    /// Against the nearer of a least and a most.
    pub(crate) fn within(rule: &'static str, value: f64, [least, most]: [f64; 2]) -> Self {
        Self::worst(rule, [Self::at_least(rule, value, least), Self::at_most(rule, value, most)])
    }

    pub(crate) fn fails(&self) -> bool {
        self.status == RuleStatus::Failed
    }

    /// The worst of each rule and place, in the order in which they first come.
    pub(crate) fn worst_of_each(cases: impl IntoIterator<Item = Self>) -> Vec<Self> {
        let mut worst: Vec<Self> = Vec::new();
        for case in cases {
            match worst.iter_mut().find(|known| (known.rule, &known.place) == (case.rule, &case.place)) {
                Some(known) if case.margin < known.margin => *known = case,
                Some(_) => {}
                None => worst.push(case),
            }
        }
        worst
    }

    /// The labels of those that fail, each once.
    pub(crate) fn failed_labels<'a>(rules: impl IntoIterator<Item = &'a Self>) -> Option<Text> {
        let mut labels: Vec<Text> = Vec::new();
        for label in rules.into_iter().filter(|rule| rule.fails()).map(|rule| Text::term("rule", rule.rule)) {
            if !labels.contains(&label) {
                labels.push(label);
            }
        }
        (!labels.is_empty()).then_some(Text::List(labels, "; "))
    }

    pub(crate) fn not_checkable(rule: &'static str) -> Self {
        Self { rule, place: None, status: RuleStatus::NotCheckable, value: None, limit: None, margin: None }
    }

    pub(crate) fn at(self, place: impl Into<String>) -> Self {
        Self { place: Some(place.into()), ..self }
    }

    /// The one with the least margin; not checkable if there are none.
    pub(crate) fn worst(rule: &'static str, cases: impl IntoIterator<Item = Self>) -> Self {
        let margin = |own: &Self| own.margin.unwrap_or(f64::INFINITY);
        cases.into_iter().min_by(|a, b| margin(a).total_cmp(&margin(b))).unwrap_or_else(|| Self::not_checkable(rule))
    }
}
