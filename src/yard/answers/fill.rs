//! The `fill` job: a scenario's sorting track on its own.

use rayon::prelude::*;

use crate::error::Warning;
use crate::filling::{Couplings, Standing, Tally, fill_alone};
use crate::stats::{Metrics, Purpose, Samples, Seed, by_metric, summarise};
use crate::yard::domain::{Load, Progress};
use crate::yard::plan::Yard;

/// The result of `fill`.
#[derive(Clone, Debug, serde::Serialize)]
#[non_exhaustive]
pub struct FillResult {
    /// Estimates by name; the manual lists them.
    pub metrics: Metrics,
    /// Cuts in each replication.
    pub cuts: u64,
    /// The holders that keep a full train from running out at the track's far end.
    pub holders_needed: u32,
    pub(crate) couplings: Couplings,
    pub(crate) track_length_m: f64,
    /// Where wagons stood after each of the first cuts.
    pub(crate) first_cuts: Vec<Vec<Standing>>,
    pub(crate) samples: Samples,
    #[serde(skip)]
    pub(crate) warnings: Vec<Warning>,
}

impl Yard {
    pub fn fill_once(&self, replication: u32, cuts: u64) -> (Tally, Vec<Vec<Standing>>) {
        let (seed, forming) = (Seed::new(self.keys.run.seed, replication), &self.keys.forming);
        let mut stream = seed.stream(Purpose::OutboundLength, 0);
        let (mut limit, mut load) = (forming.draw_limit(&mut stream), Load::default());
        fill_alone(&self.track, &self.mix, &self.runners, &self.sky, seed, cuts, |standing, left_short| {
            if left_short {
                load = Load::default();
            }
            for &(length_m, mass_t) in standing.range(load.wagons as usize..) {
                let fits = load.room_for(&limit, length_m, mass_t) > 0;
                if fits {
                    load.add(1, length_m, mass_t);
                }
                if !fits || load.reaches(&limit) {
                    limit = forming.draw_limit(&mut stream);
                    return Some(std::mem::take(&mut load).wagons as usize);
                }
            }
            None
        })
    }

    pub fn fill(&self, cuts: u64, progress: Progress) -> FillResult {
        let count = self.keys.run.replications;
        let one = |replication| {
            let (tally, pictures) = self.fill_once(replication, cuts);
            progress(1.0 / f64::from(count));
            (tally, if replication == 0 { pictures } else { Vec::new() })
        };
        let (tallies, mut pictures): (Vec<_>, Vec<_>) = (0..count).into_par_iter().map(one).unzip();
        let mut couplings = Couplings::default();
        tallies.iter().for_each(|tally| couplings.add(&tally.couplings));
        let samples: Vec<_> = tallies.iter().map(|tally| self.track_sample(tally)).collect();
        FillResult {
            metrics: summarise(&samples),
            samples: by_metric(&samples),
            cuts,
            holders_needed: self.holding().needed,
            warnings: self
                .holders_warning()
                .into_iter()
                .chain((count == 1).then_some(Warning::OneReplication))
                .collect(),
            couplings,
            track_length_m: self.keys.sorting_park.length_m,
            first_cuts: pictures.swap_remove(0),
        }
    }
}
