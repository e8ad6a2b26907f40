//! Makes a scenario agree with a station's own records, and tests it on those that the fit did not see.
//!
//! ```text
//! log ─┬─ all days ─ arrivals (rhythm) ───────────────────┬─► draft ─► calibrated scenario
//!      ├─ first two thirds ─ receiving, hump, departures ─┘                    │
//!      └─ last third, and all days against drawn arrivals ─► agreement ◄─ replay
//! ```

mod agreement;
mod arrivals;
mod couplings;
mod cycle;
mod departures;
mod draft;
mod figures;
mod hump;
mod log;
mod receiving;
mod replay;
mod rhythm;
mod rounding;
mod shapes;

use serde::Serialize;

pub use self::agreement::{Compared, Period, Verdict};
pub use self::departures::{Departures, LEAST_DEPARTURES};
pub use self::draft::CalibratedKey;
use self::draft::{Builder, Draft};
pub use self::figures::{rounding_step_min, rounding_variance};
use self::log::{HUMPED, HUMPING, LeftOut};
pub use self::log::{Log, LoggedRow, RowFault, STEPS};
use crate::error::{Error, Warning};
use crate::language::Text;
use crate::stats::Metrics;
use crate::yard::Progress;
use crate::yard::keys::CalibrationVerdict;

/// With fewer trains that were never humped, their rows are only incomplete.
const NEVER_HUMPED_SHARE: f64 = 0.03;

/// What a station has recorded.
#[derive(Clone, Copy)]
pub struct Records<'a> {
    pub log: Option<&'a Log>,
    pub departures: Option<&'a Departures>,
    pub speeds_m_s: Option<&'a [f64]>,
}

/// The result of `calibrate`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct CalibrateResult {
    /// Whether the model agrees with the records that the fit did not see. None if they hold nothing to compare.
    pub agrees: Option<bool>,
    /// The keys that the fit set.
    pub settings: Vec<CalibratedKey>,
    pub(crate) not_told_apart: Vec<Text>,
    /// The days of the log that the fit saw.
    pub fitted_days: usize,
    /// The days after those, on which it was tested.
    pub compared_days: usize,
    pub(crate) comparison: Vec<Compared>,
    pub(crate) by_day: Vec<Period>,
    pub(crate) by_hour: Vec<Period>,
    /// Where the model and the records differ.
    pub(crate) differences: Vec<Text>,
    pub(crate) left_out: Vec<LeftOut>,
    /// Of the calibrated scenario, as `run` gives them.
    pub metrics: Metrics,
    #[serde(skip)]
    pub(crate) warnings: Vec<Warning>,
}

fn clock(minutes: f64) -> String {
    format!("{:02}:{:02}", (minutes / 60.0) as u32 % 24, minutes as u32 % 60)
}

impl CalibrateResult {
    fn check_log(&mut self, draft: &Draft, log: &Log) -> Result<(), Error> {
        let (unseen, yard) = (log.first_unseen_day(), draft.yard(&[])?);
        let agreement = replay::of_unseen_days(&yard, log)?;
        (self.fitted_days, self.compared_days) = (unseen, log.days() - unseen);
        (self.comparison, self.by_day, self.by_hour) = (agreement.quantities, agreement.by_day, agreement.by_hour);
        // Days that the fit has seen cannot show on their own that it agrees.
        if !self.comparison.is_empty() {
            self.comparison.extend(replay::with_drawn_arrivals(&yard, log)?);
        }

        let differing: Vec<usize> = self.by_hour.iter().filter(|hour| hour.differs).map(|hour| hour.number).collect();
        let span = |hours: &[usize]| format!("{:02}:00–{:02}:00", hours[0], hours[hours.len() - 1] + 1).into();
        let hours = Text::list(differing.chunk_by(|a, b| a + 1 == *b).map(span));
        self.differences.extend((!differing.is_empty()).then(|| text!("differs-hours", hours = hours)));
        let stated: f64 =
            yard.breaks.iter().map(|(_, length)| crate::yard::clock::minutes(*length)).fold(0.0, f64::max);
        if let Some((at, length)) = agreement::daily_stop(&log.trains).filter(|stop| stop.1 > stated + 30.0) {
            self.differences.push(text!(
                "differs-stop",
                at = clock(at),
                until = clock(at + length),
                minutes = (length, 0)
            ));
        }
        let days: Vec<usize> = self.by_day.iter().filter(|day| day.differs).map(|day| day.number).collect();
        let spans = Text::list(days.chunk_by(|a, b| a + 1 == *b).map(|run| match run {
            [first, .., last] => format!("{first}–{last}").into(),
            _ => run[0].into(),
        }));
        self.warnings.extend((!days.is_empty()).then_some(Warning::DaysDiffer { days: spans }));
        Ok(())
    }
}

