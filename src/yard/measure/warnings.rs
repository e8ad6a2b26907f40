//! What a reader must know before trusting a run's figures.

use super::flood::Limit;
use crate::language::Text;
use crate::stats::Metrics;
use crate::yard::Yard;

/// Above this load a resource needs relief.
pub const LOAD_LIMIT: f64 = 0.85;
const MOST_OFF_TIMETABLE: f64 = 0.05;
const LOADS: [&str; 6] =
    ["yard_load", "hump_load", "tail_load", "crew_load", "departure_crew_load", "departure_track_load"];

/// The largest load of any resource, with its name. `value` is NaN for one that was not measured.
pub fn highest_load(value: impl Fn(&str) -> f64) -> (&'static str, f64) {
    LOADS
        .into_iter()
        .map(|load| (load, value(load)))
        .fold((LOADS[0], 0.0), |most, own| if own.1 > most.1 { own } else { most })
}

impl Yard {
    /// `limited_by` is none where no experiment has named the limit.
    pub fn warnings(&self, metrics: &Metrics, overloaded: bool, limited_by: Option<Limit>) -> Vec<Text> {
        let (run, mut warnings) = (&self.keys.run, Vec::from_iter(overloaded.then(|| text!("warn-overloaded"))));
        let value = |name: &str| metrics.get(name).map_or(f64::NAN, |estimate| estimate.mean);
        for name in LOADS.into_iter().chain(["handbook_hump_load"]).filter(|name| value(name) > LOAD_LIMIT) {
            let load = (value(name), 2);
            warnings.push(match (name, limited_by) {
                ("yard_load", Some(limit)) => {
                    text!("warn-yard-load", load = load, limit = Text::choice("limit", limit))
                }
                ("handbook_hump_load", _) => text!("warn-handbook-load", load = load),
                _ => text!("warn-load", what = Text::term("metric", name), load = load),
            });
        }
        if value("off_timetable_share") > MOST_OFF_TIMETABLE {
            warnings.push(text!("warn-off-timetable", percent = (100.0 * value("off_timetable_share"), 0)));
        }
        if run.replications == 1 {
            warnings.push(text!("warn-one-replication"));
        }
        let dwell_h = value("yard_dwell_h");
        if dwell_h.is_nan() || value("outbound_wagons_per_train").is_nan() || value("hump_interval_min").is_nan() {
            warnings.push(text!("warn-nothing-measured"));
        } else if !overloaded && 24.0 * run.warm_up_days < 3.0 * dwell_h {
            warnings.push(text!("warn-short-warm-up", days = ((dwell_h / 8.0).ceil(), 0)));
        }
        warnings
    }
}
