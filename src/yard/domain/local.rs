//! Local and faulty wagons, which visit the station's own sidings and are humped again.

use super::clock::Tick;
use crate::stats::Shares;

/// The trips to one destination's sidings.
#[derive(Clone, Copy, Debug)]
pub struct Trips {
    /// There and back.
    pub length: Tick,
    pub stay: Tick,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Errand {
    /// It only passes through.
    #[default]
    None,
    /// It came for one of the sidings.
    Local,
    /// It is on its way to be mended, and will then go on to this destination.
    Faulty(u16),
    Mended,
}

#[derive(Clone, Debug)]
pub struct LocalWork {
    /// For each destination.
    pub is_local: Vec<bool>,
    /// Where local wagons go afterwards: to the destinations that are not local, by their shares.
    pub onward: Shares,
    /// The destination that mends wagons, and the share of all wagons that are faulty.
    pub repairs: Option<(usize, f64)>,
}

impl LocalWork {
    /// The share of the arriving wagons that go to be mended. Those that come for the depot anyway go there once.
    fn mended_share(&self, arriving: &[f64]) -> f64 {
        self.repairs.map_or(0.0, |(depot, share)| share * (1.0 - arriving[depot]))
    }

    /// For each arriving wagon, those that gather for each destination. `arriving` are the destinations' shares as they come.
    pub fn gathering(&self, arriving: &[f64]) -> Vec<f64> {
        let local: f64 =
            arriving.iter().zip(&self.is_local).filter(|(_, is_local)| **is_local).map(|(share, _)| share).sum();
        let mut shares =
            Vec::from_iter(arriving.iter().enumerate().map(|(index, share)| share + local * self.onward.share(index)));
        if let Some((depot, _)) = self.repairs {
            shares[depot] += self.mended_share(arriving);
        }
        shares
    }
}
