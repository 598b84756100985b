//! The ways to round a result to a whole number.

use core::cmp::Ordering;

/// What becomes of a result that is not whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    /// There is no result.
    Exact,
    /// It goes to the nearest whole number, and a half away from zero.
    Nearest,
    /// It goes towards zero.
    Truncate,
    /// It goes down.
    Floor,
    /// It goes up.
    Ceil,
}

impl Rounding {
    /// Whether a result that is not whole goes away from zero, given how the fraction of its size compares with 1/2.
    #[inline(always)]
    pub(super) fn goes_outwards(self, negative: bool, half: Ordering) -> Option<bool> {
        match self {
            Self::Exact => None,
            Self::Nearest => Some(half.is_ge()),
            Self::Truncate => Some(false),
            Self::Floor => Some(negative),
            Self::Ceil => Some(!negative),
        }
    }
}
