//! A row for every wagon, written as it leaves or when the run closes.

use std::collections::HashMap;
use std::sync::Arc;

use super::log::LogPart;
use crate::yard::domain::clock::{NEVER, Tick, minutes};
use crate::yard::domain::{Arrival, Consignment, Errand, Formed, TrainId};
use crate::yard::plan::Yard;

pub const WAGONS_HEADER: &str = "replication,wagon,destination,inbound_train,arrived_min,received_min,receiving_track,\
    humping_start_min,humping_end_min,sorting_track,outbound_train,outbound_name,forming_start_min,forming_end_min,\
    transfer_end_min,departure_track,departed_min,local_kind,sidings,placed_min,returned_min";

/// What the wagons of one train or one humping share, kept until the last of them is written.
#[derive(Clone, Copy, Default)]
struct Common {
    from: Tick,
    /// A receiving track, or the end of a humping.
    then: u64,
    wagons: u32,
}

/// What the wagons share that one trip took to some sidings.
struct Visit {
    service: usize,
    placed: Tick,
    returned: Tick,
}

pub struct WagonLog {
    pub(in crate::yard) part: LogPart,
    yard: Arc<Yard>,
    replication: u32,
    end: Tick,
    rows: u64,
    trains: HashMap<u64, Common>,
    humpings: HashMap<u32, Common>,
    /// By the trip.
    visits: HashMap<u32, Visit>,
    /// The number of the humping on each descent.
    on_descent: [u32; 2],
}

fn take<K: std::hash::Hash + Eq>(shared: &mut HashMap<K, Common>, key: K, wagons: u32) -> Option<Common> {
    let own = shared.get_mut(&key)?;
    own.wagons -= wagons;
    if own.wagons == 0 { shared.remove(&key) } else { Some(*own) }
}

/// A name as a CSV cell that no spreadsheet takes for a formula.
fn quoted(name: &str) -> String {
    let guard = if name.starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    if name.contains([',', '"', '\n', '\r']) {
        format!("\"{guard}{}\"", name.replace('"', "\"\""))
    } else {
        format!("{guard}{name}")
    }
}

impl WagonLog {
    pub(in crate::yard) fn new(part: LogPart, yard: &Arc<Yard>, replication: u32, end: Tick) -> Self {
        Self {
            part,
            yard: yard.clone(),
            replication,
            end,
            rows: 0,
            trains: HashMap::new(),
            humpings: HashMap::new(),
            visits: HashMap::new(),
            on_descent: [0; 2],
        }
    }

    pub fn received(&mut self, arrival: &Arrival, track: usize, now: Tick) {
        self.trains.insert(arrival.number, Common { from: now, then: track as u64, wagons: arrival.wagons });
    }

    pub fn humped(&mut self, cut: &Consignment, now: Tick) {
        self.humpings.entry(cut.humping).or_insert(Common { from: now, then: NEVER, wagons: 0 }).wagons +=
            cut.wagons.count;
    }

    pub fn humping_starts(&mut self, descent: usize, number: u32) {
        self.on_descent[descent] = number;
    }

    pub fn humping_ends(&mut self, descent: usize, now: Tick) {
        self.humpings
            .get_mut(&std::mem::take(&mut self.on_descent[descent]))
            .into_iter()
            .for_each(|own| own.then = now);
    }

    pub fn placed(&mut self, trip: u32, service: usize, at: Tick) {
        self.visits.insert(trip, Visit { service, placed: at, returned: NEVER });
    }

    /// The wagons that this trip placed are back.
    pub fn returned(&mut self, trip: u32, at: Tick) {
        self.visits.entry(trip).and_modify(|visit| visit.returned = at);
    }

    /// `leaving` is the cut's outbound train, with its departure.
    pub fn write(&mut self, cut: &Consignment, track: Option<usize>, leaving: Option<(&Formed, Tick)>) {
        let time =
            |at: Option<Tick>| at.filter(|at| *at <= self.end).map_or(String::new(), |at| minutes(at).to_string());
        let number = |index: Option<usize>| index.map_or(String::new(), |index| (index + 1).to_string());
        let (id, count) = (cut.source.id(), cut.wagons.count);
        let received = if let TrainId::Inbound(train) = id { take(&mut self.trains, train, count) } else { None };
        let humping = take(&mut self.humpings, cut.humping, count);
        let (formed, departed) = leaving.filter(|own| own.0.start <= self.end).unzip();
        let visit = self.visits.get(&cut.trip);
        let destination = if let Errand::Faulty(own) = cut.errand { own.into() } else { cut.destination };
        let cells = [
            quoted(&self.yard.layout.destinations[destination as usize].name),
            id.to_string(),
            time(Some(cut.source.arrived)),
            time(received.map(|own| own.from)),
            number(received.map(|own| own.then as usize)),
            time(humping.map(|own| own.from)),
            time(humping.map(|own| own.then)),
            number(track.filter(|_| humping.is_none_or(|own| own.then <= self.end))),
            formed.map_or(String::new(), |own| TrainId::Outbound(own.number).to_string()),
            formed.map_or(String::new(), |own| quoted(&self.yard.layout.services[own.train.service].name)),
            time(formed.map(|own| own.start)),
            time(formed.map(|own| own.formed)),
            time(formed.map(|own| own.left)),
            number(formed.and_then(|own| own.departure_track)),
            time(departed),
            match cut.errand {
                Errand::None => "",
                Errand::Local => "local",
                Errand::Faulty(_) | Errand::Mended => "faulty",
            }
            .into(),
            visit.map_or(String::new(), |visit| quoted(&self.yard.layout.services[visit.service].name)),
            time(visit.map(|visit| visit.placed)),
            time(visit.map(|visit| visit.returned)),
        ]
        .join(",");
        for wagon in self.rows + 1..=self.rows + u64::from(count) {
            self.part.write_line(format_args!("{},{wagon},{cells}", self.replication + 1));
        }
        self.rows += u64::from(count);
    }
}
