//! A fast way to hump with no physics. `Park::hump` does the same for any cut, more slowly.

use super::state::Park;
use crate::yard::domain::clock::Tick;
use crate::yard::domain::{Consignment, Mode, Train, TrainId};
use crate::yard::record::recorder::Recorder;

impl Park {
    /// The bare interval by the norms does not depend on where the cuts go, so they need not be followed.
    pub(super) fn has_no_say_in_humping(&self) -> bool {
        self.takes_short_cuts
            && self.shared.mode == Mode::Interval
            && !self.shared.yard.keys.has_physics()
            && !self.shared.yard.keys.hump.trimming.pull_down
            && !self.shared.rules.humping.looks_at_tracks()
    }

    /// Most cuts only join their one track. Returns how many do so in a row from `first_cut` on, and their wagons.
    pub(super) fn hump_plainly(
        &mut self,
        train: &Train,
        first_cut: usize,
        descent: usize,
        now: Tick,
        recorder: &mut Recorder,
    ) -> (usize, u32) {
        let (mut cuts, mut wagons) = (0, 0);
        if !matches!(train.id, TrainId::Inbound(_)) {
            return (cuts, wagons);
        }
        for cut in &train.cuts[first_cut..] {
            let cut = Consignment { humping: self.next_humping, ..*cut };
            let wagon_m = self.shared.yard.mix.wagon_length_m(&cut.wagons);
            let Some(track) = self.tracks.only_track(cut.destination) else { break };
            if !self.tracks[track].holds(cut.wagons.count, wagon_m) {
                break;
            }
            self.enter(cut, track, false, descent, recorder);
            self.note_humped(&cut, now, recorder);
            cuts += 1;
            wagons += cut.wagons.count;
        }
        (cuts, wagons)
    }
}

#[cfg(test)]
mod tests {
    use std::sync::{Arc, Mutex};

    use super::*;
    use crate::input::{Files, Kind};
    use crate::stats::Seed;
    use crate::yard::domain::clock::{HOUR, NEVER};
    use crate::yard::domain::{Arrival, Cursor, Origin};
    use crate::yard::park::inbound::HumpingOrder;
    use crate::yard::record::sums::Record;
    use crate::yard::rules::chosen::Rules;
    use crate::yard::rules::day_plan::DayPlan;
    use crate::yard::shared::Shared;

    /// Each humping's outcome, and with traffic the cuts on every track after it. No train leaves, so tracks fill and overflow.
    fn history(mode: Mode, takes_short_cuts: bool) -> Vec<String> {
        let files = Files::default();
        let tree =
            files.open(Kind::Scenario, "whole-station", ["rolling=norms", "hump.priority=longest_ready"]).unwrap();
        let (yard, seed) = (files.scenario(tree, true).unwrap().value, Seed::new(1, 0));
        let mut record = Record::new(0..NEVER);
        record.destinations = vec![Default::default(); yard.layout.destinations.len()];
        record.services = vec![Default::default(); yard.layout.services.len()];
        let shared = Shared {
            yard: yard.clone(),
            rules: Arc::new(Rules::of(&yard.keys)),
            day_plan: Arc::new(DayPlan::new(&yard, false)),
            seed,
            mode,
            tactics: Default::default(),
            end: NEVER,
            saturation: None,
            has_quick_seasons: false,
            logs_wagons: false,
            recorder: Arc::new(Mutex::new(Recorder::new(record, None, None))),
        };
        let mut park = Park { takes_short_cuts, ..Park::new(&shared) };
        let mut history = Vec::new();
        for number in 0..20 {
            let at = number * HOUR;
            let cuts = yard.consist(seed, &Arrival { number, at, wagons: 50 });
            let train = Train::new(&yard, seed, TrainId::Inbound(number), Origin::ReceivingTrack(0), cuts, at, true);
            let order = HumpingOrder {
                train: Arc::new(train),
                cursor: Cursor::default(),
                descent: 0,
                whole_park: true,
                receiving_park_is_full: false,
            };
            let portion = park.hump(&order, at, &mut shared.recorder());
            park.end_humping(0, at + portion.humping, &mut shared.recorder());
            history.push(format!("{:?} {} {}", portion.cursor, portion.humping, park.due.len()));
            let cuts = park.tracks().iter().flat_map(|track| track.cuts());
            history.extend(
                cuts.filter(|_| mode == Mode::Traffic).map(|placed| format!("{:?} {}", placed.cut, placed.since)),
            );
        }
        history
    }

    #[test]
    fn the_fast_way_leaves_the_tracks_as_the_general_one_does() {
        let general = history(Mode::Traffic, false);
        assert!(general.len() > 1000);
        assert_eq!(history(Mode::Traffic, true), general);
    }

    #[test]
    fn by_the_norms_a_bare_humping_takes_as_long_whether_or_not_its_cuts_are_followed() {
        assert_eq!(history(Mode::Interval, true), history(Mode::Interval, false));
    }
}
