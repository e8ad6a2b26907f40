//! Timetables and scenarios as people make them.

use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};
use serde_json::Value;

use crate::support::*;

const SCENARIO: &str = "tests/examples/yard-timetable.yaml";
const HEADER: &str = "train,arrival,destination,wagons,mass_per_wagon_t,no_hump";

fn trains() -> String {
    std::fs::read_to_string("tests/examples/trains.csv").unwrap()
}

fn rebuilt(header: &str, row: impl Fn(Vec<&str>) -> String) -> String {
    std::iter::once(header.to_owned())
        .chain(trains().lines().skip(1).map(|line| row(line.split(',').collect())))
        .collect::<Vec<_>>()
        .join("\n")
}

/// With physics, so that the masses count too.
fn with_table(bytes: impl AsRef<[u8]>, set: &[&str]) -> Value {
    let scratch = Scratch::new();
    let table = format!("traffic.timetable={}", scratch.write("table", bytes));
    json(
        &["run", SCENARIO],
        &[&[&table, "rolling=sorting_tracks", "run={days: 6, saturated_trains: 12}"], set].concat(),
    )
}

fn utf16(text: &str, big: bool) -> Vec<u8> {
    text.encode_utf16().flat_map(|unit| if big { unit.to_be_bytes() } else { unit.to_le_bytes() }).collect()
}

fn workbook(date: &str) -> Vec<u8> {
    let mut workbook = Workbook::new();
    workbook.add_worksheet().write(0, 0, "Notes").unwrap();
    let sheet = workbook.add_worksheet().write(0, 1, "Trains").unwrap().write_row(2, 1, HEADER.split(',')).unwrap();
    for (row, line) in (3..).zip(trains().lines().skip(1)) {
        for (column, cell) in (1..).zip(line.split(',')) {
            match cell.parse::<f64>() {
                _ if column == 2 => sheet.write_with_format(
                    row,
                    column,
                    ExcelDateTime::parse_from_str(&format!("{date}{cell}")).unwrap(),
                    &Format::new().set_num_format("hh:mm"),
                ),
                _ if column == 6 => sheet.write(row, column, cell == "yes"),
                Ok(number) => sheet.write(row, column, number),
                Err(_) => sheet.write(row, column, cell),
            }
            .unwrap();
        }
    }
    workbook.save_to_buffer().unwrap()
}

#[test]
fn the_example_timetable_humps_650_wagons_a_day() {
    let result = json(&["run", SCENARIO], &[]);
    assert_eq!((result.mean("wagons_per_day"), result.mean("trains_per_day")), (650.0, 12.0));
    assert_eq!(result["warnings"], serde_json::json!([]));
}

#[test]
fn every_form_of_one_table_gives_the_same_metrics() {
    let ukrainian = rebuilt(
        "Прибуття поїздів;;\n\nПоїзд;Час прибуття;Призначення;Кількість вагонів;Маса вагона, т;ЗСГ",
        |row| row.join(";").replace('.', ",").replace("yes", "так").replace("no", "ні"),
    );
    let russian = rebuilt(
        "ЗСГ\tПримечание\tМАССА ВАГОНА (т)\tВагонов\tНазначение\tПрибытие\t№ поезда",
        |row| [if row[5] == "yes" { "да" } else { "" }, "x", row[4], row[3], row[2], row[1], row[0]].join("\t"),
    );
    let mut merged_cells = String::from(HEADER);
    for (line, above) in trains().lines().skip(1).zip(trains().lines()) {
        merged_cells += &if line[..10] == above[..10] { format!("\n,{}", &line[10..]) } else { format!("\n{line}") };
    }
    let forms: Vec<(&str, Vec<u8>)> = vec![
        ("a mark and CRLF", format!("\u{feff}{}", trains().replace('\n', "\r\n")).into()),
        ("UTF-16", utf16(&format!("\u{feff}{russian}"), false)),
        ("UTF-16 with no mark", utf16(&trains(), true)),
        ("Windows-1251", encoding_rs::WINDOWS_1251.encode(&ukrainian).0.into()),
        ("quoted decimal commas", rebuilt(HEADER, |row| format!("\"{}\"", row.join("\",\"").replace('.', ","))).into()),
        (
            "empty rows and a total",
            format!("sep=,\n{}Total,,,650,,", trains().replace("\n2105", "\n,,,,,\n\n2105")).into(),
        ),
        (
            "ones and other apostrophes",
            rebuilt(&HEADER.to_uppercase(), |row| {
                row.join(" , ").replace("yes", "1").replace("no", "0").replace("’янка , 1", "'ЯНКА , 1")
            })
            .into(),
        ),
        ("ISO dates", rebuilt(HEADER, |row| format!("{},2026-03-01 {}", row[0], row[1..].join(","))).into()),
        ("dotted dates", rebuilt(HEADER, |row| format!("{},01.03.2026 {}", row[0], row[1..].join(","))).into()),
        (
            "a reporting day from 18:00 to 18:00",
            rebuilt(HEADER, |row| {
                format!(
                    "{},{} {}",
                    row[0],
                    if row[1] < "18:00" { "01.03.2026" } else { "28.02.2026" },
                    row[1..].join(",")
                )
            })
            .into(),
        ),
        ("a date column", rebuilt(&format!("Дата,{HEADER}"), |row| format!("01.03.2026,{}", row.join(","))).into()),
        (
            "a row a wagon",
            rebuilt("train,arrival,destination,mass_per_wagon_t,no_hump", |row| {
                vec![[&row[..3], &row[4..]].concat().join(","); row[3].parse().unwrap()].join("\n")
            })
            .into(),
        ),
        ("merged cells", merged_cells.into()),
        ("time cells", workbook("")),
        ("date cells", workbook("2026-03-01 ")),
    ];
    let clean = with_table(trains(), &[]);
    for (form, bytes) in forms {
        assert_eq!(with_table(bytes, &[])["metrics"], clean["metrics"], "{form}");
    }
    assert_ne!(with_table(trains().replace("88.1", "30"), &[])["metrics"], clean["metrics"]);
    assert_ne!(
        with_table(rebuilt(&format!("{HEADER},Рід вагона"), |row| row.join(",") + ",ЦС"), &[])["metrics"],
        clean["metrics"]
    );
}

