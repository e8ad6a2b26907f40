//! A timetable: a row a cut, a row a wagon, or a row a train.

mod days;
mod masses;
mod period;
mod repeats;
mod running_days;
mod shape;

use std::collections::HashMap;
use std::sync::Arc;

use serde_json::{Value, json};

pub use self::running_days::read_running_days;
use self::shape::{RowIs, Shape};
use super::names::{Names, near_twins};
use super::scenario_rules::MAX_DAYS;
use crate::error::{Fault, InputError, Problem, Warning, shorten};
use crate::input::table::{Clock, Moment, Row, Source, TIMETABLE, Table, first_day, vocabulary};
use crate::input::{Checked, Files, digest};
use crate::language::Text;
use crate::yard::clock::{DAY, HOUR, MINUTE, Tick};
use crate::yard::{FirstDay, RunningDays, Timetable, TimetableCut, TimetableTrain};

const MAX_TRAIN_WAGONS: u32 = 300;
/// Where no train has more rows, they are hardly its wagons.
const FEW_ROWS: u32 = 5;
const MAX_NAMES: usize = 10_000;

/// Rows that follow each other and are one train's.
#[derive(Clone)]
struct Visit {
    moment: Moment,
    first_row: usize,
    train: TimetableTrain,
    /// What a column of totals says, and whether that is each row's own count.
    total: Option<u32>,
    rows_agree: bool,
    is_transit: bool,
    /// Some row of it is not marked as transit.
    has_humped_row: bool,
    /// Its first row only names it.
    is_headed: bool,
    days: RunningDays,
}

struct Reader {
    shape: Shape,
    clock: Clock,
    visits: Vec<Visit>,
    /// For each row, its visit and its wagons.
    rows: Vec<(usize, u32)>,
    last_day: Option<i32>,
    destinations: Names,
    types: Names,
}

impl Reader {
    /// Begins a visit, unless the row belongs to the one above. Empty cells repeat that, as merged cells do.
    fn visit(&mut self, row: &mut Row) -> Option<()> {
        let (name, day) = (row.text("train"), self.clock.day(row));
        let days = running_days::of_row(row);
        let is_new_day = day.is_some() && std::mem::replace(&mut self.last_day, day) != day;
        let above = self
            .visits
            .last()
            .filter(|last| self.shape.row_is != RowIs::Train && name.is_none_or(|name| name == last.train.name));
        if row.is_blank("arrival") {
            let has_its_days = |above: &Visit| days.as_ref().is_none_or(|days| *days == above.days);
            return if above.is_some_and(has_its_days) && !is_new_day {
                Some(())
            } else {
                row.filled("arrival").map(drop)
            };
        }
        let mut moment = self.clock.moment(row)?;
        moment.day = moment.day.or(self.last_day);
        if self.visits.first().is_some_and(|first| first.moment.day.is_some() != moment.day.is_some()) {
            return row.fail("arrival", Fault::SomeDatesMissing);
        }
        // One number may have other wagons on other days.
        if above.is_none_or(|above| above.moment != moment || days.as_ref().is_some_and(|days| *days != above.days)) {
            let name = name.or_else(|| if row.is_blank("train") { row.filled("train") } else { None })?.to_owned();
            let train = TimetableTrain { name, ..TimetableTrain::default() };
            self.visits.push(Visit {
                moment,
                first_row: row.index,
                train,
                total: None,
                rows_agree: true,
                is_transit: false,
                has_humped_row: false,
                is_headed: false,
                days: days.unwrap_or_default(),
            });
        }
        Some(())
    }

    /// The row's wagons; none where the table leaves them to chance.
    fn wagons(&self, row: &mut Row) -> Option<u32> {
        let counts: Vec<_> = self.shape.counts.iter().map(|column| row.count(column, MAX_TRAIN_WAGONS)).collect();
        match (&self.shape.counts[..], self.shape.row_is) {
            ([], RowIs::Wagon) => match row.text("wagon_number").filter(|typed| is_several_wagons(typed)) {
                Some(typed) => row.fail("wagon_number", Fault::NotOneWagon { typed: shorten(typed) }),
                None => Some(1),
            },
            ([column], RowIs::Cut) if row.is_blank(column) => row.fail(column, Fault::CellNeedsNumber),
            ([column, ..], RowIs::Train) if counts.iter().flatten().max() == Some(&0) => {
                row.fail(column, Fault::TrainWithoutWagons)
            }
            (_, RowIs::Cut) => Some(counts.into_iter().flatten().sum()),
            _ => counts.into_iter().flatten().reduce(|sum, count| sum + count),
        }
    }

