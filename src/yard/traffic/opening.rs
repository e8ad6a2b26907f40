//! The wagons that stand in the sorting park when a run begins.
//!
//! Tracks that all began empty would fill in step, and a rare destination would take years to reach its usual stock.

use crate::stats::{Purpose, Seed, Shares};
use crate::yard::domain::{Consignment, Load, Source};
use crate::yard::plan::Yard;

impl Yard {
    /// A random part of a service's first train, oldest first.
    pub(in crate::yard) fn opening_stock(&self, seed: Seed, service: usize, limit: &Load) -> Vec<Consignment> {
        let own = &self.layout.services[service].destinations;
        let flows = || own.iter().map(|&destination| self.layout.destinations[destination].flow);
        let wagons_a_minute = flows().sum::<f64>() * self.demand_wagons_per_day() / 1440.0;
        if wagons_a_minute <= 0.0 {
            return Vec::new();
        }
        let train = Load::default().room_for(limit, self.mix.mean_wagon_length_m(), self.mix.mean_wagon_mass_t());
        let mut left = (seed.stratified(Purpose::OpeningStock, service as u64) * f64::from(train)) as u32;
        let (shares, stream) = (Shares::new(flows()), &mut seed.stream(Purpose::OpeningStock, service as u64));
        let (mut cuts, mut load) = (Vec::new(), Load::default());
        while left > 0 {
            let runner = cuts.len().checked_rem(self.runners.len()).map(|turn| self.runners[turn]);
            let mut wagons = runner.unwrap_or_else(|| self.mix.draw(stream));
            wagons.count = wagons.count.min(left);
            load.add(wagons.count as i32, self.mix.wagon_length_m(&wagons), wagons.wagon_mass_t);
            if load.reaches(limit) {
                break;
            }
            let source = Source::opening_stock((f64::from(left) - f64::from(wagons.count) / 2.0) / wagons_a_minute);
            cuts.push(Consignment::new(wagons, own[shares.draw(stream)] as u32, false, source));
            left -= wagons.count;
        }
        cuts
    }
}
