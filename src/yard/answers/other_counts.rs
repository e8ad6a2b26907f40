//! One yard with other counts of tail locomotives, crews and departure tracks. They share what runs they can.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use rayon::prelude::*;

use super::counted::Counts;
use super::outcome::Outcome;
use super::replication::Replication;
use super::sustained::Testing;
use super::trial::Trial;
use crate::error::Failure;
use crate::system::locks::lock;
use crate::yard::keys::ScenarioKeys;
use crate::yard::plan::Yard;

pub struct OtherCounts<'a> {
    pub yard: &'a Arc<Yard>,
    /// With the counts that the yard has.
    pub own: &'a Outcome,
    /// Ordinary runs with the yard's own tactics, and its own companion runs.
    trials: Mutex<BTreeMap<Counts, Vec<Replication>>>,
    outcomes: Mutex<BTreeMap<Counts, (Arc<Yard>, Outcome)>>,
}

fn set_all(counts: &Counts) -> impl Fn(&mut ScenarioKeys) {
    move |keys| counts.iter().for_each(|(counted, count)| counted.set(keys, *count))
}

impl<'a> OtherCounts<'a> {
    pub fn new(yard: &'a Arc<Yard>, own: &'a Outcome) -> Self {
        let trials = Mutex::new([(yard.counts(), own.replications.clone())].into());
        Self { yard, own, trials, outcomes: Mutex::new([(yard.counts(), (yard.clone(), own.clone()))].into()) }
    }

    /// These counts, and the yard's own of the rest.
    fn completed(&self, counts: &Counts) -> Counts {
        self.yard.counts().into_iter().chain(counts.clone()).collect()
    }

    /// Pilots of its own would take longer than the trial. An outcome has them.
    pub fn trial(&self, counts: &Counts) -> Result<Trial, Failure> {
        let counts = self.completed(counts);
        let yard = self.yard.worked_by(self.yard.tactics(), set_all(&counts));
        let known = lock(&self.trials).get(&counts).cloned();
        let replications = known.map_or_else(|| yard.replicate_like(&self.own.replications), Ok)?;
        let trial = yard.trial_of(&replications);
        lock(&self.trials).insert(counts, replications);
        Ok(trial)
    }

    /// What `run` gives with these counts, and the yard that has them.
    pub fn outcome(&self, counts: &Counts) -> Result<(Arc<Yard>, Outcome), Failure> {
        let counts = self.completed(counts);
        if let Some(known) = lock(&self.outcomes).get(&counts) {
            return Ok(known.clone());
        }
        let yard = self.yard.with(set_all(&counts));
        // The hump alone meets these counts only through the sidings and the day's plan of paths.
        let outcome = if yard.local_work.is_some() || yard.has_set_times() {
            yard.outcome()?
        } else {
            let tried = lock(&self.trials).get(&counts).cloned();
            let replicate = |(index, own): (usize, &Replication)| {
                let companions = yard.with_own_flood(own.number, own.companions)?;
                match tried.as_ref().filter(|_| yard.tactics() == self.yard.tactics()) {
                    Some(tried) => Ok(Replication { companions, ..tried[index].clone() }),
                    None => yard.replicate_with(own.number, companions),
                }
            };
            let replications = self.own.replications.par_iter().enumerate().map(replicate);
            yard.judge(replications.collect::<Result<_, Failure>>()?, Testing::Thorough)?
        };
        lock(&self.outcomes).insert(counts, (yard.clone(), outcome.clone()));
        Ok((yard, outcome))
    }
}
