//! A train's cuts going down the hump one after another, for `whole_route`.

use crate::rolling::control::{Control, Errors, Pace, power_m};
use crate::rolling::descent::{Rolled, Separation, Way, separation, spacing_m};
use crate::rolling::{Air, Cut, Trace, Weather};
use crate::yard::clock::Tick;
use crate::yard::keys::VariableSpeed;
use crate::yard::measure::recorder::Recorder;
use crate::yard::traffic::train::{Consignment, Train};
use crate::yard::{Activity, Entry, Resource, TrainId, Yard};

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

/// A cut's speed is lowered at most this many times to find its reserve.
const SPEED_TRIES: usize = 3;

/// The cut ahead, whose way is in `Descending::trace_ahead`.
struct Ahead {
    descent: usize,
    track: usize,
    cut: Cut,
}

impl Ahead {
    /// How the cut behind fares, when the train moves at `speed_m_s` from this one's detachment.
    fn followed_by(&self, yard: &Yard, trace: &Trace, behind: &Rolled, speed_m_s: f64) -> Separation {
        let headway_s = trace.0[0].time_s + (spacing_m(&self.cut, behind.cut) - trace.0[0].at_m) / speed_m_s;
        separation(
            &Rolled { way: &yard.descents[self.descent].ways[self.track], cut: &self.cut, trace },
            behind,
            headway_s,
        )
    }
}

#[derive(Default)]
pub struct Descending {
    /// None where cuts do not roll from the crest.
    weather: Option<(Weather, Air)>,
    /// Each descent's pace in that weather.
    paces: Vec<Pace>,
    train_wagon_mass_t: f64,
    /// The humping speed since the last detachment.
    speed_m_s: f64,
    ahead: Option<Ahead>,
    trace: Trace,
    trace_ahead: Trace,
    /// With a variable speed: the way that the control foresaw for the cut ahead.
    foreseen_ahead: Trace,
    last_length_m: f64,
    pushed_m: f64,
    pushing_s: f64,
    boost_j: f64,
}

impl Descending {
    pub fn begin_train(&mut self, yard: &Yard, train: &Train, weather: &Weather) {
        let (hump, air) = (&yard.keys.hump, weather.air());
        if let Some(runner) =
            yard.pace_runner.as_ref().filter(|_| self.weather.is_none_or(|(known, _)| known != *weather))
        {
            let runner = runner.cut(weather.temperature_c);
            self.paces = yard
                .descents
                .iter()
                .map(|descent| Pace::new(&descent.hardest, &runner, &air, hump.humping_speed_m_s, &mut self.trace))
                .collect();
        }
        (self.weather, self.ahead) = (Some((*weather, air)), None);
        (self.last_length_m, self.pushed_m, self.pushing_s) = (0.0, 0.0, 0.0);
        let mass_t: f64 = train.cuts.iter().map(|cut| f64::from(cut.wagons.count) * cut.wagons.wagon_mass_t).sum();
        self.train_wagon_mass_t = mass_t / f64::from(train.wagons);
        self.speed_m_s = hump
            .variable_speed
            .as_ref()
            .map_or(hump.humping_speed_m_s, |keys| hump.humping_speed_m_s.clamp(keys.min_m_s, keys.max_m_s));
    }

