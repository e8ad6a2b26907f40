//! A duration or a count that may be random.

use rand::RngExt;
use rand_distr::Gamma;
use statrs::distribution::ContinuousCDF;

use super::Stream;

/// A number, `{mean, cv}` (gamma), `{min, max}` (uniform) or `{observed: [...]}`.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
#[serde(untagged, deny_unknown_fields)]
#[schemars(title = "amount")]
pub enum Amount {
    Fixed(f64),
    Gamma {
        mean: f64,
        #[schemars(range(min = 0, max = 5))]
        cv: f64,
    },
    Uniform {
        min: f64,
        max: f64,
    },
    Observed {
        #[schemars(length(min = 1))]
        observed: Vec<f64>,
    },
}

/// One step of Newton's method towards a quantile of a gamma distribution with a mean of one. The library's answer
/// depends on the system's logarithm, by enough to change its rounding.
fn polished(quantile: f64, shape: f64, share: f64) -> f64 {
    let start = f64::from(quantile as f32);
    let x = shape * start;
    let terms = (1..100_000).scan(1.0, |term, count| {
        *term *= x / (shape + f64::from(count));
        Some(*term)
    });
    let series = (1.0 + terms.take_while(|term| *term > 1e-18).sum::<f64>()) / shape;
    let density_times_start = libm::exp(shape * libm::log(x) - x - libm::lgamma(shape));
    let excess = series - share / density_times_start;
    if excess.abs() < 0.01 { start * (1.0 - excess) } else { start }
}

impl Amount {
    pub fn mean(&self) -> f64 {
        match self {
            Self::Fixed(mean) | Self::Gamma { mean, .. } => *mean,
            Self::Uniform { min, max } => (min + max) / 2.0,
            Self::Observed { observed } => super::mean(observed.iter().copied()),
        }
    }

    pub fn variance(&self) -> f64 {
        match self {
            Self::Fixed(_) => 0.0,
            Self::Gamma { mean, cv } => (mean * cv).powi(2),
            Self::Uniform { min, max } => (max - min).powi(2) / 12.0,
            Self::Observed { observed } => {
                super::mean(observed.iter().map(|value| value * value)) - self.mean().powi(2)
            }
        }
    }

    /// The largest value, or the mean where there is no bound.
    pub fn usual_most(&self) -> f64 {
        match self {
            Self::Uniform { max, .. } => *max,
            Self::Observed { observed } => observed.iter().copied().fold(0.0, f64::max),
            _ => self.mean(),
        }
    }

    /// The value that this share of the draws lies below.
    pub fn quantile(&self, share: f64) -> f64 {
        match self {
            Self::Fixed(value) => *value,
            Self::Gamma { mean, cv } => {
                let gamma = statrs::distribution::Gamma::new(cv.powi(-2), cv.powi(-2)).ok().filter(|_| *cv >= 1e-3);
                mean * gamma
                    // Single precision is the same on every system, once the library's own error is out.
                    .map(|gamma| f64::from(polished(gamma.inverse_cdf(share), gamma.shape(), share) as f32))
                    .filter(|value| value.is_finite())
                    .unwrap_or(f64::from(*cv < 1.0))
            }
            Self::Uniform { min, max } => min + (max - min) * share,
            Self::Observed { observed } => {
                let rank = ((share * observed.len() as f64) as usize).min(observed.len() - 1);
                *observed.clone().select_nth_unstable_by(rank, f64::total_cmp).1
            }
        }
    }

    pub fn draw(&self, stream: &mut Stream) -> f64 {
        match self {
            Self::Fixed(value) => *value,
            Self::Gamma { mean, cv } if *cv < 1e-6 => *mean,
            // A mean of zero has no gamma distribution, and needs none.
            Self::Gamma { mean, cv } => {
                Gamma::new(cv.powi(-2), mean * cv * cv).map_or(*mean, |gamma| super::draw(stream, gamma))
            }
            Self::Uniform { min, max } => min + (max - min) * stream.random::<f64>(),
            Self::Observed { observed } => observed[stream.random_range(0..observed.len())],
        }
    }

    /// A whole number from 1. Fractions are rounded at random, which keeps the mean.
    pub fn draw_count(&self, stream: &mut Stream) -> u32 {
        let value = match self {
            Self::Uniform { min, max } if min.fract() == 0.0 && max.fract() == 0.0 => {
                (min + (max - min + 1.0) * stream.random::<f64>()).floor()
            }
            _ => self.draw(stream),
        };
        ((value + stream.random::<f64>()) as u32).clamp(1, 10_000)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::stats::{Purpose, Seed, mean};

    #[test]
    fn a_quantile_does_not_depend_on_a_small_error_in_its_start() {
        // With a shape of one it is the exponential distribution.
        for share in [0.001, 0.3, 0.999] {
            let exact = -libm::log1p(-share);
            assert!((polished(exact * (1.0 + 3e-7), 1.0, share) / exact - 1.0).abs() < 1e-11, "{share}");
        }
    }

    #[test]
    fn each_form_has_its_textbook_mean_and_variance() {
        let forms = [
            (Amount::Gamma { mean: 15.0, cv: 0.3 }, 15.0, 20.25),
            (Amount::Uniform { min: 10.0, max: 20.0 }, 15.0, 100.0 / 12.0),
            (Amount::Observed { observed: vec![12.0, 14.0, 19.0] }, 15.0, 26.0 / 3.0),
        ];
        let mut stream = Seed::new(1, 0).stream(Purpose::Sampling, 0);
        for (amount, expected, variance) in forms {
            let draws: Vec<f64> = (0..100_000).map(|_| amount.draw(&mut stream)).collect();
            let counts = (0..100_000).map(|_| f64::from(amount.draw_count(&mut stream)));
            assert!((mean(counts) - expected).abs() < 0.05);
            assert!((mean(draws.iter().copied()) - expected).abs() < 0.05);
            assert!((mean(draws.iter().map(|x| (x - expected).powi(2))) / variance - 1.0).abs() < 0.02);
        }
    }
}
