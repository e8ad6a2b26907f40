//! A study's variants. Each is made from its number when it is needed, so a million take no memory.

use rand::RngExt;
use serde_json::Value;

use super::search::{Span, tidy};
use crate::economics::OwnCosts;
use crate::error::Fault;
use crate::input::{Kind, Node, Override, Review, Shape};
use crate::stats::{Purpose, Seed};

pub const MAX_VARIANTS: usize = 1_000_000;
const MAX_TUNED_KEYS: usize = 30;

#[derive(Clone, Debug)]
enum Levels {
    Listed(Vec<Node>),
    Range { from: f64, step: f64, count: usize },
    Sampled(Vec<f64>),
}

#[derive(Clone, Debug)]
pub struct Axis {
    pub key: String,
    /// Where it is written, for the errors of its values.
    node: Node,
    levels: Levels,
}

/// A key that is searched.
#[derive(Clone, Debug)]
pub struct TunedKey {
    pub key: String,
    pub span: Span,
    node: Node,
}

impl TunedKey {
    pub fn at(&self, value: f64) -> Override {
        Override::new(&self.key, self.node.with_text(&value.to_string()))
    }
}

impl Axis {
    pub fn len(&self) -> usize {
        match &self.levels {
            Levels::Listed(values) => values.len(),
            Levels::Range { count, .. } => *count,
            Levels::Sampled(values) => values.len(),
        }
    }

    pub fn level(&self, index: usize) -> Override {
        let value = match &self.levels {
            Levels::Listed(values) => values[index].clone(),
            Levels::Range { from, step, .. } => self.node.with_text(&tidy(from + step * index as f64).to_string()),
            Levels::Sampled(values) => self.node.with_text(&values[index].to_string()),
        };
        Override::new(&self.key, value)
    }

    /// The levels that could name a file or a key of their own: all that are not numbers, and the first.
    fn probes(&self) -> Vec<Override> {
        let listed = if let Levels::Listed(values) = &self.levels { &values[..] } else { &[] };
        (0..listed.len().max(1))
            .filter(|&index| index == 0 || !listed[index].loose().is_number())
            .map(|index| self.level(index))
            .collect()
    }
}

/// Variants that share a name and a `set`.
#[derive(Clone, Debug)]
pub struct Group {
    pub name: String,
    pub set: Vec<Override>,
    pub axes: Vec<Axis>,
    pub tune: Vec<TunedKey>,
    pub own_costs: Option<OwnCosts>,
    /// A sample takes the same level of every axis; a grid takes all combinations.
    pub sampled: bool,
    /// The number of its first variant. The baseline is 0.
    pub first: usize,
    pub count: usize,
}

pub struct Variant {
    pub name: String,
    pub set: Vec<Override>,
}

/// A value as the results show it.
pub fn shown(value: &Value) -> String {
    value.as_str().map_or_else(|| value.to_string(), str::to_owned)
}

impl Group {
    pub fn variant(&self, number: usize) -> Variant {
        let mut rest = number - self.first;
        let mut level = |axis: &Axis| {
            let index = rest % axis.len();
            rest /= if self.sampled { 1 } else { axis.len() };
            axis.level(index)
        };
        let mut levels: Vec<Override> = self.axes.iter().rev().map(&mut level).collect();
        levels.reverse();
        let last = |path: &str| path.rsplit('.').next().unwrap_or_default().to_owned();
        let label = |level: &Override| {
            let unique = self.axes.iter().filter(|axis| last(&axis.key) == last(&level.path)).count() == 1;
            format!("{}={}", if unique { last(&level.path) } else { level.path.clone() }, shown(&level.value.loose()))
        };
        let words: Vec<String> =
            (!self.name.is_empty()).then(|| self.name.clone()).into_iter().chain(levels.iter().map(label)).collect();
        Variant { name: words.join(", "), set: [&self.set[..], &levels].concat() }
    }

    /// A few sets of values that between them use every key, and name every file.
    pub fn probes(&self) -> Vec<Vec<Override>> {
        let mut first = self.variant(self.first).set;
        first.extend(self.tune.iter().map(|key| key.at(key.span.least)));
        let others = self.axes.iter().flat_map(Axis::probes).map(|level| [&first[..], &[level]].concat());
        std::iter::once(first.clone()).chain(others).collect()
    }
}

pub fn overrides(set: Option<&Node>) -> Vec<Override> {
    set.iter().flat_map(|set| set.entries()).map(|(key, value)| Override::new(key, value.clone())).collect()
}

/// The numbers of a map that has exactly these keys.
fn numbers<const N: usize>(node: &Node, keys: [&str; N]) -> Option<[f64; N]> {
    let values: Vec<f64> = keys.iter().filter_map(|key| node.child(key)?.loose().as_f64()).collect();
    values.try_into().ok().filter(|_| node.entries().len() == N)
}

fn grid_axis(key: &str, node: &Node, review: &mut Review) -> Option<Axis> {
    let levels = match (&node.shape, numbers(node, ["from", "to", "step"])) {
        (Shape::List(values), _) if !values.is_empty() => Ok(Levels::Listed(values.to_vec())),
        (_, Some([from, to, step])) if step != 0.0 && (to - from) / step >= 0.0 => {
            Ok(Levels::Range { from, step, count: ((to - from) / step + 1.0 + 1e-9) as usize })
        }
        (_, Some(_)) => Err(Fault::StepsNeverArrive),
        _ => Err(Fault::WrongLevels),
    };
    let levels = review.adopt(levels.map_err(|fault| node.problem(key, fault).into()))?;
    Some(Axis { key: key.to_owned(), node: node.clone(), levels })
}

