//! The daily plan-graph: 24 hours across, and a row for each track, crew and locomotive. It is drawn for A3.

use super::canvas::{Anchor, Canvas, Lanes, Pen, Room};
use super::{Drawing, WIDE_PAGE_MM};
use crate::language::Text;
use crate::report::pages::replay::{family, name, train_number};
use crate::report::palette;
use crate::report::wording::Wording;
use crate::yard::answers::run::Day;
use crate::yard::clock::{DAY, HOUR, Tick};
use crate::yard::{Activity, Entry, Resource, Yard};

const WIDTH_MM: f64 = WIDE_PAGE_MM[0];
/// That is 7.4 pt.
const FONT_MM: f64 = 2.6;
pub(in crate::report) const LEFT_MM: f64 = 48.0;
pub(in crate::report) const RIGHT_MM: f64 = WIDTH_MM - 3.0;
const BAR_MM: f64 = 2.0;
const TIER_MM: f64 = 2.9;
/// Trains' numbers stand in up to so many tiers above their bars. One that finds no room even so is left out.
const MOST_TIERS: usize = 4;
const STOCK_ROW_MM: f64 = 4.8;
const MOST_ENTRIES_A_ROW: usize = 1500;
const ROWS: [Resource; 8] = [
    Resource::ReceivingTrack,
    Resource::Crew,
    Resource::HumpLocomotive,
    Resource::Hump,
    Resource::SortingTrack,
    Resource::TailLocomotive,
    Resource::DepartureTrack,
    Resource::DepartureCrew,
];

struct Graph<'a> {
    yard: &'a Yard,
    day: &'a Day,
    wording: &'a Wording<'a>,
}

impl Graph<'_> {
    fn x(&self, at: Tick) -> f64 {
        let span = &self.day.span;
        LEFT_MM + (RIGHT_MM - LEFT_MM) * (at.clamp(span.start, span.end) - span.start) as f64 / DAY as f64
    }

    fn hours(&self) -> impl Iterator<Item = Tick> {
        self.day.span.start.div_ceil(HOUR)..=self.day.span.end / HOUR
    }

    /// A row with its name, its upper edge and the lines of the hours.
    fn blank_row(&self, resource: Resource, index: usize, height_mm: f64) -> Canvas {
        let mut row = Canvas::new(WIDTH_MM, height_mm, FONT_MM);
        for hour in self.hours() {
            row.line([(self.x(hour * HOUR), 0.0), (self.x(hour * HOUR), height_mm)], Pen::GRID);
        }
        row.line([(0.0, 0.0), (RIGHT_MM, 0.0)], if index == 0 { Pen::PLAIN } else { Pen::THIN });
        let destinations = self.yard.layout.destinations.iter();
        let gathered = destinations.filter(|own| resource == Resource::SortingTrack && own.tracks.contains(&index));
        let names = [name(resource, index)].into_iter().chain(gathered.map(|own| own.name.as_str().into()));
        let words = row.fitted(&self.wording.say(&Text::List(names.collect(), " · ")), LEFT_MM);
        row.label((0.0, height_mm / 2.0), &words, Anchor::Start);
        row.layer = "operations";
        row
    }

    fn entries(&self, resource: Resource, index: usize) -> Vec<&Entry> {
        let mut entries = self.day.of(resource, index, self.day.span.end);
        entries.truncate(MOST_ENTRIES_A_ROW);
        entries.retain(|entry| entry.to > self.day.span.start && family(entry.activity).is_some());
        entries
    }

    fn operations(&self, resource: Resource, index: usize) -> Canvas {
        let (entries, ruler) = (self.entries(resource, index), Canvas::new(0.0, 0.0, FONT_MM));
        // Each train is named once, above its first operation.
        let mut firsts = entries.clone();
        firsts.sort_by_key(|entry| entry.from);
        firsts.dedup_by_key(|entry| entry.train);
        let (mut tiers, mut numbers) = (Lanes::default(), Vec::new());
        for entry in firsts {
            let number = train_number(self.yard, entry, self.wording);
            let (start_x, width_mm) = (self.x(entry.from), ruler.width_of(&number));
            let x = (start_x + 0.3).min(WIDTH_MM - width_mm);
            numbers.push((start_x, x, tiers.place(x, x + width_mm + 0.8), number));
        }
        let bar_y = 0.4 + TIER_MM * tiers.count().min(MOST_TIERS) as f64;
        let mut row = self.blank_row(resource, index, bar_y + BAR_MM + 0.4);
        for (entry, (_, colour)) in entries.iter().filter_map(|entry| Some((entry, family(entry.activity)?))) {
            row.block((self.x(entry.from), bar_y), (self.x(entry.to), bar_y + BAR_MM), colour);
        }
        row.layer = "train-numbers";
        for (start_x, x, tier, number) in numbers {
            // A tick parts each train from the one before.
            row.line([(start_x, bar_y + BAR_MM), (start_x, bar_y - 0.4)], Pen::PLAIN);
            if tier < MOST_TIERS {
                row.label((x, bar_y - TIER_MM * (tier as f64 + 0.5)), &number, Anchor::Start);
            }
        }
        row
    }

    /// A sorting track's wagons as a stepped band, with the running count.
    fn stock(&self, index: usize) -> Canvas {
        let mut changes = self.day.of(Resource::SortingTrack, index, self.day.span.end);
        changes.retain(|entry| entry.activity == Activity::Stock);
        changes.truncate(MOST_ENTRIES_A_ROW);
        changes.dedup_by_key(|entry| entry.wagons);
        let (mut row, mut room) = (self.blank_row(Resource::SortingTrack, index, STOCK_ROW_MM), Room::default());
        for (step, entry) in changes.iter().enumerate() {
            let until_x = self.x(changes.get(step + 1).map_or(Tick::MAX, |next| next.to));
            let height = 0.9 * STOCK_ROW_MM * (f64::from(entry.wagons) / self.yard.track_wagons()).min(1.0);
            row.block((self.x(entry.to), STOCK_ROW_MM - height), (until_x, STOCK_ROW_MM), palette::PALE);
        }
        for entry in changes {
            let (x, count) = (self.x(entry.to) + 0.3, entry.wagons.to_string());
            if x + row.width_of(&count) < WIDTH_MM && room.takes(x, x + row.width_of(&count) + 1.0) {
                row.label((x, STOCK_ROW_MM / 2.0), &count, Anchor::Start);
            }
        }
        row
    }

    fn hour_scale(&self) -> Canvas {
        let mut scale = Canvas::new(WIDTH_MM, 5.0, 3.0);
        scale.label((0.0, 2.5), &self.wording.say(&text!("plan-graph-hours")), Anchor::Start);
        self.hours().for_each(|hour| scale.label((self.x(hour * HOUR), 2.5), &(hour % 24).to_string(), Anchor::Middle));
        scale
    }

    /// With the line that closes the rows.
    fn legend(&self, rows: &[(Resource, usize)]) -> Canvas {
        let mut keys = Vec::new();
        for &(resource, index) in rows.iter().filter(|(resource, _)| *resource != Resource::SortingTrack) {
            for key in self.entries(resource, index).into_iter().filter_map(|entry| family(entry.activity)) {
                keys.extend((!keys.contains(&key)).then_some(key));
            }
        }
        let keys =
            Vec::from_iter(keys.iter().map(|(name, colour)| (self.wording.say(name), Pen::new(*colour, FONT_MM))));
        let mut edge = Canvas::new(WIDTH_MM, 1.0, FONT_MM);
        edge.line([(0.0, 0.0), (RIGHT_MM, 0.0)], Pen::PLAIN);
        Canvas::stacked([&edge, &Canvas::legend(&keys, WIDTH_MM, FONT_MM)])
    }
}

