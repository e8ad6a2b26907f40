//! From the units that a header gives to those of its column.

use super::vocabulary::{Column, Unit, Word};

/// How a column's figures become the product's.
#[derive(Clone, Debug)]
pub struct Conversion {
    /// As the header spells it; empty if it gives none.
    pub typed: String,
    pub factor: f64,
    /// What it measures, where a column takes several: a currency, or the form of a time or a date.
    pub measure: Option<&'static str>,
}

impl Default for Conversion {
    fn default() -> Self {
        Self { typed: String::new(), factor: 1.0, measure: None }
    }
}

pub fn is_currency(unit: &Unit) -> bool {
    unit.measure.starts_with(char::is_uppercase)
}

fn suits(unit: &Unit, column: &Column) -> bool {
    let measure = column.measure.as_deref().unwrap_or_default();
    match (measure, unit.measure.as_str()) {
        ("clock", "time") | ("clock" | "date", "day_first" | "month_first") => true,
        ("clock" | "date", "scale" | "period") | ("", _) => false,
        // A change of dwell is by the wagon, and damage by the thousand, whether or not the header counts pieces.
        (_, "scale") | ("permille", "count") => true,
        (_, "period") => column.per.is_some(),
        ("money", _) => is_currency(unit),
        _ => unit.measure == measure,
    }
}

/// The error is the word that cannot be converted.
pub fn convert(words: &[Word], column: &Column) -> Result<Conversion, String> {
    let (mut conversion, mut seen) = (Conversion::default(), Vec::<&Unit>::new());
    for word in words {
        let unit = word.units().find(|unit| suits(unit, column)).ok_or_else(|| word.typed.clone())?;
        match seen.iter().find(|other| other.measure == unit.measure) {
            Some(other) if other.size == unit.size => continue,
            Some(_) => return Err(word.typed.clone()),
            None => seen.push(unit),
        }
        conversion.factor *=
            unit.size * if unit.measure == "period" && column.per.as_deref() == Some("year") { 365.0 } else { 1.0 };
        if !["scale", "period"].contains(&unit.measure.as_str())
            && conversion.measure.is_none_or(|own| !own.ends_with("_first"))
        {
            conversion.measure = Some(&unit.measure);
        }
    }
    // A year times 365 days must give exactly one.
    conversion.factor = if (conversion.factor - 1.0).abs() < 1e-12 { 1.0 } else { conversion.factor };
    conversion.typed = words.iter().map(|word| word.typed.as_str()).collect::<Vec<_>>().join(" ");
    Ok(conversion)
}
