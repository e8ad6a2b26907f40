//! Rules that join a scenario's keys: what contradicts, and what is left with no effect.

use crate::error::{Fault, Warning};
use crate::filling::{Assignment, ReleaseControl};
use crate::input::Review;
use crate::rolling::{DeviceKind, Line, MAX_DEVICES_PER_M, MAX_EQUIPMENT, Mix, Zone};
use crate::yard::Yard;
use crate::yard::clock::{DAY, ticks};
use crate::yard::keys::{
    ApproachNorm, ArrivalPattern, CalibrationVerdict, Dispatch, NoHumpMethod, ParkLayout, Priority, Rolling,
    ScenarioKeys, TrimmingPolicy,
};
use crate::yard::traffic::rhythm::Rhythm;

pub const MAX_DAYS: f64 = 36_525.0;
const RULES_SPEED_M_S: f64 = 1.9;

pub fn check(keys: &ScenarioKeys, review: &mut Review, whole_yard: bool) {
    let is_poor_fit = keys.calibration_verdict == Some(CalibrationVerdict::PoorFit);
    review.pass_on(&Vec::from_iter(is_poor_fit.then_some(Warning::PoorFit)));
    check_track(keys, review);
    track_keys_without_effect(keys, review);
    if !whole_yard {
        return;
    }
    let hump = &keys.hump;
    let policy_fits = keys.has_physics() || keys.trimming_policy() == TrimmingPolicy::EveryNTrains;
    review.require(policy_fits, "hump.trimming.policy", || Fault::TrimmingNeedsPhysics);
    review
        .require(hump.descent_tracks <= keys.sorting_park.tracks, "hump.descent_tracks", || Fault::ParallelNeedsTracks);
    review.require(
        hump.descent_tracks == 1 || keys.sorting_park.assignment == Assignment::Fixed,
        "hump.descent_tracks",
        || Fault::ParallelNeedsFixedTracks,
    );
    review.require(
        keys.traffic.consists.is_none() || keys.arrivals() == ArrivalPattern::Timetable,
        "traffic.consists",
        || Fault::ListsNeedTimetable,
    );
    for (weights, count, path) in
        [(&keys.traffic.by_hour, 24, "traffic.by_hour"), (&keys.traffic.by_weekday, 7, "traffic.by_weekday")]
    {
        let is_sound = weights.len() == count && weights.iter().any(|weight| *weight >= 1e-6);
        review.require(weights.is_empty() || is_sound, path, || Fault::WrongWeights { count });
    }
    if let Some(variable) = &hump.variable_speed {
        review.require(variable.min_m_s <= variable.max_m_s, "hump.variable_speed.min_m_s", || Fault::AboveKey {
            key: "max_m_s".into(),
        });
    }
    if let Some(low) = &hump.low_descent {
        review.require(low.min_temperature_c.or(low.min_wagon_mass_t).is_some(), "hump.low_descent", || {
            Fault::ConditionMissing
        });
    }
    let speed_m_s = hump
        .variable_speed
        .as_ref()
        .filter(|_| keys.rolling == Rolling::WholeRoute)
        .map_or(hump.humping_speed_m_s, |variable| variable.max_m_s);
    if speed_m_s > RULES_SPEED_M_S {
        review.warnings.push(Warning::FastHumping);
    }
    if hump.descent_tracks > hump.locomotives.min(hump.push_tracks) {
        review.warnings.push(Warning::NotParallel);
    }
    yard_keys_without_effect(keys, review);
}

