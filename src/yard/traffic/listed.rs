//! When the trains of a timetable really come.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rand::RngExt;

use crate::stats::Stream;
use crate::yard::domain::TimetableTrain;
use crate::yard::domain::clock::{Tick, ticks};
use crate::yard::plan::Yard;

/// The trains that scaling adds come within this time after the one that they copy.
const COPIES_WITHIN_MIN: f64 = 60.0;
/// Its multiples spread most evenly round a circle, so the rows that are dropped or copied never bunch.
const GOLDEN_RATIO: f64 = 0.618_033_988_749_895;

/// How many trains each row of a table brings.
#[derive(Clone, Copy)]
pub struct Scaling {
    pub scale: f64,
    pub numbers_a_row: u64,
    /// From 0 to 1. It decides which rows begin with a train more.
    pub phase: f64,
}

impl Scaling {
    pub const NONE: Self = Self { scale: 1.0, numbers_a_row: 1, phase: 0.0 };

    /// Over the rounds of the table every row brings `scale` trains a round, so the flows keep their shares.
    fn trains(&self, round: u64, place: u64) -> u64 {
        let owed = (self.phase + GOLDEN_RATIO * place as f64 + self.scale.fract() * round as f64).fract();
        self.scale as u64 + u64::from(owed < self.scale.fract())
    }
}

/// Each train is late by its own draw, so one may overtake another.
#[derive(Clone)]
pub struct ListedArrivals {
    scaling: Scaling,
    /// How many rows of the repeated table have been passed.
    rows: u64,
    under_way: BinaryHeap<Reverse<(Tick, u64)>>,
}

impl ListedArrivals {
    pub fn new(scaling: Scaling) -> Self {
        Self { scaling, rows: 0, under_way: BinaryHeap::new() }
    }

    /// The time and the number of the next to arrive. `trains` repeat every `period`, and there is at least one.
    pub fn next(&mut self, yard: &Yard, trains: &[TimetableTrain], period: Tick, stream: &mut Stream) -> (Tick, u64) {
        loop {
            let (round, place) = (self.rows / trains.len() as u64, self.rows % trains.len() as u64);
            let due = round * period + trains[place as usize].at;
            if let Some(&Reverse(first)) = self.under_way.peek().filter(|first| first.0.0 <= due) {
                self.under_way.pop();
                return first;
            }
            for copy in 0..self.scaling.trains(round, place) {
                let late_min = yard.keys.traffic.lateness_min.as_ref().map_or(0.0, |amount| amount.draw(stream));
                let after_min = if copy == 0 { 0.0 } else { COPIES_WITHIN_MIN * stream.random::<f64>() };
                let number = self.rows * self.scaling.numbers_a_row + copy;
                self.under_way.push(Reverse((due + ticks(late_min + after_min), number)));
            }
            self.rows += 1;
        }
    }
}
