//! Chooses the codes. Chains get theirs by an estimate, and then wagons move to others while that saves time.
//!
//! A year's simulation plans tens of thousands of trains, so the search is short, and it uses no chance.

use std::ops::Range;

use super::chains;
use super::codes::{Code, Rotation, last_taking};
use super::norm::{SortingNorm, taking_min};
use super::plan::Plan;
use crate::working::Working;

/// Rotations are tried with up to so many more takings than the chains need.
const SPARE_RESORTS: usize = 2;
const MOST_ROUNDS: usize = 4;
/// For the estimate: the share of a chain's runs that are cuts of their own when it is first set out, and later.
const CUT_SHARES: [f64; 2] = [0.8, 0.4];

/// A train as runs: neighbours of one group, which stay together.
struct Search {
    ranks: Vec<u16>,
    wagons: Vec<usize>,
    norm: SortingNorm,
    scratch: Vec<usize>,
}

struct Draft {
    rotation: Rotation,
    /// For each run.
    codes: Vec<Code>,
    minutes: f64,
}

#[derive(Clone, Copy, Default)]
struct ChainSize {
    runs: f64,
    wagons: f64,
}

/// The estimate for some first chains, and a place in the list of codes by which it was reached.
#[derive(Clone, Copy)]
struct Way {
    minutes: f64,
    place: usize,
}

impl Way {
    const NONE: Self = Self { minutes: f64::INFINITY, place: 0 };

    fn or_quicker(self, other: Self) -> Self {
        if other.minutes < self.minutes { other } else { self }
    }

    fn plus(self, minutes: f64) -> Self {
        Self { minutes: self.minutes + minutes, ..self }
    }
}

impl Search {
    fn minutes(&mut self, rotation: Rotation, codes: &[Code]) -> f64 {
        rotation.minutes(codes, &self.wagons, self.norm, &mut self.scratch)
    }

    /// Rising codes for the chains, with the least estimate of their minutes, by dynamic programming.
    fn first_codes(&self, chains: &[usize], all: &[Code]) -> Vec<Code> {
        let mut sizes = vec![ChainSize::default(); chains::count(chains)];
        for (run, &chain) in chains.iter().enumerate() {
            sizes[chain].runs += f64::from(run == 0 || chains[run - 1] != chain);
            sizes[chain].wagons += self.wagons[run] as f64;
        }
        let [further_track_min, hauled_min] =
            [(2, 0), (1, 1)].map(|(tracks, wagons)| taking_min(tracks, wagons, &mut Working::unkept()));
        let estimate_min = |size: &ChainSize, code: Code| {
            let settings = f64::from(code.count_ones());
            let cuts = size.runs * (CUT_SHARES[0] + CUT_SHARES[1] * (settings - 1.0));
            let hauled = f64::from(last_taking(code) != last_taking(all[0]));
            self.norm.per_cut_min * cuts + size.wagons * (self.norm.per_wagon_min * settings + hauled_min * hauled)
        };
        // For each chain and code, the best way there. Its place is that of the code of the chain before.
        let mut least = vec![Way::NONE; sizes.len() * all.len()];
        for (chain, size) in sizes.iter().enumerate() {
            let start = if chain == 0 { Way { minutes: 0.0, place: 0 } } else { Way::NONE };
            let (mut on_earlier_track, mut on_this_track) = (start, start);
            for (place, &code) in all.iter().enumerate() {
                if place > 0 && last_taking(all[place - 1]) != last_taking(code) {
                    on_earlier_track = on_earlier_track.or_quicker(on_this_track);
                    on_this_track = start;
                }
                let before = on_this_track.or_quicker(on_earlier_track.plus(further_track_min));
                least[chain * all.len() + place] = before.plus(estimate_min(size, code));
                if chain > 0 {
                    on_this_track = on_this_track.or_quicker(Way { place, ..least[(chain - 1) * all.len() + place] });
                }
            }
        }
        let last_row = least[least.len() - all.len()..].iter().enumerate();
        let mut place = last_row.map(|(place, way)| Way { place, ..*way }).fold(Way::NONE, Way::or_quicker).place;
        let mut of_chain = vec![0; sizes.len()];
        for chain in (0..sizes.len()).rev() {
            of_chain[chain] = all[place];
            place = least[chain * all.len() + place].place;
        }
        chains.iter().map(|&chain| of_chain[chain]).collect()
    }

