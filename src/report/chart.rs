//! What a picture shows, apart from how it is drawn.

use serde_json::json;

use super::palette::{self, Colour};
use super::wording::Wording;
use crate::language::Text;
use crate::stats::Estimate;

pub type Point = (f64, f64);

pub enum Mark {
    Line(Vec<Point>, Colour),
    Dashed(Vec<Point>, Colour),
    /// A thin line, for intervals and tracks.
    Hair(Vec<Point>, Colour),
    Dots(Vec<Point>, Colour),
    /// Two opposite corners.
    Block(Point, Point, Colour),
    /// Text that begins at the left edge, at this height.
    Caption(f64, Text),
    /// Text centred in a cell of this width, left out where it does not fit.
    Value(Point, f64, Text, Colour),
}

pub struct Axis {
    pub label: Text,
    /// Named ticks at 0, 1, 2 ... in place of numbers. An empty list hides the axis.
    pub names: Option<Vec<Text>>,
    /// Values that the range must cover, besides the marks'.
    pub covers: Vec<f64>,
}

pub struct Chart {
    pub title: Text,
    pub x: Axis,
    pub y: Axis,
    pub marks: Vec<Mark>,
    /// A name, its colour, and whether its line is dashed.
    pub legend: Vec<(Text, Colour, bool)>,
    /// Of the plotting area, in pixels.
    pub height: u32,
}

impl Chart {
    pub fn new(title: Text, x: Text, y: Text) -> Self {
        let axis = |label| Axis { label, names: None, covers: Vec::new() };
        Self { title, x: axis(x), y: axis(y), marks: Vec::new(), legend: Vec::new(), height: 210 }
    }

    pub fn with_zero(mut self) -> Self {
        self.y.covers.push(0.0);
        self
    }

    pub fn key(&mut self, name: Text, colour: Colour) {
        if self.legend.iter().all(|known| known.0 != name) {
            self.legend.push((name, colour, false));
        }
    }

    pub fn line(&mut self, name: Text, colour: Colour, points: impl IntoIterator<Item = Point>) {
        self.marks.push(Mark::Line(points.into_iter().collect(), colour));
        self.key(name, colour);
    }

    pub fn limit(&mut self, name: Text, from: Point, to: Point) {
        self.marks.push(Mark::Dashed(vec![from, to], palette::INK));
        self.legend.push((name, palette::INK, true));
    }

    /// Points with their confidence intervals, joined in order.
    pub fn estimates(&mut self, name: Option<Text>, colour: Colour, points: &[(f64, Estimate)]) {
        let means: Vec<Point> = points.iter().map(|(x, estimate)| (*x, estimate.mean)).collect();
        let whisker = |(x, estimate): &(f64, Estimate)| {
            estimate.ci95.map(|ci95| Mark::Hair(vec![(*x, estimate.mean - ci95), (*x, estimate.mean + ci95)], colour))
        };
        self.marks.extend(
            points.iter().filter_map(whisker).chain([Mark::Line(means.clone(), colour), Mark::Dots(means, colour)]),
        );
        name.into_iter().for_each(|name| self.key(name, colour));
    }

    /// Counts in equal bins from zero, shown as percentages.
    pub fn histogram(title: Text, x: Text, bin: f64, counts: &[u64]) -> Self {
        let (mut chart, total) =
            (Self::new(title, x, text!("axis-percent")).with_zero(), counts.iter().sum::<u64>() as f64);
        let bar = |(index, count): (usize, &u64)| {
            Mark::Block(
                (bin * (index as f64 + 0.06), 0.0),
                (bin * (index as f64 + 0.94), 100.0 * *count as f64 / total),
                palette::TEAL,
            )
        };
        chart.marks.extend(counts.iter().enumerate().filter(|(_, count)| **count > 0).map(bar));
        chart.x.covers.push(0.0);
        chart
    }

