//! What becomes of a result that does not fit its integer type.
//!
//! It overflows as Rust's own operators do: it panics where overflow checks are on, and otherwise wraps. The exception is
//! a factor so large that ordinary values overflow, such as that from metres to nanometres in an `i32`. Nobody sees that
//! multiplication in the source, so it is checked in every build.

use core::any::type_name;
use core::fmt::Display;

use super::whole::{IntegerOps, whole_factor, whole_offset};
use super::wide::WideInteger;
use crate::storage::conversion::{Exact, is_unchanged};

/// Whether `C` makes `T` overflow for an ordinary value. Its overflow is then checked in every build.
pub(super) const fn overflows_easily<C: Exact, T: IntegerOps>() -> bool {
    /// The threshold of the C++ library Au: the largest value that an `i32` can multiply by a million.
    const ORDINARY_VALUE: u128 = 2147;
    let Some(room) = T::GREATEST.checked_sub(whole_offset::<C>().unsigned_abs()) else { return true };
    !is_unchanged::<C>() && whole_factor::<C, T>() > room / ORDINARY_VALUE
}

/// Narrows a result that was made from operands converted by `L` and `R`.
#[inline]
pub fn narrowed<L: Exact, R: Exact, T: IntegerOps>(value: WideInteger) -> T {
    if const { overflows_easily::<L, T>() || overflows_easily::<R, T>() } {
        T::checked_from_wide(value).unwrap_or_else(|| overflowed(L::UNIT_NAMES, R::UNIT_NAMES, type_name::<T>()))
    } else {
        // Stable Rust cannot ask whether overflow checks are on. This sum panics if they are, and is dead code if not.
        let _ = u8::MAX + u8::from(T::checked_from_wide(value).is_none());
        T::wrapping_from_wide(value)
    }
}

/// Panics with the names of the units that were converted, which each side gives as `[from, to]`.
#[cold]
pub(super) fn overflowed(left: Option<[&dyn Display; 2]>, right: Option<[&dyn Display; 2]>, integer: &str) -> ! {
    const ADVICE: &str = "`cast` to a wider type first";
    match (left, right) {
        (Some([left, unit]), Some([right, _])) => {
            panic!("combining {left} with {right} overflowed `{integer}`, since the result is in {unit}; {ADVICE}")
        }
        (Some([from, to]), None) | (None, Some([from, to])) => {
            panic!("converting {from} to {to} overflowed `{integer}`; {ADVICE}")
        }
        (None, None) => panic!("a conversion overflowed `{integer}`; {ADVICE}"),
    }
}