    fn cuts(&mut self, row: &mut Row, wagons: Option<u32>, no_hump: bool) -> Vec<TimetableCut> {
        let mut cuts: Vec<TimetableCut> = Vec::new();
        let cut = |destination, wagons| TimetableCut {
            destination,
            wagons,
            wagon_mass_t: None,
            wagon_length_m: None,
            wagon_type: None,
            no_hump: false,
        };
        for (index, spread) in row.table.spread.iter().enumerate() {
            let Some(wagons) = row.spread_wagons(index).filter(|wagons| *wagons > 0) else { continue };
            let destination = self.destinations.index(&spread.destination);
            match cuts.iter_mut().find(|own| own.destination == destination) {
                Some(own) => own.wagons += wagons,
                None => cuts.push(cut(destination, wagons)),
            }
        }
        if let Some(name) = self.shape.destination.filter(|_| wagons != Some(0)).and_then(|column| row.filled(column)) {
            let wagon_type =
                row.text("wagon_type").map(|typed| self.types.index(vocabulary::wagon_type(typed).unwrap_or(typed)));
            cuts.push(TimetableCut { wagon_type, no_hump, ..cut(self.destinations.index(name), wagons.unwrap_or(1)) });
        }
        cuts
    }

    /// Whether a row only names a train, whose cuts or wagons follow. Any count in it is their total.
    fn heads_its_cuts(&self, row: &Row) -> bool {
        let (table, next) = (row.table, row.index + 1);
        let is_own_row = |index| {
            self.shape.destination.into_iter().chain(["wagon_number"]).any(|column| !table.is_blank(index, column))
        };
        self.shape.row_is != RowIs::Train
            && self.visits.last().is_some_and(|visit| visit.first_row == row.index)
            && !is_own_row(row.index)
            && next < table.len()
            && is_own_row(next)
            && ["train", "arrival"]
                .into_iter()
                .all(|column| table.text(next, column).is_none_or(|text| Some(text) == table.text(row.index, column)))
    }

    fn read(&mut self, row: &mut Row) -> Option<()> {
        let placed = self.visit(row);
        let mark = if self.shape.marks_transit { row.is_transit() } else { None };
        if let Some(visit) = placed.and(self.visits.last_mut()) {
            // A merged cell has its mark in the train's first row alone.
            let is_blank_head = mark.is_none() && visit.first_row == row.index;
            visit.has_humped_row |= mark == Some(false) || is_blank_head;
        }
        if mark == Some(true) {
            self.rows.push((self.visits.len().saturating_sub(1), 0));
            placed.and(self.visits.last_mut())?.is_transit = true;
            return placed;
        }
        if self.heads_its_cuts(row) {
            self.rows.push((self.visits.len().saturating_sub(1), 0));
            let column =
                self.shape.total.or(self.shape.counts.first().copied().filter(|_| self.shape.counts.len() == 1));
            let total = column.and_then(|column| row.count(column, MAX_TRAIN_WAGONS));
            let is_marked = row.yes_no("no_hump") == Some(true);
            let visit = placed.and(self.visits.last_mut())?;
            visit.train.no_hump = is_marked.then_some(true);
            (visit.total, visit.rows_agree, visit.is_headed) = (total, false, true);
            return placed;
        }
        let (mut wagons, no_hump) = (self.wagons(row), row.yes_no("no_hump") == Some(true));
        let (cuts, total) =
            (self.cuts(row, wagons, no_hump), self.shape.total.and_then(|column| row.count(column, u32::MAX)));
        if !row.table.spread.is_empty() {
            wagons = Some(cuts.iter().map(|cut| cut.wagons).sum());
        }
        self.rows.push((self.visits.len().saturating_sub(1), wagons.unwrap_or(0)));
        let visit = placed.and(self.visits.last_mut())?;
        (visit.total, visit.rows_agree) = (visit.total.or(total), visit.rows_agree && total == wagons);
        let train = &mut visit.train;
        train.no_hump = row.table.has("no_hump").then_some(train.no_hump == Some(true) || no_hump);
        train.wagons = wagons.map(|wagons| wagons + train.wagons.unwrap_or(0)).or(train.wagons);
        train.cuts.extend(cuts);
        if self.destinations.list.len().max(self.types.list.len()) > MAX_NAMES {
            return row.fail("destination", Fault::TooManyDestinations { most: MAX_NAMES });
        }
        Some(())
    }