/// What needs the timetable and the mix: the days that are measured, and the trains' length.
pub fn check_traffic(yard: &Yard, review: &mut Review) {
    let (keys, days) = (&yard.keys, yard.days());
    review.require(days + keys.run.warm_up_days <= MAX_DAYS, "run.days", || Fault::RunTooLong);
    review.require(keys.departure_park.is_some() || yard.transit_trains_per_day() == 0.0, "traffic.transit", || {
        Fault::TransitNeedsDeparturePark
    });
    let trains = yard.trains_per_day();
    review.require(keys.traffic.scale == 1.0 || (0.01..=5000.0).contains(&trains), "traffic.scale", || {
        Fault::ScaledTrafficOutOfRange { trains: format!("{trains:.3}") }
    });
    let services = || yard.layout.services.iter().filter(|service| service.trips.is_none());
    review.without_effect(
        keys.forming.dispatch == Dispatch::FullTrain && services().all(|own| !own.by_clock),
        "forming.dispatch",
        &["forming.min_wagons"],
    );
    review.without_effect(
        services().all(|own| own.by_clock),
        "forming.trains",
        &["forming.dispatch", "forming.dispatcher"],
    );
    review.without_effect(yard.spare_tracks().next().is_none(), "sorting_park.tracks", &["hump.rehumping.overflow"]);
    review.without_effect(!yard.has_own_paths(), "forming.trains", &["forming.path_reserve_min"]);
    review.without_effect(
        yard.transit_trains_per_day() == 0.0,
        "traffic.transit.trains_per_day",
        &["traffic.transit.service_min"],
    );
    for index in 0..yard.layout.directions.len().saturating_sub(1) {
        let (line, has_no_transit) =
            (format!("departure_park.directions.{index}"), yard.transit_trains_per_day() == 0.0);
        section(review, &line, has_no_transit, "traffic.transit.trains_per_day", &["transit_share"]);
    }
    if let [own, _, ..] = &yard.layout.directions[..] {
        let transit_share = if yard.transit_trains_per_day() > 0.0 { own.transit_share } else { 0.0 };
        review.warnings.extend(
            (transit_share > 0.0).then(|| Warning::TransitInNoDirection { percent: (100.0 * transit_share, 0).into() }),
        );
        let is_unused = transit_share == 0.0 && yard.layout.services_to(0).next().is_none();
        review.without_effect(is_unused, "departure_park.directions", &["departure_park.paths"]);
    }
    if let Some(timetable) = &yard.timetable {
        let period = (timetable.period / DAY) as usize;
        let [before, until] =
            [0.0, days].map(|days| timetable.trains_before(ticks(1440.0 * (keys.run.warm_up_days + days))));
        let (measured, whole) = ((until - before) as f64 / days, timetable.trains_per_day());
        if days < period as f64 || (measured / whole - 1.0).abs() > 0.02 {
            review.warnings.push(Warning::TimetablePart {
                days: period.into(),
                measured: (measured, 1).into(),
                whole: (whole, 1).into(),
            });
        } else if period > 1 && days > period as f64 {
            review.warnings.push(Warning::TimetableRepeats { days: period.into() });
        }
    }
    if let Some(rhythm) = Rhythm::of(&keys.traffic).filter(|_| yard.timetable.is_none()) {
        let [from, until] = [0.0, days].map(|days| rhythm.shown_min(1440.0 * (keys.run.warm_up_days + days)));
        let measured = trains * (until - from) / (1440.0 * days);
        if (measured / trains - 1.0).abs() > 0.02 {
            review.warnings.push(Warning::RhythmPart { measured: (measured, 1).into(), whole: (trains, 1).into() });
        }
    }
    let (train_m, track_m) = (yard.longest_train_m(), keys.receiving_park.length_m);
    if train_m > track_m {
        review.warnings.push(Warning::TrainTooLong {
            wagons: (yard.longest_train_wagons(), 0).into(),
            train: (train_m, 0).into(),
            track: (track_m, 0).into(),
        });
    }
}

pub fn check_zone(zone: &Zone, path: &str, end_m: f64, review: &mut Review) {
    review.require(
        f64::from(zone.count) <= (MAX_DEVICES_PER_M * zone.length_m).ceil(),
        &format!("{path}.count"),
        || Fault::DevicesTooDense,
    );
    review.require(zone.at_m + zone.length_m <= end_m + 1e-6, path, || Fault::ZonePastTrackEnd { end_m });
}

