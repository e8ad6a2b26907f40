//! Carries plans out, and makes its own to compare them with. It shares nothing with the planner.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashSet};

/// The tracks to take, and then a track for each wagon in hand.
pub type Step = (Vec<usize>, Vec<usize>);

/// The finished train and each step's minutes. `a` and `b` are the minutes for a cut and for a wagon.
pub fn carry_out(train: &[u8], steps: &[Step], tracks: usize, [a, b]: [f64; 2]) -> (Vec<u8>, Vec<f64>) {
    let (mut hand, mut standing, mut minutes) = (train.to_vec(), vec![Vec::new(); tracks], Vec::new());
    for (number, (take, to)) in steps.iter().enumerate() {
        assert_eq!((take.is_empty(), to.is_empty()), (number == 0, number == steps.len() - 1));
        let mut spent = 0.0;
        for (place, track) in take.iter().enumerate() {
            let wagons: Vec<u8> = std::mem::take(&mut standing[track - 1]);
            assert!(!wagons.is_empty());
            spent += if place == 0 { 0.0 } else { 1.8 + 0.3 * wagons.len() as f64 };
            hand.extend(wagons);
        }
        assert!(to.is_empty() || to.len() == hand.len());
        for (place, track) in to.iter().enumerate() {
            spent += if place > 0 && to[place - 1] == *track { b } else { a + b };
            standing[track - 1].push(hand.remove(0));
        }
        minutes.push(spent);
    }
    (hand, minutes)
}

/// Picks chains pass by pass, and sets the train out once for each digit of their numbers.
pub fn plain_steps(train: &[u8], tracks: usize) -> Vec<Step> {
    let (mut wanted, mut chains, mut passes) = (train.to_vec(), vec![None; train.len()], 0);
    wanted.sort_by_key(|group| Reverse(*group));
    while !wanted.is_empty() {
        for (chain, group) in chains.iter_mut().zip(train) {
            if chain.is_none() && wanted.pop_if(|next| next == group).is_some() {
                *chain = Some(passes);
            }
        }
        passes += 1;
    }
    let (mut hand, mut steps) = (Vec::from_iter(chains.into_iter().flatten()), vec![Step::default()]);
    for unit in (0..).map(|digit| tracks.pow(digit)).take_while(|unit| *unit < passes) {
        let mut standing = vec![Vec::new(); tracks];
        for chain in hand {
            standing[chain / unit % tracks].push(chain);
            steps.last_mut().unwrap().1.push(chain / unit % tracks + 1);
        }
        steps.push(((1..=tracks).filter(|track| !standing[track - 1].is_empty()).collect(), Vec::new()));
        hand = standing.concat();
    }
    if passes > 1 { steps } else { Vec::new() }
}

/// The least minutes of any plan that takes less than `bound`, by Dijkstra's method over every arrangement, a wagon at a time.
pub fn least_minutes(train: &[u8], tracks: usize, [a, b]: [f64; 2], bound: f64) -> f64 {
    /// The wagons in hand; whether one of them has just gone to the first track; and the tracks.
    type State = (Vec<u8>, bool, Vec<Vec<u8>>);
    let hundredths = |minutes: f64| (100.0 * minutes).round() as u32;
    let start: State = (train.to_vec(), false, vec![Vec::new(); tracks]);
    let (mut queue, mut done) = (BinaryHeap::from([Reverse((0, start))]), HashSet::new());
    let mut least = hundredths(bound);
    while let Some(Reverse((spent, state))) = queue.pop().filter(|next| next.0.0 < least) {
        if !done.insert(state.clone()) {
            continue;
        }
        let (hand, goes_on, standing) = state;
        if let [wagon, rest @ ..] = &hand[..] {
            for track in 0..tracks {
                let mut next = standing.clone();
                next[track].push(*wagon);
                next.swap(0, track);
                next[usize::from(!rest.is_empty())..].sort();
                let cost = hundredths(if goes_on && track == 0 { b } else { a + b });
                queue.push(Reverse((spent + cost, (rest.to_vec(), !rest.is_empty(), next))));
            }
            continue;
        }
        let mut takings = vec![(spent, Vec::new(), standing)];
        while let Some((spent, hand, standing)) = takings.pop() {
            for track in (0..tracks).filter(|&track| !standing[track].is_empty()) {
                let mut rest = standing.clone();
                let taken = std::mem::take(&mut rest[track]);
                let spent = spent + if hand.is_empty() { 0 } else { hundredths(1.8 + 0.3 * taken.len() as f64) };
                let hand = [&hand[..], &taken].concat();
                if hand.len() == train.len() && hand.is_sorted() {
                    least = least.min(spent);
                }
                rest.sort();
                queue.push(Reverse((spent, (hand.clone(), false, rest.clone()))));
                takings.push((spent, hand, rest));
            }
        }
    }
    f64::from(least) / 100.0
}
