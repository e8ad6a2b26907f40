//! Keys of the arriving trains and the receiving park.

use crate::settings::table_source::TableSource;
use crate::stats::Amount;

choices! {
    enum ArrivalPattern { Poisson, Erlang, Regular, Timetable }
}

/// A number of equally likely destinations, or a list.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
#[serde(untagged)]
pub enum Destinations {
    Count(#[schemars(range(min = 1, max = 512))] usize),
    Named(#[schemars(length(min = 1))] Vec<DestinationKeys>),
}

record! {
    /// A destination.
    struct DestinationKeys {
        /// Its name, as a timetable spells it.
        name: String => CIRCUMSTANCE,
        /// Its share of cuts; the shares sum to one. Left out in all: equal shares.
        share: Option<f64> [0, 1] => CIRCUMSTANCE,
        /// Its sorting tracks, from 1. Destinations on one track leave together. Left out: the next free track.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        tracks: Vec<usize> [1, 512] => WORKING,
        /// Its own departure times, in place of `forming.departure_times`.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        departure_times: Vec<String> => WORKING,
        /// It is the station's own sidings. Its wagons are taken there, brought back and humped again. Left out: they leave in trains.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        local: Option<LocalKeys> => CIRCUMSTANCE,
    }

    /// The work on a local destination's sidings.
    struct LocalKeys {
        /// Times of day at which a tail locomotive takes its wagons there, and brings back those whose stay is over.
        #[schemars(length(min = 1))]
        placing_times: Vec<String> => WORKING,
        /// The whole trip, there and back. Wagons are placed and collected half way through it.
        trip_min: f64 [1, 1440] => UNPRICED,
        /// The least time that a wagon stands there.
        stay_h: f64 [0, 2000] => UNPRICED,
        /// The most wagons that one trip takes there. Left out: a full train of `forming`.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        wagons_per_trip: Option<u32> [1, 300] => UNPRICED,
    }

    /// Wagons that are found faulty at inspection.
    struct RepairKeys {
        /// The share of all arriving wagons that are.
        share: f64 [0, 1] => CIRCUMSTANCE,
        /// The local destination that mends them. They then go on to their own.
        destination: String => CIRCUMSTANCE,
    }
}

settings! {
    /// The arriving trains.
    struct TrafficKeys {
        /// How trains arrive. Left out: `timetable` if one is given, `erlang` if `arrival_cv` is, else `poisson`.
        arrivals: Option<ArrivalPattern> = None => CIRCUMSTANCE,
        /// Mean trains a day.
        trains_per_day: f64 [0.1, 5000] = 22.0 => CIRCUMSTANCE,
        /// Multiplies the humped traffic. A timetable is thinned, or gets more trains like its own within an hour after them. Transit trains stay as they are.
        scale: f64 [0.001, 1000] = 1.0 => CIRCUMSTANCE,
        /// For `erlang`: the coefficient of variation of the gaps. Left out: 0.7. Assumed.
        arrival_cv: Option<f64> [0, 5] = None => CIRCUMSTANCE | ASSUMED,
        /// For drawn arrivals: 24 weights, for the hours from midnight. They move the humped trains in time, and leave the mean a day as it is.
        by_hour: Vec<f64> [0, 1_000_000] = Vec::new() => CIRCUMSTANCE,
        /// The same for the days of the week: 7 weights, from Monday, on which the warm-up begins.
        by_weekday: Vec<f64> [0, 1_000_000] = Vec::new() => CIRCUMSTANCE,
        /// A table of trains: a path, or the keys below.
        timetable: Option<TableSource> = None => CIRCUMSTANCE,
        /// Train lists (ТГНЛ), as a file or a folder. They give the timetable's trains their wagons, by train number.
        consists: Option<String> = None => CIRCUMSTANCE,
        /// For `consists`: a table of `from`, `to` and `destination`, over the wagons' station codes.
        formation_plan: Option<TableSource> = None => CIRCUMSTANCE,
        /// For `consists`: the values of a wagon's third mark that mean no-hump. Assumed.
        no_hump_marks: Vec<u32> [0, 9] = vec![9] => CIRCUMSTANCE | ASSUMED,
        /// Trains that are not humped, and only use the departure park.
        transit: TransitKeys = TransitKeys::default(),
        /// Random lateness of each timetabled train.
        lateness_min: Option<Amount> [0, 1440] = None => CIRCUMSTANCE,
        /// Wagons in an arriving train.
        wagons_per_train: Amount [1, 300] = Amount::Fixed(55.0) => CIRCUMSTANCE,
        /// A number of equally likely destinations, or a list. Assumed.
        destinations: Destinations = Destinations::Count(20) => CIRCUMSTANCE | ASSUMED,
        /// Faulty wagons. Left out: there are none.
        #[serde(skip_serializing_if = "Option::is_none")]
        repairs: Option<RepairKeys> = None => CIRCUMSTANCE,
        /// Share of trains that carry no-hump wagons.
        no_hump_train_share: f64 [0, 1] = 0.2 => CIRCUMSTANCE,
        /// Cut lengths, wagon types and masses: a catalogue name or a file.
        mix: String = "observed".into() => CIRCUMSTANCE,
        /// Runners that take the place of the mix: every cut is one of them, in turn.
        runners: Vec<String> = Vec::new() => CIRCUMSTANCE,
    }

    /// Transit trains.
    struct TransitKeys {
        /// How many come at random a day, beside any that the timetable marks.
        trains_per_day: f64 [0, 5000] = 0.0 => CIRCUMSTANCE,
        /// A crew's work on one. Assumed.
        service_min: Amount [0, 1440] = Amount::Fixed(30.0) => UNPRICED | ASSUMED,
    }

    /// The receiving park.
    struct ReceivingKeys {
        /// Receiving tracks.
        tracks: usize [1, 512] = 6 => COUNTED,
        /// Their length, for the approach and pull-out times. A longer train draws a warning. Assumed.
        length_m: f64 [50, 5000] = 850.0 => COUNTED | ASSUMED,
        /// Inspection crews. Assumed.
        inspection_crews: usize [1, 512] = 2 => COUNTED | ASSUMED,
        /// Inspection of a train. Left out: by the wagon.
        inspection_min: Option<Amount> [0, 1440] = None => UNPRICED,
        /// Inspection of a wagon.
        inspection_per_wagon_min: f64 [0, 10] = 0.4 => UNPRICED,
    }
}
