//! A brief that names a hump that stands: what the hump fills in, and what the brief asks to change.

use std::sync::Arc;

use crate::design::{Brief, BriefKeys, DescentKind, Standing};
use crate::error::Fault;
use crate::input::{Kind, Location, Review};
use crate::rolling::case::{CaseModel, CaseRunner, HumpClass};
use crate::rolling::route::{BeamKeys, Route, SKATES};

/// The highest class that anything stated calls for. The tracks behind a single route are only a guess, and call for none.
fn class_of(keys: &BriefKeys, case: &CaseModel, review: &Review) -> HumpClass {
    let has = |key: &str| review.tree.at(key).is_some();
    let has_known_tracks = case.routes.len() > 1 || case.keys.check.sorting_tracks.is_some();
    let counts_tracks = has("sorting_tracks") || case.keys.class.is_none() && has_known_tracks;
    let stated = BriefKeys {
        wagons_per_day: if has("wagons_per_day") { keys.wagons_per_day } else { 1.0 },
        sorting_tracks: if counts_tracks { keys.sorting_tracks } else { 4 },
        ..keys.clone()
    };
    let has_two_positions = case.route().descent_beams().len() > 1;
    let by_plan = if has_two_positions && !counts_tracks { HumpClass::Medium } else { HumpClass::Small };
    stated.class().max(case.keys.class.unwrap_or(by_plan))
}

fn adopt_weather(keys: &mut BriefKeys, case: &CaseModel, review: &Review) {
    let (weather, lacks) = (case.keys.weather, |key: &str| review.tree.at(key).is_none());
    if !case.left_out.temperature && lacks("winter.mean_temperature_c") && lacks("winter.min_temperature_c") {
        (keys.winter.mean_temperature_c, keys.winter.min_temperature_c) =
            (weather.temperature_c, weather.temperature_c);
    }
    let mut from_case = Vec::new();
    if !case.left_out.wind {
        from_case.push(("winter.wind_m_s", &mut keys.winter.wind_m_s, weather.wind_m_s));
        from_case.push(("winter.wind_angle_deg", &mut keys.winter.wind_angle_deg, weather.wind_angle_deg));
    }
    if let Some(summer) = case.keys.summer {
        from_case.push(("summer.temperature_c", &mut keys.summer.temperature_c, summer.temperature_c));
        from_case.push(("summer.wind_m_s", &mut keys.summer.wind_m_s, summer.wind_m_s));
        from_case.push(("summer.wind_angle_deg", &mut keys.summer.wind_angle_deg, summer.wind_angle_deg));
    }
    for (_, value, stated) in from_case.into_iter().filter(|(key, ..)| lacks(key)) {
        *value = stated;
    }
}

/// A hump keeps its kind of braking unless the brief names another.
fn adopt_braking(keys: &mut BriefKeys, route: &Route, review: &Review) {
    let (beams, is_small) = (route.descent_beams(), keys.class() == HumpClass::Small);
    if beams.is_empty() && review.tree.at("descent").is_none() && (route.has_descent_braking() || !is_small) {
        keys.descent = DescentKind::PointRetarders;
    }
    if !is_small {
        return;
    }
    if !route.has_descent_braking() && keys.descent == DescentKind::BeamRetarders {
        keys.retarders.first.get_or_insert("none".into());
    }
    let choice = &mut keys.retarders;
    for (named, beam) in
        [(&mut choice.first, beams.first()), (&mut choice.second, beams.get(1)), (&mut choice.park, route.park())]
    {
        if beam.is_some_and(BeamKeys::is_skates) {
            named.get_or_insert(SKATES.into());
        }
    }
}

