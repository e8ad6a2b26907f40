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

#[test]
fn every_line_of_the_help_comes_in_each_language() {
    let places = |help: &str| {
        let listed = help.lines().filter(|line| line.starts_with(' '));
        Vec::from_iter(
            listed
                .filter_map(|line| line.split_whitespace().next())
                .filter(|word| !word.starts_with('-'))
                .map(String::from),
        )
    };
    let commands = commands();
    assert!(commands.len() >= 17);
    for command in commands.iter().map(|name| vec![name.as_str(), "-h"]).chain([vec!["-h"]]) {
        let english = printed(&command, &[]);
        assert!(!english.contains("help-"), "{english}");
        for language in ["uk", "ru"] {
            let help = printed(&[&command[..], &["--lang", language]].concat(), &[]);
            assert_eq!(help.lines().count(), english.lines().count(), "{help}");
            assert!(help.lines().all(|line| line.is_empty() || !line.is_ascii()), "{help}");
            assert_eq!(places(&help), places(&english));
            assert!(!help.contains("default") && !help.contains("possible"), "{help}");
        }
    }
    assert!(printed(&["help", "fill", "--lang=uk"], &[]).contains("Відчепів у кожному прогоні [типово: 10000]"));
    assert!(printed(&["--lang", "ru", "--help"], &[]).contains("Код завершения: 0"));
}

#[test]
fn a_command_line_that_cannot_be_parsed_is_explained_in_it() {
    for (words, says) in [
        (&["run", "--evnts", "2"][..], "невідомий аргумент '--evnts'\n\n  можливо, '--events'?\n\nВикористання: "),
        (&["rnu"], "невідома команда 'rnu'"),
        (&[], "потрібна команда: app, run"),
        (&["cost"], "бракує обов'язкових аргументів:\n  --rates <RATES>\n  <TABLE>"),
        (&["fill", "--cuts", "0"], "'0' для '--cuts <CUTS>': 0 не лежить у межах від 1 до 1000000000"),
        (&["app", "--port", "70000"], "70000 не лежить у межах від 0 до 65535"),
        (&["schema", "yard"], "'yard' для '[KIND]'\n  [можливі значення: scenario, study"),
        (&["run", "--json", "--json"], "'--json' не можна задавати кілька разів"),
        (&["run", "--json=1"], "'--json' не приймає значення"),
        (&["run", "--out"], "для '--out <DIR>' потрібне значення"),
        (&["roll", "medium", "--at", "x"], "потрібне число"),
    ] {
        assert_refused(&[&["--lang", "uk"], words].concat(), &[], &["помилка: ", says]);
    }
}

#[test]
fn a_failed_variant_is_explained_in_the_language_of_whoever_reads_its_folder() {
    let scratch = Scratch::new();
    let study = "format: 1\nscenario: reference\nset: {rolling: norms, run: {days: 2, replications: 2, saturated_trains: 12}}\n\
                 vary: {hump.locomotives: [0, 1]}";
    let words = ["study", &scratch.write("study.yaml", study), "--out", &scratch.path("out")];
    let failed = &json(&words, &[])["variants"][0];
    assert_eq!(failed["error_code"], "out_of_range");
    assert_eq!(failed["error"], "hump.locomotives: 0 is out of range; it must be from 1 to 512");
    let summary = printed(&[&words[..], &["--lang", "uk"]].concat(), &[]).replace('\n', " ");
    assert!(summary.contains("0 — поза межами; має бути від 1 до 512"), "{summary}");
}
