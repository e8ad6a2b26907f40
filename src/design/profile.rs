//! The standard profile of the descent, and the approach to it.

use super::brief::{ApproachKind, Brief};
use super::frame::Frame;
use super::limits::{APPROACH_RADIUS_M, RADIUS_M, TANGENT_M, head_most_m};
use super::routes::Plan;
use super::{Rule, largest_where, rounded};
use crate::rolling::Element;
use crate::rolling::case::Method;
use crate::rolling::route::{Crest, RouteKeys};
use crate::working::Working;

pub const STARTING_RULE: &str = "starting_permille";

/// The gradients that all routes share: those of the frame's elements, and the switch zone's.
#[derive(Clone, Debug)]
pub struct Gradients {
    pub descent_permille: Vec<f64>,
    pub switch_zone_permille: f64,
}

/// One way to spend a height, for the search that improves the humping speed.
#[derive(Clone, Copy)]
pub struct Shape {
    pub first_element_most_permille: f64,
    pub second_element_most_permille: f64,
    /// For the last descent position, and so for all above it, where that is more than the rules' least.
    pub last_position_least_permille: f64,
    pub switch_zone_permille: f64,
}

impl Shape {
    pub const STEEPEST: Self = Self {
        first_element_most_permille: 50.0,
        second_element_most_permille: 50.0,
        last_position_least_permille: 0.0,
        switch_zone_permille: 1.0,
    };

    pub fn all(last_position_least_permille: f64) -> Vec<Self> {
        let limits = [(50.0, 50.0), (50.0, 30.0), (42.0, 42.0), (42.0, 25.0), (36.0, 25.0)];
        let shape = |switch_zone_permille| {
            limits.map(|(first_element_most_permille, second_element_most_permille)| Self {
                first_element_most_permille,
                second_element_most_permille,
                last_position_least_permille,
                switch_zone_permille,
            })
        };
        [1.0, 1.5].into_iter().flat_map(shape).collect()
    }
}

/// A route whose elements end at the given points, and that goes on along the sorting track.
pub fn with_profile(plan: &Plan, crest: Option<Crest>, ends: impl IntoIterator<Item = (f64, f64)>) -> RouteKeys {
    let (mut profile, mut from_m) = (Vec::<Element>::new(), 0.0);
    for (to_m, gradient_permille) in ends.into_iter().chain(plan.track.iter().copied()) {
        if to_m <= from_m {
            continue;
        }
        let length_m = rounded(to_m) - std::mem::replace(&mut from_m, rounded(to_m));
        match profile.last_mut().filter(|last| last.gradient_permille == gradient_permille) {
            Some(last) => last.length_m = rounded(last.length_m + length_m),
            None => profile.push(Element { length_m: rounded(length_m), gradient_permille }),
        }
    }
    RouteKeys { crest, profile, ..plan.keys.clone() }
}

/// The fall to a point of elements that end at `ends_m`, less what the crest's curve cuts off.
fn fall_m(crest: Crest, ends_m: &[f64], gradients: &[f64], to_m: f64) -> f64 {
    let starts_m = std::iter::once(&0.0).chain(ends_m);
    let straight: f64 = starts_m
        .zip(ends_m)
        .zip(gradients)
        .map(|((from_m, end_m), gradient)| (end_m.min(to_m) - from_m).max(0.0) * gradient)
        .sum();
    (straight - crest.radius_m * gradients[0].powi(2) / 2000.0) / 1000.0
}

impl Gradients {
    pub fn route(&self, plan: &Plan, ends_m: &[f64], crest: Crest) -> RouteKeys {
        let ends = ends_m.iter().copied().zip(self.descent_permille.iter().copied());
        with_profile(plan, Some(crest), ends.chain([(plan.park_m.end + TANGENT_M, self.switch_zone_permille)]))
    }

    fn height_m(&self, plan: &Plan, ends_m: &[f64], crest: Crest) -> f64 {
        let (track_ends_m, track_permille): (Vec<f64>, Vec<f64>) = plan.track.iter().copied().unzip();
        let ends_m = [ends_m, &[plan.park_m.end + TANGENT_M], &track_ends_m].concat();
        let gradients = [&self.descent_permille[..], &[self.switch_zone_permille], &track_permille].concat();
        fall_m(crest, &ends_m, &gradients, plan.keys.design_point_m.unwrap_or_default())
    }

    /// With one element steeper, and its neighbours as steep as the rules then require.
    fn raised(&self, frame: &Frame, element: usize, gradient: f64) -> Self {
        let mut raised = self.clone();
        for (index, own) in raised.descent_permille.iter_mut().enumerate() {
            *own = own.max(gradient - frame.most_breaks[element.min(index)..index].iter().sum::<f64>());
        }
        raised
    }
}

