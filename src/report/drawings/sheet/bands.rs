//! The bands under the profile: gradients and lengths, levels, distances, and the route's plan unrolled.

use std::ops::Range;

use super::{LEFT_MM, Sheet};
use crate::language::Text;
use crate::report::drawings::canvas::{Anchor, Canvas, Pen, Room, multiples};
use crate::report::palette;
use crate::rolling::route::{PlanElement, spans};

const BAND_MM: f64 = 13.5;
const PLAN_MM: f64 = 24.0;
/// The track's line in the band of the plan.
const TRACK_Y_MM: f64 = 13.0;

/// With at most two decimals, and no zeros at the end.
fn short(value: f64) -> Text {
    Text::exact((100.0 * value).round() / 100.0 + 0.0)
}

impl Sheet<'_> {
    fn band(&self, name: Text, height_mm: f64, layer: &'static str) -> Canvas {
        let mut band = self.panel(height_mm);
        band.outline((0.0, 0.0), (self.x(self.end_m), height_mm), Pen::PLAIN);
        band.line([(LEFT_MM, 0.0), (LEFT_MM, height_mm)], Pen::PLAIN);
        band.paragraph((1.5, height_mm / 2.0), &self.say(name), LEFT_MM - 2.0);
        band.layer = layer;
        band
    }

    fn elements(&self) -> impl Iterator<Item = (Range<f64>, &crate::rolling::Element)> {
        let profile = &self.route.keys.profile;
        let all = spans(profile.iter().map(|element| element.length_m)).into_iter().zip(profile);
        all.filter(|(span, _)| span.start < self.end_m - 0.005)
    }

    /// A cell for each element. Its figure is turned where it is too wide, and left out where even that has no room.
    fn cells(&self, name: Text, layer: &'static str, figure: impl Fn(&crate::rolling::Element) -> f64) -> Canvas {
        let mut band = self.band(name, BAND_MM, layer);
        for (span, element) in self.elements() {
            let (from_x, to_x, words) = (self.x(span.start), self.x(span.end), self.say(short(figure(element))));
            band.line([(from_x, 0.0), (from_x, BAND_MM)], Pen::PLAIN);
            let middle = ((from_x + to_x) / 2.0, BAND_MM / 2.0);
            if band.width_of(&words) + 1.0 < to_x - from_x {
                band.label(middle, &words, Anchor::Middle);
            } else if 0.9 * band.font_mm < to_x - from_x {
                band.turned_label(middle, &words, Anchor::Middle);
            }
        }
        band
    }

    /// A figure at the crest, the design point and each break, as far as there is room.
    fn at_breaks(&self, name: Text, layer: &'static str, figure: impl Fn(f64) -> String) -> Canvas {
        let (mut band, mut room) = (self.band(name, BAND_MM, layer), Room::default());
        let breaks_m = self.elements().map(|(span, _)| span.start);
        for at_m in [0.0, self.datum_m].into_iter().chain(breaks_m).filter(|at_m| *at_m <= self.end_m) {
            // One at the very end stands inside the frame.
            let x = self.x(at_m).min(self.x(self.end_m) - 0.6 * band.font_mm);
            if room.takes(x - band.font_mm / 2.0, x + band.font_mm / 2.0) {
                band.turned_label((x, BAND_MM / 2.0), &figure(at_m), Anchor::Middle);
            }
        }
        band
    }

    /// The number that the separating sections give the switch which begins here, if they give it one.
    fn switch_number(&self, span: &Range<f64>) -> Option<&str> {
        let name = &self.route.keys.separating_sections.iter().rev().find(|section| section.guards(span))?.name;
        name.rsplit(|letter: char| !letter.is_ascii_digit()).next().filter(|digits| !digits.is_empty())
    }

    /// A switch is a wedge that opens down the hump. A curve is a step of the line, since a route does not say to which side it turns.
    fn plan_element(&self, band: &mut Canvas, element: &PlanElement, span: &Range<f64>, rooms: &mut [Room; 2]) {
        let (from_x, to_x, y) = (self.x(span.start), self.x(span.end), TRACK_Y_MM);
        let [upper, lower] = rooms;
        let write = |band: &mut Canvas, room: &mut Room, y: f64, words: &str| {
            let (middle_x, half_mm) = ((from_x + to_x) / 2.0, band.width_of(words) / 2.0);
            if room.takes(middle_x - half_mm, middle_x + half_mm) {
                band.label((middle_x, y), words, Anchor::Middle);
            }
        };
        if element.switches.is_some_and(|count| count > 0) {
            band.line([(from_x, y), (to_x, y), (to_x, y - 3.0), (from_x, y)], Pen::THICK);
            band.block((from_x - 0.3, y - 1.2), (from_x + 0.3, y + 1.2), palette::INK);
            // An element may hold several switches, of which this is the last.
            let before = element.switches.unwrap_or(1) - 1;
            let number = self.switch_number(span).map(|last| match last.parse::<u32>() {
                Ok(last) if (1..last).contains(&before) => format!("№{}–{last}", last - before),
                _ => format!("№{last}"),
            });
            write(band, upper, y - 7.0, &number.unwrap_or_default());
        } else if element.turn_deg() > 0.0 {
            let slant_mm = 1.0_f64.min((to_x - from_x) / 3.0);
            band.line([(from_x, y), (from_x + slant_mm, y - 2.5), (to_x - slant_mm, y - 2.5), (to_x, y)], Pen::THICK);
            let radius = element.radius_m.map(|radius_m| format!("R{}", self.wording.number(radius_m, 0)));
            let fitting = radius.filter(|words| band.width_of(words) < to_x - from_x + 2.0);
            write(band, upper, y - 7.0, &fitting.unwrap_or_default());
        } else {
            band.line([(from_x, y), (to_x, y)], Pen::THICK);
        }
        if element.turn_deg() > 0.0 {
            write(band, lower, y + 5.5, &format!("{}°", self.wording.number(element.turn_deg(), 1)));
        }
    }

    fn plan(&self) -> Canvas {
        let (keys, mut band) = (&self.route.keys, self.band(text!("sheet-plan"), PLAN_MM, "plan"));
        for beam in keys.beam_retarders.iter().filter(|beam| beam.at_m < self.end_m) {
            band.block((self.x(beam.at_m), TRACK_Y_MM - 1.6), (self.x(beam.end_m()), TRACK_Y_MM + 1.6), palette::CYAN);
        }
        let (spans_m, mut rooms) = (spans(keys.plan.iter().map(|element| element.length_m)), Default::default());
        for (element, span) in keys.plan.iter().zip(&spans_m).filter(|(_, span)| span.start < self.end_m) {
            self.plan_element(&mut band, element, span, &mut rooms);
        }
        let last_m = spans_m.last().map_or(0.0, |span| span.end);
        band.line([(self.x(last_m), TRACK_Y_MM), (self.x(self.end_m), TRACK_Y_MM)], Pen::THICK);
        band
    }

    pub(super) fn bands(&self) -> Canvas {
        Canvas::stacked(&[
            self.cells(text!("column-gradient_permille"), "gradients", |element| element.gradient_permille),
            self.cells(text!("column-length_m"), "lengths", |element| element.length_m),
            self.at_breaks(text!("sheet-level"), "levels", |at_m| self.wording.number(self.level_m(at_m), 3)),
            self.at_breaks(text!("column-at_m"), "distances", |at_m| self.say(short(at_m))),
            self.plan(),
        ])
    }

    /// The axis that closes the sheet.
    pub(super) fn distances(&self) -> Canvas {
        let mut axis = Canvas { layer: "axis", ..self.panel(12.0) };
        for at_m in multiples(10.0, 0.0, self.end_m) {
            let is_numbered = at_m % 50.0 == 0.0;
            axis.line([(self.x(at_m), 0.0), (self.x(at_m), if is_numbered { 2.0 } else { 1.0 })], Pen::PLAIN);
            if is_numbered {
                axis.label((self.x(at_m), 4.5), &self.wording.number(at_m, 0), Anchor::Middle);
            }
        }
        axis.line([(LEFT_MM, 0.0), (self.x(self.end_m), 0.0)], Pen::PLAIN);
        axis.label((self.x(self.end_m / 2.0), 9.5), &self.say(text!("column-at_m")), Anchor::Middle);
        axis
    }
}
