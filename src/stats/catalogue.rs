//! Every metric: where it comes from, how it is shown, and which way is better.

/// The least that a job must model to have a metric.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scope {
    Yard,
    Track,
    Route,
    Check,
}

#[derive(Clone, Copy, Debug)]
pub struct Metric {
    pub name: &'static str,
    pub scope: Scope,
    pub decimals: usize,
    pub more_is_better: bool,
    /// It is a wait or a dwell, which in an overloaded yard only says how long the run was.
    pub grows_when_overloaded: bool,
}

const fn more(name: &'static str, scope: Scope, decimals: usize) -> Metric {
    Metric { name, scope, decimals, more_is_better: true, grows_when_overloaded: false }
}

const fn less(name: &'static str, scope: Scope, decimals: usize) -> Metric {
    Metric { more_is_better: false, ..more(name, scope, decimals) }
}

const fn wait(name: &'static str, decimals: usize) -> Metric {
    Metric { grows_when_overloaded: true, ..less(name, Scope::Yard, decimals) }
}

/// In the order of every table.
pub const METRICS: &[Metric] = &[
    less("hump_interval_min", Scope::Yard, 2),
    more("capacity_wagons_per_day", Scope::Yard, 0),
    more("handbook_capacity_wagons_per_day", Scope::Yard, 0),
    less("hump_load", Scope::Yard, 3),
    less("handbook_hump_load", Scope::Yard, 3),
    more("yard_capacity_wagons_per_day", Scope::Yard, 0),
    less("yard_load", Scope::Yard, 3),
    more("trains_per_day", Scope::Yard, 1),
    more("wagons_per_day", Scope::Yard, 0),
    wait("yard_dwell_h", 2),
    wait("station_dwell_h", 2),
    wait("local_dwell_h", 2),
    wait("transit_dwell_min", 1),
    less("off_timetable_share", Scope::Yard, 3),
    less("departure_track_load", Scope::Yard, 3),
    less("departure_crew_load", Scope::Yard, 3),
    less("departure_path_load", Scope::Yard, 3),
    wait("held_at_signal_min", 1),
    wait("wait_for_inspection_min", 1),
    wait("wait_for_locomotive_min", 1),
    wait("receiving_dwell_min", 1),
    less("accumulation_h", Scope::Yard, 2),
    wait("wait_for_forming_min", 1),
    less("hump_locomotive_utilisation", Scope::Yard, 3),
    less("tail_locomotive_utilisation", Scope::Yard, 3),
    less("tail_load", Scope::Yard, 3),
    less("crew_load", Scope::Yard, 3),
    less("locomotive_hours_per_day", Scope::Yard, 1),
    less("trimming_min_per_train", Scope::Yard, 2),
    less("sorting_min_per_train", Scope::Yard, 1),
    less("rehumped_share", Scope::Yard, 4),
    less("local_share", Scope::Yard, 4),
    less("humped_back_share", Scope::Yard, 4),
    less("misrouted_share", Scope::Yard, 4),
    more("outbound_wagons_per_train", Scope::Yard, 1),
    less("stock_wagons_per_destination", Scope::Yard, 1),
    less("accumulation_parameter", Scope::Yard, 2),
    more("safe_coupling_share", Scope::Track, 3),
    more("safe_share_of_couplings", Scope::Track, 3),
    less("window_share", Scope::Track, 3),
    less("coupling_speed_m_s", Scope::Track, 2),
    less("window_m_per_wagon", Scope::Track, 1),
    less("trimmings_per_1000_cuts", Scope::Track, 1),
    more("fill_share", Scope::Track, 3),
    less("damaged_per_1000", Scope::Track, 3),
    less("retarder_work_kj_per_wagon", Scope::Track, 0),
    less("booster_work_kj_per_wagon", Scope::Track, 0),
    less("holders_needed", Scope::Track, 0),
    more("humping_speed_m_s", Scope::Route, 2),
    less("catch_ups_per_1000_cuts", Scope::Route, 2),
    less("stalls_per_1000_cuts", Scope::Route, 2),
    less("excess_entries_per_1000_cuts", Scope::Route, 2),
    less("clearing_min_per_train", Scope::Route, 2),
    more("max_humping_speed_m_s", Scope::Check, 2),
    more("passed", Scope::Check, 0),
    more("reserve_margin_s", Scope::Check, 2),
    more("reach_margin_m", Scope::Check, 1),
    more("stop_margin_m", Scope::Check, 2),
    less("failed_separation_share", Scope::Check, 4),
    less("stopping_short_share", Scope::Check, 4),
];

pub fn metric(name: &str) -> Option<&'static Metric> {
    METRICS.iter().find(|metric| metric.name == name)
}

pub fn grows_when_overloaded(name: &str) -> bool {
    metric(name).is_some_and(|metric| metric.grows_when_overloaded)
}
