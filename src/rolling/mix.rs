//! The traffic mix: how long cuts are, what they are made of, and how well they roll.

use std::collections::HashMap;
use std::sync::Arc;

use rand::RngExt;
use rand_distr::Gamma;

use super::{Cut, WagonType};
use crate::stats::{Shares, Stream};

record! {
    /// A traffic mix.
    struct MixKeys {
        /// What it is, and where its figures come from.
        name: String,
        /// Shares of cuts of 1, 2, 3 ... wagons; they sum to one.
        cut_wagons: Vec<f64> [0, 1],
        /// Shares of cuts by wagon type; they sum to one.
        wagon_types: Vec<TypeShare>,
        /// Shares of cuts by mass class, from the lightest; they sum to one.
        mass_classes: Vec<MassClass>,
    }

    /// A wagon type's part in the mix.
    struct TypeShare {
        /// A catalogue name or a file.
        wagon: String,
        /// Share of cuts.
        share: f64 [0, 1],
    }

    /// Wagons of similar mass.
    struct MassClass {
        /// Least gross mass, for four axles; masses are uniform up to `to_t`.
        from_t: f64 [5, 400],
        /// Greatest gross mass, for four axles.
        to_t: f64 [5, 400],
        /// Share of cuts.
        share: f64 [0, 1],
        /// Mean basic resistance of a wagon, which is gamma-distributed.
        basic_n_kn: f64 [0.01, 50],
        /// Its standard deviation.
        basic_sd_n_kn: f64 [0, 10],
    }
}

const TABULATED_WAGONS: usize = 12;

impl MassClass {
    /// The mean of n gamma-distributed wagons is gamma with n times the shape: one draw a cut. None if it has no scatter.
    fn rollability(&self, wagons: usize) -> Option<Gamma<f64>> {
        let shape = wagons as f64 * (self.basic_n_kn / self.basic_sd_n_kn).powi(2);
        Gamma::new(shape, self.basic_n_kn / shape).ok().filter(|_| shape < 1e12)
    }
}

/// A cut as the yard carries it: wagons of one type and mass.
#[derive(Clone, Copy, Debug)]
pub struct Wagons {
    pub count: u32,
    /// Index into [`Mix::types`].
    pub kind: u32,
    pub wagon_mass_t: f64,
    pub basic_n_kn: f64,
}

#[derive(Clone, Debug)]
pub struct Mix {
    pub types: Vec<Arc<WagonType>>,
    pub keys: MixKeys,
    /// For a kind and a length in decimetres: the kind that is like it but for that length.
    resized: HashMap<(u32, u32), u32>,
    cut_shares: Shares,
    type_shares: Shares,
    class_shares: Shares,
    /// For each class, the resistance of cuts of 1, 2, 3 ... wagons.
    rollabilities: Vec<[Option<Gamma<f64>>; TABULATED_WAGONS]>,
}

fn decimetres(length_m: f64) -> u32 {
    (10.0 * length_m).round() as u32
}

impl Mix {
    /// `types` are the wagons that `keys.wagon_types` names, in order.
    pub fn new(keys: &MixKeys, types: Vec<Arc<WagonType>>) -> Self {
        Self {
            types,
            keys: keys.clone(),
            resized: HashMap::new(),
            rollabilities: keys
                .mass_classes
                .iter()
                .map(|class| std::array::from_fn(|at| class.rollability(at + 1)))
                .collect(),
            cut_shares: Shares::new(keys.cut_wagons.iter().copied()),
            type_shares: Shares::new(keys.wagon_types.iter().map(|kind| kind.share)),
            class_shares: Shares::new(keys.mass_classes.iter().map(|class| class.share)),
        }
    }

    /// The index of a type, which is added with no share of random cuts if it is new.
    pub fn kind_of(&mut self, wagon: &Arc<WagonType>) -> u32 {
        let known = self.types.iter().position(|known| known == wagon);
        known.unwrap_or_else(|| {
            self.types.push(wagon.clone());
            self.types.len() - 1
        }) as u32
    }

