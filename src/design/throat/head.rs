//! From the crest to where the two halves of the park part: one, two or three descent tracks.
//!
//! ```text
//! one         two               three
//!     ┌─ ▬    ──┬───┬─ ▬        ─────┬─ ▬      ▬ the first position
//! ────┤          ╲ ╱                ╱
//!     └─ ▬        ╳             ───┤
//!                ╱ ╲                ╲
//!             ──┴───┴─ ▬        ─────┴─ ▬
//! ```

use super::bundle::POSITION_GAP_M;
use super::path::{Part, Pose, RADIUS_M, SWITCH_BACK_M, SWITCH_DEG, SWITCH_FRONT_M, SWITCH_GAP_M};

/// Nearer than this, two slow runners could not part at the first switch at 1.7 m/s.
pub const FIRST_SWITCH_M: f64 = 30.26;
/// The first position stands no nearer: the speed section and its vertical curves come before it.
pub const FIRST_POSITION_M: f64 = 54.3;
/// Between the straight tracks of a scissors crossover, and between three descent tracks.
const SCISSORS_M: f64 = 4.8;
const THREE_APART_M: f64 = 6.5;
/// The curve that opens room for the drives of two first positions behind a switch.
const OPENING_DEG: f64 = 3.0;
/// A retarder stands this far from a curve.
const CLEAR_OF_CURVE_M: f64 = 1.2;

/// The ways into the upper half; those into the lower are their mirror images.
#[derive(Clone, Debug)]
pub struct Head {
    /// From the descent that reaches every track. With two, that is the upper one, and its way to the lower half is `across`.
    pub main: Vec<Part>,
    pub across: Option<Vec<Part>>,
    /// From the half's own descent, where it has one.
    pub own: Option<Vec<Part>>,
}

impl Head {
    /// `position_m` is the first position of a hump that has two, which stands before the switches if `before`.
    pub fn new(descents: usize, divides: bool, position_m: Option<f64>, before: bool) -> Self {
        let (turn, straight) = (SWITCH_DEG.to_radians(), Part::Straight);
        let (early, late) = (position_m.filter(|_| before || !divides), position_m.filter(|_| !before && divides));
        // `room_m` is what lies between this and the first switch.
        let start = |room_m: f64, gap_m: f64| match early {
            Some(length_m) => vec![straight(FIRST_POSITION_M), Part::Position(length_m), straight(gap_m)],
            None => vec![straight(FIRST_SWITCH_M - room_m)],
        };
        let end = |gap_m: f64| match late {
            Some(length_m) => vec![straight(gap_m), Part::Position(length_m), straight(POSITION_GAP_M)],
            None => vec![straight(SWITCH_GAP_M)],
        };
        let alone = |main: Vec<Part>| Self { main, across: None, own: None };
        match descents {
            _ if !divides => alone(start(POSITION_GAP_M, POSITION_GAP_M)),
            1 => {
                let opening = late.map(|_| Part::Curve(OPENING_DEG.to_radians()));
                alone(
                    [
                        start(0.0, POSITION_GAP_M),
                        vec![Part::Switch(1.0)],
                        Vec::from_iter(opening),
                        end(CLEAR_OF_CURVE_M),
                    ]
                    .concat(),
                )
            }
            2 => {
                let crest_m = SCISSORS_M / 2.0 + SWITCH_FRONT_M * libm::sin(turn) + RADIUS_M * (1.0 - libm::cos(turn));
                let through = |leg: f64, between: Part| {
                    let crossover = vec![Part::Curve(-turn), Part::Switch(leg), between, Part::Join(1.0)];
                    [
                        vec![Part::Shift(crest_m)],
                        start(RADIUS_M * turn, CLEAR_OF_CURVE_M),
                        crossover,
                        end(CLEAR_OF_CURVE_M),
                    ]
                    .concat()
                };
                let main = through(1.0, straight(SCISSORS_M / libm::tan(2.0 * turn) - 2.0 * SWITCH_BACK_M));
                let across = through(-1.0, Part::Crossing(SCISSORS_M / libm::sin(2.0 * turn) - 2.0 * SWITCH_BACK_M));
                Self { own: Some(main.clone()), across: Some(across), main }
            }
            _ => {
                let mut main = [start(0.0, POSITION_GAP_M), vec![Part::Switch(1.0), Part::Curve(turn)]].concat();
                let turned = Pose::default().after_all(&main);
                let to_centre_m = (THREE_APART_M - turned.y_m) / libm::sin(turned.heading);
                main.extend([straight(to_centre_m - SWITCH_BACK_M), Part::Join(-1.0)]);
                let mut own = [vec![Part::Shift(THREE_APART_M)], start(0.0, POSITION_GAP_M)].concat();
                let left_m = turned.x_m + to_centre_m * libm::cos(turned.heading) - Pose::default().after_all(&own).x_m;
                own.extend([straight(left_m - SWITCH_BACK_M), Part::Join(1.0)]);
                Self {
                    main: [main, end(CLEAR_OF_CURVE_M)].concat(),
                    across: None,
                    own: Some([own, end(CLEAR_OF_CURVE_M)].concat()),
                }
            }
        }
    }

    /// Where each descent track crosses the crest, from the greatest y.
    pub fn crests_m(&self) -> Vec<f64> {
        match (self.own.as_deref(), &self.across) {
            (Some(&[Part::Shift(y_m), ..]), Some(_)) => vec![y_m, -y_m],
            (Some(&[Part::Shift(y_m), ..]), None) => vec![y_m, 0.0, -y_m],
            _ => vec![0.0],
        }
    }
}
