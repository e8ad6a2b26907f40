//! Each way in which stations lay out a table is read as its clean twin is, or refused with the cause.

use rust_xlsxwriter::{Format, Formula, Workbook, Worksheet};
use serde_json::{Value, json};

use crate::support::*;

const CUTS: &str =
    "train,arrival,destination,wagons,mass_per_wagon_t\n11,06:20,Львів,5,84\n11,06:20,Суми,2,24\n13,17:45,Суми,3,70";
pub const PLAIN: &str = "train,arrival,destination,wagons\n11,06:20,Львів,5\n11,06:20,Суми,2\n13,17:45,Суми,3";
pub const TRAINS: &str = "train,arrival,wagons\n11,06:20,7\n13,17:45,3";
const HEADER: &str = "Поїзд;Прибуття;Призначення;Вагонів";

/// What `mix` makes of a table. Its hash is that of the trains as they were understood.
pub fn read(bytes: impl AsRef<[u8]>, flags: &[&str]) -> Value {
    json(&[&["mix", &Scratch::new().write("t.csv", bytes)], flags].concat(), &[])
}

#[track_caller]
pub fn assert_twins(messy: impl AsRef<[u8]>, clean: &str) -> String {
    let result = read(&messy, &[]);
    assert_eq!(
        result["input_hash"],
        read(clean, &[])["input_hash"],
        "{}: {:#}",
        String::from_utf8_lossy(messy.as_ref()),
        result["reading"]
    );
    result["warnings"].to_string()
}

#[track_caller]
pub fn assert_asks(table: impl AsRef<[u8]>, says: &[&str]) {
    assert_refused(&["validate", &Scratch::new().write("t.csv", table)], &[], says);
}

pub fn sheet(rows: &str, finish: impl FnOnce(&mut Worksheet)) -> Vec<u8> {
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet();
    for (row, line) in (0..).zip(rows.lines()) {
        for (column, cell) in (0..).zip(line.split(';')).filter(|cell| !cell.1.is_empty()) {
            match cell.parse::<f64>() {
                Ok(number) => sheet.write(row, column, number),
                Err(_) => sheet.write(row, column, cell),
            }
            .unwrap();
        }
    }
    finish(sheet);
    workbook.save_to_buffer().unwrap()
}

#[test]
fn a_column_is_known_by_its_whole_header() {
    let rows = "\n11;06:20;Львів;5;84\n11;06:20;Суми;2;24\n13;17:45;Суми;3;70";
    for header in [
        "N поезда;Время приб.;Ст. назначения;Кол-во ваг.;Вес вагона брутто (т)",
        "TrainNo;arrivaltime;Dest.;No. of cars;Mass per wagon [t]",
        "Hомер поїзда;ЧАС ПРИБУТТЯ, год:хв;Призначення вагонів;К-сть вагонів у відчепі;Маса 1 вагона",
    ] {
        assert_eq!(assert_twins(format!("{header}{rows}"), CUTS), "[]");
    }
    assert_twins(
        "Поїзд;Час відправлення;Час прибуття;Напрямок;Довжина, ум. ваг.;Вагонів\n11;05:00;06:20;непарний;8;7\n13;16:00;17:45;парний;4;3",
        TRAINS,
    );
    assert!(
        assert_twins(PLAIN.replace("destination", "Напрямок"), PLAIN).contains("“Напрямок” is taken for `destination`")
    );
    assert!(
        assert_twins(PLAIN.replace("wagons", "Кількість вагонів згідно листа"), PLAIN)
            .contains("is taken for `wagons`")
    );
}

