//! The public names for the unit of a result.

use super::exponent::Exponent;
use super::relation::{Relation, RelationOf};
use super::spell::{TabledFraction, Tuple};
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
pub type Product<U, V> = Tuple<<TermsOf<U> as Terms>::Merge<TermsOf<V>>>;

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
pub type Quotient<U, V> = Tuple<<TermsOf<U> as Terms>::Merge<<TermsOf<V> as Terms>::Inverse>>;

/// The unit of a quantity in `U` plus one in `V`: the largest unit that divides both.
///
/// ```
/// use units::{Common, prelude::*};
///
/// let sum: Quantity<Common<u!(km), u!(mi)>, i32> = q!(1_i32 km) + q!(1_i32 mi);
/// assert_eq!(sum.to_string(), "40771 (8/125 m)");
/// ```
pub type Common<U, V> = <RelationOf<U, V> as Relation>::Common<U>;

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
pub type Raised<U, const N: i32, const D: i32 = 1> = <TabledFraction<N, D> as Exponent>::RaiseUnit<U>;
