//! Whether the size of a route from a table makes sense in the units that were taken.

use crate::error::InputError;
use crate::input::table::Table;
use crate::language::Text;

/// No route is shorter, and none that falls at all has a steepest part that is flatter.
const SHORTEST_M: f64 = 5.0;
const FLATTEST_PERMILLE: f64 = 0.1;

pub struct RouteSize {
    pub length_m: f64,
    pub fall_m: f64,
    pub steepest_permille: f64,
}

impl RouteSize {
    /// The question, for a column and its likely unit.
    pub fn doubt(&self, table: &Table, column: &str, unit: &str) -> InputError {
        let shown = |metres: f64| Text::from((metres, if metres.abs() < 10.0 { 4 } else { 0 }));
        table.unlikely_unit(
            column,
            text!("phrase-size-of-route", length = shown(self.length_m), fall = shown(self.fall_m)),
            unit,
        )
    }

    pub fn is_too_short(&self) -> bool {
        self.length_m > 0.0 && self.length_m < SHORTEST_M
    }

    pub fn is_too_flat(&self) -> bool {
        self.steepest_permille > 0.0 && self.steepest_permille <= FLATTEST_PERMILLE
    }
}
