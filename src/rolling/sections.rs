//! What a route's plan says of its switches and retarders: their separating sections, and their blades and frogs.

use std::ops::Range;

use super::route::{BeamKeys, PlanElement, RouteKeys, SectionKeys, SectionKind, spans};

/// From a switch's start: the end of its blades, the start of its frog, and the end of its isolated section.
pub const BLADES_END_M: f64 = 5.1;
pub const FROG_START_M: f64 = 14.1;
pub const ISOLATED_END_M: f64 = 6.12;
/// The isolated section's length, with ordinary rail.
pub const ISOLATED_M: f64 = 11.38;
/// How far a diamond's frogs reach from its middle.
pub const DIAMOND_M: f64 = 2.0;
/// A position's rail joints lie about this far outside its beams.
pub const JOINT_M: f64 = 0.5;
/// An element of such a length is one switch and nothing else.
const SWITCH_LENGTHS_M: Range<f64> = 15.0..20.0;
/// Most beam retarders are about so long between their joints.
const USUAL_RETARDER_M: f64 = 13.48;

impl SectionKeys {
    /// Its name must tell its kind.
    pub fn placed(name: String, at_m: f64, length_m: f64) -> Self {
        let rounded = |metres: f64| Some((metres * 1000.0).round() / 1000.0);
        Self { name, kind: None, at_m: rounded(at_m), length_m: rounded(length_m), rows: None, switching_s: None }
    }

    /// Whether it is the section of a switch on this stretch. A section begins ahead of its blades.
    pub fn guards(&self, span_m: &Range<f64>) -> bool {
        let (from_m, length_m) = (self.at_m.unwrap_or_default(), self.length_m.unwrap_or_default());
        self.kind() == SectionKind::Switch
            && from_m + length_m.min(ISOLATED_M) >= span_m.start
            && from_m + length_m / 2.0 < span_m.end - 2.0
    }
}

/// `type_length_m` is the overall length of one retarder, which may reach well beyond its beams.
fn retarder_sections(beam: &BeamKeys, type_length_m: Option<f64>) -> impl Iterator<Item = (String, f64, f64)> {
    let between_joints_m = beam.length_m + 2.0 * JOINT_M;
    let count = beam.count.unwrap_or((between_joints_m / USUAL_RETARDER_M).round().max(1.0) as u32);
    let each_m = (between_joints_m / f64::from(count)).max(type_length_m.unwrap_or(0.0));
    let from_m = beam.at_m - JOINT_M - (each_m * f64::from(count) - between_joints_m) / 2.0;
    (0..count)
        .map(move |index| (format!("{} retarder {}", beam.name, index + 1), from_m + f64::from(index) * each_m, each_m))
}

/// Each switch halves the width of the yard that lies behind it.
fn share_behind(switches: usize) -> f64 {
    0.5_f64.powi(switches.min(40) as i32)
}

/// Where each route ends across the yard, from 0 to 1. Plans do not say to which side they turn, but the tracks' order
/// and their counts of switches fix the tree. If tracks are left out, this is the tree in which cuts part latest.
pub fn places_in_tree(routes: &[RouteKeys]) -> Vec<f64> {
    let (mut places, mut taken) = (Vec::new(), 0.0_f64);
    for route in routes {
        let width = share_behind(route.plan.iter().map(|element| element.switches.unwrap_or(0) as usize).sum());
        let place = (taken / width).ceil() * width;
        places.push(place);
        taken = place + width;
    }
    places
}

impl RouteKeys {
    /// The plan's elements that have switches, and where they lie.
    pub fn switch_elements(&self) -> impl Iterator<Item = (&PlanElement, Range<f64>)> {
        let spans_m = spans(self.plan.iter().map(|element| element.length_m));
        self.plan.iter().zip(spans_m).filter(|(element, _)| element.switches > Some(0))
    }

    fn has_section_at(&self, span_m: &Range<f64>) -> bool {
        self.separating_sections.iter().any(|section| section.guards(span_m))
    }

    /// They take neither a vertical curve nor a point retarder. An element that is longer than a switch does not say
    /// where in it they lie. Cuts run through a switch with no section from its frog's end.
    pub fn blades_and_frogs_m(&self) -> Vec<Range<f64>> {
        let mut fixed_m = Vec::new();
        for (element, span_m) in self.switch_elements() {
            let Range { start, end } = span_m;
            if element.turn_deg() == 0.0 && end - start < SWITCH_LENGTHS_M.start {
                fixed_m.push((start + end) / 2.0 - DIAMOND_M..(start + end) / 2.0 + DIAMOND_M);
            } else if SWITCH_LENGTHS_M.contains(&(end - start)) && self.has_section_at(&span_m) {
                fixed_m.extend([start..start + BLADES_END_M, start + FROG_START_M..end]);
            } else if SWITCH_LENGTHS_M.contains(&(end - start)) {
                fixed_m.extend([start..end - FROG_START_M, end - BLADES_END_M..end]);
            }
        }
        fixed_m
    }

