//! One day's work, as the technological chart and as the data of the replay.

use serde_json::{Value, json};

use crate::language::Text;
use crate::report::chart::{Chart, Mark};
use crate::report::drawings::plan_graph::{LEFT_MM, RIGHT_MM};
use crate::report::palette::{self, Colour, hex};
use crate::report::wording::Wording;
use crate::yard::answers::run::Day;
use crate::yard::clock::{DAY, HOUR, Tick, minutes};
use crate::yard::{Activity, Entry, Resource, TrainId, Yard};

/// The chart shows this much, so that single operations can be seen.
const CHART_SPAN: Tick = 12 * HOUR;
/// A very busy yard is shown for less time, which keeps the page small.
const MOST_ENTRIES: usize = 12_000;
const MOST_LETTERS: usize = 14;
/// Minutes of the day for each second of the replay.
const SPEEDS: [usize; 4] = [1, 5, 20, 60];
const USUAL_SPEED: usize = 20;
const MOST_ROWS_OF_A_KIND: usize = 16;

/// The activity whose name and colour stand for this one.
pub(in crate::report) fn family(activity: Activity) -> Option<(Text, Colour)> {
    use Activity::*;
    let named = |activity: Activity, colour| Some((Text::choice("activity", activity), colour));
    match activity {
        WaitForInspection | WaitForLocomotive | WaitToPush | WaitAtCrest | WaitForRoom | RouteConflict
        | WaitForPath => Some((text!("key-waiting"), palette::PALE)),
        Occupied => named(Occupied, palette::GREY),
        Inspection => named(Inspection, palette::SAND),
        Approach => named(Approach, palette::CYAN),
        PullOut | Push => named(Push, palette::TEAL),
        Humping | FailedUncoupling => named(Humping, palette::INDIGO),
        NoHump => named(NoHump, palette::PURPLE),
        Trimming | Clearing | PullDown => named(Trimming, palette::ROSE),
        Forming => named(Forming, palette::GREEN),
        Transfer | WayBack => named(Transfer, palette::OLIVE),
        LocalTrip => named(LocalTrip, palette::WINE),
        Stopped | Servicing | Break | Failure => named(Stopped, palette::INK),
        _ => None,
    }
}

pub(in crate::report) fn name(resource: Resource, index: usize) -> Text {
    Text::List(vec![Text::choice("short", resource), (index + 1).into()], " ")
}

/// The user's own number or name, where the train has one.
pub(in crate::report) fn train_number(yard: &Yard, entry: &Entry, wording: &Wording) -> String {
    let (timetable, label) = (yard.timetable.as_deref(), (entry.value as usize).checked_sub(1));
    let counted = |number: u64| Text::from((number + 1).to_string());
    let text = match entry.train {
        TrainId::None => "".into(),
        TrainId::Inbound(number) => match yard.listed_train(number) {
            Some(train) if number % yard.numbers_a_row() > 0 => format!("{}+", train.name).into(),
            Some(train) => train.name.as_str().into(),
            None => counted(number),
        },
        TrainId::Again(_) => text!("train-again"),
        TrainId::Local(_) => match label {
            Some(service) => yard.layout.services[service].name.as_str().into(),
            None => text!("train-local"),
        },
        TrainId::Outbound(number) => match label {
            Some(service) => yard.layout.services[service].name.as_str().into(),
            None => text!("train-outbound", number = counted(number)),
        },
        TrainId::Transit(number) => match timetable.zip(label) {
            Some((timetable, place)) => timetable.transit[place % timetable.transit.len()].name.as_str().into(),
            None => text!("train-transit", number = counted(number)),
        },
    };
    crate::report::clip(&wording.say(&text), MOST_LETTERS)
}

impl Day {
    /// Where the entries stop being complete, if they are cut off at `most`.
    fn end(&self, longest: Tick) -> Tick {
        self.entries
            .get(MOST_ENTRIES)
            .map_or(Tick::MAX, |entry| entry.from.max(self.span.start + HOUR / 4))
            .min(self.span.end)
            .min(self.span.start + longest)
    }

    /// A resource's entries, with a track's whole occupation first so that its parts are drawn over it.
    pub(in crate::report) fn of(&self, resource: Resource, index: usize, end: Tick) -> Vec<&Entry> {
        let own = |entry: &&Entry| {
            entry.resource == resource
                && entry.index as usize == index
                && entry.from < end
                && (entry.to > entry.from || entry.activity == Activity::Stock)
        };
        let mut entries: Vec<_> = self.entries.iter().filter(own).collect();
        entries.sort_by_key(|entry| entry.activity != Activity::Occupied);
        entries
    }
}

pub fn technological_chart(yard: &Yard, day: &Day) -> Chart {
    let (end, midnight) = (day.end(CHART_SPAN), day.span.start / DAY * DAY);
    let hours = |at: Tick| (at.clamp(day.span.start, end) - midnight) as f64 / HOUR as f64;
    let kinds = [
        Resource::ReceivingTrack,
        Resource::Crew,
        Resource::HumpLocomotive,
        Resource::Hump,
        Resource::TailLocomotive,
        Resource::DepartureTrack,
    ];
    let rows: Vec<_> = kinds
        .into_iter()
        .flat_map(|resource| (0..yard.count_of(resource).min(MOST_ROWS_OF_A_KIND)).map(move |index| (resource, index)))
        .rev()
        .collect();
    let mut chart = Chart {
        height: 20 * rows.len() as u32,
        ..Chart::new(text!("chart-technological"), text!("axis-time-of-day"), "".into())
    };
    chart.y.names = Some(rows.iter().map(|&(resource, index)| name(resource, index)).collect());
    chart.x.covers = vec![hours(0), hours(end)];
    for (row, &(resource, index)) in rows.iter().enumerate().rev() {
        for (entry, (name, colour)) in
            day.of(resource, index, end).into_iter().filter_map(|entry| Some((entry, family(entry.activity)?)))
        {
            chart.marks.push(Mark::Block(
                (hours(entry.from), row as f64 - 0.36),
                (hours(entry.to), row as f64 + 0.36),
                colour,
            ));
            chart.key(name, colour);
        }
    }
    chart
}

