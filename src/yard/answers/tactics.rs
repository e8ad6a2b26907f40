//! Equipment that can do harm is used only as far as pilot runs show a gain: a second descent, an overflow track, a
//! further flexible track, and with set times a further hump locomotive and the departure tracks on which trains could
//! wait for their paths.
//!
//! A capacity is measured with the tactics that pass most. An ordinary run has those that give the shortest dwell.

use std::sync::Arc;

use super::flood::Flood;
use crate::yard::domain::{FloodTactics, Mode, Resource, Tactics};
use crate::yard::keys::{Overflow, ParkLayout, ScenarioKeys};
use crate::yard::measure::bench::Bench;
use crate::yard::plan::Yard;
use crate::yard::record::log::Logs;

/// The shares of wagons for the other half up to which trains might go in parallel.
const CROSS_SHARES: [f64; 6] = [0.0, 0.1, 0.2, 0.3, 0.4, 0.5];
/// No measured replication has this number, so the choice is not fitted to their luck.
const PILOT_REPLICATION: u32 = u32::MAX;
/// An ordinary pilot run is so many times as long as a saturated one.
const ORDINARY_LENGTH: f64 = 2.0;
/// Pilots cannot tell a smaller difference from chance, so the plainer tactics stand.
const CHANCE: f64 = 0.01;
/// Tactics that pass less than the best are used only for traffic under this share of what they pass.
const SAFE_LOAD: f64 = 0.9;

/// Further locomotives only queue behind these.
const MOST_WORKING_TRIED: usize = 2;
/// Counts of trains that may wait in the departure park, beside the day's plan and all the tracks but one.
const TRAINS_AHEAD_TRIED: [usize; 4] = [0, 1, 2, 4];
/// The counts of flexible tracks that are tried go up by one for every so many.
const TRACKS_FOR_A_STEP: usize = 4;

/// The first of those with the highest score.
fn best(scored: &[(Tactics, f64)]) -> Tactics {
    scored.iter().copied().reduce(|best, next| if next.1 > best.1 { next } else { best }).unwrap_or_default().0
}

fn most_passed(choices: &[(Tactics, f64)]) -> f64 {
    choices.iter().map(|choice| choice.1).fold(0.0, f64::max)
}

