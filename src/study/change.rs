//! What a variant changes against its baseline, so that nothing is free without a word.

use serde::{Deserialize, Serialize};

use super::inventory::{has_unpriced_descent, stock};
use super::plan::Study;
use crate::economics::Stock;
use crate::input::changes::changed_keys;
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
    /// It would build a hump that fails its check.
    pub fails_check: bool,
}

impl Study {
    pub(super) fn change(&self, yard: &Yard, baseline: &Yard) -> Change {
        let mut change = Change { fails_check: self.hump_checks.rules_out(yard, baseline), ..Change::default() };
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
