//! The report of `calibrate`.

use serde_json::Value;

use super::{metric_cell, percent};
use crate::calibration::{CalibrateResult, Compared, Period, Verdict};
use crate::input::described::describe;
use crate::input::{Kind, Provenance, flow};
use crate::language::Text;
use crate::report::chart::{Chart, Mark};
use crate::report::table::{Audience, Cell, Table, cells, label};
use crate::report::{Report, palette};

pub fn verdict(result: &CalibrateResult) -> Text {
    match result.agrees {
        None => text!("answer-calibrated-untested"),
        Some(false) => text!("answer-poor-fit"),
        Some(true) if result.comparison.iter().any(|own| own.verdict == Verdict::WithinChance) => {
            text!("answer-fit-by-chance")
        }
        Some(true) => text!("answer-good-fit"),
    }
}

fn distribution(own: &Compared) -> Chart {
    let name = Text::term("quantity", own.quantity);
    let mut chart = Chart::new(name.clone(), name, text!("axis-percent")).with_zero();
    let (bars, steps) = (own.histograms[0].iter().zip(0..), own.histograms[1].iter().zip(0..));
    let at = |bin: i32, part: f64| own.bin * (f64::from(bin) + part);
    chart.marks.extend(
        bars.map(|(share, bin)| Mark::Block((at(bin, 0.06), 0.0), (at(bin, 0.94), 100.0 * share), palette::CYAN)),
    );
    chart.key(label("observed"), palette::CYAN);
    chart.line(
        label("simulated"),
        palette::WINE,
        steps.flat_map(|(share, bin)| [0.0, 1.0].map(|part| (at(bin, part), 100.0 * share))),
    );
    chart
}

fn by_period(title: Text, axis: Text, quantity: &str, periods: &[Period]) -> Chart {
    let mut chart = Chart::new(title, axis, Text::term("quantity", quantity)).with_zero();
    let band = |own: &Period| {
        let (at, reach) = (own.number as f64, 2.0 * own.simulated_sd);
        Mark::Block((at - 0.5, (own.simulated - reach).max(0.0)), (at + 0.5, own.simulated + reach), palette::PALE)
    };
    chart.marks.extend(periods.iter().map(band));
    chart.line(label("simulated"), palette::WINE, periods.iter().map(|own| (own.number as f64, own.simulated)));
    chart.key(text!("key-chance"), palette::PALE);
    chart
        .marks
        .push(Mark::Dots(periods.iter().map(|own| (own.number as f64, own.observed)).collect(), palette::INDIGO));
    chart.key(label("observed"), palette::INDIGO);
    chart
}

/// Files have it as a scenario spells it, and pages in words.
fn value_cell(key: &str, value: &Value) -> Cell {
    match Kind::Scenario.key_at(key) {
        _ if value.is_null() => "–".into(),
        Some((name, schema)) => Cell::Word(flow(value), describe(name, schema, value)),
        None => flow(value).as_str().into(),
    }
}

pub fn report<'a>(result: &'a CalibrateResult, provenance: &'a Provenance) -> Report<'a> {
    let mut report = Report::new("calibrate", provenance, &result.warnings);
    let whole = result.comparison.iter().rfind(|compared| compared.is_from_arrival);
    report.answer = [vec![verdict(result)], result.differences.clone()].concat();
    report.answer.extend(whole.map(|own| {
        let (what, share) = (Text::term("quantity", own.quantity), own.simulated.mean / own.observed.mean - 1.0);
        text!(
            "answer-compared",
            fitted = result.fitted_days,
            compared = result.compared_days,
            what = what,
            observed = (own.observed.mean, 1),
            simulated = (own.simulated.mean, 1),
            percent = percent(share.abs(), 1)
        )
    }));
    let figure = |name| metric_cell(&result.metrics, name).text();
    report.answer.push(text!(
        "answer-calibrated",
        interval = figure("hump_interval_min"),
        capacity = figure("yard_capacity_wagons_per_day")
    ));

    let compared = |own: &Compared| {
        let decimals = if own.bin < 1.0 { 2 } else { 1 };
        let [observed, simulated] = [own.observed, own.simulated].map(|estimate| Cell::Estimate(estimate, decimals));
        cells![
            Cell::word("quantity", own.quantity),
            observed,
            simulated,
            (own.observed_p90, decimals),
            (own.simulated_p90, decimals),
            Cell::choice("verdict", own.verdict)
        ]
    };
    let settings = result.settings.iter().map(|own| {
        cells![
            Cell::key(own.key),
            value_cell(own.key, &own.value),
            value_cell(own.key, &own.was),
            Cell::Text(own.source.clone())
        ]
    });
    let period =
        |own: &Period| cells![own.number, own.trains, (own.observed, 1), (own.simulated, 1), Cell::yes_no(own.differs)];
    let left_out =
        result.left_out.iter().map(|own| cells![own.row, own.train.as_str(), Cell::choice("fault", own.reason)]);
    report.tables = vec![
        Table::new(
            "comparison",
            Audience::Everywhere,
            "metric observed± simulated± observed_p90 simulated_p90 verdict",
            result.comparison.iter().map(compared),
        ),
        Table::new("calibrated", Audience::PageAndFiles, "key value was origin", settings),
        Table::new(
            "not_told_apart",
            Audience::PageAndFiles,
            "remark",
            result.not_told_apart.iter().map(|own| vec![Cell::Text(own.clone())]),
        ),
        Table::new(
            "by_day",
            Audience::PageAndFiles,
            "day trains observed simulated differs",
            result.by_day.iter().map(period),
        ),
        Table::new(
            "by_hour",
            Audience::Files,
            "hour trains observed simulated differs",
            result.by_hour.iter().map(period),
        ),
        Table::new("impossible_rows", Audience::PageAndFiles, "line train reason", left_out),
    ];
    report.charts = Box::new(move || {
        let periods = whole.into_iter().flat_map(|own| {
            [
                by_period(text!("table-by_day"), label("day"), own.quantity, &result.by_day),
                by_period(text!("table-by_hour"), label("hour"), own.quantity, &result.by_hour),
            ]
        });
        periods.chain(result.comparison.iter().map(distribution)).collect()
    });
    report
}
