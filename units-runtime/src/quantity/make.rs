//! What `q!` expands to: a call of `make` on the type that the unit selects, so that it gives a quantity, a point or
//! a level.
//!
//! These are inherent functions because a trait's method cannot be called in a `const`.

use core::marker::PhantomData;

use super::{Level, Point, Quantity};
use crate::algebra::atom::Atom;
use crate::algebra::origin::{FindOrigin, Origin, OriginOf};
use crate::algebra::spell::Tuple;

/// The maker for a lone symbol.
pub type MakeAtom<A> = <A as LoneSymbol>::Maker;
/// The maker for a lone symbol with numbers.
pub type MakeTerms<T> = Maker<<T as FindOrigin>::Origin, Tuple<T>>;
/// The maker for a lone symbol with a kind.
pub type MakeMarked<U> = Maker<OriginOf<U>, U>;
type Maker<O, U> = <O as Origin>::IfZero<MakePoint<U>, MakeQuantity<U>>;

/// What one symbol can name: an atom, or the unit of a level.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a single unit",
    label = "expected one unit, perhaps prefixed"
)]
pub trait LoneSymbol {
    type Maker;
}

#[diagnostic::do_not_recommend]
impl<A: Atom> LoneSymbol for A {
    type Maker = Maker<A::Origin, A>;
}

pub struct MakeQuantity<U>(PhantomData<U>);

impl<U> MakeQuantity<U> {
    #[inline(always)]
    pub const fn make<T>(value: T) -> Quantity<U, T> {
        Quantity { value, unit: PhantomData }
    }
}

pub struct MakePoint<U>(PhantomData<U>);

impl<U> MakePoint<U> {
    #[inline(always)]
    pub const fn make<T>(value: T) -> Point<U, T> {
        Point { value, unit: PhantomData }
    }
}

pub struct MakeLevel<U>(PhantomData<U>);

impl<U> MakeLevel<U> {
    #[inline(always)]
    pub const fn make<T>(value: T) -> Level<U, T> {
        Level { value, unit: PhantomData }
    }
}
