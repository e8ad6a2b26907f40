//! Colours that colour-blind readers can tell apart: Paul Tol's muted set, and viridis for scales.

pub use plotters::style::RGBColor as Colour;
use plotters::style::RGBColor;

pub const INDIGO: Colour = RGBColor(0x33, 0x22, 0x88);
pub const ROSE: Colour = RGBColor(0xcc, 0x66, 0x77);
pub const GREEN: Colour = RGBColor(0x11, 0x77, 0x33);
pub const CYAN: Colour = RGBColor(0x88, 0xcc, 0xee);
pub const SAND: Colour = RGBColor(0xdd, 0xcc, 0x77);
pub const WINE: Colour = RGBColor(0x88, 0x22, 0x55);
pub const TEAL: Colour = RGBColor(0x44, 0xaa, 0x99);
pub const OLIVE: Colour = RGBColor(0x99, 0x99, 0x33);
pub const PURPLE: Colour = RGBColor(0xaa, 0x44, 0x99);
pub const PALE: Colour = RGBColor(0xdd, 0xdd, 0xdd);
pub const GREY: Colour = RGBColor(0x88, 0x88, 0x88);
pub const INK: Colour = RGBColor(0x22, 0x22, 0x22);

pub fn series(index: usize) -> Colour {
    [INDIGO, ROSE, TEAL, OLIVE, CYAN, WINE, GREEN, SAND, PURPLE][index % 9]
}

/// From dark at 0 to bright at 1.
pub fn scale(part: f64) -> Colour {
    const STOPS: [[f64; 3]; 5] =
        [[68.0, 1.0, 84.0], [59.0, 82.0, 139.0], [33.0, 145.0, 140.0], [94.0, 201.0, 98.0], [253.0, 231.0, 37.0]];
    let at = 4.0 * part.clamp(0.0, 0.9999);
    let [red, green, blue] = std::array::from_fn(|channel| {
        (STOPS[at as usize][channel] * (1.0 - at.fract()) + STOPS[at as usize + 1][channel] * at.fract()) as u8
    });
    RGBColor(red, green, blue)
}

pub fn hex(colour: Colour) -> String {
    format!("#{:02x}{:02x}{:02x}", colour.0, colour.1, colour.2)
}
