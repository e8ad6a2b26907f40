//! A stretch of track, tabulated once so that rolling along it needs no search and no allocation.

use std::ops::Range;

use super::{Device, Zone};

/// Beam retarders and distinct settings of point retarders that one line can carry, together.
pub const MAX_EQUIPMENT: usize = 9;

/// What acts on a metre of track: gradient, curve loss, snow, then each beam and each device setting.
pub(super) type Channels = [f64; EQUIPMENT + MAX_EQUIPMENT];
pub(super) const GRADIENT: usize = 0;
pub(super) const CURVES: usize = 1;
pub(super) const SNOW: usize = 2;
pub(super) const EQUIPMENT: usize = 3;

/// The table reaches this far behind the origin, to hold the longest cut.
const BEHIND_M: f64 = 1000.0;
/// Vertical curves are cut into pieces this short, since `averaged` takes each piece as straight.
const CURVE_PIECE_M: f64 = 2.0;

record! {
    /// An element of a profile.
    #[derive(Copy)]
    struct Element {
        /// Its length.
        length_m: f64 [0.01, 10_000],
        /// Its gradient, positive downhill.
        gradient_permille: f64 [-100, 100],
    }
}

/// A change of gradient, spread evenly over a vertical curve. An empty span is a sharp break.
#[derive(Clone, Debug)]
pub struct Bend {
    pub span_m: Range<f64>,
    pub change_permille: f64,
}

/// Everything that stands on a line, before it is tabulated.
#[derive(Default)]
pub struct Layout {
    /// The gradient behind the first bend.
    pub entry_permille: f64,
    pub bends: Vec<Bend>,
    /// Spans with the height that they take at 1 m/s, mm.
    pub curves: Vec<(Range<f64>, f64)>,
    pub snow_from_m: Option<f64>,
    pub beams: Vec<Range<f64>>,
    pub zones: Vec<Zone>,
}

impl Layout {
    /// A profile from the origin, with vertical curves of `radius_m` centred on its breaks.
    pub fn of_profile(profile: &[Element], radius_m: f64) -> Self {
        let mut at_m = 0.0;
        let bend = |pair: &[Element]| {
            at_m += pair[0].length_m;
            let change_permille = pair[1].gradient_permille - pair[0].gradient_permille;
            let tangent_m = radius_m * change_permille.abs() / 2000.0;
            Bend { span_m: at_m - tangent_m..at_m + tangent_m, change_permille }
        };
        let entry_permille = profile.first().map_or(0.0, |first| first.gradient_permille);
        Self { entry_permille, bends: profile.windows(2).map(bend).collect(), ..Self::default() }
    }

    /// The distinct device settings, by rising control speed.
    pub fn devices(zones: &[Zone]) -> Vec<Device> {
        let mut devices: Vec<Device> = zones.iter().filter(|zone| zone.count > 0).map(Zone::device).collect();
        devices.sort_by(|a, b| a.control_speed_m_s.total_cmp(&b.control_speed_m_s).then(a.slow_j.total_cmp(&b.slow_j)));
        devices.dedup();
        devices
    }

    fn knots_m(&self) -> Vec<f64> {
        let mut knots = vec![-BEHIND_M, 0.0];
        for Bend { span_m, .. } in &self.bends {
            let pieces = ((span_m.end - span_m.start) / CURVE_PIECE_M).ceil().clamp(1.0, 16.0);
            knots.extend(
                (0..=pieces as u32).map(|k| span_m.start + (span_m.end - span_m.start) * f64::from(k) / pieces),
            );
        }
        let spans = self.curves.iter().map(|(span, _)| span).chain(&self.beams);
        knots.extend(spans.flat_map(|span| [span.start, span.end]));
        knots.extend(
            self.zones.iter().filter(|zone| zone.count > 0).flat_map(|zone| [zone.at_m, zone.at_m + zone.length_m]),
        );
        knots.extend(self.snow_from_m.filter(|&from| from > -BEHIND_M));
        knots.sort_by(f64::total_cmp);
        knots.dedup_by(|next, kept| *next - *kept < 1e-9);
        knots
    }