#[test]
fn units_are_converted_or_refused() {
    assert_twins(
        format!(
            "{HEADER};Маса вагона\n;год:хв;;шт.;кг\n11;06:20;Львів;5;84 000\n11;06:20;Суми;2;24 000\n13;17:45;Суми;3;70 000"
        ),
        CUTS,
    );
    assert_asks(format!("{HEADER};Маса вагона, фунтів\n11;06:20;Львів;5;84"), &["фунтів", "unit: UNIT"]);
    let scratch = Scratch::new();
    let cost = |table: &str| {
        json(&["cost", &scratch.write("t.csv", table), "--rates", "uah-2012"], &["wagons_per_day=1000"])["variants"]
            .clone()
    };
    assert_eq!(
        cost(
            "Варіант;Скорочення простою, хв;Локомотиво-години на рік;Капітальні вкладення, млн грн;Утримання, тис. грн/міс.\nА;0;7300;0;0\nБ;30;3650;1,5;2"
        ),
        cost(
            "variant,dwell_h,locomotive_hours_per_day,other_capital,other_upkeep_per_year\nА,1,20,0,0\nБ,0.5,10,1500000,24000"
        )
    );
    for (table, says) in [
        ("variant;Capital, USD\na;1", "is in USD"),
        ("variant;dwell_h;Экономия энергии\na;1;2", "is a change"),
        ("variant;capital\na;0\nb;", "is empty"),
        ("Затраты, тыс. грн\nvariant;capital\na;1", "the title"),
    ] {
        assert_refused(
            &["cost", &scratch.write("t.csv", table), "--rates", "uah-2012"],
            &["wagons_per_day=1"],
            &[says],
        );
    }
    let route =
        |table: &str| json(&["validate", &scratch.write("t.csv", table)], &[])["reading"][0]["first_rows"].clone();
    assert_eq!(
        route("Довжина, км;Ухил, %;№ стрілки\n0,03;4,5;\n0,04;1,2;17, 19\nРазом;;"),
        route("length_m,gradient_permille,switches\n30,45,0\n40,12,2")
    );
}

#[test]
fn the_figures_settle_whose_mass_it_is_or_the_user_is_asked() {
    assert_twins(format!("{HEADER};Вага, т\n11;06:20;Львів;5;420\n11;06:20;Суми;2;48\n13;17:45;Суми;3;210"), CUTS);
    assert_twins(format!("{HEADER};Вага, т\n11;06:20;Львів;5;84\n11;06:20;Суми;2;24\n13;17:45;Суми;3;70"), CUTS);
    assert_twins(
        format!("{HEADER};Нетто;Тара\n11;06:20;Львів;5;300;120\n11;06:20;Суми;2;;48\n13;17:45;Суми;3;141;69"),
        CUTS,
    );
    let either = format!("{HEADER};Вага, т\n11;06:20;Львів;2;84");
    assert_asks(&either, &["columns: {mass_per_wagon_t: \"Вага, т\"}", "--column 'mass_per_wagon_t=Вага, т'"]);
    let mass = |flag| read(&either, &["--column", flag])["reading"][0]["first_rows"][0]["mass_per_wagon_t"].clone();
    assert_eq!(
        [mass("mass_per_wagon_t=Вага, т"), mass("mass_per_cut_t=E"), mass("mass_per_wagon_t={header: E, unit: ц}")],
        [84.0, 42.0, 8.4]
    );
}

#[test]
fn totals_are_left_out_and_checked() {
    let table = |last: u32| {
        format!(
            "Відомість\n{HEADER}\n1;2;3;4\n11;06:20;Львів;5\n-//-;\";Суми;2\n;;Разом по поїзду;7\n13;17:45;Суми;3\n;;;3\nУсього за добу;;;{last}\nу т.ч. Суми;;;5\n\nСклав;;;Підпис"
        )
    };
    assert_eq!(assert_twins(table(10), PLAIN), "[]");
    assert!(
        assert_twins(table(11), PLAIN)
            .contains("t.csv:9: the total in “Вагонів” is 11, but what it covers adds up to 10")
    );
    let reading = &read(table(10), &[])["reading"][0];
    assert_eq!(reading["left_out"][2], json!({"reason": "total", "count": 3, "rows": [6, 8, 9]}));
    assert_eq!((&reading["header_row"], &reading["totals"]["wagons"]), (&json!(2), &json!(10)));
}

#[test]
fn a_column_a_destination_gives_cuts_in_a_drawn_order() {
    let forms = [
        "Поїзд;Прибуття;Львів;Суми;Усього\n11;06:20;5;2;7\n13;17:45;-;3;3",
        "Поїзд;Прибуття;Львів;;Суми;\n;;навант.;пор.;навант.;пор.\n11;06:20;4;1;;2\n13;17:45;;;3;",
    ];
    for form in forms {
        assert_eq!(read(form, &[])["reading"][0]["first_rows"], read(PLAIN, &[])["reading"][0]["first_rows"]);
    }
    assert!(
        read(forms[0].replace("2;7", "2;7\n12;09:00;1;1;2").replace("3;3", "3;4"), &[])["warnings"]
            .to_string()
            .contains("is 4")
    );
    let scratch = Scratch::new();
    let table = format!("traffic.timetable={}", scratch.write("t.csv", forms[0]));
    json(
        &["run", "--events", &scratch.path("events.csv")],
        &[&table, "run={days: 30, replications: 1, saturated_trains: 12}"],
    );
    let rolled = crate::support::table(scratch.path("events.csv"))
        .into_iter()
        .filter(|row| row.text("run") == "traffic" && ["coupling", "window"].contains(&row.text("activity")));
    let firsts: Vec<f64> = rolled.map(|row| row.number("wagons")).filter(|wagons| *wagons != 3.0).step_by(2).collect();
    assert!(firsts.contains(&5.0) && firsts.contains(&2.0));
}

