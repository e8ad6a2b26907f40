//! The height that a wagon loses on its way to the design point, section by section, at the rules' mean speeds.

use serde::Serialize;

use crate::rolling::case::HumpClass;
use crate::rolling::route::Route;
use crate::rolling::tabular::curve_loss_m;
use crate::rolling::{Cut, Weather};
use crate::working::{Sum, Working};

/// A part of the route that the rules give one mean speed.
pub struct Stretch {
    from_m: f64,
    to_m: f64,
    speed_m_s: f64,
    switches: f64,
    turn_deg: f64,
    snowy_m: f64,
}

/// The height that a wagon loses on one section of the hardest route.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct SectionLoss {
    pub to_m: f64,
    pub speed_m_s: f64,
    pub basic_m: f64,
    pub curves_m: f64,
    pub air_m: f64,
    pub snow_m: f64,
}

/// Over the whole route.
pub struct Losses {
    pub sections: Vec<SectionLoss>,
    pub basic_m: f64,
    pub curves_m: f64,
    pub air_m: f64,
    pub snow_m: f64,
}

pub fn stretches(route: &Route, class: HumpClass) -> Vec<Stretch> {
    let speeds_m_s: &[f64] = match (route.descent_beams().len(), class) {
        _ if !route.has_descent_braking() => &[3.0, 1.4],
        (2, HumpClass::ExtraLarge) => &[4.5, 6.0, 5.0, 2.0],
        (2, HumpClass::Large) => &[4.2, 5.5, 5.0, 2.0],
        (2, HumpClass::Medium) => &[4.0, 5.0, 4.0, 2.0],
        (2, HumpClass::Small) => &[3.5, 4.0, 3.0, 1.4],
        (_, HumpClass::Small) => &[3.5, 3.0, 1.4],
        _ => &[4.5, 4.0, 2.0],
    };
    // With point retarders, the head of the bundle ends the first section.
    let upper_m = route
        .descent_beams()
        .iter()
        .map(|beam| beam.at_m)
        .chain((route.descent_beams().is_empty() && route.has_descent_braking()).then_some(route.keys.snow_from_m));
    let ends_m = upper_m.chain([route.park().map_or(route.track_start_m(), |park| park.at_m), route.design_point_m()]);
    let mut stretches: Vec<Stretch> = Vec::new();
    for (to_m, &speed_m_s) in ends_m.zip(speeds_m_s) {
        let from_m = stretches.last().map_or(0.0, |last| last.to_m);
        let [before, until] = [from_m, to_m].map(|at_m| route.keys.switches_and_turn_to(at_m));
        stretches.push(Stretch {
            from_m,
            to_m,
            speed_m_s,
            switches: until[0] - before[0],
            turn_deg: until[1] - before[1],
            snowy_m: (to_m - from_m.max(route.keys.snow_from_m)).max(0.0),
        });
    }
    stretches
}

impl Stretch {
    fn heading(&self, number: usize) -> crate::language::Text {
        text!("part-of-route", number = number, from = (self.from_m, 2), to = (self.to_m, 2))
    }

    fn air_loss_m(&self, cut: &Cut, weather: &Weather, working: &mut Working) -> f64 {
        let w_air =
            weather.apparent_wind(self.speed_m_s, working).resistance(cut, None, weather.temperature_c, working);
        step!(working, h_air = w_air * l / 1000.0; w_air, l = self.to_m - self.from_m)
    }
}

/// `pointer` is that of the sections in the result.
pub fn losses(stretches: &[Stretch], cut: &Cut, weather: &Weather, pointer: &str, working: &mut Working) -> Losses {
    let [mut basic, mut curves, mut air, mut snow]: [Sum; 4] = Default::default();
    let mut sections = Vec::new();
    for (index, stretch) in stretches.iter().enumerate() {
        let count = |sum: &mut Sum, key: &str, loss_m: f64, working: &mut Working| {
            working.explains(format_args!("{pointer}/{index}/{key}"));
            sum.add_last(working, 1.0, loss_m);
        };
        let work = |working: &mut Working| {
            let Stretch { from_m, to_m, speed_m_s, .. } = *stretch;
            let basic_m = step!(working, h_basic = w_0 * l / 1000.0; w_0 = cut.basic_n_kn, l = to_m - from_m);
            count(&mut basic, "basic_m", basic_m, working);
            let curves_m = curve_loss_m(stretch.switches, stretch.turn_deg, speed_m_s, working);
            count(&mut curves, "curves_m", curves_m, working);
            let air_m = stretch.air_loss_m(cut, weather, working);
            count(&mut air, "air_m", air_m, working);
            let snow_m =
                step!(working, h_snow = w_snow * l_snow / 1000.0; w_snow = cut.snow_n_kn, l_snow = stretch.snowy_m);
            working.leave_out_if(snow_m == 0.0);
            count(&mut snow, "snow_m", snow_m, working);
            SectionLoss { to_m, speed_m_s, basic_m, curves_m, air_m, snow_m }
        };
        sections.push(working.part(index + 1, || stretch.heading(index + 1), work));
    }
    Losses {
        sections,
        basic_m: basic.step(working, "H_basic"),
        curves_m: curves.step(working, "H_curves"),
        air_m: air.step(working, "H_air"),
        snow_m: snow.step(working, "H_snow"),
    }
}

/// The loss to the air alone, on each section.
pub fn air_losses(stretches: &[Stretch], cut: &Cut, weather: &Weather, working: &mut Working) -> Sum {
    let mut sum = Sum::default();
    for (number, stretch) in (1..).zip(stretches) {
        let loss_m =
            working.part(number, || stretch.heading(number), |working| stretch.air_loss_m(cut, weather, working));
        sum.add_last(working, 1.0, loss_m);
    }
    sum
}
