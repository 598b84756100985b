//! What an entry of a matrix, or a field of a rate, can be set from.

use crate::algebra::One;
use crate::algebra::atom::UnitExpr;
use crate::quantity::pure::{Bare, Pure};
use crate::quantity::{ConvertsTo, Quantity};

/// What an entry that holds `B` in the unit `U` can be set from: a quantity that converts to `U`, or a bare `B` if `U` is
/// the unit of a pure number.
#[diagnostic::on_unimplemented(
    message = "this entry holds `{B}`, so it cannot be set from `{Self}`",
    label = "expected a quantity that holds the same type as the entry",
    note = "the entry of a field that is a vector is a matrix, such as `Matrix3::identity() * time`"
)]
pub trait IntoEntry<U, B> {
    /// The bare numbers, in the unit `U`.
    fn into_entry(self) -> B;
}

// With one implementation for quantities and another for bare numbers, rustc would quote them in every error.
impl<E: Holds<B>, U: UnitExpr, B> IntoEntry<U, B> for E
where
    E::MustBePure<U>: Pure,
    E::Unit<U>: ConvertsTo<U, B>,
{
    #[inline]
    fn into_entry(self) -> B {
        Quantity::<E::Unit<U>, B>::wrap(self.into_bare()).value_in::<U>()
    }
}

/// `B` itself, or a quantity that holds it.
pub trait Holds<B> {
    /// The unit that the numbers are in, if they are meant for an entry in `U`.
    type Unit<U: UnitExpr>;
    /// `U` for bare numbers, which only a pure entry takes, and otherwise `One`.
    type MustBePure<U: UnitExpr>;

    /// The numbers, without their unit.
    fn into_bare(self) -> B;
}

#[diagnostic::do_not_recommend]
impl<V, B> Holds<B> for Quantity<V, B> {
    type Unit<U: UnitExpr> = V;
    type MustBePure<U: UnitExpr> = One;

    #[inline]
    fn into_bare(self) -> B {
        self.value
    }
}

#[diagnostic::do_not_recommend]
impl<B> Holds<B> for B {
    type Unit<U: UnitExpr> = Bare<U>;
    type MustBePure<U: UnitExpr> = U;

    #[inline]
    fn into_bare(self) -> B {
        self
    }
}
