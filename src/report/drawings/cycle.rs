//! The cycle chart: a row for each operation with its norm, minutes across, and a fill for each locomotive.

use super::Drawing;
use super::canvas::{Anchor, Canvas, Lanes, Pen, multiples, round_step};
use crate::language::Text;
use crate::report::palette::{self, Colour};
use crate::report::wording::Wording;
use crate::yard::{Activity, Cycle, Operation};

/// It fits the text of an A4 page.
const WIDTH_MM: f64 = 170.0;
const FONT_MM: f64 = 2.8;
const NAME_MM: f64 = 38.0;
const LEFT_MM: f64 = 53.0;
const RIGHT_MM: f64 = WIDTH_MM - 3.0;
const TOP_MM: f64 = 11.0;
const BAR_MM: f64 = 4.2;
/// With more operations at once in a row, some are drawn over others.
const MOST_LANES: usize = 8;
/// Intervals that differ by less are shown as the same.
const SAME_MIN: f64 = 0.005;

/// Light enough for a number to be read on them.
fn fill(locomotive: usize) -> Colour {
    [palette::CYAN, palette::SAND, palette::TEAL, palette::ROSE, palette::OLIVE, palette::PALE][(locomotive - 1) % 6]
}

/// Each operation that the cycle has, with its norm. A wait has none.
fn rows(cycle: &Cycle) -> Vec<(Activity, Option<f64>)> {
    let times = &cycle.times;
    let all = [
        (Activity::Approach, Some(times.approach_min)),
        (Activity::WaitToPush, None),
        (Activity::PullOut, Some(times.pull_out_min)),
        (Activity::Push, Some(times.push_min)),
        (Activity::WaitAtCrest, None),
        (Activity::Humping, Some(times.humping_min)),
        (Activity::Clearing, Some(times.clearing_min)),
        (Activity::NoHump, Some(times.no_hump_min)),
        (Activity::Trimming, Some(times.trimming_min * cycle.trains_a_trimming as f64)),
    ];
    all.into_iter().filter(|(activity, _)| cycle.operations.iter().any(|own| own.activity == *activity)).collect()
}

/// With at most two decimals, and no zeros at the end.
fn minutes(value: f64) -> Text {
    Text::exact((100.0 * value).round() / 100.0)
}

struct Chart<'a> {
    cycle: &'a Cycle,
    wording: &'a Wording<'a>,
    canvas: Canvas,
}

impl Chart<'_> {
    /// The axis counts from the chart's left edge.
    fn span_min(&self) -> f64 {
        (self.cycle.length_min - self.cycle.from_min).max(0.1)
    }

    fn x(&self, at_min: f64) -> f64 {
        LEFT_MM + (RIGHT_MM - LEFT_MM) * ((at_min - self.cycle.from_min) / self.span_min()).clamp(0.0, 1.0)
    }

    fn bar(&mut self, operation: &Operation, top: f64, is_wait: bool) {
        let (from, to) = ((self.x(operation.from_min), top), (self.x(operation.to_min), top + BAR_MM));
        if is_wait {
            self.canvas.outline(from, to, Pen::new(fill(operation.locomotive), 0.6));
        } else {
            self.canvas.block(from, to, fill(operation.locomotive));
            self.canvas.outline(from, to, Pen::PLAIN);
        }
        // A wait has no norm, so its bar gives its length.
        let length = self.wording.say(&minutes(operation.to_min - operation.from_min));
        let words = if is_wait { length } else { format!("№{}", operation.locomotive) };
        if self.canvas.width_of(&words) < to.0 - from.0 {
            self.canvas.label(((from.0 + to.0) / 2.0, top + BAR_MM / 2.0), &words, Anchor::Middle);
        }
    }

    /// Returns its bottom.
    fn row(&mut self, activity: Activity, norm_min: Option<f64>, top: f64) -> f64 {
        let mut lanes = Lanes::default();
        self.canvas.layer = "operations";
        for operation in self.cycle.operations.iter().filter(|own| own.activity == activity) {
            let (from_min, to_min) = (operation.from_min + 1e-4, operation.to_min - 1e-4);
            let lane = lanes.place(from_min, to_min);
            self.bar(operation, top + 1.9 + (BAR_MM + 0.8) * (lane % MOST_LANES) as f64, norm_min.is_none());
        }
        let bottom = top + 3.0 + (BAR_MM + 0.8) * lanes.count().min(MOST_LANES) as f64;
        self.canvas.layer = "frame";
        let middle = (top + bottom) / 2.0;
        self.canvas.paragraph((1.0, middle), &self.wording.say(&Text::choice("activity", activity)), NAME_MM - 1.0);
        let norm = norm_min.map_or("–".into(), |norm_min| self.wording.say(&minutes(norm_min)));
        self.canvas.label(((NAME_MM + LEFT_MM) / 2.0, middle), &norm, Anchor::Middle);
        self.canvas.line([(0.0, bottom), (RIGHT_MM, bottom)], Pen::THIN);
        bottom
    }

    /// The heads of the columns and the minutes, drawn first so that the bars lie over their lines.
    fn frame(&self, bottom: f64) -> Canvas {
        let (mut frame, say) = (Canvas::new(WIDTH_MM, 0.0, FONT_MM), |text| self.wording.say(&text));
        frame.label((1.0, TOP_MM / 2.0), &say(text!("column-activity")), Anchor::Start);
        frame.paragraph((NAME_MM + 1.5, TOP_MM / 2.0), &say(text!("cycle-norm")), LEFT_MM - NAME_MM - 1.5);
        frame.label(((LEFT_MM + RIGHT_MM) / 2.0, 3.0), &say(text!("cycle-time")), Anchor::Middle);
        let step_min = round_step(self.span_min() / 14.0);
        for at_min in multiples(step_min, 0.0, self.span_min()) {
            let x = self.x(self.cycle.from_min + at_min);
            frame.line([(x, TOP_MM), (x, bottom)], Pen::GRID);
            frame.label(
                (x + if at_min == 0.0 { 1.5 } else { 0.0 }, TOP_MM - 2.5),
                &say(minutes(at_min)),
                Anchor::Middle,
            );
        }
        frame.line([(0.0, bottom), (0.0, 0.2), (RIGHT_MM, 0.2), (RIGHT_MM, TOP_MM)], Pen::PLAIN);
        frame.line([(0.0, TOP_MM), (RIGHT_MM, TOP_MM), (RIGHT_MM, bottom), (0.0, bottom)], Pen::PLAIN);
        [NAME_MM, LEFT_MM].into_iter().for_each(|x| frame.line([(x, 0.2), (x, bottom)], Pen::PLAIN));
        frame
    }

    /// From the start of one humping to that of the same one in the next cycle.
    fn dimension(&mut self, bottom: f64) {
        let (from_x, to_x, y) = (self.x(0.0), self.x(self.cycle.length_min), bottom + 6.5);
        self.canvas.layer = "cycle";
        for x in [from_x, to_x] {
            self.canvas.line([(x, TOP_MM), (x, y + 1.5)], Pen::PLAIN.dashed());
            self.canvas.line([(x - 1.0, y + 1.0), (x + 1.0, y - 1.0)], Pen::THICK);
        }
        self.canvas.line([(from_x, y), (to_x, y)], Pen::PLAIN);
        let words = self.wording.say(&text!("cycle-length", length = minutes(self.cycle.length_min)));
        let x = ((from_x + to_x) / 2.0).min(WIDTH_MM - self.canvas.width_of(&words) / 2.0);
        self.canvas.label((x, y - 2.5), &words, Anchor::Middle);
        self.canvas.height_mm = y + 3.0;
    }
}

