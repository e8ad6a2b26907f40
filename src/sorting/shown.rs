//! A train's plan as a result, with its working.

use super::{Plan, SortStep, SortingMethod, SortingNorm, Stage, best_plan, plain_plan};
use crate::working::{Source, Sum, Working};

/// The result of `sort`.
#[derive(Clone, Debug, serde::Serialize)]
#[non_exhaustive]
pub struct SortResult {
    /// Of all the steps.
    pub minutes: f64,
    /// A train that is in order has none.
    pub steps: Vec<SortStep>,
    /// What the plain plan would take.
    pub plain_minutes: f64,
    pub(crate) order: Vec<String>,
    pub(crate) tracks: usize,
    pub(crate) method: SortingMethod,
    #[serde(flatten)]
    pub(crate) norm: SortingNorm,
    #[serde(skip)]
    pub(crate) ranks: Vec<u16>,
    #[serde(skip)]
    pub(crate) plan: Plan,
    #[serde(skip)]
    pub(crate) working: Working,
}

impl SortResult {
    /// `ranks` index `order`.
    pub(crate) fn new(
        ranks: Vec<u16>,
        order: Vec<String>,
        tracks: usize,
        method: SortingMethod,
        lead_permille: f64,
    ) -> Self {
        let norm = SortingNorm::of(method, lead_permille);
        let (plan, plain_minutes) = (best_plan(&ranks, tracks, norm), plain_plan(&ranks, tracks, norm).minutes);
        let (mut working, mut all, mut index) = (Working::kept(), Sum::default(), 0);
        working.chapter("sorting");
        plan.carry_out(|stage: Stage| {
            let heading = || text!("part-step", number = index + 1);
            let minutes = working.part(index + 1, heading, |working| stage.minutes(norm, working));
            working.explains(format_args!("/steps/{index}/minutes"));
            all.add_last(&mut working, 1.0, minutes);
            index += 1;
        });
        let minutes = all.step(&mut working, "T_sort");
        working.explains("/minutes");
        working.take("T_plain", plain_minutes, Source::Alike);
        working.explains("/plain_minutes");
        Self { minutes, steps: plan.steps.clone(), plain_minutes, order, tracks, method, norm, ranks, plan, working }
    }
}
