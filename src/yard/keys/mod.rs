//! A scenario's keys. Their defaults are the reference yard's.

mod hump;
mod outbound;
mod traffic;

pub use hump::*;
pub use outbound::*;
pub use traffic::*;

use crate::filling::{Damage, ParkKeys};
use crate::rolling::WeatherKeys;

choices! {
    enum Rolling { Norms, SortingTracks, WholeRoute }
    enum CalibrationVerdict { Agrees, PoorFit }
}

/// The columns of the handbook's tables.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum RetarderFamily {
    #[serde(rename = "kv_3")]
    Kv3,
    #[serde(rename = "knp_5")]
    Knp5,
    Vzpg,
    None,
}

settings! {
    /// A yard and its traffic, for `run`, `capacity` and `fill`.
    struct ScenarioKeys {
        /// A title for reports.
        name: String = String::new() => NEUTRAL,
        /// The dotted keys whose values `calibrate` took from records. Reports mark them until they are changed.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        calibrated: Vec<String> = Vec::new() => NEUTRAL,
        /// What `calibrate` said of this scenario. After a `poor_fit`, every result carries a warning.
        #[serde(skip_serializing_if = "Option::is_none")]
        calibration_verdict: Option<CalibrationVerdict> = None => NEUTRAL,
        /// `norms` has no physics; `sorting_tracks` rolls each cut from the park retarder; `whole_route` from the crest.
        rolling: Rolling = Rolling::SortingTracks => CIRCUMSTANCE,
        /// How long and how often to simulate.
        run: RunKeys = RunKeys::default(),
        /// Fixed weather, or a climate.
        weather: WeatherKeys = WeatherKeys::default(),
        /// The arriving trains.
        traffic: TrafficKeys = TrafficKeys::default(),
        /// The receiving park.
        receiving_park: ReceivingKeys = ReceivingKeys::default(),
        /// The hump and its locomotives.
        hump: HumpKeys = HumpKeys::default(),
        /// The sorting park.
        sorting_park: ParkKeys = ParkKeys::default(),
        /// Outbound trains and the tail locomotives.
        forming: FormingKeys = FormingKeys::default(),
        /// Where trains wait to depart. Left out: wagons leave at the end of the transfer.
        departure_park: Option<DepartureKeys> = None => CIRCUMSTANCE,
        /// Damage from hard couplings.
        damage: Damage = Damage::default(),
        /// What stops or delays the hump; nothing unless given.
        interruptions: Interruptions = Interruptions::default(),
        /// The time norm of a half-trip.
        half_trip: HalfTrip = HalfTrip::default(),
        /// Coefficients of the handbook capacity, which is reported beside the simulated one.
        handbook: Handbook = Handbook::default(),
    }

    /// How long and how often to simulate.
    struct RunKeys {
        /// Days measured after the warm-up; with it, at most 100 years. Left out: 120, rounded up to whole timetables, or to whole weeks with `by_weekday`.
        days: Option<f64> [0.1, 36_525] = None => NEUTRAL,
        /// Days left out at the start, while the queues build up.
        warm_up_days: f64 [0, 36_525] = 10.0 => NEUTRAL,
        /// Independent replications; the confidence intervals need two.
        replications: u32 [1, 10_000] = 8 => NEUTRAL,
        /// The seed of all random streams.
        seed: u64 = 1 => NEUTRAL,
        /// Trains measured in each saturated companion run. Under 600 the capacity is rough, and is not tested.
        saturated_trains: u32 [12, 100_000] = 600 => NEUTRAL,
    }

    /// A half-trip takes (α + β·wagons)·v/2 + 3.6·l/v seconds.
    struct HalfTrip {
        /// α, seconds for each km/h. Assumed.
        alpha_s: f64 [0, 20] = 2.44 => UNPRICED | ASSUMED,
        /// β, seconds for each km/h and wagon. Assumed.
        beta_s: f64 [0, 2] = 0.1 => UNPRICED | ASSUMED,
        /// A reversal. Assumed.
        reversal_min: f64 [0, 10] = 0.15 => UNPRICED | ASSUMED,
    }

    /// N = α·(1440 − T_fixed)·m / (t·μ·(1 + ρ)) + N_fixed.
    struct Handbook {
        /// α, for route conflicts: 0.97, or 0.95 where transit or depot moves cross the approach.
        route_conflict_factor: f64 [0.1, 1] = 0.97 => NEUTRAL,
        /// μ, for sorting again. Left out: from the handbook's table, by the room of the destinations' tracks.
        resorting_factor: Option<f64> [1, 3] = None => NEUTRAL,
        /// ρ, for failures. Left out: from the handbook's table, by the retarders and the interval.
        failure_factor: Option<f64> [0, 1] = None => NEUTRAL,
        /// T_fixed. Left out: the daily breaks, and the handbook's time for retarder maintenance.
        fixed_min: Option<f64> [0, 1439] = None => NEUTRAL,
        /// The descent's retarders, for those tables. Left out: those of `hump.design` with `whole_route`, else `vzpg`.
        retarders: Option<RetarderFamily> = None => NEUTRAL,
        /// Whether the hump is automated, for ρ. Left out: only with `whole_route`.
        automated: Option<bool> = None => NEUTRAL,
        /// Bundles, for the maintenance. Left out: one for six sorting tracks.
        bundles: Option<u32> [1, 100] = None => NEUTRAL,
        /// N_fixed, local wagons: 10 to 30. Assumed.
        local_wagons: f64 [0, 1000] = 20.0 => NEUTRAL | ASSUMED,
    }
}
