//! Which factors a number type can be multiplied by, as verdicts of the type algebra: any for a float, and only a whole
//! one that fits for an integer.

use core::marker::PhantomData;

use super::Storage;
use super::conversion::Exact;
use crate::algebra::atom::{MagnitudeOf, UnitExpr};
use crate::algebra::common::LazyUnit;
use crate::algebra::integer::{Int, IsNegative, Minus, Times};
use crate::algebra::key::Key;
use crate::algebra::list::{AreEqual, Divide, List};
use crate::algebra::logic::{And, Bool, No, Or, Order, Yes};
use crate::algebra::magnitude::{AsMagnitude, IsWhole};
use crate::algebra::origin::{Origin, OriginOf};
use crate::algebra::relation::{Identical, Relation};
use crate::algebra::spell::{Const, Tabled, TabledInt};
use crate::algebra::verdict::{Decide, FactorOverflows, Fine, IrrationalFactor, LazyVerdict, Then, Truncates, Verdict};

/// The factors that a number type can be scaled by: [`AnyFactor`], [`RationalFactor`] or [`WholeFactor`].
///
/// This trait is sealed.
pub trait FactorSet: FactorRules<Quotient<Identical> = Fine> {}

/// Every factor is allowed, as for floats.
#[derive(Debug)]
pub enum AnyFactor {}

/// Fractions are allowed and π and roots are refused, as for exact rationals.
#[derive(Debug)]
pub enum RationalFactor {}

/// Only whole factors are allowed, as for integers.
#[derive(Debug)]
pub enum WholeFactor {}

/// The whole factors up to a [`Limit`], for the primitive integers.
#[derive(Debug)]
pub struct LimitedFactor<L>(PhantomData<L>);

impl FactorSet for AnyFactor {}
impl FactorSet for RationalFactor {}
impl FactorSet for WholeFactor {}
#[doc(hidden)]
impl<L: Limit> FactorSet for LimitedFactor<L> {}

/// The verdicts of a [`FactorSet`] on each operation that scales a number of type `T`. It seals that trait.
pub trait FactorRules {
    const TAKES_FRACTIONS: bool = true;
    const TAKES_IRRATIONALS: bool = false;
    type IsInteger: Bool;
    /// For a conversion from `U` to `V`.
    type Scaling<U: UnitExpr, V: UnitExpr, T>: Verdict;
    /// For a conversion of a point in `U` to `V`, counted from `To`.
    type Shifting<U: UnitExpr, V: UnitExpr, To: Origin, T>: Verdict;
    /// For a sum of `U` and `V` in the unit `C`.
    type Summing<U: UnitExpr, V: UnitExpr, C: LazyUnit, T>: Verdict;
    /// For a quotient of two units that have the relation `R`.
    type Quotient<R: Relation>: Verdict;
}

/// Whether the default `Storage::compare_scaled` needs only factors in the set `F`. This is no bound on `==`, because
/// the primitive integers replace that method and compare across any factor.
pub const fn can_compare<F: FactorRules, C: Exact>() -> bool {
    let (factor, offset) = (&C::EXACT_FACTOR, &C::EXACT_OFFSET);
    if F::TAKES_IRRATIONALS {
        return true;
    }
    if !factor.is_rational() {
        return false;
    }
    // With no offset, both sides are scaled to their common unit, by whole factors.
    if offset.is_zero() {
        return true;
    }
    let Some(offset) = offset.to_fraction() else { return false };
    F::TAKES_FRACTIONS || (factor.is_whole() && offset.is_whole())
}

pub type IsInteger<T> = <<T as Storage>::Factors as FactorRules>::IsInteger;
type AnyWhole = LimitedFactor<Unlimited>;
type FactorBetween<U, V> = Divide<MagnitudeOf<U>, MagnitudeOf<V>>;
type IsRational<U, V> = <FactorBetween<U, V> as AsMagnitude>::IsRational;

impl FactorRules for AnyFactor {
    const TAKES_IRRATIONALS: bool = true;
    type IsInteger = No;
    type Scaling<U: UnitExpr, V: UnitExpr, T> = Fine;
    type Shifting<U: UnitExpr, V: UnitExpr, To: Origin, T> = Fine;
    type Summing<U: UnitExpr, V: UnitExpr, C: LazyUnit, T> = Fine;
    type Quotient<R: Relation> = Fine;
}

impl FactorRules for RationalFactor {
    type IsInteger = No;
    type Scaling<U: UnitExpr, V: UnitExpr, T> = Decide<IsRational<U, V>, Fine, IrrationalFactor<U, V>>;
    type Shifting<U: UnitExpr, V: UnitExpr, To: Origin, T> = Self::Scaling<U, V, T>;
    type Summing<U: UnitExpr, V: UnitExpr, C: LazyUnit, T> = Self::Scaling<U, V, T>;
    type Quotient<R: Relation> = Fine;
}

