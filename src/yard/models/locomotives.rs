//! The hump locomotives' cycle: approach, pull-out, push, humping, trimming.

use std::ops::Range;
use std::sync::Arc;

use super::stoppages::Stoppages;
use crate::stats::{Purpose, Stream};
use crate::yard::domain::clock::{HOUR, MINUTE, NEVER, Tick, ticks};
use crate::yard::domain::{Activity, Cursor, Entry, Mode, Origin, Resource, Saturation, Train, TrainId};
use crate::yard::keys::ParkLayout;
use crate::yard::park::inbound::Portion;
use crate::yard::record::recorder::Recorder;
use crate::yard::shared::Shared;

/// In the order of a cycle.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Stage {
    Servicing,
    Idle,
    Approach,
    WaitToPush,
    PullOut,
    Push,
    WaitAtCrest,
    WaitForRoom,
    Humping,
    Trimming,
}

pub struct Locomotive {
    pub stage: Stage,
    since: Tick,
    /// When the stage ends; never, for a wait that something else must end.
    pub until: Tick,
    pub train: Option<Arc<Train>>,
    /// The cuts before it are on their tracks.
    pub cursor: Cursor,
    /// The descent tracks that its train takes.
    pub descents: Range<usize>,
    pub started: bool,
    servicing_due: Tick,
}

pub struct HumpState {
    pub shared: Shared,
    pub locomotives: Vec<Locomotive>,
    /// Trains that no locomotive has taken, by the time when they are ready.
    pub waiting: Vec<Arc<Train>>,
    free_push_tracks: usize,
    /// For each descent track: whether a locomotive holds it, and when the gap ends.
    descents: Vec<(bool, Tick)>,
    stoppages: Stoppages,
    servicing: Option<(Tick, Stream)>,
    trains_since_trimming: u32,
    norm_trimming: Tick,
    /// The times of the events that are scheduled, the latest first.
    pub wakes: Vec<Tick>,
    /// The time of the next change, if it has no event of its own.
    pub first_put_off_at: Tick,
    pub trains_on_receiving_tracks: usize,
    /// What a saturated run has measured so far.
    saturation: Option<Saturation>,
}

impl HumpState {
    pub fn new(shared: &Shared) -> Self {
        let (yard, interrupted) = (&shared.yard, shared.mode != Mode::Interval);
        let (hump, interruptions) = (&yard.keys.hump, &yard.keys.interruptions);
        let every = interruptions
            .servicing
            .as_ref()
            .filter(|_| interrupted)
            .map(|servicing| (servicing.every_h * HOUR as f64) as Tick);
        let locomotive = |index: usize| Locomotive {
            stage: Stage::Idle,
            since: 0,
            until: NEVER,
            train: None,
            cursor: Cursor::default(),
            descents: 0..0,
            started: false,
            // Staggered, so that they are not all away at once.
            servicing_due: every.map_or(NEVER, |every| every / hump.locomotives as Tick * (index as Tick + 1)),
        };
        let breaks = if interrupted { yard.breaks.clone() } else { Vec::new() };
        let failures = interruptions.failures.clone().filter(|_| interrupted);
        Self {
            locomotives: (0..shared.tactics.working_locomotives.unwrap_or(hump.locomotives)).map(locomotive).collect(),
            waiting: Vec::new(),
            free_push_tracks: hump.push_tracks,
            descents: vec![(false, 0); hump.descent_tracks],
            stoppages: Stoppages::new(breaks, failures, shared.seed.stream(Purpose::Failures, 0)),
            servicing: every.map(|every| (every, shared.seed.stream(Purpose::Servicing, 0))),
            trains_since_trimming: 0,
            norm_trimming: 0,
            wakes: Vec::new(),
            first_put_off_at: NEVER,
            trains_on_receiving_tracks: 0,
            saturation: shared.saturation.clone(),
            shared: shared.clone(),
        }
    }

