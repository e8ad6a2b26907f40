//! Equipment that can do harm, a second descent or an overflow track, is used only as far as pilot runs show a gain.

use std::sync::Arc;

use super::flood::{Flood, NOTABLE_GAIN};
use crate::yard::bench::Bench;
use crate::yard::keys::ScenarioKeys;
use crate::yard::models::Mode;
use crate::yard::{Tactics, Yard};

/// The shares of wagons for the other half up to which trains might go in parallel.
const CROSS_SHARES: [f64; 5] = [0.1, 0.2, 0.3, 0.4, 0.5];
/// Overflow shortens waits for room, so it is given up only for a gain that is clear of chance.
const GAIN_FROM_WAITING: f64 = 0.045;

/// Enough to see whether wagons are humped again at all often.
const BRIEF_TRAINS: u32 = 200;

impl Yard {
    /// The same yard with a change, and with these tactics in place of pilot runs of its own.
    pub(in crate::yard) fn worked_by(&self, tactics: Tactics, change: impl FnOnce(&mut ScenarioKeys)) -> Arc<Self> {
        let yard = self.with(change);
        yard.chosen_tactics.get_or_init(|| tactics);
        yard
    }

    /// Wagons a day, and the trains humped again for each that arrived. A run that fails is not chosen.
    fn pilot(&self, tactics: Tactics, mode: Mode) -> (f64, f64) {
        let yard = self.worked_by(tactics, |_| ());
        // No measured replication has this number, so the choice is not fitted to their luck.
        let flood = Bench { yard: &yard, replication: u32::MAX, logs: Default::default() }
            .saturated(mode)
            .map(|run| Flood::of(&yard, &run));
        flood.map_or((0.0, 0.0), |flood| (flood.wagons_per_day, flood.again_share))
    }

    fn best_cross_share(&self) -> f64 {
        let tried = |cross_share: f64| {
            let pilot = |mode| self.pilot(Tactics { cross_share, ..Tactics::default() }, mode).0;
            (cross_share, pilot(Mode::Capacity), pilot(Mode::Sustained))
        };
        let (_, hump_alone, whole) = tried(0.0);
        let gaining = CROSS_SHARES
            .into_iter()
            .map(tried)
            .filter(|own| own.1 > (1.0 + NOTABLE_GAIN) * hump_alone && own.2 >= whole);
        gaining.max_by(|a, b| (a.1 + a.2).total_cmp(&(b.1 + b.2))).map_or(0.0, |best| best.0)
    }

    pub fn tactics(&self) -> Tactics {
        *self.chosen_tactics.get_or_init(|| {
            let hump = &self.keys.hump;
            let parallel = hump.descent_tracks.min(hump.locomotives).min(hump.push_tracks) > 1;
            let cross_share =
                hump.max_cross_share.unwrap_or_else(|| if parallel { self.best_cross_share() } else { 0.0 });
            let [overflowing, waiting] = [false, true].map(|waits_when_full| Tactics { cross_share, waits_when_full });

            let waiting_gains = self.spare_tracks().next().is_some() && {
                // Waiting can gain no more than humping again takes.
                let brief = self.worked_by(overflowing, |keys| {
                    keys.run.saturated_trains = keys.run.saturated_trains.min(BRIEF_TRAINS)
                });
                let again_share = brief.pilot(overflowing, Mode::Sustained).1;
                let passes = |tactics| self.pilot(tactics, Mode::Sustained).0;
                again_share > GAIN_FROM_WAITING / 3.0
                    && passes(waiting) > (1.0 + GAIN_FROM_WAITING) * passes(overflowing)
            };
            if waiting_gains { waiting } else { overflowing }
        })
    }
}
