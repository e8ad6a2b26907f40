//! A made-up station that writes a log. It is a recurrence over trains, and shares no code with the simulator.

use rand::{RngExt, SeedableRng};

#[derive(Clone, Copy, Debug)]
pub struct Station {
    pub trains_per_day: f64,
    pub locomotives: usize,
    pub crews: usize,
    /// Means in minutes: inspection, approach with push, humping, the gap, and one trimming.
    pub minutes: [f64; 5],
    /// The coefficients of variation of those, but for the gap, whose place has that of the arrivals.
    pub cvs: [f64; 5],
    /// Work is lognormal, and so more skewed than a gamma.
    pub is_lognormal: bool,
    pub trains_per_trimming: usize,
    /// By what share the traffic rises and falls in a day, and is lower on the sixth and seventh day.
    pub rhythm: [f64; 2],
    /// No work begins from 13:00 to 15:00.
    pub has_break: bool,
}

/// A train's wagons; and its arrival, and the start and end of its inspection and of its humping.
pub type Train = (u32, [f64; 5]);

impl Station {
    pub fn new(trains_per_day: f64, locomotives: usize) -> Self {
        Self {
            trains_per_day,
            locomotives,
            crews: 2,
            minutes: [19.0, 8.0, 12.5, 2.0, 13.5],
            cvs: [0.25, 0.15, 0.18, 0.75, 0.2],
            is_lognormal: false,
            trains_per_trimming: 3,
            rhythm: [0.0; 2],
            has_break: false,
        }
    }

    /// When so many minutes of the mean traffic have passed since a time.
    fn later(&self, mut now: f64, mut minutes: f64) -> f64 {
        let [daily, weekly] = self.rhythm;
        if self.rhythm == [0.0; 2] {
            return now + minutes;
        }
        loop {
            let weekend = if (now / 1440.0) as u64 % 7 >= 5 { weekly } else { 0.0 };
            let pace = (1.0 + daily * (std::f64::consts::TAU * now / 1440.0).sin()) * (1.0 - weekend)
                / (1.0 - weekly * 2.0 / 7.0);
            if minutes < 5.0 * pace {
                return now + minutes / pace;
            }
            (now, minutes) = (now + 5.0, minutes - 5.0 * pace);
        }
    }

    pub fn trains(&self, days: f64, seed: u64) -> Vec<Train> {
        let mut stream = rand_pcg::Pcg64::seed_from_u64(seed);
        let mut draw = |mean: f64, cv: f64, is_work: bool| match self.is_lognormal && is_work {
            _ if mean == 0.0 => 0.0,
            true => stream.sample(rand_distr::LogNormal::from_mean_cv(mean, cv).unwrap()),
            false => stream.sample(rand_distr::Gamma::new(cv.powi(-2), mean * cv * cv).unwrap()),
        };
        let ([inspection, lead, humping, gap, trimming], cvs) = (self.minutes, self.cvs);
        let (mut crews, mut locomotives) = (vec![0.0_f64; self.crews], vec![0.0_f64; self.locomotives]);
        let (mut now, mut trains, mut hump_free) = (draw(30.0, 0.5, false), Vec::new(), 0.0_f64);
        while now < 1440.0 * days {
            crews.sort_by(f64::total_cmp);
            let start = now.max(crews[0]);
            crews[0] = start + draw(inspection, cvs[0], true);
            trains.push((draw(52.0, 0.08, false).round() as u32, [now, start, crews[0], 0.0, 0.0]));
            now = self.later(now, draw(1440.0 / self.trains_per_day, cvs[3], false));
        }
        trains.sort_by(|a, b| a.1[2].total_cmp(&b.1[2]));
        for (number, (_, times)) in trains.iter_mut().enumerate() {
            locomotives.sort_by(f64::total_cmp);
            times[3] = hump_free.max(times[2].max(locomotives[0]) + draw(lead, cvs[1], true));
            if self.has_break && (780.0..900.0).contains(&(times[3] % 1440.0)) {
                times[3] += 900.0 - times[3] % 1440.0;
            }
            times[4] = times[3] + draw(humping, cvs[2], true);
            let is_trimmed = (number + 1) % self.trains_per_trimming == 0;
            locomotives[0] = times[4] + if is_trimmed { draw(trimming, cvs[4], true) } else { 0.0 };
            hump_free = locomotives[0].max(times[4] + gap);
        }
        trains.sort_by(|a, b| a.1[0].total_cmp(&b.1[0]));
        trains
    }

    pub fn interval_min(&self) -> f64 {
        let trains = Self {
            trains_per_day: 2000.0,
            minutes: [0.01, self.minutes[1], self.minutes[2], self.minutes[3], self.minutes[4]],
            ..*self
        }
        .trains(10.0, 1);
        trains.iter().map(|train| train.1[4]).fold(0.0, f64::max) / trains.len() as f64
    }

    /// From arrival to the end of humping, in the long run.
    pub fn dwell_min(&self) -> f64 {
        let trains = self.trains(2800.0, 1);
        trains.iter().map(|train| train.1[4] - train.1[0]).sum::<f64>() / trains.len() as f64
    }
}

/// The log begins on a Monday.
pub fn stamp(minutes: f64) -> String {
    let time = jiff::civil::date(2026, 1, 5).at(0, 0, 0, 0) + jiff::SignedDuration::from_mins(minutes.round() as i64);
    time.strftime("%d.%m.%Y %H:%M").to_string()
}

/// A header, and a row of cells for each train.
pub fn rows(trains: &[Train]) -> Vec<Vec<String>> {
    let header = "train wagons arrival inspection_start inspection_end humping_start humping_end"
        .split(' ')
        .map(String::from)
        .collect();
    let row = |(number, train): (usize, &Train)| {
        [(2001 + number % 400).to_string(), train.0.to_string()].into_iter().chain(train.1.map(stamp)).collect()
    };
    std::iter::once(header).chain(trains.iter().enumerate().map(row)).collect()
}
