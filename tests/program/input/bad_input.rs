//! Bad input exits with 2 and says where, what and why.

use crate::support::*;

#[track_caller]
fn assert_file_refused(text: impl AsRef<[u8]>, says: &[&str]) {
    let scratch = Scratch::new();
    assert_refused(&["run", &scratch.write("yard.yaml", text)], &[], says);
}

#[test]
fn all_of_a_files_problems_are_listed_with_their_lines() {
    let text = "format: 1\nhump:\n  locomotivs: 2\n  push_min: .nan\nreceiving_park:\n  inspection_crews: 0\n  length_m: -5\nrolling: norm";
    let says = [
        "yard.yaml:3: hump.locomotivs: unknown key; did you mean `locomotives`?",
        "yard.yaml:4: hump.push_min: `.nan` is not a number",
        "yard.yaml:6: receiving_park.inspection_crews: 0 is out of range; it must be from 1 to 512",
        "yard.yaml:7: receiving_park.length_m",
        "yard.yaml:8: rolling: `norm` is not a choice here; did you mean `norms`?",
    ];
    assert_file_refused(text, &says);
}

#[test]
fn what_is_not_a_scenario_is_refused() {
    assert_file_refused("", &["format: 1"]);
    assert_file_refused("name: x", &["format: this key is missing"]);
    assert_file_refused("format: 2", &["later version"]);
    assert_file_refused("format: 1\nname: a\nname: b", &["yard.yaml:3: name: this key is repeated"]);
    assert_file_refused("format: 1\nhump: {a: [", &["not valid YAML"]);
    assert_file_refused("format: 1\n---\nformat: 1", &["second document"]);
    assert_file_refused([0, 159, 146, 150, 0, 0, 1], &["UTF-8"]);
    assert_refused(&["run", "tests/examples/brief.yaml"], &[], &["looks like a brief"]);
    assert_refused(&["run", "tests"], &[], &["not an ordinary file"]);
    assert_refused(&["run", "refrence"], &[], &["did you mean `reference`?"]);
}

#[test]
fn contradictions_and_limits_are_refused_by_name() {
    let cases = [
        ("traffic.trains_per_day=inf", "not a number"),
        ("hump.locomotives=1.5", "whole number"),
        ("hump.push_min={min: 5, max: 2}", "above max"),
        ("hump.push_min={mean: 5}", "hump.push_min.cv"),
        ("hump.push_min={observed: []}", "0 items"),
        ("hump.push_m=1,200", "ambiguous"),
        ("traffic.destinations=[{name: a, share: 0.5}, {name: b, share: 0.4}]", "sum to 1"),
        ("traffic.destinations=[{name: a, tracks: [23]}]", "no track 23"),
        ("traffic.destinations=23", "do not fit"),
        ("traffic.arrivals=timetable", "traffic.timetable"),
        ("sorting_park.length_m=700", "too short for its outbound train"),
        ("sorting_park.tracks=513", "to 512"),
        ("sorting_park.point_retarders.per_m=5", "from 0 to 4"),
        ("run.days=36520", "100 simulated years"),
        ("interruptions.breaks=[{at: '8:00', duration_min: 90}, {at: '9:00', duration_min: 5}]", "overlap"),
        ("forming.departure_times=[noon]", "time of day"),
        ("hump.locomotives", "key.path=value"),
    ];
    for (setting, says) in cases {
        assert_refused(&["run"], &[setting], &[says]);
    }
    assert_refused(&["roll", "hump-case", "--at", "NaN"], &[], &["not on the route"]);
    assert_refused(&["check", "hump-case"], &["runners.1.braking_m={frist: 1}"], &["did you mean `first`?"]);
    assert_refused(&["design", "hump-brief"], &["bundles=2"], &["from 3 to 6 bundles"]);
    assert_refused(&["run", "--out", "Cargo.toml/out"], &[], &["cannot write"]);
}

#[test]
fn a_study_with_a_wrong_key_or_too_many_variants_does_not_start() {
    let scratch = Scratch::new();
    let words = ["study", "tests/examples/study-locomotives.yaml", "--out", &scratch.path("out")];
    assert_refused(&words, &["vary.hump.locos=[1, 2]"], &["did you mean `locomotives`?"]);
    assert_refused(&words, &["vary.run.seed={from: 1, to: 1e15, step: 1}"], &["1 million variants"]);
    assert_refused(&words, &["vary.run.seed={from: 1, to: 2, step: 0}"], &["never lead"]);
    assert!(!std::path::Path::new(words[3]).exists());
}

#[test]
#[ignore = "slow"]
fn loops_and_runaway_growth_are_refused() {
    let scratch = Scratch::new();
    for level in 0..40 {
        scratch.write(&format!("{level}.yaml"), format!("format: 1\nextends: {}.yaml", (level + 1) % 40));
    }
    assert_refused(&["run", &scratch.path("0.yaml")], &[], &["32 levels"]);
    assert_file_refused("format: 1\nextends: ./yard.yaml", &["yard.yaml:2: extends", "loop"]);
    let aliases: String = (1..12)
        .map(|level| format!("a{level}: &a{level} [{}]\n", vec![format!("*a{}", level - 1); 9].join(", ")))
        .collect();
    assert_file_refused(format!("format: 1\na0: &a0 [x]\n{aliases}"), &["aliases", "16 MiB"]);
    assert_file_refused(format!("format: 1\nname: [{}]", "1,".repeat(3_000_000)), &["million values"]);
    assert_file_refused("format: 1\na: &a [*a]", &["alias"]);
    assert_file_refused(format!("format: 1\nname: {}", "[".repeat(100_000)), &["yard.yaml:2"]);
    assert_file_refused(format!("format: 1\n{}", "#".repeat(16 << 20)), &["limit of 16 MiB"]);
    assert_refused(
        &["validate", &scratch.write("long.csv", format!("train,arrival\n{}", "1,6:00\n".repeat(2_000_001)))],
        &[],
        &["2 million rows"],
    );
}

