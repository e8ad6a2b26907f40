//! The daily plan-graph: 24 hours across, and a row for each track, crew and locomotive. It is drawn for A3.

use super::replay::{family, name};
use crate::language::{Language, Text};
use crate::report::palette::{self, Colour, hex};
use crate::yard::answers::run::Day;
use crate::yard::clock::{DAY, HOUR, Tick};
use crate::yard::{Activity, Entry, Resource, TrainId, Yard};

/// The sheet is this many units for 420 by 297 mm. A yard with too many rows for it gets a taller one.
const WIDTH: f64 = 1680.0;
const HEIGHT: f64 = 1188.0;
const LEFT: f64 = 210.0;
const TOP: f64 = 70.0;
const MARGIN: f64 = 30.0;
const LEAST_ROW: f64 = 12.0;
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

struct Sheet<'a> {
    yard: &'a Yard,
    day: &'a Day,
    language: Language,
    row: f64,
    svg: String,
    legend: Vec<(Text, Colour)>,
}

impl Sheet<'_> {
    fn x(&self, at: Tick) -> f64 {
        let span = &self.day.span;
        LEFT + (WIDTH - LEFT - MARGIN) * (at.clamp(span.start, span.end) - span.start) as f64 / DAY as f64
    }

    /// `style` is any further attributes.
    fn write(&mut self, x: f64, y: f64, size: f64, words: &str, style: &str) {
        let plain: String =
            words.chars().filter(|letter| !letter.is_control() && !['\u{fffe}', '\u{ffff}'].contains(letter)).collect();
        let escaped = plain.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
        self.svg += &format!("<text x=\"{x:.1}\" y=\"{y:.1}\" font-size=\"{size:.1}\"{style}>{escaped}</text>");
    }

    fn block(&mut self, [from_x, to_x]: [f64; 2], y: f64, height: f64, colour: Colour) {
        self.svg += &format!(
            "<rect x=\"{from_x:.1}\" y=\"{y:.1}\" width=\"{:.1}\" height=\"{height:.1}\" fill=\"{}\"/>",
            (to_x - from_x).max(0.5),
            hex(colour)
        );
    }

    fn train_number(&self, entry: &Entry) -> String {
        let (timetable, label) = (self.yard.timetable.as_deref(), (entry.value as usize).checked_sub(1));
        let named = match entry.train {
            TrainId::Inbound(number) => self.yard.listed_train(number).map(|train| {
                let is_added = number % self.yard.numbers_a_row() > 0;
                format!("{}{}", train.name, if is_added { "+" } else { "" })
            }),
            TrainId::Outbound(_) => label.map(|service| self.yard.layout.services[service].name.clone()),
            TrainId::Transit(_) => {
                timetable.zip(label).map(|(own, place)| own.transit[place % own.transit.len()].name.clone())
            }
            _ => None,
        };
        named.unwrap_or_else(|| entry.train.to_string()).chars().take(14).collect()
    }

    fn operations(&mut self, resource: Resource, index: usize, y: f64) {
        let mut entries = self.day.of(resource, index, self.day.span.end);
        entries.truncate(MOST_ENTRIES_A_ROW);
        entries.retain(|entry| entry.to > self.day.span.start);
        for (entry, key) in entries.iter().filter_map(|entry| Some((entry, family(entry.activity)?))) {
            self.block([self.x(entry.from), self.x(entry.to)], y + 0.58 * self.row, 0.36 * self.row, key.1);
            self.legend.extend((!self.legend.contains(&key)).then_some(key));
        }
        // Each train is named once, above its first operation, where the name before leaves room.
        entries.sort_by_key(|entry| entry.from);
        entries.dedup_by_key(|entry| entry.train);
        let (size, mut free_x) = ((0.56 * self.row).min(11.0), 0.0);
        for entry in entries {
            let (x, number) = (self.x(entry.from), self.train_number(entry));
            if x >= free_x {
                self.write(x, y + 0.52 * self.row, size, &number, "");
                free_x = x + 0.62 * size * number.chars().count() as f64 + 2.0;
            }
        }
    }

    /// A sorting track's wagons as a stepped band, with the running count.
    fn stock(&mut self, index: usize, y: f64) {
        let mut changes = self.day.of(Resource::SortingTrack, index, self.day.span.end);
        changes.retain(|entry| entry.activity == Activity::Stock);
        changes.truncate(MOST_ENTRIES_A_ROW);
        changes.dedup_by_key(|entry| entry.wagons);
        let (size, mut free_x) = ((0.72 * self.row).min(10.5), 0.0);
        for (step, entry) in changes.iter().enumerate() {
            let across = [self.x(entry.to), self.x(changes.get(step + 1).map_or(Tick::MAX, |next| next.to))];
            let height = 0.9 * self.row * (f64::from(entry.wagons) / self.yard.track_wagons()).min(1.0);
            self.block(across, y + self.row - height, height, palette::PALE);
        }
        for entry in changes {
            let (x, count) = (self.x(entry.to) + 1.0, entry.wagons.to_string());
            if x >= free_x {
                self.write(x, y + 0.8 * self.row, size, &count, "");
                free_x = x + 0.64 * size * count.len() as f64 + 2.0;
            }
        }
    }

    fn row_name(&self, resource: Resource, index: usize) -> String {
        let destinations = self
            .yard
            .layout
            .destinations
            .iter()
            .filter(|own| resource == Resource::SortingTrack && own.tracks.contains(&index));
        let parts =
            std::iter::once(self.language.say(&name(resource, index))).chain(destinations.map(|own| own.name.clone()));
        parts.collect::<Vec<_>>().join(" · ").chars().take(28).collect()
    }
}

