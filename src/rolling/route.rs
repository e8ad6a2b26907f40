//! A route from the crest to a sorting track: profile, plan, retarders and separating sections.

use super::line::{Bend, Layout};
use super::retarder::{BeamType, rules_switching_s};
use super::{Cut, Element, Line, Zone, curve_loss};

choices! {
    enum SectionKind { Switch, Retarder, FoulingPoint }
}

settings! {
    /// The vertical curve over the crest.
    #[derive(Copy)]
    struct Crest {
        /// The rise of the approach.
        approach_permille: f64 [0, 100] = 8.0,
        /// Radius behind the crest.
        approach_radius_m: f64 [0, 10_000] = 350.0,
        /// Radius ahead of the crest, and of every later break.
        radius_m: f64 [0, 10_000] = 250.0,
    }

    /// A route, with distances from the crest.
    struct RouteKeys {
        /// Left out: the profile has sharp breaks and goes on behind the origin.
        #[serde(skip_serializing_if = "Option::is_none")]
        crest: Option<Crest> = None,
        /// Elements from the crest.
        profile: Vec<Element> = Vec::new(),
        /// A table of distances from the crest and levels, in place of `profile`.
        #[serde(skip_serializing_if = "Option::is_none")]
        survey: Option<crate::settings::table_source::TableSource> = None,
        /// Straights, curves and switches from the crest. Beyond them the track is straight.
        plan: Vec<PlanElement> = Vec::new(),
        /// Where snow resistance begins: the head of the bundle. Left out: at the crest.
        snow_from_m: f64 [0, 10_000] = 0.0,
        /// The point that the very bad runner must reach.
        design_point_m: Option<f64> [0, 10_000] = None,
        /// Braking positions in order. The one named `park` is the park position.
        beam_retarders: Vec<BeamKeys> = Vec::new(),
        /// More power behind the park position, for cuts that the descent failed to slow.
        #[serde(skip_serializing_if = "Option::is_none")]
        catch_position: Option<CatchKeys> = None,
        /// Zones of point retarders.
        #[serde(skip_serializing_if = "Vec::is_empty")]
        point_retarders: Vec<Zone> = Vec::new(),
        /// Switches, retarders and the fouling point, where cuts must keep apart. Left out: the plan's switches and the descent's retarders.
        separating_sections: Vec<SectionKeys> = Vec::new(),
        /// For `tabular`: a table of the route's rows, in place of the geometry above.
        #[serde(skip_serializing_if = "Option::is_none")]
        table: Option<crate::settings::table_source::TableSource> = None,
    }
}

record! {
    /// A straight, a curve or a switch.
    struct PlanElement {
        /// Its length.
        length_m: f64 [0.001, 10_000],
        /// Switches on it.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        switches: Option<u32> [0, 20],
        /// The angle through which it turns, switches included.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        angle_deg: Option<f64> [0, 360],
        /// Its radius, in place of the angle.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        radius_m: Option<f64> [50, 100_000],
    }

    /// A braking position.
    #[derive(Default)]
    struct BeamKeys {
        /// What the runners' `braking_m` calls it.
        name: String,
        /// Where the beams begin.
        #[serde(default = "left_out", skip_serializing_if = "is_left_out")]
        at_m: f64 [0, 10_000],
        /// From there to the end of the last beam.
        #[serde(default = "left_out", skip_serializing_if = "is_left_out")]
        length_m: f64 [0.5, 500],
        /// With a `table`: its first and last row, in place of those two.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        rows: Option<[usize; 2]> [1, 100_000],
        /// The type: a catalogue name, such as `KZ-5` or `skates`, or a file. It gives the power, the entry limit and the switching time.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        retarder: Option<String>,
        /// Retarders in a row. Left out: 1.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        count: Option<u32> [1, 20],
        /// The energy height that the whole position can take, in place of the type's.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        power_m: Option<f64> [0, 20],
        /// The highest entry speed, in place of the type's.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        entry_limit_m_s: Option<f64> [1, 15],
        /// The longer of its times to brake and to release, in place of the type's.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        switching_s: Option<f64> [0, 30],
    }

    /// A catch position.
    struct CatchKeys {
        /// The energy height that it can take, which `whole_route` adds to the park position's.
        power_m: f64 [0, 20],
        /// Retarders in it, for the economics.
        count: u32 [1, 20],
    }

    /// A section that only one cut may occupy.
    struct SectionKeys {
        /// Routes that share a switch give it the same name.
        name: String,
        /// Left out: told from the name, which then holds "retarder" or "fouling", or is a position's; else a switch.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        kind: Option<SectionKind>,
        /// Where it begins.
        at_m: Option<f64> [0, 10_000],
        /// Its length; 0 for the fouling point.
        length_m: Option<f64> [0, 500],
        /// For `tabular`: its first and last row, which include the wheelbase.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        rows: Option<[usize; 2]> [1, 100_000],
        /// A retarder's switching time, which adds to the reserve that it needs. Left out: that of its position, if it has one.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        switching_s: Option<f64> [0, 30],
    }
}

