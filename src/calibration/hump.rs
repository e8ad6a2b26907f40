//! The hump's keys from a log: its cycle is fitted, and then put into the scenario's own terms.

use serde_json::{Value, json};

use super::cycle::{Cycle, Time, Turn};
use super::draft::{Draft, amount};
use super::figures::{known, quantile, rounded};
use super::log::{ARRIVAL, HUMPED, HUMPING, INSPECTING, Log, READY, Visit};
use super::receiving::{Duration, earliest_starts, usual_inspection_min};
use super::rounding::{Logged, SHORT_GAP_SHARE};
use super::shapes::{Account, Search};
use crate::error::{Error, Warning};
use crate::stats::{Amount, mean};
use crate::yard::Yard;
use crate::yard::clock::minutes;
use crate::yard::keys::{NoHumpMethod, Rolling};

/// With fewer trains that stood ready as the one before ended, trimming and the gap are left as they are.
const LEAST_PAIRS: usize = 15;
const LOCOMOTIVES: &str = "hump.locomotives";

/// Whether a break that the scenario states lies between two times.
fn has_break(yard: &Yard, from: f64, to: f64) -> bool {
    yard.breaks
        .iter()
        .any(|&(at, length)| (minutes(at + length) - from).rem_euclid(1440.0) <= to - from + minutes(length))
}

/// `inspection_min` is needed only where the log does not say when trains were ready.
fn turns(yard: &Yard, trains: &[Visit], has: [bool; 5], inspection_min: f64) -> Vec<Turn> {
    let starts = earliest_starts(trains, yard.keys.receiving_park.inspection_crews, |_, start| start + inspection_min);
    let mut before = 0.0;
    let turn = |(train, start): (&Visit, f64)| {
        let ready = [READY, INSPECTING].into_iter().find(|step| has[*step]).map_or(start, |step| train.times[step]);
        // A train whose row is wrong is taken to follow the one that arrived before it.
        let at = train.times[HUMPING].min(train.times[HUMPED]);
        before = if at.is_nan() { f64::max(before, train.times[ARRIVAL]) + 0.01 } else { at };
        let is_stopped = has_break(yard, ready.min(at - 60.0), at);
        (
            before,
            Turn {
                ready: if at.is_nan() { at } else { ready },
                start: train.times[HUMPING],
                end: train.times[HUMPED],
                is_stopped,
            },
        )
    };
    let mut turns: Vec<_> = trains.iter().zip(starts).map(turn).collect();
    turns.sort_by(|a, b| a.0.total_cmp(&b.0));
    turns.into_iter().map(|own| own.1).collect()
}

fn set_humping(draft: &mut Draft, humping: &Duration, source: crate::language::Text) -> Result<(), Error> {
    let (given, inside) = (draft.given.clone(), text!("source-inside"));
    let no_hump_time = match given.keys.hump.no_hump.method {
        NoHumpMethod::HumpLocomotive => "hump.no_hump.extra_min",
        _ => "hump.no_hump.hump_min",
    };
    draft.set(no_hump_time, 0, inside.clone());
    draft.unset(&["interruptions.failed_uncouplings"], &inside);
    draft.kept.push(text!("kept-no-hump"));
    match humping.per_wagon {
        _ if given.keys.rolling == Rolling::WholeRoute => {
            let yard = draft.yard(&[])?;
            let speed_m_s = yard.wagons_per_train() * yard.mix.mean_wagon_length_m() / 60.0 / humping.mean;
            draft.unset(&["hump.variable_speed"], &source);
            draft.set("hump.humping_speed_m_s", rounded(speed_m_s.clamp(0.2, 4.0), 2), source);
        }
        Some(each) => {
            draft.unset(&["hump.humping_min"], &source);
            draft.set("hump.humping_per_wagon_min", each, source);
        }
        None => {
            draft.unset(&["hump.humping_per_wagon_min"], &source);
            draft.set("hump.humping_min", amount(humping.mean, humping.variance), source);
        }
    }
    Ok(())
}

