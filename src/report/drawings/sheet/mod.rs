//! The hump sheet: the profile with the runners' energy lines, its bands, and the curves of speed and of time, all on
//! one axis of distance and true to scale.

mod bands;
mod curves;
mod profile;

use super::Drawing;
use super::canvas::{Anchor, Canvas, Pen, multiples};
use crate::design::check::{HEAVIEST_PLACE, Rolled, Season};
use crate::language::{Text, known_name};
use crate::report::palette;
use crate::report::wording::Wording;
use crate::rolling::Motion;
use crate::rolling::case::HumpClass;
use crate::rolling::route::Route;

const FONT_MM: f64 = 3.2;
/// The column of the names and the scales.
const LEFT_MM: f64 = 34.0;
/// So much of the approach is drawn, where the route has one.
const APPROACH_M: f64 = 15.0;
const PAST_END_M: f64 = 10.0;
/// Curves get a point so often, and at most so many.
const CURVE_STEP_M: f64 = 1.0;
const MOST_POINTS: f64 = 1500.0;
const LONGEST_WAGON_M: f64 = 25.0;

struct Sheet<'a> {
    season: &'a Season,
    route: &'a Route,
    wording: &'a Wording<'a>,
    /// Distances from the crest.
    end_m: f64,
    /// Levels count from here.
    datum_m: f64,
}

impl Rolled {
    fn pen(&self) -> Pen {
        let pen = Pen::new(palette::series(self.place), 0.5);
        if self.is_braked { pen.dashed() } else { pen }
    }

    /// The hand method has a point mass. The others place a cut by its first axle, which is this far ahead of its middle.
    fn lead_m(&self) -> f64 {
        if self.rollout.table.is_empty() { self.runner.cut.wheelbase_m / 2.0 } else { 0.0 }
    }

    /// Its states from its detachment to its stop, or to `end_m`, each at the place of its middle.
    fn states(&self, end_m: f64) -> Vec<Motion> {
        let trace = &self.rollout.trace;
        let Some(first) = trace.0.first() else { return Vec::new() };
        let to_m = trace.last().at_m.min(end_m + self.lead_m()) - 1e-6;
        let steps = ((to_m - first.at_m) / CURVE_STEP_M).ceil().clamp(1.0, MOST_POINTS);
        let places_m = (0..=steps as u32).map(|step| first.at_m + (to_m - first.at_m) * f64::from(step) / steps);
        let of_middle = |state: Motion| Motion { at_m: state.at_m - self.lead_m(), ..state };
        places_m.filter_map(|at_m| trace.at(at_m)).map(of_middle).collect()
    }

    /// The same from the crest, up to which it is pushed at the humping speed.
    fn states_from_crest(&self, end_m: f64) -> Vec<Motion> {
        let mut states = self.states(end_m);
        if let Some(first) = states.first().copied().filter(|first| first.at_m > 0.0) {
            states.splice(0..0, multiples(0.5, 0.0, first.at_m).map(|at_m| Motion { at_m, ..first }));
        }
        states
    }
}

