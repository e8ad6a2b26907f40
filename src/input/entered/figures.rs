//! Figures with their units, and the ranges and scatters that are made of them.

use serde_json::{Value, json};

use super::Reader;
use crate::error::{Fault, shorten};
use crate::input::labels;
use crate::input::number::{Reading, read_number};
use crate::input::place::Place;
use crate::input::table::vocabulary::{Unit, fold, words};
use crate::input::yaml::node::json_number;
use crate::language::Language;

/// The endings of keys, each with the measure and the size that the vocabulary gives its unit.
const UNITS: [(&str, &str, f64); 11] = [
    ("m_s", "speed", 1.0),
    ("km_h", "speed", 1.0 / 3.6),
    ("n_kn", "permille", 1.0),
    ("permille", "permille", 1.0),
    ("min", "time", 1.0 / 60.0),
    ("h", "time", 1.0),
    ("s", "time", 1.0 / 3600.0),
    ("days", "time", 24.0),
    ("deg", "angle", 1.0),
    ("m", "length", 1.0),
    ("t", "mass", 1.0),
];
/// A key with no unit that takes no more than this is a share or a factor, and may be given in percent.
const MOST_FACTOR: f64 = 1000.0;

/// The two ends of `10 – 20`, `10-20` or `10 … 20`.
pub fn ends(typed: &str) -> Option<[&str; 2]> {
    let after_sign = typed.chars().next()?.len_utf8();
    let split = |mark: &&str| {
        let at = after_sign + typed[after_sign..].find(*mark)?;
        Some([typed[..at].trim(), typed[at + mark.len()..].trim()]).filter(|[from, _]| !from.ends_with(['e', 'E']))
    };
    ["…", "...", "..", "–", "—", "÷", "-"].iter().find_map(split)
}

/// A figure's digits, and its unit.
fn parted(typed: &str) -> (&str, &str) {
    let is_of_unit = |letter: char| letter.is_alphabetic() || "%‰°$€₴₽₸".contains(letter);
    let at = if read_number(typed).is_some() { typed.len() } else { typed.find(is_of_unit).unwrap_or(typed.len()) };
    (typed[..at].trim(), typed[at..].trim())
}

/// A unit that is written once holds for each figure that has none, as in `3; 4; 5 km/h`.
pub fn with_shared_unit<'a>(parts: impl IntoIterator<Item = &'a str>) -> Vec<String> {
    let parts = Vec::from_iter(parts.into_iter().map(str::trim).filter(|part| !part.is_empty()));
    let unit = parts.iter().rev().map(|part| parted(part).1).find(|unit| !unit.is_empty());
    let completed = |part: &&str| match unit {
        Some(unit) if parted(part).1.is_empty() => format!("{part} {unit}"),
        _ => (*part).to_owned(),
    };
    parts.iter().map(completed).collect()
}

/// So that a change of units leaves no tail of digits.
fn rounded(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits - 1).parse().unwrap_or(value)
}

/// After a change of units, the rounded steps may end a hair past `to`, which would leave the last value out.
fn reached_by_steps(from: f64, to: f64, step: f64) -> f64 {
    let last = from + ((to - from) / step).round() * step;
    if last > to && last - to < 0.01 * step { rounded(last, 12) } else { to }
}

