//! Train lists (ТГНЛ), in messages 02 and 904.

use crate::error::{Fault, MOST_PROBLEMS, Problem, Warning, shorten};
use crate::language::Text;
use crate::yard::clock::{DAY, HOUR, MINUTE, Tick};

const MAX_WAGONS: usize = 300;
/// Assumed, for the sums: what a wagon with no tare or length given weighs and takes.
const USUAL_TARE_T: f64 = 23.0;
/// By the first digit of a wagon's number: its type in the catalogue, and its assumed tare.
const TYPES: [(u8, &str, f64); 4] =
    [(b'2', "covered", 24.0), (b'4', "flat", 21.0), (b'6', "gondola", 22.5), (b'7', "tank", 24.0)];

#[derive(Clone, Debug, serde::Serialize)]
pub struct ListedWagon {
    pub station: String,
    pub wagon_type: Option<&'static str>,
    pub mass_t: f64,
    pub third_mark: u32,
    #[serde(skip)]
    pub line: usize,
    #[serde(skip)]
    length_units: Option<f64>,
}

#[derive(Clone, Debug, serde::Serialize)]
pub struct TrainList {
    pub number: String,
    /// When it was formed, from the start of a year that is not given.
    pub formed: Tick,
    /// From the end that is listed first.
    pub wagons: Vec<ListedWagon>,
    #[serde(skip)]
    pub file: String,
}

fn digits(code: &str) -> impl Iterator<Item = u32> + Clone {
    code.bytes().map(|digit| u32::from(digit - b'0'))
}

fn wagon_number_holds(number: &str) -> bool {
    digits(number).zip([2, 1].repeat(4)).map(|(digit, weight)| digit * weight % 10 + digit * weight / 10).sum::<u32>()
        % 10
        == 0
}

fn station_code_holds(code: &str) -> bool {
    let check = |first: u32| digits(&code[..4]).zip(first..).map(|(digit, weight)| digit * weight).sum::<u32>() % 11;
    digits(code).nth(4) == [1, 3].map(check).into_iter().find(|check| *check < 10).or(Some(0))
}

struct Parser<'a> {
    file: &'a str,
    line: usize,
    warnings: &'a mut Vec<Warning>,
}

/// A message's first line: the list so far, whether it is a 904, its line, and the length and mass that it states.
type Open = (TrainList, bool, usize, [Option<f64>; 2]);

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
    fn warn(&mut self, warning: impl FnOnce(String) -> Warning) {
        if self.warnings.len() < 30 {
            self.warnings.push(warning(format!("{}:{}", self.file, self.line)));
        }
    }

    fn first_line(&self, fields: &[&str]) -> Result<Open, Fault> {
        let is_904 = match fields.first().map(|code| code.trim_start_matches('0')) {
            Some("2") => false,
            Some("904") => true,
            _ => return Err(Fault::UnknownMessage),
        };
        number(fields, 2, text!("phrase-train-number"), 1..=5)?.ok_or(Fault::TrainNumberMissing)?;
        let [day, month, hour, minute] = [7, 8, 9, 10].map(|index| {
            number(fields, index, text!("phrase-part-of-date"), 1..=2).map(|value| Tick::from(value.unwrap_or(1)))
        });
        let days_before = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334][month?.clamp(1, 12) as usize - 1];
        let formed = (days_before + day?) * DAY + hour? * HOUR + minute? * MINUTE;
        let stated =
            [number(fields, 11, text!("phrase-length"), 1..=4)?, number(fields, 12, text!("phrase-mass"), 1..=5)?]
                .map(|value| value.filter(|value| *value > 0).map(f64::from));
        Ok((
            TrainList { number: fields[2].into(), formed, wagons: Vec::new(), file: self.file.into() },
            is_904,
            self.line,
            stated,
        ))
    }

    fn wagon(&mut self, fields: &[&str], position: usize, is_904: bool) -> Result<ListedWagon, Fault> {
        if number(fields, 0, text!("phrase-position"), 1..=3)? != Some(position as u32) || position > MAX_WAGONS {
            return Err(Fault::WrongPosition { position, most: MAX_WAGONS });
        }
        number(fields, 1, text!("phrase-wagon-number"), 8..=8)?;
        let cargo_t = number(fields, 3, text!("phrase-cargo"), 1..=3)?
            .filter(|cargo_t| *cargo_t <= 350)
            .ok_or(Fault::WagonLineShort)?;
        number(fields, 4, text!("phrase-station-code"), 5..=6)?.ok_or(Fault::WagonLineShort)?;
        if !wagon_number_holds(fields[1]) {
            self.warn(|place| Warning::CheckDigit { place: place.into(), code: fields[1].into() });
        }
        if fields[4].len() == 5 && !station_code_holds(fields[4]) {
            self.warn(|place| Warning::CheckDigit { place: place.into(), code: fields[4].into() });
        }
        // The note before them may be missing, so the last three fields are counted from the end.
        let tail = if is_904 && fields.len() >= 18 {
            fields.len() - 3
        } else if is_904 {
            15
        } else {
            usize::MAX - 1
        };
        let given = |index, name| {
            number(fields, index, name, 1..=4).map(|value| value.filter(|value| *value > 0).map(f64::from))
        };
        let (tare_t, length_units) = (
            given(tail, text!("phrase-tare"))?.map(|tare| tare / 10.0),
            given(tail + 1, text!("phrase-length"))?.map(|length| length / 100.0),
        );
        let known = TYPES.iter().find(|own| own.0 == fields[1].as_bytes()[0]);
        let mass_t = f64::from(cargo_t) + tare_t.unwrap_or(known.map_or(USUAL_TARE_T, |own| own.2));
        if !(5.0..=400.0).contains(&mass_t) {
            return Err(Fault::WagonMassOutOfRange { mass_t });
        }
        let third_mark = number(fields, 9, text!("phrase-mark"), 1..=1)?.unwrap_or(0);
        Ok(ListedWagon {
            station: fields[4].into(),
            wagon_type: known.map(|own| own.1),
            mass_t,
            third_mark,
            line: self.line,
            length_units,
        })
    }

    fn close(&mut self, (list, is_904, line, stated): Open) -> TrainList {
        let sums = [
            list.wagons.iter().map(|own| own.length_units.unwrap_or(1.0)).sum::<f64>(),
            list.wagons.iter().map(|own| own.mass_t).sum(),
        ];
        // Where the wagons give no length or tare, their sums are only about right.
        let slack = if is_904 { [0.02; 2] } else { [0.25, 0.08] };
        for (index, what) in [text!("list-length"), text!("list-mass")].into_iter().enumerate() {
            if let Some(stated) =
                stated[index].filter(|stated| (stated - sums[index]).abs() > 1.0 + slack[index] * stated)
            {
                let place = format!("{}:{line}", self.file);
                self.warn(|_| Warning::TotalDiffers {
                    place: place.into(),
                    column: what,
                    total: (stated, 0).into(),
                    sum: (sums[index], 0).into(),
                });
            }
        }
        list
    }
}

