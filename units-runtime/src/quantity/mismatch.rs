//! Errors that name the fix, for the commonest ways in which two dimensions differ.
//!
//! They are here because the algebra knows neither the angle, which is a dimension of the catalogue like any other, nor
//! which operator asked.

use core::marker::PhantomData;

use crate::algebra::atom::{DimensionOf, Factors, UnitExpr};
use crate::algebra::list::{AreEqual, Divide, IsEmpty, List, Merge};
use crate::algebra::logic::{And, No, Not, Or};
use crate::algebra::verdict::{Accept, Compatibility, Decide, Fine, Label, LazyVerdict, TheseUnits, Verdict, refusals};
use crate::catalogue::all::Radian;

refusals! {
    #[diagnostic::on_unimplemented(
        message = "mismatched dimensions: `{U}` and `{V}` differ by an angle",
        label = "an angle is a dimension: divide or multiply by `q!(1 rad)` in a formula such as v = ω r, but by `q!(1 rev)` for hertz",
        note = "the first measures `{D}`, the second `{E}`"
    )]
    AngleMismatch<U, V, D, E> lacks SameAngle;

    #[diagnostic::on_unimplemented(
        message = "mismatched dimensions: `{U}` and `One`",
        label = "the first measures `{D}`, the second `Dimensionless`; to compare with a number, give it a unit, as in `q!(0 m)`"
    )]
    UnitlessComparand<U, D> lacks ComparesWithNumber;
}

/// `Next` if `U` and `V` measure the same thing, and otherwise the refusal that explains their difference best.
pub type IfCompatible<U, V, Next> = Decide<<Compatibility<U, V> as Verdict>::IsFine, Next, Explained<U, V>>;

/// The same for a comparison. rustc answers `length > 0.0` with the advice to write `0.0.into()`, which is in `One`.
pub type IfComparable<U, V> = Decide<<Compatibility<U, V> as Verdict>::IsFine, Fine, ExplainedComparison<U, V>>;

pub struct ExplainedComparison<U, V>(PhantomData<(U, V)>);

impl<U: UnitExpr, V: UnitExpr> LazyVerdict for ExplainedComparison<U, V> {
    type Verdict = Decide<
        And<IsEmpty<Factors<V>>, Not<IsEmpty<DimensionOf<U>>>>,
        UnitlessComparand<U, Label<DimensionOf<U>>>,
        Explained<U, V>,
    >;
}

pub struct Explained<U, V>(PhantomData<(U, V)>);

impl<U: UnitExpr, V: UnitExpr> LazyVerdict for Explained<U, V> {
    type Verdict = Decide<
        IsAngular<Divide<DimensionOf<U>, DimensionOf<V>>>,
        AngleMismatch<U, V, Label<DimensionOf<U>>, Label<DimensionOf<V>>>,
        Unexplained<U, V>,
    >;
}

pub struct Unexplained<U, V>(PhantomData<(U, V)>);

impl<U: UnitExpr, V: UnitExpr> LazyVerdict for Unexplained<U, V> {
    type Verdict = Compatibility<U, V>;
}

type Angle = DimensionOf<Radian>;

/// Whether the dimension `D` is an angle, as `ω r` leaves over, or the square of one, as `ω² r` does, or one over either.
type IsAngular<D> = Or<IsEitherWay<D, Angle>, IsEitherWay<D, Merge<Angle, Angle>>>;
type IsEitherWay<D, E> = Or<AreEqual<D, E>, AreEqual<<D as List>::Inverse, E>>;
