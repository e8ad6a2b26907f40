//! The macro that declares a kind of message as a type.

use crate::language::Text;

/// A value that a message quotes.
pub trait Quoted {
    fn quoted(&self) -> Text;
}

macro_rules! quoted_as_typed {
    ($($type:ty),*) => {$(
        impl Quoted for $type {
            fn quoted(&self) -> Text {
                Text::Plain(self.to_string())
            }
        }
    )*};
}

quoted_as_typed!(String, usize, f64);

impl Quoted for Text {
    fn quoted(&self) -> Text {
        self.clone()
    }
}

/// An enum whose variants are Fluent messages. In the family `error`, the variant `NoSheet { name }` has the code
/// `no_sheet` and the message `error-no-sheet`, which quotes `$name`.
macro_rules! messages {
    ($(#[$meta:meta])* enum $name:ident in $family:literal {
        $($variant:ident $({ $($field:ident: $type:ty),* $(,)? })?,)*
    }) => {
        $(#[$meta])*
        #[derive(Clone, Debug, PartialEq, strum::IntoStaticStr, strum::VariantNames)]
        #[strum(serialize_all = "snake_case")]
        pub enum $name {
            $($variant $({ $($field: $type),* })?,)*
        }

        impl $name {
            /// The fields of each variant, in order.
            #[cfg(test)]
            pub const FIELDS: &[&[&str]] = &[$(&[$($(stringify!($field)),*)?]),*];

            pub fn message_id(code: &str) -> String {
                format!("{}-{}", $family, code.replace('_', "-"))
            }

            pub fn text(&self) -> Text {
                use $crate::error::declare::Quoted;
                let values = match self {
                    $(Self::$variant $({ $($field),* })? => vec![$($((stringify!($field), $field.quoted())),*)?],)*
                };
                Text::Message(Self::message_id(self.into()).into(), values)
            }
        }

        impl $crate::error::declare::Quoted for Box<$name> {
            fn quoted(&self) -> Text {
                self.text()
            }
        }

        /// In English.
        impl std::fmt::Display for $name {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                self.text().fmt(formatter)
            }
        }
    };
}
