//! The public names for the unit of a result.
//!
//! Rustdoc expands every alias in the pages of `units`, since their items come from this crate. So each name stands for
//! one associated type, and a signature reads `<U as Times<V>>::Product` where it would spell out the algebra.

use super::atom::UnitExpr;
use super::exponent::Exponent;
use super::relation::{Relates, Relation};
use super::spell::{Const, Tabled, TabledFraction, Tuple};
use super::terms::{Terms, TermsOf};

/// The unit of a quantity in `U` times one in `V`.
///
/// ```
/// use units::{Product, prelude::*};
///
/// fn square<U: Unit>(side: Quantity<U>) -> Quantity<Product<U, U>> {
///     side * side
/// }
/// assert_eq!(square(q!(3 ft)), q!(1 yd2));
/// ```
///
/// To add or compare such quantities in generic code, write `where Product<U, U>: Unit`.
pub type Product<U, V> = <U as Times<V>>::Product;

/// The unit of a quantity in `U` divided by one in `V`.
///
/// ```
/// use units::{Quotient, prelude::*};
///
/// fn rate<U: Unit>(change: Quantity<U>, time: Quantity<Second>) -> Quantity<Quotient<U, Second>> {
///     change / time
/// }
/// assert_eq!(rate(q!(6 L), q!(2 s)), q!(3 L/s));
/// ```
pub type Quotient<U, V> = <U as Per<V>>::Quotient;

/// The unit of a quantity in `U` plus one in `V`: the largest unit that divides both.
///
/// ```
/// use units::{Common, prelude::*};
///
/// let sum: Quantity<Common<u!(km), u!(mi)>, i32> = q!(1_i32 km) + q!(1_i32 mi);
/// assert_eq!(sum.to_string(), "40771 (8/125 m)");
/// ```
pub type Common<U, V> = <U as Plus<V>>::Common;

/// The unit of a quantity in `U` to the power `N / D`. It is the type that [`u!`](crate::u) gives.
///
/// ```
/// use units::{Raised, prelude::*};
///
/// fn cube<U: Unit>(side: Quantity<U>) -> Quantity<Raised<U, 3>> {
///     side.powi::<3>()
/// }
/// let flow: Quantity<u!(m3/s3)> = cube(q!(2 m/s));
/// ```
///
/// Even for a generic `U`, the powers 2, 3 and -1 are the units of `x * x`, `x * x * x` and `1.0 / x`.
pub type Raised<U, const N: i32, const D: i32 = 1> = <U as ToPower<N, D>>::Raised;

// The operators use these two, which rustdoc never shows, and so spare the type checker a step for each `*` and `/`.
pub type ProductOf<U, V> = Tuple<<TermsOf<U> as Terms>::Merge<TermsOf<V>>>;
pub type QuotientOf<U, V> = Tuple<<TermsOf<U> as Terms>::Merge<<TermsOf<V> as Terms>::Inverse>>;

pub trait Times<V> {
    type Product: UnitExpr;
}

impl<U: UnitExpr, V: UnitExpr> Times<V> for U {
    type Product = ProductOf<U, V>;
}

pub trait Per<V> {
    type Quotient: UnitExpr;
}

impl<U: UnitExpr, V: UnitExpr> Per<V> for U {
    type Quotient = QuotientOf<U, V>;
}

pub trait Plus<V> {
    type Common: UnitExpr;
}

impl<U: Relates<V>, V> Plus<V> for U {
    type Common = <U::Relation as Relation>::Common<U>;
}

pub trait ToPower<const N: i32, const D: i32> {
    type Raised: UnitExpr;
}

impl<U: UnitExpr, const N: i32, const D: i32> ToPower<N, D> for U
where
    Const<N>: Tabled,
    Const<D>: Tabled,
{
    type Raised = <TabledFraction<N, D> as Exponent>::RaiseUnit<U>;
}
