//! How a sorting track fills: release, couplings, windows, trimming and damage.

mod alone;
mod holders;
mod keys;
mod release;
mod tally;
mod track;

pub use alone::fill_alone;
pub use holders::{GONDOLA_LENGTH_M, GONDOLA_MASS_T, Holding};
pub use keys::{Assignment, Damage, OpeningStock, ParkKeys, ReleaseControl, TrackDesign};
pub use release::Luck;
pub use tally::{Couplings, Tally};
pub use track::{Before, Outcome, Standing, Track};

#[cfg(test)]
mod tests;
