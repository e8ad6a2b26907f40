//! The report as one page, which needs no other file and no network.

use serde_json::{Value, json};

use super::contents::{Contents, Plate, render};
use crate::report::chart::Chart;
use crate::report::equations::mathml;
use crate::report::plot;
use crate::report::wording::Wording;

/// Each chart is drawn twice, since one that is only scaled down cannot be read on a phone.
const WIDTHS_PX: [u32; 2] = [720, 350];

fn chart_json(chart: &Chart, wording: &Wording) -> Option<Value> {
    let [wide, narrow] = WIDTHS_PX.map(|width| plot::framed_svg(chart, wording, width));
    let ((wide, wide_frame), (narrow, narrow_frame)) = (wide?, narrow?);
    let mut values = chart.values_json(wording);
    values["frames"] = json!([wide_frame, narrow_frame]);
    let (title, legend) = (wording.say(&chart.title), chart.legend_json(wording));
    Some(json!({"title": title, "wide": wide, "narrow": narrow, "legend": legend, "values": values.to_string()}))
}

fn plate_json(plate: &Plate) -> Value {
    json!({
        "name": plate.name,
        "caption": plate.caption,
        "reduction": plate.reduction,
        "svg": plate.canvas.svg(0.0),
        "width_mm": plate.size_mm[0].floor(),
        "is_wide": plate.is_wide,
    })
}

pub fn page(contents: &Contents) -> Result<String, minijinja::Error> {
    let (report, wording) = (contents.report, &contents.wording);
    let mut context = contents.texts(mathml);
    context["charts"] = (report.charts)().iter().filter_map(|chart| chart_json(chart, wording)).collect();
    context["plates"] = contents.plates().iter().map(plate_json).collect();
    context["replay"] = report.replay.as_ref().map(|replay| replay.json(wording)).into();
    context["style"] = include_str!("page.css").into();
    context["script"] = include_str!("replay.js").into();
    context["pointer_script"] = include_str!("pointer.js").into();
    context["graph_script"] = include_str!("graph.js").into();
    render("page.html", include_str!("page.html"), &context)
}
