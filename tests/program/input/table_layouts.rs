//! A random timetable, laid out in a random mix of shapes, languages, units and formats, gives the same trains.

use proptest::prelude::*;
use rust_xlsxwriter::{Format, Workbook};

use super::table_kinds::read;
use super::workbooks;
use crate::support::*;

/// Day, train, arrival, destination, wagons, a wagon's mass, a cut's mass; a total; a signature.
const WORDS: [[&str; 9]; 3] = [
    [
        "Day",
        "Train no.",
        "Arrival time",
        "Destination",
        "Number of wagons",
        "Wagon mass",
        "Cut weight",
        "Total",
        "Prepared by",
    ],
    [
        "Доба",
        "№ поїзда",
        "Час приб.",
        "Призначення",
        "К-сть ваг.",
        "Маса вагона",
        "Маса відчепа",
        "Разом по поїзду",
        "Склав технолог",
    ],
    [
        "Сутки",
        "N поезда",
        "Время прибытия",
        "Назначение",
        "Кол-во вагонов",
        "Вес вагона",
        "Вес отцепа",
        "Итого",
        "Составил",
    ],
];
const PLACES: [&str; 4] = ["Київ", "030006", "Odesa-Port", "Лиман"];

/// A train's day, its minute of that day, and each cut's destination, wagons and tonnes a wagon.
type Train = (u32, u32, Vec<(usize, u32, u32)>);

fn timetable() -> impl Strategy<Value = Vec<Train>> {
    let cuts = prop::collection::vec((0..PLACES.len(), 1..9u32, 22..95u32), 1..5);
    prop::collection::vec(prop::collection::btree_map(0..1440u32, cuts, 1..5), 1..4).prop_map(|days| {
        (1..)
            .zip(days)
            .flat_map(|(day, trains)| trains.into_iter().map(move |(minute, cuts)| (day, minute, cuts)))
            .collect()
    })
}

#[derive(Clone, Debug)]
struct Style {
    language: usize,
    time: usize,
    /// Repeated values are written out, left blank, or marked as the same.
    repeats: usize,
    format: usize,
    order: Vec<usize>,
    flags: [bool; 11],
}

fn style() -> impl Strategy<Value = Style> {
    (0..3usize, 0..5usize, 0..3usize, 0..10usize, Just(vec![0, 1, 2, 3, 4, 5]).prop_shuffle(), any::<[bool; 11]>())
        .prop_map(|(language, time, repeats, format, order, flags)| Style {
            language,
            time,
            repeats,
            format,
            order,
            flags,
        })
}

fn rows(trains: &[Train], style: &Style) -> Vec<Vec<String>> {
    let (words, [dated, of_cut, in_kg, unit_row, totals, title, numbers, signed, no_year, heads_cuts, by_excel]) =
        (WORDS[style.language], style.flags);
    let unit = [["t", "kg"], ["т", "кг"], ["т", "кг"]][style.language][usize::from(in_kg)];
    let only = |column: usize, text: &str| {
        (0..6).map(|own| if own == column { text.to_owned() } else { String::new() }).collect::<Vec<_>>()
    };
    let mut header: Vec<String> = words[..5].iter().map(|word| (*word).into()).collect();
    header
        .push(words[5 + usize::from(of_cut)].to_owned() + &if unit_row { String::new() } else { format!(", {unit}") });
    let mut rows = vec![header];
    rows.extend(unit_row.then(|| only(5, unit)));
    rows.extend(numbers.then(|| {
        (0..6).map(|column| (1 + style.order.iter().position(|own| *own == column).unwrap()).to_string()).collect()
    }));
    for (number, (day, minute, cuts)) in trains.iter().enumerate() {
        let (hour, minute) = (minute / 60, minute % 60);
        let time = [
            format!("{hour}:{minute:02}"),
            format!("{hour}-{minute:02}"),
            format!("{hour:02}.{minute:02}"),
            format!("{hour:02}{minute:02}"),
            format!("{hour:02}:{minute:02}:00"),
        ];
        let head = [
            if dated { format!("0{day}.03{}", if no_year { "" } else { ".2026 р." }) } else { day.to_string() },
            (2001 + number).to_string(),
            time[style.time].clone(),
        ];
        rows.extend(heads_cuts.then(|| [&head[..], &vec![String::new(); 3]].concat()));
        for (index, (destination, wagons, mass_t)) in cuts.iter().enumerate() {
            let head = head
                .clone()
                .map(|text| [&text, "", "-//-"][if index == 0 && !heads_cuts { 0 } else { style.repeats }].to_owned());
            let mass = mass_t * if of_cut { *wagons } else { 1 } * if in_kg { 1000 } else { 1 };
            rows.push([&head[..], &[PLACES[*destination].into(), wagons.to_string(), mass.to_string()]].concat());
        }
        let inserted = format!("{} {}", head[1], ["Total", "Підсумок", "Итог"][style.language]);
        let mut total = if by_excel { only(1, &inserted) } else { only(3, words[7]) };
        total[4] = cuts.iter().map(|cut| cut.1).sum::<u32>().to_string();
        rows.extend(totals.then_some(total));
    }
    let rows = rows.into_iter().map(|row| style.order.iter().map(|&column| row[column].clone()).collect());
    title.then(|| only(0, "Station Osnova")).into_iter().chain(rows).chain(signed.then(|| only(0, words[8]))).collect()
}