/// Whether the gap between two origins is surely a whole number of the magnitude `M`.
type IsWholeShift<From, To, M> = Or<
    <<<From as Origin>::Key as Key>::Compare<<To as Origin>::Key> as Order>::IsEqual,
    AreEqual<<From as Origin>::DivisorWith<<To as Origin>::DivisorWith<M>>, M>,
>;

impl FactorRules for WholeFactor {
    const TAKES_FRACTIONS: bool = false;
    type IsInteger = Yes;
    type Scaling<U: UnitExpr, V: UnitExpr, T> = <AnyWhole as FactorRules>::Scaling<U, V, T>;
    type Shifting<U: UnitExpr, V: UnitExpr, To: Origin, T> = <AnyWhole as FactorRules>::Shifting<U, V, To, T>;
    type Summing<U: UnitExpr, V: UnitExpr, C: LazyUnit, T> = <AnyWhole as FactorRules>::Summing<U, V, C, T>;
    type Quotient<R: Relation> = R::IntegerQuotient;
}

impl<L: Limit> FactorRules for LimitedFactor<L> {
    const TAKES_FRACTIONS: bool = false;
    type IsInteger = Yes;
    type Scaling<U: UnitExpr, V: UnitExpr, T> =
        Decide<IsWhole<FactorBetween<U, V>>, Fitting<L, U, V, T>, Truncates<U, V>>;
    type Shifting<U: UnitExpr, V: UnitExpr, To: Origin, T> = Decide<
        And<IsWhole<FactorBetween<U, V>>, IsWholeShift<OriginOf<U>, To, MagnitudeOf<V>>>,
        Fitting<L, U, V, T>,
        Truncates<U, V>,
    >;
    type Summing<U: UnitExpr, V: UnitExpr, C: LazyUnit, T> = Then<
        Decide<And<IsRational<U, C::Unit>, IsRational<V, C::Unit>>, Fitting<L, U, C::Unit, T>, IrrationalFactor<U, V>>,
        Fitting<L, V, C::Unit, T>,
    >;
    type Quotient<R: Relation> = R::IntegerQuotient;
}

/// The largest factor that an integer type can hold.
pub trait Limit {
    /// `No` if the whole magnitude `M` is surely too large. The logarithm is a lower bound, so a factor within a few
    /// tens of per cent of the limit may pass here; the conversion's own constant then refuses it when it is built.
    type MayHold<M: List>: Bool;
}

/// The limit of a type whose range is not known.
#[derive(Debug)]
pub enum Unlimited {}

impl Limit for Unlimited {
    type MayHold<M: List> = Yes;
}

/// The limit of an integer type whose largest value has this bit as its highest.
#[derive(Debug)]
pub enum HighestBit<const N: i32> {}

impl<const N: i32> Limit for HighestBit<N>
where
    Const<N>: Tabled,
{
    type MayHold<M: List> = IsNegative<Minus<M::Logarithm, LogarithmOfPowerOfTwo<<TabledInt<N> as Int>::Next>>>;
}

/// The logarithm of a magnitude counts in 64ths of a bit.
type LogarithmOfPowerOfTwo<Exponent> = Times<TabledInt<64>, Exponent>;

/// Whether the factor from `U` to `V` is within the limit `L` of the integer type `T`.
pub struct Fitting<L, U, V, T>(PhantomData<(L, U, V, T)>);

impl<L: Limit, U: UnitExpr, V: UnitExpr, T> LazyVerdict for Fitting<L, U, V, T> {
    type Verdict = Decide<L::MayHold<FactorBetween<U, V>>, Fine, FactorOverflows<U, V, T>>;
}

// The rules of `T` as lazy verdicts, which are worked out only once the dimensions and kinds agree.

pub struct Scaling<U, V, T>(PhantomData<(U, V, T)>);

impl<U: UnitExpr, V: UnitExpr, T: Storage> LazyVerdict for Scaling<U, V, T> {
    type Verdict = <T::Factors as FactorRules>::Scaling<U, V, T>;
}

pub struct Shifting<U, V, To, T>(PhantomData<(U, V, To, T)>);

impl<U: UnitExpr, V: UnitExpr, To: Origin, T: Storage> LazyVerdict for Shifting<U, V, To, T> {
    type Verdict = <T::Factors as FactorRules>::Shifting<U, V, To, T>;
}

pub struct Summing<U, V, C, T>(PhantomData<(U, V, C, T)>);

impl<U: UnitExpr, V: UnitExpr, C: LazyUnit, T: Storage> LazyVerdict for Summing<U, V, C, T> {
    type Verdict = <T::Factors as FactorRules>::Summing<U, V, C, T>;
}
