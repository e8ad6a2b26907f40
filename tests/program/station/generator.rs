//! Random stations that combine the features of traffic, hump, tracks, trains and departure park. A case's number is its seed.

use rand::seq::{IndexedRandom, SliceRandom};
use rand::{RngExt, SeedableRng};
use serde_json::{Value, json};

use crate::support::Scratch;

pub struct Station {
    pub keys: Value,
    /// The wagons that gather for each destination, for each that arrives.
    pub shares: Vec<f64>,
    /// With `traffic.scale`.
    pub trains_per_day: f64,
    pub wagons_per_day: f64,
    pub dice: Dice,
    pub scratch: Scratch,
}

pub struct Dice(rand_pcg::Pcg64Mcg);

impl Dice {
    fn chance(&mut self, probability: f64) -> bool {
        self.0.random_bool(probability)
    }

    fn whole(&mut self, least: u32, most: u32) -> u32 {
        self.0.random_range(least..=most)
    }

    fn between(&mut self, least: f64, most: f64) -> f64 {
        (100.0 * self.0.random_range(least..most)).round() / 100.0
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        *choices.choose(&mut self.0).unwrap()
    }

    fn by_shares(&mut self, shares: &[f64]) -> usize {
        let mut point: f64 = self.0.random();
        for (index, share) in shares.iter().enumerate() {
            point -= share;
            if point < 0.0 {
                return index;
            }
        }
        0
    }

    /// Minutes of the day: spread evenly, or anywhere.
    fn times(&mut self, count: u32) -> Vec<u32> {
        let (is_even, first) = (self.chance(0.6), self.whole(0, 1439));
        (0..count).map(|place| if is_even { first + place * 1440 / count } else { self.whole(0, 1439) }).collect()
    }
}

fn clock(minute: u32) -> String {
    format!("{:02}:{:02}", minute % 1440 / 60, minute % 60)
}

impl Station {
    pub fn new(case: u32) -> Self {
        let mut dice = Dice(rand_pcg::Pcg64Mcg::seed_from_u64(case.into()));
        let (count, skew) = (dice.whole(3, 10), dice.between(0.0, 1.6));
        let weights: Vec<f64> = (1..=count).map(|rank| f64::from(rank).powf(-skew)).collect();
        let shares = weights.iter().map(|weight| weight / weights.iter().sum::<f64>()).collect();
        let rolling = ["norms", "sorting_tracks", "whole_route"][case as usize % 3];
        let keys = json!({"format": 1, "rolling": rolling, "run": {"seed": case, "replications": 4, "days": 42}});
        let mut station =
            Self { keys, shares, trains_per_day: 0.0, wagons_per_day: 0.0, dice, scratch: Scratch::new() };
        station.add_parks();
        let has_local_work = case % 4 == 2;
        station.add_traffic(has_local_work);
        station.add_tracks();
        station.add_trains();
        station.add_rarer_features();
        if has_local_work {
            station.add_local_work();
        }
        station
    }

    /// Writes the scenario, and returns its path.
    pub fn write(&self, keys: &Value) -> String {
        self.scratch.write("station.yaml", keys.to_string())
    }

    /// Copies its files to a folder.
    pub fn keep(&self, folder: &std::path::Path) {
        std::fs::create_dir_all(folder).unwrap();
        std::fs::write(folder.join("station.yaml"), self.keys.to_string()).unwrap();
        if self.keys["traffic"]["timetable"].is_string() {
            std::fs::copy(self.scratch.path("trains.csv"), folder.join("trains.csv")).unwrap();
        }
    }