/// Lets a hump that stands fill in what the brief leaves out, and checks that it has what a redesign needs.
pub fn adopt_plan(keys: &mut BriefKeys, case: &CaseModel, review: &mut Review) {
    if review.tree.at("sorting_tracks").is_none() {
        keys.sorting_tracks = case.track_count().clamp(4, 64);
    }
    keys.class = keys.class.or(Some(class_of(keys, case, review)));
    adopt_weather(keys, case, review);
    adopt_braking(keys, case.route(), review);

    let positions = case.route().descent_beams().len();
    let needs_places = keys.descent == DescentKind::BeamRetarders && keys.retarders.first.as_deref() != Some("none");
    let alike = |holds: &dyn Fn(&Route) -> bool| case.all_routes().all(|own| holds(own.1));
    let rules = [
        (case.table.is_empty() || !case.route().keys.beam_retarders.is_empty(), Fault::PlanIsATable),
        (alike(&|own| !own.sections.is_empty()), Fault::PlanWithoutSections),
        (alike(&|own| own.park().is_some() || own.keys.design_point_m.is_some()), Fault::PlanWithoutDesignPoint),
        (positions <= 2 && alike(&|own| own.descent_beams().len() == positions), Fault::PlanPositionsDiffer),
        (positions > 0 || !needs_places, Fault::PlanWithoutPositions),
        (keys.combined.is_none(), Fault::CombinedWithPlan),
    ];
    rules.into_iter().for_each(|(holds, fault)| review.require(holds, "plan", || fault));
    review.without_effect(
        true,
        "plan",
        &["bundles", "first_position", "heavy_rail", "descent_tracks", "bypass_tracks"],
    );
}

/// Whether a runner can be written into another file, in which no path of this one would be found.
fn is_from_catalogue(runner: &CaseRunner, review: &Review) -> bool {
    let is_built_in =
        |kind: Kind, name: &String| matches!(review.files.locate(Some(kind), name, None), Ok(Location::Builtin(_)));
    let entry = &runner.entry;
    entry.followed_by.iter().chain([&entry.runner]).all(|name| is_built_in(Kind::Runner, name))
        && entry.wagon.iter().all(|name| is_built_in(Kind::Wagon, name))
}

pub fn standing(brief: &Brief, case: &CaseModel, review: &Review) -> Standing {
    let case = Arc::new(case.in_weather(brief.keys.design_winter()));
    let (route, has) = (case.route(), |key: &str| review.tree.at(key).is_some());
    let mut laid_out = Standing::lay_out(&case);
    if has("sorting_tracks") && case.routes.len() == 1 {
        laid_out.keys.check.sorting_tracks = Some(brief.keys.sorting_tracks);
    }
    let positions = [
        ("retarders.first", brief.descent_types.first(), route.descent_beams().first()),
        ("retarders.second", brief.descent_types.get(1), route.descent_beams().get(1)),
        ("retarders.park", Some(&brief.park_types), route.park()),
    ];
    let named = Vec::from_iter(positions.into_iter().filter(|(key, ..)| has(key)));
    let has_other_type = named.iter().any(|(_, types, beam)| match (types.and_then(|types| types.first()), beam) {
        (Some(named), Some(beam)) => !beam.has_figures_of(&named.kind),
        (named, beam) => named.is_some() != beam.is_some(),
    });
    let has_other_descent = brief.descent_types.len() != route.descent_beams().len()
        || has("descent") && brief.has_descent_braking() != route.has_descent_braking();
    let has_other_control_speed = has("control_speed_m_s")
        && brief.is_special()
        && route
            .keys
            .point_retarders
            .first()
            .is_some_and(|zone| zone.control_speed_m_s != brief.keys.control_speed_m_s);
    let has_other_height =
        brief.keys.height_m.is_some_and(|height_m| (height_m - laid_out.route().height_m()).abs() > 0.01);
    let has_other_approach =
        has("approach") && route.keys.crest.is_none_or(|crest| crest.approach_permille != brief.rise_permille());
    let has_own_pair =
        case.keys.runners.len() > 1 && case.runners.iter().all(|runner| is_from_catalogue(runner, review));
    let is_same_class = case.keys.class.is_none_or(|class| class == brief.keys.class());
    Standing {
        keeps_runners: has_own_pair && is_same_class && !has("empty_share"),
        is_class_stated: ["class", "wagons_per_day", "sorting_tracks"].into_iter().any(has),
        names_types: !named.is_empty(),
        asks_for_change: has_other_type
            || has_other_descent
            || has_other_control_speed
            || has_other_height
            || has_other_approach,
        snow_n_kn: Standing::mean_snow_n_kn(&case.table, laid_out.route()),
        stated: case,
        laid_out,
    }
}
