//! Which wagons are local or faulty, and where they go when they come back.

use crate::stats::{Purpose, Seed, chance};
use crate::yard::domain::clock::Tick;
use crate::yard::domain::{Consignment, Errand, LocalWork, Origin, Train, TrainId};
use crate::yard::plan::Yard;

/// Decides on each wagon by itself, and keeps neighbours of a cut together where the decision is the same.
fn divided(cuts: &[Consignment], mut decide: impl FnMut(&Consignment) -> (u32, Errand)) -> Vec<Consignment> {
    let mut parts: Vec<Consignment> = Vec::with_capacity(cuts.len() + 2);
    for cut in cuts {
        for wagon in 0..cut.wagons.count {
            let (destination, errand) = decide(cut);
            match parts.last_mut().filter(|last| wagon > 0 && (last.destination, last.errand) == (destination, errand))
            {
                Some(last) => last.wagons.count += 1,
                None => parts.push(Consignment {
                    wagons: crate::rolling::Wagons { count: 1, ..cut.wagons },
                    destination,
                    errand,
                    ..*cut
                }),
            }
        }
    }
    parts
}

impl LocalWork {
    /// The cuts of the inbound train with this number, as its inspection leaves them.
    pub(super) fn inspected(&self, cuts: &[Consignment], seed: Seed, number: u64) -> Vec<Consignment> {
        let stream = &mut seed.stream(Purpose::Repairs, number);
        divided(cuts, |cut| match self.repairs.filter(|(_, share)| chance(stream, *share)) {
            Some((depot, _)) if depot != cut.destination as usize => {
                (depot as u32, Errand::Faulty(cut.destination as u16))
            }
            _ if self.is_local[cut.destination as usize] => (cut.destination, Errand::Local),
            _ => (cut.destination, Errand::None),
        })
    }
}

impl Yard {
    /// The wagons that the trip with this number brings back, as a train to hump. None if there are none.
    pub(in crate::yard) fn brought_back(
        &self,
        seed: Seed,
        number: u64,
        cuts: &[Consignment],
        ready: Tick,
    ) -> Option<Train> {
        let (work, stream) = (self.local_work.as_ref()?, &mut seed.stream(Purpose::Onward, number));
        let cuts = divided(cuts, |cut| match cut.errand {
            Errand::Faulty(own) => (own.into(), Errand::Mended),
            errand => (work.onward.draw(stream) as u32, errand),
        });
        (!cuts.is_empty()).then(|| Train::new(self, seed, TrainId::Local(number), Origin::Sidings, cuts, ready, true))
    }
}
