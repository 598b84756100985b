//! What `q!` expands to: a call of `make` on the type that the unit selects, so that it gives a point or a quantity.
//!
//! These are inherent functions because a trait's method cannot be called in a `const`.

use core::marker::PhantomData;

use super::{Point, Quantity};
use crate::algebra::atom::Atom;
use crate::algebra::origin::{FindOrigin, Origin};
use crate::algebra::spell::Tuple;

/// The maker for a lone symbol.
pub type MakeAtom<A> = Maker<<A as Atom>::Origin, A>;
/// The maker for a lone symbol with numbers.
pub type MakeTerms<T> = Maker<<T as FindOrigin>::Origin, Tuple<T>>;
type Maker<O, U> = <O as Origin>::IfZero<MakePoint<U>, MakeQuantity<U>>;

pub struct MakeQuantity<U>(PhantomData<U>);

impl<U> MakeQuantity<U> {
    #[inline]
    pub const fn make<T>(value: T) -> Quantity<U, T> {
        Quantity::wrap(value)
    }
}

pub struct MakePoint<U>(PhantomData<U>);

impl<U> MakePoint<U> {
    #[inline]
    pub const fn make<T>(value: T) -> Point<U, T> {
        Point::wrap(value)
    }
}
