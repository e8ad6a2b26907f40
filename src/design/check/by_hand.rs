//! The pair's rollouts by the hand method, which a checker can follow row by row whatever the case's own method is.

use serde::Serialize;

use crate::language::{Text, known_name};
use crate::rolling::MAX_EQUIPMENT;
use crate::rolling::case::{CaseModel, Method};
use crate::rolling::rollout::Trial;
use crate::rolling::tabular::WorkedRow;
use crate::working::{Source, Working};

#[derive(Clone, Debug, Serialize)]
pub struct HandTable {
    pub runner: String,
    pub rows: Vec<WorkedRow>,
    pub totals: Totals,
}

/// The sums of a table's columns.
#[derive(Clone, Debug, Serialize)]
pub struct Totals {
    pub length_m: f64,
    pub switches: f64,
    pub angle_deg: f64,
    pub fall_m: f64,
    pub basic_loss_m: f64,
    pub snow_loss_m: f64,
    pub braking_m: f64,
    pub air_loss_m: f64,
    pub curve_loss_m: f64,
    pub time_s: f64,
}

impl Totals {
    fn of(rows: &[WorkedRow]) -> Self {
        let sum = |column: fn(&WorkedRow) -> f64| rows.iter().map(column).sum::<f64>() + 0.0;
        Self {
            length_m: sum(|worked| worked.row.length_m),
            switches: sum(|worked| worked.row.switches),
            angle_deg: sum(|worked| worked.row.angle_deg),
            fall_m: sum(|worked| worked.fall_m),
            basic_loss_m: sum(|worked| worked.basic_loss_m),
            snow_loss_m: sum(|worked| worked.snow_loss_m),
            braking_m: sum(|worked| worked.row.braking_m),
            air_loss_m: sum(|worked| worked.air_loss_m),
            curve_loss_m: sum(|worked| worked.curve_loss_m),
            time_s: sum(|worked| worked.row_time_s),
        }
    }
}

impl CaseModel {
    /// The first row with a switch has every kind of loss but snow, so it stands for the others.
    fn show_one_row(&self, trial: &Trial, rows: &[WorkedRow], pointer: &str, working: &mut Working) {
        let index = rows.iter().position(|worked| worked.row.switches > 0.0).unwrap_or(0);
        let (from_m, entry_m_s) =
            index.checked_sub(1).map_or((0.0, trial.speed_m_s), |above| (rows[above].at_m, rows[above].speed_m_s));
        let basic = |at_m| trial.runner.basic_n_kn_at(at_m);
        let work = |working: &mut Working| {
            self.hand_method(trial).work_row(rows[index].row, from_m, entry_m_s, basic, working)
        };
        working.part(index + 1, || text!("part-row", number = index + 1), work);
        working.explains(format_args!("{pointer}/rows/{index}/row_time_s"));
    }

    /// `pointer` is that of the table in the result.
    fn hand_table(&self, trial: &Trial, shows_a_row: bool, pointer: &str, working: &mut Working) -> Option<HandTable> {
        let rows = self.rollout_by_hand(trial, self.shown_m()).table;
        let (totals, last) = (Totals::of(&rows), rows.len().checked_sub(1)?);
        let g_r = trial.runner.cut.worked_gravity(working);
        let h_0 = step!(working, h_0 = pow(v_0, 2.0) / (2.0 * g_r); v_0 = trial.speed_m_s, g_r);
        if shows_a_row {
            self.show_one_row(trial, &rows, pointer, working);
        }
        let mut total = |name, key: &str, total_m: f64| {
            working.take(name, total_m, Source::Table);
            working.explains(format_args!("{pointer}/totals/{key}"));
            total_m
        };
        let fall_m = total("H_fall", "fall_m", totals.fall_m);
        let basic_m = total("H_basic", "basic_loss_m", totals.basic_loss_m);
        let snow_m = total("H_snow", "snow_loss_m", totals.snow_loss_m);
        let braking_m = total("H_brake", "braking_m", totals.braking_m);
        let air_m = total("H_air", "air_loss_m", totals.air_loss_m);
        let curves_m = total("H_curves", "curve_loss_m", totals.curve_loss_m);
        let h_end = step!(working, h_end = h_0 + H_fall - (H_basic + H_snow + H_brake + H_air + H_curves);
            h_0, H_fall = fall_m, H_basic = basic_m, H_snow = snow_m, H_brake = braking_m, H_air = air_m, H_curves = curves_m);
        if h_end > 0.0 {
            working.explains(format_args!("{pointer}/rows/{last}/height_m"));
            working.remark(|| text!("remark-balance-holds"));
        } else {
            let lead_m = trial.runner.cut.wheelbase_m / 2.0;
            let by_first_axle =
                (self.keys.method != Method::Tabular).then(|| text!("remark-first-axle", lead = (lead_m, 1)));
            let stops = text!("remark-stops", at = (rows[last].at_m, 1));
            working.remark(|| Text::List([stops].into_iter().chain(by_first_axle).collect(), " "));
        }
        Some(HandTable { runner: trial.runner.name.clone(), rows, totals })
    }

    /// One for each runner of the pair, with `braking_m` or else with its own. The hand method knows no point retarders.
    pub(super) fn hand_tables(&self, braking_m: &[[f64; MAX_EQUIPMENT]], working: &mut Working) -> Vec<HandTable> {
        let (route, mut tables) = (self.route(), Vec::new());
        if route.keys.point_retarders.iter().any(|zone| zone.at_m < self.shown_m()) {
            return tables;
        }
        working.chapter("hand_method");
        for (index, (runner, tag)) in self.runners.iter().zip(["a", "b"]).enumerate() {
            let braking_m = braking_m.get(index).copied().unwrap_or_else(|| runner.braking_m(route));
            let trial = Trial { braking_m, ..self.trial(runner) };
            let pointer = format!("/hand_method/{}", tables.len());
            let heading = || text!("part-runner", name = known_name(&runner.name));
            tables.extend(working.part(tag, heading, |working| self.hand_table(&trial, index == 0, &pointer, working)));
        }
        tables
    }

    /// How far tables and drawings follow the route: to the design point, or with none a little past all that is checked.
    pub fn shown_m(&self) -> f64 {
        let route = self.route();
        let ends_m = route.sections.iter().map(|section| section.to_m);
        let last_m = ends_m.chain(route.keys.beam_retarders.iter().map(|beam| beam.end_m())).reduce(f64::max);
        match (route.keys.design_point_m, last_m) {
            _ if !self.table.is_empty() => route.length_m,
            (Some(design_point_m), last_m) => design_point_m.max(last_m.unwrap_or(0.0)).min(route.length_m),
            (None, Some(last_m)) => (last_m + 50.0).min(route.length_m),
            (None, None) => route.length_m,
        }
    }
}