    /// Adds each kind that it has in each of these lengths.
    pub fn add_lengths(&mut self, lengths_m: impl IntoIterator<Item = f64>) {
        let kinds = self.types.len() as u32;
        for length_dm in lengths_m.into_iter().map(decimetres) {
            for kind in (0..kinds).filter(|kind| !self.resized.contains_key(&(*kind, length_dm))).collect::<Vec<_>>() {
                let (usual, length_m) = (&self.types[kind as usize], f64::from(length_dm) / 10.0);
                let axles_at_m = usual.axles_at_m.iter().map(|at_m| at_m * length_m / usual.length_m).collect();
                self.resized.insert((kind, length_dm), self.types.len() as u32);
                self.types.push(Arc::new(WagonType { length_m, axles_at_m, ..WagonType::clone(usual) }));
            }
        }
    }

    /// A kind in a length, if that has been added; otherwise the kind itself.
    pub fn kind_in_length(&self, kind: u32, length_m: f64) -> u32 {
        self.resized.get(&(kind, decimetres(length_m))).copied().unwrap_or(kind)
    }

    pub fn mean_wagon_length_m(&self) -> f64 {
        self.type_shares.mean_of(|kind| self.types[kind].length_m)
    }

    pub fn mean_axles(&self) -> f64 {
        self.type_shares.mean_of(|kind| self.types[kind].axles_at_m.len() as f64)
    }

    pub fn longest_wagon_m(&self) -> f64 {
        self.types.iter().map(|wagon| wagon.length_m).fold(0.0, f64::max)
    }

    pub fn mean_wagon_mass_t(&self) -> f64 {
        self.class_shares
            .mean_of(|class| (self.keys.mass_classes[class].from_t + self.keys.mass_classes[class].to_t) / 2.0)
    }

    pub fn wagon_length_m(&self, wagons: &Wagons) -> f64 {
        self.types[wagons.kind as usize].length_m
    }

    /// Masses are classed by axle load, so an eight-axle wagon counts as two.
    pub fn four_axle_units(&self, kind: u32) -> f64 {
        self.types[kind as usize].axles_at_m.len() as f64 / 4.0
    }

    pub fn class_of(&self, four_axle_mass_t: f64) -> usize {
        let (classes, is_lighter) = (&self.keys.mass_classes, |class: &&MassClass| class.to_t < four_axle_mass_t);
        classes[..classes.len() - 1].iter().filter(is_lighter).count()
    }

    /// A random cut, with its class's mean resistance until [`Mix::draw_rollability`] gives it its own.
    #[inline(always)]
    pub fn draw(&self, stream: &mut Stream) -> Wagons {
        let count = self.cut_shares.draw(stream) as u32 + 1;
        let kind = self.type_shares.draw(stream) as u32;
        let class = &self.keys.mass_classes[self.class_shares.draw(stream)];
        let mass_t = class.to_t - (class.to_t - class.from_t) * stream.random::<f64>();
        Wagons { count, kind, wagon_mass_t: mass_t * self.four_axle_units(kind), basic_n_kn: class.basic_n_kn }
    }

    #[inline]
    pub fn draw_rollability(&self, wagons: &mut Wagons, stream: &mut Stream) {
        let (index, count) =
            (self.class_of(wagons.wagon_mass_t / self.four_axle_units(wagons.kind)), wagons.count as usize);
        let class = &self.keys.mass_classes[index];
        let gamma =
            self.rollabilities[index].get(count.wrapping_sub(1)).copied().unwrap_or_else(|| class.rollability(count));
        wagons.basic_n_kn = gamma.map_or(class.basic_n_kn, |gamma| crate::stats::draw(stream, gamma));
    }

    #[inline]
    pub fn cut(&self, wagons: &Wagons, temperature_c: f64, integrator: super::Integrator) -> Cut {
        let wagon = &self.types[wagons.kind as usize];
        let cut = Cut::new(wagon, wagons.count, wagons.wagon_mass_t, wagons.basic_n_kn, temperature_c);
        if integrator == super::Integrator::Axle { cut.with_axles(wagon) } else { cut }
    }
}
