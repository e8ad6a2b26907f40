//! Which cycle a log shows: whether there is trimming, after how many trains, and with how many locomotives.
//!
//! The simplest account stands unless another is clearly better. A richer one always gains a little, since real times
//! are skewed and the cycle's are not, and that gain grows with the log.

use rayon::prelude::*;

use super::cycle::{Cycle, Time, Turn};

/// Another account must be this much likelier, as a logarithm.
const CLEAR_GAIN: f64 = 8.0;
/// The most that a skew alone gains for each train.
const SKEW_GAIN: f64 = 0.06;
/// Trimming of so many minutes a train is more than a skew can pass for.
const CLEAR_TRIMMING_MIN: f64 = 1.0;
/// The trains that choose the account, and that fit its times.
const MOST_TRAINS: [usize; 2] = [700, 5000];

/// What the search for a cycle is given.
pub struct Search<'a> {
    /// The scenario's cycle, and one whose times are nearer.
    pub usual: Cycle,
    pub guess: Cycle,
    pub free: &'a [Time],
    pub turns: &'a [Turn],
}

/// A cycle that was fitted to the trains that choose, with the negative logarithm of its likelihood.
#[derive(Clone, Copy)]
pub struct Account {
    pub cycle: Cycle,
    cost: f64,
}

impl Search<'_> {
    fn last(&self, most: usize) -> &[Turn] {
        &self.turns[self.turns.len().saturating_sub(most)..]
    }

    fn fit(&self, start: Cycle, most_trains: usize) -> Account {
        let mut free = start.free_of(self.free);
        if start[Time::Trimming] == 0.0 {
            free.retain(|time| ![Time::Trimming, Time::TrimmingSd].contains(time));
        }
        let (cycle, cost) = start.fit(&self.usual, &free, self.last(most_trains));
        Account { cycle, cost }
    }

    /// With trimming after so many trains, by count or at random; after 0, with none.
    fn with(&self, locomotives: usize, (trains, at_random): (usize, bool)) -> Account {
        let mut start = Cycle { locomotives, trains: trains.max(1), at_random, ..self.guess };
        let trimming = self.guess[Time::Trimming] * trains as f64 / self.guess.trains as f64;
        (start.minutes[Time::Trimming as usize], start.minutes[Time::TrimmingSd as usize]) = (trimming, 0.3 * trimming);
        self.fit(start, MOST_TRAINS[0])
    }

    /// Whether one account is better than another by more than a skew could make it.
    pub fn is_clearly_better(&self, richer: &Account, simpler: &Account) -> bool {
        simpler.cost - richer.cost > CLEAR_GAIN + SKEW_GAIN * self.last(MOST_TRAINS[0]).len() as f64
    }

    pub fn simplest(&self, locomotives: usize) -> Account {
        let usual = (self.usual.trains, false);
        if !self.free.contains(&Time::Trimming) {
            return self.with(locomotives, usual);
        }
        let others = (1..=6).map(|trains| (trains, false)).chain([(2, true), (3, true), (4, true)]);
        let counts = Vec::from_iter([(0, false), usual].into_iter().chain(others.filter(|count| *count != usual)));
        let accounts: Vec<Account> = counts.par_iter().map(|count| self.with(locomotives, *count)).collect();
        let best_other = accounts[2..].iter().min_by(|a, b| a.cost.total_cmp(&b.cost));
        let (untrimmed, usual) = (accounts[0], accounts[1]);
        let trimmed = *best_other.filter(|other| other.cost + CLEAR_GAIN < usual.cost).unwrap_or(&usual);
        let is_long = trimmed.cycle[Time::Trimming] >= CLEAR_TRIMMING_MIN * trimmed.cycle.trains as f64;
        let is_shown =
            self.is_clearly_better(&trimmed, &untrimmed) || is_long && trimmed.cost + CLEAR_GAIN < untrimmed.cost;
        if is_shown { trimmed } else { untrimmed }
    }

    /// Its times from all the trains.
    pub fn refined(&self, account: Account) -> Cycle {
        self.fit(account.cycle, MOST_TRAINS[1]).cycle
    }
}
