//! A case's keys to routes and runners that can roll.

use std::sync::Arc;

use super::scenario_rules::check_zone;
use crate::error::{Fault, InputError, Warning, suggest};
use crate::input::{Checked, Files, Kind, Location, Review};
use crate::rolling::case::{CaseKeys, CaseModel, CaseRunner, HumpClass, LeftOut, Method, RunnerEntry};
use crate::rolling::route::{PlanElement, Route, RouteKeys, SectionKind};
use crate::rolling::sections::places_in_tree;
use crate::rolling::tabular::{Row, TabularForm};
use crate::rolling::{Cut, DeviceKind, Element, Line, MAX_EQUIPMENT, Weather};

const MAX_ELEMENTS: usize = 1000;
const MAX_ROUTE_M: f64 = 20_000.0;
/// A route that begins more gently is a track and not a hump, so it needs no crest.
const LEAST_HUMP_PERMILLE: f64 = 7.0;

impl Files {
    pub fn case(&self, tree: crate::input::Tree) -> Result<Checked<Arc<CaseModel>>, InputError> {
        self.check(Kind::Case, tree, build)
    }

    /// A case that a scenario names as its hump.
    pub fn hump(&self, location: &Location) -> Result<Arc<Checked<Arc<CaseModel>>>, InputError> {
        self.load(Kind::Case, location, build)
    }
}

fn build(mut keys: CaseKeys, review: &mut Review) -> Option<Arc<CaseModel>> {
    keys.summer.iter_mut().for_each(|summer| complete_summer(summer, review));
    if keys.route.is_some() != keys.tracks.is_empty() || keys.tracks.len() > 512 {
        review.error("route", Fault::RouteOrTracks);
        return None;
    }
    review.require([0, keys.tracks.len()].contains(&keys.parallel_tracks.len()), "parallel_tracks", || {
        Fault::ParallelRoutesMissing
    });
    let (mut table, mut routes, mut surveys) = (Vec::new(), Vec::new(), Vec::new());
    let lacks = |key: &str| review.tree.at(key).is_none();
    let mut left_out =
        LeftOut { temperature: lacks("weather.temperature_c"), wind: lacks("weather.wind_m_s"), sections: false };
    let lists = [("tracks", &keys.tracks), ("parallel_tracks", &keys.parallel_tracks)];
    let listed = lists.into_iter().flat_map(|(key, routes)| {
        let placed = routes.iter().zip(places_in_tree(routes)).take(512).enumerate();
        placed.map(move |(index, (route, place))| (format!("{key}.{index}"), route, Some(place)))
    });
    for (path, route, place) in keys.route.iter().map(|route| ("route".to_owned(), route, None)).chain(listed) {
        let mut route = route.clone();
        if let Some(source) = route.survey.clone() {
            surveys.push((routes.len(), super::survey::lay_out(&mut route, &source, &path, review)?));
        }
        if let Some(reference) = route.table.clone() {
            review.require(keys.method == Method::Tabular && keys.route.is_some(), &format!("{path}.table"), || {
                Fault::TableNeedsTabular
            });
            table = review.table(&format!("{path}.table"), &reference, Files::route_rows)?;
            lay_out_rows(&mut route, &table, &path, review);
        }
        check_route(&mut route, &path, review);
        if route.table.is_none() && review.is_clean() {
            if review.tree.at(&format!("{path}.separating_sections")).is_none() {
                let length_of_type_m = |index: usize, name: &str| {
                    Some(review.retarder(&format!("{path}.beam_retarders.{index}.retarder"), name)?.length_m)
                };
                route.separating_sections = route.sections_from_plan(place, length_of_type_m);
                left_out.sections |= !route.separating_sections.is_empty();
            }
            review.pass_on(&Vec::from_iter(crest_warning(&route)));
        }
        review.require(
            keys.method != Method::Tabular || route.point_retarders.is_empty(),
            &format!("{path}.point_retarders"),
            || Fault::TabularWithPointRetarders,
        );
        routes.push(route);
    }
    let parallel = routes.split_off(keys.tracks.len().max(1));
    review.require(keys.track.is_none_or(|track| track <= routes.len()), "track", || Fault::NoSuchRoute {
        routes: routes.len(),
    });
    review.require(keys.runners.len() <= 100, "runners", || Fault::TooManyRunners);
    review.without_effect(
        keys.method != Method::Tabular && keys.tabular_form != TabularForm::MeanSpeed,
        "method",
        &["tabular_form"],
    );
    review.without_effect(routes.len() > 1, "tracks", &["check.sorting_tracks"]);
    let pair = ["very_bad", keys.class.map_or("very_good", HumpClass::good_runner)]
        .map(|runner| RunnerEntry { runner: runner.into(), ..RunnerEntry::default() });
    let entries = if keys.runners.is_empty() { &pair[..] } else { &keys.runners[..keys.runners.len().min(100)] };
    let runners: Vec<_> = entries
        .iter()
        .enumerate()
        .map(|(index, entry)| runner(entry, &format!("runners.{index}"), &keys, &routes[0], review))
        .collect();
    let (mix, pace_runner) = (
        review.mix("check.mix", &keys.check.mix),
        review.runner("check.control.pace_runner", &keys.check.control.pace_runner),
    );
    let design_runners = review.design_runners()?;
    if !review.is_clean() {
        return None;
    }
    let [routes, parallel]: [Vec<Arc<Route>>; 2] =
        [routes, parallel].map(|routes| routes.into_iter().map(|route| Arc::new(Route::new(route))).collect());
    let misnamed = routes.iter().find_map(|route| route.misnamed_park());
    review.pass_on(misnamed.map(|park| Warning::ParkMisnamed { name: park.name.clone() }).as_slice());
    let case = CaseModel {
        runners: runners.into_iter().collect::<Option<_>>()?,
        mix: mix?,
        pace_runner: pace_runner?,
        keys,
        left_out,
        routes,
        parallel,
        surveys,
        table,
        design_runners,
    };
    super::usage::of_case(&case, review);
    Some(Arc::new(case))
}

