//! A brief's keys to a brief that can be designed for.

use crate::design::{Brief, BriefKeys, DescentKind, NamedBeam};
use crate::input::catalogue::name_of;
use crate::input::{Checked, Files, InputError, Kind, Location, Review};
use crate::rolling::case::HumpClass;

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

fn build(keys: BriefKeys, review: &mut Review) -> Option<Brief> {
    let (tracks, bundles, choice) = (keys.sorting_tracks, keys.bundle_count(), &keys.retarders);
    let possible = || {
        format!(
            "{tracks} tracks in bundles of 4 to 8 need from {} to {} bundles",
            tracks.div_ceil(8),
            (tracks / 4).min(8)
        )
    };
    review.require((4 * bundles..=8 * bundles).contains(&tracks), "bundles", possible);
    review.require(keys.winter.min_temperature_c <= keys.winter.mean_temperature_c, "winter.min_temperature_c", || {
        "this is above `mean_temperature_c`".into()
    });
    review.require(keys.heights.weather_points.len() != 1, "heights.weather_points", || {
        "a line needs at least two points".into()
    });

    let special = keys.descent == DescentKind::PointRetarders;
    let counter_gradient = choice.park.as_deref() == Some("counter_gradient");
    review.require(special || !counter_gradient, "retarders.park", || {
        "a counter-gradient goes with `descent: point_retarders`".into()
    });
    review.without_effect(
        special,
        "descent",
        &["retarders.first", "retarders.second", "first_position", "approach", "braking_factor", "height_m"],
    );
    review.without_effect(!special, "descent", &["control_speed_m_s"]);
    let has_second = !special && choice.second.as_ref().map_or(keys.class() != HumpClass::Small, |name| name != "none");
    review.without_effect(!special && !has_second, "retarders.second", &["first_position"]);
    let first = if special { Vec::new() } else { types(review, "first", choice.first.as_ref()) };
    let second = if has_second { types(review, "second", choice.second.as_ref()) } else { Vec::new() };
    let park = if counter_gradient { Vec::new() } else { types(review, "park", choice.park.as_ref()) };
    let keys = BriefKeys { height_m: keys.height_m.filter(|_| !special), ..keys };
    Some(Brief {
        keys,
        first,
        second,
        park,
        runners: review.design_runners()?,
        covered: review.wagon("", "covered")?,
        mix: review.mix("", "observed")?,
    })
}
