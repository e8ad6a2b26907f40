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
    pub(super) steps: Vec<Span>,
    /// The steps up to each position, and then up to the track.
    pub(super) counts: [usize; MOST_POSITIONS + 2],
    pub(super) stretches: [[Span; 4]; MOST_POSITIONS],
}

/// A route's courses, each made when it is first needed.
#[derive(Clone, Debug, Default)]
pub struct Courses(pub(super) OnceLock<Vec<OnceLock<Box<Course>>>>);
