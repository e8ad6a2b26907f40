//! The note and the page: their language, users' text in them, and their bytes.

use std::collections::BTreeSet;

use super::markup::{assert_well_formed, part_of_note, visible};
use crate::support::*;

/// The words of two or more Latin letters in a folder's page, note and drawings.
fn latin_words(scratch: &Scratch, folder: &str) -> BTreeSet<String> {
    let files = std::fs::read_dir(scratch.path(folder)).unwrap().map(|entry| entry.unwrap().path());
    let drawn = files.filter(|path| path.extension().is_some_and(|ending| ending == "svg" || ending == "html"));
    let note = part_of_note(&scratch.path(&format!("{folder}/note.docx")), "word/document.xml");
    let texts = drawn.map(|path| std::fs::read_to_string(path).unwrap()).chain([note]).map(|markup| visible(&markup));
    let hash = serde_json::from_str::<serde_json::Value>(&scratch.read(&format!("{folder}/result.json"))).unwrap()["input_hash"].take();
    let text = String::from_iter(texts).replace(&hash.as_str().unwrap()[..16], "");
    let is_word = |word: &&str| word.len() > 1 && !["humpyard", "II", "III"].contains(word);
    text.split(|letter: char| !letter.is_ascii_alphabetic() && letter != '_')
        .filter(is_word)
        .map(String::from)
        .collect()
}

#[track_caller]
fn assert_translated(scratch: &Scratch, language: &str, words: &[&str], set: &[&str]) {
    let folder = format!("{}-{language}", words[0]);
    let _ = std::fs::remove_dir_all(scratch.path(&folder));
    json(&[words, &["--lang", language, "--out", &scratch.path(&folder)]].concat(), set);
    assert_eq!(latin_words(scratch, &folder), BTreeSet::new(), "{words:?} {language}");
}

#[test]
fn a_ukrainian_or_russian_report_has_no_english_word_and_no_key() {
    let scratch = Scratch::new();
    let brief = scratch.write("brief.yaml", "format: 1\nsorting_tracks: 8\nwagons_per_day: 900");
    assert_translated(&scratch, "uk", &["design", &brief], &[]);
    assert_translated(&scratch, "ru", &["check", "hump-case"], &["check.random_cuts=50", "route.crest=null"]);
    let faulty = ["run={days: 3, warm_up_days: 0, replications: 1, saturated_trains: 12}", "hump.lead_m=100"];
    assert_translated(&scratch, "uk", &["run", "whole-station"], &faulty);
    let study = "format: 1\nscenario: time-norms\nrates: uah-2012\nset: {run: {days: 2, replications: 2, saturated_trains: 12}}\n\
                 vary: {hump.priority: [least_dwell], hump.gap_min: [0.5], hump.early_approach: [true]}";
    assert_translated(&scratch, "ru", &["study", &scratch.write("study.yaml", study)], &[]);
}

#[test]
#[ignore = "slow"]
fn no_built_in_file_brings_english_into_them() {
    let scratch = Scratch::new();
    let costs = scratch.write("costs.csv", "variant,damaged_per_1000,boosters,crews\nнині,0.9,0,2\nкраще,0.1,100,1");
    let money = [
        "tuning.budget=2",
        "doubt_sample={draws: 12, leaders: 2}",
        "trains_per_day=[12, 20]",
        "growth_per_year=0.3",
        SHORT,
    ];
    let commands: [(&[&str], &[&str]); 14] = [
        (
            &["run"],
            &[
                SHORT,
                "rolling=whole_route",
                "weather.climate=cold",
                "hump={design: medium-high, low_descent: {min_temperature_c: 5}}",
            ],
        ),
        (&["run", "station"], &[SHORT]),
        (&["capacity", "whole-station"], &[SHORT, "traffic.scale=1.6"]),
        (&["fill", "published-track"], &[]),
        (&["roll", "medium-special"], &[]),
        (&["check", "large"], &[]),
        (&["design", "hump-brief"], &["combined={}", "retarders.second=null"]),
        (&["design", "hump-brief"], &["plan=medium-0.2.0", "descent=point_retarders"]),
        (&["calibrate", "station", "--records", concat!(env!("CARGO_MANIFEST_DIR"), "/configs/station-log.csv")], &[]),
        (&["cost", &costs, "--rates", "uah-2012-ranges"], &["wagons_per_day=3000"]),
        (&["study", "flagship"], &money),
        (&["study", "hump-types"], &[SHORT]),
        (&["study", "humping-speed"], &[SHORT]),
        (&["study", "published-grid"], &["cuts=100"]),
    ];
    let mut found = Vec::new();
    for ((words, set), language) in commands.into_iter().zip(["uk", "ru"].into_iter().cycle()) {
        let folder = found.len().to_string();
        json(&[words, &["--lang", language, "--out", &scratch.path(&folder)]].concat(), set);
        // A table's own name, headers and cells are the user's text.
        let own = match words {
            ["cost", ..] => "costs csv variant damaged_per_ boosters crews".to_owned(),
            [_, "station", ..] => {
                let tables = ["configs/station-trains.csv", "configs/station-log.csv"];
                String::from_iter(tables.map(|table| format!("{table} {} ", std::fs::read_to_string(table).unwrap())))
            }
            _ => String::new(),
        };
        let own = BTreeSet::from_iter(own.split(|letter: char| !letter.is_ascii_alphabetic() && letter != '_'));
        let foreign = latin_words(&scratch, &folder).into_iter().filter(|word| !own.contains(word.as_str()));
        found.push(Vec::from_iter(foreign));
    }
    assert!(found.iter().all(Vec::is_empty), "{found:?}");
}

