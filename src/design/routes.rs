//! Each track's route, from the throat's plan and the retarders on it.

use std::ops::Range;

use super::limits::TRACK_PERMILLE;
use super::power::{Position, Power};
use super::rounded;
use super::standing::TO_DESIGN_POINT_M;
use super::throat::{Part, RADIUS_M, SWITCH_DEG, Throat, ThroatTrack, posed};
use crate::rolling::route::{BeamKeys, CatchKeys, PlanElement, Route, RouteKeys, SectionKeys, spans};
use crate::rolling::sections::{BLADES_END_M, DIAMOND_M, FROG_START_M, ISOLATED_END_M, ISOLATED_M, JOINT_M};

/// The length of the counter-gradient that may stand in for the park position.
const COUNTER_GRADIENT_M: f64 = 50.0;
/// New routes go on this far along the sorting track.
const TRACK_M: f64 = 700.0;
/// What is left of an element just past the park position is not worth a break.
const LEAST_TRACK_ELEMENT_M: f64 = 10.0;

/// A route with no profile yet, and the landmarks that a profile is hung on.
#[derive(Clone, Debug)]
pub struct Plan {
    pub keys: RouteKeys,
    /// The descent positions, between their joints.
    pub positions_m: Vec<Range<f64>>,
    pub park_m: Range<f64>,
    /// Blades and frogs, which take neither a vertical curve nor a point retarder.
    pub fixed_m: Vec<Range<f64>>,
    /// The sorting track's elements: where each ends, and its gradient.
    pub track: Vec<(f64, f64)>,
    pub last_switch_end_m: f64,
    /// It is a route of parallel humping.
    pub is_parallel: bool,
}

impl Power {
    pub fn park_length_m(&self) -> f64 {
        self.park.as_ref().map_or(COUNTER_GRADIENT_M, Position::length_m)
    }
}

pub fn beam(position: &Position, from_m: f64) -> BeamKeys {
    let kind = &position.beam.kind;
    let inset_m = (kind.length_m - kind.beam_length_m) / 2.0;
    BeamKeys {
        name: position.name.into(),
        at_m: rounded(from_m + inset_m),
        length_m: rounded(position.length_m() - 2.0 * inset_m),
        retarder: position.beam.catalogue_name.clone(),
        count: Some(position.count),
        power_m: Some(position.power_m),
        entry_limit_m_s: Some(kind.entry_limit_m_s),
        switching_s: Some(kind.switching_s(position.name == "park")),
        rows: None,
    }
}

impl Throat {
    /// The main routes, then those of parallel humping.
    pub fn plans(&self, power: &Power, heavy_rail: bool) -> Vec<Plan> {
        let main = self.tracks.iter().map(|track| (track, &track.parts, false));
        let parallel = self.tracks.iter().filter_map(|track| Some((track, track.parallel.as_ref()?, true)));
        main.chain(parallel)
            .map(|(track, parts, is_parallel)| Plan { is_parallel, ..self.plan(track, parts, power, heavy_rail) })
            .collect()
    }

    /// From four bundles up, the outermost track of each has the catch position.
    pub fn catches(&self, track: &ThroatTrack) -> bool {
        self.tracks.iter().all(|other| other.bundle != track.bundle || other.axis_m.abs() <= track.axis_m.abs())
    }

