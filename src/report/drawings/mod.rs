//! Drawings in millimetres, which keep their size on paper.

mod canvas;
pub(super) mod cycle;
mod dxf;
pub(super) mod plan_graph;
pub(super) mod sheet;
pub(super) mod sorting;
mod svg;
pub mod throat;

pub(super) use self::canvas::Canvas;
use crate::language::Text;

/// What an A3 page has room for, beside its margins, a caption and its number.
pub(super) const WIDE_PAGE_MM: [f64; 2] = [400.0, 252.0];
/// The blank edge of a drawing's own file.
const MARGIN_MM: f64 = 10.0;

pub(super) struct Drawing {
    /// That of its files, without the ending.
    pub name: &'static str,
    pub title: Text,
    pub whole: Canvas,
    pub has_dxf: bool,
    /// The same without its title, in parts that each take a page of the report.
    pub parts: Vec<Canvas>,
    /// Its pages are A3.
    pub is_wide: bool,
}

/// Those of every drawing's files.
pub const NAMES: [&str; 6] = ["cycle", "plan-graph", "sheet", "sheet-summer", "sorting", "throat"];

impl Drawing {
    /// Each with its name.
    pub fn files(&self) -> Vec<(String, Vec<u8>)> {
        let svg = (format!("{}.svg", self.name), self.whole.svg(MARGIN_MM).into_bytes());
        [svg].into_iter().chain(self.has_dxf.then(|| (format!("{}.dxf", self.name), self.whole.dxf()))).collect()
    }
}
