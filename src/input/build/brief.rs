//! A brief's keys to a brief that can be designed for.

use std::sync::Arc;

use super::redesign::{adopt_plan, standing};
use crate::design::{Brief, BriefKeys, DescentKind, DesignWagon, NamedBeam, Standing};
use crate::error::{Fault, InputError, Warning};
use crate::input::catalogue::name_of;
use crate::input::{Checked, Files, Kind, Override, Provenance, Review};
use crate::rolling::case::{CaseModel, HumpClass};
use crate::rolling::route::SKATES;
use crate::rolling::{BeamType, Mix};
use crate::yard::Yard;

const NONE: &str = "none";
const USUAL_MASS_T: f64 = 25.0;
/// Wagons up to this mass are light.
const LIGHT_T: f64 = 28.0;
/// The catalogue's types with less power than this are for the park position.
const LEAST_DESCENT_POWER_M: f64 = 0.8;
/// The keys of a brief's scenario that the test of capacity sets for itself.
const CHOSEN_BY_DESIGN: [&str; 3] = ["hump.locomotives", "hump.push_tracks", "hump.humping_speed_m_s"];

impl Files {
    pub fn brief(&self, tree: crate::input::Tree) -> Result<Checked<Brief>, InputError> {
        self.check(Kind::Brief, tree, build)
    }
}

fn catalogue(review: &mut Review) -> Vec<NamedBeam> {
    let named =
        |name: &str| Some(NamedBeam { catalogue_name: Some(name.to_owned()), kind: review.retarder("", name)? });
    Kind::Retarder.builtins().map(name_of).filter_map(named).collect()
}

/// The type that the brief names for a position, or else the catalogue's that suit it.
fn types(review: &mut Review, catalogue: &[NamedBeam], position: &str, named: Option<&String>) -> Vec<NamedBeam> {
    let Some(name) = named else {
        let suits = |beam: &&NamedBeam| {
            !beam.is_skates() && (beam.kind.power_m < LEAST_DESCENT_POWER_M) == (position == "park")
        };
        return catalogue.iter().filter(suits).cloned().collect();
    };
    let Some(kind) = review.retarder(&format!("retarders.{position}"), name) else { return Vec::new() };
    // A file with a known type's figures is that type, to the handbook's tables too.
    let figures = |kind: &BeamType| BeamType {
        name: String::new(),
        switching_s: Some(kind.switching_s(position == "park")),
        ..kind.clone()
    };
    let known = catalogue.iter().find(|known| figures(&known.kind) == figures(&kind));
    vec![NamedBeam { catalogue_name: known.and_then(|known| known.catalogue_name.clone()), kind }]
}

/// The mean mass of a mix's light wagons, for four axles. With none, that of its lightest.
fn light_mass_t(mix: &Mix) -> f64 {
    let present = || mix.keys.mass_classes.iter().filter(|class| class.share > 0.0);
    let lightest_t = present().next().map_or(LIGHT_T, |class| class.to_t);
    let (mut share, mut sum_t) = (0.0, 0.0);
    for class in present().filter(|class| class.to_t <= LIGHT_T.max(lightest_t)) {
        share += class.share;
        sum_t += class.share * (class.from_t + class.to_t) / 2.0;
    }
    sum_t / share
}

fn design_wagon(keys: &BriefKeys, review: &mut Review) -> Option<DesignWagon> {
    let heights = &keys.heights;
    let kind = review.wagon("heights.wagon", &heights.wagon);
    let mix = review.mix("heights.mix", heights.mix.as_deref().unwrap_or("observed"))?;
    let kind = kind?;
    let four_axle_units = kind.axles_at_m.len() as f64 / 4.0;
    let four_axle_t = if heights.mix.is_some() { light_mass_t(&mix) } else { USUAL_MASS_T };
    let mass_t = heights.mass_t.unwrap_or(four_axle_t * four_axle_units);
    let class = &mix.keys.mass_classes[mix.class_of(mass_t / four_axle_units)];
    Some(DesignWagon {
        wagon: heights.wagon.clone(),
        mass_t,
        basic_n_kn: class.basic_n_kn,
        basic_sd_n_kn: class.basic_sd_n_kn,
        kind,
    })
}

