//! What the sorting park holds, from the opening of a run to its close.

use std::sync::Arc;

use super::claims::Claims;
use super::ground::Ground;
use crate::filling::OpeningStock;
use crate::yard::books::Tracks;
use crate::yard::domain::clock::{MINUTE, NEVER, Tick};
use crate::yard::domain::{Draw, Load, Mode, Outbound, Train};
use crate::yard::record::recorder::Recorder;
use crate::yard::shared::Shared;

pub struct Park {
    pub(super) shared: Shared,
    pub(super) tracks: Tracks,
    pub(super) ground: Ground,
    /// For each descent track, the tracks that the present humping has added to.
    pub(super) touched: [Vec<usize>; 2],
    /// Overflow tracks and pools that hold wagons not yet gathered.
    pub(super) to_gather: Vec<usize>,
    /// What the trains gathered to be humped again will take off their tracks.
    pub(super) gathered: Vec<Draw>,
    pub(super) trains_again: u64,
    /// The number of the next humping, from 1.
    pub(super) next_humping: u32,
    /// False only in the tests that the short cuts in `plainly.rs` change nothing.
    pub(super) takes_short_cuts: bool,
    /// When the humping that goes on should end.
    pub humping_ends: Option<Tick>,
    /// For each service.
    pub(super) claims: Vec<Claims>,
    /// The `start_by` of the trains that fell due before it.
    pub(super) due_ahead: Vec<Tick>,
    /// Trains for the tail, and for the hump, that have not yet been passed on.
    pub due: Vec<Outbound>,
    pub again: Vec<Arc<Train>>,
    /// The local services whose placing time has come with no wagons to take.
    pub empty_trips: Vec<usize>,
}

impl Park {
    pub fn new(shared: &Shared) -> Self {
        let mut park = Self {
            tracks: Tracks::new(
                &shared.yard,
                shared.seed,
                shared.tactics,
                !shared.mode.hump_alone(),
                shared.rules.forming.dispatches(),
            ),
            ground: Ground::new(&shared.yard),
            touched: Default::default(),
            to_gather: Vec::new(),
            gathered: Vec::new(),
            trains_again: 0,
            next_humping: 1,
            takes_short_cuts: true,
            humping_ends: None,
            claims: vec![Claims::default(); shared.yard.layout.services.len()],
            due_ahead: Vec::new(),
            due: Vec::new(),
            again: Vec::new(),
            empty_trips: Vec::new(),
            shared: shared.clone(),
        };
        if shared.mode != Mode::Traffic || shared.yard.keys.sorting_park.opening_stock == OpeningStock::Steady {
            park.open(&mut shared.recorder());
        }
        park
    }

    /// Sets the opening stock on its tracks. Trains with set times need none, since their first time clears the track.
    fn open(&mut self, recorder: &mut Recorder) {
        let Shared { yard, seed, .. } = &self.shared;
        for (number, service) in yard.layout.services.iter().enumerate().filter(|(_, service)| !service.by_clock) {
            let (limit, least) =
                (*self.tracks.limit(number), self.tracks.is_dispatched(number).then_some(service.min_wagons));
            // A destination that is in several trains has one stock.
            let is_stocked = self.tracks.gathered(number).wagons > 0;
            let limit = Load { wagons: least.unwrap_or(limit.wagons), ..limit };
            for cut in yard.opening_stock(*seed, number, &limit).into_iter().filter(|_| !is_stocked) {
                let (wagons, wagon_m) = (cut.wagons.count, yard.mix.wagon_length_m(&cut.wagons));
                let own = self.tracks.of_destination(cut.destination).iter().copied();
                let own =
                    own.filter(|&index| self.tracks.of_service(number).contains(&index)).chain(self.tracks.vacant());
                let Some(index) = { own }.find(|&index| self.tracks[index].holds(wagons, wagon_m)) else { break };
                self.tracks.claim(index, cut.destination);
                self.tracks[index].add(cut, wagon_m, false);
                self.tracks[index].count_in(0);
                self.ground.stack(index, f64::from(wagons) * wagon_m);
                recorder.note_opening_stock(wagons);
            }
            self.tracks.of_service(number).iter().for_each(|&index| self.note_stock(index, 0, recorder));
        }
    }

    pub fn tracks(&self) -> &Tracks {
        &self.tracks
    }

    /// A train has arrived, and the dispatcher has its list.
    pub fn expect(&mut self, train: &Train) {
        train.cuts.iter().for_each(|cut| self.tracks.expected[cut.destination as usize] += cut.wagons.count);
    }

    pub(super) fn note_stock(&self, index: usize, now: Tick, recorder: &mut Recorder) {
        if !self.tracks.is_pool(index) {
            recorder.note_stock(index, self.tracks[index].wagons(), now);
        }
    }

    /// The run closes. The tail counts the wagons that are due, and the hump those gathered for it.
    pub fn close(&self, recorder: &mut Recorder) {
        for (index, track) in self.tracks.iter().enumerate() {
            for placed in track.cuts() {
                let until = self.shared.end + MINUTE;
                recorder.note_left(&placed.cut, (!self.tracks.is_pool(index)).then_some(index), until);
                if !self.tracks.services_of(index).is_empty() && !placed.misrouted && placed.since != NEVER {
                    recorder.note_accumulated(&placed.cut, index, placed.since..until);
                }
            }
        }
    }
}
