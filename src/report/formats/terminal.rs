//! The summary for a terminal: the answer first, then a few figures, then the warnings.

use crate::language::Language;
use crate::report::table::{Audience, Table};
use crate::report::{Report, wrap};

const WIDTH: usize = 100;
const MOST_ROWS: usize = 200;

fn width(text: &str) -> usize {
    text.chars().count()
}

fn lay_out(table: &Table, language: Language) -> Vec<String> {
    let cells: Vec<_> = table.rows().take(MOST_ROWS).collect();
    let rows: Vec<Vec<String>> =
        cells.iter().map(|row| row.iter().map(|cell| cell.shown(language)).collect()).collect();
    let mut lines: Vec<String> = Vec::new();
    let columns: Vec<_> = table
        .columns
        .iter()
        .enumerate()
        .map(|(index, column)| {
            let widest = rows.iter().map(|row| width(&row[index])).max().unwrap_or(0);
            let header = wrap(&language.say(&column.label), widest.max(if table.columns.len() > 9 { 7 } else { 12 }));
            (
                header.iter().map(|line| width(line)).fold(widest, usize::max),
                header,
                cells.iter().all(|row| row[index].is_figure()),
            )
        })
        .collect();
    let mut add = |words: &dyn Fn(usize) -> String| {
        let padded = columns.iter().enumerate().map(|(index, (room, _, figures))| {
            if *figures { format!("{:>room$}", words(index)) } else { format!("{:<room$}", words(index)) }
        });
        lines.push(padded.collect::<Vec<_>>().join("  ").trim_end().to_owned());
    };
    let depth = columns.iter().map(|column| column.1.len()).max().unwrap_or(0);
    for line in 0..depth {
        add(&|index| {
            (line + columns[index].1.len())
                .checked_sub(depth)
                .map_or(String::new(), |own| columns[index].1[own].clone())
        });
    }
    rows.iter().for_each(|row| add(&|index| row[index].clone()));
    lines.extend((table.len > MOST_ROWS).then(|| language.say(&text!("more-rows", count = table.len - MOST_ROWS))));
    lines
}

pub fn summary(report: &Report, language: Language) -> String {
    let mut lines: Vec<String> =
        report.answer.iter().flat_map(|sentence| wrap(&language.say(sentence), WIDTH)).collect();
    let tables: Vec<_> =
        report.tables.iter().filter(|table| table.is_for(&[Audience::Terminal, Audience::Readers])).collect();
    for table in &tables {
        lines.push(String::new());
        lines.extend((tables.len() > 1).then(|| language.say(&table.title())));
        lines.extend(lay_out(table, language));
    }
    let read = report
        .readings()
        .into_iter()
        .filter(|_| report.command != "validate")
        .map(crate::report::pages::reading::sentence);
    lines.extend(read.flat_map(|sentence| [vec![String::new()], wrap(&language.say(&sentence), WIDTH)].concat()));
    lines.extend((!report.warnings.is_empty()).then(String::new));
    lines.extend(
        report
            .warnings
            .iter()
            .flat_map(|warning| wrap(&language.say(&text!("warning-line", warning = warning.text())), WIDTH)),
    );
    // Users' names must not carry a terminal's control codes.
    let plain = |letter: char| if letter.is_control() || letter == '\u{a0}' { ' ' } else { letter };
    lines.iter().flat_map(|line| line.chars().map(plain).chain(['\n'])).collect()
}