/// Names the weather that neither the brief nor its plan gives.
fn assumed_weather(keys: &BriefKeys, present: Option<&CaseModel>, review: &Review) -> Option<Warning> {
    let (winter, lacks) = (&keys.winter, |key: &str| review.tree.at(key).is_none());
    let has_temperature = present.is_some_and(|case| !case.left_out.temperature)
        && lacks("winter.mean_temperature_c")
        && lacks("winter.min_temperature_c");
    let has_wind = present.is_some_and(|case| !case.left_out.wind);
    let has_summer = present.is_some_and(|case| case.keys.summer.is_some());
    let figures = [
        ("winter.mean_temperature_c", has_temperature, winter.mean_temperature_c),
        ("winter.min_temperature_c", has_temperature, winter.min_temperature_c),
        ("winter.wind_m_s", has_wind, winter.wind_m_s),
        ("summer.temperature_c", has_summer, keys.summer.temperature_c),
        ("summer.wind_m_s", has_summer, keys.summer.wind_m_s),
    ];
    let assumed = figures.into_iter().filter(|(key, in_plan, _)| lacks(key) && !in_plan);
    Warning::weather_assumed(assumed.map(|(key, _, value)| (key, value)))
}

/// The scenario as the test of capacity runs it: by the norms.
fn yard(reference: &str, review: &mut Review) -> Option<Arc<Yard>> {
    let location = review.locate("yard", Some(Kind::Scenario), reference)?;
    let by_norms = [("rolling", "norms"), ("hump.trimming.policy", "every_n_trains")]
        .map(|(key, value)| Override::new(key, review.tree.with_text(value)));
    let (files, tree) = (review.files, review.adopt(review.files.tree_with(&location, Kind::Scenario, &by_norms))?);
    let yard = review.adopt(files.scenario(tree, true))?;
    review.rest_on_examples_of(&yard.provenance, &CHOSEN_BY_DESIGN.map(String::from));
    // Its other warnings are about running the station, which a design does not do.
    let warnings = yard.provenance.warnings.iter().filter(|warning| **warning == Warning::PoorFit).cloned().collect();
    review.include(&Provenance { warnings, ..yard.provenance });
    Some(yard.value)
}

fn build(mut keys: BriefKeys, review: &mut Review) -> Option<Brief> {
    let present = match keys.plan.clone() {
        Some(name) => Some(review.named("plan", Some(Kind::Case), &name, Files::hump)?),
        None => None,
    };
    // A summer that is given in part must not fall back on the calm +10 °C of any weather.
    let usual_summer = BriefKeys::default().summer;
    for (key, value, usual) in [
        ("summer.temperature_c", &mut keys.summer.temperature_c, usual_summer.temperature_c),
        ("summer.wind_m_s", &mut keys.summer.wind_m_s, usual_summer.wind_m_s),
        ("summer.wind_angle_deg", &mut keys.summer.wind_angle_deg, usual_summer.wind_angle_deg),
    ] {
        if review.tree.at(key).is_none() {
            *value = usual;
        }
    }
    present.iter().for_each(|case| adopt_plan(&mut keys, case, review));
    review.without_effect(present.is_none(), "plan", &["sorting_track_m"]);
    review.pass_on(&Vec::from_iter(assumed_weather(&keys, present.as_deref(), review)));
    let (tracks, bundles) = (keys.sorting_tracks, keys.bundle_count());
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

    let catalogue = catalogue(review);
    let (descent_types, park_types) = positions(&keys, present.as_deref(), &catalogue, review);
    let has_traffic = present.is_none() || review.tree.at("wagons_per_day").is_some();
    let yard = if has_traffic { Some(yard(&keys.yard, review)?) } else { None };
    let height_m = keys.height_m.filter(|_| keys.descent != DescentKind::PointRetarders);
    let mut brief = Brief {
        wagon: design_wagon(&keys, review)?,
        keys: BriefKeys { height_m, ..keys },
        standing: None,
        yard,
        descent_types,
        park_types,
        catalogue,
        runners: review.design_runners()?,
        mix: review.mix("", "observed")?,
    };
    brief.standing = present.filter(|_| review.is_clean()).map(|case| standing(&brief, &case, review));
    if let Some(angle_deg) = brief.standing.as_ref().and_then(Standing::common_wind_angle_deg) {
        brief.keys.winter.wind_angle_deg = angle_deg;
    }
    super::usage::of_brief(&brief, review);
    Some(brief)
}

