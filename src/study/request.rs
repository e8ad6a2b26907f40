//! What is asked of a study, and which part of it.

use serde::{Deserialize, Serialize};

use crate::error::Fault;

/// The study's file and the changes to it, as its folder keeps them.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Request {
    pub study: String,
    pub set: Vec<String>,
    pub seed: Option<u64>,
}

/// One part of a study.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[non_exhaustive]
pub struct Shard {
    /// From 1.
    pub part: usize,
    /// How many parts the study is cut into.
    pub parts: usize,
}

impl Shard {
    pub(super) const WHOLE: Self = Self { part: 1, parts: 1 };

    /// Neighbouring variants take about as long, so they are dealt out in turn.
    pub(super) fn of(variant: usize, parts: usize) -> Self {
        Self { part: variant % parts + 1, parts }
    }

    pub(crate) fn new(part: usize, parts: usize) -> Result<Self, Fault> {
        if (1..=parts).contains(&part) { Ok(Self { part, parts }) } else { Err(Fault::MalformedShard) }
    }

    /// From `2/8`.
    pub(crate) fn parse(typed: &str) -> Result<Self, Fault> {
        let number = |digits: &str| digits.trim().parse().map_err(|_| Fault::MalformedShard);
        let (part, parts) = typed.split_once('/').ok_or(Fault::MalformedShard)?;
        Self::new(number(part)?, number(parts)?)
    }
}
