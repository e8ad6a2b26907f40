//! A brief's keys to a brief that can be designed for.

use std::sync::Arc;

use crate::design::{Brief, BriefKeys, DescentKind, NamedBeam};
use crate::error::{Fault, InputError};
use crate::input::catalogue::name_of;
use crate::input::{Checked, Files, Kind, Location, Override, Provenance, Review};
use crate::rolling::Weather;
use crate::rolling::case::{CaseModel, HumpClass};
use crate::rolling::route::Route;
use crate::yard::Yard;

/// The catalogue's types with less power than this are for the park position.
const LEAST_DESCENT_POWER_M: f64 = 0.8;

impl Files {
    pub fn brief(&self, tree: crate::input::Tree) -> Result<Checked<Brief>, InputError> {
        self.check(Kind::Brief, tree, build)
    }
}

/// The type that the brief names for a position, or else the catalogue's that suit it.
fn types(review: &mut Review, position: &str, named: Option<&String>) -> Vec<NamedBeam> {
    let path = format!("retarders.{position}");
    let names: Vec<&str> =
        named.map_or_else(|| Kind::Retarder.builtins().map(name_of).collect(), |name| vec![name.as_str()]);
    let beam = |name: &str| {
        let catalogue_name = match review.locate(&path, Some(Kind::Retarder), name)? {
            Location::Builtin(file) => Some(name_of(file).to_owned()),
            Location::File(_) => None,
        };
        Some(NamedBeam { catalogue_name, kind: review.retarder(&path, name)? })
    };
    let suits =
        |beam: &NamedBeam| named.is_some() || (beam.kind.power_m < LEAST_DESCENT_POWER_M) == (position == "park");
    names.into_iter().filter_map(beam).filter(suits).collect()
}

/// Lets a hump that stands fill in what the brief leaves out, and checks that it has what a redesign needs.
fn adopt_plan(keys: &mut BriefKeys, case: &CaseModel, review: &mut Review) {
    let (route, tree) = (case.route(), review.tree.clone());
    let (positions, lacks) = (route.descent_beams().len(), |key| tree.at(key).is_none());
    if lacks("sorting_tracks") {
        keys.sorting_tracks = case.track_count().clamp(4, 64);
    }
    if lacks("wagons_per_day") {
        let by_tracks = BriefKeys { wagons_per_day: 1.0, class: None, ..keys.clone() }.class();
        let by_plan = case.keys.class.unwrap_or(if positions > 1 { HumpClass::Medium } else { HumpClass::Small });
        keys.class.get_or_insert(if lacks("sorting_tracks") { by_plan } else { by_tracks });
    }
    if lacks("winter") {
        let Weather { temperature_c, wind_m_s, wind_angle_deg } = case.keys.weather;
        (keys.winter.mean_temperature_c, keys.winter.min_temperature_c) = (temperature_c, temperature_c);
        (keys.winter.wind_m_s, keys.winter.wind_angle_deg) = (wind_m_s, wind_angle_deg);
    }
    keys.summer = case.keys.summer.filter(|_| lacks("summer")).unwrap_or(keys.summer);
    if lacks("descent") && positions == 0 {
        keys.descent = DescentKind::PointRetarders;
    }
    let alike = |holds: &dyn Fn(&Route) -> bool| case.all_routes().all(|own| holds(own.1));
    let rules = [
        (case.table.is_empty(), Fault::PlanIsATable),
        (alike(&|own| !own.sections.is_empty()), Fault::PlanWithoutSections),
        (alike(&|own| own.park().is_some() || own.keys.design_point_m.is_some()), Fault::PlanWithoutDesignPoint),
        (positions <= 2 && alike(&|own| own.descent_beams().len() == positions), Fault::PlanPositionsDiffer),
        (positions > 0 || keys.descent == DescentKind::PointRetarders, Fault::PlanWithoutPositions),
        (keys.combined.is_none(), Fault::CombinedWithPlan),
    ];
    rules.into_iter().for_each(|(holds, fault)| review.require(holds, "plan", || fault));
    review.without_effect(
        true,
        "plan",
        &["bundles", "first_position", "heavy_rail", "descent_tracks", "bypass_tracks"],
    );
}

