//! None go until enough wagons have gathered or waited, and enough of them would find room.

use super::rule::RehumpingRule;
use crate::yard::books::Tracks;
use crate::yard::domain::clock::{NEVER, Tick, ticks};
use crate::yard::keys::Rehumping;

pub struct InBatches(pub Rehumping);

impl RehumpingRule for InBatches {
    fn cuts_to_hump_again(&self, tracks: &Tracks, index: usize, now: Tick) -> usize {
        let (yard, track) = (&tracks.yard, &tracks[index]);
        let keys = &self.0;
        let waited = track.oldest().is_some_and(|oldest| oldest.since + ticks(60.0 * keys.max_wait_h) <= now);
        if track.has_train_due() || !(waited || track.gathered().wagons >= keys.wagons || track.turned_away) {
            return 0;
        }
        let (mut cuts, mut length_m, mut wagons, mut with_room) = (0, 0.0, 0, 0);
        for cut in track.cuts().iter().take_while(|placed| placed.since != NEVER).map(|placed| &placed.cut) {
            length_m += f64::from(cut.wagons.count) * yard.mix.wagon_length_m(&cut.wagons);
            let too_long = yard
                .keys
                .sorting_park
                .wagons_per_track
                .map_or(length_m > yard.keys.sorting_park.length_m + 1e-6, |most| wagons + cut.wagons.count > most);
            if too_long && cuts > 0 {
                break;
            }
            let own_tracks = tracks.of_destination(cut.destination);
            with_room += cut.wagons.count
                * u32::from(yard.is_flexible() || own_tracks.iter().any(|&own| !tracks[own].has_train_due()));
            (cuts, wagons) = (cuts + 1, wagons + cut.wagons.count);
        }
        if f64::from(with_room) >= keys.share_with_room * f64::from(wagons) { cuts } else { 0 }
    }
}
