//! What is asked of a study on the command line.

use serde::{Deserialize, Serialize};

use crate::error::Fault;

/// What was asked for on the command line.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Request {
    pub study: String,
    pub set: Vec<String>,
    pub seed: Option<u64>,
}

/// Part `part` of `parts`, from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
pub struct Shard {
    pub part: usize,
    pub parts: usize,
}

impl Shard {
    pub(super) const WHOLE: Self = Self { part: 1, parts: 1 };

    /// Neighbouring variants take about as long, so they are dealt out in turn.
    pub(super) fn of(variant: usize, parts: usize) -> Self {
        Self { part: variant % parts + 1, parts }
    }
}

impl std::str::FromStr for Shard {
    type Err = Fault;

    fn from_str(typed: &str) -> Result<Self, Self::Err> {
        let numbers = typed.split_once('/').and_then(|(part, parts)| {
            Some(Self { part: part.trim().parse().ok()?, parts: parts.trim().parse().ok()? })
        });
        numbers.filter(|shard| (1..=shard.parts).contains(&shard.part)).ok_or(Fault::MalformedShard)
    }
}
