//! Conversions by a whole factor and a whole offset, which are all that `to` and the operators allow an integer.

use units_syntax::exact::Primitive;

use super::wide::WideInteger;
use crate::storage::Conversion;
use crate::storage::conversion::Exact;

/// Widening and narrowing. These methods are in scope wherever a user writes `T: Integer`, hence the unusual names.
pub trait IntegerOps: Primitive {
    fn to_wide(self) -> WideInteger;
    /// The lowest bits of `value`.
    fn wrapping_from_wide(value: WideInteger) -> Self;

    #[inline]
    fn checked_from_wide(value: WideInteger) -> Option<Self> {
        let wrapped = Self::wrapping_from_wide(value);
        if wrapped.to_wide() == value { Some(wrapped) } else { None }
    }
}

/// The factor of `C`. The build stops if it is too large for `T`.
pub(super) const fn whole_factor<C: Exact, T: IntegerOps>() -> u128 {
    match C::EXACT_FACTOR.as_fraction() {
        Some((factor, 1)) if factor <= T::GREATEST => factor,
        _ => panic!("the factor of this conversion would overflow the integer type; `cast` to a wider one first"),
    }
}

/// The offset of `C`. The build stops if it is not whole.
pub(super) const fn whole_offset<C: Exact>() -> i128 {
    match C::OFFSET_FRACTION {
        Some((offset, 1)) => offset,
        _ => panic!("the gap between the zeros of these units is not a whole number; use `to_rounded`"),
    }
}

/// `value` converted by `C`, in a type that cannot overflow. The factor must be whole and fit `T`.
#[inline]
pub fn scaled<C: Exact, T: IntegerOps>(value: T) -> WideInteger {
    value.to_wide().times(const { whole_factor::<C, T>() }).plus(WideInteger::from_i128(const { whole_offset::<C>() }))
}
