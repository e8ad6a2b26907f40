//! The working of a finished profile: what sets each element's gradient, and how their falls make the height.

use super::brief::Brief;
use super::limits::{MOST_BREAK_PERMILLE, MOST_CREST_SUM_PERMILLE, SPEED_MOST_PERMILLE, TRACK_PERMILLE};
use crate::rolling::route::{Route, spans};
use crate::working::{Source, Sum, Working};

/// A survey has more, and its points are the input's own.
const MOST_ELEMENTS: usize = 30;

impl Brief {
    /// The search gives the gradient. Where that ended at one of the rules' limits, the limit is shown.
    fn show_gradient(&self, route: &Route, index: usize, working: &mut Working) {
        let profile = &route.keys.profile;
        let gradient = profile[index].gradient_permille;
        let limit = match index.checked_sub(1) {
            None => step!(working, i = min(i_speed, i_crest - i_rise);
                i_speed = SPEED_MOST_PERMILLE, i_crest = MOST_CREST_SUM_PERMILLE, i_rise = self.rise_permille()),
            Some(above) => step!(working, i = i_above - i_break;
                i_above = profile[above].gradient_permille, i_break = MOST_BREAK_PERMILLE),
        };
        if (limit - gradient).abs() < 1e-9 {
            return;
        }
        working.leave_out_if(true);
        let is_least = !self.is_special() && self.least_permille().contains(&gradient);
        let is_track = gradient == TRACK_PERMILLE;
        working.take("i", gradient, if is_least || is_track { Source::Table } else { Source::Search });
        if is_least || is_track {
            working.remark(|| if is_track { text!("remark-track-gradient") } else { text!("remark-least-gradient") });
        }
    }

    /// `is_new` is false for a hump that stands, whose gradients are given.
    pub(super) fn show_profile(&self, route: &Route, is_new: bool, working: &mut Working) {
        working.chapter(match is_new {
            true if self.is_special() => "special_profile",
            true => "profile",
            false => "present_profile",
        });
        let (profile, end_m) = (&route.keys.profile, route.design_point_m());
        let spans_m = spans(profile.iter().map(|element| element.length_m));
        let count = spans_m.partition_point(|span| span.start < end_m);
        if count > MOST_ELEMENTS {
            working.take("H_hump", route.height_m(), Source::Given);
            return working.explains("/height_m");
        }
        let (mut height, mut straight_m) = (Sum::default(), 0.0);
        for (index, span) in spans_m[..count].iter().enumerate() {
            let to_m = span.end.min(end_m);
            let heading = || text!("part-of-profile", number = index + 1, from = (span.start, 2), to = (to_m, 2));
            let fall_m = working.part(index + 1, heading, |working| {
                if is_new {
                    self.show_gradient(route, index, working);
                    working.explains(format_args!("/profile/{index}/gradient_permille"));
                }
                step!(working, h_fall = i * l / 1000.0; i = profile[index].gradient_permille, l = to_m - span.start)
            });
            height.add_last(working, 1.0, fall_m);
            straight_m += fall_m;
        }
        if let Some(crest) = route.keys.crest {
            let h_crest = step!(working, h_crest = R_crest * i * abs(i) / 2_000_000.0;
                R_crest = crest.radius_m, i = profile[0].gradient_permille);
            height.add_last(working, -1.0, h_crest);
            straight_m -= h_crest;
        }
        let rounding_m = route.height_m() - straight_m;
        if rounding_m.abs() > 1e-9 {
            height.add(working, 1.0, "h_rounding", rounding_m);
        }
        height.step(working, "H_hump");
        working.explains("/height_m");
    }
}
