//! Errors, keys and reports in Ukrainian and Russian.

use crate::support::*;

#[test]
fn errors_come_in_the_chosen_language() {
    let set = ["hump.locomotives=0", "hump.locomotivs=1", "sorting_park.tracks=many"];
    assert_refused(
        &["run", "--lang", "uk"],
        &set,
        &[
            "помилка: --set: hump.locomotives: 0 — поза межами; має бути від 1 до",
            "можливо, `locomotives`?",
            "`many` — це не ціле число",
        ],
    );
    assert_refused(
        &["run", "--lang=ru", "--jobs", "x"],
        &[],
        &["ошибка: недопустимое значение 'x'", "нужно целое число"],
    );
    let scratch = Scratch::new();
    let table = scratch.write("trains.csv", "train,arrival,wagons\n1,25:61,5");
    assert_refused(&["validate", &table, "--lang", "uk"], &[], &["trains.csv:2", "не є часом; пишіть"]);
    assert_refused(
        &["merge", &scratch.path(""), "--out", &scratch.path("out"), "--lang", "uk"],
        &[],
        &["це не тека дослідження"],
    );
}

#[test]
fn keys_are_described_and_labelled_in_it() {
    assert!(printed(&["schema", "--markdown", "--lang", "ru"], &[]).contains("| Горочных локомотивов. |"));
    assert!(printed(&["schema", "brief", "--lang", "uk"], &[]).contains("Переробка вагонів за добу."));
    let scratch = Scratch::new();
    printed(
        &["study", "tests/examples/study-locomotives.yaml", "--lang", "uk", "--out", &scratch.path("")],
        &["run={days: 2, replications: 2, saturated_trains: 12}"],
    );
    let page = scratch.read("report.html");
    assert!(page.contains("Гірка: Гіркових локомотивів = 2") && !page.contains("locomotives=2"));
    assert!(scratch.read("results.csv").contains("locomotives=2"));
}
