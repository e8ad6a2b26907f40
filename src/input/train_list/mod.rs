//! Train lists (ТГНЛ), in messages 02, 902 and 904.

mod wagon;

use std::collections::HashMap;

use self::wagon::{LENGTH_UNIT_M, ListedWagon};
use super::calendar::{MonthDay, Years};
use crate::error::{Fault, MOST_PROBLEMS, Problem, Warning, shorten};
use crate::language::Text;
use crate::yard::clock::{DAY, HOUR, MINUTE, Tick};

const MOST_WARNINGS: usize = 30;

#[derive(Clone, Debug, serde::Serialize)]
pub struct TrainList {
    pub number: String,
    /// When it was formed: the time of day, until [`in_order`] counts it from the start of a year.
    pub formed: Tick,
    /// From the end that is listed first.
    pub wagons: Vec<ListedWagon>,
    #[serde(skip)]
    pub file: String,
    #[serde(skip)]
    date: MonthDay,
    /// The forming station, the consist's number and the destination station. None if the consist has no number.
    #[serde(skip)]
    index: Option<String>,
}

/// A message that has begun.
struct Open {
    list: TrainList,
    is_904: bool,
    line: usize,
    /// The length in conventional wagons and the mass that its first line states.
    stated: [Option<f64>; 2],
}

struct Parser<'a> {
    file: &'a str,
    warnings: &'a mut Vec<Warning>,
    /// The line and the code of each message that is no train list.
    others: Vec<(usize, String)>,
}

/// A field's number; none if the line ends before it.
fn number(
    fields: &[&str],
    index: usize,
    wanted: Text,
    lengths: std::ops::RangeInclusive<usize>,
) -> Result<Option<u32>, Fault> {
    let read = |field: &&str| {
        field
            .parse()
            .ok()
            .filter(|_| lengths.contains(&field.len()) && field.bytes().all(|digit| digit.is_ascii_digit()))
    };
    let wrong = |field: &&str| Fault::WrongField { field: index + 1, typed: shorten(field), wanted: wanted.clone() };
    fields.get(index).map(|field| read(field).ok_or_else(|| wrong(field))).transpose()
}

