//! The report as one page, which needs no other file and no network.

use serde_json::{Value, json};

use crate::language::{Language, Text};
use crate::report::chart::Chart;
use crate::report::pages::reading;
use crate::report::table::{Audience, Cell, Column, Table, cells};
use crate::report::{Report, plot};

/// Each chart is drawn twice, since one that is only scaled down cannot be read on a phone.
const WIDTHS_PX: [u32; 2] = [720, 350];
const MOST_ROWS: usize = 300;

pub(super) fn inputs_table<'a>(report: &Report) -> Table<'a> {
    let rows = report
        .inputs
        .iter()
        .flat_map(|input| input.rows())
        .map(|row| cells![Cell::Word(row.key, row.label), row.value.as_str(), Cell::word("origin", row.origin)]);
    Table::new("inputs", Audience::PageAndFiles, "key value origin", rows)
}

fn table_json(table: &Table, language: Language) -> Value {
    let rows: Vec<_> = table.rows().take(MOST_ROWS).collect();
    let class = |cell: &Cell| match cell {
        Cell::Word(word, _) if word == "assumed" || word == "failed" => "marked",
        cell if cell.is_figure() => "figure",
        _ => "",
    };
    // A narrow cell may break before the ±, but never inside a number.
    let cell = |(cell, column): (&Cell, &Column)| {
        let key = if let (Cell::Word(key, _), "key") = (cell, column.key.as_str()) { key.as_str() } else { "" };
        json!({"text": cell.shown(language).replace("\u{a0}±", " ±"), "class": class(cell), "key": key})
    };
    let header = |(column, first): (&Column, &Cell)| {
        let class = if first.is_figure() { "figure" } else { "" };
        json!({"text": language.say(&column.label), "class": class})
    };
    json!({
        "name": table.name,
        "title": language.say(&table.title()),
        "columns": table.columns.len(),
        "headers": table.columns.iter().zip(&rows[0]).map(header).collect::<Value>(),
        "rows": rows.iter().map(|row| row.iter().zip(&table.columns).map(cell).collect::<Value>()).collect::<Value>(),
        "more": (table.len > MOST_ROWS).then(|| language.say(&text!("more-rows", count = table.len - MOST_ROWS))),
    })
}

fn chart_json(chart: &Chart, language: Language) -> Option<Value> {
    let [wide, narrow] = WIDTHS_PX.map(|width| plot::svg(chart, language, width));
    let title = language.say(&chart.title);
    Some(json!({"title": title, "wide": wide?, "narrow": narrow?, "legend": chart.legend_json(language)}))
}

pub fn page(report: &Report, language: Language) -> Result<String, minijinja::Error> {
    let say = |text: Text| language.say(&text);
    let said = |texts: &[Text]| texts.iter().map(|text| language.say(text)).collect::<Value>();
    let tables = report.tables.iter().filter(|table| table.is_for(&[Audience::Readers, Audience::PageAndFiles]));
    let inputs = Some(inputs_table(report)).filter(|inputs| inputs.len > 0);
    let (reading, read) = (report.reading_tables(), report.readings().into_iter().map(reading::sentence));
    let context = json!({
        "language": language.code(),
        "title": say(Text::term("title", report.command)),
        "name": report.inputs[0].name,
        "answer": said(&report.answer),
        "read": said(&read.collect::<Vec<_>>()),
        "warnings": said(&report.warning_texts()),
        "charts": (report.charts)().iter().filter_map(|chart| chart_json(chart, language)).collect::<Value>(),
        "plan_graph": report.plan_graph.as_ref().map(|draw| json!({"title": say(text!("chart-plan-graph")), "svg": draw(language)})),
        "replay": report.replay.as_ref().map(|replay| replay.json(language)),
        "tables": tables.chain(&reading).chain(&inputs).map(|table| table_json(table, language)).collect::<Value>(),
        "warnings_heading": say(text!("heading-warnings")),
        "footer": say(text!("footer", version = env!("CARGO_PKG_VERSION"), hash = &report.inputs[0].hash[..16])),
        "style": include_str!("page.css"),
        "script": include_str!("replay.js"),
    });
    // The name's ending turns on HTML escaping.
    minijinja::Environment::new().render_named_str(
        "page.html",
        include_str!("page.html"),
        minijinja::value::Serde(context),
    )
}
