//! Which ready train is humped next.

use std::sync::Arc;

use super::placing::own_track;
use crate::yard::park::Tracks;
use crate::yard::traffic::train::Train;

/// The first of these trains that completes an outbound train.
pub fn first_that_completes(tracks: &Tracks, trains: &[Arc<Train>]) -> Option<usize> {
    let services_of = |cut| tracks.services_of(own_track(tracks, cut));
    trains.iter().position(|train| {
        let completes = |service: &usize| {
            let mut load = tracks.gathered(*service);
            for cut in train.cuts.iter().filter(|cut| services_of(cut).contains(service)) {
                load.add(cut.wagons.count as i32, tracks.yard.mix.wagon_length_m(&cut.wagons), cut.wagons.wagon_mass_t);
            }
            load.reaches(tracks.limit(*service))
        };
        train.cuts.iter().any(|cut| services_of(cut).iter().any(completes))
    })
}
