//! Wagons, and the cut that they make when they roll together.

use std::sync::Arc;

use crate::working::Working;

/// m/s².
pub const GRAVITY: f64 = 9.81;
/// The mass that one axle's rotation is worth, t.
const ROTATING_MASS_T: f64 = 0.42;

record! {
    /// A type of wagon.
    struct WagonType {
        /// What it is, and which of its figures are assumed.
        name: String,
        /// Length over the couplers.
        length_m: f64 [3, 60],
        /// Each axle's distance from the first, in rising order from 0.
        axles_at_m: Vec<f64> [0, 60],
        /// Cross-section.
        area_m2: f64 [0, 30],
        /// Air coefficient of a cut's first wagon at 0, 10, 20, 30, 50, 70 and 90°.
        air_coefficients: [f64; 7] [0, 5],
        /// The same for a wagon that follows another.
        following_air_coefficients: [f64; 7] [0, 5],
    }

    /// A change of basic resistance along the route.
    struct ResistanceStep {
        /// Where it begins, from the crest.
        from_m: f64 [0, 10_000],
        /// Basic resistance from there on.
        basic_n_kn: f64 [0, 50],
    }
}

settings! {
    /// A runner: one wagon, or several alike.
    struct RunnerKeys {
        /// What it is.
        name: String = String::new(),
        /// Wagon type: a catalogue name or a file.
        wagon: String = "gondola".into(),
        /// Gross mass of a wagon.
        mass_t: f64 [5, 400] = 22.0,
        /// Basic resistance.
        basic_n_kn: f64 [0, 50] = 4.5,
    }
}

#[derive(Clone, Debug)]
pub struct Runner {
    pub wagon: Arc<WagonType>,
    pub mass_t: f64,
    pub basic_n_kn: f64,
}

impl Runner {
    pub fn cut(&self, temperature_c: f64) -> Cut {
        Cut::new(&self.wagon, 1, self.mass_t, self.basic_n_kn, temperature_c).with_axles(&self.wagon)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Axle {
    pub behind_first_m: f64,
    pub load_t: f64,
}

/// Wagons that roll as one body.
#[derive(Clone, Debug)]
pub struct Cut {
    pub wagons: u32,
    pub mass_t: f64,
    pub axle_count: f64,
    pub length_m: f64,
    /// From the front coupler to the first axle.
    pub overhang_m: f64,
    /// From the first axle to the last.
    pub wheelbase_m: f64,
    pub basic_n_kn: f64,
    pub snow_n_kn: f64,
    /// g′, 1/2g′ and 1/mass, which every step of a roll would otherwise divide for.
    reduced_gravity: f64,
    height_per_square: f64,
    pub(super) per_t: f64,
    /// Σ Cx·S at each tabulated angle, m².
    pub(super) drag_area_m2: [f64; 7],
    /// The same when other wagons run ahead.
    pub(super) sheltered_area_m2: [f64; 7],
    /// Only the `axle` method needs these, so the fast path leaves them out and allocates nothing.
    pub(super) axles: Vec<Axle>,
}

impl Cut {
    #[inline(always)]
    pub fn new(wagon: &WagonType, wagons: u32, wagon_mass_t: f64, basic_n_kn: f64, temperature_c: f64) -> Self {
        let count = f64::from(wagons);
        let wheelbase_m = wagon.axles_at_m.last().copied().unwrap_or_default();
        let (first, following) = (&wagon.air_coefficients, &wagon.following_air_coefficients);
        let (mass_t, axle_count) = (count * wagon_mass_t, count * wagon.axles_at_m.len() as f64);
        Self {
            wagons,
            mass_t,
            reduced_gravity: GRAVITY * mass_t / (mass_t + ROTATING_MASS_T * axle_count),
            height_per_square: (mass_t + ROTATING_MASS_T * axle_count) * (1.0 / mass_t) * (0.5 / GRAVITY),
            per_t: 1.0 / mass_t,
            axle_count,
            length_m: count * wagon.length_m,
            overhang_m: (wagon.length_m - wheelbase_m) / 2.0,
            wheelbase_m: wheelbase_m + (count - 1.0) * wagon.length_m,
            basic_n_kn,
            snow_n_kn: super::snow_resistance(wagon_mass_t, temperature_c),
            drag_area_m2: std::array::from_fn(|at| wagon.area_m2 * (first[at] + (count - 1.0) * following[at])),
            sheltered_area_m2: following.map(|coefficient| wagon.area_m2 * count * coefficient),
            axles: Vec::new(),
        }
    }

    /// Lays out each axle of a cut that [`Cut::new`] made from `wagon`.
    pub fn with_axles(mut self, wagon: &WagonType) -> Self {
        let load_t = self.mass_t / self.axle_count;
        let fronts = (0..self.wagons).map(|index| f64::from(index) * wagon.length_m);
        let places = fronts.flat_map(|front| wagon.axles_at_m.iter().map(move |at| front + at));
        self.axles = places.map(|behind_first_m| Axle { behind_first_m, load_t }).collect();
        self
    }

    /// Couples `rear` on behind. Resistances become means weighted by mass.
    pub fn couple(&mut self, rear: &Self) {
        let shift_m = self.length_m - self.overhang_m + rear.overhang_m;
        self.per_t = 1.0 / (self.mass_t + rear.mass_t);
        let rear_share = rear.mass_t * self.per_t;
        self.basic_n_kn += rear_share * (rear.basic_n_kn - self.basic_n_kn);
        self.snow_n_kn += rear_share * (rear.snow_n_kn - self.snow_n_kn);
        self.wagons += rear.wagons;
        self.mass_t += rear.mass_t;
        self.axle_count += rear.axle_count;
        self.length_m += rear.length_m;
        self.reduced_gravity = GRAVITY * self.mass_t / self.inertia_t();
        self.height_per_square = self.inertia_t() * self.per_t * (0.5 / GRAVITY);
        self.wheelbase_m = shift_m + rear.wheelbase_m;
        for (at, area) in rear.sheltered_area_m2.iter().enumerate() {
            self.drag_area_m2[at] += area;
            self.sheltered_area_m2[at] += area;
        }
        let moved = |axle: &Axle| Axle { behind_first_m: axle.behind_first_m + shift_m, ..*axle };
        if !rear.axles.is_empty() {
            self.axles.extend(rear.axles.iter().map(moved));
        }
    }

    /// The mass with the rotating wheels' share, t.
    pub fn inertia_t(&self) -> f64 {
        self.mass_t + ROTATING_MASS_T * self.axle_count
    }

    /// g′: gravity reduced for the rotating wheels, m/s².
    pub fn reduced_gravity(&self) -> f64 {
        self.reduced_gravity
    }

    /// The same as a step. The constructor has it ready, since a yard makes millions of cuts.
    pub fn worked_gravity(&self, working: &mut Working) -> f64 {
        let g_r = step!(working, g_r = 9.81 * q / (q + 0.42 * n_axles); q = self.mass_t, n_axles = self.axle_count);
        debug_assert!((g_r - self.reduced_gravity).abs() < 1e-12);
        g_r
    }

    pub fn energy_height_m(&self, speed_m_s: f64) -> f64 {
        speed_m_s * speed_m_s * self.height_per_square
    }

    /// The speed at an energy height; zero when the height is used up.
    pub fn speed_m_s(&self, energy_height_m: f64) -> f64 {
        (2.0 * self.reduced_gravity() * energy_height_m).max(0.0).sqrt()
    }

    /// The work of taking an energy height from this cut.
    pub fn work_j(&self, height_m: f64) -> f64 {
        1000.0 * GRAVITY * self.mass_t * height_m
    }
}
