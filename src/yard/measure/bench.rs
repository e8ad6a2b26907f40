//! Runs the models once.

use std::ops::Range;
use std::sync::{Arc, Mutex};

use super::growth::{Growth, StockWatch};
use crate::error::Failure;
use crate::filling::Tally;
use crate::stats::Seed;
use crate::yard::domain::clock::{DAY, HOUR, NEVER, Tick, ticks};
use crate::yard::domain::{Mode, Progress, Saturation, Tactics};
use crate::yard::keys::TrimmingPolicy;
use crate::yard::models::turns::{Turn, instant};
use crate::yard::models::wiring::assemble;
use crate::yard::plan::Yard;
use crate::yard::record::log::{Logs, Spool};
use crate::yard::record::recorder::{Recorder, finish_recording, read_back};
use crate::yard::record::sums::Record;
use crate::yard::record::wagons::WagonLog;
use crate::yard::rules::chosen::Rules;
use crate::yard::rules::day_plan::DayPlan;
use crate::yard::shared::Shared;
use crate::yard::traffic::arrivals::ArrivalProcess;
use crate::yard::traffic::transit::TransitProcess;

/// How many times the yard's occupancy is read over the measured days.
const READINGS: u64 = 240;
/// A saturated run ends here at the latest, however few trains it has humped.
const SATURATED_LIMIT: Tick = 1000 * DAY;
/// Hardly any hump takes more. So many are skipped for each day until wagons come back from the sidings.
const MOST_TRAINS_A_DAY: u64 = 120;

/// A flood of a station with set times lasts at least so long.
const SET_TIMES_DAYS: f64 = 14.0;

/// The yard's occupancy at one time.
#[derive(Clone, Copy, Debug, serde::Serialize)]
pub struct Reading {
    pub day: f64,
    pub trains_at_signal: u64,
    pub trains_on_receiving_tracks: u64,
    pub wagons_on_sorting_tracks: u64,
}

pub struct Finished {
    pub record: Record,
    pub readings: Vec<Reading>,
    pub growth: Growth,
    pub wagons_arrived: u64,
}

/// One run of one replication.
#[derive(Clone, Copy)]
pub struct Bench<'a> {
    pub yard: &'a Arc<Yard>,
    pub replication: u32,
    pub tactics: Tactics,
    /// Its ordinary run only tests a capacity or tactics.
    pub is_probe: bool,
    /// Only `run` shows the distributions of the waits.
    pub keeps_histograms: bool,
    pub logs: Logs<'a>,
}

