//! A train's cuts going down the hump one after another, for `whole_route`.

use super::clock::Tick;
use super::keys::VariableSpeed;
use super::recorder::Recorder;
use super::train::{Consignment, Train};
use super::{Activity, Entry, Resource, TrainId, Yard};
use crate::rolling::control::{Control, Errors, Pace, power_m};
use crate::rolling::descent::{Rolled, separation, spacing_m};
use crate::rolling::{Air, Cut, Integrator, Trace, Weather};

/// A cut at the end of the park position, before that has braked it.
pub struct Down {
    /// Not the one intended if it was misrouted.
    pub track: usize,
    /// Zero if it stopped on the way.
    pub speed_m_s: f64,
    pub wanted_m_s: f64,
    pub park_power_m: f64,
    /// What the descent's positions took.
    pub braking_m: f64,
    pub caught_up: bool,
    pub excess_entry: bool,
}

/// The cut ahead, whose way is in `Descending::trace_ahead`.
struct Ahead {
    descent: usize,
    track: usize,
    cut: Cut,
}

#[derive(Default)]
pub struct Descending {
    weather: Option<Weather>,
    air: Option<Air>,
    /// For each descent, in that weather: the pace, and the pace runner's way.
    paces: Vec<(Pace, Trace)>,
    train_wagon_mass_t: f64,
    /// The humping speed from the detachment of the cut before to each cut's own.
    speeds_m_s: Vec<f64>,
    ahead: Option<Ahead>,
    trace: Trace,
    trace_ahead: Trace,
    last_length_m: f64,
    pushed_m: f64,
    pushing_s: f64,
    boost_j: f64,
}

impl Descending {
    pub fn begin_train(&mut self, yard: &Yard, train: &Train, weather: &Weather) {
        let (hump, air) = (&yard.keys.hump, weather.air());
        if let Some(runner) = yard.pace_runner.as_ref().filter(|_| self.weather != Some(*weather)) {
            let runner = runner.cut(weather.temperature_c);
            self.paces.resize_with(yard.descents.len(), Default::default);
            for (descent, (pace, trace)) in yard.descents.iter().zip(&mut self.paces) {
                *pace = Pace::new(&descent.hardest, &runner, &air, hump.humping_speed_m_s, trace);
            }
        }
        (self.weather, self.air, self.ahead) = (Some(*weather), Some(air), None);
        (self.last_length_m, self.pushed_m, self.pushing_s) = (0.0, 0.0, 0.0);
        let mass_t: f64 = train.cuts.iter().map(|cut| f64::from(cut.wagons.count) * cut.wagons.wagon_mass_t).sum();
        self.train_wagon_mass_t = mass_t / f64::from(train.wagons);
        self.speeds_m_s.clear();
        match &hump.variable_speed {
            None => self.speeds_m_s.resize(train.cuts.len(), hump.humping_speed_m_s),
            Some(variable) => self.plan_speeds(yard, train, variable),
        }
    }

    /// Gives each pair the speed at which it parts with time in hand, then evens out the changes.
    fn plan_speeds(&mut self, yard: &Yard, train: &Train, keys: &VariableSpeed) {
        let way = |cut: &Consignment| &yard.descents[0].ways[yard.destinations[cut.destination as usize].tracks[0]];
        self.speeds_m_s.push(keys.max_m_s);
        for pair in train.cuts.windows(2) {
            let parting = way(&pair[0]).parting(way(&pair[1])).filter(|_| pair[0].destination != pair[1].destination);
            let speed_m_s = parting.map_or(keys.max_m_s, |(switch, _)| {
                let [first, second] = [&pair[0], &pair[1]].map(|cut| yard.mix.cut(&cut.wagons, 0.0, Integrator::Averaged));
                let pace_m_s = self.paces[0].1.at(switch.to_m).map_or(0.0, |state| state.speed_m_s);
                let passing_s = ((first.wheelbase_m + second.wheelbase_m) / 2.0 + switch.to_m - switch.from_m) / pace_m_s;
                let in_hand_s = yard.keys.hump.control.switch_throw_s + keys.reserve_s + keys.reserve_s_per_100m * switch.from_m / 100.0;
                (first.length_m + second.length_m) / 2.0 / (passing_s + in_hand_s)
            });
            let before_m_s = self.speeds_m_s[self.speeds_m_s.len() - 1];
            self.speeds_m_s.push(speed_m_s.clamp(keys.min_m_s, keys.max_m_s).min(before_m_s + keys.step_m_s));
        }
        for index in (1..self.speeds_m_s.len()).rev() {
            self.speeds_m_s[index - 1] = self.speeds_m_s[index - 1].min(self.speeds_m_s[index] + keys.step_m_s);
        }
    }