/// A summer's wind is a tailwind unless its angle is given, and a figure that is left out is named.
fn complete_summer(summer: &mut Weather, review: &mut Review) {
    let lacks = |key: &str| review.tree.at(key).is_none();
    if lacks("summer.wind_angle_deg") {
        summer.wind_angle_deg = 180.0;
    }
    let figures = [("summer.temperature_c", summer.temperature_c), ("summer.wind_m_s", summer.wind_m_s)];
    let warning = Warning::weather_assumed(figures.into_iter().filter(|(key, _)| lacks(key)));
    review.pass_on(warning.as_slice());
}

fn crest_warning(route: &RouteKeys) -> Option<Warning> {
    let permille = route.profile.first()?.gradient_permille;
    (route.crest.is_none() && permille >= LEAST_HUMP_PERMILLE)
        .then(|| Warning::NoCrest { permille: (permille, 0).into() })
}

/// Gives a tabular route the geometry of its rows, and its sections and positions their distances.
fn lay_out_rows(route: &mut RouteKeys, rows: &[Row], path: &str, review: &mut Review) {
    let alone = route.profile.is_empty() && route.plan.is_empty() && route.crest.is_none() && route.snow_from_m == 0.0;
    review.require(alone, &format!("{path}.table"), || Fault::TableWithGeometry);
    route.profile =
        rows.iter().map(|row| Element { length_m: row.length_m, gradient_permille: row.gradient_permille }).collect();
    // A table may share a switch between two rows. The plan has it in the first.
    let mut switches_so_far = 0.0_f64;
    for row in rows {
        let before = (switches_so_far - 1e-6).ceil().max(0.0);
        switches_so_far += row.switches;
        let switches = Some(((switches_so_far - 1e-6).ceil() - before) as u32);
        route.plan.push(PlanElement {
            length_m: row.length_m,
            switches,
            angle_deg: Some(row.angle_deg),
            radius_m: None,
        });
    }
    let length_m = |rows: &[Row]| rows.iter().map(|row| row.length_m).sum::<f64>();
    let mut place = |given: Option<[usize; 2]>, has_distances: bool, path: String| match given {
        Some([first, last]) if first <= last && last <= rows.len() && !has_distances => {
            (length_m(&rows[..first - 1]), length_m(&rows[first - 1..last]))
        }
        _ => {
            review.error(&format!("{path}.rows"), Fault::WrongRows { rows: rows.len() });
            (0.0, 0.0)
        }
    };
    for (index, beam) in route.beam_retarders.iter_mut().enumerate().filter(|(_, beam)| beam.rows.is_some()) {
        let has_distances = !beam.at_m.is_nan() || !beam.length_m.is_nan();
        (beam.at_m, beam.length_m) = place(beam.rows.take(), has_distances, format!("{path}.beam_retarders.{index}"));
    }
    for (index, section) in route.separating_sections.iter_mut().enumerate().take(MAX_ELEMENTS) {
        let has_distances = section.at_m.or(section.length_m).is_some();
        let (at_m, length_m) = place(section.rows.take(), has_distances, format!("{path}.separating_sections.{index}"));
        (section.at_m, section.length_m) = (Some(at_m), Some(length_m));
    }
}

