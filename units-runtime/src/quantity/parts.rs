//! The method that prints in several units, and the check of those units.

#![expect(missing_docs, reason = "reachable only for compiler errors")]

use core::marker::PhantomData;

use super::Quantity;
use crate::algebra::atom::{Atom, MagnitudeOf, UnitExpr};
use crate::algebra::list::{Divide, IsEmpty};
use crate::algebra::logic::{And, Not};
use crate::algebra::magnitude::IsWhole;
use crate::algebra::verdict::{Accept, Compatibility, Decide, Fine, LazyVerdict, Then, UnevenParts, Verdict};
use crate::format::InParts;
use crate::model::Powers;
use crate::storage::Scalar;

#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of parts",
    label = "expected a tuple of two to six single units, such as `(Foot, Inch)`"
)]
pub trait Parts {
    /// Whether a quantity in `U` can be printed in these.
    type Verdict<U: UnitExpr>: Verdict;
    const UNITS: &'static [Powers];
}

/// A unit whose quantities can be printed in the parts `P`.
pub trait SplitsInto<P> {
    const PARTS: &'static [Powers];
}

impl<U: UnitExpr, P: Parts<Verdict<U>: Accept>> SplitsInto<P> for U {
    const PARTS: &'static [Powers] = P::UNITS;
}

/// The verdict on the part `V` after the part `U`, and then `Rest`.
pub struct Follows<U, V, Rest>(PhantomData<(U, V, Rest)>);

impl<U: UnitExpr, V: UnitExpr, Rest: LazyVerdict> LazyVerdict for Follows<U, V, Rest> {
    type Verdict = Then<Compatibility<U, V>, DividesEvenly<U, V, Rest>>;
}

/// The same, once `U` and `V` are known to measure the same thing.
pub struct DividesEvenly<U, V, Rest>(PhantomData<(U, V, Rest)>);

type SizeRatio<U, V> = Divide<MagnitudeOf<U>, MagnitudeOf<V>>;

impl<U: UnitExpr, V: UnitExpr, Rest: LazyVerdict> LazyVerdict for DividesEvenly<U, V, Rest> {
    type Verdict = Decide<And<IsWhole<SizeRatio<U, V>>, Not<IsEmpty<SizeRatio<U, V>>>>, Rest, UnevenParts<U, V>>;
}

macro_rules! in_order {
    ($last:ident) => { Fine };
    ($first:ident $second:ident $($rest:ident)*) => { Follows<$first, $second, in_order!($second $($rest)*)> };
}

macro_rules! tuples {
    ($only:ident) => {};
    ($first:ident $($rest:ident)+) => {
        #[diagnostic::do_not_recommend]
        impl<$first: Atom, $($rest: Atom),+> Parts for ($first, $($rest),+) {
            type Verdict<U: UnitExpr> = Then<Compatibility<U, $first>, in_order!($first $($rest)+)>;
            const UNITS: &'static [Powers] = &[$first::POWERS, $($rest::POWERS),+];
        }

        tuples!($($rest)+);
    };
}

tuples!(A B C D E F);

/// Printing in parts.
impl<U: UnitExpr, T: Scalar> Quantity<U, T> {
    /// For printing in several units, listed from the largest down. Each must be a whole multiple of the next.
    ///
    /// ```
    /// # use units::prelude::*;
    /// assert_eq!(q!(3725 s).in_parts::<(Hour, Minute, Second)>().to_string(), "1 h 2 min 5 s");
    /// assert_eq!(q!(-63_i32 in).in_parts::<(Foot, Inch)>().to_string(), "-5 ft 3 in");
    /// assert_eq!(q!(12.51 deg).in_parts::<(Degree, Arcminute, Arcsecond)>().to_string(), "12°30′36″");
    /// ```
    #[inline]
    pub fn in_parts<P>(self) -> InParts
    where
        U: SplitsInto<P>,
    {
        InParts { number: T::to_any_number(self.value), unit: U::POWERS, parts: U::PARTS }
    }
}
