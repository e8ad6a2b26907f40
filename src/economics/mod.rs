//! The cost-rate method: what a variant saves a year against a baseline.

mod appraisal;
mod cash_flow;
mod comparison;
mod odds;
mod own_costs;
mod prices;
mod rates;
mod rival;
mod shown;
mod tariff;
mod worth;

pub use appraisal::{Appraisal, Contender, Figures, Stock};
pub use cash_flow::{CashFlow, MOST_CASH_FLOWS, Returns};
pub use comparison::{CostResult, PricedVariant, Sensitivity, compare, sensitivity};
pub use odds::{Doubt, Odds, odds};
pub use own_costs::OwnCosts;
pub use prices::DoubtKind;
pub use rates::{Asset, Rates, Terms};
pub use rival::{Outcome, Rival};
pub use tariff::{Tariff, YardAge};
pub use worth::DrawnInput;

use crate::error::Warning;

pub fn not_priced_warning(keys: &[String]) -> Option<Warning> {
    (!keys.is_empty()).then(|| Warning::NotPriced { rates: crate::language::Text::keys(keys) })
}
