//! The planner, against a checker of its own. `--nocapture` shows the gain and the gap.

use humpyard::job::{Context, Job, Sort, SortResult, SortingMethod};
use rand::{RngExt, SeedableRng};

use super::checker::{Step, carry_out, least_minutes, plain_steps};
use crate::support::*;

const PUSHING: [f64; 2] = [0.81, 0.40];
/// For kicking: a lead's gradient, with the minutes for a cut and for a wagon.
const KICKING: [(f64, [f64; 2]); 4] =
    [(0.0, [0.73, 0.34]), (1.5, [0.41, 0.32]), (4.0, [0.41, 0.32]), (4.1, [0.34, 0.30])];

fn planned(train: &[u8], tracks: usize, lead_permille: Option<f64>) -> SortResult {
    let table = String::from_iter(train.iter().map(|group| format!("\nG{group}")));
    let mut job = Sort::new("train.csv", (0..30).map(|group| format!("G{group}")), tracks);
    if lead_permille.is_some() {
        (job.method, job.lead_permille) = (SortingMethod::Kicking, lead_permille);
    }
    job.work(&Context::new().threads(1).file("train.csv", format!("destination{table}"))).unwrap().result().clone()
}

fn random_train(dice: &mut rand_pcg::Pcg64Mcg, wagons: usize, groups: u8, longest_cut: usize) -> Vec<u8> {
    let cut = || vec![dice.random_range(0..groups); dice.random_range(1..=longest_cut)];
    std::iter::repeat_with(cut).flatten().take(wagons).collect()
}

#[test]
fn the_plain_plan_for_c_a_b_a_c_b_takes_11_76_minutes() {
    let train = [2, 0, 1, 0, 2, 1];
    let (_, minutes) = carry_out(&train, &plain_steps(&train, 3), 3, PUSHING);
    assert_near(minutes[0], 7.26, 1e-9);
    assert_near(minutes[1], 4.5, 1e-9);
    assert_near(planned(&train, 3, None).plain_minutes, 11.76, 1e-9);
}

#[test]
fn a_thousand_plans_end_in_order_take_what_they_say_and_never_lose_to_the_plain_one() {
    let (dice, mut gain) = (&mut rand_pcg::Pcg64Mcg::seed_from_u64(1520), 0.0);
    for case in 0..1000 {
        let (wagons, groups, tracks) =
            (dice.random_range(1..=100), dice.random_range(1..=20), dice.random_range(2..=8));
        let train = random_train(dice, wagons, groups, 1 + case % 4);
        let (lead, norm) = KICKING.get(case % 7).map_or((None, PUSHING), |(lead, norm)| (Some(*lead), *norm));
        let result = planned(&train, tracks, lead);
        let steps: Vec<Step> = result.steps.iter().map(|step| (step.take.clone(), step.to.clone())).collect();
        let (finished, minutes) = carry_out(&train, &steps, tracks, norm);
        assert!(finished.is_sorted() && finished.len() == wagons && steps.is_empty() == train.is_sorted(), "{train:?}");
        result.steps.iter().zip(&minutes).for_each(|(step, minutes)| assert_near(step.minutes, *minutes, 1e-9));
        assert_near(result.minutes, minutes.iter().sum(), 1e-9);
        let plain_minutes: f64 = carry_out(&train, &plain_steps(&train, tracks), tracks, norm).1.iter().sum();
        assert_near(result.plain_minutes, plain_minutes, 1e-9);
        assert!(result.minutes <= plain_minutes + 1e-9);
        gain += if steps.is_empty() { 0.0 } else { (1.0 - result.minutes / plain_minutes) / 1000.0 };
    }
    println!("mean gain over the plain plan: {gain:.3}");
    assert!(gain > 0.1);
}

#[test]
fn short_trains_come_near_the_best_that_any_plan_can_do() {
    let (dice, mut gaps) = (&mut rand_pcg::Pcg64Mcg::seed_from_u64(1520), Vec::new());
    while gaps.len() < cases(100) as usize {
        let (wagons, groups, tracks) = (dice.random_range(2..=7), dice.random_range(2..=5), dice.random_range(2..=3));
        let train = random_train(dice, wagons, groups, 1);
        if !train.is_sorted() {
            let minutes = planned(&train, tracks, None).minutes;
            gaps.push(minutes / least_minutes(&train, tracks, PUSHING, minutes + 0.5) - 1.0);
        }
    }
    let (mean, most) = (gaps.iter().sum::<f64>() / gaps.len() as f64, gaps.iter().copied().fold(0.0, f64::max));
    println!("gap: mean {mean:.4}, most {most:.4}; best in {}", gaps.iter().filter(|gap| **gap < 1e-9).count());
    assert!(gaps.iter().all(|gap| *gap > -1e-9) && mean < 0.01);
}