fn sampled_axis(
    key: &str,
    node: &Node,
    whole: bool,
    count: usize,
    stream: &mut crate::stats::Stream,
    review: &mut Review,
) -> Option<Axis> {
    let range = numbers(node, ["min", "max"]).filter(|[least, most]| least <= most);
    let [least, most] = review.adopt(range.ok_or_else(|| node.problem(key, Fault::WrongSampleRange).into()))?;
    let mut strata: Vec<u32> = (0..count as u32).collect();
    (1..count as u32).rev().for_each(|last| strata.swap(last as usize, stream.random_range(0..=last) as usize));
    let value = |stratum: u32| {
        let part = (f64::from(stratum) + stream.random::<f64>()) / count as f64;
        if whole {
            (least + part * (most - least + 1.0)).floor()
        } else {
            format!("{:.6e}", least + part * (most - least)).parse().unwrap_or(least)
        }
    };
    Some(Axis {
        key: key.to_owned(),
        node: node.clone(),
        levels: Levels::Sampled(strata.into_iter().map(value).collect()),
    })
}

fn tuned_key(typed: &str, range: &Node, variant: &Node, kind: Kind) -> Result<TunedKey, Fault> {
    let key = Override::new(typed, range.clone()).path;
    let (lowest, highest) = kind.bounds(&key).ok_or(Fault::NotTunable)?;
    let [least, most] = numbers(range, ["min", "max"]).ok_or(Fault::WrongTuneRange)?;
    let whole = kind.counts_things(&key);
    if least > most {
        Err(Fault::MinAboveMax { least, most })
    } else if least < lowest || most > highest {
        Err(Fault::TuneRangeTooWide { least: lowest, most: highest })
    } else if whole && least.ceil() > most.floor() {
        Err(Fault::NoWholeNumberInRange)
    } else if variant.at("vary").is_some_and(|vary| vary.child(typed).is_some()) {
        Err(Fault::TunedAndVaried)
    } else {
        let span = if whole { Span::new(least.ceil(), most.floor(), true) } else { Span::new(least, most, false) };
        Ok(TunedKey { key, span, node: range.clone() })
    }
}

/// Reads the grid, the named variants and the sample, in that order.
pub fn read_groups(keys: &crate::input::study_keys::StudyKeys, kind: Kind, review: &mut Review) -> Vec<Group> {
    let (tree, mut groups) = (review.tree.clone(), Vec::new());
    let mut add = |name: &str, set, axes: Vec<Axis>, tune, own_costs, sampled: bool| {
        let count = if sampled {
            axes.first().map_or(0, Axis::len)
        } else {
            axes.iter().map(Axis::len).fold(1, usize::saturating_mul)
        };
        let first = groups.last().map_or(1, |last: &Group| last.first.saturating_add(last.count));
        groups.push(Group { name: name.to_owned(), set, axes, tune, own_costs, sampled, first, count });
    };
    let grid = |vary: Option<&Node>, review: &mut Review| {
        vary.iter()
            .flat_map(|vary| vary.entries())
            .filter_map(|(key, node)| grid_axis(key, node, review))
            .collect::<Vec<_>>()
    };
    if !keys.vary.is_empty() {
        add("", Vec::new(), grid(tree.at("vary"), review), Vec::new(), None, false);
    }
    let mut names = std::collections::HashSet::from(["baseline"]);
    for (index, (variant, node)) in
        keys.variants.iter().zip(tree.at("variants").map_or(&[][..], Node::items)).enumerate()
    {
        review.require(names.insert(&variant.name), &format!("variants.{index}.name"), || Fault::RepeatedVariant);
        let ranges = node.at("tune").map_or(&[][..], Node::entries);
        review.require(ranges.len() <= MAX_TUNED_KEYS, &format!("variants.{index}.tune"), || Fault::TooManyTunedKeys {
            most: MAX_TUNED_KEYS,
        });
        let tune = ranges
            .iter()
            .filter_map(|(key, range)| {
                review.adopt(tuned_key(key, range, node, kind).map_err(|fault| range.problem(key, fault).into()))
            })
            .collect();
        let own_costs = OwnCosts::stated(&variant.name, variant.capital.as_ref(), variant.upkeep_per_year.as_ref());
        add(&variant.name, overrides(node.at("set")), grid(node.at("vary"), review), tune, own_costs, false);
    }
    if let Some(sample) = &keys.sample {
        let (ranges, mut stream) = (
            tree.at("sample.ranges").map_or(&[][..], Node::entries),
            Seed::new(sample.seed.unwrap_or(1), 0).stream(Purpose::Sampling, 0),
        );
        review.require((1..=50).contains(&ranges.len()), "sample.ranges", || Fault::WrongSampleKeys);
        let axes = ranges.iter().take(50).filter_map(|(key, node)| {
            sampled_axis(key, node, kind.counts_things(key), sample.count, &mut stream, review)
        });
        add("", Vec::new(), axes.collect(), Vec::new(), None, true);
    }
    let total = groups.iter().map(|group| group.count).fold(0, usize::saturating_add);
    review.require(!groups.is_empty(), "vary", || Fault::NoVariants);
    review.require(total.saturating_mul(1 + keys.trains_per_day.len()) <= MAX_VARIANTS, "vary", || {
        Fault::TooManyVariants
    });
    groups
}
