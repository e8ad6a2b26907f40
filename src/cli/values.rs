//! How the values of flags are read.

use std::error::Error;

use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::error::Fault;
use crate::job::{Kind, SortingMethod, limits};
use crate::language::Language;
use crate::settings::word;

pub fn count<T: TryFrom<u64>>(
    limit: limits::Count,
) -> impl Fn(&str) -> Result<T, Box<dyn Error + Send + Sync>> + Clone {
    move |typed| {
        let count = typed.parse()?;
        limit.check(count)?;
        Ok(T::try_from(count).map_err(|_| Fault::NeedsWholeNumber)?)
    }
}

/// A whole number in a range, which says so of a negative one too.
pub fn between<T: TryFrom<i64>>(
    least: i64,
    most: i64,
) -> impl Fn(&str) -> Result<T, Box<dyn Error + Send + Sync>> + Clone {
    move |typed| {
        let number = typed.parse()?;
        let fitting = T::try_from(number).ok().filter(|_| (least..=most).contains(&number));
        Ok(fitting.ok_or(Fault::NotBetween {
            typed: number.to_string(),
            least: least.to_string(),
            most: most.to_string(),
        })?)
    }
}

/// With a point or a comma.
pub fn decimal(typed: &str) -> Result<f64, Fault> {
    typed.trim().replace(',', ".").parse().map_err(|_| Fault::NeedsNumber)
}

pub fn trains_per_day(typed: &str) -> Result<f64, Fault> {
    let trains = typed.trim().parse().unwrap_or(f64::NAN);
    limits::check_trains_per_day(trains).map(|()| trains)
}

pub fn language() -> impl TypedValueParser<Value = Language> {
    PossibleValuesParser::new(Language::ALL.map(Language::code))
        .map(|code| Language::from_code(&code).unwrap_or_default())
}

pub fn kind() -> impl TypedValueParser<Value = Kind> {
    PossibleValuesParser::new(Kind::all().iter().map(word)).try_map(|name| serde_json::from_value(name.into()))
}

pub fn sorting_method() -> impl TypedValueParser<Value = SortingMethod> {
    PossibleValuesParser::new(["pushing", "kicking"]).try_map(|name| serde_json::from_value(name.into()))
}
