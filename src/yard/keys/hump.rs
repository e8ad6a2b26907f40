//! Keys of the hump and of what interrupts it.

use crate::rolling::control::ControlKeys;
use crate::stats::Amount;

choices! {
    enum Stopped { Hump, Tail, Crews }
    enum ParkLayout { InLine, SideBySide }
    enum ApproachNorm { Formula, HalfTrips }
    enum Priority { LongestReady, CompletesTrain, LeastDwell }
    enum NoHumpMethod { HumpLocomotive, SecondLocomotive }
    enum Overflow { Always, UnlessFull, Never }
    enum TrimmingPolicy { EveryNTrains, OnDemand }
}

settings! {
    /// The hump and its locomotives.
    struct HumpKeys {
        /// Hump locomotives.
        locomotives: usize [1, 512] = 1 => COUNTED,
        /// Push tracks, each held from the start of the push, or of a pull-out, to the end of humping.
        push_tracks: usize [1, 512] = 2 => COUNTED,
        /// `side_by_side` parks add a pull-out to the lead.
        layout: ParkLayout = ParkLayout::InLine => UNPRICED,
        /// Descent tracks. With 2, trains are humped in parallel, each into its half of the park.
        descent_tracks: usize [1, 2] = 1 => COUNTED,
        /// With 2 descent tracks: a train with a larger share of wagons for the other half takes the whole park, and any other goes in parallel. Left out: trains go in parallel only where that gains.
        max_cross_share: Option<f64> [0, 0.5] = None => WORKING,
        /// Start the approach while inspection finishes.
        early_approach: bool = false => WORKING,
        /// Which ready train goes first. `least_dwell` takes the one that should save most wagon-hours.
        priority: Priority = Priority::LongestReady => WORKING,
        /// For `least_dwell`: what a wagon is worth, where one that can leave at once is worth 1.
        least_dwell: LeastDwellKeys = LeastDwellKeys::default(),
        /// The approach. Left out: from distances and speeds.
        approach_min: Option<Amount> [0, 1440] = None => UNPRICED,
        /// The norm that derives it.
        approach_norm: ApproachNorm = ApproachNorm::Formula => CIRCUMSTANCE,
        /// Speed of the approach. Left out: 22.5 with parks in line, 17.5 side by side.
        approach_km_h: Option<f64> [1, 60] = None => UNPRICED,
        /// Length of the receiving park's far throat. Assumed.
        throat_m: f64 [0, 5000] = 340.0 => UNPRICED | ASSUMED,
        /// Setting a route.
        route_setting_min: f64 [0, 10] = 0.3 => UNPRICED,
        /// The pull-out. Left out: from distances and speeds.
        pull_out_min: Option<Amount> [0, 1440] = None => UNPRICED,
        /// From the receiving track to the lead. Assumed.
        lead_m: f64 [0, 5000] = 250.0 => UNPRICED | ASSUMED,
        /// Speed of the pull-out.
        pull_out_km_h: f64 [1, 60] = 10.0 => UNPRICED,
        /// The push. Left out: from its length and speed.
        push_min: Option<Amount> [0, 1440] = None => UNPRICED,
        /// Length of the push. Assumed.
        push_m: f64 [0, 5000] = 270.0 => UNPRICED | ASSUMED,
        /// Speed of the push.
        push_km_h: f64 [1, 30] = 6.0 => UNPRICED,
        /// Humping a train. Left out, and with `whole_route`: from the humping speed.
        humping_min: Option<Amount> [0, 1440] = None => UNPRICED,
        /// Humping a wagon, in place of the humping speed.
        humping_per_wagon_min: Option<f64> [0, 10] = None => UNPRICED,
        /// Humping speed. The rules allow at most 1.9 m/s.
        humping_speed_m_s: f64 [0.2, 4] = 1.4 => WORKING,
        /// The least time from the end of one humping to the start of the next. Assumed.
        gap_min: Amount [0, 1440] = Amount::Fixed(1.0) => UNPRICED | ASSUMED,
        /// Wagons that may not roll.
        no_hump: NoHump = NoHump::default(),
        /// Closing windows.
        trimming: Trimming = Trimming::default(),
        /// Humping overflow and misrouted wagons again.
        rehumping: Rehumping = Rehumping::default(),
        /// For `whole_route`: a catalogue hump or a case file. Left out: the smallest catalogue hump with enough tracks.
        design: Option<String> = None => COUNTED,
        /// For `whole_route`: the automatic control.
        control: ControlKeys = ControlKeys::default(),
        /// For `whole_route`: clearing a cut that stopped before its track. Assumed.
        clearing_min: f64 [0, 1440] = 5.0 => UNPRICED | ASSUMED,
        /// For `whole_route`: a speed for each pair of cuts; `humping_speed_m_s` is then the speed to start from.
        variable_speed: Option<VariableSpeed> = None => UNPRICED,
        /// For `whole_route`: a second, lower descent, which makes a combined hump.
        low_descent: Option<LowDescent> = None => COUNTED,
    }

    /// The constants of `priority: least_dwell`.
    struct LeastDwellKeys {
        /// A wagon that only goes on to wait on its track. Assumed.
        waiting_worth: f64 [0, 100] = 0.3 => WORKING | ASSUMED,
        /// A wagon that would miss its cut-off if its train went last. Assumed.
        cut_off_worth: f64 [0, 100] = 5.0 => WORKING | ASSUMED,
        /// A train's worth doubles over this wait, so that a short one is not passed over for ever. Assumed.
        patience_h: f64 [0.1, 1000] = 8.0 => WORKING | ASSUMED,
    }

    /// Wagons that may not roll.
    struct NoHump {
        /// Which locomotive sets them on their track.
        method: NoHumpMethod = NoHumpMethod::HumpLocomotive => WORKING,
        /// For `hump_locomotive`: what it adds to the humping. Assumed.
        extra_min: Amount [0, 1440] = Amount::Fixed(12.0) => UNPRICED | ASSUMED,
        /// For `second_locomotive`: how long the hump is held. Assumed.
        hump_min: Amount [0, 1440] = Amount::Fixed(4.0) => UNPRICED | ASSUMED,
        /// For `second_locomotive`: how long the tail locomotive is held. Assumed.
        tail_min: Amount [0, 1440] = Amount::Fixed(15.0) => UNPRICED | ASSUMED,
        /// What each further no-hump cut of a train adds, as a share of those times. Assumed.
        further_cut_share: f64 [0, 2] = 0.5 => UNPRICED | ASSUMED,
    }

    /// Closing windows.
    struct Trimming {
        /// Left out: `every_n_trains` with `norms`, else `on_demand`, which trims the tracks that lack room for the next train.
        policy: Option<TrimmingPolicy> = None => WORKING,
        /// For `every_n_trains`: n.
        trains: u32 [1, 100] = 3 => WORKING,
        /// With `norms`: trimming for each train. Left out: 0.06 min a wagon.
        per_train_min: Option<Amount> [0, 1440] = None => UNPRICED,
        /// For `every_n_trains` with physics: tracks with less free length are trimmed. Assumed.
        min_free_m: f64 [0, 5000] = 150.0 => WORKING | ASSUMED,
        /// With physics: entering a track. Assumed.
        entry_min: f64 [0, 60] = 0.5 => UNPRICED | ASSUMED,
        /// With physics: speed while pushing wagons together. Assumed.
        push_km_h: f64 [1, 30] = 7.0 => UNPRICED | ASSUMED,
        /// With physics: speed of the return. Assumed.
        return_km_h: f64 [1, 60] = 20.0 => UNPRICED | ASSUMED,
        /// Between humpings, a free tail locomotive pulls down instead.
        pull_down: bool = false => WORKING,
    }

    /// Overflow and misrouted wagons are humped again when either limit is reached and their tracks have room.
    struct Rehumping {
        /// Wagons gathered. Assumed.
        wagons: u32 [1, 300] = 30 => WORKING | ASSUMED,
        /// The wait of the oldest. Assumed.
        max_wait_h: f64 [0, 240] = 8.0 => WORKING | ASSUMED,
        /// The least share of them whose tracks have room. Assumed.
        share_with_room: f64 [0, 1] = 0.5 => WORKING | ASSUMED,
        /// When a cut that finds its track full goes to a spare one; `unless_full` is while the receiving park has room. Left out: whichever pilot runs show to be best.
        overflow: Option<Overflow> = None => WORKING,
    }

    /// A humping speed for each pair of cuts, from how the control foresees that they will part.
    struct VariableSpeed {
        /// The least speed. Assumed.
        min_m_s: f64 [0.2, 4] = 1.0 => WORKING | ASSUMED,
        /// The highest speed.
        max_m_s: f64 [0.2, 4] = 1.9 => WORKING,
        /// The most that the speed rises from one cut to the next. Assumed.
        step_m_s: f64 [0, 4] = 0.3 => UNPRICED | ASSUMED,
        /// Time kept in hand at the parting switch. Assumed.
        reserve_s: f64 [0, 30] = 1.0 => WORKING | ASSUMED,
        /// More for each 100 m from the crest, since errors grow on the way. Assumed.
        reserve_s_per_100m: f64 [0, 30] = 1.0 => WORKING | ASSUMED,
    }

    /// The low descent of a combined hump. It takes whatever meets all the conditions that are given.
    struct LowDescent {
        /// A catalogue hump or a case file, whose switches have the same names as the main hump's.
        design: String = "medium-low".into() => COUNTED,
        /// By season: the least temperature.
        min_temperature_c: Option<f64> [-60, 60] = None => WORKING,
        /// By load: the least mean mass of a wagon.
        min_wagon_mass_t: Option<f64> [5, 400] = None => WORKING,
        /// Judge the load of each cut, not of the whole train.
        by_cut: bool = false => WORKING,
    }

    /// What stops or delays the hump.
    struct Interruptions {
        /// Daily breaks. Work under way resumes when one ends.
        breaks: Vec<Break> = Vec::new() => UNPRICED,
        /// Each hump locomotive's servicing.
        servicing: Option<Servicing> = None => UNPRICED,
        /// Delays of the approach, by the share of trains.
        route_conflicts: Option<Delay> = None => UNPRICED,
        /// Random failures, during which the hump and its locomotives stand still.
        failures: Option<Failures> = None => UNPRICED,
        /// Delays of the humping, by the share of cuts.
        failed_uncouplings: Option<Delay> = None => UNPRICED,
    }
}

