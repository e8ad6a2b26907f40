//! When a train that is ready leaves the departure park.

use crate::yard::domain::clock::{DAY, Tick};
use crate::yard::domain::{DailyPaths, Layout};

/// A departure that has been given: its time, and the service whose own path it is.
pub type Booking = (Tick, Option<usize>);

/// The first time at which a train may leave. `service` is none for a transit train.
pub fn next_path(layout: &Layout, service: Option<usize>, headway: Tick, booked: &[Booking], now: Tick) -> Booking {
    let owner = service.filter(|&service| !layout.services[service].paths.is_empty());
    let is_clear = |at: Tick| booked.iter().all(|other| other.0.abs_diff(at) >= headway);
    // Other trains keep off the listed trains' paths, unless those leave no gap for a whole day.
    let listed = || layout.services.iter().flat_map(|own| &own.paths).filter(|_| headway > 0);
    let is_fair = |at: Tick| owner.is_some() || at > now + DAY || layout.is_clear_of_own_paths(at, headway);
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
    let paths = DailyPaths(paths);
    let mut times = (paths.first_from(now)..).map(|number| paths.time(number));
    (times.find(|&at| is_free(at) && is_clear(at) && is_fair(at)).unwrap_or(now), owner)
}
