//! A study's `doubts`: the inputs of the model that are not known, and the values that each takes in the draws.

use rand::seq::SliceRandom;
use serde_json::Value;

use super::plan::{Plan, SCALE, Subject, TRAFFIC};
use super::search::tidy;
use super::subject::subject;
use crate::error::{Fault, InputError, Warning};
use crate::input::changes::kind_of_change;
use crate::input::{Checked, Kind, Location, Node, Override, Review, Shape};
use crate::settings::marks::ChangeKind;
use crate::stats::{Amount, Purpose, Seed};

const MOST_DOUBTS: usize = 30;
const USUAL_DRAWS: usize = 40;
const USUAL_DRAWS_A_DOUBT: usize = 8;

pub struct InputDoubt {
    pub key: String,
    /// One for each draw. Journals know a draw only by its number, so the way they are drawn must never change.
    pub values: Vec<f64>,
    node: Node,
}

/// A dotted key's value, or its default.
fn value_at<'a>(subject: &'a Checked<Subject>, key: &str) -> Option<&'a Value> {
    subject.provenance.keys.as_ref()?.2.pointer(&format!("/{}", key.replace('.', "/")))
}

impl InputDoubt {
    pub fn at(&self, value: f64) -> Override {
        Override::new(&self.key, self.node.with_text(&value.to_string()))
    }

    /// Whether a variant's own keys give this one a value.
    fn is_set_by(&self, set: &[Override]) -> bool {
        let own = set.iter().try_fold(self.node.with_shape(Shape::Null), |tree, change| change.apply(&tree));
        own.is_ok_and(|own| own.at(&self.key).is_some())
    }

    /// A variant keeps a value that it sets itself, and a doubt about skates gives no skates to one that has none.
    pub fn reaches(&self, set: &[Override], as_listed: &Checked<Subject>) -> bool {
        let (section, last) = self.key.rsplit_once('.').unwrap_or(("", &self.key));
        let has_place = match value_at(as_listed, section) {
            Some(Value::Object(_)) => true,
            Some(Value::Array(items)) => last.parse().is_ok_and(|index: usize| index < items.len()),
            _ => false,
        };
        has_place && !self.is_set_by(set)
    }

    fn ends(&self) -> [f64; 2] {
        [f64::min, f64::max].map(|end| self.values.iter().copied().fold(self.values[0], end))
    }
}

/// The middles of `draws` slices of equal chance, in order.
fn slices(key: &str, node: &Node, draws: usize) -> Result<Vec<f64>, Fault> {
    let is_input = kind_of_change(key).is_some_and(|kind| kind != ChangeKind::Neutral);
    let (least, most) = Kind::Scenario.bounds(key).filter(|_| is_input).ok_or(Fault::DoubtNotANumber)?;
    let is_whole = Kind::Scenario.counts_things(key);
    let mut amount: Amount = serde_json::from_value(node.loose()).map_err(|_| Fault::WrongDoubt)?;
    let (given, has_spread) = match &amount {
        Amount::Fixed(_) => (Vec::new(), false),
        Amount::Uniform { min, max } => (vec![*min, *max], min < max),
        Amount::Gamma { mean, cv } => (vec![*mean], *mean != 0.0 && *cv > 0.0 && *cv <= 5.0),
        Amount::Observed { observed } => (observed.clone(), observed.iter().any(|value| *value != observed[0])),
    };
    if !has_spread {
        return Err(Fault::WrongDoubt);
    }
    if given.iter().any(|value| !(least..=most).contains(value)) {
        return Err(Fault::DoubtTooWide { least, most });
    }
    if let (Amount::Uniform { min, max }, true) = (&mut amount, is_whole) {
        if min.ceil() > max.floor() {
            return Err(Fault::NoWholeNumberInRange);
        }
        // Each whole number of the range gets an equal part.
        (*min, *max) = (min.ceil() - 0.5, max.floor() + 0.5);
    }
    let value = |slice: usize| {
        let value = amount.quantile((slice as f64 + 0.5) / draws as f64).clamp(least, most);
        if is_whole { value.round() } else { tidy(value) }
    };
    Ok((0..draws).map(value).collect())
}

