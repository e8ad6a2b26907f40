//! Slips and shapes of real tables: pasted rows, dates with no year, headings over cuts, pickets and wrong units.

use serde_json::Value;

use super::table_kinds::{PLAIN, TRAINS, assert_asks, assert_twins, read, sheet};
use crate::support::*;

fn validated(table: &str) -> Value {
    json(&["validate", &Scratch::new().write("t.csv", table)], &[])["files"][0].take()
}

#[test]
fn a_repeated_train_or_wagon_is_left_out_and_named_but_a_cut_may_repeat() {
    let trains = ["2001;01:10;50", "2003;05:40;52", "2005;09:40;52", "2007;17:25;48", "2009;22:00;48"];
    let table = |rows: &[usize]| {
        format!("Поезд;Прибытие;Вагонов\n{}", Vec::from_iter(rows.iter().map(|row| trains[*row])).join("\n"))
    };
    for (rows, line) in [([0, 1, 2, 2, 3, 4], 5), ([0, 1, 2, 3, 4, 1], 7), ([0, 1, 2, 0, 3, 4], 5)] {
        assert!(assert_twins(table(&rows), &table(&[0, 1, 2, 3, 4])).contains(&format!("(rows {line})")), "{rows:?}");
    }
    assert_eq!(read(table(&[0, 1, 2, 3, 4, 0, 1, 2, 3, 4]), &[])["trains"], 10);
    assert_asks(table(&[0, 1]) + "\n2003;05:40;7", &["repeated"]);
    assert_asks(table(&[0, 1, 2, 3]) + "\n2003;05:40;50", &["t.csv:6", "row 3 has this train"]);

    let wagons =
        "train,arrival,wagon number,destination\n11,06:20,60000007,A\n11,06:20,60000015,B\n13,17:45,60000007,A";
    assert!(assert_twins(wagons.replace("B\n", "B\n11,06:20,60000007,A\n"), wagons).contains("(rows 4)"));
    assert_eq!(read(PLAIN.to_owned() + "\n13,17:45,Суми,3", &[])["cuts"], 4);
}

#[test]
fn dates_with_no_year_pass_the_new_year_and_the_end_of_february() {
    for (short, whole) in [
        (["13.03", "14.03", "15.03"], ["2026-03-13", "2026-03-14", "2026-03-15"]),
        (["31.12", "01.01", "2 січня"], ["2026-12-31", "2027-01-01", "2027-01-02"]),
        (["28.02", "01.03", "02.03"], ["2026-02-28", "2026-03-01", "2026-03-02"]),
        (["28/02", "29/02", "01/03"], ["2028-02-28", "2028-02-29", "2028-03-01"]),
    ] {
        let table = |header: &str, dates: [&str; 3], mark: &str| {
            let row =
                |(day, date): (usize, &str)| format!("\n{day}1;{date}{mark}05-20;50\n{day}3;{date}{mark}18:30;40");
            header.to_owned() + &String::from_iter(dates.into_iter().enumerate().map(row))
        };
        let clean = table("train;arrival;wagons", whole, " ");
        assert_twins(table("Поезд;Прибытие;Вагонов", short, " "), &clean);
        assert_twins(table("Поезд;Дата;Прибытие;Вагонов", short, ";"), &clean);
    }
    // The spreadsheet has made 30.09 and 01.10 into numbers.
    let numbers = sheet("train;date;arrival\n1;30.09;6:00\n3;1.10;6:00", |_| ());
    assert_twins(numbers, "train,arrival\n1,2026-09-30 6:00\n3,2026-10-01 6:00");
    assert_asks("train;arrival\n1;30.02 6:00", &["30.02"]);
}