/// Text outside the messages is passed over.
pub fn parse(text: &str, file: &str, warnings: &mut Vec<Warning>) -> Result<Vec<TrainList>, Vec<Problem>> {
    let (mut parser, mut lists, mut problems) = (Parser { file, line: 0, warnings }, Vec::new(), Vec::new());
    let (mut open, mut is_broken) = (None::<Open>, false);
    let unclosed = |open: Open| Problem::new(file, open.2, "", Fault::UnclosedMessage);
    for (line, typed) in
        (1..).zip(text.lines()).flat_map(|(line, typed)| typed.split_inclusive(":)").map(move |part| (line, part)))
    {
        parser.line = line;
        let (start, ends) = (typed.split_once("(:").map(|own| own.1), typed.ends_with(":)"));
        let fields: Vec<&str> = start.unwrap_or(typed).trim_end_matches(":)").split_whitespace().collect();
        let read = match (start, &mut open) {
            (Some(_), _) => {
                problems.extend(open.take().map(unclosed));
                parser.first_line(&fields).map(|first| open = Some(first))
            }
            _ if fields.is_empty() => Ok(()),
            (None, Some((list, is_904, ..))) => {
                parser.wagon(&fields, list.wagons.len() + 1, *is_904).map(|wagon| list.wagons.push(wagon))
            }
            (None, None)
                if !is_broken
                    && (ends || fields.get(1).is_some_and(|own| own.len() == 8 && own.parse::<u32>().is_ok())) =>
            {
                Err(Fault::LineOutsideMessage)
            }
            (None, None) => Ok(()),
        };
        if let Err(fault) = read {
            // The rest of a broken message would only repeat the complaint.
            problems.push(Problem::new(file, line, "", fault));
            (open, is_broken) = (None, true);
        }
        is_broken &= !ends;
        match open.take_if(|_| ends) {
            Some(own) if own.0.wagons.is_empty() => {
                problems.push(Problem::new(file, own.2, "", Fault::MessageWithoutWagons))
            }
            own => lists.extend(own.map(|own| parser.close(own))),
        }
        if problems.len() > MOST_PROBLEMS {
            break;
        }
    }
    problems.extend(open.map(unclosed));
    problems.extend((lists.is_empty() && problems.is_empty()).then(|| Problem::new(file, 0, "", Fault::NoTrainList)));
    if problems.is_empty() { Ok(lists) } else { Err(problems) }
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
            ("(:904", "(:905", 1),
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
            prop_assert!(outcome.map_or_else(|problems| !problems.is_empty(), |lists| lists.iter().all(|list| !list.wagons.is_empty())));
        }
    }
}
