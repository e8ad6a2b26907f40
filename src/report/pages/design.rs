//! The report of `design`.

use super::{check, hand_method, name_cell, present};
use crate::design::DesignResult;
use crate::design::throat::Drawing;
use crate::input::Provenance;
use crate::language::{Text, translated_built_in};
use crate::report::table::{Audience, Cell, Table, cells};
use crate::report::{Report, drawings};
use crate::rolling::{Cut, TABULATED_ANGLES_DEG, drag_area};

/// The two tables from which the steps take figures.
fn source_tables<'a>(result: &DesignResult) -> [Table<'a>; 2] {
    let (wagon, very_bad) = (&result.heights.design_wagon, &result.case.design_runners.very_bad);
    let cuts = [Cut::new(&wagon.kind, 1, wagon.mass_t, wagon.basic_n_kn, 0.0), very_bad.cut(0.0)];
    let areas = TABULATED_ANGLES_DEG.map(|angle_deg| {
        cells![(angle_deg, 0), (drag_area(&cuts[0], angle_deg), 3), (drag_area(&cuts[1], angle_deg), 3)]
    });
    let points =
        result.heights.weather_balance.points.iter().map(|[air_n_kn, height_m]| cells![(*air_n_kn, 3), (*height_m, 3)]);
    [
        Table::new("drag_areas", Audience::PageAndFiles, "angle_deg design_wagon_m2 very_bad_m2", areas),
        Table::new("weather_points", Audience::PageAndFiles, "air_n_kn height_m", points),
    ]
}

fn height_tables<'a>(result: &DesignResult) -> Vec<Table<'a>> {
    let (heights, power) = (&result.heights, &result.braking);
    let terms = heights.statistical_terms;
    let mut figures = vec![
        ("design", heights.design_m),
        ("technological", heights.technological_m),
        ("constructive", heights.constructive_m),
        ("weather_balanced", heights.weather_balanced_m),
        ("statistical", heights.statistical_m),
    ];
    figures.extend(heights.constructive_height_m.map(|height_m| ("constructive_height", height_m)));
    figures.extend(heights.head_most_m.map(|height_m| ("head_most", height_m)));
    let steps = [
        ("mean_losses", terms.mean_m),
        ("deviation", terms.sd_m),
        ("snow", terms.snow_m),
        ("humping", terms.humping_m),
        ("braking", power.total_needed_m),
    ];
    let height = |(name, height_m): (&str, f64)| cells![Cell::word("height", name), (height_m, 3)];
    let wagons = [
        (Cell::Word("light_covered".into(), text!("name-design_wagon")), &heights.light_wagon_losses),
        (name_cell("very_bad"), &heights.very_bad_losses),
    ];
    let losses = wagons.iter().flat_map(|(wagon, losses)| {
        losses.iter().map(|loss| {
            cells![
                wagon.clone(),
                (loss.to_m, 1),
                (loss.speed_m_s, 1),
                (loss.basic_m, 3),
                (loss.curves_m, 3),
                (loss.air_m, 3),
                (loss.snow_m, 3)
            ]
        })
    });
    let known = |height_m: f64| Cell::optional(Some(height_m).filter(|height_m| height_m.is_finite()), 2);
    let positions = power.descent.iter().chain(&power.park).chain(&power.catch).map(|own| {
        let kind = Cell::Word(
            own.retarder.clone(),
            translated_built_in(&own.retarder).unwrap_or(own.retarder.as_str().into()),
        );
        cells![name_cell(own.name), kind, own.count as usize, known(own.needed_m), known(own.power_m)]
    });
    vec![
        Table::new("heights", Audience::Everywhere, "metric height_m", figures.into_iter().map(height)),
        Table::new("terms", Audience::PageAndFiles, "metric height_m", steps.map(height)),
        Table::new(
            "losses",
            Audience::PageAndFiles,
            "runner at_m mean_speed_m_s basic_loss_m curve_loss_m air_loss_m snow_loss_m",
            losses,
        ),
        Table::new(
            "profile",
            Audience::Everywhere,
            "length_m gradient_permille",
            result
                .approach
                .iter()
                .filter(|_| !result.keeps_present())
                .chain(&result.profile)
                .map(|own| cells![(own.length_m, 2), (own.gradient_permille, 2)]),
        ),
        Table::new("retarders", Audience::Everywhere, "position retarder count needed_m power_m", positions),
    ]
}