#[test]
fn a_train_may_head_its_cuts_and_excel_may_add_subtotals() {
    const HEADER: &str = "Поїзд;Прибуття;Призначення;Вагонів\n";
    let headed = |total: &str| format!("{HEADER}11;06:20;;{total}\n;;Львів;5\n;;Суми;2\n13;17:45;;\n;;Суми;3");
    assert_eq!([assert_twins(headed(""), PLAIN), assert_twins(headed("7"), PLAIN)], ["[]", "[]"]);
    assert!(assert_twins(headed("8"), PLAIN).contains("is 8, but what it covers adds up to 7"));
    let subtotals = "11;06:20;Львів;5\n11;06:20;Суми;2\n11 Итог;;;7\n13;17:45;Суми;3\n13 Итог;;;3\nОбщий итог;;;10";
    assert_eq!(assert_twins(HEADER.to_owned() + subtotals, PLAIN), "[]");
    assert_asks(format!("{HEADER}11;06:20;;7\n13;17:45;Суми;3"), &[":2: destination"]);
}

#[test]
fn a_time_over_departure_and_arrival_is_the_arrival() {
    assert_twins("Поезд;Время;;Вагонов\n;отправления;прибытия;\n11;02:00;06:20;7\n13;11:00;17:45;3", TRAINS);
    assert_asks("Поезд;Время;Вагонов\n;отправления;\n11;02:00;7", &["`arrival`"]);
}

#[test]
fn a_stop_after_a_name_and_a_python_time_span_change_nothing() {
    assert_twins(PLAIN.replace("Суми,3", "Суми.,3"), PLAIN);
    assert_twins(TRAINS.replace("06:20", "0 days 06:20:00").replace("17:45", "0 days 17:45:00"), TRAINS);
}

#[test]
fn pickets_are_distances_from_the_highest_point() {
    let survey = |header: &str, places: [&str; 4]| {
        let rows = places.iter().zip(["152,4", "151,9", "150,1", "149,9"]).map(|(at, level)| format!("\n{at};{level}"));
        validated(&(header.to_owned() + &String::from_iter(rows)))
    };
    let clean = survey("at_m;level_m", ["0", "12,5", "100", "235"]);
    let header = "Пикет;Отметка головки рельса, м";
    for (places, warnings) in
        [(["ПК0+00", "ПК 0+12,5", "ПК1", "2+35"], 0), (["ПК14+90", "ПК15+02.5", "ПК15+90", "ПК17+25"], 1)]
    {
        let found = survey(header, places);
        assert_eq!(found["reading"][0]["first_rows"], clean["reading"][0]["first_rows"]);
        assert_eq!(items(&found["warnings"]).len(), warnings);
    }
    assert_asks(format!("{header}\nПК0;3\nПК0+135;2\nПК2;1"), &[":3:", "not a picket"]);
    assert_asks(format!("{header}\n0;3\n1;2\n2;1"), &["unit: hm"]);
}

#[test]
fn figures_that_make_no_sense_are_refused_with_the_likely_unit() {
    for (table, unit) in [
        ("length,gradient\n30,0.045\n60,0.012", "ratio"),
        ("length,gradient\n0.03,45\n0.06,12", "km"),
        ("distance,level\n0,3.2\n0.03,2\n0.3,0", "km"),
        ("distance;level, mm\n0;3.2\n30;2\n300;0", "m"),
        ("distance,level\n0,3200\n30,2000\n300,0", "mm"),
        ("train;arrival;destination;net mass, kg\n1;6:00;A;68\n1;6:00;B;0", "t"),
        ("coupling speed\n4.1\n5.2\n6.3", "km/h"),
    ] {
        assert_asks(table, &["makes no sense", &format!("is in `{unit}`")]);
    }
    let fall_m = |table| number(&validated(table)["reading"][0]["totals"]["fall_m"]);
    assert_near(fall_m("length;gradient, ratio\n30;0.045\n60;0.012"), 2.07, 1e-9);
    assert_eq!(validated("length,gradient\n30,4.5\n60,1.2")["warning_codes"][0], "gradients_like_percent");
}

