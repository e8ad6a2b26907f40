//! How each table was read, for `validate` and for every report.

use serde_json::Value;

use crate::input::{Provenance, Reading};
use crate::language::Text;
use crate::report::Report;
use crate::report::table::{Audience, Cell, Column, Table, cells};

fn value_cell(value: &Value) -> Cell {
    match value {
        Value::Number(number) => {
            let value = number.as_f64().unwrap_or(f64::NAN);
            Cell::Number(
                value,
                (0..3).find(|&decimals| (value * 10.0_f64.powi(decimals)).fract().abs() < 1e-6).unwrap_or(3) as usize,
            )
        }
        Value::String(words) => words.as_str().into(),
        _ => Cell::EMPTY,
    }
}

/// Where the table is, and the totals to check at a glance.
pub fn sentence(reading: &Reading) -> Text {
    let part =
        |(name, count): (&String, &Value)| Text::List(vec![name.as_str().into(), value_cell(count).text()], ": ");
    let total = |(key, value): (&String, &Value)| match value {
        Value::String(word) => Text::term("total", word),
        Value::Object(parts) => Text::List(vec![Text::term("total", key), Text::list(parts.iter().map(part))], " "),
        _ => Text::List(vec![Text::term("total", key), value_cell(value).text()], " "),
    };
    let place = [Some(reading.file.as_str()), reading.sheet.as_deref()].into_iter().flatten().map(Text::from);
    let (file, totals) = (Text::list(place), Text::List(reading.totals.iter().map(total).collect(), "; "));
    match reading.header_row {
        0 => text!("reading-lists", file = file, totals = totals),
        row => text!("reading-summary", file = file, row = row, totals = totals),
    }
}

pub(in crate::report) fn tables<'a>(readings: &[&Reading], audience: Audience) -> Vec<Table<'a>> {
    let columns = readings.iter().flat_map(|reading| {
        reading.columns.iter().map(|own| {
            let meaning =
                own.meaning.map_or(Cell::word("reading", if own.hidden { "hidden" } else { "unused" }), |meaning| {
                    Cell::word("meaning", meaning)
                });
            let factor = Some(own.factor).filter(|factor| *factor != 1.0).map(|factor| format!("× {}", factor as f32));
            let unit = [own.unit.clone(), factor].into_iter().flatten().collect::<Vec<_>>().join(" ");
            cells![reading.file.as_str(), own.letter.as_str(), own.header.as_str(), meaning, unit.as_str()]
        })
    });
    let left_out = readings.iter().flat_map(|reading| {
        reading.left_out.iter().map(|own| {
            let rows = own.rows.iter().map(|&row| row.into()).chain((own.count > own.rows.len()).then(|| "…".into()));
            cells![reading.file.as_str(), Cell::choice("reading", own.reason), own.count, Cell::Text(Text::list(rows))]
        })
    });
    let mut tables = vec![
        Table::new("reading", audience, "file letter header meaning unit", columns),
        Table::new("left_out", audience, "file reason count rows", left_out),
    ];
    // A sheet's name must be its own, so only the first table's rows are shown; the JSON has all.
    if let Some((rows, first)) =
        readings.first().and_then(|reading| Some((&reading.first_rows, reading.first_rows.first()?.as_object()?)))
    {
        let cells = rows.iter().map(|row| first.keys().map(|key| value_cell(&row[key])).collect());
        let columns =
            first.keys().map(|key| Column { label: Text::term("meaning", key), ..Column::plain(key) }).collect();
        tables.push(Table { columns, ..Table::new("first_rows", audience, "", cells) });
    }
    tables
}

/// The report of `validate`.
pub fn validated<'a>(file: &str, kind: &str, provenance: &'a Provenance) -> Report<'a> {
    let mut report = Report::new("validate", provenance, &[]);
    report.answer = vec![text!("answer-valid", file = file, kind = Text::term("kind", &kind.replace(' ', "_")))];
    report.answer.extend(report.readings().into_iter().map(sentence));
    report.tables = tables(&report.readings(), Audience::Terminal);
    report
}