/// The cycle's length over its trains, and how the simulated interval differs.
fn sentences(cycle: &Cycle, simulated_min: f64) -> Vec<Text> {
    let mut sentences = vec![text!(
        "cycle-interval",
        length = minutes(cycle.length_min),
        trains = cycle.trains,
        interval = minutes(cycle.interval_min)
    )];
    let gap_min = cycle.times.gap_min;
    sentences.extend((gap_min > 0.0).then(|| text!("cycle-gap", gap = minutes(gap_min))));
    sentences.extend((cycle.trains_a_trimming > 1).then(|| text!("cycle-trimming", trains = cycle.trains_a_trimming)));
    sentences.extend((cycle.times.no_hump_min > 0.0).then(|| text!("cycle-no-hump")));
    sentences.extend((cycle.descent_tracks > 1).then(|| text!("cycle-parallel")));
    let (simulated, difference) = (minutes(simulated_min), minutes((simulated_min - cycle.interval_min).abs()));
    sentences.extend(match simulated_min - cycle.interval_min {
        excess if cycle.may_go_in_parallel && excess.abs() >= SAME_MIN => {
            Some(text!("cycle-simulated-in-part-parallel", simulated = simulated))
        }
        SAME_MIN.. => Some(text!("cycle-simulated-longer", simulated = simulated, difference = difference)),
        excess if excess <= -SAME_MIN => {
            Some(text!("cycle-simulated-shorter", simulated = simulated, difference = difference))
        }
        excess => excess.is_finite().then(|| text!("cycle-simulated-same")),
    });
    sentences
}

pub fn drawing(cycle: &Cycle, simulated_min: f64, wording: &Wording) -> Drawing {
    let mut chart = Chart { cycle, wording, canvas: Canvas::new(WIDTH_MM, 0.0, FONT_MM) };
    let bottom = rows(cycle).into_iter().fold(TOP_MM, |top, (activity, norm_min)| chart.row(activity, norm_min, top));
    chart.dimension(bottom);

    let key =
        |number: usize| (wording.say(&text!("cycle-locomotive", number = number)), Pen::new(fill(number), FONT_MM));
    let mut parts = vec![chart.frame(bottom), chart.canvas];
    parts.push(Canvas::legend(&Vec::from_iter((1..=cycle.locomotives.min(6)).map(key)), WIDTH_MM, FONT_MM));
    let sentences = sentences(cycle, simulated_min);
    parts.push(Canvas::text(&wording.say(&sentences[0]), WIDTH_MM, 3.2));
    parts.push(Canvas::text(&wording.say(&Text::List(sentences[1..].to_vec(), " ")), WIDTH_MM, FONT_MM));

    let (body, title) = (Canvas::stacked(&parts), text!("chart-cycle", count = cycle.locomotives));
    let whole = Canvas::stacked([&Canvas::text(&wording.say(&title), WIDTH_MM, 3.6), &body]);
    Drawing { name: "cycle", title, whole, has_dxf: false, parts: vec![body], is_wide: false }
}
