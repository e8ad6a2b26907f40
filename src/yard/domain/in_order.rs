//! The sorting of an outbound train into the order of its groups.

use crate::sorting::{SortingNorm, best_plan};

#[derive(Clone, Debug)]
pub struct InOrder {
    pub tracks: usize,
    pub norm: SortingNorm,
    /// The mean minutes for some sizes of train, which rise from none.
    pub usual: Vec<(f64, f64)>,
}

/// Wagons of one group, from one sorting track.
#[derive(Clone, Copy)]
pub struct GatheredCut {
    /// Its group's place in the train.
    pub rank: u16,
    pub track: usize,
    pub wagons: u32,
}

impl InOrder {
    /// The `cuts` are in the order in which they gathered. Their tracks are collected in the order of their first groups.
    pub fn minutes(&self, cuts: &[GatheredCut]) -> f64 {
        let mut tracks = Vec::from_iter(cuts.iter().map(|cut| (cut.rank, cut.track)));
        tracks.sort_unstable();
        let (mut ranks, mut collected) = (Vec::new(), Vec::new());
        for (_, track) in tracks {
            if !collected.contains(&track) {
                collected.push(track);
                let own = cuts.iter().filter(|cut| cut.track == track);
                ranks.extend(own.flat_map(|cut| std::iter::repeat_n(cut.rank, cut.wagons as usize)));
            }
        }
        best_plan(&ranks, self.tracks, self.norm).minutes
    }

    /// What a yardmaster expects for a train of so many wagons.
    pub fn usual_min(&self, wagons: f64) -> f64 {
        let mut stretches = self.usual.windows(2);
        let Some(&[less, more]) = stretches.clone().find(|stretch| wagons <= stretch[1].0).or(stretches.next_back())
        else {
            return 0.0;
        };
        less.1 + (more.1 - less.1) * (wagons - less.0) / (more.0 - less.0)
    }
}