    /// A section for each switch and each retarder of the descent. The switches of one element are spread evenly from
    /// its start. `place` is the route's among several, from [`places_in_tree`]; routes share the switches that have one name.
    pub fn sections_from_plan(
        &self,
        place: Option<f64>,
        mut length_of_type_m: impl FnMut(usize, &str) -> Option<f64>,
    ) -> Vec<SectionKeys> {
        let (mut sections, route_m) = (Vec::new(), self.profile.iter().map(|element| element.length_m).sum::<f64>());
        for (element, span_m) in self.switch_elements() {
            let switches = element.switches.unwrap_or(0);
            for index in 0..switches {
                let end_m = span_m.start + element.length_m * f64::from(index) / f64::from(switches) + ISOLATED_END_M;
                let from_m = (end_m - ISOLATED_M).max(0.0);
                let before = sections.len();
                let name = match place {
                    Some(place) => format!("switch {}.{}", before + 1, (place / share_behind(before)).floor() + 1.0),
                    None => format!("switch {}", before + 1),
                };
                sections.push(SectionKeys::placed(name, from_m, end_m - from_m));
            }
        }
        for (index, beam) in self.beam_retarders.iter().enumerate().filter(|(_, beam)| beam.name != "park") {
            let type_length_m = beam.retarder.as_deref().and_then(|name| length_of_type_m(index, name));
            for (name, at_m, length_m) in retarder_sections(beam, type_length_m) {
                sections.push(SectionKeys::placed(name, at_m.max(0.0), length_m));
            }
        }
        sections
            .retain(|section| section.at_m.zip(section.length_m).is_some_and(|(at_m, own_m)| at_m + own_m <= route_m));
        sections
    }

    /// The names of the sections that lie on no switch of the plan, or on no position of a hump that has some.
    pub fn stray_sections(&self) -> Vec<String> {
        let has_positions = self.beam_retarders.iter().any(|beam| beam.name != "park");
        let is_stray = |section: &&SectionKeys| match section.kind() {
            SectionKind::Switch => {
                !self.plan.is_empty() && !self.switch_elements().any(|(_, span_m)| section.guards(&span_m))
            }
            SectionKind::Retarder => has_positions && !self.beam_retarders.iter().any(|beam| section.is_of(beam)),
            SectionKind::FoulingPoint => false,
        };
        self.separating_sections.iter().filter(is_stray).map(|section| section.name.clone()).collect()
    }

    /// Where the plan has a switch and no section.
    pub fn unguarded_switches_m(&self) -> Vec<f64> {
        self.switch_elements()
            .filter(|(_, span_m)| !self.has_section_at(span_m))
            .map(|(_, span_m)| span_m.start)
            .collect()
    }

    /// Where a switch or a position of the descent has no section anywhere on it. A table's rows do not say where in them
    /// a switch begins, so no more can be asked of those.
    pub fn untouched_by_sections_m(&self) -> Vec<f64> {
        let touches = |section: &SectionKeys, span_m: &Range<f64>| {
            let (from_m, length_m) = (section.at_m.unwrap_or_default(), section.length_m.unwrap_or_default());
            from_m < span_m.end - 0.01 && from_m + length_m > span_m.start + 0.01
        };
        let descent = self.beam_retarders.iter().filter(|beam| beam.name != "park").map(|beam| beam.at_m..beam.end_m());
        let spans_m = self.switch_elements().map(|(_, span_m)| span_m).chain(descent);
        let bare = spans_m.filter(|span_m| !self.separating_sections.iter().any(|section| touches(section, span_m)));
        let mut places_m = Vec::from_iter(bare.map(|span_m| span_m.start));
        places_m.sort_by(f64::total_cmp);
        places_m
    }

    /// Where the descent has a position and no section.
    pub fn unguarded_positions_m(&self) -> Vec<f64> {
        let is_unguarded = |beam: &&BeamKeys| {
            beam.name != "park" && !self.separating_sections.iter().any(|section| section.is_of(beam))
        };
        self.beam_retarders.iter().filter(is_unguarded).map(|beam| beam.at_m).collect()
    }
}
