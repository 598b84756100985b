//! From a stored unit to a field's. The field's own unit needs no registry and no allocator, and any other needs both.

#[cfg(feature = "dynamic")]
use alloc::string::ToString;

use serde::de::Error;

use super::digits::plain_number;
use super::number::{StoredNumber, fit};
use crate::algebra::Unit;
#[cfg(feature = "dynamic")]
use crate::dynamic::stored;
use crate::format::own_text::is_text_of;
use crate::format::{StandsFor, UnitName};
use crate::storage::Scalar;

/// Whether `stored` is how this release or an earlier one writes `U`.
pub(super) fn is_own<U: Unit>(stored: &str, stands_for: StandsFor) -> bool {
    !stored.is_empty() && is_text_of(U::POWERS, stands_for, stored)
}

/// The number of a `text` that ends in the unit `U`.
pub(super) fn before_own_unit<U: Unit>(text: &str, stands_for: StandsFor) -> Option<&str> {
    // A measurement's figures end with their bracket. A plain number ends at a blank, or at a unit such as `°`.
    let is_in_number = |character: char| character.is_ascii_alphanumeric() || matches!(character, '.' | '+' | '-');
    let end = if text.starts_with('(') { text.find(')').map(|at| at + 1) } else { text.find(|it| !is_in_number(it)) };
    let (number, unit) = text.split_at(end.unwrap_or(text.len()));
    is_text_of(U::POWERS, stands_for, unit.strip_prefix(' ').unwrap_or(unit)).then_some(number)
}

fn in_own_unit<U: Unit, T: Scalar>(text: &str, stands_for: StandsFor) -> Option<T> {
    plain_number(before_own_unit::<U>(text, stands_for)?)
}

/// The number in `U` of a value that was stored as `text`.
#[cfg(feature = "dynamic")]
pub(super) fn read<U: Unit, T: Scalar, E: Error>(text: &str, stands_for: StandsFor) -> Result<T, E> {
    // The field's own unit may be past the limits of the registry, and needs none of it.
    stored::read::<U, T>(text, stands_for)
        .or_else(|error| in_own_unit::<U, T>(text, stands_for).ok_or_else(|| E::custom(error)))
}

#[cfg(not(feature = "dynamic"))]
pub(super) fn read<U: Unit, T: Scalar, E: Error>(text: &str, stands_for: StandsFor) -> Result<T, E> {
    in_own_unit::<U, T>(text, stands_for).ok_or_else(|| {
        E::custom(format_args!(
            "expected a plain number that fits `{}` and the unit `{}`, found {text:?}; \
             other units need the feature `dynamic`",
            core::any::type_name::<T>(),
            UnitName::of::<U>(stands_for)
        ))
    })
}

/// The number in `U` of a `number` that was stored apart from its `unit`. Only the result has to fit `T`.
pub(super) fn convert<U: Unit, T: Scalar, E: Error>(
    number: StoredNumber,
    unit: &str,
    stands_for: StandsFor,
) -> Result<T, E> {
    let (number, unit) = number.with_sign_from::<T>(unit);
    if is_own::<U>(unit, stands_for) {
        return fit(number);
    }
    #[cfg(feature = "dynamic")]
    return stored::convert::<U, T>(&super::number::Shown(number).to_string(), unit, stands_for).map_err(E::custom);
    #[cfg(not(feature = "dynamic"))]
    Err(E::custom(format_args!(
        "expected the unit `{}`, found {unit:?}; other units need the feature `dynamic`",
        UnitName::of::<U>(stands_for)
    )))
}

/// Accepts any spelling of `U`, for a number that cannot be converted at run time.
pub(super) fn require_same<U: Unit, E: Error>(stored: &str, stands_for: StandsFor) -> Result<(), E> {
    let keeps = |number: f64| {
        convert::<U, f64, E>(StoredNumber::of(number), stored, stands_for).map(|converted| converted == number)
    };
    if is_own::<U>(stored, stands_for) || keeps(1.0)? && keeps(0.0)? {
        return Ok(());
    }
    let own = UnitName::of::<U>(stands_for);
    Err(E::custom(format_args!(
        "expected the unit `{own}`, found {stored:?}; only plain floats and integers are converted as they are read"
    )))
}