    fn add_parks(&mut self) {
        let (keys, dice) = (&mut self.keys, &mut self.dice);
        keys["receiving_park"] = json!({"tracks": dice.whole(2, 7), "inspection_crews": dice.whole(1, 3), "inspection_min": dice.whole(10, 30), "length_m": 1050});
        keys["hump"] = json!({
            "locomotives": dice.whole(1, 3), "push_tracks": dice.whole(1, 3), "gap_min": dice.whole(1, 3),
            "priority": dice.pick(&["longest_ready", "completes_train", "least_dwell"]),
            "layout": dice.pick(&["in_line", "in_line", "side_by_side"]), "early_approach": dice.chance(0.3),
            "no_hump": {"method": dice.pick(&["hump_locomotive", "second_locomotive"])},
        });
        if keys["rolling"] != "whole_route" {
            keys["hump"]["humping_per_wagon_min"] = dice.between(0.15, 0.35).into();
        }
        if dice.chance(0.3) {
            keys["interruptions"] =
                json!({"breaks": [{"at": clock(dice.whole(0, 1439)), "duration_min": dice.whole(20, 90)}]});
        }
        keys["forming"] = json!({
            "locomotives": dice.whole(1, 3), "wagons_per_train": dice.whole(30, 55), "extra_track_min": dice.whole(0, 8),
            "dispatch": dice.pick(&["full_train", "when_ready"]), "trains": [],
        });
        if dice.chance(0.5) {
            keys["forming"]["forming_min"] = dice.whole(5, 20).into();
            keys["forming"]["transfer_min"] = dice.whole(5, 20).into();
        }
        if dice.chance(0.85) {
            keys["departure_park"] = json!({
                "tracks": dice.pick(&[2, 3, 4, 6, 8, 16]), "inspection_crews": dice.whole(1, 4),
                "inspection_min": dice.whole(10, 40), "headway_min": dice.pick(&[0, 0, 5, 10]),
                "locomotive_wait_min": {"mean": dice.pick(&[0, 0, 10, 25]), "cv": 1},
            });
            if dice.chance(0.3) {
                let count = dice.whole(24, 72);
                keys["departure_park"]["paths"] = dice.times(count).into_iter().map(clock).collect();
            }
        }
    }

    fn add_rarer_features(&mut self) {
        let (keys, dice) = (&mut self.keys, &mut self.dice);
        if dice.chance(0.15) {
            keys["forming"]["train_mass_t"] = dice.whole(2000, 3400).into();
        }
        if dice.chance(0.15) {
            keys["forming"]["train_length_m"] = dice.whole(450, 750).into();
        }
        if dice.chance(0.3) && keys["forming"]["transfer_min"].is_number() {
            keys["forming"]["transfer_train_share"] = dice.between(0.3, 1.0).into();
        }
        if dice.chance(0.2) && keys["rolling"] != "norms" {
            keys["hump"]["trimming"] = json!({"pull_down": true});
        }
        if dice.chance(0.15) {
            keys["interruptions"]["servicing"] = json!({"every_h": 24, "duration_min": dice.whole(20, 60)});
        }
        if dice.chance(0.15) {
            keys["interruptions"]["failures"] = json!({"mean_between_h": 12, "repair_min": {"mean": 30, "cv": 1}});
        }
    }