    /// Records a locomotive's activity, and the same for the descent tracks that it holds.
    #[inline]
    fn note(recorder: &mut Recorder, index: usize, locomotive: &Locomotive, activity: Activity, span: Range<Tick>) {
        let train = locomotive.train.as_ref().map_or(TrainId::None, |train| train.id);
        let (wagons, local) = locomotive.train.as_ref().map_or((0, 0), |train| (train.wagons, train.local_wagons));
        recorder.record(
            Entry::span(Resource::HumpLocomotive, index, activity, train, span.start, span.end)
                .wagons(wagons)
                .local_wagons(local),
        );
        if locomotive.stage >= Stage::Humping && activity != Activity::Stopped {
            locomotive.descents.clone().for_each(|descent| {
                recorder.record(Entry::span(Resource::Hump, descent, activity, train, span.start, span.end))
            });
        }
    }

    /// Ends the present stage and begins one made of `works`. With none, it is a wait.
    pub fn enter(&mut self, index: usize, stage: Stage, now: Tick, works: &[(Activity, Tick)]) {
        let blocked = self.locomotives.iter().filter(|locomotive| locomotive.stage == Stage::WaitForRoom);
        let blocked_since = blocked.map(|locomotive| locomotive.since).fold(now, Tick::min);
        let (locomotive, recorder) = (&mut self.locomotives[index], &mut *self.shared.recorder());
        self.stoppages.pass(now, blocked_since, recorder);
        let waited = match locomotive.stage {
            Stage::WaitToPush => Some(Activity::WaitToPush),
            Stage::WaitAtCrest => Some(Activity::WaitAtCrest),
            Stage::WaitForRoom => Some(Activity::WaitForRoom),
            _ => None,
        };
        if let Some(activity) = waited.filter(|_| now > locomotive.since) {
            let (id, since) = (locomotive.train.as_ref().map_or(TrainId::None, |train| train.id), locomotive.since);
            recorder.record(Entry::span(Resource::HumpLocomotive, index, activity, id, since, now));
            // The hump's time in a break or a failure is counted there.
            for descent in locomotive.descents.clone().filter(|_| activity == Activity::WaitForRoom) {
                let parts = self.stoppages.running_parts(since..now);
                parts.for_each(|part| {
                    recorder.record(Entry::span(Resource::Hump, descent, activity, id, part.start, part.end))
                });
            }
        }
        (locomotive.stage, locomotive.since, locomotive.until) =
            (stage, now, if works.is_empty() { NEVER } else { now });
        for &(activity, length) in works.iter().filter(|work| work.1 > 0) {
            locomotive.until = self.stoppages.work(locomotive.until, length, recorder, |recorder, span, working| {
                let stopped = if activity == Activity::Servicing { activity } else { Activity::Stopped };
                Self::note(recorder, index, locomotive, if working { activity } else { stopped }, span);
            });
        }
    }

    pub fn train(&self, index: usize) -> Option<Arc<Train>> {
        self.locomotives[index].train.clone()
    }

    /// The locomotive that has waited longest in a stage.
    fn first_in(&self, stage: Stage) -> Option<usize> {
        let waiting = self.locomotives.iter().enumerate().filter(|(_, locomotive)| locomotive.stage == stage);
        waiting.min_by_key(|(_, locomotive)| locomotive.since).map(|(index, _)| index)
    }

    /// True once, when a saturated run has measured enough trains.
    pub fn has_just_had_enough(&mut self) -> bool {
        self.saturation.take_if(|saturation| saturation.done).is_some()
    }

    pub fn queue(&mut self, train: Arc<Train>) {
        self.trains_on_receiving_tracks += usize::from(matches!(train.origin, Origin::ReceivingTrack(_)));
        // Wagons to be humped again go first, since they hold tracks that arriving trains need.
        let rank = |train: &Train| (matches!(train.origin, Origin::ReceivingTrack(_)), train.ready);
        self.waiting.insert(self.waiting.partition_point(|other| rank(other) <= rank(&train)), train);
    }

    /// When a locomotive may set off for a train.
    fn callable_at(&self, train: &Train) -> Tick {
        train.ready.saturating_sub(if self.shared.yard.keys.hump.early_approach { train.approach } else { 0 })
    }

