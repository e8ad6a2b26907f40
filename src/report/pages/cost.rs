//! The report of `cost`, and the parts about money that a study shares.

use std::sync::LazyLock;

use super::money::{LEADERS, Money, SIGNED_ITEMS, item_decimals, name_currency};
use super::odds;
use super::years::{self, NamedFlow};
use crate::economics::{Appraisal, CostResult, Returns, Sensitivity};
use crate::input::Provenance;
use crate::language::Text;
use crate::report::chart::{Chart, Mark};
use crate::report::table::{Audience, Cell, Column, Table, cells, label};
use crate::report::{Report, palette};
use crate::working::Working;

/// The winner's saving, item by item. `item` gives each by its name.
pub(super) fn items_chart(name: &str, money: &Money, item: impl Fn(&str) -> f64) -> Chart {
    let mut sum = 0.0;
    let row = |(key, sign): (&str, f64)| {
        let value = sign * item(key) / money.divisor;
        let (from, colour) = if key == "net_saving" {
            (0.0, palette::INDIGO)
        } else {
            (sum, if value < 0.0 { palette::ROSE } else { palette::TEAL })
        };
        sum += value;
        (Text::List(vec![label(key), (value, money.decimals).into()], ": "), from, from + value, colour)
    };
    let rows =
        SIGNED_ITEMS.into_iter().chain([("net_saving", 1.0)]).filter(|(key, _)| item(key) != 0.0).map(row).collect();
    Chart::bars(text!("chart-items", name = name), text!("axis-a-year", unit = money.unit.clone()), rows)
}

/// The damage scale is left to the table, since it moves the savings tens of times more than any rate.
pub(super) fn sensitivity_chart(moves: &[Sensitivity], money: &Money) -> Chart {
    let row = |pair: &[Sensitivity]| {
        let leads = pair.iter().map(|own| own.winner_lead / money.divisor);
        let (from, to) = (leads.clone().fold(f64::NAN, f64::min), leads.fold(f64::NAN, f64::max));
        (Text::term("rate", &pair[0].rate), from, to, if from >= 0.0 { palette::TEAL } else { palette::ROSE })
    };
    let rates = moves.chunk_by(|a, b| a.rate == b.rate).filter(|pair| pair[0].rate != "damage_scale");
    let rows = rates.map(row).filter(|row| row.2 > row.1 + 1e-9).collect();
    let mut chart = Chart::bars(text!("chart-sensitivity"), money.label("winner_lead"), rows);
    chart.x.covers.push(0.0);
    chart.key(text!("key-stays-best"), palette::TEAL);
    chart.key(text!("key-best-changes"), palette::ROSE);
    chart
}

pub(super) fn sensitivity_table<'a>(moves: &[Sensitivity]) -> Table<'a> {
    let row = |own: &Sensitivity| {
        let sum = |value| Cell::Number(value, item_decimals("", own.net_saving));
        cells![
            Cell::word("rate", &own.rate),
            (own.factor, 3),
            own.best.as_str(),
            sum(own.net_saving),
            own.winner_rank,
            sum(own.winner_lead)
        ]
    };
    Table::new(
        "sensitivity",
        Audience::PageAndFiles,
        "rate factor best net_saving winner_rank winner_lead",
        moves.iter().map(row),
    )
}

/// The sentence that names the winner, with whatever was counted as free.
pub(super) fn with_not_priced(winner: Text, not_priced: &[String]) -> Text {
    if not_priced.is_empty() {
        winner
    } else {
        text!("answer-not-priced", winner = winner, rates = Text::keys(not_priced))
    }
}

/// Adds the working of the best variant, which comes with its name, and leaves out the rates that priced nothing.
pub(super) fn show_money<'a>(report: &mut Report<'a>, working: Option<&'a (String, Working)>, unused_rates: &[String]) {
    static NONE: LazyLock<Working> = LazyLock::new(Working::default);
    report.working = Some(working.map_or(&NONE, |(_, working)| working));
    report.working_subject = working.map(|(name, _)| text!("working-of-variant", name = name.as_str()));
    report.unused_keys.extend_from_slice(unused_rates);
}

pub(super) fn robustness(moves: &[Sensitivity]) -> Option<Text> {
    let mut rates: Vec<Text> =
        moves.iter().filter(|own| own.winner_rank > 1).map(|own| Text::term("rate", &own.rate)).collect();
    rates.dedup();
    // With no rival there is no lead to lose.
    moves.iter().any(|own| own.winner_lead.is_finite()).then(|| {
        if rates.is_empty() { text!("answer-robust") } else { text!("answer-fragile", rates = Text::List(rates, "; ")) }
    })
}

