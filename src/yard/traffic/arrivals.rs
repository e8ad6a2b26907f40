//! When the trains that are to be humped arrive.

use super::listed::{ListedArrivals, Scaling};
use super::rhythm::Rhythm;
use crate::stats::{Amount, Purpose, Seed, Stream};
use crate::yard::domain::clock::ticks;
use crate::yard::domain::{Arrival, Mode};
use crate::yard::keys::ArrivalPattern;
use crate::yard::plan::Yard;

const USUAL_ARRIVAL_CV: f64 = 0.7;

impl Yard {
    /// The coefficient of variation of the gaps that are drawn.
    fn gap_cv(&self) -> f64 {
        match self.keys.arrivals() {
            ArrivalPattern::Poisson => 1.0,
            ArrivalPattern::Erlang => self.keys.traffic.arrival_cv.unwrap_or(USUAL_ARRIVAL_CV),
            ArrivalPattern::Regular | ArrivalPattern::Timetable => 0.0,
        }
    }

    /// How many times the variance of the wagons that arrive is that of equal trains at random; at least one.
    pub fn arrival_dispersion(&self) -> f64 {
        let wagons = &self.keys.traffic.wagons_per_train;
        (self.gap_cv().powi(2) + wagons.variance() / wagons.mean().powi(2)).max(1.0)
    }
}

/// The arrivals in order. Copies give the same trains, so a queue at the signal is only the
/// distance between two copies, and takes no memory however long it grows.
pub struct ArrivalProcess {
    seed: Seed,
    stream: Stream,
    gap_min: Amount,
    rhythm: Option<Rhythm>,
    issued: u64,
    clock_min: f64,
    listed: ListedArrivals,
}

impl ArrivalProcess {
    pub(in crate::yard) fn new(yard: &Yard, seed: Seed, mode: Mode) -> Self {
        let (traffic, mean) = (&yard.keys.traffic, 1440.0 / yard.trains_per_day());
        let cv = yard.gap_cv();
        let stream = seed.stream(Purpose::Arrivals, 0);
        let scaling = Scaling {
            // A flood takes a timetable's trains one after another, whatever their times.
            scale: if mode == Mode::Traffic { traffic.scale } else { 1.0 },
            numbers_a_row: yard.numbers_a_row(),
            phase: seed.stratified(Purpose::Scaling, 0),
        };
        Self {
            seed,
            stream,
            gap_min: Amount::Gamma { mean, cv },
            rhythm: Rhythm::of(traffic),
            issued: 0,
            clock_min: 0.0,
            listed: ListedArrivals::new(scaling),
        }
    }

    pub fn next(&mut self, yard: &Yard) -> Arrival {
        let (at, number) = match &yard.timetable {
            None => {
                self.clock_min += self.gap_min.draw(&mut self.stream);
                self.issued += 1;
                let at_min = self.rhythm.as_ref().map_or(self.clock_min, |rhythm| rhythm.real_min(self.clock_min));
                (ticks(at_min), self.issued - 1)
            }
            Some(timetable) => self.listed.next(yard, &timetable.trains, timetable.period, &mut self.stream),
        };
        let listed = yard.listed_train(number).and_then(|train| train.wagons);
        let drawn =
            || yard.keys.traffic.wagons_per_train.draw_count(&mut self.seed.stream(Purpose::TrainLength, number));
        Arrival { number, at, wagons: listed.unwrap_or_else(drawn) }
    }
}