fn check_track(keys: &ScenarioKeys, review: &mut Review) {
    let park = &keys.sorting_park;
    if park.profile.is_empty() {
        let fits = park.first_section_m <= park.before_end_rise_m()
            || review.tree.at("sorting_park.first_section_m").is_none();
        review.require(fits, "sorting_park.first_section_m", || Fault::GradientTooLong {
            most_m: park.before_end_rise_m(),
        });
    } else {
        let length_m: f64 = park.profile.iter().map(|element| element.length_m).sum();
        review.require((length_m - park.length_m).abs() < 0.5, "sorting_park.profile", || {
            Fault::ProfileLengthDiffers { sum_m: length_m, length_m: park.length_m }
        });
    }
    if park.profile.len().max(park.point_retarders.zones.len()) > 500 {
        return review.error("sorting_park", Fault::TooManyTrackElements);
    }
    for (index, zone) in park.point_retarders.zones.iter().enumerate() {
        check_zone(zone, &format!("sorting_park.point_retarders.zones.{index}"), park.length_m, review);
    }
    let zones = park.zones();
    let density_at = |at_m: f64| {
        zones
            .iter()
            .filter(|zone| (zone.at_m..zone.at_m + zone.length_m).contains(&at_m))
            .map(|zone| f64::from(zone.count - 1) / zone.length_m)
            .sum::<f64>()
    };
    const ZONES: &str = "sorting_park.point_retarders.zones";
    review.require(
        !review.is_clean() || zones.iter().all(|zone| density_at(zone.at_m) <= MAX_DEVICES_PER_M),
        ZONES,
        || Fault::ZonesTooDense,
    );
    review.require(Line::settings_in(&zones) <= MAX_EQUIPMENT, ZONES, || Fault::TooManyDeviceKinds {
        most: MAX_EQUIPMENT,
    });
    let release = &park.park_retarder;
    review.require(
        release.min_exit_speed_m_s <= release.max_exit_speed_m_s,
        "sorting_park.park_retarder.min_exit_speed_m_s",
        || Fault::AboveKey { key: "max_exit_speed_m_s".into() },
    );
    review.require(
        park.second_position.as_ref().is_none_or(|second| second.at_m < park.length_m),
        "sorting_park.second_position.at_m",
        || Fault::BeyondTrackEnd,
    );
}

pub fn check_lengths(keys: &ScenarioKeys, mix: &Mix, review: &mut Review, whole_yard: bool) {
    const PATH: &str = "sorting_park.length_m";
    let (forming, track_m, wagon_m) = (&keys.forming, keys.sorting_park.length_m, mix.mean_wagon_length_m());
    let by_count = forming.wagon_limit().map(|wagons| wagons.usual_most() * wagon_m);
    let by_mass = forming.train_mass_t.map(|mass_t| mass_t / mix.mean_wagon_mass_t() * wagon_m);
    let train_m = [by_count, by_mass, forming.train_length_m].into_iter().flatten().fold(f64::INFINITY, f64::min);
    // A train that is gathered from several tracks, or may leave before it is full, need not fit one.
    let is_one_track = !whole_yard
        || forming.trains.is_empty()
            && forming.dispatch == Dispatch::FullTrain
            && keys.sorting_park.assignment == Assignment::Fixed;
    if let Some(wagons) = keys.sorting_park.wagons_per_track.filter(|_| whole_yard).map(f64::from) {
        const COUNT: &str = "sorting_park.wagons_per_track";
        review.require(!is_one_track || train_m / wagon_m <= wagons + 1e-6, COUNT, || Fault::TrackHoldsNoTrain {
            wagons: format!("{:.0}", train_m / wagon_m),
        });
        let needed_m = wagons * mix.longest_wagon_m();
        return review.require(!keys.has_physics() || needed_m <= track_m, COUNT, || Fault::TrackShorterThanWagons {
            needed_m: format!("{needed_m:.0}"),
            track_m,
        });
    }
    review.require(!is_one_track || train_m <= track_m, PATH, || Fault::TrackShorterThanTrain {
        track_m,
        train_m: format!("{train_m:.0}"),
    });
    review.require(mix.longest_wagon_m() <= track_m, PATH, || Fault::TrackShorterThanWagon { track_m });
    if let (Err(fault), false) = (keys.check_cut_fits(mix), whole_yard) {
        review.error(PATH, fault);
    }
}

