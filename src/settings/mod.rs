//! Macros that declare a file's keys once: type, range, default and meaning.
//!
//! The JSON Schema, the input checks and the manual's key reference all come from these
//! declarations. After a key, `=> A | B` gives it [`marks`].

/// Structs whose keys all have defaults, written `key: Type [least, most] = default`.
macro_rules! settings {
    ($($(#[$meta:meta])* struct $name:ident {
        $($(#[$key_meta:meta])* $key:ident: $type:ty $([$least:expr, $most:expr])? = $default:expr $(=> $($mark:ident)|+)?,)*
    })*) => {$(
        record! {
            $(#[$meta])* #[serde(default)]
            struct $name { $($(#[$key_meta])* $key: $type $([$least, $most])? $(=> $($mark)|+)?,)* }
        }

        impl Default for $name {
            fn default() -> Self {
                Self { $($key: $default,)* }
            }
        }
    )*};
}

/// Structs whose keys are required unless optional, written `key: Type [least, most]`.
macro_rules! record {
    ($($(#[$meta:meta])* struct $name:ident {
        $($(#[$key_meta:meta])* $key:ident: $type:ty $([$least:expr, $most:expr])? $(=> $($mark:ident)|+)?,)*
    })*) => {$(
        #[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize, schemars::JsonSchema)]
        #[serde(deny_unknown_fields)]
        $(#[$meta])*
        pub struct $name {$(
            $(#[$key_meta])*
            $(#[schemars(extend("minimum" = $least, "maximum" = $most))])?
            $($(#[schemars(transform = { $crate::settings::marks::$mark })])+)?
            pub $key: $type,
        )*}
    )*};
}

/// Enums that a file spells as snake-case words.
macro_rules! choices {
    ($($(#[$meta:meta])* enum $name:ident { $($word:ident),* $(,)? })*) => {$(
        #[derive(
            Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord,
            serde::Serialize, serde::Deserialize, schemars::JsonSchema,
        )]
        #[serde(rename_all = "snake_case")]
        $(#[$meta])*
        pub enum $name { $($word,)* }
    )*};
}

// After the macros, which it uses.
pub mod table_source;

pub mod marks;

/// The word that files and JSON use for a choice.
pub fn word(choice: impl serde::Serialize) -> String {
    match serde_json::to_value(choice) {
        Ok(serde_json::Value::String(word)) => word,
        _ => String::new(),
    }
}
