//! Draws a chart as SVG.

use std::error::Error;
use std::ops::Range;

use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};

use super::chart::{Axis, Chart, Mark, Point, is_drawable};
use super::palette::{INK, PALE};
use super::wording::Wording;
use super::{clip, wrap};

/// Plotters scales a font's size down by about a quarter.
const FONT_SIZE: f64 = 15.0;
/// A generous width of one character, since no font is measured.
const LETTER_PX: f64 = 7.4;
const LINE_PX: i32 = 15;

/// An axis's range, and its ticks with their labels.
struct Scale {
    range: Range<f64>,
    ticks: Vec<(f64, String)>,
}

impl Scale {
    /// `room` says how many labels of a given length fit.
    fn new(
        axis: &Axis,
        values: impl Iterator<Item = f64>,
        wording: &Wording,
        letters: usize,
        room: impl Fn(usize) -> usize,
    ) -> Self {
        let (least, most) = values
            .chain(axis.covers.iter().copied())
            .fold((f64::INFINITY, f64::NEG_INFINITY), |(least, most), value| (least.min(value), most.max(value)));
        if let Some(names) = &axis.names {
            let names: Vec<String> = names.iter().map(|name| clip(&wording.say(name), letters)).collect();
            let every = names
                .len()
                .div_ceil(room(names.iter().map(|name| name.chars().count()).max().unwrap_or(1)).max(1))
                .max(1);
            let range =
                if names.is_empty() { least..most } else { least.min(-0.5)..most.max(names.len() as f64 - 0.5) };
            return Self {
                range,
                ticks: names.into_iter().enumerate().step_by(every).map(|(index, name)| (index as f64, name)).collect(),
            };
        }
        let pad = if most - least > 1e-9 * most.abs() { 0.04 * (most - least) } else { (0.1 * most.abs()).max(0.5) };
        let range = if least == 0.0 { 0.0 } else { least - pad }..most + pad;
        let with_step = |step: f64| {
            let decimals = (-libm::log10(step) - 1e-9).ceil().max(0.0) as usize;
            ((range.start / step).ceil() as i64..=(range.end / step).floor() as i64)
                .map(|tick| (tick as f64 * step, wording.number(tick as f64 * step, decimals)))
                .collect::<Vec<_>>()
        };
        let unit = libm::exp10(libm::log10((range.end - range.start) / 10.0).floor());
        let fits = |ticks: &Vec<(f64, String)>| {
            ticks.len() <= room(ticks.iter().map(|tick| tick.1.chars().count()).max().unwrap_or(1)).min(10)
        };
        Self {
            ticks: [1.0, 2.0, 5.0, 10.0, 20.0, 50.0]
                .into_iter()
                .map(|factor| with_step(factor * unit))
                .find(fits)
                .unwrap_or_default(),
            range,
        }
    }
}

fn font(colour: RGBColor, across: HPos, down: VPos) -> TextStyle<'static> {
    ("sans-serif", FONT_SIZE).into_font().color(&colour).pos(Pos::new(across, down))
}

/// Where the plotting area lies in its picture: for each axis, the two ends in pixels and their values.
#[derive(serde::Serialize)]
pub struct Frame {
    x: [f64; 4],
    y: [f64; 4],
}

pub fn svg(chart: &Chart, wording: &Wording, width: u32) -> Option<String> {
    framed_svg(chart, wording, width).map(|(svg, _)| svg)
}

