//! A wagon's line in a train list. Its fields are parted by spaces, so a blank one moves all that follow.
//!
//! ```text
//! 0  1        2    3   4       5     6         7-9   10    11         12     13   14   15   16     17
//! 01 60000007 0221 068 20002   16100 0000      0 0 9 0     00/00      00000  000  0    0220 0100   0700
//!    number        t   station cargo consignee marks seals containers border tare note tare length limit
//! ```

use std::ops::RangeInclusive;

use super::number;
use crate::error::Fault;

const MAX_WAGONS: usize = 300;
/// Assumed: the tare of a wagon of no known type.
const USUAL_TARE_T: f64 = 23.0;
/// By the first digit of a wagon's number: its type in the catalogue, and its assumed tare.
const TYPES: [(u8, &str, f64); 4] =
    [(b'2', "covered", 24.0), (b'4', "flat", 21.0), (b'6', "gondola", 22.5), (b'7', "tank", 24.0)];
/// Lists count lengths in conventional wagons.
pub const LENGTH_UNIT_M: f64 = 14.0;
/// The place of `nn/nn` in a line with no blank field.
const CONTAINERS: usize = 11;
const FIRST_MARK: usize = 7;
/// Of the fields from the number to the seals.
const WIDTHS: [usize; CONTAINERS - 1] = [8, 4, 3, 5, 5, 4, 1, 1, 1, 1];
/// What real wagons have in the last fields of a 904: tare in 0.1 t, length in 0.01 units, and load limit in 0.1 t.
const LIKELY_TAIL: [RangeInclusive<u32>; 3] = [120..=3000, 45..=400, 150..=9999];

#[derive(Clone, Debug, serde::Serialize)]
pub struct ListedWagon {
    pub station: String,
    pub wagon_type: Option<&'static str>,
    pub mass_t: f64,
    pub third_mark: u32,
    #[serde(skip)]
    pub line: usize,
    /// Stored studies know their lists by a digest that lacks it.
    #[serde(skip)]
    pub length_m: Option<f64>,
    #[serde(skip)]
    pub number: String,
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

/// Those of a line's codes whose check digit is wrong. The line has been read.
pub fn wrong_codes<'a>(fields: &[&'a str]) -> impl Iterator<Item = &'a str> {
    let (wagon, station) = (fields[1], fields[4]);
    let wrong_wagon = (!wagon_number_holds(wagon)).then_some(wagon);
    wrong_wagon.into_iter().chain((station.len() == 5 && !station_code_holds(station)).then_some(station))
}

/// A line's fields. Where those before the containers keep their columns, a blank one is a dash, which is no figure, or
/// among the marks a zero.
pub fn fields(line: &str) -> Vec<&str> {
    let spaced: Vec<&str> = line.split_whitespace().collect();
    let by_column = || {
        let containers = spaced.iter().take(CONTAINERS).position(|field| field.contains('/'))?;
        let (mut fields, mut rest) = (vec![spaced[0]], &line[line.find(spaced.get(1)?)?..]);
        for width in WIDTHS {
            let (field, after) = rest.split_at_checked(width)?;
            let blank = if width == 1 { "0" } else { "-" };
            fields.push(if field.trim().is_empty() { blank } else { field.trim() });
            rest = after.strip_prefix(' ')?;
        }
        rest.starts_with(spaced[containers]).then(|| [&fields, &spaced[containers..]].concat())
    };
    by_column().unwrap_or(spaced)
}

