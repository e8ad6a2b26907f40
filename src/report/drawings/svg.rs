//! A canvas as SVG, in which one unit is one millimetre.

use quick_xml::escape::escape;

use super::canvas::{Anchor, Canvas, Label, Shape};
use crate::report::palette::{INK, hex};

fn text(label: &Label) -> String {
    let (x, y) = label.at;
    let anchor = match label.anchor {
        Anchor::Start => "",
        Anchor::Middle => " text-anchor=\"middle\"",
        Anchor::End => " text-anchor=\"end\"",
    };
    let turn = if label.is_turned { format!(" transform=\"rotate(-90 {x:.2} {y:.2})\"") } else { String::new() };
    format!(
        "<text x=\"{x:.2}\" y=\"{y:.2}\" font-size=\"{}\"{anchor}{turn}>{}</text>",
        label.size_mm,
        escape(&label.words)
    )
}

fn element(shape: &Shape) -> String {
    match shape {
        Shape::Line(points, pen) => {
            let points = Vec::from_iter(points.iter().map(|(x, y)| format!("{x:.2},{y:.2}"))).join(" ");
            let dashes = if pen.is_dashed { " stroke-dasharray=\"2.5 1.2\"" } else { "" };
            let (colour, width_mm) = (hex(pen.colour), pen.width_mm);
            format!(
                "<polyline points=\"{points}\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"{width_mm}\"{dashes}/>"
            )
        }
        Shape::Block(from, to, colour) => format!(
            "<rect x=\"{:.2}\" y=\"{:.2}\" width=\"{:.2}\" height=\"{:.2}\" fill=\"{}\"/>",
            from.0.min(to.0),
            from.1.min(to.1),
            (to.0 - from.0).abs().max(0.1),
            (to.1 - from.1).abs(),
            hex(*colour)
        ),
        Shape::Label(label) => text(label),
    }
}

impl Canvas {
    /// With a blank edge of `margin_mm` all round.
    pub fn svg(&self, margin_mm: f64) -> String {
        let [width, height] = [self.width_mm, self.height_mm].map(|side_mm| (side_mm + 2.0 * margin_mm).ceil());
        let corner = 0.0 - margin_mm;
        let mut svg = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}mm\" height=\"{height}mm\" \
             viewBox=\"{corner} {corner} {width} {height}\" font-family=\"sans-serif\" fill=\"{}\" stroke-linejoin=\"round\">\n\
             <rect x=\"{corner}\" y=\"{corner}\" width=\"{width}\" height=\"{height}\" fill=\"#fff\"/>\n",
            hex(INK)
        );
        for shapes in self.shapes.chunk_by(|a, b| a.0 == b.0) {
            let elements = String::from_iter(shapes.iter().map(|(_, shape)| element(shape)));
            svg += &format!("<g class=\"{}\">{elements}</g>\n", shapes[0].0);
        }
        svg + "</svg>\n"
    }
}
