//! The arithmetic of floats, which agrees with their operators and comparisons although conversions round.

use core::cmp::Ordering;

use num_traits::float::FloatCore;
use units_syntax::exact::Rounding;

use super::{Arithmetic, Outcome};
use crate::storage::cast::{Cast, cast};
use crate::storage::conversion::is_unchanged;
use crate::storage::float::remainder_in_common_unit;
use crate::storage::{Conversion, Storage};

/// The [`Arithmetic`] of `f32` and `f64`.
pub enum Floats {}

impl<T: FloatCore + Storage + Cast> Arithmetic<T> for Floats {
    /// Converting rounds, perhaps across a whole number: 127 cm is exactly 50 in, but may convert to just below it. So
    /// the converted number only gives a candidate, which is then compared with the value in its own unit.
    #[inline]
    fn convert<C: Conversion>(value: T, rounding: Rounding) -> Option<T> {
        let (converted, one, half) = (value.scale_point::<C>(), T::one(), cast::<f32, T>(0.5));
        let is_too_large_for_a_fraction = converted.abs() >= T::epsilon().recip();
        if converted.is_nan() || is_too_large_for_a_fraction {
            return Some(converted);
        }
        let against = |mark: T| T::compare_scaled::<C, _>(&value, &mark, T::partial_cmp);
        if rounding == Rounding::Nearest {
            let below = converted.floor();
            let goes_up = match against(below + half) {
                Some(Ordering::Equal) => below >= T::zero(),
                side => side == Some(Ordering::Greater),
            };
            return Some(if goes_up { below + one } else { below });
        }
        // Adding zero turns -0 into 0.
        let nearest = converted.round() + T::zero();
        Some(match (against(nearest), rounding) {
            (Some(Ordering::Less), Rounding::Floor) => nearest - one,
            (Some(Ordering::Less), Rounding::Truncate) if nearest > T::zero() => nearest - one,
            (Some(Ordering::Greater), Rounding::Ceil) => nearest + one,
            (Some(Ordering::Greater), Rounding::Truncate) if nearest < T::zero() => nearest + one,
            _ => nearest,
        })
    }

    #[inline]
    fn abs(value: T) -> T {
        value.abs()
    }

    #[inline]
    fn signum(value: T) -> T {
        value.signum()
    }

    #[inline]
    fn powi(value: T, exponent: i32) -> T {
        value.powi(exponent)
    }

    #[inline]
    fn midpoint<R: Conversion>(left: T, right: T) -> T {
        cast(f64::midpoint(cast(left), cast(right.scale_point::<R>())))
    }

    fn mean(values: impl Iterator<Item = T>) -> Option<T> {
        /// A power of two that keeps any sum of finite numbers finite.
        const SHRINK: f64 = f64::EPSILON * f64::EPSILON;
        let (mut sum, mut shrunk_sum, mut count) = (0.0_f64, 0.0, 0_u64);
        for value in values.map(cast::<T, f64>) {
            sum += value;
            shrunk_sum += value * SHRINK;
            count += 1;
        }
        if count == 0 {
            return None;
        }
        let count: f64 = cast(count);
        Some(cast(if sum.is_finite() { sum / count } else { shrunk_sum / count / SHRINK }))
    }

    #[inline]
    fn rem_euclid<R: Conversion>(left: T, right: T) -> T {
        remainder_in_common_unit::<R, T>(left, right, |left, right| {
            let rest = left % right;
            if rest < T::zero() { rest + right.abs() } else { rest }
        })
    }

    /// The nearest float to 7 cm in metres compares as more than 7 cm, so as an upper limit it moves down.
    #[inline]
    fn limit<C: Conversion>(value: T, excluded: Ordering) -> T {
        if const { is_unchanged::<C>() } {
            return value;
        }
        let nearest = value.scale_point::<C>();
        // Near the zero of a scale, the offset sets the size of the rounding error.
        let size = nearest.abs().max(cast(C::OFFSET.abs())).min(T::max_value());
        let mut step = (size / cast(2_u8)).max(T::min_positive_value()) * T::epsilon();
        let mut result = nearest;
        while result.is_finite()
            && T::compare_scaled::<C, _>(&value, &result, T::partial_cmp) == Some(excluded.reverse())
        {
            result = if excluded.is_gt() { nearest - step } else { nearest + step };
            step = step + step;
        }
        result
    }

    #[inline]
    fn is_in_order<C: Conversion>(low: T, high: T) -> bool {
        /// How many epsilons each limit is moved outwards. Writing each number as a float and scaling it for the
        /// comparison take up to six roundings of half an epsilon.
        const MARGIN: i8 = 4;
        if const { is_unchanged::<C>() } {
            return low <= high;
        }
        let widened = |limit: T, outwards: T| limit * (T::one() + outwards * limit.signum() * T::epsilon());
        T::compare_scaled::<C, _>(&widened(low, cast(-MARGIN)), &widened(high, cast(MARGIN)), T::le)
    }

    #[inline]
    fn product<C: Conversion>(left: T, right: T) -> Outcome<T> {
        float_outcome((left * right).scale::<C>())
    }

    #[inline]
    fn quotient<C: Conversion>(left: T, right: T) -> Outcome<T> {
        float_outcome((left / right).scale::<C>())
    }
}

#[inline]
fn float_outcome<T: FloatCore>(number: T) -> Outcome<T> {
    if number.is_finite() { Outcome::Number(number) } else { Outcome::NotFinite(number) }
}
