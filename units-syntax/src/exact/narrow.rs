//! Integer conversions in machine words.
//!
//! Every choice of word depends only on the plan and the type, so for a constant plan the optimiser keeps one branch.
//! That needs all of it inlined, which is forced wherever there is an optimiser. `build.rs` says why only there.

use core::cmp::Ordering;

use super::arithmetic::{gcd, signed};
use super::fraction::Fraction;
use super::primitive::{Sealed, Word, fit, wrap};
use super::rounding::Rounding;

/// `(x * multiplier + addend) / divisor`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Narrow {
    pub multiplier: u128,
    pub addend: i128,
    pub divisor: u128,
}

/// The answer needs more than a machine word.
pub(super) struct TooWide;

/// The values that an intermediate result can take: from `-below` to `above`.
#[derive(Clone, Copy)]
struct Span {
    below: u128,
    above: u128,
}

impl Span {
    #[inline(always)]
    fn of<T: Sealed>() -> Self {
        Self { below: T::LEAST.unsigned_abs(), above: T::GREATEST }
    }

    /// Saturates, so that a span past `u128` fits nothing.
    #[inline(always)]
    fn times(self, multiplier: u128) -> Self {
        Self { below: self.below.saturating_mul(multiplier), above: self.above.saturating_mul(multiplier) }
    }

    /// Covers the values both before and after the addition.
    #[inline(always)]
    fn plus(self, addend: i128) -> Self {
        let size = addend.unsigned_abs();
        let (below, above) = if addend < 0 { (size, 0) } else { (0, size) };
        Self { below: self.below.saturating_add(below), above: self.above.saturating_add(above) }
    }

    /// Leaves room to add `margin` to the size of any value.
    #[inline(always)]
    fn widened(self, margin: u128) -> Self {
        let below = if self.below == 0 { 0 } else { self.below.saturating_add(margin) };
        Self { below, above: self.above.saturating_add(margin) }
    }

    #[inline(always)]
    fn fits<W: Sealed>(self) -> bool {
        self.below <= W::LEAST.unsigned_abs() && self.above <= W::GREATEST && self.above != u128::MAX
    }
}

/// Returns `$body`, with `$word` as the first of the listed types for which `$fits` holds.
macro_rules! in_first_word {
    ($word:ident in [$($candidate:ident),*] if $fits:expr => $body:expr) => {$({
        type $word = $candidate;
        if $fits {
            return Ok($body);
        }
    })*};
}

impl Narrow {
    #[inline]
    pub const fn new(factor: (u128, u128), offset: Fraction) -> Option<Self> {
        if offset.is_zero() {
            return Some(Self { multiplier: factor.0, addend: 0, divisor: factor.1 });
        }
        let shared = gcd(factor.1, offset.denominator());
        Some(Self {
            multiplier: some!(factor.0.checked_mul(offset.denominator() / shared)),
            addend: some!(signed(offset.is_negative(), some!(offset.numerator().checked_mul(factor.1 / shared)))),
            divisor: some!(factor.1.checked_mul(offset.denominator() / shared)),
        })
    }

    /// Tries the ways to convert from the cheapest up, and takes the first in which no value of `T` can overflow.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub fn convert<T: Sealed>(self, x: T, rounding: Rounding) -> Result<Option<T>, TooWide> {
        let Self { multiplier, addend, divisor } = self;
        let own = Span::of::<T>();

        // A multiplication or an addition alone needs no wider type, since it overflows only if the result does.
        if divisor == 1 && addend == 0 {
            if multiplier > own.above.max(own.below) {
                return Ok(if x.to_wrapped() == 0 { Some(x) } else { None });
            }
            in_first_word!(W in [u32, i32, u64, i64, u128, i128] if has_range_of::<T, W>() && holds::<W>(multiplier) => {
                wrap::<T, W>(x).try_mul(wrap(multiplier)).map(wrap)
            });
        }
        if divisor == 1 && multiplier == 1 {
            in_first_word!(W in [u32, i32, u64, i64, u128, i128] if has_range_of::<T, W>() && fit::<_, W>(addend).is_some() => {
                wrap::<T, W>(x).try_add(wrap(addend)).map(wrap)
            });
        }

        // Next comes the whole formula in one register.
        let span = own.times(multiplier).plus(addend);
        // Where 64 bits cost no more than 32, adding half the divisor in them is the shortest way to the nearest.
        let widen = usize::BITS == 64 && matches!(rounding, Rounding::Nearest);
        let wanted = if widen && span.fits::<i32>() { span.widened(divisor / 2) } else { span };
        in_first_word!(W in [u32, i32, u64, i64] if wanted.fits::<W>() && holds::<W>(divisor) => {
            self.directly::<T, W>(x, span, rounding)
        });

        // Dividing first leaves a remainder that is small enough to multiply, and avoids a division of twice the width.
        let rest = Span { below: if own.below == 0 { 0 } else { divisor - 1 }, above: divisor - 1 }.times(multiplier);
        if addend == 0 {
            in_first_word!(W in [u64, i64, u128, i128]
                if has_range_of::<T, W>() && rest.fits::<W>() && holds::<W>(divisor.max(multiplier)) => {
                self.dividing_first::<W>(wrap(x), rest, rounding).map(wrap)
            });
        } else if T::WIDTH <= 64 && rest.plus(addend).fits::<i64>() && holds::<i64>(divisor.max(multiplier)) {
            return Ok(self.shifting_after_dividing(x, rounding));
        }

