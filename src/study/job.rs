//! Does a study's job for one variant.

use std::collections::BTreeMap;
use std::sync::Arc;

use rayon::prelude::*;

use super::journal::{Occasion, Record};
use super::plan::{Study, Subject};
use crate::error::{Error, Failure, Warning};
use crate::input::Checked;
use crate::input::study_keys::Job;
use crate::stats::{Estimate, Sample};
use crate::yard::Yard;
use crate::yard::answers::sustained::Testing;

fn by_metric<'a>(samples: impl IntoIterator<Item = &'a Sample>) -> BTreeMap<String, Vec<Option<f64>>> {
    let mut metrics: BTreeMap<String, Vec<Option<f64>>> = BTreeMap::new();
    for (name, value) in samples.into_iter().flatten() {
        metrics.entry((*name).to_owned()).or_default().push(Some(*value).filter(|value| value.is_finite()));
    }
    metrics
}

/// A part of a variant's replications. With no end, up to the scenario's own count.
#[derive(Clone, Debug, Default)]
pub struct Task {
    pub occasion: Occasion,
    pub variant: usize,
    pub first: u32,
    pub end: Option<u32>,
    /// The values of its `tune` keys, once they are known.
    pub tuned: Vec<f64>,
    /// Settings that were best at other traffic. A search that has them only looks round them.
    pub starts: Vec<Vec<f64>>,
}

impl Study {
    /// `spread` runs the replications side by side, for when there are too few variants to fill the cores.
    pub(super) fn work(&self, task: &Task, spread: bool) -> Record {
        let mut record = Record {
            occasion: task.occasion,
            variant: task.variant,
            first_replication: task.first,
            tuned: task.tuned.clone(),
            ..Record::default()
        };
        let work = |subject: Checked<Subject>| {
            match &subject.value {
                Subject::Yard(yard) => self.simulate(yard.clone(), task, spread, &mut record)?,
                Subject::Case(case) => {
                    // A search checks on another seed than the one that is reported.
                    let mut case = case.clone();
                    if task.first > 0 {
                        Arc::make_mut(&mut case).keys.check.seed ^= u64::from(task.first);
                    }
                    record.metrics = by_metric([&case.check().sample()]);
                }
            }
            self.review(subject, &mut record)
        };
        let outcome = self.subject(task.occasion, task.variant, &task.tuned).map_err(Error::from).and_then(work);
        match outcome {
            Ok(()) => record,
            Err(error) => record.failed(error.code(), &error.without_places()),
        }
    }

    /// Notes in a variant's record what it changes, and what it must be warned of.
    pub(super) fn review(&self, subject: Checked<Subject>, record: &mut Record) -> Result<(), Error> {
        if let (Subject::Yard(yard), Subject::Yard(baseline)) =
            (&subject.value, self.baseline_of(record.occasion, record.variant)?)
        {
            record.change = Some(self.change(yard, &baseline));
        }
        let warnings = self.warnings(&subject.value, subject.provenance.warnings, record);
        record.warned = warnings.iter().map(Warning::stored_kind).collect();
        Ok(())
    }

    /// What `run` would warn of for a variant, beside its input's `warnings`, unless the study says so already.
    pub(super) fn warnings(&self, subject: &Subject, mut warnings: Vec<Warning>, record: &Record) -> Vec<Warning> {
        if let (Job::Run, Subject::Yard(yard), Subject::Yard(baseline)) =
            (self.plan.keys.job, subject, &self.plan.baseline)
        {
            let estimate = |(name, values): (&String, &Vec<Option<f64>>)| {
                (name.clone(), Estimate::of(values.iter().flatten().copied()))
            };
            warnings.extend(yard.warnings(&record.metrics.iter().map(estimate).collect(), record.overloaded, None));
            warnings.extend(self.hump_checks.warnings(yard));
            let humps =
                yard.hump_design.as_deref().zip(baseline.hump_design.as_deref()).filter(|(own, other)| own != other);
            warnings.extend(humps.map(|(own, other)| Warning::OtherHump { own: own.into(), other: other.into() }));
        }
        if let (Job::Fill, Subject::Yard(yard)) = (self.plan.keys.job, subject) {
            warnings.extend(yard.holders_warning());
        }
        let said = |warning: &Warning| {
            self.provenance.warnings.contains(warning)
                || matches!(warning, Warning::Overloaded | Warning::OneReplication)
        };
        warnings.into_iter().filter(|warning| !said(warning)).collect()
    }

    fn simulate(&self, mut yard: Arc<Yard>, task: &Task, spread: bool, record: &mut Record) -> Result<(), Failure> {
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
                &numbers.map(|number| yard.track_sample(&yard.fill_once(number, keys.cuts).0)).collect::<Vec<_>>(),
            );
        } else {
            if let Subject::Yard(baseline) = &self.plan.baseline {
                yard.choose_tactics_beside(baseline);
            }
            let replications = numbers.map(|number| yard.replicate(number)).collect::<Result<Vec<_>, _>>()?;
            let outcome = yard.judge(replications, Testing::WhereFloodMayErr)?;
            let finite =
                |values: Vec<f64>| values.into_iter().map(|value| value.is_finite().then_some(value)).collect();
            record.metrics =
                outcome.samples.into_iter().map(|(name, values)| (name.to_owned(), finite(values))).collect();
            record.overloaded = outcome.overloaded;
            record.wagons_per_day = Some(yard.demand_wagons_per_day());
        }
        Ok(())
    }
}
