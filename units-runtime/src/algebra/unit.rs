//! Units as users write them: `One`, a power, or a tuple of factors.

use core::fmt::Debug;
use core::hash::Hash;
use core::marker::PhantomData;

use super::atom::{Atom, UnitExpr};
use super::exponent::Exponent;
use super::list::{Merge, Nil};
use super::relation::{Identical, Relates};
use super::spell::{Const, Tabled, TabledFraction};
use super::terms::{Chain, NoTerms, Term};

/// A unit: a declared one, a prefixed one, a [`Pow`], a tuple of these, or [`One`].
///
/// Write a compound unit with [`u!`](crate::u), which puts its factors in order, so that every way to reach a unit
/// gives the same type.
///
/// ```
/// use units::prelude::*;
///
/// let power: Quantity<(Kilo<Gram>, Pow<Metre, 2>, Pow<Second, -3>)> = q!(42 m2/s3*kg);
///
/// fn total<U: Unit>(parts: &[Quantity<U>]) -> Quantity<U> {
///     parts.iter().sum()
/// }
/// assert_eq!(total(&[power, power]), q!(84 W));
/// ```
///
/// This trait is sealed: [`units!`](crate::units) is the way to make a unit.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a unit",
    label = "expected a unit, such as `Metre` or `u!(m/s)`"
)]
pub trait Unit: Relates<Self, Relation = Identical> + Copy + Debug + Default + Ord + Hash + Send + Sync {}

impl<U: Relates<U, Relation = Identical> + Copy + Debug + Default + Ord + Hash + Send + Sync> Unit for U {}

/// The unit of a pure number.
///
/// ```
/// # use units::prelude::*;
/// assert_eq!((q!(3 km) / q!(500 m)).value_in::<One>(), 6.0);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct One {}

/// What error messages call the dimension of a pure number.
pub enum Dimensionless {}

#[diagnostic::do_not_recommend]
impl UnitExpr for One {
    type Terms = NoTerms;
    type Dimension = Nil;
    type Magnitude = Nil;
    type Kinds = Nil;
    type Label = Dimensionless;
}

/// The unit `U` to the power `N / D`: `u!(s-2)` is `Pow<Second, -2>`, and `u!(Hz^(1/2))` is `Pow<Hertz, 1, 2>`.
///
/// `U` is one unit, perhaps prefixed, and `N` and `D` may be at most 127 either way.
pub struct Pow<U, const N: i32, const D: i32 = 1>(PhantomData<fn() -> U>);
marker_traits!([U, const N: i32, const D: i32] Pow<U, N, D>);

#[diagnostic::do_not_recommend]
impl<U: Atom, const N: i32, const D: i32> UnitExpr for Pow<U, N, D>
where
    Const<N>: Tabled,
    Const<D>: Tabled,
{
    type Terms = Chain<Self, NoTerms>;
    type Dimension = <TabledFraction<N, D> as Exponent>::RaiseList<U::Dimension>;
    type Magnitude = <TabledFraction<N, D> as Exponent>::RaiseList<U::Magnitude>;
    type Kinds = <TabledFraction<N, D> as Exponent>::RaiseList<U::Kinds>;
    type Label = Pow<U::Label, N, D>;
}

impl<U: Atom, const N: i32, const D: i32> Term for Pow<U, N, D>
where
    Const<N>: Tabled,
    Const<D>: Tabled,
{
    type Atom = U;
    type Exponent = TabledFraction<N, D>;
    type Lead = U::Lead;
    type Inverse = <<TabledFraction<N, D> as Exponent>::Negate as Exponent>::RaiseAtom<U>;
}

/// The terms as a [`Chain`] that ends in `$end`.
macro_rules! chain {
    ($end:ty;) => { $end };
    ($end:ty; $first:ident $($rest:ident)*) => { Chain<$first, chain!($end; $($rest)*)> };
}

/// The product of one list of each term: its `Dimension`, its `Magnitude` or its `Kinds`.
macro_rules! merged {
    ($part:ident: $only:ident) => { $only::$part };
    ($part:ident: $first:ident $($rest:ident)+) => { Merge<$first::$part, merged!($part: $($rest)+)> };
}

/// Makes a tuple of terms a unit. Given only a list of names, it does so for every length up to theirs.
macro_rules! tuples {
    ($only:ident) => {};
    ($($term:ident)+; $last:ident: $bound:ident, $end:ty) => {
        #[diagnostic::do_not_recommend]
        impl<$($term: Term,)+ $last: $bound> UnitExpr for ($($term,)+ $last) {
            type Terms = chain!($end; $($term)+);
            type Dimension = merged!(Dimension: $($term)+ $last);
            type Magnitude = merged!(Magnitude: $($term)+ $last);
            type Kinds = merged!(Kinds: $($term)+ $last);
            type Label = ($($term::Label,)+ $last::Label);
        }
    };
    ($first:ident $($rest:ident)+) => {
        tuples!($($rest)+; $first: Term, Chain<$first, NoTerms>);
        tuples!($($rest)+);
    };
}

tuples!(A B C D E F G H I J K);
// std implements its traits for tuples of up to twelve, so the twelfth element holds all the other factors.
tuples!(A B C D E F G H I J K; Rest: UnitExpr, Rest::Terms);

/// The traits that `derive` would give a marker, without its bounds on the parameters.
macro_rules! marker_traits {
    ([$($parameters:tt)*] $marker:ty) => {
        impl<$($parameters)*> Clone for $marker {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<$($parameters)*> Copy for $marker {}

        impl<$($parameters)*> Default for $marker {
            fn default() -> Self {
                Self(core::marker::PhantomData)
            }
        }

        impl<$($parameters)*> PartialEq for $marker {
            fn eq(&self, _: &Self) -> bool {
                true
            }
        }

        impl<$($parameters)*> Eq for $marker {}

        impl<$($parameters)*> PartialOrd for $marker {
            fn partial_cmp(&self, other: &Self) -> Option<core::cmp::Ordering> {
                Some(self.cmp(other))
            }
        }

        impl<$($parameters)*> Ord for $marker {
            fn cmp(&self, _: &Self) -> core::cmp::Ordering {
                core::cmp::Ordering::Equal
            }
        }

        impl<$($parameters)*> core::hash::Hash for $marker {
            fn hash<H: core::hash::Hasher>(&self, _: &mut H) {}
        }

        impl<$($parameters)*> core::fmt::Debug for $marker {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.write_str(core::any::type_name::<Self>())
            }
        }
    };
}
pub(crate) use marker_traits;
