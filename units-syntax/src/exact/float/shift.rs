//! Chooses where the offset of a point is added: before the scaling or after it.

use super::scale::Scale;
use crate::exact::arithmetic::reduced;
use crate::exact::fraction::Fraction;
use crate::exact::magnitude::Magnitude;
use crate::exact::offset::Offset;
use crate::exact::round::Format;
use crate::exact::short::ShortMagnitude;

/// Where the addition stands, with whether the addend is negative and the encoding of its size.
#[derive(Clone, Copy, Debug)]
pub enum Shift {
    None,
    Before(bool, u64),
    After(bool, u64),
}

impl Shift {
    /// The addition goes on the side where its operand is the simpler fraction, which is the side where the origin was
    /// defined: `(°F - 32) * 5/9`, but `°C * 9/5 + 32`.
    #[inline]
    const fn choose(before: Addend, after: Addend, format: Format) -> Self {
        let simpler_before = match (before.denominator, after.denominator) {
            (Some(before), Some(after)) => before < after,
            (before, _) => before.is_some(),
        };
        // An addend that overflows or loses digits on one side goes to the other.
        let is_better_before = simpler_before || !format.is_normal(after.size);
        let may_go_before = format.is_normal(before.size) || after.size == format.infinity();
        if is_better_before && may_go_before {
            Self::Before(before.is_negative, before.size)
        } else if after.size == 0 {
            Self::None
        } else {
            Self::After(after.is_negative, after.size)
        }
    }
}

/// An offset, as it would be added on one side of the scaling.
#[derive(Clone, Copy)]
struct Addend {
    is_negative: bool,
    /// The encoding of its size.
    size: u64,
    /// `None` if it is no fraction that fits.
    denominator: Option<u128>,
}

impl Addend {
    #[inline]
    const fn new(offset: &Offset, scale: &Magnitude, format: Format) -> Self {
        if let Some(fraction) = offset.scaled_fraction(scale) {
            return Self::of_fraction(fraction, format);
        }
        let (is_negative, size) = offset.encoded(scale, format);
        Self { is_negative, size, denominator: None }
    }

    #[inline]
    const fn of_fraction(fraction: Fraction, format: Format) -> Self {
        let (is_negative, size) = format.encode_fraction(fraction);
        Self { is_negative, size, denominator: Some(fraction.denominator()) }
    }
}

/// The operations of `x * factor + offset`.
#[inline]
pub const fn affine(factor: &Magnitude, offset: &Offset, format: Format) -> (Scale, Shift) {
    if offset.terms().is_empty() {
        return (Scale::new(factor, format), Shift::None);
    }
    let before = Addend::new(offset, &factor.reciprocal(), format);
    match (factor.as_fraction(), Shift::choose(before, Addend::new(offset, &Magnitude::ONE, format), format)) {
        (Some(fraction), shift @ (Shift::Before(..) | Shift::After(..))) => (Scale::for_point(fraction, format), shift),
        (_, shift) => (Scale::new(factor, format), shift),
    }
}

/// As [`affine`], where machine words are enough to find the same operations.
#[inline]
pub const fn short_affine(factor: &ShortMagnitude, offset: Fraction, format: Format) -> Option<(Scale, Shift)> {
    if offset.is_zero() {
        return Some((some!(Scale::short(factor, format)), Shift::None));
    }
    let (top, bottom) = reduced(some!(factor.as_fraction()));
    let before = Addend::of_fraction(some!(offset.checked_mul(Fraction::in_lowest_terms(false, bottom, top))), format);
    let shift = Shift::choose(before, Addend::of_fraction(offset, format), format);
    Some((Scale::for_point((top, bottom), format), shift))
}
