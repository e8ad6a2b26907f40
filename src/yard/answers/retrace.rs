//! Given arrivals through the yard, with each train's times as a station would log them.

use std::collections::HashMap;
use std::sync::Arc;

use rayon::prelude::*;

use crate::error::Failure;
use crate::stats::{Seed, mean};
use crate::yard::domain::clock::{DAY, Tick, minutes, ticks};
use crate::yard::domain::{Activity, Entry, Mode, Resource, Timetable, TimetableTrain, TrainId};
use crate::yard::keys::ArrivalPattern;
use crate::yard::plan::Yard;
use crate::yard::traffic::arrivals::ArrivalProcess;

/// The last trains get this long to be humped.
const CLOSING_DAYS: u32 = 2;
const INTERVAL_REPLICATIONS: u32 = 4;

impl Yard {
    /// The hump interval alone, from a few replications.
    pub fn hump_interval_min(self: &Arc<Self>) -> Result<f64, Failure> {
        let one = |replication| {
            Ok(self.bench(replication, Mode::Interval).saturated(Mode::Interval)?.throughput().interval_min)
        };
        Ok(mean((0..INTERVAL_REPLICATIONS).into_par_iter().map(one).collect::<Result<Vec<f64>, Failure>>()?))
    }

    /// The arrivals that a replication draws in so many days, with their wagons.
    pub fn drawn_arrivals(&self, replication: u32, days: u32) -> Vec<(Tick, u32)> {
        let mut process = ArrivalProcess::new(self, Seed::new(self.keys.run.seed, replication), Mode::Traffic);
        let arrivals = std::iter::repeat_with(|| process.next(self)).map(|arrival| (arrival.at, arrival.wagons));
        arrivals.take_while(|(at, _)| *at < Tick::from(days) * DAY).collect()
    }

    /// For each train: its arrival, and the start and the end of its inspection and of its humping, in minutes.
    /// `arrivals` are in order, with their wagons. What has not happened by the end happens then.
    pub fn retrace(self: &Arc<Self>, arrivals: &[(Tick, u32)], replication: u32) -> Result<Vec<[f64; 5]>, Failure> {
        let Some(last) = arrivals.last() else { return Ok(Vec::new()) };
        let days = (last.0 / DAY) as u32 + 1 + CLOSING_DAYS;
        let mut yard = self.worked_by(self.tactics(), |keys| {
            (keys.traffic.arrivals, keys.run.days, keys.run.warm_up_days) =
                (Some(ArrivalPattern::Timetable), Some(days.into()), 0.0);
            keys.traffic.scale = 1.0;
        });
        let trains = arrivals
            .iter()
            .map(|&(at, wagons)| TimetableTrain { at, wagons: Some(wagons), ..Default::default() })
            .collect();
        let (destinations, wagon_types, transit, period) =
            (Vec::new(), Vec::new(), Vec::new(), Tick::from(days + 1) * DAY);
        Arc::make_mut(&mut yard).timetable = Some(Arc::new(Timetable {
            trains,
            period,
            destinations,
            wagon_types,
            shuffled: false,
            transit,
            first_day: Default::default(),
        }));
        let mut times: Vec<_> =
            arrivals.iter().map(|own| [minutes(own.0), f64::NAN, f64::NAN, f64::NAN, f64::NAN]).collect();
        for entry in yard.entries(replication, days)? {
            let TrainId::Inbound(number) = entry.train else { continue };
            let Some(own) = times.get_mut(number as usize) else { continue };
            match (entry.resource, entry.activity) {
                (Resource::Crew, Activity::Inspection) => (own[1], own[2]) = (minutes(entry.from), minutes(entry.to)),
                (Resource::Hump, Activity::Humping) => own[3] = own[3].min(minutes(entry.from)),
                (Resource::Hump, Activity::Humped) => own[4] = minutes(entry.to),
                _ => {}
            }
        }
        Ok(times.into_iter().map(|own| own.map(|time| time.min(1440.0 * f64::from(days)))).collect())
    }

    /// For each formed train that leaves the departure park in so many days: the minutes since its forming ended.
    pub fn times_to_departure(self: &Arc<Self>, replication: u32, days: u32) -> Result<Vec<f64>, Failure> {
        let yard = self.worked_by(self.tactics(), |keys| keys.run.days = Some(days.into()));
        // A train that still stands there at the end has an entry too.
        let end = ticks(1440.0 * self.keys.run.warm_up_days) + Tick::from(days) * DAY;
        let (mut formed, mut times) = (HashMap::new(), Vec::new());
        for entry in yard.entries(replication, days)? {
            match (entry.train, entry.resource, entry.activity) {
                (TrainId::Outbound(number), _, Activity::Forming) => _ = formed.insert(number, entry.to),
                (TrainId::Outbound(number), Resource::DepartureTrack, Activity::Occupied) if entry.to < end => {
                    times.extend(formed.remove(&number).map(|formed| minutes(entry.to - formed)));
                }
                _ => {}
            }
        }
        Ok(times)
    }

    /// The log of the first measured days.
    fn entries(self: &Arc<Self>, replication: u32, days: u32) -> Result<Vec<Entry>, Failure> {
        let finished = self.bench(replication, Mode::Traffic).traffic(Some(0..days), &|_| ())?;
        Ok(finished.record.day.map_or_else(Vec::new, |(_, entries)| entries))
    }
}
