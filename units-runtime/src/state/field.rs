//! The fields of a state: which types they may have, and where their numbers lie.

use core::fmt::{self, Debug, Formatter};
use core::marker::PhantomData;

use nalgebra::SVector;

use super::Space;
use super::block::{Block, read_block, write_block};
use super::grid::{Precision, Size};
use super::table::Heading;
use crate::algebra::atom::UnitExpr;
use crate::quantity::Quantity;
use crate::storage::cast::Cast;

/// Names the field of the state `S` that has the type `Q`, as a row or a column of a matrix.
///
/// The derive makes one for each field: `Track::POSITION` is a `Field<Track, Length>`.
pub struct Field<S, Q> {
    name: &'static str,
    /// How many numbers the fields before it hold.
    pub(super) start: usize,
    /// How many it holds itself.
    count: usize,
    types: PhantomData<fn() -> (S, Q)>,
}

/// The constructor, which is for the derive alone.
#[must_use]
pub const fn field<S, Q>(name: &'static str, start: usize, count: usize) -> Field<S, Q> {
    Field { name, start, count, types: PhantomData }
}

/// Where the numbers of the next field start.
#[inline]
#[must_use]
pub const fn end_of<S, Q>(field: Field<S, Q>) -> usize {
    field.start + field.count
}

impl<S, Q> Clone for Field<S, Q> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S, Q> Copy for Field<S, Q> {}

impl<S, Q> Debug for Field<S, Q> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad(self.name)
    }
}

/// A struct that derives `State`, as the list of its numbers.
pub trait Fields: Sized {
    /// Fills `numbers`, field by field.
    fn write_numbers<T: Cast>(this: Self, numbers: &mut [T]);
    /// The inverse of `write_numbers`.
    fn read_numbers<T: Cast>(numbers: &[T]) -> Self;
    /// The heading of the number at `index`, with the unit that it has in `S`.
    fn heading<S: Space>(index: usize) -> Heading;
}

/// A type that a field may have.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a field of a state",
    label = "expected a `Quantity` that holds `f64`, `f32`, or a column vector of nalgebra with a fixed length",
    note = "a bare number needs the unit `One`; of a `Point`, such as a temperature, keep `absolute::<Kelvin>()`"
)]
pub trait FieldType {
    /// How many numbers it holds.
    const COUNT: usize;
    /// The width of each.
    const BITS: usize;

    /// Puts its numbers into those of the whole state, from `start` on.
    fn write<T: Cast>(self, numbers: &mut [T], start: usize);
    /// The inverse of `write`.
    fn read<T: Cast>(numbers: &[T], start: usize) -> Self;
    /// The heading of one of its numbers, with the unit that it has in `S`.
    fn heading<S: Space>(name: &'static str, component: usize) -> Heading;
}

/// The type `Q` of a field of `S`. If any field has been refused, the size of `S` is in error and so is this type, which
/// keeps rustc from reporting that field again.
pub type Checked<S, Q> = <<S as Space>::Size as Size>::Same<Q>;

/// What the quantity of a field may hold.
pub trait FieldValue: Block {
    const IS_VECTOR: bool;
}

impl<T: Precision> FieldValue for T {
    const IS_VECTOR: bool = false;
}

impl<T: Precision, const N: usize> FieldValue for SVector<T, N> {
    const IS_VECTOR: bool = true;
}

#[diagnostic::do_not_recommend]
impl<U: UnitExpr, V: FieldValue> FieldType for Quantity<U, V> {
    const COUNT: usize = V::ROWS;
    const BITS: usize = size_of::<V::Number>() * u8::BITS as usize;

    #[inline]
    fn write<T: Cast>(self, numbers: &mut [T], start: usize) {
        write_block(&self.value, |row, _, number| numbers[start + row] = number);
    }

    #[inline]
    fn read<T: Cast>(numbers: &[T], start: usize) -> Self {
        Self::wrap(read_block(|row, _| numbers[start + row]))
    }

    fn heading<S: Space>(name: &'static str, component: usize) -> Heading {
        Heading::new::<S::UnitOfField<U>>(name, if V::IS_VECTOR { Some(component) } else { None })
    }
}
