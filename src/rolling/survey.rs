//! A profile from levels, and the stretches of it that have settled.

use std::ops::Range;

use super::Element;

/// A distance from the crest and its level, in metres.
pub type Point = [f64; 2];

/// The steepest gradient comes within this distance of the crest.
const CREST_M: f64 = 35.0;
/// A departure from the proper gradient under this is the rounding of levels.
const ROUNDING_PERMILLE: f64 = 0.25;
/// The fall into a sag and the rise out of it are no further apart.
const SAG_BOTTOM_M: f64 = 25.0;

fn gradients(points: &[Point]) -> Vec<f64> {
    points.windows(2).map(|pair| 1000.0 * (pair[0][1] - pair[1][1]) / (pair[1][0] - pair[0][0])).collect()
}

/// Elements through every point, the first of which is the crest. Chords would cut off the crest's curve and each
/// break. So the gradient at a point is Akima's, which follows the straighter side, and between two points the
/// profile breaks where their gradients meet.
pub fn profile(points: &[Point]) -> Vec<Element> {
    let chords = gradients(points);
    let chord = |index: isize| if index < 0 { -chords[0] } else { chords[(index as usize).min(chords.len() - 1)] };
    let at_point = |point: usize| {
        let [far_before, before, after, far_after] = [-2, -1, 0, 1].map(|offset| chord(point as isize + offset));
        let weights = [(far_after - after).abs() + 1e-6, (before - far_before).abs() + 1e-6];
        if point == 0 { 0.0 } else { (weights[0] * before + weights[1] * after) / (weights[0] + weights[1]) }
    };
    let elements = |(index, pair): (usize, &[Point])| {
        let (length_m, ends) = (pair[1][0] - pair[0][0], [at_point(index), at_point(index + 1)]);
        let first_m = length_m * (ends[1] - chords[index]) / (ends[1] - ends[0]);
        let element = |length_m, gradient_permille| Element { length_m, gradient_permille };
        let is_bent = (0.01..length_m - 0.01).contains(&first_m);
        if is_bent && index == 0 {
            // The crest is a parabola, which ends at the next point's gradient or at that point.
            let curve_m = (2.0 * first_m).min(length_m);
            let end_permille = chords[0] * length_m / (length_m - curve_m / 2.0);
            let piece = |piece: u8| element(curve_m / 8.0, end_permille * (f64::from(piece) + 0.5) / 8.0);
            let straight = (curve_m < length_m).then(|| element(length_m - curve_m, end_permille));
            [element(1e-6, 0.0)].into_iter().chain((0..8).map(piece)).chain(straight).collect()
        } else if is_bent {
            vec![element(first_m, ends[0]), element(length_m - first_m, ends[1])]
        } else if index == 0 {
            // The route's own curve over the crest would lower everything after it.
            vec![element(0.001, 0.0), element(length_m - 0.001, chords[0])]
        } else {
            vec![element(length_m, chords[index])]
        }
    };
    points.windows(2).enumerate().flat_map(elements).collect()
}

/// The nearest gradients that never steepen, by pooled medians, on which a sag has no pull.
fn never_steeper(gradients: &[f64]) -> Vec<f64> {
    let median = |pool: &Vec<f64>| (pool[(pool.len() - 1) / 2] + pool[pool.len() / 2]) / 2.0;
    let mut pools: Vec<Vec<f64>> = Vec::new();
    for &gradient in gradients {
        let mut pool = vec![gradient];
        while let Some(before) = pools.pop_if(|before| median(before) < median(&pool)) {
            pool.extend(before);
            pool.sort_by(f64::total_cmp);
        }
        pools.push(pool);
    }
    pools.iter().flat_map(|pool| std::iter::repeat_n(median(pool), pool.len())).collect()
}

/// Where the track departs from a profile that only flattens, and by how many metres of level.
pub fn settled(points: &[Point]) -> Vec<(Range<f64>, f64)> {
    let all = gradients(points);
    let near_crest = 0..all.len().min(points.partition_point(|point| point[0] < CREST_M));
    let steepest = near_crest.max_by(|a, b| all[*a].total_cmp(&all[*b])).unwrap_or(0);
    let (points, own) = (&points[steepest..], &all[steepest..]);
    let departures: Vec<(&[Point], f64)> =
        points.windows(2).zip(own.iter().zip(never_steeper(own)).map(|(own, proper)| own - proper)).collect();
    let side = |permille: f64| (permille > ROUNDING_PERMILLE, permille < -ROUNDING_PERMILLE);
    let mut stretches: Vec<(Range<f64>, f64)> = Vec::new();
    for run in departures.chunk_by(|a, b| side(a.1) == side(b.1)).filter(|run| run[0].1.abs() > ROUNDING_PERMILLE) {
        let level_m =
            run.iter().map(|(pair, permille)| permille * (pair[1][0] - pair[0][0]) / 1000.0).sum::<f64>().abs();
        let span_m = run[0].0[0][0]..run[run.len() - 1].0[1][0];
        match stretches.last_mut().filter(|last| span_m.start - last.0.end <= SAG_BOTTOM_M) {
            _ if level_m < 0.008 => {}
            Some(last) => *last = (last.0.start..span_m.end, last.1.max(level_m)),
            None => stretches.push((span_m, level_m)),
        }
    }
    stretches
}