    fn add_traffic(&mut self, has_running_days: bool) {
        let has_transit = !self.keys["departure_park"].is_null() && self.dice.chance(0.5);
        let dice = &mut self.dice;
        let (trains, wagons, scale) = (dice.whole(10, 32), dice.whole(35, 55), dice.pick(&[1.0, 1.0, 0.7, 1.3]));
        let mut traffic = json!({"scale": scale, "no_hump_train_share": dice.pick(&[0.0, 0.2])});
        traffic["wagons_per_train"] =
            if dice.chance(0.5) { wagons.into() } else { json!({"min": wagons - 10, "max": wagons + 10}) };
        traffic["transit"] = json!({"trains_per_day": if has_transit { dice.whole(1, 18) } else { 0 }});
        let mut trains_a_day = f64::from(trains);
        if dice.chance(0.3) {
            let is_listed = dice.chance(0.4);
            let (days_header, list_headers) =
                (if has_running_days { ",days" } else { "" }, if is_listed { ",destination,wagons" } else { "" });
            let mut table = format!("train,arrival,transit{days_header}{list_headers}\n");
            let mut listed = vec![0.0; self.shares.len()];
            let transit = if has_transit { dice.whole(0, 6) } else { 0 };
            let mut rows: Vec<_> = dice.times(trains).into_iter().map(|minute| (clock(minute), "no")).collect();
            rows.extend(dice.times(transit).into_iter().map(|minute| (clock(minute), "yes")));
            rows.sort();
            for (number, (time, is_transit)) in rows.iter().enumerate() {
                let (days, share_of_days) = match number % 5 {
                    _ if !has_running_days => ("", 1.0),
                    1 => (",odd", 0.5),
                    3 => (",mon wed fri", 3.0 / 7.0),
                    _ => (",daily", 1.0),
                };
                trains_a_day -= if *is_transit == "no" { 1.0 - share_of_days } else { 0.0 };
                let train = format!("{},{time},{is_transit}{days}", 2001 + number);
                let mut left = if is_listed && *is_transit == "no" { wagons } else { 0 };
                if left == 0 {
                    table += &format!("{train}{}\n", if is_listed { ",," } else { "" });
                }
                while left > 0 {
                    let (count, destination) = (dice.whole(1, 5).min(left), dice.by_shares(&self.shares));
                    table += &format!("{train},D{destination},{count}\n");
                    listed[destination] += share_of_days * f64::from(count);
                    left -= count;
                }
            }
            if is_listed {
                self.shares = listed.iter().map(|each| each / (trains_a_day * f64::from(wagons))).collect();
            }
            self.scratch.write("trains.csv", table);
            traffic["timetable"] = "trains.csv".into();
            traffic["lateness_min"] = json!({"mean": dice.pick(&[0, 20, 60]), "cv": 1});
        } else {
            traffic["trains_per_day"] = trains.into();
            traffic["arrival_cv"] = dice.pick(&[0.0, 0.5, 1.0, 1.0]).into();
            for (key, count) in [("by_hour", 24), ("by_weekday", 7)] {
                if dice.chance(0.25) {
                    traffic[key] = (0..count).map(|_| dice.between(0.4, 1.6)).collect();
                }
            }
        }
        self.keys["traffic"] = traffic;
        self.trains_per_day = scale * trains_a_day;
        self.wagons_per_day = self.trains_per_day * f64::from(wagons);
    }

    fn add_tracks(&mut self) {
        let (keys, dice) = (&mut self.keys, &mut self.dice);
        let (is_flexible, mut tracks, mut destinations) = (dice.chance(0.35), 0, Vec::new());
        for (index, share) in self.shares.iter().enumerate() {
            let count = dice.pick(&[1, 1, 2]);
            destinations.push(json!({"name": format!("D{index}"), "share": share}));
            if !is_flexible {
                destinations[index]["tracks"] = (tracks + 1..=tracks + count).collect();
            }
            tracks += count;
        }
        keys["traffic"]["destinations"] = destinations.into();
        let more = if is_flexible { dice.whole(0, 5) } else { dice.whole(1, 3) };
        keys["sorting_park"] =
            json!({"tracks": tracks + more - 1, "assignment": if is_flexible { "flexible" } else { "fixed" }});
        let room = keys["forming"]["wagons_per_train"].as_u64().unwrap() as u32 + dice.whole(2, 25);
        if dice.chance(0.5) {
            keys["sorting_park"]["wagons_per_track"] = room.into();
            keys["sorting_park"]["length_m"] = (22 * room).into();
        } else {
            keys["sorting_park"]["length_m"] = (15 * room).into();
        }
        if !is_flexible && dice.chance(0.25) {
            keys["hump"]["descent_tracks"] = 2.into();
            keys["hump"]["max_cross_share"] = dice.pick(&[None, Some(0.5)]).into();
        }
    }

