//! SVG as PNG, which every version of Word shows. The font is built in, so a note is the same on any machine.

use std::io;

use resvg::tiny_skia::{Color, Pixmap, Transform};
use resvg::usvg::{Font, FontData, FontKey, FontResolver, Options, Resolvers, Tree};

/// That is about 200 to the inch.
const PIXELS_A_MM: f64 = 8.0;

/// Gives DejaVu Sans, whatever is asked for.
struct OneFont;

impl FontResolver for OneFont {
    fn select_font(&self, _: &Font) -> Option<FontKey> {
        Some(FontKey(0))
    }

    fn select_fallback(&self, _: char, _: &Font, _: &[FontKey]) -> Option<FontKey> {
        None
    }

    fn load(&self, _: FontKey) -> Option<FontData> {
        Some(FontData::new(dejavu::sans::regular(), 0))
    }
}

pub struct Picture {
    pub png: Vec<u8>,
    pub size_mm: [f64; 2],
}

impl Picture {
    /// As wide as `width_mm`, or less if it would be higher than `most_height_mm`.
    pub fn of(svg: &str, width_mm: f64, most_height_mm: f64) -> io::Result<Self> {
        let resolvers = Resolvers { font: &OneFont, ..Resolvers::default() };
        let tree = Tree::from_str(svg, &Options::default(), &resolvers).map_err(io::Error::other)?;
        let size = [tree.size().width(), tree.size().height()].map(f64::from);
        let scale = (width_mm / size[0]).min(most_height_mm / size[1]);
        let [width, height] = size.map(|side| (side * scale * PIXELS_A_MM).ceil().max(1.0) as u32);
        let mut pixmap = Pixmap::new(width, height).ok_or(io::ErrorKind::OutOfMemory)?;
        pixmap.fill(Color::WHITE);
        let zoom = (scale * PIXELS_A_MM) as f32;
        resvg::render(&tree, Transform::from_scale(zoom, zoom), &mut pixmap.as_mut());

        let mut png = Vec::new();
        let mut encoder = png::Encoder::new(&mut png, width, height);
        encoder.set_color(png::ColorType::Rgba);
        encoder.set_compression(png::Compression::Fast);
        encoder.set_filter(png::Filter::Up);
        encoder.write_header()?.write_image_data(pixmap.data())?;
        Ok(Self { png, size_mm: size.map(|side| side * scale) })
    }
}
