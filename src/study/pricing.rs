//! What a priced study says of its money: what has no price, and how the choice hangs on the rates.

use super::growth::Growth;
use super::journal::Record;
use super::plan::{Plan, Subject, YEARLY_COST};
use super::rows::StudyRow;
use crate::economics::{Rates, Sensitivity, not_priced_warning, sensitivity};
use crate::error::Warning;
use crate::filling::Damage;
use crate::input::study_keys::Job;

/// Each name once, in the order in which they first come.
pub fn each_once<'a>(names: impl IntoIterator<Item = &'a String>) -> Vec<String> {
    let mut distinct: Vec<String> = Vec::new();
    for name in names {
        if !distinct.contains(name) {
            distinct.push(name.clone());
        }
    }
    distinct
}

impl Plan {
    /// The rates, where they can move the ranking: that is, where it is by the net saving.
    pub(super) fn ranking_rates(&self, rows: &[StudyRow]) -> Option<&Rates> {
        let objective = &self.aims_of(rows).objective;
        let is_by_money =
            ["net_saving", YEARLY_COST].contains(&objective.metric) && objective.goal == objective.usual_goal();
        self.rates.as_ref().filter(|_| is_by_money)
    }

    pub(super) fn sensitivity(&self, rows: &[StudyRow], baseline: &Record) -> Vec<Sensitivity> {
        let priced: Vec<_> = self.candidates(rows).filter_map(StudyRow::contender).collect();
        let (Some(rates), Subject::Yard(yard), false) = (self.ranking_rates(rows), &self.baseline, priced.is_empty())
        else {
            return Vec::new();
        };
        let scales = [Damage::default().scale, 1.0].map(|scale| scale / yard.keys.damage.scale);
        let scales: Vec<f64> = scales.into_iter().filter(|factor| factor.is_finite()).collect();
        let mut moves = sensitivity(rates, self.keys.yard, &priced, &scales);
        for moved in moves.iter_mut().filter(|_| baseline.overloaded) {
            (moved.net_saving, moved.winner_net_saving) = (f64::NAN, f64::NAN);
        }
        moves
    }

    pub(super) fn money_warnings(&self, rows: &[StudyRow], baseline: &Record, growth: Option<&Growth>) -> Vec<Warning> {
        let Some(rates) = &self.rates else { return Vec::new() };
        let mut warnings = Vec::new();
        let unlike = each_once(rows.iter().flat_map(|row| &row.unlike_keys));
        if !unlike.is_empty() {
            warnings.push(Warning::UnlikeBaseline { keys: crate::language::Text::keys(&unlike) });
        }
        warnings.extend((self.keys.job == Job::Fill).then_some(Warning::FillEconomics));
        if let Some((given, simulated)) = rates.wagons_per_day.zip(baseline.wagons_per_day)
            && (given - simulated).abs() > 0.5
        {
            warnings.push(Warning::OwnTraffic { given: (given, 0).into(), simulated: (simulated, 0).into() });
        }
        let sums = |row: &StudyRow| (self.mean(row, "net_saving"), self.mean(row, "net_present_value"));
        warnings.extend(rates.tariff(self.keys.yard).sign_warning(rows.iter().map(sums), growth.is_some()));
        warnings.extend(growth.and_then(Growth::warning));
        let has_tuning = self.groups.iter().any(|group| !group.tune.is_empty());
        warnings.extend((growth.is_some() && has_tuning).then_some(Warning::TunedWithoutGrowth));
        warnings.extend(not_priced_warning(&each_once(rows.iter().flat_map(|row| &row.not_priced))));
        warnings
    }
}
