//! How long each train that is sorted into order usually takes, by trains that are made up on paper.

use crate::yard::domain::{Consignment, Service};
use crate::yard::plan::Yard;

const TRAINS_OF_A_SIZE: usize = 40;
/// Of a full train. The time grows faster than the wagons, since a short train lacks some groups.
const SIZES: [f64; 4] = [0.125, 0.25, 0.5, 1.0];

impl Yard {
    fn mean_sorting_min(&self, service: &Service, wagons: u32, cuts: &[Consignment]) -> f64 {
        let (mut coming, mut total_min) = (cuts.iter().cycle(), 0.0);
        for _ in 0..TRAINS_OF_A_SIZE {
            let (mut train, mut left) = (Vec::new(), wagons);
            while let Some(mut cut) = coming.next().copied().filter(|_| left > 0) {
                cut.wagons.count = cut.wagons.count.min(left);
                left -= cut.wagons.count;
                // With flexible tracks, each destination has some of its own.
                let destination = cut.destination as usize;
                train.push((cut, self.layout.destinations[destination].tracks.first().copied().unwrap_or(destination)));
            }
            total_min += service.sorting_min(&train);
        }
        total_min / TRAINS_OF_A_SIZE as f64
    }

    pub fn note_usual_sorting(&mut self) {
        let sorted = Vec::from_iter(
            (0..self.layout.services.len()).filter(|&number| self.layout.services[number].in_order.is_some()),
        );
        let sample = if sorted.is_empty() { return } else { self.sample_cuts() };
        for number in sorted {
            let (service, full) = (&self.layout.services[number], self.train_rooms()[number].most_wagons);
            let cuts = Vec::from_iter(
                sample.iter().filter(|cut| service.destinations.contains(&(cut.destination as usize))).copied(),
            );
            let mut sizes = Vec::from_iter([0].into_iter().chain(SIZES.map(|share| (share * full).ceil() as u32)));
            sizes.dedup();
            let usual = sizes
                .into_iter()
                .map(|wagons| (wagons.into(), self.mean_sorting_min(service, wagons, &cuts)))
                .collect();
            if let Some(in_order) = &mut self.layout.services[number].in_order {
                in_order.usual = usual;
            }
        }
    }
}