#[test]
fn rows_may_be_wagons_with_or_without_their_destinations() {
    let rows = |row: fn(usize, &str) -> String| {
        (0..10)
            .map(|wagon| {
                row(wagon, if wagon < 7 { "11;2026-03-01T06:20:00+02:00" } else { "13;2026-03-01T14:45:00-01:00" })
            })
            .collect::<String>()
    };
    assert_twins(
        format!(
            "train_id;arrival_time;wagon_id;wagon_length{}",
            rows(|wagon, train| format!("\n{train};{};14.2", 500 + wagon))
        ),
        TRAINS,
    );
    assert_twins(
        format!(
            "Поїзд;Прибуття;№ вагона;Призначення{}",
            rows(|wagon, train| format!("\n{train};{wagon};{}", if wagon < 5 { "Львів" } else { "Cуми" }))
        ),
        &PLAIN.replace("Суми", "Cуми"),
    );
    assert_twins("Поїзд;Прибуття;Вагонів;\n;;навантажених;порожніх\n11;06:20;4;3\n13;17:45;;3", TRAINS);
}

#[test]
fn several_days_make_one_period() {
    let day = |first: &str, second: &str| format!("\n{first}11;06:20;7\n{second}13;17:45;3");
    let clean =
        format!("date;train;arrival;wagons{}{}", day("30.06.2026;", "30.06.2026;"), day("01.07.2026;", "01.07.2026;"));
    for (first, second) in
        [("30", "1"), ("Пт", "Сб"), ("30 червня 2026 р.", "1 липня 2026 р."), ("6/30/2026", "7/1/2026")]
    {
        assert_twins(
            format!("День;train;arrival;wagons{}{}", day(&format!("{first};"), ";"), day(&format!("{second};"), ";")),
            &clean,
        );
    }
    assert_twins(format!("train;arrival;wagons\nДоба 1{}\nДоба 2{}", day("", ""), day("", "")), &clean);
    assert!(
        assert_twins(format!("train;arrival;wagons{}{}", day("", ""), day("", "")), &clean).contains("period_days: 1")
    );
    assert_eq!(read(&clean, &["--period-days", "7"])["reading"][0]["totals"]["trains_per_day"], 4.0 / 7.0);
    // Odd trains and then even ones are one day.
    let sides = "train;arrival\n1;03:00\n3;11:00\n5;20:00\n2;02:00\n4;12:00\n6;22:00";
    assert_eq!(read(sides, &[])["reading"][0]["totals"]["days"], 1);
}

#[test]
fn times_are_read_as_people_type_them() {
    for (first, second) in [
        ("6-20", "17-45"),
        ("6.20", "17.45"),
        ("0620", "1745"),
        ("6h20", "5:45 PM"),
        ("30:20", "17:45:00"),
        ("0,263889", "0,739583"),
    ] {
        assert_twins(format!("train;arrival;wagons\n13;{second};3\n11;{first};7"), TRAINS);
    }
    assert_twins("Поїзд;Прибуття;;Вагонів\n;год;хв;\n11;6;20;7\n13;17;45;3", TRAINS);
    assert_asks("train;arrival\n1;8.5\n2;9.25", &["fraction of an hour"]);
    let typed = sheet("train;arrival;wagons\n11;;7\n13;;3", |sheet| {
        (1..)
            .zip([6.2, 17.45])
            .for_each(|(row, time)| _ = sheet.write_with_format(row, 1, time, &Format::new().set_num_format("h:mm")));
    });
    assert!(assert_twins(typed, TRAINS).contains("6.20"));
}