    fn add_trains(&mut self) {
        let (keys, dice) = (&mut self.keys, &mut self.dice);
        let full = keys["forming"]["wagons_per_train"].as_u64().unwrap() as u32;
        let (mut trains, mut taken_minutes) = (Vec::new(), Vec::<u32>::new());
        for number in 0..dice.whole(0, 5) {
            let mut groups: Vec<usize> = (0..self.shares.len()).collect();
            groups.shuffle(&mut dice.0);
            groups.truncate(dice.pick(&[1, 1, 2, 3]));
            let names: Vec<String> = groups.iter().map(|group| format!("D{group}")).collect();
            let mut train = json!({"name": format!("T{number}"), "destinations": names});
            let wagons = if dice.chance(0.25) { dice.whole(20, full) } else { full };
            train["wagons_per_train"] = wagons.into();
            if dice.chance(0.25) {
                train["min_wagons"] = dice.whole(5, 18).into();
            }
            let offered = self.wagons_per_day * groups.iter().map(|&group| self.shares[group]).sum::<f64>();
            let count = ((offered / f64::from(wagons) / dice.between(0.35, 1.1)).ceil() as u32).min(24);
            let mut cut_offs = dice.times(count);
            let lead_min = dice.pick(&[40, 70, 100, 130, 240]);
            let mut paths: Vec<u32> = cut_offs.iter().map(|minute| minute + lead_min).collect();
            match dice.whole(0, 7) {
                0 => (cut_offs, paths) = (Vec::new(), Vec::new()),
                1 => cut_offs.clear(),
                2 => paths.clear(),
                3 => paths.extend(dice.times(2)),
                4 => cut_offs.extend(dice.times(1)),
                _ => {}
            }
            // Two trains' own paths may not be nearer than the headway.
            let is_near = |taken: &[u32], minute: u32| {
                taken.iter().any(|other| !(10..=1430).contains(&((minute + 2880 - other) % 1440)))
            };
            paths.retain_mut(|path| {
                let Some(free) = (*path..*path + 120).find(|&minute| !is_near(&taken_minutes, minute)) else {
                    return false;
                };
                *path = free;
                taken_minutes.push(free % 1440);
                !keys["departure_park"].is_null()
            });
            for (key, times) in [("cut_off_times", cut_offs), ("paths", paths)] {
                let times: std::collections::BTreeSet<String> = times.into_iter().map(clock).collect();
                if !times.is_empty() {
                    train[key] = times.into_iter().collect();
                }
            }
            trains.push(train);
        }
        keys["forming"]["trains"] = trains.into();
    }
}

/// Directions, running days, pick-up trains and local wagons.
impl Station {
    fn add_local_work(&mut self) {
        let trains = self.keys["forming"]["trains"].as_array().unwrap();
        let is_in_train = |index: usize| trains.iter().any(|train| groups(train).any(|group| group == index));
        // The first destination always has wagons, and stays the way out for the local ones.
        let mut alone = Vec::from_iter((1..self.shares.len()).filter(|&index| !is_in_train(index)));
        let local = alone.pop_if(|_| self.dice.chance(0.7));
        local.into_iter().for_each(|local| self.add_sidings(local));
        if alone.len() >= 2 && self.dice.chance(0.8) {
            self.add_pick_up_train(&alone[alone.len().saturating_sub(4)..]);
        }
        let (keys, dice) = (&mut self.keys, &mut self.dice);
        for train in keys["forming"]["trains"].as_array_mut().unwrap() {
            if (train.get("cut_off_times").is_some() || train.get("paths").is_some()) && dice.chance(0.25) {
                let days: [&[&str]; 3] =
                    [&["mon", "tue", "wed", "thu", "fri", "sat"], &["mon", "wed", "fri", "sun"], &["odd"]];
                train["days"] = json!(dice.pick(&days));
            }
        }
        if dice.chance(0.5) {
            let stops: [&[&str]; 3] = [&["tail"], &["crews"], &["hump", "tail", "crews"]];
            keys["interruptions"]["breaks"] = json!([{"at": clock(dice.whole(0, 1439)), "duration_min": dice.whole(20, 90), "stops": dice.pick(&stops)}]);
        }
        if !self.keys["departure_park"].is_null() && self.dice.chance(0.7) {
            self.add_directions(local);
        }
    }

