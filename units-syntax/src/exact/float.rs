//! Plans that convert and compare floats.

use super::arithmetic::{divide, reduced, widening};
use super::fraction::Fraction;
use super::magnitude::Magnitude;
use super::offset::Offset;
use super::real::{FULL, QUICK};
use super::round::{Format, Rounded};
use super::short::{ShortMagnitude, ShortOffset};
use crate::Ratio;

/// The operations that multiply by a factor. Each operand is a float's encoding, so that both formats share this.
#[derive(Clone, Copy, Debug)]
enum Scale {
    Identity,
    Multiply(u64),
    Divide(u64),
    /// For a factor out of range: two powers of two, then a normal number. Only the last rounds, unless the result
    /// is 0 or infinite anyway.
    Steps(u64, u64, u64),
}

impl Scale {
    #[inline]
    const fn new(factor: &Magnitude, format: Format) -> Self {
        match factor.as_fraction() {
            Some(fraction) => Self::of_fraction(fraction, format),
            None => Self::multiply(factor.rounded(format.unbounded()), format),
        }
    }

    /// As [`new`](Self::new), where machine words are enough.
    #[inline]
    const fn short(factor: &ShortMagnitude, format: Format) -> Option<Self> {
        Some(match factor.as_fraction() {
            Some(fraction) => Self::of_fraction(fraction, format),
            None => Self::multiply(some!(factor.rounded_with_pi(format.unbounded())), format),
        })
    }

    /// The fraction need not be in lowest terms.
    #[inline]
    const fn of_fraction((top, bottom): (u128, u128), format: Format) -> Self {
        if top == bottom {
            Self::Identity
        } else if top < bottom
            && let (whole, 0) = divide(bottom, top)
            && format.holds(whole)
        {
            Self::Divide(format.encode_quotient(whole, 1))
        } else if (top | bottom) >> format.digits == 0 {
            Self::Multiply(format.encode_quotient(top, bottom))
        } else {
            Self::multiply(format.unbounded().round_fraction(top, bottom, 0), format)
        }
    }

    /// The scaling of a point. People check these against whole numbers, so it divides by the reciprocal where only
    /// that keeps them whole: in `f32`, `180 * (5/9)` is 100.00001 but `180 / 1.8` is 100.
    #[inline]
    const fn for_point((top, bottom): (u128, u128), format: Format) -> Self {
        if (top | bottom) >> format.digits == 0
            && !rounds_closely(top, bottom, format)
            && rounds_closely(bottom, top, format)
        {
            return Self::Divide(format.encode_quotient(bottom, top));
        }
        Self::of_fraction((top, bottom), format)
    }

    /// Multiplication by a number that has all of the format's digits, and any exponent.
    #[inline]
    const fn multiply(factor: Rounded, format: Format) -> Self {
        let one = 1 << (format.digits - 1);
        let order = factor.exponent + format.digits as i64 - 1;
        let last = normal_order(order, format);
        let first = normal_order(order - last, format);
        // What this cuts off is past the point where every result is 0 or infinite.
        let second = normal_order(order - last - first, format);
        if first != 0 {
            Self::Steps(
                normal(one, first, format),
                normal(one, second, format),
                normal(factor.significand, last, format),
            )
        } else if order == 0 && factor.significand == one {
            Self::Identity
        } else {
            Self::Multiply(normal(factor.significand, order, format))
        }
    }
}

/// Whether a fraction of two numbers below `2^digits` rounds with a relative error of at most `2^-(digits + 1)`,
/// which is too little to move a result that the format holds exactly.
#[inline]
const fn rounds_closely(top: u128, bottom: u128, format: Format) -> bool {
    let rounded = format.decode(format.encode_quotient(top, bottom));
    let exact = top << rounded.exponent.unsigned_abs();
    exact.abs_diff(widening(rounded.significand, bottom as u64)) <= exact >> (format.digits + 1)
}

/// The nearest binary order that a normal number has.
#[inline]
const fn normal_order(order: i64, format: Format) -> i64 {
    let highest = format.highest_order();
    if order > highest {
        highest
    } else if order < 1 - highest {
        1 - highest
    } else {
        order
    }
}

/// The encoding of the number in `2^order..2^(order + 1)` that has this significand.
#[inline]
const fn normal(significand: u64, order: i64, format: Format) -> u64 {
    format.encode(Rounded { significand, exponent: order + 1 - format.digits as i64 })
}

