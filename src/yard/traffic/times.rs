//! The times that a train's operations will take.

use crate::stats::{Amount, Purpose, Seed, Stream, chance};
use crate::yard::domain::clock::{Tick, ticks};
use crate::yard::domain::{Consignment, Origin, Train, TrainId};
use crate::yard::keys::{Delay, NoHumpMethod, ParkLayout};
use crate::yard::plan::Yard;

fn delays_min(delay: &Option<Delay>, occasions: usize, stream: &mut Stream) -> f64 {
    let Some(delay) = delay else { return 0.0 };
    (0..occasions).map(|_| if chance(stream, delay.share) { delay.delay_min.draw(stream) } else { 0.0 }).sum()
}

impl Train {
    /// Draws all the times at once from the train's own streams, so that they do not depend on the yard's state.
    /// `interrupted` is false in the run that measures the bare hump interval.
    pub fn new(
        yard: &Yard,
        seed: Seed,
        id: TrainId,
        origin: Origin,
        cuts: Vec<Consignment>,
        ready: Tick,
        interrupted: bool,
    ) -> Self {
        let keys = &yard.keys;
        let wagons = cuts.iter().map(|cut| cut.wagons.count).sum();
        let share = if matches!(id, TrainId::Again(_) | TrainId::Local(_)) {
            f64::from(wagons) / yard.wagons_per_train()
        } else {
            1.0
        };
        let stream = &mut seed.stream(Purpose::OperationTimes, id.stream_item());
        let mut train = Self {
            id,
            origin,
            wagons,
            local_wagons: cuts.iter().map(Consignment::local_wagons).sum(),
            ready,
            approach: ticks(keys.approach_min(stream)),
            push: ticks(keys.push_min(stream)),
            humping_min: keys.humping_min(wagons, cuts.len(), share, stream),
            gap: ticks(keys.hump.gap_min.draw(stream)),
            norm_trimming: ticks(keys.norm_trimming_min(wagons, share, stream)),
            pull_out: if keys.hump.layout == ParkLayout::SideBySide { ticks(keys.pull_out_min(stream)) } else { 0 },
            route_conflict: 0,
            failed_uncouplings: 0,
            no_hump: 0,
            no_hump_tail: 0,
            cuts,
        };
        // Neighbours for one track go in one move. Most trains have no such wagons, so a quick search for the first
        // saves grouping their cuts.
        let from_first = &train.cuts[train.cuts.iter().take_while(|cut| !cut.no_hump).count()..];
        let groups = from_first.chunk_by(|a, b| (a.no_hump, a.destination) == (b.no_hump, b.destination));
        if let Some(further) = groups.filter(|group| group[0].no_hump).count().checked_sub(1) {
            let no_hump = &keys.hump.no_hump;
            let mut moves =
                |first: &Amount| ticks(first.draw(stream) * (1.0 + no_hump.further_cut_share * further as f64));
            (train.no_hump, train.no_hump_tail) = match no_hump.method {
                NoHumpMethod::HumpLocomotive => (moves(&no_hump.extra_min), 0),
                NoHumpMethod::SecondLocomotive => (moves(&no_hump.hump_min), moves(&no_hump.tail_min)),
            };
        }
        if interrupted {
            let stream = &mut seed.stream(Purpose::Delays, id.stream_item());
            train.route_conflict = ticks(delays_min(&keys.interruptions.route_conflicts, 1, stream));
            train.failed_uncouplings =
                ticks(delays_min(&keys.interruptions.failed_uncouplings, train.cuts.len(), stream));
        }
        train
    }
}
