//! Every kind of workbook gives the same table, and a cell's format means the same in each.

use std::io::{Cursor, Write};

use rust_xlsxwriter::Format;
use serde_json::Value;

use super::table_kinds::{PLAIN, assert_asks, assert_twins, sheet};
use crate::support::*;

/// A cell's text, and for a number its format.
pub type Cell<'a> = (&'a str, Option<&'a str>);
const FORMATS: [&str; 3] = ["General", "0.0%", "000000"];

fn cells(text: &str) -> Vec<Vec<Cell<'_>>> {
    let cell = |text| (text, str::parse::<u8>(text).ok().map(|_| FORMATS[0]));
    text.lines().map(|line| line.split(',').map(cell).collect()).collect()
}

/// Each with its row and its column.
fn placed<'a>(rows: &'a [Vec<Cell>]) -> impl Iterator<Item = (u16, u16, Cell<'a>)> {
    (0..).zip(rows).flat_map(|(row, cells)| (0..).zip(cells).map(move |(column, cell)| (row, column, *cell)))
}

fn marked_up(rows: &[Vec<Cell>], row_tag: &str, cell: impl Fn(&Cell) -> String) -> String {
    let row = |cells: &Vec<Cell>| format!("<{row_tag}>{}</{row_tag}>\n", String::from_iter(cells.iter().map(&cell)));
    rows.iter().map(row).collect()
}

/// As a spreadsheet shows it.
fn shown(&(text, format): &Cell) -> String {
    match format {
        Some("0.0%") => format!("{:.1}%", 100.0 * text.parse::<f64>().unwrap()),
        Some("000000") => format!("{text:0>6}"),
        _ => text.to_owned(),
    }
}

pub fn html(rows: &[Vec<Cell>]) -> Vec<u8> {
    let table = marked_up(rows, "TR", |cell| format!("<td class=x><b>{}</b>&nbsp;", shown(cell)));
    let page = format!("<html><style>td {{}}</style><meta charset=windows-1251><body><table>{table}</table>");
    encoding_rs::WINDOWS_1251.encode(&page).0.into()
}

pub fn excel_xml(rows: &[Vec<Cell>]) -> Vec<u8> {
    let style = |format| format!("<Style ss:ID='{format}'><NumberFormat ss:Format='{format}'/></Style>");
    let table = marked_up(rows, "Row", |cell| match cell {
        ("", _) => "<Cell/>".into(),
        (text, None) => format!("<Cell><Data ss:Type='String'>{text}</Data><Comment><Data>x</Data></Comment></Cell>"),
        (text, Some(format)) => format!("<Cell ss:StyleID='{format}'><Data ss:Type='Number'>{text}</Data></Cell>"),
    });
    let sheet = format!("<Worksheet ss:Name='A'><Table>{table}</Table></Worksheet>");
    format!("<?xml version='1.0'?><Workbook><Styles>{}</Styles>{sheet}</Workbook>", FORMATS.map(style).concat()).into()
}

pub fn packed_ods(rows: &str) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    archive.start_file("content.xml", zip::write::SimpleFileOptions::default()).unwrap();
    write!(
        archive,
        "<office:document-content><table:table table:name='A'>{rows}</table:table></office:document-content>"
    )
    .unwrap();
    archive.finish().unwrap().into_inner()
}

pub fn ods(rows: &[Vec<Cell>]) -> Vec<u8> {
    packed_ods(&marked_up(rows, "table:table-row", |cell| {
        let value = match cell {
            (_, None) => "office:value-type='string'".to_owned(),
            (text, Some("0.0%")) => format!("office:value-type='percentage' office:value='{text}'"),
            (text, _) => format!("office:value-type='float' office:value='{text}'"),
        };
        let comment = "<office:annotation><text:p>x</text:p></office:annotation>";
        format!("<table:table-cell {value}>{comment}<text:p>{}</text:p></table:table-cell>", shown(cell))
    }))
}

fn record(kind: u16, words: &[u16], rest: &[u8]) -> Vec<u8> {
    let head = [kind, (2 * words.len() + rest.len()) as u16];
    head.iter().chain(words).flat_map(|word| word.to_le_bytes()).chain(rest.iter().copied()).collect()
}

/// The records of a sheet, with its text in a code page that nothing names. A style has its format's number.
fn sheet_records(rows: &[Vec<Cell>], page: &'static encoding_rs::Encoding) -> Vec<u8> {
    let mut records = Vec::new();
    for (row, column, cell) in placed(rows).filter(|(.., cell)| !cell.0.is_empty()) {
        let (bytes, style) = (page.encode(cell.0).0, FORMATS.iter().position(|format| Some(*format) == cell.1));
        records.extend(match style {
            Some(style) => record(0x203, &[row, column, style as u16], &cell.0.parse::<f64>().unwrap().to_le_bytes()),
            None => record(0x204, &[row, column, 0, bytes.len() as u16], &bytes),
        });
    }
    [records, record(0x0a, &[], &[])].concat()
}