fn check_route(route: &mut RouteKeys, path: &str, review: &mut Review) {
    let length_m: f64 = route.profile.iter().map(|element| element.length_m).sum();
    let typed = if route.survey.is_some() { 0 } else { route.profile.len() };
    let longest = typed.max(route.plan.len()).max(route.point_retarders.len()).max(route.separating_sections.len());
    if route.profile.is_empty() || length_m > MAX_ROUTE_M || longest > MAX_ELEMENTS {
        return review
            .error(&format!("{path}.profile"), Fault::WrongProfile { most_m: MAX_ROUTE_M, most_items: MAX_ELEMENTS });
    }
    let beyond = || Fault::BeyondProfile { end_m: format!("{length_m:.2}") };
    review.require(
        route.design_point_m.is_none_or(|at_m| at_m <= length_m + 1e-6),
        &format!("{path}.design_point_m"),
        beyond,
    );
    for (index, element) in route.plan.iter().enumerate() {
        review.require(element.angle_deg.and(element.radius_m).is_none(), &format!("{path}.plan.{index}"), || {
            Fault::AngleAndRadius
        });
    }
    for (index, zone) in route.point_retarders.iter().enumerate() {
        let path = format!("{path}.point_retarders.{index}");
        check_zone(zone, &path, length_m, review);
        review.require(
            zone.control_speed_m_s.is_some() != (zone.kind == Some(DeviceKind::Holder)),
            &format!("{path}.control_speed_m_s"),
            || Fault::WrongControlSpeed,
        );
    }
    for (index, section) in route.separating_sections.iter().enumerate() {
        let path = format!("{path}.separating_sections.{index}");
        match (section.at_m.zip(section.length_m), section.rows) {
            (Some((at_m, own_m)), None) => review.require(at_m + own_m <= length_m + 1e-6, &path, beyond),
            _ => review.error(&path, Fault::PlaceMissing),
        }
        review.require(
            route.separating_sections[..index].iter().all(|other| other.name != section.name),
            &format!("{path}.name"),
            || Fault::RepeatedName,
        );
    }
    if route.beam_retarders.len() + Line::settings_in(&route.point_retarders) > MAX_EQUIPMENT {
        return review.error(path, Fault::TooMuchEquipment { most: MAX_EQUIPMENT });
    }
    for section in route.separating_sections.iter_mut().filter(|section| section.kind() == SectionKind::Switch) {
        if route.beam_retarders.iter().any(|beam| beam.name.eq_ignore_ascii_case(&section.name)) {
            section.kind.get_or_insert(SectionKind::Retarder);
        }
    }
    for index in 0..route.beam_retarders.len() {
        let (path, (before, rest)) =
            (format!("{path}.beam_retarders.{index}"), route.beam_retarders.split_at_mut(index));
        let beam = &mut rest[0];
        if beam.end_m().is_nan() || beam.rows.is_some() {
            return review.error(&path, Fault::PlaceMissing);
        }
        review.require(beam.end_m() <= length_m + 1e-6, &path, beyond);
        review.require(
            before.last().is_none_or(|last| last.end_m() <= beam.at_m + 1e-6 && last.name != "park"),
            &path,
            || Fault::PositionsOutOfOrder,
        );
        review.require(before.iter().all(|other| other.name != beam.name), &format!("{path}.name"), || {
            Fault::RepeatedName
        });
        if let Some(kind) = beam.retarder.as_ref().and_then(|name| review.retarder(&format!("{path}.retarder"), name)) {
            let (count, place_m) = (beam.count.unwrap_or(1), beam.length_m);
            if beam.power_m.is_none() && !beam.is_skates() && !kind.fits(count, place_m) {
                review.pass_on(&[Warning::RetardersExceedPlace {
                    position: beam.name.clone(),
                    count: count as usize,
                    needed_m: (kind.beams_m(count), 1).into(),
                    place_m: (place_m, 1).into(),
                }]);
            }
            beam.power_m = beam.power_m.or(Some(kind.power_m * f64::from(beam.count.unwrap_or(1))));
            beam.entry_limit_m_s = beam.entry_limit_m_s.or(Some(kind.entry_limit_m_s));
            beam.switching_s = beam.switching_s.or(Some(kind.switching_s(beam.name == "park")));
        }
    }
}

