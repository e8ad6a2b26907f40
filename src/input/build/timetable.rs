//! A timetable: a row a cut, a row a wagon, or a row a train.

use std::collections::HashMap;
use std::sync::Arc;

use jiff::civil::Date;

use super::period::period;
use super::scenario_rules::MAX_DAYS;
use crate::input::number::read_moment;
use crate::input::problem::shorten;
use crate::input::table::Column;
use crate::input::table::cells::{Row, Table};
use crate::input::{Checked, Files, InputError, Location, Problem, Provenance, digest};
use crate::language::Text;
use crate::yard::clock::{DAY, Tick};
use crate::yard::{Timetable, TimetableCut, TimetableTrain};

const MAX_TRAIN_WAGONS: u32 = 300;
const MAX_NAMES: usize = 10_000;

const COLUMNS: [Column; 8] = [
    Column {
        name: "train",
        required: true,
        headers: &[
            "trainno",
            "trainnumber",
            "trainid",
            "поїзд",
            "поїзда",
            "потяг",
            "потяга",
            "поезд",
            "поезда",
            "номер+поїзд",
            "номер+потяг",
            "номер+поезд",
        ],
    },
    Column {
        name: "arrival",
        required: true,
        headers: &["time", "час", "время", "arriv+time", "прибуття", "прибытие", "час+прибут", "время+прибыт"],
    },
    Column {
        name: "date", required: false, headers: &["arrivaldate", "дата", "датаприбуття", "датаприбытия"]
    },
    Column {
        name: "destination",
        required: false,
        headers: &["dest", "напрямок", "напрям", "направление", "признач+", "назнач+", "destination+"],
    },
    Column {
        name: "no_hump",
        required: false,
        headers: &[
            "nohump+",
            "зсг+",
            "без+розпуск",
            "без+роспуск",
            "заборон+",
            "запре+",
            "не+розпуск",
            "не+распуск",
            "не+спуск",
        ],
    },
    Column {
        name: "mass_per_wagon_t",
        required: false,
        headers: &[
            "mass",
            "masst",
            "маса",
            "масат",
            "масса",
            "массат",
            "вага",
            "вес",
            "mass+wagon",
            "weight+wagon",
            "мас+вагон",
            "вага+вагон",
            "вес+вагон",
        ],
    },
    Column {
        name: "wagon_type", required: false, headers: &["тип+вагон", "рід+вагон", "род+вагон"]
    },
    Column {
        name: "wagons",
        required: false,
        headers: &[
            "cars",
            "вагони",
            "вагонів",
            "вагоны",
            "вагонов",
            "кількість",
            "количество",
            "wagon+count",
            "numberof+wagon",
            "кільк+вагон",
            "ксть+вагон",
            "кол+вагон",
            "числ+вагон",
            "вагонів+відчеп",
            "вагонов+отцеп",
        ],
    },
];

/// The catalogue's wagon types as station files call them.
const TYPE_NAMES: [(&str, &[&str]); 5] = [
    ("gondola", &["пв", "піввагон", "напіввагон", "полувагон"]),
    ("covered", &["кр", "критий", "крытый"]),
    ("flat", &["пл", "платформа"]),
    ("tank", &["цс", "цистерна"]),
    ("hopper", &["хп", "хопер", "хоппер"]),
];

