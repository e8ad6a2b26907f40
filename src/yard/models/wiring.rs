//! Wires the models together.
//!
//! ```text
//!          admitted           announced       hump?, humped?, choose?         due, may form?,          book?, sent,
//!                                                                             pull down?              outlook?
//! Arrivals ───────► Receiving ────────► Hump ────────────────────────► Sorting ─────────────► Forming ──────────► Departure
//!    ▲     ◄───────   park    ◄────────  ││  ◄────────────────────────  park   ◄─────────────   ▲     ◄──────────   park
//!    │   tracks freed   │      vacated   ││    gathered, room freed     ▲  ▲   formed, freed    │       granted      │
//!    └──── enough ──────┼────────────────┘└─────────────────────────────┼──┼─ no-hump wagons ───┘                    │
//!                       └──────────── announced, for the dispatcher ────┘  └──────── path taken, track freed ────────┘
//!
//! Hump ◄──── local wagons brought back ──── Forming
//! ```
//!
//! These messages are the only way in which one model affects another. Requests, marked `?`, go only to the right,
//! so no two models can wait for each other.

use nexosim::model::{BuildContext, Model, ProtoModel};
use nexosim::ports::{EventSource, Output, UniRequestor};
use nexosim::simulation::{EventId, Mailbox, SimInit, Simulation};
use nexosim::time::MonotonicTime;

use super::arrivals::{Arrivals, Signal};
use super::departure::{DeparturePark, DepartureState};
use super::forming::{Forming, Tail};
use super::hump::Hump;
use super::locomotives::HumpState;
use super::receiving::{ReceivingPark, ReceivingState};
use super::sorting::{SortingPark, SortingState};
use crate::error::Failure;
use crate::yard::shared::Shared;

/// A model's ports with its state.
struct With<M: Model>(M, M::Env);

impl<M: Model> ProtoModel for With<M> {
    type Model = M;

    fn build(self, _: &mut BuildContext<Self>) -> (M, M::Env) {
        (self.0, self.1)
    }
}

pub fn assemble(shared: &Shared) -> Result<(Simulation, EventId<()>), Failure> {
    // Two models may send to each other at once, so the mailbox of one of them holds all that a moment can bring.
    // A mailbox goes round all its places, so a small one is faster.
    let keys = &shared.yard.keys;
    let (receiving_room, locomotives) =
        (shared.receiving_tracks() + 2, keys.forming.locomotives + keys.hump.locomotives);
    let room = 2 * (keys.sorting_park.tracks + receiving_room + locomotives + shared.yard.layout.services.len()) + 12;
    let asks_the_tail = shared.rules.forming.dispatches()
        || keys.hump.trimming.pull_down
        || keys.departure_park.is_some()
        || shared.yard.local_work.is_some();
    let (arrivals_box, receiving_box) =
        (Mailbox::with_capacity(receiving_room), Mailbox::with_capacity(receiving_room));
    // Forming may book a trip for every job in its mailbox while the hump waits for its reply.
    let trips_at_once = shared.yard.local_work.as_ref().map_or(0, |_| room);
    let hump_box = Mailbox::with_capacity(
        2 * (receiving_room + shared.yard.spare_tracks().count() + keys.hump.locomotives) + 4 + trips_at_once,
    );
    let sorting_box = Mailbox::with_capacity(if asks_the_tail { room } else { 8 });
    let (forming_box, departure_box) = (Mailbox::with_capacity(room), Mailbox::with_capacity(room));
    let (mut arrivals, mut receiving, mut departure) =
        (Arrivals::default(), ReceivingPark::default(), DeparturePark::default());
    let book = UniRequestor::new(DeparturePark::book, &departure_box);
    let mut forming = Forming {
        book,
        outlook: UniRequestor::new(DeparturePark::outlook, &departure_box),
        formed: Output::new(),
        freed: Output::new(),
        sent: Output::new(),
        brought_back: Output::new(),
    };
    let mut hump = Hump {
        hump: UniRequestor::new(SortingPark::hump, &sorting_box),
        humped: UniRequestor::new(SortingPark::humped, &sorting_box),
        choose: UniRequestor::new(SortingPark::choose, &sorting_box),
        vacated: Output::new(),
        tail_job: Output::new(),
        enough: Output::new(),
    };
    let pull_down = UniRequestor::new(Forming::pull_down, &forming_box);
    let mut sorting = SortingPark {
        pull_down,
        may_form: UniRequestor::new(Forming::may_form, &forming_box),
        due: Output::new(),
        gathered: Output::new(),
        room_freed: Output::new(),
    };
    arrivals.admitted.connect(ReceivingPark::receive, &receiving_box);
    receiving.announced.connect(Hump::announce, &hump_box);
    receiving.tracks_freed.connect(Arrivals::tracks_freed, &arrivals_box);
    hump.enough.connect(Arrivals::enough, &arrivals_box);
    hump.vacated.connect(ReceivingPark::vacate, &receiving_box);
    hump.tail_job.connect(Forming::take_job, &forming_box);
    sorting.due.connect(Forming::take_job, &forming_box);
    sorting.gathered.connect(Hump::announce, &hump_box);
    sorting.room_freed.connect(Hump::room_freed, &hump_box);
    if shared.rules.forming.dispatches() {
        receiving.announced.connect(SortingPark::expect, &sorting_box);
    }
    forming.freed.connect(SortingPark::tail_freed, &sorting_box);
    forming.brought_back.connect(Hump::announce, &hump_box);
    forming.sent.connect(DeparturePark::receive, &departure_box);
    departure.path_taken.connect(SortingPark::path_taken, &sorting_box);
    departure.track_freed.connect(SortingPark::tail_freed, &sorting_box);
    departure.granted.connect(Forming::granted, &forming_box);
    forming.formed.connect(SortingPark::formed, &sorting_box);

    // Passing a message between threads costs a hundred times more than handling it.
    let mut bench = SimInit::with_num_threads(1);
    let close = EventSource::new()
        .connect(Arrivals::close, &arrivals_box)
        .connect(ReceivingPark::close, &receiving_box)
        .connect(Hump::close, &hump_box)
        .connect(SortingPark::close, &sorting_box)
        .connect(Forming::close, &forming_box)
        .connect(DeparturePark::close, &departure_box)
        .register(&mut bench);
    let simulation = bench
        .add_model(With(arrivals, Signal::new(shared)), arrivals_box, "arrivals")
        .add_model(With(receiving, ReceivingState::new(shared)), receiving_box, "receiving park")
        .add_model(With(hump, HumpState::new(shared)), hump_box, "hump")
        .add_model(With(sorting, SortingState::new(shared)), sorting_box, "sorting park")
        .add_model(With(forming, Tail::new(shared)), forming_box, "forming")
        .add_model(With(departure, DepartureState::new(shared)), departure_box, "departure park")
        .init(MonotonicTime::EPOCH);
    Ok((simulation.map_err(Failure::stopped)?, close))
}
