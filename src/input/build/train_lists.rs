//! Train lists to the cuts of a timetable.

use std::collections::{BTreeMap, HashMap, VecDeque};
use std::sync::Arc;

use serde_json::json;

use super::formation_plan::FormationPlan;
use super::names::Names;
use super::timetable::join_wagon;
use crate::error::{Fault, InputError, Problem, Warning};
use crate::input::table::{Reading, Source};
use crate::input::train_list::{self, TrainList};
use crate::input::{Checked, Files, Location, Provenance, Review, digest, text};
use crate::language::Text;
use crate::yard::clock::DAY;
use crate::yard::keys::TrafficKeys;
use crate::yard::{Timetable, TimetableCut, TimetableTrain};

pub const MAX_LIST_BYTES: usize = 256 << 20;
/// So many files of a folder, and so many of their bytes, show whether it holds lists.
const FILES_GLANCED: usize = 10;
const BYTES_GLANCED: usize = 4096;

fn some_of(numbers: &[String]) -> Text {
    numbers[..numbers.len().min(10)].join(", ").into()
}

fn begins_with_message(bytes: &[u8]) -> bool {
    // The marks are plain ASCII in every encoding, once the zero bytes of UTF-16 are gone.
    let plain = bytes.iter().take(BYTES_GLANCED).filter(|byte| (1..128).contains(*byte));
    let text: String = plain.map(|byte| char::from(*byte)).collect();
    text.lines().take(50).any(|line| line.trim_start().starts_with("(:"))
}

/// The totals, with the wagons under each third mark, from which a user can choose `no_hump_marks`.
fn reading(location: &Location, lists: &[TrainList]) -> Reading {
    let mut by_mark = BTreeMap::<u32, usize>::new();
    for wagon in lists.iter().flat_map(|list| &list.wagons) {
        *by_mark.entry(wagon.third_mark).or_default() += 1;
    }
    let totals = json!({"trains": lists.len(), "wagons": by_mark.values().sum::<usize>(), "by_third_mark": by_mark});
    Reading {
        table: "train_lists",
        file: location.label().rsplit(['/', '\\']).find(|name| !name.is_empty()).unwrap_or_default().to_owned(),
        totals: totals.as_object().cloned().unwrap_or_default(),
        ..Reading::default()
    }
}

impl Files {
    pub(super) fn train_lists(&self, location: &Location) -> Result<Arc<Checked<Arc<Vec<TrainList>>>>, InputError> {
        self.once(location.label(), || {
            let (mut lists, mut warnings, members) = (Vec::new(), Vec::new(), self.members(location));
            for member in &members {
                let (label, bytes) = (member.label(), self.bytes(member, MAX_LIST_BYTES)?);
                let own = match text::decode(&bytes, &label, &mut warnings) {
                    Ok(text) => train_list::parse(&text, &label, &mut warnings).map_err(InputError)?,
                    Err(Fault::NotText) if members.len() > 1 && !begins_with_message(&bytes) => Vec::new(),
                    Err(fault) => return Err(Problem::new(&label, 0, "", fault).into()),
                };
                warnings
                    .extend((own.is_empty() && warnings.len() < 40).then(|| Warning::NoListIn { file: label.into() }));
                lists.extend(own);
            }
            if lists.is_empty() {
                let has_others = warnings.iter().any(|warning| matches!(warning, Warning::OtherMessages { .. }));
                let fault = if has_others { Fault::UnknownMessage } else { Fault::NoTrainList };
                return Err(Problem::new(&location.label(), 0, "", fault).into());
            }
            let (lists, replaced) = train_list::in_order(lists);
            if !replaced.is_empty() {
                warnings.push(Warning::ListsReissued { count: replaced.len().into(), numbers: some_of(&replaced) });
            }
            let meaning = digest(&lists);
            self.note_meaning(location, &meaning);
            let lengths_m = Vec::from_iter(lists.iter().flat_map(|list| &list.wagons).map(|wagon| wagon.length_m));
            let hash = if lengths_m.iter().any(Option::is_some) { digest(&(meaning, lengths_m)) } else { meaning };
            let readings = vec![Arc::new(reading(location, &lists))];
            let provenance = Provenance { name: location.label(), hash, warnings, readings, ..Provenance::default() };
            Ok(Checked { value: Arc::new(lists), provenance })
        })
    }

    pub fn has_train_lists(&self, location: &Location) -> bool {
        let members = self.members(location);
        members.iter().take(FILES_GLANCED).any(|member| begins_with_message(&self.first_bytes(member, BYTES_GLANCED)))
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
            first_day: Default::default(),
        };
        let (timetable, ..) = give_wagons(
            timetable,
            &lists.value,
            plan.as_ref().map(|plan| &*plan.value),
            &TrafficKeys::default().no_hump_marks,
        )?;
        provenance.warnings.push(Warning::ListsAlone);
        provenance.readings.splice(0..0, plan.iter().flat_map(|plan| plan.provenance.readings.clone()));
        Ok(Checked {
            value: Arc::new(timetable),
            provenance: Provenance {
                hash: digest(&(&provenance.hash, plan.map(|plan| plan.provenance.hash.clone()))),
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
    // A timetable's number may carry letters, as in `2001ВМ`, which a list's lacks.
    let key = |name: &str| {
        let digits = name.split(|letter: char| !letter.is_ascii_digit()).find(|digits| !digits.is_empty());
        digits.unwrap_or(name).trim_start_matches('0').to_owned()
    };
    let stations = lists.iter().flat_map(|list| &list.wagons).map(|wagon| wagon.station.as_str());
    let planned = plan.map(|plan| plan.for_stations(stations));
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
            let Some(name) = planned.as_ref().map_or(Some(&wagon.station[..2]), |planned| planned(&wagon.station))
            else {
                unplanned.entry(&wagon.station).or_insert((&list.file, wagon.line));
                continue;
            };
            let (wagon_type, no_hump) =
                (wagon.wagon_type.map(|name| types.index(name)), marks.contains(&wagon.third_mark));
            train.cuts.push(TimetableCut {
                destination: destinations.index(name),
                wagons: 1,
                wagon_mass_t: Some(wagon.mass_t),
                wagon_length_m: wagon.length_m,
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
    review.warnings.extend(
        (!unlisted.is_empty())
            .then(|| Warning::TrainsUnlisted { count: unlisted.len().into(), numbers: some_of(&unlisted) }),
    );
    review.warnings.extend(
        (!unused.is_empty()).then(|| Warning::ListsUnused { count: unused.len().into(), numbers: some_of(&unused) }),
    );
    Some(Arc::new(filled))
}