pub fn calibrate(
    build: Builder,
    is_stated: &(dyn Fn(&str) -> bool + Sync),
    Records { log, departures, speeds_m_s }: Records,
    progress: Progress,
) -> Result<CalibrateResult, Error> {
    let mut draft = Draft::new(build, is_stated)?;
    // The control decides the windows, so it is fitted before the trimming.
    let couplings = speeds_m_s.map(|speeds| couplings::calibrate(&mut draft, speeds)).transpose()?;
    let mut result = CalibrateResult {
        agrees: None,
        settings: Vec::new(),
        not_told_apart: Vec::new(),
        fitted_days: 0,
        compared_days: 0,
        comparison: Vec::new(),
        by_day: Vec::new(),
        by_hour: Vec::new(),
        differences: Vec::new(),
        left_out: Vec::new(),
        metrics: Metrics::new(),
        warnings: Vec::new(),
    };
    progress(0.1);
    if let Some(log) = log {
        let coarsest_min = log.coarsest_step_min();
        draft.kept.extend((coarsest_min > 1.0).then(|| text!("kept-rounding", minutes = (coarsest_min, 0))));
        if log.never_humped as f64 > NEVER_HUMPED_SHARE * log.trains.len() as f64 {
            draft.warnings.push(Warning::NeverHumped { count: log.never_humped.into() });
        }
        arrivals::calibrate(&mut draft, log, departures)?;
        receiving::inspection(&mut draft, log);
        if log.has[HUMPING] || log.has[HUMPED] {
            hump::calibrate(&mut draft, log)?;
        } else {
            draft.warnings.push(Warning::NoHumping);
        }
    }
    let departed = departures.map(|departures| departures::calibrate(&mut draft, departures)).transpose()?;
    progress(0.5);
    if let Some(log) = log {
        result.check_log(&draft, log)?;
        result.left_out.clone_from(&log.left_out);
        let rows =
            log.left_out.iter().take(12).map(|own| own.row.into()).chain((log.left_out.len() > 12).then(|| "…".into()));
        result.warnings.extend(
            (!log.left_out.is_empty())
                .then(|| Warning::RowsLeftOut { count: log.left_out.len().into(), rows: Text::list(rows) }),
        );
        result.warnings.extend(
            log.gaps.iter().take(10).map(|&(row, days)| Warning::LogGap { row: row.into(), days: days.into() }),
        );
    }
    result.comparison.extend(couplings.into_iter().chain(departed));
    let differing = result.comparison.iter().filter(|own| own.verdict == Verdict::Differs).map(|own| {
        let [observed, simulated, observed_p90, simulated_p90] =
            [own.observed.mean, own.simulated.mean, own.observed_p90, own.simulated_p90].map(|value| (value, 1));
        text!(
            "differs-quantity",
            what = Text::term("quantity", own.quantity),
            observed = observed,
            simulated = simulated,
            high = observed_p90,
            top = simulated_p90
        )
    });
    result.differences.splice(0..0, Vec::from_iter(draft.contradictions.drain(..).chain(differing)));
    let agrees = (!result.comparison.is_empty()).then_some(result.differences.is_empty());
    // Other records do not mend a poor fit to a log.
    let was_poor = draft.given.keys.calibration_verdict == Some(CalibrationVerdict::PoorFit);
    if let Some(agrees) = agrees.filter(|agrees| !(*agrees && was_poor && log.is_none())) {
        let verdict = if agrees { CalibrationVerdict::Agrees } else { CalibrationVerdict::PoorFit };
        draft.set("calibration_verdict", serde_json::json!(verdict), text!("source-verdict"));
    }
    let run = draft.yard(&[])?.run(None, Default::default(), &|share| progress(0.4 * share))?;
    result.warnings.extend(draft.warnings.into_iter().chain(run.warnings));
    Ok(CalibrateResult { agrees, settings: draft.settings, not_told_apart: draft.kept, metrics: run.metrics, ..result })
}