    fn weigh(&mut self, table: &mut Table) -> Result<(), InputError> {
        let counts: Vec<_> =
            self.rows.iter().map(|&(visit, wagons)| (wagons, self.visits[visit].train.wagons.unwrap_or(1))).collect();
        let Some(masses_t) = masses::wagon_masses_t(table, &counts, self.shape.destination.is_some())? else {
            return Ok(());
        };
        let of_cuts = masses_t.into_iter().zip(counts).filter(|(_, counts)| counts.0 > 0);
        let cuts = self.visits.iter_mut().flat_map(|visit| &mut visit.train.cuts);
        cuts.zip(of_cuts).for_each(|(cut, (mass_t, _))| cut.wagon_mass_t = mass_t);
        Ok(())
    }

    /// Joins the visits of each train, which are apart where a table is sorted by something else.
    fn trains(&mut self, table: &mut Table) -> Result<Vec<TimetableTrain>, InputError> {
        let (mut trains, mut known) = (Vec::<TimetableTrain>::new(), HashMap::new());
        let are_all_headed = self.visits.iter().all(|visit| visit.is_headed);
        for Visit { first_row, train, total, rows_agree, is_headed, .. } in std::mem::take(&mut self.visits) {
            let (line, wagons) = (table.line(first_row), train.wagons.unwrap_or(0));
            // Among trains that have no heading, this is rather a cut whose destination was forgotten.
            if is_headed && !are_all_headed && total.is_some_and(|total| total != wagons) {
                return Err(Problem::new(&table.label, line, "destination", Fault::EmptyCell).into());
            }
            if let Some(total) = total.filter(|total| *total != wagons && !rows_agree && table.warnings.len() < 20) {
                let (place, column) =
                    (format!("{}:{line}", table.label), table.heading(self.shape.total.unwrap_or("wagons")));
                table.warnings.push(Warning::TotalDiffers {
                    place: place.into(),
                    column: column.into(),
                    total: (total as usize).into(),
                    sum: (wagons as usize).into(),
                });
            }
            let problem = |column, fault| Err(Problem::new(&table.label, line, column, fault).into());
            let index = *known.entry((train.name.clone(), train.at)).or_insert(trains.len());
            match trains.get_mut(index) {
                Some(_) if self.shape.row_is == RowIs::Train => {
                    return problem(
                        "train",
                        Fault::RepeatedTrain { mapping: table.how_to_map("destination", "HEADER".into()) },
                    );
                }
                Some(known) => {
                    (known.wagons, known.no_hump) =
                        (known.wagons.map(|own| own + wagons), known.no_hump.max(train.no_hump));
                    known.cuts.extend(train.cuts);
                }
                None => trains.push(train),
            }
            match trains[index].wagons {
                Some(0) if self.shape.row_is == RowIs::Train => {
                    return problem("wagons", Fault::TrainWithoutWagons);
                }
                Some(wagons) if wagons > MAX_TRAIN_WAGONS => {
                    return problem("wagons", Fault::TooManyWagons { most: MAX_TRAIN_WAGONS as usize });
                }
                _ => {}
            }
        }
        trains.retain(|train| train.wagons != Some(0));
        if self.shape.row_is == RowIs::Cut {
            table.warnings.extend(repeats::doubled_trains(&trains, &table.label));
        }
        if self.shape.row_is == RowIs::Wagon && !table.has("wagon_number") {
            let most = trains.iter().filter_map(|train| train.wagons).max().filter(|most| *most <= FEW_ROWS);
            let file = Text::from(table.label.as_str());
            table.warnings.extend(most.map(|most| Warning::WagonsUncounted { file, most: (most as usize).into() }));
        }
        trains
            .iter_mut()
            .filter(|_| self.shape.row_is == RowIs::Wagon)
            .for_each(|train| train.cuts.dedup_by(join_wagon));
        if trains.is_empty() { Err(table.problem("wagons", Fault::NoWagonsToHump)) } else { Ok(trains) }
    }