impl Parser<'_> {
    fn warn(&mut self, line: usize, warning: impl FnOnce(Text) -> Warning) {
        if self.warnings.len() < MOST_WARNINGS {
            self.warnings.push(warning(format!("{}:{line}", self.file).into()));
        }
    }

    /// None for a message of another kind.
    fn first_line(&mut self, fields: &[&str], line: usize) -> Result<Option<Open>, Fault> {
        let code = fields.first().ok_or(Fault::UnknownMessage)?;
        let is_904 = match code.trim_start_matches('0') {
            "2" | "902" => false,
            "904" => true,
            _ => {
                self.others.push((line, shorten(code)));
                return Ok(None);
            }
        };
        let without_letters = Vec::from_iter(fields.iter().map(|field| field.trim_end_matches(char::is_alphabetic)));
        number(&without_letters, 2, text!("phrase-train-number"), 1..=5)?.ok_or(Fault::TrainNumberMissing)?;
        let wrong = |index: usize| Fault::WrongField {
            field: index + 1,
            typed: shorten(fields[index]),
            wanted: text!("phrase-part-of-date"),
        };
        let part = |index, range: std::ops::RangeInclusive<u32>| {
            let value = number(fields, index, text!("phrase-part-of-date"), 1..=2)?.unwrap_or(1);
            if range.contains(&value) { Ok(value) } else { Err(wrong(index)) }
        };
        // Zeros stand for a date that is not filled in.
        let date = (part(8, 0..=12)?.max(1) as i8, part(7, 0..=31)?.max(1) as i8);
        Years::of([date]).date(date).ok_or_else(|| wrong(7))?;
        let formed = Tick::from(part(9, 0..=24)?) * HOUR + Tick::from(part(10, 0..=59)?) * MINUTE;
        let stated =
            [number(fields, 11, text!("phrase-length"), 1..=4)?, number(fields, 12, text!("phrase-mass"), 1..=5)?]
                .map(|value| value.filter(|value| *value > 0).map(f64::from));
        let unpadded = |index: &[&str]| Vec::from_iter(index.iter().map(|part| part.trim_start_matches('0'))).join(" ");
        let index = fields.get(3..6).filter(|index| !index[1].trim_start_matches('0').is_empty()).map(unpadded);
        let list =
            TrainList { number: fields[2].into(), formed, wagons: Vec::new(), file: self.file.into(), date, index };
        Ok(Some(Open { list, is_904, line, stated }))
    }

    fn add_wagon(&mut self, open: &mut Open, fields: &[&str], line: usize) -> Result<(), Fault> {
        open.list.wagons.push(wagon::read(fields, open.list.wagons.len() + 1, line, open.is_904)?);
        for code in wagon::wrong_codes(fields) {
            self.warn(line, |place| Warning::CheckDigit { place, code: code.into() });
        }
        Ok(())
    }

    fn close(&mut self, Open { list, line, stated, .. }: Open) -> TrainList {
        let sums = [
            list.wagons.iter().map(|own| own.length_m.map_or(1.0, |length_m| length_m / LENGTH_UNIT_M)).sum::<f64>(),
            list.wagons.iter().map(|own| own.mass_t).sum(),
        ];
        // Where the wagons give no length or tare, their sums are only about right.
        let slack = if list.wagons.iter().all(|own| own.length_m.is_some()) { [0.02; 2] } else { [0.25, 0.08] };
        for (index, column) in [text!("list-length"), text!("list-mass")].into_iter().enumerate() {
            if let Some(stated) =
                stated[index].filter(|stated| (stated - sums[index]).abs() > 1.0 + slack[index] * stated)
            {
                let (total, sum) = ((stated, 0).into(), (sums[index], 0).into());
                self.warn(line, |place| Warning::TotalDiffers { place, column, total, sum });
            }
        }
        list
    }
}

/// Text outside the messages is passed over, and so are messages of other kinds.
pub fn parse(text: &str, file: &str, warnings: &mut Vec<Warning>) -> Result<Vec<TrainList>, Vec<Problem>> {
    let (mut parser, mut lists, mut problems) = (Parser { file, warnings, others: Vec::new() }, Vec::new(), Vec::new());
    let (mut open, mut is_passed_over) = (None::<Open>, false);
    let unclosed = |open: Open| Problem::new(file, open.line, "", Fault::UnclosedMessage);
    for (line, typed) in
        (1..).zip(text.lines()).flat_map(|(line, typed)| typed.split_inclusive(":)").map(move |part| (line, part)))
    {
        let (start, ends) = (typed.split_once("(:").map(|own| own.1), typed.ends_with(":)"));
        let body = start.unwrap_or(typed).trim_end_matches(":)");
        let fields = if start.is_some() { body.split_whitespace().collect() } else { wagon::fields(body) };
        let read = match (start, &mut open) {
            (Some(_), _) => {
                problems.extend(open.take().map(unclosed));
                parser.first_line(&fields, line).map(|first| (is_passed_over, open) = (first.is_none(), first))
            }
            _ if fields.is_empty() => Ok(()),
            (None, Some(open)) => parser.add_wagon(open, &fields, line),
            (None, None)
                if !is_passed_over
                    && (ends || fields.get(1).is_some_and(|own| own.len() == 8 && own.parse::<u32>().is_ok())) =>
            {
                Err(Fault::LineOutsideMessage)
            }
            (None, None) => Ok(()),
        };
        if let Err(fault) = read {
            // The rest of a broken message would only repeat the complaint.
            problems.push(Problem::new(file, line, "", fault));
            (open, is_passed_over) = (None, true);
        }
        is_passed_over &= !ends;
        match open.take_if(|_| ends) {
            Some(own) if own.list.wagons.is_empty() => {
                problems.push(Problem::new(file, own.line, "", Fault::MessageWithoutWagons))
            }
            own => lists.extend(own.map(|own| parser.close(own))),
        }
        if problems.len() > MOST_PROBLEMS {
            break;
        }
    }
    problems.extend(open.map(unclosed));
    if let Some((line, code)) = parser.others.first().cloned() {
        let count = parser.others.len().into();
        parser.warn(line, |place| Warning::OtherMessages { place, code: code.into(), count });
    }
    if problems.is_empty() { Ok(lists) } else { Err(problems) }
}

