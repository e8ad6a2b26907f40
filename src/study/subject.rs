//! What a variant's job works on: the scenario with the variant's keys, and those of its occasion.

use std::sync::Arc;

use super::journal::{Occasion, Record};
use super::plan::{SCALE, Study, Subject, TRAFFIC};
use crate::error::{Fault, InputError, Problem, Warning};
use crate::input::study_keys::{Job, StudyKeys};
use crate::input::{Checked, Files, Node, Override};
use crate::yard::Yard;

/// The range of `traffic.scale`, and of the trains a day that it may give.
const SCALES: [f64; 2] = [0.001, 1000.0];
const TRAINS_PER_DAY: [f64; 2] = [0.1, 4999.0];

pub fn subject(files: &Files, job: Job, scenario: &Node, set: &[Override]) -> Result<Checked<Subject>, InputError> {
    let tree = (set.iter().try_fold(scenario.clone(), |tree, change| change.apply(&tree))?, Vec::new());
    Ok(match job {
        Job::Check => files.case(tree)?.map(Subject::Case),
        _ => files.scenario(tree, job == Job::Run)?.map(Subject::Yard),
    })
}

/// A priced study buys the holders that a track lacks, and rolls the cuts over them.
pub fn buy_holders(mut subject: Checked<Subject>, keys: &StudyKeys) -> Result<Checked<Subject>, InputError> {
    if let Subject::Yard(yard) = &subject.value
        && keys.rates.is_some()
        && yard.holders_warning().is_some()
    {
        let (present, needed) = (&yard.keys.sorting_park, yard.holding().needed as usize);
        let no_room = || Problem::new(&keys.scenario, 0, "sorting_park", Fault::HoldersDoNotFit { needed });
        let park = present.with_holders(yard.holding()).ok_or_else(no_room)?;
        let bought = &park.point_retarders.zones[present.point_retarders.zones.len()..];
        let count = bought.iter().map(|zone| zone.count as usize).sum();
        subject.provenance.warnings.push(Warning::HoldersBought { count });
        let added_zones = bought.len();
        let mut held = yard.with(|keys| keys.sorting_park = park);
        Arc::make_mut(&mut held).added_holder_zones = added_zones;
        subject.value = Subject::Yard(held);
    }
    Ok(subject)
}

impl Study {
    /// The baseline that a variant is compared with.
    pub(super) fn baseline_of(&self, occasion: Occasion, number: usize) -> Result<Subject, InputError> {
        match (occasion, self.plan.baseline_number(number)) {
            (Occasion::Listed, 0) => Ok(self.plan.baseline.clone()),
            (_, first) => Ok(self.subject(occasion, first, &[])?.value),
        }
    }

    pub(super) fn subject(
        &self,
        occasion: Occasion,
        number: usize,
        tuned: &[f64],
    ) -> Result<Checked<Subject>, InputError> {
        let plan = &self.plan;
        let build = |set: &[Override]| subject(&self.files, plan.keys.job, &plan.scenario, set);
        let mut set = plan.variant(number, tuned).set;
        let as_listed = build(&set)?;
        let own_keys = set.len();
        if let Occasion::Draw(draw) = occasion {
            let doubts = plan.doubts.iter().filter(|doubt| doubt.reaches(&set, &as_listed));
            set.extend(Vec::from_iter(doubts.map(|doubt| doubt.at(doubt.values[draw as usize]))));
        }
        if let Subject::Yard(yard) = &as_listed.value {
            set.extend(self.traffic_keys(occasion, number, yard));
        }
        buy_holders(if set.len() == own_keys { as_listed } else { build(&set)? }, &plan.keys)
    }

    /// Whether a result or a trial was run without the holders that it needs, as those with no `change` were.
    pub(super) fn is_outdated(&self, record: &Record) -> bool {
        let is_old_result = record.change.is_none() && record.error.is_none();
        let settings = record.trial.as_ref().map_or(&record.tuned, |trial| &trial.values);
        let lacked_holders = || match self.subject(record.occasion, record.variant, settings) {
            Ok(subject) => matches!(subject.value, Subject::Yard(yard) if yard.added_holder_zones > 0),
            Err(_) => true,
        };
        self.plan.rates.is_some() && is_old_result && lacked_holders()
    }

    /// The keys that bring a variant to the traffic of its level or its year.
    fn traffic_keys(&self, occasion: Occasion, number: usize, yard: &Yard) -> Vec<Override> {
        let plan = &self.plan;
        let key = |key, value: f64| Override::new(key, plan.scenario.with_text(&value.to_string()));
        let trains_per_day = match (occasion, (number / plan.stride()).checked_sub(1)) {
            (Occasion::Year(year), _) => {
                let [least, most] = TRAINS_PER_DAY.map(|trains| trains / yard.unscaled_trains_per_day());
                let scale = (yard.keys.traffic.scale * plan.growth_by(year)).max(least).min(most);
                return vec![key(SCALE, scale.clamp(SCALES[0], SCALES[1]))];
            }
            (Occasion::Between(thousandths), _) => f64::from(thousandths) / 1000.0,
            (_, Some(level)) => plan.traffic[level],
            (_, None) => return Vec::new(),
        };
        // A variant may have a timetable of its own.
        match yard.timetable {
            Some(_) => vec![key(SCALE, trains_per_day / yard.unscaled_trains_per_day())],
            None => vec![key(TRAFFIC, trains_per_day), key(SCALE, 1.0)],
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::change::Change;
    use super::super::search::Trial;
    use super::*;
    use crate::study::Request;

    #[test]
    fn an_old_trial_that_was_scored_without_its_holders_is_outdated() {
        let text = "format: 1\nrates: uah-2012\nvariants:\n  - name: steep\n    \
                    set: {sorting_park.profile: [{length_m: 900, gradient_permille: 1}]}\n    \
                    tune: {sorting_park.profile.0.gradient_permille: {min: 0.6, max: 4}}";
        let files = Files::supposing([("study.yaml".into(), text.as_bytes().into())].into());
        let study = Study::load(files, Request { study: "study.yaml".into(), set: Vec::new(), seed: None }).unwrap();
        let trial = |gradient_permille: f64, change: Option<Change>| {
            let trial = Trial { values: vec![gradient_permille], ..Trial::default() };
            Record { variant: 1, trial: Some(trial), change, ..Record::default() }
        };
        assert!(study.is_outdated(&trial(4.0, None)));
        assert!(!study.is_outdated(&trial(0.6, None)) && !study.is_outdated(&trial(4.0, Some(Change::default()))));
    }
}