        // Last come 128 bits, whose division is a call.
        in_first_word!(W in [u128, i128] if span.fits::<W>() && holds::<W>(divisor) => {
            self.directly::<T, W>(x, span, rounding)
        });
        self.convert_checked(x, rounding)
    }

    /// Converts those values whose numerator fits `i128`.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub fn convert_checked<T: Sealed>(self, x: T, rounding: Rounding) -> Result<Option<T>, TooWide> {
        let (top, bottom) = self.try_numerator(x).zip(fit(self.divisor)).ok_or(TooWide)?;
        Ok(divide::<i128>(top, bottom, false, rounding).and_then(fit))
    }

    /// Compares `left * multiplier + addend` with `right * divisor`, which needs no division.
    #[cfg_attr(not(unoptimised), inline(always))]
    pub fn compare<T: Sealed>(self, left: T, right: T) -> Result<Ordering, TooWide> {
        let own = Span::of::<T>();
        let (left_span, right_span) = (own.times(self.multiplier).plus(self.addend), own.times(self.divisor));
        in_first_word!(W in [u32, i32, u64, i64, u128, i128] if left_span.fits::<W>() && right_span.fits::<W>() => {
            self.numerator::<T, W>(left).cmp(&(wrap::<T, W>(right) * wrap::<_, W>(self.divisor)))
        });
        let right = fit::<T, i128>(right).zip(fit(self.divisor)).and_then(|(right, divisor)| right.try_mul(divisor));
        self.try_numerator(left).zip(right).map(|(left, right)| left.cmp(&right)).ok_or(TooWide)
    }

    #[inline(always)]
    fn numerator<T: Sealed, W: Word>(self, x: T) -> W {
        wrap::<T, W>(x) * wrap(self.multiplier) + wrap(self.addend)
    }

    #[inline(always)]
    fn try_numerator<T: Sealed>(self, x: T) -> Option<i128> {
        fit::<T, i128>(x)?.checked_mul(fit(self.multiplier)?)?.checked_add(self.addend)
    }

    /// For a numerator whose `span` fits the word.
    #[cfg_attr(not(unoptimised), inline(always))]
    fn directly<T: Sealed, W: Word>(self, x: T, span: Span, rounding: Rounding) -> Option<T> {
        let has_room = span.widened(self.divisor / 2).fits::<W>();
        let quotient = divide::<W>(self.numerator(x), wrap(self.divisor), has_room, rounding)?;
        let room = Span::of::<T>().times(self.divisor);
        if span.below <= room.below && span.above <= room.above { Some(wrap(quotient)) } else { fit(quotient) }
    }

    /// With no addend, both parts have the sign of `x`: they round as their sum does, and overflow only if it does.
    #[cfg_attr(not(unoptimised), inline(always))]
    fn dividing_first<W: Word>(self, x: W, rest: Span, rounding: Rounding) -> Option<W> {
        let (multiplier, divisor): (W, W) = (wrap(self.multiplier), wrap(self.divisor));
        if self.multiplier == 1 {
            return divide(x, divisor, false, rounding);
        }
        let has_room = rest.widened(self.divisor / 2).fits::<W>();
        let (whole, left_over) = x.div_rem(divisor);
        let part = divide(left_over * multiplier, divisor, has_room, rounding)?;
        if multiplier < divisor { Some(whole * multiplier + part) } else { whole.try_mul(multiplier)?.try_add(part) }
    }

    /// The same with an addend, for types of up to 64 bits. Only the final sum needs 128.
    #[cfg_attr(not(unoptimised), inline(always))]
    fn shifting_after_dividing<T: Sealed>(self, x: T, rounding: Rounding) -> Option<T> {
        let (multiplier, divisor) = (self.multiplier as i64, self.divisor as i64);
        let (whole, rest) = if T::LEAST < 0 {
            (i128::from(wrap::<T, i64>(x) / divisor), wrap::<T, i64>(x) % divisor)
        } else {
            (i128::from(wrap::<T, u64>(x) / divisor as u64), (wrap::<T, u64>(x) % divisor as u64) as i64)
        };
        let (part, rest) = (rest * multiplier + self.addend as i64).div_rem(divisor);
        let (part, rest) = if rest < 0 { (part - 1, rest + divisor) } else { (part, rest) };
        let floor = whole * i128::from(multiplier) + i128::from(part);
        let negative = floor < 0;
        if rest == 0 {
            return fit(floor);
        }
        let half = if negative { (divisor - rest).cmp(&rest) } else { rest.cmp(&(divisor - rest)) };
        fit(floor + i128::from(rounding.goes_outwards(negative, half)? != negative))
    }
}

#[inline(always)]
fn holds<W: Sealed>(value: u128) -> bool {
    value <= W::GREATEST
}

/// Whether two types have the same range.
#[inline(always)]
fn has_range_of<T: Sealed, W: Sealed>() -> bool {
    T::GREATEST == W::GREATEST
}

/// Divides by a positive number. `has_room` says that half of it can be added to the numerator's size.
#[cfg_attr(not(unoptimised), inline(always))]
fn divide<W: Word>(top: W, bottom: W, has_room: bool, rounding: Rounding) -> Option<W> {
    let half = bottom.div_rem(W::ONE + W::ONE).0;
    if has_room && matches!(rounding, Rounding::Nearest) {
        return Some((top + if top < W::ZERO { W::ZERO - half } else { half }).div_rem(bottom).0);
    }
    let (quotient, rest) = top.div_rem(bottom);
    let (up, down) = match rounding {
        Rounding::Exact if rest != W::ZERO => return None,
        Rounding::Exact | Rounding::Truncate => (false, false),
        Rounding::Floor => (false, rest < W::ZERO),
        Rounding::Ceil => (rest > W::ZERO, false),
        Rounding::Nearest => (rest >= bottom - half, W::LEAST < 0 && rest <= half - bottom),
    };
    Some(quotient + W::from_wrapped(up.into()) - W::from_wrapped(down.into()))
}
