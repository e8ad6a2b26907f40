//! Whether a designed hump takes the tenth year's traffic, by the handbook capacity.

use serde::Serialize;

use super::brief::Brief;
use super::check::CheckResult;
use super::power::Power;
use crate::error::Warning;
use crate::working::{Source, Working};
use crate::yard::LOAD_LIMIT;
use crate::yard::keys::RetarderFamily;

/// The fastest humping that the rules allow.
pub const RULES_SPEED_M_S: f64 = 1.9;

#[derive(Clone, Debug, Serialize)]
pub struct Capacity {
    pub passed: bool,
    /// The fewest that pass, or else one for each push track and one more.
    pub hump_locomotives: usize,
    pub humping_speed_m_s: f64,
    pub hump_interval_min: f64,
    pub handbook_capacity_wagons_per_day: f64,
    pub load: f64,
    #[serde(skip)]
    pub working: Working,
    /// The scenario that gave the trains and the norms.
    #[serde(skip)]
    pub yard: String,
}

impl Capacity {
    pub fn warning(&self) -> Warning {
        Warning::DesignCapacity {
            load: (self.load, 2).into(),
            capacity: (self.handbook_capacity_wagons_per_day, 0).into(),
        }
    }
}

impl Brief {
    /// At the highest speed that the hump and the rules allow, with one train on the hump at a time unless the yard says otherwise.
    pub(super) fn capacity(&self, check: &CheckResult, power: &Power) -> Option<Capacity> {
        let (given, [push_tracks, _]) = (self.yard.as_ref()?, self.keys.tracks_beside());
        let humping_speed_m_s = check.allowed_speed_m_s().clamp(0.2, RULES_SPEED_M_S);
        let family = power
            .descent
            .first()
            .map_or(RetarderFamily::None, |first| RetarderFamily::of(first.beam.catalogue_name.as_deref()));
        let with = |hump_locomotives: usize| {
            let yard = given.with(|keys| {
                (keys.hump.locomotives, keys.hump.push_tracks, keys.hump.humping_speed_m_s) =
                    (hump_locomotives, push_tracks, humping_speed_m_s);
                keys.handbook.retarders.get_or_insert(family);
                keys.handbook.bundles.get_or_insert(self.keys.bundle_count() as u32);
            });
            let mut working = Working::kept();
            working.chapter("design_capacity");
            let hump_interval_min = working.take("t_interval", yard.hump_interval_min().ok()?, Source::Simulation);
            working.explains("/hump_interval_min");
            working.remark(|| {
                let park = &yard.keys.sorting_park;
                text!(
                    "remark-design-interval",
                    count = hump_locomotives,
                    speed = (humping_speed_m_s, 2),
                    yard = self.keys.yard.as_str(),
                    tracks = park.tracks,
                    length = (park.length_m, 0),
                    wagons = (yard.wagons_per_train(), 1)
                )
            });
            let handbook_capacity_wagons_per_day = yard.handbook_capacity(hump_interval_min, &mut working);
            working.explains("/handbook_capacity_wagons_per_day");
            let load = step!(working, load_handbook = N_10 / N_handbook;
                N_10 = self.keys.tenth_year_wagons_per_day(), N_handbook = handbook_capacity_wagons_per_day);
            working.explains("/load");
            Some(Capacity {
                passed: load <= LOAD_LIMIT,
                hump_locomotives,
                humping_speed_m_s,
                hump_interval_min,
                handbook_capacity_wagons_per_day,
                load,
                working,
                yard: self.keys.yard.clone(),
            })
        };
        (1..=push_tracks).filter_map(with).find(|own| own.passed).or_else(|| with(push_tracks + 1))
    }
}
