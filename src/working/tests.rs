use std::collections::BTreeSet;

use serde_json::json;

use super::*;
use crate::language::Language;

#[test]
fn a_step_shows_the_formula_that_it_computes() {
    let (working, g_r) = (&mut Working::kept(), 9.8);
    let height_m = step!(working, h_0 = pow(v_0, 2.0) / (2.0 * g_r); v_0 = 1.4, g_r);
    working.explains("/height_m");
    assert!((height_m - 0.1).abs() < 1e-12);
    let step = json!(working.steps[0]);
    assert_eq!((&step["formula"], &step["unit"]), (&json!("v_0^2 / (2 * g_r)"), &json!("m")));
    assert_eq!((&step["values"], &step["explains"]), (&json!({"v_0": 1.4, "g_r": 9.8}), &json!("/height_m")));
}

#[test]
fn brackets_stay_wherever_they_change_the_value() {
    for (code, written, value) in [
        ("a - (b - 1.0)", "a - (b - 1)", 0.0),
        ("(a * b) / (a / b)", "a * b / (a / b)", 9.0),
        ("-pow(a + b, 2.0) + 1_000.5", "-((a + b)^2) + 1000.5", 975.5),
        ("pow(-a, b) * -b", "(-a)^b * (-b)", 24.0),
        ("max(ceil(b / a), abs(-a))", "max(ceil(b / a), abs(-a))", 2.0),
    ] {
        let formula = Formula::of_code(code, &["a", "b"]);
        assert_eq!(
            (formula.written(&["a".into(), "b".into()]).as_str(), formula.evaluate(&[2.0, 3.0])),
            (written, value)
        );
    }
}

#[test]
fn a_step_with_no_finite_value_is_left_out_and_explains_nothing() {
    let working = &mut Working::kept();
    working.take("v_0", 0.0, Source::Given);
    step!(working, T_0 = L_0 / v_0; L_0 = 14.0, v_0 = 0.0);
    working.explains("/endless");
    assert!(matches!(&working.steps[..], [only] if only.explains.is_none()));
}

#[test]
fn every_symbol_has_one_unit_a_meaning_and_a_written_form() {
    let with_unit = Vec::from_iter(units::SYMBOLS.iter().flat_map(|(_, names)| names.split_whitespace()));
    assert_eq!(with_unit.len(), BTreeSet::from_iter(&with_unit).len());
    for family in ["figure", "symbol"] {
        let named = BTreeSet::from_iter(Language::En.family(family).map(|(name, _)| name));
        assert_eq!(named, BTreeSet::from_iter(with_unit.iter().copied()), "{family}");
    }
    for language in Language::ALL {
        let mut written = Vec::from_iter(language.family("symbol").map(|(_, written)| written));
        written.sort();
        assert_eq!(written.windows(2).find(|pair| pair[0] == pair[1]), None, "{language:?}");
    }
}

#[test]
fn an_exact_multiple_is_not_rounded_up() {
    assert_eq!([1.05 / 0.35, 2.1 / 0.3, 3.001].map(super::functions::ceil), [3.0, 7.0, 4.0]);
}
