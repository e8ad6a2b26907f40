//! Wires the models together and runs them once.
//!
//! ```text
//!          admitted           announced       hump?, humped?, choose?         due, may form?,          book?, sent
//!                                                                             pull down?
//! Arrivals ───────► Receiving ────────► Hump ────────────────────────► Sorting ─────────────► Forming ──────────► Departure
//!          ◄───────   park    ◄────────  │   ◄────────────────────────  park   ◄─────────────   ▲     ◄──────────   park
//!        track freed    │      vacated   │     gathered, room freed      ▲     formed, freed    │       granted
//!                       │                └───────────────────────────────┼── no-hump wagons ────┘
//!                       └──────────── announced, for the dispatcher ─────┘
//! ```
//!
//! Requests, marked `?`, go only to the right, so no two models can wait for each other.

use std::sync::{Arc, Mutex};

use nexosim::ports::{EventSource, Output, UniRequestor};
use nexosim::simulation::{EventId, Mailbox, SimInit, Simulation};
use nexosim::time::MonotonicTime;

use super::clock::{DAY, HOUR, NEVER, Tick, Turn, instant, ticks};
use super::keys::{Dispatch, TrimmingPolicy};
use super::measure::recorder::{Recorder, Saturation};
use super::measure::wagons::WagonLog;
use super::models::arrivals::{Arrivals, Signal};
use super::models::departure::{DeparturePark, DepartureState};
use super::models::forming::{Forming, Tail};
use super::models::hump::{Hump, HumpState};
use super::models::receiving::{ReceivingPark, ReceivingState};
use super::models::sorting::{SortingPark, SortingState};
use super::models::{Mode, Shared, With};
use super::traffic::ArrivalProcess;
use super::traffic::transit::TransitProcess;
use super::{Failure, Logs, Progress, Yard};
use crate::filling::Tally;
use crate::stats::Seed;

/// How many times the yard's occupancy is read over the measured days.
const READINGS: u64 = 240;
/// A saturated run ends here at the latest, however few trains it has humped.
const SATURATED_LIMIT: Tick = 1000 * DAY;

/// The yard's occupancy at one time.
#[derive(Clone, Copy, Debug, serde::Serialize)]
pub struct Reading {
    pub day: f64,
    pub trains_at_signal: u64,
    pub trains_on_receiving_tracks: u64,
    pub wagons_on_sorting_tracks: u64,
}

pub struct Finished {
    pub recorder: Recorder,
    pub readings: Vec<Reading>,
    pub trains_arrived: u64,
    pub wagons_arrived: u64,
}

/// One run of one replication.
#[derive(Clone, Copy)]
pub struct Bench<'a> {
    pub yard: &'a Arc<Yard>,
    pub replication: u32,
    pub logs: Logs<'a>,
}

fn failure(cause: impl std::fmt::Display) -> Failure {
    Failure(format!("the simulation stopped: {cause}"))
}

