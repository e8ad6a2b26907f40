//! Keys of the outbound trains, the tail and the departure park.

use crate::sorting::SortingMethod;
use crate::stats::Amount;

choices! {
    enum Dispatch { FullTrain, WhenReady }
    enum RunningDay { Mon, Tue, Wed, Thu, Fri, Sat, Sun, Odd, Even }
}

settings! {
    /// Outbound trains and the tail locomotives.
    struct FormingKeys {
        /// Tail locomotives.
        locomotives: usize [1, 512] = 1 => COUNTED,
        /// Wagons that make a train. Left out: 55, unless a length or a mass is given.
        wagons_per_train: Option<Amount> [1, 300] = None => WORKING,
        /// The length that makes a train, whichever limit comes first.
        train_length_m: Option<f64> [30, 5000] = None => WORKING,
        /// The mass that makes a train, whichever limit comes first.
        train_mass_t: Option<f64> [100, 50_000] = None => WORKING,
        /// Times of day (`"06:30"`) at which each track sends what it has, in place of waiting for a full train.
        departure_times: Vec<String> = Vec::new() => WORKING,
        /// Trains with their groups and times. A destination that is in none leaves alone.
        trains: Vec<TrainKeys> = Vec::new() => WORKING,
        /// For trains with no set times: `full_train` waits until one is full; `when_ready` lets the dispatcher form any that has `min_wagons`.
        dispatch: Dispatch = Dispatch::FullTrain => WORKING,
        /// For `when_ready`: the dispatcher's constants.
        dispatcher: DispatcherKeys = DispatcherKeys::default(),
        /// A train with paths and no cut-off times is started this long before its path needs it, or sooner if a departure track is spare. A train that would queue for longer takes no track that trains with paths need. Assumed.
        path_reserve_min: f64 [0, 1440] = 60.0 => WORKING | ASSUMED,
        /// The fewest wagons that a train is formed with, unless room runs out. Left out: 1 at set times, else half a train.
        min_wagons: Option<u32> [1, 300] = None => WORKING,
        /// What each track after the first adds to the forming. Left out: 5 for listed `trains` or `flexible` tracks, else 0. Assumed.
        extra_track_min: Option<f64> [0, 1440] = None => UNPRICED | ASSUMED,
        /// Forming, with its pull-down. Left out: `base_min` and `per_wagon_min`.
        forming_min: Option<Amount> [0, 1440] = None => UNPRICED,
        /// B of the forming norm.
        base_min: f64 [0, 60] = 0.32 => UNPRICED,
        /// E of the forming norm (0.03) with the pull-down (0.08).
        per_wagon_min: f64 [0, 5] = 0.11 => UNPRICED,
        /// Extra forming for each misrouted cut that must be picked out. Assumed.
        misrouted_cut_min: f64 [0, 60] = 3.0 => UNPRICED | ASSUMED,
        /// Transfer to the departure park, and the return. Left out: four half-trips.
        transfer_min: Option<Amount> [0, 1440] = None => UNPRICED,
        /// With a departure park: the share of `transfer_min` after which the train stands on its track. The rest is the locomotive's way back.
        transfer_train_share: f64 [0, 1] = 1.0 => UNPRICED,
        /// Length of each of the four half-trips. Assumed.
        transfer_m: f64 [0, 20_000] = 1400.0 => UNPRICED | ASSUMED,
        /// Their speed. Assumed.
        transfer_km_h: f64 [1, 60] = 20.0 => UNPRICED | ASSUMED,
    }

    /// The constants of `dispatch: when_ready`.
    struct DispatcherKeys {
        /// Wagons that have arrived and are not yet humped are expected over this time. Assumed.
        coming_min: f64 [1, 10_000] = 120.0 => WORKING | ASSUMED,
        /// It forms no short train that it expects to queue for longer than this, for a departure crew and a path together. Assumed.
        queue_min: f64 [1, 10_000] = 15.0 => WORKING | ASSUMED,
    }

    /// The departure park.
    struct DepartureKeys {
        /// Departure tracks. Forming starts only when one is free, and books it. Assumed.
        tracks: usize [1, 512] = 6 => COUNTED | ASSUMED,
        /// Their length, which limits a train. Assumed.
        length_m: f64 [50, 5000] = 1050.0 => COUNTED | ASSUMED,
        /// Crews, who also serve transit trains. Assumed.
        inspection_crews: usize [1, 512] = 2 => COUNTED | ASSUMED,
        /// Inspection of a train, with its brake test. Assumed.
        inspection_min: Amount [0, 1440] = Amount::Fixed(30.0) => UNPRICED | ASSUMED,
        /// The wait for the road locomotive after that.
        locomotive_wait_min: Amount [0, 10_000] = Amount::Fixed(0.0) => UNPRICED,
        /// Times of day (`"06:30"`) at which one train with no paths of its own may leave. Left out: any time.
        paths: Vec<String> = Vec::new() => UNPRICED,
        /// The least time between two departures.
        headway_min: f64 [0, 720] = 0.0 => UNPRICED,
        /// The lines on which trains leave. Those that are in none use the park's own `paths` and `headway_min`.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        #[schemars(length(max = 64))]
        directions: Vec<DirectionKeys> = Vec::new() => UNPRICED,
    }
}

record! {
    /// A line on which trains leave.
    struct DirectionKeys {
        /// The line's name.
        name: String => NEUTRAL,
        /// The destinations whose trains take it.
        #[serde(default)]
        destinations: Vec<String> => CIRCUMSTANCE,
        /// The least time between two departures on it. Left out: the park's `headway_min`.
        headway_min: Option<f64> [0, 720] => UNPRICED,
        /// Times of day at which one train with no paths of its own may leave on it. Left out: any time.
        #[serde(default)]
        paths: Vec<String> => UNPRICED,
        /// The share of the transit trains that take it. Left out: none.
        transit_share: Option<f64> [0, 1] => CIRCUMSTANCE,
    }

    /// An outbound train.
    struct TrainKeys {
        /// Its name.
        name: String => NEUTRAL,
        /// Its groups, in order. A destination may be in several trains.
        #[schemars(length(min = 1, max = 512))]
        destinations: Vec<String> => WORKING,
        /// It is formed only at these times of day, from the wagons then on the tracks.
        #[serde(default)]
        cut_off_times: Vec<String> => WORKING,
        /// It leaves only at these times of day.
        #[serde(default)]
        paths: Vec<String> => UNPRICED,
        /// It runs only on these days, such as `[mon, wed, fri]` or `[odd]`: those of its paths, or with none, of its cut-offs. Left out: every day.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        days: Vec<RunningDay> => UNPRICED,
        /// In place of `forming.min_wagons`.
        min_wagons: Option<u32> [1, 300] => WORKING,
        /// In place of `forming.wagons_per_train`.
        wagons_per_train: Option<Amount> [1, 300] => WORKING,
        /// A tail locomotive sorts its wagons into the order of its `destinations`, as for a pick-up train. Left out: they leave as they gathered.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        in_order: Option<InOrderKeys> => CIRCUMSTANCE,
    }

    /// How a train is sorted into order.
    struct InOrderKeys {
        /// The track ends that it is sorted on, at least two. They take no room from the sorting tracks.
        tracks: usize [0, 32] => UNPRICED,
        /// How wagons are set out. Left out: `pushing`.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        method: Option<SortingMethod> => UNPRICED,
        /// For `kicking`: the lead's gradient. Left out: level.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        lead_permille: Option<f64> [0, 50] => UNPRICED,
    }
}
