//! Random streams: one for each purpose, so that variants meet the same trains and weather.

use rand::RngExt;
use rand_distr::StandardNormal;

/// PCG-64 (XSL RR 128/64 MCG), whose output is the same on every platform.
pub type Stream = rand_pcg::Pcg64Mcg;

/// What a stream is drawn for. The numbers enter the seeds, so they must never change.
#[derive(Clone, Copy, Debug)]
pub enum Purpose {
    Arrivals = 1,
    TrainLength = 2,
    Consists = 3,
    Rollability = 4,
    Weather = 5,
    OperationTimes = 6,
    Failures = 7,
    ParkControl = 8,
    DescentControl = 9,
    Forming = 10,
    Delays = 11,
    Servicing = 12,
    Sampling = 13,
    OutboundLength = 14,
    Inspection = 15,
    OpeningStock = 16,
    Transit = 17,
    Departure = 18,
    Scaling = 19,
    Direction = 20,
    Repairs = 21,
    Onward = 22,
}

/// The root of one replication's streams.
#[derive(Clone, Copy, Debug)]
pub struct Seed {
    run: u64,
    replication: u32,
    own: u64,
}

impl Seed {
    pub fn new(seed: u64, replication: u32) -> Self {
        let run = scramble(seed);
        Self { run, replication, own: scramble(run ^ u64::from(replication)) }
    }

    /// The stream of one `item`, such as a train. What other items draw cannot shift it.
    pub fn stream(self, purpose: Purpose, item: u64) -> Stream {
        let high = scramble(scramble(self.own ^ purpose as u64) ^ item);
        Stream::new(u128::from(high) << 64 | u128::from(scramble(high)))
    }

    /// A uniform draw from 0 to 1, of which the first 2, 4, 8 ... replications get one in each equal slice.
    /// It is van der Corput's sequence with Owen's scrambling, for what a run draws once and never forgets.
    pub fn stratified(self, purpose: Purpose, item: u64) -> f64 {
        let (root, number) = (scramble(scramble(self.run ^ purpose as u64) ^ item), u64::from(self.replication));
        let digit = |place: u32| (number >> place ^ scramble(root ^ (number % (1 << place) + (1 << place)))) & 1;
        (0..32).fold(0, |digits, place| digits << 1 | digit(place)) as f64 / (1u64 << 32) as f64
    }
}

/// The SplitMix64 mixing function, which makes neighbouring numbers unrelated.
fn scramble(number: u64) -> u64 {
    let z = number.wrapping_add(0x9e37_79b9_7f4a_7c15);
    let z = (z ^ (z >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    z ^ (z >> 31)
}

/// Distributions use the system's logarithms, whose last bit differs between systems. Single precision hides it.
#[inline]
pub fn draw(stream: &mut Stream, distribution: impl rand_distr::Distribution<f64>) -> f64 {
    f64::from(stream.sample(distribution) as f32)
}

#[inline(always)]
pub fn normal(stream: &mut Stream) -> f64 {
    draw(stream, StandardNormal)
}

pub fn chance(stream: &mut Stream, probability: f64) -> bool {
    stream.random::<f64>() < probability
}

/// Those of a uniform `f64`.
const DRAW_BITS: u32 = 53;

/// A choice among alternatives with given shares, in constant time however many there are.
#[derive(Clone, Debug)]
pub struct Shares {
    cumulative: Vec<f64>,
    /// The same in units of a draw's last bit.
    limits: Vec<u64>,
    /// Where to start looking for a draw in each slice of the unit interval, and the bits of a draw below its slice.
    guide: Vec<u32>,
    shift: u32,
}

impl Shares {
    /// The weights are not negative, and their sum is positive.
    pub fn new(weights: impl IntoIterator<Item = f64>) -> Self {
        let mut cumulative: Vec<f64> = weights.into_iter().collect();
        let mut total = 0.0;
        for weight in &mut cumulative {
            total += *weight;
            *weight = total;
        }
        cumulative.iter_mut().for_each(|sum| *sum /= total);
        let slices = (cumulative.len() * 64).next_power_of_two();
        let first_in = |slice| cumulative.partition_point(|&sum| sum <= slice as f64 / slices as f64);
        let guide = (0..slices).map(|slice| first_in(slice) as u32).collect();
        let limits = cumulative.iter().map(|sum| (sum * (1_u64 << DRAW_BITS) as f64).ceil() as u64).collect();
        Self { cumulative, limits, guide, shift: DRAW_BITS - slices.ilog2() }
    }

    #[inline(always)]
    pub fn draw(&self, stream: &mut Stream) -> usize {
        let point = stream.random::<u64>() >> (64 - DRAW_BITS);
        let mut index = self.guide[(point >> self.shift) as usize] as usize;
        while self.limits[index] <= point {
            index += 1;
        }
        index
    }

    pub fn share(&self, index: usize) -> f64 {
        self.cumulative[index] - index.checked_sub(1).map_or(0.0, |before| self.cumulative[before])
    }

    pub fn mean_of(&self, value: impl Fn(usize) -> f64) -> f64 {
        (0..self.cumulative.len()).map(|index| self.share(index) * value(index)).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn eight_replications_get_one_stratified_draw_in_each_eighth() {
        for item in 0..50 {
            let mut slices = [0, 1, 2, 3, 4, 5, 6, 7]
                .map(|number| (8.0 * Seed::new(3, number).stratified(Purpose::OpeningStock, item)) as u8);
            slices.sort_unstable();
            assert_eq!(slices, [0, 1, 2, 3, 4, 5, 6, 7]);
        }
    }

    #[test]
    fn draws_follow_their_shares() {
        let weights = [0.5, 0.0, 0.3, 0.2, 0.0];
        let (shares, mut counts) = (Shares::new(weights), [0.0; 5]);
        for item in 0..100_000 {
            counts[shares.draw(&mut Seed::new(1, 0).stream(Purpose::Consists, item))] += 1e-5;
        }
        for (count, weight) in counts.iter().zip(weights) {
            assert!((count - weight).abs() <= 0.012 * weight.sqrt(), "{counts:?}");
        }
    }
}
