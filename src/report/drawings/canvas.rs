//! What a drawing is made of, apart from its format. Points are in millimetres from the top left.

use crate::report::palette::{self, Colour};

pub type Point = (f64, f64);

/// The mean width of a letter over the size of its font, in the widest font that is likely. No font is measured.
const LETTER_WIDTH: f64 = 0.63;

#[derive(Clone, Copy)]
pub struct Pen {
    pub colour: Colour,
    pub width_mm: f64,
    pub is_dashed: bool,
}

impl Pen {
    pub const GRID: Self = Self::new(palette::PALE, 0.15);
    pub const THIN: Self = Self::new(palette::GREY, 0.18);
    pub const PLAIN: Self = Self::new(palette::INK, 0.25);
    pub const THICK: Self = Self::new(palette::INK, 0.6);

    pub const fn new(colour: Colour, width_mm: f64) -> Self {
        Self { colour, width_mm, is_dashed: false }
    }

    pub const fn dashed(self) -> Self {
        Self { is_dashed: true, ..self }
    }
}

/// Which part of a label stands at its point.
#[derive(Clone, Copy, PartialEq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone)]
pub struct Label {
    /// On its baseline.
    pub at: Point,
    pub words: String,
    pub size_mm: f64,
    pub anchor: Anchor,
    /// It reads upwards.
    pub is_turned: bool,
}

#[derive(Clone)]
pub enum Shape {
    Line(Vec<Point>, Pen),
    /// Two opposite corners.
    Block(Point, Point, Colour),
    Label(Label),
}

#[derive(Clone)]
pub struct Canvas {
    pub width_mm: f64,
    pub height_mm: f64,
    /// Of the labels that follow.
    pub font_mm: f64,
    /// Of the shapes that follow. It is a layer in DXF, and a class in SVG.
    pub layer: &'static str,
    pub(super) shapes: Vec<(&'static str, Shape)>,
}

impl Canvas {
    pub fn new(width_mm: f64, height_mm: f64, font_mm: f64) -> Self {
        Self { width_mm, height_mm, font_mm, layer: "frame", shapes: Vec::new() }
    }

    pub fn line(&mut self, points: impl IntoIterator<Item = Point>, pen: Pen) {
        let points = Vec::from_iter(points.into_iter().filter(|(x, y)| x.is_finite() && y.is_finite()));
        self.shapes.extend((points.len() > 1).then_some((self.layer, Shape::Line(points, pen))));
    }

    pub fn block(&mut self, from: Point, to: Point, colour: Colour) {
        self.shapes.push((self.layer, Shape::Block(from, to, colour)));
    }

    pub fn outline(&mut self, from: Point, to: Point, pen: Pen) {
        self.line([from, (to.0, from.1), to, (from.0, to.1), from], pen);
    }

    fn write(&mut self, at: Point, words: &str, anchor: Anchor, is_turned: bool) {
        let label = Label { at, words: words.to_owned(), size_mm: self.font_mm, anchor, is_turned };
        self.shapes.extend((!words.is_empty()).then_some((self.layer, Shape::Label(label))));
    }

    /// The middle of its letters' height is at `y`.
    pub fn label(&mut self, (x, y): Point, words: &str, anchor: Anchor) {
        self.write((x, y + 0.36 * self.font_mm), words, anchor, false);
    }

    /// It reads upwards, with the middle of its letters' height at `x`.
    pub fn turned_label(&mut self, (x, y): Point, words: &str, anchor: Anchor) {
        self.write((x + 0.36 * self.font_mm, y), words, anchor, true);
    }

    pub fn width_of(&self, words: &str) -> f64 {
        LETTER_WIDTH * self.font_mm * words.chars().count() as f64
    }

    pub fn letters_in(&self, width_mm: f64) -> usize {
        (width_mm / (LETTER_WIDTH * self.font_mm)) as usize
    }

    /// Cut short if it is wider.
    pub fn fitted(&self, words: &str, width_mm: f64) -> String {
        crate::report::clip(words, self.letters_in(width_mm))
    }

    /// In lines of at most this width, centred on `y`.
    pub fn paragraph(&mut self, (x, y): Point, words: &str, width_mm: f64) {
        let (lines, pitch) = (crate::report::wrap(words, self.letters_in(width_mm)), 1.2 * self.font_mm);
        for (index, line) in lines.iter().enumerate() {
            let offset = index as f64 - (lines.len() - 1) as f64 / 2.0;
            self.label((x, y + pitch * offset), &self.fitted(line, width_mm), Anchor::Start);
        }
    }

