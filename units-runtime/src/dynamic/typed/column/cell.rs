//! The types that a column can hold.

use crate::algebra::atom::UnitExpr;
use crate::algebra::level::LevelExpr;
use crate::dynamic::typed::target::Target;
use crate::quantity::{Level, Point, Quantity};
use crate::storage::Scalar;

/// What a [`Column`](super::Column) holds: a [`Quantity`], a [`Point`] or a [`Level`] in a primitive number.
///
/// This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "a column cannot hold `{Self}`",
    label = "expected a `Quantity`, a `Point` or a `Level`, in a float or an integer"
)]
pub trait CellValue: Sealed {}

/// Its items are in scope wherever a user writes `Q: CellValue`, so they have names that nobody else would choose.
#[doc(hidden)]
pub trait Sealed {
    type NumberOfCell: Scalar;
    const TARGET_OF_CELL: &'static Target;

    fn cell_of_number(number: Self::NumberOfCell) -> Self;
}

macro_rules! cells {
    ($($wrapper:ident<$bound:ident> by $target:ident;)*) => {$(
        impl<U: $bound, T: Scalar> CellValue for $wrapper<U, T> {}

        impl<U: $bound, T: Scalar> Sealed for $wrapper<U, T> {
            type NumberOfCell = T;
            const TARGET_OF_CELL: &'static Target = Target::$target::<U>();

            #[inline]
            fn cell_of_number(number: T) -> Self {
                Self::wrap(number)
            }
        }
    )*};
}

cells! {
    Quantity<UnitExpr> by quantity;
    Point<UnitExpr> by point;
    Level<LevelExpr> by level;
}