/// None if the chart has nothing to show. The library escapes the text.
pub fn framed_svg(chart: &Chart, wording: &Wording, width: u32) -> Option<(String, Frame)> {
    chart.points().next()?;
    let letters = (f64::from(width) / LETTER_PX) as usize;
    let y = Scale::new(&chart.y, chart.points().map(|point| point.1), wording, letters / 3, |_| {
        chart.height as usize / if chart.y.names.is_some() { 14 } else { 30 }
    });
    let left = 12 + (LETTER_PX * y.ticks.iter().map(|tick| tick.1.chars().count()).max().unwrap_or(1) as f64) as u32;
    let x_room = |length: usize| (f64::from(width - left - 24) / (LETTER_PX * (length as f64 + 1.5))) as usize;
    let x = Scale::new(&chart.x, chart.points().map(|point| point.0), wording, 10, x_room);
    let [y_label, x_label] = [&chart.y, &chart.x].map(|axis| {
        wrap(&wording.say(&axis.label), letters - 2)
            .into_iter()
            .filter(|line| !line.is_empty())
            .map(|line| clip(&line, letters))
            .collect::<Vec<_>>()
    });
    let (top, bottom) = (12 + LINE_PX as u32 * y_label.len() as u32, 28 + LINE_PX as u32 * x_label.len() as u32);
    let right = 8 + x.ticks.last().map_or(0, |tick| (LETTER_PX * tick.1.chars().count() as f64 / 2.0) as u32);

    let mut svg = String::new();
    let mut draw = || -> Result<(), Box<dyn Error>> {
        let root = SVGBackend::with_string(&mut svg, (width, top + chart.height + bottom)).into_drawing_area();
        let mut plot = ChartBuilder::on(&root)
            .margin_top(top)
            .margin_bottom(bottom)
            .margin_left(left)
            .margin_right(right)
            .build_cartesian_2d(x.range.clone(), y.range.clone())?;
        let rule = |from: Point, to: Point, colour: RGBColor| PathElement::new([from, to], colour);
        for (at, name) in &x.ticks {
            plot.draw_series(chart.x.names.is_none().then(|| rule((*at, y.range.start), (*at, y.range.end), PALE)))?;
            let (across, down) = plot.backend_coord(&(*at, y.range.start));
            root.draw_text(name, &font(INK, HPos::Center, VPos::Top), (across, down + 6))?;
        }
        for (at, name) in &y.ticks {
            plot.draw_series(chart.y.names.is_none().then(|| rule((x.range.start, *at), (x.range.end, *at), PALE)))?;
            let (across, down) = plot.backend_coord(&(x.range.start, *at));
            root.draw_text(name, &font(INK, HPos::Right, VPos::Center), (across - 6, down))?;
        }
        for (line, words) in y_label.iter().enumerate() {
            root.draw_text(words, &font(INK, HPos::Left, VPos::Top), (2, 3 + LINE_PX * line as i32))?;
        }
        for (line, words) in x_label.iter().enumerate() {
            root.draw_text(
                words,
                &font(INK, HPos::Center, VPos::Top),
                (width as i32 / 2, (top + chart.height) as i32 + 26 + LINE_PX * line as i32),
            )?;
        }
        let drawable = |points: &Vec<Point>| points.iter().copied().filter(is_drawable).collect::<Vec<_>>();
        for mark in &chart.marks {
            match mark {
                Mark::Line(points, colour) => {
                    _ = plot.draw_series(LineSeries::new(drawable(points), colour.stroke_width(2)))?
                }
                Mark::Hair(points, colour) => _ = plot.draw_series([PathElement::new(drawable(points), colour)])?,
                Mark::Dashed(points, colour) => {
                    _ = plot.draw_series(DashedLineSeries::new(drawable(points), 6, 4, colour.into()))?
                }
                Mark::Dots(points, colour) => {
                    _ = plot
                        .draw_series(drawable(points).into_iter().map(|point| Circle::new(point, 3, colour.filled())))?
                }
                Mark::Block(from, to, colour) => {
                    _ = plot.draw_series(
                        (is_drawable(from) && is_drawable(to)).then(|| Rectangle::new([*from, *to], colour.filled())),
                    )?
                }
                Mark::Caption(at, words) => {
                    let (across, down) = plot.backend_coord(&(x.range.start, *at));
                    // A long caption is set smaller before it is cut short.
                    let words = wording.say(words);
                    let shrink = (1.1 * letters as f64 / words.chars().count() as f64).clamp(0.75, 1.0);
                    let mut style = font(INK, HPos::Left, VPos::Center);
                    style.font = style.font.resize(FONT_SIZE * shrink);
                    root.draw_text(
                        &clip(&words, (1.1 * letters as f64 / shrink).ceil() as usize),
                        &style,
                        (across + 3, down),
                    )?;
                }
                Mark::Value(at, cell, words, colour) => {
                    let (words, cell_px) =
                        (wording.say(words), cell / (x.range.end - x.range.start) * f64::from(width - left - right));
                    if words.chars().count() as f64 * LETTER_PX < cell_px {
                        root.draw_text(&words, &font(*colour, HPos::Center, VPos::Center), plot.backend_coord(at))?;
                    }
                }
            }
        }
        plot.draw_series([rule((x.range.start, y.range.start), (x.range.end, y.range.start), INK)])?;
        Ok(root.present()?)
    };
    draw().ok()?;
    let ends = |from_px: u32, to_px: u32, range: &Range<f64>| [from_px.into(), to_px.into(), range.start, range.end];
    Some((svg, Frame { x: ends(left, width - right, &x.range), y: ends(top + chart.height, top, &y.range) }))
}