    fn plan(&self, track: &ThroatTrack, parts: &[Part], power: &Power, heavy_rail: bool) -> Plan {
        let isolated_m = if heavy_rail { 12.27 } else { ISOLATED_M };
        let mut plan = Plan {
            keys: RouteKeys::default(),
            positions_m: Vec::new(),
            park_m: 0.0..0.0,
            fixed_m: Vec::new(),
            track: Vec::new(),
            last_switch_end_m: 0.0,
            is_parallel: false,
        };
        let (keys, numbers) = (&mut plan.keys, self.switch_numbers(track));
        let shared =
            self.tracks.iter().filter(|other| other.bundle == track.bundle).map(|other| self.switch_numbers(other));
        let head_switch =
            (0..numbers.len()).rfind(|&depth| shared.clone().all(|theirs| theirs.get(depth) == Some(&numbers[depth])));
        // An outer one of three descents has no first switch.
        let mut depth = numbers.len() - parts.iter().filter(|part| matches!(part, Part::Switch(_))).count();
        for (pose, part) in posed(parts) {
            let (at_m, end_m) = (rounded(pose.at_m), rounded(pose.at_m + part.length_m()));
            let mut element =
                PlanElement { length_m: rounded(end_m - at_m), switches: None, angle_deg: None, radius_m: None };
            match part {
                Part::Straight(_) | Part::Shift(_) => {}
                Part::Crossing(length_m) => {
                    element.switches = Some(1);
                    plan.fixed_m.push(at_m + length_m / 2.0 - DIAMOND_M..at_m + length_m / 2.0 + DIAMOND_M);
                }
                Part::Join(_) => {
                    (element.switches, element.angle_deg) = (Some(1), Some(SWITCH_DEG));
                    plan.fixed_m.extend([at_m..end_m - FROG_START_M, end_m - BLADES_END_M..end_m]);
                }
                Part::Curve(_) => element.radius_m = Some(RADIUS_M),
                Part::Switch(_) => {
                    (element.switches, element.angle_deg, plan.last_switch_end_m) = (Some(1), Some(SWITCH_DEG), end_m);
                    keys.separating_sections.push(SectionKeys::placed(
                        format!("switch {}", numbers[depth]),
                        at_m + ISOLATED_END_M - isolated_m,
                        isolated_m,
                    ));
                    plan.fixed_m.extend([at_m..at_m + BLADES_END_M, at_m + FROG_START_M..end_m]);
                    if head_switch == Some(depth) {
                        keys.snow_from_m = at_m;
                    }
                    depth += 1;
                }
                Part::Position(_) => {
                    let position = &power.descent[plan.positions_m.len()];
                    let each_m = position.beam.kind.length_m;
                    for index in 0..position.count {
                        let name = format!("{} retarder {}", position.name, index + 1);
                        keys.separating_sections.push(SectionKeys::placed(
                            name,
                            at_m + f64::from(index) * each_m,
                            each_m,
                        ));
                    }
                    keys.beam_retarders.push(beam(position, at_m));
                    plan.positions_m.push(at_m..end_m);
                }
            }
            let is_straight = |element: &PlanElement| element.turn_deg() == 0.0 && element.switches.is_none();
            match keys.plan.last_mut().filter(|last| is_straight(last) && is_straight(&element)) {
                Some(last) => last.length_m = rounded(last.length_m + element.length_m),
                None => keys.plan.extend((element.length_m > 0.0).then_some(element)),
            }
            plan.park_m = end_m..end_m + power.park_length_m();
        }
        keys.separating_sections.push(SectionKeys::placed(
            "fouling point".into(),
            track.fouling_point_m + posed(parts).map(|own| own.1.length_m()).sum::<f64>()
                - track.parts.iter().map(|part| part.length_m()).sum::<f64>(),
            0.0,
        ));
        keys.beam_retarders.extend(power.park.iter().map(|park| beam(park, plan.park_m.start)));
        keys.catch_position = power
            .catch
            .as_ref()
            .filter(|_| self.catches(track))
            .map(|own| CatchKeys { power_m: own.power_m, count: own.count });
        keys.design_point_m = Some(rounded(plan.park_m.end + TO_DESIGN_POINT_M));
        plan.track = vec![(plan.park_m.end + TRACK_M, TRACK_PERMILLE)];
        plan
    }
}

/// The gradients that a sorting track has from `from_m` on. A surveyed one gets its mean.
fn present_track(route: &Route, from_m: f64) -> Vec<(f64, f64)> {
    let keys = &route.keys;
    let mut track: Vec<(f64, f64)> = if keys.survey.is_some() {
        vec![(route.length_m, rounded(1000.0 * route.line.drop_m(from_m, route.length_m) / (route.length_m - from_m)))]
    } else {
        let ends_m = spans(keys.profile.iter().map(|element| element.length_m)).into_iter().map(|span| span.end);
        ends_m.zip(keys.profile.iter().map(|element| element.gradient_permille)).collect()
    };
    track.retain(|(end_m, _)| *end_m > from_m + LEAST_TRACK_ELEMENT_M);
    if route.length_m < from_m + TRACK_M - LEAST_TRACK_ELEMENT_M {
        track.push((from_m + TRACK_M, TRACK_PERMILLE));
    }
    track
}

impl Plan {
    /// The plan of a route that stands, with other retarders in its places. Without descent positions in `power`, its
    /// own go. Its sorting track stays as it is.
    pub fn of_existing(present: &Route, power: &Power, is_parallel: bool) -> Self {
        let mut keys = RouteKeys { survey: None, ..present.keys.clone() };
        keys.point_retarders.retain(|zone| zone.at_m >= present.track_start_m());
        for (index, place) in std::mem::take(&mut keys.beam_retarders).into_iter().enumerate() {
            match if place.name == "park" { power.park.as_ref() } else { power.descent.get(index) } {
                Some(position) => {
                    // A section's own time was that of the old type. A zero says that the section is not timed at all.
                    let is_retyped = place.retarder != position.beam.catalogue_name;
                    for section in keys.separating_sections.iter_mut().filter(|section| section.is_of(&place)) {
                        section.switching_s.take_if(|time_s| is_retyped && *time_s > 0.0);
                    }
                    let BeamKeys { name, at_m, length_m, .. } = place;
                    keys.beam_retarders.push(BeamKeys { name, at_m, length_m, ..beam(position, 0.0) });
                }
                None => keys.separating_sections.retain(|section| !section.is_of(&place)),
            }
        }
        let park_end_m = present.track_start_m();
        let descent = keys.beam_retarders.iter().filter(|beam| beam.name != "park");
        Self {
            positions_m: descent.map(|beam| beam.at_m - JOINT_M..beam.end_m() + JOINT_M).collect(),
            park_m: present.park().map_or((park_end_m - COUNTER_GRADIENT_M).max(0.0), |park| park.at_m)..park_end_m,
            fixed_m: keys.blades_and_frogs_m(),
            track: present_track(present, park_end_m),
            last_switch_end_m: keys.switch_elements().last().map_or(0.0, |(_, span_m)| span_m.end),
            is_parallel,
            keys,
        }
    }
}