pub fn report<'a>(result: &'a CostResult, provenance: &'a Provenance) -> Report<'a> {
    let mut report = Report::new("cost", provenance, &result.warnings);
    let mut ranked: Vec<_> = result.variants.iter().collect();
    ranked.sort_by(|a, b| b.appraisal.net_saving.total_cmp(&a.appraisal.net_saving));
    let best = ranked[0].appraisal;
    let size =
        ranked.iter().take(LEADERS).map(|own| own.appraisal.net_saving.abs()).find(|size| *size > 0.0).unwrap_or(0.0);
    let money = Money::for_sums(&result.terms.money, size);
    let winning = text!("answer-saves", name = result.best.as_str(), saving = money.sum(best.net_saving));
    report.answer = [
        Some(with_not_priced(
            if result.best == result.baseline { text!("answer-baseline-best") } else { winning },
            &result.not_priced,
        )),
        robustness(&result.sensitivity),
    ]
    .into_iter()
    .flatten()
    .collect();
    if result.best != result.baseline {
        report.answer.push(years::answer(&result.terms, best.net_present_value, ranked[0].returns.items()));
    }
    report.answer.extend(result.odds.iter().flat_map(|own| odds::answer(own, &result.best, &money)));
    let cells_of = move |own: &crate::economics::PricedVariant, keys: &[&str]| {
        let items = Appraisal::ITEMS.into_iter().zip(own.appraisal.items());
        let items =
            items.chain(Returns::ITEMS.into_iter().zip(own.returns.items())).filter(|item| keys.contains(&item.0));
        std::iter::once(own.variant.as_str().into())
            .chain(items.map(|(name, value)| Cell::Number(value, item_decimals(name, size))))
            .collect()
    };
    let few = ["net_saving", "operating_saving", "extra_capital", "payback_years"];
    let all = [&Appraisal::ITEMS[..], &Returns::ITEMS].concat();
    let flows = || {
        Vec::from_iter(result.cash_flows.iter().map(|(name, flow)| NamedFlow {
            name,
            label: name.as_str().into(),
            flow,
        }))
    };
    report.tables = vec![
        Table::new(
            "leaders",
            Audience::Readers,
            &format!("variant {}", few.join(" ")),
            ranked.iter().take(LEADERS).map(|own| cells_of(own, &few)),
        ),
        sensitivity_table(&result.sensitivity),
        Table {
            name: "variants",
            columns: Column::list(&format!("variant {}", all.join(" "))),
            audience: Audience::PageAndFiles,
            len: ranked.len(),
            row: Box::new(move |index| cells_of(&result.variants[index], &all)),
        },
        years::table(flows(), None),
    ];
    report.tables.extend(result.odds.iter().flat_map(odds::tables));
    name_currency(&mut report.tables, &result.terms.money);
    show_money(&mut report, result.working.as_ref(), &result.unused_rates);
    // These two come from the command line, so the list of inputs lacks them.
    let age = if result.yard == crate::economics::YardAge::New {
        text!("working-new-yard")
    } else {
        text!("working-existing-yard")
    };
    let basis = [text!("working-baseline", name = result.baseline.as_str()), age];
    report.working_subject = Some(Text::List(report.working_subject.take().into_iter().chain(basis).collect(), " "));
    // The table gives its energy in kWh.
    report.leave_out(&["energy.retarder_kwh_per_mj", "energy.booster_kwh_per_mj", "energy.traction_kwh_per_mj"]);
    report.charts = Box::new(move || {
        let leaders = ranked
            .iter()
            .take(LEADERS)
            .map(|own| (own.variant.as_str().into(), 0.0, own.appraisal.net_saving / money.divisor, palette::INDIGO));
        // Variants that lose far more than the best saves would flatten the picture.
        let near = |own: &&&crate::economics::PricedVariant| own.appraisal.net_saving >= -size;
        let points: Vec<_> = ranked
            .iter()
            .filter(near)
            .take(2000)
            .map(|own| (own.appraisal.extra_capital / money.divisor, own.appraisal.net_saving / money.divisor))
            .collect();
        let mut pareto = Chart::new(text!("chart-pareto"), money.label("extra_capital"), money.label("net_saving"));
        let front: Vec<_> =
            crate::study::pareto_set(&points.iter().map(|point| vec![-point.0, point.1]).collect::<Vec<_>>())
                .into_iter()
                .map(|index| points[index])
                .collect();
        pareto.marks.extend([Mark::Dots(points, palette::PALE), Mark::Dots(front.clone(), palette::INDIGO)]);
        pareto.line(text!("column-pareto"), palette::INDIGO, front);
        let item = |name: &str| {
            Appraisal::ITEMS.into_iter().zip(best.items()).find(|item| item.0 == name).map_or(0.0, |item| item.1)
        };
        vec![
            Chart::bars(text!("table-leaders"), money.label("net_saving"), leaders.collect()),
            items_chart(&result.best, &money, item),
            pareto,
            sensitivity_chart(&result.sensitivity, &money),
        ]
        .into_iter()
        .chain(result.odds.as_ref().map(odds::chart))
        .chain(years::chart(&flows(), &result.terms, &money))
        .collect()
    });
    report
}
