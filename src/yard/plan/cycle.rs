//! One cycle of the hump with a train always ready, at the mean times: the chart by which an interval is approved.
//!
//! It is worked out apart from the simulation, as a technologist draws it. With fixed times and one descent track, the
//! two agree.

use serde::Serialize;

use super::mean_times::MeanTimes;
use crate::working::{Sum, Working};
use crate::yard::domain::Activity;
use crate::yard::keys::{ScenarioKeys, TrimmingPolicy};

/// The locomotives have settled into their rhythm long before so many trains.
const TRAINS_WORKED: usize = 4000;
const MOST_TRAINS_IN_CYCLE: usize = 200;
const SAME_MIN: f64 = 1e-6;

/// What a cycle's length is made of. The order is that of [`Moment::counts`].
const PARTS: [&str; 8] =
    ["t_approach", "t_pull_out", "t_push", "t_humping", "t_no_hump", "t_clearing", "t_trimming", "t_gap"];

#[derive(Clone, Copy)]
enum Part {
    Approach,
    PullOut,
    Push,
    Humping,
    NoHump,
    Clearing,
    Trimming,
    Gap,
}

/// A time, with how many of each operation lie end to end before it.
#[derive(Clone, Copy, Default)]
struct Moment {
    minutes: f64,
    counts: [f64; PARTS.len()],
}

impl Moment {
    fn later(self, other: Self) -> Self {
        if other.minutes > self.minutes + SAME_MIN { other } else { self }
    }
}

#[derive(Clone, Debug, Serialize)]
pub struct Operation {
    pub activity: Activity,
    /// From 1.
    pub locomotive: usize,
    /// From the start of the cycle's first humping.
    pub from_min: f64,
    pub to_min: f64,
}

/// The hump's cycle, from the start of one humping to that of the same one in the next cycle.
#[derive(Clone, Debug, Serialize)]
pub struct Cycle {
    pub locomotives: usize,
    pub descent_tracks: usize,
    pub length_min: f64,
    pub trains: usize,
    pub interval_min: f64,
    /// The chart begins with the approach to the first of its trains.
    pub from_min: f64,
    /// Those that the chart shows, in whole or in part.
    pub operations: Vec<Operation>,
    #[serde(skip)]
    pub times: MeanTimes,
    /// Trimming follows so many trains.
    #[serde(skip)]
    pub trains_a_trimming: usize,
    /// The hump has two descent tracks, however many the chart uses.
    #[serde(skip)]
    pub may_go_in_parallel: bool,
    #[serde(skip)]
    counts: [f64; PARTS.len()],
}

/// The hump as it takes one train after another.
struct Hump {
    minutes: [f64; PARTS.len()],
    trains_a_trimming: usize,
    /// When each is free.
    locomotives: Vec<Moment>,
    push_tracks: Vec<Moment>,
    descents: Vec<Moment>,
    /// For each train so far: the start of its approach, and of its humping.
    starts: Vec<(f64, Moment)>,
    operations: Vec<Operation>,
}

fn first_free(moments: &[Moment]) -> usize {
    (1..moments.len())
        .fold(0, |first, next| if moments[next].minutes < moments[first].minutes - SAME_MIN { next } else { first })
}

impl Hump {
    fn after(&self, mut moment: Moment, part: Part, count: f64) -> Moment {
        moment.minutes += count * self.minutes[part as usize];
        moment.counts[part as usize] += count;
        moment
    }

    fn take_train(&mut self) {
        let [locomotive, push_track, descent] =
            [&self.locomotives, &self.push_tracks, &self.descents].map(|moments| first_free(moments));
        let is_trimmed_after = (self.starts.len() + 1).is_multiple_of(self.trains_a_trimming);
        let trimmings = if is_trimmed_after { self.trains_a_trimming as f64 } else { 0.0 };

        let called = self.locomotives[locomotive];
        let approached = self.after(called, Part::Approach, 1.0);
        let has_push_track = approached.later(self.push_tracks[push_track]);
        let pulled_out = self.after(has_push_track, Part::PullOut, 1.0);
        let at_crest = self.after(pulled_out, Part::Push, 1.0);
        let begun = self.descents[descent].later(at_crest);
        let rolled = self.after(begun, Part::Humping, 1.0);
        let cleared = self.after(rolled, Part::Clearing, 1.0);
        let humped = self.after(cleared, Part::NoHump, 1.0);
        let released = self.after(humped, Part::Trimming, trimmings);

        self.locomotives[locomotive] = released;
        self.push_tracks[push_track] = humped;
        // The gap runs while the locomotive trims.
        self.descents[descent] = released.later(self.after(humped, Part::Gap, 1.0));
        self.starts.push((called.minutes, begun));
        let mut from_min = called.minutes;
        for (activity, end) in [
            (Activity::Approach, approached),
            (Activity::WaitToPush, has_push_track),
            (Activity::PullOut, pulled_out),
            (Activity::Push, at_crest),
            (Activity::WaitAtCrest, begun),
            (Activity::Humping, rolled),
            (Activity::Clearing, cleared),
            (Activity::NoHump, humped),
            (Activity::Trimming, released),
        ] {
            if end.minutes > from_min + SAME_MIN {
                self.operations.push(Operation { activity, locomotive: locomotive + 1, from_min, to_min: end.minutes });
            }
            from_min = end.minutes;
        }
    }

