//! A train's cuts going down the hump one after another, for `whole_route`.

use crate::rolling::control::{Arrival, Control, Errors, Pace, power_m};
use crate::rolling::descent::{Descent, Rolled, Separation, Way, meeting, separation, spacing_m};
use crate::rolling::{Air, Cut, Motion, Trace, Weather};
use crate::yard::domain::clock::Tick;
use crate::yard::domain::{Activity, Consignment, Entry, Resource, Train, TrainId};
use crate::yard::keys::VariableSpeed;
use crate::yard::plan::Yard;
use crate::yard::record::recorder::Recorder;

/// A cut at the end of the park position, before that has braked it.
pub struct Down {
    /// Not the one intended if it was misrouted.
    pub track: usize,
    /// Zero if it stopped on the way.
    pub speed_m_s: f64,
    pub wanted_m_s: f64,
    pub park_power_m: f64,
    /// The work of the descent's positions and boosters on all that arrives.
    pub braking_j: f64,
    pub boost_j: f64,
    /// If it caught up with the cut ahead: the two as they rolled on, and the difference of their speeds.
    pub joined: Option<(Box<Cut>, f64)>,
    pub excess_entry: bool,
}

/// A cut's speed is lowered at most this many times to find its reserve.
const SPEED_TRIES: usize = 3;

/// The cut ahead, whose way is in `Descending::trace_ahead`.
struct Ahead {
    descent: usize,
    track: usize,
    cut: Cut,
    /// It with the cuts that it has coupled to, if any.
    body: Option<Box<Cut>>,
    wanted_m_s: f64,
    /// The work that each position did on that body.
    braking_j: [f64; 3],
    boost_j: f64,
}

/// The main descent, the low one, or the ways of parallel humping.
const PARALLEL: usize = 2;

fn descent_of(yard: &Yard, index: usize) -> &Descent {
    yard.parallel.as_ref().filter(|_| index == PARALLEL).unwrap_or_else(|| &yard.descents[index])
}

fn braking_j(cut: &Cut, arrival: &Arrival) -> [f64; 3] {
    let braking_m = &arrival.braking_m;
    [braking_m[0], braking_m[1], braking_m[2..].iter().sum()].map(|height_m| cut.work_j(height_m))
}

impl Ahead {
    /// How the cut behind fares, when the train moves at `speed_m_s` from this one's detachment.
    fn followed_by(&self, yard: &Yard, trace: &Trace, behind: &Rolled, speed_m_s: f64) -> Separation {
        separation(&self.rolled(yard, trace), behind, self.headway_s(trace, behind.cut, speed_m_s))
    }

    fn rolled<'a>(&'a self, yard: &'a Yard, trace: &'a Trace) -> Rolled<'a> {
        Rolled { way: &descent_of(yard, self.descent).ways[self.track], cut: &self.cut, trace }
    }

    fn headway_s(&self, trace: &Trace, behind: &Cut, speed_m_s: f64) -> f64 {
        trace.0[0].time_s + (spacing_m(&self.cut, behind) - trace.0[0].at_m) / speed_m_s
    }
}

#[derive(Default)]
pub struct Descending {
    /// None where cuts do not roll from the crest.
    weather: Option<Weather>,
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
    /// The train keeps to its half of the park.
    in_parallel: bool,
}