    /// What acts at a point, and how fast the gradient changes there.
    fn at(&self, at_m: f64, devices: &[Device]) -> (Channels, f64) {
        let (mut density, mut bend_per_m) = (Channels::default(), 0.0);
        density[GRADIENT] = self.entry_permille;
        for Bend { span_m, change_permille } in &self.bends {
            if span_m.contains(&at_m) {
                let rate = change_permille / (span_m.end - span_m.start);
                density[GRADIENT] += rate * (at_m - span_m.start);
                bend_per_m += rate;
            } else if at_m >= span_m.end {
                density[GRADIENT] += change_permille;
            }
        }
        let spread = |span: &Range<f64>| if span.contains(&at_m) { 1.0 / (span.end - span.start) } else { 0.0 };
        density[CURVES] = self.curves.iter().map(|(span, loss)| loss * spread(span)).sum();
        density[SNOW] = f64::from(self.snow_from_m.is_some_and(|from| at_m >= from));
        for (index, beam) in self.beams.iter().enumerate() {
            density[EQUIPMENT + index] = spread(beam);
        }
        for zone in &self.zones {
            if let Some(index) = devices.iter().position(|device| *device == zone.device()) {
                density[EQUIPMENT + self.beams.len() + index] +=
                    f64::from(zone.count) * spread(&(zone.at_m..zone.at_m + zone.length_m));
            }
        }
        (density, bend_per_m)
    }
}

/// A stretch on which nothing changes but the gradient, and that evenly.
#[derive(Clone, Debug)]
pub(super) struct Piece {
    pub from_m: f64,
    /// Infinite for the last piece.
    pub to_m: f64,
    /// At the middle of the piece.
    pub density: Channels,
    pub bend_per_m: f64,
    /// The integral of the density up to `from_m`, and the integral of that.
    pub sum: Channels,
    pub double_sum: Channels,
}

impl Piece {
    /// How much a channel's double integral grows from the start of the piece to a point on it.
    #[inline(always)]
    pub fn double_sum_gain(&self, channel: usize, at_m: f64) -> f64 {
        let into_m = at_m - self.from_m;
        into_m * (self.sum[channel] + 0.5 * into_m * self.density[channel])
    }

    pub fn gradient_at(&self, at_m: f64) -> f64 {
        let from_middle_m = if self.to_m.is_finite() { at_m - (self.from_m + self.to_m) / 2.0 } else { 0.0 };
        self.density[GRADIENT] + self.bend_per_m * from_middle_m
    }
}

#[derive(Clone, Debug)]
pub struct Line {
    pub(super) pieces: Vec<Piece>,
    /// The piece at the start of each metre from the origin.
    by_metre: Vec<u32>,
    /// Where the pieces end, if they are as few as on a sorting track.
    few_ends_m: Option<[f64; 4]>,
    pub(super) beam_count: usize,
    pub(super) devices: Vec<Device>,
    /// Each point retarder's position, in rising order, with its index in `devices`.
    pub(super) strokes: Vec<(f64, usize)>,
    /// A hump's descent changes every few metres; a sorting track only at a few breaks.
    pub(super) is_descent: bool,
}

