//! Which of a service's own paths are spoken for, and which one its next train gets.

use crate::yard::domain::clock::{MINUTE, Tick};
use crate::yard::domain::{PathClaim, Paths, Readying};
use crate::yard::rules::day_plan::ServicePlan;

/// One service's. Paths go by their numbers.
#[derive(Clone, Default)]
pub struct Claims {
    /// The ticket and the path of each train that is due and not yet ready, in order.
    open: Vec<(u64, u64)>,
    after_last_taken: u64,
    tickets: u64,
    /// A train has missed its path, and every cut-off since has run a path late.
    is_behind: bool,
}

/// A train that might fall due.
pub struct Claimant<'a> {
    pub paths: Paths<'a>,
    pub plan: &'a ServicePlan,
    pub now: Tick,
    /// When it would be ready, at the mean times.
    pub ready: Tick,
    pub readying: Readying<'a>,
    pub is_full: bool,
}

/// A path that a train could claim.
pub struct PathOffer {
    path: u64,
    pub claim: PathClaim,
    /// Other trains have the first path that it could make.
    pub is_displaced: bool,
}

impl Claims {
    fn first_free(&self) -> u64 {
        self.open.last().map_or(0, |claim| claim.1 + 1).max(self.after_last_taken)
    }

    /// The first free path that a train can make. It is for one that is full, or has to leave for want of room.
    pub fn next_offer(&self, train: &Claimant) -> PathOffer {
        let path = train.paths.first_from(train.ready).max(self.first_free());
        let at = train.paths.time(path);
        // Only a train that had the usual time in hand can be said to miss its path.
        let meant = (train.plan.cut_offs.is_empty() && at >= train.now + train.plan.lead).then_some(at);
        let not_before = train.paths.time(self.first_free());
        let start_by = train.readying.start_by(at, train.plan.lead.max(train.readying.unbroken + MINUTE));
        let claim = PathClaim { ticket: self.tickets, not_before, meant, start_by };
        PathOffer { path, claim, is_displaced: path > train.paths.first_from(train.ready) }
    }

    /// The path for the train of the cut-off that is now; none if that train is cancelled.
    pub fn cut_off_offer(&self, train: &Claimant) -> Option<PathOffer> {
        let (paths, cut_offs) = (train.paths, &train.plan.cut_offs);
        let place = cut_offs.iter().position(|cut_off| cut_off.at == train.now % paths.period)?;
        let today = train.now / paths.period * paths.a_round();
        let (meant, planned) = (today + cut_offs[place].meant, today + cut_offs[place].made);
        let next_planned = today + cut_offs.get(place + 1).map_or(cut_offs[0].made + paths.a_round(), |next| next.made);
        let own = planned.max(paths.first_from(train.ready));
        let path = own.max(self.first_free());
        // If every cut-off ran, one late train would keep all the later ones a path late for ever. So the train is
        // cancelled unless a path is spare, or it is full behind a late train: with a backlog, the path in hand keeps
        // more from being missed.
        let runs = path == own || path < next_planned || self.is_behind && train.is_full && path == own + 1;
        let claim = PathClaim {
            ticket: self.tickets,
            not_before: paths.time(self.first_free().max(if train.plan.is_paired { meant } else { 0 })),
            meant: Some(paths.time(meant)),
            start_by: if path == planned {
                train.now
            } else {
                train.readying.start_by(paths.time(path), train.plan.lead)
            },
        };
        runs.then_some(PathOffer { path, claim, is_displaced: path > own })
    }

    pub fn accept(&mut self, offer: &PathOffer) {
        self.open.push((offer.claim.ticket, offer.path));
        self.tickets += 1;
        self.is_behind &= offer.is_displaced && offer.claim.meant.is_some();
    }

    /// A train is ready and has taken a path. If it is late, the trains behind it move on.
    pub fn note_taken(&mut self, ticket: u64, paths: Paths, at: Tick) {
        // Two paths may have one time.
        let path = if paths.time(self.after_last_taken) == at { self.after_last_taken } else { paths.first_from(at) };
        self.is_behind |= self.open.iter().any(|claim| claim.0 == ticket && claim.1 < path);
        self.open.retain(|claim| claim.0 != ticket);
        self.after_last_taken = self.after_last_taken.max(path + 1);
        let mut first_free = path + 1;
        for claim in self.open.iter_mut().filter(|claim| claim.0 > ticket) {
            claim.1 = claim.1.max(first_free);
            first_free = claim.1 + 1;
        }
    }
}