fn counted(text: &str) -> Vec<u8> {
    [&[text.len() as u8], text.as_bytes()].concat()
}

pub fn excel_4(rows: &[Vec<Cell>]) -> Vec<u8> {
    let formats = FORMATS.map(|format| record(0x41e, &[0], &counted(format))).concat();
    let styles = [0, 1, 2].map(|number| record(0x443, &[], &[0, number, 0, 0])).concat();
    [record(0x409, &[0, 0x10, 0], &[]), formats, styles, sheet_records(rows, encoding_rs::WINDOWS_1251)].concat()
}

pub fn excel_95(rows: &[Vec<Cell>], page: &'static encoding_rs::Encoding) -> Vec<u8> {
    let mut globals = record(0x809, &[0x500, 5, 0, 0], &[]);
    for (number, format) in (164..).zip(FORMATS) {
        globals.extend([record(0x41e, &[number], &counted(format)), record(0xe0, &[0, number], &[0; 12])].concat());
    }
    let sheet_at = globals.len() as u16 + 12 + 4;
    globals.extend([record(0x85, &[sheet_at, 0, 0], &counted("A")), record(0x0a, &[], &[])].concat());
    let stream = [globals, record(0x809, &[0x500, 0x10, 0, 0], &[]), sheet_records(rows, page)].concat();
    let mut file = cfb::CompoundFile::create_with_version(cfb::Version::V3, Cursor::new(Vec::new())).unwrap();
    file.create_stream("Book").unwrap().write_all(&stream).unwrap();
    file.into_inner().into_inner()
}

fn xlsx(rows: &[Vec<Cell>]) -> Vec<u8> {
    sheet("", |sheet| {
        for (row, column, (text, format)) in placed(rows) {
            match format.map(|format| Format::new().set_num_format(format)) {
                None => sheet.write(row.into(), column, text),
                Some(format) => sheet.write_with_format(row.into(), column, text.parse::<f64>().unwrap(), &format),
            }
            .unwrap();
        }
    })
}

fn every_kind(rows: &[Vec<Cell>]) -> [Vec<u8>; 6] {
    [xlsx(rows), ods(rows), excel_95(rows, encoding_rs::WINDOWS_1251), excel_4(rows), excel_xml(rows), html(rows)]
}

#[test]
fn every_kind_keeps_its_letters_and_its_zeros() {
    let clean = PLAIN.replace("Львів", "030006");
    let mut rows = cells(&clean);
    rows[0] = cells("Поїзд,Прибуття,Призначення,Вагонів").remove(0);
    rows[1][2] = ("30006", Some("000000"));
    for (kind, bytes) in every_kind(&rows).into_iter().enumerate() {
        assert_eq!(assert_twins(bytes, &clean), "[]", "{kind}");
    }
    let russian = clean.replace("Суми", "Северная сортировочная");
    assert!(assert_twins(excel_95(&cells(&russian), encoding_rs::IBM866), &russian).contains("866"));
}

#[test]
fn a_percentage_is_the_same_share_in_every_kind() {
    let saving = |bytes: Vec<u8>| -> Value {
        let scratch = Scratch::new();
        json(&["cost", &scratch.write("t.xls", bytes), "--rates", "uah-2012"], &["wagons_per_day=3000"])["variants"]
            .take()
    };
    let clean = saving("variant,damaged_per_1000\nold,5\nnew,1".into());
    assert!(clean.is_array());
    for header in ["Damaged wagons (%)", "Damaged wagons"] {
        let share = |name, share| vec![(name, None), (share, Some("0.0%"))];
        let rows = [vec![("variant", None), (header, None)], share("old", "0.005"), share("new", "0.001")];
        every_kind(&rows).into_iter().enumerate().for_each(|(kind, bytes)| assert_eq!(saving(bytes), clean, "{kind}"));
    }
}

#[test]
fn a_pages_merged_and_hidden_cells_are_seen_and_a_broken_download_is_refused() {
    let page = "<html><table><tr><th>train<th>arrival<th>destination<th>wagons
<tr><td rowspan=2>11<td rowspan=2>06:20<td>Львів<td>5<tr><td>Суми<td>2</table>
<table><tr><th>train<th>arrival<th>destination<th>wagons<tr style='display: none'><td>12<td>9:00<td>X<td>9
<tr><td>13<td>17&#58;45<td>Суми<td>3</table>";
    assert!(assert_twins(page, PLAIN).contains("Hidden rows: 1"));
    let hidden =
        page.replace("<td>5", "<td>5<span hidden>0</span>") + "<table hidden><tr><td>15<td>9:00<td>X<td>9</table>";
    assert!(assert_twins(hidden, PLAIN).contains("Hidden rows: 2"));
    assert_twins(page.replace("06:20", "6<sup>20</sup>"), PLAIN);
    assert_asks(page.replace("<td>5", "<td>5<sup>1</sup>"), &["`5:1`"]);
    assert_asks(page.trim_end_matches("</table>"), &["cut short"]);
}
