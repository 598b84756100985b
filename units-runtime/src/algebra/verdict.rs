//! Whether an operation is allowed, and the compiler error if it is not.
//!
//! A verdict is a type: [`Fine`], or a refusal such as `DimensionMismatch`. An operator computes one verdict and has
//! the bound `Accept` on it. A refusal implements `Accept` only under a bound that never holds, and the trait in that
//! bound carries the message. So one mistake gives one error, which names the user's units and none of the lists.

use core::marker::PhantomData;

use super::atom::{Category, DimensionOf, UnitExpr};
use super::kinds::KindVerdict;
use super::list::AreEqual;
use super::logic::{Bool, No, Yes};
use super::spell::Spelled;

pub trait Verdict {
    type IsFine: Bool;
    /// This if it is a refusal, and otherwise `Next`.
    type Then<Next: LazyVerdict>: Verdict;
}

/// A verdict that is worked out only if it is needed.
pub trait LazyVerdict {
    type Verdict: Verdict;
}

#[diagnostic::on_unimplemented(
    message = "cannot tell whether this is allowed for every generic unit or number type",
    label = "add a bound such as `T: Float`, or `where U: ConvertsTo<V, T>`"
)]
pub trait Accept {}

pub type Then<First, Next> = <First as Verdict>::Then<Next>;
pub type Decide<Condition, Then, Else> = <<Condition as Bool>::IfVerdict<Then, Else> as LazyVerdict>::Verdict;

pub enum Fine {}

impl Verdict for Fine {
    type IsFine = Yes;
    type Then<Next: LazyVerdict> = Next::Verdict;
}

impl LazyVerdict for Fine {
    type Verdict = Self;
}

impl Accept for Fine {}

/// The type that lacks the trait of a refusal. If the unit lacked it, rustc would show the outer trait's message
/// instead.
pub enum TheseUnits {}

/// Declares refusals. In `Truncates<U, V> lacks WholeMultiple`, the first name is the verdict, and the second is the trait
/// that nothing implements and that carries the message.
macro_rules! refusals {
    ($(#[$diagnostic:meta] $refusal:ident<$($detail:ident),*> lacks $requirement:ident;)*) => {$(
        pub struct $refusal<$($detail),*>(PhantomData<($($detail,)*)>);

        #[$diagnostic]
        pub trait $requirement<$($detail),*> {}

        impl<$($detail),*> Accept for $refusal<$($detail),*> where TheseUnits: $requirement<$($detail),*> {}

        impl<$($detail),*> Verdict for $refusal<$($detail),*> {
            type IsFine = No;
            type Then<Next: LazyVerdict> = Self;
        }

        impl<$($detail),*> LazyVerdict for $refusal<$($detail),*> {
            type Verdict = Self;
        }
    )*};
}

pub(crate) use refusals;

