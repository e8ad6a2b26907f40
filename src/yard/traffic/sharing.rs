//! The loads of trains that share destinations.
//!
//! Wagons are dealt to the trains that may take them as evenly as can be. The trains of the tightest set then have
//! one load: the wagons that only they can take, over their room together. The same holds among the rest.

use std::collections::VecDeque;

/// Amounts under this are rounding.
const NOTHING: f64 = 1e-12;

/// A destination's wagons, and the trains that may take them.
#[derive(Clone)]
pub struct Flow {
    pub wagons: f64,
    pub trains: Vec<usize>,
}

/// Each train's wagons over its room; 0 for one that no flow needs.
pub fn loads(flows: &[Flow], rooms: &[f64]) -> Vec<f64> {
    let mut loads = vec![0.0; rooms.len()];
    let mut groups = vec![flows.to_vec()];
    while let Some(group) = groups.pop() {
        let mut trains: Vec<usize> = group.iter().flat_map(|flow| flow.trains.clone()).collect();
        trains.sort_unstable();
        trains.dedup();
        let wagons: f64 = group.iter().map(|flow| flow.wagons).sum();
        let mean_load = wagons / trains.iter().map(|&train| rooms[train]).sum::<f64>();
        let is_tighter = Dealing::new(&group, rooms, mean_load).trains_that_overflow();
        let (tighter, mut others): (Vec<_>, Vec<_>) =
            group.into_iter().partition(|flow| flow.trains.iter().all(|&train| is_tighter[train]));
        if tighter.is_empty() || others.is_empty() {
            trains.into_iter().for_each(|train| loads[train] = mean_load);
        } else {
            others.iter_mut().for_each(|flow| flow.trains.retain(|&train| !is_tighter[train]));
            groups.extend([tighter, others]);
        }
    }
    loads
}

/// Deals out as many wagons as the trains hold at one load: a maximum flow, by Edmonds and Karp's method.
struct Dealing<'a> {
    flows: &'a [Flow],
    waiting: Vec<f64>,
    free: Vec<f64>,
    /// For each train, its wagons of each flow.
    dealt: Vec<Vec<f64>>,
}

/// How a search reached each train: by which flow, which for that leaves which train.
type Reached = Vec<Option<(usize, Option<usize>)>>;

impl<'a> Dealing<'a> {
    fn new(flows: &'a [Flow], rooms: &[f64], load: f64) -> Self {
        Self {
            flows,
            waiting: flows.iter().map(|flow| flow.wagons).collect(),
            free: rooms.iter().map(|room| load * room).collect(),
            dealt: vec![vec![0.0; flows.len()]; rooms.len()],
        }
    }

    /// The trains that waiting wagons could reach by moving others, as far as the first that has room.
    fn search(&self) -> (Reached, Option<usize>) {
        let mut reached: Reached = vec![None; self.free.len()];
        let mut is_seen: Vec<bool> = self.waiting.iter().map(|wagons| *wagons > NOTHING).collect();
        let mut queue: VecDeque<_> =
            (0..is_seen.len()).filter(|&flow| is_seen[flow]).map(|flow| (flow, None)).collect();
        while let Some((flow, left_train)) = queue.pop_front() {
            for &train in &self.flows[flow].trains {
                if reached[train].is_some() {
                    continue;
                }
                reached[train] = Some((flow, left_train));
                if self.free[train] > NOTHING {
                    return (reached, Some(train));
                }
                for (other, wagons) in self.dealt[train].iter().enumerate() {
                    if *wagons > NOTHING && !std::mem::replace(&mut is_seen[other], true) {
                        queue.push_back((other, Some(train)));
                    }
                }
            }
        }
        (reached, None)
    }

    /// For each train: whether it is of a set that cannot hold its wagons.
    fn trains_that_overflow(mut self) -> Vec<bool> {
        loop {
            let (reached, with_room) = self.search();
            let Some(last) = with_room else { return reached.iter().map(Option::is_some).collect() };
            let mut moves = Vec::new();
            let mut next = Some(last);
            while let Some((to, (flow, from))) = next.and_then(|train| Some((train, reached[train]?))) {
                moves.push((flow, from, to));
                next = from;
            }
            let movable =
                moves.iter().map(|&(flow, from, _)| from.map_or(self.waiting[flow], |from| self.dealt[from][flow]));
            let wagons = movable.fold(self.free[last], f64::min);
            self.free[last] -= wagons;
            for (flow, from, to) in moves {
                self.dealt[to][flow] += wagons;
                match from {
                    Some(from) => self.dealt[from][flow] -= wagons,
                    None => self.waiting[flow] -= wagons,
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::*;
    use crate::stats::{Purpose, Seed};

    #[test]
    fn the_highest_load_is_that_of_the_tightest_of_all_sets_and_no_wagon_is_lost() {
        for case in 0..500 {
            let stream = &mut Seed::new(1, 0).stream(Purpose::Sampling, case);
            let rooms: Vec<f64> = (0..5).map(|_| stream.random_range(10.0..100.0)).collect();
            let mut flow = |_| Flow {
                wagons: stream.random_range(0.01..0.3),
                trains: vec![stream.random_range(0..5), stream.random_range(0..5)],
            };
            let flows: Vec<Flow> = (0..6).map(&mut flow).collect();
            let load_of_set = |set: u32| {
                let has = |train: &usize| set >> train & 1 == 1;
                let wagons: f64 = flows.iter().filter(|flow| flow.trains.iter().all(has)).map(|flow| flow.wagons).sum();
                wagons / (0..5).filter(has).map(|train| rooms[train]).sum::<f64>()
            };
            let found = loads(&flows, &rooms);
            let highest = found.iter().copied().fold(0.0, f64::max);
            assert!((highest - (1..32).map(load_of_set).fold(0.0, f64::max)).abs() < 1e-9);
            let carried: f64 = found.iter().zip(&rooms).map(|(load, room)| load * room).sum();
            assert!((carried - flows.iter().map(|flow| flow.wagons).sum::<f64>()).abs() < 1e-9);
        }
    }
}
