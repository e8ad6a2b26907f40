//! Each track's route, from the throat's plan and the retarders on it.

use std::ops::Range;

use super::power::{Position, Power};
use super::rounded;
use super::throat::{Part, RADIUS_M, SWITCH_DEG, Throat, ThroatTrack, posed};
use crate::rolling::route::{BeamKeys, CatchKeys, PlanElement, RouteKeys, SectionKeys, SectionKind, spans};

/// From the end of the park position to the design point.
pub const TO_DESIGN_POINT_M: f64 = 50.0;
/// The length of the counter-gradient that may stand in for the park position.
const COUNTER_GRADIENT_M: f64 = 50.0;
/// From a switch's start: the end of its blades, the start of its frog, and the end of its isolated section.
const BLADES_END_M: f64 = 5.1;
const FROG_START_M: f64 = 14.1;
const ISOLATED_END_M: f64 = 6.12;
/// How far a diamond's frogs reach from its middle.
const DIAMOND_M: f64 = 2.0;
/// A position's rail joints lie about this far outside its beams.
const JOINT_M: f64 = 0.5;

/// A route with no profile yet, and the landmarks that a profile is hung on.
#[derive(Clone, Debug)]
pub struct Plan {
    pub keys: RouteKeys,
    /// The descent positions, between their joints.
    pub positions_m: Vec<Range<f64>>,
    pub park_m: Range<f64>,
    /// Blades and frogs, which take neither a vertical curve nor a point retarder.
    pub fixed_m: Vec<Range<f64>>,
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
    }
}

fn section(name: String, kind: SectionKind, at_m: f64, length_m: f64) -> SectionKeys {
    let keys = SectionKeys {
        name,
        kind: None,
        at_m: Some(rounded(at_m)),
        length_m: Some(length_m),
        rows: None,
        switching_s: None,
    };
    debug_assert_eq!(keys.kind(), kind);
    keys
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
        let isolated_m = if heavy_rail { 12.27 } else { 11.38 };
        let mut plan = Plan {
            keys: RouteKeys::default(),
            positions_m: Vec::new(),
            park_m: 0.0..0.0,
            fixed_m: Vec::new(),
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
                    keys.separating_sections.push(section(
                        format!("switch {}", numbers[depth]),
                        SectionKind::Switch,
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
                    let retarder = |index| {
                        section(
                            format!("{} retarder {}", position.name, index + 1),
                            SectionKind::Retarder,
                            at_m + f64::from(index) * each_m,
                            each_m,
                        )
                    };
                    let switching_s = Some(position.beam.kind.switching_s(false));
                    keys.separating_sections
                        .extend((0..position.count).map(|index| SectionKeys { switching_s, ..retarder(index) }));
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
        keys.separating_sections.push(section(
            "fouling point".into(),
            SectionKind::FoulingPoint,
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
        plan
    }
}

impl Plan {
    /// The plan of a route that stands, with other retarders in its places. Without descent positions in `power`, its own go.
    pub fn of_existing(route: &RouteKeys, power: &Power, is_parallel: bool) -> Self {
        let mut keys = RouteKeys { point_retarders: Vec::new(), survey: None, ..route.clone() };
        let positions =
            |beam: &BeamKeys, index| if beam.name == "park" { power.park.as_ref() } else { power.descent.get(index) };
        keys.beam_retarders.clear();
        for (index, own) in route.beam_retarders.iter().enumerate() {
            let Some(position) = positions(own, index) else {
                keys.separating_sections.retain(|section| !section.is_of(own));
                continue;
            };
            keys.beam_retarders.push(BeamKeys {
                name: own.name.clone(),
                at_m: own.at_m,
                length_m: own.length_m,
                ..beam(position, 0.0)
            });
            let switching_s = Some(position.beam.kind.switching_s(own.name == "park"));
            keys.separating_sections
                .iter_mut()
                .filter(|section| section.is_of(own))
                .for_each(|section| section.switching_s = switching_s);
        }
        let elements = route.plan.iter().zip(spans(route.plan.iter().map(|element| element.length_m)));
        let switches: Vec<_> = elements.filter(|own| own.0.switches > Some(0)).map(|own| own.1).collect();
        let park = route.beam_retarders.last().filter(|beam| beam.name == "park");
        let park_end_m = park.map_or(route.design_point_m.unwrap_or_default() - TO_DESIGN_POINT_M, BeamKeys::end_m);
        keys.design_point_m.get_or_insert(rounded(park_end_m + TO_DESIGN_POINT_M));
        let descent = keys.beam_retarders.iter().filter(|beam| beam.name != "park");
        Self {
            positions_m: descent.map(|beam| beam.at_m - JOINT_M..beam.end_m() + JOINT_M).collect(),
            park_m: park.map_or((park_end_m - COUNTER_GRADIENT_M).max(0.0), |park| park.at_m)..park_end_m,
            // An element longer than a switch does not say where in it the switch lies.
            fixed_m: switches
                .iter()
                .filter(|span| (15.0..20.0).contains(&(span.end - span.start)))
                .flat_map(|span| [span.start..span.start + BLADES_END_M, span.start + FROG_START_M..span.end])
                .collect(),
            last_switch_end_m: switches.last().map_or(0.0, |last| last.end),
            is_parallel,
            keys,
        }
    }
}
