//! What stands on each track after each step of a sorting.

use super::Drawing;
use super::canvas::{Anchor, Canvas, Pen};
use crate::language::Text;
use crate::report::palette;
use crate::report::wording::Wording;
use crate::sorting::SortResult;

const WIDTH_MM: f64 = 168.0;
const PAGE_MM: f64 = 195.0;
const FONT_MM: f64 = 2.8;
const LEFT_MM: f64 = 20.0;
const ROW_MM: f64 = 8.0;
const LONGEST_WAGON_MM: f64 = 9.0;

struct Picture<'a> {
    result: &'a SortResult,
    wording: &'a Wording<'a>,
}

impl Picture<'_> {
    /// Wagons from the far end, on the left. Each run of a group has that group's number above it.
    fn row(&self, name: Text, wagons: &[usize]) -> Canvas {
        let ranks = &self.result.ranks;
        let wagon_mm = ((WIDTH_MM - LEFT_MM) / ranks.len() as f64).min(LONGEST_WAGON_MM);
        let (mut row, mut x) = (Canvas::new(WIDTH_MM, ROW_MM, FONT_MM), LEFT_MM);
        row.label((0.0, 5.0), &row.fitted(&self.wording.say(&name), LEFT_MM), Anchor::Start);
        row.line([(LEFT_MM, 7.0), (WIDTH_MM, 7.0)], Pen::PLAIN);
        for run in wagons.chunk_by(|a, b| ranks[*a] == ranks[*b]) {
            let (rank, run_mm) = (usize::from(ranks[run[0]]), wagon_mm * run.len() as f64);
            let number = (rank + 1).to_string();
            if row.width_of(&number) < run_mm {
                row.label((x + run_mm / 2.0, 2.2), &number, Anchor::Middle);
            }
            for _ in run {
                row.block((x + 0.06 * wagon_mm, 4.0), (x + 0.94 * wagon_mm, 6.8), palette::series(rank));
                x += wagon_mm;
            }
        }
        row
    }

    fn heading(&self, text: Text) -> Canvas {
        Canvas::stacked([&Canvas::new(WIDTH_MM, 2.0, FONT_MM), &Canvas::text(&self.wording.say(&text), WIDTH_MM, 3.2)])
    }

    /// The train as it stands, and then each step.
    fn panels(&self) -> Vec<Canvas> {
        let as_it_stands = Vec::from_iter(0..self.result.ranks.len());
        let first = [self.heading(text!("sorting-before")), self.row(text!("sorting-train"), &as_it_stands)];
        let mut panels = vec![Canvas::stacked(&first)];
        self.result.plan.carry_out(|stage| {
            let mut rows = vec![self.heading(text!("sorting-after", number = panels.len()))];
            if stage.step.to.is_empty() {
                rows.push(self.row(text!("sorting-train"), stage.in_hand));
            }
            for (index, wagons) in stage.tracks.iter().enumerate().filter(|(_, wagons)| !wagons.is_empty()) {
                rows.push(self.row(text!("sorting-track", number = index + 1), wagons));
            }
            panels.push(Canvas::stacked(&rows));
        });
        panels
    }

    fn legend(&self) -> Canvas {
        let is_there = |(rank, _): &(usize, _)| self.result.ranks.contains(&(*rank as u16));
        let key = |(rank, name): (usize, &String)| {
            (format!("{} {}", rank + 1, self.wording.plain(name)), Pen::new(palette::series(rank), FONT_MM))
        };
        let keys = Vec::from_iter(self.result.order.iter().enumerate().filter(is_there).map(key));
        let sides = Canvas::text(&self.wording.say(&text!("sorting-sides")), WIDTH_MM, FONT_MM);
        Canvas::stacked([&Canvas::legend(&keys, WIDTH_MM, FONT_MM), &sides])
    }
}

pub fn drawing(result: &SortResult, wording: &Wording) -> Drawing {
    let picture = Picture { result, wording };
    let (legend, panels) = (picture.legend(), picture.panels());
    let mut parts: Vec<Canvas> = Vec::new();
    for panel in &panels {
        match parts.last_mut().filter(|page| page.height_mm + panel.height_mm <= PAGE_MM) {
            Some(page) => *page = Canvas::stacked([&*page, panel]),
            None => parts.push(Canvas::stacked([&legend, panel])),
        }
    }
    let whole = Canvas::stacked([&legend].into_iter().chain(&panels));
    Drawing { name: "sorting", title: text!("sorting-title"), whole, has_dxf: false, parts, is_wide: false }
}
