//! What a variant changes against its baseline, so that nothing is free without a word.

use serde::{Deserialize, Serialize};

use super::inventory::{has_unpriced_descent, stock};
use super::plan::{Study, Subject};
use super::subject::subject;
use super::variants::shown;
use crate::economics::Stock;
use crate::error::Warning;
use crate::input::changes::changed_keys;
use crate::input::{Override, Shape};
use crate::language::Text;
use crate::rolling::descent::{LOW, MAIN};
use crate::settings::marks::ChangeKind;
use crate::yard::Yard;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Change {
    /// All its equipment. None in a study with no rates.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stock: Option<Stock>,
    /// The dotted keys that may cost money, and have no rate.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub unpriced_keys: Vec<String>,
    /// The circumstances in which it differs.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub unlike_keys: Vec<String>,
    /// It would build a hump that fails its check, or shorten the receiving tracks to less than a train.
    pub fails_check: bool,
}

/// Whether one dotted key is the other, or lies within it.
fn is_within(inner: &str, outer: &str) -> bool {
    inner.strip_prefix(outer).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

/// Whether a change sets this dotted key: as a whole, in part, or as one of the keys of a map.
fn sets(change: &Override, key: &str) -> bool {
    match key.strip_prefix(&format!("{}.", change.path)) {
        Some(inner) if matches!(change.value.shape, Shape::Map(_)) => change.value.at(inner).is_some(),
        _ => is_within(key, &change.path) || is_within(&change.path, key),
    }
}

impl Study {
    /// Variants are built on the scenario. So one that is silent on a key of `baseline` differs from it there, unseen.
    pub(super) fn undone_warning(&self) -> Option<Warning> {
        let (plan, baseline_set) = (&self.plan, self.plan.variant(0, &[]).set);
        let yard_with = |set: &[Override]| match subject(&self.files, plan.keys.job, &plan.scenario, set).ok()?.value {
            Subject::Yard(yard) => Some(yard),
            Subject::Case(_) => None,
        };
        let (scenario, baseline) = (yard_with(&[])?, yard_with(&baseline_set)?);
        let (changed, values) =
            (changed_keys(&baseline.keys, &scenario.keys), serde_json::to_value(&scenario.keys).ok()?);
        let with_value = |key: &str| {
            let value = values.pointer(&format!("/{}", key.replace('.', "/"))).filter(|value| !value.is_object());
            Text::from(match value {
                // A report translates a word only beside its key.
                Some(word) if !word.is_number() => format!("`{key}: {}`", shown(word)),
                _ => format!("`{key}` {}", value.map(shown).unwrap_or_default()).trim_end().to_owned(),
            })
        };
        plan.groups.iter().find_map(|group| {
            let own = group.probes().swap_remove(0);
            let is_silent = |key: &&str| !own.iter().any(|change| sets(change, key));
            let undone =
                Vec::from_iter(changed.iter().map(|changed| changed.key.as_str()).filter(is_silent).map(with_value));
            // A variant that sets nothing is there to be the scenario as it is.
            (!undone.is_empty() && !own.is_empty()).then(|| Warning::BaselineUndone {
                name: group.variant(group.first).name,
                keys: Text::List(undone, "; "),
            })
        })
    }

    pub(super) fn change(&self, yard: &Yard, baseline: &Yard) -> Change {
        // A train is simulated as if it fitted its track, so a track that is too short would only seem cheaper and quicker.
        let track_m = yard.keys.receiving_park.length_m;
        let is_cut_too_short = track_m < baseline.keys.receiving_park.length_m && track_m < yard.longest_train_m();
        let fails_check = is_cut_too_short || self.hump_checks.rules_out(yard, baseline);
        let mut change = Change { fails_check, ..Change::default() };
        if self.plan.rates.is_none() {
            return change;
        }
        for changed in changed_keys(&yard.keys, &baseline.keys) {
            match changed.kind {
                ChangeKind::Unpriced => change.unpriced_keys.push(changed.key),
                ChangeKind::Circumstance => change.unlike_keys.push(changed.key),
                ChangeKind::Working | ChangeKind::Neutral | ChangeKind::Counted => {}
            }
        }
        // With physics a track is paid for by its length, so more wagons in the same length would be free.
        let (park, other) = (&yard.keys.sorting_park, &baseline.keys.sorting_park);
        if yard.keys.has_physics() && park.wagons_per_track != other.wagons_per_track && park.length_m == other.length_m
        {
            change.unpriced_keys.push("sorting_park.wagons_per_track".to_owned());
        }
        for (descent, key) in [(MAIN, "hump.design"), (LOW, "hump.low_descent.design")] {
            if has_unpriced_descent(yard, baseline, descent, self.plan.keys.yard) {
                change.unpriced_keys.push(key.to_owned());
            }
        }
        change.stock = Some(stock(yard, baseline, self.plan.keys.yard));
        change
    }
}