#[test]
fn a_control_character_in_a_name_leaves_the_plan_graph_valid() {
    let scratch = Scratch::new();
    let timetable = scratch.write("t.csv", PLAIN.replace("11,", "1\u{1}1,").replace("Суми", "Су\u{b}\u{ffff}ми"));
    printed(
        &["run", "--out", &scratch.path("out")],
        &[SHORT, "rolling=norms", &format!("traffic.timetable={timetable}")],
    );
    let svg = scratch.read("out/plan-graph.svg");
    assert!(
        svg.contains("Суми") && !svg.contains(|letter: char| letter < ' ' && letter != '\n' || letter == '\u{ffff}')
    );
}

#[test]
fn wagons_that_would_count_twice_are_left_out_or_warned_of() {
    let blanked = PLAIN.replace("\n11,06:20,Суми", "\n,,Суми");
    assert!(assert_twins(blanked.clone() + "\nРазом,,,10\n,,Львів,5\n,,Суми,5", PLAIN).contains(":6"));
    assert_eq!(assert_twins(PLAIN.to_owned() + "\n,,Суми Среднее,2.5", PLAIN), "[]");
    assert_eq!(read(blanked + "\n,,Terminal Total,3", &[])["cuts"], 4);
    let code = |rows: &str| validated(&format!("train,arrival,destination,wagons\n{rows}"))["warning_codes"][0].take();
    assert_eq!(
        code(
            "1,6:00,A,5\n,,B,2\n3,9:00,A,4\n1,6:00,A,5\n,,B,2"
                .replace(",6:", ",2026-03-01 6:")
                .replace(",9:", ",2026-03-01 9:")
                .as_str()
        ),
        "cuts_twice"
    );
    assert_eq!(code("1,6:00,Z,7\n,,A,5\n,,B,2"), "first_cut_is_total");
    assert_asks("train,arrival,destination,wagons\n1,6:00,,7\n,,A,5\n3,9:00,A,4", &[":2: destination"]);
    assert_eq!(
        validated("train,arrival,wagon number,destination\n1,6:00,-,A\n1,6:00,-,A")["reading"][0]["totals"]["wagons"],
        2
    );
}

#[test]
fn destinations_with_no_count_are_warned_of_where_the_trains_would_be_tiny() {
    let codes = |rows: &str| validated(&format!("train,arrival,destination\n{rows}"))["warning_codes"].to_string();
    for rows in ["1,6:00,A\n3,9:00,B", "1,6:00,A\n1,6:00,B\n1,6:00,C\n3,9:00,B"] {
        assert!(codes(rows).contains("wagons_uncounted"), "{rows}");
    }
    assert_eq!(codes(&"1,6:00,A\n1,6:00,B\n".repeat(20)), "[]");
}

#[test]
fn what_only_looks_like_a_date_with_no_year_is_not_one() {
    assert_asks("train;arrival\n1;8.05 (8.10)", &["not a time"]);
    assert_twins("train,day,arrival,wagons\n11,1.1,06:20,7\n13,2.1,17:45,3", TRAINS);
    let dated =
        |dates: [&str; 3]| format!("train;date;arrival\n1;{};6:00\n3;{};6:00\n5;{};6:00", dates[0], dates[1], dates[2]);
    assert_twins(dated(["01.01.2024", "01.05", "01.08"]), &dated(["01.01.2024", "01.05.2024", "01.08.2024"]));
}

#[test]
fn what_a_trains_own_row_says_of_its_wagons_is_kept_or_warned_of() {
    let result = read("train;arrival;destination;wagons;no_hump;mass_per_wagon_t\n1;6:00;;7;yes;24\n;;A;5\n;;B;2", &[]);
    assert!(
        result["traffic"]["no_hump_train_share"] == 1.0 && result["warning_codes"][0] == "on_trains_row",
        "{result}"
    );
}