/// The types that each position of the descent may use, and those of the park position.
fn positions(
    keys: &BriefKeys,
    present: Option<&CaseModel>,
    catalogue: &[NamedBeam],
    review: &mut Review,
) -> (Vec<Vec<NamedBeam>>, Vec<NamedBeam>) {
    let (choice, is_special) = (&keys.retarders, keys.descent == DescentKind::PointRetarders);
    let is = |named: &Option<String>, word: &str| named.as_ref().is_some_and(|name| name.eq_ignore_ascii_case(word));
    let counter_gradient = is(&choice.park, "counter_gradient");
    review.require(is_special || !counter_gradient, "retarders.park", || Fault::CounterGradientWithBeams);
    review.without_effect(
        is_special,
        "descent",
        &["retarders.first", "retarders.second", "first_position", "approach", "braking_factor", "height_m"],
    );
    review.without_effect(!is_special, "descent", &["control_speed_m_s"]);
    let for_small = [
        ("retarders.first", &choice.first, NONE),
        ("retarders.first", &choice.first, SKATES),
        ("retarders.second", &choice.second, SKATES),
        ("retarders.park", &choice.park, SKATES),
    ];
    for (key, named, word) in for_small {
        let is_allowed = keys.class() == HumpClass::Small || is_special && key != "retarders.park";
        review.require(is_allowed || !is(named, word), key, || Fault::OnlyOnSmallHump { choice: word.into() });
    }

    let has_first = !is_special && !is(&choice.first, NONE);
    let names_second = choice.second.is_some() && !is(&choice.second, NONE);
    review.require(has_first || is_special || !names_second, "retarders.second", || Fault::SecondWithoutFirst);
    review.require(has_first || is_special || keys.combined.is_none(), "combined", || Fault::CombinedNeedsBundles);
    let wants_second = names_second || choice.second.is_none() && keys.class() != HumpClass::Small;
    let has_second = has_first
        && keys.combined.is_none()
        && present.map_or(wants_second, |case| case.route().descent_beams().len() > 1);
    review.without_effect(present.is_some() && !has_second, "plan", &["retarders.second"]);
    review.require(!has_second || !is(&choice.second, NONE), "retarders.second", || Fault::PlanHasSecondPosition);
    review.without_effect(
        !is_special && !has_second && keys.combined.is_none() && present.is_none(),
        "retarders.second",
        &["first_position"],
    );
    let has_park = !counter_gradient && present.is_none_or(|case| case.route().park().is_some());
    review.require(has_first || is_special || has_park, "retarders.first", || Fault::NothingBrakes);
    review.without_effect(!has_park && !counter_gradient, "plan", &["retarders.park"]);

    let mut descent = Vec::from_iter(has_first.then(|| types(review, catalogue, "first", choice.first.as_ref())));
    descent.extend(has_second.then(|| types(review, catalogue, "second", choice.second.as_ref())));
    (descent, if has_park { types(review, catalogue, "park", choice.park.as_ref()) } else { Vec::new() })
}
