//! Relations that hold for any brief, and for a redesign of its result.

use proptest::prelude::*;
use serde_json::{Value, json};

use super::support::*;
use crate::support::*;

const TYPES: [&str; 7] = ["KV-3", "KNP-5", "VZPG-5", "VZPG-3", "ZVU", "KZ-5", "NK-114-5"];

prop_compose! {
    fn briefs()(tracks in 4..=44usize, wagons in 20..130usize, mean_c in -22..2, colder in 5..25, wind_m_s in 0..=5u32,
        kind in 0..9usize, first in 0..7usize, second in 0..7usize, is_long in any::<bool>()) -> Value {
        let mut brief = json!({
            "format": 1, "sorting_tracks": tracks, "wagons_per_day": wagons * tracks,
            "approach": if is_long { "long" } else { "short" },
            "winter": {"mean_temperature_c": mean_c, "min_temperature_c": mean_c - colder, "wind_m_s": wind_m_s},
        });
        let is_small = tracks <= 16 && wagons * tracks <= 1500;
        match kind {
            0 => brief["descent"] = json!("point_retarders"),
            1 if is_small => brief["retarders"] = json!({"first": "none"}),
            2 if is_small => brief["retarders"] = json!({"park": "skates"}),
            3..=5 => brief["retarders"] = json!({"first": TYPES[first], "second": TYPES[second]}),
            _ => {}
        }
        brief
    }
}

/// None if no hump fits, which must then be said with a rule and no panic.
fn designed(scratch: &Scratch, name: &str, brief: &Value) -> Option<Value> {
    let file = scratch.write(&format!("{name}.yaml"), brief.to_string());
    let ended = output(&["design", &file, "--json", "--out", &scratch.path(name)], &[]);
    let message = String::from_utf8_lossy(&ended.stderr);
    assert!(
        ended.status.success() || ended.status.code() == Some(1) && message.contains("fits this brief"),
        "{brief}: {message}"
    );
    let result: Value = serde_json::from_slice(&ended.stdout).ok().filter(|_| ended.status.success())?;
    assert_eq!(crate::working::evaluator::faults(&result), [""; 0], "{brief}");
    let again = checked(&scratch.path(&format!("{name}/hump.yaml")), &[]);
    assert!(again["passed"] == true && (speed(&again) - speed(&result["check"])).abs() < 1e-6, "{brief}");
    assert!(
        !warns(&again, "profile_rules") && !warns(&again, "sections_stray") && !warns(&again, "sections_missing"),
        "{brief}"
    );
    Some(result)
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 0, ..seeded(cases(1)) })]

    #[test]
    #[ignore = "slow"]
    fn a_redesign_passes_check_agrees_with_it_and_is_no_slower(brief in briefs(), more_wind in 0..3u32) {
        let scratch = Scratch::new();
        let Some(first) = designed(&scratch, "first", &brief) else { return Ok(()) };
        let wind_m_s = number(&brief["winter"]["wind_m_s"]) + f64::from(more_wind);
        let present = checked(&scratch.path("first/hump.yaml"), &[&format!("weather.wind_m_s={wind_m_s}")]);
        let again = json!({"format": 1, "plan": "first/hump.yaml", "winter": {"wind_m_s": wind_m_s}});
        let Some(again) = designed(&scratch, "again", &again) else {
            prop_assert_eq!(&present["passed"], false);
            return Ok(());
        };
        prop_assert_eq!(&again["present"]["rules"], &present["rules"]);
        prop_assert!(present["passed"] == false || speed(&again["check"]) >= speed(&present) - 1e-9);
        prop_assert_eq!(&again["class"], &first["class"]);
    }

    #[test]
    #[ignore = "slow"]
    fn a_harder_winter_never_gives_a_lower_design_height(brief in briefs(), is_colder in any::<bool>()) {
        let (scratch, mut harder) = (Scratch::new(), brief.clone());
        let (key, change) = if is_colder { ("min_temperature_c", -8.0) } else { ("wind_m_s", 1.0) };
        harder["winter"][key] = json!(number(&brief["winter"][key]) + change);
        if let Some((mild, hard)) = designed(&scratch, "mild", &brief).zip(designed(&scratch, "hard", &harder)) {
            let height_m = |result: &Value| number(&result["heights"]["design_m"]);
            // With a descent track fewer it is another, shorter plan, and the answer says so.
            prop_assert!(height_m(&hard) >= height_m(&mild) || warns(&hard, "fewer_descents"), "{} {}", height_m(&mild), height_m(&hard));
        }
    }

    #[test]
    #[ignore = "slow"]
    fn naming_a_type_equals_giving_its_figures(mut brief in briefs(), kind in 0..7usize) {
        let scratch = Scratch::new();
        brief["retarders"] = json!({"first": TYPES[kind], "second": TYPES[kind]});
        let named = designed(&scratch, "named", &brief);
        let file = scratch.write("own.yaml", std::fs::read(format!("models/retarders/{}.yaml", TYPES[kind])).unwrap());
        brief["retarders"] = json!({"first": file, "second": file});
        let given = designed(&scratch, "given", &brief);
        for part in ["heights", "braking", "check", "capacity"] {
            prop_assert_eq!(named.as_ref().map(|result| &result[part]), given.as_ref().map(|result| &result[part]));
        }
    }
}
