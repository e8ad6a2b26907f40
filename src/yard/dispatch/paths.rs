//! When a train that is ready leaves the departure park.

use crate::yard::Layout;
use crate::yard::clock::{DAY, Tick};

/// A departure that has been given: its time, and the service whose own path it is.
pub type Booking = (Tick, Option<usize>);

/// The paths from a time on, for ever. `paths` are times of day, in order.
pub fn from(paths: &[Tick], at: Tick) -> impl Iterator<Item = Tick> {
    let days = (at / DAY..).take_while(|_| !paths.is_empty());
    days.flat_map(|day| paths.iter().map(move |path| day * DAY + path)).filter(move |path| *path >= at)
}

/// The first time at which a train may leave. `service` is none for a transit train.
pub fn next(layout: &Layout, service: Option<usize>, headway: Tick, booked: &[Booking], now: Tick) -> Booking {
    let owner = service.filter(|&service| !layout.services[service].paths.is_empty());
    let is_clear = |at: Tick| booked.iter().all(|other| other.0.abs_diff(at) >= headway);
    // Other trains keep off the listed trains' paths, unless those leave no gap for a whole day.
    let listed = || layout.services.iter().flat_map(|own| &own.paths).filter(|_| headway > 0);
    let is_fair = |at: Tick| {
        owner.is_some()
            || at > now + DAY
            || listed().all(|path| (headway..=DAY - headway).contains(&((at + DAY - path) % DAY)))
    };
    let paths = owner.map_or(&layout.paths, |service| &layout.services[service].paths);
    if paths.is_empty() {
        let after_paths = listed()
            .flat_map(|&path| [0, 1, 2].map(|day| ((now / DAY + day) * DAY + path + headway).saturating_sub(DAY)));
        let times = booked.iter().map(|other| other.0 + headway).chain(after_paths).chain([now, now + DAY + 1]);
        return (times.filter(|&at| at >= now && is_clear(at) && is_fair(at)).min().unwrap_or(now), None);
    }
    let is_free = |at: Tick| {
        booked.iter().filter(|other| **other == (at, owner)).count()
            < paths.iter().filter(|path| **path == at % DAY).count()
    };
    (from(paths, now).find(|&at| is_free(at) && is_clear(at) && is_fair(at)).unwrap_or(now), owner)
}
