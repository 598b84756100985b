//! The conversion between two unit types, worked out in a `const` from their constant data.

use core::fmt::Display;
use core::marker::PhantomData;

use units_syntax::Ratio;
use units_syntax::exact::{Magnitude, Offset};

use crate::algebra::Symbol;
use crate::algebra::atom::UnitExpr;
use crate::algebra::origin::{Absolute, Origin, OriginOf};
use crate::model::{Powers, Zero};
use crate::storage::conversion::{Exact, TOO_COMPLEX};

/// From `U` counted from the origin `From`, to `V` counted from `To`.
pub struct Between<U, V, From = Absolute, To = Absolute>(PhantomData<(U, V, From, To)>);

pub type BetweenPoints<U, V> = Between<U, V, OriginOf<U>, OriginOf<V>>;

impl<U: UnitExpr, V: UnitExpr, From: Origin, To: Origin> Exact for Between<U, V, From, To> {
    const EXACT_FACTOR: Magnitude = quotient(U::POWERS, V::POWERS);
    const EXACT_OFFSET: Offset = {
        let mut offset = Offset::ZERO;
        add_zero(&mut offset, From::ZERO, false, V::POWERS);
        add_zero(&mut offset, To::ZERO, true, V::POWERS);
        offset
    };
    const UNIT_NAMES: Option<[&'static dyn Display; 2]> = Some([&Symbol::<U>::new(), &Symbol::<V>::new()]);
}

/// The size of one unit in another.
pub(super) const fn quotient(numerator: Powers, denominator: Powers) -> Magnitude {
    let mut result = Magnitude::ONE;
    let fits =
        numerator.multiply_into(&mut result, Ratio::ONE) && denominator.multiply_into(&mut result, Ratio::MINUS_ONE);
    assert!(fits, "{}", TOO_COMPLEX);
    result
}

/// Adds the distance of `zero` from absolute zero, in `unit`. A zero may be declared as a point on another scale, so it
/// is a chain of steps.
const fn add_zero(offset: &mut Offset, mut zero: Option<&Zero>, negate: bool, unit: Powers) {
    while let Some(step) = zero {
        let fits = offset.add(step.negative != negate, &quotient(step.distance, unit));
        assert!(fits, "the zeros of these units are past the limit of 8 steps from absolute zero");
        zero = step.from;
    }
}
