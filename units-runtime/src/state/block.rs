//! The entry of a matrix for two fields, which is one number unless a field is a vector.

use nalgebra::SMatrix;

use super::grid::Precision;
use crate::storage::cast::{Cast, cast};

/// A float, or a matrix of floats.
pub trait Block: Copy {
    type Number: Precision;
    const ROWS: usize;
    const COLUMNS: usize;

    fn number_at(&self, row: usize, column: usize) -> Self::Number;
    fn from_numbers(number_at: impl Fn(usize, usize) -> Self::Number) -> Self;
}

impl<T: Precision> Block for T {
    type Number = T;
    const ROWS: usize = 1;
    const COLUMNS: usize = 1;

    #[inline]
    fn number_at(&self, _: usize, _: usize) -> T {
        *self
    }

    #[inline]
    fn from_numbers(number_at: impl Fn(usize, usize) -> T) -> T {
        number_at(0, 0)
    }
}

impl<T: Precision, const ROWS: usize, const COLUMNS: usize> Block for SMatrix<T, ROWS, COLUMNS> {
    type Number = T;
    const ROWS: usize = ROWS;
    const COLUMNS: usize = COLUMNS;

    #[inline]
    fn number_at(&self, row: usize, column: usize) -> T {
        self[(row, column)]
    }

    #[inline]
    fn from_numbers(number_at: impl Fn(usize, usize) -> T) -> Self {
        Self::from_fn(number_at)
    }
}

// In the two functions below, `T` is the block's own number type under another name, so the casts do nothing.

/// Gives `store` the row, the column and the value of each number of `block`.
#[inline]
pub(super) fn write_block<B: Block, T: Cast>(block: &B, mut store: impl FnMut(usize, usize, T)) {
    for column in 0..B::COLUMNS {
        for row in 0..B::ROWS {
            store(row, column, cast(block.number_at(row, column)));
        }
    }
}

#[inline]
pub(super) fn read_block<B: Block, T: Cast>(number_at: impl Fn(usize, usize) -> T) -> B {
    B::from_numbers(|row, column| cast(number_at(row, column)))
}

/// Gives the block in which a row field that holds `Self` meets a column field that holds `Column`.
#[diagnostic::on_unimplemented(
    message = "no matrix joins a field that holds `{Self}` to one that holds `{Column}`",
    label = "both states must hold `f64`, or both `f32`"
)]
pub trait Joins<Column> {
    /// A float, a column, a row or a matrix.
    type Block: Block;
}

#[diagnostic::do_not_recommend]
impl<T: Precision> Joins<T> for T {
    type Block = T;
}

#[diagnostic::do_not_recommend]
impl<T: Precision, const COLUMNS: usize> Joins<SMatrix<T, COLUMNS, 1>> for T {
    type Block = SMatrix<T, 1, COLUMNS>;
}

#[diagnostic::do_not_recommend]
impl<T: Precision, const ROWS: usize> Joins<T> for SMatrix<T, ROWS, 1> {
    type Block = Self;
}

#[diagnostic::do_not_recommend]
impl<T: Precision, const ROWS: usize, const COLUMNS: usize> Joins<SMatrix<T, COLUMNS, 1>> for SMatrix<T, ROWS, 1> {
    type Block = SMatrix<T, ROWS, COLUMNS>;
}
