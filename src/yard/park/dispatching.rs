//! The trains that the dispatcher chooses.

use super::state::Park;
use crate::yard::books::Pick;
use crate::yard::domain::clock::{NEVER, Tick, ticks};
use crate::yard::record::recorder::Recorder;
use crate::yard::rules::forming::outlook::ShortTrain;
use crate::yard::rules::forming::rule::{Choice, Situation};

/// Why a train goes that may be short.
#[derive(Clone, Copy)]
pub enum Reason {
    SpareTime,
    /// Humping waits.
    Room,
}

impl Park {
    /// `park_is_clear` says that a short train would not queue in the departure park. One with paths of its own goes
    /// short only when its path calls for it.
    pub fn choose_train(&self, park_is_clear: bool, now: Tick) -> Option<Choice> {
        let services = &self.shared.yard.layout.services;
        let may_go_short = |service: usize| {
            if services[service].paths.is_empty() { park_is_clear } else { self.call_time(service, now) <= now }
        };
        let situation = Situation { now, humping_ends: self.humping_ends, may_go_short: &may_go_short };
        self.shared.rules.forming.choose(&self.tracks, &situation)
    }

    /// When a path will next call for one of the dispatcher's trains.
    pub fn next_call(&self, now: Tick) -> Tick {
        let dispatched = (0..self.claims.len()).filter(|&service| self.tracks.is_dispatched(service));
        dispatched.map(|service| self.call_time(service, now)).filter(|&at| at > now).min().unwrap_or(NEVER)
    }

    /// The chosen train as the departure park would get it, at the mean times.
    pub fn as_short_train(&self, choice: &Choice) -> ShortTrain {
        let yard = &self.shared.yard;
        let standing: u32 = choice.tracks.iter().map(|&index| self.tracks[index].standing()).sum();
        let wagons = standing.min(self.tracks.full_train_wagons(choice.service));
        let service = &yard.layout.services[choice.service];
        ShortTrain {
            delivery: ticks(yard.usual_delivery_min(service, wagons, choice.tracks.len())),
            direction: service.direction,
        }
    }

    /// Makes the chosen train due, if it has wagons.
    pub fn dispatch(&mut self, choice: Choice, reason: Reason, now: Tick, recorder: &mut Recorder) -> bool {
        let by_room = self.shared.yard.train_rooms()[choice.service].most_wagons;
        let full = by_room.min(self.tracks.full_train_wagons(choice.service).into());
        let is_due = self.make_due(choice.service, &Pick::Tracks(choice.tracks), now, recorder);
        if let Some(train) = self.due.last_mut().filter(|train| is_due && train.wagons > 0) {
            let lacking = (1.0 - f64::from(train.wagons) / full).max(0.0);
            match reason {
                Reason::SpareTime => train.spare_share = lacking,
                Reason::Room => train.early = lacking > 0.0,
            }
        }
        is_due
    }
}
