//! The calibrated yard under the log's own arrivals, and under those that it draws.

use std::sync::Arc;

use rayon::prelude::*;

use super::agreement::{self, Agreement, Compared, TOLERANCE};
use super::log::{ARRIVAL, Log};
use crate::error::Failure;
use crate::yard::Yard;
use crate::yard::clock::ticks;

pub const REPLICATIONS: u32 = 24;
/// The days that are run first, so that those compared do not begin with an empty yard.
const WARM_UP_DAYS: usize = 5;
/// A longer log is compared with drawn runs of so many days.
const MOST_DRAWN_DAYS: usize = 84;
/// Its multiples spread evenly between 0 and 1.
const GOLDEN_SHARE: f64 = 0.618_033_988_749_895;

/// The last third of the log beside the same arrivals in the model.
pub fn of_unseen_days(yard: &Arc<Yard>, log: &Log) -> Result<Agreement, Failure> {
    let unseen = log.first_unseen_day();
    let first_day = unseen.saturating_sub(WARM_UP_DAYS);
    let trains = &log.trains[log.trains.partition_point(|train| train.day() < first_day)..];
    let origin = 1440.0 * first_day as f64;
    let one = |replication: u32| {
        // Trains do not really come on the step to which they are logged, and every later time would be rounded alike.
        let within_step = |index: usize| ((index as f64 + 0.37 * f64::from(replication)) * GOLDEN_SHARE).fract() - 0.5;
        let at_min =
            |index: usize| trains[index].times[ARRIVAL] - origin + within_step(index) * log.rounding_min[ARRIVAL];
        let mut times: Vec<_> = (0..trains.len()).map(|index| ticks(at_min(index).max(0.0))).collect();
        times.sort_unstable();
        let arrivals: Vec<_> = times.into_iter().zip(trains).map(|(at, train)| (at, train.wagons)).collect();
        Ok(yard.retrace(&arrivals, replication)?.into_iter().map(|times| times.map(|time| time + origin)).collect())
    };
    let simulated = (0..REPLICATIONS).into_par_iter().map(one).collect::<Result<_, Failure>>()?;
    Ok(agreement::compare(log, trains, simulated, unseen))
}

/// The whole log beside the scenario as it is written. None if the log has only arrivals.
pub fn with_drawn_arrivals(yard: &Arc<Yard>, log: &Log) -> Result<Option<Compared>, Failure> {
    let (last, days) = (log.last_step(), WARM_UP_DAYS + log.days().min(MOST_DRAWN_DAYS));
    if last == ARRIVAL {
        return Ok(None);
    }
    let one = |replication: u32| {
        let trains = yard.retrace(&yard.drawn_arrivals(replication, days as u32), replication)?;
        let measured = trains.iter().filter(|times| times[ARRIVAL] >= 1440.0 * WARM_UP_DAYS as f64);
        Ok(measured.map(|times| times[last] - times[ARRIVAL]).collect())
    };
    let simulated: Vec<Vec<f64>> = (0..REPLICATIONS).into_par_iter().map(one).collect::<Result<_, Failure>>()?;
    let observed = Vec::from_iter(log.trains.iter().map(|train| train.between(ARRIVAL, last)));
    let days = agreement::by_day(&log.trains, &observed);
    Ok(Some(Compared::of("with_drawn_arrivals", &days, &simulated, (TOLERANCE, 1.0), log.coarsest_step_min())))
}
