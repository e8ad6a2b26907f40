//! A chain is a set of wagons that already stand in the wanted order, and follow each other in the finished train.

/// The wagons' places, by their ranks and then in order.
fn by_rank(ranks: &[u16]) -> Vec<usize> {
    let mut places = Vec::from_iter(0..ranks.len());
    places.sort_by_key(|&place| ranks[place]);
    places
}

/// Goes through the train again and again, and each time picks the wagons that can come next. No way gives fewer
/// chains. Returns each wagon's, from 0.
pub fn from_far_end(ranks: &[u16]) -> Vec<usize> {
    let (mut chains, mut chain, mut reached) = (vec![0; ranks.len()], 0, 0);
    for group in by_rank(ranks).chunk_by(|a, b| ranks[*a] == ranks[*b]) {
        let (passed, ahead) = group.split_at(group.partition_point(|place| *place < reached));
        ahead.iter().for_each(|&place| chains[place] = chain);
        chain += usize::from(!passed.is_empty());
        passed.iter().for_each(|&place| chains[place] = chain);
        reached = passed.last().or(ahead.last()).copied().unwrap_or(reached);
    }
    chains
}

/// As few, but picked from the locomotive's end.
pub fn from_locomotive(ranks: &[u16]) -> Vec<usize> {
    let mirrored = from_far_end(&Vec::from_iter(ranks.iter().rev().map(|rank| u16::MAX - rank)));
    let last = count(&mirrored) - 1;
    mirrored.iter().rev().map(|chain| last - chain).collect()
}

/// With no group divided. They may be more, but often make fewer cuts.
pub fn of_whole_groups(ranks: &[u16]) -> Vec<usize> {
    let (mut chains, mut chain, mut reached) = (vec![0; ranks.len()], 0, 0);
    for group in by_rank(ranks).chunk_by(|a, b| ranks[*a] == ranks[*b]) {
        chain += usize::from(group[0] < reached);
        group.iter().for_each(|&place| chains[place] = chain);
        reached = group[group.len() - 1];
    }
    chains
}

pub fn count(chains: &[usize]) -> usize {
    chains.iter().max().map_or(0, |last| last + 1)
}
