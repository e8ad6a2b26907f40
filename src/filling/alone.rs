//! One sorting track filled on its own, with no yard around it.

use std::collections::VecDeque;

use super::{Luck, Standing, Tally, Track, TrackDesign};
use crate::rolling::{Mix, Sky, Wagons};
use crate::stats::{Purpose, Seed};

/// How many of the first cuts leave a picture of the track.
const SNAPSHOTS: usize = 40;

/// A wagon on the track: its length and its mass.
pub type WagonSize = (f64, f64);

/// Rolls `cuts` cuts in: random ones, or the `runners` in turn if there are any.
///
/// `train_of` says how many of the standing wagons make a train, if they do.
/// It is also told whether the wagons that it saw last time have left as a short train.
pub fn fill_alone(
    design: &TrackDesign,
    mix: &Mix,
    runners: &[Wagons],
    sky: &Sky,
    seed: Seed,
    cuts: u64,
    mut train_of: impl FnMut(&VecDeque<WagonSize>, bool) -> Option<usize>,
) -> (Tally, Vec<Vec<Standing>>) {
    let [mut consists, mut rollability, mut weathers, mut control] =
        [Purpose::Consists, Purpose::Rollability, Purpose::Weather, Purpose::ParkControl]
            .map(|purpose| seed.stream(purpose, 0));
    let (mut track, mut tally) = (Track::new(design.keys.length_m), Tally::new(design.safe_speed_m_s));
    let (mut standing, mut snapshots) = (VecDeque::<WagonSize>::new(), Vec::new());
    for number in 0..cuts {
        (number % 4096 == 0).then(crate::system::interrupt::checkpoint);
        let mut wagons = mix.draw(&mut consists);
        mix.draw_rollability(&mut wagons, &mut rollability);
        let wagons = runners.get(number as usize % runners.len().max(1)).copied().unwrap_or(wagons);
        // Successive cuts on one track come from different trains, so each has its own weather.
        let weather = sky.draw(number as f64 / cuts as f64, &mut weathers);
        let (cut, air) = (mix.cut(&wagons, weather.temperature_c, design.keys.integrator), weather.air());
        let mut left_short = track.room_m() < cut.length_m;
        if left_short {
            // With no overflow track to take the cut, the train leaves a few wagons short.
            tally.closed_m += track.take_away(standing.drain(..).map(|(length_m, _)| length_m).sum());
        } else if track.free_m() < cut.length_m {
            tally.closed_m += track.close_up();
            tally.trimmings += 1.0;
        }
        let luck = Luck::draw(&mut control);
        let exit_m_s = design.exit_speed_m_s(design.wanted_speed_m_s(&cut, &air, &luck, track.free_m()), &luck);
        let outcome = track.receive(design, &cut, (&air, &luck), exit_m_s, None);
        tally.count(wagons.count, outcome.coupling_m_s, track.fill_share());
        tally.boost_j += outcome.boost_j;
        tally.braking_j += outcome.braking_j;
        if snapshots.len() < SNAPSHOTS {
            snapshots.push(track.standing());
        }
        standing.extend(std::iter::repeat_n((mix.wagon_length_m(&wagons), wagons.wagon_mass_t), wagons.count as usize));
        while let Some(leaving) = train_of(&standing, std::mem::take(&mut left_short)) {
            tally.closed_m += track.take_away(standing.drain(..leaving).map(|(length_m, _)| length_m).sum());
        }
    }
    (tally, snapshots)
}
