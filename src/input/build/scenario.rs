//! A scenario's keys to a yard that can run.

use std::sync::Arc;

use super::layout::{flows, match_destinations, name_destinations, unlisted};
use super::times_of_day::time_of_day;
use super::{scenario_rules, services, train_lists};
use crate::error::{Fault, InputError, Warning};
use crate::filling::TrackDesign;
use crate::input::{Checked, Files, Kind, Location, Override, Review};
use crate::rolling::case::CaseModel;
use crate::rolling::descent::Descent;
use crate::rolling::route::SectionKind;
use crate::rolling::{Sky, Wagons};
use crate::stats::Shares;
use crate::yard::clock::{DAY, Tick, ticks};
use crate::yard::keys::{ArrivalPattern, Destinations, Rolling, ScenarioKeys, Stopped};
use crate::yard::{DailyBreaks, TimetableTrain, Yard};

/// The catalogue's humps, with the tracks that each has.
const HUMPS: [(&str, usize); 4] = [("small", 16), ("medium", 24), ("large", 36), ("extra-large", 48)];

impl Files {
    /// A scenario's tree. A hump file stands for the reference yard built round that hump.
    pub fn scenario_tree(&self, location: &Location) -> Result<crate::input::Tree, InputError> {
        let (tree, mut warnings) = self.tree(location, Kind::Scenario)?;
        if tree.at("tracks").or(tree.at("route")).is_none() || Kind::of(&tree) != Kind::Case {
            return Ok((tree, warnings));
        }
        let hump = self.hump(location)?;
        let tracks = Some(hump.value.routes.len()).filter(|&routes| routes > 1).unwrap_or(22);
        let reference = match location {
            Location::File(path) => format!("./{}", path.file_name().unwrap_or_default().display()),
            Location::Builtin(file) => crate::input::catalogue::name_of(file).to_owned(),
        };
        let values = [
            ("name", hump.provenance.name.clone()),
            ("rolling", "whole_route".into()),
            ("hump.design", reference),
            ("hump.humping_speed_m_s", hump.value.keys.humping_speed_m_s.to_string()),
            ("sorting_park.tracks", tracks.to_string()),
            ("traffic.destinations", (tracks - tracks.div_ceil(12)).to_string()),
        ];
        let overrides = values.map(|(path, value)| Override::new(path, tree.with_text(&value)));
        warnings.push(Warning::HumpAsScenario);
        Ok((
            self.tree_with(&self.locate_argument(Some(Kind::Scenario), "reference")?, Kind::Scenario, &overrides)?.0,
            warnings,
        ))
    }

    /// `whole_yard` is false for `fill`, which uses one track and none of the yard around it.
    pub fn scenario(&self, tree: crate::input::Tree, whole_yard: bool) -> Result<Checked<Arc<Yard>>, InputError> {
        self.check(Kind::Scenario, tree, |keys, review| build(keys, review, whole_yard).map(Arc::new))
    }
}

