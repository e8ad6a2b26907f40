//! Does a study's job for one variant.

use std::collections::BTreeMap;
use std::sync::Arc;

use rayon::prelude::*;

use super::inventory::stock;
use super::journal::Record;
use super::plan::{Study, Subject};
use crate::input::study_keys::Job;
use crate::stats::{Sample, summarise};
use crate::yard::{Failure, Yard};

fn by_metric<'a>(samples: impl IntoIterator<Item = &'a Sample>) -> BTreeMap<String, Vec<Option<f64>>> {
    let mut metrics: BTreeMap<String, Vec<Option<f64>>> = BTreeMap::new();
    for (name, value) in samples.into_iter().flatten() {
        metrics.entry((*name).to_owned()).or_default().push(Some(*value).filter(|value| value.is_finite()));
    }
    metrics
}

/// A part of a variant's replications. With no end, up to the scenario's own count.
#[derive(Clone, Copy, Debug)]
pub struct Task {
    pub variant: usize,
    pub first: u32,
    pub end: Option<u32>,
}

impl Study {
    /// `spread` runs the replications side by side, for when there are too few variants to fill the cores.
    pub(super) fn work(&self, task: Task, spread: bool) -> Record {
        let mut record = Record { variant: task.variant, first_replication: task.first, ..Record::default() };
        let outcome = match self.subject(task.variant).map(|subject| subject.value) {
            Err(error) => Err(error.without_places()),
            Ok(Subject::Yard(yard)) => self.simulate(yard, task, spread, &mut record).map_err(|failure| failure.0),
            Ok(Subject::Case(case)) => {
                record.metrics = by_metric([&case.check().sample()]);
                Ok(())
            }
        };
        Record { error: outcome.err(), ..record }
    }

    fn simulate(&self, mut yard: Arc<Yard>, task: Task, spread: bool, record: &mut Record) -> Result<(), Failure> {
        let keys = &self.plan.keys;
        if !keys.common_random_numbers {
            let run = &mut Arc::make_mut(&mut yard).keys.run;
            run.seed = run.seed.wrapping_add((task.variant as u64) << 32);
        }
        let numbers = (task.first..task.end.unwrap_or(yard.keys.run.replications))
            .into_par_iter()
            .with_min_len(if spread { 1 } else { usize::MAX });
        if keys.job == Job::Fill {
            record.metrics = by_metric(
                &numbers
                    .map(|number| yard.fill_once(number, keys.cuts).0.sample(&yard.keys.damage))
                    .collect::<Vec<_>>(),
            );
        } else {
            let replications = numbers.map(|number| yard.replicate(number)).collect::<Result<Vec<_>, _>>()?;
            let samples = || replications.iter().map(|replication| &replication.sample);
            (record.overloaded, record.metrics) =
                (yard.is_overloaded(&replications, &summarise(samples())), by_metric(samples()));
            record.wagons_per_day = Some(yard.demand_wagons_per_day());
        }
        if let (Some(_), Subject::Yard(baseline)) = (&self.plan.rates, &self.plan.baseline) {
            (record.stock, record.other_physics) =
                (Some(stock(&yard, baseline)), yard.keys.rolling != baseline.keys.rolling);
        }
        Ok(())
    }
}
