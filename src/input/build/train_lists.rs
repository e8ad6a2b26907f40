//! Train lists and the formation plan to the cuts of a timetable.

use std::collections::{BTreeMap, HashMap, VecDeque};
use std::sync::Arc;

use serde_json::json;

use super::names::Names;
use super::timetable::join_wagon;
use crate::error::{Fault, InputError, Problem, Warning, shorten};
use crate::input::table::Source;
use crate::input::train_list::{self, TrainList};
use crate::input::{Checked, Files, Location, Provenance, Review, digest, text};
use crate::yard::clock::DAY;
use crate::yard::keys::TrafficKeys;
use crate::yard::{Timetable, TimetableCut, TimetableTrain};

const MAX_LIST_BYTES: usize = 256 << 20;

/// Ranges of station codes in order, each made up to six digits, with their destinations.
pub type FormationPlan = Arc<Vec<(String, String, String)>>;

fn destination<'a>(plan: &'a FormationPlan, station: &str) -> Option<&'a str> {
    let code = format!("{station:0<6}");
    let (_, to, name) = &plan[plan.partition_point(|range| range.0 <= code).checked_sub(1)?];
    (code <= *to).then_some(name)
}

impl Files {
    pub fn formation_plan(&self, source: &Source) -> Result<Arc<Checked<FormationPlan>>, InputError> {
        self.once(source.label(), || {
            let table = self.table(source, "formation_plan")?;
            let codes = || table.cells("from").chain(table.cells("to"));
            // A spreadsheet drops a code's leading zero, which shows only if no short code has kept one.
            let (width, keeps_zeros) = (
                codes().map(|cell| cell.text.len()).max().unwrap_or(0),
                codes().any(|cell| cell.text.starts_with('0')),
            );
            let mut ranges = table.rows(|row| {
                let [from, to] = ["from", "to"].map(|column| match row.filled(column)? {
                    code if code.len() > 6 || !code.bytes().all(|digit| digit.is_ascii_digit()) => {
                        row.fail(column, Fault::NotAStationCode { typed: shorten(code) })
                    }
                    code if !keeps_zeros && code.len() + 1 == width => Some(format!("0{code}")),
                    code => Some(code.to_owned()),
                });
                let range = (format!("{:0<6}", from?), format!("{:9<6}", to?), row.filled("destination")?.to_owned());
                if range.0 <= range.1 {
                    Some((range, table.line(row.index)))
                } else {
                    row.fail("to", Fault::BelowKey { key: "from".into() })
                }
            })?;
            ranges.sort();
            let overlaps = ranges.windows(2).filter(|pair| pair[1].0.0 <= pair[0].0.1);
            InputError::unless_empty(
                overlaps
                    .map(|pair| Problem::new(&table.label, pair[1].1, "from", Fault::RangesOverlap { line: pair[0].1 }))
                    .collect(),
            )?;
            let plan: FormationPlan = Arc::new(ranges.into_iter().map(|own| own.0).collect());
            self.note_meaning(&source.location, &digest(&plan));
            let understood = plan.iter().map(|(from, to, name)| json!({"from": from, "to": to, "destination": name}));
            Ok(Checked {
                provenance: table.finish(digest(&plan), json!({"rows": plan.len()}), understood),
                value: plan,
            })
        })
    }

    fn train_lists(&self, location: &Location) -> Result<Arc<Checked<Arc<Vec<TrainList>>>>, InputError> {
        self.once(location.label(), || {
            let (mut lists, mut warnings) = (Vec::new(), Vec::new());
            for member in self.members(location) {
                let label = member.label();
                let text = text::decode(&self.bytes(&member, MAX_LIST_BYTES)?, &label, &mut warnings)
                    .map_err(|fault| Problem::new(&label, 0, "", fault))?;
                lists.extend(train_list::parse(&text, &label, &mut warnings).map_err(InputError)?);
            }
            lists.sort_by_key(|list| list.formed);
            let provenance =
                Provenance { name: location.label(), hash: digest(&lists), warnings, keys: None, readings: Vec::new() };
            self.note_meaning(location, &provenance.hash);
            Ok(Checked { value: Arc::new(lists), provenance })
        })
    }

    pub fn has_train_lists(&self, location: &Location) -> bool {
        let begins = |text: String| text.lines().take(50).any(|line| line.trim_start().starts_with("(:"));
        let first = self.bytes(&self.members(location)[0], MAX_LIST_BYTES);
        // The marks are plain ASCII in every encoding, once the zero bytes of UTF-16 are gone.
        first.is_ok_and(|bytes| {
            begins(
                bytes.iter().take(4096).filter(|byte| (1..128).contains(*byte)).map(|byte| char::from(*byte)).collect(),
            )
        })
    }

