//! Sorting a train into order on a few track ends, as plain functions. No files, no events.
//!
//! A train is given by the rank of each wagon's group in the wanted order, from the far end to the locomotive.

mod chains;
mod codes;
mod norm;
mod plain;
mod plan;
mod search;
mod shown;

pub use self::norm::{SortingMethod, SortingNorm};
use self::plain::plain_plan;
pub use self::plan::{Plan, SortStep, Stage};
pub use self::shown::SortResult;

/// One track can only give the wagons back as they were.
pub const LEAST_TRACKS: usize = 2;
pub const MOST_TRACKS: usize = 32;

/// The quickest plan that is found, which is never slower than the plain one. `tracks` lie between the two limits.
pub fn best_plan(ranks: &[u16], tracks: usize, norm: SortingNorm) -> Plan {
    if ranks.is_sorted() {
        return Plan::default();
    }
    let (searched, plain) = (search::searched_plan(ranks, tracks, norm), plain_plan(ranks, tracks, norm));
    if searched.minutes < plain.minutes - 1e-9 { searched } else { plain }
}