    /// An idle locomotive and the first train that it may take. Locomotives that are due for servicing leave.
    pub fn next_approach(&mut self, now: Tick) -> Option<(usize, usize)> {
        while let Some(index) = self
            .locomotives
            .iter()
            .position(|locomotive| locomotive.stage == Stage::Idle && locomotive.servicing_due <= now)
        {
            let (every, stream) = self.servicing.as_mut()?;
            let length = ticks(self.shared.yard.keys.interruptions.servicing.as_ref()?.duration_min.draw(stream));
            let due = &mut self.locomotives[index].servicing_due;
            // Late servicing is not made up for twice, so a locomotive always gets some work in between.
            *due = (*due + *every).max(now + length + MINUTE);
            self.enter(index, Stage::Servicing, now, &[(Activity::Servicing, length)]);
        }
        Some((self.first_in(Stage::Idle)?, self.waiting.iter().position(|train| self.callable_at(train) <= now)?))
    }

    /// Records an inbound train's wait for a locomotive. An early approach leaves none.
    fn note_wait(&self, train: &Train, until: Tick) {
        if let Origin::ReceivingTrack(track) = train.origin {
            let wait = Entry::span(
                Resource::ReceivingTrack,
                track,
                Activity::WaitForLocomotive,
                train.id,
                train.ready,
                until.max(train.ready),
            );
            self.shared.recorder().record(wait.wagons(train.wagons).local_wagons(train.local_wagons));
        }
    }

    pub fn start_approach(&mut self, index: usize, waiting: usize, now: Tick) {
        let train = self.waiting.remove(waiting);
        self.note_wait(&train, now);
        let works = [
            (Activity::RouteConflict, train.route_conflict),
            (Activity::Approach, train.approach),
            (Activity::Push, train.push),
        ];
        let descents = self.descents_for(&train);
        let locomotive = &mut self.locomotives[index];
        (locomotive.train, locomotive.cursor, locomotive.descents, locomotive.started) =
            (Some(train), Cursor::default(), descents, false);
        // With a push track for every locomotive nothing can come between approach and push, which saves an event.
        let hump = &self.shared.yard.keys.hump;
        if hump.push_tracks >= hump.locomotives && hump.layout == ParkLayout::InLine {
            self.free_push_tracks -= 1;
            self.enter(index, Stage::Push, now, &works);
        } else {
            self.enter(index, Stage::Approach, now, &works[..2]);
        }
    }

    /// With two descent tracks a train takes the half that most of its wagons are for, or both.
    fn descents_for(&self, train: &Train) -> Range<usize> {
        let yard = &self.shared.yard;
        if self.descents.len() == 1 {
            return 0..1;
        }
        let second: u32 =
            train.cuts.iter().filter(|cut| yard.half_of(cut.destination) == 1).map(|cut| cut.wagons.count).sum();
        let (half, across) = if 2 * second > train.wagons { (1, train.wagons - second) } else { (0, second) };
        // A train that has the hump to itself gains nothing by keeping to one half.
        let company = !self.waiting.is_empty() || self.locomotives.iter().any(|locomotive| locomotive.train.is_some());
        let may_cross =
            matches!(train.id, TrainId::Inbound(_)) && (company || yard.keys.hump.max_cross_share.is_some());
        let allowed = if may_cross { self.shared.tactics.cross_share } else { 0.0 };
        if f64::from(across) <= allowed * f64::from(train.wagons) { half..half + 1 } else { 0..2 }
    }

    /// Starts every push that has a push track.
    pub fn start_pushes(&mut self, now: Tick) {
        while let Some(index) = self.first_in(Stage::WaitToPush).filter(|_| self.free_push_tracks > 0) {
            self.free_push_tracks -= 1;
            let (pull_out, push) =
                self.locomotives[index].train.as_ref().map_or((0, 0), |train| (train.pull_out, train.push));
            match self.shared.yard.keys.hump.layout {
                ParkLayout::InLine => self.enter(index, Stage::Push, now, &[(Activity::Push, push)]),
                ParkLayout::SideBySide => self.enter(index, Stage::PullOut, now, &[(Activity::PullOut, pull_out)]),
            }
        }
    }