pub fn svg(yard: &Yard, day: &Day, language: Language) -> String {
    let rows: Vec<_> = ROWS
        .into_iter()
        .flat_map(|resource| (0..yard.count_of(resource)).map(move |index| (resource, index)))
        .collect();
    let row = ((HEIGHT - TOP - 70.0) / rows.len() as f64).clamp(LEAST_ROW, 34.0);
    let (bottom, mut sheet) =
        (TOP + row * rows.len() as f64, Sheet { yard, day, language, row, svg: String::new(), legend: Vec::new() });
    let number = ((day.span.start as f64 / DAY as f64 - yard.keys.run.warm_up_days).round() + 1.0, 0);
    sheet.write(
        MARGIN,
        36.0,
        18.0,
        &language.say(&text!("plan-graph-title", name = yard.keys.name.as_str(), day = number)),
        "",
    );
    for hour in day.span.start.div_ceil(HOUR)..=day.span.end / HOUR {
        let x = sheet.x(hour * HOUR);
        sheet.block([x, x], TOP, bottom - TOP, palette::GREY);
        sheet.write(x, TOP - 6.0, 12.0, &(hour % 24).to_string(), " text-anchor=\"middle\"");
    }
    for (place, &(resource, index)) in rows.iter().enumerate() {
        let y = TOP + row * place as f64;
        sheet.block([MARGIN, WIDTH - MARGIN], y, if index == 0 { 1.4 } else { 0.4 }, palette::GREY);
        sheet.write(MARGIN, y + 0.75 * row, (0.8 * row).min(11.0), &sheet.row_name(resource, index), "");
        if resource == Resource::SortingTrack { sheet.stock(index, y) } else { sheet.operations(resource, index, y) }
    }
    sheet.block([MARGIN, WIDTH - MARGIN], bottom, 1.4, palette::GREY);
    for (place, (name, colour)) in std::mem::take(&mut sheet.legend).into_iter().enumerate() {
        let (x, y) = (MARGIN + 270.0 * (place % 6) as f64, bottom + 22.0 + 18.0 * (place / 6) as f64);
        sheet.block([x, x + 22.0], y - 10.0, 11.0, colour);
        sheet.write(x + 28.0, y, 12.0, &language.say(&name), "");
    }
    let height = (bottom + 70.0).max(HEIGHT);
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"420mm\" height=\"{:.0}mm\" viewBox=\"0 0 {WIDTH} {height:.0}\" \
         font-family=\"sans-serif\"><rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>{}</svg>\n",
        height / 4.0,
        sheet.svg
    )
}
