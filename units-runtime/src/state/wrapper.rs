//! What [`Rate`] and [`Dual`] share. Each wraps a state for its bare numbers, and gives them other units.

use core::fmt::{self, Debug, Formatter};

use super::block::{Block, read_block, write_block};
use super::dual::DualUnit;
use super::rate::RateUnit;
use super::space::{from_column, to_column};
use super::table::write_fields;
use super::{Dual, Field, Rate, Space, State};
use crate::algebra::atom::UnitExpr;

/// `value` with the bare numbers of one field replaced.
#[inline]
pub(super) fn with_field<S: Space, Q>(value: S, field: Field<S::Struct, Q>, numbers: &impl Block) -> S {
    let mut column = to_column(value);
    write_block(numbers, |row, _, number| column[(field.start + row, 0)] = number);
    from_column(&column)
}

/// The bare numbers of one field.
#[inline]
pub(super) fn numbers_of_field<S: Space, Q, B: Block>(value: S, field: Field<S::Struct, Q>) -> B {
    let column = to_column(value);
    read_block(|row, _| column[(field.start + row, 0)])
}

macro_rules! wrapper {
    ($wrapper:ident, dual: $dual:ty, unit: $unit:ident) => {
        #[diagnostic::do_not_recommend]
        impl<S: State> Space for $wrapper<S> {
            type Number = S::Number;
            type Dual = $dual;
            type Size = S::Size;
            type Struct = S::Struct;
            type UnitOfField<U: UnitExpr> = $unit<S, U>;

            #[inline]
            fn into_struct(this: Self) -> S::Struct {
                S::into_struct(this.0)
            }

            #[inline]
            fn from_struct(fields: S::Struct) -> Self {
                Self(S::from_struct(fields))
            }
        }

        crate::__private::state::operators!([S: State,] $wrapper<S>);

        /// Zero in every field.
        impl<S: State> Default for $wrapper<S> {
            #[inline]
            fn default() -> Self {
                Self::zeros()
            }
        }

        impl<S: State> PartialEq for $wrapper<S> {
            #[inline]
            fn eq(&self, other: &Self) -> bool {
                to_column(*self) == to_column(*other)
            }
        }

        impl<S: State> Debug for $wrapper<S> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                write_fields(f, stringify!($wrapper), *self)
            }
        }
    };
}

wrapper!(Rate, dual: Dual<Self>, unit: RateUnit);
wrapper!(Dual, dual: S, unit: DualUnit);
