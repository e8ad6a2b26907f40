//! Plans that take one track at a time, in turn, and leave the others standing.
//!
//! The takings are numbered from 1, and 0 is the train as it stands. The first few are set out again. The rest, one
//! for each track, make the finished train. A wagon's *code* has a bit for each taking that it is in. The finished
//! train stands in the order of the codes, and wagons with one code keep their order.

use super::norm::{SortingNorm, taking_min};
use super::plan::{Plan, SortStep};
use crate::working::Working;

pub type Code = u64;
const MOST_TAKINGS: usize = Code::BITS as usize;

#[derive(Clone, Copy)]
pub struct Rotation {
    pub tracks: usize,
    /// The takings that are set out again.
    pub resorts: usize,
}

/// The taking that a wagon is set out for, after this one.
fn next_taking(code: Code, taking: usize) -> usize {
    taking + 1 + (code >> (taking + 1)).trailing_zeros() as usize
}

pub fn last_taking(code: Code) -> usize {
    code.ilog2() as usize
}

/// How many of the last takings, after the first, are quicker set behind it than collected; and the minutes of it all.
fn finish(wagons: &[usize], norm: SortingNorm) -> (usize, f64) {
    let unkept = &mut Working::unkept();
    let mut minutes = taking_min(wagons.len(), wagons[1..].iter().sum(), unkept);
    let mut best = (0, minutes);
    for (joined, &count) in wagons.iter().enumerate().skip(1) {
        minutes += norm.setting_out_min(1, count, unkept) - taking_min(2, count, unkept);
        if minutes < best.1 - 1e-9 {
            best = (joined, minutes);
        }
    }
    best
}

impl Rotation {
    /// In order. A track is open to wagons from the time when it was last taken.
    pub fn codes(self) -> Vec<Code> {
        let (mut codes, mut starts) = (vec![0], vec![0, 1]);
        for taking in 1..=self.resorts + self.tracks {
            let sources = starts[taking.saturating_sub(self.tracks)]..starts[taking.min(self.resorts + 1)];
            for source in sources {
                codes.push(codes[source] | 1 << taking);
            }
            starts.push(codes.len());
        }
        codes.split_off(starts[self.resorts + 1])
    }

    /// Those of [`Self::plan`], for runs of so many `wagons`, without making it. `follows` is room to work in.
    pub fn minutes(self, codes: &[Code], wagons: &[usize], norm: SortingNorm, follows: &mut [usize]) -> f64 {
        // Each taking's runs are a linked list: its first and last, and for each run the one that follows.
        let (mut ends, mut taken) = ([[0_u16; 2]; MOST_TAKINGS], [0_u16; MOST_TAKINGS]);
        let (mut cuts, mut set_out) = (0, 0);
        follows.iter_mut().zip(1..).for_each(|(follower, next)| *follower = next);
        (ends[0], taken[0]) = ([0, codes.len() as u16 - 1], 1);
        for taking in 0..=self.resorts {
            let ([first, last], mut before) = (ends[taking].map(usize::from), 0);
            let mut coming = (taken[taking] > 0).then_some(first);
            while let Some(run) = coming {
                coming = (run != last).then_some(follows[run]);
                let next = next_taking(codes[run], taking);
                cuts += usize::from(std::mem::replace(&mut before, next) != next);
                set_out += wagons[run];
                if taken[next] == 0 {
                    ends[next][0] = run as u16;
                } else {
                    follows[usize::from(ends[next][1])] = run;
                }
                ends[next][1] = run as u16;
                taken[next] += wagons[run] as u16;
            }
        }
        let (mut finished, mut count) = ([0; super::MOST_TRACKS], 0);
        for wagons in taken[self.resorts + 1..][..self.tracks].iter().filter(|wagons| **wagons > 0) {
            finished[count] = usize::from(*wagons);
            count += 1;
        }
        norm.setting_out_min(cuts, set_out, &mut Working::unkept()) + finish(&finished[..count], norm).1
    }

    /// `codes` has one for each wagon. The tracks are numbered as they come in the finished train.
    pub fn plan(self, codes: Vec<Code>, norm: SortingNorm) -> Plan {
        let place_of = |taking: usize| (taking + self.tracks * self.resorts - self.resorts - 1) % self.tracks;
        let mut is_used = vec![false; self.tracks];
        let visited = codes.iter().fold(0, |all, code| all | code);
        (1..MOST_TAKINGS)
            .filter(|taking| visited >> taking & 1 == 1)
            .for_each(|taking| is_used[place_of(taking)] = true);
        let track_of = |taking: usize| is_used[..=place_of(taking)].iter().filter(|is_used| **is_used).count();

        let (mut takings, mut steps) = (vec![Vec::new(); self.resorts + self.tracks + 1], Vec::new());
        takings[0] = codes;
        for taking in 0..=self.resorts {
            let mut to = Vec::new();
            for code in std::mem::take(&mut takings[taking]) {
                takings[next_taking(code, taking)].push(code);
                to.push(track_of(next_taking(code, taking)));
            }
            if !to.is_empty() {
                steps.push(SortStep { take: Vec::from_iter((taking > 0).then(|| track_of(taking))), to, minutes: 0.0 });
            }
        }
        let standing = takings.iter().enumerate().filter(|(_, codes)| !codes.is_empty());
        let (mut take, wagons): (Vec<_>, Vec<_>) =
            standing.map(|(taking, codes)| (track_of(taking), codes.len())).unzip();
        for &count in &wagons[1..=finish(&wagons, norm).0] {
            steps.push(SortStep { take: vec![take.remove(1)], to: vec![take[0]; count], minutes: 0.0 });
        }
        steps.push(SortStep { take, ..SortStep::default() });
        Plan::timed(steps, norm)
    }
}
