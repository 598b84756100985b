//! The types that `parse_in!` reads, and the units that may be listed for each.

use crate::algebra::atom::UnitExpr;
use crate::algebra::level::{LevelCompatibility, LevelExpr, LevelSymbol};
use crate::algebra::verdict::{Accept, Compatibility, Then};
use crate::format::{Constant, Spelling, stands_for};
use crate::quantity::between::{Between, BetweenPoints};
use crate::quantity::level::relation::{BetweenLevels, Shifts};
use crate::quantity::{Level, Point, Quantity};
use crate::storage::{Conversion, Scalar};

/// [`TakesListed`] with a verdict that allows it. As one bound, it spares the compiler's error a list of implementations.
#[diagnostic::on_unimplemented(
    message = "`parse_in!` cannot read this unit into `{Self}`",
    label = "a number in this unit is a `{Sample}`",
    note = "`degC` needs a `Point`, `delta_degC` a `Quantity`, and `dBm` a `Level`, each of a primitive number"
)]
pub trait AcceptsListed<Sample>: TakesListed<Sample> {}

#[doc(hidden)]
impl<Sample, Target: TakesListed<Sample, Verdict: Accept>> AcceptsListed<Sample> for Target {}

/// A type that can be read from a number in the unit of `Sample`, if the verdict on the two units allows it.
pub trait TakesListed<Sample> {
    /// The number that this type holds.
    type Number: Scalar;
    /// From the listed unit to that of this type.
    type Conversion: Conversion;
    /// Whether the two units measure the same thing.
    type Verdict;

    /// What follows a number in the listed unit, in Unicode and in ASCII.
    const PRINTED: [&'static str; 2];

    /// Gives a converted number its type.
    fn from_number(number: Self::Number) -> Self;
}

#[doc(hidden)]
impl<From: UnitExpr, To: UnitExpr, T: Scalar> TakesListed<Quantity<From>> for Quantity<To, T> {
    type Number = T;
    type Conversion = Between<From, To>;
    type Verdict = Compatibility<From, To>;

    const PRINTED: [&'static str; 2] = without_spaces(Constant::<stands_for::Difference<From>>::SUFFIX);

    fn from_number(number: T) -> Self {
        Self::wrap(number)
    }
}

#[doc(hidden)]
impl<From: UnitExpr, To: UnitExpr, T: Scalar> TakesListed<Point<From>> for Point<To, T> {
    type Number = T;
    type Conversion = BetweenPoints<From, To>;
    type Verdict = Compatibility<From, To>;

    const PRINTED: [&'static str; 2] = without_spaces(Constant::<stands_for::Point<From>>::SUFFIX);

    fn from_number(number: T) -> Self {
        Self::wrap(number)
    }
}

/// A number in a unit with no zero, such as the kelvin, counts from absolute zero.
#[doc(hidden)]
impl<From: UnitExpr, To: UnitExpr, T: Scalar> TakesListed<Quantity<From>> for Point<To, T> {
    type Number = T;
    type Conversion = BetweenPoints<From, To>;
    type Verdict = Compatibility<From, To>;

    const PRINTED: [&'static str; 2] = {
        assert!(!From::POWERS.has_unit_with_zero(), "a `Point` cannot be read from a difference such as `delta_degC`");
        without_spaces(Constant::<stands_for::Point<From>>::SUFFIX)
    };

    fn from_number(number: T) -> Self {
        Self::wrap(number)
    }
}

#[doc(hidden)]
impl<From: LevelExpr, To: LevelExpr, T: Scalar> TakesListed<Level<From>> for Level<To, T> {
    type Number = T;
    type Conversion = BetweenLevels<From, To>;
    type Verdict = Then<LevelCompatibility<From, To>, Shifts<From, To, T>>;

    const PRINTED: [&'static str; 2] = without_spaces(Constant::<stands_for::Point<LevelSymbol<From>>>::SUFFIX);

    fn from_number(number: T) -> Self {
        Self::wrap(number)
    }
}

const fn without_spaces(suffix: Spelling<'static>) -> [&'static str; 2] {
    [suffix.unicode.trim_ascii_start(), suffix.ascii.trim_ascii_start()]
}
