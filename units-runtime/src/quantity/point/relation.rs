//! The arithmetic of points, for each relation of two units.

use core::marker::PhantomData;
use core::ops::{Add, Sub};

use crate::algebra::atom::{MagnitudeOf, UnitExpr};
use crate::algebra::common::{CommonUnit, IfUnit, Just, LazyUnit, WithMagnitude};
use crate::algebra::logic::{And, Not};
use crate::algebra::magnitude::CommonDivisor;
use crate::algebra::origin::{Absolute, Origin, OriginOf, ShareOrigin};
use crate::algebra::relation::{Distinct, Identical};
use crate::algebra::verdict::{Accept, Compatibility, Then};
use crate::quantity::between::{Between, BetweenPoints};
use crate::storage::Storage;
use crate::storage::factors::{IsInteger, Shifting, Summing};

#[diagnostic::on_unimplemented(
    message = "cannot tell whether a point in this generic unit converts",
    label = "add a bound such as `where U: PointConvertsTo<Kelvin, {T}>`"
)]
pub trait ConvertsPoint<T> {
    fn convert(value: T) -> T;
}

impl<T> ConvertsPoint<T> for Identical {
    #[inline(always)]
    fn convert(value: T) -> T {
        value
    }
}

impl<U: UnitExpr, V: UnitExpr, T: Storage> ConvertsPoint<T> for Distinct<U, V>
where
    Then<Compatibility<U, V>, Shifting<U, V, OriginOf<V>, T>>: Accept,
{
    #[inline(always)]
    fn convert(value: T) -> T {
        value.scale_point::<BetweenPoints<U, V>>()
    }
}

/// A point in this unit has a distance from absolute zero in `V`.
pub trait HasAbsolute<V, T> {
    fn absolute(value: T) -> T;
}

impl<U: UnitExpr, V: UnitExpr, T: Storage> HasAbsolute<V, T> for U
where
    Then<Compatibility<U, V>, Shifting<U, V, Absolute, T>>: Accept,
{
    #[inline]
    fn absolute(value: T) -> T {
        value.scale_point::<Between<U, V, OriginOf<U>, Absolute>>()
    }
}

/// A point plus or minus a quantity. It keeps its unit, unless it is an integer and the quantity's is finer.
#[diagnostic::on_unimplemented(
    message = "cannot tell whether a quantity in this generic unit can move the point",
    label = "add `where V: ConvertsTo<U, {T}>`, and convert the quantity with `to::<U>()` first"
)]
pub trait Moves<T> {
    type Unit<U: UnitExpr>: UnitExpr;

    fn add(point: T, step: T) -> T
    where
        T: Add<Output = T>;
    fn subtract(point: T, step: T) -> T
    where
        T: Sub<Output = T>;
}

impl<T> Moves<T> for Identical {
    type Unit<U: UnitExpr> = U;

    #[inline(always)]
    fn add(point: T, step: T) -> T
    where
        T: Add<Output = T>,
    {
        point + step
    }

    #[inline(always)]
    fn subtract(point: T, step: T) -> T
    where
        T: Sub<Output = T>,
    {
        point - step
    }
}

/// The scale of `U`, with steps small enough to divide `V` too.
pub struct FinerScale<U, V>(PhantomData<(U, V)>);

impl<U: UnitExpr, V: UnitExpr> LazyUnit for FinerScale<U, V> {
    type Unit = WithMagnitude<U, CommonDivisor<MagnitudeOf<U>, MagnitudeOf<V>>>;
}

type ToMoved<U, V, T> = IfUnit<IsInteger<T>, FinerScale<U, V>, Just<U>>;
type Moved<U, V, T> = <ToMoved<U, V, T> as LazyUnit>::Unit;

impl<U: UnitExpr, V: UnitExpr, T: Storage> Moves<T> for Distinct<U, V>
where
    Then<Compatibility<U, V>, Summing<U, V, ToMoved<U, V, T>, T>>: Accept,
{
    type Unit<First: UnitExpr> = Moved<U, V, T>;

    #[inline(always)]
    fn add(point: T, step: T) -> T
    where
        T: Add<Output = T>,
    {
        T::add_scaled::<Between<U, Moved<U, V, T>>, Between<V, Moved<U, V, T>>>(point, step)
    }

    #[inline(always)]
    fn subtract(point: T, step: T) -> T
    where
        T: Sub<Output = T>,
    {
        T::subtract_scaled::<Between<U, Moved<U, V, T>>, Between<V, Moved<U, V, T>>>(point, step)
    }
}

/// A point minus a point, in the common unit. For integers that unit also divides the gap between the two zeros.
#[diagnostic::on_unimplemented(
    message = "cannot tell whether points in these generic units can be subtracted",
    label = "add `where V: PointConvertsTo<U, {T}>`, and convert the second point with `to::<U>()` first"
)]
pub trait Separates<T> {
    type Unit<U: UnitExpr>: UnitExpr;

    fn subtract(left: T, right: T) -> T
    where
        T: Sub<Output = T>;
}

impl<T> Separates<T> for Identical {
    type Unit<U: UnitExpr> = U;

    #[inline(always)]
    fn subtract(left: T, right: T) -> T
    where
        T: Sub<Output = T>,
    {
        left - right
    }
}

/// The largest unit that divides `U`, `V` and the distance of each one's zero from absolute zero.
pub struct DividingZeros<U, V>(PhantomData<(U, V)>);

impl<U: UnitExpr, V: UnitExpr> LazyUnit for DividingZeros<U, V> {
    type Unit = WithMagnitude<
        CommonUnit<U, V>,
        <OriginOf<U> as Origin>::DivisorWith<<OriginOf<V> as Origin>::DivisorWith<MagnitudeOf<CommonUnit<U, V>>>>,
    >;
}

type ToGap<U, V, T> = IfUnit<And<IsInteger<T>, Not<ShareOrigin<U, V>>>, DividingZeros<U, V>, Just<CommonUnit<U, V>>>;
type Gap<U, V, T> = <ToGap<U, V, T> as LazyUnit>::Unit;

impl<U: UnitExpr, V: UnitExpr, T: Storage> Separates<T> for Distinct<U, V>
where
    Then<Compatibility<U, V>, Summing<U, V, ToGap<U, V, T>, T>>: Accept,
{
    type Unit<First: UnitExpr> = Gap<U, V, T>;

    #[inline(always)]
    fn subtract(left: T, right: T) -> T
    where
        T: Sub<Output = T>,
    {
        T::subtract_scaled::<Between<U, Gap<U, V, T>, OriginOf<U>, OriginOf<V>>, Between<V, Gap<U, V, T>>>(left, right)
    }
}