record! {
    /// A daily break.
    struct Break {
        /// Time of day, such as `"08:00"`.
        at: String,
        /// Its length.
        duration_min: f64 [0, 1380],
        /// Whom it stops: any of the `hump` with its locomotives, the `tail` locomotives, and the inspection `crews` of both parks. Left out: the hump.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        stops: Vec<Stopped>,
    }

    /// Servicing, for which a locomotive leaves between two trains.
    struct Servicing {
        /// How often it is due.
        every_h: f64 [1, 8760] => UNPRICED,
        /// How long the locomotive is away.
        duration_min: Amount [0, 1440] => UNPRICED,
    }

    /// A delay that strikes at random.
    struct Delay {
        /// The share that it strikes.
        share: f64 [0, 1] => UNPRICED,
        /// Its length.
        delay_min: Amount [0, 1440] => UNPRICED,
    }

    /// Random equipment failures.
    struct Failures {
        /// Mean time from a repair to the next failure, which is exponential.
        mean_between_h: f64 [0.1, 100_000] => UNPRICED,
        /// The repair.
        repair_min: Amount [0, 10_000] => UNPRICED,
    }
}

impl Break {
    pub fn is_for(&self, who: Stopped) -> bool {
        self.stops.contains(&who) || self.stops.is_empty() && who == Stopped::Hump
    }
}