fn assemble(shared: &Shared) -> Result<(Simulation, EventId<()>), Failure> {
    // Two models may send to each other at once, so the mailbox of one of them holds all that a moment can bring.
    // A mailbox goes round all its places, so a small one is faster.
    let keys = &shared.yard.keys;
    let (receiving_room, locomotives) =
        (shared.receiving_tracks() + 2, keys.forming.locomotives + keys.hump.locomotives);
    let room = 2 * (keys.sorting_park.tracks + receiving_room + locomotives + shared.yard.layout.services.len()) + 12;
    let asks_the_tail =
        keys.forming.dispatch == Dispatch::WhenReady || keys.hump.trimming.pull_down || keys.departure_park.is_some();
    let (arrivals_box, receiving_box) =
        (Mailbox::with_capacity(receiving_room), Mailbox::with_capacity(receiving_room));
    let hump_box =
        Mailbox::with_capacity(2 * (receiving_room + shared.yard.spare_tracks().count() + keys.hump.locomotives) + 4);
    let sorting_box = Mailbox::with_capacity(if asks_the_tail { room } else { 8 });
    let (forming_box, departure_box) = (Mailbox::with_capacity(room), Mailbox::with_capacity(room));
    let (mut arrivals, mut receiving, mut departure) =
        (Arrivals::default(), ReceivingPark::default(), DeparturePark::default());
    let book = UniRequestor::new(DeparturePark::book, &departure_box);
    let mut forming = Forming { book, formed: Output::new(), freed: Output::new(), sent: Output::new() };
    let mut hump = Hump {
        hump: UniRequestor::new(SortingPark::hump, &sorting_box),
        humped: UniRequestor::new(SortingPark::humped, &sorting_box),
        choose: UniRequestor::new(SortingPark::choose, &sorting_box),
        vacated: Output::new(),
        tail_job: Output::new(),
    };
    let pull_down = UniRequestor::new(Forming::pull_down, &forming_box);
    let mut sorting = SortingPark {
        pull_down,
        may_form: UniRequestor::new(Forming::may_form, &forming_box),
        due: Output::new(),
        gathered: Output::new(),
        room_freed: Output::new(),
    };
    arrivals.admitted.connect(ReceivingPark::receive, &receiving_box);
    receiving.announced.connect(Hump::announce, &hump_box);
    receiving.track_freed.connect(Arrivals::track_freed, &arrivals_box);
    hump.vacated.connect(ReceivingPark::vacate, &receiving_box);
    hump.tail_job.connect(Forming::take_job, &forming_box);
    sorting.due.connect(Forming::take_job, &forming_box);
    sorting.gathered.connect(Hump::announce, &hump_box);
    sorting.room_freed.connect(Hump::room_freed, &hump_box);
    if keys.forming.dispatch == Dispatch::WhenReady {
        receiving.announced.connect(SortingPark::expect, &sorting_box);
    }
    forming.freed.connect(SortingPark::tail_freed, &sorting_box);
    forming.sent.connect(DeparturePark::receive, &departure_box);
    departure.path_taken.connect(SortingPark::path_taken, &sorting_box);
    departure.granted.connect(Forming::granted, &forming_box);
    forming.formed.connect(SortingPark::formed, &sorting_box);

    // Passing a message between threads costs a hundred times more than handling it.
    let mut bench = SimInit::with_num_threads(1);
    let close = EventSource::new()
        .connect(Arrivals::close, &arrivals_box)
        .connect(ReceivingPark::close, &receiving_box)
        .connect(Hump::close, &hump_box)
        .connect(SortingPark::close, &sorting_box)
        .connect(Forming::close, &forming_box)
        .connect(DeparturePark::close, &departure_box)
        .register(&mut bench);
    let simulation = bench
        .add_model(With(arrivals, Signal::new(shared)), arrivals_box, "arrivals")
        .add_model(With(receiving, ReceivingState::new(shared)), receiving_box, "receiving park")
        .add_model(With(hump, HumpState::new(shared)), hump_box, "hump")
        .add_model(With(sorting, SortingState::new(shared)), sorting_box, "sorting park")
        .add_model(With(forming, Tail::new(shared)), forming_box, "forming")
        .add_model(With(departure, DepartureState::new(shared)), departure_box, "departure park")
        .init(MonotonicTime::EPOCH);
    Ok((simulation.map_err(failure)?, close))
}