impl Descending {
    pub fn begin_train(&mut self, yard: &Yard, train: &Train, weather: &Weather, air: &Air, in_parallel: bool) {
        let hump = &yard.keys.hump;
        if let Some(runner) = yard.pace_runner.as_ref().filter(|_| self.weather != Some(*weather)) {
            let runner = runner.cut(weather.temperature_c);
            let descents = (0..=PARALLEL).map(|index| {
                descent_of(
                    yard,
                    if index == PARALLEL && yard.parallel.is_some() {
                        index
                    } else {
                        index.min(yard.descents.len() - 1)
                    },
                )
            });
            self.paces = descents
                .take(if yard.parallel.is_some() { PARALLEL + 1 } else { yard.descents.len() })
                .map(|descent| Pace::tabulated(&descent.hardest, &runner, air, hump.humping_speed_m_s, &mut self.trace))
                .collect();
        }
        (self.weather, self.ahead, self.in_parallel) = (Some(*weather), None, in_parallel && yard.parallel.is_some());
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
            control.roll(&way.rolls_as, &believed, &mut self.trace);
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

    /// The cut ahead is out of reach, if it went to this track.
    pub fn forget_cut_for(&mut self, track: usize) {
        self.ahead.take_if(|ahead| ahead.track == track);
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
        if self.in_parallel {
            return PARALLEL;
        }
        usize::from(yard.keys.hump.low_descent.as_ref().is_some_and(|rule| {
            let mass_t = if rule.by_cut { cut.mass_t / f64::from(cut.wagons) } else { self.train_wagon_mass_t };
            let warm = |least_c| self.weather.is_some_and(|weather| weather.temperature_c >= least_c);
            rule.min_temperature_c.is_none_or(warm) && rule.min_wagon_mass_t.is_none_or(|least_t| mass_t >= least_t)
        }))
    }

    /// Rolls the train's next cut towards a track. `wanted_m_s` gives the release speed for a track.
    pub fn roll(
        &mut self,
        yard: &Yard,
        cut: &Cut,
        air: &Air,
        mut track: usize,
        errors: Errors,
        wanted_m_s: impl Fn(usize) -> f64,
    ) -> Down {
        let descent = self.descent_for(yard, cut);
        let (keys, ways, pace) = (&yard.keys.hump.control, &descent_of(yard, descent).ways, self.paces[descent]);
        let mut control = Control {
            keys,
            pace: &pace,
            air,
            humping_speed_m_s: self.speed_m_s,
            wanted_m_s: wanted_m_s(track),
            errors,
        };
        if let Some(variable) = &yard.keys.hump.variable_speed {
            self.speed_m_s = self.choose_speed(yard, variable, &control, &ways[track], cut);
            control.humping_speed_m_s = self.speed_m_s;
        }
        self.push(cut.length_m);
        let mut arrival = control.roll(&ways[track].rolls_as, cut, &mut self.trace);
        let mut met = None;
        if let Some(ahead) = &self.ahead {
            let followed = |track: usize, trace: &Trace| {
                ahead.followed_by(yard, &self.trace_ahead, &Rolled { way: &ways[track], cut, trace }, self.speed_m_s)
            };
            let mut outcome = followed(track, &self.trace);
            // A combined hump's two descents meet only at the heads of the bundles.
            let is_apart = ahead.track != track && outcome.reserve_s.is_none()
                || ahead.descent != descent && !outcome.fails(keys.switch_throw_s);
            if ahead.track != track && outcome.fails(keys.switch_throw_s) {
                track = ahead.track;
                control.wanted_m_s = wanted_m_s(track);
                arrival = control.roll(&ways[track].rolls_as, cut, &mut self.trace);
                outcome = followed(track, &self.trace);
            }
            if outcome.caught_up && ahead.track == track && !is_apart {
                let headway_s = ahead.headway_s(&self.trace_ahead, cut, self.speed_m_s);
                met = meeting(
                    &ahead.rolled(yard, &self.trace_ahead),
                    &Rolled { way: &ways[track], cut, trace: &self.trace },
                    headway_s,
                    outcome.parting_m,
                );
            }
        }
        let mut own = Ahead {
            descent,
            track,
            cut: cut.clone(),
            body: None,
            wanted_m_s: control.wanted_m_s,
            braking_j: braking_j(cut, &arrival),
            boost_j: arrival.motion.boost_j,
        };
        let joined = met.and_then(|met| Some((met, self.ahead.take()?))).map(|(met, ahead)| {
            let closing_m_s;
            (arrival, closing_m_s) =
                self.couple(&Control { wanted_m_s: ahead.wanted_m_s, ..control }, &ways[track], ahead, &mut own, met);
            (own.body.clone().unwrap_or_else(|| Box::new(cut.clone())), closing_m_s)
        });
        std::mem::swap(&mut self.trace, &mut self.trace_ahead);
        let route = &ways[track].rolls_as;
        let down = Down {
            track,
            speed_m_s: arrival.motion.speed_m_s,
            wanted_m_s: own.wanted_m_s,
            park_power_m: route.park().map_or(0.0, power_m)
                + route.keys.catch_position.as_ref().map_or(0.0, |catch| catch.power_m),
            braking_j: own.braking_j.iter().sum(),
            boost_j: own.boost_j,
            joined,
            excess_entry: arrival.excess_entries > 0,
        };
        self.ahead = (!arrival.motion.stopped()).then_some(own);
        down
    }

    /// Couples a cut to the one that it has `met`, conserving momentum, and rolls them on as one.
    /// Returns their arrival and the difference of their speeds. The cut's trace follows them from there.
    fn couple(&mut self, control: &Control, way: &Way, ahead: Ahead, own: &mut Ahead, met: Motion) -> (Arrival, f64) {
        let ahead_m_s =
            self.trace_ahead.at(met.at_m + spacing_m(&ahead.cut, &own.cut)).map_or(0.0, |state| state.speed_m_s);
        let mut body = ahead.body.unwrap_or_else(|| Box::new(ahead.cut));
        let (lead_m, momentum) =
            (spacing_m(&body, &own.cut), body.inertia_t() * ahead_m_s + own.cut.inertia_t() * met.speed_m_s);
        body.couple(&own.cut);
        self.trace.0.retain(|state| state.at_m < met.at_m);
        let (kept, joint) =
            (self.trace.0.len(), Motion { at_m: met.at_m + lead_m, speed_m_s: momentum / body.inertia_t(), ..met });
        self.trace.0.push(joint);
        let arrival = control.roll_on(&way.route, &body, &mut self.trace);
        self.trace.0[kept..].iter_mut().for_each(|state| state.at_m -= lead_m);
        let together_j = braking_j(&body, &arrival);
        for (index, work_j) in own.braking_j.iter_mut().enumerate() {
            let is_passed = way.route.descent_beams().get(index).is_some_and(|beam| beam.end_m() <= joint.at_m);
            *work_j = if is_passed { *work_j + ahead.braking_j[index] } else { together_j[index] };
        }
        (own.body, own.wanted_m_s, own.boost_j) =
            (Some(body), ahead.wanted_m_s, ahead.boost_j + arrival.motion.boost_j);
        (arrival, met.speed_m_s - ahead_m_s)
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
