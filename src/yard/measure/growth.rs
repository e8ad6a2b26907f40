//! Whether a queue or a stock grows through a run.

use crate::yard::plan::Yard;
use crate::yard::record::sums::{DestinationTotal, Record};

/// The variance of a destination's wagons over their mean, since they come in cuts. It errs on the high side.
const CUT_DISPERSION: f64 = 4.0;

/// A queue that stays at so many times what chance explains over a whole run has run away. A stable one gets so far only
/// by a rare chance, within 3% of the capacity, where the test of growth is no surer.
const RUNAWAY: f64 = 1.5;

/// What each stock gained over a run, over the most that chance explains. Above one it grows.
#[derive(Clone, Debug, Default)]
pub struct Growth {
    /// The wagons that have arrived and are not yet due, wherever they stand; or the transit trains at the signal.
    pub station: f64,
    /// For each service with set times, its wagons in the sorting park. A thin flow's would be lost in the sum.
    pub services: Vec<f64>,
}

impl Growth {
    pub fn highest(&self) -> f64 {
        self.services.iter().copied().fold(self.station, f64::max)
    }
}

/// In trains. A stable queue wanders by less than the standard deviation of all that arrives in a run.
fn wander(yard: &Yard, trains_per_day: f64, dispersion: f64) -> f64 {
    (trains_per_day * yard.days() * dispersion).max(25.0).sqrt()
}

/// Watches the queue at the signal, so that a run whose outcome is settled need not go on.
pub struct QueueWatch {
    most_trains: f64,
    /// A peak of the traffic or an interruption leaves no queue for so long.
    least_days: f64,
    last_short_on_day: f64,
}

impl QueueWatch {
    pub fn new(yard: &Yard) -> Self {
        let trains_per_day = yard.trains_per_day() + yard.transit_trains_per_day();
        Self {
            most_trains: RUNAWAY * wander(yard, trains_per_day, yard.arrival_dispersion()),
            least_days: yard.period_days().max(yard.days_for_interruptions()),
            last_short_on_day: yard.keys.run.warm_up_days,
        }
    }

    pub fn has_run_away(&mut self, day: f64, trains_at_signal: u64) -> bool {
        if trains_at_signal as f64 <= self.most_trains {
            self.last_short_on_day = day;
        }
        day - self.last_short_on_day > self.least_days
    }
}

/// A stock's means over the thirds of a run.
#[derive(Clone, Copy, Default)]
struct Thirds([f64; 3]);

impl Thirds {
    /// Over the whole run. A stock that filled up early and has levelled off gains nothing.
    fn gain(self) -> f64 {
        let [first, middle, last] = self.0;
        if last - middle > 0.2 * (last - first) { 1.5 * (last - first).max(0.0) } else { 0.0 }
    }
}

/// Reads the stocks at even steps through a run.
pub struct StockWatch<'a> {
    yard: &'a Yard,
    readings_a_third: u64,
    readings: u64,
    wagons: Thirds,
    transit_trains: Thirds,
    services: Vec<Thirds>,
}

impl<'a> StockWatch<'a> {
    pub fn new(yard: &'a Yard, readings: u64) -> Self {
        let (empty, services) = (Thirds::default(), yard.layout.services.len());
        Self {
            yard,
            readings_a_third: readings / 3,
            readings: 0,
            wagons: empty,
            transit_trains: empty,
            services: vec![empty; services],
        }
    }

    pub fn read(&mut self, record: &Record, wagons_arrived: u64, transits_arrived: u64) {
        let (third, weight) = ((self.readings / self.readings_a_third) as usize, 1.0 / self.readings_a_third as f64);
        self.readings += 1;
        // Wagons that are due for some sidings will come back.
        let leaves = |index: &usize| self.yard.local_work.as_ref().is_none_or(|work| !work.is_local[*index]);
        let wagons_due: u64 =
            (0..record.destinations.len()).filter(leaves).map(|index| record.destinations[index].ever_due).sum();
        self.wagons.0[third] += weight * (wagons_arrived as f64 - wagons_due as f64);
        self.transit_trains.0[third] += weight * (transits_arrived - record.gauges.transits_admitted) as f64;
        let stock = |total: &DestinationTotal| total.ever_humped as f64 - total.ever_due as f64;
        for (service, thirds) in self.yard.layout.services.iter().zip(&mut self.services) {
            if service.has_set_times() {
                thirds.0[third] +=
                    weight * service.destinations.iter().map(|&index| stock(&record.destinations[index])).sum::<f64>();
            }
        }
    }

    pub fn growth(&self, record: &Record) -> Growth {
        let yard = self.yard;
        let wagons = yard.wagons_per_train() * wander(yard, yard.trains_per_day(), yard.arrival_dispersion());
        let mut services = Vec::new();
        for ((service, room), thirds) in yard.layout.services.iter().zip(yard.train_rooms()).zip(&self.services) {
            let humped: f64 = service.destinations.iter().map(|&index| record.destinations[index].wagons).sum();
            services.push(
                thirds.gain() / (room.most_wagons + (CUT_DISPERSION * yard.arrival_dispersion() * humped).sqrt()),
            );
        }
        let transit = self.transit_trains.gain() / wander(yard, yard.transit_trains_per_day(), 1.0);
        Growth { station: transit.max(self.wagons.gain() / wagons), services }
    }
}
