//! One train's wagons in order, from a table or a train list, and their ranks in a wanted order.

use std::collections::{BTreeSet, HashMap};

use serde_json::json;

use super::names::name_key;
use crate::error::{Fault, InputError, Problem, Warning, shorten, suggest};
use crate::input::table::{Row, Source};
use crate::input::{Checked, Files, Provenance, digest};
use crate::language::Text;

const MOST_WAGONS: usize = 300;

#[derive(Clone, Debug, serde::Serialize)]
pub struct WagonToSort {
    pub destination: String,
    pub number: Option<String>,
    #[serde(skip)]
    line: usize,
}

/// Of several trains in a file, the one that is `wanted`. Each comes with its number.
fn only_train<T>(mut trains: Vec<(String, T)>, wanted: Option<&str>, label: &str) -> Result<T, InputError> {
    let numbers = Text::list(trains.iter().take(20).map(|(number, _)| shorten(number).into()));
    trains.retain(|(number, _)| wanted.is_none_or(|wanted| name_key(wanted) == name_key(number)));
    match trains.pop() {
        Some((_, train)) if trains.is_empty() => Ok(train),
        _ => Err(Problem::new(label, 0, "", Fault::NotOneTrain { numbers }).into()),
    }
}

/// The wagons that a row stands for: as it counts them, or else one.
fn wagons_of(row: &mut Row) -> Option<u32> {
    let whole = ["wagons", "total_wagons"].into_iter().find(|column| row.table.has(column));
    // Beside wagons' numbers, those two only tick each wagon's state.
    let by_state = ["loaded_wagons", "empty_wagons"].into_iter().filter(|_| !row.table.has("wagon_number"));
    let columns =
        whole.map_or_else(|| by_state.filter(|column| row.table.has(column)).collect(), |column| vec![column]);
    let Some(first) = columns.first() else { return Some(1) };
    let filled = Vec::from_iter(
        columns.iter().filter(|column| row.text(column).is_some_and(|text| text.contains(char::is_alphanumeric))),
    );
    if filled.is_empty() {
        return row.fail(first, Fault::CellNeedsNumber);
    }
    filled.into_iter().map(|column| row.count(column, MOST_WAGONS as u32)).sum()
}

/// A wagon, and how many like it the row stands for.
fn cut_of(row: &mut Row) -> Option<(WagonToSort, usize)> {
    let count = wagons_of(row)?;
    let (destination, number) = (row.filled("destination")?.to_owned(), row.text("wagon_number").map(str::to_owned));
    // Beside a wagon's number, a greater count is its train's or its group's.
    if count > 1 && number.is_some() {
        return row.fail("wagons", Fault::NumberOfSeveralWagons);
    }
    Some((WagonToSort { destination, number, line: row.table.line(row.index) }, count as usize))
}

impl Files {
    fn consist_table(&self, source: &Source, wanted: Option<&str>) -> Result<Checked<Vec<WagonToSort>>, InputError> {
        let mut table = self.table(source, "consist")?;
        let mut trains: Vec<(String, Vec<(WagonToSort, usize)>)> = Vec::new();
        let mut date_above = None;
        for (number, date, cut) in table.rows(|row| Some((row.text("train"), row.text("date"), cut_of(row)?)))? {
            // One number on two dates is two trains.
            let is_new_date = number.is_some() && date.is_some_and(|date| date_above.replace(date) != Some(date));
            // An empty cell repeats the one above, as a merged one does.
            match trains.last_mut().filter(|(above, _)| !is_new_date && number.is_none_or(|number| number == above)) {
                Some((_, train)) => train.push(cut),
                None => trains.push((number.unwrap_or_default().to_owned(), vec![cut])),
            }
        }
        if wanted.is_some() && !table.has("train") {
            return Err(Problem::new(&table.label, 0, "", Fault::NoTrainColumn).into());
        }
        let cuts = only_train(trains, wanted, &table.label)?;
        let wagons = cuts.into_iter().flat_map(|(wagon, count)| std::iter::repeat_n(wagon, count));
        // One more than the most is enough to refuse it.
        let wagons = Vec::from_iter(wagons.take(MOST_WAGONS + 1));
        let mut numbers = BTreeSet::new();
        let repeated = wagons.iter().find(|wagon| wagon.number.as_ref().is_some_and(|number| !numbers.insert(number)));
        table
            .warnings
            .extend(repeated.map(|wagon| Warning::WagonTwice { place: format!("{}:{}", table.label, wagon.line) }));
        let understood = wagons.iter().map(|wagon| json!({"destination": wagon.destination}));
        Ok(Checked {
            provenance: table.finish(digest(&wagons), json!({"wagons": wagons.len()}), understood),
            value: wagons,
        })
    }

