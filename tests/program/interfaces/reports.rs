//! What `--out` writes, for every command and in every language.

use calamine::{Reader, Xlsx};

use crate::support::*;

#[test]
#[ignore = "slow"]
fn every_command_writes_every_format_in_every_language() {
    let money = [
        "tuning.budget=2",
        "doubt_sample={draws: 12, leaders: 1}",
        "growth_per_year=0.5",
        "trains_per_day=[12]",
        "traffic.wagons_per_train=20",
        "vary.sorting_park.gradient_permille=[1, 2]",
        "variants=[{name: aim, tune: {sorting_park.park_retarder.aim_speed_m_s: {min: 1, max: 2}}}]",
        SHORT,
    ];
    let commands: [(&[&str], &[&str], usize); 11] = [
        (&["run", "time-norms"], &[SHORT], 5),
        (&["run"], &[SHORT, "rolling=whole_route"], 6),
        (&["capacity", NORMS], &[SHORT], 5),
        (&["fill", TRACK], &[], 2),
        (&["roll", "tests/reference/rolling/tabular.yaml"], &[], 3),
        (&["check", "hump-case"], &[], 3),
        (&["design", "hump-brief"], &["sorting_tracks=8", "bundles=2"], 4),
        (&["mix", "tests/examples/trains.csv"], &[], 2),
        (
            &["cost", "tests/reference/economics/variants.csv", "--rates", "tests/reference/economics/rates.yaml"],
            &[],
            4,
        ),
        (&["study", "published-grid"], &["cuts=200"], 3),
        (&["study", "flagship"], &money, 2),
    ];
    for (words, set, charts) in commands {
        let scratch = Scratch::new();
        let mut results = Vec::new();
        for (language, letter) in [("en", 'e'), ("uk", 'і'), ("ru", 'ы')] {
            // A missing translation stops a test build.
            let summary = printed(&[words, &["--lang", language, "--out", &scratch.path("")]].concat(), set);
            let page = scratch.read("report.html");
            assert!(page.contains(letter) && (language == "en" || !summary.is_ascii()), "{words:?} {language}");
            let pictures = page.matches("class=\"wide\"").count() + page.matches("class=\"plate throat").count();
            assert!(pictures >= charts && !page.contains("NaN"), "{words:?}");
            let workbook: Xlsx<_> = calamine::open_workbook(scratch.path("result.xlsx")).unwrap();
            assert!(
                workbook.sheet_names().len() > 1
                    && workbook.sheet_names().iter().all(|name| name.is_ascii() == (language == "en"))
            );
            results.push(scratch.read("result.json"));
        }
        assert!(results.iter().all(|result| *result == results[0] && result.contains("\"input_hash\"")), "{words:?}");
    }
}

#[test]
fn the_csv_the_workbook_and_the_json_agree() {
    let scratch = Scratch::new();
    let result = json(&["run", "--out", &scratch.path("")], &[SHORT]);
    let sheet =
        calamine::open_workbook::<Xlsx<_>, _>(scratch.path("result.xlsx")).unwrap().worksheet_range("Metrics").unwrap();
    let rows = table(scratch.path("metrics.csv"));
    assert_eq!(rows.len(), result["metrics"].as_object().unwrap().len());
    for (row, cells) in rows.iter().zip(sheet.rows().skip(1)) {
        assert!(row.number("estimate") == result.mean(row.text("metric")) && cells[1] == row.number("estimate"));
    }
}

#[test]
fn users_text_stays_text() {
    let scratch = Scratch::new();
    let timetable =
        scratch.write("trains.csv", "train,arrival,destination,wagons\n1,06:00,<script>,30\n1,06:00,=1+1,20");
    let study =
        scratch.write("study.yaml", "format: 1\njob: fill\ncuts: 50\nvariants: [{name: <script>}, {name: =1+1}]");
    let scenario = scratch
        .write("yard.yaml", "format: 1\nname: <script>\ntraffic: {destinations: [{name: <script>}, {name: =1+1}]}");
    for (words, file, scripts) in [
        (["mix", &timetable], "destinations.csv", 1),
        (["study", &study], "results.csv", 1),
        (["run", &scenario], "", 3),
    ] {
        printed(&[&words[..], &["--out", &scratch.path(words[0])]].concat(), &[]);
        let page = scratch.read(&format!("{}/report.html", words[0]));
        assert!(page.matches("<script").count() == scripts && page.contains("&lt;script&gt;"), "{words:?}");
        assert!(file.is_empty() || scratch.read(&format!("{}/{file}", words[0])).contains("\n'=1+1,"));
        let mut workbook: Xlsx<_> =
            calamine::open_workbook(scratch.path(&format!("{}/result.xlsx", words[0]))).unwrap();
        assert!(workbook.sheet_names().iter().all(|sheet| workbook.worksheet_formula(sheet).unwrap().is_empty()));
        assert!(
            workbook
                .worksheets()
                .iter()
                .flat_map(|sheet| sheet.1.cells())
                .any(|cell| cell.2.to_string().contains("=1+1"))
        );
    }
}

#[test]
fn a_years_report_is_small_and_marks_what_is_assumed() {
    let scratch = Scratch::new();
    printed(
        &["run", NORMS, "--out", &scratch.path("")],
        &["run={days: 365, replications: 2}", "rolling=sorting_tracks", "hump.trimming.policy=on_demand"],
    );
    let page = scratch.read("report.html");
    assert!(page.len() < 3_000_000);
    assert!(page.contains("<td title=\"sorting_park.park_retarder.reach_m\">Park retarder: Furthest aim, m</td><td>400</td><td class=\"marked\">assumed</td>"));
    assert!(page.contains("<td title=\"hump.gap_min\">Hump: Gap between humpings, min</td><td>1</td><td>given</td>"));
}
