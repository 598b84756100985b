//! What a type provides to be held as a vector, whichever crate it comes from.

use super::Scalar;

/// A vector of primitive numbers: an array, a vector of `glam`, or a column vector of `nalgebra`.
///
/// A quantity that holds one has [`dot`](crate::Quantity::dot), [`cross`](crate::Quantity::cross), `norm` and
/// [`components`](crate::Quantity::components), which keep its unit.
///
/// ```
/// use units::prelude::*;
///
/// let arm = q!([0.5, 0.0, 0.0] m);
/// let force = q!([0.0, 30.0, 40.0] N);
///
/// assert_eq!(force.norm(), q!(50 N));
/// assert_eq!(arm.cross(force).z(), q!(15 Nm));
/// ```
///
/// This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a vector",
    label = "expected an array of numbers, or a vector of `glam` or `nalgebra`",
    note = "for a type of another crate, enable the feature of `units` that has that crate's name"
)]
pub trait Vector: Components<Self::Component> {
    /// The type of each component.
    type Component: Scalar;
}

/// What the methods of a quantity need of a vector of any length. It seals [`Vector`].
pub trait Components<T> {
    fn at(&self, index: usize) -> T;
    fn inner_product(&self, other: &Self) -> T;
}

/// A vector whose type says that it has `N` components.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a vector of {N} components")]
pub trait HasLength<const N: usize>: Vector {
    fn assemble(components: [Self::Component; N]) -> Self;
}

/// A vector whose component at `INDEX` is called `x`, `y` or `z`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no component of this name",
    label = "`x` and `y` need a vector of 2 to 4 components, and `z` one of 3 or 4; `component` takes any"
)]
pub trait HasAxis<const INDEX: usize> {}

/// Implements [`HasAxis`]. Each row is the generic parameters, a vector, and the indices of its named components.
macro_rules! axes {
    (@one [$($parameters:tt)*] $vector:ty, $index:literal) => {
        #[diagnostic::do_not_recommend]
        impl<$($parameters)*> $crate::storage::vector::HasAxis<$index> for $vector {}
    };
    ($($parameters:tt $vector:ty: $($index:literal)*;)*) => { $($(axes!(@one $parameters $vector, $index);)*)* };
}
pub(crate) use axes;