#[test]
fn users_text_stays_text_and_the_same_input_gives_the_same_bytes() {
    let scratch = Scratch::new();
    let hostile = "</w:t><w:fldSimple w:instr=\"DDE\"/> & \u{7}{{ 1 + 1 }} %%c \\P";
    let name = format!("name={}", serde_json::json!(hostile));
    for (folder, jobs) in [("one", "1"), ("two", "2")] {
        let signed = ["--author", hostile, "--organisation", hostile, "--date", "25.12.2026", "--jobs", jobs];
        json(
            &[&["check", "hump-case", "--out", &scratch.path(folder)][..], &signed].concat(),
            &[&name, "check.random_cuts=0"],
        );
    }
    for file in ["note.docx", "report.html", "sheet.svg", "sheet.dxf", "sheet-summer.dxf"] {
        let [one, two] = ["one", "two"].map(|folder| std::fs::read(scratch.path(&format!("{folder}/{file}"))).unwrap());
        assert!(one == two, "{file}");
    }
    let document = part_of_note(&scratch.path("one/note.docx"), "word/document.xml");
    for xml in
        [&document, &part_of_note(&scratch.path("one/note.docx"), "docProps/core.xml"), &scratch.read("one/sheet.svg")]
    {
        assert_well_formed(xml);
        assert!(!xml.contains("<w:fldSimple") && xml.contains("{{ 1 + 1 }}"));
    }
    assert!(document.contains("25.12.2026") && scratch.read("one/report.html").contains("25.12.2026"));
    assert_refused(&["check", "hump-case", "--author", "A"], &[], &["--author", "needs `--out`"]);
}

#[test]
fn every_step_is_an_equation_of_the_note_and_of_the_page() {
    let scratch = Scratch::new();
    let result = json(&["run", "--out", &scratch.path("")], &[SHORT, "rolling=norms"]);
    let (note, page) = (part_of_note(&scratch.path("note.docx"), "word/document.xml"), scratch.read("report.html"));
    let count = items(&result["working"]).len();
    assert_eq!((note.matches("SEQ Equation").count(), page.matches("class=\"step\"").count()), (count, count));
    // The push is 0.06·270/6 + 0.3 = 3 min.
    let push = "<mfrac><mrow><mn>0.06</mn><mo>·</mo><mn>270</mn></mrow><mrow><mn>6</mn></mrow></mfrac><mo>+</mo><mn>0.3</mn><mo>=</mo><mn>3</mn>";
    assert!(page.contains(push) && note.contains("<m:t>270</m:t></m:r></m:num>"));
}

#[test]
fn a_second_run_keeps_an_edited_note_and_names_what_is_left_of_the_first() {
    let scratch = Scratch::new();
    let run_into_folder = |words: &[&str]| {
        let ended = command(&[words, &["--out", &scratch.path("")]].concat(), &[]).output().unwrap();
        String::from_utf8(ended.stderr).unwrap()
    };
    let check = ["check", "hump-case", "--set", "check.random_cuts=0"];
    assert_eq!([run_into_folder(&check), run_into_folder(&check)], ["", ""]);

    let file = std::fs::File::options().read(true).write(true).open(scratch.path("note.docx")).unwrap();
    let mut note = zip::ZipWriter::new_append(file).unwrap();
    note.start_file("word/comments.xml", zip::write::SimpleFileOptions::default()).unwrap();
    note.finish().unwrap();
    let edited = std::fs::read(scratch.path("note.docx")).unwrap();
    let said = run_into_folder(&["roll", "hump-case"]);
    assert!(said.contains("note-edited-1.docx") && said.contains("sheet.dxf") && !said.contains(".csv"), "{said}");
    assert_eq!(std::fs::read(scratch.path("note-edited-1.docx")).unwrap(), edited);

    scratch.write("note.docx", "not even a zip");
    assert!(run_into_folder(&check).contains("note-edited-2.docx"));
}