fn device_tables<'a>(result: &DesignResult) -> Vec<Table<'a>> {
    let zones = result
        .case
        .route()
        .keys
        .point_retarders
        .iter()
        .map(|zone| cells![(zone.at_m, 2), (zone.length_m, 2), zone.count as usize]);
    let holdings = result.sorting_tracks.iter().map(|own| {
        cells![
            name_cell(own.runners[0]),
            name_cell(own.runners[1]),
            Cell::choice("device", own.kind),
            (own.gradient_permille, 2),
            (own.per_m, 2)
        ]
    });
    vec![
        Table::new("point_retarders", Audience::PageAndFiles, "at_m length_m count", zones),
        Table::new(
            "sorting_tracks",
            Audience::PageAndFiles,
            "slow_runner fast_runner retarder gradient_permille per_m",
            holdings,
        ),
    ]
}

fn throat_tables<'a>(result: &DesignResult, throat: &Drawing) -> Vec<Table<'a>> {
    let bundle = |(index, angle_deg): (usize, &f64)| {
        cells![index + 1, throat.tracks.iter().filter(|track| track.bundle == index + 1).count(), (*angle_deg, 3)]
    };
    let switches = throat.switches.iter().map(|own| {
        cells![
            own.number,
            (own.centre_m[0], 3),
            (own.centre_m[1], 3),
            (own.heading_deg, 3),
            (own.parting_probability, 4)
        ]
    });
    let curves = throat.strokes().into_iter().filter(|(_, stroke)| stroke.centre_m.is_some()).map(|(track, own)| {
        cells![
            track.map_or_else(|kind| Cell::choice("link", kind), Cell::from),
            (own.from_m[0], 3),
            (own.from_m[1], 3),
            (own.to_m[0], 3),
            (own.to_m[1], 3),
            (own.turn_deg, 3),
            (throat.radius_m, 0)
        ]
    });
    let tracks = throat.tracks.iter().zip(&result.case.routes).map(|(own, route)| {
        let switches = Cell::Text(Text::List(own.switches.iter().map(|&number| number.into()).collect(), " "));
        let turned_deg = route.keys.plan.iter().map(|element| element.turn_deg()).sum();
        cells![
            own.track,
            own.bundle,
            (own.axis_m, 2),
            switches,
            (turned_deg, 1),
            (own.fouling_point_m, 1),
            (route.design_point_m(), 1),
            (route.height_m(), 3)
        ]
    });
    vec![
        Table::new(
            "push_tracks",
            Audience::PageAndFiles,
            "track y_m descent_tracks tracks",
            throat.push_tracks.iter().map(|own| {
                let [descents, reaches] = [(&own.descents[..], ", "), (&own.reaches, "–")].map(|(numbers, between)| {
                    Text::List(numbers.iter().map(|&number| number.into()).collect(), between)
                });
                cells![own.track, (own.axis_m, 2), Cell::Text(descents), Cell::Text(reaches)]
            }),
        ),
        Table::new(
            "bundles",
            Audience::PageAndFiles,
            "bundle tracks angle_deg",
            throat.bundle_angles_deg.iter().enumerate().map(bundle),
        ),
        Table::new(
            "tracks",
            Audience::PageAndFiles,
            "track bundle y_m switches angle_deg fouling_point_m design_point_m height_m",
            tracks,
        ),
        Table::new("switches", Audience::PageAndFiles, "switch x_m y_m angle_deg parting_probability", switches),
        Table::new("curves", Audience::PageAndFiles, "track x_m y_m end_x_m end_y_m angle_deg radius_m", curves),
    ]
}

/// The design wagon, and how the height that is built stands to the constructive one.
fn height_sentences(result: &DesignResult) -> Vec<Text> {
    let (heights, wagon) = (&result.heights, &result.heights.design_wagon);
    let mut sentences = vec![text!(
        "answer-design-wagon",
        wagon = wagon.wagon.as_str(),
        mass = (wagon.mass_t, 1),
        basic = (wagon.basic_n_kn, 2)
    )];
    if let Some(height_m) = heights.constructive_height_m.filter(|_| !result.keeps_present()) {
        sentences.push(if height_m >= result.height_m {
            text!("answer-constructive-enough", height = (height_m, 2))
        } else {
            text!("answer-constructive-short", height = (height_m, 2))
        });
    }
    sentences
}