    fn finish(mut self, table: &mut Table) -> Result<Timetable, InputError> {
        self.weigh(table)?;
        for column in ["mass_per_wagon_t", "wagon_type"] {
            let is_on_heading = |visit: &&Visit| visit.is_headed && !table.is_blank(visit.first_row, column);
            if let Some(visit) = self.visits.iter().find(is_on_heading) {
                let place = format!("{}:{}", table.label, table.line(visit.first_row)).into();
                table.warnings.push(Warning::OnTrainsRow { place, column: table.heading(column).into() });
            }
        }
        if self.shape.row_is == RowIs::Train {
            for stray in repeats::stray_visits(&self.visits, table)?.into_iter().rev() {
                table.note_repeat(self.visits.remove(stray).first_row);
            }
        }
        // With running days, a number that comes again does not begin another day.
        let is_daily = self.visits.iter().all(|visit| visit.days.period_days == 1);
        let is_undated = self.visits.iter().all(|visit| visit.moment.day.is_none());
        let period_days = table.keys.period_days.or((!is_daily && is_undated).then_some(1));
        let by_order = days::place(&mut self.visits, period_days);
        // Running days are laid out from an odd Monday, whatever the date of their one day.
        let first_day =
            self.visits.iter().filter_map(|visit| visit.moment.day).min().filter(|_| is_daily).map(first_day);
        let first_day = first_day.unwrap_or(FirstDay { weekday: (!is_daily).then_some(0), is_even: false });
        let mut period = None;
        if !is_daily {
            let own_period = period::period(self.visits.iter().map(|visit| visit.train.at).collect(), table)?;
            let days_period = running_days::period(self.visits.iter().map(|visit| &visit.days), own_period, table)?;
            let on_its_days = |visit: &Visit| {
                let trains = running_days::on_each(&visit.train, &visit.days, visit.moment.time / DAY, days_period);
                Vec::from_iter(trains.into_iter().map(|train| Visit { train, ..visit.clone() }))
            };
            (self.visits, period) = (self.visits.iter().flat_map(on_its_days).collect(), Some(days_period));
        }
        let in_part = self.visits.iter().filter(|visit| visit.is_transit && visit.has_humped_row);
        let in_part: Vec<Text> = in_part.take(10).map(|visit| visit.train.name.as_str().into()).collect();
        if !in_part.is_empty() {
            table.warnings.push(Warning::TransitInPart { file: table.label.clone(), trains: Text::list(in_part) });
        }
        let transit = self.visits.extract_if(.., |visit| visit.is_transit);
        let mut transit: Vec<_> = transit.map(|visit| TimetableTrain { cuts: Vec::new(), ..visit.train }).collect();
        let mut trains = self.trains(table)?;
        let period = match period {
            Some(period) => period,
            None => period::period(trains.iter().chain(&transit).map(|train| train.at).collect(), table)?,
        };
        if period > MAX_DAYS as Tick * DAY {
            return Err(table.problem("arrival", Fault::TimetableTooLong));
        }
        table.warnings.extend(by_order.then(|| Warning::DaysByOrder {
            file: table.label.as_str().into(),
            days: ((period / DAY) as usize).into(),
            train: trains[0].name.as_str().into(),
        }));
        for trains in [&mut trains, &mut transit] {
            trains.iter_mut().for_each(|train| train.at %= period);
            trains.sort_by(|a, b| (a.at, &a.name).cmp(&(b.at, &b.name)));
        }
        // Numbered by first arrival, destinations do not depend on the order of the trains in the file.
        let (mut destinations, mut renumbered) = (Names::default(), vec![None; self.destinations.list.len()]);
        for cut in trains.iter_mut().flat_map(|train| &mut train.cuts) {
            let old = cut.destination as usize;
            cut.destination = *renumbered[old].get_or_insert_with(|| destinations.index(&self.destinations.list[old]));
        }
        Ok(Timetable {
            transit,
            trains,
            period,
            destinations: destinations.list,
            wagon_types: self.types.list,
            shuffled: !table.spread.is_empty(),
            first_day,
        })
    }
}