    /// Humping has stopped for long enough that the next cut has the descent to itself.
    pub fn pause(&mut self) {
        self.ahead = None;
    }

    /// Pushes the train on from the middle of the last cut to the middle of this one.
    fn push(&mut self, length_m: f64, speed_m_s: f64) {
        let pushed_m = (std::mem::replace(&mut self.last_length_m, length_m) + length_m) / 2.0;
        self.pushed_m += pushed_m;
        self.pushing_s += pushed_m / speed_m_s;
    }

    /// Counts the humping time of a cut whose rolling is not modelled.
    pub fn pass_unrolled(&mut self, yard: &Yard, cut: &Consignment, number: usize) {
        if let Some(&speed_m_s) = self.speeds_m_s.get(number) {
            self.push(f64::from(cut.wagons.count) * yard.mix.wagon_length_m(&cut.wagons), speed_m_s);
            self.pause();
        }
    }

    fn descent_for(&self, yard: &Yard, cut: &Cut) -> usize {
        usize::from(yard.keys.hump.low_descent.as_ref().is_some_and(|rule| {
            let mass_t = if rule.by_cut { cut.mass_t / f64::from(cut.wagons) } else { self.train_wagon_mass_t };
            let warm = |least_c| self.weather.is_some_and(|weather| weather.temperature_c >= least_c);
            rule.min_temperature_c.is_none_or(warm) && rule.min_wagon_mass_t.is_none_or(|least_t| mass_t >= least_t)
        }))
    }

    /// Rolls the train's cut `number` towards a track. `wanted_m_s` gives the release speed for a track.
    pub fn roll(&mut self, yard: &Yard, cut: &Cut, number: usize, mut track: usize, errors: Errors, wanted_m_s: impl Fn(usize) -> f64) -> Down {
        let (descent, speed_m_s, air) = (self.descent_for(yard, cut), self.speeds_m_s[number], self.air.unwrap_or(Air::NONE));
        self.push(cut.length_m, speed_m_s);
        let (keys, ways) = (&yard.keys.hump.control, &yard.descents[descent].ways);
        let mut control = Control { keys, pace: &self.paces[descent].0, air: &air, humping_speed_m_s: speed_m_s, wanted_m_s: wanted_m_s(track), errors };
        let mut arrival = control.roll(&ways[track].route, cut, &mut self.trace);
        let mut caught_up = false;
        if let Some(ahead) = &self.ahead {
            let detached = self.trace_ahead.0[0];
            let headway_s = detached.time_s + (spacing_m(&ahead.cut, cut) - detached.at_m) / speed_m_s;
            let first = Rolled { way: &yard.descents[ahead.descent].ways[ahead.track], cut: &ahead.cut, trace: &self.trace_ahead };
            let outcome = separation(&first, &Rolled { way: &ways[track], cut, trace: &self.trace }, headway_s);
            caught_up = outcome.caught_up;
            if ahead.track != track && outcome.fails(keys.switch_throw_s) {
                track = ahead.track;
                control.wanted_m_s = wanted_m_s(track);
                arrival = control.roll(&ways[track].route, cut, &mut self.trace);
            }
        }
        std::mem::swap(&mut self.trace, &mut self.trace_ahead);
        self.ahead = (!arrival.motion.stopped()).then(|| Ahead { descent, track, cut: cut.clone() });
        self.boost_j = arrival.motion.boost_j;
        Down {
            track,
            speed_m_s: arrival.motion.speed_m_s,
            wanted_m_s: control.wanted_m_s,
            park_power_m: ways[track].route.park().map_or(0.0, power_m),
            braking_m: arrival.braking_m.iter().sum(),
            caught_up,
            excess_entry: arrival.excess_entries > 0,
        }
    }

    /// What boosters on the descent gave the last cut.
    pub fn take_boost_j(&mut self) -> f64 {
        std::mem::take(&mut self.boost_j)
    }

    /// Returns the humping time in minutes.
    pub fn end_train(&mut self, train: TrainId, now: Tick, recorder: &mut Recorder) -> f64 {
        if self.pushing_s > 0.0 {
            recorder.record(Entry::moment(Resource::Hump, 0, Activity::HumpingSpeed, train, now).value(self.pushed_m / self.pushing_s));
        }
        self.pushing_s / 60.0
    }
}