fn bytes(rows: &[Vec<String>], format: usize) -> Vec<u8> {
    let text = |delimiter: &str| {
        let quoted = |cell: &String| if cell.contains(delimiter) { format!("\"{cell}\"") } else { cell.clone() };
        rows.iter().map(|row| row.iter().map(quoted).collect::<Vec<_>>().join(delimiter) + "\r\n").collect::<String>()
    };
    let cells = Vec::from_iter(rows.iter().map(|row| Vec::from_iter(row.iter().map(|text| (text.as_str(), None)))));
    match format {
        5 => workbooks::html(&cells),
        6 => workbooks::excel_xml(&cells),
        7 => workbooks::ods(&cells),
        8 => workbooks::excel_4(&cells),
        9 => workbooks::excel_95(&cells, encoding_rs::WINDOWS_1251),
        0 => text(",").into(),
        1 => format!("\u{feff}{}", text(";")).into(),
        2 => encoding_rs::WINDOWS_1251.encode(&text(";")).0.into(),
        3 => format!("\u{feff}{}", text("\t")).encode_utf16().flat_map(u16::to_le_bytes).collect(),
        _ => {
            let mut workbook = Workbook::new();
            let sheet = workbook.add_worksheet();
            for (row, column, cell) in
                (1..).zip(rows).flat_map(|(row, cells)| (2..).zip(cells).map(move |(column, cell)| (row, column, cell)))
            {
                match cell.parse::<u32>() {
                    Ok(number) => sheet.write_with_format(
                        row,
                        column,
                        number,
                        &Format::new().set_num_format("0".repeat(cell.len())),
                    ),
                    Err(_) => sheet.write(row, column, cell),
                }
                .unwrap();
            }
            workbook.save_to_buffer().unwrap()
        }
    }
}

proptest! {
    #![proptest_config(seeded(cases(70)))]

    #[test]
    fn any_layout_gives_the_same_trains(trains in timetable(), style in style()) {
        let row = |(number, (day, minute, cuts)): (usize, &Train)| {
            let cut = |cut: &(usize, u32, u32)| format!("\n{},2026-03-0{day} {}:{:02},{},{},{}", 2001 + number, minute / 60, minute % 60, PLACES[cut.0], cut.1, cut.2);
            cuts.iter().map(cut).collect::<String>()
        };
        let clean = read(format!("train,arrival,destination,wagons,mass_per_wagon_t{}", trains.iter().enumerate().map(row).collect::<String>()), &[]);
        let (rows, count) = (rows(&trains, &style), |result: &serde_json::Value| items(&result["warnings"]).len());
        let messy = read(bytes(&rows, style.format), &[]);
        prop_assert!(messy["input_hash"] == clean["input_hash"] && count(&messy) == count(&clean), "{rows:?} {} {}", messy["warnings"], messy["reading"]);
    }
}