fn runner(
    entry: &RunnerEntry,
    path: &str,
    keys: &CaseKeys,
    route: &RouteKeys,
    review: &mut Review,
) -> Option<CaseRunner> {
    let key = |key: &str| format!("{path}.{key}");
    for (name, height_m) in &entry.braking_m {
        match route.beam_retarders.iter().find(|beam| beam.name == *name) {
            None => review.error(
                &key(&format!("braking_m.{name}")),
                Fault::UnknownPosition {
                    advice: suggest(name, route.beam_retarders.iter().map(|beam| beam.name.as_str())),
                },
            ),
            Some(beam) => review.require(
                beam.power_m.is_none_or(|power_m| *height_m <= power_m + 1e-9),
                &key(&format!("braking_m.{name}")),
                || Fault::BrakingOverPower { most_m: beam.power_m.unwrap_or_default() },
            ),
        }
    }
    review.require(
        entry.basic_steps.len() <= 100 && entry.basic_steps.is_sorted_by(|a, b| a.from_m < b.from_m),
        &key("basic_steps"),
        || Fault::WrongSteps,
    );
    review.require(entry.followed_by.len() < 60, &key("followed_by"), || Fault::TooManyListedRunners);
    review.require(entry.braked != Some(true) || entry.braking_m.is_empty(), &key("braked"), || Fault::BrakedTwice);
    review.require(entry.braked.is_none() || route.table.is_some(), &key("braked"), || Fault::BrakingWithoutTable);
    review.require(entry.air_coefficient.is_none() || keys.method == Method::Tabular, &key("air_coefficient"), || {
        Fault::CoefficientNeedsTabular
    });
    let runner = review.runner(&key("runner"), &entry.runner)?;
    let wagon = entry.wagon.as_ref().map_or(Some(runner.wagon), |name| review.wagon(&key("wagon"), name))?;
    let (mass_t, basic_n_kn) = (entry.mass_t.unwrap_or(runner.mass_t), entry.basic_n_kn.unwrap_or(runner.basic_n_kn));
    let mut cut =
        Cut::new(&wagon, entry.wagons.unwrap_or(1), mass_t, basic_n_kn, keys.weather.temperature_c).with_axles(&wagon);
    for (index, name) in entry.followed_by.iter().enumerate().take(60) {
        cut.couple(&review.runner(&key(&format!("followed_by.{index}")), name)?.cut(keys.weather.temperature_c));
    }
    cut.snow_n_kn = entry.snow_n_kn.unwrap_or(cut.snow_n_kn);
    let (name, fixed_area_m2) = (
        entry.name.clone().unwrap_or_else(|| entry.runner.clone()),
        entry.air_coefficient.map(|coefficient| coefficient * wagon.area_m2),
    );
    Some(CaseRunner { name, cut, entry: entry.clone(), fixed_area_m2 })
}
