//! When a train that is ready leaves the departure park.

use crate::yard::domain::clock::{DAY, Tick};
use crate::yard::domain::{Layout, Paths};

/// A train that is to leave. A transit train has no service.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Leaving {
    pub service: Option<usize>,
    pub direction: usize,
}

/// A departure that has been given.
#[derive(Clone, Copy)]
pub struct Booking {
    pub at: Tick,
    pub direction: usize,
    /// The service whose own path it is.
    owner: Option<usize>,
}

/// The first time at which a train may leave. Only the departures in its own direction can hold it up.
pub fn next_path(layout: &Layout, train: Leaving, bookings: &[Booking], now: Tick) -> Booking {
    let (direction, headway) = (train.direction, layout.directions[train.direction].headway);
    let owner = train.service.filter(|&service| !layout.services[service].paths.is_empty());
    let booked = || bookings.iter().filter(|other| other.direction == direction);
    let is_clear = |at: Tick| booked().all(|other| other.at.abs_diff(at) >= headway);
    // Other trains keep off the listed trains' paths, unless those leave no gap for a whole day.
    let is_fair = |at: Tick| owner.is_some() || at > now + DAY || layout.is_clear_of_own_paths(direction, at);
    let paths =
        owner.map_or(Paths::daily(&layout.directions[direction].paths), |owner| layout.services[owner].own_paths());
    let at = if paths.times.is_empty() {
        let listed = layout.services_to(direction).flat_map(|(_, service)| &service.paths).filter(|_| headway > 0);
        let after_paths = listed.flat_map(|&path| {
            [0, 1, 2].map(|day| ((now / DAY + day) * DAY + path % DAY + headway).saturating_sub(DAY))
        });
        // Only a time that would be earlier than the best so far is worth its checks.
        let mut first = None;
        for at in [now, now + DAY + 1].into_iter().chain(booked().map(|other| other.at + headway)).chain(after_paths) {
            if at >= now && first.is_none_or(|first| at < first) && is_clear(at) && is_fair(at) {
                first = Some(at);
            }
        }
        first
    } else {
        let is_free = |at: Tick| {
            booked().filter(|other| (other.at, other.owner) == (at, owner)).count()
                < paths.times.iter().filter(|path| **path == at % paths.period).count()
        };
        let mut times = (paths.first_from(now)..).map(|number| paths.time(number));
        times.find(|&at| is_free(at) && is_clear(at) && is_fair(at))
    };
    Booking { at: at.unwrap_or(now), direction, owner }
}