    /// The fewest trains, in whole rounds of trimming, after which the humpings from `first` on repeat.
    fn trains_in_cycle(&self, first: usize) -> usize {
        let length_min =
            |train: usize, trains: usize| self.starts[train + trains].1.minutes - self.starts[train].1.minutes;
        let repeats = |trains: &usize| {
            (first..first + 2 * MOST_TRAINS_IN_CYCLE)
                .all(|train| (length_min(train, *trains) - length_min(first, *trains)).abs() < 10.0 * SAME_MIN)
        };
        let rounds = (self.trains_a_trimming..=MOST_TRAINS_IN_CYCLE).step_by(self.trains_a_trimming);
        rounds.clone().find(repeats).or(rounds.last()).unwrap_or(self.trains_a_trimming)
    }
}

impl Cycle {
    /// `descent_tracks` are those that are in use at once.
    pub fn of(keys: &ScenarioKeys, times: MeanTimes, locomotives: usize, descent_tracks: usize) -> Self {
        let is_by_turns = keys.trimming_policy() == TrimmingPolicy::EveryNTrains && times.trimming_min > 0.0;
        let trains_a_trimming = if is_by_turns { keys.hump.trimming.trains as usize } else { 1 };
        let mut hump = Hump {
            minutes: times.in_order(),
            trains_a_trimming,
            locomotives: vec![Moment::default(); locomotives],
            push_tracks: vec![Moment::default(); keys.hump.push_tracks],
            descents: vec![Moment::default(); descent_tracks],
            starts: Vec::new(),
            operations: Vec::new(),
        };
        (0..TRAINS_WORKED).for_each(|_| hump.take_train());

        let first = (TRAINS_WORKED / 2).next_multiple_of(trains_a_trimming);
        let trains = hump.trains_in_cycle(first);
        let ((called_min, start), (_, end)) = (hump.starts[first], hump.starts[first + trains]);
        let length_min = end.minutes - start.minutes;
        // Where many locomotives queue, the first one's wait would fill the chart.
        let lead_min = times.approach_min + times.pull_out_min + times.push_min;
        let from_min = (called_min - start.minutes).max(-lead_min - 2.0 * length_min);
        let mut operations = hump.operations;
        for operation in &mut operations {
            operation.from_min -= start.minutes;
            operation.to_min -= start.minutes;
        }
        operations
            .retain(|operation| operation.to_min > from_min + SAME_MIN && operation.from_min < length_min - SAME_MIN);
        // They are alike, so the one that humps first is called the first.
        let is_first =
            |operation: &&Operation| operation.activity == Activity::Humping && operation.from_min > -SAME_MIN;
        let first_locomotive = operations.iter().find(is_first).map_or(1, |operation| operation.locomotive);
        for operation in &mut operations {
            operation.locomotive = (operation.locomotive + locomotives - first_locomotive) % locomotives + 1;
        }
        let counts = std::array::from_fn(|part| end.counts[part] - start.counts[part]);
        let interval_min = length_min / trains as f64;
        let mut cycle = Self {
            locomotives,
            descent_tracks,
            length_min,
            trains,
            interval_min,
            from_min,
            operations,
            times,
            trains_a_trimming,
            may_go_in_parallel: keys.hump.descent_tracks > 1,
            counts,
        };
        // Counting the operations is free of the rounding that thousands of trains have added to the clock.
        (cycle.length_min, cycle.interval_min) = cycle.work_out("", &mut Working::unkept());
        cycle
    }

    /// Its length from the operations that nothing overlaps, and the interval. `pointer` is its own in the result.
    pub fn work_out(&self, pointer: &str, working: &mut Working) -> (f64, f64) {
        let mut length = Sum::default();
        for ((name, minutes), count) in PARTS.into_iter().zip(self.times.in_order()).zip(self.counts) {
            length.add(working, count, name, minutes);
        }
        let length_min = length.step(working, "T_cycle");
        working.explains(format_args!("{pointer}/length_min"));
        let interval_min =
            step!(working, t_cycle = T_cycle / n_cycle; T_cycle = length_min, n_cycle = self.trains as f64);
        working.explains(format_args!("{pointer}/interval_min"));
        (length_min, interval_min)
    }
}

impl MeanTimes {
    /// That of [`PARTS`].
    fn in_order(&self) -> [f64; PARTS.len()] {
        [
            self.approach_min,
            self.pull_out_min,
            self.push_min,
            self.humping_min,
            self.no_hump_min,
            self.clearing_min,
            self.trimming_min,
            self.gap_min,
        ]
    }
}
