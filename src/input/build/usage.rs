//! What a report's list of inputs leaves out or adds, beyond the keys that draw a warning of no effect.

use crate::design::Brief;
use crate::input::Review;
use crate::rolling::case::{BrakingChoice, CaseModel, HumpClass, Method};
use crate::yard::Yard;
use crate::yard::keys::{ApproachNorm, ArrivalPattern, Destinations, ParkLayout, Rolling};

pub fn of_scenario(yard: &Yard, review: &mut Review) {
    idle_in_scenario(yard, review);
    let (keys, timetable) = (&yard.keys, yard.timetable.as_deref());
    let to_three_places = |value: f64| (1000.0 * value).round() / 1000.0;
    review.derive(keys.run.days.is_none(), "run.days", yard.days());
    review.derive(keys.traffic.arrivals.is_none(), "traffic.arrivals", keys.arrivals());
    review.derive(timetable.is_some(), "traffic.trains_per_day", to_three_places(yard.unscaled_trains_per_day()));
    let has_lengths = timetable.is_some_and(|timetable| timetable.trains.iter().all(|train| train.wagons.is_some()));
    review.derive(has_lengths, "traffic.wagons_per_train", to_three_places(yard.wagons_per_train()));
    let is_counted = matches!(keys.traffic.destinations, Destinations::Count(_));
    let has_destinations = timetable.is_some_and(|timetable| !timetable.destinations.is_empty());
    review.derive(is_counted && has_destinations, "traffic.destinations", yard.layout.destinations.len());
    let hump = &keys.hump;
    review.derive(
        hump.approach_min.is_none() && hump.approach_km_h.is_none(),
        "hump.approach_km_h",
        keys.approach_km_h(),
    );
    review.derive(hump.trimming.policy.is_none(), "hump.trimming.policy", keys.trimming_policy());
    review.derive(hump.design.is_none() && yard.hump_design.is_some(), "hump.design", &yard.hump_design);
    let usual_train = keys.forming.wagon_limit().filter(|_| keys.forming.wagons_per_train.is_none());
    review.derive(usual_train.is_some() && !has_only_own_sizes(yard), "forming.wagons_per_train", usual_train);
    let (needs_fixed, needs_failures) = (keys.handbook.fixed_min.is_none(), keys.handbook.failure_factor.is_none());
    derive_if_left_out(review, "handbook.bundles", needs_fixed.then(|| yard.bundles()));
    derive_if_left_out(review, "handbook.retarders", (needs_fixed || needs_failures).then(|| yard.retarder_family()));
    let has_listed_transit = timetable.is_some_and(|timetable| !timetable.transit.is_empty());
    review.derive(has_listed_transit, "traffic.transit.trains_per_day", to_three_places(yard.transit_trains_per_day()));
    let from_several = yard.layout.services.iter().filter(|service| service.tracks.len() != 1);
    let extra_track_min = from_several.map(|service| service.extra_track_min).reduce(f64::max);
    derive_if_left_out(review, "forming.extra_track_min", extra_track_min);
}

fn has_only_own_sizes(yard: &Yard) -> bool {
    yard.layout.services.iter().all(|service| service.is_listed)
        && yard.keys.forming.trains.iter().all(|train| train.wagons_per_train.is_some())
}

fn idle_in_scenario(yard: &Yard, review: &mut Review) {
    let (keys, hump, park) = (&yard.keys, &yard.keys.hump, &yard.keys.sorting_park);
    let mut trains = yard.timetable.iter().flat_map(|timetable| &timetable.trains);
    let marks_none = yard.timetable.is_some() && trains.clone().all(|train| train.no_hump == Some(false));
    let has_no_hump =
        trains.any(|train| train.no_hump == Some(true)) || keys.traffic.no_hump_train_share > 0.0 && !marks_none;
    let has_marks =
        yard.timetable.iter().flat_map(|timetable| &timetable.trains).any(|train| train.no_hump == Some(true));
    let is_pulled_out = hump.layout == ParkLayout::SideBySide && hump.pull_out_min.is_none();
    let by_half_trips = hump.approach_min.is_none() && hump.approach_norm == ApproachNorm::HalfTrips;
    let by_formula = hump.approach_min.is_none() && !by_half_trips;
    let humps_again = yard.spare_tracks().next().is_some()
        || yard.is_flexible()
        || hump.descent_tracks > 1
        || keys.rolling == Rolling::WholeRoute;
    let has_devices = !park.zones().is_empty();
    let has_wind = keys.weather.wind_m_s != 0.0 || keys.weather.wind_sd_m_s != 0.0;
    let rules: &[(bool, &str, &[&str])] = &[
        (keys.traffic.scale == 1.0, "traffic.scale", &["traffic.scale"]),
        (yard.transit_trains_per_day() == 0.0, "traffic", &["traffic.transit"]),
        (keys.arrivals() != ArrivalPattern::Timetable, "traffic.arrivals", &["traffic.consists"]),
        (!has_no_hump, "traffic", &["hump.no_hump"]),
        (!has_marks && yard.local_work.is_none(), "traffic.timetable", &["hump.no_hump.further_cut_share"]),
        (!by_formula && !is_pulled_out && hump.push_min.is_some(), "hump", &["hump.route_setting_min"]),
        (hump.pull_out_min.is_some(), "hump.pull_out_min", &["hump.pull_out_km_h"]),
        (!is_pulled_out && hump.approach_min.is_some(), "hump", &["hump.lead_m"]),
        (!by_half_trips, "hump.approach_norm", &["half_trip.reversal_min"]),
        (!humps_again, "sorting_park", &["hump.rehumping"]),
        (has_only_own_sizes(yard), "forming.trains", &["forming.wagons_per_train"]),
        (!has_wind, "weather", &["weather.wind_angle_deg"]),
        (!has_devices, "sorting_park.point_retarders", &["sorting_park.point_retarders"]),
    ];
    rules.iter().for_each(|(applies, cause, paths)| review.idle(*applies, cause, paths));
}

