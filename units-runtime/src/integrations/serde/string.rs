//! The text of a stored quantity. The target's own unit is read here, with no registry and no allocator.

#[cfg(feature = "dynamic")]
use alloc::format;
use core::fmt::{self, Display, Formatter, Write};

use serde::de::Error;

use crate::algebra::Unit;
use crate::format::{Reading, UnitName};
#[cfg(feature = "dynamic")]
use crate::quantity::{Level, Point, Quantity};
use crate::storage::Scalar;

/// The shortest digits that read back as the same number, with an exponent if a float is very large or small.
pub(super) struct Number<T>(pub(super) T);

impl<T: Scalar> Number<T> {
    pub(super) fn has_exponent(&self) -> bool {
        T::to_any_number(self.0).float().is_some_and(|float| float != 0.0 && !(1e-5..1e16).contains(&float.abs()))
    }
}

impl<T: Scalar> Display for Number<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if self.has_exponent() { write!(f, "{:e}", self.0) } else { write!(f, "{}", self.0) }
    }
}

/// What stands before `end` in `text`, if `text` ends as `end` prints in Unicode or in ASCII.
pub(super) fn before<'a>(text: &'a str, end: &dyn Display) -> Option<&'a str> {
    struct Each<F>(F);

    impl<F: FnMut(&str) -> Option<()>> Write for Each<F> {
        fn write_str(&mut self, piece: &str) -> fmt::Result {
            self.0(piece).ok_or(fmt::Error)
        }
    }

    let strip = |end: fmt::Arguments<'_>| {
        let mut start = text.len();
        Each(|piece: &str| start.checked_sub(piece.len()).map(|earlier| start = earlier)).write_fmt(end).ok()?;
        let (head, mut tail) = text.split_at_checked(start)?;
        Each(|piece: &str| tail.strip_prefix(piece).map(|rest| tail = rest)).write_fmt(end).ok()?;
        Some(head)
    };
    strip(format_args!("{end}")).or_else(|| strip(format_args!("{end:#}")))
}

/// `FromStr`, except that a float out of range is refused, where it would become zero or infinite.
pub(super) fn plain_number<T: Scalar>(text: &str) -> Option<T> {
    let number = text.parse().ok()?;
    let is_extreme = T::to_any_number(number).float().is_some_and(|float| float == 0.0 || float.is_infinite());
    let has_size = text.bytes().take_while(|byte| !matches!(byte, b'e' | b'E')).any(|byte| matches!(byte, b'1'..=b'9'));
    (!(is_extreme && has_size)).then_some(number)
}

/// The number in `U` of a quantity or a point written as `text`.
pub(super) fn read<U: Unit, T: Scalar, E: Error>(text: &str, reading: Reading) -> Result<T, E> {
    let own = UnitName::of::<U>(reading);
    match before(text, &own.suffix()).and_then(plain_number) {
        Some(number) => Ok(number),
        #[cfg(feature = "dynamic")]
        None => parse::<U, T, E>(text, reading),
        #[cfg(not(feature = "dynamic"))]
        None => Err(E::custom(format_args!(
            "expected a plain number that fits `{}` and the unit `{own}`, found {text:?}; \
             other units need the feature `dynamic`",
            core::any::type_name::<T>()
        ))),
    }
}

#[cfg(feature = "dynamic")]
fn parse<U: Unit, T: Scalar, E: Error>(text: &str, reading: Reading) -> Result<T, E> {
    match reading {
        _ if const { U::POWERS.is_level() } => Level::<U, T>::read_number(text, U::POWERS),
        Reading::Point => text.parse().map(Point::<U, T>::value),
        Reading::Difference => text.parse().map(Quantity::<U, T>::value),
    }
    .map_err(E::custom)
}

/// The number in `U` of `number` in the unit `stored`, which is not spelled as `U` is.
#[cfg(feature = "dynamic")]
pub(super) fn convert<U: Unit, T: Scalar, E: Error>(number: T, stored: &str, reading: Reading) -> Result<T, E> {
    // Digits straight after the number would be read as more of it.
    let starts_with_digit = stored.trim_start().starts_with(|first: char| first.is_numeric());
    let (open, close) = if starts_with_digit { ("(", ")") } else { ("", "") };
    parse::<U, T, E>(&format!("{} {open}{stored}{close}", Number(number)), reading)
}

#[cfg(not(feature = "dynamic"))]
pub(super) fn convert<U: Unit, T: Scalar, E: Error>(_: T, stored: &str, reading: Reading) -> Result<T, E> {
    let own = UnitName::of::<U>(reading);
    Err(E::custom(format_args!("expected the unit `{own}`, found {stored:?}; other units need the feature `dynamic`")))
}

/// Accepts another spelling of `U`, for a number that cannot be converted at run time.
pub(super) fn require_same<U: Unit, E: Error>(stored: &str, reading: Reading) -> Result<(), E> {
    let keeps = |number: f64| convert::<U, f64, E>(number, stored, reading).map(|converted| converted == number);
    if keeps(1.0)? && keeps(0.0)? {
        return Ok(());
    }
    let own = UnitName::of::<U>(reading);
    Err(E::custom(format_args!(
        "expected the unit `{own}`, found {stored:?}; only plain floats and integers are converted as they are read"
    )))
}
