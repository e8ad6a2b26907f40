//! The working of a yard's answer: its norms, the hump's cycle, the handbook capacity and the loads.

use super::outcome::Outcome;
use super::replication::TIMED;
use crate::stats::{Seed, mean};
use crate::working::{Source, Working};
use crate::yard::domain::clock::minutes;
use crate::yard::domain::{Mode, Resource};
use crate::yard::plan::Yard;
use crate::yard::plan::cycle::Cycle;
use crate::yard::plan::mean_times::Measured;
use crate::yard::traffic::arrivals::ArrivalProcess;

/// The cuts of a mean train are counted in so many.
const SAMPLED_TRAINS: usize = 500;

/// The loads that are work over time, each with its tag and its resource.
const WORK: [(&str, &str, Resource); 3] = [
    ("tail_load", "tail", Resource::TailLocomotive),
    ("crew_load", "crews", Resource::Crew),
    ("departure_crew_load", "departure_crews", Resource::DepartureCrew),
];

/// An outcome, and its place in the result.
#[derive(Clone, Copy)]
pub struct Placed<'a> {
    pub outcome: &'a Outcome,
    pub pointer: &'a str,
}

impl Placed<'_> {
    /// Makes the last step give a metric's mean.
    fn explain(&self, metric: &str, working: &mut Working) -> f64 {
        let mean = working.averaged_to(self.outcome.mean(metric));
        working.explains(format_args!("{}/metrics/{metric}/mean", self.pointer));
        mean
    }

    fn simulated(&self, name: &'static str, metric: &str, working: &mut Working) -> f64 {
        working.take(name, self.outcome.mean(metric), Source::Simulation);
        self.explain(metric, working)
    }
}

impl Yard {
    fn measured(&self, outcome: &Outcome) -> Measured {
        let seed = Seed::new(self.keys.run.seed, 0);
        let mut arrivals = ArrivalProcess::new(self, seed, Mode::Interval);
        let listed = self.timetable.as_ref().map_or(1, |timetable| timetable.trains.len());
        let cuts = (0..SAMPLED_TRAINS.next_multiple_of(listed)).map(|_| self.consist(seed, &arrivals.next(self)).len());
        let cuts = mean(Vec::from_iter(cuts).into_iter().map(|count| count as f64));
        let [humping_min, no_hump_min, clearing_min, trimming_min]: [f64; TIMED.len()] = std::array::from_fn(|place| {
            mean(outcome.replications.iter().map(|replication| replication.companions.bare_min[place])).max(0.0)
        });
        Measured { cuts, humping_min, no_hump_min, clearing_min, trimming_min }
    }

    /// With two descent tracks the trains' own wagons decide whether they go in parallel, so it is drawn for the count
    /// that comes nearer to the simulation.
    pub(super) fn cycle(&self, outcome: &Outcome) -> Cycle {
        let (hump, times) = (&self.keys.hump, self.mean_times(&self.measured(outcome), &mut Working::unkept()));
        let miss_min = |cycle: &Cycle| (cycle.interval_min - outcome.mean("hump_interval_min")).abs();
        let with = |descent_tracks| Cycle::of(&self.keys, times, hump.locomotives, descent_tracks);
        let nearer = |one: Cycle, two: Cycle| if miss_min(&two) < miss_min(&one) { two } else { one };
        (2..=hump.descent_tracks).map(with).fold(with(1), nearer)
    }

    pub(super) fn show_norms(&self, outcome: &Outcome, working: &mut Working) {
        working.chapter("norms");
        self.mean_times(&self.measured(outcome), working);
        self.mean_tail_times(working);
    }

    pub(super) fn show_demand(&self, working: &mut Working) {
        step!(working, N_demand = n_trains * m; n_trains = self.trains_per_day(), m = self.wagons_per_train());
    }

    /// From the cycle to the hump's load.
    pub(super) fn show_hump(&self, placed: Placed, cycle: &Cycle, working: &mut Working) {
        let demand = self.demand_wagons_per_day();
        let (_, t_cycle) = cycle.work_out(&format!("{}/cycle", placed.pointer), working);
        let t_interval = placed.simulated("t_interval", "hump_interval_min", working);
        let differs = (t_interval - t_cycle).abs() >= 0.005;
        if differs {
            step!(working, t_chance = t_interval - t_cycle; t_interval, t_cycle);
        }
        self.handbook_capacity(t_interval, working);
        let handbook = placed.explain("handbook_capacity_wagons_per_day", working);
        match self.humped_back_share() {
            0.0 => step!(working, load_handbook = N_demand / N_handbook; N_demand = demand, N_handbook = handbook),
            _ => step!(working, load_handbook = N_demand / N_arriving; N_demand = demand, N_arriving = handbook),
        };
        placed.explain("handbook_hump_load", working);
        let capacity = placed.simulated("N_hump", "capacity_wagons_per_day", working);
        step!(working, load_hump = N_demand / N_hump; N_demand = demand, N_hump = capacity);
        placed.explain("hump_load", working);
    }