impl Yard {
    /// One replication, worked by the yard's tactics for a kind of run, with no logs.
    pub(super) fn bench(self: &Arc<Self>, replication: u32, mode: Mode) -> Bench<'_> {
        let tactics = match mode {
            Mode::Traffic => self.tactics(),
            Mode::Interval | Mode::Capacity if self.chooses_cross_share() => self.flood_tactics().for_hump,
            Mode::Interval | Mode::Capacity => self.plainest_tactics(),
            Mode::Sustained => self.flood_tactics().for_yard,
        };
        Bench { yard: self, replication, tactics, is_probe: false, keeps_histograms: false, logs: Logs::default() }
    }

    pub(super) fn chooses_cross_share(&self) -> bool {
        let hump = &self.keys.hump;
        hump.max_cross_share.is_none() && hump.descent_tracks.min(hump.locomotives).min(hump.push_tracks) > 1
    }

    /// Those that the keys give. Where they leave a choice: no parallel humping, and overflow at any time.
    fn plainest_tactics(&self) -> Tactics {
        let overflow = self.keys.hump.rehumping.overflow.unwrap_or(Overflow::Always);
        Tactics {
            cross_share: self.keys.hump.max_cross_share.unwrap_or(0.0),
            waits_when_full: overflow != Overflow::Always,
            always_waits: overflow == Overflow::Never,
            ..Tactics::default()
        }
    }

    /// The same yard with a change, and with these tactics in place of pilot runs of its own.
    pub(in crate::yard) fn worked_by(&self, tactics: Tactics, change: impl FnOnce(&mut ScenarioKeys)) -> Arc<Self> {
        let yard = self.with(change);
        yard.keep_to(tactics);
        yard
    }

    /// Sets the tactics of every kind of run, unless they have been chosen.
    pub(super) fn keep_to(&self, tactics: Tactics) {
        self.chosen_flood_tactics.get_or_init(|| FloodTactics {
            for_hump: tactics,
            for_yard: tactics,
            choices: Vec::new(),
        });
        self.chosen_tactics.get_or_init(|| tactics);
    }

    /// Wagons a day, and the trains humped again for each that arrived. A run that fails is not chosen.
    fn saturated_pilot(&self, tactics: Tactics, mode: Mode) -> (f64, f64) {
        // With set times a flood hangs on a few thin flows, whose luck takes longer to even out.
        let length = if mode == Mode::Sustained && self.has_set_times() { 2 } else { 1 };
        let yard = self.worked_by(tactics, |keys| keys.run.saturated_trains *= length);
        let flood = yard.bench(PILOT_REPLICATION, mode).saturated(mode).map(|run| Flood::of(&yard, &run));
        flood.map_or((0.0, 0.0), |flood| (flood.wagons_per_day, flood.again_share))
    }

    /// The dwell, and the hours of it that wagons spend waiting to be humped again.
    fn ordinary_pilot(&self, tactics: Tactics) -> (f64, f64) {
        let days = ORDINARY_LENGTH * f64::from(self.keys.run.saturated_trains) / self.trains_per_day();
        let yard = self.worked_by(tactics, |keys| {
            (keys.run.days, keys.run.warm_up_days) = (Some(days.clamp(2.0, 365.0).ceil()), 2.0);
        });
        let bench = Bench { is_probe: true, ..yard.bench(PILOT_REPLICATION, Mode::Traffic) };
        let Ok(finished) = bench.traffic(None, &|_| ()) else { return (f64::INFINITY, 0.0) };
        let waiting_h = finished.record.unnamed_dwell_h();
        (finished.record.station_dwell_h(), waiting_h)
    }

    fn try_flood_tactics(&self) -> FloodTactics {
        let hump = &self.keys.hump;
        let with_share = |cross_share| Tactics { cross_share, ..self.plainest_tactics() };
        let passes = |mode| move |tactics| (tactics, self.saturated_pilot(tactics, mode).0);
        let mut for_hump = self.plainest_tactics();
        let mut plain = vec![for_hump];
        if self.chooses_cross_share() {
            let [alone, whole] =
                [Mode::Capacity, Mode::Sustained].map(|mode| best(&CROSS_SHARES.map(with_share).map(passes(mode))));
            for_hump = alone;
            plain.push(whole);
            plain.dedup();
        }
        let may_rest_locomotives = self.has_set_times() && hump.locomotives > 1;
        let chooses_for_set_times = may_rest_locomotives || self.has_own_paths();
        if plain.len() == 1 && !self.chooses_overflow() && !self.may_rest_tracks() && !chooses_for_set_times {
            return FloodTactics { for_hump, for_yard: plain[0], choices: Vec::new() };
        }
        let mut choices: Vec<_> = plain.iter().flat_map(|&tactics| self.with_each_use_of_overflow(tactics)).collect();
        for working in (1..hump.locomotives.min(MOST_WORKING_TRIED + 1)).rev().filter(|_| may_rest_locomotives) {
            let to_beat = (1.0 + CHANCE) * most_passed(&choices);
            let fewer = self.with_each_use_of_overflow(Tactics { working_locomotives: Some(working), ..plain[0] });
            choices.extend(fewer.into_iter().filter(|choice| choice.1 > to_beat));
        }
        // These come first, since a way to wait that eases a jam on too many tracks can do harm on fewer.
        if self.may_rest_tracks() {
            self.add_fewer_tracks(&mut choices);
        }
        if self.has_own_paths() {
            self.add_ways_to_wait_and_share(&mut choices);
            self.add_unrested_equipment(&mut choices);
        }
        FloodTactics { for_hump, for_yard: best(&choices), choices }
    }

    fn may_rest_tracks(&self) -> bool {
        self.is_flexible() && self.layout.services.iter().any(|service| service.extra_track_min > 0.0)
    }

    /// Every yard tries one series of counts, from a track for each destination up to what it has. None is skipped
    /// for the sake of its neighbours, since with set times a flood may jam at one count and not at the next.
    fn add_fewer_tracks(&self, choices: &mut Vec<(Tactics, f64)>) {
        let so_far = best(choices);
        let destinations = self.layout.destinations.iter().filter(|destination| destination.flow > 0.0).count();
        let next = |&count: &usize| Some(count + (count / TRACKS_FOR_A_STEP).max(1));
        let series = std::iter::successors(Some(destinations.max(1)), next);
        let counts = Vec::from_iter(series.take_while(|&count| count < self.keys.sorting_park.tracks));
        for count in counts.into_iter().rev() {
            self.add_if_it_passes_more(Tactics { working_tracks: Some(count), ..so_far }, choices);
        }
    }

    /// Leaving shared destinations may pay only while trains wait in the wrong place, or only once they do not.
    fn add_ways_to_wait_and_share(&self, choices: &mut Vec<(Tactics, f64)>) {
        let sharing = best(choices);
        self.add_ways_to_wait_for_paths(sharing, choices);
        if self.leaving_shared_destinations().is_some() {
            let leaving = Tactics { leaves_shared: true, ..sharing };
            self.add_if_it_passes_more(leaving, choices);
            self.add_ways_to_wait_for_paths(leaving, choices);
        }
    }

    /// A train that waits for its path takes room somewhere: in the departure park, or on its sorting track. No
    /// arithmetic says where it does least harm, so each way is tried.
    fn add_ways_to_wait_for_paths(&self, so_far: Tactics, choices: &mut Vec<(Tactics, f64)>) {
        let tracks = self.count_of(Resource::DepartureTrack);
        let mut counts = vec![None];
        counts.extend(TRAINS_AHEAD_TRIED.into_iter().filter(|&count| count + 1 < tracks).map(Some));
        counts.extend((tracks > 1).then(|| Some(tracks - 1)));
        let ways: &[bool] = if self.is_flexible() { &[false, true] } else { &[false] };
        for &waits_for_path in ways {
            for &trains_ahead in &counts {
                let tactics = Tactics { trains_ahead, waits_for_path, ..so_far };
                if tactics != so_far {
                    self.add_if_it_passes_more(tactics, choices);
                }
            }
        }
    }

    /// Resting a locomotive or the overflow tracks may have paid only while trains waited for their paths in the wrong place.
    fn add_unrested_equipment(&self, choices: &mut Vec<(Tactics, f64)>) {
        let Tactics { waits_when_full, always_waits, .. } = self.plainest_tactics();
        let so_far = best(choices);
        let with_locomotives = Tactics { working_locomotives: None, ..so_far };
        for tactics in [with_locomotives, Tactics { waits_when_full, always_waits, ..so_far }] {
            if choices.iter().all(|choice| choice.0 != tactics) {
                self.add_if_it_passes_more(tactics, choices);
            }
        }
    }

    /// Nothing is tried once the trains with set times are full.
    fn add_if_it_passes_more(&self, tactics: Tactics, choices: &mut Vec<(Tactics, f64)>) {
        let to_beat = (1.0 + CHANCE) * most_passed(choices);
        if to_beat < self.trains_bound() {
            let (passes, _) = self.saturated_pilot(tactics, Mode::Sustained);
            choices.extend((passes > to_beat).then_some((tactics, passes)));
        }
    }

    fn chooses_overflow(&self) -> bool {
        self.spare_tracks().next().is_some() && self.keys.hump.rehumping.overflow.is_none()
    }

    /// These tactics, and those with less overflow that could gain, each with the wagons a day that it passes.
    fn with_each_use_of_overflow(&self, tactics: Tactics) -> Vec<(Tactics, f64)> {
        let (wagons_per_day, again_share) = self.saturated_pilot(tactics, Mode::Sustained);
        let mut choices = vec![(tactics, wagons_per_day)];
        // Waiting can gain no more than humping again takes.
        if self.chooses_overflow() && again_share > CHANCE / 2.0 {
            let passes = |tactics| self.saturated_pilot(tactics, Mode::Sustained).0;
            let waiting = Tactics { waits_when_full: true, ..tactics };
            let (always, passed) = (Tactics { always_waits: true, ..waiting }, passes(waiting));
            // In line, a flood keeps the receiving park full, so the two are the same.
            let is_same = self.keys.hump.layout == ParkLayout::InLine;
            choices.extend([(waiting, passed), (always, if is_same { passed } else { passes(always) })]);
        }
        choices
    }

    pub(super) fn flood_tactics(&self) -> &FloodTactics {
        self.chosen_flood_tactics.get_or_init(|| self.try_flood_tactics())
    }

    /// Those that carry the yard's traffic, the plainest first.
    fn safe_tactics(&self) -> Vec<Tactics> {
        let most = most_passed(&self.flood_tactics().choices);
        let is_safe =
            |passes: f64| passes >= (1.0 - CHANCE) * most || self.demand_wagons_per_day() <= SAFE_LOAD * passes;
        self.flood_tactics().choices.iter().filter(|choice| is_safe(choice.1)).map(|choice| choice.0).collect()
    }

    fn try_ordinary_tactics(&self) -> Tactics {
        let safe = self.safe_tactics();
        let [plainest, _, ..] = safe[..] else { return self.flood_tactics().for_yard };
        if self.demand_wagons_per_day() > most_passed(&self.flood_tactics().choices) {
            return plainest;
        }
        let (dwell_h, waiting_h) = self.ordinary_pilot(plainest);
        // Keeping off the overflow tracks can save no more than the wagons wait there.
        let may_gain = |other: &&Tactics| {
            let differs_in_more =
                Tactics { waits_when_full: plainest.waits_when_full, always_waits: plainest.always_waits, ..**other }
                    != plainest;
            differs_in_more || plainest.waits_when_full || waiting_h > CHANCE * dwell_h
        };
        let mut scored = vec![(plainest, -(1.0 - CHANCE) * dwell_h)];
        scored.extend(safe[1..].iter().filter(may_gain).map(|&other| (other, -self.ordinary_pilot(other).0)));
        best(&scored)
    }

    /// Chooses the tactics of a yard that is to be compared with `baseline`. It takes the baseline's unless its own are
    /// clearly better. Two yards on either side of [`CHANCE`] would else differ by that, however alike they are.
    pub fn choose_tactics_beside(&self, baseline: &Self) {
        self.chosen_tactics.get_or_init(|| {
            let (own, safe) = (self.try_ordinary_tactics(), self.safe_tactics());
            if safe.len() < 2 || baseline.tactics() == own || !safe.contains(&baseline.tactics()) {
                return own;
            }
            let [own_dwell_h, dwell_h] = [own, baseline.tactics()].map(|tactics| self.ordinary_pilot(tactics).0);
            if dwell_h <= (1.0 + 2.0 * CHANCE) * own_dwell_h { baseline.tactics() } else { own }
        });
    }

    /// Those of an ordinary run.
    pub fn tactics(&self) -> Tactics {
        *self.chosen_tactics.get_or_init(|| self.try_ordinary_tactics())
    }
}
