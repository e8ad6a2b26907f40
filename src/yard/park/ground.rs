//! The physics of the sorting park: where wagons stand on each track, and how a cut comes to rest.

use super::descend::Descending;
use crate::filling::{Before, Luck, Outcome, Track};
use crate::rolling::control::Errors;
use crate::rolling::{Air, Cut, Weather};
use crate::stats::{Purpose, Stream};
use crate::yard::books::Tracks;
use crate::yard::domain::clock::{DAY, Tick};
use crate::yard::domain::{Activity, Consignment, Entry, Resource, Train, TrainId};
use crate::yard::keys::Rolling;
use crate::yard::plan::Yard;
use crate::yard::record::recorder::Recorder;
use crate::yard::shared::Shared;

/// With `norms` it has no tracks.
pub struct Ground {
    tracks: Vec<Track>,
    descending: Descending,
    /// With `whole_route`: the last cut's track as it was before that landed, since the next may yet catch up with it.
    before_last: Before,
    measured_days: f64,
}

/// The weather and the streams of a train that is being rolled, and the time that rolling adds.
pub struct Rollout {
    train: TrainId,
    now: Tick,
    weather: Weather,
    air: Air,
    park_stream: Stream,
    descent_stream: Stream,
    /// The last cut's landing, which stands once no other has caught up with it.
    last: Option<Landing>,
    pub trimming_min: f64,
    pub clearing_min: f64,
}

#[derive(Clone, Copy)]
struct Landing {
    track: usize,
    wagons: u32,
    outcome: Outcome,
    fill_share: f64,
}

impl Rollout {
    pub fn settle(&mut self, recorder: &mut Recorder) {
        let Some(Landing { track, wagons, outcome, fill_share }) = self.last.take() else { return };
        let entry = |activity, value| {
            Entry::moment(Resource::SortingTrack, track, activity, self.train, self.now).wagons(wagons).value(value)
        };
        // Each call names its activity, so that the recorder's choices among them are compiled away.
        match outcome.coupling_m_s {
            Some(speed_m_s) => recorder.record(Entry { fill_share, ..entry(Activity::Coupling, speed_m_s) }),
            None => recorder.record(Entry { fill_share, ..entry(Activity::Window, 0.0) }),
        }
        if outcome.braking_j > 0.0 {
            recorder.record(entry(Activity::BrakingWork, outcome.braking_j));
        }
        if outcome.boost_j > 0.0 {
            recorder.record(entry(Activity::BoostWork, outcome.boost_j));
        }
    }
}

/// How far through the climate's months the run is. A run shorter than a year passes through all of them.
fn season(shared: &Shared, days: f64, train: TrainId, now: Tick) -> f64 {
    let run = &shared.yard.keys.run;
    match train {
        TrainId::Inbound(number) if shared.has_quick_seasons => {
            (number / shared.yard.numbers_a_row()) as f64 / f64::from(run.saturated_trains)
        }
        _ => (now as f64 / DAY as f64 - run.warm_up_days) / days * (days / 365.0).round().max(1.0),
    }
}

impl Ground {
    pub fn new(yard: &Yard) -> Self {
        let park = &yard.keys.sorting_park;
        let count = if yard.keys.has_physics() { park.tracks } else { 0 };
        Self {
            tracks: vec![Track::new(park.length_m); count],
            descending: Descending::default(),
            before_last: Before::default(),
            measured_days: yard.days(),
        }
    }

    /// The metres of window that must be closed for a track to have `free_m` free.
    pub fn to_close_m(&self, index: usize, free_m: f64) -> f64 {
        (free_m - self.tracks[index].free_m()).clamp(0.0, self.tracks[index].windows_m())
    }

    /// Whether a track lacks this much free length, and trimming would give it more.
    pub fn is_blocked(&self, index: usize, needed_m: f64) -> bool {
        needed_m > self.tracks[index].free_m() && self.to_close_m(index, needed_m) > 1e-6
    }

    /// Pushes a track's wagons on until `free_m` is free. Returns the metres of window closed.
    pub fn trim(&mut self, index: usize, free_m: f64) -> f64 {
        self.tracks[index].push_clear(free_m)
    }

    /// Sets wagons at the far end of a track.
    pub fn stack(&mut self, index: usize, length_m: f64) {
        self.tracks.get_mut(index).into_iter().for_each(|track| track.stack(length_m));
    }

    /// A locomotive brings wagons to a track, and pushes all to the far end.
    pub fn bring(&mut self, index: usize, length_m: f64) {
        self.draw_off(index, 0.0);
        self.stack(index, length_m);
        self.descending.pause();
    }

    /// Takes a train's length off a track and pulls the rest down. Returns the metres of window closed.
    pub fn draw_off(&mut self, index: usize, length_m: f64) -> f64 {
        // With the hump alone this happens between two cuts, and the first can then no longer be taken back.
        self.descending.forget_cut_for(index);
        self.tracks.get_mut(index).map_or(0.0, |track| track.take_away(length_m))
    }

    /// Begins to roll a train from its cut number `first_cut`. None with `norms`.
    pub fn begin(
        &mut self,
        shared: &Shared,
        train: &Train,
        first_cut: usize,
        in_parallel: bool,
        now: Tick,
    ) -> Option<Rollout> {
        let (yard, seed) = (&shared.yard, shared.seed);
        if self.tracks.is_empty() {
            return None;
        }
        let weather = yard.sky.draw(
            season(shared, self.measured_days, train.id, now),
            &mut seed.stream(Purpose::Weather, train.id.stream_item()),
        );
        // A train that had to wait goes on with fresh errors, not with its first cuts' again.
        let item = train.id.stream_item() ^ (first_cut as u64) << 40;
        let air = weather.tabulated_air();
        if yard.keys.rolling == Rolling::WholeRoute {
            self.descending.begin_train(yard, train, &weather, &air, in_parallel);
        }
        Some(Rollout {
            train: train.id,
            now,
            weather,
            air,
            park_stream: seed.stream(Purpose::ParkControl, item),
            descent_stream: seed.stream(Purpose::DescentControl, item),
            last: None,
            trimming_min: 0.0,
            clearing_min: 0.0,
        })
    }