/// Whether a cell for a wagon's number holds several numbers, or a count.
fn is_several_wagons(typed: &str) -> bool {
    let numbers = typed.split(|letter: char| !letter.is_ascii_digit()).filter(|digits| digits.len() >= 8);
    let is_count = |word: &vocabulary::Word| word.typed.chars().count() > 2 && word.is_any("count total wagons");
    numbers.count() > 1 || typed.contains(char::is_alphabetic) && vocabulary::words(typed).iter().any(is_count)
}

/// With a row a wagon, neighbours for one destination roll as one cut.
pub fn join_wagon(wagon: &mut TimetableCut, cut: &mut TimetableCut) -> bool {
    let joins = (cut.destination, cut.no_hump) == (wagon.destination, wagon.no_hump);
    if joins {
        cut.wagons += 1;
        let joined = |mean: Option<f64>, own: Option<f64>| {
            mean.zip(own).map(|(mean, own)| mean + (own - mean) / f64::from(cut.wagons)).or(mean).or(own)
        };
        (cut.wagon_mass_t, cut.wagon_length_m) =
            (joined(cut.wagon_mass_t, wagon.wagon_mass_t), joined(cut.wagon_length_m, wagon.wagon_length_m));
    }
    joins
}

/// The trains as they were understood, a row a cut.
fn understood(timetable: &Timetable) -> impl Iterator<Item = Value> {
    timetable.trains.iter().flat_map(|train| {
        let time = format!("{:02}:{:02}", train.at % DAY / HOUR, train.at % HOUR / MINUTE);
        let row = json!({"day": train.at / DAY + 1, "train": train.name, "arrival": time, "wagons": train.wagons});
        let rows = train.cuts.iter().map(|cut| {
            let mut row = row.clone();
            (row["wagons"], row["mass_per_wagon_t"]) = (cut.wagons.into(), cut.wagon_mass_t.into());
            row["destination"] = timetable.destinations[cut.destination as usize].as_str().into();
            row
        });
        rows.chain(train.cuts.is_empty().then(|| row.clone())).collect::<Vec<_>>()
    })
}

impl Files {
    pub fn timetable(&self, source: &Source) -> Result<Arc<Checked<Arc<Timetable>>>, InputError> {
        self.once(source.label(), || {
            let mut table = self.table(source, TIMETABLE)?;
            table.leave_out_repeats(&repeats::repeated_rows(&table));
            let (shape, mut clock) = (Shape::of(&mut table)?, table.clock("arrival"));
            table.warnings.append(&mut clock.warnings);
            let row_is = shape.row_is;
            let mut reader = Reader {
                shape,
                clock,
                visits: Vec::new(),
                rows: Vec::new(),
                last_day: None,
                destinations: Names::default(),
                types: Names::default(),
            };
            if let Err(mut error) = table.rows(|row| reader.read(row)) {
                // The masses' problems are listed with the others, where they can be told without the counts.
                let masses = table.rows(|row| row.number("mass_per_wagon_t", 5.0..=400.0));
                error.0.extend(masses.err().into_iter().flat_map(|more| more.0));
                return Err(error);
            }
            let timetable = reader.finish(&mut table)?;
            let (file, cuts) = (table.label.clone(), || timetable.trains.iter().flat_map(|train| &train.cuts));
            let massless = cuts().filter(|cut| cut.wagon_mass_t.is_none()).count();
            table.warnings.extend(
                (massless > 0 && massless < cuts().count())
                    .then(|| Warning::MassesDrawn { file: file.as_str().into(), count: massless.into() }),
            );
            let similar = near_twins(&timetable.destinations);
            table.warnings.extend(similar.map(|(first, second)| Warning::SimilarNames {
                file: file.into(),
                first: first.into(),
                second: second.into(),
            }));
            let hash = digest(&timetable);
            self.note_meaning(&source.location, &hash);
            let mut totals = json!({
                "row_is": row_is,
                "days": timetable.period / DAY,
                "trains": timetable.trains.len(),
                "wagons": timetable.trains.iter().map(|train| train.wagons.map(u64::from)).sum::<Option<u64>>(),
                "trains_per_day": timetable.trains_per_day(),
                "destinations": timetable.destinations.len(),
            });
            if !timetable.transit.is_empty() {
                totals["transit_trains"] = timetable.transit.len().into();
            }
            Ok(Checked { provenance: table.finish(hash, totals, understood(&timetable)), value: Arc::new(timetable) })
        })
    }
}
