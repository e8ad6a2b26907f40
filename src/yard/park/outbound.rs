//! How wagons leave the sorting park.

use super::{Draw, Outbound, Park, Pick};
use crate::yard::clock::{Tick, ticks};
use crate::yard::dispatch::{forming, paths};
use crate::yard::measure::recorder::Recorder;
use crate::yard::traffic::train::Source;
use crate::yard::{Activity, Entry, Resource, TrainId};

impl Park {
    /// Counts a track's new wagons in, and makes due every train that they complete.
    pub(super) fn settle(&mut self, index: usize, now: Tick, recorder: &mut Recorder) {
        self.tracks[index].count_in(now);
        self.note_stock(index, now, recorder);
        if self.tracks.is_still_gathering(index) && !self.tracks[index].turned_away {
            return;
        }
        // A flexible track loses its services as its last wagons leave.
        let mut turn = 0;
        while let Some(&service) = self.tracks.services_of(index).get(turn) {
            if self.tracks.of_service(service).len() > 1 {
                self.tracks.count_in(service, now);
            }
            while self.tracks.is_full(service) && self.make_due(service, &Pick::Oldest, now, recorder) {}
            turn += 1;
        }
        // A track that is full before its train is complete sends what it has, or it would stay full for ever.
        if std::mem::take(&mut self.tracks[index].turned_away) && !self.tracks[index].has_train_due() {
            self.send_short(index, now, recorder);
        }
    }

    fn send_short(&mut self, index: usize, now: Tick, recorder: &mut Recorder) {
        let fullest =
            self.tracks.services_of(index).iter().rev().max_by_key(|&&service| self.tracks.gathered(service).wagons);
        if let Some(&service) = fullest {
            // It will take a path, which a cut-off that comes while it is being formed must not count on.
            let path = self.likely_path(service, now).unwrap_or(0);
            if self.make_due(service, &Pick::ForRoom(index), now, recorder) {
                self.last_paths[service] = self.last_paths[service].max(path);
            }
        }
    }

    /// Humping waits for a flexible track. If no train may be formed, the fullest track leaves short.
    pub(super) fn make_room(&mut self, now: Tick, recorder: &mut Recorder) {
        let sorting = || self.tracks.iter().take(self.shared.yard.keys.sorting_park.tracks);
        let will_clear = || sorting().any(|track| track.has_train_due()) && !self.shared.mode.hump_alone();
        if self.shared.yard.is_flexible() && !will_clear() && forming::choose(&self.tracks, now, None).is_none() {
            let (fullest, _) =
                sorting().enumerate().max_by_key(|(_, track)| (!track.cuts().is_empty(), track.wagons())).unzip();
            fullest.into_iter().for_each(|index| self.send_short(index, now, recorder));
        }
    }

    /// A service's cut-off time has come.
    pub fn cut_off(&mut self, service: usize, now: Tick, recorder: &mut Recorder) {
        // With a train for every path, one that ran late would keep all the later ones a path late for ever.
        let has_path = self.likely_path(service, now).is_none_or(|path| path > self.last_paths[service]);
        if has_path && self.standing(service) >= self.shared.yard.layout.services[service].min_wagons {
            self.make_due(service, &Pick::Oldest, now, recorder);
        }
    }

    fn standing(&self, service: usize) -> u32 {
        self.tracks.of_service(service).iter().map(|&index| self.tracks[index].standing()).sum()
    }

    /// The first of its own paths that a service's train could make if it fell due now.
    fn likely_path(&self, service: usize, now: Tick) -> Option<Tick> {
        let (keys, own) = (&self.shared.yard.keys, &self.shared.yard.layout.services[service]);
        let inspection_min = keys.departure_park.as_ref().map_or(0.0, |park| park.inspection_min.mean());
        paths::from(&own.paths, now + ticks(keys.usual_tail_min(self.standing(service)) + inspection_min)).next()
    }

    /// Makes a service's wagons due, if it has any.
    pub fn make_due(&mut self, service: usize, pick: &Pick, now: Tick, recorder: &mut Recorder) -> bool {
        let (mut parts, mut cuts, mut strays) = (Vec::<(Source, u32)>::with_capacity(32), Vec::new(), Vec::new());
        let draws = self.tracks.take_train(service, pick, |track, placed| {
            let (cut, wagons) = (placed.cut, placed.cut.wagons.count);
            if placed.misrouted {
                return strays.push(cut);
            }
            recorder.note_accumulated(&cut, track, placed.since..now);
            recorder.wagon_log(|_| cuts.push((cut, track)));
            // With no branch, a cut joins the last part or starts a new one.
            let (is_same, before) = parts.last().map_or((false, 0), |last| (last.0.is_same(cut.source), last.1));
            parts.truncate(parts.len() - usize::from(is_same));
            parts.push((cut.source, wagons + before * u32::from(is_same)));
        });
        if draws.is_empty() {
            return false;
        }
        let wagons = parts.iter().map(|part| part.1).sum();
        recorder.note_train_due(wagons, now);
        recorder.short_trains += u64::from(matches!(pick, Pick::ForRoom(_)));
        strays.iter().for_each(|&cut| self.set_aside(cut, now, recorder));
        if self.shared.mode.hump_alone() {
            draws.iter().for_each(|draw| self.draw_off(draw, now, recorder));
        } else {
            let (early, misrouted_cuts) = (matches!(pick, Pick::ForRoom(_)), strays.len() as u32);
            self.due.push(Outbound { service, due: now, early, draws, wagons, misrouted_cuts, parts, cuts });
        }
        true
    }

    /// Frees the room of wagons that have been drawn off a track.
    pub fn draw_off(&mut self, draw: &Draw, now: Tick, recorder: &mut Recorder) {
        self.tracks.draw_off(draw);
        if self.tracks.is_pool(draw.track) {
            return;
        }
        let closed_m = self.ground.draw_off(draw.track, draw.length_m);
        if closed_m > 0.0 {
            recorder.record(
                Entry::moment(Resource::SortingTrack, draw.track, Activity::PulledDown, TrainId::None, now)
                    .value(closed_m),
            );
        }
        recorder.gauges.wagons_on_sorting_tracks -= u64::from(draw.wagons);
        self.note_stock(draw.track, now, recorder);
    }
}