impl Plan {
    /// What a doubt must not contradict in the rest of the study.
    fn check_doubted_key(&self, key: &str) -> Result<(), Fault> {
        if let Some(group) = self.groups.iter().find(|group| group.tune.iter().any(|tuned| tuned.key == key)) {
            return Err(Fault::DoubtTuned { name: group.name.clone() });
        }
        if !self.traffic.is_empty() && [TRAFFIC, SCALE].contains(&key) {
            return Err(Fault::DoubtOnListedTraffic);
        }
        let objective = &self.aims(false).objective;
        if objective.metric != "net_saving" || objective.goal != objective.usual_goal() {
            return Err(Fault::DoubtsNeedRates);
        }
        Ok(())
    }

    /// Builds the baseline and each group's first variant at both ends of a doubt.
    /// Returns the names of those that set the key themselves.
    fn try_doubt(&self, doubt: &InputDoubt, review: &Review) -> Result<Vec<String>, InputError> {
        let build = |set: &[Override]| subject(review.files, self.keys.job, &self.scenario, set);
        let (mut setting_it, mut has_effect) = (Vec::new(), false);
        for number in std::iter::once(0).chain(self.groups.iter().map(|group| group.first)) {
            let least: Vec<f64> = self.tuned_keys(number).iter().map(|tuned| tuned.span.least).collect();
            let variant = self.variant(number, &least);
            let Ok(as_listed) = build(&variant.set) else { continue };
            if doubt.is_set_by(&variant.set) {
                setting_it.push(variant.name);
            } else if doubt.reaches(&variant.set, &as_listed) {
                if value_at(&as_listed, &doubt.key).is_some_and(Value::is_object) {
                    return Err(doubt
                        .node
                        .problem(&doubt.key, Fault::DoubtOnScatter { key: doubt.key.clone() })
                        .into());
                }
                for end in doubt.ends() {
                    let warnings = build(&[&variant.set[..], &[doubt.at(end)]].concat())?.provenance.warnings;
                    has_effect |= !warnings.iter().any(|warning| warning.leaves_without_effect(&doubt.key));
                }
            }
        }
        if has_effect { Ok(setting_it) } else { Err(doubt.node.problem(&doubt.key, Fault::DoubtReachesNothing).into()) }
    }

    fn read_doubt(&self, key: &str, node: &Node, draws: usize, review: &mut Review) -> Result<InputDoubt, InputError> {
        let values = slices(key, node, draws).and_then(|values| self.check_doubted_key(key).map(|()| values));
        let values = values.map_err(|fault| node.problem(key, fault))?;
        let doubt = InputDoubt { key: key.to_owned(), values, node: node.clone() };
        let setting_it = self.try_doubt(&doubt, review)?;
        if !setting_it.is_empty() {
            review.warnings.push(Warning::DoubtOverridden { key: key.to_owned(), names: setting_it.join("; ") });
        }
        Ok(doubt)
    }

    /// A Latin hypercube: each doubt takes each of its slices once, in an order of its own.
    pub(super) fn read_doubts(&self, review: &mut Review) -> Vec<InputDoubt> {
        let mut given = review.tree.at("doubts").map_or(Vec::new(), |doubts| doubts.entries().to_vec());
        given.retain(|(_, node)| !matches!(node.shape, Shape::Null));
        review.without_effect(given.is_empty(), "doubts", &["doubt_sample"]);
        review.require(given.len() <= MOST_DOUBTS, "doubts", || Fault::TooManyDoubts { most: MOST_DOUBTS });
        given.truncate(MOST_DOUBTS);
        let draws = self.keys.doubt_sample.draws.unwrap_or(USUAL_DRAWS.max(USUAL_DRAWS_A_DOUBT * given.len()));
        let least = 2 * given.len() + 2;
        review.require(draws >= least, "doubt_sample.draws", || Fault::TooFewDraws { least });

        let mut doubts = Vec::new();
        for (index, (typed, node)) in given.iter().enumerate() {
            let key = Override::new(typed, node.clone()).path;
            match self.read_doubt(&key, node, draws, review) {
                Ok(mut doubt) => {
                    doubt.values.shuffle(&mut Seed::new(1, index as u32).stream(Purpose::Sampling, 2));
                    doubts.push(doubt);
                }
                // A user's study that extends a built-in one must not break when that gains a doubt.
                Err(error) if matches!(node.source.location, Some(Location::Builtin(_))) => {
                    review.warnings.push(Warning::DoubtDropped { key, cause: error.0[0].fault.text() });
                }
                Err(error) => _ = review.adopt::<()>(Err(error)),
            }
        }
        doubts
    }
}