impl Brief {
    /// The approach, in the direction of humping.
    pub(super) fn approach(&self) -> [Element; 2] {
        let rise = |length_m, permille: f64| Element { length_m, gradient_permille: 0.0 - permille };
        match (self.is_special(), self.keys.approach) {
            // The special profile's 50‰ leaves 5‰ for the rise within the limit of 55‰.
            (true, _) => [rise(350.0, 1.0), rise(80.0, 5.0)],
            (_, ApproachKind::Short) => [rise(350.0, 1.0), rise(50.0, 8.0)],
            (_, ApproachKind::Long) => [rise(350.0, 0.0), rise(100.0, 12.0)],
        }
    }

    pub fn rise_permille(&self) -> f64 {
        -self.approach()[1].gradient_permille
    }

    pub(super) fn crest(&self) -> Crest {
        Crest { approach_permille: self.rise_permille(), approach_radius_m: APPROACH_RADIUS_M, radius_m: RADIUS_M }
    }

    /// That of the hump that stands, unless it cannot roll over point retarders.
    pub(super) fn method(&self) -> Method {
        let present = self.standing.as_ref().map(|standing| standing.stated.keys.method);
        present.filter(|method| *method != Method::Tabular || !self.is_special()).unwrap_or(Method::Axle)
    }

    /// Starts every element at its least, and gives the rest of the height to each in turn from the crest.
    /// The result falls short of `height_m` where the limits do, and exceeds it where the least gradients do.
    pub(super) fn spend(
        &self,
        plans: &[Plan],
        frame: &Frame,
        hardest: usize,
        height_m: f64,
        shape: Shape,
    ) -> Gradients {
        let mut limits = frame.limits.clone();
        limits[0].1 = limits[0].1.min(shape.first_element_most_permille);
        limits[1].1 = limits[1].1.min(shape.second_element_most_permille);
        let mut gradients = Gradients {
            descent_permille: limits.iter().map(|limit| limit.0.max(shape.last_position_least_permille)).collect(),
            switch_zone_permille: shape.switch_zone_permille,
        };
        let heads: Vec<_> = plans
            .iter()
            .zip(&frame.ends_m)
            .filter_map(|(plan, ends_m)| {
                Some((
                    ends_m,
                    head_most_m(&plan.keys, &self.runners, &mut Working::unkept())?,
                    plan.keys.beam_retarders[0].at_m,
                ))
            })
            .collect();
        let crest = self.crest();
        let allowed = |gradients: &Gradients| {
            gradients.descent_permille.iter().zip(&limits).all(|(gradient, limit)| *gradient <= limit.1 + 1e-9)
                && gradients.height_m(&plans[hardest], &frame.ends_m[hardest], crest) <= height_m + 0.002
                && heads.iter().all(|(ends_m, limit_m, first_m)| {
                    fall_m(crest, ends_m, &gradients.descent_permille, *first_m) <= *limit_m
                })
        };
        for (element, limit) in limits.iter().enumerate() {
            let steepest = largest_where(gradients.descent_permille[element], limit.1, |gradient| {
                allowed(&gradients.raised(frame, element, gradient))
            });
            gradients = gradients.raised(frame, element, (steepest * 100.0 + 1e-6).floor() / 100.0);
            gradients.descent_permille.iter_mut().for_each(|gradient| *gradient = rounded(*gradient));
        }
        gradients
    }

    /// A full train must start on the approach. `pointer` is that of the rule in the result.
    pub(super) fn starting_rule(&self, pointer: &str, working: &mut Working) -> Rule {
        let (keys, [before, rise]) = (&self.keys.starting, self.approach());
        working.chapter("starting");
        let mean_permille = step!(working, i_train = (l_rise * i_rise + (l_train - l_rise) * i_before) / l_train;
            l_rise = rise.length_m, i_rise = 0.0 - rise.gradient_permille, l_train = keys.train_m,
            i_before = 0.0 - before.gradient_permille);
        working.explains(format_args!("{pointer}/value"));
        let w_start = step!(working, w_start = 28.0 / (q_axle + 7.0); q_axle = keys.axle_load_t);
        let most_permille = step!(working, i_start = F_start / (9.81 * (Q_loco + Q_train)) - w_start - w_curves;
            F_start = keys.pull_n, Q_loco = keys.locomotive_t, Q_train = keys.train_t, w_start,
            w_curves = keys.curves_n_kn);
        working.explains(format_args!("{pointer}/limit"));
        let rule = Rule::at_most(STARTING_RULE, mean_permille, most_permille);
        working.remark(|| if rule.fails() { text!("remark-does-not-start") } else { text!("remark-starts") });
        rule
    }
}
