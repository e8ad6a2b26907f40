//! The park control's aim and errors from measured coupling speeds.

use std::sync::Arc;

use super::agreement::Compared;
use super::draft::Draft;
use super::figures::{minimise, moments, rounded};
use crate::error::{Error, Fault, Warning};
use crate::filling::ReleaseControl;
use crate::yard::Yard;

const CUTS: u64 = 12_000;
const SAMPLES: usize = 40;

/// The speeds of one track's couplings, in order, at the middles of their bins.
fn simulated_speeds(yard: &Arc<Yard>) -> Vec<f64> {
    let couplings = yard.fill_once(0, CUTS).0.couplings;
    let of_bin =
        |(bin, count): (usize, &u64)| std::iter::repeat_n((bin as f64 + 0.5) * couplings.bin_m_s, *count as usize);
    couplings.histogram.iter().enumerate().flat_map(of_bin).collect()
}

/// The speed that is asked for and a factor on the errors, which give the speeds' mean and deviation.
fn fit(yard: &Arc<Yard>, speeds: &[f64]) -> (Arc<Yard>, f64) {
    let (wanted, usual) = (moments(speeds), &yard.keys.sorting_park.park_retarder);
    let aims = usual.control == ReleaseControl::Aimed;
    let with = |values: &[f64]| {
        yard.with(|keys| {
            let own = &mut keys.sorting_park.park_retarder;
            *if aims { &mut own.aim_speed_m_s } else { &mut own.exit_speed_m_s } = rounded(values[0], 3);
            own.exit_sd_m_s = rounded((usual.exit_sd_m_s.max(0.05) * values[1]).min(2.0), 3);
            own.rollability_sd_n_kn = rounded((usual.rollability_sd_n_kn * values[1]).min(5.0), 3);
        })
    };
    let cost = |values: &[f64]| {
        let own = moments(&simulated_speeds(&with(values)));
        libm::hypot(own.0 - wanted.0, own.1.sqrt() - wanted.1.sqrt()).min(10.0).powi(2)
    };
    let (values, least) = minimise(vec![wanted.0.clamp(0.1, 5.0), 1.0], &[(0.1, 5.0), (0.0, 8.0)], 80, cost);
    (with(&values), least.sqrt())
}

/// Every third speed is held out for the comparison. Speeds are few, so the values that are kept come from all.
pub fn calibrate(draft: &mut Draft, speeds: &[f64]) -> Result<Compared, Error> {
    let yard = draft.yard(&[])?;
    let part = |held_out: bool| {
        speeds.iter().enumerate().filter(|own| (own.0 % 3 == 2) == held_out).map(|own| *own.1).collect::<Vec<_>>()
    };
    let (tried, (kept, miss_m_s)) = rayon::join(|| fit(&yard, &part(false)).0, || fit(&yard, speeds));
    let (own, source) = (&kept.keys.sorting_park.park_retarder, text!("source-couplings", count = speeds.len()));
    draft.set("sorting_park.park_retarder.exit_sd_m_s", own.exit_sd_m_s, source.clone());
    if own.control == ReleaseControl::Aimed {
        draft.set("sorting_park.park_retarder.aim_speed_m_s", own.aim_speed_m_s, source.clone());
        draft.set("sorting_park.park_retarder.rollability_sd_n_kn", own.rollability_sd_n_kn, source);
        draft.kept.push(text!("kept-errors"));
    } else {
        draft.set("sorting_park.park_retarder.exit_speed_m_s", own.exit_speed_m_s, source);
    }
    draft.warnings.extend((miss_m_s > 0.05).then(|| Warning::CouplingsUnmet { miss: (miss_m_s, 2).into() }));

    let (simulated, unseen) = (simulated_speeds(&tried), part(true));
    if simulated.len() < SAMPLES {
        return Err(Error::failed(Fault::NoCouplings));
    }
    let (amount, stream) = (
        crate::stats::Amount::Observed { observed: simulated },
        &mut crate::stats::Seed::new(1, 0).stream(crate::stats::Purpose::Sampling, 2),
    );
    let samples: Vec<Vec<f64>> = (0..SAMPLES).map(|_| unseen.iter().map(|_| amount.draw(stream)).collect()).collect();
    Ok(Compared::of(
        "coupling_speed",
        &unseen.iter().map(|speed| vec![*speed]).collect::<Vec<_>>(),
        &samples,
        (0.1, 0.1),
        0.0,
    ))
}