impl Line {
    /// The layout carries at most [`MAX_EQUIPMENT`] beams and device settings.
    pub(super) fn new(layout: &Layout, is_descent: bool) -> Self {
        let devices = Layout::devices(&layout.zones);
        let knots = layout.knots_m();
        let (mut sum, mut double_sum) = (Channels::default(), Channels::default());
        let mut pieces = Vec::with_capacity(knots.len());
        for (index, &from_m) in knots.iter().enumerate() {
            let to_m = knots.get(index + 1).copied().unwrap_or(f64::INFINITY);
            let length_m = if to_m.is_finite() { to_m - from_m } else { 1.0 };
            let (density, bend_per_m) = layout.at(from_m + length_m / 2.0, &devices);
            pieces.push(Piece { from_m, to_m, density, bend_per_m, sum, double_sum });
            for channel in 0..density.len() {
                double_sum[channel] += (sum[channel] + density[channel] * length_m / 2.0) * length_m;
                sum[channel] += density[channel] * length_m;
            }
        }
        let mut strokes = Vec::new();
        for zone in &layout.zones {
            let index = devices.iter().position(|device| *device == zone.device()).unwrap_or_default();
            strokes.extend(zone.positions_m().map(|at_m| (at_m, index)));
        }
        strokes.sort_by(|a, b| a.0.total_cmp(&b.0));
        let metres = 0..knots.last().map_or(0, |last| *last as u32 + 1);
        let by_metre =
            metres.map(|metre| pieces.partition_point(|piece| piece.to_m <= f64::from(metre)) as u32).collect();
        let few_ends_m =
            (pieces.len() <= 5).then(|| std::array::from_fn(|at| pieces.get(at).map_or(f64::INFINITY, |own| own.to_m)));
        Self { pieces, by_metre, few_ends_m, beam_count: layout.beams.len(), devices, strokes, is_descent }
    }

    /// A straight track that lies under snow throughout.
    pub fn sorting_track(profile: &[Element], zones: &[Zone]) -> Self {
        let layout = Layout { snow_from_m: Some(f64::MIN), zones: zones.to_vec(), ..Layout::of_profile(profile, 0.0) };
        Self::new(&layout, false)
    }

    /// How many of [`MAX_EQUIPMENT`] these zones use.
    pub fn settings_in(zones: &[Zone]) -> usize {
        Layout::devices(zones).len()
    }

    /// Gives any channel summed over a cut's length, and over the way that its front goes between two points.
    #[inline(always)]
    pub(super) fn swept_sums(&self, [from_m, to_m]: [f64; 2], length_m: f64) -> impl Fn(usize) -> f64 {
        let double_sum_at = |at_m: f64| {
            let piece = &self.pieces[self.piece_index(at_m)];
            move |channel: usize| piece.double_sum[channel] + piece.double_sum_gain(channel, at_m)
        };
        let (first_front, first_rear) = (double_sum_at(from_m), double_sum_at(from_m - length_m));
        let (last_front, last_rear) = (double_sum_at(to_m), double_sum_at(to_m - length_m));
        move |channel| last_front(channel) + first_rear(channel) - first_front(channel) - last_rear(channel)
    }

    #[inline(always)]
    pub(super) fn piece_index(&self, at_m: f64) -> usize {
        if let Some(ends_m) = &self.few_ends_m {
            return ends_m.iter().map(|end_m| usize::from(*end_m <= at_m)).sum();
        }
        let mut index = if at_m < 0.0 {
            0
        } else {
            self.by_metre.get(at_m as u32 as usize).map_or(self.pieces.len() - 1, |index| *index as usize)
        };
        while self.pieces[index].to_m <= at_m {
            index += 1;
        }
        index
    }

    pub(super) fn sum_at(&self, channel: usize, at_m: f64) -> f64 {
        let piece = &self.pieces[self.piece_index(at_m)];
        piece.sum[channel] + piece.density[channel] * (at_m - piece.from_m)
    }

    /// How far the track falls between two points.
    pub fn drop_m(&self, from_m: f64, to_m: f64) -> f64 {
        (self.sum_at(GRADIENT, to_m) - self.sum_at(GRADIENT, from_m)) / 1000.0
    }

    /// The height that switches and curves take between two points at 1 m/s, mm.
    pub fn curve_loss(&self, from_m: f64, to_m: f64) -> f64 {
        self.sum_at(CURVES, to_m) - self.sum_at(CURVES, from_m)
    }
}