    fn add_sidings(&mut self, local: usize) {
        let (keys, dice) = (&mut self.keys, &mut self.dice);
        let faulty = dice.pick(&[0.0, 0.005, 0.02]);
        let own = self.shares[local];
        self.shares.iter_mut().for_each(|share| *share /= 1.0 - own);
        self.shares[local] = own + faulty * (1.0 - own);
        let count = ((self.wagons_per_day * self.shares[local] / dice.between(8.0, 30.0)).ceil() as u32).clamp(1, 12);
        let times = std::collections::BTreeSet::from_iter(dice.times(count).into_iter().map(clock));
        keys["traffic"]["destinations"][local]["local"] =
            json!({"placing_times": times, "trip_min": dice.whole(15, 50), "stay_h": dice.whole(2, 30)});
        keys["traffic"]["repairs"] = json!({"share": faulty, "destination": format!("D{local}")});
    }

    fn add_pick_up_train(&mut self, groups: &[usize]) {
        let (keys, dice) = (&mut self.keys, &mut self.dice);
        if keys["sorting_park"]["assignment"] == "fixed" {
            let tracks = keys["traffic"]["destinations"][groups[0]]["tracks"].clone();
            groups.iter().for_each(|&group| keys["traffic"]["destinations"][group]["tracks"] = tracks.clone());
        }
        let mut train = json!({
            "name": "P", "destinations": Vec::from_iter(groups.iter().map(|group| format!("D{group}"))),
            "wagons_per_train": keys["forming"]["wagons_per_train"],
            "in_order": {"tracks": dice.whole(2, 4), "method": dice.pick(&["pushing", "kicking"])},
        });
        if dice.chance(0.5) {
            let offered = self.wagons_per_day * groups.iter().map(|&group| self.shares[group]).sum::<f64>();
            let count = ((offered / dice.between(15.0, 35.0)).ceil() as u32).clamp(1, 24);
            train["cut_off_times"] =
                json!(std::collections::BTreeSet::from_iter(dice.times(count).into_iter().map(clock)));
        }
        keys["forming"]["trains"].as_array_mut().unwrap().push(train);
    }

    fn add_directions(&mut self, local: Option<usize>) {
        let (keys, dice) = (&mut self.keys, &mut self.dice);
        // Two lines, and none. Destinations that a train joins end on the lowest of theirs.
        let mut lines = Vec::from_iter(
            (0..self.shares.len()).map(|index| if Some(index) == local { 2 } else { dice.pick(&[0, 1, 1, 2]) }),
        );
        let trains = keys["forming"]["trains"].as_array().unwrap();
        for train in trains.iter().cycle().take(trains.len() * trains.len()) {
            let lowest = groups(train).map(|group| lines[group]).min().unwrap();
            groups(train).for_each(|group| lines[group] = lowest);
        }
        let direction = |line: usize| {
            let names =
                Vec::from_iter((0..lines.len()).filter(|&index| lines[index] == line).map(|index| format!("D{index}")));
            let mut direction = json!({"name": format!("L{line}"), "destinations": names, "headway_min": dice.pick(&[0, 5, 10]), "transit_share": dice.pick(&[0.2, 0.5])});
            if dice.chance(0.3) {
                let count = dice.whole(16, 48);
                direction["paths"] = dice.times(count).into_iter().map(clock).collect();
            }
            direction
        };
        keys["departure_park"]["directions"] = (0..2).map(direction).collect();
    }
}

fn groups(train: &Value) -> impl Iterator<Item = usize> {
    train["destinations"].as_array().unwrap().iter().map(|name| name.as_str().unwrap()[1..].parse().unwrap())
}