impl Bench<'_> {
    fn share(&self, mode: Mode, end: Tick, mut recorder: Recorder) -> Result<Shared, Failure> {
        let part = |spool: Option<&super::Spool>| {
            spool.map(|spool| spool.open_part(self.replication, mode)).transpose().map_err(failure)
        };
        recorder.tally = Tally::new(self.yard.track.safe_speed_m_s);
        recorder.log = part(self.logs.events)?;
        recorder.wagons = part(self.logs.wagons.filter(|_| mode == Mode::Traffic))?
            .map(|part| WagonLog::new(part, self.yard, self.replication, end));
        recorder.destinations = vec![Default::default(); self.yard.layout.destinations.len()];
        let seed = Seed::new(self.yard.keys.run.seed, self.replication);
        let (tactics, recorder) = (self.yard.tactics(), Arc::new(Mutex::new(recorder)));
        Ok(Shared { yard: self.yard.clone(), seed, mode, tactics, end, recorder })
    }

    fn take_recorder(&self, shared: &Shared) -> Result<Recorder, Failure> {
        let mut recorder = std::mem::replace(&mut *shared.recorder(), Recorder::saturated(Saturation::default()));
        recorder.count_waits();
        if let Some((spool, log)) = self.logs.wagons.zip(recorder.wagons.take()) {
            spool.close_part(log.part).map_err(failure)?;
        }
        if let Some((log, mut part)) = self.logs.events.zip(recorder.log.take()) {
            part.write_window(&recorder.window);
            log.close_part(part).map_err(failure)?;
        }
        Ok(recorder)
    }

    /// Runs the scenario as it is. `keep_days` keeps the entries of those measured days, from 0.
    pub fn traffic(&self, keep_days: Option<std::ops::Range<u32>>, progress: Progress) -> Result<Finished, Failure> {
        let (yard, run) = (self.yard, &self.yard.keys.run);
        let (start, span) = (ticks(run.warm_up_days * 1440.0), ticks(yard.days() * 1440.0));
        let mut recorder = Recorder::measuring(start..start + span);
        recorder.day = keep_days.map(|days| {
            (start + Tick::from(days.start) * DAY..start + (Tick::from(days.end) * DAY).min(span), Vec::new())
        });
        let shared = self.share(Mode::Traffic, start + span, recorder)?;
        let (mut simulation, close) = assemble(&shared)?;
        // A copy of the arrivals, which counts what has come whether or not the yard could take it.
        let mut line = ArrivalProcess::new(yard, shared.seed);
        let (mut next, mut trains_arrived, mut wagons_arrived) = (line.next(yard), 0, 0);
        let (mut transit, mut transits_arrived) = (TransitProcess::new(yard, shared.seed), 0);
        let mut readings = Vec::with_capacity(READINGS as usize + 1);
        for reading in 0..=READINGS {
            crate::interrupt::checkpoint();
            let at = start + span * reading / READINGS;
            simulation.step_until(instant(at, Turn::Observer)).map_err(failure)?;
            while next.at <= at {
                (trains_arrived, wagons_arrived) = (trains_arrived + 1, wagons_arrived + u64::from(next.wagons));
                next = line.next(yard);
            }
            while transit.peek() <= at {
                transits_arrived += 1;
                transit.advance(yard);
            }
            let (day, gauges) = (at as f64 / DAY as f64, shared.recorder().gauges);
            readings.push(Reading {
                day,
                trains_at_signal: trains_arrived + transits_arrived - gauges.trains_admitted - gauges.transits_admitted,
                trains_on_receiving_tracks: gauges.trains_on_receiving_tracks,
                wagons_on_sorting_tracks: gauges.wagons_on_sorting_tracks,
            });
            progress(1.0 / (READINGS + 1) as f64);
            if reading % (READINGS / 4) == 0 {
                tracing::info_span!("replication", number = self.replication + 1, sim_time_day = day).in_scope(|| {
                    tracing::info!(trains_arrived, wagons_on_sorting_tracks = gauges.wagons_on_sorting_tracks)
                });
            }
        }
        simulation.process_event(&close, ()).map_err(failure)?;
        let recorder = self.take_recorder(&shared)?;
        Ok(Finished {
            wagons_arrived: wagons_arrived + recorder.wagons_at_opening,
            recorder,
            readings,
            trains_arrived: trains_arrived + transits_arrived,
        })
    }

    /// Runs with a train always waiting, until enough have been humped.
    pub fn saturated(&self, mode: Mode) -> Result<Recorder, Failure> {
        let shared = self.share(mode, NEVER, Recorder::saturated(self.saturation(mode)))?;
        let (mut simulation, _) = assemble(&shared)?;
        let mut at = 0;
        while at < SATURATED_LIMIT && shared.recorder().wants_more_trains() {
            crate::interrupt::checkpoint();
            at += HOUR;
            simulation.step_until(instant(at, Turn::Observer)).map_err(failure)?;
        }
        let window_end = shared.recorder().window.end;
        shared.recorder().window.end = window_end.min(at);
        self.take_recorder(&shared)
    }

    fn saturation(&self, mode: Mode) -> Saturation {
        let keys = &self.yard.keys;
        let interruptions = &keys.interruptions;
        // Whole cycles of locomotives, trimming and timetable give the exact interval of a regular yard.
        let trimming =
            if keys.trimming_policy() == TrimmingPolicy::EveryNTrains { keys.hump.trimming.trains } else { 1 };
        let mut least_trains =
            u64::from(keys.run.saturated_trains).next_multiple_of(u64::from(trimming) * keys.hump.locomotives as u64);
        if let Some(trains) = self.yard.timetable.as_ref().map(|timetable| timetable.trains.len() as u64) {
            least_trains = least_trains.next_multiple_of(trains * if trains < 100 { u64::from(trimming) } else { 1 });
        }
        let daily = (!interruptions.breaks.is_empty()).then_some(10.0 * 24.0);
        let servicing = interruptions.servicing.as_ref().map(|servicing| 10.0 * servicing.every_h);
        let failures = interruptions.failures.as_ref().map(|failures| 50.0 * failures.mean_between_h);
        let least_h = [daily, servicing, failures].into_iter().flatten().fold(0.0, f64::max).min(365.0 * 24.0);
        // Windows and queues take a few trains for each destination to build up. All the runs measure the same trains.
        let trains_to_skip = 5 * self.yard.layout.destinations.len().max(20) as u64;
        let least_span = if mode == Mode::Interval { 0 } else { ticks(60.0 * least_h) };
        Saturation { trains_to_skip, least_trains, least_span, ..Saturation::default() }
    }
}
