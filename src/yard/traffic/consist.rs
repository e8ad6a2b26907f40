//! What an arriving train carries.

use rand::RngExt;

use crate::rolling::Wagons;
use crate::stats::{Purpose, Seed, Stream, chance};
use crate::yard::domain::{Arrival, Consignment, Source, TimetableCut};
use crate::yard::plan::Yard;

impl Yard {
    /// A train's cuts in humping order.
    pub(in crate::yard) fn consist(&self, seed: Seed, arrival: &Arrival) -> Vec<Consignment> {
        let stream = &mut seed.stream(Purpose::Consists, arrival.number);
        let listed = self.listed_train(arrival.number);
        let carries_no_hump = chance(stream, self.keys.traffic.no_hump_train_share);
        let source = Source::train(arrival.number, arrival.at);
        let consign = |wagons, destination, no_hump| Consignment::new(wagons, destination, no_hump, source);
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
        match &self.local_work {
            Some(work) => work.inspected(&cuts, seed, arrival.number),
            None => cuts,
        }
    }

    fn listed_wagons(&self, cut: &TimetableCut, stream: &mut Stream) -> Wagons {
        let drawn = self.mix.draw(stream);
        let kind = cut.wagon_type.map_or(drawn.kind, |listed| self.timetable_types[listed as usize]);
        let drawn_mass_t = drawn.wagon_mass_t * self.mix.four_axle_units(kind) / self.mix.four_axle_units(drawn.kind);
        let kind = cut.wagon_length_m.map_or(kind, |length_m| self.mix.kind_in_length(kind, length_m));
        Wagons { count: cut.wagons, kind, wagon_mass_t: cut.wagon_mass_t.unwrap_or(drawn_mass_t), ..drawn }
    }
}
