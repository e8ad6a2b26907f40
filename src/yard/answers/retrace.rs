//! Given arrivals through the yard, with each train's times as a station would log them.

use std::sync::Arc;

use rayon::prelude::*;

use crate::error::Failure;
use crate::stats::mean;
use crate::yard::domain::clock::{DAY, Tick, minutes};
use crate::yard::domain::{Activity, Mode, Resource, Timetable, TimetableTrain, TrainId};
use crate::yard::keys::ArrivalPattern;
use crate::yard::plan::Yard;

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

    /// For each replication and train: its arrival, and the start and the end of its inspection and of its humping,
    /// in minutes. `arrivals` are in order, with their wagons. What has not happened by the end happens then.
    pub fn retrace(
        self: &Arc<Self>,
        arrivals: &[(Tick, u32)],
        replications: u32,
    ) -> Result<Vec<Vec<[f64; 5]>>, Failure> {
        let days = arrivals.last().map_or(0, |last| (last.0 / DAY) as u32) + 1 + CLOSING_DAYS;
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
        Arc::make_mut(&mut yard).timetable =
            Some(Arc::new(Timetable { trains, period, destinations, wagon_types, shuffled: false, transit }));
        let one = |replication| {
            let finished = yard.bench(replication, Mode::Traffic).traffic(Some(0..days), &|_| ())?;
            let mut times: Vec<_> =
                arrivals.iter().map(|own| [minutes(own.0), f64::NAN, f64::NAN, f64::NAN, f64::NAN]).collect();
            for entry in finished.record.day.into_iter().flat_map(|day| day.1) {
                let TrainId::Inbound(number) = entry.train else { continue };
                let Some(own) = times.get_mut(number as usize) else { continue };
                match (entry.resource, entry.activity) {
                    (Resource::Crew, Activity::Inspection) => {
                        (own[1], own[2]) = (minutes(entry.from), minutes(entry.to))
                    }
                    (Resource::Hump, Activity::Humping) => own[3] = own[3].min(minutes(entry.from)),
                    (Resource::Hump, Activity::Humped) => own[4] = minutes(entry.to),
                    _ => {}
                }
            }
            Ok(times.into_iter().map(|own| own.map(|time| time.min(1440.0 * f64::from(days)))).collect())
        };
        (0..replications).into_par_iter().map(one).collect()
    }
}
