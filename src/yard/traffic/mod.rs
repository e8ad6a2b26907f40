//! When trains arrive, and what they carry.

pub mod observed;
mod opening;
pub mod outbound;
pub mod train;
pub mod transit;

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rand::RngExt;

use crate::rolling::Wagons;
use crate::stats::{Amount, Purpose, Seed, Stream, chance};
use crate::yard::clock::{Tick, ticks};
use crate::yard::keys::ArrivalPattern;
use crate::yard::traffic::train::{Consignment, Source};
use crate::yard::{TimetableCut, Yard};

const USUAL_ARRIVAL_CV: f64 = 0.7;

#[derive(Clone, Copy, Debug)]
pub struct Arrival {
    pub number: u64,
    pub at: Tick,
    pub wagons: u32,
}

/// The arrivals in order. Copies give the same trains, so a queue at the signal is only the
/// distance between two copies, and takes no memory however long it grows.
pub struct ArrivalProcess {
    seed: Seed,
    stream: Stream,
    gap_min: Amount,
    issued: u64,
    clock_min: f64,
    /// Timetabled trains that are on their way; lateness can change their order.
    under_way: BinaryHeap<Reverse<(Tick, u64)>>,
}

impl ArrivalProcess {
    pub fn new(yard: &Yard, seed: Seed) -> Self {
        let (traffic, mean) = (&yard.keys.traffic, 1440.0 / yard.keys.traffic.trains_per_day);
        let cv = match yard.keys.arrivals() {
            ArrivalPattern::Poisson => 1.0,
            ArrivalPattern::Erlang => traffic.arrival_cv.unwrap_or(USUAL_ARRIVAL_CV),
            ArrivalPattern::Regular | ArrivalPattern::Timetable => 0.0,
        };
        let stream = seed.stream(Purpose::Arrivals, 0);
        Self {
            seed,
            stream,
            gap_min: Amount::Gamma { mean, cv },
            issued: 0,
            clock_min: 0.0,
            under_way: BinaryHeap::new(),
        }
    }

    pub fn next(&mut self, yard: &Yard) -> Arrival {
        let (at, number) = match &yard.timetable {
            None => {
                self.clock_min += self.gap_min.draw(&mut self.stream);
                self.issued += 1;
                (ticks(self.clock_min), self.issued - 1)
            }
            Some(timetable) => loop {
                let due =
                    self.issued / timetable.trains.len() as u64 * timetable.period + timetable.train(self.issued).at;
                if let Some(&Reverse(first)) = self.under_way.peek().filter(|first| first.0.0 <= due) {
                    self.under_way.pop();
                    break first;
                }
                let late =
                    yard.keys.traffic.lateness_min.as_ref().map_or(0, |amount| ticks(amount.draw(&mut self.stream)));
                self.under_way.push(Reverse((due + late, self.issued)));
                self.issued += 1;
            },
        };
        let listed = yard.timetable.as_ref().and_then(|timetable| timetable.train(number).wagons);
        let drawn =
            || yard.keys.traffic.wagons_per_train.draw_count(&mut self.seed.stream(Purpose::TrainLength, number));
        Arrival { number, at, wagons: listed.unwrap_or_else(drawn) }
    }
}

impl Yard {
    /// A train's cuts in humping order.
    pub(in crate::yard) fn consist(&self, seed: Seed, arrival: &Arrival) -> Vec<Consignment> {
        let stream = &mut seed.stream(Purpose::Consists, arrival.number);
        let listed = self.timetable.as_ref().map(|timetable| timetable.train(arrival.number));
        let carries_no_hump = chance(stream, self.keys.traffic.no_hump_train_share);
        let consign = |wagons, destination, no_hump| Consignment {
            wagons,
            destination,
            no_hump,
            source: Source::train(arrival.number, arrival.at),
            humping: 0,
        };
        let mut cuts = Vec::with_capacity(arrival.wagons as usize / 2 + 4);
        let mut left = arrival.wagons;
        for cut in listed.iter().flat_map(|train| &train.cuts) {
            let destination = self.timetable_destinations[cut.destination as usize];
            cuts.push(consign(self.listed_wagons(cut, stream), destination, cut.no_hump));
            left -= cut.wagons;
        }
        if self.timetable.as_ref().is_some_and(|timetable| timetable.shuffled) {
            (1..cuts.len()).rev().for_each(|last| cuts.swap(last, stream.random_range(0..=last as u32) as usize));
        }
        while left > 0 {
            let mut wagons = self.mix.draw(stream);
            wagons.count = wagons.count.min(left);
            left -= wagons.count;
            cuts.push(consign(wagons, self.destination_shares.draw(stream) as u32, false));
        }
        if listed.and_then(|train| train.no_hump).unwrap_or(carries_no_hump) && !cuts.iter().any(|cut| cut.no_hump) {
            let chosen = stream.random_range(0..cuts.len());
            cuts[chosen].no_hump = true;
        }
        if !self.runners.is_empty() {
            let singles = cuts.iter().flat_map(|cut| std::iter::repeat_n(cut, cut.wagons.count as usize));
            cuts = singles
                .zip(self.runners.iter().cycle())
                .map(|(cut, runner)| Consignment { wagons: *runner, ..*cut })
                .collect();
        } else if self.keys.has_physics() {
            let stream = &mut seed.stream(Purpose::Rollability, arrival.number);
            cuts.iter_mut().for_each(|cut| self.mix.draw_rollability(&mut cut.wagons, stream));
        }
        cuts
    }

    fn listed_wagons(&self, cut: &TimetableCut, stream: &mut Stream) -> Wagons {
        let drawn = self.mix.draw(stream);
        let kind = cut.wagon_type.map_or(drawn.kind, |listed| self.timetable_types[listed as usize]);
        let drawn_mass_t = drawn.wagon_mass_t * self.mix.four_axle_units(kind) / self.mix.four_axle_units(drawn.kind);
        Wagons { count: cut.wagons, kind, wagon_mass_t: cut.wagon_mass_t.unwrap_or(drawn_mass_t), ..drawn }
    }
}