    /// When a locomotive at the crest may begin: never while another holds its descent or has waited longer for it.
    fn may_hump_at(&self, index: usize) -> Tick {
        let own = &self.locomotives[index];
        let is_ahead = |(other, locomotive): (usize, &Locomotive)| {
            let shares = locomotive.descents.start < own.descents.end && own.descents.start < locomotive.descents.end;
            locomotive.stage == Stage::WaitAtCrest && shares && (locomotive.since, other) < (own.since, index)
        };
        if own.stage != Stage::WaitAtCrest || self.locomotives.iter().enumerate().any(is_ahead) {
            return NEVER;
        }
        self.descents_open_at(own)
    }

    fn descents_open_at(&self, locomotive: &Locomotive) -> Tick {
        let descents = self.descents[locomotive.descents.clone()].iter();
        descents.map(|&(held, open_at)| if held { NEVER } else { open_at }).max().unwrap_or(NEVER)
    }

    /// Ends, each at its own time, the pushes that ended before `now`.
    pub fn end_pushes(&mut self, now: Tick) {
        let ended = |(index, own): (usize, &Locomotive)| {
            (own.stage == Stage::Push && own.until < now).then_some((own.until, index))
        };
        while let Some((at, index)) = self.locomotives.iter().enumerate().filter_map(ended).min() {
            self.enter(index, Stage::WaitAtCrest, at, &[]);
        }
    }

    /// Gives the descent to a locomotive that may begin humping.
    pub fn claim_descent(&mut self, now: Tick) -> Option<usize> {
        let index = (0..self.locomotives.len()).find(|&index| self.may_hump_at(index) <= now)?;
        self.descents[self.locomotives[index].descents.clone()].iter_mut().for_each(|descent| descent.0 = true);
        Some(index)
    }

    pub fn start_humping(&mut self, index: usize, train: &Train, portion: &Portion, now: Tick) {
        let locomotive = &mut self.locomotives[index];
        let first = !std::mem::replace(&mut locomotive.started, true);
        locomotive.cursor = portion.cursor;
        if first && matches!(train.id, TrainId::Inbound(_)) {
            let started =
                Entry::moment(Resource::Hump, locomotive.descents.start, Activity::HumpingStarted, train.id, now);
            let mut recorder = self.shared.recorder();
            if let Some(saturation) = &mut self.saturation {
                saturation.note_start(now, train.wagons);
                recorder.note_saturation(saturation);
            }
            recorder.record(started.wagons(train.wagons));
        }
        let once = |length| if first { length } else { 0 };
        let works = [
            (Activity::Trimming, portion.trimming),
            (Activity::Humping, portion.humping),
            (Activity::FailedUncoupling, once(train.failed_uncouplings)),
            (Activity::Clearing, portion.clearing),
            (Activity::NoHump, once(train.no_hump)),
        ];
        self.enter(index, Stage::Humping, now, &works);
    }

    /// Frees the push track and starts the gap. Returns the norm's trimming, if this train's turn has come for it.
    pub fn end_humping(&mut self, index: usize, train: &Train, now: Tick) -> Option<Tick> {
        let (descents, recorder) = (self.locomotives[index].descents.clone(), &mut *self.shared.recorder());
        let activity = match train.id {
            TrainId::Again(_) => Activity::HumpedAgain,
            TrainId::Local(_) => Activity::HumpedBack,
            _ => Activity::Humped,
        };
        recorder.record(
            Entry::moment(Resource::Hump, descents.start, activity, train.id, now)
                .wagons(train.wagons)
                .local_wagons(train.local_wagons),
        );
        self.free_push_tracks += 1;
        let open_at = self.stoppages.work(now, train.gap, recorder, |_, _, _| ());
        self.descents[descents].iter_mut().for_each(|descent| descent.1 = open_at);
        self.norm_trimming += train.norm_trimming;
        self.trains_since_trimming = (self.trains_since_trimming + 1) % self.shared.yard.keys.hump.trimming.trains;
        (self.trains_since_trimming == 0).then(|| std::mem::take(&mut self.norm_trimming))
    }

    pub fn release(&mut self, index: usize, now: Tick) {
        let descents = std::mem::replace(&mut self.locomotives[index].descents, 0..0);
        self.descents[descents].iter_mut().for_each(|descent| descent.0 = false);
        self.locomotives[index].train = None;
        self.enter(index, Stage::Idle, now, &[]);
    }