pub fn report<'a>(result: &'a DesignResult, provenance: &'a Provenance) -> Report<'a> {
    let mut report = Report::new("design", provenance, &result.warnings);
    let (class, height) = (Text::choice("class", result.class), (result.height_m, 2));
    let failed = |rules| text!("answer-check-failed", speed = (result.check.humping_speed_m_s, 2), rules = rules);
    report.answer.extend(crate::design::Rule::failed_labels(&result.check.rules).map(failed));
    report.answer.push(match &result.throat {
        Some(throat) => text!(
            "answer-design",
            class = class,
            height = height,
            tracks = throat.tracks.len(),
            bundles = throat.bundle_angles_deg.len()
        ),
        None if result.keeps_present() => {
            text!("answer-keep", class = class, height = height, speed = (result.check.humping_speed_m_s, 2))
        }
        None => text!("answer-redesign", class = class, height = height),
    });
    report.answer.extend(result.throat.iter().map(|own| {
        text!(
            "answer-design-tracks",
            push = own.push_tracks.len(),
            descent = own.descent_tracks,
            bypass = own.bypass_tracks
        )
    }));
    report.answer.extend(result.low_descent.iter().map(|low| text!("answer-design-low", height = (low.height_m, 2))));
    if result.point_retarders > 0 {
        report.answer.push(text!("answer-design-devices", devices = result.point_retarders as usize));
    }
    report.answer.extend(check::speed_sentences(&result.check));
    report.answer.extend(result.present.iter().flat_map(|own| present::answer(result, own)));
    report.answer.extend(result.capacity.iter().map(|own| {
        let (load, speed, capacity) =
            ((own.load, 2), (own.humping_speed_m_s, 2), (own.handbook_capacity_wagons_per_day, 0));
        let figures = text!(
            "answer-design-capacity",
            capacity = capacity,
            locomotives = own.hump_locomotives,
            speed = speed,
            load = load,
            yard = own.yard.as_str()
        );
        Text::List(
            vec![if own.passed { text!("answer-design-takes") } else { text!("answer-design-overloaded") }, figures],
            " ",
        )
    }));
    let temperature = (result.design_temperature_c, 1);
    report.answer.push(match result.case.routes.len() {
        1 => text!("answer-design-temperature", temperature = temperature),
        _ => text!(
            "answer-design-basis",
            temperature = temperature,
            hardest = result.hardest_track,
            easiest = result.easiest_track
        ),
    });
    report.answer.extend(height_sentences(result));
    report.answer.extend(check::level_sentence(&result.check));
    report.tables = height_tables(result);
    report.tables.push(check::rules_table(result.profile_rules.iter().chain(&result.check.rules)));
    let checks = check::tables(&result.check).into_iter().filter(|table| table.audience != Audience::Terminal);
    report
        .tables
        .extend(checks.map(|table| Table { audience: Audience::PageAndFiles, ..table }).chain(device_tables(result)));
    report.tables.extend(result.throat.iter().flat_map(|throat| throat_tables(result, throat)));
    report.tables.splice(0..0, result.present.iter().flat_map(|present| present::tables(result, present)));
    report.tables.extend(source_tables(result).into_iter().chain(hand_method::hand_tables(&result.check.hand_method)));
    report.charts = Box::new(|| {
        let rebuilt = result.present.iter().filter(|present| !present.kept).map(present::chart);
        rebuilt.chain(check::charts(&result.case, &result.check)).collect()
    });
    report.drawings = Box::new(|wording| {
        let throat =
            result.throat.iter().map(|throat| drawings::throat::drawing(throat, result.hardest_track, wording));
        throat.chain(check::sheets(&result.case, &result.check, wording)).collect()
    });
    report.working = Some(&result.working);
    if result.keeps_present() {
        report.leave_out(&["starting", "approach"]);
    }
    report
}
