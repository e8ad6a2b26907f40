//! The one writer of YAML. `serde_yaml`, which is archived upstream, is named only here.

/// A file of format 1. The items of lists go on one line each, as a person would write them.
pub fn to_yaml(comment: &str, value: &impl serde::Serialize) -> String {
    let mut text = format!("# {comment}\nformat: 1\n");
    write_block(&serde_json::to_value(value).unwrap_or_default(), "", &mut text);
    text
}

fn write_block(map: &serde_json::Value, indent: &str, text: &mut String) {
    let is_nested = |value: &serde_json::Value| match value {
        serde_json::Value::Array(items) => items.iter().any(serde_json::Value::is_object),
        other => other.as_object().is_some_and(|map| {
            map.values().any(|inner| {
                inner.is_object()
                    || inner.as_array().is_some_and(|items| items.iter().any(serde_json::Value::is_object))
            })
        }),
    };
    for (key, value) in map.as_object().into_iter().flatten().filter(|(_, value)| !value.is_null()) {
        if !is_nested(value) {
            text.push_str(&format!("{indent}{key}: {}\n", flow(value)));
            continue;
        }
        text.push_str(&format!("{indent}{key}:\n"));
        write_block(value, &format!("{indent}  "), text);
        for item in value.as_array().into_iter().flatten() {
            if is_nested(item) {
                let start = text.len() + indent.len() + 2;
                write_block(item, &format!("{indent}    "), text);
                text.replace_range(start..start + 1, "-");
            } else {
                text.push_str(&format!("{indent}  - {}\n", flow(item)));
            }
        }
    }
}

pub fn flow(value: &serde_json::Value) -> String {
    match value {
        serde_json::Value::Array(items) => format!("[{}]", items.iter().map(flow).collect::<Vec<_>>().join(", ")),
        serde_json::Value::Object(map) => {
            let entries =
                map.iter().filter(|(_, value)| !value.is_null()).map(|(key, value)| format!("{key}: {}", flow(value)));
            format!("{{{}}}", entries.collect::<Vec<_>>().join(", "))
        }
        serde_json::Value::Number(number) => super::node::json_number(number.as_f64().unwrap_or_default()).to_string(),
        // `serde_yaml` knows what must be quoted in a block. Inside braces these characters must be too.
        serde_json::Value::String(words) if words.contains([',', '[', ']', '{', '}', '\n', ':']) => value.to_string(),
        scalar => serde_yaml::to_string(scalar).map_or_else(|_| scalar.to_string(), |text| text.trim_end().to_owned()),
    }
}
