//! The fixed-point numbers of `fixed` as storage.
//!
//! Such a number is an integer that counts steps of a power of two. A factor scales that count as it scales any integer, so
//! the integers' plans serve, with no float and mostly in machine words.

use core::fmt::{self, Display, Formatter};
use core::marker::PhantomData;

use fixed::traits::Fixed;
use fixed::types::extra::{LeEqU8, LeEqU16, LeEqU32, LeEqU64, LeEqU128};
use fixed::{FixedI8, FixedI16, FixedI32, FixedI64, FixedI128, FixedU8, FixedU16, FixedU32, FixedU64, FixedU128};
use units_syntax::Ratio;
use units_syntax::exact::{Fraction, LongFraction, Magnitude, Offset, Rounding};

use crate::storage::cast::cast;
use crate::storage::comparison::in_order;
use crate::storage::conversion::{Exact, FactorOf, TOO_COMPLEX};
use crate::storage::integer::{IntegerOps, WideInteger, plan};
use crate::storage::rounded::{Rounded, difference, remainder, sum};
use crate::storage::zero::HasZero;
use crate::storage::{AnyFactor, ByClass, Conversion, Integer, Storage, assignments_from_sums};

const OVERFLOW: &str = "converting between units overflowed a fixed-point number; `map` it to a wider type first";

/// The conversion `C` as it applies to the bits of `F`: its offset counts in steps too.
struct InSteps<C, F>(PhantomData<(C, F)>);

impl<C: Exact, F: Fixed> Exact for InSteps<C, F> {
    const EXACT_FACTOR: Magnitude = C::EXACT_FACTOR;
    const EXACT_OFFSET: Offset = {
        let mut steps_in_one = Magnitude::ONE;
        assert!(steps_in_one.multiply(2, Ratio::whole(F::FRAC_NBITS.cast_signed())), "{}", TOO_COMPLEX);
        C::EXACT_OFFSET.times(&steps_in_one).expect(TOO_COMPLEX)
    };
}

/// How an operand of a sum is converted without long arithmetic.
#[derive(Clone, Copy)]
enum Shortcut {
    /// By a whole factor, which is exact.
    Multiply(u128),
    /// By a factor below one, which rounds and cannot overflow. Only `+=` and its like have one, beside an operand that is
    /// unchanged, so the sum is still rounded once.
    Shrink,
}

const fn shortcut<C: Conversion>() -> Option<Shortcut> {
    if !C::EXACT_OFFSET.is_zero() {
        return None;
    }
    match C::FACTOR_FRACTION {
        Some((factor, 1)) => Some(Shortcut::Multiply(factor)),
        _ if C::FACTOR < 1.0 => Some(Shortcut::Shrink),
        _ => None,
    }
}

/// `bits` converted by `C`, if there is a shortcut for it.
#[inline]
fn operand<C: Conversion, Bits: Integer>(bits: Bits) -> Option<WideInteger> {
    match const { shortcut::<C>() }? {
        Shortcut::Multiply(factor) => Some(bits.to_wide().times(factor)),
        Shortcut::Shrink => Some(const { &plan::<C>() }.convert(bits, Rounding::Nearest)?.to_wide()),
    }
}

/// The bits of two operands, converted by `L` and `R`, if there are shortcuts for both.
#[inline]
fn operands<L: Conversion, R: Conversion, F: Fixed<Bits: Integer>>(left: F, right: F) -> Option<[WideInteger; 2]> {
    Some([operand::<L, _>(left.to_bits())?, operand::<R, _>(right.to_bits())?])
}

#[inline]
#[track_caller]
fn from_wide<F: Fixed<Bits: Integer>>(bits: WideInteger) -> F {
    F::from_bits(IntegerOps::checked_from_wide(bits).expect(OVERFLOW))
}

fn to_exact<F: Fixed<Bits: Integer>>(number: F) -> Option<LongFraction> {
    let bits = number.to_bits();
    let is_negative = number < F::ZERO;
    let size = if is_negative { cast::<_, i128>(bits).unsigned_abs() } else { cast(bits) };
    LongFraction::new(Fraction::whole(is_negative, size)).times_power(2, -F::FRAC_NBITS.cast_signed())
}

