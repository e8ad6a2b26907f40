//! The throat's plan, with the numbers of its tracks and switches: at 1:1000 on paper, and in metres as DXF.

use super::Drawing;
use super::canvas::{Anchor, Canvas, Pen, Point, multiples};
use super::dxf::Dxf;
use crate::design::throat::{self, DrawnTrack, LinkKind};
use crate::language::Text;
use crate::report::palette;
use crate::report::wording::Wording;

const FONT_MM: f64 = 3.2;
/// Switches stand close together, so their numbers are smaller.
const SWITCH_FONT_MM: f64 = 2.6;
const EDGE_MM: f64 = 14.0;
const DXF_TEXT_M: f64 = 1.5;

fn end_m(track: &DrawnTrack) -> Point {
    track.strokes.last().map_or((0.0, 0.0), |last| last.to_m.into())
}

/// The levels are above the hardest track's design point.
pub fn dxf(plan: &throat::Drawing) -> String {
    let mut dxf = Dxf::default();
    for (owner, stroke) in plan.strokes() {
        let layer = match owner {
            _ if stroke.retarder => "RETARDERS",
            Err(LinkKind::Push) => "PUSH_TRACKS",
            Err(LinkKind::Crossover) => "CROSSOVERS",
            Err(LinkKind::Bypass) => "BYPASS_TRACKS",
            _ => "TRACKS",
        };
        let ([from_x, from_y], [to_x, to_y]) = (stroke.from_m, stroke.to_m);
        match stroke.centre_m {
            None => dxf.entity("LINE", layer, &[(10, from_x), (20, from_y), (11, to_x), (21, to_y)]),
            // An arc runs anticlockwise from its first angle to its second.
            Some([x, y]) => {
                let first_deg = stroke.heading_deg - 90.0_f64.copysign(stroke.turn_deg) + stroke.turn_deg.min(0.0);
                let [start, end] = [first_deg, first_deg + stroke.turn_deg.abs()].map(|angle| angle.rem_euclid(360.0));
                dxf.entity("ARC", layer, &[(10, x), (20, y), (40, plan.radius_m), (50, start), (51, end)])
            }
        };
    }
    let mut levels = vec![((0.0, 0.0), plan.crest_level_m)];
    for switch in &plan.switches {
        let [x, y] = switch.centre_m;
        dxf.entity("CIRCLE", "SWITCHES", &[(10, x), (20, y), (40, 0.4)]);
        dxf.text("SWITCHES", (x, y + 0.5), DXF_TEXT_M, &switch.number.to_string());
        levels.push(((x, y), switch.level_m));
    }
    for track in &plan.tracks {
        let (x, y) = end_m(track);
        dxf.text("TRACK_NUMBERS", (x, y + 0.5), DXF_TEXT_M, &track.track.to_string());
        levels.push(((x, y), track.level_m));
    }
    for ((x, y), level_m) in levels {
        dxf.entity("POINT", "LEVELS", &[(10, x), (20, y), (30, level_m)]);
        dxf.text("LEVELS", (x, y - 1.6), 1.0, &crate::language::Language::En.number(level_m, 3));
    }
    dxf.finish()
}

/// Without the links, it is only the sorting tracks' routes from the crest.
fn plan_canvas(plan: &throat::Drawing, hardest: &DrawnTrack, has_links: bool, wording: &Wording) -> Canvas {
    let mut strokes = plan.strokes();
    strokes.retain(|(owner, _)| has_links || owner.is_ok());
    let ends = || strokes.iter().flat_map(|(_, stroke)| [stroke.from_m, stroke.to_m]);
    let [least_x, least_y] = [0, 1].map(|axis| ends().map(|end| end[axis]).fold(0.0, f64::min));
    let [most_x, most_y] = [0, 1].map(|axis| ends().map(|end| end[axis]).fold(0.0, f64::max));
    let place = |(x, y): Point| (x - least_x + EDGE_MM, most_y - y + 6.0);
    let mut canvas = Canvas::new(most_x - least_x + 2.0 * EDGE_MM, most_y - least_y + 26.0, FONT_MM);

    let axis_y = place((0.0, least_y)).1 + 8.0;
    for at_m in multiples(50.0, least_x, most_x) {
        let x = place((at_m, 0.0)).0;
        canvas.line([(x, 0.0), (x, axis_y)], if at_m == 0.0 { Pen::THIN.dashed() } else { Pen::GRID });
        canvas.label((x, axis_y + 3.0), &wording.number(at_m, 0), Anchor::Middle);
    }
    canvas.label((canvas.width_mm / 2.0, axis_y + 8.0), &wording.say(&text!("column-at_m")), Anchor::Middle);
    canvas.layer = "tracks";
    for (_, stroke) in &strokes {
        canvas.line(stroke.points_m().into_iter().map(place), Pen::PLAIN);
    }
    canvas.line(hardest.strokes.iter().flat_map(|stroke| stroke.points_m()).map(place), HARDEST);
    canvas.layer = "retarders";
    for (_, stroke) in strokes.iter().filter(|(_, stroke)| stroke.retarder) {
        canvas.line(stroke.points_m().into_iter().map(place), RETARDER);
    }
    canvas.layer = "track-numbers";
    for track in &plan.tracks {
        let (x, y) = place(end_m(track));
        canvas.label((x, y - 2.0), &track.track.to_string(), Anchor::End);
    }
    (canvas.layer, canvas.font_mm) = ("switches", SWITCH_FONT_MM);
    for switch in &plan.switches {
        let (x, y) = place(switch.centre_m.into());
        canvas.block((x - 0.45, y - 0.45), (x + 0.45, y + 0.45), palette::INDIGO);
        // Before its centre, and on the outer side, no leg has yet turned off.
        let side_mm = if switch.centre_m[1] < 0.0 { 1.9 } else { -1.9 };
        canvas.label((x + 0.8, y + side_mm), &switch.number.to_string(), Anchor::End);
    }
    canvas
}

const HARDEST: Pen = Pen::new(palette::ROSE, 0.6);
const RETARDER: Pen = Pen::new(palette::TEAL, 1.6);

/// `hardest_track` counts from 1.
pub(in crate::report) fn drawing(plan: &throat::Drawing, hardest_track: usize, wording: &Wording) -> Drawing {
    let keys =
        [(text!("key-hardest"), HARDEST), (text!("key-beams"), RETARDER)].map(|(name, pen)| (wording.say(&name), pen));
    // All of it is too long for a page to show the switches' numbers, so the throat itself has a page too.
    let parts = Vec::from([true, false].map(|has_links| {
        let canvas = plan_canvas(plan, &plan.tracks[hardest_track - 1], has_links, wording);
        Canvas::stacked([&Canvas::legend(&keys, canvas.width_mm, FONT_MM), &canvas])
    }));
    let title = text!("chart-throat");
    let heading = wording.say(&Text::List(vec![title.clone(), text!("sheet-scale")], ". "));
    let whole = Canvas::stacked([&Canvas::text(&heading, parts[0].width_mm, 5.0), &parts[0]]);
    Drawing { name: "throat", title, whole, has_dxf: false, parts, is_wide: true }
}