pub fn of_case(case: &CaseModel, review: &mut Review) {
    let check = &case.keys.check;
    let summer_angle_deg = case.keys.summer.map(|summer| summer.wind_angle_deg);
    derive_if_left_out(review, "summer.wind_angle_deg", summer_angle_deg);
    let runners = Vec::from_iter(case.runners.iter().map(|runner| &runner.entry.runner));
    review.derive(case.keys.runners.is_empty(), "runners", runners);
    review.derive(case.keys.track.is_none() && case.routes.len() > 1, "track", case.chosen() + 1);
    let (is_table, has_random_cuts) = (!case.table.is_empty(), check.random_cuts > 0 && case.table.is_empty());
    let has_control = has_random_cuts || check.braking == BrakingChoice::Automatic;
    let rules: &[(bool, &str, &[&str])] = &[
        (case.keys.method != Method::Tabular, "method", &["tabular_form"]),
        (case.surveys.is_empty(), "route", &["check.settlement_m"]),
        (case.routes.len() == 1, "tracks", &["check.level_difference_m"]),
        (!has_random_cuts, "check.random_cuts", &["check.mix", "check.seed"]),
        (is_table, "route.table", &["check.random_cuts", "route.snow_from_m"]),
        (!has_control, "check", &["check.control"]),
    ];
    rules.iter().for_each(|(applies, cause, paths)| review.idle(*applies, cause, paths));
}

/// For a key whose declared default is not what stands in for it.
fn derive_if_left_out(review: &mut Review, path: &'static str, value: Option<impl serde::Serialize>) {
    let is_left_out = review.tree.at(path).is_none();
    review.derive(is_left_out && value.is_some(), path, value);
}

pub fn of_brief(brief: &Brief, review: &mut Review) {
    let (keys, has_plan) = (&brief.keys, brief.standing.is_some());
    let is_summer_in_part = review.tree.at("summer").is_some();
    for (path, value) in [
        ("winter.mean_temperature_c", keys.winter.mean_temperature_c),
        ("winter.min_temperature_c", keys.winter.min_temperature_c),
        ("winter.wind_m_s", keys.winter.wind_m_s),
        ("winter.wind_angle_deg", keys.winter.wind_angle_deg),
        ("sorting_tracks", keys.sorting_tracks as f64),
    ] {
        derive_if_left_out(review, path, has_plan.then_some(value));
    }
    for (path, value) in [
        ("summer.temperature_c", keys.summer.temperature_c),
        ("summer.wind_m_s", keys.summer.wind_m_s),
        ("summer.wind_angle_deg", keys.summer.wind_angle_deg),
    ] {
        derive_if_left_out(review, path, (has_plan || is_summer_in_part).then_some(value));
    }
    derive_if_left_out(review, "class", Some(keys.class()));
    derive_if_left_out(review, "bundles", (!has_plan).then(|| keys.bundle_count()));
    derive_if_left_out(review, "heights.mass_t", Some(brief.wagon.mass_t));
    let rules: &[(bool, &str, &[&str])] = &[
        (brief.yard.is_none(), "plan", &["wagons_per_day", "growth_per_year", "yard"]),
        (keys.retarders.first.as_deref() == Some("none"), "retarders.first", &["descent"]),
        (has_plan, "plan", &["first_position", "heavy_rail"]),
        (keys.class() != HumpClass::Small, "class", &["empty_share"]),
        (keys.heights.losses.is_some(), "heights.losses", &["heights.wind_sd_m_s", "heights.curve_loss_cv"]),
    ];
    rules.iter().for_each(|(applies, cause, paths)| review.idle(*applies, cause, paths));
}