    /// Gives these runs another code, if that is quicker. Those at `span` of `order` have one code.
    /// `order` has the runs as they stand in the finished train.
    fn try_moving(&mut self, draft: &mut Draft, order: &[usize], span: Range<usize>, all: &[Code]) -> bool {
        let moved = &order[span.clone()];
        let (first, last, present) = (moved[0], moved[moved.len() - 1], draft.codes[moved[0]]);
        // Runs of one group may pass each other, and no others.
        let is_one_group = self.ranks[first] == self.ranks[last];
        let bars = |run: &&usize| !is_one_group || self.ranks[**run] != self.ranks[first];
        let key = |run: &usize| (draft.codes[*run], *run);
        let (before, after) =
            (order[..span.start].iter().rev().find(bars).map(key), order[span.end..].iter().find(bars).map(key));
        let from = all.partition_point(|&code| before.is_some_and(|before| (code, first) < before));
        let until = all.partition_point(|&code| after.is_none_or(|after| (code, last) < after));
        let mut best = present;
        for &code in all[from..until].iter().filter(|code| **code != present) {
            moved.iter().for_each(|&run| draft.codes[run] = code);
            let minutes = self.minutes(draft.rotation, &draft.codes);
            if minutes < draft.minutes - 1e-9 {
                (best, draft.minutes) = (code, minutes);
            }
        }
        moved.iter().for_each(|&run| draft.codes[run] = best);
        best != present
    }

    /// Moves all the runs with one code, those of them that are of one group, and single runs.
    fn improve(&mut self, draft: &mut Draft) {
        let (all, mut order) = (draft.rotation.codes(), Vec::from_iter(0..self.ranks.len()));
        for _ in 0..MOST_ROUNDS {
            let minutes_before = draft.minutes;
            order.sort_unstable_by_key(|&run| (draft.codes[run], run));
            for start in 0..order.len() {
                let key = |place: usize| (draft.codes[order[place]], self.ranks[order[place]]);
                let end_of = |is_alike: &dyn Fn(usize) -> bool| match start.checked_sub(1) {
                    Some(before) if is_alike(before) => start + 1,
                    _ => (start..order.len()).find(|&place| !is_alike(place)).unwrap_or(order.len()),
                };
                let ends = [
                    end_of(&|place| key(place).0 == key(start).0),
                    end_of(&|place| key(place) == key(start)),
                    start + 1,
                ];
                for end in ends.chunk_by(usize::eq).map(|same| same[0]) {
                    if self.try_moving(draft, &order, start..end, &all) {
                        order.sort_unstable_by_key(|&run| (draft.codes[run], run));
                        break;
                    }
                }
            }
            if draft.minutes == minutes_before {
                return;
            }
        }
    }
}

/// The train is not in order, and there are at least two `tracks`.
pub fn searched_plan(ranks: &[u16], tracks: usize, norm: SortingNorm) -> Plan {
    let (run_ranks, wagons): (Vec<u16>, Vec<usize>) = ranks.chunk_by(u16::eq).map(|run| (run[0], run.len())).unzip();
    let mut ways = vec![
        chains::from_far_end(&run_ranks),
        chains::from_locomotive(&run_ranks),
        chains::of_whole_groups(&run_ranks),
    ];
    ways.dedup();
    let mut search = Search { scratch: vec![0; wagons.len()], ranks: run_ranks, wagons, norm };
    let mut rotation = Rotation { tracks: tracks.min(chains::count(&ways[ways.len() - 1])), resorts: 0 };
    let (mut best, mut tried) = (Draft { rotation, codes: Vec::new(), minutes: f64::INFINITY }, 0);
    while tried <= SPARE_RESORTS {
        let all = rotation.codes();
        for chains in ways.iter().filter(|chains| chains::count(chains) <= all.len()) {
            let codes = search.first_codes(chains, &all);
            let minutes = search.minutes(rotation, &codes);
            if minutes < best.minutes - 1e-9 {
                best = Draft { rotation, codes, minutes };
            }
        }
        tried += usize::from(!best.codes.is_empty());
        rotation.resorts += 1;
    }
    search.improve(&mut best);
    let of_wagons =
        best.codes.iter().zip(&search.wagons).flat_map(|(code, wagons)| std::iter::repeat_n(*code, *wagons));
    let plan = best.rotation.plan(of_wagons.collect(), norm);
    debug_assert!((plan.minutes - best.minutes).abs() < 1e-6);
    plan
}
