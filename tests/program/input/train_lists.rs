//! Train lists give the same wagons however they are written.

use proptest::prelude::*;
use proptest::sample::select;
use serde_json::{Value, json};

use crate::support::*;

/// Numbers of a covered wagon, a gondola and one of no known type, and stations, all with sound check digits.
const NUMBERS: [&str; 3] = ["20000006", "60000007", "30000004"];
const STATIONS: [&str; 3] = ["20002", "30003", "01002"];
const PLAN: &str = "from,to,destination\n100,999,East\n2000,2999,North\n3000,3999,South";

/// Indices of its number and its station, its cargo and its tare in tonnes, and its third mark.
type Wagon = (usize, usize, u32, u32, u32);

#[derive(Clone, Debug)]
struct Style {
    code: &'static str,
    note: &'static str,
    /// Of a 904's last three.
    tail_fields: usize,
    /// The day and month of the first train's forming, and of the days that follow.
    dates: [&'static str; 3],
    letters: &'static str,
    flags: [bool; 6],
}

const PLAIN: Style =
    Style { code: "02", note: "0", tail_fields: 0, dates: ["05 06", "06 06", "07 06"], letters: "", flags: [false; 6] };

fn wagon() -> impl Strategy<Value = Wagon> {
    (0..3usize, 0..3usize, 0..70u32, 18..40u32, select(vec![0, 5, 9]))
}

fn style() -> impl Strategy<Value = Style> {
    let dates = select(vec![
        PLAIN.dates,
        ["30 12", "31 12", "01 01"],
        ["28 02", "29 02", "01 03"],
        ["28 02", "01 03", "02 03"],
    ]);
    let notes = select(vec!["", "0", "000000", "ОХР", "АРЕНДА 2", "1234"]);
    (select(vec!["02", "902", "904"]), notes, 1..=3usize, dates, select(vec!["", "ВМ", " Т"]), any::<[bool; 6]>())
        .prop_map(|(code, note, tail_fields, dates, letters, flags)| {
            // A note of four digits with a tail that is cut short could be read two ways.
            Style { code, note, tail_fields: if note == "1234" { 3 } else { tail_fields }, dates, letters, flags }
        })
}

fn message(train: usize, wagons: &[Wagon], hour: u32, style: &Style) -> String {
    let [no_consignee, no_border, ..] = style.flags;
    let mut text =
        format!("(:{} 1000 {} 2000 1{train} 1000 1 {} {hour:02} 30", style.code, 2001 + train, style.dates[train]);
    for (position, &(number, station, cargo_t, tare_t, mark)) in (1..).zip(wagons) {
        let (consignee, border) =
            (if no_consignee { "    " } else { "0000" }, if no_border { "     " } else { "00000" });
        let tail = [format!("{:04}", 10 * tare_t), "0000".into(), "0700".into()];
        let (tare_t, tail) =
            if style.code == "904" { (0, tail[..style.tail_fields].join(" ")) } else { (tare_t, "".into()) };
        text += &format!(
            "\r\n {position:02} {} 0221 {cargo_t:03} {} 16100 {consignee}",
            NUMBERS[number], STATIONS[station]
        );
        text += &format!(" 0 0 {mark} 0 00/00 {border} {tare_t:03} {:6} {tail}", style.note);
    }
    text + ":)\r\n"
}

/// What `mix` makes of the lists, and the metrics of a yard whose timetable has their trains.
fn understood(trains: &[Vec<Wagon>], style: &Style) -> [Value; 3] {
    let (scratch, [_, _, is_reissued, has_other, is_reversed, is_folder]) = (Scratch::new(), style.flags);
    let mut messages: Vec<String> =
        trains.iter().enumerate().map(|(train, wagons)| message(train, wagons, 10, style)).collect();
    messages.extend(is_reissued.then(|| message(0, &[(0, 0, 1, 20, 0)], 8, style)));
    messages.extend(has_other.then(|| "(:1042 909/000 1000 2001\n 01 60000007\n:)\n".into()));
    if is_reversed {
        messages.reverse();
    }
    let lists = if is_folder {
        std::fs::create_dir(scratch.path("lists")).unwrap();
        scratch.write("lists/desktop.ini", "[.ShellClassInfo]");
        messages.iter().enumerate().for_each(|(file, text)| _ = scratch.write(&format!("lists/l{file}.txt"), text));
        scratch.path("lists")
    } else {
        scratch.write("lists", messages.concat())
    };
    let mut mix = json(&["mix", &lists, "--formation-plan", &scratch.write("plan.csv", PLAN)], &[]);
    let rows = String::from_iter(
        (0..trains.len()).map(|train| format!("\n{}{},{}:00", 2001 + train, style.letters, 3 + 6 * train)),
    );
    scratch.write("trains.csv", format!("train,arrival{rows}"));
    let yard = scratch
        .write("yard.yaml", "format: 1\ntraffic: {timetable: trains.csv, consists: lists, formation_plan: plan.csv}");
    let mut run = json(&["run", &yard], &["run={days: 6, replications: 1, saturated_trains: 12}"]);
    [mix["traffic"].take(), mix["mix"].take(), run["metrics"].take()]
}

proptest! {
    #![proptest_config(seeded(cases(24)))]

    #[test]
    fn any_way_of_writing_gives_the_same_wagons(trains in prop::collection::vec(prop::collection::vec(wagon(), 1..8), 1..=3), style in style()) {
        prop_assert_eq!(understood(&trains, &style), understood(&trains, &PLAIN));
    }
}

#[test]
fn a_stated_tare_stands_and_the_marks_are_counted() {
    let (scratch, list) =
        (Scratch::new(), message(0, &[(2, 0, 0, 60, 5), (1, 0, 40, 20, 5), (0, 0, 36, 0, 7)], 10, &PLAIN));
    // The stated mass is 60, 40 + 20, and 36 + the 24 t of a covered wagon.
    let result = json(&["mix", &scratch.write("l.txt", list.replace("10 30", "10 30 003 00180"))], &[]);
    assert_eq!(result["warning_codes"], json!(["lists_alone"]));
    assert_eq!(result["reading"][0]["totals"]["by_third_mark"], json!({"5": 2, "7": 1}));
    assert_refused(&["mix", &scratch.write("l.txt", "(:1042 909/000 1000\n:)")], &[], &["02, 902 and 904"]);
}

#[test]
fn a_stated_length_decides_how_many_wagons_make_a_train() {
    let (scratch, style) = (Scratch::new(), Style { code: "904", tail_fields: 3, ..PLAIN });
    let list = message(0, &[(1, 0, 60, 22, 0), (1, 1, 60, 22, 0)].repeat(20), 10, &style);
    scratch.write("plan.csv", PLAN);
    scratch.write("trains.csv", "train,arrival\n2001,06:00");
    let yard = scratch
        .write("yard.yaml", "format: 1\ntraffic: {timetable: trains.csv, consists: l.txt, formation_plan: plan.csv}");
    let wagons_a_train = |length: &str| {
        scratch.write("l.txt", list.replace("0000 0700", &format!("{length} 0700")));
        let set =
            ["rolling=norms", "forming.train_length_m=430", "run={days: 300, replications: 1, saturated_trains: 12}"];
        let result = json(&["run", &yard], &set);
        let a_day = |what: &str| number(&result["destinations"][0][what]["mean"]);
        a_day("wagons_per_day") / a_day("trains_per_day")
    };
    // 430 m hold 20 wagons of 21 m, and 30 gondolas of 13.92 m.
    assert_near(wagons_a_train("0150"), 20.0, 0.3);
    assert_near(wagons_a_train("0000"), 30.0, 0.3);
}

#[test]
fn a_short_prefix_gets_its_zero_only_if_the_plan_or_the_stations_need_it() {
    let scratch = Scratch::new();
    let destinations = |plan: &str, stations: &[usize]| {
        let wagons = Vec::from_iter(stations.iter().map(|station| (1, *station, 0, 22, 0)));
        let plan = scratch.write("plan.csv", format!("from,to,destination\n{plan}"));
        let mix =
            json(&["mix", &scratch.write("l.txt", message(0, &wagons, 10, &PLAIN)), "--formation-plan", &plan], &[]);
        Vec::from_iter(items(&mix["traffic"]["destinations"]).iter().map(|own| own["name"].as_str().unwrap())).join(" ")
    };
    assert_eq!(destinations("20,29,Kyiv\n300,349,Odesa", &[0, 1]), "Kyiv Odesa");
    assert_eq!(destinations("20,29,Kyiv\n\n30,34,Odesa", &[0, 1]), "Kyiv Odesa");
    assert_eq!(destinations("100,999,East\n2000,2999,North", &[2, 0]), "East North");
    assert_eq!(destinations("100,199,East\n2000,2999,North", &[2, 0]), "East North");
}

#[test]
fn fields_that_are_not_filled_in_lose_no_train_and_no_mark() {
    let list = |number: &str| {
        format!(
            "(:02 1000 {number} 2000 00 1000 1 00 00 00 00\n 01 60000007 0221 068 20002 16100 0000 0 0 9 00/00 00000 000 0:)\n"
        )
    };
    let mix = json(&["mix", &Scratch::new().write("l.txt", list("2001А") + &list("2003"))], &[]);
    assert!(mix["trains"] == 2 && mix["traffic"]["no_hump_train_share"] == 1.0, "{mix}");
}

#[test]
fn a_blank_field_moves_no_other_into_its_place() {
    let (scratch, style) = (Scratch::new(), Style { code: "904", tail_fields: 3, ..PLAIN });
    let list = message(0, &[(1, 0, 60, 22, 9)], 10, &style).replace("0000 0700", "0100 0700");
    let with = |filled: &str, blank: &str| scratch.write("l.txt", list.replace(filled, blank));
    let marks =
        |blank: &str| json(&["mix", &with(" 0 0 9 0 ", blank)], &[])["reading"][0]["totals"]["by_third_mark"].take();
    assert_eq!([marks("   0 9 0 "), marks("   0 0 9 ")], [json!({"9": 1}), json!({"0": 1})]);
    assert_refused(&["mix", &with("20002", "     ")], &[], &[":2:", "field 5"]);
    assert_refused(&["mix", &with("0220 0100", "     0100")], &[], &[":2:", "length"]);
}