    /// The humping time in minutes, where the physics gives it.
    pub fn end(&mut self, yard: &Yard, train: TrainId, now: Tick, recorder: &mut Recorder) -> Option<f64> {
        (yard.keys.rolling == Rolling::WholeRoute).then(|| self.descending.end_train(train, now, recorder))
    }

    /// Counts the humping time of a cut whose rolling is not modelled.
    pub fn pass_unrolled(&mut self, yard: &Yard, cut: &Consignment) {
        self.descending.pass_unrolled(yard, cut);
    }

    /// Stops the humping to trim a track that has no way in for a cut.
    fn make_way(&mut self, books: &Tracks, index: usize, cut: &Cut, rollout: &mut Rollout, recorder: &mut Recorder) {
        if self.is_blocked(index, cut.length_m) {
            let closed_m = self.trim(index, books.wanted_free_m(index, cut.length_m));
            rollout.trimming_min += books.yard.keys.hump.trimming.track_min(closed_m);
            recorder.record(
                Entry::moment(Resource::SortingTrack, index, Activity::Trimmed, rollout.train, rollout.now)
                    .value(closed_m),
            );
            self.descending.pause();
        }
    }

    /// Rolls a cut towards a track. Returns the track where it landed; none if it was misrouted to a full one.
    pub fn roll(
        &mut self,
        books: &Tracks,
        consigned: &Consignment,
        mut index: usize,
        rollout: &mut Rollout,
        recorder: &mut Recorder,
    ) -> Option<usize> {
        let yard = &*books.yard;
        let standing_m = yard.keys.sorting_park.length_m - self.tracks[index].room_m();
        // A ground that differs from the books would turn wagons away for ever.
        debug_assert!((standing_m - books[index].occupied_m()).abs() < 1e-3);
        let (design, luck) = (&yard.track, Luck::draw(&mut rollout.park_stream));
        let mut cut = yard.mix.cut(&consigned.wagons, rollout.weather.temperature_c, design.keys.integrator);
        self.make_way(books, index, &cut, rollout, recorder);
        if consigned.no_hump {
            self.descending.pass_unrolled(yard, consigned);
            self.tracks[index].set(&cut);
            return Some(index);
        }
        let (train, now, air, wagons) = (rollout.train, rollout.now, &rollout.air, cut.wagons);
        let entry = |index, activity| Entry::moment(Resource::SortingTrack, index, activity, train, now).wagons(wagons);
        let wanted_m_s = |index: usize| design.wanted_speed_m_s(&cut, air, &luck, self.tracks[index].free_m());
        let (mut boost_j, mut has_joined) = (0.0, false);
        let (exit_m_s, braking_j) = if yard.keys.rolling == Rolling::WholeRoute {
            let errors = Errors::draw(&yard.keys.hump.control, &mut rollout.descent_stream);
            let down = self.descending.roll(yard, &cut, air, index, errors, wanted_m_s);
            let events = [
                (down.track != index, Activity::Misrouted),
                (down.speed_m_s <= 0.0, Activity::Stall),
                (down.excess_entry, Activity::ExcessEntry),
            ];
            events
                .into_iter()
                .filter(|event| event.0)
                .for_each(|(_, activity)| recorder.record(entry(down.track, activity)));
            down.joined.iter().for_each(|joined| recorder.record(entry(down.track, Activity::CatchUp).value(joined.1)));
            rollout.clearing_min += if down.speed_m_s <= 0.0 { yard.keys.hump.clearing_min } else { 0.0 };
            index = down.track;
            if self.tracks[index].room_m() < cut.length_m - 1e-6 || books[index].wagons_that_fit(1e-3) < wagons {
                self.descending.pause();
                return None;
            }
            if let Some((body, _)) = down.joined {
                self.tracks[index].take_back(&mut self.before_last);
                (cut, has_joined) = (*body, true);
            }
            self.make_way(books, index, &cut, rollout, recorder);

            boost_j = down.boost_j;
            // The park retarder can only slow the cut, and only by what its power allows.
            let height_m = cut.energy_height_m(down.speed_m_s);
            let taken_m = (height_m - cut.energy_height_m(design.exit_speed_m_s(down.wanted_m_s, &luck)))
                .clamp(0.0, down.park_power_m);
            (cut.speed_m_s(height_m - taken_m), down.braking_j + cut.work_j(taken_m))
        } else {
            (design.exit_speed_m_s(wanted_m_s(index), &luck), 0.0)
        };
        if !has_joined {
            rollout.settle(recorder);
        }

        let (ground, wagons) = (&mut self.tracks[index], cut.wagons);
        let before = (yard.keys.rolling == Rolling::WholeRoute).then_some(&mut self.before_last);
        let outcome = ground.receive(design, &cut, (&rollout.air, &luck), exit_m_s, before);
        let outcome =
            Outcome { braking_j: braking_j + outcome.braking_j, boost_j: boost_j + outcome.boost_j, ..outcome };
        rollout.last = Some(Landing { track: index, wagons, outcome, fill_share: ground.fill_share() });
        Some(index)
    }
}
