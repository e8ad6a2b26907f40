//! The sheet's upper panel: the rail, its retarders, and each runner's line of energy height.

use super::{APPROACH_M, CURVE_STEP_M, MOST_POINTS, Sheet};
use crate::design::check::Rolled;
use crate::language::{Text, built_in_title, known_name};
use crate::report::drawings::canvas::{Anchor, Canvas, Pen, Point, Room, multiples, round_step};
use crate::report::palette;
use crate::rolling::route::{BeamKeys, spans};

pub const BEAMS: Pen = Pen::new(palette::CYAN, 2.4);
pub const DEVICES: Pen = Pen::new(palette::SAND, 2.4);
const ABOVE_MM: f64 = 9.0;
/// For the positions' names.
const BELOW_MM: f64 = 14.0;

/// The panel, with the level that its top has.
struct Profile<'a> {
    sheet: &'a Sheet<'a>,
    panel: Canvas,
    top_m: f64,
}

impl Profile<'_> {
    fn place(&self, (at_m, level_m): Point) -> Point {
        (self.sheet.x(at_m), ABOVE_MM + (self.top_m - level_m) * self.sheet.height_scale())
    }

    fn on_rail(&self, at_m: f64) -> Point {
        self.place((at_m, self.sheet.level_m(at_m)))
    }

    fn draw(&mut self, points: &[Point], pen: Pen) {
        let placed = Vec::from_iter(points.iter().map(|point| self.place(*point)));
        self.panel.line(placed, pen);
    }

    /// A thick line just under the rail.
    fn equipment(&mut self, from_m: f64, to_m: f64, pen: Pen) {
        let under = self.sheet.rail(from_m, to_m.min(self.sheet.end_m)).into_iter().map(|point| self.place(point));
        let under = Vec::from_iter(under.map(|(x, y)| (x, y + pen.width_mm / 2.0)));
        self.panel.line(under, pen);
    }

    fn position_names(&mut self, beam: &BeamKeys, room: &mut Room) {
        let (x, y) = (self.sheet.x(beam.at_m + beam.length_m / 2.0), self.on_rail(beam.end_m()).1);
        // A catalogue title goes on to say what the type is for.
        let kind = beam.retarder.as_deref().and_then(built_in_title).map(|title| self.sheet.say(title));
        let kind =
            kind.map(|title| format!("{} × {}", beam.count.unwrap_or(1), title.split(',').next().unwrap_or_default()));
        let lines = Vec::from_iter([self.sheet.say(known_name(&beam.name))].into_iter().chain(kind));
        let half_mm = lines.iter().map(|line| self.panel.width_of(line).min(40.0) / 2.0).fold(0.0, f64::max);
        if !room.takes(x - half_mm, x + half_mm) {
            return;
        }
        for (index, line) in lines.iter().enumerate() {
            self.panel.label((x, y + 5.5 + 4.0 * index as f64), &self.panel.fitted(line, 40.0), Anchor::Middle);
        }
    }

    fn retarders(&mut self) {
        let (keys, mut room) = (&self.sheet.route.keys, Room::default());
        self.panel.layer = "retarders";
        for zone in keys.point_retarders.iter().filter(|zone| zone.at_m < self.sheet.end_m) {
            self.equipment(zone.at_m, zone.at_m + zone.length_m, DEVICES);
        }
        for beam in keys.beam_retarders.iter().filter(|beam| beam.at_m < self.sheet.end_m) {
            self.equipment(beam.at_m, beam.end_m(), BEAMS);
            self.position_names(beam, &mut room);
        }
    }

    /// The crest with the hump's height and h₀, and the design point.
    fn landmarks(&mut self) {
        let (sheet, bottom) = (self.sheet, self.panel.height_mm);
        let (crest_x, crest_y) = self.on_rail(0.0);
        self.panel.layer = "landmarks";
        self.panel.line([(crest_x, 1.0), (crest_x, bottom)], Pen::PLAIN);
        let speed_m_s = sheet.season.case.keys.humping_speed_m_s;
        let start_m = |rolled: &Rolled| Text::Number(rolled.runner.cut.energy_height_m(speed_m_s), 3);
        let starts = sheet.season.rolled.iter().filter(|rolled| !rolled.is_braked).map(start_m);
        let words = sheet.say(text!("sheet-crest", heights = Text::List(starts.collect(), "; ")));
        self.panel.label((crest_x + 1.5, 3.0), &words, Anchor::Start);
        if let Some(design_point_m) = sheet.route.keys.design_point_m.filter(|at_m| *at_m <= sheet.end_m) {
            let (x, y) = self.on_rail(design_point_m);
            self.panel.line([(x, 1.0), (x, bottom)], Pen::PLAIN.dashed());
            self.panel.label((x - 1.5, y + 5.5), &sheet.say(text!("sheet-design-point")), Anchor::End);
            let height = sheet.say(text!("sheet-height", height = (sheet.route.height_m(), 3)));
            self.panel.turned_label((crest_x - 3.0, (crest_y + y) / 2.0), &height, Anchor::Middle);
        }
    }
}

impl Sheet<'_> {
    /// Distances and levels.
    fn rail(&self, from_m: f64, to_m: f64) -> Vec<Point> {
        let step_m = CURVE_STEP_M.max(round_step(self.end_m / MOST_POINTS));
        let places_m = [from_m].into_iter().chain(multiples(step_m, from_m + 0.01, to_m - 0.01)).chain([to_m]);
        places_m.map(|at_m| (at_m, self.level_m(at_m))).collect()
    }

    fn energy_line(&self, rolled: &Rolled) -> Vec<Point> {
        let above_rail = |state: &crate::rolling::Motion| {
            (state.at_m, self.level_m(state.at_m) + rolled.runner.cut.energy_height_m(state.speed_m_s))
        };
        rolled.states_from_crest(self.end_m).iter().map(above_rail).collect()
    }

    pub(super) fn profile(&self) -> Canvas {
        let rail = self.rail(if self.route.keys.crest.is_some() { -APPROACH_M } else { 0.0 }, self.end_m);
        let lines = Vec::from_iter(self.season.rolled.iter().map(|rolled| self.energy_line(rolled)));
        let levels_m = || rail.iter().chain(lines.iter().flatten()).map(|(_, level_m)| *level_m);
        let (lowest_m, top_m) = (levels_m().fold(0.0, f64::min), levels_m().fold(0.0, f64::max));
        let panel = self.panel(ABOVE_MM + (top_m - lowest_m) * self.height_scale() + BELOW_MM);
        let mut profile = Profile { sheet: self, panel, top_m };

        let y = |level_m: f64| ABOVE_MM + (top_m - level_m) * self.height_scale();
        let step_m = round_step((top_m - lowest_m) / 100.0).max(if self.height_scale() > 50.0 { 0.2 } else { 0.5 });
        self.graduate(&mut profile.panel, text!("sheet-level"), (step_m, 1), [lowest_m, top_m], y);
        profile.panel.layer = "elements";
        for span in spans(self.route.keys.profile.iter().map(|element| element.length_m)) {
            let (x, y) = profile.on_rail(span.end);
            profile
                .panel
                .line([(x, y), (x, profile.panel.height_mm)].into_iter().filter(|_| span.end < self.end_m), Pen::THIN);
        }
        profile.retarders();
        profile.landmarks();
        profile.panel.layer = "profile";
        profile.draw(&rail, Pen::THICK);
        profile.panel.layer = "energy";
        for (rolled, line) in self.season.rolled.iter().zip(&lines) {
            profile.draw(line, rolled.pen());
        }
        profile.panel
    }
}
