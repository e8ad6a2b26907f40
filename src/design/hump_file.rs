//! The file of a designed hump, which `check`, `roll` and `run` accept.

use std::collections::BTreeMap;

use serde_json::Value;

use super::brief::Brief;
use crate::rolling::case::{CaseKeys, CaseModel};
use crate::rolling::route::{BeamKeys, RouteKeys};
use crate::settings::table_source::TableSource;

#[derive(Clone, Debug)]
pub struct HumpFile {
    pub keys: Value,
    /// The surveys that those name, as CSV by file name. Only a hump that is kept has any.
    pub surveys: BTreeMap<String, String>,
}

/// Leaves only the keys that differ from their defaults.
fn drop_defaults(keys: &mut Value, defaults: &Value, names: impl IntoIterator<Item = String>) {
    for name in names {
        if keys[&name] == defaults[&name] {
            keys[&name] = Value::Null;
        }
    }
}

impl Brief {
    /// A catalogue type stands for its own figures. Any other is given by its figures alone, as its file may not be at hand.
    fn shorten(&self, beam: &mut BeamKeys) {
        let Some(kind) = beam.retarder.as_ref().and_then(|name| self.catalogue_type(name)).map(|known| &known.kind)
        else {
            beam.retarder = None;
            return;
        };
        let power_m = kind.power_m * f64::from(beam.count.unwrap_or(1));
        beam.power_m.take_if(|given| *given == power_m);
        beam.entry_limit_m_s.take_if(|given| *given == kind.entry_limit_m_s);
        let switching_s = kind.switching_s(beam.name == "park");
        beam.switching_s.take_if(|given| *given == switching_s);
    }

    pub(super) fn hump_file(&self, case: &CaseModel) -> HumpFile {
        let mut routes: Vec<RouteKeys> = case.all_routes().map(|(_, route)| route.keys.clone()).collect();
        routes.iter_mut().flat_map(|route| &mut route.beam_retarders).for_each(|beam| self.shorten(beam));
        let mut surveys = BTreeMap::new();
        for (index, points) in &case.surveys {
            let name = format!("hump-survey-{}.csv", index + 1);
            let rows = points.iter().map(|[at_m, level_m]| format!("{at_m:.4},{level_m:.4}\n"));
            routes[*index].profile.clear();
            routes[*index].survey = Some(TableSource::Path(name.clone()));
            surveys.insert(name, format!("at_m,level_m\n{}", String::from_iter(rows)));
        }
        let parallel_tracks = routes.split_off(case.routes.len());
        let mut keys = CaseKeys { tracks: routes, parallel_tracks, ..case.keys.clone() };
        if keys.tracks.len() == 1 {
            keys.route = keys.tracks.pop();
        }
        let [mut keys, defaults] =
            [keys, CaseKeys::default()].map(|keys| serde_json::to_value(keys).unwrap_or_default());
        drop_defaults(&mut keys, &defaults, ["tabular_form", "braking", "check"].map(String::from));
        if let Some(names) = keys["check"].as_object().map(|check| Vec::from_iter(check.keys().cloned())) {
            drop_defaults(&mut keys["check"], &defaults["check"], names);
        }
        HumpFile { keys, surveys }
    }
}
