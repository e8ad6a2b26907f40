//! Chooses the types of the retarders by the hump that each gives.

use rayon::prelude::*;

use super::DesignResult;
use super::brief::{Brief, NamedBeam};
use super::draft::Draft;
use super::power::Position;
use super::rounded;
use super::standing::Standing;
use crate::error::{Fault, Warning};

/// A type must add so much speed to displace one that is shorter, or that is there already.
const TIE_M_S: f64 = 0.005;
/// A rebuild that is lower than the present hump by less than this is as high as it.
const LOWERED_M: f64 = 0.05;

/// Whether a type is as short, as strong and as quick as another, and takes cuts as fast.
fn is_no_worse(one: &NamedBeam, other: &NamedBeam) -> bool {
    let (one, other) = (&one.kind, &other.kind);
    one.length_m <= other.length_m
        && one.power_m >= other.power_m
        && one.entry_limit_m_s >= other.entry_limit_m_s
        && one.switching_s(false) <= other.switching_s(false)
}

impl Brief {
    /// The types that are worth a design for a position, the shortest first: those that fit, and that no other beats.
    fn contenders(&self, name: &'static str, types: &[NamedBeam]) -> Vec<NamedBeam> {
        let fitting: Vec<&NamedBeam> = types.iter().filter(|beam| self.fits(&Position::least(name, beam))).collect();
        let is_beaten =
            |beam: &NamedBeam| fitting.iter().any(|other| is_no_worse(other, beam) && !is_no_worse(beam, other));
        let mut contenders: Vec<NamedBeam> = fitting.iter().copied().filter(|beam| !is_beaten(beam)).cloned().collect();
        if contenders.is_empty() {
            // Its design says what is wrong.
            contenders.extend(types.iter().min_by(|a, b| a.kind.length_m.total_cmp(&b.kind.length_m)).cloned());
        }
        contenders.sort_by(|a, b| a.kind.length_m.total_cmp(&b.kind.length_m));
        contenders
    }

    /// The types that the hump has now, if the brief allows them.
    fn present_types(&self) -> Option<Vec<NamedBeam>> {
        let beams = self.standing.as_ref()?.laid_out.route().descent_beams();
        let allowed = |(index, types): (usize, &Vec<NamedBeam>)| {
            let present = self.catalogue_type(beams.get(index)?.retarder.as_ref()?)?;
            types.iter().find(|beam| beam.kind == present.kind).cloned()
        };
        self.descent_types.iter().enumerate().map(allowed).collect()
    }

    /// Each has a type for every position of the descent.
    fn choices(&self) -> Vec<Vec<NamedBeam>> {
        let mut choices = vec![Vec::new()];
        for (name, types) in ["first", "second"].into_iter().zip(&self.descent_types) {
            let contenders = self.contenders(name, types);
            let extended = |choice: &Vec<NamedBeam>| {
                Vec::from_iter(contenders.iter().map(|beam| [&choice[..], std::slice::from_ref(beam)].concat()))
            };
            choices = choices.iter().flat_map(extended).collect();
        }
        if let Some(present) = self.present_types() {
            choices.retain(|choice| choice.iter().zip(&present).any(|(one, other)| one.kind != other.kind));
            choices.insert(0, present);
        }
        choices
    }

    /// One that passes and takes the traffic, and then the fastest. If none fits, the error is that of the strongest types.
    fn best_draft(&self) -> Result<Draft, Fault> {
        let drafts: Vec<Result<Draft, Fault>> = self.choices().par_iter().map(|types| self.draft_with(types)).collect();
        let rank =
            |draft: &Draft, more_m_s: f64| (draft.check.passed, draft.takes_traffic(), draft.speed_m_s() + more_m_s);
        let better = |best: Result<Draft, Fault>, next: Result<Draft, Fault>| match (&best, &next) {
            (Ok(one), Ok(other)) if rank(other, 0.0) <= rank(one, TIE_M_S) => best,
            (Ok(_), Err(_)) => best,
            _ => next,
        };
        drafts.into_iter().reduce(better).unwrap_or(Err(Fault::DesignUnsettled))
    }

    /// The height that the rules call for is a least one, so a hump that stands higher may be better left as high.
    fn best_rebuild(&self, standing: &Standing) -> Result<Draft, Fault> {
        let (rebuilt, present_m) = (self.best_draft(), standing.laid_out.route().height_m());
        let Ok(lower) = &rebuilt else { return rebuilt };
        let is_lowered = lower.case.route().height_m() < present_m - LOWERED_M;
        if !is_lowered || self.keys.height_m.is_some() || self.is_special() {
            return rebuilt;
        }
        let mut as_high = self.clone();
        as_high.keys.height_m = Some(rounded(present_m));
        match as_high.best_draft() {
            Ok(draft) if draft.check.passed && draft.speed_m_s() >= lower.speed_m_s() => Ok(draft),
            _ => rebuilt,
        }
    }

    /// Each further descent track lengthens the routes. So where the class's count fits no hump, and the brief gives
    /// none, fewer are tried.
    fn with_fewer_descents(&self, unmet: Fault) -> Result<DesignResult, Fault> {
        let usual = self.keys.descent_count();
        let is_free = self.keys.descent_tracks.or(self.keys.push_tracks).is_none();
        for descents in (1..usual).rev().filter(|_| is_free) {
            let mut fewer = self.clone();
            fewer.keys.descent_tracks = Some(descents);
            if let Ok(mut draft) = fewer.best_draft() {
                draft.warnings.push(Warning::FewerDescents { count: usual.into(), cause: unmet.text() });
                return Ok(fewer.result(draft, None));
            }
        }
        Err(Fault::NoHumpFits { cause: unmet.into() })
    }
}

pub fn design(brief: &Brief) -> Result<DesignResult, Fault> {
    if let Some(standing) = &brief.standing {
        let (draft, present) = brief.keep_or_rebuild(standing, brief.best_rebuild(standing))?;
        return Ok(brief.result(draft, Some(present)));
    }
    match brief.best_draft() {
        Ok(draft) => Ok(brief.result(draft, None)),
        Err(unmet) => brief.with_fewer_descents(unmet),
    }
}