/// Where the addition stands, with whether the addend is negative and the encoding of its size.
#[derive(Clone, Copy, Debug)]
enum Shift {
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
        if (simpler_before || !format.is_normal(after.size))
            && (format.is_normal(before.size) || after.size == format.infinity())
        {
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
const fn affine(factor: &Magnitude, offset: &Offset, format: Format) -> (Scale, Shift) {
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
const fn short_affine(factor: &ShortMagnitude, offset: Fraction, format: Format) -> Option<(Scale, Shift)> {
    if offset.is_zero() {
        return Some((some!(Scale::short(factor, format)), Shift::None));
    }
    let (top, bottom) = reduced(some!(factor.as_fraction()));
    let before = Addend::of_fraction(some!(offset.checked_mul(Fraction::in_lowest_terms(false, bottom, top))), format);
    let shift = Shift::choose(before, Addend::of_fraction(offset, format), format);
    Some((Scale::for_point((top, bottom), format), shift))
}

/// What brings the left and the right operand of a comparison to one unit and origin.
///
/// Every choice depends on the pair of units and not on their order, so swapping the operands swaps the results.
#[inline]
const fn align(factor: &Magnitude, offset: &Offset, format: Format) -> [(Scale, Shift); 2] {
    let (mut left, mut right, mut unit) = match factor.as_fraction() {
        Some((top, bottom)) if format.holds(top) && format.holds(bottom) => {
            // With the smaller multiplier in (1/2, 1], its side can neither overflow nor vanish.
            let smaller = if top < bottom { top } else { bottom };
            let twos = (smaller - 1).leading_zeros() as i32 - 128;
            let mut unit = Magnitude::ONE;
            let odd = (bottom >> bottom.trailing_zeros()) as u64;
            let _always_room =
                unit.multiply(odd, Ratio::ONE) && unit.multiply(2, Ratio::whole(twos + bottom.trailing_zeros() as i32));
            let left = Scale::multiply(format.round_fraction(top, 1, twos as i64), format);
            (left, Scale::multiply(format.round_fraction(bottom, 1, twos as i64), format), unit)
        }
        // Otherwise the larger unit converts to the smaller.
        _ => convert_one(factor, exceeds_one(factor), format),
    };
    let mut addend = offset.encoded(&unit, format);
    if addend.1 == format.infinity() {
        // The origins are too far apart to count in a small unit.
        (left, right, unit) = convert_one(factor, !exceeds_one(factor), format);
        addend = offset.encoded(&unit, format);
    }
    match addend {
        (_, 0) => [(left, Shift::None), (right, Shift::None)],
        (false, size) => [(left, Shift::After(false, size)), (right, Shift::None)],
        (true, size) => [(left, Shift::None), (right, Shift::After(false, size))],
    }
}

/// The scaling of each operand when only one converts, and what the right one is multiplied by.
#[inline]
const fn convert_one(factor: &Magnitude, left: bool, format: Format) -> (Scale, Scale, Magnitude) {
    if left {
        (Scale::new(factor, format), Scale::Identity, Magnitude::ONE)
    } else {
        (Scale::Identity, Scale::new(&factor.reciprocal(), format), factor.reciprocal())
    }
}

#[inline]
const fn exceeds_one(factor: &Magnitude) -> bool {
    if let Some((top, bottom)) = factor.as_fraction() {
        return top > bottom;
    }
    match factor.approximate(QUICK).order() {
        0 | 1 => factor.approximate(FULL).order() > 0,
        order => order > 0,
    }
}

macro_rules! plans {
    ($float:ident, $format:expr, $scale:ident, $affine:ident, $compare:ident) => {
        /// Multiplies by a magnitude: no operation for 1, one division for the reciprocal of a whole number that is
        /// exact in the type, and otherwise one multiplication by the correctly rounded factor.
        ///
        /// A factor outside the type's normal range takes two more multiplications, which are exact.
        #[derive(Clone, Copy, Debug)]
        pub struct $scale(Scale);

        impl $scale {
            /// The plan for `x * factor`.
            #[inline]
            pub const fn new(factor: &Magnitude) -> Self {
                Self(Scale::new(factor, $format))
            }

            /// Converts a value.
            #[inline(always)]
            pub const fn apply(self, x: $float) -> $float {
                match self.0 {
                    Scale::Identity => x,
                    Scale::Multiply(factor) => x * $float::from_bits(factor as _),
                    Scale::Divide(divisor) => x / $float::from_bits(divisor as _),
                    Scale::Steps(first, second, last) => {
                        x * $float::from_bits(first as _)
                            * $float::from_bits(second as _)
                            * $float::from_bits(last as _)
                    }
                }
            }
        }

        /// Converts a point, with one scaling and at most one addition.
        #[derive(Clone, Copy, Debug)]
        pub struct $affine($scale, Shift);

        impl $affine {
            /// The plan for `x * factor + offset`.
            #[inline]
            pub const fn new(factor: &Magnitude, offset: &Offset) -> Self {
                let (scale, shift) = affine(factor, offset, $format);
                Self($scale(scale), shift)
            }

            /// The plan for `x * factor`.
            #[inline]
            pub const fn scaling(factor: &Magnitude) -> Self {
                Self($scale::new(factor), Shift::None)
            }

            /// The same plan as [`new`](Self::new) makes, many times sooner. `None` if that takes longer numbers.
            #[inline]
            pub const fn from_short(factor: &ShortMagnitude, offset: ShortOffset) -> Option<Self> {
                let (scale, shift) = some!(short_affine(factor, offset.fraction(), $format));
                Some(Self($scale(scale), shift))
            }

            /// As [`from_short`](Self::from_short), with no offset.
            #[inline(always)]
            pub const fn short_scaling(factor: &ShortMagnitude) -> Option<Self> {
                Some(Self($scale(some!(Scale::short(factor, $format))), Shift::None))
            }

            /// Whether there is an addition.
            #[inline]
            pub const fn shifts(&self) -> bool {
                !matches!(self.1, Shift::None)
            }

            /// Converts a value.
            #[inline(always)]
            pub const fn apply(self, x: $float) -> $float {
                match self.1 {
                    Shift::None => self.0.apply(x),
                    Shift::Before(negative, size) => self.0.apply(x + Self::addend(negative, size)),
                    Shift::After(negative, size) => self.0.apply(x) + Self::addend(negative, size),
                }
            }

            /// Converts each value. Each common shape of plan has a loop of its own, which has no branch and
            /// vectorises.
            #[inline]
            pub fn apply_slice(self, values: &mut [$float]) {
                macro_rules! each {
                    ($shape:ident($operand:ident), $shift:expr) => {
                        for x in values {
                            *x = Self($scale(Scale::$shape($operand)), $shift).apply(*x);
                        }
                    };
                }
                match (self.0.0, self.1) {
                    (Scale::Identity, Shift::None) => {}
                    (Scale::Identity, Shift::Before(negative, size) | Shift::After(negative, size)) => {
                        for x in values {
                            *x += Self::addend(negative, size);
                        }
                    }
                    (Scale::Multiply(by), Shift::None) => each!(Multiply(by), Shift::None),
                    (Scale::Multiply(by), Shift::Before(sign, size)) => each!(Multiply(by), Shift::Before(sign, size)),
                    (Scale::Multiply(by), Shift::After(sign, size)) => each!(Multiply(by), Shift::After(sign, size)),
                    (Scale::Divide(by), Shift::None) => each!(Divide(by), Shift::None),
                    (Scale::Divide(by), Shift::Before(sign, size)) => each!(Divide(by), Shift::Before(sign, size)),
                    (Scale::Divide(by), Shift::After(sign, size)) => each!(Divide(by), Shift::After(sign, size)),
                    (Scale::Steps(..), _) => values.iter_mut().for_each(|x| *x = self.apply(*x)),
                }
            }

            #[inline(always)]
            const fn addend(negative: bool, size: u64) -> $float {
                let size = $float::from_bits(size as _);
                if negative { -size } else { size }
            }
        }

        /// Compares values in two units: in their common unit if both multipliers are exact in the type, and otherwise
        /// in the smaller of the two.
        #[derive(Clone, Copy, Debug)]
        pub struct $compare($affine, $affine);

        impl $compare {
            /// The plan for comparing `left * factor + offset` with `right`.
            #[inline]
            pub const fn new(factor: &Magnitude, offset: &Offset) -> Self {
                let [left, right] = align(factor, offset, $format);
                Self($affine($scale(left.0), left.1), $affine($scale(right.0), right.1))
            }

            /// Two numbers that compare as the operands do. Scaling overflows at most one of them, so an operand is not
            /// scaled if the other is infinite already.
            #[inline(always)]
            pub const fn aligned(self, left: $float, right: $float) -> ($float, $float) {
                (
                    if right.is_infinite() { left } else { self.0.apply(left) },
                    if left.is_infinite() { right } else { self.1.apply(right) },
                )
            }
        }
    };
}

plans!(f32, Format::F32, ScaleF32, AffineF32, CompareF32);
plans!(f64, Format::F64, ScaleF64, AffineF64, CompareF64);