/// The catalogue's name for a position that is worked by hand.
pub const SKATES: &str = "skates";
/// The steepest that a park position may lie.
pub const PARK_MOST_PERMILLE: f64 = 2.0;

/// A position's place until its `rows` give it one.
fn left_out() -> f64 {
    f64::NAN
}

fn is_left_out(metres: &f64) -> bool {
    metres.is_nan()
}

/// Where elements of these lengths lie, laid end to end from the crest.
pub fn spans(lengths_m: impl Iterator<Item = f64>) -> Vec<std::ops::Range<f64>> {
    lengths_m.scan(0.0, |at_m, length_m| Some(std::mem::replace(at_m, *at_m + length_m)..*at_m)).collect()
}

impl PlanElement {
    pub fn turn_deg(&self) -> f64 {
        self.angle_deg.or(self.radius_m.map(|radius_m| (self.length_m / radius_m).to_degrees())).unwrap_or_default()
    }
}

impl SectionKeys {
    /// Whether it is a retarder of this position.
    pub fn is_of(&self, beam: &BeamKeys) -> bool {
        let (from_m, length_m) = (self.at_m.unwrap_or_default(), self.length_m.unwrap_or_default());
        self.kind() == SectionKind::Retarder && from_m < beam.end_m() && from_m + length_m > beam.at_m
    }

    pub fn kind(&self) -> SectionKind {
        let name = self.name.to_lowercase();
        let holds = |stems: &[&str]| stems.iter().any(|stem| name.contains(stem));
        // Drawings shorten a braking position to two letters.
        let is_position = name.split(|letter: char| !letter.is_alphabetic()).any(|word| ["тп", "гп"].contains(&word));
        self.kind.unwrap_or(if is_position || holds(&["retarder", "повільн", "замедл"]) {
            SectionKind::Retarder
        } else if holds(&["fouling", "граничн", "предельн"]) {
            SectionKind::FoulingPoint
        } else {
            SectionKind::Switch
        })
    }
}

impl BeamKeys {
    pub fn end_m(&self) -> f64 {
        self.at_m + self.length_m
    }

    /// Whether its entry limit and its power are those that its count of this type would give.
    pub fn has_figures_of(&self, kind: &BeamType) -> bool {
        let power_m = kind.power_m * f64::from(self.count.unwrap_or(1));
        self.entry_limit_m_s == Some(kind.entry_limit_m_s)
            && self.power_m.is_some_and(|given_m| (given_m - power_m).abs() < 1e-6)
    }

    pub fn is_skates(&self) -> bool {
        self.retarder.as_ref().is_some_and(|name| name.eq_ignore_ascii_case(SKATES))
    }
}

impl RouteKeys {
    /// The switches and the degrees of turning from the crest to a point. Each is spread over its element.
    pub fn switches_and_turn_to(&self, to_m: f64) -> [f64; 2] {
        let (mut switches, mut turn_deg) = (0.0, 0.0);
        for (element, span) in self.plan.iter().zip(spans(self.plan.iter().map(|element| element.length_m))) {
            let share = ((to_m - span.start) / element.length_m).clamp(0.0, 1.0);
            switches += share * f64::from(element.switches.unwrap_or(0));
            turn_deg += share * element.turn_deg();
        }
        [switches, turn_deg]
    }

    /// Zero where neither the section nor its position gives one.
    fn switching_s(&self, section: &SectionKeys) -> f64 {
        let of_position = || self.beam_retarders.iter().find(|beam| section.is_of(beam))?.switching_s;
        section.switching_s.or_else(of_position).unwrap_or_default()
    }

    /// Whether a position has a separating section whose switching time nothing gives.
    pub fn lacks_switching_time(&self, beam: &BeamKeys) -> bool {
        beam.switching_s.is_none()
            && self.separating_sections.iter().any(|section| section.is_of(beam) && section.switching_s.is_none())
    }

    /// The same route, with the longest time that the rules allow wherever none is given.
    pub fn with_rules_switching_times(&self) -> Self {
        let mut keys = self.clone();
        for beam in keys.beam_retarders.iter_mut().filter(|beam| self.lacks_switching_time(beam)) {
            beam.switching_s = Some(rules_switching_s(beam.name == "park"));
        }
        keys
    }
}

#[derive(Clone, Debug)]
pub struct Section {
    pub name: String,
    pub kind: SectionKind,
    pub from_m: f64,
    pub to_m: f64,
    pub switching_s: f64,
}

impl Section {
    /// Where a cut's first axle is when it enters. The fouling point counts whole wagons.
    pub fn entry_m(&self, cut: &Cut) -> f64 {
        self.from_m - if self.kind == SectionKind::FoulingPoint { cut.overhang_m } else { 0.0 }
    }

    /// Where the first axle is when the cut has cleared it.
    pub fn exit_m(&self, cut: &Cut) -> f64 {
        self.to_m + if self.kind == SectionKind::FoulingPoint { cut.length_m - cut.overhang_m } else { cut.wheelbase_m }
    }
}

