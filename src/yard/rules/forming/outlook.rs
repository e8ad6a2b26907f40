//! Whether a train would only queue in the departure park. The forecast is at the mean times, and uses no draw.

use crate::yard::domain::clock::{DAY, MINUTE, NEVER, Tick, earliest, ticks};
use crate::yard::keys::DepartureKeys;
use crate::yard::plan::Yard;
use crate::yard::rules::paths::{Booking, Leaving, next_path};

/// The departure park as a yardmaster sees it.
pub struct Outlook {
    pub free_tracks: usize,
    pub crews_free_at: Vec<Tick>,
    /// When the trains that are being formed or transferred should stand on their tracks.
    pub coming: Vec<(Tick, Leaving)>,
    /// When those that the crews have in hand should be ready.
    pub readying: Vec<(Tick, Leaving)>,
    pub bookings: Vec<Booking>,
}

/// A train that the dispatcher might form before it is full.
#[derive(Clone, Copy)]
pub struct ShortTrain {
    /// How long it would take to reach its departure track.
    pub delivery: Tick,
    pub direction: usize,
}

impl Outlook {
    /// How long a train with no paths of its own would queue for a crew and a path, if it stood on its track at a
    /// time; and when it would leave.
    pub fn queue(mut self, yard: &Yard, park: &DepartureKeys, direction: usize, stands: Tick) -> (Tick, Tick) {
        let (inspection, road_locomotive) = (ticks(park.inspection_min.mean()), ticks(park.locomotive_wait_min.mean()));
        let mut ready_after = |stands: Tick| {
            let (crew, free_at) = earliest(&self.crews_free_at);
            self.crews_free_at[crew] = yard.crew_breaks.after(free_at.max(stands), inspection);
            self.crews_free_at[crew] + road_locomotive
        };
        self.coming.sort_unstable();
        self.readying.extend(self.coming.iter().map(|&(stands, train)| (ready_after(stands), train)));
        let ready = ready_after(stands);

        self.readying.sort_unstable();
        for (ready, train) in self.readying {
            self.bookings.push(next_path(&yard.layout, train, &self.bookings, ready));
        }
        let leaves = next_path(&yard.layout, Leaving { service: None, direction }, &self.bookings, ready).at;
        (leaves - (stands + inspection + road_locomotive), leaves)
    }

    /// From when it is worth forming a short train that has no paths of its own.
    /// Never, until a track falls free.
    pub fn short_train_from(self, yard: &Yard, park: &DepartureKeys, train: ShortTrain, now: Tick) -> Tick {
        let free_tracks = self.free_tracks;
        if free_tracks == 0 {
            return NEVER;
        }
        let (queue, leaves) = self.queue(yard, park, train.direction, now + train.delivery);
        let too_long = queue.saturating_sub(ticks(yard.keys.forming.dispatcher.queue_min));
        if too_long > 0 {
            return now + too_long.max(MINUTE);
        }
        // The trains whose cut-offs come during its stay need their tracks first.
        let until_cut_off = |&(at, service): &(Tick, usize)| {
            Some((at + DAY - now % DAY - 1) % DAY + 1).filter(|until| {
                let service = &yard.layout.services[service];
                service.trips.is_none() && service.has_cut_off_at(now + until)
            })
        };
        let until_cut_offs = yard.layout.departures.iter().filter_map(until_cut_off);
        let during_stay: Vec<Tick> = until_cut_offs.filter(|until| now + until < leaves).collect();
        if during_stay.len() >= free_tracks { now + earliest(&during_stay).1 + MINUTE } else { now }
    }
}
