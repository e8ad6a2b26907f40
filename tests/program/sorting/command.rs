//! `sort`: its input, its switch list and its refusals.

use crate::support::*;

fn sort<'a>(file: &'a str, more: &[&'a str]) -> Vec<&'a str> {
    [&["sort", file, "--order", "Ічня,Бахмач,Ніжин", "--tracks", "3"], more].concat()
}

#[test]
fn a_row_a_cut_and_a_row_a_wagon_give_one_plan() {
    let scratch = Scratch::new();
    let tables = [
        "destination\nНіжин\nНіжин\nІчня\nБахмач\nБахмач\nБахмач\nІчня",
        "Збірний поїзд\n\nПризначення;Кількість вагонів\nніжин;2\nІчня;1\nБахмач;3\nІчня;1\nРазом;7",
    ];
    let [by_wagon, by_cut] =
        tables.map(|table| json(&sort(&scratch.write("train.csv", table), &[]), &[])["steps"].take());
    assert!(by_wagon == by_cut && items(&by_cut[0]["to"]).len() == 7, "{by_wagon} {by_cut}");
}

#[test]
fn no_wagon_is_lost_for_what_its_destination_is_called_or_where_it_stands() {
    let scratch = Scratch::new();
    for name in ["C", "T", "M", "H", "т", "км", "Min", "1", "Суми", "Сумська", "Загір'я", "Підволочиськ", "Дата"]
    {
        for table in [
            format!("destination\n{name}\nA\n{name}\n\n{name}"),
            format!("destination,remarks\n{name},checked\nA,checked\n{name},see note\n{name},checked"),
            format!("destination;wagons\n{name};1\nA;1\n\n{name};2"),
        ] {
            let (file, order) = (scratch.write("train.csv", &table), format!("A,{name}"));
            let plan = json(&["sort", &file, "--order", &order, "--tracks", "2"], &[]);
            assert_eq!(items(&plan["steps"][0]["to"]).len(), 4, "{table}");
        }
    }
}

#[test]
fn a_shunter_who_follows_the_switch_list_gets_the_train_in_order() {
    let scratch = Scratch::new();
    let group = |wagon: usize| wagon * wagon / 7 % 3;
    let rows = (0..45).map(|wagon| format!("\n{wagon},{}", ["Ічня", "Бахмач", "Ніжин"][group(wagon)]));
    let file = scratch.write("train.csv", format!("wagon number,destination{}", String::from_iter(rows)));
    for language in ["uk", "ru", "en"] {
        printed(&sort(&file, &["--lang", language, "--out", &scratch.path("out")]), &[]);
    }
    // Every list runs from the far end, so the locomotive couples to a track's last wagon.
    let (mut hand, mut tracks) = (Vec::from_iter(0..45), vec![Vec::new(); 3]);
    for row in table(scratch.path("out/switch_list.csv")) {
        let (track, count) = (&mut tracks[row.number("track") as usize - 1], row.number("wagons") as usize);
        if row.text("movement") == "set" {
            track.extend(hand.drain(..count));
        }
        assert_eq!(track.last(), Some(&(row.number("nearest_wagon") as usize)));
        if row.text("movement") == "take" {
            assert_eq!(track.len(), count);
            hand.splice(0..0, track.drain(..));
        }
    }
    assert!(hand.len() == 45 && hand.into_iter().map(group).is_sorted());
    assert!(scratch.read("out/sorting.svg").contains("After step 2"));
}

#[test]
fn a_train_list_is_sorted_by_its_formation_plan() {
    let scratch = Scratch::new();
    let wagon = |(place, station): (usize, &str)| {
        format!("\n0{} 6000001{place} 0221 060 {station} 16100 1234 0 0 0 0 00/00", place + 1)
    };
    let wagons = String::from_iter(["33001", "32001", "33002"].into_iter().enumerate().map(wagon));
    let list =
        scratch.write("list.txt", format!("(:02 3200 3501 3200 001 3300 1 25 12 10 30 003 0250 0 0000 0 0{wagons}:)"));
    let plan = scratch.write("plan.csv", "from,to,destination\n32,32,Ічня\n33,33,Ніжин");
    // The chains are 1 0 0: three wagons are pushed in as two cuts, and two tracks are taken.
    assert_near(
        number(&json(&sort(&list, &["--formation-plan", &plan]), &[])["plain_minutes"]),
        2.0 * 0.81 + 3.0 * 0.4 + 1.8 + 0.3,
        1e-9,
    );
    assert_refused(&sort(&list, &[]), &[], &["--formation-plan"]);
}

#[test]
fn what_cannot_be_sorted_is_refused_with_its_reason() {
    let scratch = Scratch::new();
    let file = scratch.write("train.csv", "train,destination\n1,Ніжин\n1,Ичня\n2,Ічня");
    assert_refused(&sort(&file, &[]), &[], &["--train", "1, 2"]);
    assert_refused(&sort(&file, &["--train", "1"]), &[], &["train.csv:3", "`Ичня` is missing from `--order`"]);
    assert_refused(&sort(&file, &["--lead-permille", "3"]), &[], &["only when wagons are kicked"]);
    assert_refused(&["sort", &file, "--order", "Ічня", "--tracks", "1"], &[], &["at least two tracks"]);
    assert_refused(&["sort", &file, "--order", "Ічня,ічня", "--tracks", "2", "--train", "2"], &[], &["--order"]);
    assert_eq!(json(&sort(&file, &["--train", "2"]), &[])["steps"], serde_json::json!([]));
}

#[test]
fn a_train_is_chosen_only_from_a_table_that_names_trains() {
    let scratch = Scratch::new();
    assert_refused(
        &sort(&scratch.write("train.csv", "destination\nІчня"), &["--train", "77"]),
        &[],
        &["no `train` column"],
    );
}

#[test]
fn wagons_may_be_counted_by_state_or_in_total_and_two_dates_are_two_trains() {
    let scratch = Scratch::new();
    for table in [
        "destination,loaded_wagons,empty_wagons\nНіжин,3,1\nІчня,,6",
        "Призначення;Навантажені;Порожні\nНіжин;4;-\nІчня;2;4",
        "Призначення;Всього\nНіжин;4\nІчня;6",
    ] {
        let plan = json(&sort(&scratch.write("train.csv", table), &[]), &[]);
        assert_eq!(items(&plan["steps"][0]["to"]).len(), 10, "{table}");
    }
    let dated = scratch.write("train.csv", "date,train,destination\n01.03.2026,1,Ніжин\n02.03.2026,1,Ічня");
    assert_refused(&sort(&dated, &["--train", "1"]), &[], &["1, 1"]);
}