#[test]
fn a_workbook_is_measured_before_it_is_unpacked() {
    let (scratch, mut workbook) = (Scratch::new(), rust_xlsxwriter::Workbook::new());
    workbook.add_worksheet().write_row_matrix(0, 0, [["train", "arrival"], ["1", "06:00"]]).unwrap();
    let mut bytes = workbook.save_to_buffer().unwrap();
    printed(&["validate", &scratch.write("t.xlsx", &bytes)], &[]);
    // The unpacked size of the first part, in the archive's directory.
    let size_at = 24 + bytes.windows(4).position(|mark| mark == b"PK\x01\x02").unwrap();
    bytes[size_at..size_at + 4].copy_from_slice(&(512u32 << 20).to_le_bytes());
    assert_refused(&["validate", &scratch.write("t.xlsx", &bytes)], &[], &["unpacked", "512 MiB"]);
}

#[test]
fn a_tables_problems_name_the_line_and_the_column() {
    let scratch = Scratch::new();
    let cases: [(&str, &[&str]); 10] = [
        (
            "1,06:00,A,x,50\n\n2,12:60,B,1,50\n3,07:00,,1,900",
            &["t.csv:2: wagons", "t.csv:4: arrival", "t.csv:5: destination", "t.csv:5: mass_per_wagon_t"],
        ),
        ("1,03/04/2026 06:00,A,1,50", &["day or the month"]),
        ("1,06:00,A,1,50\n2,2026-03-01 07:00,A,1,50", &["some rows have a date"]),
        ("1,06:00,A,1,50,5", &["more cells than the header"]),
        ("1,06:00,\"A,1,50\n2,07:00,B,1,50", &["t.csv:2", "never closed"]),
        ("1,06:00,A,1.5,50", &["whole number"]),
        ("1,06:00,A,200,50\n1,06:00,B,200,50", &["at most 300 wagons"]),
        (",,A,1,50", &["arrival: this cell is empty"]),
        ("", &["no rows"]),
        ("#REF!,#REF!,A,1,50", &["t.csv:2: arrival"]),
    ];
    for (rows, says) in cases {
        assert_refused(
            &[
                "validate",
                &scratch.write("t.csv", format!("train,arrival,destination,wagons,mass_per_wagon_t\n{rows}")),
            ],
            &[],
            says,
        );
    }
    assert_refused(
        &["validate", &scratch.write("t.csv", "train,when\n1,06:00")],
        &[],
        &["no header row with `arrival`"],
    );
    assert_refused(&["validate", &scratch.write("t.xlsx", b"PK\x03\x04 cut short")], &[], &["not a readable .xlsx"]);
    assert_refused(&["run", "station"], &["traffic.destinations=[{name: Kiev}]"], &["`", "not listed here"]);
}

#[test]
fn a_doubtful_table_is_read_with_warnings() {
    let scratch = Scratch::new();
    let text = "train,arrival,destination,mass_per_wagon_t,remark\nno.,hh:mm,,t\n1,06:00,Kharkiv,80\n1,06:00,Kharkvi,";
    let warnings = json(&["validate", &scratch.write("t.csv", text)], &[]).to_string();
    assert!(["remark", "no mass", "mistyped"].iter().all(|words| warnings.contains(words)), "{warnings}");
    let stray = ["train,arrival,destination\n1,06:00,Київ".as_bytes(), b"\xe9"].concat();
    assert_refused(&["validate", &scratch.write("t.csv", stray)], &[], &["line 2 is not"]);
}

#[test]
fn a_key_with_no_effect_is_never_passed_over_in_silence() {
    let warnings = json(&["validate", NORMS],
        &["sorting_park.gradient_permille=3", "hump.humping_speed_m_s=1.7"])["files"][0]["warnings"].to_string();
    assert!(
        warnings.contains("`sorting_park.gradient_permille` has no effect with `rolling: norms`")
            && warnings.contains("`hump.humping_speed_m_s`"),
        "{warnings}"
    );
}

#[test]
fn no_result_replaces_its_own_input() {
    let scratch = Scratch::new();
    let costs = "variant,damaged_per_1000\nold,0.5\nnew,0.2\n";
    let trains = "train,arrival,destination,wagons\n1,02:00,X,50\n2,14:00,Y,50\n";
    let scenario = scratch.write("yard.yaml", "format: 1\nrolling: norms\ntraffic: {timetable: metrics.csv}");
    for (name, text, words, set) in [
        ("variants.csv", costs, &["cost", "variants.csv", "--rates", "uah-2012"][..], &["wagons_per_day=3000"][..]),
        ("cuts.csv", trains, &["mix", "./cuts.csv"], &[]),
        ("metrics.csv", trains, &["run", &scenario], &[SHORT]),
    ] {
        scratch.write(name, text);
        let ended = command(words, set).args(["--out", "."]).current_dir(scratch.path("")).output().unwrap();
        assert!(String::from_utf8_lossy(&ended.stderr).contains("is an input") && ended.status.code() == Some(1));
        assert!(scratch.read(name) == text && !ended.stdout.is_empty());
        assert!(scratch.read("result.json").contains(&format!("\"command\": \"{}\"", words[0])));
    }
    assert_refused(&["run", &scenario, "--wagons", &scratch.path("metrics.csv")], &[], &["--wagons", "is an input"]);
    let logs = ["--events", &scratch.path("log.csv"), "--wagons", &scratch.path("./log.csv")];
    assert_refused(&[&["run", &scenario], &logs[..]].concat(), &[], &["--events"]);
}
