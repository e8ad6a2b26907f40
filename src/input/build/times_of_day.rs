//! Times of day, as a scenario's keys give them.

use crate::error::{Fault, Warning, shorten};
use crate::input::Review;
use crate::input::number::read_time_of_day;
use crate::yard::clock::{self, DAY, Tick};

/// What a list of times of day holds.
#[derive(Clone, Copy)]
pub enum Times {
    Paths,
    CutOffs,
}

pub fn times_of_day(kind: Times, typed: &[String], path: &str, review: &mut Review) -> Vec<Tick> {
    review.require(typed.len() <= 1440, path, || Fault::TooManyTimes);
    let read = |(index, typed): (usize, &String)| time_of_day(typed, &format!("{path}.{index}"), review);
    let mut times: Vec<Tick> = typed.iter().take(1440).enumerate().map(read).collect();
    times.sort_unstable();
    if let Some(pair) = times.windows(2).find(|pair| pair[0] == pair[1]).filter(|_| review.is_clean()) {
        let time = clock::time_of_day(pair[0]);
        review.warnings.push(match kind {
            Times::Paths => Warning::PathRepeated { key: path.into(), time: time.into() },
            Times::CutOffs => Warning::CutOffRepeated { key: path.into(), time: time.into() },
        });
    }
    times
}

pub fn time_of_day(typed: &str, path: &str, review: &mut Review) -> Tick {
    let time = read_time_of_day(typed);
    review.require(time.is_some(), path, || Fault::NotATimeOfDay { typed: shorten(typed) });
    time.unwrap_or(0) % DAY
}
