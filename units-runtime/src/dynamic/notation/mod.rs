//! The ways to write a unit. Each is a front end to the one model: it finds units and exponents, and knows no rule.
//!
//! A text is first read strictly, just as the macros read it. If that fails, or two of its words may be one phrase, the
//! same parser reads it with the lenient lexer.

mod builder;
#[cfg(feature = "cf")]
pub mod cf;
pub mod compact_si;
mod composite;
mod doubts;
pub mod fantom;
mod lenient;
mod read;
mod several;
#[cfg(any(feature = "cf", feature = "ucum"))]
mod standards;
mod strict;
#[cfg(feature = "ucum")]
pub mod ucum;
mod value;

use units_syntax::grammar::is_blank;

pub use self::lenient::nearest;
pub use self::read::{outline_converter, outline_quantity, read_parts, read_unit};
pub use self::several::{Part, sum};
pub use self::value::Value;
#[cfg(feature = "uncertainty")]
pub use self::value::read_value;

/// Takes any kind of blank off both ends.
#[inline]
pub fn trim(text: &str) -> &str {
    match text.as_bytes() {
        // The second byte makes the first a degree sign.
        [b'!'..=b'~', .., b'!'..=b'~'] | [0xc2, 0xb0, .., b'!'..=b'~'] | [b'!'..=b'~'] => text,
        [b' ', b'!'..=b'~', .., b'!'..=b'~'] => &text[1..],
        _ => text.trim_matches(is_blank),
    }
}
