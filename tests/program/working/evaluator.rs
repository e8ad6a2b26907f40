//! Recomputes a result's steps from their text alone, with two stacks. It shares nothing with the product.

use std::collections::HashMap;

use serde_json::Value;

fn precedence(operator: &str) -> u8 {
    match operator {
        "+" | "-" => 1,
        "*" | "/" => 2,
        "negate" => 3,
        "^" => 4,
        _ => 0,
    }
}

fn apply(operator: &str, numbers: &mut Vec<f64>) {
    let last = numbers.pop().unwrap();
    let mut before = || numbers.pop().unwrap();
    let value = match operator {
        "+" => before() + last,
        "-" => before() - last,
        "*" => before() * last,
        "/" => before() / last,
        "^" => before().powf(last),
        "min" => before().min(last),
        "max" => before().max(last),
        "negate" => -last,
        "sqrt" => last.sqrt(),
        "abs" => last.abs(),
        "ceil" => ((1e9 * last).round() / 1e9).ceil(),
        "sin" => last.to_radians().sin(),
        "cos" => last.to_radians().cos(),
        "asin" => last.asin().to_degrees(),
        other => panic!("`{other}` is not in the language of formulas"),
    };
    numbers.push(value);
}

pub fn evaluate(formula: &str, values: &Value) -> f64 {
    let spaced = "+-*/^(),".chars().fold(formula.to_owned(), |text, sign| text.replace(sign, &format!(" {sign} ")));
    let (mut numbers, mut operators, mut follows_operand) = (Vec::new(), Vec::<&str>::new(), false);
    for token in spaced.split_whitespace() {
        let token = if token == "-" && !follows_operand { "negate" } else { token };
        let operand = values.get(token).and_then(Value::as_f64).or(token.parse().ok());
        follows_operand = operand.is_some() || token == ")";
        if let Some(number) = operand {
            numbers.push(number);
        } else if token == ")" || token == "," {
            while let Some(operator) = operators.pop_if(|operator| *operator != "(") {
                apply(operator, &mut numbers);
            }
            if token == ")" {
                operators.pop();
                let is_function = |name: &mut &str| *name != "(" && precedence(name) == 0;
                operators.pop_if(is_function).into_iter().for_each(|function| apply(function, &mut numbers));
            }
        } else {
            let is_binary = precedence(token) > 0 && token != "negate";
            while let Some(operator) = operators.pop_if(|before| is_binary && precedence(before) >= precedence(token)) {
                apply(operator, &mut numbers);
            }
            operators.push(token);
        }
    }
    operators.into_iter().rev().for_each(|operator| apply(operator, &mut numbers));
    assert_eq!(numbers.len(), 1, "{formula}");
    numbers[0]
}

/// Each step must come out, equal the figure that it explains, and use earlier steps as they came out.
pub fn faults(result: &Value) -> Vec<String> {
    let (mut faults, mut worked) = (Vec::new(), HashMap::new());
    for step in result["working"].as_array().into_iter().flatten() {
        let (values, stated) = (step["values"].as_object().unwrap(), step["result"].as_f64().unwrap());
        let is_near = |one: f64, other: f64| (one - other).abs() <= 1e-9 * (1.0 + other.abs());
        let mut require = |holds: bool, what: &str| faults.extend((!holds).then(|| format!("{what}: {step}")));
        require(is_near(evaluate(step["formula"].as_str().unwrap(), &step["values"]), stated), "it does not come out");
        // These two terms are whatever is left over, so they could hide a wrong formula.
        let has_one_replication = result["metrics"]["hump_load"].get("ci95").is_some_and(Value::is_null);
        require(!(has_one_replication && values.contains_key("d_mean")), "one figure is no mean");
        let rounding_m = values.get("h_rounding").and_then(Value::as_f64).unwrap_or(0.0);
        require(rounding_m.abs() < 0.05, "vertical curves do not take so much");
        if let Some(pointer) = step["explains"].as_str() {
            let figure = result.pointer(pointer).and_then(Value::as_f64);
            require(figure.is_some_and(|figure| is_near(figure, stated)), &format!("its figure is {figure:?}"));
        }
        for (name, value) in values {
            require(worked.get(name.as_str()).is_none_or(|earlier| is_near(*earlier, value.as_f64().unwrap())), name);
        }
        require(worked.insert(step["symbol"].as_str().unwrap(), stated).is_none(), "its symbol is taken");
    }
    faults
}

#[test]
fn the_evaluator_finds_a_wrong_result_and_a_wrong_figure() {
    let step = |result: f64| {
        serde_json::json!({"figure": 7.5, "working": [{
            "symbol": "x", "formula": "-a^2 + max(b, 2) * (3 - 1 - 1) / sin(30) - sqrt(0.25)",
            "values": {"a": 2, "b": 6}, "result": result, "explains": "/figure",
        }]})
    };
    assert_eq!((faults(&step(7.5)).len(), faults(&step(7.51)).len()), (0, 2));
}
