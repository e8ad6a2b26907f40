//! Which day each train of a timetable comes on.

use std::collections::{HashMap, HashSet};

use super::Visit;
use crate::yard::clock::{DAY, HOUR, Tick};

/// In a list of several days, a time that falls back by less than this is a train out of turn, not a new day.
const OUT_OF_TURN: Tick = 3 * HOUR;

/// The day of each, if a new one begins wherever the time falls back or a train comes again.
fn by_order(visits: &[Visit]) -> Vec<Tick> {
    let (mut day, mut today, mut before) = (0, HashSet::new(), 0);
    let day_of = |visit: &Visit| {
        let key = (visit.train.name.clone(), visit.moment.time);
        // A day's last train does not come again at once, unless it is the only one.
        let comes_again = today.contains(&key) && (visit.moment.time != before || today.len() == 1);
        if visit.moment.time + OUT_OF_TURN < before || comes_again {
            day += 1;
            today.clear();
        }
        today.insert(key);
        before = visit.moment.time;
        day
    };
    visits.iter().map(day_of).collect()
}

/// Whether a table with times alone lists several days, and is not one day in some other order.
fn lists_several_days(visits: &[Visit], days: &[Tick]) -> bool {
    let numbered: Vec<(&Visit, Tick)> = visits.iter().zip(days.iter().copied()).collect();
    let runs: Vec<_> = numbered.chunk_by(|a, b| a.1 == b.1).collect();
    let mut spans: HashMap<u32, (Tick, Tick)> = HashMap::new();
    for (cut, day) in numbered.iter().flat_map(|(visit, day)| visit.train.cuts.iter().map(|cut| (cut, *day))) {
        spans.entry(cut.destination).or_insert((day, day)).1 = day;
    }
    let mut destinations: Vec<u32> =
        visits.iter().flat_map(|visit| &visit.train.cuts).map(|cut| cut.destination).collect();
    destinations.dedup();
    let is_by_destination = spans.len() > 1 && destinations.len() == spans.len();
    let parity = |run: &[(&Visit, Tick)]| {
        let mut all = run.iter().map(|own| own.0.train.name.parse::<u64>().ok().map(|number| number % 2));
        all.next().flatten().filter(|first| all.all(|own| own == Some(*first)))
    };
    let is_by_side =
        matches!(runs[..], [first, second] if parity(first).zip(parity(second)).is_some_and(|(a, b)| a != b));
    // A reporting day from 18:00 to 18:00 passes midnight once, and ends before it began.
    let is_one_round = runs.len() == 2 && visits[visits.len() - 1].moment.time < visits[0].moment.time;
    if runs.len() < 2 || is_by_destination || is_by_side || is_one_round {
        return false;
    }
    let rows = |run: &[(&Visit, Tick)]| run.iter().map(|own| own.0.train.cuts.len().max(1)).sum::<usize>();
    let names: HashSet<&str> = visits.iter().map(|visit| visit.train.name.as_str()).collect();
    let falls = numbered.windows(2).filter(|pair| pair[1].0.moment.time < pair[0].0.moment.time).count();
    // The same trains come round again, and not as a few rows added at the end; or the times rise through each day.
    let come_again = runs[1..]
        .iter()
        .flat_map(|run| run.iter())
        .filter(|own| runs[0].iter().take(500).any(|first| first.0.train.name == own.0.train.name))
        .count()
        > 0
        && names.len() < visits.len()
        && 4 * rows(&numbered[runs[0].len()..]) >= rows(runs[0])
        && 3 * falls <= 2 * visits.len();
    let is_shuffled = visits.iter().any(|visit| !visit.train.cuts.is_empty())
        && 3 * (falls + 1) > visits.len()
        && visits.len() > 2 * names.len()
        && rows(&numbered) < 2 * visits.len();
    come_again && !is_shuffled
        || visits.len() >= 3 * (falls + 1) && runs[1..runs.len() - 1].iter().all(|run| run.len() > 1)
}

/// Sets each train's time from the first midnight. Returns whether the days were told from the order of the times.
pub fn place(visits: &mut [Visit], period_days: Option<u32>) -> bool {
    if visits.iter().any(|visit| visit.moment.day.is_some()) {
        // The numbers of days in a month or a week begin again.
        let (mut added, mut before) = (0, 0);
        let is_round = |days: &mut dyn Iterator<Item = i32>| {
            days.collect::<Vec<_>>()
                .windows(2)
                .all(|pair| pair[1] >= pair[0] || pair[1] == 1 && (pair[0] == 7 || pair[0] >= 28))
        };
        let wraps = is_round(&mut visits.iter().filter_map(|visit| visit.moment.day)) && visits[0].moment.day > Some(1);
        for day in visits.iter_mut().filter_map(|visit| visit.moment.day.as_mut()).filter(|_| wraps) {
            added += if *day < before { before } else { 0 };
            (before, *day) = (*day, *day + added);
        }
        let first = visits.iter().filter_map(|visit| visit.moment.day).min().unwrap_or(0);
        visits.iter_mut().for_each(|visit| {
            visit.train.at = (visit.moment.day.unwrap_or(first) - first) as Tick * DAY + visit.moment.time
        });
        return false;
    }
    // Times that count on past the second day give their own days.
    let counts_on = visits.iter().any(|visit| visit.moment.time >= DAY + visits[0].moment.time.max(12 * HOUR))
        || period_days > Some(1) && visits.iter().any(|visit| visit.moment.time > DAY);
    let days = by_order(visits);
    let several = !counts_on && period_days.map_or_else(|| lists_several_days(visits, &days), |days| days > 1);
    for (visit, day) in visits.iter_mut().zip(days) {
        let time = visit.moment.time;
        visit.train.at = if several {
            day * DAY + time
        } else if counts_on {
            time
        } else {
            time % DAY
        };
    }
    several && period_days.is_none()
}