#[test]
fn trains_and_times_alone_get_random_consists() {
    let result = with_table("train;arrival;wagons\n1;6:00;\n2;18:00;31", &[]);
    assert_eq!(result.mean("wagons_per_day"), 55.0 + 31.0);
}

#[test]
fn a_dated_table_keeps_its_days_apart_and_says_that_it_repeats() {
    let result = with_table("train,arrival\n1,2026-02-28 06:00\n1,2026-03-02 06:00", &[]);
    assert_near(result.mean("trains_per_day"), 2.0 / 3.0, 1e-12);
    assert!(result["warnings"].to_string().contains("covers 3 days"));
}

#[test]
fn a_dated_table_stands_for_the_days_that_it_spans() {
    // A train every two hours, from an hour of 1 March.
    let traffic = |from_h: u32, trains: u32| {
        let rows = (0..trains)
            .map(|n| (n, from_h + 2 * n))
            .map(|(n, h)| format!("\n{n},0{}.03.2026 {}:30", 1 + h / 24, h % 24));
        let result = with_table(format!("train,arrival{}", rows.collect::<String>()), &[]);
        (result.mean("trains_per_day"), result["warnings"].to_string().contains("check that this is your traffic"))
    };
    assert_eq!(traffic(0, 36), (12.0, false));
    assert_eq!(traffic(18, 36), (12.0, true));
    assert_eq!(traffic(0, 13), (13.0, true));
    assert_eq!(traffic(0, 19), (9.5, true));
}

#[test]
fn lateness_spreads_trains_that_are_due_together() {
    let wait = |lateness| {
        with_table("train,arrival\n1,06:00\n2,06:00\n3,06:00\n4,06:00", &[lateness, "run.days=50"])
            .mean("wait_for_inspection_min")
    };
    assert!(wait("traffic.lateness_min={min: 0, max: 600}") < 0.2 * wait("traffic.lateness_min=0"));
}

#[test]
fn a_mix_derived_from_a_timetable_runs_as_random_traffic() {
    let scratch = Scratch::new();
    let (derived, cuts) = (
        json(&["mix", "tests/examples/trains.csv", "--out", &scratch.path("")], &[]),
        table("tests/examples/trains.csv"),
    );
    let share =
        |wanted: &dyn Fn(&Row) -> bool| cuts.iter().filter(|row| wanted(row)).count() as f64 / cuts.len() as f64;
    assert_near(number(&derived["mix"]["cut_wagons"][1]), share(&|row| row.number("wagons") == 2.0), 1e-6);
    assert_near(
        number(&derived["mix"]["mass_classes"][0]["share"]),
        share(&|row| row.number("mass_per_wagon_t") <= 28.0),
        1e-6,
    );
    assert_near(
        number(&derived["traffic"]["destinations"][0]["share"]),
        share(&|row| row.text("destination") == "Знам’янка"),
        1e-6,
    );
    assert_near(number(&derived["traffic"]["no_hump_train_share"]), 2.0 / 12.0, 1e-6);
    assert_near(run(&scratch.path("traffic.yaml"), &[]).mean("wagons_per_day"), 650.0, 10.0);
}

#[test]
fn every_form_of_one_scenario_gives_the_same_result() {
    let (scratch, clean) =
        (Scratch::new(), std::fs::read_to_string(TRACK).unwrap().replace("One sorting track", "Сортувальна колія"));
    let result = |bytes: &[u8]| json(&["fill", &scratch.write("track.yaml", bytes), "--cuts", "200"], &[]);
    let commas =
        clean.replace("2.5", "2,5").replace("0.4", "0,4").replace("true", "так").replace("averaged", "Averaged");
    let forms = [
        utf16(&format!("\u{feff}{clean}"), false),
        encoding_rs::WINDOWS_1251.encode(&clean.replace('\n', "\r\n")).0.into(),
        commas.into_bytes(),
        clean.replace("\n  ", "\n\t").into_bytes(),
    ];
    assert!(forms.iter().all(|form| result(form) == result(clean.as_bytes())));
    let split = json(&["validate", NORMS], &["hump.push_min={observed: [5,5, 6,5]}"]);
    assert!(split.to_string().contains("`5,5` is two numbers"));
}
