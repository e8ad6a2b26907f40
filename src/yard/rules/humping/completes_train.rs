//! First the train that completes an outbound train.

use std::sync::Arc;

use super::rule::HumpingRule;
use crate::yard::books::Tracks;
use crate::yard::domain::Train;
use crate::yard::domain::clock::Tick;
use crate::yard::rules::placing::rule::PlacingRule;

pub struct CompletesTrain {
    pub placing: &'static dyn PlacingRule,
}

impl CompletesTrain {
    fn completes_any(&self, tracks: &Tracks, train: &Train) -> bool {
        let services_of = |cut| self.placing.own_track(tracks, cut).map_or(&[][..], |track| tracks.services_of(track));
        let completes = |service: &usize| {
            let mut load = tracks.gathered(*service);
            for cut in train.cuts.iter().filter(|cut| services_of(cut).contains(service)) {
                load.add(cut.wagons.count as i32, tracks.yard.mix.wagon_length_m(&cut.wagons), cut.wagons.wagon_mass_t);
            }
            load.reaches(tracks.limit(*service))
        };
        train.cuts.iter().any(|cut| services_of(cut).iter().any(completes))
    }
}

impl HumpingRule for CompletesTrain {
    fn choose(&self, tracks: &Tracks, trains: &[Arc<Train>], _: Tick) -> usize {
        trains.iter().position(|train| self.completes_any(tracks, train)).unwrap_or(0)
    }
}