    /// A strip of text as wide as `width_mm`, and as high as its lines need.
    pub fn text(words: &str, width_mm: f64, font_mm: f64) -> Self {
        let mut strip = Self::new(width_mm, 0.0, font_mm);
        strip.height_mm = 1.2 * font_mm * crate::report::wrap(words, strip.letters_in(width_mm)).len() as f64 + 2.0;
        strip.layer = "title";
        strip.paragraph((0.0, strip.height_mm / 2.0), words, width_mm);
        strip
    }

    /// A legend, which flows into as many lines as it needs. A pen as wide as the font shows a fill.
    pub fn legend(keys: &[(String, Pen)], width_mm: f64, font_mm: f64) -> Self {
        const SAMPLE_MM: f64 = 9.0;
        let mut legend = Self { layer: "legend", ..Self::new(width_mm, 0.0, font_mm) };
        let (mut x, mut y) = (0.0, font_mm);
        for (name, pen) in keys {
            let name = legend.fitted(name, width_mm - SAMPLE_MM - 2.0);
            let key_mm = SAMPLE_MM + 2.0 + legend.width_of(&name);
            if x + key_mm > width_mm {
                (x, y) = (0.0, y + 1.6 * font_mm);
            }
            legend.line([(x, y), (x + SAMPLE_MM, y)], *pen);
            legend.label((x + SAMPLE_MM + 2.0, y), &name, Anchor::Start);
            x += key_mm + 4.0;
        }
        legend.height_mm = y + font_mm;
        legend
    }

    /// One under another.
    pub fn stacked<'a>(parts: impl IntoIterator<Item = &'a Self>) -> Self {
        let mut whole = Self::new(0.0, 0.0, 0.0);
        for part in parts {
            let lower = |(x, y): Point| (x, y + whole.height_mm);
            let lowered = part.shapes.iter().cloned().map(|(layer, shape)| match shape {
                Shape::Line(points, pen) => (layer, Shape::Line(points.into_iter().map(lower).collect(), pen)),
                Shape::Block(from, to, colour) => (layer, Shape::Block(lower(from), lower(to), colour)),
                Shape::Label(label) => (layer, Shape::Label(Label { at: lower(label.at), ..label })),
            });
            let lowered = Vec::from_iter(lowered);
            whole.shapes.extend(lowered);
            whole.width_mm = whole.width_mm.max(part.width_mm);
            whole.height_mm += part.height_mm;
        }
        whole
    }
}

/// Keeps the labels of a row from running into each other.
#[derive(Default)]
pub struct Room {
    taken: Vec<(f64, f64)>,
}

impl Room {
    /// Takes the stretch if it is free.
    pub fn takes(&mut self, from_mm: f64, to_mm: f64) -> bool {
        let is_free = self.taken.iter().all(|(start, end)| to_mm <= *start || from_mm >= *end);
        self.taken.extend(is_free.then_some((from_mm, to_mm)));
        is_free
    }
}

/// As many rows as it takes for nothing to overlap.
#[derive(Default)]
pub struct Lanes(Vec<Room>);

impl Lanes {
    /// Returns the first lane that has the stretch free.
    pub fn place(&mut self, from: f64, to: f64) -> usize {
        self.0.iter_mut().position(|lane| lane.takes(from, to)).unwrap_or_else(|| {
            self.0.push(Room { taken: vec![(from, to)] });
            self.0.len() - 1
        })
    }

    /// At least one.
    pub fn count(&self) -> usize {
        self.0.len().max(1)
    }
}

/// The least of 1, 2, 5, 10, 20 ... times a power of ten that is no less than `least`.
pub fn round_step(least: f64) -> f64 {
    let unit = libm::exp10(libm::log10(least).floor());
    [1.0, 2.0, 5.0].into_iter().map(|factor| factor * unit).find(|step| *step >= least).unwrap_or(10.0 * unit)
}

/// The multiples of `step` from `least` to `most`.
pub fn multiples(step: f64, least: f64, most: f64) -> impl Iterator<Item = f64> {
    ((least / step - 1e-9).ceil() as i64..=(most / step + 1e-9).floor() as i64).map(move |count| count as f64 * step)
}
