//! The plain plan: each wagon's chain is written in base W, and the train is set out once for each digit.

use super::chains;
use super::norm::SortingNorm;
use super::plan::{Plan, SortStep};

/// There are at least two `tracks`.
pub fn plain_plan(ranks: &[u16], tracks: usize, norm: SortingNorm) -> Plan {
    let mut in_hand = chains::from_far_end(ranks);
    let (chain_count, mut digit_worth) = (chains::count(&in_hand), 1);
    let (mut steps, mut take) = (Vec::new(), Vec::new());
    while digit_worth < chain_count {
        let track_of = |chain: &usize| chain / digit_worth % tracks + 1;
        let to = Vec::from_iter(in_hand.iter().map(track_of));
        let filled = (1..=tracks).filter(|track| to.contains(track)).collect();
        steps.push(SortStep { take: std::mem::replace(&mut take, filled), to, minutes: 0.0 });
        in_hand.sort_by_key(track_of);
        digit_worth *= tracks;
    }
    if !take.is_empty() {
        steps.push(SortStep { take, ..SortStep::default() });
    }
    Plan::timed(steps, norm)
}
