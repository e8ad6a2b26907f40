//! A scenario's outbound trains: those that it lists, and one for whatever is left.

use std::collections::{BTreeSet, HashMap};

use super::layout::assign_tracks;
use super::names::name_key;
use super::times_of_day::{Times, times_of_day};
use crate::error::{Fault, Warning, shorten, suggest};
use crate::input::Review;
use crate::rolling::Mix;
use crate::sorting::{LEAST_TRACKS, SortingMethod, SortingNorm};
use crate::stats::Amount;
use crate::yard::clock::{DAY, Tick, ticks};
use crate::yard::keys::{DestinationKeys, Dispatch, LocalKeys, ScenarioKeys, TrainKeys};
use crate::yard::{Destination, InOrder, Layout, RunningDays, Service, Timetable, Trips};

const USUAL_EXTRA_TRACK_MIN: f64 = 5.0;
const MOST_TRAINS: usize = 2000;

fn running_days(
    train: Option<&TrainKeys>,
    timetable: Option<&Timetable>,
    path: &str,
    review: &mut Review,
) -> RunningDays {
    let Some(train) = train else { return RunningDays::default() };
    let (days, has_times) = (RunningDays::of(&train.days), !train.cut_off_times.is_empty() || !train.paths.is_empty());
    review.require(days.is_some(), path, || Fault::WeekdaysWithDates);
    review.require(!train.days.is_empty() || review.tree.at(path).is_none(), path, || Fault::EmptyList);
    review.require(train.days.is_empty() || has_times, path, || Fault::DaysNeedTimes);
    let days = days.unwrap_or_default();
    let Some(timetable) = timetable.filter(|timetable| timetable.period > DAY) else { return days };
    let table_days = timetable.period / DAY;
    if days.period_days == 7 && timetable.first_day.weekday.is_none() {
        review.pass_on(&[Warning::WeekdayUnknown]);
    }
    // Weekdays and dates shift against each other in the real calendar too.
    if ![2, 7].contains(&table_days) && !table_days.is_multiple_of(days.period_days) {
        review.pass_on(&[Warning::RunningDaysDrift { days: (table_days as usize).into() }]);
    }
    days.counted_from(timetable.first_day)
}

fn in_order(train: &TrainKeys, path: &str, review: &mut Review) -> Option<InOrder> {
    let keys = train.in_order.as_ref()?;
    let method = keys.method.unwrap_or_default();
    review.require(keys.tracks >= LEAST_TRACKS, &format!("{path}.tracks"), || Fault::TooFewTracksToSort);
    review.without_effect(
        method != SortingMethod::Kicking,
        &format!("{path}.method"),
        &[&format!("{path}.lead_permille")],
    );
    Some(InOrder {
        tracks: keys.tracks,
        norm: SortingNorm::of(method, keys.lead_permille.unwrap_or(0.0)),
        usual: Vec::new(),
    })
}

struct Planner<'a> {
    keys: &'a ScenarioKeys,
    mix: &'a Mix,
    timetable: Option<&'a Timetable>,
    layout: Layout,
}

