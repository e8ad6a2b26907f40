//! One sorting track's books: which wagons stand on it, and which of them are spoken for.

use std::collections::VecDeque;

use super::clock::{NEVER, Tick};
use super::cut::Consignment;
use super::load::Load;
use crate::filling::ParkKeys;
use crate::rolling::Mix;

#[derive(Clone, Copy)]
pub struct Placed {
    pub cut: Consignment,
    /// The end of its humping; never, while that goes on.
    pub since: Tick,
    /// It belongs elsewhere, and is picked out when the wagons around it leave.
    pub misrouted: bool,
}

/// What a train takes off one track.
#[derive(Clone, Copy, Debug, Default, serde::Serialize, serde::Deserialize)]
pub struct Draw {
    pub track: usize,
    pub length_m: f64,
    pub wagons: u32,
}

pub struct SortingTrack {
    length_m: f64,
    most_wagons: u32,
    /// The wagons of the humping that goes on.
    arriving: u32,
    arriving_cuts: usize,
    /// A bit for each descent track: whether a humping that goes on there has sent it cuts. It is set for every
    /// cut, and one comparison tells whether any descent feeds the track.
    fed_by: u8,
    /// Cuts that no train has taken yet, oldest first.
    cuts: VecDeque<Placed>,
    /// Those of them that belong here.
    gathered: Load,
    /// All the wagons on it, and their length: a train keeps its room until it is drawn off.
    wagons: u32,
    occupied_m: f64,
    /// Trains that are due, or gathered to be humped again, and still stand here.
    trains_due: u32,
    /// A wagon found no room here, and none is about to be freed.
    pub turned_away: bool,
    /// The last train that fell due here may be held until then, for its path.
    pub held_until: Tick,
    /// The end of a pull-down.
    pub closed_until: Tick,
}

impl SortingTrack {
    pub fn new(park: &ParkKeys) -> Self {
        Self {
            length_m: if park.wagons_per_track.is_some() { f64::INFINITY } else { park.length_m },
            most_wagons: park.wagons_per_track.unwrap_or(u32::MAX),
            arriving: 0,
            arriving_cuts: 0,
            fed_by: 0,
            cuts: VecDeque::new(),
            gathered: Load::default(),
            wagons: 0,
            occupied_m: 0.0,
            trains_due: 0,
            turned_away: false,
            held_until: 0,
            closed_until: 0,
        }
    }

    pub fn cuts(&self) -> &VecDeque<Placed> {
        &self.cuts
    }

    /// The oldest cut that a train could take.
    pub fn oldest(&self) -> Option<&Placed> {
        self.cuts.front().filter(|placed| placed.since != NEVER)
    }

    pub fn gathered(&self) -> Load {
        self.gathered
    }

    /// The gathered wagons that a train could take now.
    pub fn standing(&self) -> u32 {
        self.gathered.wagons - self.arriving
    }

    pub fn wagons(&self) -> u32 {
        self.wagons
    }

    pub fn occupied_m(&self) -> f64 {
        self.occupied_m
    }

    pub fn has_train_due(&self) -> bool {
        self.trains_due > 0
    }

    pub fn holds(&self, count: u32, wagon_length_m: f64) -> bool {
        f64::from(count) * wagon_length_m <= self.length_m - self.occupied_m && self.wagons + count <= self.most_wagons
    }

    pub fn wagons_that_fit(&self, wagon_length_m: f64) -> u32 {
        (((self.length_m - self.occupied_m) / wagon_length_m + 1e-9) as u32)
            .min(self.most_wagons.saturating_sub(self.wagons))
    }

    #[inline]
    pub fn add(&mut self, cut: Consignment, wagon_length_m: f64, misrouted: bool) {
        if !misrouted {
            self.gathered.add(cut.wagons.count as i32, wagon_length_m, cut.wagons.wagon_mass_t);
            self.arriving += cut.wagons.count;
        }
        self.wagons += cut.wagons.count;
        self.occupied_m += f64::from(cut.wagons.count) * wagon_length_m;
        self.arriving_cuts += 1;
        self.cuts.push_back(Placed { cut, since: NEVER, misrouted });
    }

    /// A humping sends it cuts. Returns whether that is news.
    #[inline(always)]
    pub fn feed_from(&mut self, descent: usize) -> bool {
        let is_news = self.fed_by & (1 << descent) == 0;
        self.fed_by |= 1 << descent;
        is_news
    }

    pub fn stop_feeding(&mut self, descent: usize) {
        self.fed_by &= !(1 << descent);
    }

    /// The new cuts count as on the track, unless a humping that sends it some still goes on.
    #[inline]
    pub fn count_in(&mut self, now: Tick) {
        if self.fed_by != 0 {
            return;
        }
        let (last, count) = (self.cuts.len(), std::mem::take(&mut self.arriving_cuts));
        self.arriving = 0;
        (last.saturating_sub(count)..last).for_each(|index| self.cuts[index].since = now);
    }

    pub fn is_receiving(&self) -> bool {
        self.arriving_cuts > 0
    }

    /// Gives up to `count` wagons of the oldest cut to the train that makes this `draw`.
    #[inline]
    pub fn take(&mut self, count: u32, mix: &Mix, draw: &mut Draw) -> Option<Placed> {
        let oldest = self.cuts.front_mut()?;
        let (mut taken, length_m) = (*oldest, mix.wagon_length_m(&oldest.cut.wagons));
        let count = count.min(oldest.cut.wagons.count);
        taken.cut.wagons.count = count;
        oldest.cut.wagons.count -= count;
        if oldest.cut.wagons.count == 0 {
            self.cuts.pop_front();
        }
        if !taken.misrouted {
            self.gathered.add(-(count as i32), length_m, taken.cut.wagons.wagon_mass_t);
        }
        if self.gathered.wagons == 0 {
            self.gathered = Load::default();
        }
        self.trains_due += u32::from(draw.wagons == 0);
        self.turned_away = false;
        draw.length_m += f64::from(count) * length_m;
        draw.wagons += count;
        Some(taken)
    }

    /// Frees the room of wagons that were taken.
    pub fn draw_off(&mut self, draw: &Draw) {
        self.trains_due -= 1;
        self.wagons -= draw.wagons;
        // Sums of lengths leave rounding, which must not pass for a wagon.
        self.occupied_m = if self.wagons == 0 { 0.0 } else { self.occupied_m - draw.length_m };
    }
}