/// A route whose keys have been checked, and whose beams' types have given their power and limit.
#[derive(Clone, Debug)]
pub struct Route {
    pub keys: RouteKeys,
    pub line: Line,
    pub sections: Vec<Section>,
    pub length_m: f64,
    pub(super) courses: super::course_table::Courses,
}

impl Route {
    pub fn new(keys: RouteKeys) -> Self {
        let mut layout = Layout::of_profile(&keys.profile, keys.crest.map_or(0.0, |crest| crest.radius_m));
        if keys.survey.is_some() {
            // A curve that reached past a surveyed point would move it.
            for (bend, pair) in layout.bends.iter_mut().zip(keys.profile.windows(2)) {
                let middle_m = (bend.span_m.start + bend.span_m.end) / 2.0;
                let tangent_m = (bend.span_m.end - middle_m).min(pair[0].length_m).min(pair[1].length_m);
                bend.span_m = middle_m - tangent_m..middle_m + tangent_m;
            }
        }
        if let Some(Crest { approach_permille: rise, approach_radius_m, radius_m }) = keys.crest {
            let fall = std::mem::replace(&mut layout.entry_permille, -rise);
            layout.bends.push(Bend { span_m: -approach_radius_m * rise / 1000.0..0.0, change_permille: rise });
            layout.bends.push(Bend { span_m: 0.0..radius_m * fall.abs() / 1000.0, change_permille: fall });
        }
        for (element, span_m) in keys.plan.iter().zip(spans(keys.plan.iter().map(|element| element.length_m))) {
            let loss = curve_loss(f64::from(element.switches.unwrap_or(0)), element.turn_deg());
            if loss > 0.0 {
                layout.curves.push((span_m, loss));
            }
        }
        layout.snow_from_m = Some(keys.snow_from_m);
        layout.beams = keys.beam_retarders.iter().map(|beam| beam.at_m..beam.end_m()).collect();
        layout.zones = keys.point_retarders.clone();
        let section = |section: &SectionKeys| {
            let from_m = section.at_m.unwrap_or_default();
            let to_m = from_m + section.length_m.unwrap_or_default();
            Section {
                name: section.name.clone(),
                kind: section.kind(),
                from_m,
                to_m,
                switching_s: keys.switching_s(section),
            }
        };
        let mut sections: Vec<Section> = keys.separating_sections.iter().map(section).collect();
        sections.sort_by(|a, b| a.from_m.total_cmp(&b.from_m));
        let length_m = keys.profile.iter().map(|element| element.length_m).sum();
        Self { line: Line::new(&layout, true), sections, length_m, keys, courses: Default::default() }
    }

    /// Whether the two differ only in the names of their sections.
    pub fn rolls_as(&self, other: &Self) -> bool {
        let unnamed = |route: &Self| RouteKeys { separating_sections: Vec::new(), ..route.keys.clone() };
        let place = |section: &Section| (section.kind, section.from_m, section.to_m);
        self.keys.plan == other.keys.plan
            && self.sections.iter().map(place).eq(other.sections.iter().map(place))
            && unnamed(self) == unnamed(other)
    }

    pub fn park(&self) -> Option<&BeamKeys> {
        self.keys.beam_retarders.last().filter(|beam| beam.name == "park")
    }

    /// The braking positions above the park position.
    pub fn descent_beams(&self) -> &[BeamKeys] {
        &self.keys.beam_retarders[..self.keys.beam_retarders.len() - usize::from(self.park().is_some())]
    }

    /// A last position that is not named `park`, but has a name like it, or lies on the flat behind the last switch.
    pub fn misnamed_park(&self) -> Option<&BeamKeys> {
        let last = self.keys.beam_retarders.last().filter(|_| self.park().is_none())?;
        let name = last.name.to_lowercase();
        let is_behind_switches = self.keys.switch_elements().last().is_some_and(|(_, span_m)| span_m.end <= last.at_m);
        let is_flat = self.line.drop_m(last.at_m, last.end_m()) <= PARK_MOST_PERMILLE / 1000.0 * last.length_m + 1e-9;
        (name.contains("park") || name.contains("парк") || is_behind_switches && is_flat).then_some(last)
    }

    /// Whether anything brakes cuts above the park position.
    pub fn has_descent_braking(&self) -> bool {
        !self.descent_beams().is_empty()
            || self.keys.point_retarders.iter().any(|zone| zone.at_m < self.track_start_m())
    }

    pub fn design_point_m(&self) -> f64 {
        self.keys.design_point_m.unwrap_or(self.length_m)
    }

    /// Where the sorting track begins: at the end of the park position, or 50 m before the design point.
    pub fn track_start_m(&self) -> f64 {
        self.park().map_or((self.design_point_m() - 50.0).max(0.0), BeamKeys::end_m)
    }

    pub fn height_m(&self) -> f64 {
        self.line.drop_m(0.0, self.design_point_m())
    }

    /// A measure for ranking routes: the height that a bad runner loses at a usual speed, less the fall.
    pub fn hardness_m(&self) -> f64 {
        let end_m = self.design_point_m();
        (8.0 * end_m + 20.0 * self.line.curve_loss(0.0, end_m)) / 1000.0 - self.height_m()
    }
}