/// With physics, rolling decides how much is trimmed. Its pace is set so that the hump interval is the cycle's.
fn pace_trimming(draft: &mut Draft, by_norms: &[(&str, Value)]) -> Result<(), Error> {
    let interval_min = |draft: &Draft, more: &[(&str, Value)]| Ok::<_, Error>(draft.yard(more)?.hump_interval_min()?);
    let (wanted, keys) = (interval_min(draft, by_norms)?, draft.given.keys.hump.trimming.clone());
    let paced = |factor: f64| {
        [
            ("hump.trimming.entry_min", json!(rounded((keys.entry_min * factor).min(60.0), 2))),
            ("hump.trimming.push_km_h", json!(rounded((keys.push_km_h / factor).clamp(1.0, 30.0), 2))),
            ("hump.trimming.return_km_h", json!(rounded((keys.return_km_h / factor).clamp(1.0, 60.0), 2))),
        ]
    };
    let (mut low, mut high) = (0.02_f64, 50.0_f64);
    for _ in 0..10 {
        let factor = (low * high).sqrt();
        *if interval_min(draft, &paced(factor))? < wanted { &mut low } else { &mut high } = factor;
    }
    paced((low * high).sqrt())
        .into_iter()
        .for_each(|(key, value)| draft.set(key, value, text!("source-pace", interval = (wanted, 1))));
    let reached = interval_min(draft, &[])?;
    draft.warnings.extend(
        ((reached / wanted - 1.0).abs() > 0.02)
            .then(|| Warning::Pace { reached: (reached, 1).into(), wanted: (wanted, 1).into() }),
    );
    Ok(())
}

/// The account with the scenario's locomotives, unless it states none and the log shows two. `gaps` are those between
/// back-to-back humpings.
fn with_locomotives(draft: &mut Draft, search: &Search, gaps: &[f64], logged: Option<&Logged>) -> Account {
    let given = search.usual.locomotives;
    let own = search.simplest(given);
    // With an unlogged humping, one locomotive looks like two that hump slowly.
    let lacks_humping = search.free.contains(&Time::Humping);
    draft.warnings.extend(lacks_humping.then(|| Warning::LocomotivesUnchecked { given: given.into() }));
    if !search.free.contains(&Time::Gap) || lacks_humping {
        return own;
    }
    let has_short_gaps = |account: &Account| match logged {
        Some(logged) => logged.has_short_gaps(&account.cycle),
        None => quantile(gaps, 0.3) < SHORT_GAP_SHARE * account.cycle[Time::Lead],
    };
    if given > 1 {
        if !has_short_gaps(&own) && !search.is_clearly_better(&own, &search.simplest(1)) {
            draft.warnings.push(Warning::LocomotivesKept { given: given.into() });
        }
        return own;
    }
    // This only saves the time of a search that would find nothing.
    if quantile(gaps, 0.3) > 0.9 * search.guess[Time::Lead].max(own.cycle[Time::Lead]) {
        return own;
    }
    let two = search.simplest(2);
    if !has_short_gaps(&two) || !search.is_clearly_better(&two, &own) {
        return own;
    }
    draft.warnings.push(Warning::OtherLocomotives { found: 2_usize.into(), given: given.into() });
    if draft.is_stated(LOCOMOTIVES) {
        draft.contradictions.push(text!("differs-locomotives"));
        return own;
    }
    draft.set(LOCOMOTIVES, 2, text!("source-locomotives"));
    two
}