#[test]
fn a_cell_with_several_wagons_is_not_taken_for_one() {
    for typed in ["22997225, 20332243", "2 ваг."] {
        assert_asks(format!("train;arrival;wagon number;destination\n1;6:00;{typed};A"), &[":2:", "one wagon"]);
    }
}

#[test]
fn a_mix_keeps_the_transit_trains_and_runs() {
    let scratch = Scratch::new();
    let table = "Поїзд;Прибуття;Вагонів;Транзит\n1;01:00;50;ні\n2;05:00;50;так\n3;09:00;50;так\n4;15:00;50;ні";
    let result = json(&["mix", &scratch.write("t.csv", table), "--out", &scratch.path("out")], &[]);
    assert_eq!(result["traffic"]["transit"]["trains_per_day"], 2.0);
    let ran = json(&["run", &scratch.path("out/traffic.yaml")], &[SHORT, "rolling=norms"]);
    assert!(ran.mean("transit_dwell_min") >= 30.0);
}

#[test]
fn wagons_over_axles_are_not_added_up() {
    let table = "Поїзд;Прибуття;Київ;Одеса;Львів\n1;01:00;10/40;12/48;20/80\n2;09:00;5/20;-;30/124";
    assert_asks(table, &["wagons over axles"]);
    assert_eq!(validated(&table.replace("20/80", "20/3"))["reading"][0]["totals"]["wagons"], 312);
}

#[test]
fn transit_may_be_told_by_whether_a_train_is_sorted() {
    let table = |[humped, through]: [&str; 2]| {
        format!("Поїзд;Прибуття;Вагонів;Транзит\n1;01:00;50;{humped}\n2;05:00;50;{through}\n3;09:00;40;{humped}")
    };
    for marks in [["з переробкою", "без переробки"], ["Транзит с переработкой", "Транзит без переработки"]]
    {
        assert_twins(table(marks), &table(["ні", "так"]));
    }
}

#[test]
fn a_train_that_is_transit_only_in_part_is_named() {
    let table = |marks: [&str; 2]| {
        let [first, second] = marks;
        format!("Поїзд;Прибуття;Призначення;Вагонів;Транзит\n1;01:00;А;9;{first}\n1;01:00;Б;8;{second}\n3;09:00;А;7;ні")
    };
    for (marks, warns) in [(["так", "ні"], true), (["", "так"], true), (["так", ""], false), (["так", "так"], false)]
    {
        let codes = read(table(marks), &[])["warning_codes"].to_string();
        assert_eq!(codes.contains("transit_in_part"), warns, "{marks:?}");
    }
}

#[test]
fn a_place_whose_name_begins_like_a_word_of_a_route_is_a_destination() {
    let places = ["Кривий Ріг", "Снігурівка", "Одеса-Сортувальна", "Углегорск", "Стрелецкая"];
    let scratch = Scratch::new();
    let file = scratch.write("trains.csv", format!("Поїзд;Прибуття;{}\n1;08:00;1;2;4;5;6", places.join(";")));
    let rows = json(&["mix", &file], &[])["reading"][0]["first_rows"].take();
    assert_eq!(Vec::from_iter(items(&rows).iter().map(|row| row["destination"].as_str().unwrap())), places);
}

#[test]
fn a_state_that_begins_a_heading_is_part_of_its_destinations_name() {
    let scratch = Scratch::new();
    let headings = "Поїзд;Прибуття;Київ навантажені;Київ порожні;Порожні пв;Навантажені Одеса;Порожні Одеса";
    let file = scratch.write("trains.csv", format!("{headings}\n1;08:00;1;2;4;5;6\n2;09:00;1;2;4;5;6"));
    let rows = json(&["mix", &file], &[])["reading"][0]["first_rows"].take();
    let cuts = Vec::from_iter(
        items(&rows)[..3].iter().map(|row| (row["destination"].as_str().unwrap(), number(&row["wagons"]))),
    );
    assert_eq!(cuts, [("Київ", 3.0), ("Порожні пв", 4.0), ("Одеса", 11.0)]);
}
