//! The throat as a DXF drawing (release 12, in metres), which needs only lines, arcs and text.

use super::throat::{Drawing, LinkKind};

fn entity(text: &mut String, kind: &str, layer: &str, values: &[(u32, f64)]) {
    *text += &format!("0\n{kind}\n8\n{layer}\n");
    values.iter().for_each(|(code, value)| *text += &format!("{code}\n{value:.6}\n"));
}

fn label(text: &mut String, layer: &str, [x, y]: [f64; 2], number: usize) {
    entity(text, "TEXT", layer, &[(10, x), (20, y + 0.5), (40, 1.5)]);
    *text += &format!("1\n{number}\n");
}

pub fn to_dxf(drawing: &Drawing) -> String {
    let mut text = String::from("0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n");
    for (owner, stroke) in drawing.strokes() {
        let layer = match owner {
            _ if stroke.retarder => "RETARDERS",
            Err(LinkKind::Push) => "PUSH_TRACKS",
            Err(LinkKind::Crossover) => "CROSSOVERS",
            Err(LinkKind::Bypass) => "BYPASS_TRACKS",
            _ => "TRACKS",
        };
        match stroke.centre_m {
            None => entity(
                &mut text,
                "LINE",
                layer,
                &[(10, stroke.from_m[0]), (20, stroke.from_m[1]), (11, stroke.to_m[0]), (21, stroke.to_m[1])],
            ),
            // An arc runs anticlockwise from its first angle to its second.
            Some([x, y]) => {
                let first_deg = stroke.heading_deg - 90.0_f64.copysign(stroke.turn_deg) + stroke.turn_deg.min(0.0);
                let angles = [first_deg, first_deg + stroke.turn_deg.abs()].map(|angle| angle.rem_euclid(360.0));
                entity(
                    &mut text,
                    "ARC",
                    layer,
                    &[(10, x), (20, y), (40, drawing.radius_m), (50, angles[0]), (51, angles[1])],
                );
            }
        }
    }
    for switch in &drawing.switches {
        entity(&mut text, "CIRCLE", "SWITCHES", &[(10, switch.centre_m[0]), (20, switch.centre_m[1]), (40, 0.4)]);
        label(&mut text, "SWITCHES", switch.centre_m, switch.number);
    }
    for track in &drawing.tracks {
        label(&mut text, "TRACK_NUMBERS", track.strokes.last().map_or([0.0; 2], |last| last.to_m), track.track);
    }
    text + "0\nENDSEC\n0\nEOF\n"
}