impl Sheet<'_> {
    /// One metre along the route is one millimetre.
    fn x(&self, at_m: f64) -> f64 {
        LEFT_MM + APPROACH_M + at_m.min(self.end_m)
    }

    fn level_m(&self, at_m: f64) -> f64 {
        self.route.line.drop_m(0.0, self.datum_m) - self.route.line.drop_m(0.0, at_m)
    }

    /// The millimetres of one metre of height.
    fn height_scale(&self) -> f64 {
        if self.season.case.keys.class == Some(HumpClass::Small) { 100.0 } else { 50.0 }
    }

    fn say(&self, text: Text) -> String {
        self.wording.say(&text)
    }

    fn panel(&self, height_mm: f64) -> Canvas {
        Canvas::new(self.x(self.end_m) + 6.0, height_mm, FONT_MM)
    }

    /// The lines and the numbers of a panel's vertical scale, and its name beside them. `y` places a value.
    fn graduate(
        &self,
        panel: &mut Canvas,
        name: Text,
        (step, decimals): (f64, usize),
        range: [f64; 2],
        y: impl Fn(f64) -> f64,
    ) {
        panel.layer = "grid";
        for value in multiples(step, range[0], range[1]) {
            panel.line(
                [(LEFT_MM, y(value)), (self.x(self.end_m), y(value))],
                if value == 0.0 { Pen::THIN } else { Pen::GRID },
            );
            panel.label((LEFT_MM - 1.5, y(value)), &self.wording.number(value, decimals), Anchor::End);
        }
        panel.line([(LEFT_MM, y(range[0])), (LEFT_MM, y(range[1]))], Pen::PLAIN);
        let lines = crate::report::wrap(&self.say(name), panel.letters_in((y(range[0]) - y(range[1])).max(30.0)));
        for (index, line) in lines.iter().rev().enumerate() {
            panel.turned_label(
                (LEFT_MM - 14.0 - 4.0 * index as f64, (y(range[0]) + y(range[1])) / 2.0),
                line,
                Anchor::Middle,
            );
        }
    }

    fn legend(&self) -> Canvas {
        let key = |rolled: &Rolled| {
            let name = known_name(&rolled.runner.name);
            let words = match (rolled.is_braked, rolled.place) {
                (false, _) if !self.route.keys.point_retarders.is_empty() => text!("sheet-over-devices", name = name),
                (false, _) => text!("sheet-free", name = name),
                (true, HEAVIEST_PLACE) => text!("sheet-stopping", name = name),
                (true, _) if self.season.is_summer => text!("sheet-braked-in-summer", name = name),
                (true, _) => text!("sheet-braked", name = name),
            };
            (self.say(words), rolled.pen())
        };
        let mut keys = Vec::from_iter(self.season.rolled.iter().map(key));
        let route = &self.route.keys;
        keys.extend((!route.beam_retarders.is_empty()).then(|| (self.say(text!("key-beams")), profile::BEAMS)));
        keys.extend(
            (!route.point_retarders.is_empty()).then(|| (self.say(text!("key-point-retarders")), profile::DEVICES)),
        );
        Canvas::legend(&keys, self.panel(0.0).width_mm, FONT_MM)
    }

    fn conditions(&self) -> Text {
        let keys = &self.season.case.keys;
        text!(
            "sheet-conditions",
            temperature = (keys.weather.temperature_c, 1),
            wind = (keys.weather.wind_m_s, 1),
            angle = (keys.weather.wind_angle_deg, 0),
            speed = (keys.humping_speed_m_s, 2)
        )
    }
}

fn title(season: &Season) -> Text {
    let name = if season.is_summer { text!("sheet-summer") } else { text!("sheet-winter") };
    match season.case.routes.len() {
        1 => name,
        _ => text!("sheet-on-track", sheet = name, track = season.case.chosen() + 1),
    }
}

/// `name` is the hump's.
pub fn drawing(season: &Season, name: &str, wording: &Wording) -> Drawing {
    let (route, shown_m) = (season.case.route(), season.case.shown_m());
    let end_m = (shown_m + PAST_END_M).min(route.length_m);
    let sheet = Sheet { season, route, wording, end_m, datum_m: route.keys.design_point_m.unwrap_or(shown_m) };
    let line = |text: Text, font_mm| Canvas::text(&wording.say(&text), sheet.panel(0.0).width_mm.max(120.0), font_mm);

    let feels_mean_gradient =
        |rolled: &Rolled| rolled.runner.cut.wheelbase_m > LONGEST_WAGON_M || rolled.lead_m() == 0.0;
    let caution = season.rolled.iter().any(feels_mean_gradient).then(|| text!("sheet-line-may-rise"));
    let conditions = Text::List([sheet.conditions()].into_iter().chain(caution).collect(), " ");
    let head = Canvas::stacked([&line(conditions, FONT_MM), &sheet.legend()]);
    let upper = Canvas::stacked([&sheet.profile(), &sheet.bands()]);
    let lower = Canvas::stacked([sheet.speeds()].iter().chain(&sheet.times()).chain(&[sheet.distances()]));
    let heading = line(Text::List(vec![title(season), name.into()], ". "), 5.0);
    let scales = line(text!("sheet-scales", vertical = (1000.0 / sheet.height_scale(), 0)), FONT_MM);
    Drawing {
        name: if season.is_summer { "sheet-summer" } else { "sheet" },
        title: title(season),
        whole: Canvas::stacked([&heading, &scales, &head, &upper, &lower]),
        has_dxf: true,
        parts: vec![Canvas::stacked([&head, &upper]), Canvas::stacked([&head, &lower])],
        is_wide: true,
    }
}