/// The scenario as the test of capacity runs it: by the norms.
fn yard(reference: &str, review: &mut Review) -> Option<Arc<Yard>> {
    let location = review.locate("yard", Some(Kind::Scenario), reference)?;
    let by_norms = [("rolling", "norms"), ("hump.trimming.policy", "every_n_trains")]
        .map(|(key, value)| Override::new(key, review.tree.with_text(value)));
    let (files, tree) = (review.files, review.adopt(review.files.tree_with(&location, Kind::Scenario, &by_norms))?);
    let yard = review.adopt(files.scenario(tree, true))?;
    review.include(&Provenance { warnings: Vec::new(), ..yard.provenance });
    Some(yard.value)
}

fn build(mut keys: BriefKeys, review: &mut Review) -> Option<Brief> {
    let present = match keys.plan.clone() {
        Some(name) => Some(review.named("plan", Some(Kind::Case), &name, Files::hump)?),
        None => None,
    };
    present.iter().for_each(|case| adopt_plan(&mut keys, case, review));
    let (tracks, bundles, choice) = (keys.sorting_tracks, keys.bundle_count(), &keys.retarders);
    let (descents, [push_tracks, _]) = (keys.descent_count(), keys.tracks_beside());
    review.require((descents..=2 * descents).contains(&push_tracks), "push_tracks", || Fault::WrongPushTracks);
    review.require(descents == 1 || bundles > 1 && keys.combined.is_none(), "descent_tracks", || {
        Fault::DescentsNeedBundles
    });
    review.require(
        keys.combined.is_none() || keys.descent == DescentKind::BeamRetarders && bundles > 1,
        "combined",
        || Fault::CombinedNeedsBundles,
    );
    review.without_effect(keys.combined.is_some(), "combined", &["retarders.second"]);
    let possible = || Fault::WrongBundles { tracks, least: tracks.div_ceil(8), most: (tracks / 4).min(8) };
    review.require(present.is_some() || (4 * bundles..=8 * bundles).contains(&tracks), "bundles", possible);
    review.require(keys.winter.min_temperature_c <= keys.winter.mean_temperature_c, "winter.min_temperature_c", || {
        Fault::AboveKey { key: "mean_temperature_c".into() }
    });
    review.require(keys.heights.weather_points.len() != 1, "heights.weather_points", || Fault::LineNeedsTwoPoints);

    let special = keys.descent == DescentKind::PointRetarders;
    let counter_gradient = choice.park.as_deref() == Some("counter_gradient");
    review.require(special || !counter_gradient, "retarders.park", || Fault::CounterGradientWithBeams);
    review.without_effect(
        special,
        "descent",
        &["retarders.first", "retarders.second", "first_position", "approach", "braking_factor", "height_m"],
    );
    review.without_effect(!special, "descent", &["control_speed_m_s"]);
    let wants_second = choice.second.as_ref().map_or(keys.class() != HumpClass::Small, |name| name != "none");
    let has_second = !special
        && keys.combined.is_none()
        && present.as_ref().map_or(wants_second, |case| case.route().descent_beams().len() > 1);
    review.without_effect(present.is_some() && !has_second, "plan", &["retarders.second"]);
    review.require(
        present.is_none() || !has_second || choice.second.as_deref() != Some("none"),
        "retarders.second",
        || Fault::PlanHasSecondPosition,
    );
    review.without_effect(
        !special && !has_second && keys.combined.is_none() && present.is_none(),
        "retarders.second",
        &["first_position"],
    );
    let first = if special { Vec::new() } else { types(review, "first", choice.first.as_ref()) };
    let second = if has_second { types(review, "second", choice.second.as_ref()) } else { Vec::new() };
    let park = if counter_gradient || present.as_ref().is_some_and(|case| case.route().park().is_none()) {
        Vec::new()
    } else {
        types(review, "park", choice.park.as_ref())
    };
    let has_traffic = present.is_none() || review.tree.at("wagons_per_day").is_some();
    let yard = if has_traffic { Some(yard(&keys.yard, review)?) } else { None };
    let keys = BriefKeys { height_m: keys.height_m.filter(|_| !special), ..keys };
    Some(Brief {
        keys,
        present,
        yard,
        first,
        second,
        park,
        runners: review.design_runners()?,
        covered: review.wagon("", "covered")?,
        mix: review.mix("", "observed")?,
    })
}