impl Planner<'_> {
    /// `train` is none for destinations that leave alone.
    fn add(
        &mut self,
        destinations: Vec<usize>,
        tracks: Vec<usize>,
        times: BTreeSet<Tick>,
        train: Option<(&TrainKeys, String)>,
        review: &mut Review,
    ) {
        let (number, forming, layout) = (self.layout.services.len(), &self.keys.forming, &mut self.layout);
        let (own, path) = train.map_or((None, "forming".to_owned()), |(own, path)| (Some(own), path));
        let most_wagons = own.and_then(|own| own.wagons_per_train.clone()).or(forming.wagon_limit());
        let park_m = self.keys.departure_park.as_ref().map(|park| park.length_m);
        let most_length_m = [forming.train_length_m, park_m].into_iter().flatten().fold(f64::INFINITY, f64::min);
        let most_mass_t = forming.train_mass_t.unwrap_or(f64::INFINITY);
        let by_size = (most_length_m / self.mix.mean_wagon_length_m()).min(most_mass_t / self.mix.mean_wagon_mass_t());
        let full = most_wagons.as_ref().map_or(by_size, |wagons| wagons.mean().min(by_size));
        let given = own.and_then(|own| own.min_wagons).or(forming.min_wagons);
        review.require(given.is_none_or(|least| f64::from(least) <= full), &format!("{path}.min_wagons"), || {
            Fault::MoreThanFullTrain { wagons: format!("{full:.0}") }
        });
        let cut_short = most_wagons
            .as_ref()
            .map(Amount::mean)
            .filter(|wagons| park_m.is_some_and(|park_m| wagons * self.mix.mean_wagon_length_m() > park_m));
        review.pass_on(&Vec::from_iter(
            cut_short
                .map(|wagons| Warning::DepartureShort { wagons: (wagons, 0).into(), fit: (by_size.floor(), 0).into() }),
        ));
        let paths =
            own.map_or(Vec::new(), |own| times_of_day(Times::Paths, &own.paths, &format!("{path}.paths"), review));
        let days = running_days(own, self.timetable, &format!("{path}.days"), review);
        // A cut-off that follows the day's last path is for the next day's train.
        let days_before = |cut_off: &Tick| u64::from(paths.last().is_some_and(|last| cut_off >= last));
        let mut cut_offs = Vec::from_iter(times.iter().flat_map(|time| days.times(*time, days_before(time))));
        let mut paths = Vec::from_iter(paths.iter().flat_map(|time| days.times(*time, 0)));
        cut_offs.sort_unstable();
        paths.sort_unstable();
        let names = destinations.iter().map(|&own| layout.destinations[own].name.as_str());
        layout.services.push(Service {
            name: own.map_or_else(|| names.collect::<Vec<_>>().join(" + "), |own| own.name.clone()),
            is_listed: own.is_some(),
            direction: 0,
            by_clock: !times.is_empty(),
            period: days.period_days * DAY,
            cut_offs,
            paths,
            min_wagons: given.unwrap_or(if times.is_empty() && forming.dispatch == Dispatch::WhenReady {
                (full / 2.0).ceil() as u32
            } else {
                1
            }),
            extra_track_min: forming.extra_track_min.unwrap_or(if own.is_some() || tracks.is_empty() {
                USUAL_EXTRA_TRACK_MIN
            } else {
                0.0
            }),
            in_order: own.and_then(|own| in_order(own, &format!("{path}.in_order"), review)),
            trips: None,
            destinations: destinations.clone(),
            tracks: tracks.clone(),
            most_wagons,
            most_length_m,
            most_mass_t,
        });
        layout.departures.extend(times.into_iter().map(|time| (time, number)));
        destinations.into_iter().for_each(|own| layout.destinations[own].services.push(number));
        tracks.into_iter().for_each(|track| layout.services_of_track[track].push(number));
    }

    /// `from_table` says that the destinations are those that a timetable happens to have.
    fn add_listed(&mut self, named: &[DestinationKeys], from_table: bool, review: &mut Review) {
        let known: HashMap<String, usize> =
            self.layout.destinations.iter().enumerate().map(|(index, own)| (name_key(&own.name), index)).collect();
        let (trains, mut names) = (&self.keys.forming.trains, BTreeSet::new());
        review.require(trains.len() <= MOST_TRAINS, "forming.trains", || Fault::TooManyTrains { most: MOST_TRAINS });
        for (index, train) in trains.iter().enumerate().take(MOST_TRAINS) {
            let (path, mut groups) = (format!("forming.trains.{index}"), Vec::new());
            review.require(names.insert(&train.name), &format!("{path}.name"), || Fault::RepeatedName);
            for name in &train.destinations {
                match known.get(&name_key(name)) {
                    Some(&own) if named[own].local.is_some() => {
                        review.error(&format!("{path}.destinations"), Fault::LocalDoesNotLeave { name: shorten(name) })
                    }
                    Some(own) if !groups.contains(own) => groups.push(*own),
                    Some(_) => review.error(&format!("{path}.destinations"), Fault::RepeatedName),
                    None if from_table => review.pass_on(&[Warning::GroupAbsent {
                        train: train.name.as_str().into(),
                        name: name.as_str().into(),
                    }]),
                    None => {
                        let choices = suggest(name, self.layout.destinations.iter().map(|own| own.name.as_str()));
                        review.error(
                            &format!("{path}.destinations"),
                            Fault::UnknownDestination { name: shorten(name), advice: choices },
                        );
                    }
                }
            }
            let tracks: BTreeSet<usize> =
                groups.iter().flat_map(|&own| &self.layout.destinations[own].tracks).copied().collect();
            let shares = |(own, other): &(usize, &Destination)| {
                !groups.contains(own) && other.tracks.iter().any(|track| tracks.contains(track))
            };
            if let Some((number, other)) = self.layout.destinations.iter().enumerate().find(shares) {
                match named[number].local {
                    Some(_) => review.error(&format!("traffic.destinations.{number}.tracks"), Fault::LocalSharesTrack),
                    None => review
                        .error(&format!("{path}.destinations"), Fault::SharedTrackSplit { name: shorten(&other.name) }),
                }
            }
            let tracks_by_group: usize = groups.iter().map(|&own| self.layout.destinations[own].tracks.len()).sum();
            if train.in_order.is_some() && tracks_by_group == tracks.len() {
                review.pass_on(&[Warning::GroupsApart { train: train.name.as_str().into() }]);
            }
            let times = times_of_day(Times::CutOffs, &train.cut_off_times, &format!("{path}.cut_off_times"), review);
            self.add(groups, tracks.into_iter().collect(), times.into_iter().collect(), Some((train, path)), review);
        }
    }

    /// Tracks that serve the same destinations gather one train between them.
    fn add_others(&mut self, named: &[DestinationKeys], review: &mut Review) {
        let common =
            times_of_day(Times::CutOffs, &self.keys.forming.departure_times, "forming.departure_times", review);
        let mut times = Vec::new();
        for (index, own) in named.iter().enumerate() {
            let path = format!("traffic.destinations.{index}.departure_times");
            let is_alone = self.layout.destinations[index].services.is_empty();
            review.require(is_alone || own.departure_times.is_empty(), &path, || Fault::CutOffBelongsToTrain);
            if let Some(local) = &own.local {
                review.require(own.departure_times.is_empty(), &path, || Fault::LocalDoesNotLeave {
                    name: shorten(&own.name),
                });
                let path = format!("traffic.destinations.{index}.local.placing_times");
                times.push(times_of_day(Times::CutOffs, &local.placing_times, &path, review));
                continue;
            }
            times.push(
                Some(times_of_day(Times::CutOffs, &own.departure_times, &path, review))
                    .filter(|own| !own.is_empty())
                    .unwrap_or_else(|| common.clone()),
            );
        }
        let all = &self.layout.destinations;
        let alone = || (0..all.len()).filter(|&own| all[own].services.is_empty());
        let mut groups: Vec<(Vec<usize>, Vec<usize>)> =
            alone().filter(|&own| all[own].tracks.is_empty()).map(|own| (vec![own], Vec::new())).collect();
        for track in 0..self.keys.sorting_park.tracks {
            let users: Vec<usize> = alone().filter(|&own| all[own].tracks.contains(&track)).collect();
            match groups.iter_mut().find(|group| group.0 == users) {
                Some(group) => group.1.push(track),
                None => groups.extend((!users.is_empty()).then(|| (users, vec![track]))),
            }
        }
        for (users, tracks) in groups {
            let times = users.iter().flat_map(|&own| &times[own]).copied().collect();
            let local = users.iter().find_map(|&own| Some((own, named[own].local.as_ref()?)));
            if let Some((own, _)) = local.filter(|_| users.len() > 1) {
                review.error(&format!("traffic.destinations.{own}.tracks"), Fault::LocalSharesTrack);
            }
            self.add(users, tracks, times, None, review);
            if let Some((_, local)) = local {
                self.make_last_local(local);
            }
        }
    }

    /// A trip takes whatever is there, and uses no departure track.
    fn make_last_local(&mut self, local: &LocalKeys) {
        let Some(service) = self.layout.services.last_mut() else { return };
        service.trips = Some(Trips { length: ticks(local.trip_min), stay: ticks(60.0 * local.stay_h) });
        (service.min_wagons, service.most_length_m) = (1, self.keys.forming.train_length_m.unwrap_or(f64::INFINITY));
        if let Some(wagons) = local.wagons_per_trip {
            service.most_wagons = Some(Amount::Fixed(wagons.into()));
        }
    }
}

pub fn lay_out(
    keys: &ScenarioKeys,
    mix: &Mix,
    timetable: Option<&Timetable>,
    named: &[DestinationKeys],
    flows: &[f64],
    from_table: bool,
    review: &mut Review,
) -> Option<Layout> {
    let (destinations, services_of_track) =
        (assign_tracks(keys, named, flows, review)?, vec![Vec::new(); keys.sorting_park.tracks]);
    let mut planner = Planner {
        keys,
        mix,
        timetable,
        layout: Layout {
            destinations,
            services: Vec::new(),
            services_of_track,
            departures: Vec::new(),
            directions: Vec::new(),
        },
    };
    planner.add_listed(named, from_table, review);
    planner.add_others(named, review);
    super::directions::add(keys, &mut planner.layout, from_table, review);
    planner.layout.departures.sort_unstable();
    Some(planner.layout)
}
