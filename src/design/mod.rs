//! Checking a hump against the design rules, and designing a new one from a brief.

mod brief;
mod capacity;
pub mod check;
mod choice;
mod draft;
mod falls;
mod frame;
mod heights;
mod hump;
mod hump_file;
mod limits;
mod losses;
mod power;
mod present;
mod profile;
mod result;
mod routes;
mod rule;
mod special;
mod standing;
pub mod throat;

pub use brief::{Brief, BriefKeys, DescentKind, DesignWagon, NamedBeam};
pub use choice::design;
pub use present::Present;
pub use result::DesignResult;
pub use rule::{Rule, RuleStatus};
pub use standing::Standing;

/// The largest value in `low..=high` for which `holds`, given that it holds up to some value and not beyond.
fn largest_where(mut low: f64, mut high: f64, mut holds: impl FnMut(f64) -> bool) -> f64 {
    if holds(high) {
        return high;
    }
    for _ in 0..40 {
        let middle = (low + high) / 2.0;
        if holds(middle) { low = middle } else { high = middle }
    }
    low
}

/// Files give lengths to the millimetre.
fn rounded(value: f64) -> f64 {
    (value * 1000.0).round() / 1000.0 + 0.0
}