    /// What sorting trains into order and the trips to sidings add to the tail's work.
    fn show_further_tail_work(&self, outcome: &Outcome, working: &mut Working) {
        for (number, service) in self.layout.services.iter().enumerate() {
            let share = self.layout.flow_of(service);
            let (wagons, most) = (share * self.demand_wagons_per_day(), self.train_rooms()[number].most_wagons);
            let n_times = self.layout.times_a_day(number).filter(|_| service.by_clock).unwrap_or(wagons / most);
            let show = |working: &mut Working| {
                if let Some(trips) = service.trips {
                    // A trip with nothing to take or bring is not made.
                    let made =
                        outcome.trains.iter().find(|train| train.name == service.name).map(|train| train.ran.mean);
                    let n_times = made.map_or(n_times, |made| made / self.days()).max(self.full_trips_a_day(number));
                    working.take("n_times", n_times, Source::Simulation);
                    step!(working, T_trips = n_times * t_local; n_times, t_local = minutes(trips.length));
                } else if service.in_order.is_some() {
                    let m_sorted = (wagons / n_times).min(most);
                    let t_sorting = working.take("t_sorting", service.usual_sorting_min(m_sorted), Source::Simulation);
                    working.remark(|| text!("remark-sorted-sample", wagons = (m_sorted, 1)));
                    step!(working, T_sorting = n_times * t_sorting; n_times, t_sorting);
                }
            };
            working.part(number + 1, || service.name.as_str().into(), show);
        }
    }

    /// The work a day by the norms alone, which the simulation's should be near.
    fn show_work_by_norms(&self, resource: Resource, outcome: &Outcome, working: &mut Working) {
        let (keys, demand, m_out) = (&self.keys, self.demand_wagons_per_day(), self.outbound_wagons());
        match (resource, &keys.departure_park) {
            (Resource::TailLocomotive, _) => {
                let [t_forming, t_transfer] = self.mean_tail_times(&mut Working::unkept());
                step!(working, T_norms = N_demand / m_out * (t_forming + t_transfer);
                    N_demand = demand, m_out, t_forming, t_transfer);
                self.show_further_tail_work(outcome, working);
            }
            (Resource::DepartureCrew, Some(park)) => {
                step!(working, T_norms = N_demand / m_out * t_departure + n_transit * t_transit;
                    N_demand = demand, m_out, t_departure = park.inspection_min.mean(),
                    n_transit = self.transit_trains_per_day(), t_transit = keys.traffic.transit.service_min.mean());
            }
            _ => {
                step!(working, T_norms = n_trains * t_inspection;
                    n_trains = self.trains_per_day(), t_inspection = self.mean_inspection_min(&mut Working::unkept()));
            }
        }
    }

    pub(super) fn show_loads(&self, placed: Placed, working: &mut Working) {
        let outcome = placed.outcome;
        for (metric, tag, resource) in WORK.into_iter().filter(|(metric, ..)| outcome.mean(metric).is_finite()) {
            let n_units = self.count_of(resource) as f64;
            let show = |working: &mut Working| {
                self.show_work_by_norms(resource, outcome, working);
                let work_min = outcome.mean(metric) * self.working_min(resource) * n_units;
                working.take("T_work", work_min, Source::Simulation);
                match self.stopped_min(resource) {
                    0.0 => step!(working, load = T_work / (1440.0 * n_units); T_work = work_min, n_units),
                    stopped_min => {
                        step!(working, load = T_work / ((1440.0 - T_stopped) * n_units); T_work = work_min, T_stopped = stopped_min, n_units)
                    }
                };
                placed.explain(metric, working);
            };
            working.part(tag, || crate::language::Text::choice("resource", resource), show);
        }
        for (name, metric) in [("load_tracks", "departure_track_load"), ("load_paths", "departure_path_load")] {
            placed.simulated(name, metric, working);
        }
        for (index, line) in outcome.directions.iter().enumerate() {
            let name = if line.name.is_empty() { text!("direction-other") } else { line.name.as_str().into() };
            working.part(
                index + 1,
                || text!("part-direction", name = name),
                |working| {
                    working.take("load_line", line.load.mean, Source::Simulation);
                    working.explains(format_args!("{}/directions/{index}/load/mean", placed.pointer));
                },
            );
        }
        for (index, train) in outcome.trains.iter().enumerate() {
            let (Some(load), Some(n_times)) = (train.load, train.times_a_day) else { continue };
            let m_most = train.most_wagons;
            let show = |working: &mut Working| {
                step!(working, load = N_train / (n_times * m_most); N_train = load * n_times * m_most, n_times, m_most);
                working.explains(format_args!("{}/trains/{index}/load", placed.pointer));
            };
            working.part(index + 1, || text!("part-train", name = train.name.as_str()), show);
        }
        let capacity = placed.simulated("N_yard", "yard_capacity_wagons_per_day", working);
        step!(working, load_yard = N_demand / N_yard; N_demand = self.demand_wagons_per_day(), N_yard = capacity);
        placed.explain("yard_load", working);
    }

    /// All of it, for `run`.
    pub(super) fn working(&self, outcome: &Outcome, cycle: &Cycle) -> Working {
        let (mut working, placed) = (Working::kept(), Placed { outcome, pointer: "" });
        self.show_norms(outcome, &mut working);
        working.chapter("hump_capacity");
        self.show_demand(&mut working);
        self.show_hump(placed, cycle, &mut working);
        working.chapter("loads");
        self.show_loads(placed, &mut working);
        working
    }
}