fn nearest<F: Fixed<Bits: Integer>>(exact: &LongFraction) -> Option<F> {
    let steps = exact.times_power(2, F::FRAC_NBITS.cast_signed())?.rounded()?;
    let size = WideInteger::from_u128(steps.numerator());
    let bits = if steps.is_negative() { WideInteger::ZERO.minus(size) } else { size };
    IntegerOps::checked_from_wide(bits).map(F::from_bits)
}

/// Prints as the usual name of `F`, such as `I16F16`. Its real name spells the number of bits as a tower of types.
struct Alias<F>(PhantomData<F>);

impl<F: Fixed> Display for Alias<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}F{}", if F::IS_SIGNED { 'I' } else { 'U' }, F::INT_NBITS, F::FRAC_NBITS)
    }
}

/// Each row is a type, and the bound on its number of fractional bits.
macro_rules! fixed_storage {
    ($($fixed:ident $fits:ident;)*) => {$(
        /// A conversion, or a sum or a remainder of different units, is rounded once, to the nearest step. A comparison is
        /// exact.
        ///
        /// # Panics
        ///
        /// In every build, if such a result is out of range. Nothing overflows on the way to one that is not.
        impl<Frac: $fits> Storage for $fixed<Frac> {
            type Factors = AnyFactor;

            #[inline]
            fn scale<C: Conversion>(self) -> Self {
                self.scale_point::<FactorOf<C>>()
            }

            #[inline]
            fn scale_point<C: Conversion>(self) -> Self {
                let bits = const { &plan::<InSteps<C, Self>>() }.convert(self.to_bits(), Rounding::Nearest);
                Self::from_bits(bits.expect(OVERFLOW))
            }

            #[inline]
            fn by_class<Task: ByClass<Self>>(task: Task) -> Task::Output {
                task.rounded()
            }

            #[inline]
            fn compare_scaled<C: Conversion, R>(left: &Self, right: &Self, test: impl FnOnce(&Self, &Self) -> R) -> R {
                let order = const { &plan::<InSteps<C, Self>>() }.compare(left.to_bits(), right.to_bits());
                let (left, right) = in_order(order, Self::ZERO, Self::DELTA);
                test(&left, &right)
            }

            #[inline]
            fn add_scaled<L: Conversion, R: Conversion>(left: Self, right: Self) -> Self {
                match operands::<L, R, Self>(left, right) {
                    Some([left, right]) => from_wide(left.plus(right)),
                    None => sum::<L, R, Self>(left, right),
                }
            }

            #[inline]
            fn subtract_scaled<L: Conversion, R: Conversion>(left: Self, right: Self) -> Self {
                match operands::<L, R, Self>(left, right) {
                    Some([left, right]) => from_wide(left.minus(right)),
                    None => difference::<L, R, Self>(left, right),
                }
            }

            fn remainder_scaled<L: Conversion, R: Conversion>(left: Self, right: Self) -> Self {
                remainder::<L, R, Self>(left, right)
            }

            assignments_from_sums!();
        }

        impl<Frac: $fits> Rounded for $fixed<Frac> {
            const OVERFLOW: &str = OVERFLOW;

            fn name() -> impl Display {
                Alias::<Self>(PhantomData)
            }

            fn to_exact(self) -> Option<LongFraction> {
                to_exact(self)
            }

            fn nearest(exact: &LongFraction) -> Option<Self> {
                nearest(exact)
            }
        }

        impl<Frac: $fits> HasZero for $fixed<Frac> {
            const STORAGE_ZERO: Self = Self::ZERO;
        }

        left_factor!([Frac: $fits] $fixed<Frac>, $fixed<Frac>);
        rounded_from_str!([Frac: $fits] $fixed<Frac>);
    )*};
}

fixed_storage! {
    FixedI8 LeEqU8;
    FixedI16 LeEqU16;
    FixedI32 LeEqU32;
    FixedI64 LeEqU64;
    FixedI128 LeEqU128;
    FixedU8 LeEqU8;
    FixedU16 LeEqU16;
    FixedU32 LeEqU32;
    FixedU64 LeEqU64;
    FixedU128 LeEqU128;
}
