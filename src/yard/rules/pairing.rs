//! Which path each cut-off of a train is meant for.

use crate::yard::domain::Paths;
use crate::yard::domain::clock::Tick;

/// For each cut-off of the first round, the number of its path; none if the paths are too few for it to have one.
/// A train is ready `lead` after its cut-off.
///
/// Trains take the first free path that they can make, round after round. With as many paths as cut-offs, that is the
/// rotation with the least waiting in which every train makes its path.
pub fn pair(cut_offs: &[Tick], paths: Paths, lead: Tick) -> Vec<Option<u64>> {
    let runs = cut_offs_that_run(cut_offs, paths, lead);
    let mut paired = vec![None; cut_offs.len()];
    let mut first_free = 0;
    // What one round leaves to the next is the same from the second on.
    for round in 0..2 {
        for (place, &cut_off) in cut_offs.iter().enumerate().filter(|(place, _)| runs[*place]) {
            let path = paths.first_from(round * paths.period + cut_off + lead).max(first_free);
            first_free = path + 1;
            paired[place] = Some(path - round * paths.a_round());
        }
    }
    paired
}

/// With too few paths, each keeps the latest cut-off that can make it and has no other.
fn cut_offs_that_run(cut_offs: &[Tick], paths: Paths, lead: Tick) -> Vec<bool> {
    let mut runs = vec![cut_offs.len() <= paths.times.len(); cut_offs.len()];
    for path in paths.times {
        let wait = |&place: &usize| (path + paths.period - (cut_offs[place] + lead) % paths.period) % paths.period;
        if let Some(latest) = (0..cut_offs.len()).filter(|&place| !runs[place]).min_by_key(wait) {
            runs[latest] = true;
        }
    }
    runs
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use super::*;
    use crate::stats::{Purpose, Seed};
    use crate::yard::domain::clock::MINUTE;

    #[test]
    fn equal_numbers_get_the_first_rotation_in_which_every_train_makes_its_path() {
        for case in 0..500 {
            let stream = &mut Seed::new(1, 0).stream(Purpose::Sampling, case);
            let (count, lead) = (stream.random_range(1..7), stream.random_range(0..300) * MINUTE);
            let [cut_offs, paths] = [(); 2].map(|()| {
                let mut times: Vec<Tick> = (0..count).map(|_| stream.random_range(0..1440) * MINUTE).collect();
                times.sort_unstable();
                times
            });
            let paths = Paths::daily(&paths);
            let is_made =
                |turn: &u64| (0..count).all(|place| paths.time(place + turn) >= cut_offs[place as usize] + lead);
            let turn = (0..).find(is_made).unwrap();
            assert_eq!(pair(&cut_offs, paths, lead), Vec::from_iter((0..count).map(|place| Some(place + turn))));
        }
    }
}