fn build(mut keys: ScenarioKeys, review: &mut Review, whole_yard: bool) -> Option<Yard> {
    if !whole_yard {
        keys.rolling = Rolling::SortingTracks;
        keys.forming.trains.clear();
        keys.departure_park.iter_mut().for_each(|park| park.directions.clear());
    }
    scenario_rules::check(&keys, review, whole_yard);
    let timetable = match (&keys.traffic.timetable, keys.arrivals() == ArrivalPattern::Timetable && whole_yard) {
        (Some(reference), true) => {
            let timetable = review.table("traffic.timetable", reference, Files::timetable)?;
            Some(train_lists::fill_in(timetable, &keys.traffic, review)?)
        }
        (None, true) => {
            review.error("traffic.timetable", Fault::TimetableMissing);
            None
        }
        (_, false) => None,
    };
    let climate = keys
        .weather
        .climate
        .as_ref()
        .and_then(|name| review.named("weather.climate", Some(Kind::Climate), name, Files::climate));
    let [breaks, tail_breaks, crew_breaks] = breaks(&keys, review);
    let named =
        if whole_yard { name_destinations(&keys, timetable.as_deref(), review) } else { vec![unlisted(String::new())] };
    let timetable_destinations =
        timetable.as_ref().map_or(Vec::new(), |timetable| match_destinations(timetable, &named, review));
    let flows = flows(&named, timetable.as_deref(), &timetable_destinations);
    let descents = if keys.rolling == Rolling::WholeRoute { descents(&keys, review) } else { Some(Default::default()) };
    let pace_runner = (keys.rolling == Rolling::WholeRoute)
        .then(|| review.runner("hump.control.pace_runner", &keys.hump.control.pace_runner))
        .flatten();

    let mut mix = review.mix("traffic.mix", &keys.traffic.mix)?;
    let from_table = matches!(keys.traffic.destinations, Destinations::Count(_)) && !timetable_destinations.is_empty();
    let local_work =
        super::local_work::of(&named, &flows, keys.traffic.repairs.as_ref().filter(|_| whole_yard), review);
    let gathering = local_work.as_ref().map_or_else(|| flows.clone(), |work| work.gathering(&flows));
    let layout = services::lay_out(&keys, &mix, timetable.as_deref(), &named, &gathering, from_table, review);
    let mut runners = Vec::new();
    for (index, name) in keys.traffic.runners.iter().enumerate() {
        let runner = review.runner(&format!("traffic.runners.{index}"), name)?;
        runners.push(Wagons {
            count: 1,
            kind: mix.kind_of(&runner.wagon),
            wagon_mass_t: runner.mass_t,
            basic_n_kn: runner.basic_n_kn,
        });
    }
    let mut timetable_types = Vec::new();
    if let Some(timetable) = &timetable {
        for name in &timetable.wagon_types {
            timetable_types.push(mix.kind_of(&review.wagon("traffic.timetable", name)?));
        }
        let all = |given: fn(&TimetableTrain) -> bool| timetable.trains.iter().all(given);
        let counted = matches!(keys.traffic.destinations, Destinations::Count(_));
        for (replaced, key) in [
            (all(|train| train.wagons.is_some()), "traffic.wagons_per_train"),
            (all(|train| train.no_hump.is_some()), "traffic.no_hump_train_share"),
            (counted && !timetable.destinations.is_empty(), "traffic.destinations"),
        ] {
            review.without_effect(replaced, "traffic.timetable", &[key]);
        }
        review.require(timetable.trains_per_day() <= 5000.0, "traffic.timetable", || Fault::TimetableTooDense);
    }
    // Tracks that hold a count of wagons take no account of their lengths.
    if let Some(timetable) = timetable.as_ref().filter(|_| keys.sorting_park.wagons_per_track.is_none()) {
        mix.add_lengths(timetable.trains.iter().flat_map(|train| &train.cuts).filter_map(|cut| cut.wagon_length_m));
    }
    scenario_rules::check_lengths(&keys, &mix, review, whole_yard);
    let (Descents { humps, descents, parallel }, layout) = (descents?, layout?);
    let mut yard = review.is_clean().then(|| Yard {
        hump_design: (keys.rolling == Rolling::WholeRoute).then(|| hump_design(&keys).to_owned()),
        added_holder_zones: 0,
        chosen_flood_tactics: Default::default(),
        chosen_tactics: Default::default(),
        known_train_rooms: Default::default(),
        sky: Sky::new(&keys.weather, climate),
        track: TrackDesign::new(&keys.sorting_park, &keys.damage),
        // Trains that the lists leave out are like those that they give.
        destination_shares: Shares::new(
            named.iter().zip(&flows).map(|(own, flow)| own.share.unwrap_or(if from_table { *flow } else { 1.0 })),
        ),
        keys,
        mix,
        layout,
        local_work,
        timetable,
        timetable_destinations,
        timetable_types,
        runners,
        breaks,
        tail_breaks: DailyBreaks(tail_breaks),
        crew_breaks: DailyBreaks(crew_breaks),
        descents,
        humps,
        parallel,
        pace_runner,
    })?;
    if whole_yard {
        yard.note_usual_sorting();
        scenario_rules::check_traffic(&yard, review);
    }
    super::usage::of_scenario(&yard, review);
    Some(yard)
}