impl Bench<'_> {
    fn share(&self, mode: Mode, end: Tick, mut record: Record) -> Result<Shared, Failure> {
        let part = |spool: Option<&Spool>| {
            spool.map(|spool| spool.open_part(self.replication, mode)).transpose().map_err(Failure::unlogged)
        };
        record.tally = Tally::new(self.yard.track.safe_speed_m_s);
        record.destinations = vec![Default::default(); self.yard.layout.destinations.len()];
        record.services = vec![Default::default(); self.yard.layout.services.len()];
        record.directions = vec![Default::default(); self.yard.layout.directions.len()];
        let wagon_log = part(self.logs.wagons.filter(|_| mode == Mode::Traffic))?
            .map(|part| WagonLog::new(part, self.yard, self.replication, end));
        let parted = self.tactics.leaves_shared.then(|| self.yard.leaving_shared_destinations()).flatten();
        Ok(Shared {
            yard: parted.map_or_else(|| self.yard.clone(), Arc::new),
            rules: Arc::new(Rules::of(&self.yard.keys)),
            day_plan: Arc::new(DayPlan::new(self.yard, mode != Mode::Traffic)),
            seed: Seed::new(self.yard.keys.run.seed, self.replication),
            mode,
            tactics: self.tactics,
            end,
            saturation: (mode != Mode::Traffic).then(|| self.saturation(mode)),
            has_quick_seasons: mode != Mode::Traffic || self.is_probe,
            logs_wagons: wagon_log.is_some(),
            recorder: Arc::new(Mutex::new(Recorder::new(record, part(self.logs.events)?, wagon_log))),
        })
    }

    /// The record of a run that was stopped at `end`.
    fn take_record(&self, shared: &Shared, end: Tick) -> Result<Record, Failure> {
        let (mut record, events, wagons) = finish_recording(&mut shared.recorder());
        record.window.end = record.window.end.min(end);
        if let Some((spool, part)) = self.logs.wagons.zip(wagons) {
            spool.close_part(part).map_err(Failure::unlogged)?;
        }
        if let Some((spool, mut part)) = self.logs.events.zip(events) {
            part.write_window(&record.window);
            spool.close_part(part).map_err(Failure::unlogged)?;
        }
        Ok(record)
    }

    /// Runs the scenario as it is. `keep_days` keeps the entries of those measured days, from 0.
    pub fn traffic(&self, keep_days: Option<Range<u32>>, progress: Progress) -> Result<Finished, Failure> {
        self.traffic_until(keep_days, progress, &mut |_| false)
    }

    /// The same, but it ends at the first reading that `is_enough`. Its figures are then of no whole run.
    pub fn traffic_until(
        &self,
        keep_days: Option<Range<u32>>,
        progress: Progress,
        is_enough: &mut dyn FnMut(&Reading) -> bool,
    ) -> Result<Finished, Failure> {
        let (yard, run) = (self.yard, &self.yard.keys.run);
        let (start, span) = (ticks(run.warm_up_days * 1440.0), ticks(yard.days() * 1440.0));
        let record = Record::new(start..start + span);
        let mut record = if self.keeps_histograms { record.with_histograms() } else { record };
        record.day = keep_days.map(|days| {
            (start + Tick::from(days.start) * DAY..start + (Tick::from(days.end) * DAY).min(span), Vec::new())
        });
        let shared = self.share(Mode::Traffic, start + span, record)?;
        let (mut simulation, close) = assemble(&shared)?;
        // A copy of the arrivals, which counts what has come whether or not the yard could take it.
        let mut line = ArrivalProcess::new(yard, shared.seed, Mode::Traffic);
        let (mut next, mut trains_arrived, mut wagons_arrived) = (line.next(yard), 0, 0);
        let (mut transit, mut transits_arrived) = (TransitProcess::new(yard, shared.seed), 0);
        let mut readings = Vec::with_capacity(READINGS as usize + 1);
        let mut stocks = StockWatch::new(yard, READINGS);
        for reading in 0..=READINGS {
            crate::system::interrupt::checkpoint();
            let at = start + span * reading / READINGS;
            simulation.step_until(instant(at, Turn::Observer)).map_err(Failure::stopped)?;
            while next.at <= at {
                (trains_arrived, wagons_arrived) = (trains_arrived + 1, wagons_arrived + u64::from(next.wagons));
                next = line.next(yard);
            }
            while transit.peek() <= at {
                transits_arrived += 1;
                transit.advance(yard);
            }
            if reading > 0 {
                stocks.read(read_back(&shared.recorder()), wagons_arrived, transits_arrived);
            }
            let (day, gauges) = (at as f64 / DAY as f64, read_back(&shared.recorder()).gauges);
            readings.push(Reading {
                day,
                trains_at_signal: trains_arrived + transits_arrived - gauges.trains_admitted - gauges.transits_admitted,
                trains_on_receiving_tracks: gauges.trains_on_receiving_tracks,
                wagons_on_sorting_tracks: gauges.wagons_on_sorting_tracks,
            });
            if readings.last().is_some_and(&mut *is_enough) {
                break;
            }
            progress(1.0 / (READINGS + 1) as f64);
            if reading % (READINGS / 4) == 0 {
                tracing::info_span!("replication", number = self.replication + 1, sim_time_day = day).in_scope(|| {
                    tracing::info!(trains_arrived, wagons_on_sorting_tracks = gauges.wagons_on_sorting_tracks)
                });
            }
        }
        simulation.process_event(&close, ()).map_err(Failure::stopped)?;
        let record = self.take_record(&shared, shared.end)?;
        Ok(Finished {
            wagons_arrived: wagons_arrived + record.wagons_at_opening,
            growth: stocks.growth(&record),
            record,
            readings,
        })
    }

    /// Runs with a train always waiting, until enough have been humped.
    pub fn saturated(&self, mode: Mode) -> Result<Record, Failure> {
        let shared = self.share(mode, NEVER, Record::new(NEVER..NEVER))?;
        let (mut simulation, _) = assemble(&shared)?;
        let mut at = 0;
        while at < SATURATED_LIMIT && !read_back(&shared.recorder()).saturation.done {
            crate::system::interrupt::checkpoint();
            at += HOUR;
            simulation.step_until(instant(at, Turn::Observer)).map_err(Failure::stopped)?;
        }
        self.take_record(&shared, at)
    }

    fn saturation(&self, mode: Mode) -> Saturation {
        let keys = &self.yard.keys;

        // Whole cycles of locomotives, trimming and timetable give the exact interval of a regular yard.
        let trimming =
            if keys.trimming_policy() == TrimmingPolicy::EveryNTrains { keys.hump.trimming.trains } else { 1 };
        let mut least_trains =
            u64::from(keys.run.saturated_trains).next_multiple_of(u64::from(trimming) * keys.hump.locomotives as u64);
        if let Some(trains) = self.yard.timetable.as_ref().map(|timetable| timetable.trains.len() as u64) {
            least_trains = least_trains.next_multiple_of(trains * if trains < 100 { u64::from(trimming) } else { 1 });
        }
        // Windows and queues take a few trains for each destination to build up. All the runs measure the same trains.
        let trains_to_skip = 5 * self.yard.layout.destinations.len().max(20) as u64
            + MOST_TRAINS_A_DAY * self.yard.longest_stay_days() as u64;
        let least_days = match mode {
            Mode::Interval => 0.0,
            Mode::Sustained if self.yard.has_set_times() => self.yard.days_for_interruptions().max(SET_TIMES_DAYS),
            _ => self.yard.days_for_interruptions(),
        };
        let least_span = ticks(1440.0 * least_days);
        Saturation { trains_to_skip, least_trains, least_span, ..Saturation::default() }
    }
}