pub struct Replay<'a> {
    pub yard: &'a Yard,
    pub day: &'a Day,
}

impl Replay<'_> {
    pub fn json(&self, wording: &Wording) -> Value {
        let (yard, day, end) = (self.yard, self.day, self.day.end(DAY));
        let say = |text: Text| wording.say(&text);
        let at = |tick: Tick| ((minutes(tick) - minutes(day.span.start)) * 100.0).round() / 100.0;
        let spans = |resource, index| {
            day.of(resource, index, end)
                .into_iter()
                .filter(|entry| family(entry.activity).is_some())
                .map(|entry| {
                    json!([at(entry.from), at(entry.to), entry.activity as u8, train_number(yard, entry, wording)])
                })
                .collect::<Vec<_>>()
        };
        let stock = |track| {
            day.of(Resource::SortingTrack, track, end)
                .into_iter()
                .filter(|entry| entry.activity == Activity::Stock)
                .map(|entry| json!([at(entry.to), entry.wagons]))
                .collect::<Value>()
        };
        let engines = [Resource::HumpLocomotive, Resource::TailLocomotive]
            .into_iter()
            .flat_map(|resource| (0..yard.count_of(resource)).map(move |index| (resource, index)));
        let engine = |(resource, index)| {
            json!({"name": say(name(resource, index)), "index": index,
            "tail": resource == Resource::TailLocomotive, "spans": spans(resource, index)})
        };
        let activity = |&activity: &Activity| {
            // Where a hump locomotive moves on the diagram, which is 720 wide with the crest at 310.
            let path = match activity {
                Activity::Approach => Some([300, 200]),
                Activity::WaitToPush | Activity::PullOut => Some([200, 200]),
                Activity::Push => Some([200, 235]),
                Activity::WaitAtCrest | Activity::WaitForRoom => Some([235, 235]),
                Activity::Humping => Some([235, 285]),
                Activity::Trimming | Activity::NoHump | Activity::Clearing => Some([340, 390]),
                _ => None,
            };
            family(activity).map(|(_,
                colour)| json!({"name": say(Text::choice("activity", activity)), "colour": hex(colour), "path": path}))
        };
        let gathered = |track: usize| {
            let destinations =
                yard.layout.destinations.iter().filter(|destination| destination.tracks.contains(&track));
            crate::report::clip(
                &say(Text::list(destinations.map(|destination| destination.name.as_str().into()))),
                2 * MOST_LETTERS,
            )
        };
        let data = json!({
            "graph": {
                "day_mm": [LEFT_MM, RIGHT_MM],
                "hint": say(text!("graph-hint")),
                "zoom_in": say(text!("graph-zoom-in")),
                "zoom_out": say(text!("graph-zoom-out")),
            },
            "gathered": (0..yard.count_of(Resource::SortingTrack)).map(gathered).collect::<Value>(),
            "start_min": minutes(day.span.start % DAY),
            "span_min": at(end),
            "track_wagons": yard.track_wagons(),
            "idle": say(text!("replay-idle")),
            "activities": Activity::ALL.iter().map(activity).collect::<Vec<_>>(),
            "receiving": (0..yard.count_of(Resource::ReceivingTrack)).map(|track| spans(Resource::ReceivingTrack, track)).collect::<Vec<_>>(),
            "hump": (0..yard.count_of(Resource::Hump)).flat_map(|descent| spans(Resource::Hump, descent)).collect::<Value>(),
            "departure": (0..yard.count_of(Resource::DepartureTrack)).map(|track| spans(Resource::DepartureTrack, track)).collect::<Vec<_>>(),
            "stocks": (0..yard.count_of(Resource::SortingTrack)).map(stock).collect::<Value>(),
            "locomotives": engines.map(engine).collect::<Value>(),
        });
        let departure = yard.keys.departure_park.as_ref().map(|_| text!("replay-departure"));
        let parks = [
            Some(text!("replay-receiving")),
            Some(Text::choice("short", Resource::Hump)),
            Some(text!("replay-sorting")),
            departure,
        ];
        json!({
            "day": data.to_string(),
            "title": say(text!("replay-title")),
            "play": say(text!("replay-play")),
            "pause": say(text!("replay-pause")),
            "speed": say(text!("replay-speed")),
            "speeds": SPEEDS.map(|minutes| {
                json!({"minutes": minutes, "name": say(text!("replay-minutes-a-second", minutes = minutes)), "is_usual": minutes == USUAL_SPEED})
            }),
            "close": say(text!("replay-close")),
            "time": say(text!("axis-time-of-day")),
            "parks": parks.into_iter().flatten().map(say).collect::<Value>(),
            "legend": technological_chart(yard, day).legend_json(wording),
        })
    }
}
