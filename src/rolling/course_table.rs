//! The tables that a route keeps for `course`.

use std::sync::OnceLock;

pub(super) const MOST_POSITIONS: usize = 2;
/// The means over a stretch. Single precision keeps the tables of a whole hump in the processor's cache.
#[derive(Clone, Copy, Debug, Default)]
pub struct Span {
    pub(super) end_m: f32,
    pub(super) length_m: f32,
    pub(super) gradient: f32,
    pub(super) curves: f32,
    pub(super) snow: f32,
    pub(super) beams: [f32; MOST_POSITIONS],
    /// The gradient under the cut at the end.
    pub(super) end_gradient: f32,
}

#[derive(Clone, Debug)]
pub struct Course {
    pub(super) shape: [f64; 3],
    pub(super) crest_gradient: f64,
    /// Each position's four stretches, and then the steps.
    pub(super) spans: Vec<Span>,
    /// Where the steps up to each position end, and then those up to the track.
    pub(super) counts: [u16; MOST_POSITIONS + 2],
}

/// A route's courses, each made when it is first needed.
#[derive(Clone, Debug, Default)]
pub struct Courses(pub(super) OnceLock<Vec<OnceLock<Course>>>);