impl Reader<'_> {
    fn decimal_mark(&self) -> char {
        if self.language == Language::En { '.' } else { ',' }
    }

    /// What one of a unit is in the key's own. None if it measures something else.
    fn factor(&self, unit: &str, place: Place) -> Option<f64> {
        let is_shown_unit = |label| Language::ALL.iter().any(|language| fold(&language.say(&label)) == fold(unit));
        if labels::unit(place.name).is_some_and(is_shown_unit) {
            return Some(1.0);
        }
        let is_ending = |ending: &str| format!("_{}", place.name).ends_with(&format!("_{ending}"));
        let own = UNITS.iter().find(|(ending, ..)| is_ending(ending) && !["per_m", "track_m"].contains(&place.name));
        let of_unit = |unit: &Unit| match (unit.measure.as_str(), own) {
            ("scale" | "count", _) => Some(unit.size),
            (measure, Some((_, own_measure, size))) => (measure == *own_measure).then_some(unit.size / size),
            ("time", None) if place.name.ends_with("_hour") => (unit.size == 1.0).then_some(1.0),
            ("period", None) if place.name.ends_with("_year") => (unit.size == 1.0 / 365.0).then_some(1.0),
            ("permille", None) if place.bounds.1 <= MOST_FACTOR => Some(unit.size / 1000.0),
            (currency, None) => {
                let own = words(self.currency?).first()?.units().next()?;
                (own.measure == currency).then_some(1.0)
            }
        };
        // This is "an hour" in Ukrainian, and "a year" in Russian, as the vocabulary has it.
        let unit = if self.language == Language::Ru { unit.to_owned() } else { unit.replace("/год", " год") };
        words(&unit).iter().map(|word| word.units().find_map(of_unit)).product()
    }

    fn number(&self, digits: &str, unit: &str, place: Place) -> Result<f64, Fault> {
        let typed = || shorten(format!("{digits} {unit}").trim());
        let reading = read_number(digits).ok_or_else(|| Fault::NotANumber { typed: typed() })?;
        let factor = self.factor(unit, place).ok_or_else(|| Fault::UnitDoesNotFit { typed: typed() })?;
        let fits = |value: f64| (place.bounds.0..=place.bounds.1).contains(&(value * factor));
        let value = match reading {
            Reading::Sure(value, _) => value,
            Reading::Either { decimal, thousands, .. } if !fits(thousands) => decimal,
            // Nobody writes three zeros after a decimal mark without a reason.
            Reading::Either { mark, decimal, .. } if mark == self.decimal_mark() && !digits.ends_with("000") => decimal,
            Reading::Either { decimal, thousands, .. } if !fits(decimal) => thousands,
            Reading::Either { decimal, thousands, .. } => {
                return Err(Fault::AmbiguousNumber { typed: typed(), decimal, thousands });
            }
        };
        // `+20%` of a factor means 1.2 to most people, and an upkeep of `5` means 5%.
        let is_increase = digits.starts_with('+') && ["scale", "index"].contains(&place.name);
        let is_bare_percent =
            place.name == "upkeep_per_year" && place.bounds.1 <= MOST_FACTOR && unit.is_empty() && value > 1.0;
        if is_increase || is_bare_percent {
            return Err(Fault::NeedsWholePercentage { typed: typed() });
        }
        let exact = rounded(value * factor, 13);
        Ok(if factor == 1.0 {
            value
        } else if exact == rounded(exact, 11) {
            exact
        } else {
            rounded(exact, 6)
        })
    }

    /// `1 h 30 min` or `4°43′48″`: two figures or more, each in a smaller unit than the one before.
    fn in_several_units(&self, typed: &str, place: Place) -> Option<f64> {
        let (mut rest, mut sum, mut sizes) = (typed, 0.0, Vec::new());
        while !rest.is_empty() {
            let (digits, after) = rest.split_at(rest.find(|letter: char| !letter.is_ascii_digit())?);
            let (unit, next) =
                after.split_at(after.find(|letter: char| letter.is_ascii_digit()).unwrap_or(after.len()));
            let size = match unit.trim() {
                "′" | "'" | "’" => self.factor("°", place)? / 60.0,
                "″" | "\"" | "''" | "”" => self.factor("°", place)? / 3600.0,
                named if named.starts_with(|letter: char| letter.is_alphabetic() || letter == '°') => {
                    self.factor(named, place)?
                }
                _ => return None,
            };
            sum += digits.parse::<f64>().ok()? * size;
            sizes.push(size);
            rest = next;
        }
        (sizes.len() > 1 && sizes.is_sorted_by(|before, after| before > after)).then(|| rounded(sum, 7))
    }

    pub(super) fn figure(&self, typed: &str, place: Place) -> Result<Value, Fault> {
        let (digits, unit) = parted(typed);
        if let Some(sum) = self.in_several_units(typed, place) {
            return Ok(json_number(sum));
        }
        // A seed may have more digits than a fraction holds.
        match typed.parse::<u64>() {
            Ok(whole) if whole > u64::from(u32::MAX) => Ok(whole.into()),
            _ => self.number(digits, unit, place).map(json_number),
        }
    }

    /// A unit after the second figure holds for the first too.
    fn pair(&self, [first, second]: [&str; 2], place: Place) -> Result<[f64; 2], Fault> {
        let [(first, first_unit), (second, unit)] = [first, second].map(parted);
        Ok([
            self.number(first, if first_unit.is_empty() { unit } else { first_unit }, place)?,
            self.number(second, unit, place)?,
        ])
    }

    /// One figure, `10 – 20`, a mean with its standard deviation as `15 ± 3` or `15 ± 20%`, or those observed as `12; 14; 19`.
    pub(super) fn amount(&self, typed: &str, place: Place) -> Result<Value, Fault> {
        if typed.contains(';') {
            let observed = with_shared_unit(typed.split(';')).into_iter().map(|part| self.figure(&part, place));
            return Ok(json!({"observed": observed.collect::<Result<Value, _>>()?}));
        }
        if let Some((mean, scatter)) = typed.replace("+/-", "±").replace("+-", "±").split_once('±') {
            let [mean, cv] = match (parted(mean.trim()), parted(scatter.trim())) {
                ((digits, unit), (percent, "%")) => {
                    let share = Place { name: "cv", bounds: (0.0, 10.0), ..place };
                    [self.number(digits, unit, place)?, self.number(percent, "%", share)?]
                }
                _ => self
                    .pair([mean.trim(), scatter.trim()], place)
                    .map(|[mean, sd]| [mean, rounded(sd / mean.abs(), 4)])?,
            };
            let is_sound = cv.is_finite().then(|| json!({"mean": json_number(mean), "cv": json_number(cv)}));
            return is_sound.ok_or_else(|| Fault::NotANumber { typed: shorten(typed) });
        }
        match ends(typed) {
            Some(ends) => {
                self.pair(ends, place).map(|[min, max]| json!({"min": json_number(min), "max": json_number(max)}))
            }
            None => self.figure(typed, place),
        }
    }

    /// `1 – 3 / 0.5`. None if it is no such thing.
    pub(super) fn stepped_range(&self, typed: &str, place: Place) -> Option<Result<Value, Fault>> {
        let (range, step) = typed.rsplit_once(" / ")?;
        let [from, to] = ends(range)?;
        let [from, to, step] = <[String; 3]>::try_from(with_shared_unit([from, to, step])).ok()?;
        let read = |[from, to]: [f64; 2]| {
            let step = self.figure(&step, place)?;
            let to = step.as_f64().map_or(to, |step| reached_by_steps(from, to, step));
            Ok(json!({"from": json_number(from), "to": json_number(to), "step": step}))
        };
        Some(self.pair([&from, &to], place).and_then(read))
    }
}