    /// The train that will most likely be humped next.
    pub fn next_train(&self) -> Option<Arc<Train>> {
        let coming = self
            .locomotives
            .iter()
            .filter(|locomotive| (Stage::Approach..=Stage::WaitAtCrest).contains(&locomotive.stage));
        let nearest = coming.min_by_key(|locomotive| (std::cmp::Reverse(locomotive.stage as u8), locomotive.since));
        // Wagons that a trip will bring back are announced when it sets off.
        let first_waiting = self.waiting.iter().find(|train| train.origin != Origin::Sidings).or(self.waiting.first());
        nearest.map_or(first_waiting, |locomotive| locomotive.train.as_ref()).cloned()
    }

    fn next_change_of(&self, index: usize) -> Tick {
        let locomotive = &self.locomotives[index];
        match locomotive.stage {
            Stage::Idle => {
                self.waiting.iter().map(|train| self.callable_at(train)).fold(locomotive.servicing_due, Tick::min)
            }
            Stage::WaitAtCrest => self.may_hump_at(index),
            // A push that can only end in a wait needs no event; `end_pushes` makes up for it.
            Stage::Push => locomotive.until.max(self.descents_open_at(locomotive)),
            _ => locomotive.until,
        }
    }

    /// The next time at which something happens with no message from outside.
    pub fn next_change(&self) -> Tick {
        (0..self.locomotives.len()).map(|index| self.next_change_of(index)).min().unwrap_or(NEVER)
    }

    /// With no message from outside, the hump sends none before this time. It may be too early, but never too late.
    pub fn next_message(&self) -> Tick {
        let of_locomotive = |(index, own): (usize, &Locomotive)| match own.stage {
            // Servicing is not put off, since a flood that jams would end without it.
            Stage::Idle => self.first_message_after_leaving(own.since).min(own.servicing_due),
            // The end of trimming also frees the descent for a train at the crest.
            Stage::Trimming => self.first_message_after_leaving(own.until).min(own.until.max(self.next_at_crest())),
            _ => self.next_change_of(index),
        };
        self.locomotives.iter().enumerate().map(of_locomotive).min().unwrap_or(NEVER)
    }

    /// The soonest that a locomotive which is free from a time can choose a train, clear its track or hump it.
    fn first_message_after_leaving(&self, free_at: Tick) -> Tick {
        let is_in_line = self.shared.yard.keys.hump.layout == ParkLayout::InLine;
        let asks_which = self.shared.rules.humping.looks_at_tracks();
        let for_train = |train: &Arc<Train>| {
            let way = train.route_conflict + train.approach + if is_in_line { train.push } else { train.pull_out };
            self.callable_at(train).max(free_at) + if asks_which { 0 } else { way }
        };
        self.waiting.iter().map(for_train).fold(NEVER, Tick::min)
    }

    /// When a train that is being pushed will next stand at the crest; 0 if one does.
    fn next_at_crest(&self) -> Tick {
        let at_crest = |own: &Locomotive| match own.stage {
            Stage::Push => own.until,
            Stage::WaitAtCrest => 0,
            _ => NEVER,
        };
        self.locomotives.iter().map(at_crest).fold(NEVER, Tick::min)
    }

    /// Records the open waits, and counts the wagons that have not gone over the hump.
    pub fn close(&mut self) {
        self.end_pushes(self.shared.end + 1);
        let taken =
            self.locomotives.iter().filter_map(|locomotive| Some((locomotive.train.as_ref()?, locomotive.cursor)));
        for (train, cursor) in taken.chain(self.waiting.iter().map(|train| (train, Cursor::default()))) {
            for (index, cut) in train.cuts.iter().enumerate().skip(cursor.cut) {
                let mut cut = *cut;
                cut.wagons.count -= if index == cursor.cut { cursor.wagons } else { 0 };
                self.shared.recorder().note_left(&cut, None, self.shared.end + MINUTE);
            }
        }
        let ready = self.waiting.iter().filter(|train| train.ready < self.shared.end);
        ready.for_each(|train| self.note_wait(train, self.shared.end + MINUTE));
        (0..self.locomotives.len()).for_each(|index| self.enter(index, Stage::Idle, self.shared.end + MINUTE, &[]));
    }
}
