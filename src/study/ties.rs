//! Which variants chance alone could have put behind the best.
//!
//! It is the screening of Nelson, Swann, Goldsman and Song (2001): a variant is dropped only if another beats it in
//! a paired t-test at 5% divided by the number of its rivals. So the true best stays in at least 95% of studies.

use crate::stats::{Estimate, student};

/// Only so many of the leaders are tried against each variant, which can only keep more.
const CHALLENGERS: usize = 10;

/// `ranked` has each variant's scores by replication, the best mean first. Returns the places of those that stay.
pub fn ties(ranked: &[Vec<f64>]) -> Vec<usize> {
    // With one rival the test is two-sided, or one of two equals would win in a tenth of studies.
    let level = 1.0 - 0.05 / ranked.len().saturating_sub(1).max(2) as f64;
    let beats = |leader: &Vec<f64>, own: &Vec<f64>| {
        let leads = || leader.iter().zip(own).map(|(leader, own)| leader - own).filter(|lead| lead.is_finite());
        let (lead, freedom) = (Estimate::of(leads()), leads().count().saturating_sub(1));
        lead.mean > lead.ci95.map_or(0.0, |ci95| ci95 * student(freedom, level) / student(freedom, 0.975))
    };
    (0..ranked.len())
        .filter(|&place| !ranked[..place.min(CHALLENGERS)].iter().any(|leader| beats(leader, &ranked[place])))
        .collect()
}

#[cfg(test)]
mod tests {
    use crate::stats::{Purpose, Seed, mean, normal};

    /// The share of 1000 studies with a single winner, and of those that keep variant 0, which leads by `lead`.
    fn shares(variants: usize, lead: f64) -> (f64, f64) {
        let outcomes: Vec<(bool, bool)> = (0..1000)
            .map(|seed| {
                let mut stream = Seed::new(seed, 0).stream(Purpose::Sampling, 0);
                let common: Vec<f64> = (0..8).map(|_| 3.0 * normal(&mut stream)).collect();
                let mut scores = |variant| {
                    common
                        .iter()
                        .map(|luck| luck + normal(&mut stream) + if variant == 0 { lead } else { 0.0 })
                        .collect()
                };
                let mut ranked: Vec<(usize, Vec<f64>)> =
                    (0..variants).map(|variant| (variant, scores(variant))).collect();
                ranked.sort_by(|a, b| b.1.iter().sum::<f64>().total_cmp(&a.1.iter().sum()));
                let (numbers, scores): (Vec<_>, Vec<_>) = ranked.into_iter().unzip();
                let kept = super::ties(&scores);
                (kept.len() == 1, kept.iter().any(|&place| numbers[place] == 0))
            })
            .collect();
        (mean(outcomes.iter().map(|own| f64::from(own.0))), mean(outcomes.iter().map(|own| f64::from(own.1))))
    }

    #[test]
    fn equals_seldom_have_a_single_winner_and_the_true_best_is_seldom_dropped() {
        assert!(shares(50, 0.0).0 <= 0.01 && shares(2, 0.0).0 <= 0.065);
        assert!(shares(50, 1e-6).1 >= 0.95 && shares(50, 0.5).1 >= 0.99);
        assert!(shares(50, 6.0).0 > 0.9);
    }
}
