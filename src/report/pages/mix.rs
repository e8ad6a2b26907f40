//! The report of `mix`.

use crate::error::Warning;
use crate::input::Provenance;
use crate::report::Report;
use crate::report::chart::Chart;
use crate::report::palette::INDIGO;
use crate::report::table::{Audience, Cell, Table, cells, label};
use crate::yard::keys::Destinations;
use crate::yard::traffic::observed::MixResult;

pub fn report<'a>(result: &'a MixResult, provenance: &'a Provenance) -> Report<'a> {
    let (traffic, mix) = (&result.traffic, &result.mix);
    let mut report = Report::new("mix", provenance, &Vec::from_iter((result.cuts == 0).then_some(Warning::NoCuts)));
    let (trains, wagons) = ((traffic.trains_per_day, 1), (traffic.wagons_per_train.mean(), 1));
    report.answer.push(text!(
        "answer-mix",
        trains = trains,
        wagons = wagons,
        cv = (traffic.arrival_cv.unwrap_or_default(), 2),
        count = result.trains
    ));
    let transit = traffic.transit.trains_per_day;
    report.answer.extend((transit > 0.0).then(|| text!("answer-mix-transit", trains = (transit, 1))));
    let destinations = if let Destinations::Named(named) = &traffic.destinations { &named[..] } else { &[] };
    let lengths = || mix.cut_wagons.iter().enumerate().filter(|(_, share)| **share > 0.0);
    report.tables = vec![
        Table::new(
            "cuts",
            Audience::Everywhere,
            "wagons share",
            lengths().map(|(index, share)| cells![index + 1, (*share, 3)]),
        ),
        Table::new(
            "masses",
            Audience::Everywhere,
            "from_t to_t share",
            mix.mass_classes.iter().map(|class| cells![(class.from_t, 0), (class.to_t, 0), (class.share, 3)]),
        ),
        Table::new(
            "destinations",
            Audience::Everywhere,
            "destination share",
            destinations.iter().map(|own| cells![own.name.as_str(), Cell::optional(own.share, 3)]),
        ),
    ];
    report.charts = Box::new(move || {
        let shares = destinations
            .iter()
            .take(40)
            .map(|own| (own.name.as_str().into(), 0.0, own.share.unwrap_or_default(), INDIGO));
        let cuts = lengths().take(40).map(|(index, share)| ((index + 1).into(), 0.0, *share, INDIGO));
        vec![
            Chart::bars(text!("table-destinations"), label("share"), shares.collect()),
            Chart::bars(text!("table-cuts"), label("share"), cuts.collect()),
        ]
    });
    report
}