refusals! {
    #[diagnostic::on_unimplemented(
        message = "mismatched dimensions: `{U}` and `{V}`",
        label = "the first measures `{D}`, the second `{E}`"
    )]
    DimensionMismatch<U, V, D, E> lacks SameDimension;

    #[diagnostic::on_unimplemented(
        message = "mismatched kinds: `{U}` and `{V}`",
        label = "the first carries the kind `{K}`, the second `{L}`",
        note = "if you mean it, drop the kind by converting to a unit that has none: `Hz` to `1/s`, `J` to `N*m`"
    )]
    KindMismatch<U, V, K, L> lacks SameKind;

    #[diagnostic::on_unimplemented(
        message = "converting an integer from `{U}` to `{V}` would lose a remainder",
        label = "use `to_rounded`, `to_truncated`, `to_floor`, `to_ceil` or `checked_to`"
    )]
    Truncates<U, V> lacks WholeMultiple;

    #[diagnostic::on_unimplemented(
        message = "the factor from `{U}` to `{V}` would overflow the integer type `{T}`",
        label = "`cast` to a wider type first, or use `checked_to`"
    )]
    FactorOverflows<U, V, T> lacks FactorFits;

    #[diagnostic::on_unimplemented(
        message = "the factor between `{U}` and `{V}` is irrational, so no integer or fraction can hold the result",
        label = "`cast` to a float, or convert one side with `to_rounded` first"
    )]
    IrrationalFactor<U, V> lacks RationalMultiple;

    #[diagnostic::on_unimplemented(
        message = "integer division of `{U}` by `{V}` would round before the units cancel",
        label = "use `div_to::<One>`, which rounds once, or `cast` to a float",
        note = "as integers, 1 km / 500 m would be 0"
    )]
    MixedQuotient<U, V> lacks SameUnit;

    #[diagnostic::on_unimplemented(
        message = "a bare number has no unit, so it does not meet `{U}`",
        label = "give the number a unit, as in `q!(1 m)`; only a pure number such as a ratio meets a bare one"
    )]
    BareNumber<U> lacks PureNumber;

    #[diagnostic::on_unimplemented(
        message = "`{U}` is not made of several whole parts of `{V}`",
        label = "list the parts from the largest down, each a whole multiple of the next: `(Hour, Minute, Second)`"
    )]
    UnevenParts<U, V> lacks WholeParts;

    #[diagnostic::on_unimplemented(
        message = "a negative power of the integer type `{T}` would lose its fraction",
        label = "use `recip_to`, which names the unit to round in, or `cast` to a float first"
    )]
    NegativePower<T> lacks HoldsReciprocal;

    #[diagnostic::on_unimplemented(
        message = "`{U}` cannot be held to the kind `{K}`, which has another dimension",
        label = "the unit measures `{D}`, the kind `{E}`"
    )]
    KindOfOtherDimension<U, K, D, E> lacks DimensionOfKind;

    #[diagnostic::on_unimplemented(
        message = "the zero of `{U}` has another dimension",
        label = "the unit measures `{D}`, its zero `{E}`"
    )]
    ZeroOfOtherDimension<U, D, E> lacks DimensionOfZero;
}

/// How an error message names a dimension.
pub type Label<Dimension> = <Spelled<Dimension> as UnitExpr>::Label;

/// Whether `U` and `V` measure the same thing.
pub type Compatibility<U, V> = Decide<AreEqual<DimensionOf<U>, DimensionOf<V>>, Kinds<U, V>, Dimensions<U, V>>;

pub struct Kinds<U, V>(PhantomData<(U, V)>);

impl<U: UnitExpr, V: UnitExpr> LazyVerdict for Kinds<U, V> {
    type Verdict = KindVerdict<U, V>;
}

pub struct Dimensions<U, V>(PhantomData<(U, V)>);

impl<U: UnitExpr, V: UnitExpr> LazyVerdict for Dimensions<U, V> {
    type Verdict = DimensionMismatch<U, V, Label<DimensionOf<U>>, Label<DimensionOf<V>>>;
}

/// What `units!` requires of a unit and its kind when it cannot see both declarations.
pub trait FitsKind<K> {}

impl<U: UnitExpr, K: Category> FitsKind<K> for U where
    Decide<
        AreEqual<DimensionOf<U>, K::Dimension>,
        Fine,
        KindOfOtherDimension<U, K, Label<DimensionOf<U>>, Label<K::Dimension>>,
    >: Accept
{
}

/// The same for a unit and the dimension of its zero.
pub trait FitsZero<D> {}

impl<U: UnitExpr, D: UnitExpr> FitsZero<D> for U where
    Decide<AreEqual<DimensionOf<U>, DimensionOf<D>>, Fine, ZeroOfOtherDimension<U, Label<DimensionOf<U>>, D::Label>>:
        Accept
{
}

pub const fn fits_kind<U: FitsKind<K>, K>() {}
pub const fn fits_zero<U: FitsZero<D>, D>() {}