    /// Lists alone, each arriving when it was formed. With no plan, a station code's first two digits are its destination.
    pub fn lists_as_timetable(
        &self,
        location: &Location,
        plan: Option<Source>,
    ) -> Result<Checked<Arc<Timetable>>, InputError> {
        let (lists, plan) = (self.train_lists(location)?, plan.map(|plan| self.formation_plan(&plan)).transpose()?);
        let (first, mut provenance) = (lists.value[0].formed / DAY * DAY, lists.provenance.clone());
        let trains: Vec<_> = lists
            .value
            .iter()
            .map(|list| TimetableTrain {
                name: list.number.clone(),
                at: list.formed - first,
                ..TimetableTrain::default()
            })
            .collect();
        let period = (trains[trains.len() - 1].at / DAY + 1) * DAY;
        let timetable = Timetable {
            trains,
            period,
            destinations: Vec::new(),
            wagon_types: Vec::new(),
            shuffled: false,
            transit: Vec::new(),
        };
        let (timetable, ..) = give_wagons(
            timetable,
            &lists.value,
            plan.as_ref().map(|plan| &plan.value),
            &TrafficKeys::default().no_hump_marks,
        )?;
        provenance.warnings.push(Warning::ListsAlone);
        provenance.readings.extend(plan.iter().flat_map(|plan| plan.provenance.readings.clone()));
        Ok(Checked {
            value: Arc::new(timetable),
            provenance: Provenance {
                hash: digest(&(&provenance.hash, plan.map(|plan| plan.value.clone()))),
                ..provenance
            },
        })
    }
}

/// A number that comes on several days takes its lists in turn. Also returns the numbers of the trains that have no
/// list, and of the lists that have no train.
fn give_wagons(
    mut timetable: Timetable,
    lists: &[TrainList],
    plan: Option<&FormationPlan>,
    marks: &[u32],
) -> Result<(Timetable, Vec<String>, Vec<String>), InputError> {
    let key = |number: &str| number.trim_end_matches(".0").trim_start_matches('0').to_owned();
    let mut by_number: HashMap<String, (VecDeque<&TrainList>, usize)> = HashMap::new();
    lists.iter().for_each(|list| by_number.entry(key(&list.number)).or_default().0.push_back(list));
    let (mut destinations, mut types, mut unplanned, mut unlisted) =
        (Names::default(), Names::default(), BTreeMap::new(), Vec::new());
    for train in &mut timetable.trains {
        let Some((own, used)) = by_number.get_mut(&key(&train.name)) else {
            for cut in &mut train.cuts {
                cut.destination = destinations.index(&timetable.destinations[cut.destination as usize]);
                cut.wagon_type = cut.wagon_type.map(|kind| types.index(&timetable.wagon_types[kind as usize]));
            }
            unlisted.push(train.name.clone());
            continue;
        };
        let list = own[*used % own.len()];
        *used += 1;
        train.cuts.clear();
        for wagon in &list.wagons {
            let Some(name) = plan.map_or(Some(&wagon.station[..2]), |plan| destination(plan, &wagon.station)) else {
                unplanned.entry(&wagon.station).or_insert((&list.file, wagon.line));
                continue;
            };
            let (wagon_type, no_hump) =
                (wagon.wagon_type.map(|name| types.index(name)), marks.contains(&wagon.third_mark));
            train.cuts.push(TimetableCut {
                destination: destinations.index(name),
                wagons: 1,
                wagon_mass_t: Some(wagon.mass_t),
                wagon_type,
                no_hump,
            });
        }
        (train.wagons, train.no_hump) = (Some(train.cuts.len() as u32), Some(train.cuts.iter().any(|cut| cut.no_hump)));
        train.cuts.dedup_by(join_wagon);
    }
    InputError::unless_empty(
        unplanned
            .into_iter()
            .map(|(code, (file, line))| {
                Problem::new(file, line, "", Fault::StationNotInPlan { station: code.to_string() })
            })
            .collect(),
    )?;
    let mut unused: Vec<String> =
        by_number.values().flat_map(|(own, used)| own.iter().skip(*used).map(|list| list.number.clone())).collect();
    unused.sort();
    Ok((
        Timetable { destinations: destinations.list, wagon_types: types.list, shuffled: false, ..timetable },
        unlisted,
        unused,
    ))
}

/// The timetable with the wagons that a scenario's train lists give it.
pub fn fill_in(timetable: Arc<Timetable>, traffic: &TrafficKeys, review: &mut Review) -> Option<Arc<Timetable>> {
    let Some(reference) = &traffic.consists else { return Some(timetable) };
    let lists = review.named("traffic.consists", None, reference, Files::train_lists);
    review.require(traffic.formation_plan.is_some(), "traffic.formation_plan", || Fault::FormationPlanMissing);
    let plan = review.table("traffic.formation_plan", traffic.formation_plan.as_ref()?, Files::formation_plan)?;
    let (filled, unlisted, unused) =
        review.adopt(give_wagons((*timetable).clone(), &lists?, Some(&plan), &traffic.no_hump_marks))?;
    review.require(unlisted.len() < filled.trains.len(), "traffic.consists", || Fault::NoListMatches);
    let some = |numbers: &[String]| numbers[..numbers.len().min(10)].join(", ");
    review.warnings.extend(
        (!unlisted.is_empty())
            .then(|| Warning::TrainsUnlisted { count: unlisted.len().into(), numbers: some(&unlisted).into() }),
    );
    review.warnings.extend(
        (!unused.is_empty())
            .then(|| Warning::ListsUnused { count: unused.len().into(), numbers: some(&unused).into() }),
    );
    Some(Arc::new(filled))
}