/// A name as it is compared: case, spacing and the kind of apostrophe do not matter.
pub fn name_key(name: &str) -> String {
    name.to_lowercase().replace(['’', 'ʼ', '`', '‘'], "'").split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Two names that are one slip of the hand apart. Numbered names, such as those of tracks, are meant to be.
fn near_twins(names: &[String]) -> Option<(&str, &str)> {
    let is_word = |name: &&String| {
        (5..60).contains(&name.chars().count()) && !name.contains(|letter: char| letter.is_ascii_digit())
    };
    let words: Vec<&str> = names.iter().filter(is_word).map(String::as_str).take(200).collect();
    let mut pairs =
        words.iter().enumerate().flat_map(|(index, first)| words[..index].iter().map(move |second| (*first, *second)));
    pairs.find(|(first, second)| strsim::osa_distance(first, second) == 1)
}

/// Names in order of first appearance.
#[derive(Default)]
struct Names {
    list: Vec<String>,
    indices: HashMap<String, u32>,
}

impl Names {
    fn index(&mut self, name: &str) -> u32 {
        *self.indices.entry(name_key(name)).or_insert_with(|| {
            self.list.push(name.to_owned());
            self.list.len() as u32 - 1
        })
    }
}

type Moment = (Option<Date>, Tick);

#[derive(Default)]
struct Reader {
    trains: Vec<(Moment, TimetableTrain)>,
    known: HashMap<(String, Moment), usize>,
    last: Option<usize>,
    destinations: Names,
    types: Names,
}

impl Reader {
    /// The row's train. Empty cells repeat the row above, as merged cells do.
    fn train_of(&mut self, row: &mut Row, has_cuts: bool) -> Option<usize> {
        let above =
            self.last.filter(|&last| has_cuts && row.text("train").is_none_or(|name| name == self.trains[last].1.name));
        if let (Some(above), None) = (above, row.text("arrival")) {
            return Some(above);
        }
        let typed = row.filled("arrival")?;
        let date = row.text("date").map(|date| date.split_whitespace().next().unwrap_or_default());
        let mut moment = match read_moment(&date.map_or(typed.to_owned(), |date| format!("{date} {typed}")))
            .or_else(|cause| read_moment(typed).ok().filter(|moment| moment.0.is_some()).ok_or(cause))
        {
            Ok(moment) => moment,
            Err(cause) => return row.fail("arrival", format!("`{}` is not a time; {cause}", shorten(typed))),
        };
        if row.table.has("date") && moment.0.is_none() {
            moment.0 = self.last.and_then(|last| self.trains[last].0.0);
        }
        if self.trains.first().is_some_and(|(first, _)| first.0.is_some() != moment.0.is_some()) {
            return row.fail("arrival", "some rows have a date and some do not; give it in all or in none");
        }
        let name = match above.filter(|&above| self.trains[above].0 == moment) {
            Some(above) => return Some(above),
            None => row.filled("train")?,
        };
        let index = *self.known.entry((name.to_owned(), moment)).or_insert(self.trains.len());
        if index == self.trains.len() {
            self.trains.push((
                moment,
                TimetableTrain { name: name.to_owned(), at: 0, wagons: None, no_hump: None, cuts: Vec::new() },
            ));
        } else if !has_cuts {
            return row.fail(
                "train",
                "this train and time are repeated; with a row a cut, the table needs a `destination` column",
            );
        }
        Some(index)
    }

    fn read(&mut self, row: &mut Row, table: &Table) -> Option<()> {
        let has_cuts = table.has("destination");
        let train = self.train_of(row, has_cuts);
        let count_range = 1.0..=f64::from(MAX_TRAIN_WAGONS);
        let count = if has_cuts && table.has("wagons") {
            row.required_number("wagons", count_range)
        } else {
            row.number("wagons", count_range)
        };
        if count.is_some_and(|count| count.fract() != 0.0) {
            return row.fail("wagons", "this must be a whole number");
        }
        let (wagon_mass_t, no_hump) = (row.number("mass_per_wagon_t", 5.0..=400.0), row.yes_no("no_hump"));
        let destination = if has_cuts { row.filled("destination") } else { None };
        self.last = train;
        let train = &mut self.trains[train?].1;
        if table.has("no_hump") {
            train.no_hump = Some(train.no_hump == Some(true) || no_hump == Some(true));
        }
        if !has_cuts {
            train.wagons = count.map(|count| count as u32);
            return Some(());
        }
        let catalogue_name = |typed| {
            TYPE_NAMES
                .iter()
                .find(|(_, names)| names.contains(&name_key(typed).as_str()))
                .map_or(typed, |(name, _)| *name)
        };
        let wagon_type = row.text("wagon_type").map(|typed| self.types.index(catalogue_name(typed)));
        let cut = TimetableCut {
            destination: self.destinations.index(destination?),
            wagons: count.unwrap_or(1.0) as u32,
            wagon_mass_t,
            wagon_type,
            no_hump: no_hump == Some(true),
        };
        let wagons = *train.wagons.insert(train.wagons.unwrap_or(0) + cut.wagons);
        if wagons > MAX_TRAIN_WAGONS || self.destinations.list.len().max(self.types.list.len()) > MAX_NAMES {
            return row.fail(
                "wagons",
                format!("a train has at most {MAX_TRAIN_WAGONS} wagons, and a table at most {MAX_NAMES} destinations"),
            );
        }
        // With a row a wagon, neighbours for one destination roll as one cut.
        let joins = |last: &&mut TimetableCut| {
            !table.has("wagons") && (last.destination, last.no_hump) == (cut.destination, cut.no_hump)
        };
        match train.cuts.last_mut().filter(joins) {
            Some(last) => {
                last.wagons += 1;
                let mean_t = last
                    .wagon_mass_t
                    .zip(cut.wagon_mass_t)
                    .map(|(mean_t, own_t)| mean_t + (own_t - mean_t) / f64::from(last.wagons));
                last.wagon_mass_t = mean_t.or(last.wagon_mass_t).or(cut.wagon_mass_t);
            }
            None => train.cuts.push(cut),
        }
        Some(())
    }

    fn finish(mut self, file: &str, warnings: &mut Vec<Text>) -> Timetable {
        let first_day = self.trains.iter().filter_map(|(moment, _)| moment.0).min();
        for ((date, time), train) in &mut self.trains {
            let day = date.zip(first_day).map(|(date, first)| date.duration_since(first).as_hours() as Tick / 24);
            train.at = day.map_or(*time % DAY, |day| day * DAY + *time);
        }
        let mut trains: Vec<_> = self.trains.into_iter().map(|(_, train)| train).collect();
        let period = period(trains.iter().map(|train| train.at).collect(), file, warnings);
        trains.iter_mut().for_each(|train| train.at %= period);
        trains.sort_by(|a, b| (a.at, &a.name).cmp(&(b.at, &b.name)));
        // Numbered by first arrival, destinations do not depend on the order of the trains in the file.
        let mut destinations = Names::default();
        let mut renumbered = vec![None; self.destinations.list.len()];
        for cut in trains.iter_mut().flat_map(|train| &mut train.cuts) {
            let old = cut.destination as usize;
            cut.destination = *renumbered[old].get_or_insert_with(|| destinations.index(&self.destinations.list[old]));
        }
        Timetable { trains, period, destinations: destinations.list, wagon_types: self.types.list }
    }
}

impl Files {
    pub fn timetable(&self, location: &Location) -> Result<Arc<Checked<Arc<Timetable>>>, InputError> {
        self.once(location, || {
            let (table, mut reader) = (self.table(location, &COLUMNS)?, Reader::default());
            if let Some(column) = ["mass_per_wagon_t", "wagon_type"]
                .into_iter()
                .find(|column| table.has(column) && !table.has("destination"))
            {
                return Err(Problem::new(
                    &table.label,
                    0,
                    column,
                    "this column describes cuts, so the table needs a `destination` column too",
                )
                .into());
            }
            Self::rows(&table, |row| reader.read(row, &table))?;
            let has_masses = table.has("mass_per_wagon_t");
            let mut warnings = table.warnings;
            let timetable = reader.finish(&table.label, &mut warnings);
            if timetable.period > MAX_DAYS as Tick * DAY {
                return Err(Problem::new(
                    &table.label,
                    0,
                    "arrival",
                    "the dates span more than the limit of 100 years",
                )
                .into());
            }
            let massless =
                timetable.trains.iter().flat_map(|train| &train.cuts).filter(|cut| cut.wagon_mass_t.is_none()).count();
            if massless > 0 && has_masses {
                warnings.push(text!("warn-masses-drawn", file = location.label(), count = massless));
            }
            let similar = near_twins(&timetable.destinations);
            warnings.extend(similar.map(|(first, second)| {
                text!("warn-similar-names", file = location.label(), first = first, second = second)
            }));
            let hash = digest(&timetable);
            self.note_meaning(location, &hash);
            Ok(Checked {
                value: Arc::new(timetable),
                provenance: Provenance { name: location.label(), hash, warnings, keys: None },
            })
        })
    }
}