    /// The highest speed at which the control foresees that a cut parts from the one ahead with time in hand.
    fn choose_speed(&mut self, yard: &Yard, keys: &VariableSpeed, control: &Control, way: &Way, cut: &Cut) -> f64 {
        let believed = control.errors.believed(cut);
        let mut control = Control {
            errors: Errors::default(),
            humping_speed_m_s: (self.speed_m_s + keys.step_m_s).min(keys.max_m_s),
            ..*control
        };
        for _ in 0..SPEED_TRIES {
            control.roll(&way.route, &believed, &mut self.trace);
            let Some(ahead) = &self.ahead else { break };
            let outcome = ahead.followed_by(
                yard,
                &self.foreseen_ahead,
                &Rolled { way, cut, trace: &self.trace },
                control.humping_speed_m_s,
            );
            let needed_s =
                control.keys.switch_throw_s + keys.reserve_s + keys.reserve_s_per_100m * outcome.parting_m / 100.0;
            let Some(lacking_s) =
                outcome.reserve_s.map(|reserve_s| needed_s - reserve_s).filter(|lacking_s| *lacking_s > 0.05)
            else {
                break;
            };
            // The time gained is the distance pushed before the cut is at the switch or rolls free, over the speed.
            let pushed_m = (ahead.cut.length_m + cut.length_m.min(2.0 * outcome.parting_m)) / 2.0;
            control.humping_speed_m_s =
                (1.0 / control.humping_speed_m_s + lacking_s / pushed_m).recip().max(keys.min_m_s);
        }
        std::mem::swap(&mut self.trace, &mut self.foreseen_ahead);
        control.humping_speed_m_s
    }

    /// Humping has stopped for long enough that the next cut has the descent to itself.
    pub fn pause(&mut self) {
        self.ahead = None;
    }

    /// Pushes the train on from the middle of the last cut to the middle of this one.
    fn push(&mut self, length_m: f64) {
        let pushed_m = (std::mem::replace(&mut self.last_length_m, length_m) + length_m) / 2.0;
        self.pushed_m += pushed_m;
        self.pushing_s += pushed_m / self.speed_m_s;
    }

    /// Counts the humping time of a cut whose rolling is not modelled.
    pub fn pass_unrolled(&mut self, yard: &Yard, cut: &Consignment) {
        if self.weather.is_some() {
            self.push(f64::from(cut.wagons.count) * yard.mix.wagon_length_m(&cut.wagons));
            self.pause();
        }
    }

    fn descent_for(&self, yard: &Yard, cut: &Cut) -> usize {
        usize::from(yard.keys.hump.low_descent.as_ref().is_some_and(|rule| {
            let mass_t = if rule.by_cut { cut.mass_t / f64::from(cut.wagons) } else { self.train_wagon_mass_t };
            let warm = |least_c| self.weather.is_some_and(|(weather, _)| weather.temperature_c >= least_c);
            rule.min_temperature_c.is_none_or(warm) && rule.min_wagon_mass_t.is_none_or(|least_t| mass_t >= least_t)
        }))
    }

    /// Rolls the train's next cut towards a track. `wanted_m_s` gives the release speed for a track.
    pub fn roll(
        &mut self,
        yard: &Yard,
        cut: &Cut,
        mut track: usize,
        errors: Errors,
        wanted_m_s: impl Fn(usize) -> f64,
    ) -> Down {
        let (descent, air) = (self.descent_for(yard, cut), self.weather.map_or(Air::NONE, |(_, air)| air));
        let (keys, ways, pace) = (&yard.keys.hump.control, &yard.descents[descent].ways, self.paces[descent]);
        let mut control = Control {
            keys,
            pace: &pace,
            air: &air,
            humping_speed_m_s: self.speed_m_s,
            wanted_m_s: wanted_m_s(track),
            errors,
        };
        if let Some(variable) = &yard.keys.hump.variable_speed {
            self.speed_m_s = self.choose_speed(yard, variable, &control, &ways[track], cut);
            control.humping_speed_m_s = self.speed_m_s;
        }
        self.push(cut.length_m);
        let mut arrival = control.roll(&ways[track].route, cut, &mut self.trace);
        let mut caught_up = false;
        if let Some(ahead) = &self.ahead {
            let outcome = ahead.followed_by(
                yard,
                &self.trace_ahead,
                &Rolled { way: &ways[track], cut, trace: &self.trace },
                self.speed_m_s,
            );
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
            recorder.record(
                Entry::moment(Resource::Hump, 0, Activity::HumpingSpeed, train, now)
                    .value(self.pushed_m / self.pushing_s),
            );
        }
        self.pushing_s / 60.0
    }
}
