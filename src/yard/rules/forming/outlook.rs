//! Whether a train would only queue in the departure park. The forecast is at the mean times, and uses no draw.

use crate::yard::domain::clock::{DAY, MINUTE, NEVER, Tick, earliest, ticks};
use crate::yard::keys::DepartureKeys;
use crate::yard::plan::Yard;
use crate::yard::rules::paths::{Booking, next_path};

/// The departure park as a yardmaster sees it. Each train comes with its service; a transit train has none.
pub struct Outlook {
    pub free_tracks: usize,
    pub crews_free_at: Vec<Tick>,
    /// When the trains that are being formed or transferred should stand on their tracks.
    pub coming: Vec<(Tick, Option<usize>)>,
    /// When those that the crews have in hand should be ready.
    pub readying: Vec<(Tick, Option<usize>)>,
    pub bookings: Vec<Booking>,
}

impl Outlook {
    /// How long a train with no paths of its own would queue for a crew and a path, if it stood on its track at a
    /// time; and when it would leave.
    pub fn queue(mut self, yard: &Yard, park: &DepartureKeys, stands: Tick) -> (Tick, Tick) {
        let (inspection, road_locomotive) = (ticks(park.inspection_min.mean()), ticks(park.locomotive_wait_min.mean()));
        let mut ready_after = |stands: Tick| {
            let (crew, free_at) = earliest(&self.crews_free_at);
            self.crews_free_at[crew] = free_at.max(stands) + inspection;
            self.crews_free_at[crew] + road_locomotive
        };
        self.coming.sort_unstable();
        self.readying.extend(self.coming.iter().map(|&(stands, service)| (ready_after(stands), service)));
        let ready = ready_after(stands);

        let headway = ticks(park.headway_min);
        self.readying.sort_unstable();
        for (ready, service) in self.readying {
            self.bookings.push(next_path(&yard.layout, service, headway, &self.bookings, ready));
        }
        let leaves = next_path(&yard.layout, None, headway, &self.bookings, ready).0;
        (leaves - (stands + inspection + road_locomotive), leaves)
    }

    /// From when it is worth forming a short train that takes `delivery` to reach its track and has no paths of its
    /// own. Never, until a track falls free.
    pub fn short_train_from(self, yard: &Yard, park: &DepartureKeys, delivery: Tick, now: Tick) -> Tick {
        let free_tracks = self.free_tracks;
        if free_tracks == 0 {
            return NEVER;
        }
        let (queue, leaves) = self.queue(yard, park, now + delivery);
        let too_long = queue.saturating_sub(ticks(yard.keys.forming.dispatcher.queue_min));
        if too_long > 0 {
            return now + too_long.max(MINUTE);
        }
        // The trains whose cut-offs come during its stay need their tracks first.
        let until_cut_offs = yard.layout.departures.iter().map(|(at, _)| (at + DAY - now % DAY - 1) % DAY + 1);
        let during_stay: Vec<Tick> = until_cut_offs.filter(|until| now + until < leaves).collect();
        if during_stay.len() >= free_tracks { now + earliest(&during_stay).1 + MINUTE } else { now }
    }
}
