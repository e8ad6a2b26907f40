//! What a variant says that it costs, for things that have no rate.

use crate::stats::Amount;

/// In the currency of the result: the rates' `index` does not touch them.
#[derive(Clone, Debug)]
pub struct OwnCosts {
    /// The variant's name. All the variants of its grid share one draw of the sums.
    pub name: String,
    pub capital: Amount,
    pub upkeep_per_year: Amount,
}

impl OwnCosts {
    /// None if it states neither.
    pub fn stated(name: &str, capital: Option<&Amount>, upkeep_per_year: Option<&Amount>) -> Option<Self> {
        let or_zero = |amount: Option<&Amount>| amount.cloned().unwrap_or(Amount::Fixed(0.0));
        capital.or(upkeep_per_year).map(|_| Self {
            name: name.to_owned(),
            capital: or_zero(capital),
            upkeep_per_year: or_zero(upkeep_per_year),
        })
    }
}
