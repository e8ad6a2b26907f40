//! Where a descent's profile may break, on a plan whose blades, frogs and retarders must stay clear of vertical curves.

use super::brief::Brief;
use super::limits::*;
use super::routes::Plan;
use crate::rolling::case::HumpClass;

/// Between the blades and the frog of a first switch at its usual place.
const FIRST_BREAK_M: f64 = 39.86;
const EARLIEST_BREAK_M: f64 = 33.0;
/// A gap that is narrower takes too small a break to be of use.
const LEAST_GAP_M: f64 = 2.0;
const LEAST_ELEMENT_M: f64 = 7.0;

/// The descent's elements, down to the switch zone.
pub struct Frame {
    /// The least and the most gradient of each, and the largest break at its end.
    pub limits: Vec<(f64, f64)>,
    pub most_breaks: Vec<f64>,
    /// For each plan, where they end.
    pub ends_m: Vec<Vec<f64>>,
}

/// The point nearest to `wanted_m` within `range_m` that is clear on all these plans, and the tangent that fits there.
fn free_point(plans: &[&Plan], wanted_m: f64, range_m: std::ops::Range<f64>) -> Option<(f64, f64)> {
    let mut fixed: Vec<_> =
        plans.iter().flat_map(|plan| plan.fixed_m.iter().chain(&plan.positions_m).chain([&plan.park_m])).collect();
    fixed.sort_by(|a, b| a.start.total_cmp(&b.start));
    let gaps =
        fixed.iter().scan(0.0_f64, |free_m, span| Some(std::mem::replace(free_m, free_m.max(span.end))..span.start));
    let points = gaps.filter(|gap| gap.end - gap.start >= LEAST_GAP_M).map(|gap| {
        let tangent_m = TANGENT_M.min((gap.end - gap.start) / 2.0);
        (wanted_m.min(gap.end - tangent_m).max(gap.start + tangent_m), tangent_m)
    });
    // A narrow gap limits the break, so a wide one a little further off is better.
    let cost = |point: &(f64, f64)| (point.0 - wanted_m).abs() + 8.0 * (TANGENT_M - point.1);
    points.filter(|point| range_m.contains(&point.0)).min_by(|a, b| cost(a).total_cmp(&cost(b)))
}

/// The breaks of the speed section before the one that ends it at the first position. With no position, all of them.
fn speed_section(plans: &[&Plan]) -> Option<Vec<(f64, f64)>> {
    let Some(position_m) = plans.iter().filter_map(|plan| Some(plan.positions_m.first()?.start)).reduce(f64::min)
    else {
        let park_m = plans.iter().map(|plan| plan.park_m.start).fold(f64::INFINITY, f64::min);
        let first = free_point(plans, FIRST_BREAK_M, EARLIEST_BREAK_M..park_m)?;
        return Some(vec![first, free_point(plans, first.0 + 24.0, first.0 + LEAST_ELEMENT_M..park_m)?]);
    };
    let end_m = free_point(plans, position_m, 0.0..position_m)?.0 - LEAST_ELEMENT_M;
    let mut breaks = Vec::from_iter(free_point(plans, FIRST_BREAK_M, EARLIEST_BREAK_M..end_m));
    if let Some(&(first_m, _)) = breaks.first().filter(|first| end_m > first.0 + 25.0) {
        breaks.extend(free_point(plans, first_m + 12.0, first_m + LEAST_ELEMENT_M..end_m));
    }
    Some(breaks)
}

impl Brief {
    /// The least gradient under the first position, and under all that follows it on the descent.
    pub(super) fn least_permille(&self) -> [f64; 2] {
        let later = if self.keys.is_cold() { COLD_LEAST_PERMILLE } else { POSITION_LEAST_PERMILLE };
        [if self.keys.class() == HumpClass::Small { later } else { FIRST_LEAST_PERMILLE }, later]
    }

    /// None if the plans leave no room for a break between two positions, or after the last.
    pub(super) fn frame(&self, plans: &[Plan]) -> Option<Frame> {
        let speed_most = (MOST_CREST_SUM_PERMILLE - self.rise_permille()).min(SPEED_MOST_PERMILLE);
        let [first_least, last_least] = self.least_permille();
        let (speed, first, later) =
            ((first_least, speed_most), (first_least, POSITION_MOST_PERMILLE), (last_least, POSITION_MOST_PERMILLE));

        // The speed section is the same on every route.
        let all: Vec<&Plan> = plans.iter().collect();
        let head = speed_section(&all)?;
        let breaks_of = |plan: &Plan| {
            let mut breaks: Vec<_> = head.iter().map(|point| (*point, speed)).collect();
            for (index, own) in plan.positions_m.iter().enumerate() {
                let sharing: Vec<_> = plans.iter().filter(|other| other.positions_m[index] == *own).collect();
                let after_m = breaks.last().map_or(0.0, |last| last.0.0);
                let (before, under) = if index == 0 { (speed, first) } else { (later, later) };
                breaks.push((free_point(&sharing, own.start, after_m..own.start)?, before));
                breaks.push((free_point(&sharing, own.end, own.end..plan.park_m.start)?, under));
            }
            if self.keys.combined.is_some() {
                // With no second position, the height that would lie under it still has to be spent.
                let after_m = breaks[breaks.len() - 1].0.0;
                breaks.push((free_point(&[plan], plan.keys.snow_from_m, after_m + 1.0..plan.park_m.start)?, later));
            }
            Some(breaks)
        };
        let breaks: Vec<Vec<_>> = plans.iter().map(breaks_of).collect::<Option<_>>()?;
        let tangent_m = |element: usize| breaks.iter().map(|own| own[element].0.1).fold(TANGENT_M, f64::min);
        let most_breaks: Vec<f64> = (0..breaks[0].len())
            .map(|element| (2000.0 * (tangent_m(element) - 0.002) / RADIUS_M).min(MOST_BREAK_PERMILLE))
            .collect();
        let mut limits: Vec<_> = breaks[0].iter().map(|own| own.1).collect();
        let first_m = breaks.iter().map(|own| own[0].0.0).fold(f64::INFINITY, f64::min);
        limits[0].1 = limits[0].1.min(1000.0 * (first_m - tangent_m(0) - STRAIGHT_M) / RADIUS_M).max(limits[0].0);
        let last = limits.len() - 1;
        limits[last].1 = limits[last].1.min(1.0 + most_breaks[last]);
        Some(Frame {
            limits,
            most_breaks,
            ends_m: breaks.iter().map(|own| own.iter().map(|own| own.0.0).collect()).collect(),
        })
    }
}