impl ScenarioKeys {
    /// A track filled on its own must hold any cut, since there is no yard to divide one.
    pub fn check_cut_fits(&self, mix: &Mix) -> Result<(), Fault> {
        let (track_m, longest_m) =
            (self.sorting_park.length_m, mix.longest_wagon_m() * mix.keys.cut_wagons.len() as f64);
        if longest_m <= track_m {
            Ok(())
        } else {
            Err(Fault::TrackShorterThanCut { track_m, cut_m: format!("{longest_m:.0}") })
        }
    }
}

/// Calls `without_effect` for keys of one section.
fn section(review: &mut Review, prefix: &str, applies: bool, cause: &str, keys: &[&str]) {
    if applies {
        let paths: Vec<String> = keys.iter().map(|key| format!("{prefix}.{key}")).collect();
        review.without_effect(true, cause, &paths.iter().map(String::as_str).collect::<Vec<_>>());
    }
}

fn track_keys_without_effect(keys: &ScenarioKeys, review: &mut Review) {
    let (park, climate) = (&keys.sorting_park, keys.weather.climate.is_some());
    if !keys.has_physics() {
        let physics = [
            "first_section_m",
            "gradient_permille",
            "profile",
            "push_through",
            "integrator",
            "park_retarder",
            "second_position",
            "skates",
            "point_retarders",
        ];
        section(review, "sorting_park", true, "rolling", &physics);
        return review.without_effect(true, "rolling", &["weather", "damage"]);
    }
    section(
        review,
        "weather",
        climate,
        "weather.climate",
        &["temperature_c", "wind_m_s", "wind_sd_m_s", "wind_angle_deg"],
    );
    section(review, "weather", !climate, "weather.climate", &["months", "bearing_deg"]);
    section(
        review,
        "sorting_park",
        !park.profile.is_empty(),
        "sorting_park.profile",
        &["first_section_m", "gradient_permille"],
    );
    let (prefix, control) = ("sorting_park.park_retarder", "sorting_park.park_retarder.control");
    let fixed = park.park_retarder.control == ReleaseControl::Fixed;
    section(review, prefix, !fixed, control, &["exit_speed_m_s"]);
    let aiming = [
        "aim_speed_m_s",
        "rollability_sd_n_kn",
        "free_length_sd_m",
        "wind_sd_m_s",
        "reach_m",
        "min_exit_speed_m_s",
        "max_exit_speed_m_s",
    ];
    section(review, prefix, fixed && park.second_position.is_none(), control, &aiming);
    let only_holders = park.point_retarders.kind == DeviceKind::Holder && park.point_retarders.zones.is_empty();
    section(
        review,
        "sorting_park.point_retarders",
        only_holders,
        "sorting_park.point_retarders.kind",
        &["control_speed_m_s"],
    );
}