/// Where the last three fields of a 904 begin. The note before them may be blank or several words, and they may be
/// cut short.
fn tail_start(fields: &[&str], note: usize) -> usize {
    let is_likely = |start: usize| {
        let fits = |(field, likely): (&&str, &RangeInclusive<u32>)| {
            (3..=4).contains(&field.len()) && field.parse().is_ok_and(|value| value == 0 || likely.contains(&value))
        };
        fields[start..].iter().zip(&LIKELY_TAIL).all(fits)
    };
    let earliest = fields.len().saturating_sub(LIKELY_TAIL.len()).max(note).min(fields.len());
    let is_figure =
        |at: &usize| fields[*at].len() == 4 && fields[*at].starts_with(|digit: char| digit.is_ascii_digit());
    let follows_note = |start: &usize| !(note + 1..*start).any(|at| is_figure(&at));
    let likely = (earliest..fields.len()).filter(follows_note).find(|start| is_likely(*start));
    match (earliest.max(note + 1)..fields.len()).find(is_figure) {
        Some(start) if start == earliest => start,
        // Figures that are unlikely are still read, and so checked.
        after_note => likely.or(after_note).unwrap_or(fields.len()),
    }
}

pub fn read(fields: &[&str], position: usize, line: usize, is_904: bool) -> Result<ListedWagon, Fault> {
    if number(fields, 0, text!("phrase-position"), 1..=3)? != Some(position as u32) {
        return Err(Fault::WrongPosition { position });
    }
    if position > MAX_WAGONS {
        return Err(Fault::TooManyWagons { most: MAX_WAGONS });
    }
    number(fields, 1, text!("phrase-wagon-number"), 8..=8)?;
    let cargo_t = number(fields, 3, text!("phrase-cargo"), 1..=3)?
        .filter(|cargo_t| *cargo_t <= 350)
        .ok_or(Fault::WagonLineShort)?;
    number(fields, 4, text!("phrase-station-code"), 5..=6)?.ok_or(Fault::WagonLineShort)?;

    // The containers are the one field that is known by its form, and shows whether one before it is blank.
    let containers = (7..fields.len().min(CONTAINERS + 1)).find(|&at| fields[at].contains('/')).unwrap_or(CONTAINERS);
    let first_mark = (5..containers).find(|&at| containers < CONTAINERS && fields[at].len() == 1).unwrap_or(FIRST_MARK);
    let third_mark =
        number(&fields[..containers.min(fields.len())], first_mark + 2, text!("phrase-mark"), 1..=1)?.unwrap_or(0);
    let is_border_blank = fields.get(containers + 1).is_some_and(|field| field.len() == 3);
    let tare = containers + if is_border_blank { 1 } else { 2 };
    let given =
        |index, name| number(fields, index, name, 1..=4).map(|value| value.filter(|value| *value > 0).map(f64::from));
    // In its place a line with a blank tare has its note, or the tare in 0.1 t.
    let has_tare = fields.get(tare).is_some_and(|field| field.len() <= 3 && field.parse::<u16>().is_ok());
    let mut tare_t = if has_tare { given(tare, text!("phrase-tare"))? } else { None };
    let mut length_m = None;
    if is_904 {
        let tail = tail_start(fields, tare + usize::from(has_tare));
        tare_t = given(tail, text!("phrase-tare"))?.map(|tare| tare / 10.0).or(tare_t);
        length_m = given(tail + 1, text!("phrase-length"))?.map(|length| length * LENGTH_UNIT_M / 100.0);
        if length_m.is_some_and(|length_m| !(3.0..=60.0).contains(&length_m)) {
            let wanted = text!("phrase-length");
            return Err(Fault::WrongField { field: tail + 2, typed: fields[tail + 1].into(), wanted });
        }
    }
    let known = TYPES.iter().find(|own| own.0 == fields[1].as_bytes()[0]);
    let mass_t = f64::from(cargo_t) + tare_t.unwrap_or(known.map_or(USUAL_TARE_T, |own| own.2));
    if !(5.0..=400.0).contains(&mass_t) {
        return Err(Fault::WagonMassOutOfRange { mass_t });
    }
    let wagon_type = known.map(|own| own.1);
    Ok(ListedWagon {
        station: fields[4].into(),
        wagon_type,
        mass_t,
        third_mark,
        line,
        length_m,
        number: fields[1].into(),
    })
}