#[test]
fn a_workbooks_merged_hidden_and_broken_cells_are_seen() {
    let rows = "Поїзд;Прибуття;Відчеп;;\n;;Призначення;Вагонів;Маса вагона\n11;06:20;Львів;5;1\n;;Суми;2;1\n12;09:00;Суми;9;1\n13;17:45;Суми;3;1";
    let hiding = sheet(rows, |sheet| {
        sheet
            .merge_range(0, 2, 0, 4, "Відчеп", &Format::new())
            .unwrap()
            .merge_range(2, 1, 3, 1, "06:20", &Format::new())
            .unwrap();
        sheet.set_row_hidden(4).unwrap().set_column_hidden(4).unwrap();
    });
    assert!(assert_twins(hiding, PLAIN).contains("Hidden rows: 1; columns: 1"));
    let with = |result: &'static str| {
        sheet(&PLAIN.replace(',', ";"), |sheet| _ = sheet.write(2, 2, Formula::new("=A1").set_result(result)))
    };
    assert_asks(with("#N/A"), &["sheet `Sheet1`, cell C3", "#N/A"]);
    let codes = sheet("train;arrival;destination\n1;06:00;\n1;06:00;1.5", |sheet| {
        _ = sheet.write_with_format(1, 2, 30_006, &Format::new().set_num_format("000000"))
    });
    assert_twins(codes, "train,arrival,destination\n1,06:00,030006\n1,06:00,1.5");
}

#[test]
fn a_foreign_workbook_is_read_with_a_mapping() {
    let (scratch, mut workbook) = (Scratch::new(), Workbook::new());
    for (name, header) in [("Départs", ["n°TRAIN", "HDEP", "JDEP"]), ("Arrivées", ["n°TRAIN", "HARR", "JARR"])] {
        let rows = [header, ["7", "09:10", "02/05/2023"], ["7", "09:10", "03/05/2023"], ["9", "21:00", "04/05/2023"]];
        workbook.add_worksheet().set_name(name).unwrap().write_row_matrix(0, 0, rows).unwrap();
    }
    let file = scratch.write("plan.xlsx", workbook.save_to_buffer().unwrap());
    assert_refused(&["validate", &file], &[], &["no header row with `arrival`", "columns: {arrival: HEADER}"]);
    let yard = scratch.write(
        "yard.yaml",
        "format: 1\ntraffic:\n  timetable: {file: plan.xlsx, period_days: 6, columns: {arrival: HARR, day: JARR}}",
    );
    let result = json(&["run", &yard, "--out", &scratch.path("out")], &["run.replications=2", "rolling=norms"]);
    assert!(result.mean("trains_per_day") == 0.5 && result["reading"][0]["sheet"] == "Arrivées");
    assert!(scratch.read("out/report.html").contains("Read from plan.xlsx, Arrivées"));
    assert_refused(&["run", &yard], &["traffic.timetable.sheet=Arrivees"], &["did you mean `Arrivées`"]);
    assert_refused(&["run", &yard], &["traffic.timetable.columns.wagon=X"], &["did you mean `wagons`"]);
}

#[test]
fn names_keep_their_spelling_in_any_code_page() {
    let names = |bytes: &[u8]| {
        let result = read(bytes, &[]);
        (
            items(&result["traffic"]["destinations"])
                .iter()
                .map(|own| own["name"].as_str().unwrap())
                .collect::<Vec<_>>()
                .join(" "),
            result["warnings"].to_string().contains("encoding"),
        )
    };
    let table = |first: &str, second: &str| format!("train;arrival;destination\n1;06:00;{first}\n1;06:00;{second}");
    assert_eq!(names(table("Kиев", "Киев").as_bytes()).0, "Киев");
    assert_eq!(names(table("30006", "030006").as_bytes()).0, "030006");
    let pages = [
        (encoding_rs::KOI8_U, "Харьков", "Одесса"),
        (encoding_rs::IBM866, "Харьков", "Одесса"),
        (encoding_rs::WINDOWS_1250, "Wrocław", "Gdańsk"),
        (encoding_rs::WINDOWS_1252, "Nîmes", "Orléans"),
        (encoding_rs::WINDOWS_1251, "ХАРЬКОВ", "ОДЕССА"),
    ];
    for (page, first, second) in pages {
        assert_eq!(
            names(&page.encode(&table(first, second)).0),
            (format!("{first} {second}"), page != encoding_rs::WINDOWS_1251)
        );
    }
    assert_twins(
        encoding_rs::WINDOWS_1251.encode("train;arrival;no_hump\n1;06:00;Ні").0,
        "train;arrival;no_hump\n1;06:00;no",
    );
    assert_asks("train,arrival,note\n1,06:00,\"ore\n2,07:00,\n3,08:00,coal\"", &["t.csv:2", "quotation mark"]);
}