pub fn drawing(yard: &Yard, day: &Day, wording: &Wording) -> Drawing {
    let graph = Graph { yard, day, wording };
    let of_kind = |resource| (0..yard.count_of(resource)).map(move |index| (resource, index));
    let places = Vec::from_iter(ROWS.into_iter().flat_map(of_kind));
    let rows = Vec::from_iter(places.iter().map(|&(resource, index)| match resource {
        Resource::SortingTrack => graph.stock(index),
        _ => graph.operations(resource, index),
    }));
    let (scale, legend) = (graph.hour_scale(), graph.legend(&places));
    let framed = |rows: &[Canvas]| Canvas::stacked([&scale].into_iter().chain(rows).chain([&legend]));

    // A yard with too many rows for one page gets more pages, and no smaller text.
    let (mut parts, mut rest) = (Vec::new(), &rows[..]);
    while !rest.is_empty() {
        let mut room_mm = WIDE_PAGE_MM[1] - scale.height_mm - legend.height_mm;
        let fits = |row: &&Canvas| {
            room_mm -= row.height_mm;
            room_mm >= 0.0
        };
        let (page, later) = rest.split_at(rest.iter().take_while(fits).count().max(1));
        parts.push(framed(page));
        rest = later;
    }
    let number = (day.span.start as f64 / DAY as f64 - yard.keys.run.warm_up_days).round() + 1.0;
    let title = text!("plan-graph-title", day = (number, 0));
    let heading = Text::List(vec![title.clone(), yard.keys.name.as_str().into()], ". ");
    let mut whole = Canvas::stacked([&Canvas::text(&wording.say(&heading), WIDTH_MM, 4.5), &framed(&rows)]);
    // With its margins, the file is a whole A3 sheet.
    whole.height_mm = whole.height_mm.max(277.0);
    Drawing { name: "plan-graph", title, whole, has_dxf: false, parts, is_wide: true }
}