    fn consist_list(
        &self,
        source: &Source,
        plan: &Source,
        wanted: Option<&str>,
    ) -> Result<Checked<Vec<WagonToSort>>, InputError> {
        let (lists, plan) = (self.train_lists(&source.location)?, self.formation_plan(plan)?);
        let trains = lists.value.iter().map(|list| (list.number.clone(), list)).collect();
        let list = only_train(trains, wanted, &source.location.label())?;
        let destination_of = plan.value.for_stations(list.wagons.iter().map(|wagon| wagon.station.as_str()));
        let mut wagons = Vec::new();
        for wagon in &list.wagons {
            let unplanned =
                || Problem::new(&list.file, wagon.line, "", Fault::StationNotInPlan { station: wagon.station.clone() });
            let destination = destination_of(&wagon.station).ok_or_else(unplanned)?.to_owned();
            wagons.push(WagonToSort { destination, number: Some(wagon.number.clone()), line: wagon.line });
        }
        let mut provenance = Provenance { hash: digest(&wagons), ..lists.provenance.clone() };
        provenance.readings.splice(0..0, plan.provenance.readings.clone());
        Ok(Checked { value: wagons, provenance })
    }

    /// A train list needs the formation `plan`. `wanted` is the train's number, where the file has several.
    pub fn consist(
        &self,
        source: &Source,
        plan: Option<&Source>,
        wanted: Option<&str>,
    ) -> Result<Checked<Vec<WagonToSort>>, InputError> {
        let refusal = |fault| Err(Problem::new(&source.location.label(), 0, "", fault).into());
        let consist = match (self.has_train_lists(&source.location), plan) {
            (true, Some(plan)) => self.consist_list(source, plan, wanted)?,
            (true, None) => return refusal(Fault::ListNeedsPlan),
            (false, Some(_)) => return refusal(Fault::PlanWithTable),
            (false, None) => self.consist_table(source, wanted)?,
        };
        match consist.value.len() {
            0 => refusal(Fault::TrainWithoutWagons),
            1..=MOST_WAGONS => Ok(consist),
            _ => refusal(Fault::TooManyWagons { most: MOST_WAGONS }),
        }
    }
}

impl Checked<Vec<WagonToSort>> {
    /// Each wagon's place in `order`, from 0.
    pub fn ranks(&self, order: &[String]) -> Result<Vec<u16>, InputError> {
        let mut known = HashMap::new();
        for (rank, name) in (0..=u16::MAX).zip(order) {
            if known.insert(name_key(name), rank).is_some() {
                return Err(Problem::new("--order", 0, &shorten(name), Fault::RepeatedName).into());
            }
        }
        let (mut ranks, mut problems, mut missing) = (Vec::new(), Vec::new(), BTreeSet::new());
        for wagon in &self.value {
            let key = name_key(&wagon.destination);
            ranks.extend(known.get(&key));
            if !known.contains_key(&key) && missing.insert(key) {
                let advice = suggest(&wagon.destination, order.iter().map(String::as_str));
                let fault = Fault::NotInOrder { name: shorten(&wagon.destination), advice };
                problems.push(Problem::new(&self.provenance.name, wagon.line, "destination", fault));
            }
        }
        InputError::unless_empty(problems).map(|()| ranks)
    }
}