/// In order of forming. Of lists with one index within a day, the last stands; also returns the numbers of the others.
pub fn in_order(mut lists: Vec<TrainList>) -> (Vec<TrainList>, Vec<String>) {
    let years = Years::of(lists.iter().map(|list| list.date));
    for list in &mut lists {
        list.formed += years.day_number(list.date).unwrap_or(0) as Tick * DAY;
    }
    lists.sort_by_key(|list| list.formed);
    let (mut standing, mut replaced, mut formed_later) = (Vec::new(), Vec::new(), HashMap::new());
    for list in lists.into_iter().rev() {
        let later = list.index.as_ref().and_then(|index| formed_later.get(index));
        if later.is_some_and(|later| later - list.formed < DAY) {
            replaced.push(list.number);
        } else {
            formed_later.extend(list.index.clone().map(|index| (index, list.formed)));
            standing.push(list);
        }
    }
    standing.reverse();
    replaced.reverse();
    (standing, replaced)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    const LIST: &str = "(:904 1000 3001 2000 07 1000 1 05 02 10 30 002 00112 0 0000 0 0\n 01 60000007 0221 068 20002 16100 0000 0 0 9 0 00/00 00000 000 0 0220 0100 0700\n 02 20000006 0221 000 30003:)";

    #[test]
    fn a_list_gives_each_wagons_type_mass_station_and_mark() {
        let mut warnings = Vec::new();
        let lists = parse(LIST, "", &mut warnings).unwrap();
        let read: Vec<_> = lists[0]
            .wagons
            .iter()
            .map(|own| (own.wagon_type, own.mass_t, own.station.as_str(), own.third_mark))
            .collect();
        assert_eq!(read, [(Some("gondola"), 90.0, "20002", 9), (Some("covered"), 24.0, "30003", 0)]);
        assert_eq!(warnings, []);
        for (right, wrong, line) in
            [("60000007", "60000008", ":2:"), ("30003", "30004", ":3:"), ("00112", "00212", ":1:")]
        {
            parse(&LIST.replace(right, wrong), "", &mut warnings).unwrap();
            assert!(warnings.pop().unwrap().to_string().starts_with(line));
        }
    }

    #[test]
    fn a_broken_list_is_refused_by_its_line() {
        for (right, wrong, line) in [
            (" 02 2", " 03 2", 3),
            ("068", "6x8", 2),
            (":)", "", 1),
            (" 05 02 ", " 30 02 ", 1),
            ("60000007", "6000007", 2),
            (" 000 30003", "", 3),
        ] {
            assert_eq!(parse(&LIST.replace(right, wrong), "", &mut Vec::new()).unwrap_err()[0].line, line, "{wrong}");
        }
    }

    proptest! {
        #![proptest_config(crate::seeded(3000))]

        #[test]
        fn no_damage_to_a_list_causes_a_panic(edits in prop::collection::vec((0..LIST.len(), 0..6usize, "[0-9 (:)\nї/-]{0,4}"), 1..5)) {
            let mut letters: Vec<char> = LIST.chars().collect();
            for (at, length, typed) in edits {
                letters.splice(at.min(letters.len())..(at + length).min(letters.len()), typed.chars());
            }
            let outcome = parse(&String::from_iter(letters), "", &mut Vec::new());
            prop_assert!(outcome.map_or_else(|problems| !problems.is_empty(), |lists| in_order(lists).0.iter().all(|list| !list.wagons.is_empty())));
        }
    }
}
