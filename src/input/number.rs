//! Numbers, yes and no, and times, as people type them.

use crate::yard::clock::{HOUR, MINUTE, Tick};

/// What a typed number can mean.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Reading {
    /// With the decimal mark that it shows, if any.
    Sure(f64, Option<char>),
    /// Such as `1,200`: the mark, and the value if that is a decimal mark or if it parts thousands.
    Either { mark: char, decimal: f64, thousands: f64 },
}

fn is_grouped(whole: &str, mark: char) -> bool {
    let mut groups = whole.trim_start_matches(['-', '+']).split(mark);
    let first = groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && !first.starts_with('0'));
    first && groups.all(|group| group.len() == 3 && group.bytes().all(|digit| digit.is_ascii_digit()))
}

/// None for anything but a finite number.
pub fn read_number(typed: &str) -> Option<Reading> {
    let parse = |digits: &str| digits.parse::<f64>().ok().filter(|value| value.is_finite());
    if typed.bytes().all(|digit| digit.is_ascii_digit()) {
        return Some(Reading::Sure(parse(typed)?, None));
    }
    let tidy = |letter| match letter {
        '−' | '–' => '-',
        '\u{a0}' | '\u{202f}' | '\u{2009}' | '\'' | '’' | '_' => ' ',
        other => other,
    };
    let typed: String = typed.trim().trim_start_matches('\'').chars().map(tidy).collect();
    let marks: Vec<char> = typed.chars().filter(|letter| ",.".contains(*letter)).collect();
    let (whole, fraction, mark) = match (marks.as_slice(), typed.rsplit_once([',', '.'])) {
        ([.., before, last], _) if before == last => (typed.as_str(), "", None),
        ([.., last], Some((whole, fraction))) => (whole, fraction, Some(*last)),
        _ => (typed.as_str(), "", None),
    };
    let grouping = whole.chars().find(|letter| " ,.".contains(*letter));
    if grouping.is_some_and(|grouping| !is_grouped(whole, grouping)) {
        return None;
    }
    let digits = whole.replace([' ', ',', '.'], "");
    let Some(mark) = mark else { return Some(Reading::Sure(parse(&digits)?, None)) };
    let decimal = parse(&format!("{digits}.{fraction}"))?;
    if grouping.is_none() && is_grouped(&typed, mark) {
        return Some(Reading::Either { mark, decimal, thousands: parse(&format!("{digits}{fraction}"))? });
    }
    Some(Reading::Sure(decimal, (!fraction.contains(['e', 'E'])).then_some(mark)))
}

pub const YES: &[&str] = &["yes", "y", "true", "on", "1", "1.0", "1,0", "+", "так", "да", "истина", "істина"];
pub const NO: &[&str] =
    &["no", "n", "false", "off", "0", "0.0", "0,0", "-", "–", "—", "ні", "нi", "нет", "ложь", "хибність"];

pub fn read_yes_no(typed: &str) -> Option<bool> {
    let typed = typed.trim().to_lowercase();
    [(YES, true), (NO, false)].into_iter().find(|(words, _)| words.contains(&typed.as_str())).map(|(_, yes)| yes)
}

/// Yes or no, or as stations say it: a transit train passes "without sorting".
pub fn read_transit(typed: &str) -> Option<bool> {
    let lower = typed.trim().to_lowercase();
    let is_about_sorting = ["перероб", "перераб", "sorting"].iter().any(|stem| lower.contains(stem));
    let is_without = lower.split_whitespace().any(|word| ["без", "without"].contains(&word));
    let is_with = lower.split_whitespace().any(|word| ["з", "із", "с", "with"].contains(&word));
    read_yes_no(typed).or((is_about_sorting && is_without != is_with).then_some(is_without))
}

/// `14:05`, `14:05:30` or `2:05 PM`. `24:00` is the end of the day.
pub fn read_time_of_day(typed: &str) -> Option<Tick> {
    let typed = typed.trim().to_lowercase();
    let half_day = [("am", 0), ("pm", 12)]
        .into_iter()
        .find_map(|(suffix, hours)| Some((typed.strip_suffix(suffix)?.trim_end(), hours)));
    let mut parts = half_day.map_or(typed.as_str(), |(time, _)| time).split(':');
    let whole = |part: &str| part.parse::<Tick>().ok().filter(|_| part.len() <= 2 && !part.starts_with('+'));
    let (mut hours, minutes) = (whole(parts.next()?)?, whole(parts.next().filter(|minutes| minutes.len() == 2)?)?);
    let seconds = parts.next().map_or(Some(0.0), |seconds| seconds.parse::<f64>().ok())?;
    if let Some((_, added)) = half_day {
        hours = (1..=12).contains(&hours).then_some(hours % 12 + added)?;
    }
    let valid = minutes < 60 && (0.0..60.0).contains(&seconds) && parts.next().is_none();
    valid
        .then(|| hours * HOUR + minutes * MINUTE + seconds.round() as Tick * 1_000_000)
        .filter(|&time| time <= 24 * HOUR)
}
