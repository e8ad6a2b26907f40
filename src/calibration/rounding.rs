//! What a log that is rounded would show of a cycle.
//!
//! The likelihood takes each rounded time on its own, though neighbouring ones are rounded together, and so it makes
//! the gaps between humpings too short. Here the cycle is worked with the log's own trains and rounded as they were,
//! and its times are moved until it shows what the log shows.

use rand::RngExt;

use super::cycle::{Cycle, Time, Turn};
use super::figures::known;
use super::receiving::Duration;
use crate::stats::{Amount, Purpose, Seed, chance, mean};

/// The log is worked again until so many trains have been.
const WORKED_TRAINS: usize = 20_000;
const STEPS: usize = 8;
/// A gap so much longer than the cycle's longest is a stoppage.
const STOPPAGE_MIN: f64 = 30.0;
/// One locomotive needs its whole lead between two humpings. A second shows in gaps under this share of that.
pub const SHORT_GAP_SHARE: f64 = 0.6;
/// A train that stood ready takes so much longer than one that found the yard idle only if something is done between.
const LEAST_TRIMMING_MIN: f64 = 1.2;

/// A log's trains in the order of humping, with all their times.
pub struct Logged<'a> {
    pub turns: &'a [Turn],
    pub humping: &'a Duration,
}

/// What turns show of their cycle.
struct Shown {
    /// From one humping's end to the next one's start, where that train stood ready.
    gaps_min: Vec<f64>,
    /// From being ready to the start, where it did not.
    leads_min: Vec<f64>,
}

impl Shown {
    fn of(turns: &[Turn], cycle: &Cycle) -> Self {
        let longest_min = cycle[Time::Lead] + cycle[Time::Gap] + 2.0 * cycle[Time::Trimming] + STOPPAGE_MIN;
        let pairs = || turns.windows(2).filter(|pair| !pair[1].is_stopped);
        let usual = |minutes: Vec<f64>| known(minutes.into_iter().filter(|minutes| minutes.abs() < longest_min));
        let gaps = pairs().filter(|pair| pair[1].ready <= pair[0].end).map(|pair| pair[1].start - pair[0].end);
        let leads = pairs().filter(|pair| pair[1].ready > pair[0].end).map(|pair| pair[1].start - pair[1].ready);
        Self { gaps_min: usual(gaps.collect()), leads_min: usual(leads.collect()) }
    }

    fn means_min(&self) -> [f64; 2] {
        [&self.gaps_min, &self.leads_min].map(|minutes| mean(minutes.iter().copied()))
    }
}

fn gamma(mean: f64, sd: f64) -> Amount {
    if mean > 0.0 { Amount::Gamma { mean, cv: (sd / mean).min(3.0) } } else { Amount::Fixed(0.0) }
}

impl Logged<'_> {
    /// The turns that a cycle gives to trains that are ready when these were, as they would be logged.
    fn worked(&self, cycle: &Cycle, round: u32) -> Vec<Turn> {
        let stream = &mut Seed::new(0, round).stream(Purpose::OperationTimes, 0);
        let [ready_step, step] = cycle.steps_min;
        // A train whose row is wrong still took its turn.
        let ready = self.turns.iter().scan(0.0, |last, turn| {
            *last = if turn.ready.is_nan() { *last } else { turn.ready };
            Some((*last, *turn))
        });
        let mut trains =
            Vec::from_iter(ready.map(|(at, turn)| (at + ready_step * stream.random_range(-0.5..0.5), turn)));
        trains.sort_by(|a, b| a.0.total_cmp(&b.0));
        let (lead, trimming) =
            (gamma(cycle[Time::Lead], cycle[Time::LeadSd]), gamma(cycle[Time::Trimming], cycle[Time::TrimmingSd]));
        let humping = gamma(self.humping.mean, self.humping.variance.sqrt());
        let (mut free_at, mut hump_free_at, mut turns) = (vec![f64::MIN; cycle.locomotives], f64::MIN, Vec::new());
        for (number, (ready, turn)) in trains.into_iter().enumerate() {
            free_at.sort_by(f64::total_cmp);
            let sets_off = free_at[0].max(ready - cycle.early_share * cycle[Time::Lead]);
            let start = hump_free_at.max(sets_off + lead.draw(stream));
            let end = start + humping.draw(stream);
            let is_trimmed =
                if cycle.at_random { chance(stream, 1.0 / cycle.trains as f64) } else { number % cycle.trains == 0 };
            free_at[0] = end + if is_trimmed { trimming.draw(stream) } else { 0.0 };
            hump_free_at = free_at[0].max(end + cycle[Time::Gap]);
            let logged = |time: f64| step * (time / step).round() + 0.0 * turn.ready;
            turns.push(Turn { start: logged(start), end: logged(end), ..turn });
        }
        turns
    }

    /// `like` sets what counts as a stoppage.
    fn shown_by(&self, cycle: &Cycle, like: &Cycle) -> Shown {
        let rounds = (0..WORKED_TRAINS.div_ceil(self.turns.len()) as u32)
            .map(|round| Shown::of(&self.worked(cycle, round), like));
        let (gaps, leads): (Vec<_>, Vec<_>) = rounds.map(|shown| (shown.gaps_min, shown.leads_min)).unzip();
        Shown { gaps_min: gaps.concat(), leads_min: leads.concat() }
    }

    /// Whether the log has clearly more short gaps than one locomotive with this cycle's lead would show.
    pub fn has_short_gaps(&self, cycle: &Cycle) -> bool {
        let is_short = |gap_min: &f64| f64::from(*gap_min < SHORT_GAP_SHARE * cycle[Time::Lead]);
        let share = |shown: Shown| mean(shown.gaps_min.iter().map(is_short));
        let mut alone = Cycle { locomotives: 1, ..*cycle };
        alone.minutes[Time::Trimming as usize] = 0.0;
        share(Shown::of(self.turns, cycle)) > share(self.shown_by(&alone, cycle)) + 0.05
    }

    pub fn corrected(&self, fitted: Cycle) -> Cycle {
        let (mut cycle, wanted) = (fitted, Shown::of(self.turns, &fitted).means_min());
        let is_alone = cycle.locomotives == 1;
        let lacking = |cycle: &Cycle| {
            let reached = self.shown_by(cycle, &fitted).means_min();
            [0, 1].map(|part| Some(wanted[part] - reached[part]).filter(|minutes| minutes.is_finite()).unwrap_or(0.0))
        };
        let [gap_min, lead_min] = lacking(&cycle);
        let is_trimmed = cycle[Time::Trimming] > 0.0 || is_alone && gap_min - lead_min > LEAST_TRIMMING_MIN;
        for _ in 0..STEPS {
            let [gap_min, lead_min] = lacking(&cycle);
            let changes = match (is_alone, is_trimmed) {
                (true, false) => [(gap_min + lead_min) / 2.0, 0.0, 0.0],
                (true, true) => [lead_min, 0.0, (gap_min - lead_min) * cycle.trains as f64],
                (false, _) => [lead_min, gap_min, if is_trimmed { gap_min } else { 0.0 }],
            };
            for (time, change_min) in [Time::Lead, Time::Gap, Time::Trimming].into_iter().zip(changes) {
                cycle.minutes[time as usize] = (cycle[time] + 0.7 * change_min).max(0.0);
            }
        }
        cycle
    }
}