    /// Rows of horizontal bars, each under its own caption so that long names fit a phone.
    pub fn bars(title: Text, x: Text, rows: Vec<(Text, f64, f64, Colour)>) -> Self {
        let mut chart = Self { height: 36 * rows.len() as u32, ..Self::new(title, x, "".into()) };
        chart.y = Axis { label: "".into(), names: Some(Vec::new()), covers: vec![0.0, -(rows.len() as f64)] };
        for (row, (name, from, to, colour)) in rows.into_iter().enumerate() {
            let top = -(row as f64);
            // The hair keeps a bar that is narrower than a pixel in sight.
            let (upper, lower) = (top - 0.52, top - 0.92);
            chart.marks.extend([
                Mark::Hair(vec![(to, upper), (to, lower)], colour),
                Mark::Block((from, upper), (to, lower), colour),
                Mark::Caption(top - 0.28, name),
            ]);
        }
        chart
    }

    pub fn legend_json(&self, wording: &Wording) -> serde_json::Value {
        let key = |(name, colour, dashed): &(Text, Colour, bool)| {
            let (name, colour) = (wording.say(name), palette::hex(*colour));
            json!({"name": name, "colour": colour, "dashed": dashed})
        };
        self.legend.iter().map(key).collect()
    }

    /// What the page shows under the pointer: each series with its points and their half-widths, and each block.
    pub fn values_json(&self, wording: &Wording) -> serde_json::Value {
        let name_of = |colour: &Colour, is_dashed: bool| {
            let mut keys = self.legend.iter().filter(|key| key.1 == *colour && key.2 == is_dashed);
            keys.next().filter(|_| keys.next().is_none()).map(|key| wording.say(&key.0))
        };
        let half_width = |(x, y): Point, colour: &Colour| {
            self.marks.iter().find_map(|mark| match mark {
                Mark::Hair(ends, own) if own == colour && ends.len() == 2 && ends[0].0 == x && ends[1].0 == x => {
                    Some(ends[1].1 - y).filter(|half| (y - ends[0].1 - half).abs() < 1e-6 * half.abs())
                }
                _ => None,
            })
        };
        let short = |value: f64| format!("{value:.5e}").parse().unwrap_or(value);
        let (mut series, mut blocks) = (Vec::new(), Vec::new());
        for mark in &self.marks {
            match mark {
                Mark::Line(points, colour) | Mark::Dots(points, colour) | Mark::Dashed(points, colour) => {
                    let point =
                        |point: Point| json!([short(point.0), short(point.1), half_width(point, colour).map(short)]);
                    let points = Vec::from_iter(points.iter().copied().filter(is_drawable).map(point));
                    let own = json!({"name": name_of(colour, matches!(mark, Mark::Dashed(..))), "points": points});
                    series.extend((series.last() != Some(&own)).then_some(own));
                }
                Mark::Block(from, to, colour) if is_drawable(from) && is_drawable(to) => {
                    blocks.push(
                        json!({"name": name_of(colour, false), "corners": ([from.0, from.1, to.0, to.1].map(short))}),
                    );
                }
                _ => {}
            }
        }
        let axis = |axis: &Axis| {
            let names = axis.names.as_ref().map(|names| Vec::from_iter(names.iter().map(|name| wording.say(name))));
            json!({"label": wording.say(&axis.label), "names": names})
        };
        json!({"x": axis(&self.x), "y": axis(&self.y), "series": series, "blocks": blocks})
    }

    pub fn points(&self) -> impl Iterator<Item = Point> {
        let of_mark = |mark: &Mark| match mark {
            Mark::Line(points, _) | Mark::Dashed(points, _) | Mark::Hair(points, _) | Mark::Dots(points, _) => {
                points.clone()
            }
            Mark::Block(from, to, _) => vec![*from, *to],
            Mark::Caption(..) | Mark::Value(..) => Vec::new(),
        };
        self.marks.iter().flat_map(of_mark).filter(is_drawable)
    }
}

pub fn is_drawable(point: &Point) -> bool {
    point.0.abs() < 1e100 && point.1.abs() < 1e100
}
