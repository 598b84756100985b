//! The bounds that generic code puts on a pair of units.
//!
//! Each holds its arithmetic in a hidden type, which also seals it. As a bound on a supertrait's type it would read
//! better, but rustc then refuses `Product<U, V>: ConvertsTo<W>` in a `where` clause.

use super::point::relation::ConvertsPoint;
use super::relation::{Compares, Converts, Sums};
use crate::algebra::atom::UnitExpr;
use crate::algebra::relation::Relates;

/// A unit with the dimension of `V` and no clashing kind, so that quantities in the two can be compared.
///
/// ```
/// use units::{Compatible, prelude::*};
///
/// fn is_over<U: Compatible<V>, V>(reading: Quantity<U>, limit: Quantity<V>) -> bool {
///     reading > limit
/// }
/// assert!(is_over(q!(35 mph), q!(50 km/h)));
/// ```
///
/// This trait is sealed.
pub trait Compatible<V, T = f64>: UnitExpr {
    #[doc(hidden)]
    type Comparer: Compares<T>;
}

impl<U: Relates<V, Relation: Compares<T>>, V, T> Compatible<V, T> for U {
    type Comparer = U::Relation;
}

/// A unit from which [`Quantity::to`](crate::Quantity::to) converts a `T` to `V`. For an integer, the factor must be
/// whole and fit the type.
///
/// ```
/// use units::{ConvertsTo, prelude::*};
///
/// fn is_tall<U: ConvertsTo<Metre>>(height: Quantity<U>) -> bool {
///     height.value_in::<Metre>() > 1.9
/// }
/// assert!(is_tall(q!(7 ft)));
/// ```
///
/// This trait is sealed.
pub trait ConvertsTo<V, T = f64>: UnitExpr {
    #[doc(hidden)]
    type Converter: Converts<T>;
}

impl<U: Relates<V, Relation: Converts<T>>, V, T> ConvertsTo<V, T> for U {
    type Converter = U::Relation;
}

/// A unit from which [`Point::to`](crate::Point::to) converts a `T` to `V`. For an integer, the factor and both zeros
/// must be whole in `V`, unless the zeros are the same.
///
/// ```
/// use units::{PointConvertsTo, prelude::*};
///
/// fn freezes<U: PointConvertsTo<Celsius>>(temperature: Point<U>) -> bool {
///     temperature.value_in::<Celsius>() <= 0.0
/// }
/// assert!(freezes(q!(30 degF)));
/// ```
///
/// This trait is sealed.
pub trait PointConvertsTo<V, T = f64>: UnitExpr {
    #[doc(hidden)]
    type PointConverter: ConvertsPoint<T>;
}

impl<U: Relates<V, Relation: ConvertsPoint<T>>, V, T> PointConvertsTo<V, T> for U {
    type PointConverter = U::Relation;
}

/// A unit whose quantities add to and subtract from those in `V`, giving one in the [`Common`](crate::Common) unit.
///
/// ```
/// use units::{AddsTo, Common, prelude::*};
///
/// fn total<U: AddsTo<V>, V>(first: Quantity<U>, second: Quantity<V>) -> Quantity<Common<U, V>> {
///     first + second
/// }
/// assert_eq!(total(q!(1 ft), q!(1 in)).to_string(), "13 in");
/// ```
///
/// This trait is sealed.
pub trait AddsTo<V, T = f64>: Relates<V> {
    #[doc(hidden)]
    type Adder: Sums<T>;
}

impl<U: Relates<V, Relation: Sums<T>>, V, T> AddsTo<V, T> for U {
    type Adder = U::Relation;
}