fn yard_keys_without_effect(keys: &ScenarioKeys, review: &mut Review) {
    let (hump, arrivals, whole_route) = (&keys.hump, keys.arrivals(), keys.rolling == Rolling::WholeRoute);
    let (timetabled, in_line) = (arrivals == ArrivalPattern::Timetable, hump.layout == ParkLayout::InLine);
    let (every_n, own_locomotive) =
        (keys.trimming_policy() == TrimmingPolicy::EveryNTrains, hump.no_hump.method == NoHumpMethod::HumpLocomotive);
    let half_trips = keys.forming.transfer_min.is_none()
        || hump.approach_min.is_none() && hump.approach_norm == ApproachNorm::HalfTrips;
    let handbook = &keys.handbook;
    let rules: &[(&str, bool, &str, &[&str])] = &[
        ("traffic", timetabled, "traffic.timetable", &["trains_per_day", "by_hour", "by_weekday"]),
        ("traffic", !timetabled, "traffic.arrivals", &["timetable", "lateness_min"]),
        ("traffic", arrivals != ArrivalPattern::Erlang, "traffic.arrivals", &["arrival_cv"]),
        (
            "receiving_park",
            keys.receiving_park.inspection_min.is_some(),
            "receiving_park.inspection_min",
            &["inspection_per_wagon_min"],
        ),
        ("hump", hump.approach_min.is_some(), "hump.approach_min", &["approach_norm", "approach_km_h", "throat_m"]),
        ("hump", !in_line, "hump.layout", &["throat_m"]),
        ("hump", hump.priority != Priority::LeastDwell, "hump.priority", &["least_dwell"]),
        ("forming", keys.forming.dispatch != Dispatch::WhenReady, "forming.dispatch", &["dispatcher"]),
        ("hump", hump.push_min.is_some(), "hump.push_min", &["push_km_h"]),
        ("hump", hump.push_min.is_some() && hump.approach_min.is_some(), "hump.push_min", &["push_m"]),
        ("hump", in_line, "hump.layout", &["pull_out_min", "lead_m", "pull_out_km_h"]),
        ("hump", hump.descent_tracks == 1, "hump.descent_tracks", &["max_cross_share"]),
        ("hump", hump.humping_min.is_some() && !whole_route, "hump.humping_min", &["humping_speed_m_s"]),
        ("hump", whole_route, "rolling", &["humping_min", "humping_per_wagon_min"]),
        ("hump", hump.humping_min.is_some(), "hump.humping_min", &["humping_per_wagon_min"]),
        (
            "hump",
            hump.humping_per_wagon_min.is_some() && !whole_route,
            "hump.humping_per_wagon_min",
            &["humping_speed_m_s"],
        ),
        ("traffic", keys.traffic.consists.is_none(), "traffic.consists", &["formation_plan", "no_hump_marks"]),
        (
            "sorting_park",
            keys.sorting_park.wagons_per_track.is_some() && !keys.has_physics(),
            "sorting_park.wagons_per_track",
            &["length_m"],
        ),
        ("hump", !whole_route, "rolling", &["design", "control", "clearing_min", "variable_speed", "low_descent"]),
        ("hump.no_hump", own_locomotive, "hump.no_hump.method", &["hump_min", "tail_min"]),
        ("hump.no_hump", !own_locomotive, "hump.no_hump.method", &["extra_min"]),
        ("hump.trimming", !every_n, "hump.trimming.policy", &["trains", "min_free_m"]),
        ("hump.trimming", keys.has_physics(), "rolling", &["per_train_min"]),
        ("hump.trimming", !keys.has_physics(), "rolling", &["min_free_m", "entry_min", "push_km_h", "return_km_h"]),
        ("forming", keys.forming.forming_min.is_some(), "forming.forming_min", &["base_min", "per_wagon_min"]),
        ("forming", keys.forming.transfer_min.is_some(), "forming.transfer_min", &["transfer_m"]),
        (
            "forming",
            keys.forming.transfer_min.is_some() && keys.sorting_park.point_retarders.pull_out.is_none(),
            "forming.transfer_min",
            &["transfer_km_h"],
        ),
        ("forming", keys.forming.transfer_min.is_none(), "forming.transfer_min", &["transfer_train_share"]),
        ("forming", keys.departure_park.is_none(), "departure_park", &["transfer_train_share", "dispatcher.queue_min"]),
        ("forming", !whole_route, "rolling", &["misrouted_cut_min"]),
        ("handbook", handbook.fixed_min.is_some(), "handbook.fixed_min", &["bundles"]),
        ("handbook", handbook.failure_factor.is_some(), "handbook.failure_factor", &["automated"]),
        (
            "handbook",
            handbook.failure_factor.and(handbook.fixed_min).is_some(),
            "handbook.failure_factor",
            &["retarders"],
        ),
        ("half_trip", !half_trips, "forming.transfer_min", &["alpha_s", "beta_s", "reversal_min"]),
    ];
    for &(prefix, applies, cause, keys) in rules {
        section(review, prefix, applies, cause, keys);
    }
}
