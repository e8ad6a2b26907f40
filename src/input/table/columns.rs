//! From a header's matches to one place for each column, with its unit; or to the question that must be asked.

use super::grid::{Grid, letters};
use super::header::Header;
use super::matching::{Heading, Strength, has_known_word};
use super::spread::Spread;
use super::units::{Conversion, convert};
use super::vocabulary::{Column, words};
use crate::error::{Fault, shorten, suggest};
use crate::input::yaml::flow;
use crate::language::Text;
use crate::settings::table_source::TableKeys;

/// A column that the table has.
#[derive(Clone, Debug)]
pub struct Placed {
    pub column: &'static Column,
    pub place: usize,
    pub heading: String,
    pub strength: Strength,
    pub unit: Conversion,
    /// For a time whose minutes have a column of their own.
    pub minutes_place: Option<usize>,
}

/// A column's name, and what is wrong with it.
pub type Doubt = (String, Fault);

/// What to paste where the table is named, with these columns on top of those that it maps already.
pub fn mapping(keys: &TableKeys, sheet: Option<&str>, columns: &[(&str, serde_json::Value)]) -> Text {
    let mut form =
        serde_json::to_value(TableKeys { sheet: sheet.map(str::to_owned), ..keys.clone() }).unwrap_or_default();
    columns.iter().for_each(|(name, source)| form["columns"][*name] = source.clone());
    let flag = |(name, source): &(&str, serde_json::Value)| {
        format!(" --column '{name}={}'", source.as_str().map_or_else(|| flow(source), str::to_owned))
    };
    let sheet_flag = sheet.map_or(String::new(), |sheet| format!(" --sheet '{sheet}'"));
    text!(
        "phrase-mapping",
        keys = flow(&form).replace(", columns: {}", ""),
        flags = sheet_flag + &columns.iter().map(flag).collect::<String>()
    )
}

/// How a mapping can name a heading: by its text, unless another has the same.
pub fn reference(header: &Header, heading: &Heading) -> String {
    let twins = header.headings.iter().filter(|other| other.text() == heading.text()).count();
    if twins > 1 { letters(heading.place) } else { heading.text() }
}

/// Why no header was found, given the rows that came nearest.
pub fn no_header(header: &Header, columns: &[Column], keys: &TableKeys, sheet: Option<&str>) -> Doubt {
    let texts: Vec<String> = header.headings.iter().map(|heading| shorten(&heading.text())).collect();
    if let Some((column, typed)) = header.unmapped.first() {
        return (
            column.clone(),
            Fault::HeaderNotFound { typed: shorten(typed), advice: suggest(typed, texts.iter().map(String::as_str)) },
        );
    }
    let second = columns.iter().map(|column| column.name.as_str()).filter(|_| header.lacking.is_empty()).nth(1);
    let lacking: Vec<&str> = if header.headings.is_empty() {
        columns.iter().filter(|own| own.required).map(|own| own.name.as_str()).collect()
    } else {
        header.lacking.iter().copied().chain(second).collect()
    };
    let blanks: Vec<_> = lacking.iter().map(|name| (*name, "HEADER".into())).collect();
    let (names, seen) = (lacking.join("`, `"), texts[..texts.len().min(30)].join("`, `"));
    (String::new(), Fault::NoHeaderRow { names, seen, mapping: mapping(keys, sheet, &blanks) })
}

/// Places each column. A heading that is not placed is not used.
pub fn place(
    grid: &Grid,
    header: &Header,
    spread: &[Spread],
    columns: &'static [Column],
    keys: &TableKeys,
) -> Result<Vec<Placed>, Vec<Doubt>> {
    let (mut placed, mut doubts) = (Vec::<Placed>::new(), Vec::new());
    let write = |name: &str, source: serde_json::Value| mapping(keys, grid.sheet.as_deref(), &[(name, source)]);
    let with_unit = |heading: &Heading| serde_json::json!({"header": reference(header, heading), "unit": "UNIT"});
    let scaled_title = (0..header.rows.start).flat_map(|row| grid.cells(row)).find(|cell| {
        words(cell.text).iter().any(|word| word.typed.len() > 1 && word.units().any(|unit| unit.measure == "scale"))
    });
    for column in columns {
        let mut rivals: Vec<_> = header
            .headings
            .iter()
            .filter_map(|own| Some((own, own.matched.as_ref().filter(|found| found.column.name == column.name)?)))
            .collect();
        let strongest = rivals
            .iter()
            .map(|own| own.1.strength)
            .fold(Strength::Word, |most, own| if own > most { own } else { most });
        rivals.retain(|own| own.1.strength == strongest);
        let units: Vec<_> = rivals.iter().map(|own| convert(&own.1.units, column)).collect();
        let name = column.name.as_str();
        let new = |index: usize, unit: &Conversion| Placed {
            column,
            place: rivals[index].0.place,
            heading: rivals[index].0.text(),
            strength: strongest,
            unit: unit.clone(),
            minutes_place: None,
        };
        match &units[..] {
            [] => {}
            [Ok(unit)] => {
                match scaled_title.filter(|_| column.measure.as_deref() == Some("money") && unit.typed.is_empty()) {
                    Some(title) => doubts.push((
                        name.into(),
                        Fault::UnitOnlyInTitle {
                            title: shorten(title.text),
                            header: shorten(&rivals[0].0.text()),
                            mapping: write(name, with_unit(rivals[0].0)),
                        },
                    )),
                    None => placed.push(new(0, unit)),
                }
            }
            [Ok(hours), Ok(minutes)]
                if column.measure.as_deref() == Some("clock")
                    && hours.measure == Some("time")
                    && hours.factor == 1.0
                    && minutes.factor < 1.0 =>
            {
                placed.push(Placed { minutes_place: Some(rivals[1].0.place), ..new(0, hours) });
            }
            _ if column.minor && strongest < Strength::Mapping => {}
            [Err(word)] => {
                let heading = rivals[0].0;
                doubts.push((
                    name.into(),
                    Fault::UnknownUnit {
                        unit: word.to_string(),
                        header: shorten(&heading.text()),
                        mapping: write(name, with_unit(heading)),
                    },
                ));
            }
            _ => {
                let [first, second] = [0, 1].map(|index| shorten(&rivals[index].0.text()));
                doubts.push((
                    name.into(),
                    Fault::RivalColumns { first, second, mapping: write(name, reference(header, rivals[0].0).into()) },
                ));
            }
        }
    }
    // A saving that is left out would make a variant look worse, with nothing to show for it.
    let is_free = |heading: &&Heading| {
        heading.matched.is_none()
            && !grid.is_hidden_place(heading.place)
            && spread.iter().all(|own| own.place != heading.place)
    };
    for (heading, words) in header.headings.iter().filter(is_free).map(|heading| (heading, heading.words())) {
        let absent = |column: &&Column| {
            !keys.columns.contains_key(&column.name) && placed.iter().all(|own| own.column.name != column.name)
        };
        let changed = columns.iter().filter(absent).find(|column| {
            column.measure.is_some()
                && has_known_word(&words, column)
                && words.iter().any(|word| word.is_any("reduction change"))
        });
        doubts.extend(changed.map(|column| {
            (
                column.name.clone(),
                Fault::ColumnIsAChange { header: shorten(&heading.text()), mapping: write(&column.name, "".into()) },
            )
        }));
    }
    if doubts.is_empty() { Ok(placed) } else { Err(doubts) }
}
