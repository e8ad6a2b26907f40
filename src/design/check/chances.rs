//! What design runners cannot say: how often random cuts fail to part, or stop short.

use rand::RngExt;

use crate::rolling::case::CaseModel;
use crate::rolling::control::{Control, Errors};
use crate::rolling::descent::{Descent, Rolled, separation, spacing_m};
use crate::rolling::route::SectionKind;
use crate::rolling::{Cut, Integrator, Roll, Trace};
use crate::stats::{Estimate, Purpose, Seed};

/// The speed that the control aims to bring cuts to the end of the park position with.
pub const RELEASE_M_S: f64 = 2.0;

#[derive(Clone, Debug, serde::Serialize)]
pub struct Chances {
    pub cuts: u32,
    pub sorting_tracks: usize,
    /// Of pairs of successive cuts, bound for different tracks.
    pub failed_separation: Estimate,
    /// Of cuts: stopped before the design point, with the park position released.
    pub stopping_short: Estimate,
}

/// With Wilson's interval, which stays honest when nothing was seen.
fn share(seen: u32, of: u32) -> Estimate {
    let (mean, count, z) = (f64::from(seen) / f64::from(of), f64::from(of), 1.96_f64);
    let half = z * (mean * (1.0 - mean) / count + (z / count / 2.0).powi(2)).sqrt() / (1.0 + z * z / count);
    let centre = (mean + z * z / count / 2.0) / (1.0 + z * z / count);
    Estimate { mean, ci95: Some(half + (centre - mean).abs()) }
}

impl CaseModel {
    /// None for a hump given as a table or with no switch, and where the case asks for no cuts.
    pub(super) fn chances(&self) -> Option<Chances> {
        let (keys, weather) = (&self.keys.check, &self.keys.weather);
        let switches = self.route().sections.iter().filter(|section| section.kind == SectionKind::Switch).count();
        if keys.random_cuts < 2 || switches == 0 || !self.table.is_empty() {
            return None;
        }
        let tracks = self.track_count();
        let (descent, air, humping_speed_m_s) =
            (Descent::new(&self.routes, tracks), weather.air(), self.keys.humping_speed_m_s);
        let pace = self.pace(humping_speed_m_s);
        let [mut consists, mut rollability, mut errors] =
            [Purpose::Consists, Purpose::Rollability, Purpose::DescentControl]
                .map(|purpose| Seed::new(keys.seed, 0).stream(purpose, 0));
        let (mut trace, mut trace_ahead, mut ahead) = (Trace::default(), Trace::default(), None::<(usize, Cut)>);
        let (mut track, mut failed, mut short) = (0, 0, 0);
        for _ in 0..keys.random_cuts {
            crate::system::interrupt::checkpoint();
            let mut wagons = self.mix.draw(&mut consists);
            self.mix.draw_rollability(&mut wagons, &mut rollability);
            track = (track + consists.random_range(1..tracks as u32) as usize) % tracks;
            let (way, cut) = (&descent.ways[track], self.mix.cut(&wagons, weather.temperature_c, Integrator::Averaged));
            let control = Control {
                keys: &keys.control,
                pace: &pace,
                air: &air,
                humping_speed_m_s,
                wanted_m_s: RELEASE_M_S,
                errors: Errors::draw(&keys.control, &mut errors),
            };
            let mut motion = control.roll(&way.route, &cut, &mut trace).motion;
            let design_point_m = way.route.keys.design_point_m.unwrap_or(way.route.length_m.min(motion.at_m + 50.0));
            Roll::new(&way.route.line, &cut, &air).advance(Integrator::Averaged, &mut motion, design_point_m, None);
            short += u32::from(motion.stopped() && motion.at_m < design_point_m);
            if let Some((track_ahead, cut_ahead)) = &ahead {
                let first = Rolled { way: &descent.ways[*track_ahead], cut: cut_ahead, trace: &trace_ahead };
                let outcome = separation(
                    &first,
                    &Rolled { way, cut: &cut, trace: &trace },
                    spacing_m(cut_ahead, &cut) / humping_speed_m_s,
                );
                failed += u32::from(outcome.fails(keys.control.switch_throw_s));
            }
            std::mem::swap(&mut trace, &mut trace_ahead);
            ahead = Some((track, cut));
        }
        let stopping_short = if self.route().keys.design_point_m.is_some() {
            share(short, keys.random_cuts)
        } else {
            Estimate { mean: f64::NAN, ci95: None }
        };
        Some(Chances {
            cuts: keys.random_cuts,
            sorting_tracks: tracks,
            failed_separation: share(failed, keys.random_cuts - 1),
            stopping_short,
        })
    }
}

#[cfg(test)]
mod tests {
    use crate::input::{Files, Kind};
    use crate::system::interrupt::{Cancel, unless_cancelled};

    #[test]
    fn random_cuts_can_be_cancelled() {
        let files = Files::default();
        let case = files.case(files.open(Kind::Case, "hump-case", ["check.random_cuts=10"]).unwrap()).unwrap().value;
        let cancel = Cancel::new();
        cancel.govern_this_thread();
        assert!(unless_cancelled(|| case.chances()).flatten().is_some());
        cancel.cancel();
        assert!(unless_cancelled(|| case.chances()).is_none());
    }
}