pub fn calibrate(draft: &mut Draft, log: &Log) -> Result<(), Error> {
    let (trains, has) = (log.seen(), log.has);
    let last_logged =
        |steps: &[usize]| steps.iter().rfind(|step| has[**step]).map_or(1.0, |step| log.rounding_min[*step]);
    let (given, wagons) = (draft.yard(&[])?, mean(trains.iter().map(|train| train.wagons.into())));
    let (hump, [approach_min, push_min, pull_out_min]) = (&given.keys.hump, given.keys.usual_lead_min());
    let (usual_lead_min, mut free) = (approach_min + push_min + pull_out_min, vec![Time::Lead, Time::LeadSd]);
    let trimming_min =
        hump.trimming.per_train_min.as_ref().map_or(0.06 * wagons, Amount::mean) * f64::from(hump.trimming.trains);
    let mut usual = Cycle {
        locomotives: hump.locomotives,
        trains: hump.trimming.trains as usize,
        at_random: false,
        has_start: has[HUMPING],
        steps_min: [last_logged(&[ARRIVAL, INSPECTING, READY]), last_logged(&[HUMPED, HUMPING])],
        early_share: if hump.early_approach { approach_min / usual_lead_min.max(1e-9) } else { 0.0 },
        minutes: [usual_lead_min, 1.0, hump.gap_min.mean(), trimming_min, 0.2 * trimming_min, 0.0, 0.0, 0.0, 0.0],
    };
    let mut unlogged = |time: Time, mean_min: f64, sd: Time| {
        (usual.minutes[time as usize], usual.minutes[sd as usize]) = (mean_min, 0.2 * mean_min);
        free.extend([time, sd]);
    };
    (!has[READY]).then(|| unlogged(Time::Inspection, usual_inspection_min(draft, wagons), Time::InspectionSd));
    let humping = (has[HUMPING] && has[HUMPED]).then(|| {
        let unbroken = trains.iter().filter(|train| !has_break(&given, train.times[HUMPING], train.times[HUMPED]));
        Duration::of(
            unbroken.map(|train| (train.wagons, train.between(HUMPING, HUMPED))),
            log.rounding(HUMPING, HUMPED),
        )
    });
    humping.is_none().then(|| unlogged(Time::Humping, given.keys.usual_humping_min(wagons as u32), Time::HumpingSd));

    let mut turns = turns(&given, trains, has, usual[Time::Inspection]);
    let times = |turn: &Turn| {
        [
            turn.ready + usual[Time::Inspection],
            turn.start.max(turn.end - usual[Time::Humping] - 1e3 * f64::from(has[HUMPING])),
            turn.end.max(turn.start + usual[Time::Humping]),
        ]
    };
    let pairs: Vec<_> = turns.windows(2).map(|pair| (times(&pair[0])[2], times(&pair[1]))).collect();
    let gaps = known(pairs.iter().filter(|(end, [ready, ..])| ready <= end).map(|(end, [_, start, _])| start - end));
    // The likelihood is flat far from the truth, so the search begins near it.
    let (mut guess, leads) = (usual, known(pairs.iter().map(|(_, [ready, start, _])| start - ready)));
    guess.minutes[Time::Lead as usize] = (quantile(&leads, 0.1) / (1.0 - usual.early_share).max(0.1)).max(0.5);
    guess.minutes[Time::LeadSd as usize] = 2.0;
    if gaps.len() >= LEAST_PAIRS && hump.descent_tracks == 1 {
        free.extend([Time::Gap, Time::Trimming, Time::TrimmingSd]);
        guess.minutes[Time::Trimming as usize] =
            (mean(gaps.iter().copied()) - quantile(&gaps, 0.2)).clamp(1.0, 60.0) * usual.trains as f64;
    } else {
        draft.kept.push(text!("kept-cycle", count = gaps.len()));
        turns[1..]
            .iter_mut()
            .zip(&pairs)
            .for_each(|(turn, (end, [ready, ..]))| turn.is_stopped |= *ready < end + trimming_min);
    }
    let search = Search { usual, guess, free: &free, turns: &turns };
    let has_all = has[READY] && free.contains(&Time::Gap);
    let logged = humping.as_ref().filter(|_| has_all).map(|humping| Logged { turns: &turns, humping });
    let mut cycle = search.refined(with_locomotives(draft, &search, &gaps, logged.as_ref()));
    if let Some(logged) = logged.filter(|_| usual.steps_min != [1.0; 2] && draft.contradictions.is_empty()) {
        cycle = logged.corrected(cycle);
    }
    let (free, source) = (cycle.free_of(&free), text!("source-cycle", count = leads.len(), pairs = gaps.len()));
    let spread = |time: Time, sd: Time| amount(cycle[time], cycle[sd].powi(2));

    if !has[READY] {
        draft.set("receiving_park.inspection_min", spread(Time::Inspection, Time::InspectionSd), source.clone());
        draft.kept.push(text!("kept-inspection"));
    }
    match &humping {
        Some(humping) => set_humping(draft, humping, text!("source-measured", count = humping.trains))?,
        None => {
            let unlogged = Duration {
                mean: cycle[Time::Humping],
                variance: cycle[Time::HumpingSd].powi(2),
                per_wagon: None,
                trains: 0,
            };
            set_humping(draft, &unlogged, source.clone())?;
            draft.kept.extend((!free.contains(&Time::Humping)).then(|| text!("kept-humping")));
            draft.kept.extend((cycle.locomotives > 1).then(|| text!("kept-gap-humping")));
        }
    }
    // The push keeps its time unless the whole lead is too short for it, or its share decides how early a train is fetched.
    let scale = cycle[Time::Lead] / usual_lead_min.max(1e-9);
    let rest = if hump.early_approach || cycle[Time::Lead] < 1.2 * (push_min + pull_out_min) { scale } else { 1.0 };
    if rest != 1.0 {
        draft.set("hump.push_min", rounded(rest * push_min, 2), source.clone());
        (pull_out_min > 0.0).then(|| draft.set("hump.pull_out_min", rounded(rest * pull_out_min, 2), source.clone()));
    }
    let push_variance = hump.push_min.as_ref().filter(|_| rest == 1.0).map_or(0.0, Amount::variance);
    let approach =
        amount(cycle[Time::Lead] - rest * (push_min + pull_out_min), cycle[Time::LeadSd].powi(2) - push_variance);
    draft.set("hump.approach_min", approach, source.clone());
    draft.unset(&["interruptions.route_conflicts"], &text!("source-inside"));
    draft.kept.push(if rest == 1.0 { text!("kept-push") } else { text!("kept-push-share") });
    if free.contains(&Time::Gap) {
        draft.set("hump.gap_min", rounded(cycle[Time::Gap], 2), source.clone());
    }
    draft.kept.extend((cycle.locomotives == 1).then(|| text!("kept-gap")));
    if !free.contains(&Time::Trimming) {
        return Ok(());
    }
    let (is_trimmed, count) = (cycle[Time::Trimming] > 0.0, cycle.trains as f64);
    let keeps_count = !is_trimmed || draft.is_stated("hump.trimming.trains");
    let trimming = [
        ("hump.trimming.trains", json!(if keeps_count { usual.trains } else { cycle.trains })),
        ("hump.trimming.per_train_min", amount(cycle[Time::Trimming] / count, cycle[Time::TrimmingSd].powi(2) / count)),
    ];
    if given.keys.has_physics() {
        let humping_min = humping.map_or(cycle[Time::Humping], |humping| humping.mean);
        let by_route = (given.keys.rolling == Rolling::WholeRoute).then(|| ("hump.humping_min", json!(humping_min)));
        let norms = [("rolling", json!("norms")), ("hump.trimming.policy", json!("every_n_trains"))];
        return pace_trimming(draft, &norms.into_iter().chain(trimming).chain(by_route).collect::<Vec<_>>());
    }
    let source = if is_trimmed { source } else { text!("source-no-trimming") };
    trimming.into_iter().skip(keeps_count.into()).for_each(|(key, value)| draft.set(key, value, source.clone()));
    Ok(())
}
