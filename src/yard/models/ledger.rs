//! Which wagons stand on a sorting track, and when they make a train.

use std::collections::VecDeque;

use super::forming::Formed;
use crate::filling::Track;
use crate::rolling::Mix;
use crate::yard::clock::{NEVER, Tick};
use crate::yard::norms::Load;
use crate::yard::recorder::Recorder;
use crate::yard::train::Consignment;
use crate::yard::{Activity, Entry, Resource, TrainId};

#[derive(Clone, Copy)]
pub struct Placed {
    pub cut: Consignment,
    /// The end of its humping; never, while that goes on.
    pub since: Tick,
    /// It belongs elsewhere, and is picked out when the wagons around it leave.
    pub misrouted: bool,
}

/// The wagons of an outbound train that came in one inbound train.
#[derive(Clone, Copy)]
pub struct Part {
    pub inbound: u64,
    pub arrived: Tick,
    pub wagons: u32,
}

#[derive(Clone)]
pub struct Outbound {
    /// What is drawn off the track, misrouted wagons included.
    pub formed: Formed,
    pub wagons: u32,
    pub misrouted_cuts: u32,
    pub parts: Vec<Part>,
}

pub struct SortingTrack {
    pub index: usize,
    pub ground: Track,
    /// Cuts that are not yet due, oldest first.
    pub cuts: VecDeque<Placed>,
    /// Those of them that belong here.
    pub gathered: Load,
    pub limit: Load,
    /// All the wagons on it, those that are due included.
    pub wagons: u32,
    /// Trains that are due, or gathered to be humped again, and still stand here.
    pub trains_due: u32,
    /// A wagon found no room here, and none is about to be freed.
    pub turned_away: bool,
    pub by_clock: bool,
    /// The end of a pull-down.
    pub closed_until: Tick,
}

impl SortingTrack {
    pub fn new(index: usize, length_m: f64, limit: Load) -> Self {
        Self {
            index,
            ground: Track::new(length_m),
            cuts: VecDeque::new(),
            gathered: Load::default(),
            limit,
            wagons: 0,
            trains_due: 0,
            turned_away: false,
            by_clock: false,
            closed_until: 0,
        }
    }

    pub fn wagons_that_fit(&self, wagon_length_m: f64) -> u32 {
        (self.ground.room_m() / wagon_length_m + 1e-9) as u32
    }

    /// Whether room will be freed with no further wagon.
    pub fn will_clear(&self) -> bool {
        self.trains_due > 0 || (!self.by_clock && self.gathered.reaches(&self.limit))
    }

    #[inline]
    pub fn add(&mut self, cut: Consignment, wagon_length_m: f64, misrouted: bool) {
        if !misrouted {
            self.gathered.add(cut.wagons.count as i32, wagon_length_m, cut.wagons.wagon_mass_t);
        }
        self.wagons += cut.wagons.count;
        self.cuts.push_back(Placed { cut, since: NEVER, misrouted });
    }

    pub fn count_in(&mut self, now: Tick) {
        self.cuts.iter_mut().rev().take_while(|placed| placed.since == NEVER).for_each(|placed| placed.since = now);
    }

    /// Makes the oldest wagons due, up to a train's limits. Misrouted cuts among them go to `strays`.
    pub fn make_due(
        &mut self,
        mix: &Mix,
        now: Tick,
        strays: &mut Vec<Consignment>,
        recorder: &mut Recorder,
    ) -> Option<Outbound> {
        let mut formed = Formed { track: self.index, length_m: 0.0, wagons: 0 };
        let (mut load, mut misrouted_cuts) = (Load::default(), 0);
        let mut parts: Vec<Part> = Vec::with_capacity(self.cuts.len().min(64));
        while let Some(placed) = self.cuts.front_mut().filter(|placed| placed.since != NEVER) {
            let Placed { cut, since, misrouted } = *placed;
            let (length_m, mass_t) = (mix.wagon_length_m(&cut.wagons), cut.wagons.wagon_mass_t);
            let count = if misrouted {
                cut.wagons.count
            } else {
                cut.wagons.count.min(load.room_for(&self.limit, length_m, mass_t))
            };
            if count == 0 {
                break;
            }
            placed.cut.wagons.count -= count;
            if placed.cut.wagons.count == 0 {
                self.cuts.pop_front();
            }
            formed.length_m += f64::from(count) * length_m;
            formed.wagons += count;
            if misrouted {
                misrouted_cuts += 1;
                strays.push(cut);
                continue;
            }
            load.add(count as i32, length_m, mass_t);
            self.gathered.add(-(count as i32), length_m, mass_t);
            recorder.record(
                Entry::span(
                    Resource::SortingTrack,
                    self.index,
                    Activity::Accumulating,
                    TrainId::Inbound(cut.inbound),
                    since,
                    now,
                )
                .wagons(count),
            );
            match parts.last_mut() {
                Some(part) if part.inbound == cut.inbound => part.wagons += count,
                _ => parts.push(Part { inbound: cut.inbound, arrived: cut.arrived, wagons: count }),
            }
        }
        if self.gathered.wagons == 0 {
            self.gathered = Load::default();
        }
        self.trains_due += u32::from(formed.wagons > 0);
        (formed.wagons > 0).then_some(Outbound { formed, wagons: load.wagons, misrouted_cuts, parts })
    }

    pub fn note_stock(&self, now: Tick, recorder: &mut Recorder) {
        if recorder.wants_detail() {
            recorder.record(
                Entry::moment(Resource::SortingTrack, self.index, Activity::Stock, TrainId::None, now)
                    .wagons(self.wagons),
            );
        }
    }
}
