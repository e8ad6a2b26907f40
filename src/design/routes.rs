//! Each track's route, from the throat's plan and the retarders on it.

use std::ops::Range;

use super::power::{Position, Power};
use super::rounded;
use super::throat::{Part, RADIUS_M, SWITCH_DEG, Throat, ThroatTrack};
use crate::rolling::route::{BeamKeys, PlanElement, RouteKeys, SectionKeys, SectionKind};

/// From the end of the park position to the design point.
pub const TO_DESIGN_POINT_M: f64 = 50.0;
/// The length of the counter-gradient that may stand in for the park position.
const COUNTER_GRADIENT_M: f64 = 50.0;
/// From a switch's start: the end of its blades, the start of its frog, and the end of its isolated section.
const BLADES_END_M: f64 = 5.1;
const FROG_START_M: f64 = 14.1;
const ISOLATED_END_M: f64 = 6.12;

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
}

impl Power {
    pub fn park_length_m(&self) -> f64 {
        self.park.as_ref().map_or(COUNTER_GRADIENT_M, Position::length_m)
    }
}

fn beam(position: &Position, from_m: f64) -> BeamKeys {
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
    pub fn plan(&self, track: &ThroatTrack, power: &Power, heavy_rail: bool) -> Plan {
        let isolated_m = if heavy_rail { 12.27 } else { 11.38 };
        let mut plan = Plan {
            keys: RouteKeys::default(),
            positions_m: Vec::new(),
            park_m: 0.0..0.0,
            fixed_m: Vec::new(),
            last_switch_end_m: 0.0,
        };
        let (keys, numbers) = (&mut plan.keys, self.switch_numbers(track));
        let shared =
            self.tracks.iter().filter(|other| other.bundle == track.bundle).map(|other| self.switch_numbers(other));
        let head_switch =
            (0..numbers.len()).rfind(|&depth| shared.clone().all(|theirs| theirs.get(depth) == Some(&numbers[depth])));
        for (pose, part) in track.posed() {
            let (at_m, end_m) = (rounded(pose.at_m), rounded(pose.at_m + part.length_m()));
            let mut element =
                PlanElement { length_m: rounded(end_m - at_m), switches: None, angle_deg: None, radius_m: None };
            match part {
                Part::Straight(_) => {}
                Part::Curve(_) => element.radius_m = Some(RADIUS_M),
                Part::Switch(_) => {
                    let depth = plan.fixed_m.len() / 2;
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
                    keys.separating_sections.extend((0..position.count).map(retarder));
                    keys.beam_retarders.push(beam(position, at_m));
                    plan.positions_m.push(at_m..end_m);
                }
            }
            let is_straight = |element: &PlanElement| element.turn_deg() == 0.0;
            match keys.plan.last_mut().filter(|last| is_straight(last) && is_straight(&element)) {
                Some(last) => last.length_m = rounded(last.length_m + element.length_m),
                None => keys.plan.extend((element.length_m > 0.0).then_some(element)),
            }
            plan.park_m = end_m..end_m + power.park_length_m();
        }
        keys.separating_sections.push(section(
            "fouling point".into(),
            SectionKind::FoulingPoint,
            track.fouling_point_m,
            0.0,
        ));
        keys.beam_retarders.extend(power.park.iter().map(|park| beam(park, plan.park_m.start)));
        keys.design_point_m = Some(rounded(plan.park_m.end + TO_DESIGN_POINT_M));
        plan
    }
}