/// Those of the hump, of the tail and of the crews.
fn breaks(keys: &ScenarioKeys, review: &mut Review) -> [Vec<(Tick, Tick)>; 3] {
    const PATH: &str = "interruptions.breaks";
    let (all, mut spans) = (&keys.interruptions.breaks, Vec::new());
    for (index, pause) in all.iter().enumerate() {
        spans.push((time_of_day(&pause.at, &format!("{PATH}.{index}.at"), review), ticks(pause.duration_min)));
        let path = format!("{PATH}.{index}.stops");
        review.require(!pause.stops.is_empty() || review.tree.at(&path).is_none(), &path, || Fault::EmptyList);
    }
    [Stopped::Hump, Stopped::Tail, Stopped::Crews].map(|who| {
        let mut breaks =
            Vec::from_iter(all.iter().zip(&spans).filter(|(pause, _)| pause.is_for(who)).map(|(_, span)| *span));
        breaks.sort_unstable();
        let next_starts = breaks.iter().skip(1).map(|next| next.0).chain(breaks.first().map(|first| first.0 + DAY));
        let apart = breaks.iter().zip(next_starts).all(|((start, length), next)| start + length <= next);
        review.require(apart || !review.is_clean(), PATH, || Fault::BreaksOverlap);
        let total: Tick = breaks.iter().map(|pause| pause.1).sum();
        review.require(total <= ticks(1380.0) && breaks.len() <= 100, PATH, || Fault::TooManyBreaks);
        breaks
    })
}

fn hump_design(keys: &ScenarioKeys) -> &str {
    let smallest = HUMPS.iter().find(|hump| hump.1 >= keys.sorting_park.tracks).unwrap_or(&HUMPS[HUMPS.len() - 1]).0;
    keys.hump.design.as_deref().unwrap_or(smallest)
}

#[derive(Default)]
struct Descents {
    /// The main hump and the low one, with the ways of each that the yard uses.
    humps: Vec<Arc<CaseModel>>,
    descents: Vec<Descent>,
    /// The ways of parallel humping, where the main hump has them.
    parallel: Option<Descent>,
}

fn descents(keys: &ScenarioKeys, review: &mut Review) -> Option<Descents> {
    let (tracks, main) = (keys.sorting_park.tracks, ("hump.design", hump_design(keys)));
    let low = keys.hump.low_descent.as_ref().map(|low| ("hump.low_descent.design", low.design.as_str()));
    let Descents { mut humps, mut descents, mut parallel } = Descents::default();
    for (path, reference) in std::iter::once(main).chain(low) {
        let hump = review.named(path, Some(Kind::Case), reference, Files::hump)?;
        let routes = &hump.routes;
        let switches = routes[0].sections.iter().filter(|section| section.kind == SectionKind::Switch).count();
        let served = if routes.len() == 1 { 1 << switches.min(10) } else { routes.len() };
        review.require(served >= tracks, path, || Fault::HumpServesTooFew {
            hump: reference.to_string(),
            served,
            tracks,
        });
        review.require(hump.table.is_empty(), path, || Fault::TableHumpCannotRoll);
        let powerless =
            hump.all_routes().flat_map(|(_, route)| &route.keys.beam_retarders).find(|beam| beam.power_m.is_none());
        review.require(powerless.is_none(), path, || Fault::PositionWithoutPower {
            position: powerless.map_or("", |beam| &beam.name).to_string(),
            hump: reference.to_string(),
        });
        let ends_known = routes.iter().all(|route| route.park().is_some() || route.keys.design_point_m.is_some());
        review.require(ends_known, path, || Fault::HumpWithoutTracksStart { hump: reference.to_string() });
        if !review.is_clean() {
            return None;
        }
        let descent = Descent::new(routes, tracks);
        let joined = |main: &Descent| {
            main.ways
                .iter()
                .zip(&descent.ways)
                .all(|(own, other)| own.switches.last().map(|last| last.0) == other.switches.last().map(|last| last.0))
        };
        review.require(descents.first().is_none_or(joined), path, || Fault::DescentsDiffer);
        let parted = descent.ways.windows(2).all(|pair| pair[0].parting(&pair[1]).is_some());
        review.require(parted, path, || Fault::NoSharedSwitch { hump: reference.to_string() });
        if descents.is_empty() {
            parallel = (!hump.parallel.is_empty()).then(|| Descent::new(&hump.parallel, tracks));
            review.warnings.extend(
                (parallel.is_none() && keys.hump.descent_tracks > 1)
                    .then(|| Warning::OneDescent { design: reference.into() }),
            );
        }
        descents.push(descent);
        humps.push(hump);
    }
    Some(Descents { humps, descents, parallel })
}
