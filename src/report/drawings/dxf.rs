//! DXF of release 12, which every CAD program reads. It needs only lines, arcs, fills and text.

use std::collections::BTreeSet;

use encoding_rs::WINDOWS_1251;

use super::canvas::{Anchor, Canvas, Label, Point, Shape};
use crate::report::palette::{self, Colour};

/// A text's height in DXF is that of its capitals, which is this share of its font's size.
const CAPITAL_HEIGHT: f64 = 0.72;

#[derive(Default)]
pub struct Dxf {
    entities: String,
    layers: BTreeSet<String>,
}

/// The nearest of DXF's numbered colours.
fn colour_number(colour: Colour) -> u8 {
    use palette::*;
    let numbers = [(INDIGO, 5), (ROSE, 1), (TEAL, 3), (CYAN, 4), (SAND, 40), (GREY, 8), (PALE, 9)];
    numbers.into_iter().find(|(own, _)| *own == colour).map_or(7, |(_, number)| number)
}

/// The file's code page has Cyrillic. Other letters, and those that DXF takes for commands, are given by their codes.
fn escaped(words: &str) -> String {
    let letter = |letter: char| {
        let is_plain = !"\\%^".contains(letter) && !WINDOWS_1251.encode(letter.encode_utf8(&mut [0; 4])).2;
        match u32::from(letter) {
            _ if is_plain => letter.to_string(),
            code @ ..0x10000 => format!("\\U+{code:04X}"),
            _ => "?".into(),
        }
    };
    words.chars().map(letter).collect()
}

impl Dxf {
    /// Begins an entity, with its values that are lengths or angles.
    pub fn entity(&mut self, kind: &str, layer: &str, values: &[(u32, f64)]) -> &mut Self {
        self.layers.insert(layer.to_owned());
        self.pair(0, kind).pair(8, layer);
        for (code, value) in values {
            self.pair(*code, format_args!("{value:.6}"));
        }
        self
    }

    fn pair(&mut self, code: u32, value: impl std::fmt::Display) -> &mut Self {
        self.entities += &format!("{code}\n{value}\n");
        self
    }

    pub fn text(&mut self, layer: &str, (x, y): Point, height: f64, words: &str) -> &mut Self {
        self.entity("TEXT", layer, &[(10, x), (20, y), (40, height)]).pair(1, escaped(words))
    }

    fn label(&mut self, layer: &str, label: &Label, (x, y): Point) {
        self.text(layer, (x, y), CAPITAL_HEIGHT * label.size_mm, &label.words);
        if label.is_turned {
            self.pair(50, 90);
        }
        if label.anchor != Anchor::Start {
            self.pair(72, label.anchor as u8).pair(11, format_args!("{x:.6}")).pair(21, format_args!("{y:.6}"));
        }
    }

    /// It has no letters beyond the code page Windows-1251.
    pub fn finish(&self) -> String {
        let table = |name: &str, entries: Vec<String>| {
            format!("0\nTABLE\n2\n{name}\n70\n{}\n{}0\nENDTAB\n", entries.len(), entries.concat())
        };
        let line_types = vec![
            "0\nLTYPE\n2\nCONTINUOUS\n70\n0\n3\n\n72\n65\n73\n0\n40\n0\n".into(),
            "0\nLTYPE\n2\nDASHED\n70\n0\n3\n\n72\n65\n73\n2\n40\n3.7\n49\n2.5\n49\n-1.2\n".into(),
        ];
        let layers = self.layers.iter().map(|name| format!("0\nLAYER\n2\n{name}\n70\n0\n62\n7\n6\nCONTINUOUS\n"));
        let style = "0\nSTYLE\n2\nSTANDARD\n70\n0\n40\n0\n41\n1\n50\n0\n71\n0\n42\n2.5\n3\narial.ttf\n4\n\n";
        let tables = [table("LTYPE", line_types), table("LAYER", layers.collect()), table("STYLE", vec![style.into()])];
        format!(
            "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n9\n$DWGCODEPAGE\n3\nANSI_1251\n0\nENDSEC\n\
             0\nSECTION\n2\nTABLES\n{}0\nENDSEC\n0\nSECTION\n2\nENTITIES\n{}0\nENDSEC\n0\nEOF\n",
            tables.concat(),
            self.entities
        )
    }
}

impl Canvas {
    /// In millimetres of the sheet, from its bottom left.
    pub fn dxf(&self) -> Vec<u8> {
        let (mut dxf, upright) = (Dxf::default(), |(x, y): Point| (x, self.height_mm - y));
        for (layer, shape) in &self.shapes {
            let layer = &layer.to_uppercase().replace('-', "_");
            match shape {
                Shape::Line(points, pen) => {
                    let line_type = if pen.is_dashed { "DASHED" } else { "CONTINUOUS" };
                    dxf.entity("POLYLINE", layer, &[(10, 0.0), (20, 0.0), (30, 0.0)]);
                    dxf.pair(6, line_type).pair(62, colour_number(pen.colour)).pair(66, 1);
                    for (x, y) in points.iter().copied().map(upright) {
                        dxf.entity("VERTEX", layer, &[(10, x), (20, y)]);
                    }
                    dxf.entity("SEQEND", layer, &[]);
                }
                Shape::Block(from, to, colour) => {
                    let [(left, top), (right, bottom)] = [*from, *to].map(upright);
                    let corners = [
                        (10, left),
                        (20, top),
                        (11, right),
                        (21, top),
                        (12, left),
                        (22, bottom),
                        (13, right),
                        (23, bottom),
                    ];
                    dxf.entity("SOLID", layer, &corners).pair(62, colour_number(*colour));
                }
                Shape::Label(label) => dxf.label(layer, label, upright(label.at)),
            }
        }
        WINDOWS_1251.encode(&dxf.finish()).0.into_owned()
    }
}
